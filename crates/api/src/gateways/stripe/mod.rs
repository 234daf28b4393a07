//! Cards through Stripe.

mod amounts;
mod attempt;
mod cards;
mod checkout;
mod client;
mod events;
mod intents;
mod processor;
mod refunds;
pub mod returns;

pub use events::{MAX_BYTES, receive};
pub use processor::Stripe;
pub use returns::{ReturnKind, ReturnedMoney, of_charge};
