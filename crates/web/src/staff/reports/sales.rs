//! What has been sold, over all time.

use std::collections::BTreeSet;

use tariffa_dto::reports::{Export, GetSalesReport, OptionSales, PackageSales, SalesQuery, SalesReport};

use super::{Filters, count_bar, debts, money_bar, with_bars};
use crate::kit::*;

pub fn page() -> AnyView {
    let sections: Vec<Tab<Filters>> = vec![
        Tab::new("", "Sales", sales),
        Tab::new("insolvent", "Insolvent customers", debts::insolvent_customers),
        Tab::new("rejected", "Rejected orders", debts::rejected_orders),
        Tab::new("alerts", "Alerts", debts::alerts),
    ];
    (
        header("Sales report", "Paid orders over all time, and the sales that failed.", ()),
        tabbed(Filters::from_url(), sections),
    )
        .into_any()
}

fn sales(chosen: Filters) -> AnyView {
    // The choices come from the whole report, which also knows terms that are no longer on sale.
    let everything = live(|| api(GetSalesReport).query(&SalesQuery::default()).send());
    let report = live(move || {
        let chosen = chosen.get();
        api(GetSalesReport).query(&SalesQuery { package_id: chosen.package_id, months: chosen.months }).send()
    });
    let sections = report.view(move |report| {
        (
            totals(&report),
            chosen.section(Export::SalesByPackage, by_package(&report.packages)),
            chosen.section(Export::SalesByTerm, by_term(&report.packages)),
            chosen.section(Export::SalesByOption, by_option(&report)),
            chosen.section(Export::Discounts, discounts(&report.packages)),
        )
            .into_any()
    });
    (move || everything.get().map(|report| untrack(|| choices(&report.packages))), sections).into_any()
}

fn choices(packages: &[PackageSales]) -> AnyView {
    let names =
        packages.iter().map(|package| (package.package_id.to_string(), package.name.clone())).collect();
    let lengths: BTreeSet<_> =
        packages.iter().flat_map(|package| &package.terms).map(|term| term.months).collect();
    let lengths = lengths.into_iter().map(|months| (months.to_string(), format::months(months))).collect();
    filters((
        select_filter("package", "Package", "All packages", names),
        select_filter("months", "Term", "All terms", lengths),
    ))
}

fn totals(report: &SalesReport) -> AnyView {
    let sum = |value: fn(&PackageSales) -> Money| format::money(report.packages.iter().map(value).sum());
    let best: Vec<_> = report.best_options.iter().map(|option| option.name.as_str()).collect();
    let figures = vec![
        stat("Purchases", format::count(report.packages.iter().map(|package| package.purchases).sum())),
        stat("Value without options", sum(|package| package.value_without_options)),
        stat("Value with options", sum(|package| package.value_with_options)),
        stat("Discounts given", sum(|package| package.discounts)),
        stat("Best-selling option", format::or_dash((!best.is_empty()).then(|| best.join(", ")))),
    ];
    container("stats", figures)
}

fn by_package(packages: &[PackageSales]) -> AnyView {
    let columns = [
        Text("Package"),
        Number("Purchases"),
        Number("Without options"),
        Number("With options"),
        Number("Avg. options"),
    ];
    let row = |package: &PackageSales| {
        cells![
            container(
                "row tight",
                (package.name.clone(), badge_if(package.retired, Tone::Neutral, "Retired"))
            ),
            format::count(package.purchases),
            format::money(package.value_without_options),
            format::money(package.value_with_options),
            package.average_options.clone(),
        ]
    };
    let bars = packages.iter().map(|package| money_bar(&package.name, package.value_with_options)).collect();
    with_bars(
        table(&columns, "There are no packages yet.", packages.iter().map(row).collect()),
        "Value with options",
        bars,
    )
}

fn discounts(packages: &[PackageSales]) -> AnyView {
    let given = || packages.iter().filter(|package| package.discounts.is_positive());
    let rows = given().map(|it| cells![it.name.clone(), format::money(it.discounts)]).collect();
    let bars = given().map(|it| money_bar(&it.name, it.discounts)).collect();
    let columns = [Text("Package"), Number("Off first terms")];
    with_bars(table(&columns, "No coupon has been used.", rows), "Discounts", bars)
}

fn by_term(packages: &[PackageSales]) -> AnyView {
    let (mut rows, mut bars) = (Vec::new(), Vec::new());
    for package in packages {
        for term in &package.terms {
            let months = format::months(term.months);
            bars.push(count_bar(format!("{}, {months}", package.name), term.purchases));
            rows.push(cells![package.name.clone(), months, format::count(term.purchases)]);
        }
    }
    with_bars(
        table(&[Text("Package"), Text("Term"), Number("Purchases")], "No term matches.", rows),
        "Purchases",
        bars,
    )
}

fn by_option(report: &SalesReport) -> AnyView {
    let row = |option: &OptionSales| {
        let best = badge_if(report.best_options.contains(option), Tone::Good, "Best seller");
        cells![
            container("row tight", (option.name.clone(), best)),
            format::count(option.purchases),
            format::money(option.value)
        ]
    };
    let rows = report.options.iter().map(row).collect();
    let bars = report.options.iter().map(|option| money_bar(&option.name, option.value)).collect();
    with_bars(
        table(&[Text("Option"), Number("Purchases"), Number("Value")], "No option has been sold.", rows),
        "Value",
        bars,
    )
}
