//! Which payments a matched entry stands for.

use std::collections::HashSet;

use crate::platform::prelude::*;

pub struct Link {
    pub entry_id: BankEntryId,
    pub payment_id: PaymentId,
    pub is_outgoing: bool,
    /// False where the payment had been settled before, so that undoing the match leaves it standing.
    pub is_booked_by_entry: bool,
    /// What it paid of a write-off.
    pub recovered: Money,
}

batched! {
    Link;
    "insert into bank_entry_payments (entry_id, payment_id, is_outgoing, is_booked_by_entry, recovered)
    select * from unnest($1::uuid[], $2::uuid[], $3::boolean[], $4::boolean[], $5::numeric[])";
    entry_id, payment_id, is_outgoing, is_booked_by_entry, recovered
}

impl Link {
    pub fn insert(self, tx: &mut Tx) {
        tx.write(self);
    }
}

pub async fn links_of(db: impl PgExecutor<'_>, entry: BankEntryId) -> Result<Vec<Link>> {
    Ok(query_as!(
        Link,
        "select entry_id, payment_id, is_outgoing, is_booked_by_entry, recovered from bank_entry_payments
        where entry_id = $1 order by payment_id desc",
        entry.to_sql()
    )
    .fetch_all(db)
    .await?)
}

pub async fn unlink(tx: &mut Tx, entry: BankEntryId) -> Result<()> {
    query!("delete from bank_entry_payments where entry_id = $1", entry.to_sql()).execute(tx).await?;
    Ok(())
}

/// Those of the payments whose money an entry has brought.
pub async fn linked(db: impl PgExecutor<'_>, payments: &[PaymentId]) -> Result<HashSet<PaymentId>> {
    let select = query_scalar!(
        "select payment_id from bank_entry_payments where payment_id = any($1) and not is_outgoing",
        &payments.to_sql()
    );
    Ok(select.fetch_all(db).await?.into_iter().collect())
}

/// Whether an entry of money that left stands for any of them.
pub async fn any_outgoing(tx: &mut Tx, payments: &[PaymentId]) -> Result<bool> {
    Ok(query_scalar!(
        r#"select exists (select from bank_entry_payments where payment_id = any($1) and is_outgoing)
        as "any!""#,
        &payments.to_sql()
    )
    .fetch_one(tx)
    .await?)
}

pub struct UnlinkedPayment {
    pub id: PaymentId,
    pub customer_id: CustomerId,
    pub amount: Money,
    pub is_debit: bool,
    /// When its money came, or is to come.
    pub day: Date,
}

/// The customers' transfers that staff recorded by hand, and direct debits, that no entry stands for.
pub async fn unlinked_payments(
    db: impl PgExecutor<'_>,
    customers: &[CustomerId],
) -> Result<Vec<UnlinkedPayment>> {
    Ok(query_as!(
        UnlinkedPayment,
        r#"select id, customer_id, amount, channel = 'direct_debit' as "is_debit!",
            coalesce((select collect_on from debits where payment_id = p.id), created_at::date) as "day!"
        from payments p
        where customer_id = any($1) and kind = 'charge' and channel in ('manual', 'direct_debit')
            and status in ('pending', 'succeeded') and coalesce(reversed, 0) = 0
            and not exists (select from bank_entry_payments where payment_id = p.id and not is_outgoing)
        order by id desc"#,
        &customers.to_sql()
    )
    .fetch_all(db)
    .await?)
}

impl UnlinkedPayment {
    /// Staff record money after it has come, and a debit is credited within days of its date.
    pub fn may_be(&self, booked_on: Date, amount: Money) -> bool {
        let days_later = (self.day - booked_on).whole_days();
        self.amount == amount && days_later >= -7 && (days_later <= 2 || !self.is_debit)
    }
}

/// A refund by transfer that the money which left may be, and that no entry stands for.
pub async fn unlinked_refund(
    db: impl PgExecutor<'_>,
    customer: CustomerId,
    left: Money,
) -> Result<Option<PaymentId>> {
    Ok(query_scalar!(
        "select id from payments p
        where customer_id = $1 and kind = 'refund' and channel in ('manual', 'direct_debit')
            and status = 'succeeded' and amount = -$2::numeric
            and not exists (select from bank_entry_payments where payment_id = p.id)
        order by id limit 1",
        customer.to_sql(),
        left.to_sql()
    )
    .fetch_optional(db)
    .await?)
}
