//! The parts that pages are made of. They take and return `AnyView`, which keeps the bundles small.

mod badge;
mod button;
mod chart;
mod form;
mod layout;
mod load;
mod navigation;
mod overlay;
mod table;

pub use badge::*;
pub use button::*;
pub use chart::*;
pub use form::*;
pub use layout::*;
pub use load::*;
pub use navigation::*;
pub use overlay::*;
pub use table::*;
