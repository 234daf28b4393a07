//! Records as both customers and staff see them.

mod address;
mod domain;
mod invoice;
mod order;
mod payment;
mod profile;
mod subscription;
mod usage;

pub use address::*;
pub use domain::*;
pub use invoice::*;
pub use order::*;
pub use payment::*;
pub use profile::*;
pub use subscription::*;
pub use usage::*;
