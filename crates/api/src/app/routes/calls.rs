//! Calls, rated and waiting.

use tariffa_dto::calls::*;

use crate::{
    platform::{http::Download, prelude::*},
    records::calls::list_waiting,
    workflows::calls,
};

pub fn routes(api: &mut Api) {
    api.route(report_calls)
        .route(get_call_limit)
        .route(get_calls)
        .route(export_calls)
        .route(staff_get_calls)
        .route(staff_export_calls)
        .route(list_waiting_calls)
        .route(rate_waiting_calls)
        .route(dismiss_waiting_calls);
}

async fn report_calls(call: Call<ReportCalls>) -> Result<CallResult> {
    calls::report(call.app, call.body).await
}

async fn get_call_limit(call: Call<GetCallLimit>) -> Result<CallLimit> {
    calls::limit(call.app, &call.body).await
}

async fn get_calls(call: Call<GetCalls>) -> Result<CallSummary> {
    calls::summary(call.app, call.id, call.caller.owner(), call.query.date).await
}

async fn export_calls(call: Call<ExportCalls>) -> Result<Download> {
    calls::export(call.app, call.id, call.caller.owner(), call.query.date).await
}

async fn staff_get_calls(call: Call<StaffGetCalls>) -> Result<CallSummary> {
    calls::summary(call.app, call.id, None, call.query.date).await
}

async fn staff_export_calls(call: Call<StaffExportCalls>) -> Result<Download> {
    calls::export(call.app, call.id, None, call.query.date).await
}

async fn list_waiting_calls(call: Call<ListWaitingCalls>) -> Result<Page<WaitingCall>> {
    list_waiting(call.app, &call.query).await
}

async fn rate_waiting_calls(call: Call<RateWaitingCalls>) -> Result<RatedCalls> {
    calls::rate_selected(call.app, &call.caller, call.body).await
}

async fn dismiss_waiting_calls(call: Call<DismissWaitingCalls>) -> Result<DismissedCalls> {
    calls::dismiss(call.app, &call.caller, call.body).await
}
