//! One folder for each thing that is stored, and the only code that writes its tables.

pub mod agreements;
pub mod alerts;
pub mod api_keys;
pub mod billing_runs;
pub mod catalog;
pub mod customers;
pub mod events;
pub mod help;
pub mod hosting;
pub mod import_runs;
pub mod invoices;
pub mod ledger;
pub mod mail;
pub mod orders;
pub mod overage_bills;
pub mod payment_methods;
pub mod payments;
pub mod pseudonym;
pub mod sales;
pub mod sessions;
pub mod settings;
pub mod staff;
pub mod subscriptions;
pub mod usage;
pub mod wallets;
pub mod webhooks;
