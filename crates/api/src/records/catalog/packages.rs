//! Creating and changing packages.

use tariffa_domain::{
    Invalid,
    agreement::{check_term_price, merge_allowances},
    contract::prorate,
    currency::Currency,
    money::Amount,
};
use tariffa_dto::catalog::{NewPackage, NewTerm, Package, PackageChange, Service, Term};

use super::{
    editor::{CatalogEditor, verb},
    store,
    tax_history::record_rate_change,
};
use crate::platform::prelude::*;

pub const MAX_METERS: usize = 20;
const MAX_ENTRIES: usize = 50;
const MAX_TRIAL_DAYS: u16 = 365;

pub async fn create(app: &'static App, caller: &Caller, id: PackageId, new: NewPackage) -> Result<Package> {
    let blank = Package {
        id,
        name: new.name.into(),
        description: new.description.map(String::from),
        services: Vec::new(),
        terms: Vec::new(),
        options: Vec::new(),
        overage_grace_months: new.overage_grace_months.unwrap_or(0),
        allowance_reset: new.allowance_reset.unwrap_or_default(),
        tax_rate: new.tax_rate,
        once_per_customer: new.once_per_customer.unwrap_or(false),
        default_spend_ceiling: new.default_spend_ceiling.map(Amount::money),
        spend_ceiling_locked: new.spend_ceiling_locked.unwrap_or(false),
        max_quantity: new.max_quantity.unwrap_or(1),
        changes_to_ids: Vec::new(),
        usage_billing: new.usage_billing.unwrap_or_default(),
        unlisted: new.unlisted.unwrap_or(false),
        retired: false,
    };
    let contents = PackageChange {
        service_ids: Some(new.service_ids),
        option_ids: Some(new.option_ids),
        terms: Some(new.terms),
        changes_to_ids: new.changes_to_ids,
        ..Default::default()
    };
    save(CatalogEditor::open(app).await?, caller, blank, contents, "package.created", "Created").await
}

pub async fn update(
    app: &'static App,
    caller: &Caller,
    id: PackageId,
    change: PackageChange,
) -> Result<Package> {
    let editor = CatalogEditor::open(app).await?;
    let stored = editor.catalog.packages.iter().find(|package| package.id == id).cloned();
    let verb = verb(change.retired);
    save(editor, caller, stored.ok_or_else(Error::not_found)?, change, "package.changed", verb).await
}

async fn save(
    mut editor: CatalogEditor,
    caller: &Caller,
    stored: Package,
    change: PackageChange,
    action: &'static str,
    verb: &str,
) -> Result<Package> {
    let catalog = &editor.catalog;
    let services =
        change.service_ids.map(|ids| pick("/service_ids", &ids, &catalog.services, |service| service.id));
    let options =
        change.option_ids.map(|ids| pick("/option_ids", &ids, &catalog.options, |option| option.id));
    if let Some(ids) = &change.changes_to_ids {
        pick("/changes_to_ids", ids, &catalog.packages, |package| package.id)?;
    }
    let currency = editor.tx.installation.currency;
    let package = Package {
        id: stored.id,
        name: change.name.map_or(stored.name, String::from),
        description: change.description.map_or(stored.description, |text| text.map(String::from)),
        services: services.unwrap_or(Ok(stored.services))?,
        terms: change.terms.map_or(Ok(stored.terms), |new| terms(&new, currency))?,
        options: options.unwrap_or(Ok(stored.options))?,
        overage_grace_months: change.overage_grace_months.unwrap_or(stored.overage_grace_months),
        allowance_reset: change.allowance_reset.unwrap_or(stored.allowance_reset),
        tax_rate: change.tax_rate.unwrap_or(stored.tax_rate),
        once_per_customer: change.once_per_customer.unwrap_or(stored.once_per_customer),
        default_spend_ceiling: change
            .default_spend_ceiling
            .map_or(stored.default_spend_ceiling, |it| it.map(Amount::money)),
        spend_ceiling_locked: change.spend_ceiling_locked.unwrap_or(stored.spend_ceiling_locked),
        max_quantity: change.max_quantity.unwrap_or(stored.max_quantity),
        changes_to_ids: change.changes_to_ids.unwrap_or(stored.changes_to_ids),
        usage_billing: change.usage_billing.unwrap_or(stored.usage_billing),
        unlisted: change.unlisted.unwrap_or(stored.unlisted),
        retired: change.retired.unwrap_or(stored.retired),
    };
    check(&package)?;
    if package.tax_rate != stored.tax_rate {
        record_rate_change(&mut editor.tx, Some(package.id), stored.tax_rate).await?;
    }
    let package = store::save_package(&mut editor.tx, &package).await?;
    let fees: Vec<_> =
        package.terms.iter().map(|term| format!("{} months at {}", term.months, term.monthly_fee)).collect();
    let summary = format!("{verb} the package {} ({})", package.name, fees.join(", "));
    editor.commit(caller, Audit::new(action, summary).on(package.id)).await?;
    Ok(package)
}

fn check_size(pointer: &str, count: usize) -> Result<()> {
    if count > MAX_ENTRIES {
        Err(Error::invalid(pointer, format!("must have at most {MAX_ENTRIES} entries")))
    } else {
        Ok(())
    }
}

pub fn pick<Id: PartialEq, T: Clone>(
    pointer: &str,
    ids: &[Id],
    all: &[T],
    id_of: fn(&T) -> Id,
) -> Result<Vec<T>> {
    check_size(pointer, ids.len())?;
    let one = |(index, id): (usize, &Id)| {
        let refuse = |reason| Error::invalid(&format!("{pointer}/{index}"), reason);
        if ids[..index].contains(id) {
            return Err(refuse("is listed twice"));
        }
        all.iter().find(|entry| id_of(entry) == *id).cloned().ok_or_else(|| refuse("is not in the catalogue"))
    };
    ids.iter().enumerate().map(one).collect()
}

fn terms(new: &[NewTerm], currency: Currency) -> Result<Vec<Term>> {
    check_size("/terms", new.len())?;
    let mut terms: Vec<Term> = Vec::new();
    for (index, new) in new.iter().enumerate() {
        let (months, billing, renews) =
            (new.months, new.billing.unwrap_or_default(), new.renews.unwrap_or(false));
        if terms.iter().any(|term| (term.months, term.billing, term.renews) == (months, billing, renews)) {
            return Err(Error::invalid(
                &format!("/terms/{index}/months"),
                "is offered twice in the same way",
            ));
        }
        let refuse = |field, reason: &str| Error::invalid(&format!("/terms/{index}/{field}"), reason);
        let (term_fee, trial_days) = (new.term_fee.map(Amount::money), new.trial_days.unwrap_or(0));
        let monthly_fee = match (new.monthly_fee, term_fee) {
            (Some(fee), None) => fee.money(),
            (None, Some(whole)) => prorate(whole, 1, months.count().into(), currency),
            (None, None) => return Err(refuse("monthly_fee", "is required, unless there is a term_fee")),
            (Some(_), Some(_)) => return Err(refuse("term_fee", "cannot be given beside a monthly_fee")),
        };
        check_term_price(monthly_fee.times(months.count()))
            .map_err(|reason| refuse("monthly_fee", &reason.0))?;
        if trial_days > MAX_TRIAL_DAYS {
            return Err(refuse("trial_days", &format!("must be at most {MAX_TRIAL_DAYS}")));
        }
        let setup_fee = new.setup_fee.unwrap_or_default().money();
        terms.push(Term {
            id: new_id(),
            months,
            monthly_fee,
            term_fee,
            setup_fee,
            trial_days,
            billing,
            renews,
        });
    }
    Ok(terms)
}

fn check(package: &Package) -> Result<()> {
    if package.services.is_empty() {
        return Err(Error::invalid("/service_ids", "must name at least one service"));
    }
    if package.terms.is_empty() {
        return Err(Error::invalid("/terms", "must have at least one term"));
    }
    if !(0..=60).contains(&package.overage_grace_months) {
        return Err(Error::invalid("/overage_grace_months", "must be from 0 to 60"));
    }
    // Each space is taken from the pool by itself.
    let most = if package.services.iter().any(|service| service.space_type.is_some()) { 100 } else { 10_000 };
    if !(1..=most).contains(&package.max_quantity) {
        return Err(Error::invalid("/max_quantity", format!("must be from 1 to {most}")));
    }
    if package.retired {
        return Ok(());
    }
    if let Some(retired) = package.services.iter().find(|service| service.retired) {
        return Err(Error::invalid("/service_ids", format!("the service {} is retired", retired.name)));
    }
    check_meters(package.services.iter()).map_err(|reason| Error::invalid("/service_ids", reason))
}

pub fn check_meters<'a>(services: impl Iterator<Item = &'a Service>) -> Result<(), Invalid> {
    if merge_allowances(services.flat_map(|service| &service.allowances))?.len() > MAX_METERS {
        return Err(Invalid(format!("the services have more than {MAX_METERS} meters between them")));
    }
    Ok(())
}
