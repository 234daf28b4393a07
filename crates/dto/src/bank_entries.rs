//! The entries of bank statements, and what they paid.

use crate::prelude::*;

wire_enum!(BankEntryStatus {
    Unmatched = "unmatched" "To match",
    Matched = "matched" "Matched",
    /// It is nothing to book.
    Ignored = "ignored" "Ignored",
});

requests! {
    /// Exactly one field.
    #[derive(Default)]
    pub struct BankEntryMatch {
        /// It pays their oldest debts, and the rest is credit.
        pub customer_id: Option<CustomerId>,
        /// For money that left, the invoice's latest transfer or direct debit is reversed.
        pub invoice_id: Option<InvoiceId>,
        pub order_id: Option<OrderId>,
        /// For money that left: the payment to reverse, or the refund that it is. For money that came: a
        /// payment that was
        /// recorded by hand, so that it is not booked again.
        pub payment_id: Option<PaymentId>,
        /// For the total of a batch's direct debits.
        pub debit_batch_id: Option<DebitBatchId>,
    }
}

answers! {
    pub struct BankEntry {
        pub id: BankEntryId,
        /// Negative when money left.
        pub amount: Money,
        pub booked_on: Date,
        pub text: String,
        pub status: BankEntryStatus,
        /// The other party.
        pub name: Option<String>,
        /// Masked.
        pub iban: Option<String>,
        /// Why it waits, or what was done with it.
        pub note: Option<String>,
        /// Null for a total that is several customers'.
        pub customer_id: Option<CustomerId>,
        pub customer_name: Option<String>,
        /// The first 20 records that it was booked as.
        pub payment_ids: Vec<PaymentId>,
    }

    pub struct MatchSuggestion {
        /// To be sent as it is.
        pub target: BankEntryMatch,
        pub label: String,
        pub customer_name: Option<String>,
        /// What is owed on it, or what it came to.
        pub amount: Option<Money>,
        /// Why it is suggested.
        pub reason: String,
    }

    pub struct MatchSuggestions {
        /// The likeliest first.
        pub suggestions: Vec<MatchSuggestion>,
    }

    pub struct IgnoredEntries {
        pub count: i64,
    }
}

requests! {
    #[derive(Default)]
    pub struct SuggestionQuery {
        /// An invoice's number, an order's reference or a customer, in place of what the entry says.
        pub search: Option<Name>,
    }
}

list_queries! {
    pub struct BankEntryQuery {
        pub status: Option<BankEntryStatus>,
        pub customer_id: Option<CustomerId>,
    }
}

endpoints! { "Banking"
    /// List the entries of bank statements
    ListBankEntries: Get "/staff/bank-entries" for FINANCE, Query<BankEntryQuery> => 200 [Page<BankEntry>];
    /// Suggest what an entry is for
    SuggestMatches: Get "/staff/bank-entries/{id}/suggestions" for FINANCE,
        Id<BankEntryId> Query<SuggestionQuery> => 200 [MatchSuggestions];
    /// Book an entry
    /// A 409 if it is matched already.
    MatchBankEntry: Post "/staff/bank-entries/{id}/match" for FINANCE,
        Id<BankEntryId> Body<BankEntryMatch> => 200 [BankEntry];
    /// Undo a match, or take back an ignored entry
    /// What the entry booked is reversed, and it waits again.
    UnmatchBankEntry: Post "/staff/bank-entries/{id}/unmatch" for FINANCE, Id<BankEntryId> => 200 [BankEntry];
    /// Mark an entry as nothing to book
    IgnoreBankEntry: Post "/staff/bank-entries/{id}/ignore" for FINANCE, Id<BankEntryId> => 200 [BankEntry];
    /// Ignore all waiting entries of money that left
    /// Returns and reversals, and entries that name an invoice or order, go on waiting.
    IgnoreOutgoingEntries: Post "/staff/bank-entries/ignore-outgoing" for FINANCE, => 200 [IgnoredEntries];
}
