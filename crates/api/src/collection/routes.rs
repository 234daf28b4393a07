use tariffa_dto::{invoices::*, orders::*, payments::*};

use super::{
    automatic, by_hand, cancellation, checkout, corrections, pay, reconcile, refunds, reversals, saved_method,
};
use crate::{accounts::customers, platform::prelude::*};

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<CreateOrder>| {
        checkout::buy(call.app, call.caller.customer()?, call.operation, call.body).await
    })
    .route(async |call: Call<PayOrder>| {
        pay::order(call.app, call.caller.customer()?, call.id, call.new_id(), call.body).await
    })
    .route(async |call: Call<CancelOrder>| cancellation::cancel_order(call.app, &call.caller, call.id).await)
    .route(async |call: Call<StaffCancelOrder>| {
        cancellation::cancel_order(call.app, &call.caller, call.id).await
    })
    .route(async |call: Call<RecordOrderPayment>| {
        by_hand::record_for_order(call.app, &call.caller, call.id, call.new_id(), call.body).await
    })
    .route(async |call: Call<PayInvoice>| {
        pay::invoice(call.app, call.caller.customer()?, call.id, call.new_id(), call.body).await
    })
    .route(async |call: Call<RecordInvoicePayment>| {
        by_hand::record_for_invoice(call.app, &call.caller, call.id, call.new_id(), call.body).await
    })
    .route(async |call: Call<CollectInvoice>| automatic::collect_now(call.app, &call.caller, call.id).await)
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
        by_hand::record_for_customer(call.app, &call.caller, call.id, call.new_id(), call.body).await
    })
    .route(async |call: Call<ReversePayment>| {
        reversals::reverse_by_staff(call.app, &call.caller, call.id, call.new_id(), call.body).await
    })
    .route(async |call: Call<SetPaymentMethod>| {
        saved_method::choose(call.app, call.caller.customer()?, call.body.payment_method).await?;
        customers::get(call.app, call.caller.customer()?).await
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
