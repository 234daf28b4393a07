//! Overage bills: rating a period's extra use, approving the bill, and sending it.

use tariffa_domain::approval::BillAction;
use tariffa_dto::overage::*;

use crate::{
    platform::prelude::*,
    workflows::{overage, overage::decide},
};

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<ListOverageBills>| overage::list(call.app, &call.caller, &call.query).await)
        .route(async |call: Call<ApproveOverageBills>| {
            overage::approve_all(call.app, &call.caller, &call.body.ids).await
        })
        .route(async |call: Call<GetOverageBill>| overage::get(call.app, &call.caller, call.id).await)
        .route(async |call: Call<ApproveOverageBill>| {
            decide(call.app, &call.caller, call.id, BillAction::Approve, None).await
        })
        .route(async |call: Call<WaiveOverageBill>| {
            decide(call.app, &call.caller, call.id, BillAction::Waive, Some(call.body.reason.into())).await
        })
        .route(async |call: Call<SendOverageBill>| {
            decide(call.app, &call.caller, call.id, BillAction::Send, None).await
        });
}
