//! Payments as the API shows them.

use sqlx::QueryBuilder;
use tariffa_dto::payments::{Payment, PaymentQuery};

use crate::platform::prelude::*;

async fn by_ids(db: impl PgExecutor<'_>, ids: &[Uuid]) -> Result<Vec<Payment>> {
    Ok(query_as!(
        Payment,
        r#"select id, customer_id, kind, status, channel, amount, refunded, automatic, order_id, invoice_id,
            refund_of, reversal_of, gateway_reference, checkout_url, failure, note, needs_attention,
            created_at, settled_at, coalesce(reversed, 0) as "reversed!: Money",
            (select username from customers c where c.id = p.customer_id) as "username!",
            (select reference from orders o where o.id = p.order_id) as order_reference,
            (select number from invoices i where i.id = p.invoice_id) as invoice_number
        from payments p where id = any($1) order by id desc"#,
        ids
    )
    .fetch_all(db)
    .await?)
}

pub async fn get(app: &App, id: PaymentId) -> Result<Payment> {
    by_ids(app, &[id.0]).await?.pop().ok_or_else(Error::not_found)
}

pub async fn list(app: &App, query: &PaymentQuery) -> Result<Page<Payment>> {
    let mut select = QueryBuilder::new("select id from payments where true")
        .and("customer_id = ", query.customer_id)
        .and("status = ", query.status)
        .and("order_id = ", query.order_id)
        .and("invoice_id = ", query.invoice_id);
    if let Some(order) = query.order_id {
        // Only the customer has an index.
        select
            .push(" and customer_id = (select customer_id from orders where id = ")
            .push_bind(order)
            .push(")");
    }
    select.page(&app.pool, query, async |db, ids| by_ids(db, ids).await).await
}
