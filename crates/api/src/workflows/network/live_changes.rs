//! Bringing live sessions into line with what their subscriptions allow.
//!
//! Whatever may change that marks the sessions. A review then works out what each should have, and a job tells
//! its router.

use std::{
    collections::HashMap,
    net::{IpAddr, SocketAddr},
};

use super::access::{Grant, next_byte};
use crate::{
    gateways::radius::{self, Answer, Order, Profile},
    platform::{
        encryption::Keys,
        jobs::{self, Job, JobKind, JobOutcome},
        prelude::*,
        tx::wait_for_caches,
    },
    records::{
        catalog::Services,
        network::{self, SessionEnd},
        usage,
    },
    workflows::metering::Tally,
};

const SUBSCRIPTIONS_AT_ONCE: i64 = 500;

/// Returns how many subscriptions were reviewed.
pub async fn review_some(app: &'static App) -> Result<usize> {
    let ids = network::to_review(app, SUBSCRIPTIONS_AT_ONCE).await?;
    if ids.is_empty() {
        return Ok(0);
    }
    // The marks may have come with an edit of a service or of the settings.
    wait_for_caches().await;
    let (services, mut tx) = (Services::cached(app).await?, app.begin().await?);
    let subscriptions = usage::lock_metered(&mut tx, &ids).await?;
    let next = column(subscriptions.values(), |subscription| next_byte(&tx, subscription));
    let tally = Tally::load(&mut tx, &next.iter().collect::<Vec<_>>()).await?;
    let summary = |it| Grant::of(&tx, &services, &tally, it).summary();
    let wanted: HashMap<_, _> = next.iter().map(|it| (it.subscription.id, summary(it))).collect();

    let mut changed = Vec::new();
    for mut session in network::lock_open(&mut tx, &ids).await? {
        let wanted = &wanted[&session.subscription_id];
        session.needs_review = false;
        if session.is_open() && session.wanted != *wanted {
            session.wanted.clone_from(wanted);
            changed.push(session.clone());
        }
        session.save(&mut tx);
    }
    if !changed.is_empty() {
        // A job that has been failing would wait for hours.
        jobs::cancel(&mut tx, &column(&changed, |session| session.id.0)).await?;
        let routers =
            network::routers_named(&mut tx, &column(&changed, |session| session.nas.clone())).await?;
        changed.retain(|it| it.wanted != it.profile && routers.iter().any(|router| router.nas == it.nas));
        changed.iter().for_each(|session| jobs::enqueue(&mut tx, JobKind::ChangeSession, session.id));
    }
    tx.commit().await.and(Ok(ids.len()))
}

pub async fn change_session(app: &'static App, job: &Job) -> Result<JobOutcome> {
    let (id, mut tx) = (NetworkSessionId(job.subject_id), app.begin().await?);
    let session = network::session(&mut tx, id).await?.filter(|it| it.is_open() && it.wanted != it.profile);
    let router = network::routers_named(&mut tx, &column(&session, |it| it.nas.clone())).await?.pop();
    tx.commit().await?;
    let Some((session, router)) = session.zip(router) else { return Ok(JobOutcome::Done) };

    let secret = Keys::of(app).await?.open(router.id, &router.secret)?;
    let address =
        SocketAddr::new(router.address.parse::<IpAddr>().map_err(Error::internal)?, router.port as u16);
    let speeds = Profile::speeds_between(&session.profile, &session.wanted).filter(|_| router.uses_coa);
    let mut order = speeds.map_or(Order::Disconnect, Order::Change);
    let mut answer = radius::send(address, &secret, &session, order).await;
    // The subscriber gets the new speed with their next login instead.
    if let (Order::Change(_), Ok(Answer::Refused(_))) = (order, &answer) {
        order = Order::Disconnect;
        answer = radius::send(address, &secret, &session, order).await;
    }
    let goes_on = match answer {
        Ok(Answer::Done) => matches!(order, Order::Change(_)),
        Ok(Answer::Gone) => false,
        Ok(Answer::Refused(cause)) => {
            let cause = cause.map(|cause| format!(", with Error-Cause {cause}")).unwrap_or_default();
            return Ok(JobOutcome::Failed(format!("The router {} refused{cause}.", router.name)));
        }
        Err(error) => return Ok(JobOutcome::Failed(format!("The router {}: {error}.", router.name))),
    };

    let mut tx = app.begin().await?;
    if let Some(mut latest) = network::session(&mut tx, id).await?.filter(|it| it.is_open()) {
        if !goes_on {
            latest.set_end(Some((SessionEnd::Disconnect, tx.now.max(latest.seen_at))));
        } else if !latest.profile.is_empty() {
            // Another change may have come meanwhile.
            (latest.profile, latest.wanted, latest.needs_review) =
                (session.wanted.clone(), session.wanted, true);
        }
        latest.save(&mut tx);
    }
    tx.commit().await.and(Ok(JobOutcome::Done))
}

pub async fn disconnect(app: &'static App, caller: &Caller, id: NetworkSessionId) -> Result<()> {
    let mut tx = app.begin().await?;
    let mut session = network::session(&mut tx, id).await?.ok_or_else(Error::not_found)?;
    if !session.is_open() {
        return Err(Error::conflict("session_ended", "This session has ended."));
    } else if network::routers_named(&mut tx, std::slice::from_ref(&session.nas)).await?.is_empty() {
        return Err(Error::conflict("router_not_listed", "Its router is not listed. An admin can list it."));
    }
    session.forget_profile();
    session.save(&mut tx);
    Audit::new("network_session.disconnected", "Had a network session disconnected")
        .on(session.subscription_id)
        .customer(session.customer_id)
        .record(&mut tx, caller);
    tx.commit().await
}
