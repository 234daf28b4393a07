//! Buying, paying, and correcting payments.

use tariffa_dto::{accounts::Customer, invoices::*, operations::ListSandboxCharges, orders::*, payments::*};

use crate::{
    gateways::{sandbox, stripe},
    platform::prelude::*,
    records::{customers, payments},
    workflows::{
        checkout::{self, Buyer},
        collection, corrections, fulfilment,
    },
};

pub fn routes(api: &mut Api) {
    api.route(create_order)
        .route(pay_order)
        .route(cancel_order)
        .route(staff_cancel_order)
        .route(record_order_payment)
        .route(pay_invoice)
        .route(record_invoice_payment)
        .route(collect_invoice)
        .route(create_credit_note)
        .route(write_off_invoice)
        .route(reinstate_invoice)
        .route(record_customer_payment)
        .route(reverse_payment)
        .route(set_payment_method)
        .route(create_card_setup)
        .route(check_payment)
        .route(abandon_payment)
        .route(staff_check_payment)
        .route(resolve_payment)
        .route(refund_payment)
        .route(list_payments)
        .route(staff_list_payments)
        .route(receive_stripe_event)
        .route(list_sandbox_charges);
}

async fn create_order(call: Call<CreateOrder>) -> Result<Order> {
    let buyer = Buyer::in_shop(Some(call.caller.customer()?), call.client());
    checkout::place_order(call.app, buyer, call.operation, call.body).await
}

async fn pay_order(call: Call<PayOrder>) -> Result<Order> {
    checkout::pay_order(call.app, call.caller.customer()?, call.id, call.new_id(), call.body).await
}

async fn cancel_order(call: Call<CancelOrder>) -> Result<Order> {
    fulfilment::cancel_order(call.app, &call.caller, call.id).await
}

async fn staff_cancel_order(call: Call<StaffCancelOrder>) -> Result<Order> {
    fulfilment::cancel_order(call.app, &call.caller, call.id).await
}

async fn record_order_payment(call: Call<RecordOrderPayment>) -> Result<Order> {
    corrections::record_for_order(call.app, &call.caller, call.id, call.new_id(), call.body).await
}

async fn pay_invoice(call: Call<PayInvoice>) -> Result<Invoice> {
    collection::pay_invoice(call.app, call.caller.customer()?, call.id, call.new_id(), call.body).await
}

async fn record_invoice_payment(call: Call<RecordInvoicePayment>) -> Result<Invoice> {
    corrections::record_for_invoice(call.app, &call.caller, call.id, call.new_id(), call.body).await
}

async fn collect_invoice(call: Call<CollectInvoice>) -> Result<Invoice> {
    collection::collect_now(call.app, &call.caller, call.id).await
}

async fn create_credit_note(call: Call<CreateCreditNote>) -> Result<CreditNote> {
    corrections::credit_invoice(call.app, &call.caller, call.id, call.new_id(), &call.body).await
}

async fn write_off_invoice(call: Call<WriteOffInvoice>) -> Result<Invoice> {
    corrections::write_off(call.app, &call.caller, call.id, &call.body.reason).await
}

async fn reinstate_invoice(call: Call<ReinstateInvoice>) -> Result<Invoice> {
    corrections::reinstate(call.app, &call.caller, call.id, &call.body.reason).await
}

async fn record_customer_payment(call: Call<RecordCustomerPayment>) -> Result<Payment> {
    corrections::record_for_customer(call.app, &call.caller, call.id, call.new_id(), call.body).await
}

async fn reverse_payment(call: Call<ReversePayment>) -> Result<Payment> {
    corrections::reverse_by_staff(call.app, &call.caller, call.id, call.new_id(), call.body).await
}

async fn set_payment_method(call: Call<SetPaymentMethod>) -> Result<Customer> {
    collection::choose_method(call.app, call.caller.customer()?, call.body.payment_method).await?;
    customers::get(call.app, call.caller.customer()?).await
}

async fn create_card_setup(call: Call<CreateCardSetup>) -> Result<Payment> {
    collection::set_up_card(call.app, call.caller.customer()?, call.new_id()).await
}

async fn check_payment(call: Call<CheckPayment>) -> Result<Payment> {
    collection::check_payment(call.app, call.id, call.caller.owner(), false).await
}

async fn abandon_payment(call: Call<AbandonPayment>) -> Result<Payment> {
    collection::check_payment(call.app, call.id, call.caller.owner(), true).await
}

async fn staff_check_payment(call: Call<StaffCheckPayment>) -> Result<Payment> {
    collection::check_payment(call.app, call.id, None, false).await
}

async fn resolve_payment(call: Call<ResolvePayment>) -> Result<Payment> {
    collection::resolve_payment(call.app, &call.caller, call.id, call.body).await
}

async fn refund_payment(call: Call<RefundPayment>) -> Result<Payment> {
    corrections::start_refund(call.app, &call.caller, call.id, call.new_id(), call.body).await
}

async fn list_payments(call: Call<ListPayments>) -> Result<Page<Payment>> {
    let (limit, cursor, customer_id) = (call.query.limit, call.query.cursor, Some(call.caller.customer()?));
    payments::list(call.app, &PaymentQuery { limit, cursor, customer_id, ..Default::default() }).await
}

async fn staff_list_payments(call: Call<StaffListPayments>) -> Result<Page<Payment>> {
    payments::list(call.app, &call.query).await
}

async fn receive_stripe_event(mut call: Call<ReceiveStripeEvent>) -> Result<()> {
    let body = call.upload_bytes(stripe::MAX_BYTES).await?;
    stripe::receive(call.app, call.header("stripe-signature"), &body).await
}

async fn list_sandbox_charges(call: Call<ListSandboxCharges>) -> Result<Page<SandboxCharge>> {
    sandbox::charges(call.app, &call.query).await
}
