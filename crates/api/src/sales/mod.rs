//! The sales report, and the summaries that keep its cost independent of the number of orders.

mod report;
mod summary;

pub use report::report;
pub use summary::count;
use tariffa_dto::reports::GetSalesReport;

use crate::platform::prelude::*;

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<GetSalesReport>| report(call.app, &call.query).await);
}
