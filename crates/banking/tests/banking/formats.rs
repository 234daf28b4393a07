use std::io::{self, BufReader, Read};

use proptest::prelude::*;
use tariffa_banking::statement::{self, Format, Problem, detect};

use crate::support::*;

#[test]
fn a_format_is_known_by_its_first_bytes() {
    let format = |file: &str| detect(file.as_bytes()).unwrap();
    assert_eq!(format(STATEMENT), Some(Format::Camt053));
    assert_eq!(format(BATCH), Some(Format::Camt054));
    assert_eq!(format(DUTCH), Some(Format::Mt940));
    assert_eq!(format(&format!("\u{feff}SAMPNL2A\r\n940\r\n{GERMAN}")), Some(Format::Mt940));
    for other in ["", "date;amount\n2026-03-02 10:20:30;5", "<!DOCTYPE html><table>", "<Invoice/>", "%PDF"] {
        assert_eq!(format(other), None, "{other}");
        assert!(matches!(try_read(other).unwrap_err().problem, Problem::NotABankFormat));
    }
}

#[test]
fn provisional_reports_are_refused_by_name() {
    assert_refused(STATEMENT.replace("BkToCstmrStmt", "BkToCstmrAcctRpt"), "camt.052");
    assert_refused(":20:SAMPLE\n:25:1\n:34F:EUR0,\n:61:260302C1,NTRF\n", "MT942");
}

#[test]
fn encodings_do_not_change_what_is_read() {
    let expected = read(STATEMENT);
    assert_eq!(read(format!("\u{feff}{STATEMENT}")), expected);
    assert_eq!(read(STATEMENT.replace("UTF-8", "UTF-16")), expected);
    assert_eq!(read(encoding_rs::WINDOWS_1252.encode(&STATEMENT.replace("UTF-8", "ISO-8859-1")).0), expected);
    for file in [STATEMENT, GERMAN] {
        for mark in ["", "\u{feff}"] {
            for order in [u16::to_le_bytes, u16::to_be_bytes] {
                let wide: Vec<u8> = format!("{mark}{file}").encode_utf16().flat_map(order).collect();
                assert_eq!(read(wide), read(file));
            }
        }
    }
    assert_eq!(read(format!("\u{feff}{}", GERMAN.replace('\n', "\r\n"))), read(GERMAN));
    assert_refused(STATEMENT.replace("UTF-8", "EBCDIC"), "encoding EBCDIC");
}

#[test]
fn a_file_cut_anywhere_is_never_a_shorter_statement() {
    for file in [STATEMENT, BATCH, GERMAN, DUTCH] {
        let whole = read(file);
        for end in 0..file.len() {
            match try_read(&file.as_bytes()[..end]) {
                Ok(entries) => assert_eq!(entries, whole, "cut at {end}"),
                Err(error) if end > 300 => {
                    assert!(matches!(error.problem, Problem::Truncated), "{end}: {error}")
                }
                Err(_) => {}
            }
        }
    }
}

#[test]
fn a_failing_source_ends_the_entries_with_one_error() {
    struct Broken;
    impl Read for Broken {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::ErrorKind::ConnectionReset.into())
        }
    }
    for file in [camt(&booked("1", "").repeat(200)), mt940(&":61:260302C1,NTRF\n".repeat(900))] {
        let results: Vec<_> =
            statement::read(BufReader::new(file.as_bytes().chain(Broken))).unwrap().collect();
        let errors: Vec<_> = results.iter().filter_map(|result| result.as_ref().err()).collect();
        assert!(matches!(errors[..], [statement::Error { problem: Problem::Io(_), .. }]), "{errors:?}");
    }
}

#[test]
fn entries_come_before_the_file_has_been_read() {
    for file in [camt(&booked("1", "").repeat(5000)), mt940(&":61:260302C1,NTRF\n".repeat(20_000))] {
        let mut unread = file.as_bytes();
        assert!(statement::read(&mut unread).unwrap().next().unwrap().is_ok());
        assert!(file.len() - unread.len() < 40_000);
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_damaged_file_gives_clean_text_or_a_short_error(
        file in prop::sample::select(vec![STATEMENT, BATCH, GERMAN, DUTCH]),
        damage in prop::collection::vec(any::<(prop::sample::Index, u8)>(), 1..4),
    ) {
        let mut bytes = file.as_bytes().to_vec();
        for (place, byte) in damage {
            *place.get_mut(&mut bytes) = byte;
        }
        match try_read(bytes) {
            Ok(entries) => prop_assert!(entries.iter().all(|entry| !entry.text.contains(char::is_control))),
            Err(error) => prop_assert!(error.to_string().len() < 400),
        }
    }
}
