//! How checked values travel as JSON, as PostgreSQL columns and in the OpenAPI document.

/// Why a value was refused, worded to follow the field's name: "must not be empty".
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Invalid(pub String);

impl Invalid {
    pub fn new(reason: impl Into<String>) -> Self {
        Self(reason.into())
    }
}

#[cfg(feature = "openapi")]
pub fn schema_from_json(
    schema: serde_json::Value,
) -> utoipa::openapi::RefOr<utoipa::openapi::schema::Schema> {
    serde_json::from_value(schema).expect("schemas are literals that the OpenAPI test builds")
}

#[cfg(feature = "openapi")]
pub use serde_json::json;

#[cfg(feature = "openapi")]
#[doc(hidden)]
#[macro_export]
macro_rules! wire_schema {
    ($name:ident, $($schema:tt)+) => {
        impl $crate::macro_support::utoipa::PartialSchema for $name {
            fn schema() -> $crate::macro_support::utoipa::openapi::RefOr<
                $crate::macro_support::utoipa::openapi::schema::Schema,
            > {
                $crate::macro_support::schema_from_json($crate::macro_support::json!($($schema)+))
            }
        }
        impl $crate::macro_support::utoipa::ToSchema for $name {}
    };
}

#[cfg(not(feature = "openapi"))]
#[doc(hidden)]
#[macro_export]
macro_rules! wire_schema {
    ($($ignored:tt)+) => {};
}

/// Turns a value into the plain type that sqlx's macros check a parameter against.
#[cfg(feature = "postgres")]
pub trait ToSql {
    type Sql;

    fn to_sql(&self) -> Self::Sql;
}

#[cfg(feature = "postgres")]
impl<T: ToSql> ToSql for Option<T> {
    type Sql = Option<T::Sql>;

    fn to_sql(&self) -> Self::Sql {
        self.as_ref().map(T::to_sql)
    }
}

#[cfg(feature = "postgres")]
impl<T: ToSql> ToSql for [T] {
    type Sql = Vec<T::Sql>;

    fn to_sql(&self) -> Self::Sql {
        self.iter().map(T::to_sql).collect()
    }
}

/// Stores `$name` in a column of type `$column`, converting with the two closures.
#[cfg(feature = "postgres")]
#[doc(hidden)]
#[macro_export]
macro_rules! wire_column {
    ($name:ident as $column:ty, |$value:ident| $write:expr, |$stored:ident| $read:expr) => {
        const _: () = {
            use $crate::macro_support::sqlx::{self, Postgres, error::BoxDynError, postgres as pg};

            impl $crate::ToSql for $name {
                type Sql = $column;

                fn to_sql(&self) -> $column {
                    let $value = self;
                    $write.to_owned()
                }
            }

            impl sqlx::Type<Postgres> for $name {
                fn type_info() -> pg::PgTypeInfo {
                    <$column as sqlx::Type<Postgres>>::type_info()
                }
            }
            impl pg::PgHasArrayType for $name {
                fn array_type_info() -> pg::PgTypeInfo {
                    <$column as pg::PgHasArrayType>::array_type_info()
                }
            }
            impl sqlx::Encode<'_, Postgres> for $name {
                fn encode_by_ref(
                    &self,
                    buffer: &mut pg::PgArgumentBuffer,
                ) -> ::std::result::Result<sqlx::encode::IsNull, BoxDynError> {
                    let $value = self;
                    sqlx::Encode::<Postgres>::encode_by_ref(&$write, buffer)
                }
            }
            impl<'r> sqlx::Decode<'r, Postgres> for $name {
                fn decode(value: pg::PgValueRef<'r>) -> ::std::result::Result<Self, BoxDynError> {
                    let $stored = <$column as sqlx::Decode<Postgres>>::decode(value)?;
                    let read: ::std::result::Result<Self, $crate::Invalid> = $read;
                    Ok(read?)
                }
            }
        };
    };
}

#[cfg(not(feature = "postgres"))]
#[doc(hidden)]
#[macro_export]
macro_rules! wire_column {
    ($($ignored:tt)+) => {};
}

/// Serialises through `Display` and deserialises through `FromStr`.
#[doc(hidden)]
#[macro_export]
macro_rules! wire_string {
    ($name:ident) => {
        const _: () = {
            use $crate::macro_support::serde;

            impl serde::Serialize for $name {
                fn serialize<S: serde::Serializer>(&self, out: S) -> ::std::result::Result<S::Ok, S::Error> {
                    out.collect_str(self)
                }
            }
            impl<'de> serde::Deserialize<'de> for $name {
                fn deserialize<D: serde::Deserializer<'de>>(
                    input: D,
                ) -> ::std::result::Result<Self, D::Error> {
                    <String as serde::Deserialize>::deserialize(input)?
                        .parse()
                        .map_err(serde::de::Error::custom)
                }
            }
        };
    };
}

/// An enum whose variants each have a name for the API and database, and a label for people.
#[macro_export]
macro_rules! wire_enum {
    (
        $(#[$meta:meta])*
        $name:ident { $($(#[$doc:meta])* $variant:ident = $wire:literal $label:literal,)+ }
    ) => {
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum $name { $($(#[$doc])* $variant,)+ }

        impl $name {
            pub const ALL: &'static [Self] = &[$(Self::$variant,)+];

            pub const fn as_str(self) -> &'static str {
                match self { $(Self::$variant => $wire,)+ }
            }

            pub const fn label(self) -> &'static str {
                match self { $(Self::$variant => $label,)+ }
            }
        }

        impl ::std::fmt::Display for $name {
            fn fmt(&self, out: &mut ::std::fmt::Formatter<'_>) -> ::std::fmt::Result {
                out.write_str(self.as_str())
            }
        }

        impl ::std::str::FromStr for $name {
            type Err = $crate::Invalid;

            fn from_str(text: &str) -> ::std::result::Result<Self, Self::Err> {
                match text {
                    $($wire => Ok(Self::$variant),)+
                    _ => Err($crate::Invalid(format!("must be one of: {}", [$($wire),+].join(", ")))),
                }
            }
        }

        $crate::wire_string!($name);
        $crate::wire_schema!($name, { "type": "string", "enum": [$($wire),+] });
        $crate::wire_column!($name as String, |value| value.as_str(), |stored| stored.parse());
    };
}
