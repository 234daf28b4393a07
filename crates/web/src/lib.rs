//! What the shop and the staff pages share: the API client, the UI kit and the views of records
//! that both show. They are two binaries, so that a visitor to the shop downloads no staff pages.

pub mod browser;
pub mod client;
pub mod format;
pub mod ui;
pub mod views;

use leptos::prelude::*;
use leptos_router::components::Router;

/// What nearly every page needs.
pub mod prelude {
    pub use leptos::prelude::*;
    pub use tariffa_domain::{
        calendar::{Months, Timestamp},
        country::CountryCode,
        ids::*,
        kinds::*,
        money::{Amount, Money, Percent, Quantity, UnitPrice},
        text::{Email, Link, Markdown, Meter, Name, Note, Password, Secret, Username},
    };
    pub use time::Date;

    pub use crate::{
        cells,
        client::{ApiFuture, Task, api, session, shop, today},
        format,
        ui::*,
        views,
    };
}

/// Loads the shop's settings and the visitor's session, then replaces the static page with `app`.
pub fn start(realm: client::session::Realm, app: fn() -> AnyView) {
    console_error_panic_hook::set_once();
    wasm_bindgen_futures::spawn_local(async move {
        let (loaded, ()) =
            futures_util::future::join(client::reload_shop(), client::session::resume(realm)).await;
        if let Some(splash) = document().get_element_by_id("splash") {
            splash.remove();
        }
        leptos::mount::mount_to_body(move || match loaded {
            Ok(()) => view! { <Router>{ui::with_overlays(app)}</Router> }.into_any(),
            Err(problem) => {
                let retry = Callback::new(|()| _ = location().reload());
                view! { <main class="narrow">{ui::failure(&problem, retry)}</main> }.into_any()
            }
        });
    });
}
