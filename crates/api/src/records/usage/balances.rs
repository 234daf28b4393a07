//! Drawing on prepaid balances. A subscription's lock guards its balance.

use std::collections::{BTreeSet, HashMap};

use super::{counter::Counter, rating};
use crate::{
    platform::prelude::*,
    records::{network, subscriptions},
};

struct BalanceRow {
    subscription_id: SubscriptionId,
    balance: Money,
}

batched! {
    BalanceRow;
    key: subscription_id;
    "insert into balances (subscription_id, balance) select * from unnest($1::uuid[], $2::numeric[])
    on conflict (subscription_id) do update set balance = excluded.balance";
    subscription_id, balance
}

pub fn save_balance(tx: &mut Tx, subscription_id: SubscriptionId, balance: Money) {
    tx.write(BalanceRow { subscription_id, balance });
    network::review(tx, subscription_id);
}

/// A prepaid balance while a batch draws on it.
#[derive(Default)]
pub struct MeteredBalance {
    pub before: Money,
    pub now: Money,
    /// Where PostgreSQL holds it, if that is known. Good while the subscription's lock is held.
    pub row: Option<String>,
}

/// The periods' counters, and the balances of the `prepaid` subscriptions, as a rule in one round trip.
pub async fn counters_and_balances(
    tx: &mut Tx,
    periods: BTreeSet<(SubscriptionId, Date)>,
    prepaid: BTreeSet<SubscriptionId>,
) -> Result<(Vec<Counter>, HashMap<SubscriptionId, MeteredBalance>)> {
    if prepaid.is_empty() {
        return Ok((rating::counters(tx, periods).await?, HashMap::new()));
    }
    let rows = query!(
        r#"select c.subscription_id, c.period_start, meter, used, rated, due_on, last_day, last_day_used,
            c.row, over_limit as "over_limit: Quantity", rated_over_limit as "rated_over_limit: Quantity",
            b.balance as "balance?: Money", b.row as balance_row
        from (select unnest($1::uuid[]), unnest($2::date[])) k (subscription_id, period_start)
        cross join lateral (
            select *, ctid::text as row from usage_counters
            where subscription_id = k.subscription_id and period_start = k.period_start offset 0) c
        left join lateral (
            select balance, ctid::text as row from balances
            where subscription_id = k.subscription_id offset 0) b on true"#,
        &column(&periods, |(subscription, _)| subscription.0),
        &column(&periods, |(_, start)| *start)
    )
    .fetch_all(&mut *tx)
    .await?;
    let (mut counters, mut balances) = (Vec::with_capacity(rows.len()), HashMap::new());
    for row in rows {
        let before = row.balance.unwrap_or_default();
        balances.insert(row.subscription_id, MeteredBalance { before, now: before, row: row.balance_row });
        counters.push(Counter {
            subscription_id: row.subscription_id,
            period_start: row.period_start,
            meter: row.meter,
            used: row.used,
            rated: row.rated,
            over_limit: row.over_limit.unwrap_or_default(),
            rated_over_limit: row.rated_over_limit.unwrap_or_default(),
            due_on: row.due_on,
            last_day: row.last_day,
            last_day_used: row.last_day_used,
            row: row.row,
        });
    }
    let without_counter = column(prepaid.iter().filter(|id| !balances.contains_key(id)), |id| id.0);
    for (id, before) in subscriptions::balances(tx, &without_counter).await? {
        balances.insert(id, MeteredBalance { before, now: before, row: None });
    }
    Ok((counters, balances))
}
