//! What follows from not paying: insolvency, alerts, reminders, suspension and restoration.

mod chase;
mod review;
mod standing;
pub mod store;
mod suspension;

pub use chase::{Archive, Chase, MarkOverdue, Remind, Suspend, suspend_now};
pub use review::Review;
pub use standing::commit;
use tariffa_dto::reports::{ListAlerts, ListInsolventCustomers};

use crate::platform::prelude::*;

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<ListAlerts>| store::alerts(call.app, &call.query).await).route(
        async |call: Call<ListInsolventCustomers>| store::insolvent_customers(call.app, &call.query).await,
    );
}
