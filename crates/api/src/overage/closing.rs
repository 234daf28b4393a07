//! Turning the extra use of a period that has ended into one bill.

use std::collections::{BTreeSet, HashMap};

use tariffa_domain::{approval::BillStatus, calendar::add_days, rating::unbilled};
use tariffa_dto::overage::{OverageBill, OverageLine};

use super::{sending::send, store};
use crate::{
    invoices::Books,
    platform::{
        batch::Batch,
        chores::{Chore, Due, ids_of},
        prelude::*,
    },
    subscriptions::{self, Running},
    usage::{self, Ceilings, Counter, quantities},
};

pub struct CloseUsage;

impl Chore for CloseUsage {
    const NAME: &'static str = "bill a subscription's extra use";
    const PENDING: &'static str = "select subscription_id as id, customer_id, due_on as since from usage_counters where due_on is not null";
}

impl Batch for CloseUsage {
    type Input = Due;
    type Output = ();

    const CAPACITY: usize = 200;

    async fn run(app: &'static App, due: &[Due]) -> Result<Vec<()>> {
        let (mut books, ids) = (Books::open(app, due.iter().map(|due| due.customer_id)).await?, ids_of(due));
        let running = subscriptions::store::lock(&mut books.tx, &ids).await?;
        let (ceilings, billed) =
            (Ceilings::load(&mut books.tx, &ids).await?, store::billed_periods(&mut books.tx, &ids).await?);
        let mut counters = HashMap::<_, Vec<_>>::new();
        for counter in usage::store::due_for_rating(&mut books.tx, &ids).await? {
            counters.entry(counter.subscription_id).or_default().push(counter);
        }
        let mut at_once = Vec::new();
        for subscription in &running {
            let (id, account) = (subscription.row.id, books.account(subscription.row.customer_id)?);
            let counters = counters.entry(id).or_default();
            while let Some(end) = counters
                .iter()
                .filter_map(|counter| counter.due_on)
                .min()
                .filter(|end| *end <= books.tx.today)
            {
                if billed.contains(&(id, end)) {
                    postpone(subscription, counters, end);
                    continue;
                }
                match bill(
                    &books.tx,
                    subscription,
                    &account.name,
                    end,
                    rate(&books.tx, subscription, &ceilings, counters, end),
                ) {
                    Some(bill) if account.requires_overage_approval => books.tx.write(&bill),
                    Some(bill) => at_once.push((bill, subscription)),
                    None => {}
                }
            }
        }
        usage::store::save_ratings(&mut books.tx, &counters.into_values().flatten().collect::<Vec<_>>())
            .await?;
        send(&mut books, &mut at_once, None).await?;
        books.commit().await?;
        Ok(vec![(); due.len()])
    }
}

/// Use that was counted in the moment when its bill was made goes on the next one.
fn postpone(subscription: &Running, counters: &mut [Counter], end: Date) {
    for counter in counters.iter_mut().filter(|counter| counter.due_on == Some(end)) {
        counter.due_on = Some(subscription.contract().month_holding(end).end);
    }
}

/// Rates the counters that are due on `end`, each against its own period, and marks them rated.
fn rate(
    moment: &Moment,
    subscription: &Running,
    ceilings: &Ceilings,
    counters: &mut [Counter],
    end: Date,
) -> Vec<OverageLine> {
    let (agreed, contract, mut lines) = (&subscription.agreed, subscription.contract(), Vec::new());
    let is_due = |counter: &Counter| counter.due_on == Some(end);
    for start in counters
        .iter()
        .filter(|counter| is_due(counter))
        .map(|counter| counter.period_start)
        .collect::<BTreeSet<_>>()
    {
        let period = contract.usage_period(agreed.allowance_reset, start);
        if contract.in_grace(period, agreed.overage_grace_months) {
            continue;
        }
        let of_period = counters.iter().filter(|counter| counter.period_start == start);
        let rated = quantities(&agreed.allowances, of_period.clone(), |counter| counter.rated);
        let used = quantities(&agreed.allowances, of_period, |counter| {
            if is_due(counter) { counter.used } else { counter.rated }
        });
        let cap = ceilings.cap(&subscription.row, start);
        for charge in unbilled(&agreed.allowances, &rated, &used, cap, moment.installation.currency) {
            let allowance = &agreed.allowances[charge.index];
            lines.push(OverageLine {
                meter: allowance.meter.to_string(),
                period_start: period.start,
                period_end: period.end,
                used: used[charge.index],
                included: allowance.included,
                overage_units: charge.units,
                overage_price: allowance.overage_price,
                amount: charge.amount,
                capped: charge.capped,
            });
        }
    }
    for counter in counters.iter_mut().filter(|counter| is_due(counter)) {
        (counter.rated, counter.due_on) = (counter.used, None);
    }
    lines
}

fn bill(
    moment: &Moment,
    subscription: &Running,
    customer_name: &str,
    end: Date,
    lines: Vec<OverageLine>,
) -> Option<OverageBill> {
    let amount: Money = lines.iter().map(|line| line.amount).sum();
    let last_day = add_days(end, -1).max(subscription.row.starts_on);
    amount.is_positive().then(|| OverageBill {
        id: new_id(),
        customer_id: subscription.row.customer_id,
        customer_name: customer_name.to_owned(),
        subscription_id: subscription.row.id,
        package_name: subscription.agreed.package_name.clone(),
        status: BillStatus::Draft,
        period_start: subscription
            .contract()
            .usage_period(subscription.agreed.allowance_reset, last_day)
            .start,
        period_end: end,
        amount,
        lines,
        decisions: Vec::new(),
        invoice_id: None,
        created_at: moment.now,
    })
}
