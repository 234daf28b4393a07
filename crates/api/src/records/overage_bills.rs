//! The bills for use beyond an allowance.

use std::collections::HashMap;

use sqlx::{QueryBuilder, types::Json};
use tariffa_domain::approval::BillStatus;
use tariffa_dto::overage::{Decision, OverageBill, OverageBillQuery, OverageLine};

use crate::platform::prelude::*;

async fn by_ids(db: impl PgExecutor<'_>, ids: &[Uuid]) -> Result<Vec<OverageBill>> {
    let rows = query!(
        r#"select id, customer_id, subscription_id, status, period_start, period_end, amount, lines,
            decisions, invoice_id, created_at,
            (select name from customers c where c.id = b.customer_id) as "customer_name!",
            (select terms ->> 'package_name' from agreements
                where id = agreement_on(b.subscription_id, b.period_start)) as "package_name!"
        from overage_bills b where id = any($1) order by id desc"#,
        ids
    )
    .fetch_all(db)
    .await?;
    Ok(column(rows, |row| OverageBill {
        id: row.id,
        customer_id: row.customer_id,
        customer_name: row.customer_name,
        subscription_id: row.subscription_id,
        package_name: row.package_name,
        status: row.status,
        period_start: row.period_start,
        period_end: row.period_end,
        amount: row.amount,
        lines: row.lines.0,
        decisions: row.decisions.0,
        invoice_id: row.invoice_id,
        created_at: row.created_at,
    }))
}

pub async fn get(db: impl PgExecutor<'_>, id: OverageBillId) -> Result<OverageBill> {
    by_ids(db, &[id.0]).await?.pop().ok_or_else(Error::not_found)
}

pub async fn list(app: &App, statuses: &[BillStatus], query: &OverageBillQuery) -> Result<Page<OverageBill>> {
    let mut select = QueryBuilder::new("select id from overage_bills where status = any(");
    select.push_bind(statuses).push(")");
    select
        .and("customer_id = ", query.customer_id)
        .page(&app.pool, query, async |db, ids| by_ids(db, ids).await)
        .await
}

pub struct EarlierBill {
    pub id: OverageBillId,
    pub period_end: Date,
    pub lines: Vec<OverageLine>,
}

pub async fn earlier_bills(
    tx: &mut Tx,
    subscriptions: &[Uuid],
) -> Result<HashMap<SubscriptionId, Vec<EarlierBill>>> {
    let select = query!(
        "select id, subscription_id, period_end, lines from overage_bills where subscription_id = any($1)",
        subscriptions
    );
    let mut bills = HashMap::<_, Vec<_>>::new();
    for row in select.fetch_all(tx).await? {
        let bill = EarlierBill { id: row.id, period_end: row.period_end, lines: row.lines.0 };
        bills.entry(row.subscription_id).or_default().push(bill);
    }
    Ok(bills)
}

struct BillRow {
    bill: OverageBill,
    lines: Json<Vec<OverageLine>>,
    decisions: Json<Vec<Decision>>,
}

batched! {
    BillRow;
    "insert into overage_bills (id, customer_id, subscription_id, status, period_start, period_end, amount,
        lines, decisions, invoice_id, created_at)
    select * from unnest($1::uuid[], $2::uuid[], $3::uuid[], $4::text[], $5::date[], $6::date[],
        $7::numeric[], $8::jsonb[], $9::jsonb[], $10::uuid[], $11::timestamptz[])
    on conflict (id) do update set status = excluded.status, decisions = excluded.decisions,
        invoice_id = excluded.invoice_id, amount = excluded.amount, lines = excluded.lines";
    bill.id, bill.customer_id, bill.subscription_id, bill.status, bill.period_start, bill.period_end,
    bill.amount, lines, decisions, bill.invoice_id, bill.created_at
}

pub fn save(tx: &mut Tx, bill: &OverageBill) {
    tx.write(BillRow {
        lines: Json(bill.lines.clone()),
        decisions: Json(bill.decisions.clone()),
        bill: bill.clone(),
    });
}
