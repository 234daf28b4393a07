//! Mandates for SEPA direct debit.

use std::collections::HashMap;

use sqlx::{PgConnection, QueryBuilder, types::Json};
use tariffa_banking::sepa::{Iban, mandate::last_valid_day, target};
use tariffa_domain::calendar::add_days;
use tariffa_dto::{
    common::{Address, PageQuery},
    direct_debits::{Mandate, MandateStatus, MandateTerms},
};

use crate::platform::{
    installation::Installation,
    prelude::*,
    scheduled_task::{Due, DueQuery},
};

#[derive(Clone)]
pub struct MandateRow {
    pub id: MandateId,
    pub customer_id: CustomerId,
    pub reference: String,
    pub iban: String,
    pub holder: String,
    pub address: Option<Json<Address>>,
    pub status: MandateStatus,
    pub signed_on: Date,
    pub given_online: bool,
    pub lapses_on: Date,
    pub ended_on: Option<Date>,
}

batched! {
    MandateRow;
    key: id;
    "update mandates set status = new.status, lapses_on = new.lapses_on, ended_on = new.ended_on
    from unnest($1::uuid[], $2::text[], $3::date[], $4::date[]) new (id, status, lapses_on, ended_on)
    where mandates.id = new.id";
    id, status, lapses_on, ended_on
}

macro_rules! select_mandates {
    ($filter:literal, $value:expr) => {
        query_as!(
            MandateRow,
            "select id, customer_id, reference, iban, holder, address, status, signed_on, given_online,
                lapses_on, ended_on
            from mandates where "
                + $filter,
            $value
        )
    };
}

pub fn masked(iban: &str) -> String {
    iban.parse::<Iban>().map(|iban| iban.masked()).unwrap_or_default()
}

pub fn lapses_on(last_used: Date) -> Date {
    add_days(last_valid_day(last_used), 1)
}

/// The first day for a debit that is announced now.
pub fn debit_day(moment: &Moment, not_before: Date) -> Date {
    target::on_or_after(add_days(moment.today, moment.installation.debit_notice_days.into()).max(not_before))
}

pub fn terms(installation: &Installation) -> Option<MandateTerms> {
    let (seller, days) = (&installation.seller.name, installation.debit_notice_days);
    let text = format!(
        "I authorise {seller} to collect payments from my account by SEPA direct debit, and my bank to pay \
         them as {seller} instructs. I can ask my bank for a refund within eight weeks of a debit, on the \
         terms that I have agreed with it. Each debit is announced at least {days} days ahead."
    );
    Some(MandateTerms { creditor_id: installation.creditor_id()?.to_owned(), text })
}

impl MandateRow {
    pub async fn insert(&self, tx: &mut Tx) -> Result<()> {
        query!(
            "insert into mandates (id, customer_id, reference, iban, holder, address, status, signed_on,
                given_online, lapses_on)
            values ($1, $2, $3, $4, $5, $6, 'active', $7, $8, $9)",
            self.id.to_sql(),
            self.customer_id.to_sql(),
            self.reference,
            self.iban,
            self.holder,
            self.address as _,
            self.signed_on,
            self.given_online,
            self.lapses_on
        )
        .execute(tx)
        .await
        .taken("mandates_reference", "/reference")
        .map(drop)
    }

    pub fn save(&self, tx: &mut Tx) {
        tx.write(self.clone());
    }

    pub fn end(&mut self, tx: &mut Tx, status: MandateStatus) {
        (self.status, self.ended_on) = (status, Some(tx.today));
        self.save(tx);
    }

    /// What the payer must be told ahead.
    pub fn pre_notification(&self, moment: &Moment, amount: Money, day: Date) -> String {
        format!(
            "We will collect {} from your account {} by direct debit on {}, or soon after. \
             Mandate {}, creditor id {}.",
            moment.installation.amount(amount),
            masked(&self.iban),
            day,
            self.reference,
            moment.installation.seller.creditor_id.as_deref().unwrap_or_default()
        )
    }
}

impl From<MandateRow> for Mandate {
    fn from(row: MandateRow) -> Self {
        let MandateRow { id, customer_id, status, signed_on, given_online, lapses_on, ended_on, .. } = row;
        let (reference, iban, holder) = (row.reference, masked(&row.iban), row.holder);
        Self {
            id,
            customer_id,
            reference,
            iban,
            holder,
            status,
            signed_on,
            given_online,
            lapses_on,
            ended_on,
        }
    }
}

pub async fn active(
    db: impl PgExecutor<'_>,
    customers: &[CustomerId],
) -> Result<HashMap<CustomerId, MandateRow>> {
    let rows = select_mandates!("customer_id = any($1) and status = 'active'", &customers.to_sql())
        .fetch_all(db)
        .await?;
    Ok(rows.into_iter().map(|row| (row.customer_id, row)).collect())
}

/// The mandate, if it was refused and no other has its place or its reference.
pub async fn restorable(tx: &mut Tx, id: MandateId) -> Result<Option<MandateRow>> {
    let select = select_mandates!(
        "id = $1 and status = 'refused'
            and not exists (select from mandates m where m.customer_id = mandates.customer_id and m.id > $1)
            and not exists (select from mandates m
                where upper(m.reference) = upper(mandates.reference) and m.status = 'active')",
        id.to_sql()
    );
    Ok(select.fetch_optional(tx).await?)
}

/// Newest first.
pub async fn rows(db: impl PgExecutor<'_>, ids: &[Uuid]) -> Result<Vec<MandateRow>> {
    Ok(select_mandates!("id = any($1) order by id desc", ids).fetch_all(db).await?)
}

pub async fn list(app: &App, customer: CustomerId, query: &PageQuery) -> Result<Page<Mandate>> {
    let load = async |db: &mut PgConnection, ids: &[Uuid]| Ok(column(rows(db, ids).await?, Mandate::from));
    QueryBuilder::new("select id from mandates where true")
        .and("customer_id = ", Some(customer))
        .page(&app.pool, query, load)
        .await
}

pub async fn due_to_lapse(app: &App, due: DueQuery) -> Result<Vec<Due>> {
    Ok(query_as!(
        Due,
        r#"select id, customer_id, lapses_on as "since!" from mandates
        where lapses_on <= $1 and status = 'active'
            and not exists (select from task_failures where task = $2 and subject_id = mandates.id)
        order by lapses_on limit $3"#,
        due.until,
        due.task.to_sql(),
        due.limit
    )
    .fetch_all(app)
    .await?)
}

/// One that was used is kept, as the proof that its debits were allowed.
pub async fn erase(tx: &mut Tx, customer: CustomerId) -> Result<()> {
    for mandate in active(&mut *tx, &[customer]).await?.values_mut() {
        mandate.end(tx, MandateStatus::Revoked);
    }
    query!(
        "delete from mandates where customer_id = $1 and id not in (
            select d.mandate_id from invoices i join debits d on d.invoice_id = i.id
                where i.customer_id = $1)",
        customer.to_sql()
    )
    .execute(tx)
    .await?;
    Ok(())
}
