mod place;
mod quote;

pub use place::buy;
pub use quote::{agreement, quote};
