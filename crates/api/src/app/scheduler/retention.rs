//! Deleting what is older than the operator wants to keep. What is still to be sent stays.

use tariffa_domain::calendar::Span;

use crate::{
    platform::{db::OldRows, prelude::*},
    records::{events, mail, usage, webhooks},
};

const AT_ONCE: i64 = 2000;

pub async fn prune(app: &'static App) -> Result<()> {
    let moment = app.moment().await?;
    let retention = &moment.installation.retention;
    prune_table(app, &moment, retention.webhook_deliveries, webhooks::prune_page).await?;
    prune_table(app, &moment, retention.events, events::prune_page).await?;
    prune_table(app, &moment, retention.mail, mail::prune_page).await?;
    usage::prune(app).await
}

/// Ids are in the order of time, so it walks up from the oldest. `prune_page` gives the last old id of
/// its page, and the walk stops at a page with none.
async fn prune_table(
    app: &App,
    moment: &Moment,
    keep_for: Option<Span>,
    prune_page: impl AsyncFn(&App, OldRows) -> Result<Option<Uuid>>,
) -> Result<()> {
    let Some(span) = keep_for else { return Ok(()) };
    let before = moment.installation.time_zone.start_of(span.latest_start(moment.today));
    let mut after = Uuid::nil();
    while let Some(last) = prune_page(app, OldRows { after, limit: AT_ONCE, before }).await? {
        after = last;
    }
    Ok(())
}
