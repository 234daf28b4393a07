//! Records as both customers and staff see them.

mod address;
mod calls;
mod country;
mod domain;
mod e_invoice;
mod fees;
mod invoice;
mod network;
mod order;
mod payment;
mod plan_change;
mod plan_picker;
mod profile;
mod subscription;
mod top_ups;
mod usage;

pub use address::*;
pub use calls::*;
pub use country::*;
pub use domain::*;
pub use e_invoice::*;
pub use fees::*;
pub use invoice::*;
pub use network::*;
pub use order::*;
pub use payment::*;
pub use plan_change::*;
pub use plan_picker::*;
pub use profile::*;
pub use subscription::*;
pub use top_ups::*;
pub use usage::*;
