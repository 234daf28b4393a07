use rust_decimal::Decimal;
use tariffa_banking::statement::{Kind, limits::*};

use crate::support::*;

#[test]
fn german_subfields_are_joined_and_their_tags_read() {
    let entries = read(GERMAN);
    assert_eq!(amounts(&entries), ["18.00", "30.00", "-13.00"]);
    let [transfer, batch, returned] = &entries[..] else { panic!() };
    assert_eq!(transfer.position.to_string(), "entry 1 (line 5)");
    assert_eq!(transfer.text, "Gebuehr fuer INV-000012");
    assert_eq!(transfer.counterparty_name.as_deref(), Some("Mueller + Sample"));
    assert_eq!(transfer.counterparty_iban.as_deref(), Some("NL91ABNA0417164300"));
    assert_eq!(
        (transfer.bank_reference.as_deref(), transfer.end_to_end_id.as_deref()),
        (Some("SAMPLE-X"), None)
    );
    assert_eq!(batch.kind, Kind::Total { count: Some(2) });
    assert_eq!(batch.payment_id.as_deref(), Some("BLOCK-1"));
    assert_eq!(returned.end_to_end_id.as_deref(), Some("DEBIT-7"));
    assert_eq!(returned.mandate_id.as_deref(), Some("MANDATE-7"));
    assert_eq!(returned.return_reason.as_deref(), Some("AM04"));
    assert_eq!(returned.instructed_amount, Some(Decimal::from(-10)));
}

#[test]
fn dutch_code_words_are_read_across_lines() {
    let entries = read(DUTCH);
    assert_eq!(amounts(&entries), ["25.00", "-9.50"]);
    let [transfer, returned] = &entries[..] else { panic!() };
    assert_eq!(transfer.account, "NL91ABNA0417164300");
    assert_eq!((transfer.text.as_str(), returned.text.as_str()), ("Order 7K3MQ-9QX2D", "INV-000013"));
    assert_eq!(transfer.counterparty_name.as_deref(), Some("A. Sample"));
    assert_eq!(transfer.end_to_end_id.as_deref(), Some("PAY-1"));
    assert_eq!(returned.counterparty_iban.as_deref(), Some("DE89370400440532013000"));
    assert_eq!(
        (returned.return_reason.as_deref(), returned.mandate_id.as_deref()),
        (Some("MD06"), Some("MANDATE-2"))
    );
}

#[test]
fn a_reversed_credit_is_a_debit_and_a_reversed_debit_a_credit() {
    let entries = read(mt940(":61:260302RC1,NTRF\n:61:260302RD2,NTRF\n:61:260302DR3,NTRF"));
    assert_eq!(amounts(&entries), ["-1.00", "2.00", "-3.00"]);
    assert_eq!(entries.iter().map(|entry| entry.is_reversal).collect::<Vec<_>>(), [true, true, false]);
}

#[test]
fn a_booking_date_takes_the_year_nearest_to_its_value_date() {
    for (dates, expected) in [
        ("2512310102", "2026-01-02"),
        ("2601021231", "2025-12-31"),
        ("2602300302", "2026-03-02"),
        ("260302    ", "2026-03-02"),
    ] {
        assert_eq!(read(mt940(&format!(":61:{dates}C1,NTRF")))[0].booked_on.to_string(), expected);
    }
}

#[test]
fn plain_text_is_joined_even_where_a_line_looks_like_a_tag() {
    let text = format!(":86:{:>65}\n012 at 10\n:20:30\n:86:thanks", "INV-000");
    assert_eq!(read(mt940(&format!(":61:260302C1,NTRF\n{text}")))[0].text, "INV-000012 at 10 :20:30 thanks");
}

#[test]
fn windows_and_dos_letters_are_told_apart() {
    let file = mt940(":61:260302C1,NTRF\n:86:#");
    let (before, after) = file.split_once('#').unwrap();
    for word in ["Grüße".as_bytes(), b"Gr\xFC\xDFe", b"Gr\x81\xE1e"] {
        assert_eq!(read([before.as_bytes(), word, after.as_bytes()].concat())[0].text, "Grüße");
    }
}

#[test]
fn each_statement_of_a_file_has_its_own_account() {
    let accounts: Vec<_> = read(format!("{GERMAN}{DUTCH}")).into_iter().map(|entry| entry.account).collect();
    assert_eq!(accounts[2..4], ["37040044/0532013000", "NL91ABNA0417164300"]);
}

#[test]
fn a_missing_page_or_end_is_an_error() {
    let first_page = GERMAN.replace(":62F:", ":62M:");
    assert_refused(&first_page, "ends before");
    assert_eq!(read(format!("{first_page}{}", GERMAN.replace(":60F:", ":60M:"))).len(), 6);
    for start in [":2", ":20:SAMPLE", "{1:F01"] {
        assert_refused(format!("{GERMAN}{start}"), "ends before");
    }
    assert_refused(format!("{}{GERMAN}", &GERMAN[..GERMAN.find(":62F:").unwrap()]), "closing balance");
}

#[test]
fn bad_and_oversized_fields_are_refused() {
    assert_refused(mt940(":61:261302C1,NTRF"), "line 4: \"261302C1,NTRF\" is not a valid date");
    assert_refused(mt940(":61:260302C12\n3,NTRF"), "not a valid amount");
    assert_refused(mt940(&"x".repeat(MAX_LINE_BYTES + 1)), "line is longer than");
    for line in ["x\n", ":86:x\n"] {
        assert_refused(
            mt940(&format!(":61:260302C1,NTRF\n{}", line.repeat(MAX_TEXT_BYTES))),
            "text is longer",
        );
    }
}
