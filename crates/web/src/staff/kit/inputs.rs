//! Form parts beyond single fields: lists of rows, ranges of dates, and files.

use leptos::html;
use tariffa_web::prelude::*;

/// The pointer of a field that is not sent, or whose place is known only on submission.
pub const NO_POINTER: &str = "unplaced";

/// The checked boxes of a group; with none, shows `error` beside it.
pub fn require_checked<T>(field: Field<Vec<T>>, error: &str) -> Option<Vec<T>>
where
    Vec<T>: FieldValue,
{
    let chosen = field.value().filter(|chosen| !chosen.is_empty());
    if chosen.is_none() {
        field.reject(error);
    }
    chosen
}

/// The fields of one entry of a list in a request.
pub trait Row: Copy + Send + Sync + 'static {
    type Value;
    /// What one row is called, in lower case.
    const NOUN: &'static str;

    fn blank(form: Form) -> Self;
    fn view(self) -> AnyView;
    /// Reads the fields through [`value_at`]; `pointer` is the row's place in the request.
    fn value(self, pointer: &str) -> Option<Self::Value>;
}

/// Reads a row's field, and tells it which of the server's errors are its own.
pub fn value_at<T: FieldValue>(field: Field<T>, row: &str, name: &str) -> Option<T> {
    field.point_to(format!("{row}/{name}"));
    field.value()
}

/// The list at `pointer`, if every row can be read.
pub fn row_values<R: Row>(rows: impl Iterator<Item = R>, pointer: &str) -> Option<Vec<R::Value>> {
    rows.enumerate().map(|(index, row)| row.value(&format!("{pointer}/{index}"))).collect()
}

/// Rows that can be added and removed.
#[derive(Clone, Copy)]
pub struct Rows<R: Row> {
    form: Form,
    rows: RwSignal<Vec<(usize, R)>>,
}

impl<R: Row> Rows<R> {
    pub fn new(form: Form, rows: impl IntoIterator<Item = R>) -> Self {
        Self { form, rows: RwSignal::new(rows.into_iter().enumerate().collect()) }
    }

    /// Subscribes the caller.
    pub fn values(self, pointer: &str) -> Option<Vec<R::Value>> {
        row_values(self.rows.get().into_iter().map(|(_, row)| row), pointer)
    }

    /// The last `min_rows` rows cannot be removed.
    pub fn view(self, legend: &'static str, min_rows: usize) -> AnyView {
        let Self { form, rows } = self;
        let add = move |_| {
            let key = rows.with(|rows| rows.last().map_or(0, |(key, _)| key + 1));
            let row = R::blank(form);
            rows.write().push((key, row));
        };
        let entry = move |(key, row): (usize, R)| {
            let position =
                move || rows.with(|rows| rows.iter().take_while(|(other, _)| *other != key).count());
            let name = move || format!("{} {}", R::NOUN, position() + 1);
            view! {
                <div class="entry" role="group" aria-label=move || format::capitalised(&name())>
                    {row.view()}
                    <button
                        type="button"
                        class="button quiet remove"
                        aria-label=move || format!("Remove {}", name())
                        disabled=move || rows.with(|rows| rows.len() <= min_rows)
                        on:click=move |_| rows.write().retain(|(other, _)| *other != key)
                    >
                        "Remove"
                    </button>
                </div>
            }
        };
        view! {
            <fieldset class="group entries">
                <legend>{legend}</legend>
                <For each=move || rows.get() key=|(key, _)| *key children=entry />
                <button type="button" class="button small" on:click=add>{format!("Add {}", R::NOUN)}</button>
            </fieldset>
        }
        .into_any()
    }
}

/// A first and a last day, either of which may be left open.
#[derive(Clone, Copy)]
pub struct DateRangeFields {
    pub from: Field<Option<Date>>,
    pub to: Field<Option<Date>>,
}

impl DateRangeFields {
    pub fn new(form: Form) -> Self {
        Self { from: form.field("/from"), to: form.field("/to") }
    }

    pub fn value(self) -> Option<(Option<Date>, Option<Date>)> {
        let (from, to) = (self.from.value()?, self.to.value()?);
        if from.zip(to).is_some_and(|(from, to)| to < from) {
            self.to.reject("The last day must not come before the first");
            return None;
        }
        Some((from, to))
    }

    pub fn view(self) -> AnyView {
        view! { <Input field=self.from label="From" /><Input field=self.to label="To" /> }.into_any()
    }
}

#[derive(Clone, Copy)]
pub struct FileField {
    element: NodeRef<html::Input>,
    missing: RwSignal<bool>,
}

impl Default for FileField {
    fn default() -> Self {
        Self { element: NodeRef::new(), missing: RwSignal::new(false) }
    }
}

impl FileField {
    /// Shows an error if no file is chosen.
    pub fn value(self) -> Option<web_sys::File> {
        let file = self.element.get_untracked().and_then(|input| input.files()?.get(0));
        self.missing.set(file.is_none());
        file
    }

    pub fn view(self, label: &'static str, accept: &'static str, hint: &'static str) -> AnyView {
        let Self { element, missing } = self;
        view! {
            <div class="field">
                <div class="label"><label for="file">{label}</label></div>
                <input
                    id="file"
                    type="file"
                    accept=accept
                    node_ref=element
                    aria-describedby="file-notes"
                    aria-invalid=move || missing.get().then_some("true")
                    on:change=move |_| missing.set(false)
                />
                <div class="notes" id="file-notes">
                    {move || missing.get().then(|| view! {
                        <p class="error" role="alert">"Choose a file."</p>
                    })}
                    <p class="hint">{hint}</p>
                </div>
            </div>
        }
        .into_any()
    }
}
