//! After a change of plan, moving the use of its day into the period that now holds that day.

use std::collections::{BTreeMap, BTreeSet};

use sqlx::PgConnection;
use tariffa_domain::{
    agreement::Agreement,
    calendar::{Period, add_days},
    currency::Currency,
    rating::past_limit,
};
use tariffa_dto::accounts::UsageRecord;

use super::{
    ceiling::{self, Ceilings, MovedUse},
    counter::{Counter, quantities},
    rating,
    totals::{YearKey, days, yearly_use},
};
use crate::{
    platform::prelude::*,
    records::{
        agreements::{AgreementHistory, UsageTerms},
        subscriptions::SubscriptionState,
    },
};

async fn all_counters(db: &mut PgConnection, subscription: SubscriptionId) -> Result<Vec<Counter>> {
    let starts = query_scalar!(
        "select period_start from usage_counters where subscription_id = $1",
        subscription.to_sql()
    );
    let periods = starts.fetch_all(&mut *db).await?.into_iter().map(|start| (subscription, start)).collect();
    rating::counters(db, periods).await
}

/// What the periods that pass `counts` have cost so far.
pub async fn cost_of_periods(
    db: &mut PgConnection,
    subscription: &SubscriptionState,
    currency: Currency,
    counts: impl Fn(&UsageTerms) -> bool,
) -> Result<Money> {
    let row = &subscription.row;
    let (counters, ceilings) = (all_counters(db, row.id).await?, Ceilings::load(db, &[row.id.0]).await?);
    let starts: BTreeSet<_> = counters.iter().map(|counter| counter.period_start).collect();
    let cost = |terms: UsageTerms| {
        let own = counters.iter().filter(|counter| counter.period_start == terms.period.start);
        ceilings.due(
            &terms,
            row.spend_ceiling,
            &quantities(&terms.allowances, own, Counter::billable),
            currency,
        )
    };
    Ok(starts
        .into_iter()
        .map(|start| subscription.agreements.usage_terms(start))
        .filter(counts)
        .map(cost)
        .sum())
}

/// `subscription` has its new agreement from `from`. Until now that day was under `old`, in the period `was`.
pub async fn regroup(
    tx: &mut Tx,
    subscription: &SubscriptionState,
    from: Date,
    old: &Agreement,
    was: Period,
) -> Result<()> {
    let (row, agreements) = (&subscription.row, &subscription.agreements);
    let stored = all_counters(tx.connection().await?, row.id).await?;
    let mut counters: BTreeMap<_, _> =
        stored.iter().map(|it| ((it.meter.clone(), it.period_start), it.clone())).collect();
    let (mut changed, mut moved) = (BTreeSet::new(), BTreeMap::<String, MovedUse>::new());
    for UsageRecord { meter, day, used, .. } in
        days(&mut *tx, row.id, Period { start: from, end: Date::MAX }).await?
    {
        let holders = stored.iter().filter(|it| it.meter == meter && it.period_start <= day);
        let Some(source) = holders.map(|it| it.period_start).max() else { continue };
        let (target, limit) =
            (period_for(agreements, &meter, day, from), yearly_limit(agreements.on(day), &meter));
        if source == target && limit == yearly_limit(old, &meter) {
            continue;
        }
        let keys = [(meter.clone(), source), (meter.clone(), target)];
        let Some(left) = counters.get_mut(&keys[0]) else { continue };
        let Taken { rated, mut over_limit } = take(left, used);
        let left_behind = left.billable();
        if let Some(limit) = limit {
            over_limit = beyond_limit(
                tx,
                YearKey { subscription: row.id, meter: &meter, year: day.year() },
                limit,
                used,
            )
            .await?;
        }
        let counter = counters
            .entry(keys[1].clone())
            .or_insert_with(|| Counter::empty(row.id, target, meter.clone(), day));
        let part = MovedUse { left_behind, found_there: counter.billable(), moved: Quantity::ZERO };
        moved.entry(meter).or_insert(part).moved += used.beyond(over_limit);
        counter.used += used;
        counter.rated += rated;
        counter.over_limit += over_limit;
        counter.due_on = Some(agreements.usage_period(day).end);
        changed.extend(keys);
    }
    for counter in changed.iter().filter_map(|key| counters.get(key)) {
        save(tx, row.customer_id, counter).await?;
    }
    let period = agreements.usage_period(from);
    if period.start != was.start {
        for counter in counters.values().filter(|it| it.period_start == period.start) {
            let unmoved = MovedUse {
                left_behind: Quantity::ZERO,
                found_there: counter.billable(),
                moved: Quantity::ZERO,
            };
            moved.entry(counter.meter.clone()).or_insert(unmoved);
        }
        ceiling::move_steps(tx, row.id, from, [was.start, period.start], &moved).await?;
    }
    // The old plan's period may have had much longer to run. And no invoice has prices with and without tax.
    let is_taxed_alike = old.prices_include_tax == agreements.on(from).prices_include_tax;
    query!(
        "update usage_counters set due_on = case when period_start < $3 then $3::date else $2::date end
        where subscription_id = $1 and due_on > case when period_start < $3 then $3::date else $2::date end",
        row.id.to_sql(),
        period.end,
        (!is_taxed_alike).then_some(from)
    )
    .execute(tx)
    .await?;
    Ok(())
}

/// Use of a meter that the new plan lacks stays with the plan before it.
fn period_for(agreements: &AgreementHistory, meter: &str, day: Date, from: Date) -> Date {
    let (eve, has_meter) =
        (add_days(from, -1), |day| agreements.on(day).meters.iter().any(|it| *it.meter == *meter));
    agreements.usage_period(if has_meter(day) || !has_meter(eve) { day } else { eve }).start
}

/// `None` if the plan has no such meter.
fn yearly_limit(agreed: &Agreement, meter: &str) -> Option<Option<Quantity>> {
    agreed.allowances.iter().find(|it| *it.meter == *meter).map(|it| it.yearly_limit)
}

/// How much of the year's latest use is beyond the limit.
async fn beyond_limit(
    tx: &mut Tx,
    year: YearKey<'_>,
    limit: Option<Quantity>,
    latest: Quantity,
) -> Result<Quantity> {
    let Some(limit) = limit else { return Ok(Quantity::ZERO) };
    let this_year: Quantity = yearly_use(tx, [year].into()).await?.into_values().sum();
    Ok(past_limit(limit, this_year.beyond(latest), latest))
}

struct Taken {
    rated: Quantity,
    over_limit: Quantity,
}

/// The latest use is the first to be beyond the yearly limit, and the last to be rated.
fn take(counter: &mut Counter, used: Quantity) -> Taken {
    counter.used = counter.used.beyond(used);
    let over_limit = counter.over_limit.beyond(counter.rated_over_limit).min(used);
    let rated = counter.rated.beyond(counter.used);
    (counter.rated, counter.over_limit) =
        (counter.rated.beyond(rated), counter.over_limit.beyond(over_limit));
    Taken { rated, over_limit }
}

/// Its last day's use goes to that day's own row, so that the days stay as they are.
async fn save(tx: &mut Tx, customer: CustomerId, counter: &Counter) -> Result<()> {
    query!(
        "with old as (
            delete from usage_counters where subscription_id = $1 and period_start = $2 and meter = $3
              returning *)
        insert into usage_days (subscription_id, customer_id, day, meter, used)
        select subscription_id, customer_id, last_day, meter, last_day_used from old
        on conflict (subscription_id, day, meter) do update set used = usage_days.used + excluded.used",
        counter.subscription_id.to_sql(),
        counter.period_start,
        counter.meter
    )
    .execute(&mut *tx)
    .await?;
    query!(
        "insert into usage_counters (subscription_id, period_start, meter, customer_id, last_day, due_on,
            used, rated, over_limit, rated_over_limit, last_day_used)
        select $1, $2, $3, $4, $5, $6, $7, $8, $9, $10, 0 where $7::numeric > 0",
        counter.subscription_id.to_sql(),
        counter.period_start,
        counter.meter,
        customer.to_sql(),
        counter.last_day,
        counter.due_on,
        counter.used.to_sql(),
        counter.rated.to_sql(),
        counter.over_limit.to_sql(),
        counter.rated_over_limit.to_sql()
    )
    .execute(tx)
    .await?;
    Ok(())
}
