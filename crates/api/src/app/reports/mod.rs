//! Reports and their CSV files. They read any table, and write none.

pub mod exports;
pub mod ledger_export;
pub mod revenue;
pub mod sales;
mod statistics;

pub use revenue::dashboard;
pub use statistics::statistics;
