use tariffa_dto::subscriptions::*;

use crate::{platform::prelude::*, records::subscriptions, workflows::subscription_changes};

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<ListSubscriptions>| {
        let (limit, cursor, customer_id) =
            (call.query.limit, call.query.cursor, Some(call.caller.customer()?));
        subscriptions::list(call.app, &SubscriptionQuery { limit, cursor, customer_id, ..Default::default() })
            .await
    })
    .route(async |call: Call<GetSubscription>| {
        subscriptions::get(call.app, call.id, call.caller.owner()).await
    })
    .route(async |call: Call<StaffListSubscriptions>| subscriptions::list(call.app, &call.query).await)
    .route(async |call: Call<StaffGetSubscription>| subscriptions::get(call.app, call.id, None).await)
    .route(async |call: Call<SuspendSubscription>| {
        subscription_changes::suspend(call.app, &call.caller, call.id, &call.body.reason).await
    })
    .route(async |call: Call<RestoreSubscription>| {
        subscription_changes::restore(call.app, &call.caller, call.id).await
    })
    .route(async |call: Call<ListSchedule>| subscriptions::list_schedule(call.app, &call.query).await);
}
