//! Work that needs a person, and the sandbox's controls.

use crate::{payments::SandboxCharge, prelude::*};

wire_enum!(
    /// Says what an item's `subject_id` is, and so how to retry it.
    AttentionKind {
        /// `POST /staff/billing-runs` does the work that is due.
        SchedulerStopped = "scheduler_stopped" "Scheduler stopped",
        /// A payment: check or resolve it.
        UnresolvedPayment = "unresolved_payment" "Unresolved payment",
        /// A refund that did not go through; the money is credit again. Resolving it clears the item.
        FailedRefund = "failed_refund" "Failed refund",
        /// A subscription: `POST /staff/billing-runs` tries it again.
        BillingFailed = "billing_failed" "Subscription not billed",
        /// An invoice or order whose scheduled step failed: `POST /staff/billing-runs` tries it again.
        StepFailed = "step_failed" "Scheduled step failed",
        /// An invoice: collect it, record a payment, credit it or write it off.
        CollectionFailed = "collection_failed" "Collection failed",
        /// A job: retry or dismiss it.
        DeadJob = "dead_job" "Job gave up",
        /// A webhook endpoint: replay its failed deliveries.
        FailedDeliveries = "failed_deliveries" "Webhooks not delivered",
        /// A space: confirm that it was wiped.
        SpaceToWipe = "space_to_wipe" "Space to be wiped",
        /// A payment that the gateway took back. Resolving it clears the item.
        Chargeback = "chargeback" "Money taken back",
        /// A customer: have their VAT number checked again, or decide on it.
        VatNumber = "vat_number" "VAT number not confirmed",
        /// No subject: match or ignore the entries of `GET /staff/bank-entries?status=unmatched`.
        BankEntries = "bank_entries" "Bank entries to match",
        /// No subject: make a batch of direct debits.
        DebitsDue = "debits_due" "Direct debits to send",
        /// A batch: import the statement that has its money, confirm it, or cancel it.
        DebitsUnconfirmed = "debits_unconfirmed" "Direct debits not confirmed",
        /// A batch whose invoices a cancelled one has collected after all: recall it, and cancel it.
        DebitsRepeated = "debits_repeated" "Direct debits sent twice",
        /// No subject: rate or dismiss the calls of `GET /staff/waiting-calls`.
        WaitingCalls = "waiting_calls" "Calls to rate",
        /// No subject: list the router, so that it can be told to change its sessions.
        UnlistedRouter = "unlisted_router" "Router not listed",
    }
);

requests! {
    pub struct ClockChange {
        pub now: Timestamp,
    }
}

answers! {
    pub struct AttentionItem {
        pub kind: AttentionKind,
        pub subject_id: Option<String>,
        pub customer_id: Option<CustomerId>,
        pub summary: String,
        pub cause: String,
    }

    pub struct Attention {
        /// All items, of which `items` holds the first 50 of each kind.
        pub total: i64,
        pub items: Vec<AttentionItem>,
    }

    pub struct Clock {
        pub now: Timestamp,
        pub today: Date,
    }
}

endpoints! { "Operations"
    /// List what needs a person
    GetAttention: Get "/staff/attention" for STAFF, => 200 [Attention];
    /// Retry a job that gave up
    RetryJob: Post "/staff/jobs/{id}/retry" for FINANCE, Id<JobId> => 204;
    /// Dismiss a job that gave up
    DismissJob: Delete "/staff/jobs/{id}" for ADMIN, Id<JobId> => 204;
}

endpoints! { "Sandbox"
    /// Stop the business clock at a time
    /// Only in a sandbox. Answers once everything due on the way has run. It cannot go back once an order
    /// exists.
    SetClock: Put "/sandbox/clock" for ADMIN, Body<ClockChange> => 200 [Clock];
    /// List the money that the sandbox gateway took
    /// Only in a sandbox.
    ListSandboxCharges: Get "/sandbox/charges" for ADMIN, Query<PageQuery> => 200 [Page<SandboxCharge>];
}
