//! One folder for each thing that happens, across several records. There is no SQL here.

pub mod accounts;
pub mod billing_run;
pub mod calls;
pub mod checkout;
pub mod collection;
pub mod configuration;
pub mod corrections;
pub mod direct_debit;
pub mod domain_changes;
pub mod dunning;
pub mod fulfilment;
pub mod imports;
mod invoicing;
pub mod metering;
pub mod network;
pub mod notifications;
pub mod overage;
pub mod plan_change;
pub mod prepaid;
pub mod privacy;
mod settlement;
pub mod statements;
pub mod subscription_changes;
pub mod vat_numbers;
