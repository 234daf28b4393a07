//! Factur-X: a PDF/A-3b that carries its own XML. Start a krilla document with [`settings`], draw only
//! [`drawable`] text on it, and end it with [`finish`].

mod metadata_stream;
mod xmp;

use krilla::{
    SerializeSettings,
    configure::{Archival, ConfigurationBuilder},
    embed::{AssociationKind, EmbeddedFile, MimeType},
    metadata::{DateTime, Metadata},
};
use time::Date;

use crate::{Document, Format, Missing, text::one_line};

pub const FILE_NAME: &str = "factur-x.xml";

/// PDF/A limits the length of strings.
const LONGEST_PROPERTY: usize = 500;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    #[error("{}", .0.iter().map(Missing::to_string).collect::<Vec<_>>().join(" "))]
    Missing(Vec<Missing>),
    /// The drawing's fault, not the document's.
    #[error("a Factur-X PDF could not be written: {0}")]
    Pdf(String),
}

pub fn settings() -> SerializeSettings {
    let archival = ConfigurationBuilder::new().with_archival_validator(Archival::A3_B);
    let configuration = archival.finish().expect("one standard cannot conflict with another");
    SerializeSettings { configuration, ..SerializeSettings::default() }
}

/// PDF/A forbids the box that a font shows for a character it lacks, so those become `?`, and invisible
/// ones go. The XML keeps them. `glyph` looks a character up in the font, where glyph 0 is that box.
pub fn drawable(text: &str, glyph: impl Fn(char) -> Option<u16>) -> String {
    let drawn = |character: char| match character {
        _ if glyph(character).is_some_and(|id| id != 0) => Some(character),
        _ if character.is_whitespace() => Some(' '),
        '\u{61c}' | '\u{2060}'..='\u{206f}' | '\u{e0000}'..='\u{e0fff}' => None,
        _ => (!character.is_control()).then_some('?'),
    };
    text.chars().filter_map(drawn).collect()
}

/// Attaches the XML, and replaces the PDF's metadata with the document's title, seller and issue date.
pub fn finish(mut pdf: krilla::Document, document: &Document) -> Result<Vec<u8>, Error> {
    let xml = crate::write(document, Format::FacturX).map_err(Error::Missing)?;
    pdf.set_metadata(metadata(document));
    pdf.embed_file(attachment(xml, document.issue_date))
        .ok_or_else(|| Error::Pdf(format!("{FILE_NAME} is attached already")))?;
    let bytes = pdf.finish().map_err(|error| Error::Pdf(format!("{error:?}")))?;
    metadata_stream::edit(&bytes, xmp::with_facturx)
        .ok_or_else(|| Error::Pdf("it has no PDF/A metadata: start it with facturx::settings()".to_owned()))
}

fn metadata(document: &Document) -> Metadata {
    let property = |text: &str| one_line(text).chars().take(LONGEST_PROPERTY).collect::<String>();
    let kind = if document.is_credit_note() { "Credit note" } else { "Invoice" };
    Metadata::new()
        .title(property(&format!("{kind} {}", document.number)))
        .authors(vec![property(&document.seller.name)])
        .language("en".to_owned())
        .creation_date(midnight(document.issue_date))
}

fn attachment(xml: String, date: Date) -> EmbeddedFile {
    EmbeddedFile {
        path: FILE_NAME.to_owned(),
        mime_type: MimeType::new("text/xml"),
        description: Some("Factur-X invoice".to_owned()),
        // The only relationship that Germany accepts, and France does too.
        association_kind: AssociationKind::Alternative,
        data: xml.into_bytes().into(),
        modification_date: Some(midnight(date)),
        compress: Some(true),
        location: None,
    }
}

fn midnight(date: Date) -> DateTime {
    let day = DateTime::new(date.year() as u16).month(date.month().into()).day(date.day());
    day.hour(0).minute(0).second(0).utc_offset_hour(0).utc_offset_minute(0)
}
