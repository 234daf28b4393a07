use tariffa_dto::{invoices::RunBilling, operations::*};

use crate::{
    app::{attention, scheduler},
    platform::prelude::*,
};

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<GetAttention>| attention::list(call.app).await)
        .route(async |call: Call<RetryJob>| attention::retry_job(call.app, &call.caller, call.id).await)
        .route(async |call: Call<DismissJob>| attention::dismiss_job(call.app, &call.caller, call.id).await)
        .route(async |call: Call<RunBilling>| scheduler::run_now(call.app, &call.caller).await)
        .route(async |call: Call<SetClock>| scheduler::set(call.app, &call.caller, call.body.now).await);
}
