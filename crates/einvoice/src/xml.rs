//! A tree of elements that leaves out the empty ones, which the rules forbid.

use std::io;

use quick_xml::{
    Writer,
    events::{BytesDecl, BytesText, Event},
};

use crate::terms::Identifier;

pub struct Element {
    name: &'static str,
    attributes: Vec<(&'static str, String)>,
    text: String,
    children: Vec<Element>,
    is_required: bool,
}

pub fn text(name: &'static str, text: impl ToString) -> Element {
    Element { name, attributes: Vec::new(), text: text.to_string(), children: Vec::new(), is_required: false }
}

pub fn optional(name: &'static str, value: Option<impl ToString>) -> Element {
    value.map_or_else(nothing, |value| text(name, value))
}

pub fn identifier(name: &'static str, id: Option<Identifier>) -> Element {
    id.map_or_else(nothing, |id| match id.scheme {
        Some(scheme) => text(name, id.value).attribute("schemeID", scheme),
        None => text(name, id.value),
    })
}

pub fn group(name: &'static str, children: impl IntoIterator<Item = Element>) -> Element {
    text(name, "").with(children)
}

pub fn nothing() -> Element {
    text("", "")
}

impl Element {
    pub fn attribute(mut self, name: &'static str, value: impl ToString) -> Self {
        self.attributes.push((name, value.to_string()));
        self
    }

    pub fn with(mut self, children: impl IntoIterator<Item = Self>) -> Self {
        let is_written = |it: &Self| it.is_required || !it.text.is_empty() || !it.children.is_empty();
        self.children.extend(children.into_iter().filter(is_written));
        self
    }

    /// Written even when empty, for a schema that insists.
    pub fn required(self) -> Self {
        Self { is_required: true, ..self }
    }

    pub fn into_xml(self) -> String {
        let mut writer = Writer::new_with_indent(Vec::new(), b' ', 2);
        writer
            .write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))
            .and_then(|()| self.write(&mut writer))
            .expect("writing to memory cannot fail");
        String::from_utf8(writer.into_inner()).expect("only text was written") + "\n"
    }

    fn write(&self, writer: &mut Writer<Vec<u8>>) -> io::Result<()> {
        let attributes = self.attributes.iter().map(|(name, value)| (*name, value.as_str()));
        let element = writer.create_element(self.name).with_attributes(attributes);
        if self.children.is_empty() {
            element.write_text_content(BytesText::new(&self.text))?;
        } else {
            element.write_inner_content(|writer| self.children.iter().try_for_each(|it| it.write(writer)))?;
        }
        Ok(())
    }
}
