mod writer;

pub use writer::{Cell, paged, text, value, whole};
