//! Metering, and the settings of a subscription that bear on it.

use tariffa_dto::{
    subscriptions::{StaffUpdateSubscription, Subscription, UpdateSubscription},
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
    api.route(report_usage)
        .route(authorize_usage)
        .route(get_usage)
        .route(staff_get_usage)
        .route(staff_update_subscription)
        .route(update_subscription);
}

async fn report_usage(call: Call<ReportUsage>) -> Result<ReportResult> {
    report(call.app, call.body).await
}

async fn authorize_usage(call: Call<AuthorizeUsage>) -> Result<Authorization> {
    authorize(call.app, call.body).await
}

async fn get_usage(call: Call<GetUsage>) -> Result<Usage> {
    summary(call.app, call.id, call.caller.owner(), call.query.date).await
}

async fn staff_get_usage(call: Call<StaffGetUsage>) -> Result<Usage> {
    summary(call.app, call.id, None, call.query.date).await
}

async fn staff_update_subscription(call: Call<StaffUpdateSubscription>) -> Result<Subscription> {
    update_by_staff(call.app, &call.caller, call.id, call.body).await
}

async fn update_subscription(call: Call<UpdateSubscription>) -> Result<Subscription> {
    update_own(call.app, &call.caller, call.id, call.body).await
}
