//! Buttons, and the small dialogs behind them.

use tariffa_dto::common::Reason;
use tariffa_web::prelude::*;
use wasm_bindgen_futures::JsFuture;

/// A button that sends no request.
pub fn button(label: &'static str, class: &str, click: impl Fn() + 'static) -> AnyView {
    fn erased(label: &'static str, class: &str, click: Box<dyn Fn()>) -> AnyView {
        view! {
            <button type="button" class=format!("button {class}") on:click=move |_| click()>{label}</button>
        }
        .into_any()
    }
    erased(label, class, Box::new(click))
}

pub fn link_button(label: &'static str, class: &str, href: impl Into<String>) -> AnyView {
    view! { <a class=format!("button {class}") href=href.into()>{label}</a> }.into_any()
}

/// A button that does something on the server at once.
pub fn action_button(label: &'static str, class: &'static str, run: impl Into<TaskFn>) -> AnyView {
    let run: TaskFn = run.into();
    view! { <Button label class run /> }.into_any()
}

/// A button that says what will happen and asks first.
pub fn confirm_button(
    label: &'static str,
    class: &'static str,
    consequence: impl Into<String>,
    run: impl Into<TaskFn>,
) -> AnyView {
    let (confirm, run): (String, TaskFn) = (consequence.into(), run.into());
    view! { <Button label class confirm run /> }.into_any()
}

/// A button that opens `content(subject)` in a dialog.
pub fn dialog_button<T: Clone + Send + Sync + 'static>(
    label: &'static str,
    class: &str,
    title: impl Into<String>,
    subject: T,
    content: fn(T) -> AnyView,
) -> AnyView {
    let title = title.into();
    button(label, class, move || {
        let subject = subject.clone();
        open_dialog(title.clone(), move || content(subject.clone()));
    })
}

/// The form of a destructive action, which is recorded with its reason.
pub fn reason_form(
    label: &'static str,
    consequence: impl Into<String>,
    send: impl Fn(&Reason) -> Task + Send + Sync + 'static,
) -> AnyView {
    let (form, consequence): (_, String) = (Form::new(), consequence.into());
    let reason = form.field::<Note>("/reason");
    let submit = move || Some(send(&Reason { reason: reason.value()? }));
    view! {
        <FormView form label submit danger=true>
            <p>{consequence}</p>
            <Input field=reason label="Reason" />
        </FormView>
    }
    .into_any()
}

/// A secret to be pasted into another system.
pub fn copyable(secret: String) -> AnyView {
    let (label, text) = (RwSignal::new("Copy"), secret.clone());
    let copy = move |_| {
        let written = JsFuture::from(window().navigator().clipboard().write_text(&text));
        leptos::task::spawn_local(async move {
            label.try_set(if written.await.is_ok() { "Copied" } else { "Select it to copy" });
        });
    };
    // Browsers offer no clipboard over plain HTTP.
    let control = window()
        .is_secure_context()
        .then(|| view! { <button type="button" class="button small" on:click=copy>{label}</button> });
    view! { <div class="secret"><code>{secret}</code>{control}</div> }.into_any()
}
