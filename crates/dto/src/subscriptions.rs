//! Subscriptions and their schedules.

use tariffa_domain::agreement::{AgreedOption, AgreedService, Allowance};

use crate::prelude::*;

wire_enum!(ItemKind {
    Service = "service" "Service",
    Option = "option" "Option",
});

wire_enum!(ScheduleChange {
    Activation = "activation" "Activations",
    Deactivation = "deactivation" "Deactivations",
});

requests! {
    #[derive(Default)]
    pub struct SubscriptionChange {
        /// Can be turned on only where the agreed term renews. In a trial, false cancels and true
        /// undoes that.
        pub renews: Option<bool>,
        /// Null removes the cap. It applies to use from now on. A 409 while staff have locked it.
        #[serde(default, deserialize_with = "nullable", skip_serializing_if = "Option::is_none")]
        pub spend_ceiling: Option<Option<Amount>>,
    }

    #[derive(Default)]
    pub struct StaffSubscriptionChange {
        pub renews: Option<bool>,
        /// Your own name for it, such as a phone number; unique among running subscriptions.
        #[serde(default, deserialize_with = "nullable", skip_serializing_if = "Option::is_none")]
        pub reference: Option<Option<Name>>,
        /// Null removes the cap. It applies to use from now on.
        #[serde(default, deserialize_with = "nullable", skip_serializing_if = "Option::is_none")]
        pub spend_ceiling: Option<Option<Amount>>,
        /// Keeps the customer from changing the ceiling.
        pub spend_ceiling_locked: Option<bool>,
        /// Of up to 128 bytes, for the RADIUS user whose name is the reference. Null removes it.
        #[serde(default, deserialize_with = "nullable", skip_serializing_if = "Option::is_none")]
        pub network_password: Option<Option<Secret>>,
        /// A fixed IPv4 address. Null removes it.
        #[serde(default, deserialize_with = "nullable", skip_serializing_if = "Option::is_none")]
        pub network_address: Option<Option<Name>>,
    }
}

answers! {
    pub struct Subscription {
        pub id: SubscriptionId,
        pub customer_id: CustomerId,
        pub username: String,
        /// Null if it was imported.
        pub order_id: Option<OrderId>,
        pub reference: Option<String>,
        pub status: SubscriptionStatus,
        pub suspended_for_debt: bool,
        pub suspended_by_staff: bool,
        pub package_id: PackageId,
        pub package_name: String,
        pub months: Months,
        pub monthly_fee: Money,
        /// The package's price for the whole term, if it has one.
        pub term_fee: Option<Money>,
        pub quantity: u32,
        pub term_id: TermId,
        pub billing: Billing,
        pub usage_billing: UsageBilling,
        /// While it lasts.
        pub coupon: Option<Discount>,
        pub coupon_ends_on: Option<Date>,
        /// The first day that is paid for, if it began with a trial. A cancelled trial ends on that day.
        pub trial_ends_on: Option<Date>,
        /// Staff agreed its price, allowances or end.
        pub negotiated: bool,
        pub renews: bool,
        /// The agreed term renews, so renewal can be turned on and off.
        pub renewable: bool,
        pub services: Vec<AgreedService>,
        pub options: Vec<AgreedOption>,
        pub allowances: Vec<Allowance>,
        pub spend_ceiling: Option<Money>,
        /// Only staff can change the ceiling.
        pub spend_ceiling_locked: bool,
        pub domain_allowance: i32,
        pub starts_on: Date,
        /// The end of the current term: the first day without service unless it renews.
        pub ends_on: Date,
        pub next_invoice_on: Option<Date>,
        pub schedule: Vec<ScheduleLine>,
        pub created_at: Timestamp,
    }

    pub struct ScheduleLine {
        pub kind: ItemKind,
        pub name: String,
        pub activates_on: Date,
        pub deactivates_on: Date,
    }
}

list_queries! {
    pub struct SubscriptionQuery {
        pub status: Option<SubscriptionStatus>,
        pub customer_id: Option<CustomerId>,
        pub reference: Option<Name>,
    }

    pub struct ScheduleQuery {
        /// `activation` unless given.
        pub change: Option<ScheduleChange>,
        /// Today unless given.
        #[serde(default, deserialize_with = "plausible_date")]
        pub from: Option<Date>,
        /// The last day to include.
        #[serde(default, deserialize_with = "plausible_date")]
        pub to: Option<Date>,
    }
}

endpoints! { "Subscriptions"
    /// List your subscriptions
    ListSubscriptions: Get "/subscriptions" for CUSTOMER, Query<PageQuery> => 200 [Page<Subscription>];
    /// Read one of your subscriptions
    GetSubscription: Get "/subscriptions/{id}" for CUSTOMER, Id<SubscriptionId> => 200 [Subscription];
    /// Turn renewal on or off, or change the spend ceiling
    UpdateSubscription: Patch "/subscriptions/{id}" for CUSTOMER,
        Id<SubscriptionId> Body<SubscriptionChange> => 200 [Subscription];
    /// Find subscriptions
    StaffListSubscriptions: Get "/staff/subscriptions" for PROVISIONING,
        Query<SubscriptionQuery> => 200 [Page<Subscription>];
    /// Read a subscription
    StaffGetSubscription: Get "/staff/subscriptions/{id}" for PROVISIONING,
        Id<SubscriptionId> => 200 [Subscription];
    /// Set a subscription's reference, renewal, spend ceiling or network login
    StaffUpdateSubscription: Patch "/staff/subscriptions/{id}" for ADMIN_PROVISIONING,
        Id<SubscriptionId> Body<StaffSubscriptionChange> => 200 [Subscription];
    /// Suspend a subscription
    /// Billing goes on, and paying does not lift this suspension.
    SuspendSubscription: Post "/staff/subscriptions/{id}/suspend" for SUPPORT,
        Id<SubscriptionId> Body<Reason> => 200 [Subscription];
    /// Restore a suspended subscription
    RestoreSubscription: Post "/staff/subscriptions/{id}/restore" for SUPPORT,
        Id<SubscriptionId> => 200 [Subscription];
    /// End a subscription today
    /// The unused days are credited.
    EndSubscription: Post "/staff/subscriptions/{id}/end" for FINANCE,
        Id<SubscriptionId> Body<Reason> => 200 [Subscription];
    /// List activations or deactivations by date
    /// Earliest first. A subscription that will renew has no deactivation.
    ListSchedule: Get "/staff/schedule" for PROVISIONING, Query<ScheduleQuery> => 200 [Page<Subscription>];
}
