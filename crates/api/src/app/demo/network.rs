//! A subscriber with network sessions and an itemised phone bill.

use serde_json::json;
use time::Duration;

use super::{
    setup::{PASSWORD, request},
    trade::{Trade, WEEKS},
};
use crate::{
    platform::prelude::*,
    records::{catalog, subscriptions},
    workflows::{calls, network, subscription_changes},
};

pub const SUBSCRIBER: &str = "subscriber";

const BY: &Caller = &Caller::Command;
const WEEKS_OF_USE: i64 = 7;
/// From ranges that are set aside for fiction, or that nobody has.
const NUMBERS: [&str; 5] =
    ["02 0000 0001", "300 0000002", "+44 7700 900123", "001 202 555 0143", "02 0000 0003"];

async fn begin(trade: &mut Trade) -> Result<()> {
    let app = trade.app;
    let rates = [
        ("39", "Italy, fixed", "0.02", true),
        ("393", "Italy, mobile", "0.09", false),
        ("44", "United Kingdom", "0.03", false),
        ("447", "United Kingdom, mobile", "0.14", false),
        ("1", "North America", "0.04", false),
    ];
    let rates = rates.map(|(prefix, group, price, is_included)| {
        json!({
            "prefix": prefix, "group": group, "price_per_minute": price, "uses_included_minutes": is_included,
            "first_seconds": 30, "step_seconds": 6,
        })
    });
    let deck =
        calls::create_deck(app, BY, new_id(), request(json!({ "name": "Sample rates", "rates": rates }))?)
            .await?;
    for service in catalog::load(app).await?.services.into_iter().filter(|it| it.kind.is_phone()) {
        catalog::services::update(app, BY, service.id, request(json!({ "rate_deck_id": deck.id }))?).await?;
    }
    let customer = trade.customer(Some((SUBSCRIBER, PASSWORD)), false).await?;
    let id = trade
        .buy(customer, "All Inclusive", json!({}))
        .await?
        .subscription_id
        .ok_or_else(Error::not_found)?;
    let login = json!({ "reference": SUBSCRIBER, "network_password": "sample-network-password" });
    subscription_changes::update_by_staff(app, BY, id, request(login)?).await.map(drop)
}

/// One session a day. The last is still open.
async fn use_for_a_week(app: &'static App, week: i64) -> Result<()> {
    let (now, mut calls) = (app.moment().await?.now.instant(), Vec::new());
    for day in (0..7).rev() {
        let (at, serial) = (now - Duration::days(day), week * 7 - day);
        let attributes = [
            ("Acct-Status-Type", json!(if (week, day) == (WEEKS, 0) { "Interim-Update" } else { "Stop" })),
            ("Acct-Terminate-Cause", json!("Session-Timeout")),
            ("User-Name", json!(SUBSCRIBER)),
            ("NAS-IP-Address", json!("192.0.2.1")),
            ("Framed-IP-Address", json!("198.51.100.23")),
            ("Acct-Session-Id", json!(format!("{serial:08x}"))),
            ("Event-Timestamp", json!(at.unix_timestamp())),
            ("Acct-Session-Time", json!(80_000)),
            ("Acct-Input-Octets", json!(serial * 37 % 90 * 9_100_003)),
            ("Acct-Output-Octets", json!(serial * 53 % 90 * 41_000_009)),
            ("Acct-Output-Gigawords", json!(serial % 3)),
        ];
        let record =
            attributes.into_iter().map(|(name, value)| (name, json!({ "value": [value] }))).collect();
        network::account(app, &request(record)?).await?;
        for (number, destination) in (0..).zip(NUMBERS).filter(|(number, _)| (serial + number) % 2 == 0) {
            calls.push(json!({
                "id": format!("{serial}-{number}"), "reference": SUBSCRIBER, "destination": destination,
                "seconds": 20 + (serial * 97 + number * 211) % 700,
                "at": Timestamp::from(at - Duration::minutes(47 * number)),
            }));
        }
    }
    if week == WEEKS {
        calls.push(json!({
            "id": "unrated", "reference": SUBSCRIBER, "destination": "+61 491 570 006", "seconds": 95,
        }));
    }
    calls::report(app, request(json!({ "calls": calls }))?).await.map(drop)
}

pub async fn continue_in(week: i64, trade: &mut Trade) -> Result<()> {
    match subscriptions::with_reference(trade.app, SUBSCRIBER).await? {
        Some(_) => use_for_a_week(trade.app, week).await,
        None if WEEKS - week == WEEKS_OF_USE => begin(trade).await,
        None => Ok(()),
    }
}
