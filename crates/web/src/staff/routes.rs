//! Which page each address shows.

use leptos_router::{
    components::{Route, Routes},
    path,
};
use tariffa_dto::{
    bank_entries::ListBankEntries,
    direct_debits::ListDebitBatches,
    endpoint::Endpoint,
    help::CreateArticle,
    imports::ListImports,
    invoices::{CreateInvoice, ExportLedger},
    notifications::{ListMail, ListWebhookEndpoints},
    operations::ListSandboxCharges,
    settings::UpdateSettings,
    staff::{ListApiKeys, ListAudit, ListMembers},
};

use crate::{kit::*, *};

pub fn pages() -> AnyView {
    view! {
        <Routes fallback=not_found>
            <Route path=path!("/staff") view=dashboard::page />
            <Route path=path!("/staff/attention") view=attention::page />
            <Route path=path!("/staff/customers") view=customers::page />
            <Route path=path!("/staff/customers/:id") view=|| with_id(customers::detail::page) />
            <Route path=path!("/staff/orders") view=orders::page />
            <Route path=path!("/staff/orders/new") view=new_order::page />
            <Route path=path!("/staff/orders/:id") view=|| with_id(orders::detail_page) />
            <Route path=path!("/staff/subscriptions") view=subscriptions::page />
            <Route path=path!("/staff/subscriptions/:id") view=|| with_id(subscriptions::detail::page) />
            <Route
                path=path!("/staff/subscriptions/:id/change")
                view=|| with_id(subscriptions::plan_change::page)
            />
            <Route path=path!("/staff/schedule") view=subscriptions::schedule::page />
            <Route path=path!("/staff/invoices") view=invoices::page />
            <Route
                path=path!("/staff/invoices/new")
                view=|| require_access(CreateInvoice, invoices::one_off::page)
            />
            <Route path=path!("/staff/invoices/:id") view=|| with_id(invoices::detail::page) />
            <Route path=path!("/staff/credit-notes") view=invoices::credit_notes::page />
            <Route path=path!("/staff/payments") view=payments::page />
            <Route path=path!("/staff/bank") view=|| require_access(ListBankEntries, bank::page) />
            <Route
                path=path!("/staff/direct-debits")
                view=|| require_access(ListDebitBatches, debits::page)
            />
            <Route path=path!("/staff/direct-debits/:id") view=|| with_id(debits::batch_page) />
            <Route path=path!("/staff/overage-bills") view=overage::page />
            <Route path=path!("/staff/overage-bills/:id") view=|| with_id(overage::detail::page) />
            <Route path=path!("/staff/billing-runs") view=billing_runs::page />
            <Route path=path!("/staff/ledger") view=|| require_access(ExportLedger, ledger::page) />
            <Route path=path!("/staff/catalogue") view=catalog::page />
            <Route path=path!("/staff/coupons") view=coupons::page />
            <Route path=path!("/staff/domains") view=domains::page />
            <Route path=path!("/staff/spaces") view=spaces::page />
            <Route path=path!("/staff/network") view=network::page />
            <Route path=path!("/staff/calls") view=calls::page />
            <Route path=path!("/staff/rate-decks/:id") view=|| with_id(calls::decks::page) />
            <Route path=path!("/staff/help") view=help::page />
            <Route
                path=path!("/staff/help/new")
                view=|| require_access(CreateArticle, help::editor::new_page)
            />
            <Route path=path!("/staff/help/:id") view=|| with_id(help::editor::page) />
            <Route path=path!("/staff/reports/sales") view=reports::sales::page />
            <Route path=path!("/staff/reports/revenue") view=reports::revenue::page />
            <Route path=path!("/staff/reports/statistics") view=reports::statistics::page />
            <Route path=path!("/staff/reports/tax") view=tax::page />
            <Route path=path!("/staff/imports") view=|| require_access(ListImports, imports::page) />
            <Route path=path!("/staff/imports/:id") view=|| with_id(imports::detail::page) />
            <Route path=path!("/staff/outbox") view=|| require_access(ListMail, outbox::page) />
            <Route
                path=path!("/staff/webhooks")
                view=|| require_access(ListWebhookEndpoints, webhooks::page)
            />
            <Route path=path!("/staff/api-keys") view=|| require_access(ListApiKeys, api_keys::page) />
            <Route path=path!("/staff/members") view=|| require_access(ListMembers, members::page) />
            <Route path=path!("/staff/audit") view=|| require_access(ListAudit, audit::page) />
            <Route path=path!("/staff/settings") view=|| require_access(UpdateSettings, settings::page) />
            <Route path=path!("/staff/sandbox") view=|| require_access(ListSandboxCharges, sandbox::page) />
            <Route path=path!("/staff/account") view=account::page />
        </Routes>
    }
    .into_any()
}

/// Shows the page to the roles that may call its endpoint.
fn require_access(endpoint: impl Endpoint, page: fn() -> AnyView) -> AnyView {
    if may(endpoint) {
        return page();
    }
    header("Not for your role", "An admin can give you the role that this page needs.", ())
}
