//! What finance does with money: recording, checking, resolving and refunding it.

use tariffa_dto::{
    accounts::GetCustomer,
    payments::{
        Channel, NewRefund, Payment, PaymentKind, PaymentStatus, ReceivedPayment, RefundPayment, Resolution,
        ResolvePayment, StaffCheckPayment,
    },
};

use crate::kit::*;

pub(super) fn buttons(payment: &Payment) -> Option<AnyView> {
    let refundable = payment.kind == PaymentKind::Charge && payment.amount > payment.refunded;
    match payment.status {
        PaymentStatus::Pending => settle_buttons(payment.id),
        PaymentStatus::Succeeded if refundable && may(RefundPayment) => {
            Some(dialog_button("Refund", "small", "Refund a payment", payment.clone(), refund))
        }
        _ => None,
    }
}

/// For a payment whose outcome is not known.
pub fn settle_buttons(id: PaymentId) -> Option<AnyView> {
    let check = move || api(StaffCheckPayment).id(id).send().changed(announce);
    may(ResolvePayment).then(|| {
        (
            action("Check", "small", check),
            dialog_button("Resolve", "small", "Resolve a payment", id, resolve_form),
        )
            .into_any()
    })
}

/// For a refund that failed, which stays on the list of things that need attention until someone has seen to it.
pub fn acknowledge_button(id: PaymentId) -> Option<AnyView> {
    let form = |id: PaymentId| {
        let advice = "The money is the customer's credit again. Refund it anew from their payments, or leave it for their next invoice.";
        reason_form("Resolve", advice, move |reason| {
            let resolution = Resolution { money_moved: false, reason: reason.reason.clone() };
            api(ResolvePayment).id(id).body(&resolution).send().done("Resolved.")
        })
    };
    may(ResolvePayment).then(|| dialog_button("Resolve", "small", "Resolve a failed refund", id, form))
}

fn announce(payment: Payment) {
    let subject = if payment.kind == PaymentKind::Refund { "refund" } else { "payment" };
    match payment.status {
        PaymentStatus::Succeeded => toast(&format!("The {subject} went through.")),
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
        Some(api(ResolvePayment).id(id).body(&resolution).send().changed(announce))
    };
    let outcomes = vec![Choice::new(true, "The money moved"), Choice::new(false, "No money moved")];
    view! {
        <FormView form label="Resolve" submit>
            <p>"Look the payment up in the gateway's own records first. If the gateway has an answer by now, its answer wins."</p>
            <Choices field=moved label="Outcome" choices=outcomes />
            <Input field=reason label="How you know" />
        </FormView>
    }
    .into_any()
}

/// A refund comes out of the customer's credit, so that decides how much is on offer.
fn refund(payment: Payment) -> AnyView {
    let customer_id = payment.customer_id;
    load(move || api(GetCustomer).id(customer_id).send()).view(move |customer| {
        let most = customer.credit.min(payment.amount - payment.refunded);
        if most.is_positive() {
            return refund_form(&payment, most);
        }
        let advice = "A refund pays out credit, and this customer has none. Credit the invoice first, then refund the payment.";
        let debt = payment.invoice_id.map(InvoiceId::url).or(payment.order_id.map(OrderId::url));
        let way_there = debt.filter(|url| *url != untrack(path)).map(|url| link_button("See what it paid for", "primary", url));
        wrapped("stack", (muted(advice), wrapped("form-actions", (button("Go back", "", close_dialog), way_there))))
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
    view! {
        <FormView form label="Refund" submit>
            <p>{consequence}</p>
            <div class="fields">
                <Input field=amount label="Amount" hint=format!("At most {}.", format::money(most)) />
                <Input field=note label="Note" />
            </div>
        </FormView>
    }
    .into_any()
}

/// Money that arrived outside the gateway, for an order or an invoice of which `due` is owed.
pub fn received_form(due: Money, send: impl Fn(&ReceivedPayment) -> Task + Send + Sync + 'static) -> AnyView {
    let form = Form::new();
    let amount = form.field::<Amount>("/amount").initial_text(due.to_string());
    let note = form.field::<Option<Name>>("/note");
    let submit = move || Some(send(&ReceivedPayment { amount: amount.value()?, note: note.value()? }));
    view! {
        <FormView form label="Record payment" submit>
            <p>{format!("{} is due. Record money that has reached your account; any excess is held as credit.", format::money(due))}</p>
            <div class="fields">
                <Input field=amount label="Amount received" />
                <Input field=note label="Note" hint="Such as the bank's reference." />
            </div>
        </FormView>
    }
    .into_any()
}
