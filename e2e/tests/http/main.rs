//! Every test that drives the server over HTTP, in one binary so that it is linked once.

mod accounts;
mod compatibility;
mod contract;
mod demo;
mod help;
mod hosting;
mod imports;
mod layers;
mod money;
mod notifications;
mod operations;
mod orders;
mod pdf;
mod privacy;
mod reports;
mod scaling_out;
mod stripe;
