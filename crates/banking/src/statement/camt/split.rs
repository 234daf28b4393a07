//! Turning one `Ntry` into entries that add up to exactly its amount.

use rust_decimal::Decimal;
use time::Date;

use super::draft::{Draft, Part, Party, Sum};
use crate::statement::{
    Booking, Entry, Format, Kind, Position, Problem,
    values::{signed, tidy},
};

/// Makes entries one at a time, so that a large batch is not held twice.
pub struct Split {
    shared: Shared,
    parts: std::vec::IntoIter<Part>,
    parts_seen: u32,
    /// The whole, or the rest that its parts leave.
    last: Option<Entry>,
}

struct Shared {
    position: Position,
    format: Format,
    account: String,
    booked_on: Date,
    currency: String,
    is_credit: bool,
    is_reversal: bool,
    booking: Booking,
}

impl Split {
    /// `None` if the entry is not booked: it comes again when it is.
    pub fn of(draft: Draft, format: Format, account: &str) -> Result<Option<Self>, Problem> {
        let Draft { position, status, booked_on, value_on, is_reversal, mut whole, mut parts, count, .. } =
            draft;
        if !status.ok_or(Problem::Missing("entry's status"))?.eq_ignore_ascii_case("BOOK") {
            return Ok(None);
        }
        let Sum { value, currency } = whole.amount.take().ok_or(Problem::Missing("entry's amount"))?;
        let is_credit = whole.is_credit.ok_or(Problem::Missing("entry's credit or debit mark"))?;
        let booked_on = booked_on.or(value_on).ok_or(Problem::Missing("entry's booking date"))?;
        let total = signed(value, is_credit);
        let booking = Booking { amount: total, bank_reference: whole.bank_reference.clone() };
        let account = account.to_owned();
        let shared =
            Shared { position, format, account, booked_on, currency, is_credit, is_reversal, booking };

        let last = if parts.len() <= 1 && count.unwrap_or(1) <= 1 {
            Some(shared.entry(merged(whole, parts.pop()), total))
        } else {
            whole.payment_id = common_payment_id(&parts);
            match shared.rest_after(&parts, &whole) {
                Some(rest) if rest.is_zero() => None,
                Some(rest) => Some(shared.rest(whole, rest)),
                None => Some(shared.total(whole, std::mem::take(&mut parts), count)),
            }
        };
        Ok(Some(Self { shared, parts: parts.into_iter(), parts_seen: 0, last }))
    }
}

impl Iterator for Split {
    type Item = Entry;

    fn next(&mut self) -> Option<Entry> {
        for part in self.parts.by_ref() {
            self.parts_seen += 1;
            // A part without an amount is in the rest.
            let Some(amount) = self.shared.amount_of(&part) else { continue };
            let position = Position { line: part.line, part: Some(self.parts_seen), ..self.shared.position };
            let part_of = Some(self.shared.booking.clone());
            return Some(Entry { position, part_of, ..self.shared.entry(part, amount) });
        }
        self.last.take()
    }
}

impl Shared {
    fn value_of(&self, sum: &Option<Sum>) -> Option<Decimal> {
        sum.as_ref().filter(|sum| sum.currency == self.currency && !sum.value.is_zero()).map(|sum| sum.value)
    }

    fn amount_of(&self, part: &Part) -> Option<Decimal> {
        let sums = [&part.amount, &part.transacted, &part.converted, &part.instructed];
        let value = sums.into_iter().find_map(|sum| self.value_of(sum))?;
        Some(signed(value, part.is_credit.unwrap_or(self.is_credit)))
    }

    /// `None` if the parts cannot be believed: they name no amounts, or more money than moved.
    fn rest_after(&self, parts: &[Part], whole: &Part) -> Option<Decimal> {
        let listed = parts.iter().filter_map(|part| self.amount_of(part)).reduce(|sum, next| sum + next)?;
        let total = self.booking.amount;
        let rest = total - listed;
        // One part that claims the whole of a larger batch only describes that batch.
        if parts.len() == 1 && (rest.is_zero() || parts[0].is_batch) {
            return None;
        }
        let fees_of_parts =
            parts.iter().fold(Decimal::ZERO, |sum, part| sum.saturating_add(part.fees.stated));
        let is_within = (total.min(Decimal::ZERO)..=total.max(Decimal::ZERO)).contains(&rest);
        (is_within || -rest == whole.fees.stated || -rest == fees_of_parts).then_some(rest)
    }

    fn rest(&self, whole: Part, amount: Decimal) -> Entry {
        let part_of = Some(self.booking.clone());
        Entry { kind: Kind::Rest, part_of, instructed_amount: None, ..self.entry(whole, amount) }
    }

    fn total(&self, whole: Part, mut parts: Vec<Part>, count: Option<u32>) -> Entry {
        let count = count.max(u32::try_from(parts.len()).ok());
        let whole = if parts.len() == 1 { merged(whole, parts.pop()) } else { whole };
        // A single payment's id on a total would let the whole batch pass for that payment.
        let entry = self.entry(whole, self.booking.amount);
        Entry { kind: Kind::Total { count }, end_to_end_id: None, mandate_id: None, ..entry }
    }

    fn entry(&self, part: Part, amount: Decimal) -> Entry {
        let is_credit = part.is_credit.unwrap_or(self.is_credit);
        let instructed_amount = self.before_fees(&part, amount, is_credit);
        let is_return = self.is_reversal || part.is_return;
        let counterparty = self.counterparty(part.debtor, part.creditor, is_credit, is_return);
        let message = tidy(&part.message.text);
        let is_nameless = part.end_to_end_id.is_none() && counterparty.iban.is_none();
        let is_total = part.is_batch || (part.payment_id.is_some() && is_nameless);
        Entry {
            position: self.position,
            format: self.format,
            account: self.account.clone(),
            booked_on: self.booked_on,
            amount,
            currency: self.currency.clone(),
            kind: if is_total { Kind::Total { count: part.count } } else { Kind::Payment },
            part_of: None,
            text: if message.is_empty() { part.bank_words.unwrap_or_default() } else { message },
            counterparty_name: counterparty.name,
            counterparty_iban: counterparty.iban,
            bank_reference: part.bank_reference.or_else(|| self.booking.bank_reference.clone()),
            end_to_end_id: part.end_to_end_id,
            mandate_id: part.mandate_id,
            payment_id: part.payment_id,
            return_reason: part.return_reason,
            is_reversal: self.is_reversal,
            instructed_amount,
        }
    }

    fn before_fees(&self, part: &Part, amount: Decimal, is_credit: bool) -> Option<Decimal> {
        let stated = [&part.instructed, &part.transacted, &part.amount].into_iter();
        let stated = stated.filter_map(|sum| self.value_of(sum)).map(|value| signed(value, is_credit));
        let computed = amount.saturating_add(part.fees.included);
        let computed = (computed.is_sign_positive() == is_credit).then_some(computed);
        stated.chain(computed).find(|original| *original != amount)
    }

    /// A return should keep the roles of the payment that it undoes, but some banks swap them.
    fn counterparty(&self, debtor: Party, creditor: Party, is_credit: bool, is_return: bool) -> Party {
        let (expected, other) = if is_credit != is_return { (debtor, creditor) } else { (creditor, debtor) };
        let is_own = |party: &Party| party.iban.as_ref() == Some(&self.account);
        let is_blank = expected.name.is_none() && expected.iban.is_none();
        if is_return && (is_blank || is_own(&expected)) && !is_own(&other) { other } else { expected }
    }
}

/// An entry and its only part describe the same payment.
fn merged(whole: Part, part: Option<Part>) -> Part {
    let Some(part) = part else { return whole };
    Part {
        is_credit: whole.is_credit,
        instructed: part.instructed.or(whole.instructed),
        transacted: part.transacted.or(whole.transacted),
        fees: if part.fees.included.is_zero() { whole.fees } else { part.fees },
        bank_words: part.bank_words.or(whole.bank_words),
        // The entry's is the one that other formats repeat.
        bank_reference: whole.bank_reference.or(part.bank_reference),
        ..part
    }
}

fn common_payment_id(parts: &[Part]) -> Option<String> {
    let first = &parts.first()?.payment_id;
    first.clone().filter(|_| parts.iter().all(|part| part.payment_id == *first))
}
