//! What Tariffa tells other systems: the bodies of webhooks, also readable as a feed.

use tariffa_domain::currency::Currency;

use crate::prelude::*;

wire_enum!(EventType {
    OrderPaid = "order.paid" "Order paid",
    OrderRejected = "order.rejected" "Order rejected",
    AlertOpened = "alert.opened" "Alert opened",
    AlertResolved = "alert.resolved" "Alert resolved",
    ServiceActivated = "service.activated" "Service activated",
    ServiceSuspended = "service.suspended" "Service suspended",
    ServiceRestored = "service.restored" "Service restored",
    ServiceDeactivated = "service.deactivated" "Service deactivated",
    OptionActivated = "option.activated" "Option activated",
    OptionSuspended = "option.suspended" "Option suspended",
    OptionRestored = "option.restored" "Option restored",
    OptionDeactivated = "option.deactivated" "Option deactivated",
    SubscriptionRenewed = "subscription.renewed" "Subscription renewed",
    TrialEnding = "subscription.trial_ending" "Trial ending",
    PlanChanged = "subscription.plan_changed" "Plan changed",
    PlanChangeScheduled = "subscription.change_scheduled" "Change of plan scheduled",
    PlanChangeDropped = "subscription.change_dropped" "Change of plan withdrawn or failed",
    CouponRedeemed = "coupon.redeemed" "Coupon redeemed",
    BalanceToppedUp = "balance.topped_up" "Balance topped up",
    BalanceLow = "balance.low" "Balance low",
    InvoiceIssued = "invoice.issued" "Invoice issued",
    InvoicePaid = "invoice.paid" "Invoice paid",
    InvoicePaymentFailed = "invoice.payment_failed" "Invoice payment declined",
    InvoiceCollectionFailed = "invoice.collection_failed" "Invoice collection given up",
    InvoiceOverdue = "invoice.overdue" "Invoice overdue",
    InvoiceCredited = "invoice.credited" "Invoice credited",
    InvoiceArchived = "invoice.archived" "Invoice archived",
    InvoiceReopened = "invoice.reopened" "Invoice owed again",
    InvoiceWrittenOff = "invoice.written_off" "Invoice written off",
    UsageThresholdReached = "usage.threshold_reached" "Usage threshold reached",
    OverageBillSent = "overage_bill.sent" "Overage bill sent",
    DomainAdded = "domain.added" "Domain added",
    DomainBlocked = "domain.blocked" "Domain blocked",
    DomainUnblocked = "domain.unblocked" "Domain unblocked",
    DomainRemoved = "domain.removed" "Domain removed",
    SpaceAssigned = "space.assigned" "Space assigned",
    SpaceBlocked = "space.blocked" "Space blocked",
    SpaceUnblocked = "space.unblocked" "Space unblocked",
    SpaceReleased = "space.released" "Space released",
    SpaceResized = "space.resized" "Space resized",
});

wire_enum!(LimitKind {
    Allowance = "allowance" "Allowance",
    SpendCeiling = "spend_ceiling" "Spend ceiling",
});

answers! {
    pub struct Event {
        pub id: EventId,
        pub r#type: EventType,
        /// By the business clock.
        pub timestamp: Timestamp,
        /// Rises with each event of one subscription or invoice. Deliveries can overtake each other.
        pub sequence: i64,
        pub customer_id: CustomerId,
        /// Its shape depends on the type: see the webhooks of the OpenAPI document.
        #[cfg_attr(
            feature = "openapi",
            schema(value_type = std::collections::HashMap<String, serde_json::Value>)
        )]
        pub data: serde_json::Value,
    }

    pub struct OrderEvent {
        pub order_id: OrderId,
        pub reference: String,
        pub package_name: String,
        pub total: Money,
        pub subscription_id: Option<SubscriptionId>,
    }

    pub struct AlertEvent {
        pub alert_id: AlertId,
        pub username: String,
        pub email: String,
        pub last_rejected_amount: Money,
        pub last_rejected_at: Timestamp,
        pub outstanding: Money,
    }

    /// One service or option of a subscription changed its state.
    pub struct ProvisioningEvent {
        pub subscription_id: SubscriptionId,
        pub reference: Option<String>,
        pub package_name: String,
        pub name: String,
        pub service_id: Option<ServiceId>,
        pub service_kind: Option<ServiceKind>,
        pub option_id: Option<OptionId>,
        pub effective_on: Date,
    }

    pub struct RenewalEvent {
        pub subscription_id: SubscriptionId,
        pub package_name: String,
        pub ends_on: Date,
    }

    pub struct TrialEvent {
        pub subscription_id: SubscriptionId,
        pub package_name: String,
        pub trial_ends_on: Date,
        pub first_invoice: Money,
    }

    pub struct PlanChangeEvent {
        pub change_id: PlanChangeId,
        pub subscription_id: SubscriptionId,
        pub package_id: PackageId,
        pub package_name: String,
        pub quantity: u32,
        pub effective_on: Date,
    }

    pub struct CouponEvent {
        pub coupon_id: CouponId,
        pub code: String,
        pub order_id: OrderId,
        /// Off the first term.
        pub discount: Money,
    }

    pub struct BalanceEvent {
        pub subscription_id: SubscriptionId,
        pub balance: Money,
    }

    /// The content of `from` belongs in `to` now. Move it before you confirm that `from` is wiped.
    pub struct SpaceResizeEvent {
        pub from: SpaceEvent,
        pub to: SpaceEvent,
    }

    pub struct InvoiceEvent {
        pub invoice_id: InvoiceId,
        pub number: String,
        pub subscription_id: Option<SubscriptionId>,
        pub total: Money,
        pub balance: Money,
    }

    pub struct ThresholdEvent {
        pub subscription_id: SubscriptionId,
        pub limit: LimitKind,
        /// Null for the spend ceiling.
        pub meter: Option<String>,
        /// 80 or 100.
        pub percent: u8,
        pub period_start: Date,
        pub period_end: Date,
    }

    pub struct OverageBillEvent {
        /// The email of whoever sent the bill, or else the seller's.
        pub sender_email: Option<String>,
        pub bill: SentBill,
    }

    pub struct SentBill {
        pub bill_id: OverageBillId,
        pub customer_id: CustomerId,
        pub customer_name: String,
        pub billing_address: String,
        pub billing_email: String,
        /// The month in which the period began, 1 to 12.
        pub month: u8,
        pub year: i32,
        /// When the subscription started.
        pub start_date: Date,
        pub overage_amount: Money,
        pub currency: Currency,
        pub invoice_id: InvoiceId,
        pub meters: Vec<SentMeter>,
    }

    pub struct SentMeter {
        pub meter: String,
        pub included_units: Quantity,
        #[serde(deserialize_with = "unbounded")]
        pub overage_units: Quantity,
        pub overage_unit_price: UnitPrice,
        pub overage_amount: Money,
    }

    pub struct DomainEvent {
        pub domain_id: DomainId,
        pub name: String,
        pub subscription_id: SubscriptionId,
    }

    pub struct SpaceEvent {
        pub space_id: SpaceId,
        pub name: String,
        pub space_type: SpaceType,
        pub size_gb: i32,
        pub subscription_id: SubscriptionId,
    }
}

list_queries! {
    pub struct EventQuery {
        pub customer_id: Option<CustomerId>,
    }
}

endpoints! { "Webhooks"
    /// List events
    /// The same bodies that webhooks carry; for one customer, this is their history.
    ListEvents: Get "/staff/events" for PROVISIONING, Query<EventQuery> => 200 [Page<Event>];
}
