//! Top-ups of prepaid balances.

mod automatic;
mod store;
mod view;

pub use automatic::{
    due_for_topping_up, remove_standing_orders, review_on, save_standing_order, standing_order, take_due,
};
pub use store::{
    TopUpRow, automatic_since, awaiting, cancel_waiting, funds, of_invoice, returnable, rows, waiting,
};
pub use view::{balance, get, list};
