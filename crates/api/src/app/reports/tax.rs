//! Tax by treatment, country and rate, as the returns ask for it.

use tariffa_domain::{
    calendar::{add_days, add_months, first_of_month},
    country::CountryCode,
    money::Percent,
    vat::TaxTreatment,
};
use tariffa_dto::{
    invoices::DateRange,
    tax::{ReverseChargeTotal, TaxReport, TaxReportRow},
};

use crate::{
    gateways::csv_export::{text, value, whole},
    platform::{db, http::Download, prelude::*},
};

fn first_of_quarter(day: Date) -> Date {
    add_months(first_of_month(day), -i32::from((u8::from(day.month()) - 1) % 3))
}

/// One date alone stands for the rest of its quarter, or for its quarter so far.
fn period(range: &DateRange, today: Date) -> Result<(Date, Date)> {
    let from =
        range.from.or(range.to.map(first_of_quarter)).unwrap_or(add_months(first_of_quarter(today), -3));
    let to = range.to.unwrap_or(add_days(add_months(first_of_quarter(from), 3), -1));
    if to < from { Err(Error::invalid("/to", "must not be before from")) } else { Ok((from, to)) }
}

pub async fn report(app: &App, range: &DateRange) -> Result<TaxReport> {
    let (from, to) = period(range, app.moment().await?.today)?;
    let mut snapshot = db::snapshot(&app.pool).await?;
    let rows = query_as!(
        TaxReportRow,
        r#"select tax_treatment as "treatment: TaxTreatment", tax_country as "country_code: CountryCode",
            (line ->> 'rate')::numeric as "rate!: Percent", corrects_quarter,
            sum(sign * (line ->> 'net')::numeric) as "net!: Money",
            sum(sign * (line ->> 'tax')::numeric) as "tax!: Money"
        from (
            select tax_treatment, tax_country, taxes, 1 as sign, null::date as corrects_quarter
            from invoices where issued_on between $1 and $2 and total > 0
            union all
            select i.tax_treatment, i.tax_country, n.taxes, -1, case
                when i.tax_treatment = 'eu_consumer' and i.issued_on < date_trunc('quarter',
                    n.issued_on::timestamp)
                then date_trunc('quarter', i.issued_on::timestamp)::date end
            from credit_notes n join invoices i on i.id = n.invoice_id where n.issued_on between $1 and $2
        ) documents, jsonb_array_elements(taxes) line
        group by 1, 2, 3, 4 order by 1, 4 nulls first, 2, 3"#,
        from,
        to
    )
    .fetch_all(&mut *snapshot)
    .await?;
    let reverse_charge = query_as!(
        ReverseChargeTotal,
        r#"select regexp_replace(upper(regexp_replace(buyer ->> 'tax_id', '[^A-Za-z0-9+*]', '', 'g')),
            '^GR', 'EL') as "vat_number!", sum(net) as "net!: Money"
        from (
            select buyer, net from invoices
            where tax_treatment = 'reverse_charge' and issued_on between $1 and $2
            union all
            select i.buyer, -n.net from credit_notes n join invoices i on i.id = n.invoice_id
            where i.tax_treatment = 'reverse_charge' and n.issued_on between $1 and $2
        ) documents group by 1 order by 1"#,
        from,
        to
    )
    .fetch_all(&mut *snapshot)
    .await?;
    let invoices_without_country = query_scalar!(
        r#"select count(*) as "count!" from invoices
        where tax_treatment = 'domestic' and tax_country is null and total > 0 and issued_on between $1
            and $2"#,
        from,
        to
    )
    .fetch_one(&mut *snapshot)
    .await?;
    snapshot.commit().await?;
    let (net, tax) = (rows.iter().map(|row| row.net).sum(), rows.iter().map(|row| row.tax).sum());
    Ok(TaxReport { from, to, rows, reverse_charge, net, tax, invoices_without_country })
}

pub async fn export(app: &App, range: &DateRange) -> Result<Download> {
    let (report, currency) = (report(app, range).await?, app.installation().await?.currency);
    let optional = |cell: Option<String>| value(cell.unwrap_or_default());
    let rows = report.rows.iter().map(|row| {
        vec![
            text(row.treatment.map_or("Not by country", TaxTreatment::label)),
            optional(row.country_code.map(|code| code.to_string())),
            value(row.rate),
            optional(
                row.corrects_quarter
                    .map(|first| format!("{} Q{}", first.year(), first.month() as u8 / 3 + 1)),
            ),
            value(row.net),
            value(row.tax),
            value(currency),
        ]
    });
    let columns = ["Treatment", "Country", "Rate", "Corrects", "Net", "Tax", "Currency"];
    whole(&format!("tax-{}-{}.csv", report.from, report.to), &columns, rows)
}
