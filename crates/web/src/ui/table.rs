//! Tables, and lists that the server sends a page at a time. On a phone each row becomes a card.

use leptos::prelude::*;
use serde::de::DeserializeOwned;
use tariffa_dto::{common::Page, endpoint::Endpoint};

use super::{Button, Loaded, empty, load};
use crate::client::{Call, Request, Task};

#[derive(Clone, Copy)]
pub enum Column {
    Text(&'static str),
    /// Aligned to the right.
    Number(&'static str),
    /// Buttons, under no visible heading.
    Actions,
}

impl Column {
    fn heading_and_class(self) -> (&'static str, &'static str) {
        match self {
            Self::Text(heading) => (heading, ""),
            Self::Number(heading) => (heading, "number"),
            Self::Actions => ("Actions", "actions"),
        }
    }
}

/// The cells of one row, each any kind of view.
#[macro_export]
macro_rules! cells {
    ($($cell:expr),+ $(,)?) => {
        vec![$(::leptos::prelude::IntoAny::into_any($cell)),+]
    };
}

pub fn table(columns: &[Column], when_empty: &str, rows: Vec<Vec<AnyView>>) -> AnyView {
    if rows.is_empty() {
        return empty(when_empty);
    }
    let columns = || columns.iter().map(|column| column.heading_and_class());
    let heading = |(heading, class)| view! { <th scope="col" class=class><span>{heading}</span></th> };
    let cell = |((heading, class), cell)| view! { <td class=class data-label=heading><div>{cell}</div></td> };
    let row = |cells: Vec<AnyView>| view! { <tr>{columns().zip(cells).map(cell).collect_view()}</tr> };
    view! {
        <div class="table">
            <table>
                <thead><tr>{columns().map(heading).collect_view()}</tr></thead>
                <tbody>{rows.into_iter().map(row).collect_view()}</tbody>
            </table>
        </div>
    }
    .into_any()
}

/// The pages of a list that have been fetched so far.
pub struct Pages<T> {
    loaded: Loaded<Page<T>>,
    first_call: StoredValue<Option<Call>, LocalStorage>,
}

impl<T> Clone for Pages<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Pages<T> {}

/// Fetches the first page now, and again whenever a signal that `request` reads changes.
pub fn load_pages<E, I, Q, T>(request: impl Fn() -> Request<E, I, Q> + 'static) -> Pages<T>
where
    E: Endpoint<Id = I, Query = Q, Body = (), Answer = Page<T>>,
    T: DeserializeOwned + Send + Sync + 'static,
{
    let first_call = StoredValue::new_local(None);
    let loaded = load(move || {
        let call = request().call;
        first_call.set_value(Some(call.clone()));
        call.send_and_parse()
    });
    Pages { loaded, first_call }
}

impl<T: Clone + DeserializeOwned + Send + Sync + 'static> Pages<T> {
    /// Starts again from the first page.
    pub fn reload(self) {
        self.loaded.reload();
    }

    /// Subscribes the caller.
    pub fn items(self) -> Option<Vec<T>> {
        self.loaded.get().map(|page| page.items)
    }

    /// The items, and under them a button for more while there are any.
    pub fn view(self, render: impl Fn(Vec<T>) -> AnyView + Send + Sync + 'static) -> AnyView {
        self.loaded.view(move |page| {
            let more = page.next_cursor.map(|cursor| {
                let run = move || self.fetch_after(cursor.clone());
                view! { <p class="more"><Button label="Load more" run /></p> }
            });
            (render(page.items), more).into_any()
        })
    }

    pub fn table(
        self,
        columns: &'static [Column],
        when_empty: &'static str,
        row: impl Fn(T) -> Vec<AnyView> + Send + Sync + 'static,
    ) -> AnyView {
        self.view(move |items| table(columns, when_empty, items.into_iter().map(&row).collect()))
    }

    fn fetch_after(self, cursor: String) -> Task {
        let Some(mut call) = self.first_call.get_value() else { return Task::new(async { Ok(()) }) };
        call.add_parameter("cursor", &cursor);
        call.send_and_parse().then(move |next: Page<T>| {
            // The filter may have changed meanwhile, and the list with it.
            let shown = untrack(|| self.loaded.get()).filter(|shown| shown.next_cursor == Some(cursor));
            if let Some(mut shown) = shown {
                shown.items.extend(next.items);
                self.loaded.set(Page { items: shown.items, next_cursor: next.next_cursor });
            }
        })
    }
}
