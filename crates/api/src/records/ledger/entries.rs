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
#[derive(Serialize)]
pub struct Posting<'a> {
    pub customer_id: CustomerId,
    pub kind: StatementKind,
    pub source_id: Uuid,
    pub invoice_id: Option<InvoiceId>,
    pub description: &'a str,
    /// For staff: why a correction was made.
    pub reason: Option<&'a str>,
}

#[derive(Serialize)]
struct Entry<'a> {
    id: LedgerEntryId,
    booked_on: Date,
    debit: LedgerAccount,
    credit: LedgerAccount,
    amount: Money,
    #[serde(flatten)]
    posting: &'a Posting<'a>,
}

impl Write for Entry<'_> {
    const STEPS: &'static [&'static str] = &[crate::insert_into!("ledger_entries")];
}

impl Posting<'_> {
    pub fn post(&self, tx: &mut Tx, debit: LedgerAccount, credit: LedgerAccount, amount: Money) {
        if !amount.is_zero() {
            tx.write(&Entry { id: new_id(), booked_on: tx.today, debit, credit, amount, posting: self });
        }
    }
}
