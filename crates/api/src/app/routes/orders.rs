//! Quotes and orders.

use tariffa_dto::orders::*;

use crate::{
    gateways::pdf,
    platform::{http::DocumentFile, prelude::*},
    records::orders,
    workflows::checkout::{self, Buyer},
};

pub fn routes(api: &mut Api) {
    api.route(create_quote)
        .route(list_orders)
        .route(get_order)
        .route(get_pro_forma)
        .route(staff_create_quote)
        .route(staff_create_order)
        .route(staff_get_pro_forma)
        .route(staff_list_orders)
        .route(staff_get_order);
}

async fn create_quote(call: Call<CreateQuote>) -> Result<Quote> {
    let buyer = Buyer::in_shop(call.known_caller().await?.owner(), call.client());
    checkout::quote(call.app, &buyer, &call.body).await
}

async fn staff_create_quote(call: Call<StaffCreateQuote>) -> Result<Quote> {
    let buyer = Buyer::through_staff(call.app, &call.caller, &call.body).await?;
    checkout::quote(call.app, &buyer, &NewOrder::from(call.body).choice()).await
}

async fn staff_create_order(call: Call<StaffCreateOrder>) -> Result<Order> {
    let buyer = Buyer::through_staff(call.app, &call.caller, &call.body).await?;
    checkout::place_order(call.app, buyer, call.operation, call.body.into()).await
}

async fn get_pro_forma(call: Call<GetProForma>) -> Result<DocumentFile> {
    pdf::pro_forma(call.app, call.id, call.caller.owner()).await
}

async fn staff_get_pro_forma(call: Call<StaffGetProForma>) -> Result<DocumentFile> {
    pdf::pro_forma(call.app, call.id, None).await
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
