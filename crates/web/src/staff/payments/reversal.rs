//! Reversing a payment, a refund or a reversal with a new record.

use tariffa_dto::payments::{Channel, NewReversal, Payment, PaymentKind, ReversePayment};

use super::{payment_summary, remaining_amount};
use crate::kit::*;

pub(super) fn reverse_button(payment: &Payment) -> Option<AnyView> {
    let (label, title) = match payment.kind {
        PaymentKind::Charge => ("Reverse", "Reverse a payment"),
        PaymentKind::Refund => ("Undo", "Undo a refund"),
        PaymentKind::Reversal => ("Undo", "Undo a reversal"),
        PaymentKind::Reinstatement | PaymentKind::CardSetup => return None,
    };
    (remaining_amount(payment).is_positive() && may(ReversePayment))
        .then(|| dialog_button(label, "small", title, (payment.clone(), label), form))
}

fn when_to_use(payment: &Payment) -> &'static str {
    match (payment.kind, payment.channel) {
        (PaymentKind::Charge, Channel::Manual) => {
            "For a transfer that was mistyped, or that the bank took back."
        }
        (PaymentKind::Charge, Channel::DirectDebit) => {
            "For a debit that was confirmed by mistake. A return is booked from the bank's statement."
        }
        (PaymentKind::Charge, _) => {
            "For money that the gateway has taken back. To return money to the card, refund it instead."
        }
        (PaymentKind::Refund, _) => "For a refund that was recorded by mistake, or that came back.",
        _ => "For a reversal that was made by mistake.",
    }
}

fn form((payment, label): (Payment, &'static str)) -> AnyView {
    let (form, id, max_amount) = (Form::new(), payment.id, remaining_amount(&payment));
    let amount = form.field::<Amount>("/amount").initial_text(max_amount.to_string());
    let reason = form.field::<Note>("/reason");
    let (effect, done) = if payment.kind == PaymentKind::Charge {
        ("The amount comes out of the customer's credit, or what it paid is owed again.", "reversed")
    } else {
        ("The amount counts as paid to you again.", "reinstated")
    };
    let submit = move || {
        let reversal = NewReversal { reason: reason.value()?, amount: Some(amount.value()?) };
        let record = api(ReversePayment).id(id).body(&reversal).send();
        Some(
            record.then_refresh(move |record| toast(&format!("{} is {done}.", format::money(record.amount)))),
        )
    };
    let (subject, when_to_use) = (payment_summary(&payment), when_to_use(&payment));
    view! {
        <FormView form label submit danger=true>
            {subject}
            <p>{when_to_use}</p>
            <p>"This corrects the books and moves no money. "{effect}" The customer is told by mail."</p>
            <Input field=amount label="Amount" hint=format!("At most {}.", format::money(max_amount)) />
            <Input field=reason label="Reason" />
        </FormView>
    }
    .into_any()
}
