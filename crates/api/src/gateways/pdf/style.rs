//! The fonts, and measuring and wrapping text in them. Lengths are points.

use std::{ops::Range, sync::LazyLock};

use krilla::text::Font;
use rustybuzz::{Direction, Face, UnicodeBuffer};
use unicode_normalization::UnicodeNormalization;

use super::bidi::{self, Paragraph, Run};

/// Regular, then bold.
static FACES: LazyLock<[(Font, Face<'static>); 2]> = LazyLock::new(|| {
    [dejavu::sans::regular(), dejavu::sans::bold()].map(|file| {
        Font::new(file.into(), 0).zip(Face::from_slice(file, 0)).expect("the embedded fonts are sound")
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
        if text.chars().any(bidi::is_right_to_left) {
            return TextLine::of(text).runs.iter().map(|run| self.width_of_run(run)).sum();
        }
        let face = self.face();
        let advance = |c| face.glyph_hor_advance(face.glyph_index(c).unwrap_or_default()).unwrap_or(0);
        self.points(text.chars().map(|c| i32::from(advance(c))).sum())
    }

    /// Exact, and slower. Arabic letters change their width as they join.
    pub fn width_of_run(self, run: &Run) -> f32 {
        let mut buffer = UnicodeBuffer::new();
        buffer.push_str(&run.text);
        buffer.set_direction(if run.is_right_to_left {
            Direction::RightToLeft
        } else {
            Direction::LeftToRight
        });
        let glyphs = rustybuzz::shape(self.face(), &[], buffer);
        self.points(glyphs.glyph_positions().iter().map(|it| it.x_advance).sum())
    }

    pub fn font(self) -> Font {
        FACES[usize::from(self.bold)].0.clone()
    }

    pub fn glyph(self, character: char) -> Option<u16> {
        self.face().glyph_index(character).map(|glyph| glyph.0)
    }

    fn face(self) -> &'static Face<'static> {
        &FACES[usize::from(self.bold)].1
    }

    fn points(self, font_units: i32) -> f32 {
        font_units as f32 * self.size / self.face().units_per_em() as f32
    }

    /// Made smaller if need be, for text that must stay on one line.
    pub fn fitting(self, text: &str, width: f32) -> Self {
        Self { size: self.size * (width / self.width_of(text)).min(1.0), ..self }
    }

    /// The lines of a right-to-left paragraph start at a common right edge.
    pub fn wrap(self, text: &str, width: f32) -> Vec<TextLine> {
        let mut lines = Vec::new();
        for paragraph in text.lines() {
            let words: Vec<_> = paragraph.split([' ', '\t']).filter(|word| !word.is_empty()).collect();
            let text: String = words.join(" ").nfc().collect();
            let (paragraph, breaks) = (Paragraph::new(&text), self.break_up(&text, width));
            let widest = breaks.iter().map(|(_, used)| *used).fold(0.0, f32::max);
            lines.extend(breaks.into_iter().map(|(line, used)| TextLine {
                runs: paragraph.runs(line),
                indent: if paragraph.is_right_to_left() { widest - used } else { 0.0 },
            }));
        }
        lines
    }

    /// Each line with its width. Breaks between words, and within a word only if it is wider than a line.
    fn break_up(self, text: &str, width: f32) -> Vec<(Range<usize>, f32)> {
        let (mut lines, mut start, space) = (Vec::<(Range<usize>, f32)>::new(), 0, self.width_of(" "));
        for word in text.split(' ') {
            let (end, needed) = (start + word.len(), self.width_of(word));
            match lines.last_mut() {
                Some((line, used)) if *used + space + needed <= width => {
                    (line.end, *used) = (end, *used + space + needed)
                }
                _ if needed <= width => lines.push((start..end, needed)),
                _ => lines.extend(self.break_word(text, start..end, width)),
            }
            start = end + 1;
        }
        lines
    }

    fn break_word(self, text: &str, word: Range<usize>, width: f32) -> Vec<(Range<usize>, f32)> {
        let (mut starts, mut used) = (vec![word.start], 0.0);
        for (index, character) in text[word.clone()].char_indices() {
            let advance = self.width_of(character.encode_utf8(&mut [0; 4]));
            if used + advance > width {
                starts.push(word.start + index);
                used = 0.0;
            }
            used += advance;
        }
        starts.push(word.end);
        starts.windows(2).map(|it| (it[0]..it[1], self.width_of(&text[it[0]..it[1]]))).collect()
    }
}

pub struct TextLine {
    /// From left to right.
    pub runs: Vec<Run>,
    pub indent: f32,
}

impl TextLine {
    pub fn of(text: &str) -> Self {
        Self { runs: Paragraph::new(text).runs(0..text.len()), indent: 0.0 }
    }
}
