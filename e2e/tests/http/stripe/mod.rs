//! Cards, against a mock written from Stripe's documentation and against localstripe.

mod checkout;
mod faults;
mod localstripe;
mod refunds;
mod saved_cards;
mod shop;
