//! The audit log.

use tariffa_dto::staff::{AuditQuery, ListAudit};

use crate::kit::*;

pub fn page() -> AnyView {
    let actor = query_param("search");
    (
        header("Audit log", "What staff and API keys have done. Entries are never changed.", ()),
        search_box("Username or API key's name"),
        panel(list(move || AuditQuery { actor: actor.get(), ..Default::default() })),
    )
        .into_any()
}

pub fn list(query: impl Fn() -> AuditQuery + 'static) -> AnyView {
    const COLUMNS: &[Column] = &[Text("What"), Text("Who"), Text("Customer"), Text("Time")];
    let one_customer = untrack(&query).customer_id.is_some();
    records_table(
        live_pages(move || api(ListAudit).query(&query())),
        one_customer,
        COLUMNS,
        "No entries found.",
        |entry| {
            let customer = entry.customer_id.zip(entry.username);
            let customer = customer.map_or_else(|| "—".into_any(), |(id, username)| id.link(username));
            cells![entry.summary, entry.actor, customer, format::time(entry.at)]
        },
    )
}
