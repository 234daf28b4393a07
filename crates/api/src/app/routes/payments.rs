use tariffa_dto::{invoices::*, orders::*, payments::*};

use crate::{
    platform::prelude::*,
    records::customers,
    workflows::{checkout, collection, corrections, fulfilment, settlement},
};

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<CreateOrder>| {
        checkout::buy(call.app, call.caller.customer()?, call.operation, call.body).await
    })
    .route(async |call: Call<PayOrder>| {
        collection::order(call.app, call.caller.customer()?, call.id, call.new_id(), call.body).await
    })
    .route(async |call: Call<CancelOrder>| fulfilment::cancel_order(call.app, &call.caller, call.id).await)
    .route(async |call: Call<StaffCancelOrder>| {
        fulfilment::cancel_order(call.app, &call.caller, call.id).await
    })
    .route(async |call: Call<RecordOrderPayment>| {
        corrections::record_for_order(call.app, &call.caller, call.id, call.new_id(), call.body).await
    })
    .route(async |call: Call<PayInvoice>| {
        collection::invoice(call.app, call.caller.customer()?, call.id, call.new_id(), call.body).await
    })
    .route(async |call: Call<RecordInvoicePayment>| {
        corrections::record_for_invoice(call.app, &call.caller, call.id, call.new_id(), call.body).await
    })
    .route(async |call: Call<CollectInvoice>| collection::collect_now(call.app, &call.caller, call.id).await)
    .route(async |call: Call<CreateCreditNote>| {
        corrections::credit_invoice(call.app, &call.caller, call.id, call.new_id(), &call.body).await
    })
    .route(async |call: Call<WriteOffInvoice>| {
        corrections::write_off(call.app, &call.caller, call.id, &call.body.reason).await
    })
    .route(async |call: Call<ReinstateInvoice>| {
        corrections::reinstate(call.app, &call.caller, call.id, &call.body.reason).await
    })
    .route(async |call: Call<RecordCustomerPayment>| {
        corrections::record_for_customer(call.app, &call.caller, call.id, call.new_id(), call.body).await
    })
    .route(async |call: Call<ReversePayment>| {
        settlement::reverse_by_staff(call.app, &call.caller, call.id, call.new_id(), call.body).await
    })
    .route(async |call: Call<SetPaymentMethod>| {
        collection::choose(call.app, call.caller.customer()?, call.body.payment_method).await?;
        customers::get(call.app, call.caller.customer()?).await
    })
    .route(async |call: Call<CreateCardSetup>| {
        collection::set_up_card(call.app, call.caller.customer()?, call.new_id()).await
    })
    .route(async |call: Call<CheckPayment>| {
        collection::check(call.app, call.id, call.caller.owner(), false).await
    })
    .route(async |call: Call<AbandonPayment>| {
        collection::check(call.app, call.id, call.caller.owner(), true).await
    })
    .route(async |call: Call<StaffCheckPayment>| collection::check(call.app, call.id, None, false).await)
    .route(async |call: Call<ResolvePayment>| {
        collection::resolve(call.app, &call.caller, call.id, call.body).await
    })
    .route(async |call: Call<RefundPayment>| {
        settlement::refund(call.app, &call.caller, call.id, call.new_id(), call.body).await
    });
}
