//! Each report's tables as files.

use tariffa_dto::{
    common::PageQuery,
    orders::{Order, OrderStatus, StaffOrderQuery},
    reports::*,
};

use super::{revenue, sales, statistics};
use crate::{
    gateways::csv_export::{paged, text, value, whole},
    platform::{http::Download, prelude::*},
    records::{alerts, orders},
};

const PAGE: Option<u32> = Some(200);

pub async fn export(app: &'static App, file: Export, query: &ExportQuery) -> Result<Download> {
    let ExportQuery { package_id, months, from, to, rank_by } = *query;
    match file {
        Export::SalesByPackage | Export::SalesByTerm | Export::SalesByOption | Export::Discounts => {
            sales_table(file, &sales::report(app, &SalesQuery { package_id, months }).await?)
        }
        Export::Revenue
        | Export::RecurringRevenue
        | Export::WriteOffs
        | Export::RevenueMovements
        | Export::TopCustomers
        | Export::UnpaidByAge => {
            revenue_table(file, &revenue::report(app, &RevenueQuery { from, to }).await?)
        }
        Export::TopDomains | Export::ActiveCustomers => {
            statistics_table(file, &statistics::statistics(app, None, rank_by).await?)
        }
        Export::InsolventCustomers => insolvent_customers(app, file.as_str()).await,
        Export::RejectedOrders => rejected_orders(app, file.as_str()).await,
        Export::Alerts => alerts(app, file.as_str()).await,
    }
}

fn sales_table(file: Export, report: &SalesReport) -> Result<Download> {
    let (name, packages) = (file.as_str(), report.packages.iter());
    match file {
        Export::SalesByPackage => {
            let columns =
                ["Package", "Purchases", "Value without options", "Value with options", "Average options"];
            let row = |it: &PackageSales| {
                let (without, with) = (value(it.value_without_options), value(it.value_with_options));
                vec![text(&it.name), value(it.purchases), without, with, value(&it.average_options)]
            };
            whole(name, &columns, packages.map(row))
        }
        Export::Discounts => whole(
            name,
            &["Package", "Discounts"],
            packages.map(|it| vec![text(&it.name), value(it.discounts)]),
        ),
        Export::SalesByTerm => {
            let rows = packages.flat_map(|it| {
                it.terms.iter().map(|term| vec![text(&it.name), value(term.months), value(term.purchases)])
            });
            whole(name, &["Package", "Months", "Purchases"], rows)
        }
        _ => {
            let rows =
                report.options.iter().map(|it| vec![text(&it.name), value(it.purchases), value(it.value)]);
            whole(name, &["Option", "Purchases", "Value"], rows)
        }
    }
}

fn revenue_table(file: Export, report: &RevenueReport) -> Result<Download> {
    let (name, months) = (file.as_str(), report.months.iter());
    let month = |it: &MonthRevenue| value(format!("{}-{:02}", it.month.year(), u8::from(it.month.month())));
    match file {
        Export::Revenue => {
            let rows = months.map(|it| {
                vec![month(it), value(it.net), value(it.tax), value(it.collected), value(it.waived_overage)]
            });
            whole(name, &["Month", "Net revenue", "Tax", "Collected", "Waived overage"], rows)
        }
        Export::RecurringRevenue => whole(
            name,
            &["Month", "Recurring revenue"],
            months.map(|it| vec![month(it), value(it.recurring)]),
        ),
        Export::RevenueMovements => {
            let row = |it: &MonthRevenue| {
                let figures = [it.new, it.expansion, it.contraction, it.churn, it.recurring];
                std::iter::once(month(it)).chain(figures.map(value)).collect()
            };
            whole(
                name,
                &["Month", "New", "Expansion", "Contraction", "Churn", "Recurring revenue"],
                months.map(row),
            )
        }
        Export::WriteOffs => {
            whole(name, &["Month", "Written off"], months.map(|it| vec![month(it), value(it.written_off)]))
        }
        Export::TopCustomers => {
            let rows = report
                .top_customers
                .iter()
                .map(|it| vec![value(it.customer_id), text(&it.name), value(it.paid)]);
            whole(name, &["Customer id", "Customer", "Paid"], rows)
        }
        _ => {
            let row = |it: &AgeBand| {
                vec![
                    value(it.from_days),
                    it.to_days.map_or(value(""), value),
                    value(it.invoices),
                    value(it.balance),
                ]
            };
            whole(
                name,
                &["From days", "To days", "Invoices", "Balance"],
                report.unpaid_by_age.iter().map(row),
            )
        }
    }
}

fn statistics_table(file: Export, statistics: &Statistics) -> Result<Download> {
    if file == Export::TopDomains {
        let rows =
            statistics.domains.iter().map(|it| vec![text(&it.name), value(it.customer_id), value(it.views)]);
        return whole(file.as_str(), &["Domain", "Customer id", "Views"], rows);
    }
    let row = |it: &CustomerActivity| {
        let figures =
            [value(it.domains), value(it.spaces), value(it.views), value(it.paid_invoices), value(it.paid)];
        [value(it.customer_id), text(&it.name)].into_iter().chain(figures).collect()
    };
    let columns = ["Customer id", "Customer", "Domains", "Spaces", "Views", "Paid invoices", "Paid"];
    whole(file.as_str(), &columns, statistics.customers.iter().map(row))
}

async fn insolvent_customers(app: &'static App, name: &str) -> Result<Download> {
    let fetch = move |cursor| async move {
        alerts::insolvent_customers(app, &PageQuery { limit: PAGE, cursor }).await
    };
    let row = |it: &InsolventCustomer| {
        vec![vec![
            value(it.customer_id),
            text(&it.username),
            text(&it.email),
            value(it.declines),
            value(it.outstanding),
        ]]
    };
    paged(name, &["Customer id", "Username", "Email", "Declines", "Outstanding"], fetch, row).await
}

async fn rejected_orders(app: &'static App, name: &str) -> Result<Download> {
    let status = Some(OrderStatus::Rejected);
    let fetch = move |cursor| async move {
        orders::list(app, &StaffOrderQuery { limit: PAGE, cursor, status, ..Default::default() }).await
    };
    let row = |it: &Order| {
        let who = [value(&it.reference), value(it.created_at), text(&it.username), text(&it.package_name)];
        vec![who.into_iter().chain([value(it.months), value(it.total), value(it.failed_payments)]).collect()]
    };
    paged(name, &["Order", "Placed", "Username", "Package", "Months", "Total", "Declines"], fetch, row).await
}

async fn alerts(app: &'static App, name: &str) -> Result<Download> {
    let fetch = move |cursor| async move {
        alerts::list(app, None, &AlertQuery { limit: PAGE, cursor, status: None }).await
    };
    let row = |it: &Alert| {
        let who = [value(it.status.label()), value(it.customer_id), text(&it.username), text(&it.email)];
        vec![
            who.into_iter()
                .chain([value(it.last_rejected_amount), value(it.last_rejected_at), value(it.outstanding)])
                .collect(),
        ]
    };
    let columns = [
        "Status",
        "Customer id",
        "Username",
        "Email",
        "Last rejected amount",
        "Last rejected at",
        "Outstanding",
    ];
    paged(name, &columns, fetch, row).await
}
