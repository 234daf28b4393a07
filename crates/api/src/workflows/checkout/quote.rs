//! Checking a buyer's choice against the catalogue, and pricing it.

use tariffa_domain::{
    agreement::{AgreedOption, AgreedService, Agreement, merge_allowances},
    contract::check_start_date,
};
use tariffa_dto::{
    catalog::{Package, Service, Term},
    orders::{Quote, QuoteRequest, UpcomingInvoice},
};

use crate::{
    platform::prelude::*,
    records::{catalog, customers, hosting, subscriptions::BillingPosition},
};

pub struct ChosenPlan {
    pub agreement: Agreement,
    pub start_date: Date,
    pub once_per_customer: bool,
    pub default_spend_ceiling: Option<Money>,
    pub spend_ceiling_locked: bool,
}

pub async fn choose(app: &App, moment: &Moment, request: &QuoteRequest) -> Result<ChosenPlan> {
    let on_sale = catalog::on_sale(app).await?;
    let not_offered = |pointer: &str, reason| Error::invalid(pointer, reason).with_code("not_offered");
    let package =
        on_sale.get(request.package_id).ok_or_else(|| not_offered("/package_id", "is not on sale"))?;
    let term = package.terms.iter().find(|term| term.id == request.term_id);
    let term = term.ok_or_else(|| not_offered("/term_id", "is not offered by this package"))?;
    for (index, id) in request.option_ids.iter().enumerate() {
        let pointer = || format!("/option_ids/{index}");
        if !package.options.iter().any(|option| option.id == *id) {
            return Err(not_offered(&pointer(), "is not offered by this package"));
        }
        if request.option_ids[..index].contains(id) {
            return Err(Error::invalid(&pointer(), "is listed twice"));
        }
    }
    let start_date = request.start_date.unwrap_or(moment.today);
    check_start_date(start_date, moment.today).map_err(|reason| Error::invalid("/start_date", reason))?;
    let agreement =
        agreement(package, term, &request.option_ids, moment.installation.tax.prices_include_tax)?;
    agreement.check_total().map_err(|reason| {
        Error::invalid(if request.option_ids.is_empty() { "/term_id" } else { "/option_ids" }, reason)
    })?;
    let Package { once_per_customer, default_spend_ceiling, spend_ceiling_locked, .. } = *package;
    Ok(ChosenPlan { agreement, start_date, once_per_customer, default_spend_ceiling, spend_ceiling_locked })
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
    })
}

pub async fn quote(app: &App, customer: Option<CustomerId>, request: &QuoteRequest) -> Result<Quote> {
    let moment = app.moment().await?;
    let ChosenPlan { agreement, start_date, .. } = choose(app, &moment, request).await?;
    let (exempt, credit) = match customer {
        Some(id) => {
            let customer = customers::get(app, id).await?;
            (customer.tax_exempt_reason.is_some(), customer.credit - customer.reserved_credit)
        }
        None => (false, Money::ZERO),
    };
    let start = BillingPosition::at_start(&agreement, start_date);
    let cost =
        |billed_until| BillingPosition { billed_until, ..start }.next_cost(&moment, &agreement, exempt);
    let ((first, _), due) = (start.next_period(&agreement), cost(start_date));
    let ends_on = agreement.contract(start_date).first_term().end;
    let next_invoice = (first.end < ends_on || agreement.renews)
        .then(|| UpcomingInvoice { on: first.end, total: cost(first.end).total });
    Ok(Quote {
        available: hosting::is_available(app, &agreement).await?,
        total: agreement.total(),
        package_id: agreement.package_id,
        package_name: agreement.package_name,
        term_id: agreement.term_id,
        months: agreement.months,
        monthly_fee: agreement.monthly_fee,
        billing: agreement.billing,
        renews: agreement.renews,
        options: agreement.options,
        prices_include_tax: agreement.prices_include_tax,
        due_now: due.total,
        tax_due_now: due.tax,
        credit_applied: credit.clamp(Money::ZERO, due.total),
        next_invoice,
        starts_on: start_date,
        ends_on,
    })
}
