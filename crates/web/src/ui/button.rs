//! Buttons that do something on the server.

use std::sync::Arc;

use leptos::{prelude::*, task::spawn_local};

use super::{Form, FormView, close_dialog, open_dialog, toast_problem};
use crate::client::Task;

/// Any `Fn() -> Task`.
#[derive(Clone)]
pub struct Job(Arc<dyn Fn() -> Task + Send + Sync>);

impl<F: Fn() -> Task + Send + Sync + 'static> From<F> for Job {
    fn from(job: F) -> Self {
        Self(Arc::new(job))
    }
}

/// Runs a task, is busy meanwhile, and reports a failure.
#[component]
pub fn Button(
    #[prop(into)] label: String,
    #[prop(into)] run: Job,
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
            ask_first(&title, consequence, class.contains("danger"), run.clone());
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

/// Asks in a dialog whether to do `action`, and runs the job if so.
pub fn ask_first(action: &str, consequence: &str, danger: bool, run: Job) {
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
