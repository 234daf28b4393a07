//! Keeps what is on screen current. One action can touch many records (a payment settles an
//! invoice and restores a service), so each one makes every live view fetch again.

use serde::de::DeserializeOwned;
use tariffa_dto::{common::Page, endpoint::Endpoint};
use tariffa_web::{client::Request, prelude::*};

thread_local! {
    static CHANGES: ArcTrigger = ArcTrigger::new();
}

pub fn refresh() {
    CHANGES.with(Notify::notify);
}

/// As `load`, and again after every change. Not for a form, which would lose what was typed.
pub fn live<T: Send + Sync + 'static>(fetch: impl Fn() -> ApiFuture<T> + 'static) -> Loaded<T> {
    load(move || {
        CHANGES.with(Track::track);
        fetch()
    })
}

/// As `load_pages`, and again after every change.
pub fn live_pages<E, I, Q, T>(request: impl Fn() -> Request<E, I, Q> + 'static) -> Pages<T>
where
    E: Endpoint<Id = I, Query = Q, Body = (), Answer = Page<T>>,
    T: DeserializeOwned + Send + Sync + 'static,
{
    load_pages(move || {
        CHANGES.with(Track::track);
        request()
    })
}

pub trait Mutation<T>: Sized + 'static {
    /// Closes the dialog and refreshes the page, then passes the answer on.
    fn then_refresh(self, next: impl FnOnce(T) + 'static) -> Task;

    /// As [`Mutation::then_refresh`], and says that it worked.
    fn refresh_and_toast(self, message: &'static str) -> Task {
        self.then_refresh(move |_| toast(message))
    }
}

impl<T: 'static> Mutation<T> for ApiFuture<T> {
    fn then_refresh(self, next: impl FnOnce(T) + 'static) -> Task {
        let task = self.then(|answer| {
            close_dialog();
            refresh();
            next(answer);
        });
        refresh_on_conflict(task)
    }
}

/// A conflict often means that a colleague was quicker, so the page is out of date.
fn refresh_on_conflict(task: Task) -> Task {
    task.on_problem(|problem| {
        if problem.status == 409 {
            refresh();
        }
    })
}

/// Shows `render` once the record has loaded, and leaves it in place when the record is fetched
/// again: for the lists under a record, which keep themselves current.
pub fn once_loaded<T: Clone + Send + Sync + 'static>(
    record: Loaded<T>,
    render: impl Fn(T) -> AnyView + Send + Sync + 'static,
) -> AnyView {
    let loaded = Memo::new(move |_| record.get().is_some());
    (move || loaded.get().then(|| untrack(|| record.get().map(&render)))).into_any()
}
