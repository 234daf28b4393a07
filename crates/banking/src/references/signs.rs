//! A text as its letters and digits, each with what stood before it.

use crate::latin::to_ascii;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Gap {
    None,
    Space,
    LineBreak,
    /// A hyphen and nothing else.
    Hyphen,
    /// A point, comma, slash or colon and nothing else, as inside an amount or a date.
    Point,
    Other,
}

#[derive(Clone, Copy)]
pub struct Sign {
    /// In upper case.
    pub byte: u8,
    pub gap: Gap,
}

pub fn of(text: &str) -> Vec<Sign> {
    let mut signs = Vec::with_capacity(text.len());
    let mut gap = Gap::Other;
    for byte in to_ascii(text).bytes() {
        gap = match (gap, byte) {
            _ if byte.is_ascii_alphanumeric() => {
                signs.push(Sign { byte: byte.to_ascii_uppercase(), gap });
                Gap::None
            }
            (Gap::None | Gap::Space | Gap::LineBreak, b'\r' | b'\n') => Gap::LineBreak,
            (Gap::None | Gap::Space, b' ' | b'\t') => Gap::Space,
            (Gap::LineBreak, b' ' | b'\t') => Gap::LineBreak,
            (Gap::None, b'-') => Gap::Hyphen,
            (Gap::None, b'.' | b',' | b'/' | b':') => Gap::Point,
            _ => Gap::Other,
        };
    }
    signs
}
