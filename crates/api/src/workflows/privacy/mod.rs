mod erasure;
mod export;

pub use erasure::erase;
pub use export::export;
