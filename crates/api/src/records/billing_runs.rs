//! The record of each billing run, for staff to watch.

use tariffa_dto::{
    common::PageQuery,
    invoices::{BillingRun, RunStatus},
};

use crate::platform::prelude::*;

/// The invoices issued for one subscription, or for a batch.
#[derive(Clone, Copy, Default)]
pub struct Billed {
    pub invoices: i64,
    pub total: Money,
}

pub async fn list(app: &App, query: &PageQuery) -> Result<Page<BillingRun>> {
    let paging = Paging::of(query)?;
    let rows = query_as!(
        BillingRun,
        r#"select id, date, due, processed, failed, invoices, total, started_at, finished_at,
            case when finished_at is not null then 'finished'
                when progressed_at > now() - interval '1 minute' then 'running'
                else 'interrupted' end as "status!: RunStatus"
        from billing_runs where id < $1 order by id desc limit $2"#,
        paging.before,
        paging.limit()
    );
    Ok(paging.page(rows.fetch_all(app).await?, |row| row.id))
}

pub async fn start_run(app: &App, due: i64) -> Result<BillingRunId> {
    let moment = app.moment().await?;
    Ok(query_scalar!(
        "insert into billing_runs (id, date, due, started_at) values ($1, $2, $3, $4) returning id",
        new_id::<Uuid>(),
        moment.today,
        due,
        moment.now.to_sql()
    )
    .fetch_one(app)
    .await?)
}

pub async fn add_progress(
    app: &App,
    id: BillingRunId,
    processed: usize,
    failed: usize,
    billed: Billed,
) -> Result<()> {
    query!(
        "update billing_runs set processed = processed + $2, failed = failed + $3, invoices = invoices + $4,
            total = total + $5, progressed_at = now() where id = $1",
        id.to_sql(),
        processed as i64,
        failed as i64,
        billed.invoices,
        billed.total.to_sql()
    )
    .execute(app)
    .await?;
    Ok(())
}

pub async fn finish_run(app: &App, id: BillingRunId) -> Result<()> {
    let now = app.moment().await?.now;
    query!("update billing_runs set finished_at = $2 where id = $1", id.to_sql(), now.to_sql())
        .execute(app)
        .await?;
    Ok(())
}
