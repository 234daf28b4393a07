//! Adding, renaming and removing a subscription's domain names.

use tariffa_domain::kinds::SubscriptionStatus;
use tariffa_dto::{
    events::{DomainEvent, EventType},
    hosting::Domain,
};

use crate::{
    platform::prelude::*,
    records::{
        events::emit,
        hosting::{self, Claimant, domain_taken},
        subscriptions::{self, SubscriptionState},
    },
};

pub async fn add(
    app: &'static App,
    caller: &Caller,
    subscription_id: SubscriptionId,
    id: DomainId,
    typed: &str,
) -> Result<Domain> {
    let mut tx = app.begin().await?;
    add_in(&mut tx, caller, subscription_id, id, typed).await?;
    tx.commit().await?;
    hosting::domain(app, id, None).await
}

pub async fn add_in(
    tx: &mut Tx,
    caller: &Caller,
    subscription_id: SubscriptionId,
    id: DomainId,
    typed: &str,
) -> Result<()> {
    let name = hosting::canonical(typed).map_err(|reason| Error::invalid("/name", reason))?;
    let subscription = lock_changeable(tx, caller, subscription_id).await?;
    let allowance = subscription.agreements.on(tx.today).domain_allowance();
    if hosting::domains_of(tx, subscription_id).await?.len() >= allowance as usize {
        let detail =
            format!("This subscription allows {allowance} domain name(s), and has no room for another.");
        return Err(Error::conflict("domain_allowance_used", detail));
    }
    let customer = subscription.row.customer_id;
    if !hosting::claim_domain(tx, id, &name, customer, Claimant::Subscription(subscription_id)).await? {
        return Err(domain_taken("/name"));
    }
    announce_added(tx, &subscription, &DomainEvent { domain_id: id, name, subscription_id });
    Audit::new("domain.added", "Added a domain").on(id).customer(customer).record(tx, caller);
    Ok(())
}

fn announce_added(tx: &mut Tx, subscription: &SubscriptionState, event: &DomainEvent) {
    emit(tx, subscription.row.customer_id, EventType::DomainAdded, event);
    if subscription.row.status == SubscriptionStatus::Suspended {
        emit(tx, subscription.row.customer_id, EventType::DomainBlocked, event);
    }
}

fn subscription_of(domain: &Domain) -> Result<SubscriptionId> {
    let held =
        || Error::conflict("domain_held", "An unpaid order holds this name. Cancel the order to let it go.");
    domain.subscription_id.ok_or_else(held)
}

/// Provisioning systems hear of it as the old name's removal and the new one's addition.
pub async fn rename(app: &'static App, caller: &Caller, id: DomainId, typed: &str) -> Result<Domain> {
    let name = hosting::canonical(typed).map_err(|reason| Error::invalid("/name", reason))?;
    let subscription_id = subscription_of(&hosting::domain(app, id, caller.owner()).await?)?;
    let mut tx = app.begin().await?;
    let subscription = lock_changeable(&mut tx, caller, subscription_id).await?;
    let mut held = hosting::domains_of(&mut tx, subscription_id).await?.into_iter();
    let old = held.find(|domain| domain.domain_id == id).ok_or_else(Error::not_found)?;
    if old.name != name {
        let renamed = hosting::rename_domain(&mut tx, id, subscription_id, &name).await;
        renamed
            .map_err(|error| if error.code() == "already_exists" { domain_taken("/name") } else { error })?;
        emit(&mut tx, subscription.row.customer_id, EventType::DomainRemoved, &old);
        announce_added(&mut tx, &subscription, &DomainEvent { name, ..old });
        Audit::new("domain.renamed", "Renamed a domain")
            .on(id)
            .customer(subscription.row.customer_id)
            .record(&mut tx, caller);
    }
    tx.commit().await?;
    hosting::domain(app, id, None).await
}

pub async fn remove(app: &'static App, caller: &Caller, id: DomainId) -> Result<()> {
    let domain = hosting::domain(app, id, caller.owner()).await?;
    let subscription_id = subscription_of(&domain)?;
    let mut tx = app.begin().await?;
    lock_changeable(&mut tx, caller, subscription_id).await?;
    hosting::release_domain(&mut tx, id).await?;
    let event = DomainEvent { domain_id: id, name: domain.name, subscription_id };
    emit(&mut tx, domain.customer_id, EventType::DomainRemoved, &event);
    Audit::new("domain.removed", "Removed a domain")
        .on(id)
        .customer(domain.customer_id)
        .record(&mut tx, caller);
    tx.commit().await
}

/// A customer cannot move a blocked name elsewhere to get round a suspension.
async fn lock_changeable(tx: &mut Tx, caller: &Caller, id: SubscriptionId) -> Result<SubscriptionState> {
    let subscription = subscriptions::lock_one(tx, id, caller.owner()).await?;
    match subscription.row.status {
        SubscriptionStatus::Ended => {
            Err(Error::conflict("subscription_ended", "This subscription has ended."))
        }
        SubscriptionStatus::Suspended if caller.owner().is_some() => Err(Error::conflict(
            "subscription_suspended",
            "Domains cannot change while the subscription is suspended.",
        )),
        _ => Ok(subscription),
    }
}
