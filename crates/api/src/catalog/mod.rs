//! Services, options and packages.

mod editor;
pub mod options;
pub mod packages;
mod routes;
pub mod services;
mod shelf;
mod store;
mod tax_history;

pub use routes::routes;
pub use shelf::shelf;
pub use store::load as everything;

pub use tax_history::record_rate_change;
