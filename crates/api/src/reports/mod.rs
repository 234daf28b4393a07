//! Reports on money and activity, and their CSV files. They read every feature's tables and write none.

mod csv;
mod exports;
mod ledger_export;
mod revenue;
mod statistics;

use tariffa_dto::{invoices::ExportLedger, reports::*, staff::ListAudit};

use crate::platform::{audit, prelude::*};

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<GetRevenueReport>| revenue::report(call.app, &call.query).await)
        .route(async |call: Call<GetDashboard>| revenue::dashboard(call.app).await)
        .route(async |call: Call<GetStatistics>| {
            statistics::statistics(call.app, None, call.query.rank_by).await
        })
        .route(async |call: Call<GetOwnStatistics>| {
            statistics::statistics(call.app, Some(call.caller.customer()?), None).await
        })
        .route(async |call: Call<ExportReport>| exports::export(call.app, call.id, &call.query).await)
        .route(async |call: Call<ExportLedger>| ledger_export::export(call.app, call.query).await)
        .route(async |call: Call<ListAudit>| audit::list(call.app, &call.query).await);
}
