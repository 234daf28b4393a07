//! The one row of settings that describes an installation.

use std::collections::HashMap;

use sqlx::{PgPool, query, types::Json};
use tariffa_domain::{
    calendar::{Span, Timestamp},
    chasing::Chasing,
    currency::Currency,
    document::Pricing,
    ids::PackageId,
    invoice::TaxRule,
    money::Percent,
};
use tariffa_dto::settings::{Numbering, Retention, Seller, Tax};
use time::Date;

use super::{
    clock::Zone,
    error::{Error, Result},
};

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
    pub combine_invoices: bool,
    usage_kept_from: Option<Date>,
    /// Changes with the logo, so that browsers may cache it.
    pub logo_digest: Option<String>,
    /// Without a trailing slash.
    pub public_url: String,
    pub mail_enabled: bool,
}

impl Installation {
    pub async fn load(pool: &PgPool) -> Result<Self> {
        let row = query!(
            r#"select revision, sandbox, signing_key, clock_stopped_at, currency, time_zone, seller, tax,
                numbering, chasing, order_hold, cancel_unpaid_orders_after, max_unpaid_orders,
                max_order_holds, retention, usage_kept_from, public_url, mail_enabled, combine_invoices,
                left(encode(sha256(logo), 'hex'), 16) as logo_digest,
                (select json_object_agg(id, tax_rate) from packages where tax_rate is not null)
                    as "package_tax_rates: Json<HashMap<PackageId, Percent>>"
            from installation"#
        )
        .fetch_one(pool)
        .await?;
        row.currency.use_on_the_wire();
        Ok(Self {
            revision: row.revision,
            sandbox: row.sandbox.unwrap_or(false),
            signing_key: hex::encode(row.signing_key),
            clock_stopped_at: row.clock_stopped_at,
            currency: row.currency,
            time_zone: row.time_zone.parse().map_err(Error::internal)?,
            seller: row.seller.0,
            tax: row.tax.0,
            package_tax_rates: row.package_tax_rates.unwrap_or_default().0,
            numbering: row.numbering.0,
            chasing: row.chasing.0,
            order_hold: row.order_hold,
            cancel_unpaid_orders_after: row.cancel_unpaid_orders_after,
            max_unpaid_orders: row.max_unpaid_orders.unsigned_abs(),
            max_order_holds: row.max_order_holds.unsigned_abs(),
            retention: row.retention.0,
            combine_invoices: row.combine_invoices,
            usage_kept_from: row.usage_kept_from,
            logo_digest: row.logo_digest,
            public_url: row.public_url,
            mail_enabled: row.mail_enabled,
        })
    }

    pub fn pricing(&self, prices_include_tax: bool) -> Pricing {
        Pricing { currency: self.currency, prices_include_tax }
    }

    /// The price is agreed, but the tax is the law: every invoice takes the rate of its own day.
    pub fn tax_rule(&self, package: Option<PackageId>, exempt: bool) -> TaxRule {
        let own_rate = package.and_then(|package| self.package_tax_rates.get(&package));
        TaxRule { rate: own_rate.copied().unwrap_or(self.tax.default_rate), exempt }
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
