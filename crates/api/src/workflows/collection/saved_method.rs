//! A customer's choice of the method for automatic charges.

use tariffa_dto::payments::PaymentMethod;

use super::methods::chosen_method;
use crate::{
    platform::prelude::*,
    records::payment_methods,
    workflows::{invoicing::BillingTx, settlement::charge_debts},
};

pub async fn choose_method(app: &'static App, customer: CustomerId, method: PaymentMethod) -> Result<()> {
    let method = chosen_method(app, method).await?;
    let mut billing = BillingTx::open(app, [customer]).await?;
    match method {
        Some(method) => {
            billing.save_method(customer, &method, new_id())?;
            charge_debts(&mut billing, customer).await?;
        }
        None => payment_methods::forget(&mut billing.tx, customer).await?,
    }
    billing.commit().await
}
