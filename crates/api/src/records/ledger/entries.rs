//! The append-only record of every movement of money.

use tariffa_domain::wire_enum;
use tariffa_dto::invoices::StatementKind;

use crate::platform::prelude::*;

wire_enum!(LedgerAccount {
    /// What a customer owes; negative while they hold credit.
    Receivable = "receivable" "Accounts receivable",
    Revenue = "revenue" "Revenue",
    Tax = "tax" "Tax payable",
    /// Money at a payment gateway.
    Gateway = "gateway" "Gateway balance",
    /// Money recorded by hand.
    Bank = "bank" "Bank",
    /// Refunds that have been asked for and not yet confirmed.
    RefundsDue = "refunds_due" "Refunds due",
    /// Debts that were given up.
    BadDebts = "bad_debts" "Bad debts",
});

/// The document or payment behind some entries.
pub struct Posting<'a> {
    pub customer_id: CustomerId,
    pub kind: StatementKind,
    pub source_id: Uuid,
    pub invoice_id: Option<InvoiceId>,
    pub description: &'a str,
    /// For staff: why a correction was made.
    pub reason: Option<&'a str>,
}

impl Posting<'_> {
    pub fn post(&self, tx: &mut Tx, debit: LedgerAccount, credit: LedgerAccount, amount: Money) {
        if !amount.is_zero() {
            tx.write(Entry {
                id: new_id(),
                customer_id: self.customer_id,
                booked_on: tx.today,
                kind: self.kind,
                source_id: self.source_id,
                invoice_id: self.invoice_id,
                description: self.description.to_owned(),
                reason: self.reason.map(str::to_owned),
                debit,
                credit,
                amount,
            });
        }
    }
}

struct Entry {
    id: LedgerEntryId,
    customer_id: CustomerId,
    booked_on: Date,
    kind: StatementKind,
    source_id: Uuid,
    invoice_id: Option<InvoiceId>,
    description: String,
    reason: Option<String>,
    debit: LedgerAccount,
    credit: LedgerAccount,
    amount: Money,
}

batched! {
    Entry;
    "insert into ledger_entries (id, customer_id, booked_on, kind, source_id, invoice_id, description,
        reason, debit, credit, amount)
    select * from unnest($1::uuid[], $2::uuid[], $3::date[], $4::text[], $5::uuid[], $6::uuid[], $7::text[],
        $8::text[], $9::text[], $10::text[], $11::numeric[])";
    id, customer_id, booked_on, kind, source_id, invoice_id, description, reason, debit, credit, amount
}
