//! Overage bills.

use tariffa_domain::approval::BillAction;
use tariffa_dto::overage::*;

use crate::{
    platform::prelude::*,
    workflows::overage::{self, decide},
};

pub fn routes(api: &mut Api) {
    api.route(list_overage_bills)
        .route(approve_overage_bills)
        .route(get_overage_bill)
        .route(approve_overage_bill)
        .route(waive_overage_bill)
        .route(send_overage_bill);
}

async fn list_overage_bills(call: Call<ListOverageBills>) -> Result<Page<OverageBill>> {
    overage::list(call.app, &call.caller, &call.query).await
}

async fn approve_overage_bills(call: Call<ApproveOverageBills>) -> Result<BulkApproval> {
    overage::approve_all(call.app, &call.caller, &call.body.ids).await
}

async fn get_overage_bill(call: Call<GetOverageBill>) -> Result<OverageBill> {
    overage::get(call.app, &call.caller, call.id).await
}

async fn approve_overage_bill(call: Call<ApproveOverageBill>) -> Result<OverageBill> {
    decide(call.app, &call.caller, call.id, BillAction::Approve, None).await
}

async fn waive_overage_bill(call: Call<WaiveOverageBill>) -> Result<OverageBill> {
    decide(call.app, &call.caller, call.id, BillAction::Waive, Some(call.body.reason.into())).await
}

async fn send_overage_bill(call: Call<SendOverageBill>) -> Result<OverageBill> {
    decide(call.app, &call.caller, call.id, BillAction::Send, None).await
}
