//! A customer's data and its erasure.

use tariffa_dto::accounts::{CustomerData, EraseCustomer, EraseMe, ExportMe};

use crate::{
    platform::prelude::*,
    workflows::{accounts::confirm_password, privacy},
};

pub fn routes(api: &mut Api) {
    api.route(export_me).route(erase_me).route(erase_customer);
}

async fn export_me(call: Call<ExportMe>) -> Result<CustomerData> {
    privacy::export(call.app, call.caller.customer()?).await
}

async fn erase_me(call: Call<EraseMe>) -> Result<()> {
    confirm_password(call.app, &call.caller, &call.body.password, "/password").await?;
    privacy::erase(call.app, &call.caller, call.caller.customer()?).await
}

async fn erase_customer(call: Call<EraseCustomer>) -> Result<()> {
    privacy::erase(call.app, &call.caller, call.id).await
}
