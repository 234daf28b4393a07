//! What any visitor may see: the packages, buying one, and the help centre.

pub mod buy;
pub mod checkout;
pub mod draft;
pub mod help;
pub mod home;
pub mod packages;
