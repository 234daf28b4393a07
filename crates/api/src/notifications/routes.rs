use tariffa_dto::{events::ListEvents, notifications::*};

use super::{
    events,
    mail::outbox,
    webhooks::{endpoints, log, payloads, rotation},
};
use crate::platform::prelude::*;

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<ListMail>| outbox::list(call.app, &call.query).await)
        .route(async |call: Call<RetryFailedMail>| outbox::retry_failed(call.app, &call.caller).await)
        .route(async |call: Call<ListEvents>| events::list(call.app, &call.query).await)
        .route(async |call: Call<ListWebhookEndpoints>| endpoints::list(call.app, &call.query).await)
        .route(async |call: Call<CreateWebhookEndpoint>| {
            endpoints::create(call.app, &call.caller, call.new_id(), call.body).await
        })
        .route(async |call: Call<UpdateWebhookEndpoint>| {
            endpoints::update(call.app, &call.caller, call.id, call.body).await
        })
        .route(async |call: Call<RotateWebhookSecret>| {
            rotation::rotate(call.app, &call.caller, call.id, call.body).await
        })
        .route(async |call: Call<DeleteWebhookEndpoint>| {
            endpoints::delete(call.app, &call.caller, call.id).await
        })
        .route(async |call: Call<ListDeliveries>| log::list(call.app, &call.query).await)
        .route(async |call: Call<ReplayDelivery>| log::replay(call.app, &call.caller, call.id).await)
        .route(async |call: Call<ReplayFailedDeliveries>| {
            log::replay_failed(call.app, &call.caller, call.id).await
        });
    payloads::document(api);
}
