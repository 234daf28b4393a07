//! Why a document cannot be written, for programs and for people.

use std::fmt;

/// It displays as a sentence.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Missing {
    /// The format needs a value here.
    Absent(Field),
    /// The format does not take the value that is here. The reason follows the field's name.
    Unfit(Field, &'static str),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Field {
    Number,
    IssueDate,
    DueDate,
    Currency,
    Lines,
    /// With the line's index.
    LineDescription(usize),
    Taxes,
    Total,
    Paid,
    BuyerReference,
    CorrectedNumber,
    CorrectedDate,
    ExemptionReason,
    Payment,
    Iban,
    MandateId,
    CreditorId,
    DebitedIban,
    Seller(PartyField),
    Buyer(PartyField),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PartyField {
    Name,
    Street,
    City,
    Postcode,
    CountryCode,
    VatId,
    RegistrationId,
    PeppolId,
    Email,
    Phone,
}

impl Missing {
    pub fn field(self) -> Field {
        let (Self::Absent(field) | Self::Unfit(field, _)) = self;
        field
    }

    /// Such as `seller.address.country_code`. Clients may rely on these.
    pub fn path(self) -> String {
        self.field().path_and_name().0
    }
}

impl fmt::Display for Missing {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let reason = match self {
            Self::Absent(_) => "is missing",
            Self::Unfit(_, reason) => reason,
        };
        write!(out, "The {} {reason}.", self.field().path_and_name().1)
    }
}

impl Field {
    fn path_and_name(self) -> (String, String) {
        let (path, name) = match self {
            Self::Number => ("number", "document's number"),
            Self::IssueDate => ("issue_date", "issue date"),
            Self::DueDate => ("due_date", "due date"),
            Self::Currency => ("currency", "currency"),
            Self::Lines => ("lines", "list of lines"),
            Self::Taxes => ("taxes", "tax"),
            Self::Total => ("total", "total"),
            Self::Paid => ("paid", "amount paid"),
            Self::BuyerReference => ("buyer_reference", "buyer's reference"),
            Self::CorrectedNumber => ("kind.invoice_number", "corrected invoice's number"),
            Self::CorrectedDate => ("kind.invoice_date", "corrected invoice's date"),
            Self::ExemptionReason => ("tax_treatment.reason", "reason for the tax exemption"),
            Self::Payment => ("payment", "way of paying"),
            Self::Iban => ("payment.iban", "seller's IBAN"),
            Self::MandateId => ("payment.mandate_id", "mandate's reference"),
            Self::CreditorId => ("payment.creditor_id", "seller's SEPA creditor id"),
            Self::DebitedIban => ("payment.debited_iban", "buyer's IBAN"),
            Self::LineDescription(index) => {
                return (format!("lines[{index}].description"), format!("description of line {}", index + 1));
            }
            Self::Seller(field) => return field.path_and_name("seller"),
            Self::Buyer(field) => return field.path_and_name("buyer"),
        };
        (path.to_owned(), name.to_owned())
    }
}

impl PartyField {
    fn path_and_name(self, party: &str) -> (String, String) {
        let (path, name) = match self {
            Self::Name => ("name", "name"),
            Self::Street => ("address.street", "street"),
            Self::City => ("address.city", "city"),
            Self::Postcode => ("address.postcode", "postcode"),
            Self::CountryCode => ("address.country_code", "country"),
            Self::VatId => ("vat_id", "VAT id"),
            Self::RegistrationId => ("registration_id", "registration number"),
            Self::PeppolId => ("peppol_id", "Peppol id"),
            Self::Email => ("email", "email address"),
            Self::Phone => ("phone", "phone number"),
        };
        (format!("{party}.{path}"), format!("{party}'s {name}"))
    }
}

/// Keeps the first finding for each field, since several rules may ask for the same thing.
#[derive(Default)]
pub struct Findings(pub Vec<Missing>);

impl Findings {
    pub fn need(&mut self, field: Field, is_present: bool) {
        if !is_present {
            self.add(Missing::Absent(field));
        }
    }

    pub fn check(&mut self, field: Field, holds: bool, reason: &'static str) {
        if !holds {
            self.add(Missing::Unfit(field, reason));
        }
    }

    fn add(&mut self, missing: Missing) {
        if self.0.iter().all(|earlier| earlier.field() != missing.field()) {
            self.0.push(missing);
        }
    }
}
