//! Giving money back.

use tariffa_dto::{
    accounts::GetCustomer,
    orders::StaffGetOrder,
    payments::{Channel, NewRefund, Payment, PaymentKind, RefundPayment},
};

use super::{identity, left, outcome::announce};
use crate::kit::*;

pub(super) fn refund_button(payment: &Payment) -> Option<AnyView> {
    (payment.kind == PaymentKind::Charge && left(payment).is_positive() && may(RefundPayment))
        .then(|| dialog_button("Refund", "small", "Refund a payment", payment.clone(), refund))
}

/// A refund comes out of the customer's free credit, or out of what the payment's own order keeps.
fn credit_for(payment: &Payment) -> Reply<Money> {
    let (customer, order) = (payment.customer_id, payment.order_id);
    Reply::new(async move {
        let mut credit = views::free_credit(&api(GetCustomer).id(customer).send().await?);
        if let Some(order) = order {
            credit += views::kept_for(&api(StaffGetOrder).id(order).send().await?);
        }
        Ok(credit)
    })
}

fn refund(payment: Payment) -> AnyView {
    let subject = payment.clone();
    load(move || credit_for(&subject)).view(move |credit| {
        let most = credit.min(left(&payment));
        if most.is_positive() {
            return refund_form(&payment, most);
        }
        let advice = "A refund pays out credit, and this customer has none to spare. Credit the invoice first, then refund the payment. If it was recorded by mistake, reverse it instead.";
        let debt = payment.invoice_id.map(InvoiceId::url).or(payment.order_id.map(OrderId::url));
        let way_there = debt.filter(|url| *url != untrack(path)).map(|url| link_button("See what it paid for", "primary", url));
        let buttons = wrapped("form-actions", (button("Go back", "", close_dialog), way_there));
        wrapped("stack", (identity(&payment), muted(advice), buttons))
    })
}

fn refund_form(payment: &Payment, most: Money) -> AnyView {
    let (form, id) = (Form::new(), payment.id);
    let amount = form.field::<Amount>("/amount").initial_text(most.to_string());
    let note = form.field::<Option<Name>>("/note");
    let submit = move || {
        let refund = NewRefund { amount: amount.value()?, note: note.value()? };
        Some(api(RefundPayment).id(id).body(&refund).send().changed(announce))
    };
    let consequence = match payment.channel {
        Channel::Manual => {
            "This was paid by bank transfer. Send the money back yourself, and record that here."
        }
        Channel::Sandbox | Channel::Stripe => "The money goes back the way it came. This cannot be undone.",
    };
    let subject = identity(payment);
    view! {
        <FormView form label="Refund" submit>
            {subject}
            <p>{consequence}</p>
            <div class="fields">
                <Input field=amount label="Amount" hint=format!("At most {}.", format::money(most)) />
                <Input field=note label="Note" />
            </div>
        </FormView>
    }
    .into_any()
}
