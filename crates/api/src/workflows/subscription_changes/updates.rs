//! Changing a subscription's renewal, reference, spend ceiling or network login.

use tariffa_domain::money::Amount;
use tariffa_dto::subscriptions::{StaffSubscriptionChange, Subscription, SubscriptionChange};

use super::edit::SubscriptionEdit;
use crate::{
    platform::{encryption::Keys, prelude::*},
    records::usage,
    workflows::network,
};

pub async fn update_own(
    app: &'static App,
    caller: &Caller,
    id: SubscriptionId,
    change: SubscriptionChange,
) -> Result<Subscription> {
    let mut edit = SubscriptionEdit::open(app, caller, id).await?;
    edit.set_renewal(change.renews).await?;
    if let Some(ceiling) = change.spend_ceiling.map(|ceiling| ceiling.map(Amount::money)) {
        let row = &edit.subscription.row;
        if row.spend_ceiling_locked && ceiling != row.spend_ceiling {
            return Err(Error::conflict(
                "spend_ceiling_locked",
                "Only staff can change this subscription's spend ceiling.",
            )
            .at("/spend_ceiling", "is locked"));
        }
        usage::set_ceiling(&mut edit.tx, &mut edit.subscription, ceiling).await?;
    }
    edit.commit(caller, Audit::new("subscription.changed", "Changed a subscription")).await
}

pub async fn update_by_staff(
    app: &'static App,
    caller: &Caller,
    id: SubscriptionId,
    change: StaffSubscriptionChange,
) -> Result<Subscription> {
    let (keys, mut edit) = (Keys::of(app).await?, SubscriptionEdit::open(app, caller, id).await?);
    edit.set_renewal(change.renews).await?;
    network::change_login(&mut edit.tx, &keys, &edit.subscription.row, &change).await?;
    if let Some(reference) = change.reference {
        edit.subscription.row.set_reference(&mut edit.tx, reference.map(String::from)).await?;
    }
    let ceiling = change.spend_ceiling.map(|ceiling| ceiling.map(Amount::money));
    if let Some(ceiling) = ceiling.filter(|ceiling| *ceiling != edit.subscription.row.spend_ceiling) {
        usage::set_ceiling(&mut edit.tx, &mut edit.subscription, ceiling).await?;
        let news = match ceiling {
            Some(ceiling) => format!("now has a spend ceiling of {}", edit.tx.installation.amount(ceiling)),
            None => "no longer has a spend ceiling, so all extra use is billed".to_owned(),
        };
        edit.tell_customer("Your spend ceiling has changed", &news).await?;
    }
    let row = &mut edit.subscription.row;
    row.spend_ceiling_locked = change.spend_ceiling_locked.unwrap_or(row.spend_ceiling_locked);
    let mut summary =
        format!("Changed a subscription, which {}", if row.renews { "renews" } else { "does not renew" });
    if change.spend_ceiling.is_some() || change.spend_ceiling_locked.is_some() {
        let ceiling =
            row.spend_ceiling.map_or("none".to_owned(), |ceiling| edit.tx.installation.amount(ceiling));
        summary += &format!(
            "; its spend ceiling is {ceiling}{}",
            if row.spend_ceiling_locked { ", and locked" } else { "" }
        );
    }
    if change.network_password.is_some() || change.network_address.is_some() {
        summary += "; its network login was set";
    }
    edit.commit(caller, Audit::new("subscription.changed", summary)).await
}
