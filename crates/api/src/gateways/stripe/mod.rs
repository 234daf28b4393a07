mod amounts;
mod cards;
mod checkout;
mod client;
mod events;
mod intents;
mod processor;
mod refunds;
pub mod returns;

pub use events::{MAX_BYTES, object_of, receive};
pub use processor::Stripe;
pub use returns::{ReturnKind, ReturnedMoney, of_charge};
