//! The events that webhooks carry, which are also a customer's history.

use serde::Deserialize;
use tariffa_dto::events::{Event, EventQuery, ListEvents, SentBill};

use crate::kit::*;

/// The fields by which the payloads of all types name what they are about.
#[derive(Default, Deserialize)]
struct Subject {
    number: Option<String>,
    name: Option<String>,
    package_name: Option<String>,
    percent: Option<u8>,
    username: Option<String>,
    invoice_id: Option<InvoiceId>,
    order_id: Option<OrderId>,
    subscription_id: Option<SubscriptionId>,
    bill: Option<SentBill>,
}

pub fn list(customer_id: Option<CustomerId>) -> AnyView {
    const COLUMNS: &[Column] = &[Text("Event"), Text("About"), Text("Time")];
    let events = live_pages(move || api(ListEvents).query(&EventQuery { customer_id, ..Default::default() }));
    events.table(COLUMNS, "Nothing has happened yet.", |event| {
        cells![event.r#type.label(), subject(&event), format::time(event.timestamp)]
    })
}

fn subject(event: &Event) -> AnyView {
    // Through text, because amounts are read from raw JSON.
    let subject: Subject = serde_json::from_str(&event.data.to_string()).unwrap_or_default();
    if let Some(bill) = subject.bill {
        return bill.invoice_id.link(format::money(bill.overage_amount));
    }
    let record = subject.invoice_id.map(InvoiceId::url).or(subject.order_id.map(OrderId::url));
    let url = record.or(subject.subscription_id.map(SubscriptionId::url));
    let threshold = subject.percent.map(|percent| format!("{percent}% of a limit"));
    match url.zip(subject.number.or(subject.name).or(subject.package_name).or(threshold)) {
        Some((url, name)) => link(url, name),
        None => event.customer_id.link(subject.username.as_deref().unwrap_or("The customer")),
    }
}
