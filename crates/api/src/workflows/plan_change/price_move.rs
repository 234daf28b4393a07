//! Moving a package's subscribers to its catalogue prices. Each gets a scheduled change of its own.

use tariffa_domain::{agreement::Agreement, billing::BillingPosition, calendar::add_months};
use tariffa_dto::{
    catalog::Package,
    events::EventType,
    plan_changes::{MovedPrice, PriceMove},
};

use super::{
    dropping::{withdraw_and_tell, withdraw_quietly},
    emails,
};
use crate::{
    platform::prelude::*,
    records::{
        agreements::{self, StoredAgreement},
        catalog,
        customers::{Account, Accounts},
        plan_changes::{self, ChangeRow},
        subscriptions::{self, SubscriptionState},
    },
};

const AT_ONCE: i64 = 200;
const SHOWN: usize = 50;

/// Without a `caller` it is a preview. After an interruption, doing it again does the rest.
pub async fn move_prices(
    app: &'static App,
    caller: Option<&Caller>,
    id: PackageId,
    from: Date,
) -> Result<PriceMove> {
    let (today, packages) = (app.moment().await?.today, catalog::load(app).await?.packages);
    let package = packages.iter().find(|package| package.id == id).ok_or_else(Error::not_found)?;
    if from <= today || from > add_months(today, 24) {
        return Err(Error::invalid("/from", "must be after today, by at most two years"));
    }
    let (mut result, mut after) = (PriceMove::default(), Uuid::nil());
    loop {
        let page = subscriptions::of_package(app, id, after, AT_ONCE).await?;
        let Some(last) = page.last() else { break };
        after = last.row.id.0;
        let mut moves = Vec::new();
        for subscription in &page {
            moves.push(match repriced(subscription, package, from) {
                Some((day, agreement)) => Some((day, agreements::store(app, agreement).await?)),
                None => None,
            });
        }
        let mut tx = app.begin().await?;
        schedule(&mut tx, &page, moves, &mut result).await?;
        if caller.is_some() {
            tx.commit().await?;
        }
    }
    if let Some(caller) = caller {
        let mut tx = app.begin().await?;
        let summary =
            format!("Moved {} subscribers of {} to its prices from {from}", result.moved, package.name);
        Audit::new("package.prices_moved", summary).on(id).record(&mut tx, caller);
        tx.commit().await?;
    }
    Ok(result)
}

/// The first day of its first billing period from `from`, and its agreement from then.
fn repriced(subscription: &SubscriptionState, package: &Package, from: Date) -> Option<(Date, Agreement)> {
    let current = subscription.agreements.on(Date::MAX);
    // Renewal that is off can be turned on again.
    let renews = subscription.row.renews || current.renews;
    let mut position = BillingPosition { renews, ..subscription.position() };
    let term = package.terms.iter().find(|term| term.id == current.term_id && !current.negotiated)?;
    let agreement =
        Agreement { monthly_fee: term.monthly_fee, term_fee: term.term_fee, ..Agreement::clone(current) };
    while position.billed_until < from {
        position = position.after_next(current);
    }
    let runs_then = renews || position.billed_until < subscription.row.ends_on;
    (runs_then && agreement != **current).then_some((position.billed_until, agreement))
}

async fn schedule(
    tx: &mut Tx,
    page: &[SubscriptionState],
    moves: Vec<Option<(Date, StoredAgreement)>>,
    result: &mut PriceMove,
) -> Result<()> {
    let ids = column(page, |subscription| subscription.row.id.0);
    subscriptions::lock_ids(tx, &ids).await?;
    let accounts = Accounts::read(&mut *tx, &column(page, |it| it.row.customer_id)).await?;
    let mut open = plan_changes::open_of(&mut *tx, &ids).await?;
    for (subscription, wanted) in page.iter().zip(moves) {
        let earlier =
            open.iter_mut().find(|it| it.is_price_move && it.subscription_id == subscription.row.id);
        match (wanted, earlier) {
            (None, None) => result.unchanged += 1,
            (Some((day, agreed)), Some(it)) if (it.effective_on, it.agreement_id) == (day, agreed.id) => {
                result.unchanged += 1
            }
            (None, Some(earlier)) => {
                withdraw_and_tell(tx, earlier).await?;
                result.withdrawn += 1;
            }
            (Some((day, agreed)), earlier) => {
                if let Some(earlier) = earlier {
                    withdraw_quietly(tx, earlier).await?;
                }
                let change = ChangeRow {
                    is_price_move: true,
                    ..ChangeRow::scheduled(tx, new_id(), &subscription.row, agreed.id, day)
                };
                change.save(tx).await?;
                change.announce(tx, EventType::PlanChangeScheduled, &agreed);
                let (account, email) =
                    (accounts.get(change.customer_id)?, emails::new_price(tx, subscription, day, &agreed));
                account.mail(tx, email);
                count(result, &change, &account, subscription.agreements.on(Date::MAX), &agreed);
            }
        }
    }
    Ok(())
}

fn count(
    result: &mut PriceMove,
    change: &ChangeRow,
    account: &Account,
    before: &Agreement,
    after: &Agreement,
) {
    result.moved += 1;
    result.monthly_before += before.monthly_fee.times(before.quantity);
    result.monthly_after += after.monthly_fee.times(after.quantity);
    if result.items.len() < SHOWN {
        result.items.push(MovedPrice {
            subscription_id: change.subscription_id,
            username: account.username.clone(),
            monthly_fee_before: before.monthly_fee,
            monthly_fee_after: after.monthly_fee,
            effective_on: change.effective_on,
        });
    }
}
