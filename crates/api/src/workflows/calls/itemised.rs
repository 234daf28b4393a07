//! A period's calls, summed and one by one, and a deck's rates as a file.

use tariffa_domain::calendar::Period;
use tariffa_dto::calls::{CallSummary, RatedCall};

use crate::{
    gateways::csv_export::{self, text, value},
    platform::{http::Download, prelude::*},
    records::{
        calls,
        rate_decks::{self, RateRow},
        subscriptions,
    },
};

const CALL_COLUMNS: [&str; 10] = [
    "Date",
    "Time",
    "Number",
    "Destination",
    "Seconds",
    "Billed seconds",
    "Included seconds",
    "Price per minute",
    "Connect fee",
    "Cost",
];

/// As an import reads them.
const RATE_COLUMNS: [&str; 9] = [
    "prefix",
    "group",
    "price_per_minute",
    "first_seconds",
    "step_seconds",
    "connect_fee",
    "uses_included_minutes",
    "starts_on",
    "status",
];

async fn period(
    app: &App,
    id: SubscriptionId,
    owner: Option<CustomerId>,
    date: Option<Date>,
) -> Result<Period> {
    let (today, subscription) = (app.moment().await?.today, subscriptions::read(app, id, owner).await?);
    Ok(subscription.agreements.usage_period(subscription.row.nearest_day(today, date)))
}

pub async fn summary(
    app: &App,
    id: SubscriptionId,
    owner: Option<CustomerId>,
    date: Option<Date>,
) -> Result<CallSummary> {
    let period = period(app, id, owner, date).await?;
    let (groups, latest) = (calls::groups(app, id, period).await?, calls::latest(app, id, period).await?);
    Ok(CallSummary { period_start: period.start, period_end: period.end, groups, latest })
}

pub async fn export(
    app: &'static App,
    id: SubscriptionId,
    owner: Option<CustomerId>,
    date: Option<Date>,
) -> Result<Download> {
    let period = period(app, id, owner, date).await?;
    let fetch = move |cursor| async move {
        let (page, installation) = (calls::page(app, id, period, cursor).await?, app.installation().await?);
        let items = column(page.items, |call| (installation.time_zone.local(call.at), call));
        Ok(Page { items, next_cursor: page.next_cursor })
    };
    let row = |(at, call): &(time::PrimitiveDateTime, RatedCall)| {
        vec![vec![
            value(at.date()),
            value(format!("{:02}:{:02}:{:02}", at.hour(), at.minute(), at.second())),
            text(&call.destination),
            text(call.group.as_deref().unwrap_or_default()),
            value(call.seconds),
            value(call.billed_seconds),
            value(call.included_seconds),
            value(call.price_per_minute),
            value(call.connect_fee),
            value(call.cost),
        ]]
    };
    csv_export::paged(&format!("calls-{}.csv", period.start), &CALL_COLUMNS, fetch, row).await
}

pub async fn export_rates(app: &'static App, version: RateVersionId) -> Result<Download> {
    let row = |rate: &RateRow| {
        vec![vec![
            value(&rate.prefix),
            text(&rate.group_name),
            value(rate.price_per_minute.map(|price| price.to_string()).unwrap_or_default()),
            value(rate.first_seconds),
            value(rate.step_seconds),
            value(rate.connect_fee),
            value(if rate.uses_included_minutes { "yes" } else { "no" }),
            value(rate.starts_on.map(|day| day.to_string()).unwrap_or_default()),
            value(if rate.price_per_minute.is_some() { "" } else { "removed" }),
        ]]
    };
    csv_export::paged(
        "rates.csv",
        &RATE_COLUMNS,
        move |cursor| rate_decks::rates_page(app, version, cursor),
        row,
    )
    .await
}
