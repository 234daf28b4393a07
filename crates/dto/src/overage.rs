//! Overage bills and their approval.

use tariffa_domain::approval::{BillAction, BillStatus};

use crate::prelude::*;

requests! {
    pub struct BillSelection {
        /// Up to 200.
        pub ids: Vec<OverageBillId>,
    }
}

answers! {
    pub struct OverageBill {
        pub id: OverageBillId,
        pub customer_id: CustomerId,
        pub customer_name: String,
        pub subscription_id: SubscriptionId,
        pub package_name: String,
        pub status: BillStatus,
        pub period_start: Date,
        /// The first day after the period.
        pub period_end: Date,
        pub amount: Money,
        pub lines: Vec<OverageLine>,
        pub decisions: Vec<Decision>,
        pub invoice_id: Option<InvoiceId>,
        pub created_at: Timestamp,
    }

    /// One meter in one period. Usage that arrived late has the period in which it happened.
    pub struct OverageLine {
        pub meter: String,
        pub period_start: Date,
        pub period_end: Date,
        #[serde(deserialize_with = "unbounded")]
        pub used: Quantity,
        pub included: Quantity,
        /// The units that this bill is for.
        #[serde(deserialize_with = "unbounded")]
        pub overage_units: Quantity,
        pub overage_price: UnitPrice,
        pub amount: Money,
        /// The spend ceiling took some of the amount off.
        pub capped: bool,
        /// The units are priced by tiers, of which `overage_price` is the first.
        #[serde(default)]
        pub tiered: bool,
        /// For prepaid use: what the balance has paid. `amount` is the rest.
        pub prepaid: Option<Money>,
        /// Taken back since, because late use reached a cheaper volume tier.
        #[serde(default)]
        pub rebated: Money,
        /// For the meter `calls:charges`, whose units are money: the calls that this bill is for.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub call_groups: Vec<crate::calls::CallGroup>,
    }

    pub struct Decision {
        pub action: BillAction,
        pub role: Role,
        pub username: String,
        pub reason: Option<String>,
        pub at: Timestamp,
    }

    pub struct BulkApproval {
        pub approved: Vec<OverageBillId>,
        pub refused: Vec<RefusedBill>,
    }

    pub struct RefusedBill {
        pub id: OverageBillId,
        pub code: String,
        pub detail: String,
    }
}

list_queries! {
    pub struct OverageBillQuery {
        pub status: Option<BillStatus>,
        /// True lists only the bills that wait for one of your roles.
        pub waiting: Option<bool>,
        pub customer_id: Option<CustomerId>,
    }
}

endpoints! { "Overage bills"
    /// List overage bills
    /// Customer success and sales see only the bills that wait for them.
    ListOverageBills: Get "/staff/overage-bills" for STAFF,
        Query<OverageBillQuery> => 200 [Page<OverageBill>];
    /// Approve several overage bills
    /// Each is approved or refused on its own.
    ApproveOverageBills: Post "/staff/overage-bills/approve" for STAFF,
        Body<BillSelection> => 200 [BulkApproval];
    /// Read an overage bill
    GetOverageBill: Get "/staff/overage-bills/{id}" for STAFF, Id<OverageBillId> => 200 [OverageBill];
    /// Approve an overage bill
    /// Finance, then customer success, then sales. An admin may stand in for any of them.
    ApproveOverageBill: Post "/staff/overage-bills/{id}/approve" for STAFF,
        Id<OverageBillId> => 200 [OverageBill];
    /// Waive an overage bill
    WaiveOverageBill: Post "/staff/overage-bills/{id}/waive" for REVIEWER,
        Id<OverageBillId> Body<Reason> => 200 [OverageBill];
    /// Send a final overage bill
    /// Issues and mails the invoice, and posts `overage_bill.sent`.
    SendOverageBill: Post "/staff/overage-bills/{id}/send" for FINANCE,
        Id<OverageBillId> => 200 [OverageBill];
}
