//! When unpaid debts are retried, reminded of and acted on.

use tariffa_domain::{calendar::Span, chasing::Chasing};
use tariffa_dto::settings::{Settings, SettingsChange};

use super::{SPAN_ADVICE, save};
use crate::kit::*;

pub fn form(Settings { chasing, .. }: Settings) -> AnyView {
    let form = Form::new();
    let spans: Vec<_> = chasing.retries.iter().map(Span::to_string).collect();
    let retries = form.field::<Option<String>>("/chasing/retries").initial_text(spans.join(", "));
    let remind = form.field("/chasing/remind_after").initially(chasing.remind_after);
    let overdue = form.field("/chasing/overdue_after").initially(chasing.overdue_after);
    let suspend = form.field("/chasing/suspend_after").initially(chasing.suspend_after);
    let archive = form.field("/chasing/archive_after").initially(chasing.archive_after);
    let submit = move || {
        let chasing = Chasing {
            retries: span_list(retries)?,
            remind_after: remind.value()?,
            overdue_after: overdue.value()?,
            suspend_after: suspend.value()?,
            archive_after: archive.value()?,
        };
        Some(save(&SettingsChange { chasing: Some(chasing), ..Default::default() }))
    };
    view! {
        <FormView form label="Save" submit>
            {muted(SPAN_ADVICE)}
            <Input
                field=retries
                label="Retry a declined charge after"
                hint="Separated by commas, and counted from the first decline. \
                      After the last, it waits for a person."
            />
            <div class="fields">
                <Input field=remind label="Remind the customer after" hint="From the invoice's date." />
                <Input field=overdue label="Mark as overdue after" hint="From the invoice's date." />
                <Input field=suspend label="Suspend services after" hint="From the invoice's date." />
                <Input field=archive label="Archive a paid invoice after" hint="From its payment." />
            </div>
        </FormView>
    }
    .into_any()
}

fn span_list(field: Field<Option<String>>) -> Option<Vec<Span>> {
    let text = field.text();
    let spans = text.split(',').filter(|span| !span.trim().is_empty()).map(Span::from_typed);
    spans.collect::<Result<_, _>>().inspect_err(|invalid| field.reject(&format!("each span {invalid}"))).ok()
}
