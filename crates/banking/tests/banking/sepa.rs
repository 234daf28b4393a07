use proptest::prelude::*;
use tariffa_banking::sepa::{self, Bic, CreditorId, Iban, ReturnReason, Verdict, mandate, target};
use time::{Duration, macros::date};

use crate::support::seeded;

#[test]
fn an_iban_is_checked_and_masked() {
    let iban: Iban = " de89 3704 0044 0532 0130 00".parse().unwrap();
    assert_eq!(iban.as_str(), "DE89370400440532013000");
    assert_eq!(iban.to_string(), "DE89 3704 0044 0532 0130 00");
    assert_eq!(format!("{iban:?}"), "DE•• •••• 3000");
    assert!("DE89370400440532013001".parse::<Iban>().unwrap_err().0.contains("check digits"));
    assert!(["", "DE89", "ÄÖ89370400440532013000"].iter().all(|text| text.parse::<Iban>().is_err()));
}

#[test]
fn sepa_is_wider_than_the_eea() {
    let areas = |text: &str| text.parse::<Iban>().map(|iban| (iban.is_in_sepa(), iban.is_in_eea())).unwrap();
    assert_eq!(areas("NO9386011117947"), (true, true));
    assert_eq!(areas("CH9300762011623852957"), (true, false));
    assert_eq!(areas("TR330006100519786457841326"), (false, false));
}

#[test]
fn bics_and_creditor_ids_are_checked() {
    assert_eq!("sampdeff xxx".parse::<Bic>().unwrap().as_str(), "SAMPDEFFXXX");
    assert!(["SAMPDEF", "SAMP12FF", "SAMPDEFFX", "SAMPDEÄ"].iter().all(|text| text.parse::<Bic>().is_err()));
    assert!(
        ["de98 zzz 09999999999", "DE98ABC09999999999"].iter().all(|text| text.parse::<CreditorId>().is_ok())
    );
    assert!(
        ["DE97ZZZ09999999999", "DE98ZZZ", "DE98ZZÄ0"].iter().all(|text| text.parse::<CreditorId>().is_err())
    );
}

#[test]
fn target_closes_for_weekends_and_six_holidays() {
    let easters =
        [date!(2024 - 03 - 31), date!(2026 - 04 - 05), date!(2038 - 04 - 25), date!(2049 - 04 - 18)];
    for easter in easters {
        let (thursday, tuesday) = (easter - Duration::days(3), easter + Duration::days(2));
        assert_eq!(target::next_business_day(thursday), tuesday);
        assert_eq!(target::business_days_before(tuesday, 1), thursday);
    }
    assert_eq!(target::on_or_after(date!(2025 - 12 - 25)), date!(2025 - 12 - 29));
    assert_eq!(target::on_or_after(date!(2025 - 12 - 24)), date!(2025 - 12 - 24));
    assert_eq!(target::business_days_before(date!(2026 - 01 - 05), 2), date!(2025 - 12 - 31));
    assert!(!target::is_business_day(date!(2026 - 05 - 01)));
}

#[test]
fn only_a_passing_cause_is_worth_another_debit() {
    for code in ["am04", "MS03"] {
        assert_eq!(ReturnReason::of(code).verdict, Verdict::TryAgain);
    }
    for code in ["AC01", "AC04", "AC06", "MD01", "MD06", "MD07", "MS02", "XX99"] {
        assert_eq!(ReturnReason::of(code).verdict, Verdict::StopUsingMandate, "{code}");
    }
}

#[test]
fn a_mandate_lapses_after_36_months() {
    assert!(!mandate::has_lapsed(date!(2024 - 02 - 29), date!(2027 - 02 - 28)));
    assert!(mandate::has_lapsed(date!(2024 - 02 - 29), date!(2027 - 03 - 01)));
}

#[test]
fn names_are_respelt_and_ids_are_not() {
    assert_eq!(sepa::safe_text("Müller & Søn\n<Łódź> Straße", 70), "Mueller + Son (Lodz) Strasse");
    assert_eq!(sepa::safe_text("Δείγμα Пример 例", 70), "Deigma Primer");
    assert!(sepa::check_id("INV-000012/1").is_ok());
    assert!(["", "a_b", "/a", "a//b", &"a".repeat(36)].iter().all(|id| sepa::check_id(id).is_err()));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn safe_text_is_safe_short_and_stable(text in any::<String>(), length in 0..40usize) {
        let safe = sepa::safe_text(&text, length);
        prop_assert!(sepa::is_safe(&safe) && safe.len() <= length);
        prop_assert_eq!(sepa::safe_text(&safe, length), safe);
    }
}
