use tariffa_dto::{operations::ListSandboxCharges, payments::*};

use crate::{
    gateways::{sandbox, stripe},
    platform::prelude::*,
    records::payments,
};

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<ListPayments>| {
        let (limit, cursor, customer_id) =
            (call.query.limit, call.query.cursor, Some(call.caller.customer()?));
        payments::list(call.app, &PaymentQuery { limit, cursor, customer_id, ..Default::default() }).await
    })
    .route(async |call: Call<StaffListPayments>| payments::list(call.app, &call.query).await)
    .route(async |mut call: Call<ReceiveStripeEvent>| {
        let body = call.upload_bytes(stripe::MAX_BYTES).await?;
        stripe::receive(call.app, call.header("stripe-signature"), &body).await
    })
    .route(async |call: Call<ListSandboxCharges>| sandbox::charges(call.app, &call.query).await);
}
