use tariffa_dto::invoices::*;

use crate::{
    gateways::pdf,
    platform::prelude::*,
    records::{customers, invoices, ledger},
};

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<ListInvoices>| {
        let InvoiceQuery { limit, cursor, status, archived } = call.query;
        let customer_id = Some(call.caller.customer()?);
        invoices::list(
            call.app,
            &StaffInvoiceQuery { limit, cursor, status, archived, customer_id, ..Default::default() },
        )
        .await
    })
    .route(async |call: Call<GetInvoice>| invoices::get(call.app, call.id, call.caller.owner()).await)
    .route(async |call: Call<GetInvoicePdf>| pdf::invoice(call.app, call.id, call.caller.owner()).await)
    .route(async |call: Call<GetCreditNotePdf>| {
        pdf::credit_note(call.app, call.id, call.caller.owner()).await
    })
    .route(async |call: Call<StaffGetInvoicePdf>| pdf::invoice(call.app, call.id, None).await)
    .route(async |call: Call<StaffGetCreditNotePdf>| pdf::credit_note(call.app, call.id, None).await)
    .route(async |call: Call<ListCreditNotes>| {
        invoices::credit_notes(call.app, call.caller.owner(), &call.query).await
    })
    .route(async |call: Call<GetStatement>| {
        ledger::statement(call.app, &call.caller, call.caller.customer()?, &call.query).await
    })
    .route(async |call: Call<StaffListInvoices>| invoices::list(call.app, &call.query).await)
    .route(async |call: Call<StaffGetInvoice>| invoices::get(call.app, call.id, None).await)
    .route(async |call: Call<StaffListCreditNotes>| invoices::credit_notes(call.app, None, &call.query).await)
    .route(async |call: Call<StaffGetStatement>| {
        let customer = customers::get(call.app, call.id).await?.id;
        ledger::statement(call.app, &call.caller, customer, &call.query).await
    });
}
