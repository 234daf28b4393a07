//! Help articles.

pub mod edits;
mod markdown;
mod store;

pub use edits::{create, delete};
pub use markdown::render;
pub use store::{categories, list, published};
