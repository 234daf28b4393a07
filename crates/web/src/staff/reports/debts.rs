//! The sales report's lists of customers who did not pay.

use tariffa_dto::{
    orders::{OrderStatus, StaffOrderQuery},
    reports::{AlertQuery, AlertStatus, Export, ListAlerts, ListInsolventCustomers},
};

use super::Filters;
use crate::{kit::*, orders};

pub(super) fn insolvent_customers(chosen: Filters) -> AnyView {
    const COLUMNS: &[Column] =
        &[Text("Customer"), Text("Email"), Number("Declined payments"), Number("Outstanding")];
    let customers = live_pages(|| api(ListInsolventCustomers).query(&PageQuery::default()));
    let list = customers.table(COLUMNS, "Nobody is insolvent.", |it| {
        cells![
            it.customer_id.link(it.username),
            it.email,
            format::count(it.declines),
            format::money(it.outstanding)
        ]
    });
    chosen.section(Export::InsolventCustomers, list)
}

pub(super) fn rejected_orders(chosen: Filters) -> AnyView {
    let query = || StaffOrderQuery { status: Some(OrderStatus::Rejected), ..Default::default() };
    chosen.section(Export::RejectedOrders, orders::list(query))
}

pub(super) fn alerts(chosen: Filters) -> AnyView {
    const COLUMNS: &[Column] = &[
        Text("Customer"),
        Text("Status"),
        Text("Last declined"),
        Number("Amount declined"),
        Number("Outstanding"),
    ];
    let status = query_param("status");
    let alerts =
        live_pages(move || api(ListAlerts).query(&AlertQuery { status: status.get(), ..Default::default() }));
    let list = alerts.table(
        COLUMNS,
        "No alerts. One opens when a customer's payments are declined three times.",
        |alert| {
            cells![
                two_lines(alert.customer_id.link(alert.username), alert.email),
                alert.status.badge(),
                format::time(alert.last_rejected_at),
                format::money(alert.last_rejected_amount),
                format::money(alert.outstanding),
            ]
        },
    );
    let filter = select_filter("status", "Status", "All", enum_choices(AlertStatus::ALL, AlertStatus::label));
    (filters(filter), chosen.section(Export::Alerts, list)).into_any()
}
