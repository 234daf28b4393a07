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
    discount::Discount,
    document::Line,
    ids::{OptionId, PackageId, ServiceId, TermId},
    invoice::Charge,
    kinds::{AllowanceReset, Billing, ServiceKind, SpaceType, UsageBilling},
    money::{Amount, Money, Percent, Quantity, UnitPrice},
    text::Meter,
    tiers::{Tier, TierMode},
};

/// A quantity of one meter that the fee includes, and the price of each unit beyond it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
#[serde(deny_unknown_fields, try_from = "TypedAllowance")]
pub struct Allowance {
    pub meter: Meter,
    pub included: Quantity,
    /// With tiers it is the first tier's price, and a request may leave it out.
    pub overage_price: UnitPrice,
    /// Authorizations are refused beyond this use in one calendar year.
    pub yearly_limit: Option<Quantity>,
    /// Prices for the units past `included`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub tiers: Vec<Tier>,
    /// `graduated` unless given.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tier_mode: Option<TierMode>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename = "Allowance")]
struct TypedAllowance {
    meter: Meter,
    included: Quantity,
    overage_price: Option<UnitPrice>,
    yearly_limit: Option<Quantity>,
    tiers: Option<Vec<Tier>>,
    tier_mode: Option<TierMode>,
}

impl TryFrom<TypedAllowance> for Allowance {
    type Error = &'static str;

    fn try_from(typed: TypedAllowance) -> Result<Self, Self::Error> {
        let TypedAllowance { meter, included, yearly_limit, .. } = typed;
        let tiers = typed.tiers.unwrap_or_default();
        let overage_price = typed.overage_price.or(tiers.first().map(|tier| tier.unit_price));
        let overage_price = overage_price.ok_or("missing field `overage_price`")?;
        let tier_mode = tiers.first().map(|_| typed.tier_mode.unwrap_or_default());
        Ok(Self { meter, included, overage_price, yearly_limit, tiers, tier_mode })
    }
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
        if (&sum.tiers, sum.tier_mode) != (&allowance.tiers, allowance.tier_mode) {
            return Err(Invalid(format!("the services disagree on the tiers of `{}`", sum.meter)));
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
    /// The services' allowances, one for each meter, times the quantity.
    pub allowances: Vec<Allowance>,
    pub allowance_reset: AllowanceReset,
    pub overage_grace_months: i32,
    /// The package's own rate when this was agreed. An invoice takes the rate of its day of issue.
    pub tax_rate: Option<Percent>,
    pub prices_include_tax: bool,
    /// Multiplies the fees and what the services include.
    #[serde(default = "one", skip_serializing_if = "is_one")]
    pub quantity: u32,
    /// The package's price for the whole term. `monthly_fee` is then only its rounded average.
    #[serde(default, skip_serializing_if = "is_default")]
    pub term_fee: Option<Money>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub setup_fee: Money,
    #[serde(default, skip_serializing_if = "is_default")]
    pub trial_days: u16,
    #[serde(default, skip_serializing_if = "is_default")]
    pub discount: Option<Discount>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub usage_billing: UsageBilling,
    /// Staff agreed a price, allowances or an end that the catalogue does not offer.
    #[serde(default, skip_serializing_if = "is_default")]
    pub negotiated: bool,
    /// An agreed first day without service, in place of the term's end.
    #[serde(default, skip_serializing_if = "is_default")]
    pub ends_on: Option<Date>,
}

// What is left out keeps the stored form, and so the id, of an agreement that uses none of it.
fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

fn one() -> u32 {
    1
}

fn is_one(quantity: &u32) -> bool {
    *quantity == 1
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
    /// A term's fees, before any discount.
    pub fn total(&self) -> Money {
        let options = self.options.iter().map(|option| option.monthly_fee);
        self.total_without_options() + total_price(Money::ZERO, options, self.months).times(self.quantity)
    }

    /// A term must cost no more than one request can pay or credit.
    pub fn check_total(&self) -> Result<(), Invalid> {
        check_term_price(self.total() + self.setup_fee)
    }

    pub fn total_without_options(&self) -> Money {
        self.term_fee.unwrap_or(self.monthly_fee.times(self.months.count())).times(self.quantity)
    }

    pub fn domain_allowance(&self) -> i32 {
        domain_allowance(self.services.iter().map(|service| (service.kind, service.domain_names)))
            .saturating_mul(self.quantity.cast_signed())
    }

    /// Sets the quantity, and works the allowances out from the services'.
    pub fn set_quantity(&mut self, quantity: u32) -> Result<(), Invalid> {
        let multiply = |each: Quantity| {
            each.times(quantity).ok_or_else(|| Invalid::new("makes the allowances too large to count"))
        };
        self.allowances = merge_allowances(self.services.iter().flat_map(|service| &service.allowances))?;
        for allowance in &mut self.allowances {
            allowance.included = multiply(allowance.included)?;
            allowance.yearly_limit = allowance.yearly_limit.map(multiply).transpose()?;
        }
        self.quantity = quantity;
        Ok(())
    }

    /// The allowances, and for a phone the meter of its calls' cost, of which one unit costs one.
    pub fn metered(&self) -> Vec<Allowance> {
        let calls = self.services.iter().any(|service| service.kind.is_phone()).then(|| Allowance {
            meter: Meter::call_charges(),
            included: Quantity::ZERO,
            overage_price: Money::exact(1.into()).into(),
            yearly_limit: None,
            tiers: Vec::new(),
            tier_mode: None,
        });
        self.allowances.iter().cloned().chain(calls).collect()
    }

    /// The meter on which a network session's bytes count, whether or not it has an allowance.
    pub fn data_meter(&self) -> &'static str {
        let has = |meter: &&str| self.allowances.iter().any(|allowance| *allowance.meter == **meter);
        let mut kinds = self.services.iter().map(|service| service.kind).filter(|kind| kind.is_internet());
        let by_kind =
            if kinds.next() == Some(ServiceKind::MobileInternet) { "mobile_gb" } else { "fixed_gb" };
        ["fixed_gb", "mobile_gb"].into_iter().find(has).unwrap_or(by_kind)
    }

    /// With the package fee of `other`.
    pub fn at_price_of(&self, other: &Self) -> Self {
        Self { monthly_fee: other.monthly_fee, term_fee: other.term_fee, ..self.clone() }
    }

    pub fn setup_charge(&self) -> Option<Charge> {
        self.setup_fee.is_positive().then(|| Charge::Item {
            description: format!("{}: setup fee", self.package_name),
            quantity: Quantity::ONE,
            unit_price: self.setup_fee.into(),
            tax_rate: None,
        })
    }

    /// Whether moving between the two keeps the billing day and the end of the term.
    pub fn has_calendar_of(&self, other: &Self) -> bool {
        (self.months, self.billing) == (other.months, other.billing)
    }

    /// For one billing period: the package, then each option.
    pub fn charges(&self, period: Period, share: Share) -> Vec<Charge> {
        let options = self.options.iter().map(|option| (&option.name, option.monthly_fee));
        let fees = std::iter::once((&self.package_name, self.monthly_fee)).chain(options);
        fees.map(|(name, monthly_fee)| Charge::Fee {
            name: name.clone(),
            monthly_fee,
            quantity: self.quantity,
            period,
            share,
        })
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
