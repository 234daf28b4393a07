use tariffa_domain::{
    vat::{TaxStatus, TaxTreatment, member_states, standard_rate},
    vat_number::{VatNumber, prefix_of},
};

use crate::read;

#[test]
fn the_place_of_supply_follows_the_buyer() {
    for (country, registered_in, exempt, under_threshold, expected) in [
        ("", "FR", false, false, "domestic"),
        ("DE", "FR", false, true, "domestic"),
        ("FR", "", false, false, "eu_consumer"),
        ("FR", "DE", false, false, "eu_consumer"),
        ("MC", "", false, true, "eu_consumer_under_threshold"),
        ("FR", "FR", true, true, "reverse_charge"),
        ("FR", "", true, false, "exempt"),
        ("GB", "FR", true, false, "outside_eu"),
    ] {
        let buyer =
            TaxStatus { exempt, country: country.parse().ok(), registered_in: registered_in.parse().ok() };
        assert_eq!(TaxTreatment::of(read("DE"), buyer, under_threshold).as_str(), expected, "{buyer:?}");
    }
}

#[test]
fn every_member_state_has_a_rate_and_a_form_of_number() {
    let samples = "ATU12345678 BE0123456789 BG123456789 CY12345678L CZ12345678 DE123456789 DK12345678 \
        EE123456789 ESB12345678 FI12345678 FRAB123456789 EL123456789 HR12345678901 HU12345678 IE1234567WA \
        IT12345678901 LT123456789012 LU12345678 LV12345678901 MT12345678 NL123456789B01 PL1234567890 \
        PT123456789 RO1234567890 SE123456789001 SI12345678 SK1234567890";
    assert_eq!(samples.split(' ').count(), member_states().count());
    for (state, sample) in member_states().zip(samples.split(' ')) {
        let number: VatNumber = read(&format!(" {} {}", sample[..2].to_lowercase(), &sample[2..]));
        assert_eq!(
            (number.state(), number.prefix(), &*number.to_string()),
            (Some(state), &*prefix_of(state), sample)
        );
        assert!(format!("{sample}000").parse::<VatNumber>().is_err(), "{sample}");
        assert!((read("15")..=read("27")).contains(&standard_rate(state).unwrap()));
    }
}
