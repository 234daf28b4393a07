//! Overage prices that depend on how much is used.

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};

use crate::{
    Invalid,
    money::{Amount, Quantity, UnitPrice},
    wire_enum,
};

pub const MAX_TIERS: usize = 20;

wire_enum!(
    #[derive(Default)]
    TierMode {
        #[default]
        Graduated = "graduated" "Each unit at its own tier",
        Volume = "volume" "All units at the tier reached",
    }
);

/// A range of the units past an allowance.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
#[serde(deny_unknown_fields)]
pub struct Tier {
    /// The last unit in it. Only the last tier has none.
    pub up_to: Option<Quantity>,
    pub unit_price: UnitPrice,
    /// Charged once when use enters the tier; by volume, only for the tier reached.
    pub flat_fee: Option<Amount>,
}

impl Tier {
    fn cost(&self, units: Quantity) -> Decimal {
        if units.is_zero() {
            return Decimal::ZERO;
        }
        units.decimal() * self.unit_price.decimal() + self.flat_fee.unwrap_or_default().decimal()
    }
}

/// Unrounded. By volume, more units can cost less.
pub fn tiered_cost(tiers: &[Tier], mode: TierMode, units: Quantity) -> Decimal {
    match mode {
        TierMode::Volume => {
            let reached = tiers.iter().find(|tier| tier.up_to.is_none_or(|last| units <= last));
            reached.map_or(Decimal::ZERO, |tier| tier.cost(units))
        }
        TierMode::Graduated => {
            let mut priced = Quantity::ZERO;
            let cost = |tier: &Tier| {
                let reached = tier.up_to.map_or(units, |last| last.min(units));
                tier.cost(reached.beyond(std::mem::replace(&mut priced, reached)))
            };
            tiers.iter().map(cost).sum()
        }
    }
}

/// Names the tier whose `up_to` is at fault.
pub fn check_tiers(tiers: &[Tier]) -> Result<(), (usize, Invalid)> {
    let mut before = Quantity::ZERO;
    for (index, tier) in tiers.iter().enumerate() {
        let reason = match (tier.up_to, index + 1 == tiers.len()) {
            _ if index == MAX_TIERS => format!("is one too many: there can be {MAX_TIERS} tiers"),
            (None, true) => break,
            (None, false) => "is needed on every tier but the last".to_owned(),
            (Some(_), true) => "must be left out on the last tier, so that all use has a price".to_owned(),
            (Some(last), false) if last <= before => format!("must be more than {before}"),
            (Some(last), false) => {
                before = last;
                continue;
            }
        };
        return Err((index, Invalid(reason)));
    }
    Ok(())
}
