//! A row is one event, counted as a report of it would be.

use tariffa_dto::usage::UsageEvent;

use super::rows::RowOutcome;
use crate::{
    gateways::spreadsheet::{Column, Row},
    platform::prelude::*,
    workflows::metering::{Mode, Verdict, record},
};

pub const EVENTS_A_TRANSACTION: usize = 2000;

pub const COLUMNS: &[Column] = &[
    Column::text("id").or(&["event_id", "event"]).required(),
    Column::text("subscription_id").or(&["subscription"]),
    Column::text("domain"),
    Column::text("reference").or(&["ref"]),
    Column::text("meter").required(),
    Column::number("quantity").or(&["qty"]).required(),
    Column::date("at").or(&["timestamp", "date", "date_time", "day"]),
    Column::date("time"),
];

fn event(row: &Row) -> Result<UsageEvent> {
    row.check_shape()?;
    Ok(UsageEvent {
        id: row.identifier("id")?.ok_or_else(|| Row::missing("id"))?,
        subscription_id: row.text("subscription_id")?,
        domain: row.text("domain")?,
        reference: row.identifier("reference")?,
        meter: row.required("meter")?,
        quantity: row.number("quantity")?.ok_or_else(|| Row::missing("quantity"))?,
        at: row.time("at", "time")?,
    })
}

pub async fn store(app: &'static App, rows: &[Row], dry_run: bool) -> Result<Vec<RowOutcome>> {
    let events: Vec<_> = rows.iter().map(event).collect();
    let mode = if dry_run { Mode::DryRun } else { Mode::Report };
    let mut verdicts = record(app, &events.iter().flatten().collect::<Vec<_>>(), mode).await?.into_iter();
    let mut outcome = |_| match verdicts.next() {
        Some(Verdict::Counted) => RowOutcome::New,
        Some(Verdict::Rejected(code)) => RowOutcome::Rejected(Error::unreadable(Verdict::explain(code))),
        _ => RowOutcome::Duplicate,
    };
    Ok(events.into_iter().map(|event| event.map_or_else(RowOutcome::Rejected, &mut outcome)).collect())
}
