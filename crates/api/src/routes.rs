//! The whole API.

use crate::{
    accounts, billing, catalog, collection, dunning, help, hosting, imports, invoices, notifications,
    operations, orders, overage, payments, platform::http::Api, privacy, reports, sales, settings,
    subscriptions, usage,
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
        reports::routes,
        help::routes,
        privacy::routes,
        imports::routes,
        settings::routes,
        notifications::routes,
        operations::routes,
    ];
    features.iter().for_each(|register| register(&mut api));
    api
}
