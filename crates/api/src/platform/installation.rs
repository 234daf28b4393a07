//! The one row of settings that describes an installation.

use std::collections::HashMap;

use anyhow::bail;
use serde::Deserialize;
use serde_json::json;
use sqlx::types::Json;
use tariffa_domain::{
    calendar::{Span, Timestamp},
    chasing::Chasing,
    currency::Currency,
    document::Pricing,
    ids::PackageId,
    money::Percent,
};
use tariffa_dto::settings::{Numbering, Retention, Seller, Tax};
use time::Date;

use super::{
    app::App,
    clock::Zone,
    config::Storage,
    db::{Db, sql},
    error::{Error, Result},
    secrets,
    tx::Tx,
};

#[derive(Deserialize)]
pub struct Installation {
    pub revision: i64,
    pub sandbox: bool,
    pub signing_key: String,
    pub clock_stopped_at: Option<Timestamp>,
    pub currency: Currency,
    pub time_zone: Zone,
    pub seller: Seller,
    pub tax: Tax,
    /// Of the packages that have a rate of their own, retired ones included.
    package_tax_rates: HashMap<PackageId, Percent>,
    pub numbering: Numbering,
    pub chasing: Chasing,
    pub order_hold: Span,
    pub cancel_unpaid_orders_after: Option<Span>,
    pub max_unpaid_orders: u32,
    pub max_order_holds: u32,
    pub retention: Retention,
    usage_kept_from: Option<Date>,
    /// Changes with the logo, so that browsers may cache it.
    pub logo_digest: Option<String>,
    /// Without a trailing slash.
    pub public_url: String,
    pub mail_enabled: bool,
}

impl Installation {
    pub(super) async fn load(app: &App) -> Result<Self> {
        let installation: Self = sql(
            "select revision, coalesce(sandbox, false) as sandbox, encode(signing_key, 'hex') as signing_key,
                clock_stopped_at, currency, time_zone, seller, tax, numbering, chasing, order_hold,
                cancel_unpaid_orders_after, max_unpaid_orders, max_order_holds, retention, usage_kept_from,
                (select coalesce(json_object_agg(id, tax_rate), '{}') from packages where tax_rate is not null)
                    as package_tax_rates,
                left(encode(sha256(logo), 'hex'), 16) as logo_digest, public_url, mail_enabled
            from installation",
        )
        .one(app)
        .await?;
        installation.currency.use_on_the_wire();
        Ok(installation)
    }

    pub fn pricing(&self, prices_include_tax: bool) -> Pricing {
        Pricing { currency: self.currency, prices_include_tax }
    }

    /// The price is agreed, but the tax is the law: every invoice takes the rate of its own day.
    pub fn tax_rate(&self, package: PackageId) -> Percent {
        self.package_tax_rates.get(&package).copied().unwrap_or(self.tax.default_rate)
    }

    /// The first day whose usage events are sure to be stored still.
    pub fn usage_horizon(&self, today: Date) -> Option<Date> {
        self.retention.usage_events.map(|span| span.latest_start(today)).max(self.usage_kept_from)
    }

    /// An amount as it is written for people: `18.00 EUR`.
    pub fn amount(&self, amount: impl std::fmt::Display) -> String {
        format!("{amount} {}", self.currency)
    }
}

/// Creates the row on first use, and applies the currency and time zone of the command line.
pub async fn prepare(app: &'static App, storage: &Storage) -> anyhow::Result<()> {
    sql("insert into installation (signing_key, currency, time_zone, seller, tax, numbering, chasing, order_hold)
        values ($1, 'EUR', 'UTC', $2, $3, $4, $5, '7 days') on conflict do nothing")
    .bind(secrets::random_bytes())
    .bind(json!({ "name": "Tariffa" }))
    .bind(json!({ "default_rate": "0", "prices_include_tax": true }))
    .bind(json!({ "invoice_prefix": "INV-", "credit_note_prefix": "CN-", "digits": 6 }))
    .bind(Json(Chasing::default()))
    .run(app)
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
        sql("update installation set time_zone = $1").bind(zone.name()).run(&mut tx).await?;
    }
    tx.publish().await?;
    app.installation().await?;
    Ok(())
}

/// Records how this server runs. The first start decides whether the database is a sandbox.
pub async fn register_server(app: &'static App, sandbox: bool, public_url: &str) -> anyhow::Result<()> {
    let mut tx = app.begin().await?;
    let is_sandbox: bool =
        sql("update installation set sandbox = coalesce(sandbox, $1), public_url = $2, mail_enabled = $3
        returning sandbox")
        .bind(sandbox)
        .bind(public_url.trim_end_matches('/'))
        .bind(app.config.smtp_url.is_some())
        .value(&mut tx)
        .await?;
    match (is_sandbox, sandbox) {
        (true, false) => bail!("this database is a sandbox for life: add --sandbox, or use another database"),
        (false, true) => {
            bail!("this database is for real money: leave out --sandbox, or use another database")
        }
        _ => Ok(tx.publish().await?),
    }
}

pub async fn anything_sold(db: impl Into<Db<'_>>) -> Result<bool> {
    sql("select exists (select from orders) or exists (select from subscriptions) or exists (select from invoices)")
        .value(db)
        .await
}

pub async fn set_currency(tx: &mut Tx, currency: Currency) -> Result<()> {
    let refuse = |reason: &str| {
        Err(Error::conflict("currency_fixed", format!("The currency cannot change: {reason}."))
            .at("/currency", reason))
    };
    if anything_sold(&mut *tx).await? {
        return refuse("something has been sold");
    }
    let too_fine = sql("select exists (
            select from (select monthly_fee from terms union all select monthly_fee from options) fees
            where min_scale(monthly_fee) > $1)")
    .bind(currency.decimals() as i32)
    .value(&mut *tx)
    .await?;
    if too_fine {
        return refuse("a fee in the catalogue has more decimals than it allows");
    }
    sql("update installation set currency = $1").bind(currency).run(tx).await.map(drop)
}
