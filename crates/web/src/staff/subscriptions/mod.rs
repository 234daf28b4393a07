//! Finding subscriptions.

mod ceiling;
mod connection;
pub mod detail;
pub mod plan_change;
mod prepaid;
pub mod schedule;

use tariffa_dto::subscriptions::{StaffListSubscriptions, SubscriptionQuery};

use crate::kit::*;

pub fn page() -> AnyView {
    let (status, reference) = (query_param("status"), query_param("search"));
    (
        header("Subscriptions", "Each paid order becomes one.", ()),
        status_tabs(SubscriptionStatus::ALL, SubscriptionStatus::label),
        search_box("Reference, such as a phone number"),
        panel(list(move || SubscriptionQuery {
            status: status.get(),
            reference: reference.get(),
            ..Default::default()
        })),
    )
        .into_any()
}

pub fn list(query: impl Fn() -> SubscriptionQuery + 'static) -> AnyView {
    const COLUMNS: &[Column] = &[
        Text("Package"),
        Text("Customer"),
        Text("Status"),
        Text("Start"),
        Text("Term ends"),
        Number("Monthly fees"),
    ];
    let one_customer = untrack(&query).customer_id.is_some();
    let subscriptions = live_pages(move || api(StaffListSubscriptions).query(&query()));
    records_table(subscriptions, one_customer, COLUMNS, "No subscriptions found.", |it| {
        let renews = it.renews && it.status != SubscriptionStatus::Ended;
        let (title, fees) = (views::Plan::from(&it).title(), views::Plan::from(&it).monthly_total());
        cells![
            two_lines(it.id.link(title), it.reference.unwrap_or_default()),
            it.customer_id.link(it.username),
            it.status.badge(),
            format::date(it.starts_on),
            two_lines(format::date(it.ends_on), if renews { "Then renews" } else { "" }),
            format::money(fees),
        ]
    })
}
