//! Network logins, their sessions, and the routers that staff have listed.

mod attributes;
mod logins;
mod routers;
mod sessions;
mod view;

pub use attributes::{check_attributes, check_settings};
pub use logins::{erase, login, logins, passwords_under_other_keys, release_address, save_password};
pub use routers::{RouterRow, delete_router, list_routers, router, routers_named, secrets_under_other_keys};
pub use sessions::{
    SessionEnd, SessionRow, close_silent, end_before_reboot, forget_profiles, lock_open, lock_sessions,
    prune, review, review_all, session, to_review,
};
pub use view::{is_online, list_sessions, unlisted_routers};
