//! What follows from not paying: insolvency, alerts, reminders, suspension and restoration.

use tariffa_dto::reports::{ListAlerts, ListInsolventCustomers};

use crate::{platform::prelude::*, records::alerts};

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<ListAlerts>| alerts::alerts(call.app, &call.query).await).route(
        async |call: Call<ListInsolventCustomers>| alerts::insolvent_customers(call.app, &call.query).await,
    );
}
