//! Services, options and packages.

mod cache;
mod connection;
mod editor;
mod offer;
pub mod options;
pub mod packages;
pub mod services;
mod store;
mod tax_history;

pub use cache::on_sale;
pub use connection::{Services, hide_attributes};
pub use editor::verb;
pub use offer::{agreement, check_options, negotiate, not_offered, offered_term, set_quantity};
pub use packages::pick;
pub use store::load;
pub use tax_history::record_rate_change;
