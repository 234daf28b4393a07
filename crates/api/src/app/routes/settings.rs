//! Settings and the logo.

use tariffa_dto::settings::*;

use crate::{
    platform::{http::Download, prelude::*},
    workflows::configuration,
};

pub fn routes(api: &mut Api) {
    api.route(get_shop)
        .route(get_logo)
        .route(get_settings)
        .route(update_settings)
        .route(set_logo)
        .route(remove_logo);
}

async fn get_shop(call: Call<GetShop>) -> Result<Shop> {
    configuration::shop(call.app).await
}

async fn get_logo(call: Call<GetLogo>) -> Result<Download> {
    configuration::logo(call.app).await
}

async fn get_settings(call: Call<GetSettings>) -> Result<Settings> {
    configuration::get(call.app).await
}

async fn update_settings(call: Call<UpdateSettings>) -> Result<Settings> {
    configuration::update(call.app, &call.caller, call.body).await
}

async fn set_logo(mut call: Call<SetLogo>) -> Result<()> {
    let bytes = call.upload_bytes(configuration::MAX_LOGO_BYTES).await?;
    configuration::set_logo(call.app, &call.caller, Some(bytes)).await
}

async fn remove_logo(call: Call<RemoveLogo>) -> Result<()> {
    configuration::set_logo(call.app, &call.caller, None).await
}
