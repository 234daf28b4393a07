mod store;

pub use store::{AlertRow, DebtStatus, alerts, debt_statuses, insolvent_customers};
