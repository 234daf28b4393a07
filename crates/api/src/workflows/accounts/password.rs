//! Confirming, changing and resetting passwords.

use tariffa_dto::sessions::{PasswordChange, PasswordReset};

use crate::{
    platform::{
        auth::{
            passwords,
            throttle::{self, Limit},
        },
        prelude::*,
        secrets::{digest, random_token},
        text::fold,
    },
    records::{
        customers,
        mail::{EmailMessage, queue_mail},
        sessions, staff,
    },
};

/// Checks that whoever holds the session also knows the password.
pub async fn confirm_password(app: &App, caller: &Caller, password: &str, pointer: &str) -> Result<()> {
    let limits = [Limit::new(&format!("confirm {}", caller.id()), 10, 15)];
    throttle::check(app, &limits).await?;
    if passwords::matches(password, sessions::password_hash(app, caller.id()).await?).await? {
        return throttle::check(app, &limits).await;
    }
    throttle::count(app, &limits).await?;
    Err(Error::invalid(pointer, "is not your password"))
}

pub async fn change_password(app: &'static App, caller: &Caller, change: &PasswordChange) -> Result<()> {
    confirm_password(app, caller, &change.current_password, "/current_password").await?;
    let hash = passwords::hash(&change.new_password).await?;
    let mut tx = app.begin().await?;
    set_password(&mut tx, caller.id(), &hash, caller.session()).await?;
    Audit::new("staff.password_changed", "Changed their password").on(caller.id()).record(&mut tx, caller);
    tx.commit().await
}

pub async fn request_reset(app: &'static App, client: &str, email: &str) -> Result<()> {
    let email = fold(email);
    let limits = [
        Limit::new(&format!("reset address {client}"), 30, 60),
        Limit::new(&format!("reset {email}"), 5, 60),
    ];
    throttle::count(app, &limits).await?;
    let (mut tx, token) = (app.begin().await?, random_token());
    if let Some(customer) = sessions::add_reset(&mut tx, &email, digest(&token)).await? {
        let text = format!(
            "Someone asked to reset the password of the account {}. This link works once, for an hour:\n\n\
            {{secret}}\n\nIf that was not you, ignore this mail: your password stays as it is.",
            customer.username
        );
        let link = format!("{}/reset-password#{token}", tx.installation.public_url);
        let email = EmailMessage { secret: Some(link), ..EmailMessage::new("Reset your password", text) };
        queue_mail(&mut tx, customer.id, &customer.email, &customer.name, email);
    }
    tx.commit().await
}

pub async fn reset_password(app: &'static App, reset: &PasswordReset) -> Result<()> {
    let spent =
        || Error::invalid("/token", "has expired or was used: ask for a new link").with_code("reset_expired");
    let hash = passwords::hash(&reset.password).await?;
    let mut tx = app.begin().await?;
    let customer = sessions::take_reset(&mut tx, digest(reset.token.trim())).await?.ok_or_else(spent)?;
    set_password(&mut tx, customer.0, &hash, None).await?;
    tx.commit().await
}

/// Also ends the account's sessions, all but `keep`, and voids its reset links.
async fn set_password(tx: &mut Tx, account: Uuid, hash: &str, keep: Option<SessionId>) -> Result<()> {
    customers::set_password(tx, account, hash).await?;
    staff::set_password(tx, account, hash).await?;
    sessions::void_resets(tx, account.into()).await?;
    sessions::end_all(tx, account, keep).await
}
