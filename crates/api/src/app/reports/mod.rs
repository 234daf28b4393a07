//! Reports and their CSV files. They read any table, and write none.

pub mod exports;
pub mod journal;
pub mod ledger_export;
pub mod revenue;
pub mod sales;
mod statistics;
pub mod tax;

pub use revenue::dashboard;
pub use statistics::statistics;
