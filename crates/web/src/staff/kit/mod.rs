//! The parts that only staff pages are made of, on top of the shared prelude.

mod actions;
mod customer_picker;
mod filters;
mod inputs;
mod layout;
mod links;
mod refresh;
mod usage;

pub use actions::*;
pub use customer_picker::*;
pub use filters::*;
pub use inputs::*;
pub use layout::*;
pub use links::*;
pub use refresh::*;
pub use tariffa_dto::common::PageQuery;
pub use tariffa_web::prelude::{
    Column::{Actions, Number, Text},
    session::may,
    *,
};
pub use usage::*;
