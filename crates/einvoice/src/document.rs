//! What a caller supplies. Blank text counts as absent.

use tariffa_domain::{
    currency::Currency,
    document::{Line, TaxLine},
    money::Money,
};
use time::Date;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Format {
    /// Peppol BIS Billing 3, in UBL.
    Peppol,
    /// XRechnung 3, in UBL.
    XRechnung,
    /// Factur-X's EN 16931 profile, in CII.
    FacturX,
}

/// An invoice or credit note as it was stored. A credit note's amounts are positive.
#[derive(Debug, Clone, PartialEq)]
pub struct Document {
    pub kind: Kind,
    pub number: String,
    pub issue_date: Date,
    /// Needed on an invoice that leaves something to pay.
    pub due_date: Option<Date>,
    pub currency: Currency,
    pub prices_include_tax: bool,
    pub lines: Vec<Line>,
    pub taxes: Vec<TaxLine>,
    pub net: Money,
    pub tax: Money,
    pub total: Money,
    pub paid: Money,
    pub note: Option<String>,
    /// What the buyer routes invoices by, such as a Leitweg-ID.
    pub buyer_reference: Option<String>,
    pub order_reference: Option<String>,
    pub seller: Party,
    pub buyer: Party,
    pub tax_treatment: TaxTreatment,
    pub payment: Payment,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Kind {
    Invoice,
    CreditNote { invoice_number: String, invoice_date: Date, reason: String },
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Party {
    pub name: String,
    pub address: Address,
    pub vat_id: Option<String>,
    /// The number in a company register, or another id that the party is known by.
    pub registration_id: Option<String>,
    /// `scheme:value`. XRechnung and Factur-X fall back on the email address.
    pub peppol_id: Option<String>,
    pub email: Option<String>,
    pub phone: Option<String>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Address {
    pub street: Option<String>,
    pub city: Option<String>,
    pub postcode: Option<String>,
    pub region: Option<String>,
    /// ISO 3166-1 alpha-2.
    pub country_code: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum TaxTreatment {
    /// Category S, and Z for a line at 0%.
    Taxed,
    /// Category AE.
    ReverseCharge,
    /// Category O, which forbids VAT ids: they are left out.
    OutsideEu,
    /// Category E, with the reason.
    Exempt(String),
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Payment {
    Transfer { iban: String, bic: Option<String>, reference: Option<String> },
    DirectDebit { mandate_id: String, creditor_id: Option<String>, debited_iban: Option<String> },
    Card,
    Other,
}

impl Document {
    pub(crate) fn is_credit_note(&self) -> bool {
        self.kind != Kind::Invoice
    }

    pub(crate) fn payable(&self) -> Money {
        self.total - self.paid
    }

    pub(crate) fn is_within(&self, country: &str) -> bool {
        self.seller.country() == country && self.buyer.country() == country
    }

    /// Peppol has taken over XRechnung's rules for two German parties.
    pub(crate) fn has_german_rules(&self, format: Format) -> bool {
        format == Format::XRechnung || (format == Format::Peppol && self.is_within("DE"))
    }
}

impl Party {
    pub(crate) fn country(&self) -> &str {
        self.address.country_code.as_deref().unwrap_or_default()
    }
}
