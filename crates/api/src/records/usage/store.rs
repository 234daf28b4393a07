//! The hot queries pass arrays and read binary rows: JSON would cost more than the work itself.
//! They unnest in the select list, where PostgreSQL does not copy the rows aside first.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use sqlx::{Row, postgres::PgRow};
use tariffa_domain::{calendar::Period, rating::Denial};
use tariffa_dto::accounts::UsageRecord;

use super::counter::{Counter, MeteredSubscription};
use crate::{
    platform::{db::Lock, prelude::*},
    records::agreements,
    workflows::metering::{ResolvedEvent, ThresholdCrossing},
};

fn column<T, C>(rows: impl IntoIterator<Item = T>, value: impl FnMut(T) -> C) -> Vec<C> {
    rows.into_iter().map(value).collect()
}

pub async fn lock(
    tx: &mut Tx,
    ids: impl Iterator<Item = SubscriptionId>,
) -> Result<HashMap<SubscriptionId, MeteredSubscription>> {
    tx.locking(Lock::Subscriptions);
    let rows = sql("select id, customer_id, agreement_id, status, renews, starts_on, ends_on, billed_until, spend_ceiling,
            ceiling_set_at
        from subscriptions where id = any($1) order by id for no key update")
    .bind(ids.collect::<Vec<_>>())
    .rows(&mut *tx)
    .await?;
    let agreed = agreements::load(tx, rows.iter().map(|row| row.get(2))).await?;
    let metered = |row: &PgRow| {
        let metered = MeteredSubscription {
            id: row.try_get(0)?,
            customer_id: row.try_get(1)?,
            agreed: agreed.get(row.try_get(2)?)?,
            status: row.try_get(3)?,
            renews: row.try_get(4)?,
            starts_on: row.try_get(5)?,
            ends_on: row.try_get(6)?,
            billed_until: row.try_get(7)?,
            spend_ceiling: row.try_get(8)?,
            ceiling_set_at: row.try_get(9)?,
        };
        Ok((metered.id, metered))
    };
    rows.iter().map(metered).collect()
}

#[derive(Clone, Copy)]
pub struct Seen {
    pub counted: bool,
    pub denial: Option<Denial>,
}

/// Which of the keys, by position, were seen before.
pub async fn seen(tx: &mut Tx, keys: &[(SubscriptionId, &str)]) -> Result<Vec<(usize, Seen)>> {
    let rows = sql(r#"select k.position, e.counted, e.denial from unnest($1, $2) with ordinality k (subscription_id, id, position),
        lateral (select counted, denial from usage_events
            where subscription_id = k.subscription_id and id = k.id collate "C" offset 0) e"#)
    .bind(column(keys, |key| key.0))
    .bind(column(keys, |key| key.1))
    .rows(tx)
    .await?;
    let one = |row: &PgRow| {
        Ok((
            row.try_get::<i64, _>(0)? as usize - 1,
            Seen { counted: row.try_get(1)?, denial: row.try_get(2)? },
        ))
    };
    rows.iter().map(one).collect()
}

pub async fn counters(
    db: impl Into<Db<'_>>,
    periods: BTreeSet<(SubscriptionId, Date)>,
) -> Result<Vec<Counter>> {
    let rows = sql("select c.* from (select unnest($1), unnest($2)) k (subscription_id, period_start), lateral (
            select subscription_id, period_start, meter, used, rated, due_on, last_day, last_day_used, ctid::text,
                coalesce(over_limit, 0), coalesce(rated_over_limit, 0)
            from usage_counters
            where subscription_id = k.subscription_id and period_start = k.period_start offset 0) c")
    .bind(column(&periods, |key| key.0))
    .bind(column(&periods, |key| key.1))
    .rows(db)
    .await?;
    let counter = |row: &PgRow| {
        Ok(Counter {
            subscription_id: row.try_get(0)?,
            period_start: row.try_get(1)?,
            meter: row.try_get(2)?,
            used: row.try_get(3)?,
            rated: row.try_get(4)?,
            due_on: row.try_get(5)?,
            last_day: row.try_get(6)?,
            last_day_used: row.try_get(7)?,
            row: row.try_get(8)?,
            over_limit: row.try_get(9)?,
            rated_over_limit: row.try_get(10)?,
        })
    };
    rows.iter().map(counter).collect()
}

type YearKey<'a> = (SubscriptionId, &'a str, i32);

pub async fn yearly_use<'a>(
    db: impl Into<Db<'_>>,
    keys: BTreeSet<YearKey<'a>>,
) -> Result<HashMap<YearKey<'a>, Quantity>> {
    if keys.is_empty() {
        return Ok(HashMap::new());
    }
    let sums = sql(
        "select (select coalesce(sum(used), 0) from usage_by_day u
            where u.subscription_id = k.subscription_id and u.meter = k.meter
                and u.day between make_date(k.year, 1, 1) and make_date(k.year, 12, 31))
        from unnest($1, $2, $3) with ordinality k (subscription_id, meter, year, position) order by position",
    )
    .bind(column(&keys, |key| key.0))
    .bind(column(&keys, |key| key.1))
    .bind(column(&keys, |key| key.2))
    .values(db)
    .await?;
    Ok(keys.into_iter().zip(sums).collect())
}

pub async fn days(app: &App, id: SubscriptionId, period: Period) -> Result<Vec<UsageRecord>> {
    sql("select subscription_id, meter, day, sum(used) as used from usage_by_day
        where subscription_id = $1 and day >= $2 and day < $3 group by 1, 2, 3 order by day")
    .bind(id)
    .bind(period.start)
    .bind(period.end)
    .all(app)
    .await
}

pub struct StoredEvent<'a> {
    pub resolved: &'a ResolvedEvent<'a>,
    pub denial: Option<Denial>,
}

pub async fn save(
    tx: &mut Tx,
    events: &[StoredEvent<'_>],
    counters: &[(CustomerId, &Counter)],
) -> Result<()> {
    let (stored, new): (Vec<_>, Vec<_>) = counters.iter().copied().partition(|it| it.1.row.is_some());
    let updated = sql("with events as (
            insert into usage_events (subscription_id, customer_id, at, day, id, meter, quantity, denial, domain_id, counted)
            select unnest($1), unnest($2), unnest($3), unnest($4), unnest($5), unnest($6), unnest($7), unnest($8), unnest($9),
                unnest($8) is null),
        new as (
            insert into usage_counters (subscription_id, customer_id, period_start, meter, used, due_on, last_day, last_day_used,
                over_limit, rated)
            select *, 0 from unnest($10, $11, $12, $13, $14, $15, $16, $17, $23))
        update usage_counters c set used = k.used, due_on = k.due_on, last_day = k.last_day, last_day_used = k.last_day_used,
            over_limit = k.over_limit
        from (select unnest($18), unnest($19), unnest($20), unnest($21), unnest($22), unnest($24))
            k (place, used, due_on, last_day, last_day_used, over_limit) where c.ctid = k.place::tid")
    .bind(column(events, |it| it.resolved.subscription.id))
    .bind(column(events, |it| it.resolved.subscription.customer_id))
    .bind(column(events, |it| it.resolved.at))
    .bind(column(events, |it| it.resolved.day))
    .bind(column(events, |it| it.resolved.event.id.as_str()))
    .bind(column(events, |it| it.resolved.event.meter.as_str()))
    .bind(column(events, |it| it.resolved.event.quantity))
    .bind(column(events, |it| it.denial))
    .bind(column(events, |it| it.resolved.domain))
    .bind(column(&new, |it| it.1.subscription_id))
    .bind(column(&new, |it| it.0))
    .bind(column(&new, |it| it.1.period_start))
    .bind(column(&new, |it| it.1.meter.as_str()))
    .bind(column(&new, |it| it.1.used))
    .bind(column(&new, |it| it.1.due_on))
    .bind(column(&new, |it| it.1.last_day))
    .bind(column(&new, |it| it.1.last_day_used))
    .bind(column(&stored, |it| it.1.row.as_deref()))
    .bind(column(&stored, |it| it.1.used))
    .bind(column(&stored, |it| it.1.due_on))
    .bind(column(&stored, |it| it.1.last_day))
    .bind(column(&stored, |it| it.1.last_day_used))
    .bind(column(&new, |it| it.1.over_limit))
    .bind(column(&stored, |it| it.1.over_limit))
    .run(tx)
    .await?;
    if updated == stored.len() as u64 {
        Ok(())
    } else {
        Err(Error::internal("a usage counter moved under its lock"))
    }
}

pub async fn count_after_all(tx: &mut Tx, events: &[StoredEvent<'_>]) -> Result<()> {
    sql(r#"update usage_events e
        set counted = true, at = k.at, day = k.day, meter = k.meter, quantity = k.quantity, domain_id = k.domain_id
        from unnest($1, $2, $3, $4, $5, $6, $7) k (subscription_id, id, at, day, meter, quantity, domain_id)
        where e.subscription_id = k.subscription_id and e.id = k.id collate "C""#)
    .bind(column(events, |it| it.resolved.subscription.id))
    .bind(column(events, |it| it.resolved.event.id.as_str()))
    .bind(column(events, |it| it.resolved.at))
    .bind(column(events, |it| it.resolved.day))
    .bind(column(events, |it| it.resolved.event.meter.as_str()))
    .bind(column(events, |it| it.resolved.event.quantity))
    .bind(column(events, |it| it.resolved.domain))
    .run(tx)
    .await
    .map(drop)
}

pub type DayKey<'a> = (SubscriptionId, CustomerId, Date, &'a str);

#[derive(Serialize)]
struct DayRow<'a> {
    subscription_id: SubscriptionId,
    customer_id: CustomerId,
    day: Date,
    meter: &'a str,
    used: Quantity,
}

impl Write for DayRow<'_> {
    const STEPS: &'static [&'static str] = &[concat!(
        crate::insert_into!("usage_days"),
        " on conflict (subscription_id, day, meter) do update set used = usage_days.used + excluded.used"
    )];
}

#[derive(Serialize)]
struct ViewsRow {
    domain_id: DomainId,
    customer_id: CustomerId,
    views: Quantity,
}

impl Write for ViewsRow {
    const STEPS: &'static [&'static str] = &[concat!(
        crate::insert_into!("domain_views"),
        " on conflict (domain_id) do update set views = domain_views.views + excluded.views"
    )];
}

pub fn add_days_and_views(
    tx: &mut Tx,
    days: &BTreeMap<DayKey, Quantity>,
    views: &BTreeMap<(DomainId, CustomerId), Quantity>,
) {
    for (&(subscription_id, customer_id, day, meter), &used) in days {
        tx.write(&DayRow { subscription_id, customer_id, day, meter, used });
    }
    for (&(domain_id, customer_id), &views) in views {
        tx.write(&ViewsRow { domain_id, customer_id, views });
    }
}

/// Records the notices, and keeps those that were not given before.
pub async fn record_notices<'a>(
    tx: &mut Tx,
    mut crossings: Vec<ThresholdCrossing<'a>>,
) -> Result<Vec<ThresholdCrossing<'a>>> {
    let key = |it: &ThresholdCrossing<'a>| {
        (
            it.subscription.id,
            it.period.start,
            it.allowance.map_or("", |allowance| &allowance.meter),
            i32::from(it.percent),
        )
    };
    let rows = sql("insert into usage_notices select * from unnest($1, $2, $3, $4, $5) on conflict do nothing returning *")
        .bind(column(&crossings, |it| key(it).0))
        .bind(column(&crossings, |it| key(it).1))
        .bind(column(&crossings, |it| key(it).2))
        .bind(column(&crossings, |it| key(it).3))
        .bind(column(&crossings, |it| it.subscription.customer_id))
        .rows(tx)
        .await?;
    let fresh: BTreeSet<_> =
        rows.iter().map(|row| (row.get(0), row.get(1), row.get(2), row.get(3))).collect();
    crossings.retain(|crossing| fresh.contains(&key(crossing)));
    Ok(crossings)
}

/// Brings the rating of the subscriptions' unrated use forward to today.
pub async fn rate_today(tx: &mut Tx, subscriptions: &[SubscriptionId]) -> Result<()> {
    sql("update usage_counters set due_on = $2 where subscription_id = any($1) and coalesce(due_on > $2, false)")
        .bind(subscriptions)
        .bind(tx.today)
        .run(tx)
        .await
        .map(drop)
}

/// All counters of the periods in which any counter is due to be rated today.
pub async fn due_for_rating(tx: &mut Tx, subscriptions: &[Uuid]) -> Result<Vec<Counter>> {
    let rows = sql("select subscription_id, period_start from usage_counters
        where subscription_id = any($1) and coalesce(due_on <= $2, false)")
    .bind(subscriptions)
    .bind(tx.today)
    .rows(&mut *tx)
    .await?;
    counters(tx, rows.iter().map(|row| (row.get(0), row.get(1))).collect()).await
}

pub async fn save_ratings(tx: &mut Tx, counters: &[Counter]) -> Result<()> {
    sql(r#"update usage_counters c set rated = k.rated, due_on = k.due_on, rated_over_limit = k.rated_over_limit
        from unnest($1, $2, $3, $4, $5, $6) k (subscription_id, period_start, meter, rated, due_on, rated_over_limit)
        where c.subscription_id = k.subscription_id and c.period_start = k.period_start and c.meter = k.meter collate "C""#)
    .bind(column(counters, |it| it.subscription_id))
    .bind(column(counters, |it| it.period_start))
    .bind(column(counters, |it| it.meter.as_str()))
    .bind(column(counters, |it| it.rated))
    .bind(column(counters, |it| it.due_on))
    .bind(column(counters, |it| it.rated_over_limit))
    .run(tx)
    .await
    .map(drop)
}
