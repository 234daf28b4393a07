//! How something that starts once it is paid tells of its payment.

use tariffa_dto::payments::{BankTransfer, PendingPayment};

use super::row::PaymentRow;
use crate::platform::{prelude::*, secrets::digest};

/// Ten letters and digits that are hard to mistake for each other, such as `7K3MQ-9QX2D`.
pub fn reference_for(id: Uuid) -> String {
    const ALPHABET: &[u8; 32] = b"0123456789ABCDEFGHJKMNPQRSTVWXYZ";
    let mut reference: String =
        digest(id)[..10].iter().map(|byte| char::from(ALPHABET[usize::from(byte % 32)])).collect();
    reference.insert(5, '-');
    reference
}

/// A negative `amount` is one that credit covers.
pub fn transfer_for(moment: &Moment, id: Uuid, amount: Money) -> BankTransfer {
    let instructions = moment.installation.seller.bank_details();
    BankTransfer { amount: amount.max(Money::ZERO), reference: reference_for(id), instructions }
}

/// A paragraph of a mail.
pub fn transfer_request(moment: &Moment, id: Uuid, amount: Money) -> String {
    let BankTransfer { reference, instructions, .. } = transfer_for(moment, id, amount);
    let account = instructions.map_or(".".to_owned(), |account| format!(":\n{account}"));
    format!("Please transfer {} with the reference {reference}{account}", moment.installation.amount(amount))
}

pub fn pending_among(attempts: &[PaymentRow], id: Option<PaymentId>) -> Option<PendingPayment> {
    let attempt = attempts.iter().find(|attempt| Some(attempt.id) == id && attempt.is_pending())?;
    Some(PendingPayment { id: attempt.id, checkout_url: attempt.checkout_url.clone() })
}
