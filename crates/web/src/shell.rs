//! The header, notices and footer around every page.

use leptos::html;
use tariffa_web::prelude::*;

use crate::{
    account::{login, suspension},
    shop::draft::Draft,
};

pub fn layout(pages: fn() -> AnyView) -> AnyView {
    let main = NodeRef::<html::Main>::new();
    let focus_main = move || {
        main.get_untracked().map(|main| main.focus());
        window().scroll_to_with_x_and_y(0.0, 0.0);
    };
    // As after a page load, a keyboard or screen reader starts at the top of each new page.
    Effect::watch(path, move |_, _, _| focus_main(), false);
    let shop = shop();
    view! {
        <button class="button skip" on:click=move |_| focus_main()>"Skip to the content"</button>
        <header class="site-header">
            <div>
                {brand("/")}
                <nav aria-label="Main">
                    {nav_link("/", "Packages", true)}
                    {|| session::account().map(|_| nav_link("/account", "Account", false))}
                    {nav_link("/help", "Help", false)}
                </nav>
                <div class="row user-menu">{user_menu}</div>
            </div>
        </header>
        <main tabindex="-1" node_ref=main>
            {shop.needs_admin.then(first_admin_hint)}
            {suspension::suspension_notice()}
            {pages()}
        </main>
        <footer class="site-footer">
            <span>{shop.name}</span>
            {shop.sandbox.then(|| badge(Tone::Warning, "Sandbox: no real money moves"))}
            <a href="/staff" rel="external">"Staff"</a>
        </footer>
    }
    .into_any()
}

fn user_menu() -> AnyView {
    let Some(account) = session::account() else {
        return view! {
            <a class="button small quiet" href=|| login::url_with_return_path("/login")>"Log in"</a>
            <a class="button small" href=|| login::url_with_return_path("/register")>"Register"</a>
        }
        .into_any();
    };
    let run = || {
        session::log_out().then(|()| {
            Draft::discard();
            navigate("/");
        })
    };
    view! {
        <a class="username" href="/account" title="Your account">{account.username}</a>
        <Button label="Log out" class="small" run />
    }
    .into_any()
}

fn first_admin_hint() -> AnyView {
    let hint = view! {
        <p>
            <strong>"This shop has no admin yet. "</strong>
            "On the server, run "<code>"tariffa staff add NAME --role admin"</code>", then "
            <a href="/staff" rel="external">"log in to the staff pages"</a>"."
        </p>
    };
    notice(Tone::Info, hint)
}
