//! Which country taxes a telecom or electronic service that a seller in the EU supplies.

use rust_decimal::Decimal;
use time::Date;

use crate::{
    country::CountryCode,
    money::{Money, Percent},
    wire_enum,
};

wire_enum!(TaxTreatment {
    /// Also for a buyer whose country is not known.
    Domestic = "domestic" "Domestic",
    /// At the rate of the buyer's country, and declared through OSS.
    EuConsumer = "eu_consumer" "EU consumer (OSS)",
    /// At the seller's rate.
    EuConsumerUnderThreshold = "eu_consumer_under_threshold" "EU consumer, under the threshold",
    ReverseCharge = "reverse_charge" "EU business (reverse charge)",
    OutsideEu = "outside_eu" "Outside the EU",
    /// For a reason that staff gave.
    Exempt = "exempt" "Exempt",
});

/// In euros without tax: the most that is sold to consumers in other member states in a year at the
/// seller's own rate.
pub const DISTANCE_SALES_THRESHOLD: Money = Money::exact(Decimal::from_parts(10_000, 0, 0, false, 0));

/// What decides a buyer's tax.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct TaxStatus {
    pub exempt: bool,
    pub country: Option<CountryCode>,
    /// The state that issued their VAT number, if that is verified.
    pub registered_in: Option<CountryCode>,
}

impl TaxTreatment {
    /// `seller` is a member state.
    pub fn of(seller: CountryCode, buyer: TaxStatus, under_threshold: bool) -> Self {
        let is_registered_abroad = buyer.registered_in.is_some_and(|state| state != seller);
        match buyer.country.map(member_state) {
            Some(None) => Self::OutsideEu,
            Some(Some(state)) if state != seller && is_registered_abroad => Self::ReverseCharge,
            _ if buyer.exempt => Self::Exempt,
            Some(Some(state)) if state != seller && under_threshold => Self::EuConsumerUnderThreshold,
            Some(Some(state)) if state != seller => Self::EuConsumer,
            _ => Self::Domestic,
        }
    }

    pub fn is_taxed(self) -> bool {
        matches!(self, Self::Domestic | Self::EuConsumer | Self::EuConsumerUnderThreshold)
    }

    /// What the law wants said on a document that has no tax for this reason.
    pub fn wording(self) -> Option<&'static str> {
        match self {
            Self::ReverseCharge => Some(
                "Reverse charge: the customer accounts for the VAT (Article 196, Directive 2006/112/EC).",
            ),
            Self::OutsideEu => Some("Not subject to VAT: the place of supply is outside the EU."),
            _ => None,
        }
    }
}

/// Each member state's standard rate since 1 August 2025, in tenths of a per cent.
#[rustfmt::skip]
const STANDARD_RATES: [(&[u8; 2], i64); 27] = [
    (b"AT", 200), (b"BE", 210), (b"BG", 200), (b"CY", 190), (b"CZ", 210), (b"DE", 190), (b"DK", 250),
    (b"EE", 240), (b"ES", 210), (b"FI", 255), (b"FR", 200), (b"GR", 240), (b"HR", 250), (b"HU", 270),
    (b"IE", 230), (b"IT", 220), (b"LT", 210), (b"LU", 170), (b"LV", 210), (b"MT", 180), (b"NL", 210),
    (b"PL", 230), (b"PT", 230), (b"RO", 210), (b"SE", 250), (b"SI", 220), (b"SK", 230),
];

pub fn member_states() -> impl Iterator<Item = CountryCode> {
    STANDARD_RATES.into_iter().map(|(letters, _)| CountryCode::of(letters))
}

/// The member state whose VAT applies in a country. Monaco counts as France.
pub fn member_state(country: CountryCode) -> Option<CountryCode> {
    let country = if country.as_str() == "MC" { CountryCode::of(b"FR") } else { country };
    member_states().find(|state| *state == country)
}

pub fn standard_rate(state: CountryCode) -> Option<Percent> {
    let (_, tenths) = STANDARD_RATES.into_iter().find(|(letters, _)| CountryCode::of(letters) == state)?;
    Percent::new(Decimal::new(tenths, 1)).ok()
}

/// A rate that staff have entered.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Deserialize)]
pub struct DatedRate {
    pub country_code: CountryCode,
    pub rate: Percent,
    pub starts_on: Date,
}

pub fn rate_on(rates: &[DatedRate], state: CountryCode, day: Date) -> Option<Percent> {
    let in_force = rates.iter().filter(|it| it.country_code == state && it.starts_on <= day);
    in_force.max_by_key(|it| it.starts_on).map(|it| it.rate)
}
