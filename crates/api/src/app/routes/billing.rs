//! Billing runs, one-off invoices, and ending a subscription.

use tariffa_dto::{
    invoices::{BillingPreview, BillingRun, CreateInvoice, Invoice, ListBillingRuns, PreviewBillingRun},
    subscriptions::{EndSubscription, Subscription},
};

use crate::{
    platform::prelude::*,
    records::billing_runs,
    workflows::{billing_run, corrections::issue_one_off},
};

pub fn routes(api: &mut Api) {
    api.route(list_billing_runs).route(preview_billing_run).route(create_invoice).route(end_subscription);
}

async fn list_billing_runs(call: Call<ListBillingRuns>) -> Result<Page<BillingRun>> {
    billing_runs::list(call.app, &call.query).await
}

async fn preview_billing_run(call: Call<PreviewBillingRun>) -> Result<BillingPreview> {
    billing_run::preview(call.app).await
}

async fn create_invoice(call: Call<CreateInvoice>) -> Result<Invoice> {
    issue_one_off(call.app, &call.caller, call.new_id(), &call.body).await
}

async fn end_subscription(call: Call<EndSubscription>) -> Result<Subscription> {
    billing_run::end_subscription(call.app, &call.caller, call.id, &call.body.reason).await
}
