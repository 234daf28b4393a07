//! The modal dialog and the toasts, which any code may raise.

use std::{sync::Arc, time::Duration};

use leptos::{html, prelude::*};
use tariffa_dto::common::Problem;

use super::{Tone, navigation};
use crate::format::sentence;

#[derive(Clone)]
struct Dialog {
    title: String,
    content: Arc<dyn Fn() -> AnyView + Send + Sync>,
}

/// In the context of everything inside the dialog.
#[derive(Clone, Copy)]
pub(super) struct InDialog;

thread_local! {
    static DIALOG: ArcRwSignal<Option<Dialog>> = ArcRwSignal::new(None);
    static TOAST: ArcRwSignal<Option<(Tone, String)>> = ArcRwSignal::new(None);
}

/// Create the dialog's form inside `content`, so that it starts afresh each time.
pub fn open_dialog(title: impl Into<String>, content: impl Fn() -> AnyView + Send + Sync + 'static) {
    DIALOG.with(|dialog| dialog.set(Some(Dialog { title: title.into(), content: Arc::new(content) })));
}

pub fn close_dialog() {
    DIALOG.with(|dialog| dialog.set(None));
}

/// Says that something worked.
pub fn toast(message: &str) {
    TOAST.with(|toast| toast.set(Some((Tone::Good, message.to_owned()))));
}

/// Says that a request was answered, but not with what was hoped for.
pub fn toast_warning(message: &str) {
    TOAST.with(|toast| toast.set(Some((Tone::Warning, message.to_owned()))));
}

pub fn toast_problem(problem: &Problem) {
    TOAST.with(|toast| toast.set(Some((Tone::Bad, sentence(&problem.detail)))));
}

pub(crate) fn with_overlays(app: fn() -> AnyView) -> AnyView {
    navigation::connect();
    (app(), dialog_host(), toast_host()).into_any()
}

fn dialog_host() -> AnyView {
    let element = NodeRef::<html::Dialog>::new();
    let current = DIALOG.with(Clone::clone);
    let shown = current.clone();
    Effect::new(move || {
        navigation::path();
        close_dialog();
    });
    Effect::new(move || {
        let (open, Some(element)) = (shown.with(Option::is_some), element.get()) else { return };
        // After the content has been rendered, so that its first field takes the focus.
        request_animation_frame(move || match (open, element.open()) {
            (true, false) => _ = element.show_modal(),
            (false, true) => element.close(),
            _ => {}
        });
    });
    let content = move || {
        let Dialog { title, content } = current.get()?;
        provide_context(InDialog);
        Some(view! {
            <h2 id="dialog-title">{title}</h2>
            {untrack(|| content())}
            <button type="button" class="dialog-close" aria-label="Close" on:click=|_| close_dialog()>
                "×"
            </button>
        })
    };
    let dismiss = |_: web_sys::Event| close_dialog();
    view! { <dialog node_ref=element aria-labelledby="dialog-title" on:cancel=dismiss>{content}</dialog> }
        .into_any()
}

fn toast_host() -> AnyView {
    let current = TOAST.with(Clone::clone);
    let content = move || {
        let (tone, message) = current.get()?;
        let lifetime = Duration::from_secs(if tone == Tone::Good { 5 } else { 12 });
        if let Ok(timer) = set_timeout_with_handle(|| TOAST.with(|toast| toast.set(None)), lifetime) {
            on_cleanup(move || timer.clear());
        }
        Some(view! { <p class=tone.class("toast")>{message}</p> })
    };
    view! { <div class="toasts" role="status">{content}</div> }.into_any()
}
