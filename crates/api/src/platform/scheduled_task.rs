//! Work that falls due on a date of the business clock, done in batches with flat memory.

use futures_util::{StreamExt, stream};
use serde::Deserialize;
use tariffa_domain::{
    calendar::{Span, add_days},
    ids::CustomerId,
};
use time::Date;
use uuid::Uuid;

use super::{
    app::App,
    batch::{Batch, run_isolating},
    clock::Moment,
    db::{Sql, sql},
    error::{Error, Result},
    installation::Installation,
};

#[derive(Clone, PartialEq, Deserialize)]
pub struct Due {
    pub id: Uuid,
    pub customer_id: CustomerId,
}

pub fn ids_of(due: &[Due]) -> Vec<Uuid> {
    due.iter().map(|due| due.id).collect()
}

/// Another node may have done an item since it was picked, so a run checks each again under its lock.
pub trait ScheduledTask: Batch<Input = Due> {
    /// What could not be done, as staff read it: "bill a subscription".
    const NAME: &'static str;

    /// Selects the `id`, `customer_id` and `since` date of every record that awaits this chore.
    const PENDING: &'static str;

    /// Batches under way at once.
    const LANES: usize = 1;

    /// How long after `since` a record falls due; on that day itself unless given. `None` switches
    /// the chore off.
    fn wait(_installation: &Installation) -> Option<Span> {
        Some(Span::Days(0))
    }
}

fn pending<C: ScheduledTask>(select: &'static str) -> Sql {
    sql(select).push("from (").push(C::PENDING).push_bind(
        ") p where not exists (select from setbacks where chore = $? and subject_id = p.id)",
        C::NAME,
    )
}

fn due<C: ScheduledTask>(select: &'static str, moment: &Moment) -> Sql {
    let latest = C::wait(&moment.installation).map(|wait| wait.latest_start(moment.today));
    pending::<C>(select).push_bind("and since <= $?", latest)
}

pub async fn next_date<C: ScheduledTask>(app: &App) -> Result<Option<Date>> {
    let Some(wait) = C::wait(&*app.installation().await?) else { return Ok(None) };
    let since = pending::<C>("select since").push("order by since limit 1").values(app).await?.pop();
    Ok(since.map(|since| wait.after(since)))
}

pub async fn count_due<C: ScheduledTask>(app: &App) -> Result<i64> {
    due::<C>("select count(*)", &app.moment().await?).value(app).await
}

/// Does everything that is due, and shows each batch's results to `progress`. A record that fails
/// is set aside until tomorrow, and stops no other.
pub async fn work<C: ScheduledTask>(
    app: &'static App,
    mut progress: impl AsyncFnMut(&[Result<C::Output>]) -> Result<()>,
) -> Result<()> {
    // Several batches for each lane, so that the lanes fall into step behind each other.
    let picked = if C::LANES == 1 { C::CAPACITY } else { C::CAPACITY * C::LANES * 4 };
    let mut previous = Vec::new();
    loop {
        let moment = app.moment().await?;
        let mut batch: Vec<Due> = due::<C>("select id, customer_id", &moment)
            .push_bind("order by since limit $?", picked as i64)
            .all(app)
            .await?;
        batch.sort_by_key(|due| due.id);
        batch.dedup();
        if batch.is_empty() {
            return Ok(());
        }
        let results = if batch == previous {
            batch.iter().map(|_| Err(Error::internal("it is still due after it was done"))).collect()
        } else {
            let lanes = stream::iter(batch.chunks(C::CAPACITY)).map(|part| run_isolating::<C>(app, part));
            lanes.buffered(C::LANES).concat().await
        };
        for (due, result) in batch.iter().zip(&results) {
            match result {
                Err(error) if error.is_outage() => return Err(error.clone()),
                Err(error) => record_failure(app, C::NAME, due, error, moment.today).await?,
                Ok(_) => {}
            }
        }
        progress(&results).await?;
        previous = batch;
    }
}

async fn record_failure(app: &App, task: &'static str, due: &Due, error: &Error, today: Date) -> Result<()> {
    tracing::error!(task, subject = %due.id, %error, "scheduled work failed");
    sql("insert into setbacks values ($1, $2, $3, $4, $5) on conflict do nothing")
        .bind(task)
        .bind(due.id)
        .bind(due.customer_id)
        .bind(error.to_string())
        .bind(add_days(today, 1))
        .run(app)
        .await
        .map(drop)
}

pub async fn next_retry(app: &App) -> Result<Option<Date>> {
    sql("select min(retry_on) from setbacks").value(app).await
}

/// Lets the records that were set aside until `date` or earlier be tried again.
pub async fn retry_failures(app: &App, date: Date) -> Result<()> {
    sql("delete from setbacks where retry_on <= $1").bind(date).run(app).await.map(drop)
}
