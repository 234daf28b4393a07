//! A subscription's spend ceiling, and who may change it.

use tariffa_dto::subscriptions::{StaffSubscriptionChange, StaffUpdateSubscription, Subscription};

use crate::kit::*;

/// Nothing for a subscription that is not metered.
pub fn fact(it: &Subscription) -> Option<AnyView> {
    let amount = it.spend_ceiling.map_or_else(|| "None".to_owned(), format::money);
    let lock = if it.spend_ceiling_locked { "Locked: only staff can change it" } else { "" };
    (!it.allowances.is_empty()).then(|| two_lines(amount, lock))
}

pub fn edit_button(it: Subscription) -> Option<AnyView> {
    (may(StaffUpdateSubscription) && it.status != SubscriptionStatus::Ended)
        .then(|| dialog_button("Change spend ceiling", "small", "Change the spend ceiling", it, form))
}

fn form(it: Subscription) -> AnyView {
    let (form, id) = (Form::new(), it.id);
    let ceiling =
        form.field("/spend_ceiling").initial_text(it.spend_ceiling.map(|it| it.to_string()).to_text());
    let locked = form.field::<bool>("/spend_ceiling_locked").initially(it.spend_ceiling_locked);
    let submit = move || {
        let change = StaffSubscriptionChange {
            spend_ceiling: Some(ceiling.value()?),
            spend_ceiling_locked: Some(locked.value()?),
            ..Default::default()
        };
        Some(
            api(StaffUpdateSubscription)
                .id(id)
                .body(&change)
                .send()
                .refresh_and_toast("Spend ceiling saved."),
        )
    };
    let hint =
        "The most that extra use costs in one period; empty means no limit. It applies to use from now on.";
    view! {
        <FormView form label="Save" submit>
            <Input field=ceiling label="Spend ceiling" hint />
            <Checkbox field=locked label="Lock it" hint="The customer sees it, but cannot change it." />
        </FormView>
    }
    .into_any()
}
