//! What each role may see of the bills, and do with them.

use tariffa_domain::approval::{BillAction, BillStatus, Refusal};
use tariffa_dto::overage::{BulkApproval, Decision, OverageBill, OverageBillQuery, RefusedBill};

use super::sending::{OutgoingBill, send};
use crate::{
    platform::prelude::*,
    records::{overage_bills, subscriptions},
    workflows::invoicing::BillingTx,
};

const MAX_AT_ONCE: usize = 200;

pub async fn list(app: &App, caller: &Caller, query: &OverageBillQuery) -> Result<Page<OverageBill>> {
    let roles = &caller.staff()?.roles;
    let shown = |status: &BillStatus| {
        status.visible_to(roles)
            && query.status.is_none_or(|wanted| wanted == *status)
            && (query.waiting != Some(true) || status.waits_for(roles))
    };
    overage_bills::list(app, &BillStatus::ALL.iter().copied().filter(shown).collect::<Vec<_>>(), query).await
}

pub async fn get(app: &App, caller: &Caller, id: OverageBillId) -> Result<OverageBill> {
    let bill = overage_bills::get(app, id).await?;
    if bill.status.visible_to(&caller.staff()?.roles) { Ok(bill) } else { Err(not_yours()) }
}

fn not_yours() -> Error {
    Error::forbidden("This bill is not waiting for your role.")
}

pub async fn decide(
    app: &'static App,
    caller: &Caller,
    id: OverageBillId,
    action: BillAction,
    reason: Option<String>,
) -> Result<OverageBill> {
    let (staff, seen) = (caller.staff()?, overage_bills::get(app, id).await?);
    let mut billing = BillingTx::open_with(app, [seen.customer_id], &[seen.subscription_id.0]).await?;
    let mut bill = overage_bills::get(&mut billing.tx, id).await?;
    let moved_on = || {
        Error::conflict("wrong_status", format!("This bill cannot be {} now.", action.label().to_lowercase()))
    };
    let (role, status) = match bill.status.after(action, &staff.roles) {
        Err(Refusal::WrongRole) => return Err(not_yours()),
        // An admin holds every role, so their double click would otherwise take two steps.
        Ok(step) if bill.status == seen.status => step,
        _ => return Err(moved_on()),
    };
    let amount = billing.tx.installation.amount(bill.amount);
    let why = reason.as_ref().map(|reason| format!(": {reason}")).unwrap_or_default();
    let name = match action {
        BillAction::Approve => "overage_bill.approved",
        BillAction::Waive => "overage_bill.waived",
        BillAction::Send => "overage_bill.sent",
    };
    let audit = Audit::new(name, format!("{} an overage bill of {amount}{why}", action.label()));
    audit.on(id).customer(bill.customer_id).record(&mut billing.tx, caller);
    bill.decisions.push(Decision {
        action,
        role,
        username: staff.username.clone(),
        reason,
        at: billing.tx.now,
    });
    if status == BillStatus::Sent {
        let subscription = subscriptions::lock_one(&mut billing.tx, bill.subscription_id, None).await?;
        let mut bills = [OutgoingBill::new(&billing.tx, bill, &subscription)];
        send(&mut billing, &mut bills, Vec::new(), staff.email.as_deref()).await?;
        [OutgoingBill { bill, .. }] = bills;
    } else {
        bill.status = status;
        overage_bills::save(&mut billing.tx, &bill);
    }
    billing.commit().await?;
    Ok(bill)
}

pub async fn approve_all(app: &'static App, caller: &Caller, ids: &[OverageBillId]) -> Result<BulkApproval> {
    if ids.len() > MAX_AT_ONCE {
        return Err(Error::invalid("/ids", format!("must name at most {MAX_AT_ONCE} bills")));
    }
    let mut result = BulkApproval { approved: Vec::new(), refused: Vec::new() };
    for (_, &id) in ids.iter().enumerate().filter(|(index, id)| !ids[..*index].contains(id)) {
        match decide(app, caller, id, BillAction::Approve, None).await {
            Ok(_) => result.approved.push(id),
            Err(error) => result.refused.push(RefusedBill {
                id,
                code: error.code().to_owned(),
                detail: error.detail().to_owned(),
            }),
        }
    }
    Ok(result)
}
