//! Prepaid balances.

use tariffa_dto::prepaid::{
    Balance, CreateTopUp, GetBalance, ListTopUps, RemoveAutoTopUp, SetAutoTopUp, StaffCreateTopUp,
    StaffGetBalance, StaffListTopUps, TopUp,
};

use crate::{
    platform::prelude::*,
    records::{subscriptions, top_ups},
    workflows::{checkout, prepaid},
};

pub fn routes(api: &mut Api) {
    api.route(get_balance)
        .route(staff_get_balance)
        .route(create_top_up)
        .route(staff_create_top_up)
        .route(list_top_ups)
        .route(staff_list_top_ups)
        .route(set_auto_top_up)
        .route(remove_auto_top_up);
}

async fn get_balance(call: Call<GetBalance>) -> Result<Balance> {
    top_ups::balance(call.app, call.id, call.caller.owner()).await
}

async fn staff_get_balance(call: Call<StaffGetBalance>) -> Result<Balance> {
    top_ups::balance(call.app, call.id, call.caller.owner()).await
}

async fn create_top_up(call: Call<CreateTopUp>) -> Result<TopUp> {
    checkout::request_top_up(call.app, &call.caller, call.id, call.new_id(), &call.body).await
}

async fn staff_create_top_up(call: Call<StaffCreateTopUp>) -> Result<TopUp> {
    checkout::request_top_up(call.app, &call.caller, call.id, call.new_id(), &call.body).await
}

async fn list_top_ups(call: Call<ListTopUps>) -> Result<Page<TopUp>> {
    let customer = subscriptions::read(call.app, call.id, call.caller.owner()).await?.row.customer_id;
    top_ups::list(call.app, customer, Some(call.id), &call.query).await
}

async fn staff_list_top_ups(call: Call<StaffListTopUps>) -> Result<Page<TopUp>> {
    let customer = subscriptions::read(call.app, call.id, call.caller.owner()).await?.row.customer_id;
    top_ups::list(call.app, customer, Some(call.id), &call.query).await
}

async fn set_auto_top_up(call: Call<SetAutoTopUp>) -> Result<Balance> {
    prepaid::set_standing_order(call.app, call.caller.customer()?, call.id, Some(call.body)).await?;
    top_ups::balance(call.app, call.id, None).await
}

async fn remove_auto_top_up(call: Call<RemoveAutoTopUp>) -> Result<()> {
    prepaid::set_standing_order(call.app, call.caller.customer()?, call.id, None).await
}
