//! SEPA direct debit: mandates, and batches for the bank.

use crate::{payments::PaymentStatus, prelude::*};

wire_enum!(MandateStatus {
    Active = "active" "Active",
    /// By the customer or by staff, or replaced by another.
    Revoked = "revoked" "Revoked",
    /// Unused for 36 months.
    Lapsed = "lapsed" "Lapsed",
    /// The customer's bank returned a debit for a reason that will not pass.
    Refused = "refused" "Refused by the bank",
});

wire_enum!(DebitBatchStatus {
    /// Some of its money has not been seen yet.
    Open = "open" "Awaiting the money",
    Settled = "settled" "Settled",
    Cancelled = "cancelled" "Cancelled",
});

requests! {
    pub struct MandateRequest {
        #[cfg_attr(feature = "openapi", schema(examples("DE89 3704 0044 0532 0130 00")))]
        pub iban: Name,
        /// Whose account it is.
        pub holder: Name,
    }

    /// A mandate that was signed on paper, or in another system.
    pub struct SignedMandate {
        #[cfg_attr(feature = "openapi", schema(examples("DE89 3704 0044 0532 0130 00")))]
        pub iban: Name,
        pub holder: Name,
        /// Today unless given.
        #[serde(default, deserialize_with = "plausible_date")]
        pub signed_on: Option<Date>,
        /// For one that is in use already: the day of its last debit.
        #[serde(default, deserialize_with = "plausible_date")]
        pub last_used_on: Option<Date>,
        /// The reference on the mandate, of at most 35 characters; a new one unless given.
        pub reference: Option<Name>,
    }
}

answers! {
    pub struct MandateTerms {
        pub creditor_id: String,
        /// What the account's holder agrees to.
        pub text: String,
    }

    pub struct Mandate {
        pub id: MandateId,
        pub customer_id: CustomerId,
        pub reference: String,
        /// Masked.
        pub iban: String,
        pub holder: String,
        pub status: MandateStatus,
        pub signed_on: Date,
        /// The customer gave it in the shop.
        pub given_online: bool,
        /// Unless it is used before.
        pub lapses_on: Date,
        pub ended_on: Option<Date>,
    }

    pub struct DebitBatch {
        pub id: DebitBatchId,
        /// As the bank's statement quotes it.
        pub reference: String,
        pub status: DebitBatchStatus,
        pub count: i64,
        pub total: Money,
        /// The earliest and the latest day on which its debits are collected.
        pub first_on: Date,
        pub last_on: Date,
        /// Debits whose money has not been seen.
        pub pending: i64,
        pub returned: i64,
        pub created_at: Timestamp,
    }

    pub struct Debit {
        pub payment_id: PaymentId,
        pub customer_id: CustomerId,
        pub holder: String,
        pub invoice_id: InvoiceId,
        pub invoice_number: String,
        pub amount: Money,
        pub collect_on: Date,
        pub status: PaymentStatus,
        /// Why it came back.
        pub return_reason: Option<String>,
    }

    /// The invoices that are announced, and in no batch yet.
    pub struct WaitingDebits {
        pub count: i64,
        pub total: Money,
        pub first_on: Option<Date>,
    }
}

endpoints! { "Banking"
    /// Give a mandate for direct debit
    /// Later invoices are collected under it. It replaces an earlier one. `GET /shop` has its wording.
    SetMandate: Put "/me/mandate" for CUSTOMER, Body<MandateRequest> => 200 [Mandate];
    /// Revoke your mandate
    /// A debit that is with the bank already is still collected.
    RevokeMandate: Delete "/me/mandate" for CUSTOMER, => 204;
    /// Enter a customer's mandate
    StaffSetMandate: Put "/staff/customers/{id}/mandate" for FINANCE,
        Id<CustomerId> Body<SignedMandate> => 200 [Mandate];
    /// Revoke a customer's mandate
    StaffRevokeMandate: Delete "/staff/customers/{id}/mandate" for FINANCE, Id<CustomerId> => 204;
    /// List a customer's mandates
    ListMandates: Get "/staff/customers/{id}/mandates" for STAFF,
        Id<CustomerId> Query<PageQuery> => 200 [Page<Mandate>];
    /// Sum up what the next batch would collect
    GetWaitingDebits: Get "/staff/debit-batches/preview" for FINANCE, => 200 [WaitingDebits];
    /// Make a batch of the direct debits that are announced
    /// It takes at most 5,000. A 409 `nothing_to_collect` if there are none.
    CreateDebitBatch: Post "/staff/debit-batches" for FINANCE, => 201 [DebitBatch];
    /// List the batches of direct debits
    ListDebitBatches: Get "/staff/debit-batches" for FINANCE, Query<PageQuery> => 200 [Page<DebitBatch>];
    /// Read a batch
    GetDebitBatch: Get "/staff/debit-batches/{id}" for FINANCE, Id<DebitBatchId> => 200 [DebitBatch];
    /// List a batch's debits
    ListDebits: Get "/staff/debit-batches/{id}/debits" for FINANCE,
        Id<DebitBatchId> Query<PageQuery> => 200 [Page<Debit>];
    /// Download a batch for the bank
    /// It is a pain.008.001.08 file.
    GetDebitBatchFile: Get "/staff/debit-batches/{id}/file" for FINANCE, Id<DebitBatchId> => 200 [Xml];
    /// Confirm that a batch's money has come
    /// For the debits whose day has come. Importing the statement does the same.
    ConfirmDebitBatch: Post "/staff/debit-batches/{id}/confirm" for FINANCE,
        Id<DebitBatchId> => 200 [DebitBatch];
    /// Cancel a batch that the bank did not get or did not take
    /// Its invoices wait for the next one. A 409 once any of its money has come.
    CancelDebitBatch: Post "/staff/debit-batches/{id}/cancel" for FINANCE,
        Id<DebitBatchId> => 200 [DebitBatch];
}
