//! The decks that services use, ready to look numbers up in.

use std::{collections::HashMap, sync::Arc};

use tariffa_domain::{
    agreement::Agreement,
    dialling::{DialPlan, Prefix},
    rate_deck::GroupTariff,
};
use tariffa_dto::rate_decks::RateDeck;

use crate::{
    platform::{dial_plans, prelude::*},
    records::{
        catalog::Services,
        rate_decks::{self, LoadedDeck},
    },
};

pub struct UsableDeck {
    loaded: Arc<LoadedDeck>,
    plan: Option<DialPlan>,
}

impl UsableDeck {
    pub async fn load(app: &App, deck: &RateDeck) -> Result<Self> {
        let country = deck.country_code.or(app.installation().await?.seller_country());
        Ok(Self { loaded: rate_decks::loaded(app, deck).await?, plan: country.and_then(dial_plans::of) })
    }

    pub fn number(&self, dialled: &str) -> Option<Prefix> {
        Prefix::of_dialled(dialled, self.plan.as_ref())
    }

    pub fn rate(&self, number: Option<Prefix>, day: Date) -> Option<(Prefix, &GroupTariff)> {
        self.loaded.rates.rate(number?, day)
    }
}

pub struct Rates {
    services: Arc<Services>,
    decks: HashMap<RateDeckId, UsableDeck>,
    /// For callers' own numbers: the seller's, and then each deck's.
    pub plans: Vec<DialPlan>,
}

impl Rates {
    /// Before a transaction, since it may take a connection of its own.
    pub async fn cached(app: &App) -> Result<Arc<Self>> {
        app.cached(async || {
            let (services, mut decks) = (Services::cached(app).await?, HashMap::new());
            let mut plans =
                Vec::from_iter(app.installation().await?.seller_country().and_then(dial_plans::of));
            for deck in rate_decks::by_ids(app, &column(services.decks_in_use(), |id| id.0)).await? {
                let usable = UsableDeck::load(app, &deck).await?;
                plans.extend(usable.plan.clone().filter(|plan| !plans.contains(plan)));
                decks.insert(deck.id, usable);
            }
            Ok(Self { services, decks, plans })
        })
        .await
    }

    /// That of the plan's first service that has one.
    pub fn deck(&self, agreed: &Agreement) -> Option<&UsableDeck> {
        self.decks.get(&self.services.of(agreed).find_map(|service| service.rate_deck_id)?)
    }
}
