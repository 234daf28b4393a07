//! From lines to tagged fields, and the check that every statement is there to its end.

use std::io::{BufRead, Read};

use crate::statement::{
    Problem,
    encoding::guess,
    limits::{MAX_LINE_BYTES, MAX_TEXT_BYTES},
};

const LINE_WIDTH: usize = 65;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tag {
    Start,
    Account,
    Opening,
    Movement,
    Details,
    Closing { is_final: bool },
    FloorLimit,
    Other,
}

pub struct Field {
    pub tag: Tag,
    pub line: u64,
    /// Not yet decoded, as a line may end in the middle of a character.
    bytes: Vec<u8>,
}

impl Field {
    fn lines(&self) -> impl Iterator<Item = &[u8]> {
        self.bytes.split(|byte| *byte == b'\n')
    }

    fn add_line(&mut self, line: &[u8]) -> Result<(), Problem> {
        self.bytes.push(b'\n');
        self.bytes.extend_from_slice(line);
        if self.bytes.len() > MAX_TEXT_BYTES { Err(Problem::TextTooLong) } else { Ok(()) }
    }

    /// Some banks repeat the tag on each line of a text.
    pub fn append(&mut self, more: &Self) -> Result<(), Problem> {
        self.add_line(&more.bytes)
    }

    pub fn first_line(&self) -> String {
        guess(self.lines().next().unwrap_or_default())
    }

    /// The lines from `start` on, with nothing between them.
    pub fn glued(&self, start: usize) -> String {
        guess(&self.lines().skip(start).collect::<Vec<_>>().concat())
    }

    /// With a space after each line that was not cut at the full width.
    pub fn prose(&self) -> String {
        let mut bytes = Vec::new();
        for (index, line) in self.lines().enumerate() {
            bytes.extend_from_slice(line);
            // Some banks count the tag as part of the first line.
            let is_full = |width| width == LINE_WIDTH || (index == 0 && width + ":86:".len() == LINE_WIDTH);
            if !is_full(line.len()) && !is_full(guess(line).chars().count()) {
                bytes.push(b' ');
            }
        }
        guess(&bytes)
    }
}

pub struct Fields<R> {
    input: R,
    pub line: u64,
    open: Option<Field>,
    /// Between an opening and a closing balance.
    in_entries: bool,
    /// A statement has begun, or announced another page, and has not reached its final balance.
    is_unfinished: bool,
    in_envelope: bool,
}

impl<R: BufRead> Fields<R> {
    pub fn new(input: R) -> Self {
        Self { input, line: 0, open: None, in_entries: false, is_unfinished: false, in_envelope: false }
    }

    pub fn next_field(&mut self) -> Result<Option<Field>, Problem> {
        while let Some(line) = self.next_line()? {
            let line = if self.in_entries { &line } else { self.without_envelope(&line) };
            if let Some((tag, rest)) = tagged(line).filter(|(tag, _)| self.is_expected(*tag)) {
                self.follow(tag)?;
                if let Some(field) = self.open.replace(Field { tag, line: self.line, bytes: rest.to_vec() }) {
                    return Ok(Some(field));
                }
            } else if let Some(field) = self.open.as_mut().filter(|_| self.in_entries && !line.is_empty()) {
                field.add_line(line)?;
            } else if !line.is_empty() && b":20:".starts_with(line) {
                self.is_unfinished = true;
            }
        }
        if self.is_unfinished || self.in_envelope { Err(Problem::Truncated) } else { Ok(self.open.take()) }
    }

    /// A wrapped text can begin like a tag, as the end of `10:20:30` does.
    fn is_expected(&self, tag: Tag) -> bool {
        let in_text = self.in_entries && self.open.as_ref().is_some_and(|field| field.tag == Tag::Details);
        !in_text || matches!(tag, Tag::Movement | Tag::Details | Tag::Closing { .. } | Tag::Opening)
    }

    fn follow(&mut self, tag: Tag) -> Result<(), Problem> {
        match tag {
            Tag::Start | Tag::Opening if self.in_entries => return Err(Problem::Missing("closing balance")),
            Tag::Movement | Tag::Closing { .. } if !self.in_entries => {
                return Err(Problem::Missing("opening balance"));
            }
            Tag::FloorLimit => return Err(Problem::Provisional("MT942")),
            Tag::Start => self.is_unfinished = true,
            Tag::Opening => (self.in_entries, self.is_unfinished) = (true, true),
            Tag::Closing { is_final } => (self.in_entries, self.is_unfinished) = (false, !is_final),
            _ => {}
        }
        Ok(())
    }

    fn without_envelope<'a>(&mut self, line: &'a [u8]) -> &'a [u8] {
        let start = line.iter().position(|byte| *byte > b' ').unwrap_or(line.len());
        let line = &line[start..];
        if !matches!(line, [b'{' | b'}' | b'-' | b'$', ..]) {
            return line;
        }
        let find = |mark: &[u8]| line.windows(mark.len()).position(|window| window == mark);
        if let Some(body) = find(b"{4:") {
            self.in_envelope = true;
            return &line[body + 3..];
        }
        self.in_envelope &= !matches!(line, [b'}', ..] | [b'-', b'}', ..]);
        self.is_unfinished |= find(b"{1").is_some() || line == b"{";
        line.strip_prefix(b"-").unwrap_or(line)
    }

    fn next_line(&mut self) -> Result<Option<Vec<u8>>, Problem> {
        let mut line = Vec::new();
        let most = MAX_LINE_BYTES + "\r\n".len();
        if self.input.by_ref().take(most as u64).read_until(b'\n', &mut line)? == 0 {
            return Ok(None);
        }
        self.line += 1;
        while line.pop_if(|byte| matches!(byte, b'\r' | b'\n')).is_some() {}
        if line.len() > MAX_LINE_BYTES {
            return Err(Problem::LineTooLong);
        }
        Ok(Some(line))
    }
}

fn tagged(line: &[u8]) -> Option<(Tag, &[u8])> {
    let line = line.strip_prefix(b":")?;
    let end = line.iter().take(4).position(|byte| *byte == b':')?;
    let tag = match &line[..end] {
        b"20" => Tag::Start,
        b"25" | b"25P" => Tag::Account,
        b"60F" | b"60M" => Tag::Opening,
        b"61" => Tag::Movement,
        b"86" => Tag::Details,
        b"62F" => Tag::Closing { is_final: true },
        b"62M" => Tag::Closing { is_final: false },
        b"34F" => Tag::FloorLimit,
        b"NS" | [b'0'..=b'9', b'0'..=b'9', ..] => Tag::Other,
        _ => return None,
    };
    Some((tag, &line[end + 1..]))
}
