//! MT940, with the dialects in which German and Dutch banks describe a payment.

mod details;
mod dutch;
mod fields;
mod german;
mod movement;

use std::io::BufRead;

use self::{
    details::Details,
    fields::{Field, Fields, Tag},
    movement::Movement,
};
use super::{Entry, Error, Format, Position, Problem, values};

pub struct Reader<R> {
    fields: Fields<R>,
    account: Option<String>,
    currency: String,
    entries_seen: u64,
    /// A movement is complete only when the next one, or the closing balance, begins.
    waiting: Option<(Field, Option<Field>)>,
}

impl<R: BufRead> Reader<R> {
    pub fn new(input: R) -> Self {
        Self {
            fields: Fields::new(input),
            account: None,
            currency: String::new(),
            entries_seen: 0,
            waiting: None,
        }
    }

    pub fn next_entry(&mut self) -> Result<Option<Entry>, Error> {
        loop {
            let field =
                self.fields.next_field().map_err(|problem| Error { line: self.fields.line, problem })?;
            let Some(field) = field else { return Ok(None) };
            let line = field.line;
            if let Some((movement, details)) = self.take(field).map_err(|problem| Error { line, problem })? {
                let entry = self.entry(&movement, details.as_ref());
                return entry.map(Some).map_err(|problem| Error { line: movement.line, problem });
            }
        }
    }

    /// Returns the movement that this field completes.
    fn take(&mut self, field: Field) -> Result<Option<(Field, Option<Field>)>, Problem> {
        match (field.tag, &mut self.waiting) {
            (Tag::Movement, _) => return Ok(self.waiting.replace((field, None))),
            (Tag::Closing { .. }, _) => return Ok(self.waiting.take()),
            (Tag::Details, Some((_, Some(details)))) => details.append(&field)?,
            (Tag::Details, Some((_, details))) => *details = Some(field),
            (Tag::Start, _) => self.account = None,
            (Tag::Account, None) => self.account = values::given(&field.first_line()),
            (Tag::Opening, _) => {
                // The currency follows the mark and the date.
                let balance = field.glued(0);
                let code = balance.trim().get(7..10).ok_or_else(|| Problem::invalid("balance", &balance))?;
                self.currency = values::currency(code)?;
            }
            _ => {}
        }
        Ok(None)
    }

    fn entry(&mut self, field: &Field, details: Option<&Field>) -> Result<Entry, Problem> {
        let movement = Movement::parse(&field.first_line())?;
        let supplement = field.glued(1);
        let details = Details::read(details, &supplement, &self.currency);
        let original = details.original_amount.map(|value| values::signed(value, movement.is_credit));
        self.entries_seen += 1;
        Ok(Entry {
            position: Position { line: field.line, entry: self.entries_seen, part: None },
            format: Format::Mt940,
            account: self.own_account().ok_or(Problem::Missing("statement's account"))?,
            booked_on: movement.booked_on,
            amount: movement.amount,
            currency: self.currency.clone(),
            kind: details.kind(),
            part_of: None,
            text: details.text,
            counterparty_name: details.name,
            counterparty_iban: details.iban,
            bank_reference: movement.bank_reference,
            end_to_end_id: details.end_to_end_id,
            mandate_id: details.mandate_id,
            payment_id: details.payment_id,
            return_reason: details.return_reason,
            is_reversal: movement.is_reversal,
            instructed_amount: original.filter(|original| *original != movement.amount),
        })
    }

    /// Banks put their own code before the account, or the currency after it.
    fn own_account(&self) -> Option<String> {
        let account = self.account.as_ref()?;
        let account = account.strip_suffix(&self.currency).unwrap_or(account).trim_end_matches([' ', '/']);
        Some(account.rsplit('/').next().and_then(values::iban).unwrap_or_else(|| account.to_owned()))
    }
}
