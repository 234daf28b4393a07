//! A bank's statement in any format, read to its end before any of it is used.

mod csv_rows;
mod statement;

pub use statement::{Place, Statement, StatementEntry};
