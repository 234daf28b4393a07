//! Money that has arrived. It is booked as credit first, and then goes to what it was sent for.

use tariffa_dto::{invoices::StatementKind, payments::Channel};

use crate::{
    platform::prelude::*,
    records::{
        invoices,
        ledger::{LedgerAccount, Posting},
        mail::EmailMessage,
        orders::{self, OrderWithTerms},
        payments::PaymentRow,
    },
    workflows::{
        fulfilment::{PaidOrder, fulfil},
        invoicing::BillingTx,
    },
};

pub fn cash_account(channel: Channel) -> LedgerAccount {
    if channel.is_bank() { LedgerAccount::Bank } else { LedgerAccount::Gateway }
}

pub fn posting(payment: &PaymentRow, kind: StatementKind) -> Posting<'_> {
    Posting {
        customer_id: payment.customer_id,
        kind,
        source_id: payment.id.0,
        invoice_id: payment.invoice_id,
        description: payment.channel.label(),
        reason: None,
    }
}

/// Books money that has arrived, as the customer's credit.
pub fn receive(billing: &mut BillingTx, payment: &PaymentRow) -> Result<()> {
    let cash = cash_account(payment.channel);
    posting(payment, StatementKind::Payment).post(
        &mut billing.tx,
        cash,
        LedgerAccount::Receivable,
        payment.amount,
    );
    billing.add_credit(payment.customer_id, payment.amount)
}

/// Spends `amount` of the credit on the invoice or order that `charge` was made for, and returns how
/// much that did not need.
pub async fn allocate(billing: &mut BillingTx, charge: &mut PaymentRow, amount: Money) -> Result<Money> {
    let invoice = match (charge.invoice_id, charge.order_id) {
        (Some(invoice), _) => invoice,
        (None, Some(order)) => {
            let mut order = orders::load_one(&mut billing.tx, order).await?;
            if order.is_unpaid() {
                if let Some(replacement) = orders::replacement(&mut billing.tx, &order.row).await?
                    && !can_start(billing, &mut order).await?
                {
                    // A bank keeps the reference that the customer was given first.
                    (charge.order_id, order) = (Some(replacement.row.id), replacement);
                }
                if put_towards(billing, &mut order, amount).await? {
                    let paid = fulfil(billing, &mut [PaidOrder::by_transfer(order)]).await?.pop();
                    charge.invoice_id = paid.and_then(|order| order.invoice_id);
                }
                return Ok(Money::ZERO);
            }
            match invoices::of_order(&mut billing.tx, order.row.id).await? {
                Some(invoice) => *charge.invoice_id.insert(invoice),
                None => return Ok(amount),
            }
        }
        (None, None) => return Ok(amount),
    };
    let mut invoice = invoices::load_row(&mut billing.tx, invoice).await?;
    billing.pay_invoice(&mut invoice, amount)
}

/// The least that pays the order: what was asked for, or today's price if that is lower.
fn least_price(billing: &mut BillingTx, order: &OrderWithTerms) -> Result<Money> {
    let mut today = OrderWithTerms { row: order.row.clone(), agreed: order.agreed.clone() };
    today.price_for_today(&billing.tx, billing.account(order.row.customer_id)?.tax_status());
    Ok(order.row.asked().min(today.row.due_now))
}

/// Whether the customer's credit pays all that is missing.
fn is_covered(billing: &mut BillingTx, order: &OrderWithTerms) -> Result<bool> {
    Ok(order.row.short_of(least_price(billing, order)?) <= billing.credit(order.row.customer_id)?)
}

async fn can_start(billing: &mut BillingTx, order: &mut OrderWithTerms) -> Result<bool> {
    Ok(is_covered(billing, order)? && order.secure(&mut billing.tx).await?.is_held())
}

/// Puts credit towards the order if that lets it start, and returns whether it is now to be fulfilled.
pub async fn pay_in_full(billing: &mut BillingTx, order: &mut OrderWithTerms) -> Result<bool> {
    if !can_start(billing, order).await? {
        return Ok(false);
    }
    let price = least_price(billing, order)?;
    order.row.apply_credit(billing, price).and(Ok(true))
}

/// Keeps `amount` of the credit for an unpaid order, and returns whether the order is now to be
/// fulfilled. If not, it is saved, and the customer is told why.
pub async fn put_towards(billing: &mut BillingTx, order: &mut OrderWithTerms, amount: Money) -> Result<bool> {
    order.row.keep(billing, amount.min(order.row.short_of(order.row.asked())))?;
    if pay_in_full(billing, order).await? {
        return Ok(true);
    }
    let (subject, news) = if !is_covered(billing, order)? {
        let rest = billing.tx.installation.amount(order.row.short_of(order.row.asked()));
        let bank = billing.tx.installation.seller.bank_details();
        let bank = bank.map(|bank| format!("\n\n{bank}")).unwrap_or_default();
        (
            "is not paid in full",
            format!("{rest} is still to be paid. The order starts once that has arrived.{bank}"),
        )
    } else {
        let news = "What it ordered is not to be had just now. You can order something else in its place, or \
            cancel it and keep the money as credit.";
        ("cannot start", news.to_owned())
    };
    order.row.save(&mut billing.tx);
    let (reference, amount) = (&order.row.reference, billing.tx.installation.amount(amount));
    let text = format!(
        "Thank you. We have received {amount} for order {reference}. {news}\n\n{}",
        order.link(&billing.tx)
    );
    billing
        .account(order.row.customer_id)?
        .mail(&mut billing.tx, EmailMessage::new(format!("Order {reference} {subject}"), text));
    Ok(false)
}
