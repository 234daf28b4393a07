//! What a subscription may do on the network just now.

use tariffa_domain::{kinds::SubscriptionStatus, network::NetworkAccess, rating::Denial};

use crate::{
    gateways::radius::{Profile, Speeds},
    platform::prelude::*,
    records::{
        catalog::Services,
        usage::{self, MeteredSubscription},
    },
    workflows::metering::{ResolvedEvent, Tally},
};

/// Stands in for the summary of a profile, and is never one.
pub const REFUSED: &str = "refused";

pub struct Grant {
    pub access: NetworkAccess,
    /// Why it is not full.
    pub reason: Option<&'static str>,
    pub profile: Profile,
}

/// One more byte, now. A tally that was loaded with it can say whether a limit is reached.
pub fn next_byte<'a>(moment: &Moment, subscription: &'a MeteredSubscription) -> ResolvedEvent<'a> {
    let meter = subscription.agreements.on(moment.today).data_meter();
    ResolvedEvent {
        quantity: Quantity::of_bytes(1),
        ..ResolvedEvent::blank(moment, subscription, meter, None)
    }
}

impl Grant {
    pub fn of<'a>(moment: &Moment, services: &Services, tally: &Tally<'a>, next: &ResolvedEvent<'a>) -> Self {
        let subscription = next.subscription;
        match subscription.status {
            SubscriptionStatus::Scheduled => return Self::refused("The subscription has not started"),
            SubscriptionStatus::Suspended if subscription.runs_on(moment.today) => {
                return Self::cut_off(moment, "The subscription is suspended");
            }
            _ if !subscription.is_active(moment.today) => return Self::refused("The subscription has ended"),
            _ => {}
        }
        // Of a package with both kinds, the one whose meter counts the sessions.
        let mut own: Vec<_> = services.of(subscription.agreements.on(moment.today)).collect();
        own.retain(|service| service.kind.is_internet());
        own.sort_by_key(|service| service.kind.meters().is_none_or(|meters| !meters.contains(&next.meter)));
        let service = own.first();
        let mut profile = service.map_or_else(Profile::default, |it| Profile {
            speeds: Speeds { download: it.download_kbps.unwrap_or(0), upload: it.upload_kbps.unwrap_or(0) },
            attributes: it.radius_attributes.clone().unwrap_or_default(),
        });
        let is_used_up = service.is_some_and(|it| it.limited_to_allowance)
            && tally.allowance_left(next).is_some_and(Quantity::is_zero);
        let reason = match tally.denial(moment, next) {
            _ if is_used_up => "The included data is used up",
            Some(Denial::YearlyLimit) => "The yearly limit is reached",
            Some(Denial::InsufficientBalance) => "The prepaid balance needs a top-up",
            Some(_) => "The spend ceiling is reached",
            None => return Self { access: NetworkAccess::Full, reason: None, profile },
        };
        let Some(slowed) = service.and_then(|it| it.slowed_kbps) else {
            return Self::cut_off(moment, reason);
        };
        let lower = |usual: u32| if usual == 0 { slowed } else { usual.min(slowed) };
        profile.speeds =
            Speeds { download: lower(profile.speeds.download), upload: lower(profile.speeds.upload) };
        Self { access: NetworkAccess::Slowed, reason: Some(reason), profile }
    }

    /// Locks the subscription. `services` is read first, since that may take a connection of its own.
    pub async fn load(
        tx: &mut Tx,
        services: &Services,
        id: SubscriptionId,
    ) -> Result<(MeteredSubscription, Self)> {
        let subscription =
            usage::lock_metered(tx, &[id.0]).await?.remove(&id).ok_or_else(Error::not_found)?;
        let next = next_byte(tx, &subscription);
        let tally = Tally::load(tx, &[&next]).await?;
        let grant = Self::of(tx, services, &tally, &next);
        drop((tally, next));
        Ok((subscription, grant))
    }

    pub fn refused(reason: &'static str) -> Self {
        Self { access: NetworkAccess::Refused, reason: Some(reason), profile: Profile::default() }
    }

    /// For those who can end it themselves, in the shop.
    fn cut_off(moment: &Moment, reason: &'static str) -> Self {
        match moment.installation.network.restricted_attributes.clone().filter(|it| !it.0.is_empty()) {
            Some(attributes) => {
                let profile = Profile { attributes, ..Profile::default() };
                Self { access: NetworkAccess::Restricted, reason: Some(reason), profile }
            }
            None => Self::refused(reason),
        }
    }

    pub fn summary(&self) -> String {
        if self.access == NetworkAccess::Refused { REFUSED.to_owned() } else { self.profile.summary() }
    }
}
