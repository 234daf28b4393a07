mod store;

pub use store::{AlertRow, Standing, alerts, insolvent_customers, standings};
