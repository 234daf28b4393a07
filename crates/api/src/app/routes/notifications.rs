//! Mail, events and webhooks.

use tariffa_dto::{
    events::{Event, ListEvents},
    notifications::*,
};

use super::webhook_payloads;
use crate::{
    platform::prelude::*,
    records::{events, mail, webhooks},
};

pub fn routes(api: &mut Api) {
    api.route(list_mail)
        .route(retry_failed_mail)
        .route(list_events)
        .route(list_webhook_endpoints)
        .route(create_webhook_endpoint)
        .route(update_webhook_endpoint)
        .route(rotate_webhook_secret)
        .route(delete_webhook_endpoint)
        .route(list_deliveries)
        .route(replay_delivery)
        .route(replay_failed_deliveries);
    webhook_payloads::document(api);
}

async fn list_mail(call: Call<ListMail>) -> Result<Page<Mail>> {
    mail::list(call.app, &call.query).await
}

async fn retry_failed_mail(call: Call<RetryFailedMail>) -> Result<RetriedMail> {
    mail::retry_failed(call.app, &call.caller).await
}

async fn list_events(call: Call<ListEvents>) -> Result<Page<Event>> {
    events::list(call.app, &call.query).await
}

async fn list_webhook_endpoints(call: Call<ListWebhookEndpoints>) -> Result<Page<WebhookEndpoint>> {
    webhooks::endpoints::list(call.app, &call.query).await
}

async fn create_webhook_endpoint(call: Call<CreateWebhookEndpoint>) -> Result<WebhookEndpoint> {
    webhooks::create(call.app, &call.caller, call.new_id(), call.body).await
}

async fn update_webhook_endpoint(call: Call<UpdateWebhookEndpoint>) -> Result<WebhookEndpoint> {
    webhooks::update(call.app, &call.caller, call.id, call.body).await
}

async fn rotate_webhook_secret(call: Call<RotateWebhookSecret>) -> Result<WebhookEndpoint> {
    webhooks::rotate(call.app, &call.caller, call.id, call.body).await
}

async fn delete_webhook_endpoint(call: Call<DeleteWebhookEndpoint>) -> Result<()> {
    webhooks::delete(call.app, &call.caller, call.id).await
}

async fn list_deliveries(call: Call<ListDeliveries>) -> Result<Page<Delivery>> {
    webhooks::log::list(call.app, &call.query).await
}

async fn replay_delivery(call: Call<ReplayDelivery>) -> Result<Delivery> {
    webhooks::replay(call.app, &call.caller, call.id).await
}

async fn replay_failed_deliveries(call: Call<ReplayFailedDeliveries>) -> Result<Replayed> {
    webhooks::replay_failed(call.app, &call.caller, call.id).await
}
