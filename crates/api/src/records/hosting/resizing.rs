//! Fitting a subscription's domains and spaces to another plan. Domains belong to the subscription, so they
//! stay whichever space it has.

use tariffa_domain::{agreement::Agreement, kinds::SpaceType};
use tariffa_dto::events::{EventType, SpaceEvent, SpaceResizeEvent};

use super::{
    domains::domains_of,
    holdings::{no_space, wanted_spaces},
    names::display,
    spaces::spaces_of,
};
use crate::{platform::prelude::*, records::events::emit};

/// A free space that is locked for the subscription, and the one that it replaces.
pub struct SpaceMove {
    from: Option<SpaceEvent>,
    to: SpaceEvent,
}

/// Changes nothing. A 409 names what the new plan cannot hold, or what is not to be had.
pub async fn plan_moves(
    tx: &mut Tx,
    subscription: SubscriptionId,
    old: &Agreement,
    new: &Agreement,
) -> Result<Vec<SpaceMove>> {
    let (domains, allowed) = (domains_of(tx, subscription).await?, new.domain_allowance());
    if domains.len() > allowed as usize {
        let names = column(domains.iter().take(5), |domain| display(&domain.name)).join(", ");
        let detail = format!(
            "The new plan holds {allowed} domain names, and this subscription has {} ({names}). \
             Remove {} first.",
            domains.len(),
            domains.len() - allowed as usize
        );
        return Err(Error::conflict("domains_do_not_fit", detail));
    }
    let wanted = wanted_spaces(new);
    if wanted == wanted_spaces(old) {
        return Ok(Vec::new());
    }
    let (mut held, mut moves) = (spaces_of(tx, subscription).await?, Vec::<SpaceMove>::new());
    held.sort_by_key(|space| space.size_gb);
    for (space_type, size_gb) in wanted {
        let from = held.iter().rposition(|space| space.space_type == space_type).map(|at| held.remove(at));
        let fitting = from.as_ref().map(|space| space.size_gb).filter(|size| *size >= size_gb);
        let chosen = column(&moves, |it| it.to.space_id.0);
        match lock_free(tx, subscription, (space_type, size_gb), &chosen).await? {
            Some(to) if fitting.is_none_or(|size| to.size_gb < size) => moves.push(SpaceMove { from, to }),
            None if fitting.is_none() => return Err(no_space(space_type, size_gb)),
            _ => {}
        }
    }
    match held.first() {
        None => Ok(moves),
        Some(space) => {
            let (kind, name) = (space.space_type.label(), &space.name);
            let detail = format!("The new plan has no place for the {kind} space {name}, which is in use.");
            Err(Error::conflict("spaces_do_not_fit", detail))
        }
    }
}

async fn lock_free(
    tx: &mut Tx,
    subscription: SubscriptionId,
    (space_type, size_gb): (SpaceType, i32),
    except: &[Uuid],
) -> Result<Option<SpaceEvent>> {
    Ok(query_as!(
        SpaceEvent,
        r#"select id as space_id, name, space_type, size_gb, $1::uuid as "subscription_id!: SubscriptionId"
        from spaces where status = 'free' and space_type = $2 and size_gb >= $3 and id <> all($4)
        order by size_gb, id limit 1 for no key update"#,
        subscription.to_sql(),
        space_type.to_sql(),
        size_gb,
        except
    )
    .fetch_optional(tx)
    .await?)
}

pub async fn move_spaces(tx: &mut Tx, customer: CustomerId, moves: Vec<SpaceMove>) -> Result<()> {
    for SpaceMove { from, to } in moves {
        query!(
            "with old as (update spaces set status = 'wiping' where id = $4)
            update spaces set status = 'assigned', customer_id = $2, subscription_id = $3 where id = $1",
            to.space_id.to_sql(),
            customer.to_sql(),
            to.subscription_id.to_sql(),
            from.as_ref().map(|space| space.space_id.0)
        )
        .execute(&mut *tx)
        .await?;
        match from {
            // Not `space.released`, on which a listener would wipe what is still to be moved.
            Some(from) => emit(tx, customer, EventType::SpaceResized, &SpaceResizeEvent { from, to }),
            None => emit(tx, customer, EventType::SpaceAssigned, &to),
        }
    }
    Ok(())
}
