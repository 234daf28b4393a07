//! Calls that are rated, and those that wait.

mod rated;
mod view;
mod waiting;

pub use rated::{CallRow, anonymise, are_stored, insert};
pub use view::{groups, latest, of_customer, page};
pub use waiting::{
    Selection, WaitingRow, count_waiting, dismiss, list_waiting, lock_waiting, retry_waiting, selected,
};
