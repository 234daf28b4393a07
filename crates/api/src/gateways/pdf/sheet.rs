//! A4 pages that take text and rules. Lengths are points, from the top left corner.

use krilla::{
    Document,
    color::luma,
    geom::{PathBuilder, Point, Rect},
    metadata::Metadata,
    page::PageSettings,
    paint::Fill,
    text::TextDirection,
};
use tariffa_einvoice::facturx;

use super::{
    bidi::Run,
    style::{Style, TextLine},
};
use crate::platform::prelude::*;

const WIDTH: f32 = 595.28;
const HEIGHT: f32 = 841.89;
const RULE_SHADE: u8 = 200;

enum Mark {
    Text { run: Run, style: Style, start: Point },
    Rule(Option<Rect>),
}

#[derive(Default)]
pub struct Sheet(Vec<Mark>);

impl Sheet {
    /// `top` is the top of the line, not its baseline.
    pub fn text(&mut self, text: &str, style: Style, left: f32, top: f32) {
        self.line(&TextLine::of(text), style, left, top);
    }

    pub fn line(&mut self, line: &TextLine, style: Style, left: f32, top: f32) {
        let (mut left, mut previous) = (left + line.indent, None);
        for run in &line.runs {
            left += previous.replace(run).map_or(0.0, |before| style.width_of_run(before));
            self.0.push(Mark::Text {
                run: run.clone(),
                style,
                start: Point::from_xy(left, top + style.size),
            });
        }
    }

    /// Ends at `right`, and shrinks to stay within `width`.
    pub fn text_before(&mut self, text: &str, style: Style, right: f32, top: f32, width: f32) {
        let fitted = style.fitting(text, width);
        self.text(text, fitted, right - fitted.width_of(text), top + style.size - fitted.size);
    }

    pub fn rule(&mut self, left: f32, right: f32, top: f32) {
        self.0.push(Mark::Rule(Rect::from_ltrb(left, top, right, top + 0.6)));
    }
}

pub fn bind(
    sheets: Vec<Sheet>,
    title: String,
    author: String,
    e_invoice: Option<&tariffa_einvoice::Document>,
) -> Result<Vec<u8>> {
    let fill = |shade| Some(Fill { paint: luma::Color::new(shade).into(), ..Fill::default() });
    let mut document = Document::new_with(e_invoice.map(|_| facturx::settings()).unwrap_or_default());
    document.set_metadata(Metadata::new().title(title).authors(vec![author]).language("en".to_owned()));
    for Sheet(marks) in sheets {
        let mut page = document.start_page_with(PageSettings::from_wh(WIDTH, HEIGHT).unwrap_or_default());
        let mut surface = page.surface();
        for mark in marks {
            match mark {
                Mark::Text { run, style, start } => {
                    surface.set_fill(fill(style.shade));
                    let direction = if run.is_right_to_left {
                        TextDirection::RightToLeft
                    } else {
                        TextDirection::LeftToRight
                    };
                    let text = match e_invoice {
                        Some(_) => facturx::drawable(&run.text, |character| style.glyph(character)),
                        None => run.text,
                    };
                    surface.draw_text(start, style.font(), style.size, &text, false, direction);
                }
                Mark::Rule(area) => {
                    let mut path = PathBuilder::new();
                    area.into_iter().for_each(|area| path.push_rect(area));
                    surface.set_fill(fill(RULE_SHADE));
                    path.finish().iter().for_each(|path| surface.draw_path(path));
                }
            }
        }
    }
    match e_invoice {
        Some(e_invoice) => facturx::finish(document, e_invoice).map_err(Error::internal),
        None => document
            .finish()
            .map_err(|error| Error::internal(format!("a PDF could not be written: {error:?}"))),
    }
}
