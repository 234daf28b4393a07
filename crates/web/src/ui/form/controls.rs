//! The controls of a form, each with its label, hint and error.

use std::sync::atomic::{AtomicU32, Ordering};

use leptos::prelude::*;

use super::{Control, RawField};
use crate::{client::shop, format::sentence};

/// One entry of a [`Select`] or [`Choices`].
#[derive(Clone)]
pub struct Choice {
    value: String,
    label: String,
    detail: Option<String>,
}

impl Choice {
    pub fn new(value: impl ToString, label: impl Into<String>) -> Self {
        Self { value: value.to_string(), label: label.into(), detail: None }
    }

    /// A quieter line under the label.
    pub fn detail(self, detail: impl Into<String>) -> Self {
        Self { detail: Some(detail.into()), ..self }
    }

    /// `Choice::all(Billing::ALL, Billing::label)`
    pub fn all<T: Copy + ToString>(values: &[T], label: fn(T) -> &'static str) -> Vec<Self> {
        values.iter().map(|&value| Self::new(value, label(value))).collect()
    }
}

/// What ties a control to its label and to the text under it.
#[derive(Clone, Copy)]
struct FieldBinding {
    field: RawField,
    number: u32,
}

impl FieldBinding {
    fn new(field: RawField) -> Self {
        static NEXT: AtomicU32 = AtomicU32::new(0);
        field.register();
        Self { field, number: NEXT.fetch_add(1, Ordering::Relaxed) }
    }

    fn id(self) -> String {
        format!("field-{}", self.number)
    }

    fn notes_id(self) -> String {
        format!("notes-{}", self.number)
    }

    fn text(self) -> impl Fn() -> String + Copy {
        move || self.field.text.try_get().unwrap_or_default()
    }

    fn invalid(self) -> impl Fn() -> Option<&'static str> {
        move || self.field.error.try_get().flatten().map(|_| "true")
    }

    fn on_input(self) -> impl Fn(web_sys::Event) {
        move |event| self.field.set_input(event_target_value(&event))
    }

    fn notes(self, label: String, hint: Option<String>) -> AnyView {
        let error = move || {
            let reason = self.field.error.try_get()??;
            let follows_label = ["is ", "must ", "may ", "has ", "does ", "can ", "cannot "];
            let with_label = follows_label
                .iter()
                .any(|verb| reason.starts_with(verb))
                .then(|| format!("{label} {reason}"));
            Some(view! { <p class="error" role="alert">{sentence(&with_label.unwrap_or(reason))}</p> })
        };
        let hint = hint.map(|hint| view! { <p class="hint">{hint}</p> });
        view! { <div class="notes" id=self.notes_id()>{error}{hint}</div> }.into_any()
    }

    fn labelled(self, label: String, hint: Option<String>, control: AnyView) -> AnyView {
        view! {
            <div class="field">
                <div class="label">
                    <label for=self.id()>{label.clone()}</label>
                    {self.field.optional.then(|| view! { <small>"Optional"</small> })}
                </div>
                {control}
                {self.notes(label, hint)}
            </div>
        }
        .into_any()
    }
}

/// A box for text, a number, money, a date or a password, as the field's type decides.
#[component]
pub fn Input(
    #[prop(into)] field: RawField,
    #[prop(into)] label: String,
    #[prop(optional, into)] hint: Option<String>,
    #[prop(optional)] autocomplete: Option<&'static str>,
    #[prop(optional)] placeholder: Option<&'static str>,
    /// The first and last date on offer.
    #[prop(optional)]
    range: Option<(time::Date, time::Date)>,
) -> impl IntoView {
    let binding = FieldBinding::new(field);
    let (kind, input_mode) = match field.control {
        Control::Email => ("email", None),
        Control::Password => ("password", None),
        Control::Date => ("date", None),
        Control::Integer => ("text", Some("numeric")),
        Control::Decimal | Control::Money => ("text", Some("decimal")),
        Control::Text => ("text", None),
        Control::TextArea => return binding.labelled(label, hint, text_area(binding, placeholder)),
    };
    let element = NodeRef::<leptos::html::Input>::new();
    // Writing back what was just typed would reset a half-entered date.
    Effect::new(move || {
        let text = binding.text()();
        if let Some(element) = element.get().filter(|element| element.value() != text) {
            element.set_value(&text);
        }
    });
    let control = view! {
        <div class="control">
            <input
                node_ref=element
                id=binding.id()
                type=kind
                inputmode=input_mode
                autocomplete=autocomplete
                placeholder=placeholder
                min=range.map(|(first, _)| first.to_string())
                max=range.map(|(_, last)| last.to_string())
                aria-required=(!field.optional).then_some("true")
                aria-invalid=binding.invalid()
                aria-describedby=binding.notes_id()
                on:input=binding.on_input()
            />
            {(field.control == Control::Money).then(|| view! {
                <span class="unit">{shop().currency.code()}</span>
            })}
        </div>
    };
    binding.labelled(label, hint, control.into_any())
}

fn text_area(binding: FieldBinding, placeholder: Option<&'static str>) -> AnyView {
    view! {
        <textarea
            id=binding.id()
            rows="4"
            placeholder=placeholder
            aria-invalid=binding.invalid()
            aria-describedby=binding.notes_id()
            prop:value=binding.text()
            on:input=binding.on_input()
        />
    }
    .into_any()
}

/// A drop-down list. For "none", give it a choice whose value is `""`.
#[component]
pub fn Select(
    #[prop(into)] field: RawField,
    #[prop(into)] label: String,
    choices: Vec<Choice>,
    #[prop(optional, into)] hint: Option<String>,
) -> impl IntoView {
    let binding = FieldBinding::new(field);
    let current = untrack(binding.text());
    let prompt = (!choices.iter().any(|choice| choice.value == current)).then(|| Choice::new("", "Choose…"));
    let option = |Choice { value, label, .. }| {
        view! { <option value=value.clone() prop:selected=move || binding.text()() == value>{label}</option> }
    };
    let control = view! {
        <select
            id=binding.id()
            aria-invalid=binding.invalid()
            aria-describedby=binding.notes_id()
            on:change=binding.on_input()
        >
            {prompt.into_iter().chain(choices).map(option).collect_view()}
        </select>
    };
    binding.labelled(label, hint, control.into_any())
}

/// Radio buttons, or with `multiple` the checkboxes of a `Field<Vec<_>>`.
#[component]
pub fn Choices(
    #[prop(into)] field: RawField,
    #[prop(into)] label: String,
    choices: Vec<Choice>,
    #[prop(optional)] multiple: bool,
    #[prop(optional, into)] hint: Option<String>,
) -> impl IntoView {
    let binding = FieldBinding::new(field);
    let entry = |Choice { value, label, detail }| {
        let own = value.clone();
        let checked = move || binding.text()().split(' ').any(|chosen| chosen == own);
        let change = move |event| {
            let before = if multiple { untrack(binding.text()) } else { String::new() };
            let others = before.split_whitespace().filter(|chosen| *chosen != value);
            let chosen: Vec<_> =
                others.chain(event_target_checked(&event).then_some(value.as_str())).collect();
            field.set_input(chosen.join(" "));
        };
        view! {
            <label class="choice">
                <input
                    type=if multiple { "checkbox" } else { "radio" }
                    name=binding.id()
                    prop:checked=checked
                    on:change=change
                />
                <span class="two-lines">{label}{detail.map(|detail| view! { <small>{detail}</small> })}</span>
            </label>
        }
    };
    view! {
        <fieldset
            class="field"
            tabindex="-1"
            aria-invalid=binding.invalid()
            aria-describedby=binding.notes_id()
        >
            <legend>{label.clone()}</legend>
            <div class="choices">{choices.into_iter().map(entry).collect_view()}</div>
            {binding.notes(label, hint)}
        </fieldset>
    }
}

/// For a `Field<bool>`.
#[component]
pub fn Checkbox(
    #[prop(into)] field: RawField,
    #[prop(into)] label: String,
    #[prop(optional, into)] hint: Option<String>,
) -> impl IntoView {
    let binding = FieldBinding::new(field);
    view! {
        <div class="field">
            <label class="checkbox">
                <input
                    type="checkbox"
                    aria-describedby=binding.notes_id()
                    prop:checked=move || binding.text()() == "true"
                    on:change=move |event| field.set_input(event_target_checked(&event).to_string())
                />
                {label}
            </label>
            {binding.notes("This".to_owned(), hint)}
        </div>
    }
}
