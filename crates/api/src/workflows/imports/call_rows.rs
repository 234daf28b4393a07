//! A row is one call, as Asterisk or FreeSWITCH writes it or under a header.

use tariffa_domain::{calls::MAX_SECONDS, text::Name};

use super::rows::RowOutcome;
use crate::{
    gateways::spreadsheet::{Column, Layout, Row},
    platform::{prelude::*, secrets::digest},
    workflows::calls::{self, Call, CallVerdict, Purpose},
};

pub const CALLS_A_TRANSACTION: usize = 2000;

pub const COLUMNS: &[Column] = &[
    Column::text("id").or(&["call_id", "uuid"]),
    Column::text("subscription_id").or(&["subscription"]),
    Column::text("reference").or(&["accountcode"]),
    Column::text("caller").or(&["src", "caller_id_number"]),
    Column::text("destination").or(&["dst", "destination_number"]).required(),
    Column::date("at").or(&["answer", "answer_stamp", "date"]).required(),
    Column::date("time"),
    Column::text("seconds").or(&["billsec"]).required(),
    Column::text("outcome").or(&["disposition", "hangup_cause"]),
    Column::text("channel"),
    Column::text("dstchannel"),
    Column::text("uniqueid"),
    Column::text("sequence"),
];

const UNANSWERED: [&str; 4] = ["NO ANSWER", "BUSY", "FAILED", "CONGESTION"];

#[rustfmt::skip]
pub const LAYOUTS: &[Layout] = &[
    Layout {
        program: "Asterisk",
        names: &[
            "accountcode", "src", "dst", "dcontext", "clid", "channel", "dstchannel", "lastapp", "lastdata",
            "start", "answer", "end", "duration", "billsec", "disposition", "amaflags", "uniqueid", "userfield",
            "peeraccount", "linkedid", "sequence",
        ],
        fits: |cells| cells.len() >= 15 && has_times(&cells[9..]),
    },
    Layout {
        program: "FreeSWITCH",
        names: &[
            "caller_id_name", "caller_id_number", "destination_number", "context", "start_stamp",
            "answer_stamp", "end_stamp", "duration", "billsec", "hangup_cause", "uuid", "bleg_uuid",
            "accountcode", "read_codec", "write_codec",
        ],
        fits: |cells| cells.len() >= 11 && has_times(&cells[4..]),
    },
];

/// Both write the start, the answer, the end and two durations.
fn has_times(cells: &[&str]) -> bool {
    let is_time = |cell: &str| cell.starts_with(|c: char| c.is_ascii_digit()) && cell.contains([':', '.']);
    is_time(cells[0]) && is_time(cells[2]) && cells[3..5].iter().all(|cell| cell.parse::<u32>().is_ok())
}

/// Like `1799143490.12`, which a spreadsheet takes for a number. Once rounded, its call would count again.
fn unique_id(row: &Row) -> Result<String> {
    let text = row.cell("uniqueid").unwrap_or_default().replace(',', ".");
    let is_number = text.chars().all(|c| c.is_numeric() || c.is_whitespace() || ".．eE+".contains(c));
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    match text.split_once('.') {
        _ if !is_number => Ok(text),
        Some((whole, rest)) if is_digits(whole) && is_digits(rest) => Ok(text),
        None if text.len() != 10 => Ok(text),
        _ => Err(row.refuse("uniqueid", "has been changed by a spreadsheet: import the switch's own file")),
    }
}

/// Asterisk's rows can share a `uniqueid`, or have none.
fn id(row: &Row, at: Timestamp, seconds: u32) -> Result<String> {
    if !row.has_column("channel") {
        return Ok(row.identifier("id")?.ok_or_else(|| Row::missing("id"))?.into());
    }
    let cell = |column| row.cell(column).unwrap_or_default();
    // Saved by a spreadsheet, a time may lose its seconds and a number its first 0.
    let local = row.zone().local(at);
    let minute = format!("{} {}:{}", local.date(), local.hour(), local.minute());
    let number: String = cell("destination").chars().filter(char::is_ascii_alphanumeric).collect();
    let (number, unique) = (number.trim_start_matches('0'), unique_id(row)?);
    let parts = [cell("channel"), cell("dstchannel"), cell("sequence"), &unique, number, &minute];
    Ok(hex::encode(&digest(format!("{}\0{seconds}", parts.join("\0")))[..16]))
}

/// `None` if it was not answered.
fn call(row: &Row) -> Result<Option<Call>> {
    row.check_shape()?;
    let is_of_switch = row.has_column("outcome");
    if is_of_switch && !row.has("outcome") {
        return Err(Error::unreadable("The row is cut short."));
    }
    let seconds = row.cell("seconds").ok_or_else(|| Row::missing("seconds"))?.parse().ok();
    let seconds = seconds.filter(|it| *it <= MAX_SECONDS);
    let seconds = seconds
        .ok_or_else(|| row.refuse("seconds", format!("must be a whole number up to {MAX_SECONDS}")))?;
    let is_unanswered =
        row.cell("outcome").is_some_and(|it| UNANSWERED.contains(&it) && row.has_column("channel"));
    if seconds == 0 || is_unanswered || (is_of_switch && !row.has("at")) {
        return Ok(None);
    }
    let at = row.time("at", "time")?.ok_or_else(|| Row::missing("at"))?;
    let (id, subscription) = (id(row, at, seconds)?, row.text("subscription_id")?);
    let reference = match row.identifier("reference")? {
        None => row.identifier("caller")?,
        given => given,
    };
    let reference = reference.map(String::from);
    Ok(Some(Call {
        key: Call::key_of(&id, subscription, reference.as_deref()),
        id,
        subscription,
        reference,
        destination: row.identifier("destination")?.map(Name::into).unwrap_or_default(),
        seconds,
        at: Some(at),
    }))
}

pub async fn store(app: &'static App, rows: &[Row], dry_run: bool) -> Result<Vec<RowOutcome>> {
    let (all, purpose) = (column(rows, call), if dry_run { Purpose::DryRun } else { Purpose::Report });
    let mut verdicts =
        calls::record(app, &all.iter().flatten().flatten().collect::<Vec<_>>(), purpose).await?.into_iter();
    Ok(column(all, |call| match call.map(|call| call.and_then(|_| verdicts.next())) {
        Ok(Some(CallVerdict::Rated)) => RowOutcome::New,
        Ok(Some(CallVerdict::Waiting)) => RowOutcome::Waiting,
        Ok(Some(CallVerdict::Duplicate | CallVerdict::StillWaiting)) => RowOutcome::Duplicate,
        Ok(Some(CallVerdict::Rejected(code))) => RowOutcome::Rejected(Error::unreadable(code.label())),
        Ok(None) => RowOutcome::Empty,
        Err(error) => RowOutcome::Rejected(error),
    }))
}

pub fn notes(waiting: usize, unanswered: usize) -> impl Iterator<Item = String> {
    let counts = [
        ("Accepted calls that have no rate or no owner, and wait", waiting),
        ("Unanswered calls, which cost nothing", unanswered),
    ];
    counts.into_iter().filter(|(_, count)| *count > 0).map(|(what, count)| format!("{what}: {count}."))
}
