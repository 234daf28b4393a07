//! Recording money that arrived outside the gateway.

use tariffa_dto::payments::ReceivedPayment;

use crate::kit::*;

/// Starts from the `expected` amount, if there is any. `effect` says where the money will go.
pub fn received_form(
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
            <p>{effect}</p>
            <div class="fields">
                <Input field=amount label="Amount received" />
                <Input field=note label="Note" hint="Such as the bank's reference." />
            </div>
            <p class="hint">"Record only money that has reached your account. A mistake can be reversed under Payments."</p>
        </FormView>
    }
    .into_any()
}
