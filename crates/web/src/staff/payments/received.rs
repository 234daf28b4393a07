//! Recording money that arrived outside the gateway.

use std::sync::{Arc, OnceLock};

use tariffa_dto::payments::ReceivedPayment;

use crate::kit::*;

/// Starts from the `expected` amount, if there is any. `subject` names what is paid, and `effect` says
/// where the money will go.
pub fn received_form(
    subject: AnyView,
    expected: Money,
    effect: String,
    send: impl Fn(&ReceivedPayment) -> Task + Send + Sync + 'static,
) -> AnyView {
    let form = Form::new();
    let amount = form.field::<Amount>("/amount");
    if expected.is_positive() {
        amount.set_text(expected.to_string());
    }
    let note = form.field::<Option<Name>>("/note");
    let submit = move || Some(send(&ReceivedPayment { amount: amount.value()?, note: note.value()? }));
    view! {
        <FormView form label="Record payment" submit>
            {subject}
            <p>{effect}</p>
            <div class="fields">
                <Input field=amount label="Amount received" />
                <Input field=note label="Note" hint="Such as the bank's reference." />
            </div>
            <p class="hint">
                "Record only money that has reached your account. A mistake can be reversed under Payments."
            </p>
        </FormView>
    }
    .into_any()
}

/// For reading a debt just before its payment is sent, since the page may be old. Only the first answer
/// counts: a second try may follow a payment that was booked, but whose answer was lost.
pub fn cache_first_response<T: Clone + Send + Sync + 'static>(
    fetch: impl Fn() -> ApiFuture<T> + Send + Sync,
) -> impl Fn() -> ApiFuture<T> + Send + Sync {
    let first = Arc::new(OnceLock::new());
    move || {
        let first = first.clone();
        fetch().then(move |answer| first.get_or_init(|| answer).clone())
    }
}

/// The start of every message about a recorded payment.
pub fn recorded_message(amount: Money) -> String {
    format!("A payment of {} is recorded.", format::money(amount))
}

/// Says what `amount` did to the `debt`, an invoice or order, of which `due` was unpaid and `left` still is.
pub fn toast_received(amount: Money, debt: &str, due: Money, left: Money) {
    const AS_CREDIT: &str = "went to the customer's account as credit";
    let recorded = recorded_message(amount);
    if due.is_zero() {
        toast_warning(&format!("{recorded} Nothing was due on the {debt}, so it {AS_CREDIT}."));
    } else if amount > due {
        let rest = format::money(amount - due);
        toast_warning(&format!("{recorded} Only {} was due, so {rest} {AS_CREDIT}.", format::money(due)));
    } else if left.is_positive() {
        toast(&format!("{recorded} {} is still due.", format::money(left)));
    } else {
        toast(&recorded);
    }
}
