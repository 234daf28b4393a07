//! Rating calls from decks. Their cost is counted on a meter, and so is billed as any other extra use.

mod decks;
mod intake;
mod itemised;
mod limit;
mod owners;
mod rates;
mod rating;
mod waiting;

pub use decks::{add_version, create_deck, create_version, delete_version, find_rate, rate_row, update_deck};
pub use intake::report;
pub use itemised::{export, export_rates, summary};
pub use limit::limit;
pub use rating::{Call, CallVerdict, Purpose, record};
pub use waiting::{dismiss, rate_all, rate_selected};
