//! The menu, which holds the pages that the roles may open.

use leptos::html;
use tariffa_dto::{
    imports::ListImports,
    invoices::ExportLedger,
    notifications::{ListMail, ListWebhookEndpoints},
    operations::{GetAttention, ListSandboxCharges},
    settings::UpdateSettings,
    staff::{ListApiKeys, ListAudit, ListMembers},
};

use crate::{kit::*, overage};

/// An address, its label, and whether it is offered.
type Entry = (&'static str, &'static str, bool);

const ATTENTION: &str = "/staff/attention";
const OVERAGE: &str = "/staff/overage-bills";

fn groups() -> [(&'static str, Vec<Entry>); 6] {
    let start = vec![("/staff", "Dashboard", true), (ATTENTION, "Needs attention", true)];
    let selling = vec![
        ("/staff/customers", "Customers", true),
        ("/staff/orders", "Orders", true),
        ("/staff/subscriptions", "Subscriptions", true),
        ("/staff/schedule", "Activations", true),
    ];
    let billing = vec![
        ("/staff/invoices", "Invoices", true),
        ("/staff/credit-notes", "Credit notes", true),
        ("/staff/payments", "Payments", true),
        (OVERAGE, "Overage bills", true),
        ("/staff/billing-runs", "Billing runs", true),
        ("/staff/ledger", "Ledger", may(ExportLedger)),
    ];
    let products = vec![
        ("/staff/catalogue", "Catalogue", true),
        ("/staff/domains", "Domains", true),
        ("/staff/spaces", "Hosting spaces", true),
        ("/staff/help", "Help articles", true),
    ];
    let reports = vec![
        ("/staff/reports/sales", "Sales", true),
        ("/staff/reports/revenue", "Revenue", true),
        ("/staff/reports/statistics", "Statistics", true),
    ];
    let system = vec![
        ("/staff/settings", "Settings", may(UpdateSettings)),
        ("/staff/members", "Staff", may(ListMembers)),
        ("/staff/imports", "Imports", may(ListImports)),
        ("/staff/outbox", "Outbox", may(ListMail)),
        ("/staff/webhooks", "Webhooks", may(ListWebhookEndpoints)),
        ("/staff/api-keys", "API keys", may(ListApiKeys)),
        ("/staff/audit", "Audit log", may(ListAudit)),
        ("/staff/sandbox", "Sandbox charges", shop().sandbox && may(ListSandboxCharges)),
    ];
    [
        ("", start),
        ("Selling", selling),
        ("Billing", billing),
        ("Products", products),
        ("Reports", reports),
        ("System", system),
    ]
}

pub fn menu() -> AnyView {
    // The counts are fetched again with each page, since colleagues and jobs change them too.
    let attention = live(|| {
        path();
        api(GetAttention)
            .send()
            .then(|attention| (attention.total > 0).then(|| format::count(attention.total)))
    });
    let bills = live(|| {
        path();
        overage::waiting_count()
    });
    let entry = move |(href, label, _): Entry| {
        let source = [(ATTENTION, attention), (OVERAGE, bills)].into_iter().find(|(page, _)| *page == href);
        let count = move || Some(badge(Tone::Warning, &source?.1.get()??));
        view! { <li>{nav_link(href, label, href == "/staff")}{count}</li> }
    };
    let group = |(title, mut entries): (&'static str, Vec<Entry>)| {
        entries.retain(|&(.., offered)| offered);
        let heading = (!title.is_empty()).then(|| view! { <p>{title}</p> });
        (!entries.is_empty())
            .then(|| view! { <div>{heading}<ul>{entries.into_iter().map(entry).collect_view()}</ul></div> })
    };
    let menu = NodeRef::<html::Nav>::new();
    Effect::new(move || _ = menu.get().map(|menu| scroll_to_current(&menu)));
    view! { <nav class="menu" aria-label="Staff pages" node_ref=menu>{groups().into_iter().map(group).collect_view()}</nav> }.into_any()
}

/// The last entries are below the fold on a laptop, also when one of them is the page that was opened.
fn scroll_to_current(menu: &web_sys::HtmlElement) {
    if let Ok(Some(_)) = menu.query_selector(":scope > :last-child [aria-current]") {
        menu.set_scroll_top(menu.scroll_height());
    }
}
