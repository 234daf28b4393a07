//! Writing pain.008.001.08, the file that asks a bank to collect direct debits.

mod checks;
mod elements;
mod order;

use std::io::{self, Write};

pub use order::{Address, Block, Collection, Debit, Party};
use rust_decimal::Decimal;
use time::Date;

use super::Invalid;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("the {field} {reason}")]
    Invalid { field: &'static str, reason: Invalid },
    #[error("the debits of {0} are out of order, or do not match their block's count and total")]
    Totals(Date),
    #[error("the file could not be written: {0}")]
    Io(#[from] io::Error),
}

/// Holds one debit at a time. The XML is complete only after [`Writer::finish`] has succeeded, so no
/// bank accepts a file that was given up.
pub struct Writer<W> {
    out: W,
    collection: Collection,
    /// The block being written, and the count and total of its debits so far.
    block: usize,
    count: u32,
    total: Decimal,
}

impl<W: Write> Writer<W> {
    pub fn start(mut out: W, collection: Collection) -> Result<Self, Error> {
        collection.check()?;
        out.write_all(elements::file_start(&collection).as_bytes())?;
        Ok(Self { out, collection, block: 0, count: 0, total: Decimal::ZERO })
    }

    /// Debits come in the order of their collection dates.
    pub fn write(&mut self, debit: &Debit) -> Result<(), Error> {
        debit.check(&self.collection.creditor)?;
        let block =
            self.collection.blocks.get(self.block).filter(|block| block.collect_on == debit.collect_on);
        let block = block.ok_or(Error::Totals(debit.collect_on))?;
        let (count, total) = (self.count + 1, self.total + debit.amount);
        let is_last = count == block.count;
        if is_last && total != block.total {
            return Err(Error::Totals(block.collect_on));
        }
        if count == 1 {
            self.out.write_all(elements::block_start(&self.collection, block).as_bytes())?;
        }
        self.out.write_all(elements::debit(debit).as_bytes())?;
        (self.count, self.total) = (count, total);
        if is_last {
            self.out.write_all(elements::BLOCK_END.as_bytes())?;
            (self.block, self.count, self.total) = (self.block + 1, 0, Decimal::ZERO);
        }
        Ok(())
    }

    /// For passing on what has been written so far.
    pub fn output(&mut self) -> &mut W {
        &mut self.out
    }

    pub fn finish(mut self) -> Result<W, Error> {
        if let Some(unfinished) = self.collection.blocks.get(self.block) {
            return Err(Error::Totals(unfinished.collect_on));
        }
        self.out.write_all(elements::FILE_END.as_bytes())?;
        self.out.flush()?;
        Ok(self.out)
    }
}
