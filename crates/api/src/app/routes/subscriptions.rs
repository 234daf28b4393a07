//! Subscriptions.

use tariffa_dto::subscriptions::*;

use crate::{platform::prelude::*, records::subscriptions, workflows::subscription_changes};

pub fn routes(api: &mut Api) {
    api.route(list_subscriptions)
        .route(get_subscription)
        .route(staff_list_subscriptions)
        .route(staff_get_subscription)
        .route(suspend_subscription)
        .route(restore_subscription)
        .route(list_schedule);
}

async fn list_subscriptions(call: Call<ListSubscriptions>) -> Result<Page<Subscription>> {
    let (limit, cursor, customer_id) = (call.query.limit, call.query.cursor, Some(call.caller.customer()?));
    subscriptions::list(call.app, &SubscriptionQuery { limit, cursor, customer_id, ..Default::default() })
        .await
}

async fn get_subscription(call: Call<GetSubscription>) -> Result<Subscription> {
    subscriptions::get(call.app, call.id, call.caller.owner()).await
}

async fn staff_list_subscriptions(call: Call<StaffListSubscriptions>) -> Result<Page<Subscription>> {
    subscriptions::list(call.app, &call.query).await
}

async fn staff_get_subscription(call: Call<StaffGetSubscription>) -> Result<Subscription> {
    subscriptions::get(call.app, call.id, None).await
}

async fn suspend_subscription(call: Call<SuspendSubscription>) -> Result<Subscription> {
    subscription_changes::suspend(call.app, &call.caller, call.id, &call.body.reason).await
}

async fn restore_subscription(call: Call<RestoreSubscription>) -> Result<Subscription> {
    subscription_changes::restore(call.app, &call.caller, call.id).await
}

async fn list_schedule(call: Call<ListSchedule>) -> Result<Page<Subscription>> {
    subscriptions::list_schedule(call.app, &call.query).await
}
