//! Mail, events and webhooks.

use tariffa_dto::{
    events::{Event, ListEvents},
    notifications::*,
};

use super::webhook_payloads;
use crate::{
    platform::prelude::*,
    records::{events, mail, webhooks},
    workflows::notifications,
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
    mail::list(call.app, &call.query, call.app.installation().await?.sandbox).await
}

async fn retry_failed_mail(call: Call<RetryFailedMail>) -> Result<RetriedMail> {
    mail::retry_failed(call.app, &call.caller).await
}

async fn list_events(call: Call<ListEvents>) -> Result<Page<Event>> {
    events::list(call.app, &call.query).await
}

async fn list_webhook_endpoints(call: Call<ListWebhookEndpoints>) -> Result<Page<WebhookEndpoint>> {
    webhooks::list_endpoints(call.app, &call.query).await
}

async fn create_webhook_endpoint(call: Call<CreateWebhookEndpoint>) -> Result<WebhookEndpoint> {
    notifications::create_endpoint(call.app, &call.caller, call.new_id(), call.body).await
}

async fn update_webhook_endpoint(call: Call<UpdateWebhookEndpoint>) -> Result<WebhookEndpoint> {
    notifications::update_endpoint(call.app, &call.caller, call.id, call.body).await
}

async fn rotate_webhook_secret(call: Call<RotateWebhookSecret>) -> Result<WebhookEndpoint> {
    notifications::rotate_secret(call.app, &call.caller, call.id, call.body).await
}

async fn delete_webhook_endpoint(call: Call<DeleteWebhookEndpoint>) -> Result<()> {
    notifications::delete_endpoint(call.app, &call.caller, call.id).await
}

async fn list_deliveries(call: Call<ListDeliveries>) -> Result<Page<Delivery>> {
    webhooks::list_deliveries(call.app, &call.query).await
}

async fn replay_delivery(call: Call<ReplayDelivery>) -> Result<Delivery> {
    notifications::replay_one(call.app, &call.caller, call.id).await
}

async fn replay_failed_deliveries(call: Call<ReplayFailedDeliveries>) -> Result<Replayed> {
    notifications::replay_failed(call.app, &call.caller, call.id).await
}
