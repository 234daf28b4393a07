//! New invoices and credit notes.

use sqlx::types::Json;
use tariffa_domain::{
    country::CountryCode,
    document::{Line, TaxLine},
    invoice::Charge,
    vat::TaxTreatment,
};
use tariffa_dto::{
    invoices::{InvoiceKind, Party},
    settings::Seller,
};

use super::row::InvoiceRow;
use crate::platform::prelude::*;

/// An invoice before it is priced and numbered.
pub struct InvoiceDraft {
    pub id: InvoiceId,
    pub kind: InvoiceKind,
    pub customer_id: CustomerId,
    pub order_id: Option<OrderId>,
    pub subscription_id: Option<SubscriptionId>,
    /// Decides the tax rate.
    pub package_id: Option<PackageId>,
    pub prices_include_tax: bool,
    pub charges: Vec<Charge>,
    /// What credit does not pay is neither charged nor chased before this day.
    pub rest_due_on: Option<Date>,
}

pub struct NewInvoiceRow {
    pub row: InvoiceRow,
    pub serial: i64,
    pub kind: InvoiceKind,
    pub order_id: Option<OrderId>,
    pub period_start: Option<Date>,
    pub seller: Json<Party>,
    pub buyer: Json<Party>,
    pub tax_exempt_reason: Option<String>,
    pub tax_treatment: Option<TaxTreatment>,
    pub tax_country: Option<CountryCode>,
    pub footer: Option<String>,
    pub taxes: Json<Vec<TaxLine>>,
    pub net: Money,
    pub tax: Money,
}

batched! {
    NewInvoiceRow;
    key: row.id;
    "insert into invoices (id, serial, number, kind, customer_id, order_id, subscription_id, period_start,
        issued_on, currency, seller, buyer, prices_include_tax, tax_exempt_reason, footer, lines, taxes,
        net, tax, total, status, paid, credited, credited_lines, balance, paid_on, archived, collection,
        charge_on, carried_forward, pending_payment_id, failed_payments, automatic_failures,
        first_failure_on, last_failure, chase_stage, written_off, chased_from, unsent_charges,
        tax_treatment, tax_country, debit_on)
    select * from unnest($1::uuid[], $2::bigint[], $3::text[], $4::text[], $5::uuid[], $6::uuid[],
        $7::uuid[], $8::date[], $9::date[], $10::text[], $11::jsonb[], $12::jsonb[], $13::boolean[],
        $14::text[], $15::text[], $16::jsonb[], $17::jsonb[], $18::numeric[], $19::numeric[],
        $20::numeric[], $21::text[], $22::numeric[], $23::numeric[], $24::jsonb[], $25::numeric[],
        $26::date[], $27::boolean[], $28::text[], $29::date[], $30::boolean[], $31::uuid[], $32::integer[],
        $33::integer[], $34::date[], $35::text[], $36::integer[], $37::numeric[], $38::date[],
        $39::integer[], $40::text[], $41::text[], $42::date[])";
    row.id, serial, row.number, kind, row.customer_id, order_id, row.subscription_id, period_start,
    row.issued_on, row.currency, seller, buyer, row.prices_include_tax, tax_exempt_reason, footer,
    row.lines, taxes, net, tax, row.total, row.status, row.paid, row.credited, row.credited_lines,
    row.balance, row.paid_on, row.archived, row.collection, row.charge_on, row.carried_forward,
    row.pending_payment_id, row.failed_payments, row.automatic_failures, row.first_failure_on,
    row.last_failure, row.chase_stage, row.written_off, row.chased_from, row.unsent_charges,
    tax_treatment, tax_country, row.debit_on
}

impl NewInvoiceRow {
    pub fn insert(self, tx: &mut Tx) {
        tx.write(self);
    }
}

pub struct CreditNoteRow {
    pub id: CreditNoteId,
    pub serial: i64,
    pub number: String,
    pub invoice_id: InvoiceId,
    pub customer_id: CustomerId,
    pub issued_on: Date,
    pub reason: String,
    pub seller: Json<Party>,
    pub lines: Json<Vec<Line>>,
    pub taxes: Json<Vec<TaxLine>>,
    pub net: Money,
    pub tax: Money,
    pub total: Money,
}

batched! {
    CreditNoteRow;
    "insert into credit_notes (id, serial, number, invoice_id, customer_id, issued_on, reason, seller,
        lines, taxes, net, tax, total)
    select * from unnest($1::uuid[], $2::bigint[], $3::text[], $4::uuid[], $5::uuid[], $6::date[],
        $7::text[], $8::jsonb[], $9::jsonb[], $10::jsonb[], $11::numeric[], $12::numeric[], $13::numeric[])";
    id, serial, number, invoice_id, customer_id, issued_on, reason, seller, lines, taxes, net, tax, total
}

impl CreditNoteRow {
    pub fn insert(self, tx: &mut Tx) {
        tx.write(self);
    }
}

/// The lines of a combined invoice that would otherwise have been an invoice of their own.
pub struct InvoicePart {
    pub invoice_id: InvoiceId,
    pub first_line: i32,
    pub line_count: i32,
    pub kind: InvoiceKind,
    pub subscription_id: Option<SubscriptionId>,
    pub customer_id: CustomerId,
    pub period_start: Option<Date>,
    pub period_end: Option<Date>,
}

batched! {
    InvoicePart;
    "insert into invoice_parts (invoice_id, first_line, line_count, kind, subscription_id, customer_id,
        period_start, period_end)
    select * from unnest($1::uuid[], $2::integer[], $3::integer[], $4::text[], $5::uuid[], $6::uuid[],
        $7::date[], $8::date[])";
    invoice_id, first_line, line_count, kind, subscription_id, customer_id, period_start, period_end
}

impl InvoicePart {
    pub fn insert(self, tx: &mut Tx) {
        tx.write(self);
    }
}

pub fn seller_party(seller: &Seller) -> Party {
    Party {
        name: seller.name.to_string(),
        address: seller.address.as_ref().map(|address| address.lines()).unwrap_or_default(),
        tax_id: seller.tax_id.clone().map(String::from),
        email: seller.email.clone().map(String::from),
        postal_address: seller.address.clone(),
        peppol_id: seller.peppol_id.clone().map(String::from),
        buyer_reference: None,
    }
}
