//! A subscription's prepaid balance.

use tariffa_dto::{accounts::GetCustomer, payments::PaymentMethod, prepaid::*, subscriptions::Subscription};

use crate::{kit::*, payments};

/// Nothing unless its use is prepaid.
pub fn balance_card(it: &Subscription) -> Option<AnyView> {
    let id = it.id;
    (it.usage_billing == UsageBilling::Prepaid).then(|| {
        let balance = live(move || api(StaffGetBalance).id(id).send()).view(|it| views::balance_facts(&it));
        let top_ups = live_pages(move || {
            api(StaffListTopUps).id(id).query(&PageQuery { limit: Some(10), cursor: None })
        });
        let top_up = (may(StaffCreateTopUp) && it.status != SubscriptionStatus::Ended)
            .then(|| dialog_button("Top up", "small", "Top up the balance", (id, it.customer_id), form));
        card_with(
            "Prepaid balance",
            top_up,
            (balance, top_ups.view(|all| views::top_up_table(&all, "/staff/invoices"))),
        )
    })
}

fn form((id, customer): (SubscriptionId, CustomerId)) -> AnyView {
    load(move || api(GetCustomer).id(customer).send()).view(move |customer| {
        let form = Form::new();
        let amount = form.field::<Amount>("/amount");
        let method = form.field("/payment_method").initially(PaymentMethod::BankTransfer);
        let submit = move || {
            let request = NewTopUp { amount: amount.value()?, payment_method: method.value()? };
            Some(api(StaffCreateTopUp).id(id).body(&request).send().then_refresh(|it| match it.status {
                TopUpStatus::Paid => toast("The balance is topped up."),
                TopUpStatus::Failed => toast_warning(&format!("Nothing was added. {}", it.failure.to_text())),
                _ => toast("The balance rises once the top-up is paid."),
            }))
        };
        let methods = payments::method_choices(method, &customer);
        view! {
            <FormView form label="Top up" submit>
                <Input field=amount label="Amount" hint="The customer's credit is used first." />{methods}
            </FormView>
        }
        .into_any()
    })
}
