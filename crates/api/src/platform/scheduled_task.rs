//! Work that falls due on a date of the business clock, done in batches with flat memory.

use futures_util::{StreamExt, stream};
use sqlx::{query, query_scalar};
use tariffa_domain::{
    ToSql,
    calendar::{Span, add_days},
    ids::CustomerId,
    wire_enum,
};
use time::Date;
use uuid::Uuid;

use super::{
    app::App,
    batch::{Batch, run_isolating},
    error::{Error, Result},
    installation::Installation,
};

wire_enum!(
    /// The stored names are permanent.
    TaskKind {
    ReviewOldDebts = "review a customer's debts" "Could not review a customer's debts",
    BillSubscription = "bill a subscription" "Could not bill a subscription",
    BillOverage = "bill a subscription's extra use" "Could not bill a subscription's extra use",
    ChargeInvoice = "charge an invoice" "Could not charge an invoice",
    Remind = "remind a customer of an invoice" "Could not remind a customer of an invoice",
    MarkOverdue = "mark an invoice overdue" "Could not mark an invoice overdue",
    Suspend = "suspend a customer for an invoice" "Could not suspend a customer for an invoice",
    ArchiveInvoice = "archive an invoice" "Could not archive an invoice",
    ExpireHold = "release an unpaid order's hold" "Could not release an unpaid order's hold",
    CancelUnpaidOrder = "cancel an unpaid order" "Could not cancel an unpaid order",
    ApplyPlanChange = "change a plan" "Could not make a scheduled change of plan",
    RemindOfTrial = "remind a customer of a trial's end" "Could not remind a customer of a trial's end",
    TopUp = "top up a balance" "Could not top up a balance",
    LapseMandate = "let a mandate lapse" "Could not let a mandate lapse",
});

/// A record that awaits a task.
#[derive(Clone, PartialEq)]
pub struct Due {
    pub id: Uuid,
    pub customer_id: CustomerId,
    pub since: Date,
}

/// Asks for the first `limit` records that have awaited `task` since `until` or earlier, oldest first,
/// and without those in the `task_failures` view.
#[derive(Clone, Copy)]
pub struct DueQuery {
    pub task: TaskKind,
    pub until: Date,
    pub limit: i64,
}

pub fn ids_of(due: &[Due]) -> Vec<Uuid> {
    due.iter().map(|due| due.id).collect()
}

/// Another node may have done an item since it was picked, so a run checks each again under its lock.
pub trait ScheduledTask: Batch<Input = Due> {
    const KIND: TaskKind;
    /// Batches under way at once.
    const LANES: usize = 1;

    fn due(app: &App, query: DueQuery) -> impl Future<Output = Result<Vec<Due>>>;

    /// How long after `since` a record falls due; on that day itself unless given. `None` switches
    /// the task off.
    fn wait(_installation: &Installation) -> Option<Span> {
        Some(Span::Days(0))
    }
}

pub async fn next_date<T: ScheduledTask>(app: &App) -> Result<Option<Date>> {
    let Some(wait) = T::wait(&*app.installation().await?) else { return Ok(None) };
    let first = T::due(app, DueQuery { task: T::KIND, until: Date::MAX, limit: 1 }).await?.pop();
    Ok(first.map(|first| wait.after(first.since)))
}

/// Does everything that is due, and shows each batch's results to `progress`. A record that fails
/// is set aside until tomorrow, and stops no other.
pub async fn work<T: ScheduledTask>(
    app: &'static App,
    mut progress: impl AsyncFnMut(&[Result<T::Output>]) -> Result<()>,
) -> Result<()> {
    // Several batches for each lane, so that the lanes fall into step behind each other.
    let limit = if T::LANES == 1 { T::CAPACITY } else { T::CAPACITY * T::LANES * 4 } as i64;
    let mut previous = Vec::new();
    loop {
        let moment = app.moment().await?;
        let Some(wait) = T::wait(&moment.installation) else { return Ok(()) };
        let until = wait.latest_start(moment.today);
        let mut batch = T::due(app, DueQuery { task: T::KIND, until, limit }).await?;
        batch.sort_by_key(|due| due.id);
        batch.dedup_by_key(|due| due.id);
        if batch.is_empty() {
            return Ok(());
        }
        let results = if ids_of(&batch) == previous {
            batch.iter().map(|_| Err(Error::internal("it is still due after it was done"))).collect()
        } else {
            let lanes = stream::iter(batch.chunks(T::CAPACITY)).map(|part| run_isolating::<T>(app, part));
            lanes.buffered(T::LANES).concat().await
        };
        for (due, result) in batch.iter().zip(&results) {
            match result {
                Err(error) if error.is_outage() => return Err(error.clone()),
                Err(error) => record_failure(app, T::KIND, due, error, moment.today).await?,
                Ok(_) => {}
            }
        }
        progress(&results).await?;
        previous = ids_of(&batch);
    }
}

async fn record_failure(app: &App, task: TaskKind, due: &Due, error: &Error, today: Date) -> Result<()> {
    tracing::error!(chore = %task, subject = %due.id, %error, "scheduled work failed");
    query!(
        "insert into task_failures (task, subject_id, customer_id, cause, retry_on)
        values ($1, $2, $3, $4, $5) on conflict do nothing",
        task.to_sql(),
        due.id,
        due.customer_id.to_sql(),
        error.to_string(),
        add_days(today, 1)
    )
    .execute(&app.pool)
    .await?;
    Ok(())
}

pub async fn next_retry(app: &App) -> Result<Option<Date>> {
    Ok(query_scalar!("select min(retry_on) from task_failures").fetch_one(&app.pool).await?)
}

/// Lets the records that were set aside until `date` or earlier be tried again.
pub async fn retry_failures(app: &App, date: Date) -> Result<()> {
    query!("delete from task_failures where retry_on <= $1", date).execute(&app.pool).await?;
    Ok(())
}
