//! Factur-X files, drawn the way the server draws.

use krilla::{
    color::luma,
    geom::{PathBuilder, Point, Rect},
    paint::Fill,
    text::{Font, TextDirection},
};
use rustybuzz::Face;
use tariffa_einvoice::{
    Document, Field, Missing,
    facturx::{self, Error},
};

use crate::{builders::*, cases};

fn drawn(mut pdf: krilla::Document, text: &str) -> krilla::Document {
    let mut page = pdf.start_page();
    let mut surface = page.surface();
    surface.set_fill(Some(Fill { paint: luma::Color::new(90).into(), ..Fill::default() }));
    for (file, top) in [(dejavu::sans::regular(), 50.0), (dejavu::sans::bold(), 70.0)] {
        let font = Font::new(file.into(), 0).unwrap();
        surface.draw_text(Point::from_xy(50.0, top), font, 9.0, text, false, TextDirection::LeftToRight);
    }
    let mut rule = PathBuilder::new();
    rule.push_rect(Rect::from_ltrb(50.0, 80.0, 500.0, 80.6).unwrap());
    surface.draw_path(&rule.finish().unwrap());
    surface.finish();
    page.finish();
    pdf
}

fn archival(text: &str) -> krilla::Document {
    drawn(krilla::Document::new_with(facturx::settings()), text)
}

fn drawable(text: &str) -> String {
    let faces =
        [dejavu::sans::regular(), dejavu::sans::bold()].map(|file| Face::from_slice(file, 0).unwrap());
    facturx::drawable(text, |character| {
        faces.iter().map(|face| face.glyph_index(character).map(|id| id.0)).min()?
    })
}

pub fn of(document: &Document) -> Vec<u8> {
    facturx::finish(archival(&drawable(&document.lines[0].description)), document).unwrap()
}

pub fn replaced(mut pdf: Vec<u8>, old: &[u8], new: &[u8]) -> Vec<u8> {
    let start = pdf.windows(old.len()).position(|window| window == old).unwrap();
    pdf[start..][..old.len()].copy_from_slice(new);
    pdf
}

#[test]
fn every_offset_in_the_table_leads_to_its_object() {
    // One character for each byte keeps the offsets.
    let pdf: String = of(&cases::awkward()).iter().map(|byte| char::from(byte & 0x7f)).collect();
    let table = &pdf[pdf.lines().nth_back(1).unwrap().parse().unwrap()..];
    assert!(table.starts_with("xref\n"));
    let entries: Vec<_> = table.lines().skip(3).take_while(|line| *line != "trailer").collect();
    assert!(entries.len() > 10);
    for (entry, number) in entries.into_iter().zip(1..) {
        assert!(pdf[entry[..10].parse().unwrap()..].starts_with(&format!("{number} 0 obj")), "{number}");
    }
}

#[test]
fn the_same_document_gives_the_same_file() {
    assert!(of(&cases::awkward()) == of(&cases::awkward()));
}

#[test]
fn a_character_that_the_font_lacks_must_be_replaced() {
    let (document, text) = (changed(|_| ()), "Żółć\t日本\0\u{2066}");
    let refusal = facturx::finish(archival(text), &document).unwrap_err();
    assert!(refusal.to_string().contains("ContainsNotDefGlyph"), "{refusal}");
    assert_eq!(drawable(text), "Żółć ??");
    assert!(facturx::finish(archival(&drawable(text)), &document).is_ok());
}

#[test]
fn whatever_is_called_drawable_can_be_drawn() {
    let all: String = ('\0'..='\u{1ffff}').collect();
    let kept = drawable(&all).replace('?', "");
    assert_eq!(facturx::finish(archival(&kept), &changed(|_| ())).err(), None);
}

#[test]
fn a_name_too_long_for_pdf_metadata_is_no_obstacle() {
    of(&changed(|it| it.seller.name = "ü".repeat(40_000)));
}

#[test]
fn an_ordinary_pdf_is_not_passed_off_as_facturx() {
    let result = facturx::finish(drawn(krilla::Document::new(), "Fibre"), &changed(|_| ()));
    assert!(matches!(result, Err(Error::Pdf(_))));
}

#[test]
fn an_incomplete_document_gives_no_pdf() {
    let result = facturx::finish(archival("Fibre"), &changed(|it| it.number.clear()));
    assert_eq!(result, Err(Error::Missing(vec![Missing::Absent(Field::Number)])));
}
