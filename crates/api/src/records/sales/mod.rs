mod summary;

pub use summary::count;
