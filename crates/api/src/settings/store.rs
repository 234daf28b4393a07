use sqlx::types::Json;
use tariffa_dto::settings::SettingsChange;

use crate::platform::{clock::Zone, prelude::*};

pub async fn save(tx: &mut Tx, change: &SettingsChange, zone: Option<&Zone>) -> Result<()> {
    sql("update installation set time_zone = coalesce($1, time_zone), seller = coalesce($2, seller),
        tax = coalesce($3, tax), numbering = coalesce($4, numbering), chasing = coalesce($5, chasing),
        order_hold = coalesce($6, order_hold)")
    .bind(zone.map(Zone::name))
    .bind(change.seller.as_ref().map(Json))
    .bind(change.tax.as_ref().map(Json))
    .bind(change.numbering.as_ref().map(Json))
    .bind(change.chasing.as_ref().map(Json))
    .bind(change.order_hold.map(|span| span.to_string()))
    .run(tx)
    .await
    .map(drop)
}

pub async fn logo(app: &App) -> Result<Vec<u8>> {
    sql("select logo from installation where logo is not null").value(app).await
}

pub async fn set_logo(tx: &mut Tx, bytes: Option<&[u8]>) -> Result<()> {
    sql("update installation set logo = $1").bind(bytes).run(tx).await.map(drop)
}
