//! How each type is typed in and read back.

use tariffa_domain::{
    Invalid,
    calendar::{Months, Span},
    country::CountryCode,
    currency::Currency,
    ids::*,
    kinds::*,
    money::{Amount, Percent, Quantity, UnitPrice},
    text::*,
    tiers::TierMode,
};
use tariffa_dto::{
    accounting::JournalFormat,
    accounts::CustomerKind,
    e_invoices::EInvoiceFormat,
    imports::{DateOrder, DecimalMark, ImportKind},
    payments::PaymentMethod,
    plan_changes::ChangeTiming,
};
use time::{Date, Month};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Control {
    Text,
    TextArea,
    Email,
    Password,
    Integer,
    Decimal,
    Money,
    Date,
}

pub trait FieldValue: Sized + 'static {
    const CONTROL: Control = Control::Text;
    const OPTIONAL: bool = false;

    fn from_text(text: &str) -> Result<Self, Invalid>;
    fn to_text(&self) -> String;
}

macro_rules! field_values {
    ($($control:ident by $read:expr => $($type:ty),+;)+) => {$($(
        impl FieldValue for $type {
            const CONTROL: Control = Control::$control;

            fn from_text(text: &str) -> Result<Self, Invalid> {
                if text.is_empty() { Err(Invalid::new("is required")) } else { $read(text) }
            }

            fn to_text(&self) -> String {
                self.to_string()
            }
        }
    )+)+};
}

field_values! {
    Text by str::parse => Name, Link, Username, Meter, Currency, CountryCode, EInvoiceFormat, JournalFormat;
    Text by str::parse => CustomerId, OptionId, PackageId, RateDeckId, ServiceId, SubscriptionId, TermId;
    Text by str::parse => AllowanceReset, Billing, Role, ServiceKind, SpaceType, TierMode, UsageBilling;
    Text by str::parse => ChangeTiming, CustomerKind, DateOrder, DecimalMark, ImportKind, PaymentMethod;
    Text by Self::from_typed => Span;
    Text by verbatim => String;
    TextArea by str::parse => Note, Markdown;
    Email by str::parse => Email;
    Password by str::parse => Password, Secret;
    Integer by integer => i32, u32, u16, u8;
    Integer by months => Months;
    Decimal by Self::from_typed => Quantity, Percent;
    Money by Self::from_typed => Amount, UnitPrice;
    Date by date => Date;
}

fn verbatim(text: &str) -> Result<String, Invalid> {
    Ok(text.to_owned())
}

fn integer<T: TryFrom<i64>>(text: &str) -> Result<T, Invalid> {
    let number: i64 = text.trim().parse().map_err(|_| Invalid::new("must be a whole number"))?;
    number
        .try_into()
        .map_err(|_| Invalid::new(if number < 0 { "must not be negative" } else { "is too large" }))
}

fn months(text: &str) -> Result<Months, Invalid> {
    integer::<i64>(text)?.try_into()
}

/// A date control gives `2027-01-31`, whatever it shows.
fn date(text: &str) -> Result<Date, Invalid> {
    let read = || {
        let (year, rest) = text.split_once('-')?;
        let (month, day) = rest.split_once('-')?;
        let month = Month::try_from(month.parse::<u8>().ok()?).ok()?;
        Date::from_calendar_date(year.parse().ok()?, month, day.parse().ok()?).ok()
    };
    read().ok_or_else(|| Invalid::new("must be a date"))
}

impl FieldValue for bool {
    fn from_text(text: &str) -> Result<Self, Invalid> {
        Ok(text == "true")
    }

    fn to_text(&self) -> String {
        self.to_string()
    }
}

impl<T: FieldValue> FieldValue for Option<T> {
    const CONTROL: Control = T::CONTROL;
    const OPTIONAL: bool = true;

    fn from_text(text: &str) -> Result<Self, Invalid> {
        if text.trim().is_empty() { Ok(None) } else { T::from_text(text).map(Some) }
    }

    fn to_text(&self) -> String {
        self.as_ref().map(T::to_text).unwrap_or_default()
    }
}

/// The checked boxes of a group, whose values hold no spaces.
impl<T: std::str::FromStr<Err = Invalid> + ToString + 'static> FieldValue for Vec<T> {
    fn from_text(text: &str) -> Result<Self, Invalid> {
        text.split_whitespace().map(str::parse).collect()
    }

    fn to_text(&self) -> String {
        self.iter().map(T::to_string).collect::<Vec<_>>().join(" ")
    }
}
