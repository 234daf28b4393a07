//! Calling the API through its typed endpoints: `api(GetOrder).id(id).send()`.

mod future;
mod request;
pub mod session;
mod transport;

pub use future::{ApiFuture, Task};
use leptos::prelude::*;
pub use request::{Request, api};
use tariffa_dto::settings::{GetShop, Shop};
use time::Date;
pub(crate) use transport::Call;
pub use transport::outcome_unknown;

thread_local! {
    static SHOP: ArcRwSignal<Option<Shop>> = ArcRwSignal::new(None);
}

/// The shop's name, currency and date. Reading it subscribes to nothing.
pub fn shop() -> Shop {
    SHOP.with(GetUntracked::get_untracked).expect("no page is mounted before the shop has loaded")
}

/// As [`shop`], for a view that must follow [`reload_shop`].
pub fn watch_shop() -> Shop {
    SHOP.with(Track::track);
    shop()
}

/// The business date, which is not the browser's.
pub fn today() -> Date {
    shop().today
}

/// For after a change to the settings or the sandbox's clock.
pub fn reload_shop() -> Task {
    api(GetShop).send().then(|shop| {
        shop.currency.use_on_the_wire();
        SHOP.with(|current| current.set(Some(shop)));
    })
}
