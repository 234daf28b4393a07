//! Changes of plan.

use tariffa_dto::plan_changes::{
    ChangeChoices, ChangeQuote, CreateChangeQuote, CreatePlanChange, CreatePriceMove, GetChangeChoices,
    ListPlanChanges, PlanChange, PreviewPriceMove, PriceMove, StaffCreateChangeQuote, StaffCreatePlanChange,
    StaffListPlanChanges, StaffWithdrawPlanChange, WithdrawPlanChange,
};

use crate::{
    platform::prelude::*,
    records::{plan_changes, subscriptions},
    workflows::{checkout, plan_change},
};

pub fn routes(api: &mut Api) {
    api.route(get_change_choices)
        .route(create_change_quote)
        .route(staff_create_change_quote)
        .route(create_plan_change)
        .route(staff_create_plan_change)
        .route(list_plan_changes)
        .route(staff_list_plan_changes)
        .route(withdraw_plan_change)
        .route(staff_withdraw_plan_change)
        .route(preview_price_move)
        .route(create_price_move);
}

async fn get_change_choices(call: Call<GetChangeChoices>) -> Result<ChangeChoices> {
    plan_change::choices(call.app, call.id, call.caller.owner()).await
}

async fn create_change_quote(call: Call<CreateChangeQuote>) -> Result<ChangeQuote> {
    plan_change::quote(call.app, &call.caller, call.id, &call.body).await
}

async fn staff_create_change_quote(call: Call<StaffCreateChangeQuote>) -> Result<ChangeQuote> {
    plan_change::quote(call.app, &call.caller, call.id, &call.body).await
}

async fn create_plan_change(call: Call<CreatePlanChange>) -> Result<PlanChange> {
    checkout::request_change(call.app, &call.caller, call.id, call.new_id(), &call.body).await
}

async fn staff_create_plan_change(call: Call<StaffCreatePlanChange>) -> Result<PlanChange> {
    checkout::request_change(call.app, &call.caller, call.id, call.new_id(), &call.body).await
}

async fn list_plan_changes(call: Call<ListPlanChanges>) -> Result<Page<PlanChange>> {
    let customer = subscriptions::read(call.app, call.id, call.caller.owner()).await?.row.customer_id;
    plan_changes::list(call.app, customer, Some(call.id), &call.query).await
}

async fn staff_list_plan_changes(call: Call<StaffListPlanChanges>) -> Result<Page<PlanChange>> {
    let customer = subscriptions::read(call.app, call.id, call.caller.owner()).await?.row.customer_id;
    plan_changes::list(call.app, customer, Some(call.id), &call.query).await
}

async fn withdraw_plan_change(call: Call<WithdrawPlanChange>) -> Result<PlanChange> {
    plan_change::withdraw(call.app, &call.caller, call.id).await
}

async fn staff_withdraw_plan_change(call: Call<StaffWithdrawPlanChange>) -> Result<PlanChange> {
    plan_change::withdraw(call.app, &call.caller, call.id).await
}

async fn preview_price_move(call: Call<PreviewPriceMove>) -> Result<PriceMove> {
    plan_change::move_prices(call.app, None, call.id, call.body.from).await
}

async fn create_price_move(call: Call<CreatePriceMove>) -> Result<PriceMove> {
    plan_change::move_prices(call.app, Some(&call.caller), call.id, call.body.from).await
}
