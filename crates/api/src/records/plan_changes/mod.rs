//! Changes of plan: asked for, scheduled and made.

mod row;
mod store;
mod view;

pub use row::{ChangeRow, Standing, Undo};
pub use store::{anonymise, awaiting, due_for_applying, find, open_of, undo_of, waiting};
pub use view::{get, list};
