//! The Tariffa API as types: each module holds one area's requests, answers and endpoints.
//!
//! An [`endpoint::Endpoint`] states its route, its types and who may call it. The server routes,
//! guards and documents it from that one statement, and the pages call it through the same one.

#[macro_use]
mod macros;

pub mod accounting;
pub mod accounts;
pub mod bank_entries;
pub mod calls;
pub mod catalog;
pub mod common;
pub mod coupons;
pub mod direct_debits;
pub mod e_invoices;
pub mod endpoint;
pub mod events;
pub mod help;
pub mod hosting;
pub mod imports;
pub mod invoices;
pub mod network;
pub mod notifications;
pub mod operations;
pub mod orders;
pub mod overage;
pub mod payments;
pub mod plan_changes;
pub mod prepaid;
pub mod rate_decks;
pub mod reports;
pub mod sessions;
pub mod settings;
pub mod staff;
pub mod subscriptions;
pub mod tax;
pub mod usage;

pub use tariffa_domain as domain;

/// What nearly every DTO is made of.
mod prelude {
    pub use tariffa_domain::{
        calendar::{Months, Timestamp},
        country::CountryCode,
        discount::Discount,
        ids::*,
        kinds::*,
        money::{Amount, Money, Percent, Quantity, UnitPrice, unbounded},
        text::*,
        vat::TaxTreatment,
        wire_enum,
    };
    pub use time::Date;

    pub use crate::{common::*, endpoint::*};
}
