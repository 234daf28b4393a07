mod store;

pub use store::{
    any_admin, get, insert, list, lock_all, save, set_totp_secret, switch_totp, totp_secret, use_totp_step,
};
