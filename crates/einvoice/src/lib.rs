//! Invoices and credit notes in the formats of EN 16931. Nothing here does I/O or reads a clock, so the
//! same document always gives the same bytes.

mod amounts;
mod checks;
mod cii;
mod codes;
mod document;
pub mod facturx;
mod identifiers;
mod missing;
mod national;
mod terms;
mod text;
mod ubl;
mod xml;

pub use document::{Address, Document, Format, Kind, Party, Payment, TaxTreatment};
pub use identifiers::check_peppol_id;
pub use missing::{Field, Missing, PartyField};

/// Everything that keeps `document` from being written in `format`, with one entry for a field.
pub fn missing(document: &Document, format: Format) -> Vec<Missing> {
    checks::missing(&text::tidy(document), format)
}

/// The document as XML. For Factur-X that is the attachment alone: [`facturx::finish`] makes the PDF.
pub fn write(document: &Document, format: Format) -> Result<String, Vec<Missing>> {
    let document = text::tidy(document);
    let missing = checks::missing(&document, format);
    if !missing.is_empty() {
        return Err(missing);
    }
    let root = match format {
        Format::Peppol | Format::XRechnung => ubl::root(&document, format),
        Format::FacturX => cii::root(&document),
    };
    Ok(root.into_xml())
}
