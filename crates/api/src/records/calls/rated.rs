//! Storing rated calls. Their subscriptions' locks guard them.

use tariffa_domain::{calls::PricedCall, money::UnitPrice};

use crate::platform::prelude::*;

pub struct CallRow<'a> {
    pub subscription: SubscriptionId,
    pub id: &'a str,
    pub at: Timestamp,
    pub day: Date,
    pub destination: String,
    pub group: &'a str,
    pub seconds: u32,
    pub price_per_minute: UnitPrice,
    pub connect_fee: UnitPrice,
    pub priced: PricedCall,
}

/// The positions of those keys that are.
pub async fn are_stored(tx: &mut Tx, keys: &[(SubscriptionId, &str)]) -> Result<Vec<usize>> {
    let select = query_scalar!(
        r#"select k.position as "position!"
        from unnest($1::uuid[], $2::text[]) with ordinality k (subscription_id, id, position), lateral (
            select from calls where subscription_id = k.subscription_id
                and id = k.id collate "C" offset 0) c"#,
        &column(keys, |key| key.0.0),
        column(keys, |key| key.1) as _
    );
    Ok(column(select.fetch_all(tx).await?, |position| position as usize - 1))
}

pub async fn insert(tx: &mut Tx, calls: &[CallRow<'_>]) -> Result<()> {
    query!(
        "insert into calls (subscription_id, id, at, day, destination, group_name, seconds, billed_seconds,
            included_seconds, price_per_minute, connect_fee, minutes, cost)
        select unnest($1::uuid[]), unnest($2::text[]), unnest($3::timestamptz[]), unnest($4::date[]),
            unnest($5::text[]), unnest($6::text[]), unnest($7::integer[]), unnest($8::integer[]),
            unnest($9::integer[]), unnest($10::numeric[]), unnest($11::numeric[]), unnest($12::numeric[]),
            unnest($13::numeric[])",
        &column(calls, |it| it.subscription.0),
        column(calls, |it| it.id) as _,
        &column(calls, |it| it.at.to_sql()),
        &column(calls, |it| it.day),
        column(calls, |it| it.destination.as_str()) as _,
        column(calls, |it| it.group) as _,
        &column(calls, |it| it.seconds.cast_signed()),
        &column(calls, |it| it.priced.billed_seconds.cast_signed()),
        &column(calls, |it| it.priced.included_seconds.cast_signed()),
        &column(calls, |it| it.price_per_minute.to_sql()),
        &column(calls, |it| it.connect_fee.to_sql()),
        &column(calls, |it| it.priced.minutes.to_sql()),
        &column(calls, |it| it.priced.cost.to_sql())
    )
    .execute(tx)
    .await?;
    Ok(())
}

/// Whom they called goes. What it cost stays, with the invoices.
pub async fn anonymise(tx: &mut Tx, customer: CustomerId) -> Result<()> {
    query!(
        "with theirs as (select id from subscriptions where customer_id = $1),
        waited as (
            update waiting_calls set caller = null, destination = '',
                status = case status when 'waiting' then 'dismissed' else status end
            where subscription_id = any(array(select id from theirs)))
        update calls set destination = '' where subscription_id = any(array(select id from theirs))",
        customer.to_sql()
    )
    .execute(tx)
    .await?;
    Ok(())
}
