use sqlx::types::Json;
use tariffa_domain::money::Percent;
use tariffa_dto::settings::SettingsChange;

use crate::platform::{clock::Zone, prelude::*};

pub async fn save(tx: &mut Tx, change: &SettingsChange, zone: Option<&Zone>) -> Result<()> {
    sql("update installation set time_zone = coalesce($1, time_zone), seller = coalesce($2, seller),
        tax = coalesce($3, tax), numbering = coalesce($4, numbering), chasing = coalesce($5, chasing),
        order_hold = coalesce($6, order_hold), max_unpaid_orders = coalesce($7, max_unpaid_orders),
        max_order_holds = coalesce($8, max_order_holds), retention = coalesce($9, retention),
        cancel_unpaid_orders_after = case when $10 then $11 else cancel_unpaid_orders_after end")
    .bind(zone.map(Zone::name))
    .bind(change.seller.as_ref().map(Json))
    .bind(change.tax.as_ref().map(Json))
    .bind(change.numbering.as_ref().map(Json))
    .bind(change.chasing.as_ref().map(Json))
    .bind(change.order_hold.map(|span| span.to_string()))
    .bind(change.max_unpaid_orders.map(i64::from))
    .bind(change.max_order_holds.map(i64::from))
    .bind(change.retention.as_ref().map(Json))
    .bind(change.cancel_unpaid_orders_after.is_some())
    .bind(change.cancel_unpaid_orders_after.flatten().map(|span| span.to_string()))
    .run(tx)
    .await
    .map(drop)
}

/// Locks the settings, so that the rate is the one that this transaction replaces.
pub async fn default_rate(tx: &mut Tx) -> Result<Percent> {
    sql("select (tax ->> 'default_rate')::numeric from installation for update").value(tx).await
}

pub async fn logo(app: &App) -> Result<Vec<u8>> {
    sql("select logo from installation where logo is not null").value(app).await
}

pub async fn set_logo(tx: &mut Tx, bytes: Option<&[u8]>) -> Result<()> {
    sql("update installation set logo = $1").bind(bytes).run(tx).await.map(drop)
}
