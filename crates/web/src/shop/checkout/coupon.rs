//! Adding a coupon to the draft. A code is sent only on request, since wrong ones are counted.

use tariffa_dto::orders::{CreateQuote, QuoteRequest};
use tariffa_web::prelude::*;

use crate::shop::draft::Draft;

#[derive(Clone, Copy)]
pub struct CouponForm {
    form: Form,
    code: Field<Name>,
}

impl CouponForm {
    pub fn new() -> Self {
        let form = Form::new();
        Self { form, code: form.field("/coupon") }
    }

    /// A code is typed, and has not been applied.
    pub fn is_pending(self) -> bool {
        self.code.value().is_some()
    }
}

fn set(draft: RwSignal<Draft>, coupon: Option<Name>) {
    draft.try_update(|draft| {
        draft.choice.coupon = coupon;
        draft.save();
    });
}

/// `choice` is what the page shows the price of.
pub fn view(draft: RwSignal<Draft>, choice: QuoteRequest, CouponForm { form, code }: CouponForm) -> AnyView {
    if choice.coupon.is_some() {
        let remove = move |_| set(draft, None);
        return view! { <p><button class="button small" on:click=remove>"Remove the coupon"</button></p> }
            .into_any();
    }
    let submit = move || {
        let choice = QuoteRequest { coupon: Some(code.value()?), ..choice.clone() };
        Some(api(CreateQuote).body(&choice).send().then(move |_| {
            code.set_text("");
            set(draft, choice.coupon);
        }))
    };
    view! {
        <details class="coupon" open=!code.text().is_empty()>
            <summary>"Add a coupon"</summary>
            <FormView form label="Apply" class="inline" submit>
                <Input field=code label="Code" autocomplete="off" />
            </FormView>
        </details>
    }
    .into_any()
}
