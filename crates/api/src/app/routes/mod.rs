//! The whole API.

mod billing;
mod catalog;
mod cookies;
mod customers;
mod dunning;
mod help;
mod hosting;
mod imports;
mod invoices;
mod notifications;
mod operations;
mod orders;
mod overage;
mod payment_lists;
mod payments;
mod privacy;
mod reports;
mod sales;
mod settings;
mod subscriptions;
mod usage;
mod webhook_payloads;

use crate::platform::http::Api;

pub fn api() -> Api {
    let mut api = Api::default();
    let features: &[fn(&mut Api)] = &[
        customers::routes,
        catalog::routes,
        orders::routes,
        payments::routes,
        payment_lists::routes,
        subscriptions::routes,
        invoices::routes,
        billing::routes,
        usage::routes,
        overage::routes,
        hosting::routes,
        sales::routes,
        dunning::routes,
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
