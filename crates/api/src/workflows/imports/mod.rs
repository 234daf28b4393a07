//! Files of usage, calls, rates, customers and subscriptions, and bank statements.

mod call_rows;
mod customer_rows;
mod rate_file;
mod rows;
mod run;
mod statement;
mod subscription_rows;
mod usage_rows;

pub use run::ImportRun;
