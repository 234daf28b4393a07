//! Paying an order or an invoice: the ways to pay, and waiting for an outcome.

use std::time::Duration;

use tariffa_dto::{
    accounts::{Customer, GetMe},
    payments::{AbandonPayment, BankTransfer, CheckPayment, PaymentMethod, PaymentRequest, PendingPayment},
};
use tariffa_web::{browser::repeat, prelude::*};

const POLL_INTERVAL: Duration = Duration::from_secs(2);

/// The ways in which this customer can pay, the likeliest first.
pub fn methods(customer: &Customer, with_bank_transfer: bool) -> Vec<PaymentMethod> {
    let offered = shop().payment_methods;
    let direct =
        offered.iter().filter(|method| !matches!(method, PaymentMethod::Saved | PaymentMethod::BankTransfer));
    // Without cards, a saved method is one of the sandbox's outcomes, which are all on offer anyway.
    let saved = (customer.payment_method.is_some() && offered.contains(&PaymentMethod::Card))
        .then_some(PaymentMethod::Saved);
    let transfer =
        offered.iter().filter(|&&method| with_bank_transfer && method == PaymentMethod::BankTransfer);
    saved.into_iter().chain(direct.chain(transfer).copied()).collect()
}

/// Chooses the first, unless the field already holds a choice.
pub fn method_choices(
    field: Field<PaymentMethod>,
    methods: &[PaymentMethod],
    customer: &Customer,
) -> AnyView {
    if let (None, Some(&first)) = (untrack(|| field.value()), methods.first()) {
        field.set(first);
    }
    let choice = |&method: &PaymentMethod| {
        let choice = Choice::new(method, method.label());
        match method {
            PaymentMethod::Card => choice.detail("You enter it on Stripe's secure page."),
            PaymentMethod::Saved => choice.detail(customer.payment_method.clone().unwrap_or_default()),
            PaymentMethod::BankTransfer => choice.detail("We give you the details and a reference."),
            _ => choice,
        }
    };
    let choices = methods.iter().map(choice).collect();
    view! { <div class="methods"><Choices field label="Payment method" choices /></div> }.into_any()
}

pub fn ceiling_input(field: Field<Option<Amount>>) -> AnyView {
    let hint =
        "The most that you pay for extra use in one period. Empty means no limit; 0 means no extra use.";
    view! { <Input field label="Spend ceiling" hint /> }.into_any()
}

/// Leaves for the gateway's page, if the payment waits there for the customer.
pub fn go_to_gateway(pending: Option<&PendingPayment>) {
    if let Some(url) = pending.and_then(|payment| payment.checkout_url.clone()) {
        // Once the router has recorded the page that Back should return to.
        request_animation_frame(move || _ = location().assign(&url));
    }
}

/// The cards with which a debt can be paid: at once through `pay`, or by bank transfer.
pub fn ways_to_pay(
    amount: Money,
    transfer: Option<&BankTransfer>,
    pay: impl Fn(PaymentRequest) -> Task + Copy + Send + Sync + 'static,
) -> AnyView {
    let now = load(|| api(GetMe).send()).view(move |customer| {
        let methods = methods(&customer, false);
        if methods.is_empty() {
            return ().into_any();
        }
        let form = Form::new();
        let method = form.field::<PaymentMethod>("/payment_method");
        let submit = move || Some(pay(PaymentRequest { payment_method: method.value()? }));
        view! {
            <Card title="Pay now">
                <FormView form label=format!("Pay {}", format::money(amount)) class="wide" submit>
                    {method_choices(method, &methods, &customer)}
                </FormView>
            </Card>
        }
        .into_any()
    });
    let transfer = transfer.map(views::bank_transfer).map(|details| {
        view! {
            <Card title="Pay by bank transfer">
                {details}<p class="hint">"We mark it paid when the money arrives, which can take a few days."</p>
            </Card>
        }
    });
    (now, transfer).into_any()
}

/// Keeps a record current while the calling view is shown.
pub fn watch<T: Clone + PartialEq + Send + Sync + 'static>(
    shown: Loaded<T>,
    fetch: impl Fn() -> Reply<T> + 'static,
) {
    repeat(POLL_INTERVAL, move || catch_up(shown, fetch()));
}

/// Shows the latest record only if it differs, so that a message on the page is not wiped for nothing.
pub fn catch_up<T: Clone + PartialEq + Send + Sync + 'static>(shown: Loaded<T>, latest: Reply<T>) {
    leptos::task::spawn_local(async move {
        if let Ok(latest) = latest.await
            && untrack(|| shown.get()).as_ref() != Some(&latest)
        {
            shown.set(latest);
            super::standing::check_again();
        }
    });
}

/// What the customer can do about a payment whose outcome is not known yet.
pub fn pending_notice(
    payment: &PendingPayment,
    changed: impl Fn() + Copy + Send + Sync + 'static,
) -> AnyView {
    let id = payment.id;
    let Some(url) = payment.checkout_url.clone() else {
        let content = view! {
            <p><strong>"We are confirming your payment. "</strong>"Please do not pay again. This page updates by itself."</p>
            <Button label="Check now" class="small" run=move || api(CheckPayment).id(id).send().then(move |_| changed()) />
        };
        return notice(Tone::Info, content);
    };
    let content = view! {
        <p><strong>"Your card payment is not finished. "</strong>"Continue it, or give it up to pay another way."</p>
        <div class="row">
            <Button label="Give it up" class="small" run=move || api(AbandonPayment).id(id).send().then(move |_| changed()) />
            <a class="button small primary" href=url rel="external">"Continue to payment"</a>
        </div>
    };
    notice(Tone::Info, content)
}

/// A bold outcome, and what follows from it.
pub fn outcome(tone: Tone, headline: &'static str, detail: String) -> AnyView {
    notice(tone, view! { <p><strong>{headline}</strong>" "{detail}</p> })
}
