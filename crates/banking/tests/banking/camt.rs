use proptest::prelude::*;
use rust_decimal::Decimal;
use tariffa_banking::statement::{Kind, limits::*};
use time::macros::date;

use crate::support::*;

#[test]
fn a_transfer_names_its_payer_and_the_day_that_the_bank_wrote() {
    let entry = &read(STATEMENT)[0];
    assert_eq!(entry.position.to_string(), "entry 1 (line 9)");
    assert_eq!((entry.account.as_str(), entry.currency.as_str()), ("DE89370400440532013000", "EUR"));
    assert_eq!(entry.booked_on, date!(2026 - 03 - 02));
    assert_eq!(entry.text, "Gebühr für INV-000012");
    assert_eq!(entry.counterparty_name.as_deref(), Some("Müller & Sample"));
    assert_eq!(entry.counterparty_iban.as_deref(), Some("NL91ABNA0417164300"));
    assert_eq!((entry.bank_reference.as_deref(), entry.end_to_end_id.as_deref()), (Some("SAMPLE-A"), None));
}

#[test]
fn a_pending_entry_is_not_money() {
    assert_eq!(amounts(&read(STATEMENT)), ["18.00", "30.00", "-13.00"]);
}

#[test]
fn a_returned_debit_keeps_its_direction_and_tells_its_fee() {
    let entry = &read(STATEMENT)[2];
    assert!(entry.is_reversal);
    assert_eq!(entry.instructed_amount, Some(Decimal::from(-10)));
    assert_eq!(entry.return_reason.as_deref(), Some("AM04"));
    assert_eq!(entry.end_to_end_id.as_deref(), Some("DEBIT-7"));
    assert_eq!(entry.mandate_id.as_deref(), Some("MANDATE-7"));
    assert_eq!(entry.counterparty_name.as_deref(), Some("Sample Payer"));
}

#[test]
fn only_fees_that_are_in_the_amount_are_taken_out_of_it() {
    for (is_included, expected) in [(true, Some(Decimal::from(-10))), (false, None)] {
        let fee = format!(
            "<Chrgs><Rcrd><Amt Ccy='EUR'>3</Amt><ChrgInclInd>{is_included}</ChrgInclInd></Rcrd></Chrgs>"
        );
        assert_eq!(read(camt(&booked("-13", &fee)))[0].instructed_amount, expected);
    }
}

#[test]
fn a_batch_is_its_parts_or_its_total_and_never_both() {
    let total = &read(STATEMENT)[1];
    assert_eq!((total.kind, total.payment_id.as_deref()), (Kind::Total { count: Some(2) }, Some("BLOCK-1")));
    let parts = read(BATCH);
    assert_eq!(amounts(&parts), ["10.00", "20.00"]);
    assert_eq!(parts[1].position.to_string(), "entry 1, part 2 (line 15)");
    assert_eq!(parts[1].part_of.as_ref().unwrap().amount, total.amount);
}

#[test]
fn parts_that_do_not_add_up_neither_lose_nor_invent_money() {
    let split = |more: &str| {
        let entries = read(camt(&booked("30", more)));
        (amounts(&entries).join(" "), entries.last().unwrap().kind)
    };
    let total = ("30.00".to_owned(), Kind::Total { count: Some(2) });
    assert_eq!(split(&parts(&["10", "15"])), ("10.00 15.00 5.00".into(), Kind::Rest));
    assert_eq!(split(&parts(&["10", ""])), ("10.00 20.00".into(), Kind::Rest));
    assert_eq!(split(&parts(&["40", "-10"])), ("40.00 -10.00".into(), Kind::Payment));
    assert_eq!(split(&parts(&["30", "30"])), total);
    assert_eq!(split(&parts(&["", ""])), total);
    assert_eq!(split(&parts(&["10", "20"]).replace("EUR", "SEK")), total);
    assert_eq!(
        split(&parts(&["30"]).replace("<TxDtls>", "<Btch><NbOfTxs>2</NbOfTxs></Btch><TxDtls>")),
        total
    );
    assert_eq!(split(&parts(&["31"])), ("30.00".into(), Kind::Payment));
    let with_fee = format!("<Chrgs><Amt Ccy='EUR'>1</Amt></Chrgs>{}", parts(&["11", "20"]));
    assert_eq!(split(&with_fee), ("11.00 20.00 -1.00".into(), Kind::Rest));
}

#[test]
fn a_message_cut_at_the_full_width_is_joined_without_a_space() {
    let message = format!("<Ustrd>{:>140}</Ustrd><Ustrd><![CDATA[01]]>&#50;</Ustrd>", "INV-000");
    let details = format!("<NtryDtls><TxDtls><RmtInf>{message}</RmtInf></TxDtls></NtryDtls>");
    assert_eq!(read(camt(&booked("1", &details)))[0].text, "INV-000012");
}

#[test]
fn an_entry_that_cannot_be_booked_is_refused_with_its_line() {
    assert_refused(STATEMENT.replace("18.00", "-18.00"), "line 10: \"-18.00\" is not a valid amount");
    assert_refused(camt(&booked(&"9".repeat(MAX_AMOUNT_DIGITS + 1), "")), "not a valid amount");
    assert_refused(camt(&booked("1", "")).replace("03-02", "02-30"), "not a valid date");
    assert_refused(camt(&booked("1", "")).replace("<Sts>BOOK</Sts>", ""), "status is missing");
    assert_refused(camt(&booked("1", "<a></b>")), "not well-formed");
}

#[test]
fn doctypes_and_entities_are_refused() {
    let doctype = "<!DOCTYPE d [<!ENTITY a 'b'>]>";
    assert_refused(format!("{doctype}{}", camt("")), "DOCTYPE");
    assert_refused(camt(&format!("{}{doctype}", " ".repeat(9000))), "DOCTYPE");
    assert_refused(camt("<Id>&a;</Id>"), "entity &a;");
}

#[test]
fn each_limit_is_named() {
    assert_refused(camt(&"<a>".repeat(MAX_DEPTH)), "nested more than");
    let long = "x".repeat(MAX_TEXT_BYTES);
    assert_eq!(read(camt(&booked("1", &format!("<AddtlNtryInf>{long}</AddtlNtryInf>"))))[0].text, long);
    for content in [format!("{long}x"), format!("<!--{}", long.repeat(9)), "&lt;".repeat(MAX_TEXT_BYTES + 1)]
    {
        assert_refused(camt(&content), "text is longer than");
    }
    assert_refused(camt(&booked("1", &parts(&vec![""; MAX_PARTS + 1]))), "more than 100000 parts");
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn entries_add_up_to_what_was_booked(
        total in -50i64..50,
        listed in prop::collection::vec(prop::option::of(-30i64..30), 0..5),
    ) {
        let listed: Vec<_> =
            listed.iter().map(|part| part.map(|part| part.to_string()).unwrap_or_default()).collect();
        let entries = read(camt(&booked(&total.to_string(), &parts(&listed))));
        prop_assert_eq!(entries.iter().map(|entry| entry.amount).sum::<Decimal>(), Decimal::from(total));
    }
}
