//! Text that mixes directions, put in the order in which it stands on the page (Unicode's UAX #9).

use std::ops::Range;

use unicode_bidi::{BidiClass, ParagraphBidiInfo, bidi_class};

/// Text of one direction, in the order in which it is read.
#[derive(Clone)]
pub struct Run {
    pub text: String,
    pub is_right_to_left: bool,
}

/// Directions are settled for a whole paragraph, so that a line break does not change them.
pub struct Paragraph<'a>(ParagraphBidiInfo<'a>);

impl<'a> Paragraph<'a> {
    pub fn new(text: &'a str) -> Self {
        Self(ParagraphBidiInfo::new(text, None))
    }

    pub fn is_right_to_left(&self) -> bool {
        self.0.paragraph_level.is_rtl()
    }

    /// The runs of one of its lines, from left to right.
    pub fn runs(&self, line: Range<usize>) -> Vec<Run> {
        if line.is_empty() {
            return Vec::new();
        }
        let (levels, ranges) = self.0.visual_runs(line);
        let mut runs = Vec::new();
        for range in ranges {
            let is_right_to_left = levels[range.start].is_rtl();
            let text = &self.0.text[range];
            let parts = if is_right_to_left { by_script(text) } else { vec![text] };
            runs.extend(parts.into_iter().rev().map(|part| Run { text: part.to_owned(), is_right_to_left }));
        }
        runs
    }
}

pub fn is_right_to_left(character: char) -> bool {
    !character.is_ascii() && matches!(bidi_class(character), BidiClass::R | BidiClass::AL)
}

/// A run is shaped as one script, and Arabic that is shaped as Hebrew does not join.
fn by_script(text: &str) -> Vec<&str> {
    let (mut parts, mut start, mut last) = (Vec::new(), 0, None);
    for (index, letter) in text.char_indices().filter(|(_, c)| is_right_to_left(*c)) {
        if last.replace(bidi_class(letter)).is_some_and(|class| class != bidi_class(letter)) {
            parts.push(&text[start..index]);
            start = index;
        }
    }
    parts.push(&text[start..]);
    parts
}
