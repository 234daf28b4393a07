//! Files of usage, customers and subscriptions, and bank statements.

mod customer_rows;
mod rows;
mod run;
mod statement;
mod subscription_rows;
mod usage_rows;

pub use run::ImportRun;
