//! Refunding a payment.

use tariffa_dto::{
    accounts::GetCustomer,
    orders::StaffGetOrder,
    payments::{Channel, NewRefund, Payment, PaymentKind, RefundPayment},
};

use super::{outcome::toast_outcome, payment_summary, remaining_amount};
use crate::kit::*;

pub(super) fn refund_button(payment: &Payment) -> Option<AnyView> {
    (payment.kind == PaymentKind::Charge && remaining_amount(payment).is_positive() && may(RefundPayment))
        .then(|| dialog_button("Refund", "small", "Refund a payment", payment.clone(), refund))
}

/// A refund comes out of the customer's available credit, or the funds reserved for the payment's order.
fn credit_for(payment: &Payment) -> ApiFuture<Money> {
    let (customer, order) = (payment.customer_id, payment.order_id);
    ApiFuture::new(async move {
        let mut credit = views::available_credit(&api(GetCustomer).id(customer).send().await?);
        if let Some(order) = order {
            credit += views::reserved_funds(&api(StaffGetOrder).id(order).send().await?);
        }
        Ok(credit)
    })
}

fn refund(payment: Payment) -> AnyView {
    let subject = payment.clone();
    load(move || credit_for(&subject)).view(move |credit| {
        let max_amount = credit.min(remaining_amount(&payment));
        if max_amount.is_positive() {
            return refund_form(&payment, max_amount);
        }
        let advice = "A refund pays out credit, and this customer has none to spare. \
            Credit the invoice first, then refund the payment. \
            If it was recorded by mistake, reverse it instead.";
        let debt = payment.invoice_id.map(InvoiceId::url).or(payment.order_id.map(OrderId::url));
        let debt_link = debt
            .filter(|url| *url != untrack(path))
            .map(|url| link_button("See what it paid for", "primary", url));
        let buttons = container("form-actions", (button("Go back", "", close_dialog), debt_link));
        container("stack", (payment_summary(&payment), muted(advice), buttons))
    })
}

fn refund_form(payment: &Payment, max_amount: Money) -> AnyView {
    let (form, id) = (Form::new(), payment.id);
    let amount = form.field::<Amount>("/amount").initial_text(max_amount.to_string());
    let note = form.field::<Option<Name>>("/note");
    let submit = move || {
        let refund = NewRefund { amount: amount.value()?, note: note.value()? };
        Some(api(RefundPayment).id(id).body(&refund).send().then_refresh(toast_outcome))
    };
    let consequence = match payment.channel {
        Channel::Manual | Channel::DirectDebit => {
            "This was paid by bank transfer. Send the money back yourself, and record that here."
        }
        Channel::Sandbox | Channel::Stripe => "The money goes back the way it came. This cannot be undone.",
    };
    let subject = payment_summary(payment);
    view! {
        <FormView form label="Refund" submit>
            {subject}
            <p>{consequence}</p>
            <div class="fields">
                <Input field=amount label="Amount" hint=format!("At most {}.", format::money(max_amount)) />
                <Input field=note label="Note" />
            </div>
        </FormView>
    }
    .into_any()
}
