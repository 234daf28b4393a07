//! Storing those of a day's entries that no earlier file has told of.

use std::{collections::HashMap, sync::Arc};

use tariffa_banking::duplicates::{Fingerprint, Pairing, pair};
use tariffa_dto::bank_entries::BankEntryStatus;

use crate::{
    gateways::bank_file::{Place, Statement, StatementEntry},
    platform::{prelude::*, threads::blocking},
    records::bank_entries::{self, EntryRow, NewEntry},
};

/// Of one day's entries that differ between the file and the database. They are compared in memory.
const MAX_COMPARED: usize = 150_000;
const ROWS_A_STATEMENT: usize = 2000;
/// Another import of the same day makes this one compare again.
const TRIES: usize = 20;

const MAYBE_KNOWN: &str = "An earlier file has an entry of this day and amount that may be the same money.";

#[derive(Clone, Copy)]
enum Novelty {
    New,
    Doubtful,
    /// It is one of the payments of a total that is stored.
    PartOf(BankEntryId),
}

/// Returns how many were new.
pub async fn store_day(
    app: &'static App,
    statement: &Arc<Statement>,
    day: Date,
    dry_run: bool,
) -> Result<usize> {
    for _ in 0..TRIES {
        let (seen, new) = compare(app, statement, day).await?;
        match store(app, statement, day, seen, new, dry_run).await {
            Ok(Some(count)) => return Ok(count),
            Err(error) if !error.is_lock_timeout() => return Err(error),
            _ => {}
        }
    }
    Err(Error::conflict("import_running", "Another import of the same days is running. Try again after it."))
}

/// How many entries the day has already, and those of the file that are not among them.
async fn compare(app: &App, statement: &Arc<Statement>, day: Date) -> Result<(usize, Vec<(Place, Novelty)>)> {
    let mut stored = bank_entries::digests_of_day(app, day).await?;
    let (seen, mut spare) = (stored.len(), HashMap::<Uuid, usize>::new());
    stored.iter().for_each(|entry| *spare.entry(entry.digest).or_default() += 1);
    // Each stored entry accounts for one of the file's, so that a second transfer just like it is new.
    let mut take =
        |digest| spare.get_mut(&digest).filter(|count| **count > 0).map(|count| *count -= 1).is_some();
    let unknown: Vec<_> = statement.days[&day].iter().copied().filter(|place| !take(place.digest)).collect();
    stored.retain(|entry| take(entry.digest));
    if unknown.is_empty() || stored.is_empty() {
        return Ok((seen, column(unknown, |place| (place, Novelty::New))));
    } else if unknown.len() + stored.len() > MAX_COMPARED {
        let detail = format!("{day} has too many entries to compare with those of a file in another format.");
        return Err(Error::unreadable(detail));
    }
    let (mut ids, mut known) = (Vec::new(), Vec::<Fingerprint>::new());
    for some in stored.chunks(ROWS_A_STATEMENT) {
        for (id, text) in bank_entries::fingerprints(app, &column(some, |entry| entry.id)).await? {
            known.push(text.parse().map_err(Error::internal)?);
            ids.push(id);
        }
    }
    let statement = statement.clone();
    blocking(move || {
        let fingerprint =
            |place: &Place| statement.entry(*place)?.fingerprint.parse().map_err(Error::internal);
        let (file, mut new) = (unknown.iter().map(fingerprint).collect::<Result<Vec<_>>>()?, Vec::new());
        for (place, pairing) in unknown.iter().zip(pair(&file, &known)) {
            new.extend(match pairing {
                Pairing::New => Some((*place, Novelty::New)),
                Pairing::Doubtful(_) => Some((*place, Novelty::Doubtful)),
                Pairing::SameBatch(at) if statement.entry(*place)?.is_part => {
                    Some((*place, Novelty::PartOf(ids[at])))
                }
                Pairing::SameBatch(_) | Pairing::Known(_) => None,
            });
        }
        Ok((seen, new))
    })
    .await
}

/// `None` if the day has gained entries since it was compared.
async fn store(
    app: &'static App,
    statement: &Statement,
    day: Date,
    seen: usize,
    mut new: Vec<(Place, Novelty)>,
    dry_run: bool,
) -> Result<Option<usize>> {
    let mut tx = app.begin().await?;
    if bank_entries::lock_day(&mut tx, day).await? != seen {
        return Ok(None);
    }
    // A total that is booked stands. Any other gives way to its payments, which say more.
    let total_of = |novelty| if let Novelty::PartOf(total) = novelty { Some(total) } else { None };
    let totals: Vec<_> = new.iter().filter_map(|(_, novelty)| total_of(*novelty)).collect();
    for mut total in bank_entries::lock(&mut tx, &totals).await? {
        if total.status == BankEntryStatus::Matched {
            new.retain(|(_, novelty)| total_of(*novelty) != Some(total.id));
        } else {
            let note = "Another statement lists this total's payments one by one.";
            total.settle(&mut tx, BankEntryStatus::Ignored, None, note.to_owned());
        }
    }
    if !dry_run {
        for some in new.chunks(ROWS_A_STATEMENT) {
            for (place, novelty) in some {
                new_entry(day, statement.entry(*place)?, *place, *novelty).insert(&mut tx);
            }
            tx.flush().await?;
        }
        tx.commit().await?;
    }
    Ok(Some(new.len()))
}

fn new_entry(booked_on: Date, entry: StatementEntry, place: Place, novelty: Novelty) -> NewEntry {
    let is_doubtful = matches!(novelty, Novelty::Doubtful);
    let row = EntryRow {
        id: new_id(),
        booked_on,
        amount: entry.amount,
        needs_attention: entry.amount.is_positive() || entry.is_reversal || entry.return_reason.is_some(),
        text: entry.text,
        name: entry.name,
        iban: entry.iban,
        payment_ids: entry.payment_ids,
        return_reason: entry.return_reason,
        is_reversal: entry.is_reversal,
        status: BankEntryStatus::Unmatched,
        is_tried: is_doubtful,
        note: is_doubtful.then(|| MAYBE_KNOWN.to_owned()),
        customer_id: None,
    };
    NewEntry { row, fingerprint: entry.fingerprint, digest: place.digest }
}
