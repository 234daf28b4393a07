//! What needs attention, and running the scheduler by hand.

use tariffa_dto::{invoices::RunBilling, operations::*};

use crate::{
    app::{attention, scheduler},
    platform::prelude::*,
};

pub fn routes(api: &mut Api) {
    api.route(get_attention).route(retry_job).route(dismiss_job).route(run_billing).route(set_clock);
}

async fn get_attention(call: Call<GetAttention>) -> Result<Attention> {
    attention::list(call.app).await
}

async fn retry_job(call: Call<RetryJob>) -> Result<()> {
    attention::retry_job(call.app, &call.caller, call.id).await
}

async fn dismiss_job(call: Call<DismissJob>) -> Result<()> {
    attention::dismiss_job(call.app, &call.caller, call.id).await
}

async fn run_billing(call: Call<RunBilling>) -> Result<()> {
    scheduler::run_now(call.app, &call.caller).await
}

async fn set_clock(call: Call<SetClock>) -> Result<Clock> {
    scheduler::set_clock(call.app, &call.caller, call.body.now).await
}
