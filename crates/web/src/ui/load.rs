//! Data from the server, with its loading and error states.

use std::{any::Any, sync::Arc};

use leptos::{prelude::*, task::spawn_local};
use tariffa_dto::common::Problem;

use super::{Tone, not_found, notice};
use crate::{client::ApiFuture, format::sentence};

/// Erased, so that the machinery below is compiled once and not once for each type of answer.
type Value = Arc<dyn Any + Send + Sync>;

#[derive(Clone, Copy)]
struct Loader {
    state: RwSignal<Option<Result<Value, Problem>>>,
    reloads: Trigger,
    /// Counts requests, so that a slow answer cannot replace a newer one.
    latest: StoredValue<u32>,
}

pub struct Loaded<T> {
    loader: Loader,
    value: std::marker::PhantomData<fn() -> T>,
}

impl<T> Clone for Loaded<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Loaded<T> {}

/// Fetches now, and again whenever a signal that `fetch` reads changes.
pub fn load<T: Send + Sync + 'static>(fetch: impl Fn() -> ApiFuture<T> + 'static) -> Loaded<T> {
    let loader = Loader::new(Box::new(move || fetch().then(|value| Arc::new(value) as Value)));
    Loaded { loader, value: std::marker::PhantomData }
}

impl Loader {
    fn new(fetch: Box<dyn Fn() -> ApiFuture<Value>>) -> Self {
        let loader =
            Self { state: RwSignal::new(None), reloads: Trigger::new(), latest: StoredValue::new(0) };
        Effect::new(move || {
            loader.reloads.track();
            let (request, response) = (loader.next_request(), fetch());
            spawn_local(async move {
                let answer = response.await;
                if loader.latest.try_get_value() == request {
                    loader.state.try_set(Some(answer));
                }
            });
        });
        loader
    }

    fn next_request(self) -> Option<u32> {
        self.latest.try_update_value(|latest| {
            *latest += 1;
            *latest
        })
    }

    fn view(self, render: Box<dyn Fn(Value) -> Option<AnyView> + Send + Sync>) -> AnyView {
        let retry = Callback::new(move |()| self.reloads.notify());
        let content = move || match self.state.get() {
            None => Some(view! { <p class="loading" role="status">"Loading…"</p> }.into_any()),
            Some(Ok(value)) => untrack(|| render(value)),
            Some(Err(problem)) if problem.status == 404 => Some(not_found()),
            Some(Err(problem)) => Some(failure(&problem, retry)),
        };
        content.into_any()
    }
}

impl<T: Clone + Send + Sync + 'static> Loaded<T> {
    /// What is shown stays until the new answer comes.
    pub fn reload(self) {
        if !self.loader.state.is_disposed() {
            self.loader.reloads.notify();
        }
    }

    /// Shows a newer value, such as the answer to a change.
    pub fn set(self, value: T) {
        self.loader.next_request();
        self.loader.state.try_set(Some(Ok(Arc::new(value))));
    }

    /// The value, once there is one; subscribes the caller.
    pub fn get(self) -> Option<T> {
        self.loader.state.try_get()??.ok()?.downcast_ref().cloned()
    }

    /// `render` runs again for each new value, and for nothing else.
    pub fn view(self, render: impl Fn(T) -> AnyView + Send + Sync + 'static) -> AnyView {
        self.loader.view(Box::new(move |value| value.downcast_ref().cloned().map(&render)))
    }

    /// With nothing in its place meanwhile, for a part that is usually absent.
    pub fn view_once_loaded(self, render: impl Fn(T) -> AnyView + Clone + Send + Sync + 'static) -> AnyView {
        let arrived = Memo::new(move |_| self.loader.state.with(Option::is_some));
        (move || arrived.get().then(|| self.view(render.clone()))).into_any()
    }
}

pub(crate) fn failure(problem: &Problem, retry: Callback<()>) -> AnyView {
    let worth_retrying = !matches!(problem.status, 403 | 404 | 422);
    let button =
        move || view! { <button class="button small" on:click=move |_| retry.run(())>"Try again"</button> };
    let cause = problem.errors.first().map(|error| sentence(&error.detail)).filter(|cause| {
        !problem.detail.to_lowercase().contains(cause.trim_end_matches('.').to_lowercase().as_str())
    });
    notice(Tone::Bad, view! { <p>{sentence(&problem.detail)}" "{cause}</p>{worth_retrying.then(button)} })
}
