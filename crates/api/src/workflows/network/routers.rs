//! Listing routers.

use std::net::IpAddr;

use tariffa_dto::network::{NewRouter, Router, RouterChange};

use super::logins::check_secret;
use crate::{
    platform::{encryption::Keys, prelude::*},
    records::network::{self, RouterRow},
};

const DEFAULT_PORT: u16 = 3799;

fn address(text: &str) -> Result<String> {
    let is_one_host = |it: &IpAddr| {
        !it.is_unspecified() && !it.is_multicast() && !matches!(it, IpAddr::V4(it) if it.is_broadcast())
    };
    let address = text.parse().ok().filter(is_one_host).map(|address| address.to_string());
    address.ok_or_else(|| Error::invalid("/address", "must be an IP address such as 192.0.2.1"))
}

async fn save(mut tx: Tx, caller: &Caller, router: RouterRow, audit: Audit) -> Result<Router> {
    if router.port == 0 {
        return Err(Error::invalid("/port", "must be from 1 to 65535"));
    }
    router.save(&mut tx).await?;
    network::review_all(&mut tx).await?;
    audit.on(router.id).record(&mut tx, caller);
    tx.commit().await.and(Ok(router.into()))
}

pub async fn create_router(
    app: &'static App,
    caller: &Caller,
    id: RouterId,
    new: NewRouter,
) -> Result<Router> {
    let address = address(&new.address)?;
    let router = RouterRow {
        id,
        name: new.name.into(),
        nas: new.nas.map_or_else(|| address.clone(), String::from),
        address,
        port: new.port.unwrap_or(DEFAULT_PORT).into(),
        secret: Keys::of(app).await?.seal(id, check_secret("/secret", &new.secret)?)?,
        uses_coa: new.uses_coa == Some(true),
    };
    let audit =
        Audit::new("router.created", format!("Listed the router {} at {}", router.name, router.address));
    save(app.begin().await?, caller, router, audit).await
}

pub async fn update_router(
    app: &'static App,
    caller: &Caller,
    id: RouterId,
    change: RouterChange,
) -> Result<Router> {
    let (keys, mut tx) = (Keys::of(app).await?, app.begin().await?);
    let stored = network::router(&mut tx, id).await?;
    let secret = change.secret.map(|secret| keys.seal(id, check_secret("/secret", &secret)?)).transpose()?;
    let router = RouterRow {
        id,
        name: change.name.map_or(stored.name, String::from),
        address: change.address.as_deref().map(address).transpose()?.unwrap_or(stored.address),
        port: change.port.map_or(stored.port, i32::from),
        nas: change.nas.map_or(stored.nas, String::from),
        secret: secret.unwrap_or(stored.secret),
        uses_coa: change.uses_coa.unwrap_or(stored.uses_coa),
    };
    let audit =
        Audit::new("router.changed", format!("Changed the router {} at {}", router.name, router.address));
    save(tx, caller, router, audit).await
}

pub async fn delete_router(app: &'static App, caller: &Caller, id: RouterId) -> Result<()> {
    let mut tx = app.begin().await?;
    let name = network::router(&mut tx, id).await?.name;
    network::delete_router(&mut tx, id).await?;
    network::review_all(&mut tx).await?;
    Audit::new("router.deleted", format!("Removed the router {name}")).on(id).record(&mut tx, caller);
    tx.commit().await
}
