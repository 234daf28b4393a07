//! Finding out what became of a payment, and taking it off the list of things that need attention.

use tariffa_dto::payments::{
    Payment, PaymentKind, PaymentStatus, Resolution, ResolvePayment, StaffCheckPayment,
};

use crate::kit::*;

/// Banks take days over a refund, which is no cause for concern.
pub(super) fn is_refund_in_transit(payment: &Payment) -> bool {
    (payment.kind, payment.status) == (PaymentKind::Refund, PaymentStatus::Pending)
        && payment.failure.is_none()
        && !payment.needs_attention
}

pub(super) fn check_button(id: PaymentId) -> Option<AnyView> {
    let check = move || api(StaffCheckPayment).id(id).send().then_refresh(toast_outcome);
    may(StaffCheckPayment).then(|| action_button("Check", "small", check))
}

/// For a payment whose outcome is not known.
pub fn settle_buttons(id: PaymentId) -> Option<AnyView> {
    let resolve = || dialog_button("Resolve", "small", "Resolve a payment", id, resolve_form);
    may(ResolvePayment).then(|| (check_button(id), resolve()).into_any())
}

/// For a card payment that succeeded, in case the gateway's webhook for a dispute or refund was missed.
pub(super) fn recheck_button(payment: &Payment) -> Option<AnyView> {
    let (id, before) = (payment.id, (payment.refunded, payment.reversed));
    let check = move || {
        api(StaffCheckPayment).id(id).send().then_refresh(move |payment| {
            if (payment.refunded, payment.reversed) == before {
                toast("The gateway reports no change to this payment.");
            } else {
                toast_warning("The gateway had news of a dispute or refund, which is now booked.");
            }
        })
    };
    may(StaffCheckPayment).then(|| action_button("Check", "small", check))
}

pub fn failed_refund_button(id: PaymentId) -> Option<AnyView> {
    acknowledge_button(
        id,
        "Resolve a failed refund",
        "The money is the customer's credit again. Refund it anew from their payments, or leave it for \
         their next invoice.",
    )
}

pub fn chargeback_button(id: PaymentId) -> Option<AnyView> {
    acknowledge_button(
        id,
        "Resolve money taken back",
        "It is booked already, and resolving only takes it off the list. \
         Answer a dispute at the gateway: if you win, the payment is reinstated by itself.",
    )
}

/// For a settled payment, which stays on the list until someone has seen to it.
fn acknowledge_button(id: PaymentId, title: &str, advice: &'static str) -> Option<AnyView> {
    let form = |(id, advice): (PaymentId, &'static str)| {
        reason_form("Resolve", advice, move |reason| {
            let resolution = Resolution { money_moved: false, reason: reason.reason.clone() };
            api(ResolvePayment).id(id).body(&resolution).send().refresh_and_toast("Resolved.")
        })
    };
    may(ResolvePayment).then(|| dialog_button("Resolve", "small", title, (id, advice), form))
}

pub(super) fn toast_outcome(payment: Payment) {
    let subject = if payment.kind == PaymentKind::Refund { "refund" } else { "payment" };
    match payment.status {
        PaymentStatus::Succeeded => toast(&format!("The {subject} went through.")),
        PaymentStatus::Pending if is_refund_in_transit(&payment) => {
            toast("The refund is on its way. Banks can take some days.")
        }
        PaymentStatus::Pending => toast_warning(&format!("The outcome of the {subject} is not known yet.")),
        PaymentStatus::Declined => toast_warning(&format!("The {subject} was declined.")),
        PaymentStatus::Cancelled => {
            toast_warning(&format!("The {subject} was not completed. No money moved."))
        }
    }
}

fn resolve_form(id: PaymentId) -> AnyView {
    let form = Form::new();
    // Text, because an unanswered question must not read as "no".
    let (moved, reason) = (form.field::<String>("/money_moved"), form.field::<Note>("/reason"));
    let submit = move || {
        let resolution = Resolution { money_moved: moved.text().parse().ok()?, reason: reason.value()? };
        Some(api(ResolvePayment).id(id).body(&resolution).send().then_refresh(toast_outcome))
    };
    let outcomes = vec![Choice::new(true, "The money moved"), Choice::new(false, "No money moved")];
    view! {
        <FormView form label="Resolve" submit>
            <p>
                "Look the payment up in the gateway's own records first. \
                 If the gateway has an answer by now, its answer wins."
            </p>
            <Choices field=moved label="Outcome" choices=outcomes />
            <Input field=reason label="How you know" />
        </FormView>
    }
    .into_any()
}
