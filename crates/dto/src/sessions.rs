//! Logging in and out, and forgotten passwords.

use crate::prelude::*;

requests! {
    pub struct Login {
        pub username: Name,
        pub password: Secret,
    }

    pub struct StaffLogin {
        pub username: Name,
        pub password: Secret,
        /// Needed once TOTP is on; without it the answer is a 401 with the code `totp_required`.
        pub totp_code: Option<Secret>,
    }

    pub struct PasswordChange {
        pub current_password: Secret,
        pub new_password: Password,
    }

    pub struct PasswordConfirmation {
        pub password: Secret,
    }

    pub struct PasswordResetRequest {
        pub email: Email,
    }

    pub struct PasswordReset {
        /// From the mailed link, `/reset-password#TOKEN`.
        pub token: Secret,
        pub password: Password,
    }
}

answers! {
    pub struct Session {
        pub access_token: String,
        pub token_type: String,
        /// Seconds until the access token expires.
        pub expires_in: u32,
        pub username: String,
        /// Empty for a customer.
        pub roles: Vec<Role>,
    }
}

endpoints! { "Sessions"
    /// Log in as a customer
    /// Also sets the refresh cookie.
    CreateSession: Post "/sessions" for ANYONE, Body<Login> => 201 [Session];
    /// Trade a customer's refresh cookie for a new access token
    /// The cookie is replaced. Without a valid one the answer is a 401.
    RefreshSession: Post "/sessions/refresh" for ANYONE, => 200 [Session];
    /// Log a customer out
    /// Ends the session of the refresh cookie or the access token.
    EndSession: Delete "/sessions/current" for ANYONE, => 204;
    /// Log out everywhere
    EndAllSessions: Delete "/me/sessions" for CUSTOMER, => 204;
    /// Change your password
    /// Ends your other sessions.
    ChangePassword: Put "/me/password" for CUSTOMER, Body<PasswordChange> => 204;
    /// Ask for a password reset link
    /// The answer is the same whether or not the address is known.
    RequestPasswordReset: Post "/password-resets" for ANYONE, Body<PasswordResetRequest> => 202;
    /// Choose a new password with a reset link
    /// A link works once, for an hour. All sessions end.
    ResetPassword: Post "/password-resets/confirm" for ANYONE, Body<PasswordReset> => 204;
    /// Log in as staff
    /// Also sets the refresh cookie.
    CreateStaffSession: Post "/staff/sessions" for ANYONE, Body<StaffLogin> => 201 [Session];
    /// Trade a staff refresh cookie for a new access token
    /// The cookie is replaced. Without a valid one the answer is a 401.
    RefreshStaffSession: Post "/staff/sessions/refresh" for ANYONE, => 200 [Session];
    /// Log a member of staff out
    /// Ends the session of the refresh cookie or the access token.
    EndStaffSession: Delete "/staff/sessions/current" for ANYONE, => 204;
    /// Change your staff password
    /// Ends your other sessions.
    ChangeStaffPassword: Put "/staff/me/password" for STAFF, Body<PasswordChange> => 204;
}
