mod interface;

pub use interface::{Decline, Gateway, Outcome, gateway, inquire, minimum_charge, submit};
