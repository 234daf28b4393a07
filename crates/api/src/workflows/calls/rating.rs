//! Rating a batch of calls in one transaction, under their subscriptions' locks.

use std::collections::{HashMap, HashSet};

use tariffa_domain::{
    calls::{MINUTES, PricedCall},
    dialling::Prefix,
    kinds::SubscriptionStatus,
    text::CALL_CHARGES,
};
use tariffa_dto::{
    calls::{WaitReason, WaitingCallStatus},
    usage::RejectionCode,
};

use super::{
    owners::{self, Owner},
    rates::Rates,
};
use crate::{
    platform::{prelude::*, secrets::digest},
    records::{
        calls::{self, CallRow, WaitingRow},
        customers::Accounts,
        usage,
    },
    workflows::metering::{ResolvedEvent, Subscriptions, Tally, is_in_future},
};

pub struct Call {
    /// Tells it from others while it has no owner.
    pub key: Uuid,
    pub id: String,
    /// It comes before the reference.
    pub subscription: Option<SubscriptionId>,
    pub reference: Option<String>,
    pub destination: String,
    pub seconds: u32,
    pub at: Option<Timestamp>,
}

impl Call {
    pub fn key_of(id: &str, subscription: Option<SubscriptionId>, reference: Option<&str>) -> Uuid {
        let owner = subscription.map(|id| id.0).unwrap_or_default();
        let hash = digest(
            [owner.as_bytes(), reference.unwrap_or_default().as_bytes(), b"\0", id.as_bytes()].concat(),
        );
        Uuid::from_bytes(std::array::from_fn(|index| hash[index]))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Report,
    /// Judges the calls as a report would, and stores nothing.
    DryRun,
    /// Staff have picked the calls, so having been dismissed does not count.
    Choice,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CallVerdict {
    Rated,
    Waiting,
    /// It was waiting already.
    StillWaiting,
    Duplicate,
    Rejected(RejectionCode),
}

enum Outcome {
    Rated,
    Known,
    Waits(WaitReason),
    TooLarge,
}

struct Rating<'a> {
    rates: &'a Rates,
    tally: Tally<'a>,
    seen: HashSet<(SubscriptionId, &'a str)>,
    rows: Vec<CallRow<'a>>,
}

/// `+447700900123`, or a short code as it is.
fn shown(number: Prefix) -> String {
    let text = number.to_string();
    text.split_once(':').map_or_else(|| format!("+{text}"), |(_, code)| code.to_owned())
}

impl<'a> Rating<'a> {
    fn rate(&mut self, moment: &Moment, call: &'a Call, event: &mut ResolvedEvent<'a>) -> Outcome {
        let (subscription, day, rates) = (event.subscription, event.day, self.rates);
        if self.seen.contains(&(subscription.id, call.id.as_str())) {
            return Outcome::Known;
        }
        let deck = rates.deck(subscription.agreements.on(day));
        let number = deck.and_then(|deck| deck.number(&call.destination));
        let rate = deck.and_then(|deck| deck.rate(number, day)).map(|(_, rate)| rate);
        let priced = match rate {
            _ if !subscription.runs_on(day) => return Outcome::Waits(WaitReason::OutsideSubscription),
            _ if call.seconds == 0 => PricedCall::default(),
            Some(rate) => {
                rate.tariff.price(call.seconds, self.tally.allowance_left(event).unwrap_or_default())
            }
            None => {
                return Outcome::Waits(if deck.is_some() { WaitReason::NoRate } else { WaitReason::NoDeck });
            }
        };
        // The cost comes first, since the minutes are within their allowance and always fit.
        for (meter, quantity) in [(CALL_CHARGES, priced.cost), (MINUTES, priced.minutes)] {
            (event.meter, event.quantity) = (meter, quantity);
            if !quantity.is_zero() && !self.tally.count_and_draw(moment, event) {
                return Outcome::TooLarge;
            }
        }
        self.seen.insert((subscription.id, &call.id));
        self.rows.push(CallRow {
            subscription: subscription.id,
            id: &call.id,
            at: event.at,
            day,
            destination: number.map_or_else(|| call.destination.clone(), shown),
            group: rate.map_or("", |it| &it.group),
            seconds: call.seconds,
            price_per_minute: rate.map(|it| it.tariff.price_per_minute).unwrap_or_default(),
            connect_fee: rate
                .filter(|_| call.seconds > 0)
                .map(|it| it.tariff.connect_fee)
                .unwrap_or_default(),
            priced,
        });
        Outcome::Rated
    }
}

pub async fn record(app: &'static App, calls: &[&Call], purpose: Purpose) -> Result<Vec<CallVerdict>> {
    let (rates, mut tx) = (Rates::cached(app).await?, app.begin().await?);
    let waited = calls::lock_waiting(&mut tx, &column(calls, |call| call.key)).await?;
    let waited: HashMap<_, _> = waited.into_iter().map(|row| (row.key, row)).collect();
    // One that comes again without a time has that of its first coming, and the owner that staff gave it.
    let owners = column(calls, |call| {
        let earlier = waited.get(&call.key);
        let subscription =
            call.subscription.or(earlier.filter(|it| it.is_owned()).and_then(|it| it.subscription_id));
        let at = earlier.map(|it| it.at).or(call.at).unwrap_or(tx.now);
        Owner { subscription, reference: call.reference.as_deref(), at }
    });
    let found = owners::find(&mut tx, &rates.plans, &owners).await?;
    let subscriptions = usage::lock_metered(&mut tx, &column(found.iter().flatten(), |id| id.0)).await?;
    let mut events = column(found.iter().zip(&owners), |(id, owner)| {
        Some(ResolvedEvent::blank(&tx, subscriptions.get(id.as_ref()?)?, MINUTES, Some(owner.at)))
    });
    let keys: Vec<_> =
        calls.iter().zip(&found).filter_map(|(call, id)| Some(((*id)?, call.id.as_str()))).collect();
    let seen = calls::are_stored(&mut tx, &keys).await?.into_iter().map(|index| keys[index]).collect();
    let tally = Tally::load(&mut tx, &events.iter().flatten().collect::<Vec<_>>()).await?;
    let mut rating = Rating { rates: &rates, tally, seen, rows: Vec::new() };

    let (mut verdicts, mut waiting) = (Vec::with_capacity(calls.len()), waited.clone());
    for (((call, event), owner), subscription_id) in calls.iter().zip(&mut events).zip(&owners).zip(found) {
        let status = waiting.get(&call.key).map(|row| row.status);
        let is_dismissed = status == Some(WaitingCallStatus::Dismissed) && purpose != Purpose::Choice;
        let outcome = match event {
            _ if is_dismissed || status == Some(WaitingCallStatus::Rated) => {
                verdicts.push(CallVerdict::Duplicate);
                continue;
            }
            _ if is_in_future(&tx, owner.at) => {
                verdicts.push(CallVerdict::Rejected(RejectionCode::InFuture));
                continue;
            }
            Some(event) => rating.rate(&tx, call, event),
            None => Outcome::Waits(WaitReason::NoOwner),
        };
        if let Outcome::Waits(reason) = outcome {
            let row = waiting.entry(call.key).or_insert_with(|| new_row(call, owner.at));
            (row.status, row.reason, row.subscription_id) =
                (WaitingCallStatus::Waiting, reason, subscription_id);
        } else if let Some(row) = waiting.get_mut(&call.key).filter(|_| !matches!(outcome, Outcome::TooLarge))
        {
            (row.status, row.subscription_id) = (WaitingCallStatus::Rated, subscription_id);
        }
        verdicts.push(match outcome {
            Outcome::Rated => CallVerdict::Rated,
            Outcome::Known => CallVerdict::Duplicate,
            Outcome::Waits(_) if status.is_some() => CallVerdict::StillWaiting,
            Outcome::Waits(_) => CallVerdict::Waiting,
            Outcome::TooLarge => CallVerdict::Rejected(RejectionCode::TooLarge),
        });
    }
    if purpose != Purpose::DryRun {
        if !rating.rows.is_empty() {
            calls::insert(&mut tx, &rating.rows).await?;
            rating.tally.save(&mut tx, &subscriptions).await?;
        }
        waiting
            .into_values()
            .filter(|row| waited.get(&row.key) != Some(row))
            .for_each(|row| row.save(&mut tx));
        forget_the_erased(&mut tx, &subscriptions).await?;
        tx.commit().await?;
    }
    Ok(verdicts)
}

fn new_row(call: &Call, at: Timestamp) -> WaitingRow {
    WaitingRow {
        id: new_id(),
        key: call.key,
        status: WaitingCallStatus::Waiting,
        reason: WaitReason::NoOwner,
        call_id: call.id.clone(),
        caller: call.reference.clone(),
        subscription_id: None,
        destination: call.destination.clone(),
        seconds: call.seconds.cast_signed(),
        at,
    }
}

/// A call can come after its customer's erasure.
async fn forget_the_erased(tx: &mut Tx, subscriptions: &Subscriptions) -> Result<()> {
    let ended = subscriptions.values().filter(|it| it.status == SubscriptionStatus::Ended);
    let customers = column(ended, |it| it.customer_id);
    if !customers.is_empty() {
        let accounts = Accounts::read(&mut *tx, &customers).await?;
        for customer in customers {
            if accounts.get(customer)?.erased {
                calls::anonymise(tx, customer).await?;
            }
        }
    }
    Ok(())
}
