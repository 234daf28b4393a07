//! The shared layout components as plain functions, which borrow where a component's children move.

use serde::de::DeserializeOwned;
use tariffa_web::prelude::*;

pub fn header(title: &str, subtitle: &str, actions: impl IntoAny) -> AnyView {
    let (title, subtitle, actions) = (title.to_owned(), subtitle.to_owned(), actions.into_any());
    view! { <PageHeader title subtitle>{actions}</PageHeader> }.into_any()
}

/// The heading of one record. `back` is the address and name of its list.
pub fn record_header(
    back: (&'static str, &'static str),
    title: &str,
    badges: impl IntoAny,
    actions: impl IntoAny,
) -> AnyView {
    let (title, badge, actions) = (title.to_owned(), badges.into_any(), actions.into_any());
    view! { <PageHeader title back badge>{actions}</PageHeader> }.into_any()
}

/// A card without a heading.
pub fn panel(content: impl IntoAny) -> AnyView {
    container("card", content)
}

pub fn card(title: &str, content: impl IntoAny) -> AnyView {
    card_with(title, (), content)
}

pub fn card_with(title: &str, actions: impl IntoAny, content: impl IntoAny) -> AnyView {
    fn erased(title: String, actions: AnyView, content: AnyView) -> AnyView {
        view! { <Card title actions>{content}</Card> }.into_any()
    }
    erased(title.to_owned(), actions.into_any(), content.into_any())
}

/// The content in a `<div>` of a layout class, such as `grid`, `row` or `stats`.
pub fn container(class: &'static str, content: impl IntoAny) -> AnyView {
    fn erased(class: &'static str, content: AnyView) -> AnyView {
        view! { <div class=class>{content}</div> }.into_any()
    }
    erased(class, content.into_any())
}

pub fn muted(text: impl Into<String>) -> AnyView {
    view! { <p class="muted">{text.into()}</p> }.into_any()
}

pub fn code(text: impl Into<String>) -> AnyView {
    view! { <code>{text.into()}</code> }.into_any()
}

pub fn badge_if(condition: bool, tone: Tone, text: &str) -> Option<AnyView> {
    condition.then(|| badge(tone, text))
}

/// `Admin, Finance`
pub fn labels<T: Copy>(values: &[T], label: fn(T) -> &'static str) -> String {
    values.iter().map(|&value| label(value)).collect::<Vec<_>>().join(", ")
}

/// A table of customers' records. Where all are one customer's, it leaves the `Customer` column out.
pub fn records_table<T: Clone + DeserializeOwned + Send + Sync + 'static>(
    pages: Pages<T>,
    one_customer: bool,
    columns: &'static [Column],
    when_empty: &'static str,
    row: fn(T) -> Vec<AnyView>,
) -> AnyView {
    let hidden = columns.iter().position(|column| one_customer && matches!(column, Column::Text("Customer")));
    pages.view(move |items| {
        let rows = items.into_iter().map(|item| without(row(item), hidden)).collect();
        table(&without(columns.to_vec(), hidden), when_empty, rows)
    })
}

fn without<T>(mut all: Vec<T>, position: Option<usize>) -> Vec<T> {
    if let Some(position) = position {
        all.remove(position);
    }
    all
}
