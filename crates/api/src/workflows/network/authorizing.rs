//! Answering FreeRADIUS's question about a login. It checks the password itself.

use actix_web::http::StatusCode;
use tariffa_domain::network::NetworkAccess;
use tariffa_dto::network::{RadiusReply, RadiusRequest};

use super::access::Grant;
use crate::{
    gateways::radius,
    platform::{encryption::Keys, prelude::*},
    records::{catalog::Services, network, subscriptions},
};

async fn named(app: &App, request: &RadiusRequest) -> Result<Option<SubscriptionId>> {
    let Some(username) = radius::username(request) else { return Ok(None) };
    subscriptions::with_reference(app, &username).await
}

pub async fn authorize(app: &'static App, request: &RadiusRequest) -> Result<RadiusReply> {
    let id = named(app, request).await?.ok_or_else(Error::not_found)?;
    let (services, keys, mut tx) = (Services::cached(app).await?, Keys::of(app).await?, app.begin().await?);
    let (subscription, grant) = Grant::load(&mut tx, &services, id).await?;
    let stored = network::login(&mut tx, id, subscription.customer_id).await?;
    let mut login = stored.clone();
    let answer = match (&stored.password, grant.access) {
        (Some(password), access) if access != NetworkAccess::Refused => {
            login.granted = Some(grant.summary());
            // A restricted profile may take its addresses from a pool of its own.
            let address = stored.address.as_deref().filter(|_| access != NetworkAccess::Restricted);
            let interval = tx.installation.network.interim_seconds;
            Ok(radius::reply(keys.open(id, password)?, &grant.profile, address, interval))
        }
        (password, _) => {
            let reason = password.as_ref().and(grant.reason).unwrap_or("No network password is set");
            (login.rejected_at, login.rejection) = (Some(tx.now), Some(reason.to_owned()));
            Err(Error::new(StatusCode::FORBIDDEN, "login_refused", format!("{reason}.")))
        }
    };
    if login != stored {
        login.save(&mut tx).await?;
    }
    tx.commit().await.and(answer)
}

pub async fn note_wrong_password(app: &'static App, request: &RadiusRequest) -> Result<()> {
    let Some(id) = named(app, request).await? else { return Ok(()) };
    let mut tx = app.begin().await?;
    let customer = subscriptions::lock_one(&mut tx, id, None).await?.row.customer_id;
    let mut login = network::login(&mut tx, id, customer).await?;
    (login.rejected_at, login.rejection) = (Some(tx.now), Some("The password was wrong".to_owned()));
    login.save(&mut tx).await?;
    tx.commit().await
}
