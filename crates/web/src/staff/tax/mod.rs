//! The tax report, and the rates of the member states.

mod rates;

use tariffa_domain::vat::TaxTreatment;
use tariffa_dto::{
    invoices::DateRange,
    tax::{ExportTaxReport, GetTaxReport, TaxReport, TaxReportRow},
};

use crate::kit::*;

pub fn page() -> AnyView {
    let sections: Vec<Tab<()>> =
        vec![Tab::new("", "Report", |()| report()), Tab::new("rates", "Rates", |()| rates::section())];
    (header("Tax", "Invoices less credit notes, by country and rate.", ()), tabbed((), sections)).into_any()
}

fn report() -> AnyView {
    let (from, to) = (date_param("from"), date_param("to"));
    let range = move || DateRange { from: from.get(), to: to.get() };
    let report = live(move || api(GetTaxReport).query(&range()).send());
    let content = report.view(|report| views::with_countries(move || tables(report.clone())));
    let shown = move || report.get().map(|report| (report.from, report.to)).unzip();
    (filters(date_range_filter(shown)), content).into_any()
}

fn row(row: TaxReportRow) -> Vec<AnyView> {
    let corrects = row
        .corrects_quarter
        .map(|first| format!("Corrects Q{} {}", first.month() as u8 / 3 + 1, first.year()));
    cells![
        two_lines(row.treatment.map_or("Not by country", TaxTreatment::label), corrects.to_text()),
        format::or_dash(row.country_code.map(views::country_name)),
        format!("{}%", row.rate),
        format::money(row.net),
        format::money(row.tax),
    ]
}

fn tables(report: TaxReport) -> AnyView {
    let TaxReport { from, to, net, tax, invoices_without_country: unknown, .. } = report;
    let oss = report
        .rows
        .iter()
        .filter(|row| row.treatment == Some(TaxTreatment::EuConsumer))
        .map(|row| row.tax)
        .sum();
    let figures = [
        stat("Net", format::money(net)),
        stat("Tax", format::money(tax)),
        stat("Of which through OSS", format::money(oss)),
    ];
    let warning = (unknown > 0).then(|| {
        let count = format::counted(unknown, "invoice");
        notice(
            Tone::Warning,
            format!("The buyer's country was not known for {count}, so the seller's own rate was used."),
        )
    });
    let range = DateRange { from: Some(from), to: Some(to) };
    let download = move || api(ExportTaxReport).query(&range).download(format!("tax-{from}-{to}.csv"));
    let columns = [Text("Treatment"), Text("Country"), Number("Rate"), Number("Net"), Number("Tax")];
    let rates =
        table(&columns, "Nothing was invoiced on these days.", report.rows.into_iter().map(row).collect());
    let businesses: Vec<_> =
        report.reverse_charge.into_iter().map(|it| cells![it.vat_number, format::money(it.net)]).collect();
    (
        container("stats", figures),
        warning,
        card_with(
            &format!("{} to {}", format::date(from), format::date(to)),
            action_button("Download CSV", "small", download),
            rates,
        ),
        (!businesses.is_empty()).then(|| {
            card("Reverse charge by customer", table(&[Text("VAT number"), Number("Net")], "", businesses))
        }),
    )
        .into_any()
}
