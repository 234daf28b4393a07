//! The billing run, and ending a subscription early.

mod ending;
mod preview;
mod run;
mod store;

pub use ending::end_subscription;
pub use run::{Bill, run};
use tariffa_dto::{
    invoices::{ListBillingRuns, PreviewBillingRun},
    subscriptions::EndSubscription,
};

use crate::platform::prelude::*;

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<ListBillingRuns>| store::runs(call.app, &call.query).await)
        .route(async |call: Call<PreviewBillingRun>| preview::preview(call.app).await)
        .route(async |call: Call<EndSubscription>| {
            end_subscription(call.app, &call.caller, call.id, &call.body.reason).await
        });
}
