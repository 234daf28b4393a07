//! A4 pages that take text and rules. Lengths are points, from the top left corner.

use std::sync::LazyLock;

use krilla::{
    Document,
    color::luma,
    geom::{PathBuilder, Point, Rect},
    metadata::Metadata,
    page::PageSettings,
    paint::Fill,
    text::{Font, TextDirection},
};
use rustybuzz::ttf_parser::Face;
use unicode_normalization::UnicodeNormalization;

use crate::platform::prelude::*;

const WIDTH: f32 = 595.28;
const HEIGHT: f32 = 841.89;
const RULE_SHADE: u8 = 200;

/// Regular, then bold.
static FACES: LazyLock<[(Font, Face<'static>); 2]> = LazyLock::new(|| {
    [dejavu::sans::regular(), dejavu::sans::bold()].map(|file| {
        Font::new(file.into(), 0).zip(Face::parse(file, 0).ok()).expect("the embedded fonts are sound")
    })
});

#[derive(Clone, Copy)]
pub struct Style {
    pub size: f32,
    pub bold: bool,
    /// From 0, black, to 255, white.
    pub shade: u8,
}

impl Style {
    pub fn line_height(self) -> f32 {
        self.size * 1.45
    }

    pub fn width_of(self, text: &str) -> f32 {
        let face = &FACES[usize::from(self.bold)].1;
        let advance = |c| face.glyph_hor_advance(face.glyph_index(c).unwrap_or_default()).unwrap_or(0);
        text.chars().map(|c| f32::from(advance(c))).sum::<f32>() * self.size / f32::from(face.units_per_em())
    }

    /// Made smaller if need be, for text that must stay on one line.
    pub fn fitting(self, text: &str, width: f32) -> Self {
        Self { size: self.size * (width / self.width_of(text)).min(1.0), ..self }
    }

    /// Breaks between words, and within a word only if it is wider than a line.
    pub fn wrap(self, text: &str, width: f32) -> Vec<String> {
        let mut lines = Vec::new();
        for paragraph in text.lines() {
            let mut line = String::new();
            for word in paragraph.split([' ', '\t']).filter(|word| !word.is_empty()) {
                if !line.is_empty() && self.width_of(&format!("{line} {word}")) > width {
                    lines.push(std::mem::take(&mut line));
                } else if !line.is_empty() {
                    line.push(' ');
                }
                let mut used = self.width_of(&line);
                for character in word.nfc() {
                    let advance = self.width_of(character.encode_utf8(&mut [0; 4]));
                    if used + advance > width {
                        lines.push(std::mem::take(&mut line));
                        used = 0.0;
                    }
                    line.push(character);
                    used += advance;
                }
            }
            lines.push(line);
        }
        lines
    }
}

enum Mark {
    Text { text: String, style: Style, start: Point },
    Rule(Option<Rect>),
}

#[derive(Default)]
pub struct Sheet(Vec<Mark>);

impl Sheet {
    /// `top` is the top of the line, not its baseline.
    pub fn text(&mut self, text: &str, style: Style, left: f32, top: f32) {
        self.0.push(Mark::Text {
            text: text.to_owned(),
            style,
            start: Point::from_xy(left, top + style.size),
        });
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

pub fn bind(sheets: Vec<Sheet>, title: String, author: String) -> Result<Vec<u8>> {
    let fill = |shade| Some(Fill { paint: luma::Color::new(shade).into(), ..Fill::default() });
    let mut document = Document::new();
    document.set_metadata(Metadata::new().title(title).authors(vec![author]).language("en".to_owned()));
    for Sheet(marks) in sheets {
        let mut page = document.start_page_with(PageSettings::from_wh(WIDTH, HEIGHT).unwrap_or_default());
        let mut surface = page.surface();
        for mark in marks {
            match mark {
                Mark::Text { text, style, start } => {
                    let font = FACES[usize::from(style.bold)].0.clone();
                    surface.set_fill(fill(style.shade));
                    surface.draw_text(start, font, style.size, &text, false, TextDirection::Auto);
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
    document.finish().map_err(|error| Error::internal(format!("a PDF could not be written: {error:?}")))
}
