//! Whether two entries from different files are the same money.

use super::Fingerprint;

/// MT940 cuts references to this length.
const SHORT_ID: usize = 16;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Likeness {
    Same,
    /// One is the total of a batch, and the other is in that batch.
    SameBatch,
    Doubtful,
    Different,
}

/// The order of the two does not matter. Entries of one file are never the same, however alike.
pub fn compare(a: &Fingerprint, b: &Fingerprint) -> Likeness {
    if a.day != b.day || a.currency != b.currency {
        return Likeness::Different;
    }
    let likeness = match (a.amount == b.amount).then(|| as_payments(a, b)) {
        Some(Likeness::Same) => Likeness::Same,
        alike => as_batch(a, b).or_else(|| as_batch(b, a)).or(alike).unwrap_or(Likeness::Different),
    };
    if likeness == Likeness::Different {
        return likeness;
    }
    match same_account(&a.account, &b.account) {
        Some(true) => likeness,
        Some(false) => Likeness::Different,
        None => Likeness::Doubtful,
    }
}

/// `None` if one side does not say.
fn agree(a: &str, b: &str) -> Option<bool> {
    (!a.is_empty() && !b.is_empty()).then(|| a == b)
}

fn same_account(a: &str, b: &str) -> Option<bool> {
    let is_iban = |account: &str| account.len() >= 15 && account.starts_with(char::is_alphabetic);
    if a == b || is_iban(a) == is_iban(b) {
        return Some(a == b);
    }
    (a.len().min(b.len()) >= 4 && (a.ends_with(b) || b.ends_with(a))).then_some(true)
}

fn as_payments(a: &Fingerprint, b: &Fingerprint) -> Likeness {
    let (iban, id) = (agree(&a.iban, &b.iban), agree(&a.end_to_end_id, &b.end_to_end_id));
    let reference = agree(&a.reference, &b.reference);
    let is_cut = |short: &str, long: &str| short.len() == SHORT_ID && long.starts_with(short);
    let is_id_cut = is_cut(&a.end_to_end_id, &b.end_to_end_id) || is_cut(&b.end_to_end_id, &a.end_to_end_id);
    if iban == Some(false) || (id == Some(false) && !is_id_cut) {
        return Likeness::Different;
    }
    let [iban, id, same_reference] = [iban, id, reference].map(|agrees| agrees == Some(true));
    if a.format == b.format {
        // One format words a payment the same way each time, and keeps its reference.
        return match reference {
            _ if a == b => Likeness::Same,
            Some(false) => Likeness::Different,
            Some(true) if a.text == b.text && a.name == b.name => Likeness::Same,
            None if a.text != b.text => Likeness::Different,
            _ => Likeness::Doubtful,
        };
    }
    // Each format has references of its own, so here they can only speak for a match.
    let names_clash = !a.name.starts_with(&b.name) && !b.name.starts_with(&a.name);
    let is_same = if a.text == b.text {
        iban || id || (!names_clash && (same_reference || !a.text.is_empty()))
    } else if a.text.contains(&b.text) || b.text.contains(&a.text) {
        id || same_reference || (iban && a.text.len().min(b.text.len()) >= SHORT_ID)
    } else {
        (iban && id) || (same_reference && (iban || id || (!a.is_payment() && !b.is_payment())))
    };
    let is_same_total =
        !a.is_payment() && a.kind == b.kind && agree(&a.payment_id, &b.payment_id) == Some(true);
    if is_same || is_same_total { Likeness::Same } else { Likeness::Doubtful }
}

/// One file may give a batch's total where another lists its payments.
fn as_batch(whole: &Fingerprint, part: &Fingerprint) -> Option<Likeness> {
    // A total that the bank does not mark as one at least names no payer.
    let may_be_total = whole.total.is_empty() && whole.iban.is_empty() && whole.end_to_end_id.is_empty();
    if whole.is_payment() && !may_be_total {
        return None;
    }
    let payment_id = agree(&whole.payment_id, &part.payment_id);
    if part.total.is_empty() {
        // A batch and the return of one of its debits share the id, but not the sign.
        let same_sign = whole.amount.starts_with('-') == part.amount.starts_with('-');
        let is_listed_alone = part.is_payment() && !whole.is_payment() && whole.format != part.format;
        return (is_listed_alone && same_sign && payment_id == Some(true)).then_some(Likeness::Doubtful);
    }
    let ((total, reference), (total_of_part, reference_of_part)) = (whole.booking(), part.booking());
    let reference = agree(reference, reference_of_part);
    if total != total_of_part || (reference == Some(false) && whole.format == part.format) {
        return None;
    }
    let is_sure = whole.total.is_empty() && (reference == Some(true) || payment_id == Some(true));
    Some(if is_sure { Likeness::SameBatch } else { Likeness::Doubtful })
}
