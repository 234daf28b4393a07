//! Issuing invoices: the billing run, one-off invoices, and ending a subscription.

use tariffa_dto::{
    invoices::{CreateInvoice, ListBillingRuns, PreviewBillingRun},
    subscriptions::EndSubscription,
};

use crate::{
    platform::prelude::*,
    records::billing_runs,
    workflows::{billing_run, billing_run::end_subscription, corrections::issue_one_off},
};

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<ListBillingRuns>| billing_runs::runs(call.app, &call.query).await)
        .route(async |call: Call<PreviewBillingRun>| billing_run::preview(call.app).await)
        .route(async |call: Call<CreateInvoice>| {
            issue_one_off(call.app, &call.caller, call.new_id(), &call.body).await
        })
        .route(async |call: Call<EndSubscription>| {
            end_subscription(call.app, &call.caller, call.id, &call.body.reason).await
        });
}
