//! Phone calls, and what they cost.

use serde::{Deserialize, Deserializer};
use serde_json::value::RawValue;

use crate::{
    prelude::*,
    usage::{RejectedEvent, UsageQuery, explain},
};

wire_enum!(WaitReason {
    NoOwner = "no_owner" "No subscription had this caller",
    OutsideSubscription = "outside_subscription" "Its subscription was not running",
    NoDeck = "no_deck" "Its plan has no rate deck",
    NoRate = "no_rate" "The deck has no rate for the number",
});

wire_enum!(WaitingCallStatus {
    Waiting = "waiting" "Waiting",
    Rated = "rated" "Rated",
    /// Staff have said that it is not to be billed.
    Dismissed = "dismissed" "Dismissed",
});

wire_enum!(CallRefusal {
    NotActive = "not_active" "The subscription is not active",
    NoRate = "no_rate" "There is no rate for the number",
    SpendCeiling = "spend_ceiling" "The spend ceiling would be passed",
    InsufficientBalance = "insufficient_balance" "The prepaid balance does not cover it",
});

requests! {
    /// Names its subscription by exactly one of `subscription_id` and `reference`.
    pub struct NewCall {
        /// Your own id; a call counts once within its subscription.
        pub id: Name,
        pub subscription_id: Option<SubscriptionId>,
        pub reference: Option<Name>,
        /// As it was dialled.
        #[cfg_attr(feature = "openapi", schema(examples("+44 7700 900123")))]
        pub destination: Name,
        /// From answer to end, up to a day. An unanswered call has 0.
        pub seconds: u32,
        /// When it was answered; now unless given.
        pub at: Option<Timestamp>,
    }

    /// Names its subscription by exactly one of `subscription_id` and `reference`.
    pub struct CallLimitRequest {
        pub subscription_id: Option<SubscriptionId>,
        pub reference: Option<Name>,
        #[cfg_attr(feature = "openapi", schema(examples("+44 7700 900123")))]
        pub destination: Name,
    }

    #[derive(Default)]
    pub struct WaitingCallRating {
        /// Up to 200, which may have been dismissed. Otherwise all that wait.
        pub ids: Option<Vec<WaitingCallId>>,
        /// Only those of this caller.
        pub caller: Option<Name>,
        /// Whose they are. It needs `ids` or `caller`.
        pub subscription_id: Option<SubscriptionId>,
    }

    /// Exactly one of `ids` and `caller`.
    pub struct WaitingCallDismissal {
        /// Up to 200.
        pub ids: Option<Vec<WaitingCallId>>,
        pub caller: Option<Name>,
        pub reason: Note,
    }
}

#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
pub struct CallReport {
    /// Up to 1,000.
    #[cfg_attr(feature = "openapi", schema(value_type = Vec<NewCall>, max_items = 1000))]
    pub calls: Vec<ReportedCall>,
}

/// A call of a batch, or why it could not be read.
#[derive(Debug, Clone)]
pub struct ReportedCall(pub Result<NewCall, RejectedEvent>);

impl<'de> Deserialize<'de> for ReportedCall {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        let raw = Box::<RawValue>::deserialize(input)?;
        Ok(Self(serde_json::from_str(raw.get()).or_else(|_| explain(raw.get()))))
    }
}

answers! {
    #[derive(Default)]
    pub struct CallResult {
        pub accepted: u32,
        /// Those of the accepted that have no rate or no owner, and wait for staff.
        pub waiting: u32,
        pub duplicates: u32,
        pub rejected: Vec<RejectedEvent>,
    }

    pub struct CallLimit {
        pub allowed: bool,
        /// At most a day.
        pub max_seconds: u32,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub reason: Option<CallRefusal>,
    }

    pub struct RatedCall {
        pub subscription_id: SubscriptionId,
        pub id: String,
        pub at: Timestamp,
        /// Like `+447700900123`, or a short code.
        pub destination: String,
        pub group: Option<String>,
        pub seconds: i32,
        pub billed_seconds: i32,
        /// The part of those that the plan included.
        pub included_seconds: i32,
        pub price_per_minute: UnitPrice,
        pub connect_fee: UnitPrice,
        /// To six decimals. Only a period's sum is rounded to the currency.
        pub cost: Money,
    }

    pub struct CallGroup {
        /// Null for destinations that the deck puts in no group.
        pub name: Option<String>,
        pub calls: i64,
        pub billed_seconds: i64,
        /// To six decimals.
        pub cost: Money,
    }

    pub struct CallSummary {
        pub period_start: Date,
        /// The first day after the period.
        pub period_end: Date,
        /// The dearest first.
        pub groups: Vec<CallGroup>,
        /// Up to ten.
        pub latest: Vec<RatedCall>,
    }

    pub struct WaitingCall {
        pub id: WaitingCallId,
        pub status: WaitingCallStatus,
        pub reason: WaitReason,
        /// The reference or number that it came with.
        pub caller: Option<String>,
        /// If it is known.
        pub subscription_id: Option<SubscriptionId>,
        pub package_name: Option<String>,
        pub destination: String,
        pub seconds: i32,
        pub at: Timestamp,
    }

    #[derive(Default)]
    pub struct RatedCalls {
        pub rated: u32,
        pub still_waiting: u32,
    }

    pub struct DismissedCalls {
        pub count: i64,
    }
}

list_queries! {
    pub struct WaitingCallQuery {
        /// `waiting` unless given.
        pub status: Option<WaitingCallStatus>,
    }
}

endpoints! { "Usage"
    /// Report calls that have ended
    /// A bad call is rejected with its reason, and the rest count. The answer comes once they are durable.
    ReportCalls: Post "/usage/calls" for METERING, Body<CallReport> => 200 [CallResult];
    /// Ask how long a call may last
    /// Nothing is set aside, so calls at the same time can together pass a limit.
    GetCallLimit: Post "/usage/call-limits" for METERING, Body<CallLimitRequest> => 200 [CallLimit];
}

endpoints! { "Calls"
    /// Read a period's calls of one of your subscriptions
    GetCalls: Get "/subscriptions/{id}/calls" for CUSTOMER,
        Id<SubscriptionId> Query<UsageQuery> => 200 [CallSummary];
    /// Download them, itemised
    ExportCalls: Get "/subscriptions/{id}/calls.csv" for CUSTOMER,
        Id<SubscriptionId> Query<UsageQuery> => 200 [Csv];
    /// Read a period's calls of a subscription
    StaffGetCalls: Get "/staff/subscriptions/{id}/calls" for SUPPORT,
        Id<SubscriptionId> Query<UsageQuery> => 200 [CallSummary];
    /// Download a subscription's calls, itemised
    StaffExportCalls: Get "/staff/subscriptions/{id}/calls.csv" for SUPPORT,
        Id<SubscriptionId> Query<UsageQuery> => 200 [Csv];
    /// List the calls that have no rate or no owner
    ListWaitingCalls: Get "/staff/waiting-calls" for FINANCE,
        Query<WaitingCallQuery> => 200 [Page<WaitingCall>];
    /// Rate calls that wait
    RateWaitingCalls: Post "/staff/waiting-calls/rate" for FINANCE,
        Body<WaitingCallRating> => 200 [RatedCalls];
    /// Say that calls which wait are not to be billed
    /// They are kept, and can still be rated.
    DismissWaitingCalls: Post "/staff/waiting-calls/dismiss" for FINANCE,
        Body<WaitingCallDismissal> => 200 [DismissedCalls];
}
