//! The prices of calls, by destination and date.

use tariffa_domain::dialling::Prefix;

use crate::prelude::*;

requests! {
    pub struct NewRate {
        /// With the country code, or like `short:112` for a short code.
        pub prefix: Prefix,
        pub price_per_minute: UnitPrice,
        /// The least that is billed: up to 3,600. Each increment is the other unless given, and both are 60.
        pub first_seconds: Option<u32>,
        pub step_seconds: Option<u32>,
        pub connect_fee: Option<UnitPrice>,
        /// Invoices sum calls by this name.
        pub group: Option<Name>,
        /// Its calls take the plan's `minutes` first.
        pub uses_included_minutes: Option<bool>,
        /// The version's own unless given.
        #[serde(default, deserialize_with = "plausible_date")]
        pub starts_on: Option<Date>,
    }

    pub struct NewRateDeck {
        pub name: Name,
        /// Where national numbers are; the seller's country unless given.
        pub country_code: Option<CountryCode>,
        /// Its first version, which has always held.
        #[serde(default)]
        pub rates: Vec<NewRate>,
    }

    #[derive(Default)]
    pub struct RateDeckChange {
        pub name: Option<Name>,
        #[serde(default, deserialize_with = "nullable", skip_serializing_if = "Option::is_none")]
        pub country_code: Option<Option<CountryCode>>,
    }

    pub struct NewRateVersion {
        /// Today unless given, or from always for a deck's first version.
        #[serde(default, deserialize_with = "plausible_date")]
        pub starts_on: Option<Date>,
        /// The prefixes that it lacks end. Otherwise they keep their rates.
        pub replaces_all: Option<bool>,
        pub rates: Vec<NewRate>,
    }

    pub struct RateQuery {
        /// As it is dialled.
        #[cfg_attr(feature = "openapi", schema(examples("+44 7700 900123")))]
        pub destination: Name,
        /// Today unless given.
        #[serde(default, deserialize_with = "plausible_date")]
        pub date: Option<Date>,
    }
}

answers! {
    pub struct RateDeck {
        pub id: RateDeckId,
        pub name: String,
        pub country_code: Option<CountryCode>,
        /// The latest first.
        pub versions: Vec<RateVersion>,
    }

    pub struct RateVersion {
        pub id: RateVersionId,
        /// Null if it has always held.
        pub starts_on: Option<Date>,
        pub replaces_all: bool,
        pub rate_count: i32,
        pub created_at: Timestamp,
    }

    pub struct Rate {
        pub prefix: String,
        pub group: Option<String>,
        pub price_per_minute: UnitPrice,
        pub first_seconds: u32,
        pub step_seconds: u32,
        pub connect_fee: UnitPrice,
        pub uses_included_minutes: bool,
    }

    pub struct FoundRate {
        /// In E.164 form without the plus, or like `short:112`. Null if it cannot be read.
        pub number: Option<String>,
        pub rate: Option<Rate>,
    }
}

endpoints! { "Rate decks"
    /// List the rate decks
    ListRateDecks: Get "/staff/rate-decks" for STAFF, Query<PageQuery> => 200 [Page<RateDeck>];
    /// Create a rate deck
    /// A large one is imported as a file of the kind `rates`.
    CreateRateDeck: Post "/staff/rate-decks" for ADMIN, Body<NewRateDeck> => 201 [RateDeck];
    /// Read a rate deck
    GetRateDeck: Get "/staff/rate-decks/{id}" for STAFF, Id<RateDeckId> => 200 [RateDeck];
    /// Rename a rate deck, or change its country
    UpdateRateDeck: Patch "/staff/rate-decks/{id}" for ADMIN,
        Id<RateDeckId> Body<RateDeckChange> => 200 [RateDeck];
    /// Find the rate of a number
    FindRate: Get "/staff/rate-decks/{id}/rate" for STAFF, Id<RateDeckId> Query<RateQuery> => 200 [FoundRate];
    /// Add a version to a rate deck
    /// Calls that are rated keep their price. Those that wait are tried again.
    CreateRateVersion: Post "/staff/rate-decks/{id}/versions" for ADMIN,
        Id<RateDeckId> Body<NewRateVersion> => 201 [RateDeck];
    /// Download a version's rates
    /// The file can be edited and imported as a new version.
    ExportRateVersion: Get "/staff/rate-versions/{id}/rates.csv" for STAFF, Id<RateVersionId> => 200 [Csv];
    /// Withdraw a version
    /// Calls that it has rated keep their price.
    DeleteRateVersion: Delete "/staff/rate-versions/{id}" for ADMIN, Id<RateVersionId> => 204;
}
