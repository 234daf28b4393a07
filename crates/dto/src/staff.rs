//! Members of staff, API keys and the audit log.

use crate::{prelude::*, sessions::PasswordConfirmation};

requests! {
    pub struct NewMember {
        pub username: Username,
        pub email: Option<Email>,
        pub password: Password,
        pub roles: Vec<Role>,
    }

    #[derive(Default)]
    pub struct MemberChange {
        #[serde(default, deserialize_with = "nullable", skip_serializing_if = "Option::is_none")]
        pub email: Option<Option<Email>>,
        pub password: Option<Password>,
        pub roles: Option<Vec<Role>>,
        pub disabled: Option<bool>,
        /// True turns TOTP off, for someone who has lost their device.
        pub reset_totp: Option<bool>,
    }

    pub struct TotpCode {
        pub code: Secret,
    }

    pub struct NewApiKey {
        pub name: Name,
        pub scopes: Vec<Scope>,
    }
}

answers! {
    pub struct Member {
        pub id: StaffId,
        pub username: String,
        pub email: Option<String>,
        pub roles: Vec<Role>,
        pub disabled: bool,
        pub totp_enabled: bool,
        pub last_login_at: Option<Timestamp>,
        pub created_at: Timestamp,
    }

    pub struct TotpSetup {
        /// Base32, for typing into an authenticator app.
        pub secret: String,
        /// The `otpauth://` link.
        pub url: String,
        /// The link as a QR code: an SVG image in a `data:` URL.
        pub qr_code: String,
    }

    pub struct ApiKey {
        pub id: ApiKeyId,
        pub name: String,
        pub scopes: Vec<Scope>,
        /// The key's first characters, to tell keys apart.
        pub prefix: String,
        /// Present only in the answer that creates the key.
        pub key: Option<String>,
        pub created_at: Timestamp,
        pub revoked_at: Option<Timestamp>,
    }

    pub struct AuditEntry {
        pub id: AuditEntryId,
        pub at: Timestamp,
        /// The username or API key's name.
        pub actor: String,
        /// Stable, such as `package.created`.
        pub action: String,
        /// What was done, as a sentence.
        pub summary: String,
        pub subject_id: Option<String>,
        pub customer_id: Option<CustomerId>,
        /// The customer's, as it is now.
        pub username: Option<String>,
    }
}

list_queries! {
    pub struct MemberQuery {
        /// Part of the username or email.
        pub search: Option<Name>,
    }

    pub struct AuditQuery {
        pub actor: Option<Name>,
        pub customer_id: Option<CustomerId>,
    }
}

endpoints! { "Staff"
    /// Read your staff account
    GetStaffMe: Get "/staff/me" for STAFF, => 200 [Member];
    /// Start turning TOTP on
    /// It is on once a code is confirmed.
    BeginTotp: Post "/staff/me/totp" for STAFF, Body<PasswordConfirmation> => 200 [TotpSetup];
    /// Turn TOTP on with a first code
    ConfirmTotp: Post "/staff/me/totp/confirm" for STAFF, Body<TotpCode> => 200 [Member];
    /// Turn TOTP off
    DisableTotp: Post "/staff/me/totp/disable" for STAFF, Body<PasswordConfirmation> => 200 [Member];
    /// List staff
    ListMembers: Get "/staff/members" for ADMIN, Query<MemberQuery> => 200 [Page<Member>];
    /// Add a member of staff
    CreateMember: Post "/staff/members" for ADMIN, Body<NewMember> => 201 [Member];
    /// Change or disable a member of staff
    /// Takes effect at once. The last admin cannot be disabled or lose the role.
    UpdateMember: Patch "/staff/members/{id}" for ADMIN, Id<StaffId> Body<MemberChange> => 200 [Member];
    /// List API keys
    ListApiKeys: Get "/staff/api-keys" for ADMIN, Query<PageQuery> => 200 [Page<ApiKey>];
    /// Create an API key
    /// The key is shown once, and is sent as a bearer token.
    CreateApiKey: Post "/staff/api-keys" for ADMIN, Body<NewApiKey> => 201 [ApiKey];
    /// Revoke an API key
    RevokeApiKey: Delete "/staff/api-keys/{id}" for ADMIN, Id<ApiKeyId> => 204;
    /// Read the audit log
    ListAudit: Get "/staff/audit" for ADMIN, Query<AuditQuery> => 200 [Page<AuditEntry>];
}
