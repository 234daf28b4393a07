use tariffa_dto::{events::ListEvents, notifications::*};

use super::webhook_payloads;
use crate::{
    platform::prelude::*,
    records::{events, mail, webhooks},
};

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<ListMail>| mail::list(call.app, &call.query).await)
        .route(async |call: Call<RetryFailedMail>| mail::retry_failed(call.app, &call.caller).await)
        .route(async |call: Call<ListEvents>| events::list(call.app, &call.query).await)
        .route(async |call: Call<ListWebhookEndpoints>| {
            webhooks::endpoints::list(call.app, &call.query).await
        })
        .route(async |call: Call<CreateWebhookEndpoint>| {
            webhooks::create(call.app, &call.caller, call.new_id(), call.body).await
        })
        .route(async |call: Call<UpdateWebhookEndpoint>| {
            webhooks::update(call.app, &call.caller, call.id, call.body).await
        })
        .route(async |call: Call<RotateWebhookSecret>| {
            webhooks::rotate(call.app, &call.caller, call.id, call.body).await
        })
        .route(async |call: Call<DeleteWebhookEndpoint>| {
            webhooks::delete(call.app, &call.caller, call.id).await
        })
        .route(async |call: Call<ListDeliveries>| webhooks::log::list(call.app, &call.query).await)
        .route(async |call: Call<ReplayDelivery>| webhooks::replay(call.app, &call.caller, call.id).await)
        .route(async |call: Call<ReplayFailedDeliveries>| {
            webhooks::replay_failed(call.app, &call.caller, call.id).await
        });
    webhook_payloads::document(api);
}
