use tariffa_dto::settings::*;

use crate::{platform::prelude::*, workflows::configuration};

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<GetShop>| configuration::changes::shop(call.app).await)
        .route(async |call: Call<GetLogo>| configuration::changes::logo(call.app).await)
        .route(async |call: Call<GetSettings>| configuration::changes::get(call.app).await)
        .route(async |call: Call<UpdateSettings>| {
            configuration::update(call.app, &call.caller, call.body).await
        })
        .route(async |mut call: Call<SetLogo>| {
            let bytes = call.upload_bytes(configuration::changes::MAX_LOGO_BYTES).await?;
            configuration::changes::set_logo(call.app, &call.caller, Some(bytes)).await
        })
        .route(async |call: Call<RemoveLogo>| {
            configuration::changes::set_logo(call.app, &call.caller, None).await
        });
}
