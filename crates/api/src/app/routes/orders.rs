use tariffa_dto::orders::*;

use crate::{platform::prelude::*, records::orders, workflows::checkout};

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<CreateQuote>| {
        checkout::quote(call.app, call.known_caller().await?.owner(), &call.body).await
    })
    .route(async |call: Call<ListOrders>| {
        let OrderQuery { limit, cursor, status } = call.query;
        let customer_id = Some(call.caller.customer()?);
        orders::list(call.app, &StaffOrderQuery { limit, cursor, status, customer_id, search: None }).await
    })
    .route(async |call: Call<GetOrder>| orders::get(call.app, call.id, call.caller.owner()).await)
    .route(async |call: Call<StaffListOrders>| orders::list(call.app, &call.query).await)
    .route(async |call: Call<StaffGetOrder>| orders::get(call.app, call.id, None).await);
}
