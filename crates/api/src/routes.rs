//! The whole API.

use crate::{
    accounts, billing, catalog, collection, dunning, hosting, invoices, operations, orders, overage,
    payments, platform::http::Api, sales, settings, subscriptions, usage,
};

pub fn api() -> Api {
    let mut api = Api::default();
    let features: &[fn(&mut Api)] = &[
        accounts::routes,
        catalog::routes,
        orders::routes,
        collection::routes,
        payments::routes,
        subscriptions::routes,
        invoices::routes,
        billing::routes,
        usage::routes,
        overage::routes,
        hosting::routes,
        sales::routes,
        dunning::routes,
        settings::routes,
        operations::routes,
    ];
    features.iter().for_each(|register| register(&mut api));
    api
}
