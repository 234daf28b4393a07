//! The one row of settings that describes an installation.

use std::collections::HashMap;

use sqlx::{PgPool, query, types::Json};
use tariffa_domain::{
    calendar::{Span, Timestamp},
    chasing::Chasing,
    country::CountryCode,
    currency::Currency,
    document::Pricing,
    ids::PackageId,
    money::Percent,
    vat::{self, DatedRate},
};
use tariffa_dto::{
    network::NetworkSettings,
    settings::{Numbering, Retention, Seller, Tax},
};
use time::Date;

use super::{
    clock::Zone,
    countries,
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
    /// The seller's member state, if tax goes by country.
    pub tax_country: Option<CountryCode>,
    pub tax_rates: Vec<DatedRate>,
    pub numbering: Numbering,
    pub chasing: Chasing,
    pub order_hold: Span,
    pub cancel_unpaid_orders_after: Option<Span>,
    pub max_unpaid_orders: u32,
    pub max_order_holds: u32,
    pub retention: Retention,
    pub combine_invoices: bool,
    pub debit_notice_days: u32,
    pub network: NetworkSettings,
    /// Usage events from before this day have been deleted.
    pub usage_kept_from: Option<Date>,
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
                left(encode(sha256(logo), 'hex'), 16) as logo_digest, debit_notice_days, network,
                (select json_agg(tax_rates) from tax_rates) as "tax_rates: Json<Vec<DatedRate>>",
                (select json_object_agg(id, tax_rate) from packages where tax_rate is not null)
                    as "package_tax_rates: Json<HashMap<PackageId, Percent>>"
            from installation"#
        )
        .fetch_one(pool)
        .await?;
        row.currency.use_on_the_wire();
        let mut seller = row.seller.0;
        countries::fill_in(&mut seller.address);
        let country = seller.address.as_ref().and_then(|address| address.country_code);
        Ok(Self {
            tax_country: country.and_then(vat::member_state).filter(|_| row.tax.by_country == Some(true)),
            tax_rates: row.tax_rates.unwrap_or_default().0,
            debit_notice_days: row.debit_notice_days.unsigned_abs(),
            network: row.network.unwrap_or_default().0,
            revision: row.revision,
            sandbox: row.sandbox.unwrap_or(false),
            signing_key: hex::encode(row.signing_key),
            clock_stopped_at: row.clock_stopped_at,
            currency: row.currency,
            time_zone: row.time_zone.parse().map_err(Error::internal)?,
            seller,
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

    pub fn package_tax_rate(&self, package: Option<PackageId>) -> Option<Percent> {
        self.package_tax_rates.get(&package?).copied()
    }

    pub fn seller_country(&self) -> Option<CountryCode> {
        self.seller.address.as_ref()?.country_code
    }

    /// Set if the shop collects by direct debit.
    pub fn creditor_id(&self) -> Option<&str> {
        self.seller
            .creditor_id
            .as_deref()
            .filter(|_| self.seller.iban.is_some() && self.currency == Currency::EUR)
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
