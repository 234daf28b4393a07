//! Which plan a request asks for, whether the caller may have it, and from when.

use tariffa_domain::{
    agreement::{AgreedOption, Agreement},
    calendar::Period,
};
use tariffa_dto::{
    catalog::Package,
    plan_changes::{ChangeChoices, ChangeTiming, NewPlanChange},
};

use crate::{
    platform::prelude::*,
    records::{
        agreements::{self, StoredAgreement},
        catalog, orders, plan_changes,
        subscriptions::{self, SubscriptionState},
    },
};

/// The day on which a change that is asked for now takes effect.
pub fn first_day(subscription: &SubscriptionState, today: Date) -> Date {
    today.max(subscription.agreements.last_change())
}

fn allowed_for_customer(packages: &[Package], current: &Agreement) -> Vec<Package> {
    let Some(own) = packages.iter().find(|it| it.id == current.package_id).filter(|_| !current.negotiated)
    else {
        return Vec::new();
    };
    let is_other =
        |it: &&Package| it.id != own.id && own.changes_to_ids.contains(&it.id) && !it.retired && !it.unlisted;
    std::iter::once(own).chain(packages.iter().filter(is_other)).cloned().collect()
}

pub async fn choices(app: &App, id: SubscriptionId, owner: Option<CustomerId>) -> Result<ChangeChoices> {
    let (today, subscription) = (app.moment().await?.today, subscriptions::read(app, id, owner).await?);
    let mut packages =
        allowed_for_customer(&catalog::load(app).await?.packages, subscription.agreements.on(today));
    packages.iter_mut().for_each(|package| package.options.retain(|option| !option.retired));
    packages.iter_mut().for_each(catalog::hide_attributes);
    Ok(ChangeChoices { packages })
}

/// The agreement that the request leads to. Within a package and term, what was agreed keeps its price.
pub async fn choose(
    app: &App,
    caller: &Caller,
    subscription: &SubscriptionState,
    request: &NewPlanChange,
) -> Result<Agreement> {
    let (moment, history) = (app.moment().await?, &subscription.agreements);
    let (day, mut packages) = (first_day(subscription, moment.today), catalog::load(app).await?.packages);
    let current = history.on(day);
    if caller.owner().is_some() {
        if current.negotiated {
            return Err(Error::conflict(
                "negotiated",
                "This plan was agreed with us. Get in touch to change it.",
            ));
        }
        packages = allowed_for_customer(&packages, current);
    }
    let package = packages.iter().find(|package| package.id == request.package_id);
    let package =
        package.ok_or_else(|| catalog::not_offered("/package_id", "is not one that you can change to"))?;
    let this_morning = match plan_changes::undo_of(app, subscription.row.id, day).await? {
        Some(undo) => Some(agreements::load_one(app, undo.agreement_id).await?),
        None => None,
    };
    let is_kept = |it: &&StoredAgreement| (it.package_id, it.term_id) == (package.id, request.term_id);
    let kept = std::iter::once(current).chain(&this_morning).find(is_kept);
    let mut agreement = match kept {
        Some(kept) => Agreement::clone(kept),
        None if package.retired => return Err(catalog::not_offered("/package_id", "is not on sale")),
        None => {
            let term = catalog::offered_term(package, request.term_id)?;
            let first = history.first();
            Agreement {
                setup_fee: first.setup_fee,
                trial_days: first.trial_days,
                discount: first.discount.clone().filter(|discount| discount.is_for(package.id)),
                ..catalog::agreement(package, term, &[], moment.installation.tax.prices_include_tax)?
            }
        }
    };
    if package.once_per_customer && package.id != current.package_id && caller.owner().is_some() {
        orders::check_not_bought(app, subscription.row.customer_id, package.id, &[]).await?;
    }
    let before = kept.unwrap_or(current);
    let asked = match &request.option_ids {
        Some(ids) => ids.clone(),
        None => {
            column(before.options.iter().filter(|it| kept.is_some() || offers(package, it.id)), |it| it.id)
        }
    };
    // A fee that was agreed with tax is not the same fee without it.
    let is_taxed_alike = before.prices_include_tax == agreement.prices_include_tax;
    let held =
        before.options.iter().filter(|it| kept.is_some() || (is_taxed_alike && offers(package, it.id)));
    let this_morning =
        this_morning.as_ref().filter(|it| it.package_id == package.id).map_or(&[][..], |it| &it.options);
    agreement.options = options(package, held.cloned().collect(), this_morning, &asked)?;
    if let Some(agreed) = &request.agreed {
        let from = if request.when == ChangeTiming::Now { day } else { subscription.row.billed_until };
        catalog::negotiate(&mut agreement, caller, agreed, from.max(history.paid_from()))?;
    }
    let most = package.max_quantity.max(kept.map_or(1, |kept| kept.quantity));
    catalog::set_quantity(&mut agreement, request.quantity.unwrap_or(current.quantity), most)?;
    if agreement == **current {
        return Err(Error::invalid(
            "/package_id",
            "is today's plan already, with that term, options and quantity",
        )
        .with_code("no_change"));
    }
    Ok(agreement)
}

fn offers(package: &Package, option: OptionId) -> bool {
    package.options.iter().any(|offered| offered.id == option && !offered.retired)
}

/// Options that stay keep their agreed fees, and so do those that were dropped earlier today.
fn options(
    package: &Package,
    mut held: Vec<AgreedOption>,
    this_morning: &[AgreedOption],
    ids: &[OptionId],
) -> Result<Vec<AgreedOption>> {
    held.extend(column(
        this_morning.iter().filter(|it| held.iter().all(|held| held.id != it.id)),
        Clone::clone,
    ));
    held.sort_by_key(|held| this_morning.iter().position(|it| it.id == held.id).unwrap_or(usize::MAX));
    catalog::check_options(package, ids, &held)?;
    held.retain(|option| ids.contains(&option.id));
    let added =
        package.options.iter().filter(|it| ids.contains(&it.id) && held.iter().all(|held| held.id != it.id));
    let added =
        column(added, |it| AgreedOption { id: it.id, name: it.name.clone(), monthly_fee: it.monthly_fee });
    Ok([held, added].concat())
}

/// Whether the plan costs less in a month, or commits to less than is left of the term.
pub fn is_cheaper(subscription: &SubscriptionState, new: &Agreement, day: Date) -> bool {
    let (old, term) =
        (subscription.agreements.on(day), subscription.agreements.contract_on(day).term_holding(day));
    let per_month = new.total().times(old.months.count()) < old.total().times(new.months.count());
    let left = Period { start: day, ..term }.days() as u32;
    per_month || new.total().times(term.days() as u32) < old.total().times(left)
}
