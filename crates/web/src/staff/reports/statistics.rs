//! The most-viewed domains and the most active customers.

use tariffa_dto::reports::{Activity, CustomerActivity, DomainViews, Export, GetStatistics, StatisticsQuery};

use super::{Filters, count_bar, quantity_bar, with_bars};
use crate::kit::*;

pub fn page() -> AnyView {
    let chosen = Filters::from_url();
    let statistics = live(move || {
        let rank_by = chosen.get().rank_by;
        api(GetStatistics)
            .query(&StatisticsQuery { rank_by })
            .send()
            .then(move |statistics| (statistics, rank_by))
    });
    let others = [Activity::Domains, Activity::Spaces, Activity::PaidInvoices];
    let ranking = select_filter(
        "rank_by",
        "Rank customers by",
        Activity::Views.label(),
        enum_choices(&others, Activity::label),
    );
    let sections = statistics.view(move |(statistics, rank_by)| {
        let customers = customers(&statistics.customers, rank_by.unwrap_or(Activity::Views));
        (
            chosen.section(Export::ActiveCustomers, customers),
            chosen.section(Export::TopDomains, domains(&statistics.domains)),
        )
            .into_any()
    });
    (
        header("Statistics", "The twenty most active customers and most-viewed domains.", ()),
        filters(ranking),
        sections,
    )
        .into_any()
}

fn domains(domains: &[DomainViews]) -> AnyView {
    let row = |it: &DomainViews| {
        cells![link(it.customer_id.url() + "?tab=hosting", &it.name), format::quantity(it.views)]
    };
    let bars = domains.iter().map(|domain| quantity_bar(&domain.name, domain.views)).collect();
    let rows = domains.iter().map(row).collect();
    with_bars(table(&[Text("Domain"), Number("Views")], "No views have been reported.", rows), "Views", bars)
}

fn customers(customers: &[CustomerActivity], rank_by: Activity) -> AnyView {
    let columns = [
        Text("Customer"),
        Number("Domains"),
        Number("Spaces"),
        Number("Views"),
        Number("Paid invoices"),
        Number("Paid"),
    ];
    let row = |it: &CustomerActivity| {
        let [domains, spaces, invoices] = [it.domains, it.spaces, it.paid_invoices].map(format::count);
        cells![
            it.customer_id.link(&it.name),
            domains,
            spaces,
            format::quantity(it.views),
            invoices,
            format::money(it.paid)
        ]
    };
    let bar = |it: &CustomerActivity| match rank_by {
        Activity::Domains => count_bar(&it.name, it.domains),
        Activity::Spaces => count_bar(&it.name, it.spaces),
        Activity::Views => quantity_bar(&it.name, it.views),
        Activity::PaidInvoices => count_bar(&it.name, it.paid_invoices),
    };
    let table = table(&columns, "No customer is active yet.", customers.iter().map(row).collect());
    with_bars(table, rank_by.label(), customers.iter().map(bar).collect())
}
