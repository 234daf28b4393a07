//! The chain of people who approve an overage bill.

use crate::{kinds::Role, wire_enum};

wire_enum!(BillStatus {
    Draft = "draft" "Waiting for finance",
    FinanceApproved = "finance_approved" "Waiting for customer success",
    SuccessApproved = "success_approved" "Waiting for sales",
    Final = "final" "Ready to send",
    Sent = "sent" "Sent",
    Waived = "waived" "Waived",
});

wire_enum!(BillAction {
    Approve = "approve" "Approved",
    Waive = "waive" "Waived",
    Send = "send" "Sent",
});

/// Each step: the status it starts from, the action, whose it is, and where it leads.
const STEPS: [(BillStatus, BillAction, Role, BillStatus); 6] = [
    (BillStatus::Draft, BillAction::Approve, Role::Finance, BillStatus::FinanceApproved),
    (BillStatus::FinanceApproved, BillAction::Approve, Role::CustomerSuccess, BillStatus::SuccessApproved),
    (BillStatus::FinanceApproved, BillAction::Waive, Role::CustomerSuccess, BillStatus::Waived),
    (BillStatus::SuccessApproved, BillAction::Approve, Role::Sales, BillStatus::Final),
    (BillStatus::SuccessApproved, BillAction::Waive, Role::Sales, BillStatus::Waived),
    (BillStatus::Final, BillAction::Send, Role::Finance, BillStatus::Sent),
];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Refusal {
    /// The step is another role's.
    WrongRole,
    /// The bill has moved on, or does not take this action now.
    WrongStatus,
}

/// An admin may stand in for any role, so that a small firm needs no four accounts.
fn holds(roles: &[Role], role: Role) -> bool {
    roles.contains(&role) || roles.contains(&Role::Admin)
}

impl BillStatus {
    /// The role in which the action is taken, and the status that follows.
    pub fn after(self, action: BillAction, roles: &[Role]) -> Result<(Role, Self), Refusal> {
        let mut own = STEPS.iter().filter(|(_, step, role, _)| *step == action && holds(roles, *role));
        if let Some((_, _, role, next)) = own.clone().find(|(from, ..)| *from == self) {
            return Ok((*role, *next));
        }
        let is_anothers = STEPS.iter().any(|(from, step, ..)| *from == self && *step == action);
        match own.next() {
            Some((from, ..)) if *from < self || !is_anothers => Err(Refusal::WrongStatus),
            _ => Err(Refusal::WrongRole),
        }
    }

    /// Whether the bill is in the queue of one of these roles.
    pub fn waits_for(self, roles: &[Role]) -> bool {
        STEPS.iter().any(|(from, _, role, _)| *from == self && holds(roles, *role))
    }

    /// Finance sees every bill; customer success and sales only those waiting for them.
    pub fn visible_to(self, roles: &[Role]) -> bool {
        holds(roles, Role::Finance) || self.waits_for(roles)
    }
}
