//! What an order holds and a subscription uses, from checkout to the end.

use std::collections::BTreeMap;

use tariffa_domain::{
    agreement::Agreement,
    kinds::{SpaceType, SubscriptionStatus},
    text::Name,
};
use tariffa_dto::events::EventType;

use super::{
    domains::{Claimant, Holder, claim_domain, domain_taken, domains_of},
    names,
    spaces::{self, spaces_of},
};
use crate::{platform::prelude::*, records::events::emit};

/// Whether what an order needs is to be had.
#[must_use]
pub enum Availability {
    Held,
    /// The error says what is not, for whoever must be refused.
    Missing(Error),
}

impl Availability {
    pub fn is_held(&self) -> bool {
        matches!(self, Self::Held)
    }

    pub fn or_refuse(self) -> Result<()> {
        match self {
            Self::Held => Ok(()),
            Self::Missing(refusal) => Err(refusal),
        }
    }
}

/// Largest first, so that a small need does not take the only space that fits a large one.
pub(super) fn wanted_spaces(agreement: &Agreement) -> Vec<(SpaceType, i32)> {
    let each = agreement.services.iter().filter_map(|service| service.space_type.zip(service.size_gb));
    let mut wanted = each.collect::<Vec<_>>().repeat(agreement.quantity as usize);
    wanted.sort_by(|one, other| other.cmp(one));
    wanted
}

pub(super) fn no_space(space_type: SpaceType, size_gb: i32) -> Error {
    let detail =
        format!("No {} space of {size_gb} GB is free just now. Nothing was charged.", space_type.label());
    Error::conflict("no_space", detail)
}

pub fn needs_space(agreement: &Agreement) -> bool {
    agreement.services.iter().any(|service| service.space_type.is_some())
}

pub async fn is_available(app: &App, agreement: &Agreement) -> Result<bool> {
    let mut needed = BTreeMap::<SpaceType, i64>::new();
    for (space_type, size_gb) in wanted_spaces(agreement) {
        let count = needed.entry(space_type).or_default();
        *count += 1;
        if spaces::count_free(app, space_type, size_gb, *count).await? < *count {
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
) -> Result<Availability> {
    if let Some(name) = domain
        && !claim_domain(tx, new_id(), name, holder.customer, Claimant::Order(holder.order)).await?
    {
        return Ok(Availability::Missing(domain_taken("/domain")));
    }
    for (space_type, size_gb) in wanted_spaces(agreement) {
        if !spaces::hold_space(tx, holder, space_type, size_gb).await? {
            release(tx, &[holder.order]).await?;
            return Ok(Availability::Missing(no_space(space_type, size_gb)));
        }
    }
    Ok(Availability::Held)
}

/// Lets go of what these unpaid orders hold.
pub async fn release(tx: &mut Tx, orders: &[OrderId]) -> Result<()> {
    query!(
        "with names as (delete from domains where order_id = any($1) and subscription_id is null)
        update spaces set status = 'free', customer_id = null, order_id = null
        where order_id = any($1) and status = 'held'",
        &orders.to_sql()
    )
    .execute(tx)
    .await?;
    Ok(())
}

/// Hands what a paid order holds to its subscription.
pub async fn assign(tx: &mut Tx, holder: Holder, subscription: SubscriptionId) -> Result<()> {
    query!(
        "with names as (update domains set subscription_id = $2 where order_id = $1)
        update spaces set status = 'assigned', subscription_id = $2 where order_id = $1",
        holder.order.to_sql(),
        subscription.to_sql()
    )
    .execute(&mut *tx)
    .await?;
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
        if !claim_domain(tx, new_id(), &name, customer, Claimant::Subscription(subscription)).await? {
            return Err(domain_taken("/domains"));
        }
    }
    for typed in spaces {
        let name: Name = typed.parse().map_err(|reason| Error::invalid("/spaces", reason))?;
        if !spaces::assign_named_space(tx, &name, customer, subscription).await? {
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
        query!(
            "with names as (
                update domains set released_at = $2 where subscription_id = $1 and released_at is null)
            update spaces set status = 'wiping' where subscription_id = $1",
            subscription.to_sql(),
            tx.now.to_sql()
        )
        .execute(tx)
        .await?;
    }
    Ok(())
}

async fn announce(
    tx: &mut Tx,
    customer: CustomerId,
    subscription: SubscriptionId,
    domain_event: EventType,
    space_event: EventType,
) -> Result<()> {
    domains_of(tx, subscription).await?.iter().for_each(|domain| emit(tx, customer, domain_event, domain));
    spaces_of(tx, subscription).await?.iter().for_each(|space| emit(tx, customer, space_event, space));
    Ok(())
}
