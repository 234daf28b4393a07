mod addresses;
mod signing;

pub use addresses::{Guard, Internal};
pub use signing::{new_secret, signatures};
