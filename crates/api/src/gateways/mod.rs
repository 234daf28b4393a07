//! One folder for each outside party or format.

pub mod bank_file;
pub mod channels;
pub mod csv_export;
pub mod datev;
pub mod debit_file;
pub mod e_invoice;
pub mod payment_gateway;
pub mod pdf;
pub mod radius;
pub mod sandbox;
pub mod smtp;
pub mod spreadsheet;
pub mod stripe;
pub mod vies;
pub mod webhook_client;
