//! A carrier's price list, as one version of a deck.
//!
//! It is stored whole or not at all: without its own row, a dear prefix would get a shorter one's price.

use std::{
    collections::{HashMap, hash_map::Entry},
    fs::File,
};

use tariffa_domain::{dialling::Prefix, money::UnitPrice};
use tariffa_dto::{
    imports::{Import, ImportOptions, LineError},
    rate_decks::NewRate,
};

use super::rows::KEPT_ERRORS;
use crate::{
    gateways::spreadsheet::{Column, Reader, Row},
    platform::{installation::Installation, prelude::*, threads::blocking},
    records::rate_decks::{NewVersion, RateRow},
    workflows::calls,
};

const MAX_RATES: usize = 300_000;

#[rustfmt::skip]
const COLUMNS: &[Column] = &[
    Column::text("prefix").required().or(&[
        "prefixes", "code", "codes", "dial code", "dial codes", "dialling code", "dialing code", "dial prefix",
        "destination code", "destination prefix", "numbering plan",
    ]),
    Column::number("price_per_minute").required().or(&[
        "price", "rate", "rate per minute", "rate per min", "rate/min", "price/min", "price per min",
        "new rate", "cost", "rate (EUR)", "rate (USD)", "rate (GBP)",
        "price (EUR)", "price (USD)", "price (GBP)",
    ]),
    Column::text("group").or(&["destination", "destination name", "description", "name", "country"]),
    Column::text("first_seconds")
        .or(&["first", "minimum", "min duration", "initial", "first interval", "interval 1"]),
    Column::text("step_seconds").or(&["step", "next interval", "interval", "interval n", "subsequent"]),
    Column::text("increments")
        .or(&["increment", "billing increment", "billing increments", "billing", "rounding", "pulse"]),
    Column::number("connect_fee")
        .or(&["connection fee", "connection charge", "setup fee", "setup charge", "call setup"]),
    Column::text("uses_included_minutes").or(&["included", "included minutes"]),
    Column::date("starts_on")
        .or(&["effective date", "effective from", "effective", "valid from", "start date"]),
    Column::text("status").or(&["change"]),
    Column::text("currency"),
    Column::text("country_code").or(&["cc"]),
    Column::text("area_code").or(&["city code"]),
];

const ENDED: [&str; 5] = ["removed", "deleted", "closed", "blocked", "terminated"];

/// From two columns, or from one that reads `30/6`.
fn increments(row: &Row) -> Result<(Option<u32>, Option<u32>)> {
    let seconds = |column, text: &str| {
        text.trim().parse().map_err(|_| row.refuse(column, "must be in whole seconds, such as 60 or 30/6"))
    };
    let own = |column| row.cell(column).map(|text| seconds(column, text)).transpose();
    let (first, step) = match row.cell("increments").map(|text| (text, text.split_once(['/', '+', '-', ':'])))
    {
        Some((_, Some((first, step)))) => {
            (Some(seconds("increments", first)?), Some(seconds("increments", step)?))
        }
        Some((step, None)) => (None, Some(seconds("increments", step)?)),
        None => (None, None),
    };
    Ok((own("first_seconds")?.or(first), own("step_seconds")?.or(step)))
}

/// A spreadsheet that takes prefixes for numbers writes `44.0` or `1,242`, and may add them up.
fn prefixes(row: &Row) -> Result<Vec<&str>> {
    let cell = row.cell("prefix").ok_or_else(|| Row::missing("prefix"))?;
    let all: Vec<_> = cell.split([',', ';', '\n']).filter(|text| !text.trim().is_empty()).collect();
    let is_of_first = |text: &&str| text.len() == all[0].len() && text.get(..1) == all[0].get(..1);
    let has_thousands = all.len() > 1
        && all[0].len() <= 3
        && all[1..].iter().all(|text| text.len() == 3 && !text.contains(' '))
        && !all.iter().all(is_of_first);
    if cell.contains('.') || cell.ends_with(",0") || (cell.contains(',') && has_thousands) {
        return Err(row.refuse("prefix", "is written like an amount: give the column the format Text"));
    } else if row.cell("group").is_some_and(|it| ["total", "sum"].contains(&it.to_lowercase().as_str())) {
        return Err(Error::unreadable("The row is a total: remove it."));
    }
    Ok(all)
}

/// Read as one prefix, a range or half a number would price other destinations than the carrier meant.
fn check_whole(row: &Row, prefix: &str) -> Result<()> {
    let digits = |text: &str| text.chars().filter(char::is_ascii_digit).collect::<String>();
    let parts: Vec<_> = prefix.split(['-', ' ']).map(digits).filter(|part| !part.is_empty()).collect();
    // `1-242` and `44 20` are one prefix each.
    if let [first, second, ..] = &parts[..]
        && first.len() == second.len()
        && (first.len() > 3 || first[..1] == second[..1])
    {
        return Err(row.refuse("prefix", "looks like a range or a list: put commas between its prefixes"));
    }
    let (whole, cell) = (parts.concat(), |column| row.cell(column).map(digits).unwrap_or_default());
    let has_country = whole.trim_start_matches('0').starts_with(cell("country_code").trim_start_matches('0'));
    if !has_country || !whole.ends_with(&cell("area_code")) {
        return Err(
            row.refuse("prefix", "must hold both the country code and the area code: join the columns")
        );
    }
    Ok(())
}

/// A list of prices alone does not keep the other terms of the version before it.
fn note_on_defaults(row: &Row) -> Option<String> {
    let defaults: [(&[_], _); 3] = [
        (&["increments", "first_seconds", "step_seconds"], "bill whole minutes"),
        (&["connect_fee"], "have no connect fee"),
        (&["uses_included_minutes"], "use no included minutes"),
    ];
    let lacking = defaults.into_iter().filter(|(columns, _)| !columns.iter().any(|it| row.has_column(it)));
    let terms: Vec<_> = lacking.map(|(_, term)| term).collect();
    (!terms.is_empty()).then(|| format!("No column says otherwise, so these rates {}.", terms.join(", and ")))
}

/// One for each of the row's prefixes.
fn rates(installation: &Installation, row: &Row) -> Result<Vec<(Prefix, RateRow)>> {
    row.check_shape()?;
    if row
        .cell("currency")
        .is_some_and(|code| !code.replace('€', "EUR").eq_ignore_ascii_case(installation.currency.code()))
    {
        return Err(row.refuse("currency", format!("is not this shop's, {}", installation.currency)));
    }
    let heading = row.heading("price_per_minute").to_uppercase();
    if let Some(code) = ["EUR", "USD", "GBP"]
        .into_iter()
        .find(|it| heading.contains(it) && *it != installation.currency.code())
    {
        return Err(Error::unreadable(format!(
            "The prices are in {code}, and this shop's currency is {}.",
            installation.currency
        )));
    }
    let has_ended = row.cell("status").is_some_and(|status| ENDED.contains(&status.to_lowercase().as_str()));
    let price: Option<UnitPrice> = if has_ended { None } else { row.number("price_per_minute")? };
    if price.is_none() && !has_ended {
        return Err(Row::missing("price_per_minute"));
    }
    let (first_seconds, step_seconds) = increments(row)?;
    let prefixes = prefixes(row)?;
    let rate = |text: &str| {
        check_whole(row, text)?;
        let prefix = text.parse().map_err(|reason| row.refuse("prefix", reason))?;
        let new = NewRate {
            prefix,
            price_per_minute: price.unwrap_or_default(),
            first_seconds,
            step_seconds,
            connect_fee: row.number("connect_fee")?,
            group: row.text("group")?,
            uses_included_minutes: row.flag("uses_included_minutes")?,
            starts_on: row.date("starts_on")?,
        };
        Ok((prefix, RateRow { price_per_minute: price, ..calls::rate_row("", new)? }))
    };
    prefixes.into_iter().map(rate).collect()
}

#[derive(Default)]
struct RateFile {
    rates: Vec<RateRow>,
    places: HashMap<(Prefix, Option<Date>), usize>,
    repeats: i64,
    rejected: i64,
    errors: Vec<LineError>,
    note: Option<String>,
}

impl RateFile {
    fn add(&mut self, installation: &Installation, row: &Row) -> Result<()> {
        for (prefix, rate) in rates(installation, row)? {
            match self.places.entry((prefix, rate.starts_on)) {
                Entry::Occupied(place) if self.rates[*place.get()] == rate => self.repeats += 1,
                Entry::Occupied(_) => {
                    return Err(Error::unreadable(format!("An earlier row gives {prefix} another rate.")));
                }
                Entry::Vacant(place) => {
                    place.insert(self.rates.len());
                    self.rates.push(rate);
                }
            }
        }
        Ok(())
    }

    /// It blocks.
    fn read(installation: &Installation, reader: &mut Reader) -> Result<Self> {
        let mut file = Self::default();
        while let rows @ [first, ..] = &reader.next_rows(1000)?[..] {
            file.note = note_on_defaults(first);
            for row in rows {
                if let Err(error) = file.add(installation, row) {
                    file.rejected += 1;
                    let error = LineError { line: row.line, detail: error.detail().to_owned() };
                    file.errors.extend((file.errors.len() < KEPT_ERRORS).then_some(error));
                }
                if file.rates.len() > MAX_RATES {
                    return Err(Error::unreadable(format!("The file has more than {MAX_RATES} rates.")));
                }
            }
        }
        Ok(file)
    }
}

pub async fn import(
    app: &'static App,
    caller: &Caller,
    import: &mut Import,
    file: File,
    options: &ImportOptions,
    mut progress: impl FnMut(&Import, &[LineError]),
) -> Result<()> {
    let (installation, given) = (app.installation().await?, options.clone());
    let read = move || {
        let mut reader = Reader::open(file, COLUMNS, &[], &given, installation.clone())?;
        Ok((RateFile::read(&installation, &mut reader)?, reader.notes))
    };
    let (RateFile { rates, repeats, rejected, errors, note, .. }, mut notes) = blocking(read).await?;
    notes.extend(note);
    (import.notes, import.rejected, import.errors) = (notes, rejected, errors);
    progress(import, &import.errors);
    if rejected > 0 {
        return Err(Error::unreadable(
            "No rate was stored, since a version must be whole. Correct the rejected rows.",
        ));
    } else if rates.is_empty() {
        return Err(Error::unreadable("The file has no rates."));
    }
    let (deck, count) = (options.rate_deck_id.ok_or_else(Error::not_found)?, rates.len() as i64);
    let new = NewVersion {
        deck,
        starts_on: options.starts_on,
        replaces_all: options.replaces_all == Some(true),
        rates,
    };
    import.accepted = if calls::add_version(app, caller, new, import.dry_run).await? { count } else { 0 };
    import.duplicates = repeats + count - import.accepted;
    Ok(())
}
