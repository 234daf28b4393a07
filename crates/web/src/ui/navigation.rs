//! The URL as state: links, tabs, ids in the path and filters in the query.

use std::{cell::OnceCell, rc::Rc, str::FromStr};

use leptos::prelude::*;
use leptos_router::{
    NavigateOptions,
    hooks::{use_location, use_navigate, use_params_map},
    location::Location,
};

use super::PageHeader;

type Navigate = Rc<dyn Fn(&str, NavigateOptions)>;

thread_local! {
    /// Kept outside the context, which code that runs after an `await` cannot reach.
    static ROUTER: OnceCell<(Location, Navigate)> = const { OnceCell::new() };
}

pub(super) fn connect() {
    ROUTER.with(|router| _ = router.set((use_location(), Rc::new(use_navigate()))));
}

fn router() -> (Location, Navigate) {
    ROUTER.with(|router| router.get().cloned()).expect("pages are mounted inside the router")
}

pub fn navigate(url: &str) {
    router().1(url, NavigateOptions::default());
}

/// Goes to `url`, and leaves the current page out of the history.
pub fn redirect(url: &str) {
    router().1(url, NavigateOptions { replace: true, ..NavigateOptions::default() });
}

/// The current path; subscribes the caller.
pub fn path() -> String {
    router().0.pathname.get()
}

/// A parameter of the query string; `None` while it is absent or cannot be read.
pub fn query_param<T: FromStr + PartialEq + Send + Sync + 'static>(name: &'static str) -> Memo<Option<T>> {
    let query = router().0.query;
    Memo::new(move |_| query.read().get_str(name)?.parse().ok())
}

/// The current URL with one parameter changed; an empty value removes it.
pub fn url_with(name: &'static str, value: &str) -> String {
    url_with_all(&[(name, value)])
}

pub fn url_with_all(changes: &[(&'static str, &str)]) -> String {
    let mut query = router().0.query.get();
    for (name, _) in changes {
        query.remove(name);
    }
    let mut search = query.to_query_string();
    for (name, value) in changes.iter().filter(|(_, value)| !value.is_empty()) {
        let separator = if search.is_empty() { '?' } else { '&' };
        search += &format!("{separator}{name}={}", crate::browser::url_encoded(value));
    }
    path() + &search
}

pub fn set_query_param(name: &'static str, value: &str) {
    let url = untrack(|| url_with(name, value));
    router().1(&url, NavigateOptions { scroll: false, ..NavigateOptions::default() });
}

/// The view of a route with an `:id` segment: `view=|| with_id(order_page)`.
pub fn with_id<T: FromStr + 'static>(page: fn(T) -> AnyView) -> AnyView {
    let params = use_params_map();
    let id = Memo::new(move |_| params.read().get("id"));
    (move || id.get().and_then(|id| id.parse().ok()).map_or_else(not_found, |id| untrack(|| page(id))))
        .into_any()
}

pub fn not_found() -> AnyView {
    let home = if untrack(path).starts_with("/staff") { "/staff" } else { "/" };
    view! {
        <PageHeader title="Page not found" subtitle="The link may be mistyped, or the page may have moved." />
        <p><a class="button" href=home>"Go to the home page"</a></p>
    }
    .into_any()
}

pub fn link(href: impl Into<String>, text: impl Into<String>) -> AnyView {
    view! { <a href=href.into()>{text.into()}</a> }.into_any()
}

/// A link that is marked as current on its own page and, unless `exact`, on the pages below it.
pub fn nav_link(href: &'static str, text: &'static str, exact: bool) -> AnyView {
    let current = move || {
        let here = path()
            .strip_prefix(href)
            .is_some_and(|rest| rest.is_empty() || (!exact && rest.starts_with('/')));
        here.then_some("page")
    };
    view! { <a href=href aria-current=current>{text}</a> }.into_any()
}

/// Tabs that set the query parameter `name`. Each is a value and a label; the value `""` is the default.
pub fn tabs(name: &'static str, choices: &[(&str, &str)]) -> AnyView {
    let chosen = query_param::<String>(name);
    let tab = |&(value, label): &(&str, &str)| {
        let (value, target) = (value.to_owned(), value.to_owned());
        let current = move || (chosen.get().unwrap_or_default() == value).then_some("true");
        view! {
            <a href=move || url_with(name, &target) aria-current=current data-noscroll>{label.to_owned()}</a>
        }
    };
    let label = format!("Choose {}", name.replace('_', " "));
    view! { <nav class="tabs" aria-label=label>{choices.iter().map(tab).collect_view()}</nav> }.into_any()
}

/// A search box that keeps its text in the query parameter `search`.
pub fn search_box(label: &'static str) -> AnyView {
    let searched = query_param::<String>("search");
    let text = RwSignal::new(String::new());
    Effect::new(move || text.set(searched.get().unwrap_or_default()));
    let submit = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        set_query_param("search", text.get_untracked().trim());
    };
    view! {
        <form class="search" role="search" on:submit=submit>
            <input
                type="search"
                maxlength="200"
                aria-label=label
                placeholder=label
                prop:value=move || text.get()
                on:input=move |event| text.set(event_target_value(&event))
            />
            <button class="button">"Search"</button>
        </form>
    }
    .into_any()
}
