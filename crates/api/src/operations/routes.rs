use tariffa_dto::{invoices::RunBilling, operations::*};

use super::{attention, sandbox_clock, schedule};
use crate::platform::prelude::*;

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<GetAttention>| attention::list(call.app).await)
        .route(async |call: Call<RetryJob>| attention::retry_job(call.app, &call.caller, call.id).await)
        .route(async |call: Call<DismissJob>| attention::dismiss_job(call.app, &call.caller, call.id).await)
        .route(async |call: Call<RunBilling>| schedule::run_now(call.app, &call.caller).await)
        .route(async |call: Call<SetClock>| sandbox_clock::set(call.app, &call.caller, call.body.now).await);
}
