//! What a bank would refuse. One bad debit can make it refuse the whole file.

use rust_decimal::Decimal;

use super::{Collection, Debit, Error, Party};
use crate::sepa::{Invalid, MAX_NAME, check_id, safe_text, target};

fn require(holds: bool, field: &'static str, reason: &'static str) -> Result<(), Error> {
    if holds { Ok(()) } else { Err(Error::Invalid { field, reason: Invalid(reason) }) }
}

fn id(field: &'static str, id: &str) -> Result<(), Error> {
    check_id(id).map_err(|reason| Error::Invalid { field, reason })
}

fn is_cents_below(amount: Decimal, limit: i64) -> bool {
    amount > Decimal::ZERO && amount < Decimal::from(limit) && amount.normalize().scale() <= 2
}

impl Collection {
    pub fn check(&self) -> Result<(), Error> {
        id("message id", &self.id)?;
        self.creditor.check()?;
        require(!self.blocks.is_empty(), "collection", "must have a debit")?;
        let is_ordered = self.blocks.is_sorted_by(|earlier, later| earlier.collect_on < later.collect_on);
        require(is_ordered, "collection dates", "must rise from block to block")?;
        for (index, block) in self.blocks.iter().enumerate() {
            id("block id", &block.id)?;
            require(
                self.blocks[..index].iter().all(|other| other.id != block.id),
                "block id",
                "must be unique",
            )?;
            require(target::is_business_day(block.collect_on), "collection date", "must be a business day")?;
            let is_filled = block.count > 0 && is_cents_below(block.total, 1_000_000_000_000);
            require(is_filled, "block", "must have a debit, and a total in whole cents")?;
        }
        Ok(())
    }
}

impl Debit {
    /// The writer checks this too. Ask first to leave a debit out before it is counted in the totals.
    pub fn check(&self, creditor: &Party) -> Result<(), Error> {
        id("end-to-end id", &self.end_to_end_id)?;
        id("mandate id", &self.mandate_id)?;
        let is_payable = is_cents_below(self.amount, 1_000_000_000);
        require(is_payable, "amount", "must be whole cents, from 0.01 to 999999999.99")?;
        require(self.signed_on <= self.collect_on, "mandate", "must be signed by the collection date")?;
        self.debtor.check()?;
        let is_within_eea = self.debtor.iban.is_in_eea() && creditor.iban.is_in_eea();
        require(is_within_eea || self.debtor.address.is_some(), "address", "is needed outside the EEA")
    }
}

impl Party {
    fn check(&self) -> Result<(), Error> {
        let is_legible = |text| safe_text(text, MAX_NAME).contains(|sign: char| sign.is_ascii_alphanumeric());
        require(is_legible(&self.name), "name", "must be given in Latin letters")?;
        require(self.iban.is_in_sepa(), "IBAN", "must be from a SEPA country")?;
        let Some(address) = &self.address else { return Ok(()) };
        require(is_legible(&address.town), "town", "must be given in Latin letters")?;
        require(matches!(address.country.as_bytes(), [b'A'..=b'Z', b'A'..=b'Z']), "country", "must be a code")
    }
}
