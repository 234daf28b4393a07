//! Telling a switch how long a call may last.

use actix_web::http::StatusCode;
use tariffa_domain::{calls::MINUTES, rating::Denial, text::CALL_CHARGES};
use tariffa_dto::calls::{CallLimit, CallLimitRequest, CallRefusal};

use super::{
    owners::{self, Owner},
    rates::Rates,
};
use crate::{
    platform::prelude::*,
    records::usage,
    workflows::metering::{ResolvedEvent, Tally},
};

fn refused(reason: CallRefusal) -> Result<CallLimit> {
    Ok(CallLimit { allowed: false, max_seconds: 0, reason: Some(reason) })
}

pub async fn limit(app: &'static App, request: &CallLimitRequest) -> Result<CallLimit> {
    if request.subscription_id.is_some() == request.reference.is_some() {
        return Err(Error::invalid("", "must have exactly one of subscription_id and reference"));
    }
    let (rates, mut tx) = (Rates::cached(app).await?, app.begin().await?);
    let owner =
        Owner { subscription: request.subscription_id, reference: request.reference.as_deref(), at: tx.now };
    let unknown =
        || Error::new(StatusCode::NOT_FOUND, "not_found", "No subscription has this id or reference.");
    let id = owners::find(&mut tx, &rates.plans, &[owner]).await?[0].ok_or_else(unknown)?;
    let subscription = usage::lock_metered(&mut tx, &[id.0]).await?.remove(&id).ok_or_else(unknown)?;
    if !subscription.is_active(tx.today) {
        return refused(CallRefusal::NotActive);
    }
    let deck = rates.deck(subscription.agreements.on(tx.today));
    let Some((_, rate)) = deck.and_then(|deck| deck.rate(deck.number(&request.destination), tx.today)) else {
        return refused(CallRefusal::NoRate);
    };
    let mut event = ResolvedEvent::blank(&tx, &subscription, MINUTES, None);
    let tally = Tally::load(&mut tx, &[&event]).await?;
    let (minutes_left, mut denial) = (tally.allowance_left(&event).unwrap_or_default(), None);
    let max_seconds = rate.tariff.longest_call(minutes_left, |priced| {
        (event.meter, event.quantity) = (CALL_CHARGES, priced.cost);
        denial = tally.denial(&tx, &event);
        denial.is_none()
    });
    match denial {
        _ if max_seconds > 0 => Ok(CallLimit { allowed: true, max_seconds, reason: None }),
        Some(Denial::InsufficientBalance) => refused(CallRefusal::InsufficientBalance),
        _ => refused(CallRefusal::SpendCeiling),
    }
}
