//! What an attempt that took no money means for its debt. Only a decline counts against the customer.

use tariffa_dto::{
    events::EventType,
    invoices::Collection,
    orders::OrderStatus,
    payments::{PaymentKind, PaymentStatus},
};

use crate::{
    invoices::{Books, InvoiceRow, pay_link},
    notifications::Letter,
    orders::Placed,
    payments::PaymentRow,
    platform::prelude::*,
};

fn is_declined(payment: &PaymentRow) -> bool {
    payment.status == PaymentStatus::Declined && payment.kind == PaymentKind::Charge
}

fn tell_of_decline(books: &mut Books, payment: &PaymentRow, debt: &str, what_next: &str) -> Result<()> {
    let (amount, reason) =
        (books.tx.installation.amount(payment.amount), payment.failure.as_deref().unwrap_or_default());
    let text = format!("Your payment of {amount} for {debt} was declined. {reason}\n\n{what_next}");
    books.account(payment.customer_id)?.mail(&mut books.tx, Letter::new("Your payment was declined", text));
    books.to_review.insert(payment.customer_id);
    Ok(())
}

pub(super) fn fail_order(books: &mut Books, order: &mut Placed, payment: &PaymentRow) -> Result<()> {
    if is_declined(payment) {
        order.row.failed_payments += 1;
        order.announce(&mut books.tx, EventType::OrderRejected, None);
        let link = format!("{}/account/orders/{}", books.tx.installation.public_url, order.row.id);
        tell_of_decline(
            books,
            payment,
            &order.agreed.package_name,
            &format!("You can try again here:\n\n{link}"),
        )?;
    }
    order.row.status =
        if order.row.failed_payments > 0 { OrderStatus::Rejected } else { OrderStatus::Waiting };
    order.row.last_failure = payment.failure.clone();
    books.tx.write(&order.row);
    Ok(())
}

/// The caller saves the invoice.
pub(super) fn fail_invoice(
    books: &mut Books,
    invoice: &mut InvoiceRow,
    payment: &PaymentRow,
    hard: bool,
) -> Result<()> {
    invoice.last_failure = payment.failure.clone();
    if is_declined(payment) {
        invoice.failed_payments += 1;
        invoice.announce(&mut books.tx, EventType::InvoicePaymentFailed);
    }
    if payment.automatic {
        let today = books.tx.today;
        let first = *invoice.first_failure_on.get_or_insert(today);
        invoice.automatic_failures += 1;
        let retry = books.tx.installation.chasing.next_retry(first, invoice.automatic_failures, today);
        match retry.filter(|_| !hard) {
            Some(date) => (invoice.collection, invoice.charge_on) = (Some(Collection::Retrying), Some(date)),
            None => give_up(&mut books.tx, invoice),
        }
    }
    if !is_declined(payment) {
        return Ok(());
    }
    let retry = invoice.charge_on.map(|date| format!("We will try again on {date}. ")).unwrap_or_default();
    let what_next = format!("{retry}You can pay it here:\n\n{}", pay_link(&books.tx.installation, invoice));
    tell_of_decline(books, payment, &format!("invoice {}", invoice.number), &what_next)
}

/// Leaves the invoice to a person. The caller saves it.
pub(super) fn give_up(tx: &mut Tx, invoice: &mut InvoiceRow) {
    (invoice.collection, invoice.charge_on) = (Some(Collection::Failed), None);
    invoice.announce(tx, EventType::InvoiceCollectionFailed);
}
