//! What an order holds and a subscription uses, from checkout to the end.

use std::collections::BTreeMap;

use tariffa_domain::{
    agreement::Agreement,
    kinds::{SpaceType, SubscriptionStatus},
    text::Name,
};
use tariffa_dto::events::EventType;

use super::{names, store};
use crate::{platform::prelude::*, records::events::emit, workflows::domain_changes};

#[derive(Clone, Copy)]
pub struct Holder {
    pub customer: CustomerId,
    pub order: OrderId,
}

/// Largest first, so that a small need does not take the only space that fits a large one.
fn wanted_spaces(agreement: &Agreement) -> Vec<(SpaceType, i32)> {
    let mut wanted: Vec<_> =
        agreement.services.iter().filter_map(|service| service.space_type.zip(service.size_gb)).collect();
    wanted.sort_by(|one, other| other.cmp(one));
    wanted
}

pub fn needs_space(agreement: &Agreement) -> bool {
    agreement.services.iter().any(|service| service.space_type.is_some())
}

pub async fn is_available(app: &App, agreement: &Agreement) -> Result<bool> {
    let mut needed = BTreeMap::<SpaceType, i64>::new();
    for (space_type, size_gb) in wanted_spaces(agreement) {
        let count = needed.entry(space_type).or_default();
        *count += 1;
        if store::count_free(app, space_type, size_gb, *count).await? < *count {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Holds the domain and the smallest free spaces that fit: all of them, or none with the reason.
pub async fn hold(
    tx: &mut Tx,
    holder: Holder,
    agreement: &Agreement,
    domain: Option<&str>,
) -> Result<Result<()>> {
    if let Some(name) = domain
        && !store::hold_domain(tx, holder, name).await?
    {
        return Ok(Err(domain_changes::taken("/domain")));
    }
    for (space_type, size_gb) in wanted_spaces(agreement) {
        if !store::hold_space(tx, holder, space_type, size_gb).await? {
            release(tx, &[holder.order]).await?;
            let detail = format!(
                "No {} space of {size_gb} GB is free just now. Nothing was charged.",
                space_type.label()
            );
            return Ok(Err(Error::conflict("no_space", detail)));
        }
    }
    Ok(Ok(()))
}

/// Lets go of what these unpaid orders hold.
pub async fn release(tx: &mut Tx, orders: &[OrderId]) -> Result<()> {
    store::release_holds(tx, orders).await
}

/// Hands what a paid order holds to its subscription.
pub async fn assign(tx: &mut Tx, holder: Holder, subscription: SubscriptionId) -> Result<()> {
    store::assign_holds(tx, holder.order, subscription).await?;
    announce(tx, holder.customer, subscription, EventType::DomainAdded, EventType::SpaceAssigned).await
}

/// Records the domains and spaces that an imported subscription has already. Nothing is announced.
pub async fn adopt(
    tx: &mut Tx,
    customer: CustomerId,
    subscription: SubscriptionId,
    agreement: &Agreement,
    domains: &[&str],
    spaces: &[&str],
) -> Result<()> {
    let (allowed, needed) = (agreement.domain_allowance() as usize, wanted_spaces(agreement).len());
    if domains.len() > allowed {
        return Err(Error::invalid("/domains", format!("the package allows {allowed}")));
    }
    if spaces.len() != needed {
        return Err(Error::invalid("/spaces", format!("must name the {needed} that the package has")));
    }
    for typed in domains {
        let name = names::canonical(typed).map_err(|reason| Error::invalid("/domains", reason))?;
        if !store::add_domain(tx, new_id(), &name, customer, subscription).await? {
            return Err(domain_changes::taken("/domains"));
        }
    }
    for typed in spaces {
        let name: Name = typed.parse().map_err(|reason| Error::invalid("/spaces", reason))?;
        if !store::assign_named_space(tx, &name, customer, subscription).await? {
            return Err(Error::invalid("/spaces", format!("“{name}” is not a free space of the pool")));
        }
    }
    Ok(())
}

/// Blocks, unblocks or releases a subscription's domains and spaces as its status changes.
pub async fn follow(
    tx: &mut Tx,
    customer: CustomerId,
    subscription: SubscriptionId,
    change: (SubscriptionStatus, SubscriptionStatus),
) -> Result<()> {
    let (domain, space) = match change {
        (_, SubscriptionStatus::Ended) => (EventType::DomainRemoved, EventType::SpaceReleased),
        (_, SubscriptionStatus::Suspended) => (EventType::DomainBlocked, EventType::SpaceBlocked),
        (SubscriptionStatus::Suspended, _) => (EventType::DomainUnblocked, EventType::SpaceUnblocked),
        _ => return Ok(()),
    };
    announce(tx, customer, subscription, domain, space).await?;
    if change.1 == SubscriptionStatus::Ended {
        store::release_subscription(tx, subscription).await
    } else {
        Ok(())
    }
}

async fn announce(
    tx: &mut Tx,
    customer: CustomerId,
    subscription: SubscriptionId,
    domain_event: EventType,
    space_event: EventType,
) -> Result<()> {
    let held = store::held_by(tx, subscription).await?;
    held.domains.iter().for_each(|domain| emit(tx, customer, domain_event, domain));
    held.spaces.iter().for_each(|space| emit(tx, customer, space_event, space));
    Ok(())
}
