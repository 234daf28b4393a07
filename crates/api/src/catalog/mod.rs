//! Services, options and packages.

mod editor;
pub mod options;
pub mod packages;
mod routes;
pub mod services;
mod shelf;
mod store;

pub use routes::routes;
pub use shelf::shelf;
pub use store::load as everything;
