//! The staff pages: everything under `/staff`.

mod account;
mod agreed_terms;
mod api_keys;
mod attention;
mod audit;
mod bank;
mod billing_runs;
mod calls;
mod catalog;
mod coupons;
mod customers;
mod dashboard;
mod debits;
mod domains;
mod events;
mod help;
mod imports;
mod invoices;
mod kit;
mod ledger;
mod login;
mod members;
mod network;
mod new_order;
mod orders;
mod outbox;
mod overage;
mod payments;
mod reports;
mod routes;
mod sandbox;
mod settings;
mod shell;
mod spaces;
mod subscriptions;
mod tax;
mod webhooks;

use tariffa_web::prelude::*;

fn main() {
    tariffa_web::start(session::Realm::Staff, app);
}

/// The login form stands in for any page, so a link still leads to its page afterwards.
fn app() -> AnyView {
    let screen = || match session::account() {
        Some(account) => untrack(|| shell::frame(account.username, routes::pages)),
        None => untrack(login::page),
    };
    screen.into_any()
}
