//! Tax by country, and the files for returns and accountants.

use tariffa_dto::{accounting::ExportJournal, tax::*};

use crate::{
    app::reports,
    platform::{http::Download, prelude::*},
    records::{customers, tax_rates, vat_checks},
    workflows::{configuration, vat_numbers},
};

pub fn routes(api: &mut Api) {
    api.route(list_countries)
        .route(list_tax_rates)
        .route(create_tax_rate)
        .route(delete_tax_rate)
        .route(list_vat_checks)
        .route(create_vat_check)
        .route(get_tax_report)
        .route(export_tax_report)
        .route(export_journal);
}

async fn list_countries(call: Call<ListCountries>) -> Result<Countries> {
    configuration::countries(call.app).await
}

async fn list_tax_rates(call: Call<ListTaxRates>) -> Result<Page<TaxRate>> {
    tax_rates::list(call.app, &call.query).await
}

async fn create_tax_rate(call: Call<CreateTaxRate>) -> Result<TaxRate> {
    tax_rates::create(call.app, &call.caller, call.new_id(), call.body).await
}

async fn delete_tax_rate(call: Call<DeleteTaxRate>) -> Result<()> {
    tax_rates::delete(call.app, &call.caller, call.id).await
}

async fn list_vat_checks(call: Call<ListVatChecks>) -> Result<Page<VatCheck>> {
    vat_checks::list(call.app, customers::get(call.app, call.id).await?.id, &call.query).await
}

async fn create_vat_check(call: Call<CreateVatCheck>) -> Result<VatCheck> {
    vat_numbers::check_again(call.app, &call.caller, call.new_id(), call.id).await
}

async fn get_tax_report(call: Call<GetTaxReport>) -> Result<TaxReport> {
    reports::tax::report(call.app, &call.query).await
}

async fn export_tax_report(call: Call<ExportTaxReport>) -> Result<Download> {
    reports::tax::export(call.app, &call.query).await
}

async fn export_journal(call: Call<ExportJournal>) -> Result<Download> {
    reports::journal::export(call.app, call.query).await
}
