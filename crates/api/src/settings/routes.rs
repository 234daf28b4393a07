use tariffa_dto::settings::*;

use crate::platform::prelude::*;

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<GetShop>| super::shop(call.app).await)
        .route(async |call: Call<GetLogo>| super::logo(call.app).await)
        .route(async |call: Call<GetSettings>| super::get(call.app).await)
        .route(async |call: Call<UpdateSettings>| super::update(call.app, &call.caller, call.body).await)
        .route(async |mut call: Call<SetLogo>| {
            let bytes = call.upload_bytes(super::MAX_LOGO_BYTES).await?;
            super::set_logo(call.app, &call.caller, Some(bytes)).await
        })
        .route(async |call: Call<RemoveLogo>| super::set_logo(call.app, &call.caller, None).await);
}
