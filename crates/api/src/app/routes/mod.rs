//! The whole API.

mod bank_entries;
mod billing;
mod calls;
mod catalog;
mod cookies;
mod coupons;
mod customers;
mod direct_debits;
mod e_invoices;
mod help;
mod hosting;
mod imports;
mod invoices;
mod members;
mod network;
mod notifications;
mod operations;
mod orders;
mod overage;
mod payments;
mod plan_changes;
mod prepaid;
mod privacy;
mod rate_decks;
mod reports;
mod sessions;
mod settings;
mod subscriptions;
mod tax;
mod upload;
mod usage;
mod webhook_payloads;

use crate::platform::http::Api;

pub fn api() -> Api {
    let mut api = Api::default();
    let features: &[fn(&mut Api)] = &[
        customers::routes,
        sessions::routes,
        members::routes,
        catalog::routes,
        coupons::routes,
        orders::routes,
        payments::routes,
        subscriptions::routes,
        plan_changes::routes,
        prepaid::routes,
        invoices::routes,
        e_invoices::routes,
        tax::routes,
        bank_entries::routes,
        direct_debits::routes,
        billing::routes,
        usage::routes,
        network::routes,
        calls::routes,
        rate_decks::routes,
        overage::routes,
        hosting::routes,
        reports::routes,
        help::routes,
        privacy::routes,
        imports::routes,
        settings::routes,
        notifications::routes,
        operations::routes,
    ];
    features.iter().for_each(|add_to| add_to(&mut api));
    api
}
