//! The packages on sale, as cards.

use tariffa_dto::{
    catalog::{ListPackages, Package},
    common::PageQuery,
};
use tariffa_web::prelude::*;

const FAMILIES: [&str; 4] = ["Phone and internet", "Hosting and domains", "API plans", "More services"];

pub fn on_sale() -> Pages<Package> {
    load_pages(|| api(ListPackages).query(&PageQuery { limit: Some(200), cursor: None }))
}

fn family(package: &Package) -> &'static str {
    let families = package.services.iter().map(|service| match service.kind {
        ServiceKind::FixedPhone | ServiceKind::MobilePhone => 0,
        ServiceKind::FixedInternet | ServiceKind::MobileInternet => 0,
        ServiceKind::Hosting | ServiceKind::Domain => 1,
        ServiceKind::Api => 2,
        ServiceKind::Custom => 3,
    });
    FAMILIES[families.min().unwrap_or(3)]
}

fn lowest_fee(package: &Package) -> Money {
    package.terms.iter().map(|term| term.monthly_fee).min().unwrap_or_default()
}

/// By family, and within one the cheapest first.
pub fn catalogue(packages: Vec<Package>) -> AnyView {
    if packages.is_empty() {
        return empty("Nothing is on sale yet. Come back soon.");
    }
    let one_family = packages.iter().all(|package| family(package) == family(&packages[0]));
    let section = |name: &'static str| {
        let mut members: Vec<_> = packages.iter().filter(|package| family(package) == name).collect();
        members.sort_by_key(|package| lowest_fee(package));
        (!members.is_empty()).then(|| {
            view! {
                <section class="stack">
                    <h2 class="family">{if one_family { "Packages" } else { name }}</h2>
                    <div class="packages">{members.into_iter().map(card).collect_view()}</div>
                </section>
            }
        })
    };
    let tax = if shop().prices_include_tax { "Prices include tax." } else { "Tax is added to these prices." };
    let by_country =
        shop().tax_country.map(|_| " It depends on your country, and you see your price before you pay.");
    view! { {FAMILIES.into_iter().map(section).collect_view()}<p class="hint">{tax}{by_country}</p> }
        .into_any()
}

/// The services, and the rules that go with them.
pub fn contents(package: &Package) -> AnyView {
    let services: Vec<_> = package.services.iter().map(views::as_agreed).collect();
    let reset = has_allowances(package).then_some(match package.allowance_reset {
        AllowanceReset::Month => "Allowances are for each month.",
        AllowanceReset::Term => "Allowances are for the whole term.",
    });
    let grace = (is_metered(package) && package.overage_grace_months > 0).then(|| {
        format!("Extra use is free for {}.", format::counted(package.overage_grace_months.into(), "month"))
    });
    let once = package.once_per_customer.then_some("One per customer.");
    let prepaid = (package.usage_billing == UsageBilling::Prepaid)
        .then_some("Extra use is paid from a balance that you top up.");
    let rules: Vec<_> = [reset, grace.as_deref(), prepaid, once].into_iter().flatten().collect();
    let rules = (!rules.is_empty()).then(|| view! { <p class="hint">{rules.join(" ")}</p> });
    (views::service_list(&services), rules).into_any()
}

fn has_allowances(package: &Package) -> bool {
    package.services.iter().any(|service| !service.allowances.is_empty())
}

pub fn is_metered(package: &Package) -> bool {
    has_allowances(package) || package.services.iter().any(|service| service.rate_deck_id.is_some())
}

fn card(package: &Package) -> AnyView {
    let terms = package.terms.iter().fold(Facts::new(), |facts, term| {
        let whole = term.term_fee.map(|whole| format!("{} in all", format::money(whole)));
        let notes: Vec<_> = whole.into_iter().chain(views::term_extras(term)).collect();
        let fee = two_lines(format::money(term.monthly_fee), notes.join("\n").replace(", ", "\n"));
        facts.with(&views::term_text(term.months, term.billing, term.renews), fee)
    });
    let options = package.options.iter().fold(Facts::new(), |facts, option| {
        facts.with(&option.name, format!("+{}", format::money(option.monthly_fee)))
    });
    let fees = |heading: &'static str, facts: Facts| {
        view! {
            <div class="fees"><h4>{heading}</h4>{facts.receipt()}</div>
        }
    };
    view! {
        <article class="card package">
            <div class="stack tight">
                <h3>{package.name.clone()}</h3>
                {package.description.clone().map(|text| view! { <p class="muted lines">{text}</p> })}
            </div>
            <p class="price">
                {(package.terms.len() > 1).then_some("from ")}
                <strong>{format::money(lowest_fee(package))}</strong>" a month"
            </p>
            {contents(package)}
            {fees("Monthly fee by term", terms)}
            {(!package.options.is_empty()).then(|| fees("Options, a month", options))}
            <a
                class="button primary"
                href=format!("/buy?package={}", package.id)
                aria-label=format!("Choose {}", package.name)
            >
                "Choose"
            </a>
        </article>
    }
    .into_any()
}
