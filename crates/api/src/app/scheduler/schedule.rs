//! Everything that falls due by the business clock, in the order in which it runs on one day.
//!
//! Charging waits for a gateway, for hours on a large billing day, so it runs beside the rest.

use super::retention;
use crate::{
    platform::{
        prelude::*,
        scheduled_task::{self, ScheduledTask, next_date},
        scheduler_lease::SchedulerLease,
    },
    workflows::{
        billing_run::{self, BillSubscriptions, RemindOfTrials},
        checkout::TopUpAutomatically,
        collection::ChargeDueInvoices,
        direct_debit::LapseMandates,
        dunning::{ArchiveInvoices, Chase, MarkOverdue, Remind, ReviewOldDebts, Suspend},
        fulfilment::{CancelUnpaidOrders, ExpireHolds},
        overage::BillOverage,
        plan_change::ApplyScheduledChanges,
    },
};

async fn work<C: ScheduledTask>(app: &'static App, lease: &SchedulerLease) -> Result<()> {
    scheduled_task::work::<C>(app, async |_: &[Result<C::Output>]| lease.progress(app).await).await
}

/// The caller holds the scheduler's lease, as for [`chase`].
pub async fn bill(app: &'static App) -> Result<()> {
    scheduled_task::retry_failures(app, app.moment().await?.today).await?;
    work::<ReviewOldDebts>(app, &SchedulerLease::Scheduler).await?;
    work::<LapseMandates>(app, &SchedulerLease::Scheduler).await?;
    work::<ApplyScheduledChanges>(app, &SchedulerLease::Scheduler).await?;
    billing_run::run(app, async || SchedulerLease::Scheduler.progress(app).await).await?;
    work::<BillOverage>(app, &SchedulerLease::Scheduler).await
}

/// The caller holds the lease for charging.
pub async fn charge(app: &'static App) -> Result<()> {
    work::<TopUpAutomatically>(app, &SchedulerLease::Charging).await?;
    work::<ChargeDueInvoices>(app, &SchedulerLease::Charging).await
}

pub async fn chase(app: &'static App) -> Result<()> {
    work::<Chase<Remind>>(app, &SchedulerLease::Scheduler).await?;
    work::<Chase<MarkOverdue>>(app, &SchedulerLease::Scheduler).await?;
    work::<Chase<Suspend>>(app, &SchedulerLease::Scheduler).await?;
    work::<RemindOfTrials>(app, &SchedulerLease::Scheduler).await?;
    work::<ArchiveInvoices>(app, &SchedulerLease::Scheduler).await?;
    work::<ExpireHolds>(app, &SchedulerLease::Scheduler).await?;
    work::<CancelUnpaidOrders>(app, &SchedulerLease::Scheduler).await
}

async fn next_scheduled(app: &App) -> Result<Option<Date>> {
    let dates = [
        scheduled_task::next_retry(app).await?,
        next_date::<ReviewOldDebts>(app).await?,
        next_date::<LapseMandates>(app).await?,
        next_date::<ApplyScheduledChanges>(app).await?,
        next_date::<RemindOfTrials>(app).await?,
        next_date::<BillSubscriptions>(app).await?,
        next_date::<BillOverage>(app).await?,
        next_date::<Chase<Remind>>(app).await?,
        next_date::<Chase<MarkOverdue>>(app).await?,
        next_date::<Chase<Suspend>>(app).await?,
        next_date::<ArchiveInvoices>(app).await?,
        next_date::<ExpireHolds>(app).await?,
        next_date::<CancelUnpaidOrders>(app).await?,
    ];
    Ok(dates.into_iter().flatten().min())
}

async fn next_charge(app: &App) -> Result<Option<Date>> {
    let dates = [next_date::<TopUpAutomatically>(app).await?, next_date::<ChargeDueInvoices>(app).await?];
    Ok(dates.into_iter().flatten().min())
}

/// The first date on which anything is due.
pub async fn next_due(app: &App) -> Result<Option<Date>> {
    Ok([next_scheduled(app).await?, next_charge(app).await?].into_iter().flatten().min())
}

/// One pass of the scheduler.
pub async fn step(app: &'static App) -> Result<()> {
    let work = async {
        bill(app).await?;
        chase(app).await
    };
    pass(app, &SchedulerLease::Scheduler, next_scheduled(app), work).await
}

/// One pass of the automatic charges.
pub async fn charging_step(app: &'static App) -> Result<()> {
    pass(app, &SchedulerLease::Charging, next_charge(app), charge(app)).await
}

async fn pass(
    app: &App,
    lease: &SchedulerLease,
    next_due: impl Future<Output = Result<Option<Date>>>,
    work: impl Future<Output = Result<()>>,
) -> Result<()> {
    let pass = async {
        let today = app.moment().await?.today;
        if next_due.await?.is_some_and(|date| date <= today) {
            lease.try_with(app, work).await
        } else {
            Ok(Some(()))
        }
    };
    // A node that did not get the lease has seen nothing work, and must not clear another's error.
    let Some(result) = pass.await.transpose() else { return Ok(()) };
    lease.report(app, result.as_ref().err()).await?;
    result
}

pub async fn run_now(app: &'static App, caller: &Caller) -> Result<()> {
    let mut tx = app.begin().await?;
    Audit::new("billing.run", "Ran everything that was due").record(&mut tx, caller);
    tx.commit().await?;
    let retry_and_bill = async {
        scheduled_task::retry_failures(app, Date::MAX).await?;
        bill(app).await
    };
    SchedulerLease::Scheduler.with(app, retry_and_bill).await?;
    SchedulerLease::Charging.with(app, charge(app)).await?;
    SchedulerLease::Scheduler.with(app, chase(app)).await?;
    retention::prune(app).await
}
