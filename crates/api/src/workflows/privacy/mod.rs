//! A customer's right to their data, and to its erasure.

mod erasure;
mod export;

pub use erasure::erase;
pub use export::export;
