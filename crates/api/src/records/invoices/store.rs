//! Finding the invoices that billing works on.

use std::{collections::HashMap, ops::Range};

use super::row::InvoiceRow;
use crate::platform::prelude::*;

macro_rules! select_rows {
    ($filter:literal, $($value:expr),+) => {
        query_as!(
            InvoiceRow,
            r#"select id, number, customer_id, subscription_id, issued_on, currency, prices_include_tax,
                lines, total, status, paid, credited, credited_lines, balance, paid_on, archived, collection,
                charge_on, carried_forward, pending_payment_id, failed_payments, automatic_failures,
                first_failure_on, last_failure, chase_stage, chased_from, debit_on,
                coalesce(written_off, 0) as "written_off!: Money",
                coalesce(unsent_charges, 0) as "unsent_charges!"
            from invoices where "# + $filter,
            $($value),+
        )
    };
}

pub async fn load_row(tx: &mut Tx, id: InvoiceId) -> Result<InvoiceRow> {
    rows(tx, &[id.0]).await?.pop().ok_or_else(Error::not_found)
}

pub async fn rows(tx: &mut Tx, ids: &[Uuid]) -> Result<Vec<InvoiceRow>> {
    Ok(select_rows!("id = any($1) order by id", ids).fetch_all(tx).await?)
}

/// The customers' invoices that are unpaid or have a payment pending, oldest first.
pub async fn unsettled(tx: &mut Tx, customers: &[CustomerId]) -> Result<Vec<InvoiceRow>> {
    let select = select_rows!(
        "customer_id = any($1) and (balance > 0 or pending_payment_id is not null)",
        &customers.to_sql()
    );
    let mut invoices = select.fetch_all(tx).await?;
    invoices.sort_by_key(|invoice| invoice.id);
    Ok(invoices)
}

/// An invoice, and which of its lines are one subscription's.
pub struct BilledLines {
    pub invoice: InvoiceRow,
    pub lines: Range<usize>,
}

/// The subscription's fees that cover `date` or later days. A change of plan has credited those days on
/// every invoice before its own.
pub async fn covering(tx: &mut Tx, subscription: SubscriptionId, date: Date) -> Result<Vec<BilledLines>> {
    let periods = query!(
        r#"select invoice_id as "invoice_id!: InvoiceId", first_line as "first!", line_count as "count!"
        from billed_periods where subscription_id = $1 and period_end > $2 and serial >= (
            select coalesce(max(serial), 0) from invoices where subscription_id = $1 and kind = 'plan_change')
        order by serial, first_line"#,
        subscription.to_sql(),
        date
    )
    .fetch_all(&mut *tx)
    .await?;
    let mut found = Vec::new();
    for period in periods {
        let lines = period.first as usize..(period.first + period.count) as usize;
        found.push(BilledLines { invoice: load_row(tx, period.invoice_id).await?, lines });
    }
    Ok(found)
}

/// Not counting changes of plan.
pub async fn has_billed(tx: &mut Tx, subscription: SubscriptionId) -> Result<bool> {
    Ok(query_scalar!(
        r#"select exists (select from billed_periods where subscription_id = $1 and not is_change)
           as "billed!""#,
        subscription.to_sql()
    )
    .fetch_one(tx)
    .await?)
}

/// The named invoices, and those of the customers that have a payment pending, oldest first.
pub async fn under_attempt(
    tx: &mut Tx,
    customers: &[CustomerId],
    named: &[InvoiceId],
) -> Result<Vec<InvoiceRow>> {
    Ok(select_rows!(
        "id = any($2::uuid[] || array(
            select id from invoices where customer_id = any($1) and pending_payment_id is not null))
        order by id",
        &customers.to_sql(),
        &named.to_sql()
    )
    .fetch_all(tx)
    .await?)
}

pub async fn exists(tx: &mut Tx, id: InvoiceId) -> Result<bool> {
    Ok(query!("select id from invoices where id = $1", id.to_sql()).fetch_optional(tx).await?.is_some())
}

pub async fn credit_note_exists(tx: &mut Tx, id: CreditNoteId) -> Result<bool> {
    Ok(query!("select id from credit_notes where id = $1", id.to_sql()).fetch_optional(tx).await?.is_some())
}

/// The customer whose lock an invoice needs. With an `owner`, another customer's invoice is not found.
pub async fn customer_of(app: &App, id: InvoiceId, owner: Option<CustomerId>) -> Result<CustomerId> {
    Ok(query_scalar!(
        "select customer_id from invoices where id = $1 and ($2::uuid is null or customer_id = $2)",
        id.to_sql(),
        owner.to_sql()
    )
    .fetch_one(app)
    .await?)
}

pub struct PaidInvoice {
    pub id: InvoiceId,
    pub order_id: Option<OrderId>,
    pub paid: Money,
}

/// Oldest first.
pub async fn with_money(tx: &mut Tx, customer: CustomerId) -> Result<Vec<PaidInvoice>> {
    Ok(query_as!(
        PaidInvoice,
        "select id, order_id, paid from invoices where customer_id = $1 and paid > 0 order by id",
        customer.to_sql()
    )
    .fetch_all(tx)
    .await?)
}

pub async fn of_order(tx: &mut Tx, order: OrderId) -> Result<Option<InvoiceId>> {
    Ok(query_scalar!("select id from invoices where order_id = $1", order.to_sql())
        .fetch_optional(tx)
        .await?)
}

pub async fn numbers(app: &App, ids: &[InvoiceId]) -> Result<HashMap<InvoiceId, String>> {
    let rows =
        query!("select id, number from invoices where id = any($1)", &ids.to_sql()).fetch_all(app).await?;
    Ok(rows.into_iter().map(|row| (row.id, row.number)).collect())
}
