use tariffa_dto::{subscriptions::UpdateSubscription, usage::*};

use super::{authorize, report, summary::summary, update_own};
use crate::platform::prelude::*;

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<ReportUsage>| report(call.app, call.body).await)
        .route(async |call: Call<AuthorizeUsage>| authorize(call.app, call.body).await)
        .route(async |call: Call<GetUsage>| {
            summary(call.app, call.id, call.caller.owner(), call.query.date).await
        })
        .route(async |call: Call<StaffGetUsage>| summary(call.app, call.id, None, call.query.date).await)
        .route(async |call: Call<UpdateSubscription>| {
            update_own(call.app, &call.caller, call.id, call.body).await
        });
}
