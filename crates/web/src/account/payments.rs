//! The method for automatic charges, past payments, and the return from the gateway's page.

use tariffa_dto::{
    accounts::{Customer, GetMe},
    common::PageQuery,
    payments::*,
};
use tariffa_web::prelude::{
    Column::{Number, Text},
    *,
};

use super::{mandate, paying};

const CHARGES_DEBTS: &str = "Any unpaid invoices are charged to a new method soon after you save it.";

pub fn page() -> AnyView {
    const COLUMNS: &[Column] = &[Text("Date"), Text("Type"), Text("For"), Text("Status"), Number("Amount")];
    let me = load(|| api(GetMe).send());
    let payments = load_pages(|| api(ListPayments).query(&PageQuery::default()));
    view! {
        <PageHeader title="Payments" />
        <Card title="Payment method">{me.view(move |customer| saved_method(&customer, me))}</Card>
        {mandate::card(me)}
        <Card title="History">{payments.table(COLUMNS, "You have made no payments yet.", row)}</Card>
    }
    .into_any()
}

/// The page of what the payment was for.
fn subject_url(payment: &Payment) -> Option<String> {
    let order = payment.order_id.map(|id| format!("/account/orders/{id}"));
    order.or(payment.invoice_id.map(|id| format!("/account/invoices/{id}")))
}

fn row(payment: Payment) -> Vec<AnyView> {
    let kind = if payment.automatic { "Automatic payment" } else { payment.kind.label() };
    let amount = two_lines(views::payment_amount(&payment), views::refunds_and_reversals(&payment));
    let subject = subject_url(&payment).zip(payment.order_reference.or(payment.invoice_number));
    let cause = payment.failure.filter(|_| payment.status == PaymentStatus::Declined);
    cells![
        format::time(payment.created_at),
        two_lines(kind, cause.unwrap_or_default()),
        subject.map_or_else(|| "—".into_any(), |(url, name)| link(url, name)),
        payment.status.badge(),
        amount
    ]
}

fn saved_method(customer: &Customer, me: Loaded<Customer>) -> AnyView {
    let current = match &customer.payment_method {
        Some(method) if customer.mandate.is_some() => {
            two_lines(method.clone(), "For orders and top-ups. Invoices go by direct debit.")
        }
        None if customer.mandate.is_some() => two_lines("No card saved", "Invoices go by direct debit."),
        Some(method) => two_lines(method.clone(), "New invoices are charged to this automatically."),
        None => two_lines("None saved", "You pay each invoice yourself."),
    };
    let turn_off = customer.payment_method.is_some().then(|| {
        let (label, confirm) = match customer.mandate {
            Some(_) => ("Remove card", "Invoices go on being collected by direct debit."),
            None => (
                "Turn off automatic payments",
                "You will have to pay each invoice yourself. Services are suspended if invoices stay unpaid.",
            ),
        };
        view! { <Button label confirm run=move || choose(PaymentMethod::BankTransfer, me) /> }
    });
    let mut methods = paying::methods(customer, false);
    let card = methods.contains(&PaymentMethod::Card).then(|| {
        let label = if customer.payment_method.is_some() { "Replace card" } else { "Save a card" };
        let run = || {
            api(CreateCardSetup).send().then(|setup| {
                paying::go_to_gateway(Some(&PendingPayment {
                    id: setup.id,
                    checkout_url: setup.checkout_url,
                }));
            })
        };
        view! { <Button label class="primary" run /> }
    });
    methods.retain(|method| !matches!(method, PaymentMethod::Card | PaymentMethod::Saved));
    let customer = customer.clone();
    let sandbox = (!methods.is_empty()).then(|| {
        let form = move || sandbox_form(&methods, &customer, me);
        view! {
            <button class="button" on:click=move |_| open_dialog("Choose a test method", form.clone())>
                "Choose a test method"
            </button>
        }
    });
    let charges =
        (card.is_some() || sandbox.is_some()).then(|| view! { <p class="hint">{CHARGES_DEBTS}</p> });
    view! { {current}<div class="row">{card}{sandbox}{turn_off}</div>{charges} }.into_any()
}

fn sandbox_form(methods: &[PaymentMethod], customer: &Customer, me: Loaded<Customer>) -> AnyView {
    let form = Form::new();
    let method = form.field::<PaymentMethod>("/payment_method");
    let choices = paying::method_choices(method, methods, customer);
    let submit = move || Some(choose(method.value()?, me).then(|()| close_dialog()));
    view! { <FormView form label="Save" submit>{choices}</FormView> }.into_any()
}

fn choose(payment_method: PaymentMethod, me: Loaded<Customer>) -> Task {
    let request = PaymentRequest { payment_method, expected_charge: None };
    api(SetPaymentMethod).body(&request).send().then(move |customer| {
        me.set(customer);
        toast("Your payment method is changed.");
    })
}

/// The gateway sends the customer here. Only the gateway's status counts, never the redirect itself.
pub fn return_page(id: PaymentId) -> AnyView {
    let abandoned = query_param::<String>("abandoned").get_untracked().is_some();
    let payment =
        load(
            move || {
                if abandoned { api(AbandonPayment).id(id).send() } else { api(CheckPayment).id(id).send() }
            },
        );
    Effect::new(move || {
        let Some(payment) = payment.get() else { return };
        match (payment.kind, payment.status) {
            (PaymentKind::CardSetup, PaymentStatus::Succeeded) => {
                toast("Your card is saved. Any unpaid invoices will be charged to it.")
            }
            (PaymentKind::Charge, PaymentStatus::Succeeded) => toast("Thank you, your payment went through."),
            _ => {}
        }
        redirect(subject_url(&payment).as_deref().unwrap_or("/account/payments"));
    });
    view! { <PageHeader title="Checking your payment" />{payment.view(|_| ().into_any())} }.into_any()
}
