//! Setting and showing a subscription's network login.

use std::net::Ipv4Addr;

use anyhow::{Context, ensure};
use tariffa_domain::{
    calendar::{Period, add_days},
    network::NetworkAccess,
};
use tariffa_dto::{network::NetworkLogin, subscriptions::StaffSubscriptionChange, usage::DayUsage};

use super::access::Grant;
use crate::{
    platform::{
        encryption::{Keys, MIN_KEY_CHARACTERS},
        prelude::*,
    },
    records::{
        catalog::Services,
        network,
        subscriptions::{self, SubscriptionRow},
        usage,
    },
};

const MAX_SECRET_BYTES: usize = 128;
const DAYS_SHOWN: i64 = 30;

pub fn check_secret<'a>(pointer: &str, secret: &'a str) -> Result<&'a str> {
    if secret.len() > MAX_SECRET_BYTES || secret.contains(char::is_control) {
        return Err(Error::invalid(pointer, format!("must be one line of at most {MAX_SECRET_BYTES} bytes")));
    }
    Ok(secret)
}

fn fixed_address(text: &str) -> Result<String> {
    let is_usable = |it: &Ipv4Addr| !it.is_unspecified() && !it.is_broadcast() && !it.is_multicast();
    let address = text.parse().ok().filter(is_usable).map(|address| address.to_string());
    address.ok_or_else(|| Error::invalid("/network_address", "must be an IPv4 address such as 192.0.2.10"))
}

/// `row` is locked, and still has its old reference. Sessions that began with another name, password or
/// address are disconnected.
pub async fn change_login(
    tx: &mut Tx,
    keys: &Keys,
    row: &SubscriptionRow,
    change: &StaffSubscriptionChange,
) -> Result<()> {
    let mut is_outdated =
        change.reference.as_ref().is_some_and(|new| new.as_deref() != row.reference.as_deref());
    if change.network_password.is_some() || change.network_address.is_some() {
        let mut login = network::login(tx, row.id, row.customer_id).await?;
        if let Some(new) = &change.network_password {
            let new = new.as_deref().map(|it| check_secret("/network_password", it)).transpose()?;
            let old = login.password.as_deref().map(|it| keys.open(row.id, it).ok());
            is_outdated |= old.is_some_and(|old| old.as_deref() != new);
            login.password = new.map(|it| keys.seal(row.id, it)).transpose()?;
        }
        if let Some(new) = &change.network_address {
            let new = new.as_deref().map(fixed_address).transpose()?;
            if let Some(address) = &new {
                network::release_address(tx, address).await?;
            }
            is_outdated |= login.address != new;
            login.address = new;
        }
        login.save(tx).await?;
    }
    if is_outdated {
        network::forget_profiles(tx, row.id).await?;
    }
    Ok(())
}

/// With an `owner`, it has the password too.
pub async fn read_login(
    app: &'static App,
    id: SubscriptionId,
    owner: Option<CustomerId>,
) -> Result<NetworkLogin> {
    let row = subscriptions::read(app, id, owner).await?.row;
    let (services, keys, mut tx) = (Services::cached(app).await?, Keys::of(app).await?, app.begin().await?);
    let (subscription, mut grant) = Grant::load(&mut tx, &services, id).await?;
    let login = network::login(&mut tx, id, row.customer_id).await?;
    if grant.access != NetworkAccess::Refused && (login.password.is_none() || row.reference.is_none()) {
        grant = Grant::refused("It needs a user name and a password");
    }
    let recent = Period { start: add_days(tx.today, 1 - DAYS_SHOWN), end: add_days(tx.today, 1) };
    let mut days = usage::days(&mut tx, id, recent).await?;
    days.retain(|it| it.meter == subscription.agreements.on(it.day).data_meter() && !it.used.is_zero());
    let speeds = grant.profile.speeds;
    Ok(NetworkLogin {
        username: row.reference,
        has_password: login.password.is_some(),
        password: login.password.filter(|_| owner.is_some()).map(|it| keys.open(id, &it)).transpose()?,
        address: login.address,
        access: grant.access,
        reason: grant.reason.map(str::to_owned),
        download_kbps: Some(speeds.download).filter(|kbps| *kbps > 0),
        upload_kbps: Some(speeds.upload).filter(|kbps| *kbps > 0),
        online: network::is_online(&mut tx, id).await?,
        last_rejected_at: login.rejected_at,
        last_rejection: login.rejection,
        days: column(days, |it| DayUsage { day: it.day, used: it.used }),
    })
}

/// Moves every secret to the first key. A node that cannot read them would refuse every login, so it stops.
pub async fn check_keys(app: &'static App) -> anyhow::Result<()> {
    ensure!(
        app.config.encryption_key.iter().all(|key| key.is_empty() || key.trim().len() >= MIN_KEY_CHARACTERS),
        "TARIFFA_ENCRYPTION_KEY is too short: give {MIN_KEY_CHARACTERS} characters, as
        from `openssl rand -hex 32`"
    );
    let keys = Keys::of(app).await?;
    let reseal = |owner: Uuid, sealed: &[u8]| {
        let cure = "network passwords were encrypted with another key: add it to TARIFFA_ENCRYPTION_KEY";
        keys.open(owner, sealed).and_then(|text| keys.seal(owner, &text)).ok().context(cure)
    };
    loop {
        let (passwords, mut tx) =
            (network::passwords_under_other_keys(app, &keys.current_id()).await?, app.begin().await?);
        for mut router in network::secrets_under_other_keys(&mut tx, &keys.current_id()).await? {
            router.secret = reseal(router.id.0, &router.secret)?;
            router.save(&mut tx).await?;
        }
        for old in &passwords {
            network::save_password(&mut tx, old, &reseal(old.owner, &old.bytes)?).await?;
        }
        tx.commit().await?;
        if passwords.is_empty() {
            return Ok(());
        }
    }
}
