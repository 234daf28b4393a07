//! Decks in memory. One is read again only when its versions have changed.

use std::{collections::HashMap, sync::Arc};

use tariffa_domain::rate_deck::{Deck, DeckBuilder};
use tariffa_dto::rate_decks::RateDeck;
use tokio::sync::Mutex;

use super::versions::rates_page;
use crate::platform::prelude::*;

pub struct LoadedDeck {
    versions: Vec<RateVersionId>,
    pub rates: Deck,
}

async fn read(app: &App, deck: &RateDeck) -> Result<Deck> {
    let mut builder = DeckBuilder::default();
    for version in deck.versions.iter().rev() {
        let (from, mut cursor) = (version.starts_on.unwrap_or(Date::MIN), None);
        loop {
            let page = rates_page(app, version.id, cursor).await?;
            for rate in page.items {
                let prefix = rate.prefix.parse().map_err(Error::internal)?;
                builder.add(prefix, rate.starts_on.unwrap_or(from), rate.into_tariff());
            }
            cursor = page.next_cursor;
            if cursor.is_none() {
                break;
            }
        }
        builder.end_version(version.replaces_all.then_some(from));
    }
    Ok(builder.build())
}

pub async fn loaded(app: &App, deck: &RateDeck) -> Result<Arc<LoadedDeck>> {
    let mut known = app.shared(Mutex::<HashMap<RateDeckId, Arc<LoadedDeck>>>::default).lock().await;
    let versions = column(&deck.versions, |version| version.id);
    if let Some(loaded) = known.get(&deck.id).filter(|it| it.versions == versions) {
        return Ok(loaded.clone());
    }
    let loaded = Arc::new(LoadedDeck { versions, rates: read(app, deck).await? });
    known.insert(deck.id, loaded.clone());
    Ok(loaded)
}
