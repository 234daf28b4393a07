//! The menu, which holds the pages that the roles may open.

use leptos::html;
use tariffa_dto::{
    bank_entries::ListBankEntries,
    direct_debits::ListDebitBatches,
    imports::ListImports,
    invoices::ExportLedger,
    notifications::{ListMail, ListWebhookEndpoints},
    operations::{GetAttention, ListSandboxCharges},
    settings::UpdateSettings,
    staff::{ListApiKeys, ListAudit, ListMembers},
};

use crate::{kit::*, overage};

struct MenuItem {
    href: &'static str,
    label: &'static str,
    visible: bool,
}

impl MenuItem {
    fn new(href: &'static str, label: &'static str) -> Self {
        Self { href, label, visible: true }
    }

    fn visible_if(self, visible: bool) -> Self {
        Self { visible, ..self }
    }
}

const ATTENTION: &str = "/staff/attention";
const OVERAGE: &str = "/staff/overage-bills";

fn groups() -> [(&'static str, Vec<MenuItem>); 6] {
    let start = vec![MenuItem::new("/staff", "Dashboard"), MenuItem::new(ATTENTION, "Needs attention")];
    let selling = vec![
        MenuItem::new("/staff/customers", "Customers"),
        MenuItem::new("/staff/orders", "Orders"),
        MenuItem::new("/staff/subscriptions", "Subscriptions"),
        MenuItem::new("/staff/schedule", "Activations"),
    ];
    let billing = vec![
        MenuItem::new("/staff/invoices", "Invoices"),
        MenuItem::new("/staff/credit-notes", "Credit notes"),
        MenuItem::new("/staff/payments", "Payments"),
        MenuItem::new("/staff/bank", "Bank").visible_if(may(ListBankEntries)),
        MenuItem::new("/staff/direct-debits", "Direct debits")
            .visible_if(may(ListDebitBatches) && shop().direct_debit.is_some()),
        MenuItem::new(OVERAGE, "Overage bills"),
        MenuItem::new("/staff/billing-runs", "Billing runs"),
        MenuItem::new("/staff/ledger", "Ledger").visible_if(may(ExportLedger)),
    ];
    let products = vec![
        MenuItem::new("/staff/catalogue", "Catalogue"),
        MenuItem::new("/staff/coupons", "Coupons"),
        MenuItem::new("/staff/domains", "Domains"),
        MenuItem::new("/staff/spaces", "Hosting spaces"),
        MenuItem::new("/staff/network", "Network"),
        MenuItem::new("/staff/calls", "Calls"),
        MenuItem::new("/staff/help", "Help articles"),
    ];
    let reports = vec![
        MenuItem::new("/staff/reports/sales", "Sales"),
        MenuItem::new("/staff/reports/revenue", "Revenue"),
        MenuItem::new("/staff/reports/statistics", "Statistics"),
        MenuItem::new("/staff/reports/tax", "Tax"),
    ];
    let system = vec![
        MenuItem::new("/staff/settings", "Settings").visible_if(may(UpdateSettings)),
        MenuItem::new("/staff/members", "Staff").visible_if(may(ListMembers)),
        MenuItem::new("/staff/imports", "Imports").visible_if(may(ListImports)),
        MenuItem::new("/staff/outbox", "Outbox").visible_if(may(ListMail)),
        MenuItem::new("/staff/webhooks", "Webhooks").visible_if(may(ListWebhookEndpoints)),
        MenuItem::new("/staff/api-keys", "API keys").visible_if(may(ListApiKeys)),
        MenuItem::new("/staff/audit", "Audit log").visible_if(may(ListAudit)),
        MenuItem::new("/staff/sandbox", "Sandbox charges")
            .visible_if(shop().sandbox && may(ListSandboxCharges)),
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
    let entry = move |MenuItem { href, label, .. }| {
        let source = [(ATTENTION, attention), (OVERAGE, bills)].into_iter().find(|(page, _)| *page == href);
        let count = move || Some(badge(Tone::Warning, &source?.1.get()??));
        view! { <li>{nav_link(href, label, href == "/staff")}{count}</li> }
    };
    let group = |(title, mut entries): (&'static str, Vec<MenuItem>)| {
        entries.retain(|item| item.visible);
        let heading = (!title.is_empty()).then(|| view! { <p>{title}</p> });
        (!entries.is_empty())
            .then(|| view! { <div>{heading}<ul>{entries.into_iter().map(entry).collect_view()}</ul></div> })
    };
    let menu = NodeRef::<html::Nav>::new();
    Effect::new(move || _ = menu.get().map(|menu| scroll_to_current(&menu)));
    view! {
        <nav class="menu" aria-label="Staff pages" node_ref=menu>
            {groups().into_iter().map(group).collect_view()}
        </nav>
    }
    .into_any()
}

/// The last entries are below the fold on a laptop, also when one of them is the page that was opened.
fn scroll_to_current(menu: &web_sys::HtmlElement) {
    if let Ok(Some(_)) = menu.query_selector(":scope > :last-child [aria-current]") {
        menu.set_scroll_top(menu.scroll_height());
    }
}
