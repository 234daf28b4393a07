//! The catalogue.

use tariffa_dto::catalog::*;

use crate::{
    platform::{http::Prepared, prelude::*},
    records::catalog::{self, on_sale},
};

pub fn routes(api: &mut Api) {
    api.route(list_packages)
        .route(get_package)
        .route(get_catalog)
        .route(create_service)
        .route(update_service)
        .route(create_option)
        .route(update_option)
        .route(create_package)
        .route(update_package);
}

async fn list_packages(call: Call<ListPackages>) -> Result<Prepared<Page<Package>>> {
    on_sale(call.app).await?.page(&call.query)
}

async fn get_package(call: Call<GetPackage>) -> Result<Package> {
    on_sale(call.app).await?.get(call.id).cloned().ok_or_else(Error::not_found)
}

async fn get_catalog(call: Call<GetCatalog>) -> Result<Catalog> {
    catalog::load(call.app).await
}

async fn create_service(call: Call<CreateService>) -> Result<Service> {
    catalog::services::create(call.app, &call.caller, call.new_id(), call.body).await
}

async fn update_service(call: Call<UpdateService>) -> Result<Service> {
    catalog::services::update(call.app, &call.caller, call.id, call.body).await
}

async fn create_option(call: Call<CreateOption>) -> Result<PackageOption> {
    catalog::options::create(call.app, &call.caller, call.new_id(), call.body).await
}

async fn update_option(call: Call<UpdateOption>) -> Result<PackageOption> {
    catalog::options::update(call.app, &call.caller, call.id, call.body).await
}

async fn create_package(call: Call<CreatePackage>) -> Result<Package> {
    catalog::packages::create(call.app, &call.caller, call.new_id(), call.body).await
}

async fn update_package(call: Call<UpdatePackage>) -> Result<Package> {
    catalog::packages::update(call.app, &call.caller, call.id, call.body).await
}
