//! Giving a mandate, and its end.

use sqlx::types::Json;
use tariffa_banking::sepa::Iban;
use tariffa_dto::direct_debits::{Mandate, MandateStatus, SignedMandate};

use crate::{
    gateways::debit_file,
    platform::{
        auth::throttle,
        batch::Batch,
        prelude::*,
        scheduled_task::{Due, DueQuery, ScheduledTask, TaskKind},
    },
    records::{
        customers::Account,
        invoices,
        mail::EmailMessage,
        mandates::{self, MandateRow, masked},
        payments::reference_for,
    },
    workflows::invoicing::BillingTx,
};

/// Each one is mailed.
const MANDATES_AN_HOUR: i32 = 20;

fn new_mandate(moment: &Moment, account: &Account, given: SignedMandate, online: bool) -> Result<MandateRow> {
    let (id, seller) = (new_id::<MandateId>(), &moment.installation.seller);
    let iban: Iban = given.iban.parse().map_err(|reason| Error::invalid("/iban", reason))?;
    let signed_on = given.signed_on.unwrap_or(moment.today);
    let last_used = given.last_used_on.unwrap_or(signed_on);
    let lapses_on = mandates::lapses_on(last_used);
    if signed_on > moment.today {
        return Err(Error::invalid("/signed_on", "must not be in the future"));
    } else if !(signed_on..=moment.today).contains(&last_used) {
        return Err(Error::invalid("/last_used_on", "must be from the day of signing to today"));
    } else if lapses_on <= moment.today {
        return Err(Error::invalid("/last_used_on", "must be within 36 months, or the mandate has lapsed"));
    }
    let own: Option<Iban> = seller.iban.as_deref().and_then(|iban| iban.parse().ok());
    let is_within_eea = iban.is_in_eea() && own.is_some_and(|own| own.is_in_eea());
    let mandate = MandateRow {
        id,
        customer_id: account.id,
        reference: given.reference.map_or_else(|| format!("M-{}", reference_for(id.0)), String::from),
        iban: iban.as_str().to_owned(),
        holder: given.holder.into(),
        address: account.party().postal_address.filter(|_| !is_within_eea).map(Json),
        status: MandateStatus::Active,
        signed_on,
        given_online: online,
        lapses_on,
        ended_on: None,
    };
    debit_file::check(seller, &mandate, Money::exact(1.into())).map(|()| mandate)
}

pub async fn give_mandate(
    app: &'static App,
    caller: &Caller,
    customer: CustomerId,
    given: SignedMandate,
) -> Result<Mandate> {
    let is_online = caller.owner().is_some();
    if is_online {
        throttle::count(app, &[throttle::Limit::new(&format!("mandate {customer}"), MANDATES_AN_HOUR, 60)])
            .await?;
    }
    let mut billing = BillingTx::open(app, [customer]).await?;
    let account = billing.account(customer)?;
    account.check_not_erased()?;
    let terms = mandates::terms(&billing.tx.installation).ok_or_else(debit_file::not_offered)?;
    let has_details = given.reference.is_some() || given.signed_on.is_some() || given.last_used_on.is_some();
    let new = new_mandate(&billing.tx, &account, given, is_online)?;
    if let Some(mut old) = mandates::active(&mut billing.tx, &[customer]).await?.remove(&customer) {
        if !has_details && (&old.iban, &old.holder) == (&new.iban, &new.holder) {
            return Ok(old.into());
        }
        old.end(&mut billing.tx, MandateStatus::Revoked);
    }
    new.insert(&mut billing.tx).await?;
    let text = format!(
        "New invoices are now collected from the account {} of {}, under this mandate of {}.\n\n\
         Mandate {}, creditor id {}\n{}\n\nYou can revoke it here:\n\n{}/account/payments",
        masked(&new.iban),
        new.holder,
        new.signed_on,
        new.reference,
        terms.creditor_id,
        terms.text,
        billing.tx.installation.public_url
    );
    account.mail(&mut billing.tx, EmailMessage::new("Your direct debit mandate", text));
    // What was announced for the old account is announced again.
    for mut invoice in invoices::unsettled(&mut billing.tx, &[customer]).await? {
        if let Some(day) = invoice.debit_on.filter(|_| invoice.awaits_batch()) {
            billing.announce_debit(&mut invoice, &new, day)?;
        }
    }
    Audit::new("mandate.entered", "Entered a mandate")
        .on(new.id)
        .customer(customer)
        .record(&mut billing.tx, caller);
    billing.commit().await.and(Ok(new.into()))
}

/// Debits that are with the bank go on. Those that wait for a batch are dropped.
pub async fn end(billing: &mut BillingTx, mandate: &mut MandateRow, status: MandateStatus) -> Result<()> {
    mandate.end(&mut billing.tx, status);
    let why = match status {
        MandateStatus::Lapsed => "has lapsed, since it was not used for 36 months",
        MandateStatus::Refused => "has ended, since your bank returned a debit",
        _ => "is revoked",
    };
    let mut unsettled = invoices::unsettled(&mut billing.tx, &[mandate.customer_id]).await?;
    let is_under_way = unsettled.iter().any(|invoice| invoice.debit_on.is_some() && !invoice.awaits_batch());
    let text = format!(
        "Your mandate {} for the account {} {why}. {}You can choose how to pay here:\n\n{}/account/payments",
        mandate.reference,
        masked(&mandate.iban),
        if is_under_way { "A debit that is with the bank already may still be collected. " } else { "" },
        billing.tx.installation.public_url
    );
    billing
        .account(mandate.customer_id)?
        .mail(&mut billing.tx, EmailMessage::new("Your mandate has ended", text));
    unsettled
        .iter_mut()
        .filter(|invoice| invoice.awaits_batch())
        .try_for_each(|invoice| billing.drop_debit(invoice))
}

/// Brings back a mandate that a return has ended, unless the customer has given another since.
pub async fn restore(billing: &mut BillingTx, customer: CustomerId, id: MandateId) -> Result<()> {
    let (account, today) = (billing.account(customer)?, billing.tx.today);
    let refused = mandates::restorable(&mut billing.tx, id).await?;
    let Some(mut mandate) = refused.filter(|it| !account.erased && today < it.lapses_on) else {
        return Ok(());
    };
    (mandate.status, mandate.ended_on) = (MandateStatus::Active, None);
    mandate.save(&mut billing.tx);
    let text = format!(
        "We ended your mandate {} for the account {} by mistake. New invoices are collected under it again. \
         You can revoke it here:\n\n{}/account/payments",
        mandate.reference,
        masked(&mandate.iban),
        billing.tx.installation.public_url
    );
    account.mail(&mut billing.tx, EmailMessage::new("Your mandate holds again", text));
    Ok(())
}

pub async fn revoke_mandate(app: &'static App, caller: &Caller, customer: CustomerId) -> Result<()> {
    let mut billing = BillingTx::open(app, [customer]).await?;
    billing.account(customer)?;
    if let Some(mut mandate) = mandates::active(&mut billing.tx, &[customer]).await?.remove(&customer) {
        end(&mut billing, &mut mandate, MandateStatus::Revoked).await?;
        let audit = Audit::new("mandate.revoked", "Revoked a mandate");
        audit.on(mandate.id).customer(customer).record(&mut billing.tx, caller);
    }
    billing.commit().await
}

pub struct LapseMandates;

impl ScheduledTask for LapseMandates {
    const KIND: TaskKind = TaskKind::LapseMandate;

    async fn due(app: &App, query: DueQuery) -> Result<Vec<Due>> {
        mandates::due_to_lapse(app, query).await
    }
}

impl Batch for LapseMandates {
    type Input = Due;
    type Output = ();

    const CAPACITY: usize = 100;

    async fn run(app: &'static App, due: &[Due]) -> Result<Vec<()>> {
        let customers = column(due, |due| due.customer_id);
        let mut billing = BillingTx::open(app, customers.iter().copied()).await?;
        for mandate in mandates::active(&mut billing.tx, &customers).await?.values_mut() {
            if mandate.lapses_on <= billing.tx.today {
                end(&mut billing, mandate, MandateStatus::Lapsed).await?;
            }
        }
        billing.commit().await.and(Ok(vec![(); due.len()]))
    }
}
