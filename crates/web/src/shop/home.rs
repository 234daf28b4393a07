//! The front page: a landing page for guests, and home for customers.

use tariffa_web::prelude::*;

use super::{draft::Draft, packages};
use crate::account::{login, orders};

pub fn page() -> AnyView {
    set_title("Packages");
    let top = || match session::account() {
        Some(_) => (hero(), orders::unpaid()).into_any(),
        None => view! { <div class="landing">{hero()}{login::login_or_register()}</div> }.into_any(),
    };
    (unfinished_order(), top, packages::on_sale().view(packages::catalogue)).into_any()
}

fn hero() -> AnyView {
    view! {
        <div class="hero">
            <h1>"Choose your package"</h1>
            <p class="muted">"See the full price before you pay, and manage everything from your account."</p>
        </div>
    }
    .into_any()
}

fn unfinished_order() -> AnyView {
    let draft = RwSignal::new(Draft::load());
    let discard = move |_| {
        Draft::discard();
        draft.set(None);
    };
    let reminder = move || {
        let content = view! {
            <p>"You have not finished ordering "<strong>{draft.get()?.package_name}</strong>"."</p>
            <div class="row">
                <button class="button small quiet" on:click=discard>"Discard"</button>
                <a class="button small" href="/confirm">"Continue"</a>
            </div>
        };
        Some(notice(Tone::Info, content))
    };
    reminder.into_any()
}
