//! Payments and refunds.

pub mod actions;

use tariffa_dto::payments::{Payment, PaymentKind, PaymentQuery, PaymentStatus, StaffListPayments};

use crate::kit::*;

pub fn page() -> AnyView {
    let status = query_param("status");
    (
        header("Payments", "Every attempt to take or return money.", ()),
        status_tabs(PaymentStatus::ALL, PaymentStatus::label),
        panel(list(move || PaymentQuery { status: status.get(), ..Default::default() })),
    )
        .into_any()
}

pub fn list(query: impl Fn() -> PaymentQuery + 'static) -> AnyView {
    const COLUMNS: &[Column] =
        &[Text("Payment"), Text("Customer"), Text("Status"), Text("For"), Number("Amount"), Actions];
    let PaymentQuery { customer_id, order_id, invoice_id, .. } = untrack(&query);
    let one_customer = customer_id.is_some() || order_id.is_some() || invoice_id.is_some();
    let payments = live_pages(move || api(StaffListPayments).query(&query()));
    records_table(payments, one_customer, COLUMNS, "No payments found.", row)
}

pub fn failure_notice(failure: &str) -> AnyView {
    notice(Tone::Warning, format!("The last payment failed. {}", format::sentence(failure)))
}

fn row(payment: Payment) -> Vec<AnyView> {
    let way = format!(
        "{} · {}{}",
        payment.kind.label(),
        payment.channel.label(),
        if payment.automatic { ", automatic" } else { "" }
    );
    let status =
        if payment.needs_attention { badge(Tone::Bad, "Unresolved") } else { payment.status.badge() };
    let remarks: Vec<_> = payment.failure.iter().chain(&payment.note).map(String::as_str).collect();
    let invoice = payment.invoice_id.zip(payment.invoice_number.as_ref()).map(|(id, number)| id.link(number));
    let order = payment.order_id.zip(payment.order_reference.as_ref()).map(|(id, name)| id.link(name));
    let amount = match payment.kind {
        PaymentKind::Charge | PaymentKind::Reinstatement => format::money(payment.amount),
        PaymentKind::Refund | PaymentKind::Reversal => format::money(Money::ZERO - payment.amount),
        PaymentKind::CardSetup => "—".to_owned(),
    };
    let refunded =
        payment.refunded.is_positive().then(|| format!("{} refunded", format::money(payment.refunded)));
    cells![
        two_lines(format::time(payment.created_at), way),
        payment.customer_id.link(&payment.username),
        two_lines(wrapped("row", status), remarks.join("\n")),
        invoice.or(order).unwrap_or_else(|| "—".into_any()),
        two_lines(amount, refunded.unwrap_or_default()),
        actions::buttons(&payment),
    ]
}
