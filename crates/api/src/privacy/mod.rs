//! A customer's right to their data, and to its erasure.

mod erasure;
mod export;

use tariffa_dto::accounts::{EraseCustomer, EraseMe, ExportMe};

use crate::{accounts::sessions::confirm_password, platform::prelude::*};

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<ExportMe>| export::export(call.app, call.caller.customer()?).await)
        .route(async |call: Call<EraseMe>| {
            confirm_password(call.app, &call.caller, &call.body.password, "/password").await?;
            erasure::erase(call.app, &call.caller, call.caller.customer()?).await
        })
        .route(async |call: Call<EraseCustomer>| erasure::erase(call.app, &call.caller, call.id).await);
}
