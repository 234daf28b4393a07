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
struct Wiring {
    field: RawField,
    number: u32,
}

impl Wiring {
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

    fn enter(self) -> impl Fn(web_sys::Event) {
        move |event| self.field.enter(event_target_value(&event))
    }

    fn notes(self, label: String, hint: Option<String>) -> AnyView {
        let error = move || {
            let reason = self.field.error.try_get()??;
            let follows_label = ["is ", "must ", "may ", "has ", "does ", "can ", "cannot "];
            let whole = follows_label
                .iter()
                .any(|verb| reason.starts_with(verb))
                .then(|| format!("{label} {reason}"));
            Some(view! { <p class="error" role="alert">{sentence(&whole.unwrap_or(reason))}</p> })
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
    let wiring = Wiring::new(field);
    let (kind, keyboard) = match field.control {
        Control::Email => ("email", None),
        Control::Password => ("password", None),
        Control::Date => ("date", None),
        Control::Whole => ("text", Some("numeric")),
        Control::Decimal | Control::Money => ("text", Some("decimal")),
        Control::Line => ("text", None),
        Control::Lines => return wiring.labelled(label, hint, text_area(wiring, placeholder)),
    };
    let element = NodeRef::<leptos::html::Input>::new();
    // Writing back what was just typed would reset a half-entered date.
    Effect::new(move || {
        let text = wiring.text()();
        if let Some(element) = element.get().filter(|element| element.value() != text) {
            element.set_value(&text);
        }
    });
    let control = view! {
        <div class="control">
            <input
                node_ref=element
                id=wiring.id()
                type=kind
                inputmode=keyboard
                autocomplete=autocomplete
                placeholder=placeholder
                min=range.map(|(first, _)| first.to_string())
                max=range.map(|(_, last)| last.to_string())
                aria-required=(!field.optional).then_some("true")
                aria-invalid=wiring.invalid()
                aria-describedby=wiring.notes_id()
                on:input=wiring.enter()
            />
            {(field.control == Control::Money).then(|| view! { <span class="unit">{shop().currency.code()}</span> })}
        </div>
    };
    wiring.labelled(label, hint, control.into_any())
}

fn text_area(wiring: Wiring, placeholder: Option<&'static str>) -> AnyView {
    view! {
        <textarea
            id=wiring.id()
            rows="4"
            placeholder=placeholder
            aria-invalid=wiring.invalid()
            aria-describedby=wiring.notes_id()
            prop:value=wiring.text()
            on:input=wiring.enter()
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
    let wiring = Wiring::new(field);
    let current = untrack(wiring.text());
    let prompt = (!choices.iter().any(|choice| choice.value == current)).then(|| Choice::new("", "Choose…"));
    let option = |Choice { value, label, .. }| {
        view! { <option value=value.clone() prop:selected=move || wiring.text()() == value>{label}</option> }
    };
    let control = view! {
        <select
            id=wiring.id()
            aria-invalid=wiring.invalid()
            aria-describedby=wiring.notes_id()
            on:change=wiring.enter()
        >
            {prompt.into_iter().chain(choices).map(option).collect_view()}
        </select>
    };
    wiring.labelled(label, hint, control.into_any())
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
    let wiring = Wiring::new(field);
    let entry = |Choice { value, label, detail }| {
        let own = value.clone();
        let checked = move || wiring.text()().split(' ').any(|chosen| chosen == own);
        let change = move |event| {
            let before = if multiple { untrack(wiring.text()) } else { String::new() };
            let others = before.split_whitespace().filter(|chosen| *chosen != value);
            let chosen: Vec<_> =
                others.chain(event_target_checked(&event).then_some(value.as_str())).collect();
            field.enter(chosen.join(" "));
        };
        view! {
            <label class="choice">
                <input
                    type=if multiple { "checkbox" } else { "radio" }
                    name=wiring.id()
                    prop:checked=checked
                    on:change=change
                />
                <span class="two-lines">{label}{detail.map(|detail| view! { <small>{detail}</small> })}</span>
            </label>
        }
    };
    view! {
        <fieldset class="field" tabindex="-1" aria-invalid=wiring.invalid() aria-describedby=wiring.notes_id()>
            <legend>{label.clone()}</legend>
            <div class="choices">{choices.into_iter().map(entry).collect_view()}</div>
            {wiring.notes(label, hint)}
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
    let wiring = Wiring::new(field);
    view! {
        <div class="field">
            <label class="checkbox">
                <input
                    type="checkbox"
                    aria-describedby=wiring.notes_id()
                    prop:checked=move || wiring.text()() == "true"
                    on:change=move |event| field.enter(event_target_checked(&event).to_string())
                />
                {label}
            </label>
            {wiring.notes("This".to_owned(), hint)}
        </div>
    }
}
