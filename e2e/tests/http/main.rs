//! Every test that drives the server over HTTP, in one binary so that it is linked once.

mod demo;
mod help;
mod notifications;
mod money;
mod operations;
mod privacy;
mod reports;
mod stripe;
