//! What a form and its fields hold.

use std::marker::PhantomData;

use leptos::prelude::*;
use tariffa_domain::Invalid;
use tariffa_dto::common::Problem;

use super::{Control, FieldValue};
use crate::format::sentence;

#[derive(Clone, Copy)]
pub struct Form {
    /// Only the fields on screen are checked, and only they can show an error.
    shown: StoredValue<Vec<RawField>>,
    error: RwSignal<Option<String>>,
    /// Lets a click add fields that last as long as the form.
    owner: StoredValue<Option<WeakOwner>>,
}

/// A type-erased field, which is all that a control needs.
#[derive(Clone, Copy)]
pub struct RawField {
    form: Form,
    pub(super) pointer: StoredValue<String>,
    pub(super) text: RwSignal<String>,
    pub(super) error: RwSignal<Option<String>>,
    pub(super) control: Control,
    pub(super) optional: bool,
    check: fn(&str) -> Option<Invalid>,
}

/// An `Option<T>` may be left empty.
pub struct Field<T>(RawField, PhantomData<fn() -> T>);

impl<T> Clone for Field<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Field<T> {}

impl<T> From<Field<T>> for RawField {
    fn from(field: Field<T>) -> Self {
        field.0
    }
}

impl Default for Form {
    fn default() -> Self {
        Self::new()
    }
}

impl Form {
    pub fn new() -> Self {
        Self {
            shown: StoredValue::new(Vec::new()),
            error: RwSignal::new(None),
            owner: StoredValue::new(Owner::current().map(|owner| owner.downgrade())),
        }
    }

    /// `pointer` is where the value goes in the request, such as `/terms/0/months`.
    pub fn field<T: FieldValue>(self, pointer: &str) -> Field<T> {
        Field(self.raw_field(pointer, T::CONTROL, T::OPTIONAL, |text| T::from_text(text).err()), PhantomData)
    }

    fn raw_field(
        self,
        pointer: &str,
        control: Control,
        optional: bool,
        check: fn(&str) -> Option<Invalid>,
    ) -> RawField {
        let create = || RawField {
            form: self,
            pointer: StoredValue::new(pointer.to_owned()),
            text: RwSignal::new(String::new()),
            error: RwSignal::new(None),
            control,
            optional,
            check,
        };
        match self.owner.get_value().and_then(|owner| owner.upgrade()) {
            Some(owner) => owner.with(create),
            None => create(),
        }
    }

    /// Shows an error that belongs to no one field.
    pub fn reject(self, message: &str) {
        self.error.try_set(Some(message.to_owned()));
    }

    pub(super) fn error(self) -> Option<String> {
        self.error.get()
    }

    pub(super) fn validate(self) -> bool {
        self.error.set(None);
        let mut valid = true;
        for field in self.shown.get_value() {
            let error = (field.check)(&field.text.get_untracked());
            valid &= error.is_none();
            field.error.set(error.map(|invalid| invalid.0));
        }
        valid
    }

    pub(super) fn show(self, problem: &Problem) {
        let shown = self.shown.try_get_value().unwrap_or_default();
        let mut unmatched = Vec::new();
        for error in &problem.errors {
            match shown.iter().find(|field| field.matches_pointer(&error.pointer)) {
                Some(field) => field.error.set(Some(error.detail.clone())),
                None => {
                    unmatched.push(sentence(&format!("{}: {}", pointer_label(&error.pointer), error.detail)))
                }
            }
        }
        if problem.errors.is_empty() {
            self.reject(&sentence(&problem.detail));
        } else if !unmatched.is_empty() {
            self.reject(&unmatched.join(" "));
        }
    }
}

/// `/option_ids/0` becomes `option`.
fn pointer_label(pointer: &str) -> String {
    let name = pointer.rsplit('/').find(|part| part.parse::<u32>().is_err()).filter(|name| !name.is_empty());
    name.unwrap_or("request").trim_end_matches("_ids").trim_end_matches("_id").replace('_', " ")
}

impl RawField {
    pub(super) fn register(self) {
        let shown = self.form.shown;
        shown.update_value(|shown| shown.push(self));
        on_cleanup(move || {
            shown.try_update_value(|shown| {
                let position = shown.iter().position(|field| field.text == self.text)?;
                Some(shown.remove(position))
            });
        });
    }

    pub(super) fn set_input(self, text: String) {
        self.text.try_set(text);
        self.error.try_set(None);
    }

    fn matches_pointer(self, pointer: &str) -> bool {
        let rest = self.pointer.with_value(|own| pointer.strip_prefix(own.as_str()));
        rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
    }
}

impl<T: FieldValue> Field<T> {
    /// Starts with this value.
    pub fn initially(self, value: T) -> Self {
        self.set(value);
        self
    }

    /// Starts with this text, for a value that an answer holds as another type.
    pub fn initial_text(self, text: impl Into<String>) -> Self {
        self.set_text(text);
        self
    }

    pub fn set(self, value: T) {
        self.0.set_input(value.to_text());
    }

    pub fn set_text(self, text: impl Into<String>) {
        self.0.set_input(text.into());
    }

    /// `None` while the text cannot be read. Subscribes the caller.
    pub fn value(self) -> Option<T> {
        T::from_text(&self.text()).ok()
    }

    pub fn text(self) -> String {
        self.0.text.try_get().unwrap_or_default()
    }

    /// Shows an error, worded to follow the field's name: "must be later".
    pub fn reject(self, reason: &str) {
        self.0.error.try_set(Some(reason.to_owned()));
    }

    /// For a field in a row that has moved.
    pub fn point_to(self, pointer: String) {
        self.0.pointer.set_value(pointer);
    }
}
