//! Lists, errors and other shapes that every area uses.

use serde::{
    Deserialize, Deserializer, Serialize,
    de::{Error, value::StrDeserializer},
};
use tariffa_domain::{
    calendar::YEARS,
    country::CountryCode,
    text::{Name, Note},
};
use time::Date;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Page<T> {
    pub items: Vec<T>,
    /// Pass as `cursor` for the next page; `None` on the last.
    pub next_cursor: Option<String>,
}

/// By hand, because the derive would give every kind of page the same name.
#[cfg(feature = "openapi")]
mod page_schema {
    use tariffa_domain::macro_support::{json, schema_from_json};
    use utoipa::{
        PartialSchema, ToSchema,
        openapi::{RefOr, Schema},
    };

    impl<T: ToSchema> PartialSchema for super::Page<T> {
        fn schema() -> RefOr<Schema> {
            schema_from_json(json!({
                "type": "object",
                "required": ["items", "next_cursor"],
                "properties": {
                    "items": { "type": "array",
                    "items": { "$ref": format!("#/components/schemas/{}", T::name()) } },
                    "next_cursor": {
                        "type": ["string", "null"],
                        "description": "Pass as `cursor` for the next page; null on the last."
                    }
                }
            }))
        }
    }

    impl<T: ToSchema> ToSchema for super::Page<T> {
        fn name() -> std::borrow::Cow<'static, str> {
            format!("{}Page", T::name()).into()
        }

        fn schemas(all: &mut Vec<(String, RefOr<Schema>)>) {
            all.push((T::name().into(), T::schema()));
            T::schemas(all);
        }
    }
}

answers! {
    /// An error, as RFC 9457 has it.
    pub struct Problem {
        pub r#type: String,
        pub title: String,
        pub status: u16,
        /// Stable, for programs.
        pub code: String,
        /// For people.
        pub detail: String,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub errors: Vec<FieldError>,
    }

    pub struct FieldError {
        /// A JSON pointer into the request, such as `/terms/0/months`.
        pub pointer: String,
        pub detail: String,
    }
}

requests! {
    pub struct Address {
        pub line1: Name,
        pub line2: Option<Name>,
        pub city: Name,
        pub postal_code: Option<Name>,
        pub region: Option<Name>,
        pub country: Name,
        /// Unless given, it is read from `country` where that is unambiguous.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub country_code: Option<CountryCode>,
    }

    pub struct Reason {
        pub reason: Note,
    }
}

impl Address {
    /// The address as it is written on an envelope.
    pub fn lines(&self) -> Vec<String> {
        let town =
            self.postal_code.as_ref().map_or(self.city.to_string(), |code| format!("{code} {}", self.city));
        let text = |part: &Option<Name>| part.as_ref().map(Name::to_string);
        [
            Some(self.line1.to_string()),
            text(&self.line2),
            Some(town),
            text(&self.region),
            Some(self.country.to_string()),
        ]
        .into_iter()
        .flatten()
        .collect()
    }
}

list_queries! {
    pub struct PageQuery {}
}

/// The query string of a list.
pub trait Paged {
    fn limit(&self) -> Option<u32>;
    fn cursor(&self) -> Option<&str>;
    fn set_cursor(&mut self, cursor: Option<String>);
}

/// Tells a null, which clears a field, from an absent field, which leaves it alone.
pub(crate) fn nullable<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    input: D,
) -> Result<Option<Option<T>>, D::Error> {
    Option::deserialize(input).map(Some)
}

/// Reads a null as zero or false: that is what it means in a column that a release has added.
pub fn or_default<'de, D: Deserializer<'de>, T: Deserialize<'de> + Default>(input: D) -> Result<T, D::Error> {
    Option::deserialize(input).map(Option::unwrap_or_default)
}

/// A date in a request. Far-off years would overflow the calendar, or come back from PostgreSQL as `BC`.
pub(crate) fn plausible_date<'de, D: Deserializer<'de>>(input: D) -> Result<Option<Date>, D::Error> {
    // Through a string, because `Date` itself would also take `[2027, 31]`.
    let Some(text) = Option::<String>::deserialize(input)? else { return Ok(None) };
    match Date::deserialize(StrDeserializer::<D::Error>::new(&text)) {
        Ok(date) if YEARS.contains(&date.year()) => Ok(Some(date)),
        Ok(_) => Err(D::Error::custom("must be in the years 1970 to 2999")),
        Err(_) => Err(D::Error::custom("must be a date such as 2027-01-31")),
    }
}

pub(crate) fn nullable_date<'de, D: Deserializer<'de>>(input: D) -> Result<Option<Option<Date>>, D::Error> {
    plausible_date(input).map(Some)
}

pub(crate) fn required_date<'de, D: Deserializer<'de>>(input: D) -> Result<Date, D::Error> {
    plausible_date(input)?.ok_or_else(|| D::Error::custom("must be a date such as 2027-01-31"))
}
