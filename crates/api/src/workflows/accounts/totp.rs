//! One-time codes (RFC 6238) as a second factor for staff.

use base64::{Engine, engine::general_purpose::STANDARD};
use qrcode::{QrCode, render::svg};
use tariffa_dto::staff::{Member, TotpSetup};
use totp_rs::{Builder, Totp};

use super::password::confirm_password;
use crate::{
    platform::{clock::real_time, prelude::*},
    records::staff,
};

fn generator(secret: Vec<u8>, issuer: &str, account: &str) -> Result<Totp> {
    // A colon separates the two names in the link.
    Builder::new()
        .with_secret(secret)
        .with_issuer(Some(issuer.replace(':', " ")))
        .with_account_name(account.replace(':', " "))
        .build()
        .map_err(Error::internal)
}

pub async fn begin_totp(app: &App, caller: &Caller, password: &str) -> Result<TotpSetup> {
    confirm_password(app, caller, password, "/password").await?;
    let (staff, secret) = (caller.staff()?, rand::random::<[u8; 20]>());
    if !staff::set_totp_secret(app, staff.id, &secret).await? {
        return Err(Error::conflict("totp_enabled", "TOTP is already on. Turn it off first."));
    }
    let totp = generator(secret.to_vec(), &app.installation().await?.seller.name, &staff.username)?;
    let url = totp.to_url().map_err(Error::internal)?;
    let image =
        QrCode::new(&url).map_err(Error::internal)?.render::<svg::Color>().min_dimensions(200, 200).build();
    let qr_code = format!("data:image/svg+xml;base64,{}", STANDARD.encode(image));
    Ok(TotpSetup { secret: totp.secret().to_base32(), url, qr_code })
}

/// Accepts a code once.
pub async fn accepts(app: &App, id: StaffId, code: &str) -> Result<bool> {
    let Some(secret) = staff::totp_secret(app, id).await? else { return Ok(false) };
    let now = real_time().instant().unix_timestamp().unsigned_abs();
    match generator(secret, "Tariffa", "staff")?.check(&code.replace(' ', ""), now) {
        Some(step) => staff::use_totp_step(app, id, step as i64).await,
        None => Ok(false),
    }
}

pub async fn confirm_totp(app: &'static App, caller: &Caller, code: &str) -> Result<Member> {
    if !accepts(app, caller.staff()?.id, code).await? {
        return Err(Error::invalid("/code", "is not the current code of your authenticator app"));
    }
    switch(app, caller, true, Audit::new("staff.totp_enabled", "Turned TOTP on")).await
}

pub async fn disable_totp(app: &'static App, caller: &Caller, password: &str) -> Result<Member> {
    confirm_password(app, caller, password, "/password").await?;
    switch(app, caller, false, Audit::new("staff.totp_disabled", "Turned TOTP off")).await
}

async fn switch(app: &'static App, caller: &Caller, on: bool, audit: Audit) -> Result<Member> {
    let mut tx = app.begin().await?;
    let member = staff::switch_totp(&mut tx, caller.staff()?.id, on).await?;
    audit.on(member.id).record(&mut tx, caller);
    tx.commit().await?;
    Ok(member)
}
