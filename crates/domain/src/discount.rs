//! What a coupon takes off.

use serde::{Deserialize, Serialize};

use crate::{
    calendar::Months,
    contract::Share,
    currency::Currency,
    ids::{CouponId, PackageId},
    money::{Money, Percent},
};

/// A coupon as it was redeemed. It has either a percentage or an amount.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
pub struct Discount {
    pub coupon_id: CouponId,
    pub code: String,
    pub percent_off: Option<Percent>,
    /// Off each month's fees.
    pub amount_off: Option<Money>,
    /// Counted from the first day that is paid for.
    pub months: Months,
    /// Empty for every package.
    pub package_ids: Vec<PackageId>,
}

impl Discount {
    pub fn is_for(&self, package: PackageId) -> bool {
        self.package_ids.is_empty() || self.package_ids.contains(&package)
    }

    /// What it takes off `fees`, which are for `share` of a month.
    pub fn off(&self, fees: Money, share: Share, currency: Currency) -> Money {
        match self.percent_off {
            Some(percent) => currency.round(fees.decimal() * percent.fraction()),
            None => share.of(self.amount_off.unwrap_or_default(), currency).min(fees),
        }
    }

    pub fn description(&self) -> String {
        match self.percent_off {
            Some(percent) => format!("Coupon {} ({percent}% off)", self.code),
            None => format!("Coupon {}", self.code),
        }
    }
}
