//! What surrounds every page: the menu, the sandbox's clock and who is logged in.

mod clock;
mod menu;

use crate::kit::*;

pub fn frame(username: String, pages: fn() -> AnyView) -> AnyView {
    // The menu is always shown on a wide screen, whatever this says.
    let menu_open = RwSignal::new(false);
    let content = NodeRef::<leptos::html::Main>::new();
    Effect::new(move |earlier: Option<()>| {
        path();
        menu_open.set(false);
        // From a new page, the keyboard goes on in that page and not in the rest of the menu.
        if let Some(content) = earlier.and(content.get_untracked()) {
            _ = content.focus();
        }
    });
    view! {
        <a class="skip button" href="#content" rel="external">"Skip to the page"</a>
        <div class="frame" class:menu-open=menu_open>
            <header class="top">
                <button
                    type="button"
                    class="button small menu-switch"
                    aria-expanded=move || menu_open.get().to_string()
                    on:click=move |_| menu_open.update(|open| *open = !*open)
                >
                    "Menu"
                </button>
                {brand("/staff")}
                {shop().sandbox.then(clock::control)}
                <div class="user-menu">
                    <a href="/staff/account" title="Your account">{username}</a>
                    {action_button("Log out", "small", session::log_out)}
                </div>
            </header>
            {menu::menu()}
            <main id="content" tabindex="-1" node_ref=content>{pages()}</main>
        </div>
    }
    .into_any()
}
