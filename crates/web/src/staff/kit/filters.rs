//! Filters, each of which lives in the query string.

use std::{fmt::Display, iter::once};

use tariffa_web::prelude::*;

use super::DateRangeFields;

pub fn date_param(name: &'static str) -> Memo<Option<Date>> {
    let text = query_param::<String>(name);
    Memo::new(move |_| Date::from_text(&text.get()?).ok())
}

/// `All`, then a tab for each status.
pub fn status_tabs<T: Copy + Display>(statuses: &[T], label: fn(T) -> &'static str) -> AnyView {
    let values: Vec<_> = statuses.iter().map(|&status| (status.to_string(), label(status))).collect();
    let choices: Vec<_> =
        once(("", "All")).chain(values.iter().map(|(value, label)| (&**value, *label))).collect();
    tabs("status", &choices)
}

/// The view of the tab that is chosen in the parameter `tab`. The first, whose value is `""`, is the default.
pub fn tabbed<T: Copy + Send + Sync + 'static>(subject: T, all: Vec<Tab<T>>) -> AnyView {
    let chosen = query_param::<String>("tab");
    let bar = tabs("tab", &all.iter().map(|tab| (tab.value, tab.label)).collect::<Vec<_>>());
    let content = move || {
        let chosen = chosen.get().unwrap_or_default();
        let render = all.iter().find(|tab| tab.value == chosen).or(all.first())?.render;
        Some(untrack(|| render(subject)))
    };
    (bar, content).into_any()
}

pub struct Tab<T> {
    value: &'static str,
    label: &'static str,
    render: fn(T) -> AnyView,
}

impl<T> Tab<T> {
    pub fn new(value: &'static str, label: &'static str, render: fn(T) -> AnyView) -> Self {
        Self { value, label, render }
    }
}

/// A drop-down list of values and their labels, after the label for no filter.
pub fn select_filter(
    name: &'static str,
    label: &'static str,
    unfiltered: &str,
    choices: Vec<(String, String)>,
) -> AnyView {
    let chosen = query_param::<String>(name);
    let option = |(value, text): (String, String)| {
        let own = value.clone();
        view! {
            <option value=value prop:selected=move || chosen.get().unwrap_or_default() == own>{text}</option>
        }
    };
    let options = once((String::new(), unfiltered.to_owned())).chain(choices).map(option).collect_view();
    let change = move |event| set_query_param(name, &event_target_value(&event));
    filter(name, label, view! { <select id=name on:change=change>{options}</select> }.into_any())
}

pub fn enum_choices<T: Copy + Display>(values: &[T], label: fn(T) -> &'static str) -> Vec<(String, String)> {
    values.iter().map(|&value| (value.to_string(), label(value).to_owned())).collect()
}

/// The parameters `from` and `to`. They are applied together, so that a half-typed date asks for nothing.
pub fn date_range_filter(defaults: impl Fn() -> (Option<Date>, Option<Date>) + 'static) -> AnyView {
    let form = Form::new();
    let range = DateRangeFields::new(form);
    let (from, to) = (date_param("from"), date_param("to"));
    Effect::new(move || {
        let (default_from, default_to) = defaults();
        range.from.set(from.get().or(default_from));
        range.to.set(to.get().or(default_to));
    });
    let submit = move || {
        let (from, to) = range.value()?;
        navigate(&url_with_all(&[("from", &from.to_text()), ("to", &to.to_text())]));
        None
    };
    view! { <FormView form label="Apply" submit class="inline dates">{range.view()}</FormView> }.into_any()
}

pub fn filters(content: impl IntoAny) -> AnyView {
    view! { <div class="filters">{content.into_any()}</div> }.into_any()
}

fn filter(name: &'static str, label: &'static str, control: AnyView) -> AnyView {
    view! { <div class="filter"><label for=name>{label}</label>{control}</div> }.into_any()
}
