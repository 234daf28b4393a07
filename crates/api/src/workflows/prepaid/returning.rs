//! Taking top-ups out of a balance again. A credit note goes with each, so their tax is corrected too.

use tariffa_domain::currency::Currency;

use super::topping_up::top_up_if_low;
use crate::{
    platform::prelude::*,
    records::{
        invoices::{self, InvoiceRow},
        subscriptions::{self, SubscriptionState},
        top_ups, usage,
    },
    workflows::invoicing::{BillingTx, CreditNoteDraft},
};

/// What is left becomes the customer's credit, from the newest top-up back.
pub async fn return_balance(billing: &mut BillingTx, subscription: &mut SubscriptionState) -> Result<()> {
    let row = &mut subscription.row;
    if !row.balance.is_positive() {
        return Ok(());
    }
    for mut top_up in top_ups::returnable(&mut billing.tx, row.id).await? {
        let (part, kept) =
            (row.balance.min(top_up.amount - top_up.returned), top_up.amount - top_up.returned);
        if part.is_zero() {
            break;
        }
        let mut invoice =
            invoices::load_row(&mut billing.tx, top_up.invoice_id.ok_or_else(Error::not_found)?).await?;
        let amounts = [scaled(invoice.creditable()[0], part, kept, invoice.currency)];
        if amounts[0].is_positive() {
            let draft = CreditNoteDraft {
                id: new_id(),
                amounts: &amounts,
                from: None,
                reason: "Unused prepaid balance",
            };
            billing.issue_credit_note(&mut invoice, draft).await?;
        }
        (top_up.returned, row.balance) = (top_up.returned + part, row.balance - part);
        top_up.save(&mut billing.tx).await?;
    }
    usage::save_balance(&mut billing.tx, row.id, row.balance);
    Ok(())
}

/// Staff credit `amount` of a top-up's invoice, which must not have been used.
pub async fn take_back(billing: &mut BillingTx, invoice: &InvoiceRow, amount: Money) -> Result<()> {
    let mut top_up = top_ups::of_invoice(&mut billing.tx, invoice.id).await?.ok_or_else(Error::not_found)?;
    let row = subscriptions::lock_one(&mut billing.tx, top_up.subscription_id, None).await?.row;
    if amount.is_zero() {
        return Ok(());
    }
    let part = scaled(top_up.amount - top_up.returned, amount, invoice.creditable()[0], invoice.currency);
    if part > row.balance {
        let left = billing.tx.installation.amount(row.balance.max(Money::ZERO));
        return Err(Error::conflict(
            "balance_used",
            format!("Only {left} of the prepaid balance is left to credit."),
        ));
    }
    top_up.returned += part;
    usage::save_balance(&mut billing.tx, row.id, row.balance - part);
    top_up_if_low(&mut billing.tx, &row, row.balance - part).await?;
    top_up.save(&mut billing.tx).await
}

/// An exempt customer's invoice is for less than the balance gained.
fn scaled(whole: Money, part: Money, out_of: Money, currency: Currency) -> Money {
    currency.round(whole.decimal() * part.decimal() / out_of.decimal())
}
