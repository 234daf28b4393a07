//! Calls without a rate or an owner.

use tariffa_domain::calls::clock_time;
use tariffa_dto::{
    calls::*,
    subscriptions::{StaffListSubscriptions, SubscriptionQuery},
};

use crate::kit::*;

pub fn section(status: WaitingCallStatus) -> AnyView {
    const COLUMNS: &[Column] = &[Text("Answered"), Text("From"), Text("To"), Number("Time"), Actions];
    let calls = live_pages(move || {
        api(ListWaitingCalls).query(&WaitingCallQuery { status: Some(status), ..Default::default() })
    });
    let table = calls.table(COLUMNS, "There are no calls here.", row);
    if status != WaitingCallStatus::Waiting {
        return panel(table);
    }
    let retry = move || {
        let has_any = calls.items().is_some_and(|all| !all.is_empty());
        has_any.then(|| action_button("Try all again", "small", || rate(&WaitingCallRating::default())))
    };
    card_with("Not yet billed", retry, table)
}

fn rate(request: &WaitingCallRating) -> Task {
    api(RateWaitingCalls).body(request).send().then_refresh(|RatedCalls { rated, still_waiting }| {
        let rated = format::counted(rated.into(), "call");
        close_dialog();
        match still_waiting {
            0 => toast(&format!("{rated} rated.")),
            count => {
                toast_warning(&format!("{rated} rated, and {} still waiting.", format::count(count.into())))
            }
        }
    })
}

fn row(call: WaitingCall) -> Vec<AnyView> {
    let name = call.caller.clone().or(call.package_name.clone()).unwrap_or_else(|| "Unknown".to_owned());
    let from = call.subscription_id.map_or_else(|| name.clone().into_any(), |id| id.link(&name));
    let request = WaitingCallRating { ids: Some(vec![call.id]), ..Default::default() };
    let lacks_owner = matches!(call.reason, WaitReason::NoOwner | WaitReason::OutsideSubscription);
    let buttons = match call.status {
        WaitingCallStatus::Waiting => (
            dialog_button("Dismiss", "small", "Do not bill this?", call.clone(), dismiss_form),
            lacks_owner.then(|| {
                dialog_button("Assign", "small primary", "Whose is this?", call.clone(), assign_form)
            }),
        )
            .into_any(),
        _ => action_button("Take back", "small", move || rate(&request)),
    };
    cells![
        format::time(call.at),
        two_lines(from, call.reason.label()),
        call.destination,
        clock_time(call.seconds.into()),
        buttons,
    ]
}

/// This call, or all of its caller's.
#[derive(Clone, Copy)]
struct Scope {
    call: StoredValue<WaitingCall>,
    all: Field<bool>,
}

impl Scope {
    fn new(form: Form, call: WaitingCall) -> Self {
        Self { call: StoredValue::new(call), all: form.field("/caller") }
    }

    fn value(self) -> (Option<Vec<WaitingCallId>>, Option<Name>) {
        let call = self.call.get_value();
        let caller = call.caller.filter(|_| self.all.value() == Some(true)).and_then(|it| it.parse().ok());
        (caller.is_none().then(|| vec![call.id]), caller)
    }

    fn view(self) -> Option<AnyView> {
        let label = format!("All waiting calls from {}", self.call.get_value().caller?);
        Some(view! { <Checkbox field=self.all label /> }.into_any())
    }
}

fn dismiss_form(call: WaitingCall) -> AnyView {
    let form = Form::new();
    let (scope, reason) = (Scope::new(form, call), form.field::<Note>("/reason"));
    let submit = move || {
        let (ids, caller) = scope.value();
        let request = WaitingCallDismissal { ids, caller, reason: reason.value()? };
        Some(api(DismissWaitingCalls).body(&request).send().refresh_and_toast("Dismissed."))
    };
    view! {
        <FormView form label="Dismiss" submit>
            <p>"It is kept under Dismissed, and can be taken back."</p>
            {scope.view()}
            <Input field=reason label="Reason" />
        </FormView>
    }
    .into_any()
}

fn assign_form(call: WaitingCall) -> AnyView {
    let form = Form::new();
    let (scope, reference) = (Scope::new(form, call), form.field::<Name>("/subscription_id"));
    let submit = move || {
        let ((ids, caller), query) =
            (scope.value(), SubscriptionQuery { reference: Some(reference.value()?), ..Default::default() });
        Some(Task::new(async move {
            match api(StaffListSubscriptions).query(&query).send().await?.items.first() {
                Some(it) => rate(&WaitingCallRating { ids, caller, subscription_id: Some(it.id) }).await,
                None => {
                    toast_warning("No subscription has that reference.");
                    Ok(())
                }
            }
        }))
    };
    view! {
        <FormView form label="Rate and bill" submit>
            <Input field=reference label="The subscription's reference" autocomplete="off" />
            {scope.view()}
            <p class="hint">"Once it is billed, only a credit note takes it back."</p>
        </FormView>
    }
    .into_any()
}
