//! Buttons that do something on the server.

use std::sync::Arc;

use leptos::{prelude::*, task::spawn_local};

use super::{Form, FormView, close_dialog, open_dialog, toast_problem};
use crate::client::Task;

/// Any `Fn() -> Task`.
#[derive(Clone)]
pub struct TaskFn(Arc<dyn Fn() -> Task + Send + Sync>);

impl<F: Fn() -> Task + Send + Sync + 'static> From<F> for TaskFn {
    fn from(task_fn: F) -> Self {
        Self(Arc::new(task_fn))
    }
}

/// Runs a task, is busy meanwhile, and reports a failure.
#[component]
pub fn Button(
    #[prop(into)] label: String,
    #[prop(into)] run: TaskFn,
    /// Any of `primary`, `danger`, `quiet` and `small`.
    #[prop(optional)]
    class: &'static str,
    /// What will happen, for a dialog that asks first.
    #[prop(optional, into)]
    confirm: Option<String>,
) -> impl IntoView {
    let busy = RwSignal::new(false);
    let title = label.clone();
    let click = move |_| {
        if let Some(consequence) = &confirm {
            open_confirm_dialog(&title, consequence, class.contains("danger"), run.clone());
        } else if !busy.get_untracked() {
            busy.set(true);
            let task = run.0();
            spawn_local(async move {
                if let Err(problem) = task.await {
                    toast_problem(&problem);
                }
                busy.try_set(false);
            });
        }
    };
    view! {
        <button
            type="button"
            class=format!("button {class}")
            aria-disabled=move || busy.get().then_some("true")
            on:click=click
        >
            {label}
        </button>
    }
}

/// Asks in a dialog whether to do `action`, and runs the task if so.
pub fn open_confirm_dialog(action: &str, consequence: &str, danger: bool, run: TaskFn) {
    let (action, consequence) = (action.to_owned(), consequence.to_owned());
    open_dialog(format!("{action}?"), move || {
        let (action, consequence, run) = (action.clone(), consequence.clone(), run.clone());
        let submit = move || Some(run.0().then(|()| close_dialog()));
        view! {
            <FormView form=Form::new() label=action submit danger>
                <p>{consequence}</p>
            </FormView>
        }
        .into_any()
    });
}
