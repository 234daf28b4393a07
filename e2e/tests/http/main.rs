//! Every test that drives the server over HTTP, in one binary so that it is linked once.

mod demo;
mod help;
mod imports;
mod layers;
mod money;
mod notifications;
mod operations;
mod pdf;
mod privacy;
mod reports;
mod scaling_out;
mod stripe;
