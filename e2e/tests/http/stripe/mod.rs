//! Cards, against a mock written from Stripe's documentation and against localstripe.

mod checkout;
mod faults;
mod localstripe;
mod outages;
mod purchases;
mod refunds;
mod returns;
mod saved_cards;
mod shop;
