//! What a customer agreed to buy, copied from the catalogue so that later edits cannot reach it.
//!
//! Agreements are stored as JSON: a new field needs a serde default.

use serde::{Deserialize, Serialize};
use time::Date;

use crate::{
    Invalid,
    calendar::{Months, Period},
    contract::{Contract, Share},
    currency::Currency,
    document::Line,
    ids::{OptionId, PackageId, ServiceId, TermId},
    invoice::Charge,
    kinds::{AllowanceReset, Billing, ServiceKind, SpaceType},
    money::{Amount, Money, Percent, Quantity, UnitPrice},
    text::Meter,
};

/// A quantity of one meter that the fee includes, and the price of each unit beyond it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
#[serde(deny_unknown_fields)]
pub struct Allowance {
    pub meter: Meter,
    pub included: Quantity,
    pub overage_price: UnitPrice,
    /// Authorizations are refused beyond this use in one calendar year.
    pub yearly_limit: Option<Quantity>,
}

/// Adds up the allowances on each meter. A meter has a yearly limit only if all of them have one.
pub fn merge_allowances<'a>(all: impl IntoIterator<Item = &'a Allowance>) -> Result<Vec<Allowance>, Invalid> {
    let mut merged: Vec<Allowance> = Vec::new();
    for allowance in all {
        let Some(sum) = merged.iter_mut().find(|sum| sum.meter == allowance.meter) else {
            merged.push(allowance.clone());
            continue;
        };
        if sum.overage_price != allowance.overage_price {
            return Err(Invalid(format!(
                "the services disagree on the overage price of `{}`: {} and {}",
                sum.meter, sum.overage_price, allowance.overage_price
            )));
        }
        let too_large = || Invalid(format!("the allowances of `{}` add up to too much", allowance.meter));
        let add = |one: Quantity, other| one.checked_add(other).ok_or_else(too_large);
        sum.included = add(sum.included, allowance.included)?;
        sum.yearly_limit =
            sum.yearly_limit.zip(allowance.yearly_limit).map(|(one, other)| add(one, other)).transpose()?;
    }
    Ok(merged)
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
pub struct AgreedService {
    pub id: ServiceId,
    pub name: String,
    pub kind: ServiceKind,
    pub allowances: Vec<Allowance>,
    pub size_gb: Option<i32>,
    pub space_type: Option<SpaceType>,
    pub domain_names: Option<i32>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
pub struct AgreedOption {
    pub id: OptionId,
    pub name: String,
    pub monthly_fee: Money,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Agreement {
    pub package_id: PackageId,
    pub package_name: String,
    pub term_id: TermId,
    pub months: Months,
    pub monthly_fee: Money,
    pub billing: Billing,
    pub renews: bool,
    pub services: Vec<AgreedService>,
    pub options: Vec<AgreedOption>,
    /// The services' allowances, one for each meter.
    pub allowances: Vec<Allowance>,
    pub allowance_reset: AllowanceReset,
    pub overage_grace_months: i32,
    /// The package's own rate when this was agreed. An invoice takes the rate of its day of issue.
    pub tax_rate: Option<Percent>,
    pub prices_include_tax: bool,
}

/// `(monthly fee + the options' monthly fees) × months`
pub fn total_price(
    monthly_fee: Money,
    option_fees: impl IntoIterator<Item = Money>,
    months: Months,
) -> Money {
    (monthly_fee + option_fees.into_iter().sum()).times(months.count())
}

pub fn check_term_price(total: Money) -> Result<(), Invalid> {
    let refuse = |reason| Invalid(format!("makes the whole term cost {total}, and that {reason}"));
    Amount::new(total.decimal()).map(drop).map_err(refuse)
}

/// How many domain names these services allow. An API plan is bound to one.
pub fn domain_allowance(services: impl IntoIterator<Item = (ServiceKind, Option<i32>)>) -> i32 {
    let (names, api) = services.into_iter().fold((0, false), |(sum, api), (kind, names)| {
        (sum + names.unwrap_or(0), api || kind == ServiceKind::Api)
    });
    names.max(api.into())
}

impl Agreement {
    pub fn total(&self) -> Money {
        total_price(self.monthly_fee, self.options.iter().map(|option| option.monthly_fee), self.months)
    }

    /// A term must cost no more than one request can pay or credit.
    pub fn check_total(&self) -> Result<(), Invalid> {
        check_term_price(self.total())
    }

    pub fn total_without_options(&self) -> Money {
        total_price(self.monthly_fee, [], self.months)
    }

    pub fn domain_allowance(&self) -> i32 {
        domain_allowance(self.services.iter().map(|service| (service.kind, service.domain_names)))
    }

    /// For one billing period: the package, then each option.
    pub fn charges(&self, period: Period, share: Share) -> Vec<Charge> {
        let options = self.options.iter().map(|option| (&option.name, option.monthly_fee));
        let fees = std::iter::once((&self.package_name, self.monthly_fee)).chain(options);
        fees.map(|(name, monthly_fee)| Charge::Fee { name: name.clone(), monthly_fee, period, share })
            .collect()
    }

    /// The lines of [`Self::charges`], at the tax rate that was agreed.
    pub fn lines(&self, period: Period, share: Share, default_tax: Percent, currency: Currency) -> Vec<Line> {
        let rate = self.tax_rate.unwrap_or(default_tax);
        self.charges(period, share).iter().map(|charge| charge.line(rate, currency)).collect()
    }

    pub fn contract(&self, starts_on: Date) -> Contract {
        Contract { starts_on, months: self.months, billing: self.billing }
    }
}
