//! From what the catalogue offers to what one customer agrees.

use tariffa_domain::{
    agreement::{AgreedOption, AgreedService, Agreement, Allowance, merge_allowances},
    calendar::add_months,
    tiers::check_tiers,
};
use tariffa_dto::{
    catalog::{Package, Service, Term},
    endpoint::PRICING,
    orders::AgreedTerms,
};

use crate::platform::prelude::*;

pub fn not_offered(pointer: &str, reason: &str) -> Error {
    Error::invalid(pointer, reason).with_code("not_offered")
}

pub fn offered_term(package: &Package, id: TermId) -> Result<&Term> {
    let term = package.terms.iter().find(|term| term.id == id);
    term.ok_or_else(|| not_offered("/term_id", "is not offered by this package"))
}

/// `held` are the options that the customer has already, and may keep.
pub fn check_options(package: &Package, ids: &[OptionId], held: &[AgreedOption]) -> Result<()> {
    for (index, id) in ids.iter().enumerate() {
        let pointer = || format!("/option_ids/{index}");
        let is_offered = package.options.iter().any(|option| option.id == *id && !option.retired);
        if !is_offered && held.iter().all(|option| option.id != *id) {
            return Err(not_offered(&pointer(), "is not offered by this package"));
        }
        if ids[..index].contains(id) {
            return Err(Error::invalid(&pointer(), "is listed twice"));
        }
    }
    Ok(())
}

/// Copies today's names, prices and allowances.
pub fn agreement(
    package: &Package,
    term: &Term,
    option_ids: &[OptionId],
    prices_include_tax: bool,
) -> Result<Agreement> {
    let service = |service: &Service| {
        let Service { id, name, kind, allowances, size_gb, space_type, domain_names, .. } = service.clone();
        AgreedService { id, name, kind, allowances, size_gb, space_type, domain_names }
    };
    let chosen = package.options.iter().filter(|option| option_ids.contains(&option.id));
    Ok(Agreement {
        package_id: package.id,
        package_name: package.name.clone(),
        term_id: term.id,
        months: term.months,
        monthly_fee: term.monthly_fee,
        billing: term.billing,
        renews: term.renews,
        services: package.services.iter().map(service).collect(),
        options: chosen
            .map(|it| AgreedOption { id: it.id, name: it.name.clone(), monthly_fee: it.monthly_fee })
            .collect(),
        allowances: merge_allowances(package.services.iter().flat_map(|service| &service.allowances))
            .map_err(Error::internal)?,
        allowance_reset: package.allowance_reset,
        overage_grace_months: package.overage_grace_months,
        tax_rate: package.tax_rate,
        prices_include_tax,
        quantity: 1,
        term_fee: term.term_fee,
        setup_fee: term.setup_fee,
        trial_days: term.trial_days,
        discount: None,
        usage_billing: package.usage_billing,
        negotiated: false,
        ends_on: None,
    })
}

/// The last step in making an agreement, since it multiplies the allowances.
pub fn set_quantity(agreement: &mut Agreement, quantity: u32, most: u32) -> Result<()> {
    if !(1..=most).contains(&quantity) {
        let reason =
            if most == 1 { "must be 1 for this package".into() } else { format!("must be from 1 to {most}") };
        return Err(Error::invalid("/quantity", reason));
    }
    agreement.set_quantity(quantity).map_err(|reason| Error::invalid("/quantity", reason))?;
    let cause = match (quantity, agreement.options.is_empty()) {
        (1, true) => "/term_id",
        (1, false) => "/option_ids",
        _ => "/quantity",
    };
    agreement.check_total().map_err(|reason| Error::invalid(cause, reason))
}

/// Puts a customer's own terms in place of the catalogue's. Its fees are charged from `from`.
pub fn negotiate(agreement: &mut Agreement, caller: &Caller, agreed: &AgreedTerms, from: Date) -> Result<()> {
    if *agreed == AgreedTerms::default() {
        return Ok(());
    }
    caller.check(PRICING)?;
    agreement.negotiated = true;
    if let Some(fee) = agreed.monthly_fee {
        (agreement.monthly_fee, agreement.term_fee) = (fee.money(), None);
    }
    if let Some(end) = agreed.ends_on {
        if end <= from || end > add_months(from, 120) {
            return Err(Error::invalid(
                "/agreed/ends_on",
                format!("must be after {from}, by at most ten years"),
            ));
        }
        (agreement.ends_on, agreement.renews) = (Some(end), false);
    }
    let own = agreed.allowances.as_deref().unwrap_or_default();
    for (index, allowance) in own.iter().enumerate() {
        let pointer = format!("/agreed/allowances/{index}");
        check_prices(&pointer, allowance)?;
        if own[..index].iter().any(|earlier| earlier.meter == allowance.meter) {
            return Err(Error::invalid(&format!("{pointer}/meter"), "is listed twice"));
        }
        // It stands in the first service that has the meter, for all of them.
        let mut replacement = Some(allowance.clone());
        for service in &mut agreement.services {
            let replace =
                |it: Allowance| if it.meter == allowance.meter { replacement.take() } else { Some(it) };
            service.allowances =
                std::mem::take(&mut service.allowances).into_iter().filter_map(replace).collect();
        }
        if replacement.is_some() {
            return Err(Error::invalid(&format!("{pointer}/meter"), "is not a meter of this package"));
        }
    }
    Ok(())
}

pub fn check_prices(pointer: &str, allowance: &Allowance) -> Result<()> {
    check_tiers(&allowance.tiers)
        .map_err(|(tier, reason)| Error::invalid(&format!("{pointer}/tiers/{tier}/up_to"), reason))?;
    match allowance.tiers.first() {
        Some(first) if first.unit_price != allowance.overage_price => Err(Error::invalid(
            &format!("{pointer}/overage_price"),
            format!("must be the first tier's price, {}, or be left out", first.unit_price),
        )),
        _ => Ok(()),
    }
}
