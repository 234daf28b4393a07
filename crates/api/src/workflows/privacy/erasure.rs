//! Anonymising a customer. Issued invoices and credit notes are kept, as the law requires.

use crate::{
    platform::prelude::*,
    records::{
        alerts, bank_entries, calls,
        customers::{self, CustomerRow, Obstacles},
        events, hosting, mail, mandates, network, orders, payment_methods, payments, plan_changes,
        pseudonym::Pseudonym,
        sessions, subscriptions, vat_checks,
    },
};

pub async fn erase(app: &'static App, caller: &Caller, id: CustomerId) -> Result<()> {
    let mut tx = app.begin().await?;
    let stored = CustomerRow::lock(&mut tx, id).await?;
    if stored.erased_at.is_some() {
        return Err(Error::conflict("customer_erased", "This customer has been erased already."));
    }
    check_erasable(&customers::obstacles_to_erasure(&mut tx, id).await?)?;

    // Every record that holds personal data is listed here.
    let pseudonym = Pseudonym::random(id);
    orders::anonymise(&mut tx, &pseudonym).await?;
    subscriptions::anonymise(&mut tx, &pseudonym).await?;
    plan_changes::anonymise(&mut tx, &pseudonym).await?;
    hosting::anonymise(&mut tx, &pseudonym).await?;
    payments::anonymise(&mut tx, &pseudonym).await?;
    alerts::anonymise(&mut tx, &pseudonym).await?;
    mail::anonymise(&mut tx, &pseudonym).await?;
    events::anonymise(&mut tx, &pseudonym).await?;
    bank_entries::anonymise(&mut tx, id).await?;
    calls::anonymise(&mut tx, id).await?;
    network::erase(&mut tx, id).await?;
    mandates::erase(&mut tx, id).await?;
    vat_checks::erase(&mut tx, id).await?;
    let blank = CustomerRow::new(id, pseudonym.name, pseudonym.email, stored.created_at);
    CustomerRow { disabled: true, erased_at: Some(tx.now), ..blank }.save(&mut tx).await?;
    payment_methods::forget(&mut tx, id).await?;
    sessions::void_resets(&mut tx, id).await?;
    sessions::end_all(&mut tx, id.0, None).await?;
    Audit::new("customer.erased", "Erased a customer").on(id).customer(id).record(&mut tx, caller);
    tx.commit().await
}

fn check_erasable(obstacles: &Obstacles) -> Result<()> {
    let (code, reason) = match obstacles {
        Obstacles { running_service: true, .. } => ("service_running", "a subscription has not ended"),
        Obstacles { debt: true, .. } => ("money_owed", "an order or invoice is unpaid"),
        Obstacles { pending_payment: true, .. } => ("payment_pending", "a payment is in progress"),
        Obstacles { unbilled_use: true, .. } => ("money_owed", "extra use is still to be billed"),
        Obstacles { credit: true, .. } => ("credit_held", "it holds credit, which must be refunded first"),
        _ => return Ok(()),
    };
    Err(Error::conflict(code, format!("The account cannot be erased while {reason}.")))
}
