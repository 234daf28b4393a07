//! Entries as importing and matching work on them.

use tariffa_dto::bank_entries::BankEntryStatus;

use crate::platform::prelude::*;

#[derive(Clone)]
pub struct EntryRow {
    pub id: BankEntryId,
    pub booked_on: Date,
    /// Negative when money left.
    pub amount: Money,
    pub text: String,
    pub name: Option<String>,
    pub iban: Option<String>,
    /// The end-to-end id and the id of the payment block, as far as the bank gave them.
    pub payment_ids: String,
    pub return_reason: Option<String>,
    pub is_reversal: bool,
    pub status: BankEntryStatus,
    pub is_tried: bool,
    pub needs_attention: bool,
    pub note: Option<String>,
    pub customer_id: Option<CustomerId>,
}

batched! {
    EntryRow;
    key: id;
    "update bank_entries set status = new.status, is_tried = new.is_tried,
        needs_attention = new.needs_attention,
        note = new.note, customer_id = new.customer_id
    from unnest($1::uuid[], $2::text[], $3::boolean[], $4::boolean[], $5::text[], $6::uuid[])
        new (id, status, is_tried, needs_attention, note, customer_id)
    where bank_entries.id = new.id";
    id, status, is_tried, needs_attention, note, customer_id
}

pub struct NewEntry {
    pub row: EntryRow,
    pub fingerprint: String,
    pub digest: Uuid,
}

batched! {
    NewEntry;
    key: row.id;
    "insert into bank_entries (id, booked_on, amount, text, name, iban, payment_ids, return_reason,
        is_reversal,
        status, is_tried, needs_attention, note, fingerprint, digest)
    select * from unnest($1::uuid[], $2::date[], $3::numeric[], $4::text[], $5::text[], $6::text[],
        $7::text[],
        $8::text[], $9::boolean[], $10::text[], $11::boolean[], $12::boolean[], $13::text[], $14::text[],
        $15::uuid[])";
    row.id, row.booked_on, row.amount, row.text, row.name, row.iban, row.payment_ids, row.return_reason,
    row.is_reversal, row.status, row.is_tried, row.needs_attention, row.note, fingerprint, digest
}

impl NewEntry {
    pub fn insert(self, tx: &mut Tx) {
        tx.write(self);
    }
}

impl EntryRow {
    pub fn is_outgoing(&self) -> bool {
        !self.amount.is_positive()
    }

    /// All that may name something.
    pub fn all_text(&self) -> String {
        format!("{}, {}", self.text, self.payment_ids)
    }

    pub fn is_waiting(&self) -> bool {
        self.status == BankEntryStatus::Unmatched
    }

    pub fn settle(
        &mut self,
        tx: &mut Tx,
        status: BankEntryStatus,
        customer: Option<CustomerId>,
        note: String,
    ) {
        (self.status, self.customer_id, self.note, self.is_tried) = (status, customer, Some(note), true);
        tx.write(self.clone());
    }

    /// Leaves it to a person.
    pub fn hold(&mut self, tx: &mut Tx, why: impl Into<String>) {
        self.settle(tx, BankEntryStatus::Unmatched, None, why.into());
    }
}

macro_rules! select_entries {
    ($filter:literal, $value:expr) => {
        query_as!(
            EntryRow,
            "select id, booked_on, amount, text, name, iban, payment_ids, return_reason, is_reversal, status,
                is_tried, needs_attention, note, customer_id
            from bank_entries where "
                + $filter,
            $value
        )
    };
}

pub async fn rows(db: impl PgExecutor<'_>, ids: &[BankEntryId]) -> Result<Vec<EntryRow>> {
    Ok(select_entries!("id = any($1) order by id", &ids.to_sql()).fetch_all(db).await?)
}

/// After the locks of their customers.
pub async fn lock(tx: &mut Tx, ids: &[BankEntryId]) -> Result<Vec<EntryRow>> {
    Ok(select_entries!("id = any($1) order by id for no key update", &ids.to_sql()).fetch_all(tx).await?)
}

/// In the order in which they were imported.
pub async fn untried(app: &App, most: usize) -> Result<Vec<EntryRow>> {
    Ok(select_entries!("not is_tried order by id limit $1", most as i64).fetch_all(app).await?)
}

pub async fn count_matched(app: &App, ids: &[BankEntryId]) -> Result<i64> {
    let count = query_scalar!(
        r#"select count(*) as "count!" from bank_entries where id = any($1) and status = 'matched'"#,
        &ids.to_sql()
    );
    Ok(count.fetch_one(app).await?)
}

pub struct StoredEntry {
    pub id: BankEntryId,
    pub digest: Uuid,
}

pub async fn digests_of_day(app: &App, day: Date) -> Result<Vec<StoredEntry>> {
    let select =
        query_as!(StoredEntry, "select id, digest from bank_entries where booked_on = $1 order by id", day);
    Ok(select.fetch_all(app).await?)
}

/// Without those of erased customers.
pub async fn fingerprints(app: &App, ids: &[BankEntryId]) -> Result<Vec<(BankEntryId, String)>> {
    let rows = query!(
        r#"select id, fingerprint as "fingerprint!" from bank_entries
        where id = any($1) and fingerprint is not null order by id"#,
        &ids.to_sql()
    );
    Ok(column(rows.fetch_all(app).await?, |row| (row.id, row.fingerprint)))
}

/// Keeps other imports from storing entries of that day, and counts those that there are.
pub async fn lock_day(tx: &mut Tx, day: Date) -> Result<usize> {
    query!("select from pg_advisory_xact_lock(hashtext('bank entries'), $1)", day.to_julian_day())
        .execute(&mut *tx)
        .await?;
    let count = query_scalar!(r#"select count(*) as "count!" from bank_entries where booked_on = $1"#, day);
    Ok(count.fetch_one(tx).await? as usize)
}

pub async fn ignore_outgoing(tx: &mut Tx) -> Result<u64> {
    let update = query!(
        "update bank_entries set status = 'ignored', note = 'Money that left, and is no customer''s.'
        where status = 'unmatched' and is_tried and not needs_attention"
    );
    Ok(update.execute(tx).await?.rows_affected())
}

pub async fn anonymise(tx: &mut Tx, customer: CustomerId) -> Result<()> {
    query!(
        "update bank_entries set text = '', name = null, iban = null, payment_ids = '', fingerprint = null
        where customer_id = $1",
        customer.to_sql()
    )
    .execute(tx)
    .await?;
    Ok(())
}
