use proptest::prelude::*;
use tariffa_banking::references::{Candidate, Finder};

use crate::support::seeded;

fn finder() -> Finder {
    Finder::new(["INV-"], 6)
}

/// A doubtful reading ends in a question mark.
fn shown(candidates: &[Candidate<impl ToString>]) -> Vec<String> {
    candidates
        .iter()
        .map(|found| found.value.to_string() + if found.is_doubtful { "?" } else { "" })
        .collect()
}

#[track_caller]
fn assert_serials(finder: Finder, cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        assert_eq!(shown(&finder.find(text).invoices).join(" "), *expected, "{text:?}");
    }
}

#[test]
fn a_mangled_invoice_number_is_found() {
    assert_serials(
        finder(),
        &[
            ("inv000012", "12"),
            ("RechnungINV–000012danke", "12"),
            ("I NV - 00\r\n0012", "12"),
            ("INV-000012 19,99 EUR", "12"),
            ("INV-000012 2026-03-02", "12"),
            ("INV-000012INV-000013 and inv 000012", "12 13"),
            ("INV-1000000", "1000000"),
            ("CN-000012, invoice, 000012, INV-000000", ""),
        ],
    );
}

#[test]
fn an_ambiguous_number_is_doubtful() {
    assert_serials(
        finder(),
        &[
            ("INV-0000123", "123?"),
            ("INV-000012\n3", "12?"),
            ("INV-12", "12?"),
            ("INV-12 2026", "12? 122026?"),
            ("INV-0001 12,50 EUR", "112?"),
            ("INV-123456 7", "123456? 1234567?"),
            ("INV-000012, 000013", "12 13?"),
        ],
    );
    assert_serials(finder().issued_up_to(200_000), &[("INV-123456 2026", "123456"), ("INV-300000", "")]);
}

#[test]
fn a_slip_is_one_wrong_digit_or_two_swapped() {
    let mut serials = finder().issued_up_to(25).one_slip_from(12);
    serials.sort_unstable();
    assert_eq!(serials, [2, 10, 11, 13, 14, 15, 16, 17, 18, 19, 21, 22]);
}

#[test]
fn any_prefix_works() {
    assert_serials(Finder::new(["INV-", "INV-2026-"], 4), &[("inv 2026 0012, INV-0011", "12 11")]);
    assert_serials(Finder::new(["RE"], 4), &[("Ihre 0012", "12?"), ("Ihre RE0012", "12")]);
    assert_serials(Finder::new(["Č/"], 4), &[("c 0012", "12")]);
    assert_serials(Finder::new(["#"], 4), &[("#0012", "12?")]);
}

#[test]
fn a_misread_letter_in_a_transfer_reference_is_corrected_with_doubt() {
    assert_eq!(shown(&finder().find("7K3MO-9QXlD").transfers), ["7K3M0-9QX1D?"]);
    assert!(shown(&finder().find("ref7k3mq9qx2dthanks").transfers).contains(&"7K3MQ-9QX2D?".to_owned()));
}

#[test]
fn a_long_repetitive_text_is_no_burden() {
    for piece in ["INV", "0", "1 ", "INV-1 "] {
        assert!(Finder::new(["INV-", "#"], 1).find(&piece.repeat(10_000)).invoices.len() < 20);
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn references_survive_being_split_anywhere(
        serial in 1..100_000i64,
        reference in "[0-9A-HJKMNP-TV-Z]{5}-[0-9A-HJKMNP-TV-Z]{5}",
        place in 0..29usize,
        gap in "[ \n]",
        keeps_hyphens: bool,
    ) {
        let mut text = format!("INV-{serial:06} and {reference} thanks").to_lowercase();
        text.retain(|character| keeps_hyphens || character != '-');
        text.insert_str(place, &gap);
        let found = finder().find(&text);
        prop_assert_eq!(shown(&found.invoices), [serial.to_string()]);
        prop_assert!(shown(&found.transfers).contains(&reference));
    }

    #[test]
    fn a_reference_casts_no_doubt_on_the_number_before_it(
        serial in 1..1000i64,
        digits in 4..8u8,
        reference in "[0-9A-F]{5}-[0-9A-F]{5}",
        gap in "[ \n,/-]",
    ) {
        let text = format!("INV-{serial:0width$}{gap}{reference}", width = usize::from(digits));
        let found = Finder::new(["INV-"], digits).find(&text);
        prop_assert_eq!(shown(&found.invoices), [serial.to_string()]);
        prop_assert!(shown(&found.transfers).contains(&reference));
    }

    #[test]
    fn a_number_is_never_read_out_of_a_longer_one(digits in "[0-9]{7,20}") {
        let found = finder().find(&format!("INV-{digits}")).invoices;
        prop_assert!(found.iter().all(|candidate| Ok(candidate.value) == digits.parse()));
    }
}
