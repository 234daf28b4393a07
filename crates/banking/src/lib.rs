//! What passes between Tariffa and a bank: statements, the references in a transfer's text, and SEPA
//! direct debits. Nothing here uses a database or reads a clock.

pub mod duplicates;
pub mod references;
pub mod sepa;
pub mod statement;

mod latin;
