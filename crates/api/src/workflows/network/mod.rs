//! Letting subscribers onto the network, counting their sessions, and changing those that are live.

mod access;
mod accounting;
mod authorizing;
mod live_changes;
mod logins;
mod matching;
mod routers;

pub use accounting::{account, close_silent_sessions};
pub use authorizing::{authorize, note_wrong_password};
pub use live_changes::{change_session, disconnect, review_some};
pub use logins::{change_login, check_keys, read_login};
pub use routers::{create_router, delete_router, update_router};
