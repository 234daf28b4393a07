use tariffa_dto::{
    subscriptions::{StaffUpdateSubscription, UpdateSubscription},
    usage::*,
};

use crate::{
    platform::prelude::*,
    workflows::{
        metering::{authorize, report, summary::summary},
        subscription_changes::{update_by_staff, update_own},
    },
};

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<ReportUsage>| report(call.app, call.body).await)
        .route(async |call: Call<AuthorizeUsage>| authorize(call.app, call.body).await)
        .route(async |call: Call<GetUsage>| {
            summary(call.app, call.id, call.caller.owner(), call.query.date).await
        })
        .route(async |call: Call<StaffGetUsage>| summary(call.app, call.id, None, call.query.date).await)
        .route(async |call: Call<StaffUpdateSubscription>| {
            update_by_staff(call.app, &call.caller, call.id, call.body).await
        })
        .route(async |call: Call<UpdateSubscription>| {
            update_own(call.app, &call.caller, call.id, call.body).await
        });
}
