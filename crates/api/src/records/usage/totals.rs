//! Use by day, by year and by domain.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use tariffa_domain::calendar::Period;
use tariffa_dto::accounts::UsageRecord;

use crate::platform::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct YearKey<'a> {
    pub subscription: SubscriptionId,
    pub meter: &'a str,
    pub year: i32,
}

pub async fn yearly_use<'a>(
    db: impl PgExecutor<'_>,
    keys: BTreeSet<YearKey<'a>>,
) -> Result<HashMap<YearKey<'a>, Quantity>> {
    if keys.is_empty() {
        return Ok(HashMap::new());
    }
    let sums = query_scalar!(
        r#"select (
            select coalesce(sum(used), 0) from usage_by_day u
            where u.subscription_id = k.subscription_id and u.meter = k.meter
                and u.day between make_date(k.year, 1, 1) and make_date(k.year, 12, 31)) as "used!: Quantity"
        from unnest($1::uuid[], $2::text[], $3::integer[])
            with ordinality k (subscription_id, meter, year, position)
        order by position"#,
        &column(&keys, |key| key.subscription.0),
        column(&keys, |key| key.meter) as _,
        &column(&keys, |key| key.year)
    )
    .fetch_all(db)
    .await?;
    Ok(keys.into_iter().zip(sums).collect())
}

pub async fn days(db: impl PgExecutor<'_>, id: SubscriptionId, period: Period) -> Result<Vec<UsageRecord>> {
    Ok(query_as!(
        UsageRecord,
        r#"select subscription_id as "subscription_id!", meter as "meter!", day as "day!",
            sum(used) as "used!: Quantity"
        from usage_by_day where subscription_id = $1 and day >= $2 and day < $3
        group by 1, 2, 3 order by day"#,
        id.to_sql(),
        period.start,
        period.end
    )
    .fetch_all(db)
    .await?)
}

/// Newest first.
pub async fn days_of_customer(app: &App, customer: CustomerId) -> Result<Vec<UsageRecord>> {
    Ok(query_as!(
        UsageRecord,
        r#"select s.id as subscription_id, meter as "meter!", day as "day!", sum(used) as "used!: Quantity"
        from subscriptions s, lateral (select meter, day, used from usage_by_day
        where subscription_id = s.id) u
        where s.customer_id = $1 group by 1, 2, 3 order by day desc"#,
        customer.to_sql()
    )
    .fetch_all(app)
    .await?)
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct DayKey {
    pub subscription_id: SubscriptionId,
    pub customer_id: CustomerId,
    pub day: Date,
    pub meter: String,
}

struct DayRow {
    key: DayKey,
    used: Quantity,
}

batched! {
    DayRow;
    "insert into usage_days (subscription_id, customer_id, day, meter, used)
    select * from unnest($1::uuid[], $2::uuid[], $3::date[], $4::text[], $5::numeric[])
    on conflict (subscription_id, day, meter) do update set used = usage_days.used + excluded.used";
    key.subscription_id, key.customer_id, key.day, key.meter, used
}

struct ViewsRow {
    domain_id: DomainId,
    customer_id: CustomerId,
    views: Quantity,
}

batched! {
    ViewsRow;
    "insert into domain_views (domain_id, customer_id, views)
    select * from unnest($1::uuid[], $2::uuid[], $3::numeric[])
    on conflict (domain_id) do update set views = domain_views.views + excluded.views";
    domain_id, customer_id, views
}

pub fn add_days_and_views(
    tx: &mut Tx,
    days: BTreeMap<DayKey, Quantity>,
    views: BTreeMap<(DomainId, CustomerId), Quantity>,
) {
    for (key, used) in days {
        tx.write(DayRow { key, used });
    }
    for ((domain_id, customer_id), views) in views {
        tx.write(ViewsRow { domain_id, customer_id, views });
    }
}
