//! Paying an order or an invoice: the ways to pay, and waiting for an outcome.

use std::time::Duration;

use tariffa_dto::{
    accounts::{Customer, GetMe},
    payments::{AbandonPayment, BankTransfer, CheckPayment, PaymentMethod, PaymentRequest, PendingPayment},
};
use tariffa_web::{browser::use_interval, prelude::*};

/// Paying an order saves its method; paying an invoice does not.
pub const SAVED_FOR_LATER: &str = "Later invoices, and any that are unpaid now, are charged to this method. \
    You can change that in your account.";
pub const CHARGE_CHANGED: &str =
    "There is now more to pay, and you have not been charged. Check the new amount, then try again.";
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

/// `default` is the ceiling that an empty field stands for.
pub fn ceiling_input(field: Field<Option<Amount>>, default: Option<Money>) -> AnyView {
    let empty = default.map_or_else(|| "no limit".to_owned(), format::money);
    let hint = format!(
        "The most that you pay for extra use in one period. Empty means {empty}; 0 means no extra use."
    );
    view! { <Input field label="Spend ceiling" hint /> }.into_any()
}

/// In place of [`ceiling_input`], where the customer has no choice.
pub fn locked_ceiling(ceiling: Option<Money>) -> AnyView {
    let text = match ceiling.map(format::money) {
        Some(ceiling) => {
            format!("The spend ceiling is fixed at {ceiling} a period, and only we can change it.")
        }
        None => "There is no spend ceiling, and only we can set one.".to_owned(),
    };
    view! { <p class="hint">{text}</p> }.into_any()
}

/// Leaves for the gateway's page, if the payment waits there for the customer.
pub fn go_to_gateway(pending: Option<&PendingPayment>) {
    if let Some(url) = pending.and_then(|payment| payment.checkout_url.clone()) {
        // Once the router has recorded the page that Back should return to.
        request_animation_frame(move || _ = location().assign(&url));
    }
}

/// Made outside the record's view, so that the chosen method and a refusal outlast a new amount.
#[derive(Clone, Copy)]
pub struct PayForm {
    form: Form,
    method: Field<PaymentMethod>,
}

impl PayForm {
    pub fn new() -> Self {
        let form = Form::new();
        Self { form, method: form.field("/payment_method") }
    }

    /// Sends `payment`, and brings the page up to date if it is refused.
    pub fn send<T: Clone + PartialEq + Send + Sync + 'static>(
        self,
        payment: Task,
        shown: Loaded<T>,
        latest: ApiFuture<T>,
    ) -> Task {
        Task::new(async move {
            let Err(problem) = payment.await else { return Ok(()) };
            if problem.code != "charge_changed" {
                refresh_if_changed(shown, latest);
                return Err(problem);
            }
            self.form.reject(CHARGE_CHANGED);
            // Even if the record is the same, since the credit is not.
            shown.reload();
            Ok(())
        })
    }
}

/// The cards with which a debt can be paid: at once through `pay`, or by bank transfer.
pub fn payment_options(
    form: PayForm,
    due: Money,
    transfer: Option<BankTransfer>,
    hint: Option<&'static str>,
    pay: impl Fn(PaymentRequest) -> Task + Copy + Send + Sync + 'static,
) -> AnyView {
    load(|| api(GetMe).send()).view(move |customer| {
        // Paying spends the customer's credit first.
        let credit = views::available_credit(&customer).min(due);
        let hint = hint.filter(|hint| *hint != SAVED_FOR_LATER || customer.mandate.is_none());
        if credit < due {
            return (
                pay_now(form, &customer, due - credit, credit, hint, pay),
                transfer.as_ref().map(by_transfer),
            )
                .into_any();
        }
        let (payment_method, expected_charge) = (PaymentMethod::BankTransfer, Some(Money::ZERO));
        let run = move || pay(PaymentRequest { payment_method, expected_charge });
        view! {
            <Card title="Pay now">
                <p>"Your credit covers this, so nothing is charged."</p>
                <Button label="Pay with my credit" class="primary" run />
            </Card>
        }
        .into_any()
    })
}

fn pay_now(
    PayForm { form, method }: PayForm,
    customer: &Customer,
    amount: Money,
    credit: Money,
    hint: Option<&'static str>,
    pay: impl Fn(PaymentRequest) -> Task + Copy + Send + Sync + 'static,
) -> Option<AnyView> {
    let methods = methods(customer, false);
    if methods.is_empty() {
        return None;
    }
    let submit =
        move || Some(pay(PaymentRequest { payment_method: method.value()?, expected_charge: Some(amount) }));
    let choices = method_choices(method, &methods, customer);
    let credit =
        format::money_if_any(credit).map(|credit| view! { <p>"Your credit pays the other "{credit}"."</p> });
    let hint = hint.map(|hint| view! { <p class="hint">{hint}</p> });
    let card = view! {
        <Card title="Pay now">
            <FormView form label=format!("Pay {}", format::money(amount)) class="wide" submit>
                {choices}
                {hint}
                {credit}
            </FormView>
        </Card>
    };
    Some(card.into_any())
}

fn by_transfer(transfer: &BankTransfer) -> AnyView {
    let details = views::bank_transfer(transfer);
    view! {
        <Card title="Pay by bank transfer">
            {details}<p class="hint">"We mark it paid when the money arrives, which can take a few days."</p>
        </Card>
    }
    .into_any()
}

/// Keeps a record current while the calling view is shown.
pub fn poll<T: Clone + PartialEq + Send + Sync + 'static>(
    shown: Loaded<T>,
    fetch: impl Fn() -> ApiFuture<T> + 'static,
) {
    use_interval(POLL_INTERVAL, move || refresh_if_changed(shown, fetch()));
}

/// Shows the latest record only if it differs, so that a message on the page is not wiped for nothing.
fn refresh_if_changed<T: Clone + PartialEq + Send + Sync + 'static>(shown: Loaded<T>, latest: ApiFuture<T>) {
    leptos::task::spawn_local(async move {
        if let Ok(latest) = latest.await
            && untrack(|| shown.get()).as_ref() != Some(&latest)
        {
            shown.set(latest);
            super::suspension::reload();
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
            <p>
                <strong>"We are confirming your payment. "</strong>
                "Please do not pay again. This page updates by itself."
            </p>
            <Button
                label="Check now"
                class="small"
                run=move || api(CheckPayment).id(id).send().then(move |_| changed())
            />
        };
        return notice(Tone::Info, content);
    };
    let content = view! {
        <p>
            <strong>"Your card payment is not finished. "</strong>
            "Continue it, or give it up to pay another way."
        </p>
        <div class="row">
            <Button
                label="Give it up"
                class="small"
                run=move || api(AbandonPayment).id(id).send().then(move |_| changed())
            />
            <a class="button small primary" href=url rel="external">"Continue to payment"</a>
        </div>
    };
    notice(Tone::Info, content)
}

/// A bold outcome, and what follows from it.
pub fn outcome_notice(tone: Tone, headline: &'static str, detail: String) -> AnyView {
    notice(tone, view! { <p><strong>{headline}</strong>" "{detail}</p> })
}
