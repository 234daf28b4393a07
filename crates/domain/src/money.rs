//! Exact decimal values. They are written as JSON strings, and read from strings or numbers
//! without passing through a float.

use std::{
    fmt,
    iter::Sum,
    ops::{Add, AddAssign, Sub, SubAssign},
    str::FromStr,
};

use rust_decimal::Decimal;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};
use serde_json::value::RawValue;

use crate::{Invalid, currency::wire_decimals};

/// Prices and quantities are bounded so that no product of them can overflow a decimal.
const MAX_PRICE: i64 = 9_999_999_999;
const MAX_QUANTITY: i64 = 999_999_999_999_999;

macro_rules! decimal {
    ($(#[$doc:meta])* $name:ident, $example:literal, $shown_decimals:expr, $check:expr) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(Decimal);

        impl $name {
            pub const ZERO: Self = Self(Decimal::ZERO);

            pub fn new(value: Decimal) -> Result<Self, Invalid> {
                $check(value.normalize()).map(|()| Self(value))
            }

            /// Reads what a person typed, with a decimal comma or point.
            pub fn from_typed(text: &str) -> Result<Self, Invalid> {
                if may_be_thousands(text.trim(), $shown_decimals) {
                    return Err(Invalid::new("can be read in two ways: write thousands without a separator"));
                }
                text.replacen(',', ".", 1).parse()
            }

            pub fn decimal(self) -> Decimal {
                self.0
            }

            pub fn is_zero(self) -> bool {
                self.0.is_zero()
            }
        }

        impl Unbounded for $name {
            fn computed(value: Decimal) -> Self {
                Self(value)
            }
        }

        impl FromStr for $name {
            type Err = Invalid;

            fn from_str(text: &str) -> Result<Self, Invalid> {
                Self::new(parse(text)?)
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
                let mut value = self.0.normalize();
                value.rescale(value.scale().max($shown_decimals));
                value.fmt(out)
            }
        }

        impl Serialize for $name {
            fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
                out.collect_str(self)
            }
        }

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
                Box::<RawValue>::deserialize(input)?.get().trim_matches('"').parse().map_err(D::Error::custom)
            }
        }

        crate::wire_schema!($name, {
            "type": "string",
            "pattern": "^-?[0-9]+(\\.[0-9]+)?$",
            "description": "An exact decimal. Requests may also send a JSON number.",
            "examples": [$example]
        });
        crate::wire_column!($name as Decimal, |value| value.0, |stored| Ok(Self(stored)));
    };
}

decimal!(
    /// A sum in the installation's currency.
    Money, "18.00", wire_decimals(), |_| Ok::<(), Invalid>(())
);
decimal!(
    /// A sum given in a request: not negative, and in whole cents or their like.
    Amount, "18.00", wire_decimals(), |value| bounded(value, wire_decimals(), MAX_PRICE)
);
decimal!(
    /// The price of one unit, which may be finer than the currency.
    UnitPrice, "0.09", wire_decimals(), |value| bounded(value, 6, MAX_PRICE)
);
decimal!(Quantity, "1000", 0, |value| bounded(value, 6, MAX_QUANTITY));
decimal!(
    /// A tax rate, in per cent.
    Percent, "22", 0, |value| bounded(value, 4, 100)
);

/// A value that a calculation can carry past the limit that holds for requests.
pub trait Unbounded {
    fn computed(value: Decimal) -> Self;
}

impl<T: Unbounded> Unbounded for Option<T> {
    fn computed(value: Decimal) -> Self {
        Some(T::computed(value))
    }
}

/// Reads a field of an answer or a stored document: whatever was computed must be readable.
pub fn unbounded<'de, D: Deserializer<'de>, T: Unbounded + Default>(input: D) -> Result<T, D::Error> {
    Ok(Option::<Money>::deserialize(input)?.map(|value| T::computed(value.0)).unwrap_or_default())
}

/// `1,500` and `1.500` are how pages and people write 1500. With a point, three decimals are
/// believed where the last one is needed, or is always shown.
fn may_be_thousands(text: &str, shown_decimals: u32) -> bool {
    let Some((whole, rest)) = text.split_once([',', '.']) else { return false };
    let is_grouped = whole.parse::<u16>().is_ok_and(|whole| (1..1000).contains(&whole))
        && rest.len() == 3
        && rest.bytes().all(|byte| byte.is_ascii_digit());
    is_grouped && (text.contains(',') || (rest.ends_with('0') && shown_decimals != 3))
}

fn parse(text: &str) -> Result<Decimal, Invalid> {
    let text = text.trim();
    let malformed = || Invalid::new("must be a decimal number such as 12.50");
    let too_long = || Invalid::new("is too large or has too many digits");
    let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let unsigned = digits.strip_prefix('-').unwrap_or(digits).replacen('.', "", 1);
    if unsigned.is_empty() || !unsigned.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(malformed());
    }
    let exponent: i64 = exponent.parse().map_err(|_| malformed())?;
    let mut value = Decimal::from_str_exact(digits).map_err(|_| too_long())?;
    if exponent.unsigned_abs() > 28 {
        return Err(too_long());
    }
    if exponent < 0 {
        value.set_scale(value.scale() + exponent.unsigned_abs() as u32).map_err(|_| too_long())?;
    }
    (0..exponent).try_fold(value, |value, _| value.checked_mul(Decimal::TEN)).ok_or_else(too_long)
}

fn bounded(value: Decimal, decimals: u32, max: i64) -> Result<(), Invalid> {
    if value < Decimal::ZERO {
        Err(Invalid::new("must not be negative"))
    } else if value > Decimal::from(max) {
        Err(Invalid(format!("must be at most {max}")))
    } else if value.scale() > decimals {
        Err(Invalid(format!("must have at most {decimals} decimals")))
    } else {
        Ok(())
    }
}

impl Money {
    /// For a value that is already in whole units of the currency; otherwise use `Currency::round`.
    pub const fn exact(value: Decimal) -> Self {
        Self(value)
    }

    pub fn is_positive(self) -> bool {
        self.0 > Decimal::ZERO
    }

    pub fn times(self, count: u32) -> Self {
        Self(self.0 * Decimal::from(count))
    }
}

impl Amount {
    pub fn money(self) -> Money {
        Money(self.0)
    }
}

impl From<Money> for UnitPrice {
    fn from(money: Money) -> Self {
        Self(money.0)
    }
}

impl Quantity {
    pub const ONE: Self = Self(Decimal::ONE);

    /// How far this exceeds `other`; zero if it does not.
    pub fn beyond(self, other: Self) -> Self {
        Self((self.0 - other.0).max(Decimal::ZERO))
    }

    /// `None` if that is more than can be counted.
    pub fn times(self, count: u32) -> Option<Self> {
        Self::new(self.0 * Decimal::from(count)).ok()
    }

    /// The part of it that `days` of `out_of` get.
    pub fn prorated(self, days: i64, out_of: i64) -> Self {
        Self((self.0 * Decimal::from(days) / Decimal::from(out_of)).round_dp(6))
    }

    /// To two decimals, for showing a prorated allowance.
    pub fn shortened(self) -> Self {
        if self.0 < Decimal::ONE { self } else { Self(self.0.round_dp(2)) }
    }

    pub fn checked_add(self, other: Self) -> Option<Self> {
        Some(self + other).filter(|sum| sum.0 <= Decimal::from(MAX_QUANTITY))
    }

    /// In GB of 10⁹ bytes, which takes more decimals than a request may have.
    pub fn of_bytes(bytes: i64) -> Self {
        Self(Decimal::new(bytes, 9))
    }
}

impl From<u32> for Quantity {
    fn from(count: u32) -> Self {
        Self(count.into())
    }
}

impl Percent {
    pub fn fraction(self) -> Decimal {
        self.0 / Decimal::ONE_HUNDRED
    }
}

macro_rules! summable {
    ($($name:ident),+) => {$(
        impl Add for $name {
            type Output = Self;

            fn add(self, other: Self) -> Self {
                Self(self.0 + other.0)
            }
        }

        impl AddAssign for $name {
            fn add_assign(&mut self, other: Self) {
                self.0 += other.0;
            }
        }

        impl Sum for $name {
            fn sum<I: Iterator<Item = Self>>(values: I) -> Self {
                values.fold(Self::ZERO, Add::add)
            }
        }
    )+};
}

summable!(Money, Quantity);

impl Sub for Money {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl SubAssign for Money {
    fn sub_assign(&mut self, other: Self) {
        self.0 -= other.0;
    }
}
