//! Keeping the pool of hosting spaces.

use tariffa_dto::hosting::{NewSpace, Space, SpaceChange, SpaceStatus};

use super::spaces;
use crate::platform::prelude::*;

fn check_size(size_gb: i32) -> Result<()> {
    if (1..=1_000_000).contains(&size_gb) {
        Ok(())
    } else {
        Err(Error::invalid("/size_gb", "must be from 1 to 1000000"))
    }
}

pub async fn create_space(app: &'static App, caller: &Caller, id: SpaceId, new: NewSpace) -> Result<Space> {
    check_size(new.size_gb)?;
    let mut tx = app.begin().await?;
    spaces::insert_space(&mut tx, id, &new).await?;
    finish(tx, caller, id, Audit::new("space.created", format!("Added the space {}", new.name))).await
}

pub async fn update_space(
    app: &'static App,
    caller: &Caller,
    id: SpaceId,
    change: SpaceChange,
) -> Result<Space> {
    let mut tx = app.begin().await?;
    let stored = spaces::lock_space(&mut tx, id).await?;
    let idle = matches!(stored.status, SpaceStatus::Free | SpaceStatus::Retired);
    let space = Space {
        name: change.name.map_or_else(|| stored.name.clone(), String::from),
        space_type: change.space_type.unwrap_or(stored.space_type),
        size_gb: change.size_gb.unwrap_or(stored.size_gb),
        status: match change.retired {
            Some(true) => SpaceStatus::Retired,
            Some(false) if idle => SpaceStatus::Free,
            _ => stored.status,
        },
        ..stored.clone()
    };
    check_size(space.size_gb)?;
    if !idle
        && (space.space_type, space.size_gb, space.status)
            != (stored.space_type, stored.size_gb, stored.status)
    {
        return Err(Error::conflict("space_in_use", "This space is in use, so only its name can change."));
    }
    spaces::save_space(&mut tx, &space).await?;
    finish(tx, caller, id, Audit::new("space.changed", format!("Changed the space {}", space.name))).await
}

pub async fn confirm_wiped(app: &'static App, caller: &Caller, id: SpaceId) -> Result<Space> {
    let mut tx = app.begin().await?;
    let space = spaces::lock_space(&mut tx, id).await?;
    if space.status != SpaceStatus::Wiping {
        return Err(Error::conflict("not_wiping", "This space is not waiting to be wiped."));
    }
    spaces::free_space(&mut tx, id).await?;
    finish(
        tx,
        caller,
        id,
        Audit::new("space.wiped", format!("Confirmed that the space {} was wiped", space.name)),
    )
    .await
}

async fn finish(mut tx: Tx, caller: &Caller, id: SpaceId, audit: Audit) -> Result<Space> {
    audit.on(id).record(&mut tx, caller);
    let space = spaces::lock_space(&mut tx, id).await?;
    tx.commit().await?;
    Ok(space)
}
