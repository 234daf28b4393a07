//! The billing rules once more, for one customer, in whole cents and a day at a time.

mod account;
mod chasing;
mod corrections;
mod invoice;
mod letter;
mod meter;
mod orders;
mod payments;
mod rules;
mod services;
mod subscription;

pub use self::{
    account::{Account, Card},
    corrections::Spread,
    letter::invoice_name,
    meter::Allowance,
    orders::OrderState,
    payments::Purpose,
    rules::{Cents, Rules, Span, add_months, rounded},
    subscription::{Billing, Deal},
};
