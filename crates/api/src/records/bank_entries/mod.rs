//! The entries of bank statements, and the payments that they stand for.

mod leads;
mod links;
mod store;
mod view;

pub use leads::{
    NamedDebt, by_search, invoice_prefixes, invoices_with_serials, last_bank_payment, purchases_named,
    uses_of_accounts, with_amount, with_same_account,
};
pub use links::{Link, any_outgoing, linked, links_of, unlink, unlinked_payments, unlinked_refund};
pub use store::{
    EntryRow, NewEntry, anonymise, count_matched, digests_of_day, fingerprints, ignore_outgoing, lock,
    lock_day, rows, untried,
};
pub use view::{count_needing_attention, get, list};
