//! A service's speeds, attributes and rate deck. Unlike its prices they are not copied into agreements,
//! so an edit reaches every subscriber.

use std::{collections::HashMap, sync::Arc};

use tariffa_domain::agreement::Agreement;
use tariffa_dto::catalog::{Package, Service};

use super::store;
use crate::{
    platform::prelude::*,
    records::{calls, network, rate_decks},
};

const MAX_KBPS: u32 = 1_000_000_000;

pub struct Services(HashMap<ServiceId, Service>);

impl Services {
    pub async fn cached(app: &App) -> Result<Arc<Self>> {
        app.cached(async || {
            Ok(Self(store::load(app).await?.services.into_iter().map(|it| (it.id, it)).collect()))
        })
        .await
    }

    /// As they are today.
    pub fn of<'a>(&'a self, agreed: &'a Agreement) -> impl Iterator<Item = &'a Service> {
        agreed.services.iter().filter_map(|service| self.0.get(&service.id))
    }

    pub fn decks_in_use(&self) -> impl Iterator<Item = RateDeckId> {
        self.0.values().filter_map(|service| service.rate_deck_id)
    }
}

/// They describe the seller's own network.
pub fn hide_attributes(package: &mut Package) {
    package.services.iter_mut().for_each(|service| service.radius_attributes = None);
}

pub async fn check(tx: &mut Tx, service: &Service) -> Result<()> {
    let speeds = [
        ("/download_kbps", service.download_kbps),
        ("/upload_kbps", service.upload_kbps),
        ("/slowed_kbps", service.slowed_kbps),
    ];
    let others = [
        ("/limited_to_allowance", service.limited_to_allowance),
        ("/radius_attributes", service.radius_attributes.is_some()),
    ];
    let mut given = speeds.map(|(pointer, speed)| (pointer, speed.is_some())).into_iter().chain(others);
    if let Some((pointer, _)) = given.find(|(_, is_given)| *is_given).filter(|_| !service.kind.is_internet())
    {
        return Err(Error::invalid(pointer, "is only for an internet service"));
    }
    if let Some((pointer, _)) =
        speeds.iter().find(|(_, it)| it.is_some_and(|it| !(1..=MAX_KBPS).contains(&it)))
    {
        return Err(Error::invalid(pointer, format!("must be from 1 to {MAX_KBPS}")));
    }
    if service.limited_to_allowance && service.allowances.is_empty() {
        return Err(Error::invalid("/limited_to_allowance", "needs an allowance"));
    }
    network::check_attributes("/radius_attributes", service.radius_attributes.as_ref())?;
    match service.rate_deck_id {
        Some(_) if !service.kind.is_phone() => {
            Err(Error::invalid("/rate_deck_id", "is only for a phone service"))
        }
        Some(id) if rate_decks::by_ids(tx, &[id.0]).await?.is_empty() => {
            Err(Error::invalid("/rate_deck_id", "is not known"))
        }
        _ => Ok(()),
    }
}

pub async fn apply(tx: &mut Tx, service: &Service) -> Result<()> {
    if service.kind.is_internet() {
        network::review_all(tx).await?;
    }
    if service.rate_deck_id.is_some() {
        calls::retry_waiting(tx).await?;
    }
    Ok(())
}
