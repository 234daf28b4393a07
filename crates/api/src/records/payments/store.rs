//! Finding the payments that settlement works on.

use super::row::PaymentRow;
use crate::{
    platform::{auth::is_visible, prelude::*},
    records::pseudonym::Pseudonym,
};

/// A statement with a row's columns between `$before` and `$after`.
macro_rules! with_columns {
    ($before:literal, $after:literal, $($value:expr),+) => {
        query_as!(
            PaymentRow,
            $before + r#" id, customer_id, kind, status, channel, method, amount, refunded, automatic,
                order_id, invoice_id, refund_of, reversal_of, gateway_reference, checkout_url, failure, note,
                needs_attention, checks, check_at, created_at, settled_at,
                coalesce(reversed, 0) as "reversed!: Money", coalesce(surplus, 0) as "surplus!: Money",
                coalesce(uncovered, 0) as "uncovered!: Money" "# + $after,
            $($value),+
        )
    };
}

/// With an `owner`, another customer's payment is not found.
pub async fn load_row(
    db: impl PgExecutor<'_>,
    id: PaymentId,
    owner: Option<CustomerId>,
) -> Result<PaymentRow> {
    rows(db, &[id])
        .await?
        .pop()
        .filter(|payment| is_visible(payment.customer_id, owner))
        .ok_or_else(Error::not_found)
}

pub async fn rows(db: impl PgExecutor<'_>, ids: &[PaymentId]) -> Result<Vec<PaymentRow>> {
    Ok(with_columns!("select", "from payments where id = any($1)", &ids.to_sql()).fetch_all(db).await?)
}

pub async fn exists(tx: &mut Tx, id: PaymentId) -> Result<bool> {
    Ok(query!("select id from payments where id = $1", id.to_sql()).fetch_optional(tx).await?.is_some())
}

/// Claims attempts whose gateway is due to be asked, so that no other node asks for a minute.
pub async fn claim_checks(app: &App, most: usize) -> Result<Vec<PaymentRow>> {
    Ok(with_columns!(
        "update payments set check_at = now() + interval '1 minute' where id = any(array(
            select id from payments where check_at <= now()
            order by check_at limit $1 for no key update skip locked))
        returning",
        "",
        most as i64
    )
    .fetch_all(app)
    .await?)
}

/// Pending attempts at gateways, in id order, from after `after`.
pub async fn pending_after(app: &App, after: Uuid, most: usize) -> Result<Vec<PaymentRow>> {
    Ok(with_columns!(
        "select",
        "from payments where status = 'pending' and channel <> 'direct_debit' and id > $1 order by id
        limit $2",
        after,
        most as i64
    )
    .fetch_all(app)
    .await?)
}

/// Records the gateway's id for an attempt, unless one is recorded already, and returns the one that stands.
pub async fn attach_reference(db: impl PgExecutor<'_>, id: PaymentId, reference: &str) -> Result<String> {
    Ok(query_scalar!(
        r#"update payments set gateway_reference = coalesce(gateway_reference, $2) where id = $1
        returning gateway_reference as "reference!""#,
        id.to_sql(),
        reference
    )
    .fetch_one(db)
    .await?)
}

/// A customer's charges that succeeded, oldest first.
pub async fn receipts(tx: &mut Tx, customer: CustomerId) -> Result<Vec<PaymentRow>> {
    Ok(with_columns!(
        "select",
        "from payments where customer_id = $1 and kind = 'charge' and status = 'succeeded' order by id",
        customer.to_sql()
    )
    .fetch_all(tx)
    .await?)
}

/// The refunds and reversals of a charge, oldest first.
pub async fn returns_of(tx: &mut Tx, charge: &PaymentRow) -> Result<Vec<PaymentRow>> {
    Ok(with_columns!(
        "select",
        "from payments where customer_id = $1 and $2 in (refund_of, reversal_of) order by id",
        charge.customer_id.to_sql(),
        charge.id.to_sql()
    )
    .fetch_all(tx)
    .await?)
}

pub async fn anonymise(tx: &mut Tx, customer: &Pseudonym) -> Result<()> {
    query!("update payments set note = null, method = null where customer_id = $1", customer.id.to_sql())
        .execute(tx)
        .await?;
    Ok(())
}
