//! `tariffa import`

use std::{
    fs::File,
    io::{self, IsTerminal, Read},
    path::{Path, PathBuf},
    process::ExitCode,
};

use anyhow::{Context, bail, ensure};
use clap::Args;
use tariffa_domain::{calendar::YEARS, text::Name};
use tariffa_dto::imports::{DateOrder, DecimalMark, Import, ImportKind, ImportOptions, LineError};
use time::{Date, format_description::well_known::Iso8601};

use super::storage::{on_app, with_existing};
use crate::{
    gateways::spreadsheet::MAX_FILE_BYTES,
    platform::{auth::Caller, config::Storage},
    records::rate_decks,
    workflows::imports::ImportRun,
};

#[derive(Args)]
pub struct Command {
    /// What the file holds: usage, calls, rates, customers, subscriptions or statement
    kind: ImportKind,
    /// A CSV file of up to 256 MB, an .xlsx or .ods workbook of up to 50 MB, or - for standard input.
    /// A statement may also be camt.053, camt.054 or MT940
    file: PathBuf,
    /// Check every row and store none
    #[arg(long)]
    dry_run: bool,
    /// How to read 01/02/2027: dmy or mdy [default: as the file's other dates show]
    #[arg(long, value_name = "ORDER")]
    date_order: Option<DateOrder>,
    /// How to read 1,234: point or comma [default: as the file's other numbers show]
    #[arg(long, value_name = "MARK")]
    decimal_mark: Option<DecimalMark>,
    /// Such as windows-1250, gbk or cp932 [default: UTF-8, UTF-16 or Windows-1252, detected]
    #[arg(long, value_name = "NAME")]
    encoding: Option<Name>,
    /// The workbook's sheet to read [default: the one with the columns]
    #[arg(long, value_name = "NAME")]
    sheet: Option<Name>,
    /// Of times that name none, such as UTC [default: the shop's]
    #[arg(long, value_name = "ZONE")]
    file_time_zone: Option<Name>,
    /// For rates: the name of the deck of which the file is a new version
    #[arg(long, value_name = "NAME", required_if_eq("kind", "rates"))]
    deck: Option<Name>,
    /// For rates: the version's first day [default: today, or always for a deck's first]
    #[arg(long, value_name = "DATE", value_parser = date)]
    starts_on: Option<Date>,
    /// For rates: the prefixes that the file lacks end
    #[arg(long)]
    replaces_all: bool,
    #[command(flatten)]
    storage: Storage,
}

pub async fn run(command: Command) -> anyhow::Result<ExitCode> {
    let Command { kind, file: path, dry_run, date_order, decimal_mark, encoding, sheet, storage, .. } =
        command;
    let file_name = path.file_name().and_then(|name| name.to_string_lossy().parse().ok());
    let mut options = ImportOptions {
        dry_run: Some(dry_run),
        date_order,
        decimal_mark,
        encoding,
        sheet,
        time_zone: command.file_time_zone,
        starts_on: command.starts_on,
        replaces_all: command.replaces_all.then_some(true),
        ..ImportOptions::of(kind, file_name)
    };
    let file = open(&path).with_context(|| format!("cannot read {}", path.display()))?;
    let import = with_existing(&storage, async |database| {
        let work = async |app| {
            if let Some(name) = &command.deck {
                let unknown = || format!("there is no rate deck {name}: create it under Calls first");
                options.rate_deck_id = Some(rate_decks::named(app, name).await?.with_context(unknown)?);
            }
            ImportRun::check(&Caller::Command, &options)?;
            Ok(ImportRun::start(app, &Caller::Command, options).await?.finish(file, show_progress).await?)
        };
        on_app(database, &storage, work).await
    })
    .await?;

    clear_progress();
    import.notes.iter().for_each(|note| eprintln!("note: {note}"));
    let Import { accepted, duplicates, rejected, .. } = import;
    if import.failure.is_none() || accepted + duplicates + rejected > 0 {
        let ending = if dry_run { " (dry run: nothing was stored)" } else { "" };
        println!("{accepted} accepted, {duplicates} duplicates, {rejected} rejected{ending}");
    }
    match import.failure {
        Some(failure) => bail!(failure),
        None if rejected > 0 => Ok(ExitCode::FAILURE),
        None => Ok(ExitCode::SUCCESS),
    }
}

fn date(text: &str) -> Result<Date, &'static str> {
    let is_plausible = |day: &Date| YEARS.contains(&day.year());
    Date::parse(text, &Iso8601::DATE).ok().filter(is_plausible).ok_or("give a date such as 2027-01-31")
}

/// A pipe is copied to a file, because an import reads its input more than once.
fn open(path: &Path) -> anyhow::Result<File> {
    let file = File::open(if path.as_os_str() == "-" { "/dev/stdin".as_ref() } else { path })?;
    let metadata = file.metadata()?;
    ensure!(!metadata.is_dir(), "it is a folder");
    if metadata.is_file() {
        return Ok(file);
    }
    let mut copy = tempfile::tempfile()?;
    io::copy(&mut file.take(MAX_FILE_BYTES + 1), &mut copy)?;
    Ok(copy)
}

fn show_progress(import: &Import, errors: &[LineError]) {
    clear_progress();
    errors.iter().for_each(|error| eprintln!("line {}: {}", error.line, error.detail));
    if io::stderr().is_terminal() {
        eprint!("{}% read, {} accepted", import.percent_done, import.accepted);
    }
}

fn clear_progress() {
    if io::stderr().is_terminal() {
        eprint!("\r\x1b[K");
    }
}
