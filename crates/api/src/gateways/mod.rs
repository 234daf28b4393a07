//! One folder for each outside party or format.

pub mod channels;
pub mod csv_export;
pub mod payment_gateway;
pub mod pdf;
pub mod sandbox;
pub mod smtp;
pub mod spreadsheet;
pub mod stripe;
pub mod webhook_client;
