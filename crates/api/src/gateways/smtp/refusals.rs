//! Telling a mail that will never be taken from one that a server refuses for now.

use std::error::Error as _;

use lettre::transport::smtp::{Error, response::Category};

/// A full mailbox, a full system and congestion. RFC 3463 calls them passing, but servers send them
/// with a 5xx: the last is Gmail's daily limit.
const PASSING_STATUSES: [&str; 3] = ["5.2.2", "5.3.1", "5.4.5"];

/// Only its words tell a sending limit behind a general status, such as Microsoft 365's 5.2.0.
const LIMIT_WORDS: [&str; 4] = ["quota", "rate limit", "relay limit", "sending limit"];

pub fn is_final(error: &Error) -> bool {
    // A refused login (53x) says nothing of this mail, which should go out once the password is put right.
    let is_login = error.status().is_some_and(|code| code.category == Category::Unspecified3);
    let text = error.source().map(|text| text.to_string().to_lowercase()).unwrap_or_default();
    let is_limit = text.split_whitespace().next().is_some_and(|status| PASSING_STATUSES.contains(&status))
        || LIMIT_WORDS.iter().any(|words| text.contains(words));
    error.is_permanent() && !is_login && !is_limit
}
