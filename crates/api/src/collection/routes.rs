use tariffa_dto::{invoices::*, orders::*, payments::*};

use super::{automatic, by_hand, checkout, corrections, pay, reconcile, refunds};
use crate::platform::prelude::*;

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<CreateOrder>| {
        checkout::buy(call.app, call.caller.customer()?, call.operation, call.body).await
    })
    .route(async |call: Call<PayOrder>| {
        pay::order(call.app, call.caller.customer()?, call.id, call.new_id(), call.body.payment_method).await
    })
    .route(async |call: Call<CancelOrder>| corrections::cancel_order(call.app, &call.caller, call.id).await)
    .route(async |call: Call<StaffCancelOrder>| {
        corrections::cancel_order(call.app, &call.caller, call.id).await
    })
    .route(async |call: Call<RecordOrderPayment>| {
        by_hand::record_for_order(call.app, &call.caller, call.id, call.new_id(), call.body).await
    })
    .route(async |call: Call<PayInvoice>| {
        pay::invoice(call.app, call.caller.customer()?, call.id, call.new_id(), call.body.payment_method)
            .await
    })
    .route(async |call: Call<RecordInvoicePayment>| {
        by_hand::record_for_invoice(call.app, &call.caller, call.id, call.new_id(), call.body).await
    })
    .route(async |call: Call<CollectInvoice>| automatic::collect_now(call.app, &call.caller, call.id).await)
    .route(async |call: Call<CreateCreditNote>| {
        corrections::credit_invoice(call.app, &call.caller, call.id, call.new_id(), &call.body).await
    })
    .route(async |call: Call<CreateCardSetup>| {
        pay::set_up_card(call.app, call.caller.customer()?, call.new_id()).await
    })
    .route(async |call: Call<CheckPayment>| {
        reconcile::check(call.app, call.id, call.caller.owner(), false).await
    })
    .route(async |call: Call<AbandonPayment>| {
        reconcile::check(call.app, call.id, call.caller.owner(), true).await
    })
    .route(async |call: Call<StaffCheckPayment>| reconcile::check(call.app, call.id, None, false).await)
    .route(async |call: Call<ResolvePayment>| {
        reconcile::resolve(call.app, &call.caller, call.id, call.body).await
    })
    .route(async |call: Call<RefundPayment>| {
        refunds::refund(call.app, &call.caller, call.id, call.new_id(), call.body).await
    });
}
