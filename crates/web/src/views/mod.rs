//! Records as both customers and staff see them.

mod address;
mod invoice;
mod order;
mod profile;
mod subscription;
mod usage;

pub use address::*;
pub use invoice::*;
pub use order::*;
pub use profile::*;
pub use subscription::*;
pub use usage::*;
