//! Top-ups and balances as the API shows them.

use sqlx::{PgConnection, QueryBuilder};
use tariffa_dto::{
    common::PageQuery,
    prepaid::{Balance, TopUp, TopUpStatus},
};

use super::{automatic, store};
use crate::{
    platform::prelude::*,
    records::{payments, subscriptions, wallets},
};

/// They must all be one customer's.
async fn by_ids(moment: &Moment, db: &mut PgConnection, ids: &[Uuid]) -> Result<Vec<TopUp>> {
    let rows = store::rows(&mut *db, ids).await?;
    let Some(customer) = rows.first().map(|row| row.customer_id) else { return Ok(Vec::new()) };
    let credit = wallets::free_credit(&mut *db, customer).await?;
    let attempts = payments::rows(db, &column(rows.iter().filter_map(|row| row.payment_id), |id| id)).await?;
    Ok(column(rows, |row| TopUp {
        id: row.id,
        subscription_id: row.subscription_id,
        customer_id: row.customer_id,
        status: row.status,
        amount: row.amount,
        total: row.total,
        returned: row.returned,
        automatic: row.automatic,
        failure: row.failure,
        pending_payment: payments::pending_among(&attempts, row.payment_id),
        bank_transfer: (row.status == TopUpStatus::Waiting)
            .then(|| payments::transfer_for(moment, row.id.0, row.total - credit)),
        invoice_id: row.invoice_id,
        created_at: row.created_at,
    }))
}

pub async fn get(app: &App, id: TopUpId) -> Result<TopUp> {
    let moment = app.moment().await?;
    by_ids(&moment, &mut *app.pool.acquire().await?, &[id.0]).await?.pop().ok_or_else(Error::not_found)
}

pub async fn list(
    app: &App,
    customer: CustomerId,
    subscription: Option<SubscriptionId>,
    query: &PageQuery,
) -> Result<Page<TopUp>> {
    let moment = app.moment().await?;
    QueryBuilder::new("select id from top_ups where true")
        .and("customer_id = ", Some(customer))
        .and("subscription_id = ", subscription)
        .page(&app.pool, query, async |db, ids| by_ids(&moment, db, ids).await)
        .await
}

/// With an `owner`, another customer's subscription is not found.
pub async fn balance(app: &App, id: SubscriptionId, owner: Option<CustomerId>) -> Result<Balance> {
    let row = subscriptions::read(app, id, owner).await?.row;
    let auto_top_up = automatic::standing_order(app, id).await?;
    Ok(Balance { balance: row.balance, low_below: row.low_balance, auto_top_up })
}
