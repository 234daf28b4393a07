//! References such as `7K3MQ-9QX2D`. They are random, so a wrong reading matches nothing.

use super::{
    Candidate,
    signs::{Gap, Sign},
};

const LENGTH: usize = 10;
const HALF: usize = LENGTH / 2;

pub fn find(signs: &[Sign]) -> Vec<Candidate<String>> {
    let windows = signs.windows(LENGTH).enumerate();
    windows.filter_map(|(start, window)| read(window, signs.get(start + LENGTH))).collect()
}

/// Whether the text begins with what is spelt as a reference, so that its digits are no other number's.
pub fn is_next(signs: &[Sign]) -> bool {
    let Some(window) = signs.get(..LENGTH) else { return false };
    let has_letter = window.iter().any(|sign| sign.byte.is_ascii_alphabetic());
    let is_word = |half: &[Sign]| half[1..].iter().all(|sign| matches!(sign.gap, Gap::None | Gap::LineBreak));
    let ends = signs.get(LENGTH).is_none_or(|next| next.gap != Gap::None);
    ends && window.chunks(HALF).all(is_word)
        && (has_letter || window[HALF].gap == Gap::Hyphen)
        && read(window, signs.get(LENGTH)).is_some_and(|reference| !reference.is_doubtful)
}

fn read(window: &[Sign], next: Option<&Sign>) -> Option<Candidate<String>> {
    let stands_alone = window[0].gap != Gap::None && next.is_none_or(|next| next.gap != Gap::None);
    let is_delimited = stands_alone || window[HALF].gap == Gap::Hyphen;
    let mut value = String::with_capacity(LENGTH + 1);
    let mut is_doubtful = !is_delimited;
    for sign in window {
        // The alphabet leaves out these letters because people write them for digits.
        let byte = match sign.byte {
            b'O' if stands_alone => b'0',
            b'I' | b'L' if stands_alone => b'1',
            b'O' | b'I' | b'L' | b'U' => return None,
            byte => byte,
        };
        is_doubtful |= byte != sign.byte;
        value.push(char::from(byte));
    }
    value.insert(HALF, '-');
    Some(Candidate { value, is_doubtful })
}
