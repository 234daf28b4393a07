//! The notices of 80% and 100% that have been given.

use crate::platform::prelude::*;

#[derive(PartialEq)]
pub struct Notice {
    pub subscription_id: SubscriptionId,
    pub customer_id: CustomerId,
    pub period_start: Date,
    /// Empty for the spend ceiling.
    pub meter: String,
    pub percent: i32,
}

/// Returns those that were not given before.
pub async fn record_notices(tx: &mut Tx, notices: &[Notice]) -> Result<Vec<Notice>> {
    Ok(query_as!(
        Notice,
        "insert into usage_notices (subscription_id, customer_id, period_start, meter, percent)
        select * from unnest($1::uuid[], $2::uuid[], $3::date[], $4::text[], $5::integer[])
        on conflict do nothing returning subscription_id, customer_id, period_start, meter, percent",
        &column(notices, |it| it.subscription_id.0),
        &column(notices, |it| it.customer_id.0),
        &column(notices, |it| it.period_start),
        &column(notices, |it| it.meter.clone()),
        &column(notices, |it| it.percent)
    )
    .fetch_all(tx)
    .await?)
}
