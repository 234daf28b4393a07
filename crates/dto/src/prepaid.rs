//! Balances from which use is paid as it happens.

use crate::{
    payments::{BankTransfer, PaymentMethod, PendingPayment},
    prelude::*,
};

wire_enum!(TopUpStatus {
    /// For a bank transfer.
    Waiting = "waiting" "Waiting for payment",
    Pending = "pending" "Payment in progress",
    Paid = "paid" "Paid",
    /// Its payment took no money, or its subscription could no longer take it.
    Failed = "failed" "Failed",
    /// A later top-up has replaced it while it waited.
    Cancelled = "cancelled" "Cancelled",
});

requests! {
    pub struct NewTopUp {
        /// What the balance gains. Tax is added if the subscription's prices are without it.
        pub amount: Amount,
        pub payment_method: PaymentMethod,
    }

    /// It is charged to the saved payment method.
    pub struct AutoTopUp {
        /// The balance under which it happens.
        pub below: Amount,
        pub amount: Amount,
        /// The most that automatic top-ups add in one calendar month.
        pub monthly_cap: Amount,
    }
}

answers! {
    pub struct TopUp {
        pub id: TopUpId,
        pub subscription_id: SubscriptionId,
        pub customer_id: CustomerId,
        pub status: TopUpStatus,
        pub amount: Money,
        /// With tax.
        pub total: Money,
        /// The part of `amount` that was not used, and has been credited.
        pub returned: Money,
        pub automatic: bool,
        pub failure: Option<String>,
        pub pending_payment: Option<PendingPayment>,
        pub bank_transfer: Option<BankTransfer>,
        pub invoice_id: Option<InvoiceId>,
        pub created_at: Timestamp,
    }

    pub struct Balance {
        /// Reported use can take it below zero.
        pub balance: Money,
        /// Under this, the customer is told.
        pub low_below: Money,
        pub auto_top_up: Option<AutoTopUp>,
    }
}

endpoints! { "Prepaid usage"
    /// Read the balance of one of your subscriptions
    GetBalance: Get "/subscriptions/{id}/balance" for CUSTOMER, Id<SubscriptionId> => 200 [Balance];
    /// Top up a balance
    /// The balance rises, and the invoice is issued, when it is paid: read `status`.
    CreateTopUp: Post "/subscriptions/{id}/top-ups" for CUSTOMER,
        Id<SubscriptionId> Body<NewTopUp> => 201 [TopUp];
    /// List the top-ups of one of your subscriptions
    ListTopUps: Get "/subscriptions/{id}/top-ups" for CUSTOMER,
        Id<SubscriptionId> Query<PageQuery> => 200 [Page<TopUp>];
    /// Top up automatically
    SetAutoTopUp: Put "/subscriptions/{id}/auto-top-up" for CUSTOMER,
        Id<SubscriptionId> Body<AutoTopUp> => 200 [Balance];
    /// Stop topping up automatically
    RemoveAutoTopUp: Delete "/subscriptions/{id}/auto-top-up" for CUSTOMER, Id<SubscriptionId> => 204;
    /// Read a subscription's balance
    StaffGetBalance: Get "/staff/subscriptions/{id}/balance" for REPORTING,
        Id<SubscriptionId> => 200 [Balance];
    /// Top up a customer's balance
    StaffCreateTopUp: Post "/staff/subscriptions/{id}/top-ups" for SUPPORT,
        Id<SubscriptionId> Body<NewTopUp> => 201 [TopUp];
    /// List a subscription's top-ups
    StaffListTopUps: Get "/staff/subscriptions/{id}/top-ups" for REPORTING,
        Id<SubscriptionId> Query<PageQuery> => 200 [Page<TopUp>];
}
