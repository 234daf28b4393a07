//! Finding the subscriptions that callers belong to.

use tariffa_domain::dialling::{DialPlan, other_spellings};

use crate::{platform::prelude::*, workflows::metering::Holders};

pub struct Owner<'a> {
    pub subscription: Option<SubscriptionId>,
    pub reference: Option<&'a str>,
    pub at: Timestamp,
}

/// A reference that nobody had is tried as a phone number, in its other spellings.
pub async fn find(
    tx: &mut Tx,
    plans: &[DialPlan],
    owners: &[Owner<'_>],
) -> Result<Vec<Option<SubscriptionId>>> {
    let named = owners.iter().filter(|it| it.subscription.is_none()).filter_map(|it| it.reference);
    let holders = Holders::of_references(tx, &named.collect::<Vec<_>>()).await?;
    let mut found = column(owners, |it| it.subscription.or_else(|| holders.at(it.reference?, it.at)));
    let mut others = Vec::new();
    for (index, owner) in owners.iter().enumerate().filter(|(index, _)| found[*index].is_none()) {
        for (reference, plan) in owner.reference.into_iter().flat_map(|it| {
            plans.iter().map(Some).chain(plans.is_empty().then_some(None)).map(move |plan| (it, plan))
        }) {
            others.extend(other_spellings(reference, plan).into_iter().map(|spelling| (index, spelling)));
        }
    }
    let mut spellings = column(&others, |(_, spelling)| spelling.as_str());
    spellings.sort_unstable();
    spellings.dedup();
    let holders = Holders::of_references(tx, &spellings).await?;
    for (index, spelling) in &others {
        found[*index] = found[*index].or_else(|| holders.at(spelling, owners[*index].at));
    }
    Ok(found)
}
