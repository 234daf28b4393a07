//! What must hold for any file that a statement reader is given.

use tariffa_banking::{
    duplicates::{Fingerprint, Pairing, compare, pair},
    statement::{self, Entry},
};

pub fn check_statement(file: &[u8]) {
    match statement::read(file).and_then(Iterator::collect::<Result<Vec<_>, _>>) {
        Ok(entries) => check_entries(&entries),
        Err(error) => assert!(!error.to_string().contains(char::is_control)),
    }
}

fn check_entries(entries: &[Entry]) {
    assert!(entries.iter().all(|entry| !entry.text.contains(char::is_control)));
    for parts in entries.chunk_by(|a, b| a.position.entry == b.position.entry) {
        match &parts[0].part_of {
            Some(booking) => assert_eq!(booking.amount, parts.iter().map(|part| part.amount).sum()),
            None => assert_eq!(parts.len(), 1),
        }
    }
    let prints: Vec<_> = entries.iter().map(Fingerprint::of).collect();
    assert!(prints.iter().all(|print| print.to_string().parse().as_ref() == Ok(print)));
    assert!(prints.windows(2).all(|two| compare(&two[0], &two[1]) == compare(&two[1], &two[0])));
    assert!(pair(&prints, &prints).iter().all(|found| matches!(found, Pairing::Known(_))));
}
