//! Deleting what is older than the operator wants to keep. What is still to be sent stays.

use tariffa_domain::calendar::Span;

use crate::{platform::prelude::*, records::usage};

const AT_ONCE: i64 = 2000;

struct Table {
    /// Selects the `id` and the time `at` of every row.
    rows: &'static str,
    /// Deletes those of the rows `$1` that are finished with.
    delete: &'static str,
}

const DELIVERIES: Table = Table {
    rows: "select id, created_at as at from webhook_deliveries",
    delete: "delete from webhook_deliveries where id = any($1) and status <> 'pending'",
};
const EVENTS: Table = Table {
    rows: "select id, timestamp as at from events",
    delete: "with done as (
            select id from unnest($1) id
            where not exists (select from webhook_deliveries d where d.event_id = id.id and status <> 'delivered')
        ), deliveries as (delete from webhook_deliveries where event_id = any(array(table done)))
        delete from events where id = any(array(table done))",
};
const MAIL: Table = Table {
    rows: "select id, created_at as at from mails",
    delete: "delete from mails where id = any($1) and status <> 'queued'
        and id not in (select subject_id from jobs where kind = 'send_mail')",
};

pub async fn prune(app: &'static App) -> Result<()> {
    let moment = app.moment().await?;
    let retention = &moment.installation.retention;
    for (table, span) in
        [(DELIVERIES, retention.webhook_deliveries), (EVENTS, retention.events), (MAIL, retention.mail)]
    {
        if let Some(span) = span {
            prune_table(app, &moment, &table, span).await?;
        }
    }
    usage::prune(app).await
}

/// Ids are in the order of time, so it walks up from the oldest, and stops at a page with nothing old.
async fn prune_table(app: &App, moment: &Moment, table: &Table, span: Span) -> Result<()> {
    let (before, mut after) =
        (moment.installation.time_zone.start_of(span.latest_start(moment.today)), Uuid::nil());
    loop {
        let page = sql("select id from (")
            .push(table.rows)
            .push("where id > $1 order by id limit $2) page where at < $3 order by id");
        let old: Vec<Uuid> = page.bind(after).bind(AT_ONCE).bind(before).values(app).await?;
        let Some(&last) = old.last() else { return Ok(()) };
        sql(table.delete).bind(old).run(app).await?;
        after = last;
    }
}
