//! A customer's choice of the method for automatic charges.

use tariffa_dto::payments::PaymentMethod;

use crate::{
    platform::prelude::*,
    records::{invoices, payment_methods},
    workflows::{invoicing, invoicing::Books},
};

pub async fn choose(app: &'static App, customer: CustomerId, method: PaymentMethod) -> Result<()> {
    let method = payment_methods::chosen(app, method).await?;
    let mut books = Books::open(app, [customer]).await?;
    match method {
        Some(method) => {
            books.save_method(customer, &method, new_id())?;
            charge_debts(&mut books, customer).await?;
        }
        None => payment_methods::forget(&mut books.tx, customer).await?,
    }
    invoicing::commit(books).await
}

/// A new method gets a fresh set of tries at everything that is owed, however the last one fared.
pub async fn charge_debts(books: &mut Books, customer: CustomerId) -> Result<()> {
    if !books.owes(customer) {
        return Ok(());
    }
    for mut invoice in invoices::unsettled(&mut books.tx, &[customer]).await? {
        if invoice.is_unpaid() {
            invoice.start_collection(Some(invoice.chase_date().max(books.tx.today)));
            books.tx.write(&invoice);
        }
    }
    Ok(())
}
