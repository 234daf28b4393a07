//! Keeping rate decks.

use std::collections::HashSet;

use tariffa_domain::{calls::Tariff, country::CountryCode};
use tariffa_dto::rate_decks::{
    FoundRate, NewRate, NewRateDeck, NewRateVersion, Rate, RateDeck, RateDeckChange, RateQuery,
};

use super::rates::UsableDeck;
use crate::{
    platform::{dial_plans, prelude::*, tx::Nodes},
    records::{
        calls,
        rate_decks::{self, NewVersion, RateRow},
    },
};

const MAX_INCREMENT: u32 = 3600;

/// `pointer` leads to the rate.
pub fn rate_row(pointer: &str, new: NewRate) -> Result<RateRow> {
    for (field, seconds, least) in
        [("first_seconds", new.first_seconds, 0), ("step_seconds", new.step_seconds, 1)]
    {
        if seconds.is_some_and(|seconds| !(least..=MAX_INCREMENT).contains(&seconds)) {
            return Err(Error::invalid(
                &format!("{pointer}/{field}"),
                format!("must be from {least} to {MAX_INCREMENT}"),
            ));
        }
    }
    let (first, step) = Tariff::increments(new.first_seconds, new.step_seconds);
    Ok(RateRow {
        prefix: new.prefix.to_string(),
        starts_on: new.starts_on,
        group_name: new.group.map(String::from).unwrap_or_default(),
        price_per_minute: Some(new.price_per_minute),
        connect_fee: new.connect_fee.unwrap_or_default(),
        first_seconds: first.cast_signed(),
        step_seconds: step.cast_signed(),
        uses_included_minutes: new.uses_included_minutes == Some(true),
    })
}

fn rate_rows(rates: Vec<NewRate>) -> Result<Vec<RateRow>> {
    let mut listed = HashSet::new();
    let row = |(index, rate): (usize, NewRate)| match listed.insert((rate.prefix, rate.starts_on)) {
        true => rate_row(&format!("/rates/{index}"), rate),
        false => Err(Error::invalid(&format!("/rates/{index}/prefix"), "is listed twice")),
    };
    rates.into_iter().enumerate().map(row).collect()
}

fn check_country(country: Option<CountryCode>) -> Result<()> {
    match country.map(dial_plans::of) {
        Some(None) => Err(Error::invalid("/country_code", "is not a country with phone numbers")),
        _ => Ok(()),
    }
}

async fn commit(mut tx: Tx, caller: &Caller, id: RateDeckId, audit: Audit) -> Result<RateDeck> {
    calls::retry_waiting(&mut tx).await?;
    let deck = rate_decks::get(&mut tx, id).await?;
    audit.on(id).record(&mut tx, caller);
    tx.invalidate_caches(Nodes::All);
    tx.commit().await.and(Ok(deck))
}

pub async fn create_deck(
    app: &'static App,
    caller: &Caller,
    id: RateDeckId,
    new: NewRateDeck,
) -> Result<RateDeck> {
    check_country(new.country_code)?;
    let (rates, mut tx) = (rate_rows(new.rates)?, app.begin().await?);
    if let Some(made_before) = rate_decks::by_ids(&mut tx, &[id.0]).await?.pop() {
        return Ok(made_before);
    }
    let deck = RateDeck { id, name: new.name.into(), country_code: new.country_code, versions: Vec::new() };
    rate_decks::save(&mut tx, &deck).await?;
    if !rates.is_empty() {
        rate_decks::add_version(
            &mut tx,
            &NewVersion { deck: id, starts_on: None, replaces_all: false, rates },
        )
        .await?;
    }
    commit(tx, caller, id, Audit::new("rate_deck.created", format!("Created the rate deck {}", deck.name)))
        .await
}

pub async fn update_deck(
    app: &'static App,
    caller: &Caller,
    id: RateDeckId,
    change: RateDeckChange,
) -> Result<RateDeck> {
    let mut tx = app.begin().await?;
    let mut deck = rate_decks::lock(&mut tx, id).await?;
    deck.name = change.name.map_or(deck.name, String::from);
    deck.country_code = change.country_code.unwrap_or(deck.country_code);
    check_country(deck.country_code)?;
    rate_decks::save(&mut tx, &deck).await?;
    commit(tx, caller, id, Audit::new("rate_deck.changed", format!("Changed the rate deck {}", deck.name)))
        .await
}

/// Without a first day, it starts today, or has always held if it is the deck's first. False if it is
/// there already.
pub async fn add_version(
    app: &'static App,
    caller: &Caller,
    mut new: NewVersion,
    dry_run: bool,
) -> Result<bool> {
    let mut tx = app.begin().await?;
    let deck = rate_decks::lock(&mut tx, new.deck).await?;
    if new.rates.is_empty() {
        return Err(Error::invalid("/rates", "must have a rate"));
    }
    new.starts_on = new.starts_on.or(deck.versions.first().map(|_| tx.today));
    let is_new = !rate_decks::is_latest(&mut tx, &new).await?;
    if is_new && !dry_run {
        rate_decks::add_version(&mut tx, &new).await?;
        let summary = format!("Added a version to the rate deck {}", deck.name);
        commit(tx, caller, deck.id, Audit::new("rate_deck.version_added", summary)).await?;
    }
    Ok(is_new)
}

pub async fn create_version(
    app: &'static App,
    caller: &Caller,
    deck: RateDeckId,
    new: NewRateVersion,
) -> Result<RateDeck> {
    let (replaces_all, rates) = (new.replaces_all == Some(true), rate_rows(new.rates)?);
    add_version(app, caller, NewVersion { deck, starts_on: new.starts_on, replaces_all, rates }, false)
        .await?;
    rate_decks::get(app, deck).await
}

pub async fn delete_version(app: &'static App, caller: &Caller, id: RateVersionId) -> Result<()> {
    let mut tx = app.begin().await?;
    let deck = rate_decks::delete_version(&mut tx, id).await?;
    let summary =
        format!("Withdrew a version of the rate deck {}", rate_decks::get(&mut tx, deck).await?.name);
    commit(tx, caller, deck, Audit::new("rate_deck.version_withdrawn", summary)).await.map(drop)
}

pub async fn find_rate(app: &App, id: RateDeckId, query: &RateQuery) -> Result<FoundRate> {
    let deck = UsableDeck::load(app, &rate_decks::get(app, id).await?).await?;
    let (number, day) = (deck.number(&query.destination), query.date.unwrap_or(app.moment().await?.today));
    let rate = deck.rate(number, day).map(|(prefix, rate)| {
        let Tariff { price_per_minute, connect_fee, first_seconds, step_seconds, uses_included_minutes } =
            rate.tariff;
        Rate {
            prefix: prefix.to_string(),
            group: Some(rate.group.clone()).filter(|group| !group.is_empty()),
            price_per_minute,
            first_seconds,
            step_seconds,
            connect_fee,
            uses_included_minutes,
        }
    });
    Ok(FoundRate { number: number.map(|number| number.to_string()), rate })
}
