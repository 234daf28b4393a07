//! What follows when a customer saves a new method.

use crate::{platform::prelude::*, records::invoices, workflows::invoicing::BillingTx};

/// A new method gets a fresh set of tries at everything that is owed, however the last one fared.
pub async fn charge_debts(billing: &mut BillingTx, customer: CustomerId) -> Result<()> {
    if !billing.owes(customer) {
        return Ok(());
    }
    for mut invoice in invoices::unsettled(&mut billing.tx, &[customer]).await? {
        if invoice.is_unpaid() && invoice.debit_on.is_none() {
            invoice.start_collection(Some(invoice.chase_date().max(billing.tx.today)));
            invoice.save(&mut billing.tx);
        }
    }
    Ok(())
}
