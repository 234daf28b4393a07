use tariffa_dto::catalog::*;

use crate::{
    platform::prelude::*,
    records::{catalog, catalog::shelf},
};

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<ListPackages>| shelf(call.app).await?.page(&call.query))
        .route(async |call: Call<GetPackage>| {
            shelf(call.app).await?.get(call.id).cloned().ok_or_else(Error::not_found)
        })
        .route(async |call: Call<GetCatalog>| catalog::load(call.app).await)
        .route(async |call: Call<CreateService>| {
            catalog::services::create(call.app, &call.caller, call.new_id(), call.body).await
        })
        .route(async |call: Call<UpdateService>| {
            catalog::services::update(call.app, &call.caller, call.id, call.body).await
        })
        .route(async |call: Call<CreateOption>| {
            catalog::options::create(call.app, &call.caller, call.new_id(), call.body).await
        })
        .route(async |call: Call<UpdateOption>| {
            catalog::options::update(call.app, &call.caller, call.id, call.body).await
        })
        .route(async |call: Call<CreatePackage>| {
            catalog::packages::create(call.app, &call.caller, call.new_id(), call.body).await
        })
        .route(async |call: Call<UpdatePackage>| {
            catalog::packages::update(call.app, &call.caller, call.id, call.body).await
        });
}
