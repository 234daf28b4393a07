//! What all calls to other servers have in common.

use std::time::Duration;

use reqwest::{ClientBuilder, redirect::Policy};

/// Follows no redirect, so that a request goes nowhere but where it was sent.
pub fn client(timeout: Duration) -> ClientBuilder {
    reqwest::Client::builder()
        .user_agent(concat!("Tariffa/", env!("CARGO_PKG_VERSION")))
        .redirect(Policy::none())
        .connect_timeout(Duration::from_secs(5))
        .timeout(timeout)
}
