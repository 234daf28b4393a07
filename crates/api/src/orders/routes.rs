use tariffa_dto::orders::*;

use super::{quote, view};
use crate::platform::prelude::*;

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<CreateQuote>| {
        quote::quote(call.app, call.known_caller().await?.owner(), &call.body).await
    })
    .route(async |call: Call<ListOrders>| {
        let OrderQuery { limit, cursor, status } = call.query;
        let customer_id = Some(call.caller.customer()?);
        view::list(call.app, &StaffOrderQuery { limit, cursor, status, customer_id, search: None }).await
    })
    .route(async |call: Call<GetOrder>| view::get(call.app, call.id, call.caller.owner()).await)
    .route(async |call: Call<StaffListOrders>| view::list(call.app, &call.query).await)
    .route(async |call: Call<StaffGetOrder>| view::get(call.app, call.id, None).await);
}
