//! Forms. A field holds what was typed and reads it as a domain type; errors, the server's too,
//! appear beside the field that they point to.
//!
//! ```ignore
//! let form = Form::new();
//! let name = form.field::<Name>("/name");
//! let submit = move || Some(api(Rename).body(&NewName { name: name.value()? }).send().then(done));
//! view! { <FormView form label="Save" submit><Input field=name label="Name" /></FormView> }
//! ```

mod controls;
mod state;
mod value;

use std::sync::Arc;

pub use controls::*;
use leptos::{ev::SubmitEvent, html, prelude::*, task::spawn_local};
pub use state::{Field, Form, RawField};
pub use value::{Control, FieldValue};
use wasm_bindgen::JsCast;

use super::{Tone, close_dialog, notice, overlay::InDialog};
use crate::client::Task;

/// Any `Fn() -> Option<Task>`. It is called once every visible field is valid.
#[derive(Clone)]
pub struct Submit(Arc<dyn Fn() -> Option<Task> + Send + Sync>);

impl<F: Fn() -> Option<Task> + Send + Sync + 'static> From<F> for Submit {
    fn from(submit: F) -> Self {
        Self(Arc::new(submit))
    }
}

/// The fields, then any error that belongs to none of them, then the submit button.
#[component]
pub fn FormView(
    form: Form,
    /// Of the submit button.
    #[prop(into)]
    label: Signal<String>,
    #[prop(into)] submit: Submit,
    #[prop(optional)] danger: bool,
    /// `wide` stretches the button; `inline` puts it beside a single field.
    #[prop(optional)]
    class: &'static str,
    children: Children,
) -> impl IntoView {
    let element = NodeRef::<html::Form>::new();
    let busy = RwSignal::new(false);
    let on_submit = move |event: SubmitEvent| {
        event.prevent_default();
        if busy.get_untracked() {
            return;
        }
        let Some(task) = form.validate().then(|| untrack(|| submit.0())).flatten() else {
            return focus_first_error(element);
        };
        busy.set(true);
        spawn_local(async move {
            let outcome = task.await;
            let still_shown = busy.try_set(false).is_none();
            match outcome {
                Err(problem) if still_shown => {
                    form.show(&problem);
                    focus_first_error(element);
                }
                Err(problem) => super::toast_problem(&problem),
                Ok(()) => {}
            }
        });
    };
    let cancel = use_context::<InDialog>().filter(|_| class != "inline").map(
        |_| view! { <button type="button" class="button" on:click=|_| close_dialog()>"Go back"</button> },
    );
    view! {
        <form class=format!("form {class}") novalidate node_ref=element on:submit=on_submit>
            {children()}
            <div class="form-actions">
                {move || form.error().map(|message| notice(Tone::Bad, message))}
                {cancel}
                <button
                    class=if danger { "button primary danger" } else { "button primary" }
                    aria-disabled=move || busy.get().then_some("true")
                >
                    {move || label.get()}
                </button>
            </div>
        </form>
    }
}

fn focus_first_error(form: NodeRef<html::Form>) {
    request_animation_frame(move || {
        let form = form.try_get_untracked().flatten();
        if let Some(Ok(Some(control))) = form.map(|form| form.query_selector("[aria-invalid]")) {
            _ = control.unchecked_into::<web_sys::HtmlElement>().focus();
        }
    });
}
