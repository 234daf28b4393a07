//! The sample shop's customers buy and use things.

use rand::{RngExt, SeedableRng, rngs::StdRng, seq::IndexedRandom};
use rust_decimal::Decimal;
use serde_json::{Value, json};
use tariffa_domain::{calendar::add_days, kinds::SubscriptionStatus};
use tariffa_dto::{
    hosting::DomainQuery,
    orders::Order,
    subscriptions::SubscriptionQuery,
    usage::{UsageEvent, VIEWS_METER},
};
use time::Duration;

use super::setup::{self, Shop, request};
use crate::{
    platform::{clock::real_time, http::Operation, prelude::*},
    records::{hosting, subscriptions},
    workflows::{
        accounts,
        checkout::{self, Buyer},
        metering,
    },
};

/// Long enough for an unpaid invoice to suspend its customer.
pub const WEEKS: i64 = 34;

pub struct Trade {
    pub app: &'static App,
    pub shop: Shop,
    random: StdRng,
    customers: usize,
}

impl Trade {
    pub async fn open(app: &'static App) -> Result<Self> {
        Ok(Self { app, shop: setup::open_shop(app).await?, random: StdRng::seed_from_u64(7), customers: 0 })
    }

    /// `login` is a username and password; other customers have no password.
    pub async fn customer(&mut self, login: Option<(&str, &str)>, organisation: bool) -> Result<CustomerId> {
        self.customers += 1;
        let number = self.customers;
        let username = login.map_or(format!("sample-{number:02}"), |(name, _)| name.to_owned());
        let address = json!({
            "line1": format!("{number} Example Road"),
            "postal_code": "00000",
            "city": "Sampletown",
            "country": "Italy",
        });
        let profile = match organisation.then(|| self.shop.organisations.pop()).flatten() {
            Some(name) => {
                json!({
                    "kind": "organisation",
                    "legal_name": name,
                    "head_office_address": address,
                    "tax_id": format!("IT{number:011}"),
                })
            }
            None => {
                json!({
                    "kind": "individual",
                    "first_name": "Sample",
                    "last_name": format!("Customer {number}"),
                    "billing_address": address,
                })
            }
        };
        let new = json!({
            "username": username, "email": format!("{username}@example.com"),
            "password": login.map(|(_, password)| password), "profile": profile,
        });
        Ok(accounts::customer_changes::create(self.app, &Caller::Guest, new_id(), request(new)?).await?.id)
    }

    /// Buys some term with some options, and pays. `overrides` replaces fields of the order.
    pub async fn buy(&mut self, customer: CustomerId, package: &str, overrides: Value) -> Result<Order> {
        let package = self.shop.packages.get(package).ok_or_else(Error::not_found)?;
        let options: Vec<_> =
            package.options.iter().filter(|_| self.random.random_bool(0.4)).map(|option| option.id).collect();
        let term = package.terms.choose(&mut self.random);
        let has_domains = package.services.iter().any(|service| service.domain_names.is_some())
            || package.name.contains("API");
        let mut order = json!({
            "package_id": package.id, "term_id": term.map(|term| term.id), "option_ids": options,
            "payment_method": "sandbox_ok",
            "domain": has_domains.then(|| format!("sample-site-{}.example", self.customers)),
        });
        for (field, value) in overrides.as_object().into_iter().flatten() {
            order[field] = value.clone();
        }
        let buyer = Buyer::in_shop(Some(customer), "demo".to_owned());
        checkout::place_order(self.app, buyer, Operation { id: new_id(), resumed: false }, request(order)?)
            .await
    }

    /// Older weeks get one event for each meter, and recent ones one a day, for the daily chart.
    pub async fn report_week_of_usage(&mut self) -> Result<()> {
        let (app, moment) = (self.app, self.app.moment().await?);
        let recent = real_time().instant() - moment.now.instant() < Duration::weeks(5);
        let (days, weight) = if recent { (0..7, 1) } else { (0..1, 7) };
        let active = SubscriptionQuery {
            limit: Some(200),
            status: Some(SubscriptionStatus::Active),
            ..Default::default()
        };
        let mut daily = Vec::new();
        for subscription in subscriptions::list(app, &active).await?.items {
            for allowance in &subscription.allowances {
                // API customers outgrow their allowance; the others mostly stay within theirs.
                let percent =
                    if matches!(allowance.meter.as_str(), "requests" | "messages") { 190 } else { 78 };
                let quantity = allowance.included.decimal() * Decimal::new(percent, 2) / Decimal::from(30);
                daily.push((
                    json!({ "subscription_id": subscription.id, "meter": allowance.meter }),
                    quantity,
                ));
            }
        }
        for (rank, domain) in (1..).zip(hosting::list_domains(app, &DomainQuery::default()).await?.items) {
            daily.push((json!({ "domain": domain.name, "meter": VIEWS_METER }), Decimal::from(40 * rank)));
        }
        let mut events: Vec<UsageEvent> = Vec::new();
        for (back, (event, quantity)) in days.flat_map(|back| daily.iter().map(move |entry| (back, entry))) {
            let mut event = event.clone();
            let decimals =
                if event["meter"].as_str().is_some_and(|meter| meter.ends_with("_gb")) { 2 } else { 0 };
            let quantity =
                (quantity * Decimal::new(weight * self.random.random_range(30..170), 2)).round_dp(decimals);
            event["id"] = json!(format!("{}-{}", add_days(moment.today, -back), events.len()));
            event["at"] = json!(Timestamp::from(moment.now.instant() - Duration::days(back)));
            event["quantity"] = json!(quantity.to_string());
            events.push(request(event)?);
        }
        metering::record(app, &events.iter().collect::<Vec<_>>(), metering::Mode::Report).await.map(drop)
    }
}
