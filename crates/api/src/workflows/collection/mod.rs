//! Getting debts paid exactly once.
//!
//! An attempt is committed as pending, under the customer's lock, before a gateway hears of it.
//! The gateway is called with no transaction open. Whatever then learns the outcome (the same
//! request, a webhook, reconciliation or a person) hands it to [`settle`], which applies it once.

mod automatic;
mod gateway_returns;
mod pay;
mod reconcile;
mod saved_method;

pub use automatic::{ChargeDueInvoices, collect_now};
pub use pay::{
    OrderPayment, charge, check_collectable, commit_and_charge, invoice, order, set_up_card, start_order,
};
pub use reconcile::{after_event, check, everything, resolve, step};
pub use saved_method::{charge_debts, choose};
