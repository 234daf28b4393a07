//! CSV files and workbooks of usage, customers and subscriptions.

mod customer_rows;
mod rows;
mod run;
mod subscription_rows;
mod usage_rows;

pub use run::ImportRun;
