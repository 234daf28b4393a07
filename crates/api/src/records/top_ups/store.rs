//! The table of top-ups.

use tariffa_dto::prepaid::TopUpStatus;

use crate::{platform::prelude::*, records::payments};

pub struct TopUpRow {
    pub id: TopUpId,
    pub subscription_id: SubscriptionId,
    pub customer_id: CustomerId,
    pub status: TopUpStatus,
    pub amount: Money,
    pub total: Money,
    pub returned: Money,
    pub automatic: bool,
    pub failure: Option<String>,
    pub payment_id: Option<PaymentId>,
    pub invoice_id: Option<InvoiceId>,
    pub created_at: Timestamp,
}

impl TopUpRow {
    pub async fn save(&self, tx: &mut Tx) -> Result<()> {
        query!(
            "insert into top_ups (id, subscription_id, customer_id, amount, automatic, created_at, status,
                total, returned, failure, payment_id, invoice_id, reference)
            values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13) on conflict (id) do update
            set status = $7, total = $8, returned = $9, failure = $10, payment_id = $11, invoice_id = $12",
            self.id.to_sql(),
            self.subscription_id.to_sql(),
            self.customer_id.to_sql(),
            self.amount.to_sql(),
            self.automatic,
            self.created_at.to_sql(),
            self.status.to_sql(),
            self.total.to_sql(),
            self.returned.to_sql(),
            self.failure,
            self.payment_id.to_sql(),
            self.invoice_id.to_sql(),
            payments::reference_for(self.id.0)
        )
        .execute(tx)
        .await?;
        Ok(())
    }
}

macro_rules! select_rows {
    ($filter:literal, $($value:expr),+) => {
        query_as!(
            TopUpRow,
            "select id, subscription_id, customer_id, status, amount, total, returned, automatic, failure,
                payment_id, invoice_id, created_at
            from top_ups where " + $filter,
            $($value),+
        )
    };
}

/// Newest first.
pub async fn rows(db: impl PgExecutor<'_>, ids: &[Uuid]) -> Result<Vec<TopUpRow>> {
    Ok(select_rows!("id = any($1) order by id desc", ids).fetch_all(db).await?)
}

pub async fn awaiting(tx: &mut Tx, payments: &[PaymentId]) -> Result<Vec<TopUpRow>> {
    Ok(select_rows!("payment_id = any($1) and status = 'pending'", &payments.to_sql()).fetch_all(tx).await?)
}

/// Those that wait for a transfer, oldest first.
pub async fn waiting(tx: &mut Tx, customer: CustomerId) -> Result<Vec<TopUpRow>> {
    Ok(select_rows!("customer_id = $1 and status = 'waiting' order by id", customer.to_sql())
        .fetch_all(tx)
        .await?)
}

pub async fn cancel_waiting(tx: &mut Tx, subscriptions: &[Uuid]) -> Result<()> {
    query!(
        "update top_ups set status = 'cancelled' where subscription_id = any($1) and status = 'waiting'",
        subscriptions
    )
    .execute(tx)
    .await?;
    Ok(())
}

/// Those that are paid and not returned in full, newest first.
pub async fn returnable(tx: &mut Tx, subscription: SubscriptionId) -> Result<Vec<TopUpRow>> {
    let select = select_rows!(
        "subscription_id = $1 and status = 'paid' and returned < amount order by id desc",
        subscription.to_sql()
    );
    Ok(select.fetch_all(tx).await?)
}

pub async fn of_invoice(db: impl PgExecutor<'_>, invoice: InvoiceId) -> Result<Option<TopUpRow>> {
    Ok(select_rows!("invoice_id = $1", invoice.to_sql()).fetch_optional(db).await?)
}

/// The automatic ones since then that took money or still may, and any that is under way.
pub async fn automatic_since(
    tx: &mut Tx,
    subscription: SubscriptionId,
    since: Timestamp,
) -> Result<Vec<TopUpRow>> {
    let select = select_rows!(
        "subscription_id = $1 and automatic and (status = 'pending' or status = 'paid' and created_at >= $2)",
        subscription.to_sql(),
        since.to_sql()
    );
    Ok(select.fetch_all(tx).await?)
}

/// What the balance would be had nothing been drawn: top-ups less returns, and any shortfall that was billed.
pub async fn funds(db: impl PgExecutor<'_>, subscription: SubscriptionId) -> Result<Money> {
    Ok(query_scalar!(
        r#"select (select coalesce(sum(amount - returned), 0) from top_ups
                where subscription_id = $1 and status = 'paid')
            + (select coalesce(sum((line ->> 'amount')::numeric - (line ->> 'rebated')::numeric), 0)
                from overage_bills, jsonb_array_elements(lines) line
                where subscription_id = $1 and line ->> 'prepaid' is not null) as "funds!: Money""#,
        subscription.to_sql()
    )
    .fetch_one(db)
    .await?)
}
