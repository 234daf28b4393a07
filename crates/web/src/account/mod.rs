//! Logging in, and everything that belongs to one customer.

mod connection;
mod hosting;
pub mod invoices;
pub mod login;
mod mandate;
pub mod order;
pub mod orders;
pub mod overview;
pub mod password;
pub mod paying;
pub mod payments;
pub mod plan_change;
mod prepaid;
pub mod privacy;
pub mod profile;
pub mod subscriptions;
pub mod suspension;

use leptos_router::components::Outlet;
use tariffa_web::prelude::*;

const SECTIONS: [(&str, &str); 9] = [
    ("/account", "Overview"),
    ("/account/subscriptions", "Subscriptions"),
    ("/account/orders", "Orders"),
    ("/account/invoices", "Invoices"),
    ("/account/statement", "Statement"),
    ("/account/payments", "Payments"),
    ("/account/profile", "Profile"),
    ("/account/security", "Security"),
    ("/account/privacy", "Privacy"),
];

/// A guest logs in right here, so that a link from a mail still leads to its page.
pub fn layout() -> AnyView {
    let content = || {
        if session::account().is_none() {
            return login::login_card();
        }
        let links = SECTIONS.map(|(href, name)| nav_link(href, name, href == "/account"));
        view! {
            <div class="account">
                <nav aria-label="Your account">{Vec::from(links)}</nav>
                <div class="stack"><Outlet /></div>
            </div>
        }
        .into_any()
    };
    content.into_any()
}
