//! Issuing invoices: the billing run, one-off invoices, and ending a subscription.

mod ending;
mod one_off;
mod preview;
mod run;
mod store;

pub use ending::end_subscription;
pub use one_off::issue_one_off;
pub use run::{Bill, run};
use tariffa_dto::{
    invoices::{CreateInvoice, ListBillingRuns, PreviewBillingRun},
    subscriptions::EndSubscription,
};

use crate::platform::prelude::*;

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<ListBillingRuns>| store::runs(call.app, &call.query).await)
        .route(async |call: Call<PreviewBillingRun>| preview::preview(call.app).await)
        .route(async |call: Call<CreateInvoice>| {
            issue_one_off(call.app, &call.caller, call.new_id(), &call.body).await
        })
        .route(async |call: Call<EndSubscription>| {
            end_subscription(call.app, &call.caller, call.id, &call.body.reason).await
        });
}
