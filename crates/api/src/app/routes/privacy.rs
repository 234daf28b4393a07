//! A customer's right to their data, and to its erasure.

use tariffa_dto::accounts::{EraseCustomer, EraseMe, ExportMe};

use crate::{
    platform::prelude::*,
    workflows::{accounts::confirm_password, privacy},
};

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<ExportMe>| privacy::export(call.app, call.caller.customer()?).await)
        .route(async |call: Call<EraseMe>| {
            confirm_password(call.app, &call.caller, &call.body.password, "/password").await?;
            privacy::erase(call.app, &call.caller, call.caller.customer()?).await
        })
        .route(async |call: Call<EraseCustomer>| privacy::erase(call.app, &call.caller, call.id).await);
}
