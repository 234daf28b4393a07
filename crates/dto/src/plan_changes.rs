//! Changes of a subscription's package, term, options, quantity or price.

use tariffa_domain::agreement::AgreedOption;

use crate::{
    catalog::Package,
    orders::AgreedTerms,
    payments::{BankTransfer, PaymentMethod, PendingPayment},
    prelude::*,
};

wire_enum!(ChangeTiming {
    Now = "now" "Now",
    PeriodEnd = "period_end" "When the billed period ends",
});

wire_enum!(ChangeStatus {
    Scheduled = "scheduled" "Scheduled",
    /// For a bank transfer.
    Waiting = "waiting" "Waiting for payment",
    Pending = "pending" "Payment in progress",
    Applied = "applied" "Applied",
    Withdrawn = "withdrawn" "Withdrawn",
    /// Its payment took no money, or it was no longer possible on its day.
    Failed = "failed" "Failed",
});

impl ChangeStatus {
    pub fn is_open(self) -> bool {
        matches!(self, Self::Scheduled | Self::Waiting | Self::Pending)
    }
}

requests! {
    pub struct NewPlanChange {
        pub package_id: PackageId,
        pub term_id: TermId,
        /// Unless given, those of today's options that the package offers.
        pub option_ids: Option<Vec<OptionId>>,
        /// Today's unless given.
        pub quantity: Option<u32>,
        /// A customer's move to a cheaper plan waits for the term's end, whatever this says.
        pub when: ChangeTiming,
        /// For a customer: the saved method unless given, and without one a bank transfer. A change by
        /// staff applies at once, and its invoice is collected like any other.
        pub payment_method: Option<PaymentMethod>,
        /// The `due_now` that was shown; a 409 `total_changed` if it is now another.
        pub expected_due_now: Option<Money>,
        /// For staff with the role admin or sales.
        pub agreed: Option<AgreedTerms>,
    }

    pub struct NewPriceMove {
        /// Each subscription moves with its first billing period that starts on this day or later. It must
        /// be after today, and at most two years on.
        #[serde(deserialize_with = "required_date")]
        pub from: Date,
    }
}

answers! {
    /// Amounts include tax.
    pub struct ChangeQuote {
        /// For the unused days of the old plan.
        pub credit: Money,
        /// The new plan's invoice. For a later change, its first one.
        pub charge: Money,
        /// `charge` less `credit`, and zero for a later change. A greater credit goes to the account.
        pub due_now: Money,
        /// The part of `due_now` that the customer's credit pays.
        pub credit_applied: Money,
        pub effective_on: Date,
        /// It is cheaper or shorter than what was agreed, and so waits for the term's end.
        pub waits_for_term_end: bool,
        /// The end of the term after the change.
        pub ends_on: Date,
    }

    pub struct PlanChange {
        pub id: PlanChangeId,
        pub subscription_id: SubscriptionId,
        pub customer_id: CustomerId,
        pub status: ChangeStatus,
        pub package_id: PackageId,
        pub package_name: String,
        pub term_id: TermId,
        pub months: Months,
        pub monthly_fee: Money,
        pub term_fee: Option<Money>,
        pub billing: Billing,
        pub options: Vec<AgreedOption>,
        pub quantity: u32,
        /// Until it is paid, the day on which it was asked for.
        pub effective_on: Date,
        /// These three are as quoted, and once it is applied as booked.
        pub credit: Money,
        pub charge: Money,
        pub due_now: Money,
        /// Only staff can withdraw it.
        pub by_staff: bool,
        /// Part of a move of all of a package's subscribers to a new price.
        pub is_price_move: bool,
        pub failure: Option<String>,
        pub pending_payment: Option<PendingPayment>,
        pub bank_transfer: Option<BankTransfer>,
        pub invoice_id: Option<InvoiceId>,
        pub created_at: Timestamp,
    }

    pub struct ChangeChoices {
        /// Its own package first. Empty if only staff can change the plan.
        pub packages: Vec<Package>,
    }

    #[derive(Default)]
    pub struct PriceMove {
        /// Subscriptions that get a new price, and a notice by mail.
        pub moved: i64,
        /// Those that have the price or its notice already, have a negotiated price or a retired term, or
        /// end first.
        pub unchanged: i64,
        /// Those whose notice of another price is withdrawn, because the catalogue has their own again.
        pub withdrawn: i64,
        /// What the moved ones' package fees come to in a month, as they are priced.
        pub monthly_before: Money,
        pub monthly_after: Money,
        /// The first 50 that are moved.
        pub items: Vec<MovedPrice>,
    }

    pub struct MovedPrice {
        pub subscription_id: SubscriptionId,
        pub username: String,
        pub monthly_fee_before: Money,
        pub monthly_fee_after: Money,
        pub effective_on: Date,
    }
}

endpoints! { "Changes of plan"
    /// List the packages to which you may move a subscription
    GetChangeChoices: Get "/subscriptions/{id}/change-choices" for CUSTOMER,
        Id<SubscriptionId> => 200 [ChangeChoices];
    /// Price a change of plan
    CreateChangeQuote: Post "/subscriptions/{id}/change-quotes" for CUSTOMER,
        Id<SubscriptionId> Body<NewPlanChange> => 200 [ChangeQuote];
    /// Change your plan
    /// It takes effect when it is paid: read `status`. It replaces your change that is scheduled or waiting.
    CreatePlanChange: Post "/subscriptions/{id}/changes" for CUSTOMER,
        Id<SubscriptionId> Body<NewPlanChange> => 201 [PlanChange];
    /// List the changes of one of your subscriptions
    ListPlanChanges: Get "/subscriptions/{id}/changes" for CUSTOMER,
        Id<SubscriptionId> Query<PageQuery> => 200 [Page<PlanChange>];
    /// Withdraw your scheduled or waiting change
    WithdrawPlanChange: Post "/changes/{id}/withdraw" for CUSTOMER, Id<PlanChangeId> => 200 [PlanChange];
    /// Price any change of plan
    StaffCreateChangeQuote: Post "/staff/subscriptions/{id}/change-quotes" for STAFF,
        Id<SubscriptionId> Body<NewPlanChange> => 200 [ChangeQuote];
    /// Make any change of plan
    StaffCreatePlanChange: Post "/staff/subscriptions/{id}/changes" for STAFF,
        Id<SubscriptionId> Body<NewPlanChange> => 201 [PlanChange];
    /// List a subscription's changes
    StaffListPlanChanges: Get "/staff/subscriptions/{id}/changes" for PROVISIONING,
        Id<SubscriptionId> Query<PageQuery> => 200 [Page<PlanChange>];
    /// Withdraw a scheduled or waiting change
    StaffWithdrawPlanChange: Post "/staff/changes/{id}/withdraw" for STAFF,
        Id<PlanChangeId> => 200 [PlanChange];
    /// Preview moving a package's subscribers to its catalogue prices
    PreviewPriceMove: Post "/staff/packages/{id}/price-move-previews" for ADMIN,
        Id<PackageId> Body<NewPriceMove> => 200 [PriceMove];
    /// Move a package's subscribers to its catalogue prices
    /// Each gets a notice by mail. Doing it again replaces the moves that have not happened yet.
    CreatePriceMove: Post "/staff/packages/{id}/price-moves" for ADMIN,
        Id<PackageId> Body<NewPriceMove> => 200 [PriceMove];
}
