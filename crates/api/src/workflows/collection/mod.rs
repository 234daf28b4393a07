//! Getting debts paid exactly once.
//!
//! An attempt is committed as pending, under the customer's lock, before a gateway hears of it.
//! The gateway is called with no transaction open. Whatever then learns the outcome (the same
//! request, a webhook, reconciliation or a person) hands it to [`settle`], which applies it once.

mod attempts;
mod automatic;
mod gateway_returns;
mod methods;
mod pay;
mod reconcile;
mod saved_method;

pub use attempts::{charge, check_charge, check_collectable, commit_and_charge};
pub use automatic::{ChargeDueInvoices, collect_now};
pub use methods::{offered_methods, payment_source};
pub use pay::{pay_invoice, set_up_card};
pub use reconcile::{check_payment, handle_gateway_event, reconcile_all, reconcile_due, resolve_payment};
pub use saved_method::choose_method;
