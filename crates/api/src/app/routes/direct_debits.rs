//! Mandates, and batches of direct debits.

use tariffa_dto::direct_debits::*;

use crate::{
    platform::{http::DocumentFile, prelude::*},
    records::{customers, debits, mandates},
    workflows::direct_debit,
};

pub fn routes(api: &mut Api) {
    api.route(set_mandate)
        .route(revoke_mandate)
        .route(staff_set_mandate)
        .route(staff_revoke_mandate)
        .route(list_mandates)
        .route(get_waiting_debits)
        .route(create_debit_batch)
        .route(list_debit_batches)
        .route(get_debit_batch)
        .route(list_debits)
        .route(get_debit_batch_file)
        .route(confirm_debit_batch)
        .route(cancel_debit_batch);
}

async fn set_mandate(call: Call<SetMandate>) -> Result<Mandate> {
    let MandateRequest { iban, holder } = call.body;
    let given = SignedMandate { iban, holder, signed_on: None, last_used_on: None, reference: None };
    direct_debit::give_mandate(call.app, &call.caller, call.caller.customer()?, given).await
}

async fn revoke_mandate(call: Call<RevokeMandate>) -> Result<()> {
    direct_debit::revoke_mandate(call.app, &call.caller, call.caller.customer()?).await
}

async fn staff_set_mandate(call: Call<StaffSetMandate>) -> Result<Mandate> {
    direct_debit::give_mandate(call.app, &call.caller, call.id, call.body).await
}

async fn staff_revoke_mandate(call: Call<StaffRevokeMandate>) -> Result<()> {
    direct_debit::revoke_mandate(call.app, &call.caller, call.id).await
}

async fn list_mandates(call: Call<ListMandates>) -> Result<Page<Mandate>> {
    mandates::list(call.app, customers::get(call.app, call.id).await?.id, &call.query).await
}

async fn get_waiting_debits(call: Call<GetWaitingDebits>) -> Result<WaitingDebits> {
    debits::waiting(call.app).await
}

async fn create_debit_batch(call: Call<CreateDebitBatch>) -> Result<DebitBatch> {
    direct_debit::create_batch(call.app, &call.caller, call.new_id()).await
}

async fn list_debit_batches(call: Call<ListDebitBatches>) -> Result<Page<DebitBatch>> {
    debits::list_batches(call.app, &call.query).await
}

async fn get_debit_batch(call: Call<GetDebitBatch>) -> Result<DebitBatch> {
    debits::get_batch(call.app, call.id).await
}

async fn list_debits(call: Call<ListDebits>) -> Result<Page<Debit>> {
    debits::list(call.app, debits::batch(call.app, call.id).await?.id, &call.query).await
}

async fn get_debit_batch_file(call: Call<GetDebitBatchFile>) -> Result<DocumentFile> {
    direct_debit::file(call.app, call.id).await
}

async fn confirm_debit_batch(call: Call<ConfirmDebitBatch>) -> Result<DebitBatch> {
    direct_debit::confirm_batch(call.app, &call.caller, call.id).await
}

async fn cancel_debit_batch(call: Call<CancelDebitBatch>) -> Result<DebitBatch> {
    direct_debit::cancel_batch(call.app, &call.caller, call.id).await
}
