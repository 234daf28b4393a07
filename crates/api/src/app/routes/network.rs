//! RADIUS, sessions and routers.

use tariffa_dto::network::*;

use crate::{platform::prelude::*, records::network as stored, workflows::network};

pub fn routes(api: &mut Api) {
    api.route(radius_authorize)
        .route(radius_accounting)
        .route(radius_rejection)
        .route(get_network_login)
        .route(staff_get_network_login)
        .route(list_network_sessions)
        .route(disconnect_session)
        .route(list_routers)
        .route(create_router)
        .route(update_router)
        .route(delete_router);
}

async fn radius_authorize(call: Call<RadiusAuthorize>) -> Result<RadiusReply> {
    network::authorize(call.app, &call.body).await
}

async fn radius_accounting(call: Call<RadiusAccounting>) -> Result<()> {
    network::account(call.app, &call.body).await
}

async fn radius_rejection(call: Call<RadiusRejection>) -> Result<()> {
    network::note_wrong_password(call.app, &call.body).await
}

async fn get_network_login(call: Call<GetNetworkLogin>) -> Result<NetworkLogin> {
    network::read_login(call.app, call.id, call.caller.owner()).await
}

async fn staff_get_network_login(call: Call<StaffGetNetworkLogin>) -> Result<NetworkLogin> {
    network::read_login(call.app, call.id, None).await
}

async fn list_network_sessions(call: Call<ListNetworkSessions>) -> Result<Page<NetworkSession>> {
    stored::list_sessions(call.app, &call.query).await
}

async fn disconnect_session(call: Call<DisconnectSession>) -> Result<()> {
    network::disconnect(call.app, &call.caller, call.id).await
}

async fn list_routers(call: Call<ListRouters>) -> Result<Page<Router>> {
    stored::list_routers(call.app, &call.query).await
}

async fn create_router(call: Call<CreateRouter>) -> Result<Router> {
    network::create_router(call.app, &call.caller, call.new_id(), call.body).await
}

async fn update_router(call: Call<UpdateRouter>) -> Result<Router> {
    network::update_router(call.app, &call.caller, call.id, call.body).await
}

async fn delete_router(call: Call<DeleteRouter>) -> Result<()> {
    network::delete_router(call.app, &call.caller, call.id).await
}
