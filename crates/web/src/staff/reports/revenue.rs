//! Revenue by month, who pays most, and what is unpaid.

use tariffa_domain::calendar::{add_months, first_of_month};
use tariffa_dto::reports::{AgeBand, Export, GetRevenueReport, MonthRevenue, RevenueQuery, TopCustomer};
use tariffa_web::client::watch_shop;

use super::{Filters, money_bar, monthly_chart, with_bars, with_chart};
use crate::kit::*;

pub fn page() -> AnyView {
    let chosen = Filters::from_url();
    let report = live(move || {
        let chosen = chosen.get();
        api(GetRevenueReport).query(&RevenueQuery { from: chosen.from, to: chosen.to }).send()
    });
    let sections = report.view(move |report| {
        (
            totals(&report.months),
            chosen.section(Export::Revenue, by_month(&report.months)),
            chosen.section(Export::RecurringRevenue, recurring(&report.months)),
            chosen.section(Export::RevenueMovements, movements(&report.months)),
            chosen.section(Export::WriteOffs, write_offs(&report.months)),
            chosen.section(Export::TopCustomers, top_customers(&report.top_customers)),
            chosen.section(Export::UnpaidByAge, unpaid(&report.unpaid_by_age)),
        )
            .into_any()
    });
    let range = date_range_filter(|| {
        let today = watch_shop().today;
        (Some(add_months(first_of_month(today), -11)), Some(today))
    });
    (
        header("Revenue", "Revenue is what was invoiced less what was credited, without tax.", ()),
        range,
        sections,
    )
        .into_any()
}

fn totals(months: &[MonthRevenue]) -> AnyView {
    let sum = |amount: fn(&MonthRevenue) -> Money| format::money(months.iter().map(amount).sum());
    let figures = vec![
        stat("Revenue", sum(|month| month.net)),
        stat("Tax", sum(|month| month.tax)),
        stat("Collected", sum(|month| month.collected)),
        stat("Written off", sum(|month| month.written_off)),
        stat("Overage waived", sum(|month| month.waived_overage)),
    ];
    container("stats", figures)
}

fn by_month(months: &[MonthRevenue]) -> AnyView {
    let columns =
        [Text("Month"), Number("Revenue"), Number("Tax"), Number("Collected"), Number("Overage waived")];
    let row = |month: &MonthRevenue| {
        let [net, tax, collected, waived] =
            [month.net, month.tax, month.collected, month.waived_overage].map(format::money);
        cells![format::month(month.month), net, tax, collected, waived]
    };
    let table = table(&columns, "The range holds no month.", months.iter().rev().map(row).collect());
    with_chart(table, "Revenue", monthly_chart("Revenue by month", months, |month| month.net))
}

fn recurring(months: &[MonthRevenue]) -> AnyView {
    let rows =
        months.iter().rev().map(|month| cells![format::month(month.month), format::money(month.recurring)]);
    let table = table(
        &[Text("Month"), Number("Monthly fees, without tax")],
        "The range holds no month.",
        rows.collect(),
    );
    with_chart(
        table,
        "At each month's end",
        monthly_chart("Recurring revenue", months, |month| month.recurring),
    )
}

fn movements(months: &[MonthRevenue]) -> AnyView {
    let columns = [
        Text("Month"),
        Number("New"),
        Number("Expansion"),
        Number("Contraction"),
        Number("Churn"),
        Number("Recurring"),
    ];
    let row = |it: &MonthRevenue| {
        let [new, expansion] = [it.new, it.expansion].map(|gain| format::or_dash(format::money_if_any(gain)));
        let [contraction, churn] =
            [it.contraction, it.churn].map(|loss| format::or_dash(format::deduction(loss)));
        cells![format::month(it.month), new, expansion, contraction, churn, format::money(it.recurring)]
    };
    let meaning =
        muted("Subscriptions that began to pay, pay more, pay less, or ended since the month before.");
    (meaning, table(&columns, "The range holds no month.", months.iter().rev().map(row).collect())).into_any()
}

fn write_offs(months: &[MonthRevenue]) -> AnyView {
    let rows = months.iter().rev().filter(|month| !month.written_off.is_zero());
    let rows = rows.map(|month| cells![format::month(month.month), format::money(month.written_off)]);
    let columns = [Text("Month"), Number("Written off, with tax")];
    (
        muted(
            "Debts given up, less those that were paid or owed again after all. They do not lower revenue.",
        ),
        table(&columns, "Nothing was written off in this range.", rows.collect()),
    )
        .into_any()
}

fn top_customers(customers: &[TopCustomer]) -> AnyView {
    let rows =
        customers.iter().map(|it| cells![it.customer_id.link(&it.name), format::money(it.paid)]).collect();
    let bars = customers.iter().map(|it| money_bar(&it.name, it.paid)).collect();
    with_bars(
        table(&[Text("Customer"), Number("Paid")], "Nobody paid in this range.", rows),
        "Paid, less refunds and reversals",
        bars,
    )
}

fn unpaid(bands: &[AgeBand]) -> AnyView {
    let age = |band: &AgeBand| match band.to_days {
        Some(last) => format!("{} to {last} days", band.from_days),
        None => format!("{} days or more", band.from_days),
    };
    let rows = bands
        .iter()
        .map(|band| cells![age(band), format::count(band.invoices), format::money(band.balance)])
        .collect();
    let bars = bands.iter().map(|band| money_bar(age(band), band.balance)).collect();
    with_bars(
        table(&[Text("Age"), Number("Invoices"), Number("Unpaid")], "Nothing is unpaid.", rows),
        "Unpaid today",
        bars,
    )
}
