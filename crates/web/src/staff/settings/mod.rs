//! The installation's settings, a form for each part.

mod accounting;
mod bank;
mod business;
mod chasing;
mod money;
mod network;
mod orders;
mod retention;

use tariffa_dto::settings::{GetSettings, Settings, SettingsChange, UpdateSettings};
use tariffa_web::client::reload_shop;

use crate::kit::*;

const SPAN_ADVICE: &str = "Write each span in days, weeks, months or years, such as “7 days” or “2 months”.";

pub fn page() -> AnyView {
    let sections: Vec<Tab<()>> = vec![
        Tab::new("", "Business", |()| container("split", (section(business::seller), business::logo()))),
        Tab::new("currency", "Currency and time", |()| section(money::currency)),
        Tab::new("tax", "Tax", |()| section(money::tax)),
        Tab::new("bank", "Bank", |()| section(bank::form)),
        Tab::new("accounting", "Accounting", |()| section(accounting::form)),
        Tab::new("numbering", "Numbering", |()| section(money::numbering)),
        Tab::new("invoicing", "Invoicing", |()| section(money::invoicing)),
        Tab::new("chasing", "Chasing", |()| section(chasing::form)),
        Tab::new("orders", "Unpaid orders", |()| section(orders::form)),
        Tab::new("network", "RADIUS", |()| section(network::form)),
        Tab::new("retention", "Retention", |()| section(retention::form)),
    ];
    (
        header("Settings", "Changes apply from now on. Issued invoices stay as they are.", ()),
        tabbed((), sections),
    )
        .into_any()
}

fn section(form: fn(Settings) -> AnyView) -> AnyView {
    container("card setting", load(|| api(GetSettings).send()).view(form))
}

fn save(change: &SettingsChange) -> Task {
    with_shop_reload(api(UpdateSettings).body(change).send().then(drop), "Settings saved.")
}

/// The shop's name, logo and currency show on every page.
fn with_shop_reload(change: Task, message: &'static str) -> Task {
    let reloaded = Task::new(async move {
        change.await?;
        reload_shop().await
    });
    reloaded.refresh_and_toast(message)
}
