//! A request's quote, and scheduling or making the change that it asks for.

use tariffa_domain::agreement::{Agreement, Allowance};
use tariffa_dto::{
    events::EventType,
    plan_changes::{ChangeQuote, ChangeStatus, ChangeTiming, NewPlanChange},
};

use super::{
    apply::catch_up,
    choice::{choose, first_day, is_cheaper},
    dropping::{check_withdrawable, withdraw_quietly},
    emails,
    pricing::{Invoicing, forecast, price},
};
use crate::{
    platform::prelude::*,
    records::{
        agreements, hosting,
        plan_changes::{self, ChangeRow},
        subscriptions::{self, SubscriptionState},
        usage,
    },
    workflows::invoicing::BillingTx,
};

/// Locks the subscription that `seen` was read from. A 409 if it cannot change now.
pub async fn lock_for_change(
    billing: &mut BillingTx,
    caller: &Caller,
    seen: &SubscriptionState,
) -> Result<SubscriptionState> {
    let mut subscription = subscriptions::lock_one(&mut billing.tx, seen.row.id, None).await?;
    if subscription.agreements.on(Date::MAX).id != seen.agreements.on(Date::MAX).id {
        return Err(Error::conflict("plan_changed", "The plan has just changed. Look at it, and try again."));
    }
    if caller.owner().is_some()
        && (subscription.row.suspended_for_debt || subscription.row.suspended_by_staff)
    {
        return Err(Error::conflict(
            "subscription_suspended",
            "A suspended subscription cannot change its plan.",
        ));
    }
    let day = first_day(&subscription, billing.tx.today);
    catch_up(billing, &mut subscription, day).await?;
    Ok(subscription)
}

pub struct Offer {
    pub quote: ChangeQuote,
    pub is_later: bool,
}

pub async fn offer(
    billing: &mut BillingTx,
    caller: &Caller,
    subscription: &SubscriptionState,
    new: &Agreement,
    when: ChangeTiming,
) -> Result<Offer> {
    let (row, now) = (&subscription.row, first_day(subscription, billing.tx.today));
    hosting::plan_moves(&mut billing.tx, row.id, subscription.agreements.on(now), new).await?;
    let is_bound =
        caller.owner().is_some() && (subscription.agreements.paid_from()..row.ends_on).contains(&now);
    let waits_for_term_end = is_bound && is_cheaper(subscription, new, now);
    let effective_on = match when {
        _ if waits_for_term_end => row.ends_on,
        ChangeTiming::PeriodEnd => row.billed_until.min(row.ends_on).max(now),
        ChangeTiming::Now => now,
    };
    let is_later = effective_on > now;
    let (credit, charge, ends_on) = if is_later {
        check_runs_until(subscription, new, effective_on)?;
        let new = after_price_move(&mut billing.tx, row.id, new, effective_on).await?;
        let term = forecast(billing, subscription, &new, effective_on)?;
        (Money::ZERO, term.first_invoice, term.ends_on)
    } else {
        check_first_days_use(&mut billing.tx, subscription, new).await?;
        let priced = price(billing, subscription, new, now, Invoicing::AtOnce).await?;
        (priced.credit, priced.charge, priced.standing.ends_on)
    };
    let due_now = if is_later { Money::ZERO } else { (charge - credit).max(Money::ZERO) };
    let credit_applied = billing.credit(row.customer_id)?.min(due_now);
    let quote =
        ChangeQuote { credit, charge, due_now, credit_applied, effective_on, waits_for_term_end, ends_on };
    Ok(Offer { quote, is_later })
}

/// A change at the end of a term starts another, which must not overrule whoever ended it.
fn check_runs_until(subscription: &SubscriptionState, new: &Agreement, day: Date) -> Result<()> {
    let (row, current) = (&subscription.row, subscription.agreements.on(day));
    let is_cancelled = subscription.is_trial_cancelled() || (current.renews && !row.renews);
    let advice = match new.ends_on {
        Some(end) if end <= day => "Agree a later end",
        _ if is_cancelled && day >= row.ends_on => "Let it go on first",
        _ => return Ok(()),
    };
    Err(Error::conflict(
        "ends_first",
        format!("The change would start on {day}, when the subscription ends. {advice}."),
    ))
}

async fn after_price_move(tx: &mut Tx, id: SubscriptionId, new: &Agreement, day: Date) -> Result<Agreement> {
    let open = plan_changes::open_of(&mut *tx, &[id.0]).await?;
    let Some(moving) = open.iter().find(|it| it.is_price_move && it.effective_on <= day) else {
        return Ok(new.clone());
    };
    let moved = agreements::load(tx.app, &mut *tx, [moving.agreement_id]).await?.get(moving.agreement_id)?;
    Ok(if moved.term_id == new.term_id && !new.negotiated { new.at_price_of(&moved) } else { new.clone() })
}

/// Use that the new plan has no price for stays with yesterday's plan, and on the first day there is none.
async fn check_first_days_use(tx: &mut Tx, subscription: &SubscriptionState, new: &Agreement) -> Result<()> {
    let meters = new.metered();
    let is_kept = |old: &Allowance| meters.iter().any(|it| it.meter == old.meter);
    if tx.today != subscription.row.starts_on
        || subscription.agreements.on(tx.today).meters.iter().all(is_kept)
    {
        return Ok(());
    }
    let currency = tx.installation.currency;
    if usage::cost_of_periods(tx.connection().await?, subscription, currency, |_| true).await?.is_positive() {
        let detail = "The new plan has no price for today's extra use. Change to it tomorrow.";
        return Err(Error::conflict("use_without_price", detail));
    }
    Ok(())
}

/// Nothing is committed.
pub async fn quote(
    app: &'static App,
    caller: &Caller,
    id: SubscriptionId,
    request: &NewPlanChange,
) -> Result<ChangeQuote> {
    let seen = subscriptions::read(app, id, caller.owner()).await?;
    seen.check_not_ended()?;
    let new = choose(app, caller, &seen, request).await?;
    let mut billing = BillingTx::open_with(app, [seen.row.customer_id], &[id.0]).await?;
    let subscription = lock_for_change(&mut billing, caller, &seen).await?;
    Ok(offer(&mut billing, caller, &subscription, &new, request.when).await?.quote)
}

/// A subscription has one open change besides a price move, and the new one takes its place.
pub async fn make_room(tx: &mut Tx, caller: &Caller, subscription: SubscriptionId) -> Result<()> {
    for mut open in plan_changes::open_of(&mut *tx, &[subscription.0]).await? {
        if !open.is_price_move {
            check_withdrawable(&open, caller)?;
            withdraw_quietly(tx, &mut open).await?;
        }
    }
    Ok(())
}

/// Saves a change that is scheduled or waits for a transfer of `to_pay`, and says so.
pub async fn keep_for_later(
    billing: &mut BillingTx,
    subscription: &SubscriptionState,
    change: &ChangeRow,
    agreed: &Agreement,
    to_pay: Money,
) -> Result<()> {
    change.save(&mut billing.tx).await?;
    let email = if change.status == ChangeStatus::Scheduled {
        change.announce(&mut billing.tx, EventType::PlanChangeScheduled, agreed);
        emails::scheduled(&billing.tx, subscription, change, agreed)
    } else {
        emails::waiting(&billing.tx, change, agreed, to_pay)
    };
    billing.account(change.customer_id)?.mail(&mut billing.tx, email);
    Ok(())
}
