use tariffa_dto::subscriptions::*;

use super::{changes, view};
use crate::platform::prelude::*;

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<ListSubscriptions>| {
        let (limit, cursor, customer_id) =
            (call.query.limit, call.query.cursor, Some(call.caller.customer()?));
        view::list(call.app, &SubscriptionQuery { limit, cursor, customer_id, ..Default::default() }).await
    })
    .route(async |call: Call<GetSubscription>| view::get(call.app, call.id, call.caller.owner()).await)
    .route(async |call: Call<StaffListSubscriptions>| view::list(call.app, &call.query).await)
    .route(async |call: Call<StaffGetSubscription>| view::get(call.app, call.id, None).await)
    .route(async |call: Call<SuspendSubscription>| {
        changes::suspend(call.app, &call.caller, call.id, &call.body.reason).await
    })
    .route(async |call: Call<RestoreSubscription>| changes::restore(call.app, &call.caller, call.id).await)
    .route(async |call: Call<ListSchedule>| view::schedule(call.app, &call.query).await);
}
