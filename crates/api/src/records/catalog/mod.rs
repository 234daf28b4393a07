//! Services, options and packages.

mod cache;
mod editor;
pub mod options;
pub mod packages;
pub mod services;
mod store;
mod tax_history;

pub use cache::on_sale;
pub use store::load;
pub use tax_history::record_rate_change;
