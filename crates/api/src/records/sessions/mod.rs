mod store;

pub use store::{
    Credentials, Rotation, add_reset, credentials_by_name, credentials_by_session, end, end_all,
    end_with_secret, last_rotation, lifetime_days, open, password_hash, rotate, set_password, take_reset,
    void_resets,
};
