use tariffa_dto::{operations::ListSandboxCharges, payments::*};

use super::{methods, sandbox, store, stripe::events};
use crate::{accounts::customers, platform::prelude::*};

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<SetPaymentMethod>| {
        methods::choose(call.app, call.caller.customer()?, call.body.payment_method).await?;
        customers::get(call.app, call.caller.customer()?).await
    })
    .route(async |call: Call<ListPayments>| {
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
