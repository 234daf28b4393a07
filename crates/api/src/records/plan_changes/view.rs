//! Changes of plan as the API shows them.

use sqlx::{PgConnection, QueryBuilder};
use tariffa_dto::{
    common::PageQuery,
    plan_changes::{ChangeStatus, PlanChange},
};

use super::{row::ChangeRow, store};
use crate::{
    platform::prelude::*,
    records::{agreements, payments, wallets},
};

/// They must all be one customer's.
async fn by_ids(app: &App, moment: &Moment, db: &mut PgConnection, ids: &[Uuid]) -> Result<Vec<PlanChange>> {
    let rows = store::rows(&mut *db, ids).await?;
    let agreements = agreements::load(app, &mut *db, rows.iter().map(|row| row.agreement_id)).await?;
    let Some(customer) = rows.first().map(|row| row.customer_id) else { return Ok(Vec::new()) };
    let credit = wallets::free_credit(&mut *db, customer).await?;
    let attempts = payments::rows(db, &column(rows.iter().filter_map(|row| row.payment_id), |id| id)).await?;
    let present = |row: ChangeRow| {
        let agreed = agreements.get(row.agreement_id)?;
        Ok(PlanChange {
            id: row.id,
            subscription_id: row.subscription_id,
            customer_id: row.customer_id,
            status: row.status,
            package_id: agreed.package_id,
            package_name: agreed.package_name.clone(),
            term_id: agreed.term_id,
            months: agreed.months,
            monthly_fee: agreed.monthly_fee,
            term_fee: agreed.term_fee,
            billing: agreed.billing,
            options: agreed.options.clone(),
            quantity: agreed.quantity,
            effective_on: row.effective_on,
            credit: row.credit,
            charge: row.charge,
            due_now: row.due_now(),
            by_staff: row.by_staff,
            is_price_move: row.is_price_move,
            pending_payment: payments::pending_among(&attempts, row.payment_id),
            bank_transfer: (row.status == ChangeStatus::Waiting)
                .then(|| payments::transfer_for(moment, row.id.0, row.due_now() - credit)),
            failure: row.failure,
            invoice_id: row.invoice_id,
            created_at: row.created_at,
        })
    };
    rows.into_iter().map(present).collect()
}

pub async fn get(app: &App, id: PlanChangeId) -> Result<PlanChange> {
    let moment = app.moment().await?;
    by_ids(app, &moment, &mut *app.pool.acquire().await?, &[id.0]).await?.pop().ok_or_else(Error::not_found)
}

pub async fn list(
    app: &App,
    customer: CustomerId,
    subscription: Option<SubscriptionId>,
    query: &PageQuery,
) -> Result<Page<PlanChange>> {
    let moment = app.moment().await?;
    QueryBuilder::new("select id from plan_changes where true")
        .and("customer_id = ", Some(customer))
        .and("subscription_id = ", subscription)
        .page(&app.pool, query, async |db, ids| by_ids(app, &moment, db, ids).await)
        .await
}
