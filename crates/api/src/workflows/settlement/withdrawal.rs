//! Taking a payment's money back out of what it paid, and putting it in again.

use tariffa_domain::allocation::{Allocation, Receipt, take_back};
use tariffa_dto::invoices::StatementKind;

use super::receipts::posting;
use crate::{
    platform::prelude::*,
    records::{
        invoices::{self, InvoiceRow, PaidInvoice, pay_link},
        ledger::{LedgerAccount, Posting},
        orders::{self, OrderWithTerms},
        payments::{self, PaymentRow},
    },
    workflows::invoicing::BillingTx,
};

/// What has to be paid again.
#[derive(Default)]
pub struct Withdrawn {
    pub invoices: Vec<InvoiceRow>,
    orders: Vec<OrderWithTerms>,
}

/// Takes `outgoing`, a refund or reversal of `charge`, from the customer. What they no longer have
/// with us is a loss, and is put before staff. The caller then adds it to the charge, and saves both.
pub async fn withdraw(
    billing: &mut BillingTx,
    charge: &mut PaymentRow,
    outgoing: &mut PaymentRow,
) -> Result<Withdrawn> {
    let customer = charge.customer_id;
    let invoices = invoices::with_money(&mut billing.tx, customer).await?;
    let orders = orders::with_reserve(&mut billing.tx, customer).await?;
    let charges = payments::receipts(&mut billing.tx, customer).await?;
    let held =
        invoices.iter().map(|invoice| invoice.paid).chain(orders.iter().map(|order| order.row.reserved()));
    let held: Vec<_> = held.chain([billing.credit(customer)?]).collect();
    let receipts: Vec<_> = charges.iter().map(|charge| receipt(charge, &invoices, &orders)).collect();
    let position = charges.iter().position(|other| other.id == charge.id).ok_or_else(Error::not_found)?;
    let taken = take_back(&receipts, &held, position, outgoing.amount);

    let (mut withdrawn, mut left) = (Withdrawn::default(), outgoing.amount);
    left -= billing.take_credit(customer, taken[taken.len() - 1])?;
    for (mut order, &amount) in
        orders.into_iter().zip(&taken[invoices.len()..]).filter(|(_, it)| it.is_positive())
    {
        order.row.give_back(billing, amount)?;
        left -= billing.take_credit(customer, amount)?;
        order.row.save(&mut billing.tx);
        withdrawn.orders.push(order);
    }
    for (invoice, &amount) in invoices.iter().zip(&taken).filter(|(_, amount)| amount.is_positive()) {
        // Other credit would pay the invoice again at once.
        let owed = amount - billing.take_credit(customer, amount)?;
        if owed.is_positive() {
            let mut invoice = invoices::load_row(&mut billing.tx, invoice.id).await?;
            billing.unpay(&mut invoice, owed).await?;
            withdrawn.invoices.push(invoice);
        }
        left -= amount;
    }
    book_loss(&mut billing.tx, charge, outgoing, left);
    Ok(withdrawn)
}

fn receipt(charge: &PaymentRow, invoices: &[PaidInvoice], orders: &[OrderWithTerms]) -> Receipt {
    let is_own = |invoice: &PaidInvoice| {
        Some(invoice.id) == charge.invoice_id
            || (charge.order_id.is_some() && invoice.order_id == charge.order_id)
    };
    let order =
        || Some(invoices.len() + orders.iter().position(|order| Some(order.row.id) == charge.order_id)?);
    let made_for = invoices.iter().position(is_own).or_else(order);
    Receipt {
        amount: charge.left(),
        made_for: made_for.map(|debt| Allocation { debt, amount: charge.amount - charge.surplus }),
    }
}

fn book_loss(tx: &mut Tx, charge: &mut PaymentRow, outgoing: &mut PaymentRow, amount: Money) {
    if amount.is_positive() {
        let reason = Some("More went back to the customer than they had paid.");
        let loss = Posting { reason, ..posting(outgoing, StatementKind::WriteOff) };
        loss.post(tx, LedgerAccount::BadDebts, LedgerAccount::Receivable, amount);
        outgoing.uncovered = amount;
        charge.notify_staff(&format!(
            "The customer got back {} more than they had paid, which is booked as a loss.",
            tx.installation.amount(amount)
        ));
    }
}

/// `amount` of a refund or reversal is undone. It makes good any loss first, and the rest, which is
/// returned, becomes credit. The caller saves `outgoing`.
pub fn restore_money(billing: &mut BillingTx, outgoing: &mut PaymentRow, amount: Money) -> Result<Money> {
    let recovered = amount.min(outgoing.uncovered);
    let recovery = posting(outgoing, StatementKind::WriteOffReversal);
    recovery.post(&mut billing.tx, LedgerAccount::Receivable, LedgerAccount::BadDebts, recovered);
    outgoing.uncovered -= recovered;
    billing.add_credit(outgoing.customer_id, amount - recovered)?;
    Ok(amount - recovered)
}

impl Withdrawn {
    /// Paragraphs for the customer; empty if only credit was taken.
    pub fn consequences(&self, moment: &Moment) -> String {
        let installation = &moment.installation;
        let invoices = self.invoices.iter().map(|invoice| {
            let (owed, link) = (installation.amount(invoice.balance), pay_link(installation, invoice));
            format!("\n\nInvoice {} has {owed} still to be paid:\n{link}", invoice.number)
        });
        let orders = self.orders.iter().map(|order| {
            let owed = installation.amount(order.row.short_of(order.row.asked()));
            format!("\n\nOrder {} has {owed} still to be paid:\n{}", order.row.reference, order.link(moment))
        });
        invoices.chain(orders).collect()
    }
}
