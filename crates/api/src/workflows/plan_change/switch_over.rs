//! Putting the new agreement in force, for the calendar, the usage and the spend ceiling.

use crate::{
    platform::prelude::*,
    records::{
        agreements::{AgreementEntry, StoredAgreement, UsageTerms},
        catalog,
        plan_changes::Standing,
        subscriptions::{self, SubscriptionState},
        usage,
    },
};

/// The day's use so far counts under the new plan, and a prepaid balance follows what that does to its cost.
pub async fn start_agreement(
    tx: &mut Tx,
    subscription: &mut SubscriptionState,
    agreed: StoredAgreement,
    day: Date,
    standing: Standing,
) -> Result<()> {
    let (currency, is_prepaid) = (tx.installation.currency, |terms: &UsageTerms| terms.is_prepaid);
    let drawn_before =
        usage::cost_of_periods(tx.connection().await?, subscription, currency, is_prepaid).await?;
    let entry = |ceiling_used| AgreementEntry {
        agreed: agreed.clone(),
        term_start: standing.term_start,
        ceiling_used,
    };
    let (old, was) = (subscription.agreements.on(day).clone(), subscription.agreements.usage_period(day));
    subscription.agreements.change(day, entry(Money::ZERO));
    usage::regroup(tx, subscription, day, &old, was).await?;

    let whole = subscription.agreements.whole_usage_period(day);
    let is_earlier_part = |terms: &UsageTerms| (whole.start..day).contains(&terms.period.start);
    let ceiling_used =
        usage::cost_of_periods(tx.connection().await?, subscription, currency, is_earlier_part).await?;
    subscription.agreements.change(day, entry(ceiling_used));
    subscription.agreements.save_change(tx, subscription.row.customer_id, day).await?;

    let drawn = usage::cost_of_periods(tx.connection().await?, subscription, currency, is_prepaid).await?;
    let row = &mut subscription.row;
    if drawn != drawn_before {
        row.balance += drawn_before - drawn;
        usage::save_balance(tx, row.id, row.balance);
    }
    row.package_id = agreed.package_id;
    (row.ends_on, row.billed_until) = (standing.ends_on, standing.billed_until);
    (row.renews, row.closing_billed) = (standing.renews, standing.closing_billed);
    subscriptions::save_all(tx, std::slice::from_mut(subscription)).await
}

/// A package that fixes its buyers' ceiling fixes that of those who move to it too.
pub async fn impose_ceiling(
    tx: &mut Tx,
    subscription: &mut SubscriptionState,
    package: PackageId,
) -> Result<()> {
    if package == subscription.row.package_id {
        return Ok(());
    }
    let packages = catalog::load(&mut *tx).await?.packages;
    if let Some(package) = packages.iter().find(|it| it.id == package && it.spend_ceiling_locked) {
        usage::set_ceiling(tx, subscription, package.default_spend_ceiling).await?;
        subscription.row.spend_ceiling_locked = true;
    }
    Ok(())
}
