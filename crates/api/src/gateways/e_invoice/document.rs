//! One e-invoice, from the stored document and what is known of its parties.

use tariffa_domain::{vat::TaxTreatment, vat_number::VatNumber};
use tariffa_dto::{
    e_invoices::EInvoiceFormat,
    invoices::{CreditNote, Invoice, Party},
};
use tariffa_einvoice::{self as standard, Document, Format, Kind, Missing, Payment};

use crate::{
    gateways::pdf,
    platform::{http::DocumentFile, prelude::*},
    records::{
        customers::Accounts,
        invoices::{self, DocumentId, seller_party},
        mandates,
    },
};

pub const INCOMPLETE: &str = "e_invoice_incomplete";

pub struct EInvoice {
    pub document: Document,
    format: Format,
    invoice: Invoice,
    credit_note: Option<CreditNote>,
}

/// What the stored party lacks is taken from today's, so that missing data can be made up. How to reach
/// them is always today's.
fn party(stored: &Party, today: Party) -> standard::Party {
    let is_whole = |it: &&tariffa_dto::common::Address| it.country_code.is_some() && it.postal_code.is_some();
    let address = stored.postal_address.as_ref();
    let address = address.filter(is_whole).or(today.postal_address.as_ref()).or(address);
    let country_code = address.and_then(|address| address.country_code).map(|code| code.to_string());
    let tax_id = stored.tax_id.clone().or(today.tax_id);
    let vat_id = tax_id.as_ref().and_then(|id| match id.parse::<VatNumber>() {
        Ok(number) => Some(number.to_string()),
        Err(_) => Some(id.replace(' ', ""))
            .filter(|id| country_code.as_ref().is_some_and(|code| id.starts_with(code))),
    });
    standard::Party {
        name: stored.name.clone(),
        address: standard::Address {
            street: address.map(|it| {
                it.line2.iter().fold(it.line1.to_string(), |first, more| format!("{first}, {more}"))
            }),
            city: address.map(|address| address.city.to_string()),
            postcode: address.and_then(|address| address.postal_code.clone()).map(String::from),
            region: address.and_then(|address| address.region.clone()).map(String::from),
            country_code,
        },
        registration_id: tax_id.filter(|_| vat_id.is_none()),
        vat_id,
        peppol_id: today.peppol_id.or_else(|| stored.peppol_id.clone()),
        email: stored.email.clone().or(today.email),
        phone: None,
    }
}

async fn payment(app: &App, moment: &Moment, invoice: &Invoice, format: Format) -> Result<Payment> {
    let (seller, customer) = (&moment.installation.seller, invoice.customer_id);
    if invoice.debit_on.is_some()
        && let Some(mandate) = mandates::active(app, &[customer]).await?.remove(&customer)
    {
        return Ok(Payment::DirectDebit {
            mandate_id: mandate.reference,
            creditor_id: seller.creditor_id.clone().map(String::from),
            debited_iban: Some(mandate.iban).filter(|_| format != Format::FacturX),
        });
    }
    Ok(seller.iban.clone().map_or(Payment::Other, |iban| Payment::Transfer {
        iban: iban.into(),
        bic: seller.bic.clone().map(String::from),
        reference: Some(invoice.number.clone()),
    }))
}

/// The field's place in the API's own names.
fn pointer(missing: Missing) -> String {
    let names = [
        ("vat_id", "tax_id"),
        ("postcode", "postal_code"),
        ("street", "line1"),
        ("payment.iban", "seller.iban"),
        ("payment.creditor_id", "seller.creditor_id"),
        ("buyer_reference", "buyer.buyer_reference"),
        ("]", ""),
    ];
    let path = names.iter().fold(missing.path(), |path, (theirs, ours)| path.replace(theirs, ours));
    format!("/{}", path.replace(['.', '['], "/"))
}

impl EInvoice {
    /// With an `owner`, another customer's document is not found.
    pub async fn load(
        app: &App,
        id: DocumentId,
        owner: Option<CustomerId>,
        format: EInvoiceFormat,
    ) -> Result<Self> {
        let (invoice, credit_note) = match id {
            DocumentId::Invoice(id) => (invoices::get(app, id, owner).await?, None),
            DocumentId::CreditNote(id) => {
                let note = invoices::credit_note(app, id, owner).await?;
                (invoices::get(app, note.invoice_id, owner).await?, Some(note))
            }
        };
        let format = match format {
            EInvoiceFormat::Peppol => Format::Peppol,
            EInvoiceFormat::XRechnung => Format::XRechnung,
            EInvoiceFormat::FacturX => Format::FacturX,
        };
        let (moment, customer) = (app.moment().await?, invoice.customer_id);
        let (settings, buyer) =
            (&moment.installation.seller, Accounts::read(app, &[customer]).await?.get(customer)?.party());
        let mut seller =
            party(credit_note.as_ref().map_or(&invoice.seller, |note| &note.seller), seller_party(settings));
        seller.phone = settings.phone.clone().map(String::from);
        seller.registration_id =
            settings.registration_id.clone().map(String::from).or(seller.registration_id);
        let mut document = Document {
            kind: Kind::Invoice,
            number: invoice.number.clone(),
            issue_date: invoice.issued_on,
            due_date: invoice.debit_on.or(Some(invoice.issued_on)),
            currency: invoice.currency,
            prices_include_tax: invoice.prices_include_tax,
            lines: invoice.lines.clone(),
            taxes: invoice.taxes.clone(),
            net: invoice.net,
            tax: invoice.tax,
            total: invoice.total,
            paid: invoice.paid,
            note: invoice.footer.clone(),
            buyer_reference: buyer.buyer_reference.clone().or_else(|| invoice.buyer.buyer_reference.clone()),
            order_reference: None,
            seller,
            buyer: party(&invoice.buyer, buyer),
            tax_treatment: match (invoice.tax_treatment, &invoice.tax_exempt_reason) {
                (Some(TaxTreatment::ReverseCharge), _) => standard::TaxTreatment::ReverseCharge,
                (Some(TaxTreatment::OutsideEu), _) => standard::TaxTreatment::OutsideEu,
                (_, Some(reason)) => standard::TaxTreatment::Exempt(reason.clone()),
                (_, None) => standard::TaxTreatment::Taxed,
            },
            payment: payment(app, &moment, &invoice, format).await?,
        };
        if let Some(CreditNote { number, issued_on, reason, lines, taxes, net, tax, total, .. }) =
            credit_note.clone()
        {
            let kind = Kind::CreditNote {
                invoice_number: document.number,
                invoice_date: document.issue_date,
                reason,
            };
            let (issue_date, due_date, paid, note, payment) =
                (issued_on, None, Money::ZERO, None, Payment::Other);
            document = Document {
                kind,
                number,
                issue_date,
                due_date,
                lines,
                taxes,
                net,
                tax,
                total,
                paid,
                note,
                payment,
                ..document
            };
        }
        Ok(Self { document, format, invoice, credit_note })
    }

    /// A 422 with an entry for each field that is missing.
    pub fn check(&self) -> Result<()> {
        let missing = standard::missing(&self.document, self.format);
        if missing.is_empty() {
            return Ok(());
        }
        let all = column(&missing, Missing::to_string).join(" ");
        let error = Error::unprocessable(
            INCOMPLETE,
            format!("{} cannot be an e-invoice yet. {all}", self.document.number),
        );
        Err(missing.into_iter().fold(error, |error, missing| error.at(&pointer(missing), missing)))
    }

    pub async fn into_file(self) -> Result<DocumentFile> {
        self.check()?;
        match (self.format, self.credit_note) {
            (Format::FacturX, Some(note)) => pdf::factur_x(note.into(), self.document).await,
            (Format::FacturX, None) => pdf::factur_x(self.invoice.into(), self.document).await,
            (format, _) => {
                let xml = standard::write(&self.document, format)
                    .map_err(|it| Error::internal(format!("{it:?}")))?;
                Ok(DocumentFile::xml(&self.document.number, xml.into_bytes()))
            }
        }
    }
}

pub async fn file(
    app: &App,
    id: DocumentId,
    owner: Option<CustomerId>,
    format: EInvoiceFormat,
) -> Result<DocumentFile> {
    EInvoice::load(app, id, owner, format).await?.into_file().await
}
