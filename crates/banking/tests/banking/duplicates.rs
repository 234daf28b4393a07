use proptest::prelude::*;
use tariffa_banking::{
    duplicates::{Fingerprint, Likeness, Pairing::*, compare, pair},
    statement::{Entry, Format},
};

use crate::support::*;

fn prints(file: &str) -> Vec<Fingerprint> {
    read(file).iter().map(Fingerprint::of).collect()
}

fn transfer(format: Format, reference: &str, text: &str) -> Fingerprint {
    let bank_reference = Some(reference.to_owned());
    Fingerprint::of(&Entry { format, bank_reference, text: text.into(), ..read(STATEMENT).remove(0) })
}

#[test]
fn the_stored_form_stays_as_it_is() {
    let stored = "1|2026-03-02|EUR|18|camt.053|DE89370400440532013000|payment|GEBUHRFURINV000012|\
        MULLERSAMPLE|NL91ABNA0417164300||SAMPLEA|||";
    let print = prints(STATEMENT).remove(0);
    assert_eq!((print.to_string().as_str(), print.coarse_key().as_str()), (stored, "2026-03-02|EUR|18"));
    assert_eq!(stored.parse(), Ok(print));
    assert!("1|2026-03-02".parse::<Fingerprint>().is_err());
}

#[test]
fn the_same_day_in_another_format_books_nothing_twice() {
    for (file, stored) in [(STATEMENT, STATEMENT), (GERMAN, STATEMENT), (STATEMENT, GERMAN)] {
        assert_eq!(pair(&prints(file), &prints(stored)), [Known(0), Known(1), Known(2)]);
    }
}

#[test]
fn a_batch_is_not_booked_as_a_total_and_again_as_parts() {
    for total in [STATEMENT, GERMAN] {
        assert_eq!(pair(&prints(BATCH), &prints(total)), [SameBatch(1), SameBatch(1)]);
        assert_eq!(pair(&prints(total), &prints(BATCH)), [New, SameBatch(0), New]);
    }
    let unnamed = prints(&mt940(":61:260302C30,NTRF"));
    assert_eq!(pair(&prints(BATCH), &unnamed), [Doubtful(0), Doubtful(0)]);
}

#[test]
fn a_second_real_transfer_that_looks_like_the_first_is_booked() {
    let notice = |reference| transfer(Format::Camt054, reference, "Rent");
    assert_eq!(pair(&[notice("B")], &[notice("A")]), [New]);
    assert_eq!(pair(&[notice(""), notice("")], &[notice("")]), [Known(0), New]);
    let statement = ["B", "A"].map(|reference| transfer(Format::Camt053, reference, "Rent"));
    assert_eq!(pair(&statement, &[notice("A")]), [New, Known(0)]);
}

#[test]
fn what_cannot_be_told_is_left_to_a_person() {
    let stored = [transfer(Format::Camt053, "A", "INV-000012")];
    assert_eq!(pair(&[transfer(Format::Mt940, "X", "Credit transfer")], &stored), [Doubtful(0)]);
    assert_eq!(pair(&[transfer(Format::Camt053, "A", "INV-000013")], &stored), [Doubtful(0)]);
}

#[test]
fn another_payer_day_or_own_account_is_other_money() {
    let stored = &prints(GERMAN)[0];
    for (from, to) in [("NL91ABNA", "NL20INGB"), ("2026-03-02T00", "2026-03-03T00")] {
        assert_eq!(compare(&prints(&STATEMENT.replace(from, to))[0], stored), Likeness::Different);
    }
    assert_eq!(compare(&prints(&GERMAN.replace("0532013000", "0532013001"))[0], stored), Likeness::Different);
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn overlapping_files_book_each_transfer_once(
        texts in prop::collection::vec("[XY]", 1..8),
        files in prop::collection::vec((0..3usize, 0..8usize), 0..4),
        has_references: bool,
    ) {
        let mut stored = Vec::new();
        for (format, length) in files.into_iter().chain([(0, texts.len())]) {
            let format = [Format::Camt053, Format::Camt054, Format::Mt940][format];
            let reference =
                |place| if has_references { format!("{}{place}", format.name()) } else { String::new() };
            let day = texts.iter().take(length).enumerate();
            let file: Vec<_> = day.map(|(place, text)| transfer(format, &reference(place), text)).collect();
            let found = pair(&file, &stored);
            stored.extend(file.into_iter().zip(found).filter(|(_, found)| *found == New).map(|(new, _)| new));
        }
        prop_assert_eq!(stored.len(), texts.len());
    }
}
