//! A row is one customer, who sets a password through a reset link.

use tariffa_domain::text::{Email, Name, Username};
use tariffa_dto::{
    accounts::{CustomerKind, Profile},
    common::Address,
    e_invoices::EInvoiceFormat,
};

use super::rows::{RowOutcome, row_by_row};
use crate::{
    gateways::spreadsheet::{Column, Row},
    platform::prelude::*,
    records::customers::{self, CustomerRow},
    workflows::vat_numbers,
};

pub const COLUMNS: &[Column] = &[
    Column::text("username").or(&["user", "login"]),
    Column::text("email").or(&["email_address", "mail"]).required(),
    Column::text("first_name").or(&["given_name"]),
    Column::text("last_name").or(&["surname", "family_name"]),
    Column::text("legal_name").or(&["company", "company_name", "organisation", "organization"]),
    Column::text("tax_id").or(&["vat", "vat_id", "vat_number"]),
    Column::text("address_line1").or(&["address", "address1", "line1", "street", "billing_address"]),
    Column::text("address_line2").or(&["address2", "line2"]),
    Column::text("city").or(&["town"]),
    Column::text("postal_code").or(&["postcode", "zip", "zip_code"]),
    Column::text("region").or(&["state", "province"]),
    Column::text("country"),
    Column::text("country_code"),
    Column::text("peppol_id"),
    Column::text("buyer_reference").or(&["leitweg_id"]),
    Column::text("e_invoice_format"),
    Column::text("billing_email"),
    Column::text("phone").or(&["phone_number", "telephone"]),
    Column::text("tax_exempt_reason"),
    Column::text("requires_overage_approval"),
];

const ADDRESS: [&str; 6] = ["address_line1", "address_line2", "city", "postal_code", "region", "country"];
const PROFILE: [&str; 9] = [
    "first_name",
    "last_name",
    "legal_name",
    "tax_id",
    "billing_email",
    "phone",
    "peppol_id",
    "buyer_reference",
    "e_invoice_format",
];

pub async fn store(app: &'static App, rows: &[Row], dry_run: bool) -> Result<Vec<RowOutcome>> {
    row_by_row(app, rows, dry_run, add).await
}

async fn add(tx: &mut Tx, row: &Row) -> Result<RowOutcome> {
    row.check_shape()?;
    let email: Email = row.required("email")?;
    let username: Username = row.required(if row.has("username") { "username" } else { "email" })?;

    if customers::exists_with(tx, &username, &email).await? {
        return Ok(RowOutcome::Duplicate);
    }
    let customer = CustomerRow {
        profile: profile(row)?
            .map(|new| customers::check_profile(tx, new, None))
            .transpose()
            .map_err(by_column)?,
        tax_exempt_reason: row.text::<Name>("tax_exempt_reason")?.map(String::from),
        requires_overage_approval: row.flag("requires_overage_approval")?.unwrap_or(false),
        ..CustomerRow::new(new_id(), username.into(), email.into(), tx.now)
    };
    customer.insert(tx).await?;
    vat_numbers::check_new(tx, &customer).await.map(|()| RowOutcome::New)
}

fn profile(row: &Row) -> Result<Option<Profile>> {
    if !ADDRESS.iter().chain(&PROFILE).any(|column| row.has(column)) {
        return Ok(None);
    }
    let address = ADDRESS.iter().any(|column| row.has(column)).then(|| address(row)).transpose()?;
    let (kind, head_office_address, billing_address) = if row.has("legal_name") {
        (CustomerKind::Organisation, address, None)
    } else {
        (CustomerKind::Individual, None, address)
    };
    Ok(Some(Profile {
        kind,
        first_name: row.text("first_name")?,
        last_name: row.text("last_name")?,
        legal_name: row.text("legal_name")?,
        head_office_address,
        tax_id: row.identifier("tax_id")?,
        billing_address,
        billing_email: row.text("billing_email")?,
        phone: row.identifier("phone")?,
        peppol_id: row.identifier("peppol_id")?,
        buyer_reference: row.identifier("buyer_reference")?,
        e_invoice_format: row.choice("e_invoice_format", EInvoiceFormat::ALL, EInvoiceFormat::as_str)?,
    }))
}

fn address(row: &Row) -> Result<Address> {
    Ok(Address {
        line1: row.required("address_line1")?,
        line2: row.text("address_line2")?,
        city: row.required("city")?,
        postal_code: row.text("postal_code")?,
        region: row.text("region")?,
        country: row.required(if row.has("country_code") && !row.has("country") {
            "country_code"
        } else {
            "country"
        })?,
        country_code: row.text("country_code")?,
    })
}

/// The API's field names are not all the file's.
fn by_column(error: Error) -> Error {
    Error::unreadable(
        ["profile/", "head_office_address/", "billing_address/"]
            .iter()
            .fold(error.detail().to_owned(), |detail, part| detail.replace(part, ""))
            .replace("head_office_address", "address_line1"),
    )
}
