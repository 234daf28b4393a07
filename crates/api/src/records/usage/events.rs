//! Storing usage events with their counters. The hot statement unnests in the select list, where
//! PostgreSQL does not copy the rows aside first.

use tariffa_domain::rating::Denial;
use tariffa_dto::usage::UsageEvent;

use super::{
    balances::{MeteredBalance, save_balance},
    counter::Counter,
};
use crate::platform::prelude::*;

pub struct StoredEvent<'a> {
    pub id: &'a str,
    pub meter: &'a str,
    pub quantity: Quantity,
    pub subscription: SubscriptionId,
    pub customer: CustomerId,
    pub domain: Option<DomainId>,
    pub at: Timestamp,
    pub day: Date,
    pub denial: Option<Denial>,
}

#[derive(Clone, Copy)]
pub struct Seen {
    pub counted: bool,
    pub denial: Option<Denial>,
}

/// Which of the keys, by position, were seen before.
pub async fn seen(tx: &mut Tx, keys: &[(SubscriptionId, &str)]) -> Result<Vec<(usize, Seen)>> {
    let rows = query!(
        r#"select k.position as "position!", e.counted, e.denial
        from unnest($1::uuid[], $2::text[]) with ordinality k (subscription_id, id, position), lateral (
            select counted, denial from usage_events
            where subscription_id = k.subscription_id and id = k.id collate "C" offset 0) e"#,
        &column(keys, |key| key.0.0),
        column(keys, |key| key.1) as _
    )
    .fetch_all(tx)
    .await?;
    Ok(column(rows, |row| (row.position as usize - 1, Seen { counted: row.counted, denial: row.denial })))
}

/// For each event, whether that subscription has one with the same id, meter, quantity and any given time.
pub async fn are_stored(tx: &mut Tx, events: &[(SubscriptionId, &UsageEvent)]) -> Result<Vec<bool>> {
    Ok(query_scalar!(
        r#"select exists (
            select from usage_events e where e.subscription_id = k.subscription_id and e.id = k.id collate "C"
                and (e.meter, e.quantity, e.at) = (k.meter, k.quantity, coalesce(k.at, e.at))) as "stored!"
        from unnest($1::uuid[], $2::text[], $3::text[], $4::numeric[], $5::timestamptz[])
            with ordinality k (subscription_id, id, meter, quantity, at, position)
        order by position"#,
        &column(events, |(subscription, _)| subscription.0),
        &column(events, |(_, event)| event.id.to_sql()),
        &column(events, |(_, event)| event.meter.to_sql()),
        &column(events, |(_, event)| event.quantity.to_sql()),
        column(events, |(_, event)| event.at) as _
    )
    .fetch_all(tx)
    .await?)
}

pub async fn save(
    tx: &mut Tx,
    events: &[StoredEvent<'_>],
    counters: &[(CustomerId, &Counter)],
    balances: &[(SubscriptionId, &MeteredBalance)],
) -> Result<()> {
    let (placed, unplaced): (Vec<_>, Vec<_>) = balances.iter().copied().partition(|it| it.1.row.is_some());
    let (stored, new): (Vec<_>, Vec<_>) =
        counters.iter().copied().partition(|(_, counter)| counter.row.is_some());
    let (stored, owners, new) =
        (column(stored, |it| it.1), column(&new, |it| it.0.0), column(new, |it| it.1));
    let updated = query_scalar!(
        r#"with events as (
            insert into usage_events
                (subscription_id, customer_id, at, day, id, meter, quantity, denial, domain_id, counted)
            select unnest($1::uuid[]), unnest($2::uuid[]), unnest($3::timestamptz[]), unnest($4::date[]),
                unnest($5::text[]), unnest($6::text[]), unnest($7::numeric[]), unnest($8::text[]),
                unnest($9::uuid[]), unnest($8) is null
        ), new as (
            insert into usage_counters (subscription_id, customer_id, period_start, meter, used, due_on,
                last_day, last_day_used, over_limit, rated)
            select *, 0 from unnest($10::uuid[], $11::uuid[], $12::date[], $13::text[], $14::numeric[],
                $15::date[], $16::date[], $17::numeric[], $18::numeric[])
        ), counted as (
            update usage_counters c set used = k.used, due_on = k.due_on, last_day = k.last_day,
                last_day_used = k.last_day_used, over_limit = k.over_limit
            from (
                select unnest($19::text[]), unnest($20::numeric[]), unnest($21::date[]), unnest($22::date[]),
                    unnest($23::numeric[]), unnest($24::numeric[])
            ) k (place, used, due_on, last_day, last_day_used, over_limit)
            where c.ctid = k.place::tid returning 1
        ), drawn as (
            update balances b set balance = k.balance
            from (select unnest($25::text[]), unnest($26::numeric[])) k (place, balance)
            where b.ctid = k.place::tid returning 1
        )
        select (select count(*) from counted) + (select count(*) from drawn) as "updated!""#,
        &column(events, |it| it.subscription.0),
        &column(events, |it| it.customer.0),
        &column(events, |it| it.at.to_sql()),
        &column(events, |it| it.day),
        column(events, |it| it.id) as _,
        column(events, |it| it.meter) as _,
        &column(events, |it| it.quantity.to_sql()),
        column(events, |it| it.denial) as _,
        column(events, |it| it.domain) as _,
        &column(&new, |it| it.subscription_id.0),
        &owners,
        &column(&new, |it| it.period_start),
        column(&new, |it| it.meter.as_str()) as _,
        &column(&new, |it| it.used.to_sql()),
        column(&new, |it| it.due_on) as _,
        &column(&new, |it| it.last_day),
        &column(&new, |it| it.last_day_used.to_sql()),
        &column(&new, |it| it.over_limit.to_sql()),
        column(&stored, |it| it.row.as_deref()) as _,
        &column(&stored, |it| it.used.to_sql()),
        column(&stored, |it| it.due_on) as _,
        &column(&stored, |it| it.last_day),
        &column(&stored, |it| it.last_day_used.to_sql()),
        &column(&stored, |it| it.over_limit.to_sql()),
        column(&placed, |it| it.1.row.as_deref()) as _,
        &column(&placed, |it| it.1.now.to_sql()),
    )
    .fetch_one(&mut *tx)
    .await?;
    if updated as usize != stored.len() + placed.len() {
        return Err(Error::internal("a usage counter or a balance moved under its lock"));
    }
    for (id, balance) in unplaced {
        save_balance(tx, id, balance.now);
    }
    Ok(())
}

/// For refused authorizations that are now reported as having happened.
pub async fn count_after_all(tx: &mut Tx, events: &[StoredEvent<'_>]) -> Result<()> {
    query!(
        r#"update usage_events e set counted = true, at = k.at, day = k.day, meter = k.meter,
            quantity = k.quantity, domain_id = k.domain_id
        from unnest($1::uuid[], $2::text[], $3::timestamptz[], $4::date[], $5::text[], $6::numeric[],
            $7::uuid[]) k (subscription_id, id, at, day, meter, quantity, domain_id)
        where e.subscription_id = k.subscription_id and e.id = k.id collate "C""#,
        &column(events, |it| it.subscription.0),
        column(events, |it| it.id) as _,
        &column(events, |it| it.at.to_sql()),
        &column(events, |it| it.day),
        column(events, |it| it.meter) as _,
        &column(events, |it| it.quantity.to_sql()),
        column(events, |it| it.domain) as _
    )
    .execute(tx)
    .await?;
    Ok(())
}
