//! What all calls to other servers have in common.

use std::time::Duration;

use reqwest::{ClientBuilder, redirect::Policy};

/// Many servers close an idle connection after five seconds, and a request that crosses the close is lost.
const IDLE_LIMIT: Duration = Duration::from_secs(4);

/// Follows no redirect, so that a request goes nowhere but where it was sent.
pub fn client(timeout: Duration) -> ClientBuilder {
    reqwest::Client::builder()
        .user_agent(concat!("Tariffa/", env!("CARGO_PKG_VERSION")))
        .redirect(Policy::none())
        .connect_timeout(Duration::from_secs(5))
        .pool_idle_timeout(IDLE_LIMIT)
        .timeout(timeout)
}
