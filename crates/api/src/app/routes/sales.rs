//! The sales report, and the summaries that keep its cost independent of the number of orders.

use tariffa_dto::reports::GetSalesReport;

use crate::{app::reports, platform::prelude::*};

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<GetSalesReport>| reports::sales::report(call.app, &call.query).await);
}
