//! How long the records that pile up are kept.

use tariffa_dto::settings::{Retention, Settings, SettingsChange};

use super::{SPAN_ADVICE, save};
use crate::kit::*;

pub fn form(Settings { retention, .. }: Settings) -> AnyView {
    let form = Form::new();
    let usage = form.field("/retention/usage_events").initially(retention.usage_events);
    let events = form.field("/retention/events").initially(retention.events);
    let mail = form.field("/retention/mail").initially(retention.mail);
    let deliveries = form.field("/retention/webhook_deliveries").initially(retention.webhook_deliveries);
    let submit = move || {
        let retention = Retention {
            usage_events: usage.value()?,
            events: events.value()?,
            mail: mail.value()?,
            webhook_deliveries: deliveries.value()?,
        };
        Some(save(&SettingsChange { retention: Some(retention), ..Default::default() }))
    };
    let warning = "Once you save a span, older records are deleted for good. \
        Invoices, payments, the ledger and the audit log are always kept.";
    view! {
        <FormView form label="Save" submit>
            {notice(Tone::Warning, warning)}
            {muted(format!("{SPAN_ADVICE} Leave it empty to keep everything."))}
            <div class="fields">
                <Input
                    field=usage
                    label="Keep usage events for"
                    hint="Daily totals stay. Use that is reported later than this is rejected."
                />
                <Input
                    field=events
                    label="Keep events for"
                    hint="The customers' history and the feed of events, with their deliveries."
                />
                <Input field=mail label="Keep mail for" hint="Mail that is still to be sent stays." />
                <Input
                    field=deliveries
                    label="Keep webhook deliveries for"
                    hint="A deleted delivery cannot be replayed."
                />
            </div>
        </FormView>
    }
    .into_any()
}
