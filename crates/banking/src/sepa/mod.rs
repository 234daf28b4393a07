//! The rules of SEPA Core direct debits.

mod bic;
mod charset;
mod creditor_id;
mod iban;
pub mod mandate;
pub mod pain008;
mod returns;
pub mod target;

pub use self::{
    bic::Bic,
    charset::{MAX_ID, MAX_MESSAGE, MAX_NAME, check_id, is_safe, safe_text},
    creditor_id::CreditorId,
    iban::Iban,
    returns::{ReturnReason, Verdict},
};

/// Why a value was refused, worded to follow the field's name: "has wrong check digits".
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Invalid(pub &'static str);

/// People type identifiers in groups and in either case.
fn compact(text: &str) -> String {
    text.split_whitespace().collect::<String>().to_ascii_uppercase()
}
