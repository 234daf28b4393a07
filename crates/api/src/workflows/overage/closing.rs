//! Turning the extra use of a period that has ended into one bill.

use std::collections::{BTreeSet, HashMap};

use tariffa_domain::{
    approval::BillStatus,
    calendar::add_days,
    kinds::SubscriptionStatus,
    rating::{amount_due, unbilled},
};
use tariffa_dto::overage::{OverageBill, OverageLine};

use super::sending::send;
use crate::{
    platform::{
        batch::Batch,
        prelude::*,
        scheduled_task::{Due, DueQuery, ScheduledTask, TaskKind, ids_of},
    },
    records::{
        overage_bills::{self, EarlierBill},
        subscriptions::{self, SubscriptionState},
        usage::{self, Ceilings, Counter, quantities},
    },
    workflows::invoicing::BillingTx,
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
        let ids = ids_of(due);
        let mut billing = BillingTx::open_with(app, due.iter().map(|due| due.customer_id), &ids).await?;
        let running = subscriptions::lock(&mut billing.tx, &ids).await?;
        let ceilings = Ceilings::load(&mut billing.tx, &ids).await?;
        let mut earlier = overage_bills::earlier_bills(&mut billing.tx, &ids).await?;
        let mut counters = HashMap::<_, Vec<_>>::new();
        for counter in usage::due_for_rating(&mut billing.tx, &ids).await? {
            counters.entry(counter.subscription_id).or_default().push(counter);
        }
        let mut at_once = Vec::new();
        for subscription in &running {
            let (id, account) = (subscription.row.id, billing.account(subscription.row.customer_id)?);
            let counters = counters.entry(id).or_default();
            let mut closing = OverageRating {
                subscription,
                ceilings: &ceilings,
                counters,
                earlier: earlier.entry(id).or_default(),
            };
            // Use that arrives after an erasure is counted, but there is nobody to bill.
            for bill in closing.bills(&billing.tx, &account.name).into_iter().filter(|_| !account.erased) {
                if account.requires_overage_approval {
                    overage_bills::save(&mut billing.tx, &bill);
                } else {
                    at_once.push((bill, subscription));
                }
            }
        }
        usage::save_ratings(&mut billing.tx, &counters.into_values().flatten().collect::<Vec<_>>()).await?;
        send(&mut billing, &mut at_once, None).await?;
        billing.commit().await?;
        Ok(vec![(); due.len()])
    }
}

/// Bills what is due for one subscription. After a failure here, the scheduler finds it.
pub async fn close_now(app: &'static App, id: SubscriptionId, customer_id: CustomerId, today: Date) {
    if let Err(error) = BillOverage::run(app, &[Due { id: id.0, customer_id, since: today }]).await {
        tracing::warn!(%error, "extra use is left to the scheduler");
    }
}

/// One subscription's counters that are due, with what decides their price.
struct OverageRating<'a> {
    subscription: &'a SubscriptionState,
    ceilings: &'a Ceilings,
    counters: &'a mut [Counter],
    earlier: &'a mut Vec<EarlierBill>,
}

impl OverageRating<'_> {
    /// One for each date on which some counter fell due, unless it costs nothing.
    fn bills(&mut self, moment: &Moment, customer_name: &str) -> Vec<OverageBill> {
        let (subscription, mut bills) = (self.subscription, Vec::new());
        while let Some(due_on) =
            self.counters.iter().filter_map(|it| it.due_on).min().filter(|date| *date <= moment.today)
        {
            let is_billed = |end: &Date| self.earlier.iter().any(|bill| bill.period_end == *end);
            if is_billed(&due_on) && subscription.row.status != SubscriptionStatus::Ended {
                self.postpone(due_on);
                continue;
            }
            // An ended subscription has no next bill to wait for, so its last takes the next free date.
            let end = (0..).map(|days| add_days(due_on, days)).find(|end| !is_billed(end)).unwrap_or(due_on);
            if let Some(bill) = bill(moment, subscription, customer_name, end, self.rate(moment, due_on)) {
                self.earlier.push(EarlierBill { period_end: bill.period_end, lines: bill.lines.clone() });
                bills.push(bill);
            }
        }
        bills
    }

    /// Use that was counted in the moment when its bill was made goes on the next one.
    fn postpone(&mut self, end: Date) {
        for counter in self.counters.iter_mut().filter(|counter| counter.due_on == Some(end)) {
            counter.due_on = Some(self.subscription.agreements.contract_on(end).month_holding(end).end);
        }
    }

    /// Rates each period that has a counter due on `date`, and marks all of its counters rated.
    fn rate(&mut self, moment: &Moment, date: Date) -> Vec<OverageLine> {
        let due = self.counters.iter().filter(|counter| counter.due_on == Some(date));
        let periods: BTreeSet<_> = due.map(|counter| counter.period_start).collect();
        let lines = periods.iter().flat_map(|start| self.unbilled_lines(moment, *start)).collect();
        for counter in self.counters.iter_mut().filter(|counter| periods.contains(&counter.period_start)) {
            (counter.rated, counter.rated_over_limit, counter.due_on) =
                (counter.used, counter.over_limit, None);
        }
        lines
    }

    /// What the period comes to now, less what its earlier bills had.
    fn unbilled_lines(&self, moment: &Moment, start: Date) -> Vec<OverageLine> {
        let agreements = &self.subscription.agreements;
        let (allowances, currency) = (&agreements.on(start).allowances, moment.installation.currency);
        let period = agreements.usage_period(start);
        if agreements.in_grace(period) {
            return Vec::new();
        }
        let figure = |figure: fn(&Counter) -> Quantity| {
            quantities(
                allowances,
                self.counters.iter().filter(|counter| counter.period_start == start),
                figure,
            )
        };
        let (used, billable, rated) =
            (figure(|counter| counter.used), figure(Counter::billable), figure(Counter::rated_billable));
        let earlier =
            self.earlier.iter().flat_map(|bill| &bill.lines).filter(|line| line.period_start == start);
        let due = self.ceilings.due(&self.subscription.row, start, allowances, &billable, currency);
        let left = (due - earlier.map(|line| line.amount).sum()).max(Money::ZERO);
        let cap = amount_due(allowances, &rated, None, currency) + left;
        let charges = unbilled(allowances, &rated, &billable, Some(cap), currency).into_iter();
        charges
            .map(|charge| OverageLine {
                meter: allowances[charge.index].meter.to_string(),
                period_start: period.start,
                period_end: period.end,
                used: used[charge.index],
                included: allowances[charge.index].included,
                overage_units: charge.units,
                overage_price: allowances[charge.index].overage_price,
                amount: charge.amount,
                capped: charge.capped,
            })
            .collect()
    }
}

fn bill(
    moment: &Moment,
    subscription: &SubscriptionState,
    customer_name: &str,
    end: Date,
    lines: Vec<OverageLine>,
) -> Option<OverageBill> {
    let amount: Money = lines.iter().map(|line| line.amount).sum();
    let last_day = add_days(end, -1).max(subscription.row.starts_on);
    let period_start = subscription.agreements.usage_period(last_day).start;
    amount.is_positive().then(|| OverageBill {
        id: new_id(),
        customer_id: subscription.row.customer_id,
        customer_name: customer_name.to_owned(),
        subscription_id: subscription.row.id,
        package_name: subscription.agreements.on(period_start).package_name.clone(),
        status: BillStatus::Draft,
        period_start,
        period_end: end,
        amount,
        lines,
        decisions: Vec::new(),
        invoice_id: None,
        created_at: moment.now,
    })
}
