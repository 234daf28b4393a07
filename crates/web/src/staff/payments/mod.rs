//! Payments, refunds and their corrections.

pub mod outcome;
mod received;
mod refund;
mod reversal;

pub use received::{cache_first_response, received_form, recorded_message, toast_received};
use tariffa_dto::{accounts::Customer, payments::PaymentMethod};
use tariffa_dto::{
    invoices::Invoice,
    payments::{Channel, Payment, PaymentKind, PaymentQuery, PaymentStatus, StaffListPayments},
};

use crate::kit::*;

const COLUMNS: &[Column] =
    &[Text("Payment"), Text("Customer"), Text("Status"), Text("For"), Number("Amount"), Actions];
const NONE_FOUND: &str = "No payments found.";

pub fn page() -> AnyView {
    let status = query_param("status");
    (
        header("Payments", "Every attempt to take or return money, and every correction.", ()),
        status_tabs(PaymentStatus::ALL, PaymentStatus::label),
        panel(list(move || PaymentQuery { status: status.get(), ..Default::default() })),
    )
        .into_any()
}

pub fn list(query: impl Fn() -> PaymentQuery + 'static) -> AnyView {
    let PaymentQuery { customer_id, order_id, invoice_id, .. } = untrack(&query);
    let one_customer = customer_id.is_some() || order_id.is_some() || invoice_id.is_some();
    let payments = live_pages(move || api(StaffListPayments).query(&query()));
    records_table(payments, one_customer, COLUMNS, NONE_FOUND, row)
}

pub fn url_of_customer(id: CustomerId) -> String {
    id.url() + "?tab=payments"
}

/// The payments made for one order or invoice. Other money may have paid it too, so it links to the rest.
fn payments_card(customer: CustomerId, payments: impl IntoAny) -> AnyView {
    card_with("Payments", link(url_of_customer(customer), "All of the customer's payments"), payments)
}

pub fn of_order(customer: CustomerId, id: OrderId) -> AnyView {
    payments_card(customer, list(move || PaymentQuery { order_id: Some(id), ..Default::default() }))
}

/// Credit leaves no payment on the invoice that it pays, so the card says when that is how it was paid.
pub fn of_invoice(customer: CustomerId, id: InvoiceId, invoice: Loaded<Invoice>) -> AnyView {
    let query = PaymentQuery { invoice_id: Some(id), ..Default::default() };
    let payments = live_pages(move || api(StaffListPayments).query(&query));
    let is_successful_charge = |it: &Payment| {
        (it.kind, it.status) == (PaymentKind::Charge, PaymentStatus::Succeeded) && it.amount > it.reversed
    };
    let from_credit = Memo::new(move |_| {
        let paid = format::money_if_any(invoice.get()?.paid)?;
        (!payments.items()?.iter().any(is_successful_charge)).then_some(paid)
    });
    let note = move || {
        let statement = link(customer.url() + "?tab=statement", "See the statement");
        Some(view! { <p>{from_credit.get()?}" was paid from the customer's credit. "{statement}</p> })
    };
    let has_table = Memo::new(move |_| {
        from_credit.with(Option::is_none) || payments.items().is_some_and(|all| !all.is_empty())
    });
    let table = move || has_table.get().then(|| records_table(payments, true, COLUMNS, NONE_FOUND, row));
    payments_card(customer, (note, table))
}

pub fn failure_notice(failure: &str) -> AnyView {
    notice(Tone::Warning, format!("The last payment failed. {}", format::sentence(failure)))
}

fn row(payment: Payment) -> Vec<AnyView> {
    let kind_and_channel = format!(
        "{} · {}{}",
        payment.kind.label(),
        payment.channel.label(),
        if payment.automatic { ", automatic" } else { "" }
    );
    let remarks: Vec<_> = payment.failure.iter().chain(&payment.note).map(String::as_str).collect();
    let invoice = payment.invoice_id.zip(payment.invoice_number.as_ref()).map(|(id, number)| id.link(number));
    let order = payment.order_id.zip(payment.order_reference.as_ref()).map(|(id, name)| id.link(name));
    cells![
        two_lines(format::time(payment.created_at), kind_and_channel),
        payment.customer_id.link(&payment.username),
        two_lines(container("row tight", status(&payment)), remarks.join("\n")),
        container("nowrap", invoice.or(order).unwrap_or_else(|| "—".into_any())),
        two_lines(views::payment_amount(&payment), views::refunds_and_reversals(&payment)),
        buttons(&payment),
    ]
}

fn status(payment: &Payment) -> AnyView {
    if outcome::is_refund_in_transit(payment) {
        return badge(Tone::Info, "On its way");
    }
    let is_unknown = payment.needs_attention && payment.status == PaymentStatus::Pending;
    let unresolved = badge_if(payment.needs_attention, Tone::Bad, "Unresolved");
    ((!is_unknown).then(|| payment.status.badge()), unresolved).into_any()
}

/// Which payment a dialog acts on, since the dialog hides its row.
fn payment_summary(payment: &Payment) -> AnyView {
    let amount = two_lines(format::money(payment.amount), views::refunds_and_reversals(payment));
    Facts::new()
        .with("Customer", payment.username.clone())
        .with("Date", format::time(payment.created_at))
        .with(payment.kind.label(), amount)
        .maybe("Invoice", payment.invoice_number.clone())
        .maybe("Order", payment.order_reference.clone())
        .view()
}

/// What has been neither refunded nor reversed.
fn remaining_amount(payment: &Payment) -> Money {
    payment.amount - payment.refunded - payment.reversed
}

fn buttons(payment: &Payment) -> AnyView {
    let id = payment.id;
    let resolve = match (payment.status, payment.kind) {
        _ if outcome::is_refund_in_transit(payment) => outcome::check_button(id),
        (PaymentStatus::Pending, _) => outcome::settle_buttons(id),
        _ if !payment.needs_attention => None,
        (_, PaymentKind::Refund) => outcome::failed_refund_button(id),
        _ => outcome::chargeback_button(id),
    };
    let by_card = (payment.kind, payment.channel) == (PaymentKind::Charge, Channel::Stripe);
    let corrections = (payment.status == PaymentStatus::Succeeded).then(|| {
        let check = by_card.then(|| outcome::recheck_button(payment));
        (check, refund::refund_button(payment), reversal::reverse_button(payment))
    });
    (resolve, corrections).into_any()
}

/// The ways in which staff can have a customer pay for something new.
pub fn method_choices(field: Field<PaymentMethod>, customer: &Customer) -> AnyView {
    let transfer =
        Choice::new(PaymentMethod::BankTransfer, "Bank transfer").detail("They get the details by mail");
    let saved = customer
        .payment_method
        .as_ref()
        .map(|it| Choice::new(PaymentMethod::Saved, "Charge their saved method").detail(it));
    let choices = std::iter::once(transfer).chain(saved).collect();
    let hint = "For this payment only. Later invoices are charged to a saved method, if there is one.";
    view! { <Choices field label="Payment" choices hint /> }.into_any()
}
