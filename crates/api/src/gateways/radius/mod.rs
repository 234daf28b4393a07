//! RADIUS: the JSON of FreeRADIUS's `rlm_rest`, and the requests that go straight to a router.

mod dynamic;
mod profile;
mod rest;

pub use dynamic::{Answer, Order, send};
pub use profile::{Profile, Speeds};
pub use rest::{Accounting, SessionRecord, accounting, reply, username};
