//! RADIUS attributes, typed one to a line.

use tariffa_domain::Invalid;
use tariffa_dto::network::{AttributeValue, RadiusAttributes};

use crate::kit::*;

struct Lines(RadiusAttributes);

impl FieldValue for Lines {
    const CONTROL: Control = Control::TextArea;

    fn from_text(text: &str) -> Result<Self, Invalid> {
        let mut all = RadiusAttributes::default();
        for line in text.lines().filter(|line| !line.trim().is_empty()) {
            let malformed = || Invalid::new("must have lines such as Framed-Pool = customers");
            let (name, value) = line.split_once('=').ok_or_else(malformed)?;
            // FreeRADIUS's own files write `:=` and `+=`, and quotes.
            let name = name.trim().trim_end_matches([':', '+']).trim().to_owned();
            let value = value.trim().trim_end_matches(',').trim_matches('"').to_owned();
            let merged = match all.0.get(&name) {
                Some(earlier) => AttributeValue::Several([earlier.texts(), vec![value]].concat()),
                None => AttributeValue::Text(value),
            };
            all.0.insert(name, merged);
        }
        Ok(Self(all))
    }

    fn to_text(&self) -> String {
        let lines = self
            .0
            .0
            .iter()
            .flat_map(|(name, value)| value.texts().into_iter().map(move |it| format!("{name} = {it}")));
        lines.collect::<Vec<_>>().join("\n")
    }
}

#[derive(Clone, Copy)]
pub struct AttributesField(Field<Option<Lines>>);

impl AttributesField {
    pub fn new(form: Form, pointer: &'static str, stored: Option<RadiusAttributes>) -> Self {
        Self(form.field(pointer).initially(stored.map(Lines)))
    }

    pub fn value(self) -> Option<Option<RadiusAttributes>> {
        Some(self.0.value()?.map(|lines| lines.0))
    }

    pub fn view(self, label: &'static str, hint: &'static str) -> AnyView {
        view! { <Input field=self.0 label hint placeholder="Framed-Pool = customers" /> }.into_any()
    }
}
