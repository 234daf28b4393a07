//! What an attempt that took no money means for its debt. Only a decline counts against the customer.

use tariffa_domain::calendar::add_days;
use tariffa_dto::{
    events::EventType,
    invoices::Collection,
    orders::OrderStatus,
    payments::{PaymentKind, PaymentStatus},
};

use crate::{
    platform::prelude::*,
    records::{
        invoices::{InvoiceRow, pay_link},
        mail::EmailMessage,
        orders::{self, OrderWithTerms},
        payments::PaymentRow,
    },
    workflows::{fulfilment::cancel, invoicing::BillingTx},
};

/// An automatic charge that does not reach the bank is tried daily, this often in a row.
const MAX_UNSENT_CHARGES: i32 = 90;

/// Why an attempt took no money.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cause {
    SoftDecline,
    HardDecline,
    MethodGone,
    /// The customer's bank was never asked.
    NotSent,
}

fn is_declined(payment: &PaymentRow) -> bool {
    payment.status == PaymentStatus::Declined && payment.kind == PaymentKind::Charge
}

fn notify_of_decline(
    billing: &mut BillingTx,
    payment: &PaymentRow,
    debt: &str,
    what_next: &str,
) -> Result<()> {
    let (amount, reason) =
        (billing.tx.installation.amount(payment.amount), payment.failure.as_deref().unwrap_or_default());
    let text = format!("Your payment of {amount} for {debt} was declined. {reason}\n\n{what_next}");
    billing
        .account(payment.customer_id)?
        .mail(&mut billing.tx, EmailMessage::new("Your payment was declined", text));
    billing.to_review.insert(payment.customer_id);
    Ok(())
}

pub async fn fail_order(
    billing: &mut BillingTx,
    order: &mut OrderWithTerms,
    payment: &PaymentRow,
) -> Result<()> {
    order.row.failed_payments += i32::from(is_declined(payment));
    order.row.last_failure = payment.failure.clone();
    if orders::is_replaced(&mut billing.tx, &order.row).await? {
        return cancel(billing, order).await;
    }
    if is_declined(payment) {
        order.announce(&mut billing.tx, EventType::OrderRejected, None);
        let what_next = format!("You can try again here:\n\n{}", order.link(&billing.tx));
        notify_of_decline(billing, payment, &order.agreed.package_name, &what_next)?;
    }
    order.row.status =
        if order.row.failed_payments > 0 { OrderStatus::Rejected } else { OrderStatus::Waiting };
    // Invoices must not be chased while their money waits for an order that may never be paid.
    order.row.give_back(billing, order.row.credit_applied)?;
    order.row.save(&mut billing.tx);
    order.release_coupon(&mut billing.tx).await?;
    if order.row.hold_until.is_some() && !orders::may_hold(&mut billing.tx, &order.row).await? {
        order.release_hold(&mut billing.tx).await?;
    }
    Ok(())
}

/// The caller saves the invoice.
pub fn fail_invoice(
    billing: &mut BillingTx,
    invoice: &mut InvoiceRow,
    payment: &PaymentRow,
    cause: Cause,
) -> Result<()> {
    invoice.last_failure = payment.failure.clone();
    if is_declined(payment) {
        invoice.failed_payments += 1;
        invoice.announce(&mut billing.tx, EventType::InvoicePaymentFailed);
    }
    // A date that was set meanwhile is for a new method, of which this attempt says nothing.
    if payment.automatic && invoice.charge_on.is_none() {
        match next_try(&billing.tx, invoice, cause) {
            Some(date) => (invoice.collection, invoice.charge_on) = (Some(Collection::Retrying), Some(date)),
            None => give_up(&mut billing.tx, invoice),
        }
    }
    let (debt, link) = (format!("invoice {}", invoice.number), pay_link(&billing.tx.installation, invoice));
    if is_declined(payment) {
        let retry = match invoice.charge_on {
            Some(date) => format!("We will try again on {date}. "),
            None if payment.automatic => "It is not charged again unless you save a card. ".to_owned(),
            None => String::new(),
        };
        notify_of_decline(billing, payment, &debt, &format!("{retry}You can pay it here:\n\n{link}"))?;
    } else if cause == Cause::MethodGone && payment.automatic {
        let text = format!(
            "We could not charge {debt}, because the card that you had saved is no longer on file. \
            You can pay it, or save another card, here:\n\n{link}"
        );
        billing
            .account(payment.customer_id)?
            .mail(&mut billing.tx, EmailMessage::new("Your saved card cannot be charged", text));
    }
    Ok(())
}

/// Counts the failure. Trouble between the shop and its gateway uses up none of the customer's retries.
fn next_try(moment: &Moment, invoice: &mut InvoiceRow, cause: Cause) -> Option<Date> {
    if cause == Cause::NotSent {
        invoice.unsent_charges += 1;
        return (invoice.unsent_charges < MAX_UNSENT_CHARGES).then(|| add_days(moment.today, 1));
    }
    (invoice.automatic_failures, invoice.unsent_charges) = (invoice.automatic_failures + 1, 0);
    let first = *invoice.first_failure_on.get_or_insert(moment.today);
    let retry =
        moment.installation.chasing.next_retry(first, invoice.automatic_failures as usize, moment.today);
    retry.filter(|_| cause == Cause::SoftDecline)
}

/// Leaves the invoice to a person. The caller saves it.
pub fn give_up(tx: &mut Tx, invoice: &mut InvoiceRow) {
    (invoice.collection, invoice.charge_on) = (Some(Collection::Failed), None);
    invoice.announce(tx, EventType::InvoiceCollectionFailed);
}
