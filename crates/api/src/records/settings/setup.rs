//! The installation's row when a command or a server starts.

use anyhow::bail;
use serde_json::json;
use tariffa_domain::chasing::Chasing;

use super::store::set_currency;
use crate::platform::{config::Storage, prelude::*, secrets, tx::Nodes};

/// Creates the row on first use, and applies the currency and time zone of the command line.
pub async fn prepare(app: &'static App, storage: &Storage) -> anyhow::Result<()> {
    query!(
        "insert into installation
            (signing_key, currency, time_zone, seller, tax, numbering, chasing, order_hold)
        values ($1, 'EUR', 'UTC', $2, $3, $4, $5, '7 days') on conflict do nothing",
        &secrets::random_bytes()[..],
        json!({ "name": "Tariffa" }),
        json!({ "default_rate": "0", "prices_include_tax": true }),
        json!({ "invoice_prefix": "INV-", "credit_note_prefix": "CN-", "digits": 6 }),
        json!(Chasing::default())
    )
    .execute(app)
    .await?;

    let stored = app.installation().await?;
    let currency = storage.currency.filter(|currency| *currency != stored.currency);
    let zone = storage.time_zone.as_ref().filter(|zone| zone.name() != stored.time_zone.name());
    if currency.is_none() && zone.is_none() {
        return Ok(());
    }
    let mut tx = app.begin().await?;
    if let Some(currency) = currency
        && let Err(error) = set_currency(&mut tx, currency).await
    {
        bail!("{error} Set TARIFFA_CURRENCY to {}, or leave it out.", stored.currency);
    }
    if let Some(zone) = zone {
        query!("update installation set time_zone = $1", zone.name()).execute(&mut tx).await?;
    }
    tx.invalidate_caches(Nodes::All);
    tx.commit().await?;
    app.installation().await?;
    Ok(())
}

/// Records how this server runs. The first start decides whether the database is a sandbox.
pub async fn register_server(app: &'static App, sandbox: bool, public_url: &str) -> anyhow::Result<()> {
    let mut tx = app.begin().await?;
    let is_sandbox = query_scalar!(
        r#"update installation set sandbox = coalesce(sandbox, $1), public_url = $2, mail_enabled = $3
        returning sandbox as "sandbox!""#,
        sandbox,
        public_url.trim_end_matches('/'),
        app.config.smtp_url.is_some()
    )
    .fetch_one(&mut tx)
    .await?;
    tx.invalidate_caches(Nodes::All);
    match (is_sandbox, sandbox) {
        (true, false) => bail!("this database is a sandbox for life: add --sandbox, or use another database"),
        (false, true) => {
            bail!("this database is for real money: leave out --sandbox, or use another database")
        }
        _ => Ok(tx.commit().await?),
    }
}
