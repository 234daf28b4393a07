use tariffa_dto::catalog::*;

use super::{options, packages, services, shelf, store};
use crate::platform::prelude::*;

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<ListPackages>| shelf(call.app).await?.page(&call.query))
        .route(async |call: Call<GetPackage>| {
            shelf(call.app).await?.get(call.id).cloned().ok_or_else(Error::not_found)
        })
        .route(async |call: Call<GetCatalog>| store::load(call.app).await)
        .route(async |call: Call<CreateService>| {
            services::create(call.app, &call.caller, call.new_id(), call.body).await
        })
        .route(async |call: Call<UpdateService>| {
            services::update(call.app, &call.caller, call.id, call.body).await
        })
        .route(async |call: Call<CreateOption>| {
            options::create(call.app, &call.caller, call.new_id(), call.body).await
        })
        .route(async |call: Call<UpdateOption>| {
            options::update(call.app, &call.caller, call.id, call.body).await
        })
        .route(async |call: Call<CreatePackage>| {
            packages::create(call.app, &call.caller, call.new_id(), call.body).await
        })
        .route(async |call: Call<UpdatePackage>| {
            packages::update(call.app, &call.caller, call.id, call.body).await
        });
}
