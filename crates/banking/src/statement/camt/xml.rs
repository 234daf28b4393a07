//! XML as a series of opened and closed elements, within the limits.

use std::io::{self, BufRead, Read};

use quick_xml::{
    errors::IllFormedError,
    escape::resolve_xml_entity,
    events::{BytesRef, BytesStart, Event},
};

use crate::statement::{
    Problem,
    error::excerpt,
    limits::{MAX_DEPTH, MAX_TEXT_BYTES},
};

pub enum Step {
    Opened,
    Closed,
    End,
}

pub struct Elements<R> {
    reader: quick_xml::Reader<Metered<R>>,
    buffer: Vec<u8>,
    parent_lengths: Vec<usize>,
    has_closed: bool,
    /// Of the element just opened or closed, without prefixes: `/Document/BkToCstmrStmt`.
    pub path: String,
    /// Of the element just closed, if it has no children.
    pub text: String,
    /// Its `Ccy` attribute.
    pub currency: String,
}

impl<R: BufRead> Elements<R> {
    pub fn new(input: R) -> Self {
        let mut reader = quick_xml::Reader::from_reader(Metered { input, line: 1, taken: 0 });
        reader.config_mut().expand_empty_elements = true;
        Self {
            reader,
            buffer: Vec::new(),
            parent_lengths: Vec::new(),
            has_closed: false,
            path: String::new(),
            text: String::new(),
            currency: String::new(),
        }
    }

    pub fn line(&self) -> u64 {
        self.reader.get_ref().line
    }

    pub fn step(&mut self) -> Result<Step, Problem> {
        if std::mem::take(&mut self.has_closed) {
            self.path.truncate(self.parent_lengths.pop().unwrap_or(0));
            self.text.clear();
        }
        loop {
            self.buffer.clear();
            self.reader.get_mut().taken = 0;
            let event = match self.reader.read_event_into(&mut self.buffer) {
                Ok(event) => event,
                Err(error) => return Err(explain(error, self.reader.get_mut())),
            };
            match event {
                Event::DocType(_) => return Err(Problem::Doctype),
                _ if event.len() > MAX_TEXT_BYTES => return Err(Problem::TextTooLong),
                Event::Start(_) if self.parent_lengths.len() == MAX_DEPTH => return Err(Problem::TooDeep),
                Event::Start(tag) => {
                    self.parent_lengths.push(self.path.len());
                    self.path.push('/');
                    self.path.push_str(tag.local_name().into_inner());
                    self.text.clear();
                    self.currency = currency_of(&tag)?;
                    return Ok(Step::Opened);
                }
                Event::End(_) => {
                    self.has_closed = true;
                    return Ok(Step::Closed);
                }
                Event::Text(text) => self.text.push_str(&text),
                Event::CData(text) => self.text.push_str(&text),
                Event::GeneralRef(reference) => push_reference(&mut self.text, &reference)?,
                Event::Eof if self.parent_lengths.is_empty() => return Ok(Step::End),
                Event::Eof => return Err(Problem::Truncated),
                Event::Empty(_) | Event::Comment(_) | Event::Decl(_) | Event::PI(_) => {}
            }
            if self.text.len() > MAX_TEXT_BYTES {
                return Err(Problem::TextTooLong);
            }
        }
    }
}

fn malformed(error: impl ToString) -> Problem {
    Problem::Xml(excerpt(&error.to_string(), 160))
}

fn currency_of(tag: &BytesStart) -> Result<String, Problem> {
    let attribute = tag.try_get_attribute("Ccy").map_err(malformed)?;
    Ok(attribute.map(|attribute| attribute.value.trim().to_owned()).unwrap_or_default())
}

fn push_reference(text: &mut String, reference: &BytesRef) -> Result<(), Problem> {
    match (reference.resolve_char_ref().map_err(malformed)?, resolve_xml_entity(reference)) {
        (Some(character), _) => text.push(character),
        (None, Some(predefined)) => text.push_str(predefined),
        (None, None) => return Err(Problem::Entity(excerpt(reference, 40))),
    }
    Ok(())
}

fn explain<R: BufRead>(error: quick_xml::Error, source: &mut Metered<R>) -> Problem {
    use quick_xml::Error::{IllFormed, Io, Syntax};
    match error {
        Io(_) if source.is_spent() => Problem::TextTooLong,
        Io(error) => io::Error::new(error.kind(), error).into(),
        Syntax(_) | IllFormed(IllFormedError::UnclosedReference)
            if source.input.fill_buf().is_ok_and(<[u8]>::is_empty) =>
        {
            Problem::Truncated
        }
        _ => malformed(error),
    }
}

/// Counts lines, and stops the parser before it has gathered an endless tag or text in memory.
struct Metered<R> {
    input: R,
    line: u64,
    taken: usize,
}

impl<R> Metered<R> {
    /// The exact limit is checked on what the parser returns, which lacks the markup around it.
    fn is_spent(&self) -> bool {
        self.taken > 2 * MAX_TEXT_BYTES
    }
}

impl<R: BufRead> BufRead for Metered<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.is_spent() {
            return Err(io::ErrorKind::InvalidData.into());
        }
        self.input.fill_buf()
    }

    fn consume(&mut self, count: usize) {
        // The bytes are still in the buffer, so this reads nothing.
        if count > 0
            && let Ok(bytes) = self.input.fill_buf()
        {
            self.line += bytes[..count].iter().filter(|byte| **byte == b'\n').count() as u64;
        }
        self.taken += count;
        self.input.consume(count);
    }
}

impl<R: BufRead> Read for Metered<R> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(into)?;
        self.consume(count);
        Ok(count)
    }
}
