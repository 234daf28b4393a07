//! Invoices, credit notes, statements and billing runs.

use tariffa_domain::{
    currency::Currency,
    document::{Line, TaxLine},
};

use crate::{
    payments::{BankTransfer, PaymentRequest, PendingPayment, ReceivedPayment},
    prelude::*,
};

wire_enum!(InvoiceStatus {
    Open = "open" "Open",
    Overdue = "overdue" "Overdue",
    Paid = "paid" "Paid",
    /// Credited in full.
    Void = "void" "Void",
    /// Given up as a loss. Money that still arrives for it is booked against that.
    WrittenOff = "written_off" "Written off",
});

wire_enum!(Collection {
    Retrying = "retrying" "Retrying",
    Failed = "failed" "Collection failed",
});

wire_enum!(InvoiceKind {
    Subscription = "subscription" "Subscription",
    Overage = "overage" "Extra use",
    OneOff = "one_off" "One-off",
    PlanChange = "plan_change" "Change of plan",
    TopUp = "top_up" "Top-up",
    /// All that fell due for the customer on one day.
    Combined = "combined" "Combined",
});

wire_enum!(StatementKind {
    Invoice = "invoice" "Invoice",
    CreditNote = "credit_note" "Credit note",
    Payment = "payment" "Payment",
    Refund = "refund" "Refund",
    RefundReversal = "refund_reversal" "Refund not completed",
    Reversal = "reversal" "Payment reversed",
    Reinstatement = "reinstatement" "Payment reinstated",
    WriteOff = "write_off" "Written off",
    WriteOffReversal = "write_off_reversal" "Write-off undone",
});

wire_enum!(RunStatus {
    Running = "running" "Running",
    Finished = "finished" "Finished",
    /// Its node stopped; a later run does the rest.
    Interrupted = "interrupted" "Interrupted",
});

requests! {
    pub struct NewInvoice {
        pub customer_id: CustomerId,
        /// 1 to 500 lines.
        pub lines: Vec<NewLine>,
    }

    pub struct NewLine {
        pub description: Name,
        /// One unless given.
        pub quantity: Option<Quantity>,
        pub unit_price: UnitPrice,
        /// The default rate unless given.
        pub tax_rate: Option<Percent>,
    }

    pub struct NewCreditNote {
        pub reason: Note,
        /// Without lines, all that is left of the invoice is credited, which voids it.
        pub lines: Option<Vec<LineCredit>>,
    }

    pub struct LineCredit {
        /// The line's position on the invoice, from 0.
        pub index: u32,
        /// In the terms of the line's own amount; all that is left of it unless given.
        pub amount: Option<Amount>,
    }
}

answers! {
    /// A seller or buyer, as they were when the document was issued.
    pub struct Party {
        pub name: String,
        pub address: Vec<String>,
        pub tax_id: Option<String>,
        pub email: Option<String>,
        /// `address` in its parts.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub postal_address: Option<Address>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub peppol_id: Option<String>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub buyer_reference: Option<String>,
    }

    pub struct Invoice {
        pub id: InvoiceId,
        pub number: String,
        pub kind: InvoiceKind,
        pub customer_id: CustomerId,
        pub order_id: Option<OrderId>,
        pub subscription_id: Option<SubscriptionId>,
        pub status: InvoiceStatus,
        pub collection: Option<Collection>,
        pub archived: bool,
        pub issued_on: Date,
        pub paid_on: Option<Date>,
        /// The date of the next automatic charge.
        pub charge_on: Option<Date>,
        /// The day of its direct debit. Until that is settled, it is neither charged nor chased.
        pub debit_on: Option<Date>,
        /// The day from which reminders are counted, if that is not the day of issue.
        pub chased_from: Option<Date>,
        /// Too small for a card, so it is charged with a later invoice.
        pub carried_forward: bool,
        pub currency: Currency,
        pub seller: Party,
        pub buyer: Party,
        pub prices_include_tax: bool,
        /// Why it has no tax.
        pub tax_exempt_reason: Option<String>,
        /// Set if tax went by country.
        pub tax_treatment: Option<TaxTreatment>,
        pub footer: Option<String>,
        pub lines: Vec<Line>,
        /// How much of each line's amount has been credited.
        pub credited_lines: Vec<Money>,
        pub taxes: Vec<TaxLine>,
        pub net: Money,
        pub tax: Money,
        pub total: Money,
        pub paid: Money,
        pub credited: Money,
        pub written_off: Money,
        /// What is still owed.
        pub balance: Money,
        pub failed_payments: i32,
        pub last_failure: Option<String>,
        pub pending_payment: Option<PendingPayment>,
        pub bank_transfer: Option<BankTransfer>,
    }

    pub struct CreditNote {
        pub id: CreditNoteId,
        pub number: String,
        pub invoice_id: InvoiceId,
        pub invoice_number: String,
        pub customer_id: CustomerId,
        pub issued_on: Date,
        pub reason: String,
        pub currency: Currency,
        pub seller: Party,
        pub buyer: Party,
        pub prices_include_tax: bool,
        /// As on the invoice.
        pub tax_exempt_reason: Option<String>,
        pub tax_treatment: Option<TaxTreatment>,
        pub lines: Vec<Line>,
        pub taxes: Vec<TaxLine>,
        pub net: Money,
        pub tax: Money,
        pub total: Money,
    }

    pub struct StatementLine {
        pub id: LedgerEntryId,
        pub date: Date,
        pub kind: StatementKind,
        /// The document's number, or how the money moved.
        pub description: String,
        pub invoice_id: Option<InvoiceId>,
        pub invoice_number: Option<String>,
        /// Why it was reversed or written off. Only staff are told.
        pub reason: Option<String>,
        /// Positive where the customer comes to owe more.
        pub amount: Money,
        /// Owed after this line; negative is credit.
        pub balance: Money,
    }

    pub struct BillingRun {
        pub id: BillingRunId,
        pub date: Date,
        pub status: RunStatus,
        /// Subscriptions with something due when the run began.
        pub due: i64,
        pub processed: i64,
        pub failed: i64,
        pub invoices: i64,
        pub total: Money,
        pub started_at: Timestamp,
        pub finished_at: Option<Timestamp>,
    }

    pub struct BillingPreview {
        /// The next day on which a subscription is invoiced.
        pub date: Option<Date>,
        pub invoices: i64,
        pub total: Money,
        /// The first 50.
        pub items: Vec<PreviewItem>,
    }

    pub struct PreviewItem {
        pub subscription_id: SubscriptionId,
        pub customer_id: CustomerId,
        pub username: String,
        pub package_name: String,
        pub period_start: Date,
        pub period_end: Date,
        pub total: Money,
    }
}

requests! {
    #[derive(Default)]
    pub struct DateRange {
        #[serde(default, deserialize_with = "plausible_date")]
        pub from: Option<Date>,
        /// The last day to include.
        #[serde(default, deserialize_with = "plausible_date")]
        pub to: Option<Date>,
    }
}

list_queries! {
    pub struct InvoiceQuery {
        pub status: Option<InvoiceStatus>,
        pub archived: Option<bool>,
    }

    pub struct StaffInvoiceQuery {
        pub status: Option<InvoiceStatus>,
        pub collection: Option<Collection>,
        pub archived: Option<bool>,
        pub customer_id: Option<CustomerId>,
        pub subscription_id: Option<SubscriptionId>,
        /// An invoice's number, or a customer's username or email.
        pub search: Option<Name>,
    }

    pub struct CreditNoteQuery {
        pub invoice_id: Option<InvoiceId>,
    }
}

endpoints! { "Invoices"
    /// List your invoices
    ListInvoices: Get "/invoices" for CUSTOMER, Query<InvoiceQuery> => 200 [Page<Invoice>];
    /// Read one of your invoices
    GetInvoice: Get "/invoices/{id}" for CUSTOMER, Id<InvoiceId> => 200 [Invoice];
    /// Download one of your invoices
    GetInvoicePdf: Get "/invoices/{id}/pdf" for CUSTOMER, Id<InvoiceId> => 200 [Pdf];
    /// Pay what is owed on an invoice
    /// A 409 if nothing is owed or a payment is pending.
    PayInvoice: Post "/invoices/{id}/payments" for CUSTOMER,
        Id<InvoiceId> Body<PaymentRequest> => 201 [Invoice];
    /// List your credit notes
    ListCreditNotes: Get "/credit-notes" for CUSTOMER, Query<CreditNoteQuery> => 200 [Page<CreditNote>];
    /// Download one of your credit notes
    GetCreditNotePdf: Get "/credit-notes/{id}/pdf" for CUSTOMER, Id<CreditNoteId> => 200 [Pdf];
    /// Read your statement
    GetStatement: Get "/me/statement" for CUSTOMER, Query<PageQuery> => 200 [Page<StatementLine>];
    /// Find invoices
    StaffListInvoices: Get "/staff/invoices" for REPORTING, Query<StaffInvoiceQuery> => 200 [Page<Invoice>];
    /// Issue a one-off invoice
    CreateInvoice: Post "/staff/invoices" for FINANCE, Body<NewInvoice> => 201 [Invoice];
    /// Read an invoice
    StaffGetInvoice: Get "/staff/invoices/{id}" for REPORTING, Id<InvoiceId> => 200 [Invoice];
    /// Download an invoice
    StaffGetInvoicePdf: Get "/staff/invoices/{id}/pdf" for REPORTING, Id<InvoiceId> => 200 [Pdf];
    /// Record money received for an invoice
    /// It may be partial. What exceeds the balance undoes a write-off, pays other invoices, or is held as
    /// credit.
    RecordInvoicePayment: Post "/staff/invoices/{id}/payments" for FINANCE,
        Id<InvoiceId> Body<ReceivedPayment> => 201 [Invoice];
    /// Charge the customer's saved method for an invoice now
    /// For a customer with a mandate, this announces a direct debit instead.
    CollectInvoice: Post "/staff/invoices/{id}/collect" for FINANCE, Id<InvoiceId> => 200 [Invoice];
    /// Credit or void an invoice
    /// What had been paid for the credited part is held as credit, and can be refunded.
    CreateCreditNote: Post "/staff/invoices/{id}/credit-notes" for FINANCE,
        Id<InvoiceId> Body<NewCreditNote> => 201 [CreditNote];
    /// Write off what is owed on an invoice
    /// The sale stands, and the balance becomes a loss. A 409 if nothing is owed or a payment is pending.
    WriteOffInvoice: Post "/staff/invoices/{id}/write-off" for FINANCE,
        Id<InvoiceId> Body<Reason> => 200 [Invoice];
    /// Undo an invoice's write-off
    /// What was written off is owed again.
    ReinstateInvoice: Post "/staff/invoices/{id}/reinstate" for FINANCE,
        Id<InvoiceId> Body<Reason> => 200 [Invoice];
    /// List credit notes
    StaffListCreditNotes: Get "/staff/credit-notes" for REPORTING,
        Query<CreditNoteQuery> => 200 [Page<CreditNote>];
    /// Download a credit note
    StaffGetCreditNotePdf: Get "/staff/credit-notes/{id}/pdf" for REPORTING, Id<CreditNoteId> => 200 [Pdf];
    /// Read a customer's statement
    StaffGetStatement: Get "/staff/customers/{id}/statement" for STAFF,
        Id<CustomerId> Query<PageQuery> => 200 [Page<StatementLine>];
    /// Download the ledger
    ExportLedger: Get "/staff/ledger.csv" for FINANCE, Query<DateRange> => 200 [Csv];
    /// List billing runs
    ListBillingRuns: Get "/staff/billing-runs" for STAFF, Query<PageQuery> => 200 [Page<BillingRun>];
    /// Preview the next billing run
    PreviewBillingRun: Get "/staff/billing-runs/preview" for FINANCE, => 200 [BillingPreview];
    /// Do everything that is due now
    /// Subscriptions that could not be billed are tried again. Answers when the work is done.
    RunBilling: Post "/staff/billing-runs" for FINANCE, => 204;
}
