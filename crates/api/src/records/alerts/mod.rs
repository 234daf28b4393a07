//! Alerts, and the debts behind them.

mod debt_status;
mod store;

pub use debt_status::{DebtStatus, debt_statuses, insolvent_customers};
pub use store::{AlertRow, anonymise, list};
