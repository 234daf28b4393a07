//! Having VAT numbers checked. Until one is verified, its holder is taxed as a consumer.

use tariffa_domain::vat_number::VatNumber;
use tariffa_dto::tax::{VatCheck, VatCheckResult};

use crate::{
    gateways::vies,
    platform::{
        jobs::{Job, JobOutcome},
        prelude::*,
    },
    records::{
        customers::{self, Accounts, CustomerRow},
        mail::EmailMessage,
        vat_checks,
    },
};

/// A number from the seller's own state changes no tax, so VIES is not asked.
async fn check_if_foreign(tx: &mut Tx, customer: CustomerId, number: Option<VatNumber>) -> Result<()> {
    match number.filter(|number| tx.installation.tax_country.is_some_and(|own| number.state() != Some(own))) {
        Some(number) => vat_checks::start(tx, new_id(), customer, &number).await,
        None => Ok(()),
    }
}

/// For a customer who has just been stored.
pub async fn check_new(tx: &mut Tx, customer: &CustomerRow) -> Result<()> {
    check_if_foreign(tx, customer.id, customer.vat_number()).await
}

/// Follows a change of a locked customer, before it is saved. `decision` is staff's own word.
pub async fn follow_change(
    tx: &mut Tx,
    customer: &mut CustomerRow,
    old: Option<VatNumber>,
    decision: Option<bool>,
) -> Result<()> {
    let number = customer.vat_number();
    if decision == Some(true) && number.is_none() {
        return Err(Error::invalid("/tax_id_verified", "needs a tax id that is one of the EU's VAT numbers"));
    }
    if decision.is_none() && number == old {
        // It may be spaced differently.
        let verified = customer.verified_tax_id.as_deref().and_then(|id| id.parse().ok());
        customer.set_verified(verified.is_some() && verified == number);
        return Ok(());
    }
    vat_checks::supersede(tx, customer.id).await?;
    customer.set_verified(decision == Some(true));
    check_if_foreign(tx, customer.id, number.filter(|_| decision.is_none())).await
}

/// For when tax has begun to go by country.
pub async fn check_all(app: &'static App) -> Result<()> {
    let mut tx = app.begin().await?;
    for (customer, tax_id) in customers::with_unchecked_tax_id(&mut tx).await? {
        check_if_foreign(&mut tx, customer, tax_id.parse().ok()).await?;
    }
    tx.commit().await
}

/// A number that is verified stays so until VIES says otherwise.
pub async fn check_again(
    app: &'static App,
    caller: &Caller,
    id: VatCheckId,
    of: CustomerId,
) -> Result<VatCheck> {
    let mut tx = app.begin().await?;
    let none = || Error::conflict("no_vat_number", "This customer has none of the EU's VAT numbers.");
    let number = CustomerRow::lock(&mut tx, of).await?.vat_number().ok_or_else(none)?;
    if vat_checks::find(&mut tx, id).await?.is_none() {
        vat_checks::supersede(&mut tx, of).await?;
        vat_checks::start(&mut tx, id, of, &number).await?;
        Audit::new("customer.vat_checked", "Had a VAT number checked")
            .on(id)
            .customer(of)
            .record(&mut tx, caller);
    }
    let check = vat_checks::find(&mut tx, id).await?.ok_or_else(Error::not_found)?;
    tx.commit().await.and(Ok(check))
}

pub async fn ask_vies(app: &'static App, job: &Job) -> Result<JobOutcome> {
    let Some(mut check) = vat_checks::find(app, job.subject_id.into()).await? else {
        return Ok(JobOutcome::Done);
    };
    let (installation, number) =
        (app.installation().await?, check.vat_number.parse().map_err(Error::internal)?);
    let requester = installation.seller.tax_id.as_deref().and_then(|id| id.parse().ok());
    match vies::check(app, installation.sandbox, &number, requester).await {
        Ok(found) => {
            check.result = if found.is_valid { VatCheckResult::Valid } else { VatCheckResult::Invalid };
            (check.name, check.address, check.failure) = (found.name, found.address, None);
            check.consultation_number = found.consultation_number;
        }
        Err(failure) => (check.result, check.failure) = (VatCheckResult::Unavailable, Some(failure)),
    }
    record(app, &check).await?;
    // The check itself stays before staff, so its job need not.
    let again = check.failure.map(JobOutcome::Failed).filter(|failure| !job.gives_up_after(failure));
    Ok(again.unwrap_or(JobOutcome::Done))
}

async fn record(app: &'static App, check: &VatCheck) -> Result<()> {
    let mut tx = app.begin().await?;
    let mut customer = CustomerRow::lock(&mut tx, check.customer_id).await?;
    if vat_checks::save_answer(&mut tx, check).await? && check.result != VatCheckResult::Unavailable {
        customer.set_verified(check.result == VatCheckResult::Valid);
        customer.save(&mut tx).await?;
        if check.result == VatCheckResult::Invalid {
            let text = format!(
                "The EU's register does not know the VAT number {}, so your invoices carry VAT. \
                 You can correct it here:\n\n{}/account/profile",
                check.vat_number, tx.installation.public_url
            );
            let account = Accounts::read(&mut tx, &[customer.id]).await?.get(customer.id)?;
            account.mail(&mut tx, EmailMessage::new("Your VAT number could not be confirmed", text));
        }
    }
    tx.commit().await
}
