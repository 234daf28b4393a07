//! Members of staff and their roles.

use tariffa_domain::kinds::Role;
use tariffa_dto::staff::{Member, MemberChange, NewMember};

use crate::{
    platform::{auth::passwords, prelude::*},
    records::{sessions, staff},
};

pub async fn create(app: &'static App, caller: &Caller, id: StaffId, new: NewMember) -> Result<Member> {
    let roles = distinct(new.roles.clone())?;
    let hash = passwords::hash(&new.password).await?;
    let mut tx = app.begin().await?;
    let member = staff::insert(&mut tx, id, &new, &roles, &hash).await?;
    let summary = format!("Added {} to the staff as {}", member.username, labels(&roles));
    Audit::new("staff.created", summary).on(id).record(&mut tx, caller);
    tx.commit().await?;
    Ok(member)
}

pub async fn update(app: &'static App, caller: &Caller, id: StaffId, change: MemberChange) -> Result<Member> {
    let hash = match &change.password {
        Some(password) => Some(passwords::hash(password).await?),
        None => None,
    };
    let mut tx = app.begin().await?;
    staff::lock_all(&mut tx).await?;
    let mut member = staff::get(&mut tx, id).await?;
    member.email = change.email.map_or(member.email, |email| email.map(String::from));
    member.roles = change.roles.map_or(Ok(member.roles), distinct)?;
    member.disabled = change.disabled.unwrap_or(member.disabled);
    member.totp_enabled &= change.reset_totp != Some(true);
    staff::save(&mut tx, &member, hash.as_deref()).await?;
    if !staff::any_admin(&mut tx).await? {
        return Err(Error::conflict("last_admin", "The last admin cannot be disabled or lose that role."));
    }
    if member.disabled || hash.is_some() {
        sessions::end_all(&mut tx, id.0, None).await?;
    }
    let notes = [
        (member.disabled, ", disabled"),
        (hash.is_some(), ", new password"),
        (change.reset_totp == Some(true), ", TOTP off"),
    ];
    let notes: String = notes.iter().filter(|(applies, _)| *applies).map(|(_, note)| *note).collect();
    let summary = format!("Changed {}: {}{notes}", member.username, labels(&member.roles));
    Audit::new("staff.changed", summary).on(id).record(&mut tx, caller);
    tx.commit().await?;
    Ok(member)
}

fn distinct(mut roles: Vec<Role>) -> Result<Vec<Role>> {
    roles.sort();
    roles.dedup();
    if roles.is_empty() { Err(Error::invalid("/roles", "must name at least one role")) } else { Ok(roles) }
}

fn labels(roles: &[Role]) -> String {
    roles.iter().map(|role| role.label().to_lowercase()).collect::<Vec<_>>().join(" and ")
}
