//! Reports and exports.

use tariffa_dto::{
    invoices::ExportLedger,
    reports::{GetSalesReport, ListAlerts, ListInsolventCustomers, *},
    staff::{AuditEntry, ListAudit},
};

use crate::{
    app::reports,
    platform::{audit, http::Download, prelude::*},
    records::alerts,
};

pub fn routes(api: &mut Api) {
    api.route(get_sales_report)
        .route(list_alerts)
        .route(list_insolvent_customers)
        .route(get_revenue_report)
        .route(get_dashboard)
        .route(get_statistics)
        .route(get_own_statistics)
        .route(export_report)
        .route(export_ledger)
        .route(list_audit);
}

async fn get_sales_report(call: Call<GetSalesReport>) -> Result<SalesReport> {
    reports::sales::report(call.app, &call.query).await
}

async fn list_alerts(call: Call<ListAlerts>) -> Result<Page<Alert>> {
    alerts::list(call.app, None, &call.query).await
}

async fn list_insolvent_customers(call: Call<ListInsolventCustomers>) -> Result<Page<InsolventCustomer>> {
    alerts::insolvent_customers(call.app, &call.query).await
}

async fn get_revenue_report(call: Call<GetRevenueReport>) -> Result<RevenueReport> {
    reports::revenue::report(call.app, &call.query).await
}

async fn get_dashboard(call: Call<GetDashboard>) -> Result<Dashboard> {
    reports::dashboard(call.app).await
}

async fn get_statistics(call: Call<GetStatistics>) -> Result<Statistics> {
    reports::statistics(call.app, None, call.query.rank_by).await
}

async fn get_own_statistics(call: Call<GetOwnStatistics>) -> Result<Statistics> {
    reports::statistics(call.app, Some(call.caller.customer()?), None).await
}

async fn export_report(call: Call<ExportReport>) -> Result<Download> {
    reports::exports::export(call.app, call.id, &call.query).await
}

async fn export_ledger(call: Call<ExportLedger>) -> Result<Download> {
    reports::ledger_export::export(call.app, call.query).await
}

async fn list_audit(call: Call<ListAudit>) -> Result<Page<AuditEntry>> {
    audit::list(call.app, &call.query).await
}
