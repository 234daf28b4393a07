//! Tariffa's billing rules. Nothing here does I/O or reads a clock, so the server and the pages
//! compute the same amounts from the same code.

mod wire;

pub mod agreement;
pub mod allocation;
pub mod approval;
pub mod billing;
pub mod calendar;
pub mod calls;
pub mod chasing;
pub mod contract;
pub mod country;
pub mod crediting;
pub mod currency;
pub mod dialling;
pub mod discount;
pub mod document;
pub mod history;
pub mod ids;
pub mod invoice;
pub mod kinds;
pub mod money;
pub mod network;
pub mod rate_deck;
pub mod rating;
pub mod text;
pub mod tiers;
pub mod vat;
pub mod vat_number;

pub use wire::Invalid;
#[cfg(feature = "postgres")]
pub use wire::ToSql;

/// What [`wire_enum!`] expands to, so that its users need no dependencies of their own.
#[doc(hidden)]
pub mod macro_support {
    #[cfg(feature = "postgres")]
    pub use sqlx;
    #[cfg(feature = "openapi")]
    pub use utoipa;
    pub use {crate::wire::*, serde};
}
