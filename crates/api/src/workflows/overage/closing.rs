//! Turning the extra use of a period that has ended into one bill.

use std::collections::HashMap;

use tariffa_domain::kinds::SubscriptionStatus;

use super::{
    call_lines,
    rating::OverageRating,
    rebates::Rebate,
    sending::{OutgoingBill, send},
};
use crate::{
    platform::{
        batch::Batch,
        prelude::*,
        scheduled_task::{Due, DueQuery, ScheduledTask, TaskKind, ids_of},
    },
    records::{
        invoices::{InvoiceDraft, InvoiceRow},
        overage_bills,
        subscriptions::{self, SubscriptionState},
        usage::{self, Ceilings},
    },
    workflows::{invoicing::BillingTx, prepaid},
};

pub struct BillOverage;

impl ScheduledTask for BillOverage {
    const KIND: TaskKind = TaskKind::BillOverage;

    async fn due(app: &App, query: DueQuery) -> Result<Vec<Due>> {
        usage::due_subscriptions(app, query).await
    }
}

impl Batch for BillOverage {
    type Input = Due;
    type Output = ();

    const CAPACITY: usize = 200;

    async fn run(app: &'static App, due: &[Due]) -> Result<Vec<()>> {
        let (moment, mut ids) = (app.moment().await?, ids_of(due));
        if moment.installation.combine_invoices {
            ids.extend(
                subscriptions::due_today(app, &column(due, |due| due.customer_id), moment.today).await?,
            );
        }
        let mut billing = BillingTx::open_with(app, due.iter().map(|due| due.customer_id), &ids).await?;
        let mut running = subscriptions::lock(&mut billing.tx, &ids).await?;
        rate_due(&mut billing, &mut running).await?.invoice_with(&mut billing, Vec::new()).await?;
        // Late use can reach a cheaper tier, and so put money back into a balance that was wound up.
        for ended in running.iter_mut().filter(|it| it.row.status == SubscriptionStatus::Ended) {
            prepaid::return_balance(&mut billing, ended).await?;
        }
        billing.commit().await?;
        Ok(vec![(); due.len()])
    }
}

/// Use that has been rated, and needs no approval.
#[derive(Default)]
pub struct RatedUse {
    bills: Vec<OutgoingBill>,
    rebates: Vec<Rebate>,
}

impl RatedUse {
    /// Issues its invoices together with `others`, and returns them all.
    pub async fn invoice_with(
        mut self,
        billing: &mut BillingTx,
        others: Vec<InvoiceDraft>,
    ) -> Result<Vec<InvoiceRow>> {
        let invoices = send(billing, &mut self.bills, others, None).await?;
        for rebate in self.rebates {
            rebate.give(billing).await?;
        }
        Ok(invoices)
    }
}

/// Rates what is due today for these locked subscriptions, and saves the bills that wait for approval.
pub async fn rate_due(billing: &mut BillingTx, subscriptions: &mut [SubscriptionState]) -> Result<RatedUse> {
    let ids = column(subscriptions.iter(), |subscription| subscription.row.id.0);
    let ceilings = Ceilings::load(&mut billing.tx, &ids).await?;
    let mut earlier = overage_bills::earlier_bills(&mut billing.tx, &ids).await?;
    let mut counters = HashMap::<_, Vec<_>>::new();
    for counter in usage::due_for_rating(&mut billing.tx, &ids).await? {
        counters.entry(counter.subscription_id).or_default().push(counter);
    }
    let mut rated = RatedUse::default();
    for subscription in subscriptions {
        let (id, account) = (subscription.row.id, billing.account(subscription.row.customer_id)?);
        let mut rating = OverageRating {
            subscription,
            ceilings: &ceilings,
            counters: counters.entry(id).or_default(),
            earlier: earlier.entry(id).or_default(),
            balance: subscription.row.balance,
            rebates: Vec::new(),
        };
        let bills = rating.bills(&billing.tx, &account.name);
        // Use that arrives after an erasure is counted, but there is nobody to bill.
        if account.erased {
            continue;
        }
        let OverageRating { balance, rebates, .. } = rating;
        rated.rebates.extend(rebates);
        if std::mem::replace(&mut subscription.row.balance, balance) != balance {
            usage::save_balance(&mut billing.tx, id, balance);
        }
        for mut bill in bills {
            call_lines::add_groups(&mut billing.tx, &mut bill, &earlier[&id]).await?;
            if account.requires_overage_approval {
                overage_bills::save(&mut billing.tx, &bill);
            } else {
                rated.bills.push(OutgoingBill::new(&billing.tx, bill, subscription));
            }
        }
    }
    usage::save_ratings(&mut billing.tx, &counters.into_values().flatten().collect::<Vec<_>>()).await?;
    Ok(rated)
}

/// Bills what is due for one subscription. After a failure here, the scheduler finds it.
pub async fn close_now(app: &'static App, id: SubscriptionId, customer_id: CustomerId, today: Date) {
    if let Err(error) = BillOverage::run(app, &[Due { id: id.0, customer_id, since: today }]).await {
        tracing::warn!(%error, "extra use is left to the scheduler");
    }
}
