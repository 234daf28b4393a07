//! Reports on money and activity, and their CSV files. They read every feature's tables and write none.

use tariffa_dto::{invoices::ExportLedger, reports::*, staff::ListAudit};

use crate::{
    app::reports,
    platform::{audit, prelude::*},
};

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<GetRevenueReport>| reports::revenue::report(call.app, &call.query).await)
        .route(async |call: Call<GetDashboard>| reports::dashboard(call.app).await)
        .route(async |call: Call<GetStatistics>| {
            reports::statistics(call.app, None, call.query.rank_by).await
        })
        .route(async |call: Call<GetOwnStatistics>| {
            reports::statistics(call.app, Some(call.caller.customer()?), None).await
        })
        .route(async |call: Call<ExportReport>| {
            reports::exports::export(call.app, call.id, &call.query).await
        })
        .route(async |call: Call<ExportLedger>| reports::ledger_export::export(call.app, call.query).await)
        .route(async |call: Call<ListAudit>| audit::list(call.app, &call.query).await);
}
