//! Recognising money that an earlier file has already told of.
//!
//! No field identifies a payment: bank references are absent or reused, formats word the same payment
//! differently, and two equal payments on one day may both be real. So entries are counted, not just
//! compared: each stored entry accounts for at most one entry of a new file. See [`pair`].

mod fingerprint;
mod likeness;
mod pairing;

pub use fingerprint::{Fingerprint, NotAFingerprint};
pub use likeness::{Likeness, compare};
pub use pairing::{Pairing, pair};
