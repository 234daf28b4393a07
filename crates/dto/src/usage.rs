//! Metering.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de::DeserializeOwned};
use serde_json::value::RawValue;
use tariffa_domain::rating::Denial;

use crate::prelude::*;

pub const MAX_EVENTS: usize = 1000;

/// Counted for the event's domain, whether or not the package has an allowance for it.
pub const VIEWS_METER: &str = "views";

wire_enum!(RejectionCode {
    InvalidEvent = "invalid_event" "The event cannot be read",
    UnknownSubscription = "unknown_subscription" "No such subscription",
    UnknownMeter = "unknown_meter" "The subscription has no such meter",
    OutsideSubscription = "outside_subscription" "The time is outside the subscription",
    InFuture = "in_future" "The time is in the future",
    TooLarge = "too_large" "The period's use would be too large to count",
    TooOld = "too_old" "The time is older than usage events are kept, so a repeat could not be told",
});

requests! {
    /// Names its subscription by exactly one of `subscription_id`, `domain` and `reference`.
    pub struct UsageEvent {
        /// Your own id; an event counts once within its subscription.
        pub id: Name,
        pub subscription_id: Option<SubscriptionId>,
        pub domain: Option<Link>,
        pub reference: Option<Name>,
        pub meter: Meter,
        pub quantity: Quantity,
        /// Now unless given.
        pub at: Option<Timestamp>,
    }

    pub struct UsageReport {
        /// Up to 1,000.
        #[cfg_attr(feature = "openapi", schema(value_type = Vec<UsageEvent>, max_items = 1000))]
        pub events: Vec<ReportedEvent>,
    }
}

/// An event of a batch, or why it could not be read: one bad event must not refuse the rest.
#[derive(Debug, Clone, PartialEq)]
pub struct ReportedEvent(pub Result<UsageEvent, RejectedEvent>);

impl Serialize for ReportedEvent {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        self.0.as_ref().ok().serialize(out)
    }
}

impl<'de> Deserialize<'de> for ReportedEvent {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        let raw = Box::<RawValue>::deserialize(input)?;
        Ok(Self(serde_json::from_str(raw.get()).or_else(|_| explain(raw.get()))))
    }
}

/// Reads a bad event a second time, slowly, to name its id and the field at fault.
pub(crate) fn explain<T: DeserializeOwned>(json: &str) -> Result<T, RejectedEvent> {
    #[derive(Deserialize)]
    struct Named {
        id: Name,
    }

    serde_path_to_error::deserialize(&mut serde_json::Deserializer::from_str(json)).map_err(|error| {
        let message = error.to_string();
        RejectedEvent {
            id: serde_json::from_str::<Named>(json).ok().map(|named| named.id.into()),
            index: 0,
            code: RejectionCode::InvalidEvent,
            detail: message.split(" at line ").next().unwrap_or_default().chars().take(300).collect(),
        }
    })
}

answers! {
    #[derive(Default)]
    pub struct ReportResult {
        pub accepted: u32,
        pub duplicates: u32,
        pub rejected: Vec<RejectedEvent>,
    }

    pub struct RejectedEvent {
        /// Null if the id itself cannot be read.
        pub id: Option<String>,
        /// The event's position in the batch, from 0.
        pub index: u32,
        pub code: RejectionCode,
        pub detail: String,
    }

    pub struct Authorization {
        pub allowed: bool,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub reason: Option<Denial>,
    }

    pub struct Usage {
        pub period_start: Date,
        /// The first day after the period.
        pub period_end: Date,
        /// Due for this period so far, after the ceiling and grace months.
        pub overage_amount: Money,
        pub spend_ceiling: Option<Money>,
        /// This period's overage is free.
        pub in_grace: bool,
        /// Today's prepaid balance, if use is prepaid. Reported use can take it below zero.
        pub balance: Option<Money>,
        pub meters: Vec<MeterUsage>,
        /// What its calls have cost, before any ceiling. Null if the plan has no phone.
        pub call_charges: Option<Money>,
    }

    pub struct MeterUsage {
        pub meter: String,
        #[serde(deserialize_with = "unbounded")]
        pub used: Quantity,
        pub included: Quantity,
        /// The part of `used` that lies beyond the yearly limit, and is not billed.
        #[serde(deserialize_with = "unbounded")]
        pub over_limit: Quantity,
        #[serde(deserialize_with = "unbounded")]
        pub overage_units: Quantity,
        pub overage_price: UnitPrice,
        pub tiers: Vec<tariffa_domain::tiers::Tier>,
        pub tier_mode: Option<tariffa_domain::tiers::TierMode>,
        pub yearly_limit: Option<Quantity>,
        /// Only for a meter with a yearly limit.
        #[serde(default, deserialize_with = "unbounded")]
        pub used_this_year: Option<Quantity>,
        /// The days with any use, earliest first.
        pub days: Vec<DayUsage>,
    }

    pub struct DayUsage {
        pub day: Date,
        #[serde(deserialize_with = "unbounded")]
        pub used: Quantity,
    }
}

requests! {
    #[derive(Default)]
    pub struct UsageQuery {
        /// A day in the period; today unless given.
        #[serde(default, deserialize_with = "plausible_date")]
        pub date: Option<Date>,
    }
}

endpoints! { "Usage"
    /// Report usage that has happened
    /// A bad event is rejected with its reason, and the rest count. The answer comes once they are durable.
    ReportUsage: Post "/usage/reports" for METERING, Body<UsageReport> => 200 [ReportResult];
    /// Ask whether usage may happen, and count it if so
    /// A repeated id gets the same answer. An event that a report would reject is a 422.
    AuthorizeUsage: Post "/usage/authorizations" for METERING, Body<UsageEvent> => 200 [Authorization];
    /// Read the usage of one of your subscriptions
    GetUsage: Get "/subscriptions/{id}/usage" for CUSTOMER,
        Id<SubscriptionId> Query<UsageQuery> => 200 [Usage];
    /// Read a subscription's usage
    StaffGetUsage: Get "/staff/subscriptions/{id}/usage" for REPORTING,
        Id<SubscriptionId> Query<UsageQuery> => 200 [Usage];
}
