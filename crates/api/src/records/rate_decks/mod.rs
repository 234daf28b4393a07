//! Rate decks, with their versions and rates.

mod cache;
mod decks;
mod versions;

pub use cache::{LoadedDeck, loaded};
pub use decks::{by_ids, get, list, lock, named, save};
pub use versions::{NewVersion, RateRow, add_version, delete_version, is_latest, rates_page};
