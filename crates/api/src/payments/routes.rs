use tariffa_dto::{operations::ListSandboxCharges, payments::*};

use super::{sandbox, store, stripe::events};
use crate::platform::prelude::*;

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<ListPayments>| {
        let (limit, cursor, customer_id) =
            (call.query.limit, call.query.cursor, Some(call.caller.customer()?));
        store::list(call.app, &PaymentQuery { limit, cursor, customer_id, ..Default::default() }).await
    })
    .route(async |call: Call<StaffListPayments>| store::list(call.app, &call.query).await)
    .route(async |mut call: Call<ReceiveStripeEvent>| {
        let body = call.upload_bytes(events::MAX_BYTES).await?;
        events::receive(call.app, call.header("stripe-signature"), &body).await
    })
    .route(async |call: Call<ListSandboxCharges>| sandbox::charges(call.app, &call.query).await);
}
