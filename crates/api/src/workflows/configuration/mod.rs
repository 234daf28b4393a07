pub mod changes;

pub use changes::update;
