//! A customer's choice of the method for automatic charges.

use tariffa_dto::payments::PaymentMethod;

use crate::{
    platform::prelude::*,
    records::{invoices, payment_methods},
    workflows::{invoicing, invoicing::BillingTx},
};

pub async fn choose(app: &'static App, customer: CustomerId, method: PaymentMethod) -> Result<()> {
    let method = payment_methods::chosen(app, method).await?;
    let mut billing = BillingTx::open(app, [customer]).await?;
    match method {
        Some(method) => {
            billing.save_method(customer, &method, new_id())?;
            charge_debts(&mut billing, customer).await?;
        }
        None => payment_methods::forget(&mut billing.tx, customer).await?,
    }
    invoicing::commit(billing).await
}

/// A new method gets a fresh set of tries at everything that is owed, however the last one fared.
pub async fn charge_debts(billing: &mut BillingTx, customer: CustomerId) -> Result<()> {
    if !billing.owes(customer) {
        return Ok(());
    }
    for mut invoice in invoices::unsettled(&mut billing.tx, &[customer]).await? {
        if invoice.is_unpaid() {
            invoice.start_collection(Some(invoice.chase_date().max(billing.tx.today)));
            billing.tx.write(&invoice);
        }
    }
    Ok(())
}
