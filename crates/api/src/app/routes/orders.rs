//! Quotes and orders.

use tariffa_dto::orders::*;

use crate::{platform::prelude::*, records::orders, workflows::checkout};

pub fn routes(api: &mut Api) {
    api.route(create_quote)
        .route(list_orders)
        .route(get_order)
        .route(staff_list_orders)
        .route(staff_get_order);
}

async fn create_quote(call: Call<CreateQuote>) -> Result<Quote> {
    checkout::quote(call.app, call.known_caller().await?.owner(), &call.body).await
}

async fn list_orders(call: Call<ListOrders>) -> Result<Page<Order>> {
    let OrderQuery { limit, cursor, status } = call.query;
    let customer_id = Some(call.caller.customer()?);
    orders::list(call.app, &StaffOrderQuery { limit, cursor, status, customer_id, search: None }).await
}

async fn get_order(call: Call<GetOrder>) -> Result<Order> {
    orders::get(call.app, call.id, call.caller.owner()).await
}

async fn staff_list_orders(call: Call<StaffListOrders>) -> Result<Page<Order>> {
    orders::list(call.app, &call.query).await
}

async fn staff_get_order(call: Call<StaffGetOrder>) -> Result<Order> {
    orders::get(call.app, call.id, None).await
}
