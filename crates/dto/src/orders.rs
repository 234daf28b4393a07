//! Quotes and orders.

use tariffa_domain::agreement::{AgreedOption, AgreedService};

use crate::{
    payments::{BankTransfer, PaymentMethod, PaymentRequest, PendingPayment, ReceivedPayment},
    prelude::*,
};

wire_enum!(OrderStatus {
    Waiting = "waiting" "Waiting for payment",
    Pending = "pending" "Payment in progress",
    Paid = "paid" "Paid",
    Rejected = "rejected" "Rejected",
    Cancelled = "cancelled" "Cancelled",
});

requests! {
    pub struct QuoteRequest {
        pub package_id: PackageId,
        pub term_id: TermId,
        #[serde(default)]
        pub option_ids: Vec<OptionId>,
        /// Today unless given, and at most a year on.
        #[serde(default, deserialize_with = "plausible_date")]
        pub start_date: Option<Date>,
    }

    pub struct NewOrder {
        pub package_id: PackageId,
        pub term_id: TermId,
        #[serde(default)]
        pub option_ids: Vec<OptionId>,
        /// Today unless given, and at most a year on.
        #[serde(default, deserialize_with = "plausible_date")]
        pub start_date: Option<Date>,
        /// Without one the order waits.
        pub payment_method: Option<PaymentMethod>,
        /// The total that the buyer saw; a 409 `total_changed` if it is now another.
        pub expected_total: Option<Money>,
        /// What the buyer saw left to pay after credit; a 409 `charge_changed` if more would be charged.
        pub expected_charge: Option<Money>,
        /// The most overage to be billed for one period; the package's default unless given.
        pub spend_ceiling: Option<Amount>,
        /// The first domain, for a package that allows any.
        #[cfg_attr(feature = "openapi", schema(examples("example.com")))]
        pub domain: Option<Link>,
        /// An unpaid order of yours that is cancelled once this one is paid. This one can take its
        /// domain and spaces.
        pub replaces_order_id: Option<OrderId>,
    }
}

answers! {
    pub struct Quote {
        pub package_id: PackageId,
        pub package_name: String,
        pub term_id: TermId,
        pub months: Months,
        pub monthly_fee: Money,
        pub billing: Billing,
        pub renews: bool,
        pub options: Vec<AgreedOption>,
        /// The price of the whole term, with tax if `prices_include_tax`.
        pub total: Money,
        pub prices_include_tax: bool,
        /// The first invoice, tax included.
        pub due_now: Money,
        pub tax_due_now: Money,
        /// The part of `due_now` that the customer's credit pays.
        pub credit_applied: Money,
        /// The invoice after the first, if there is one.
        pub next_invoice: Option<UpcomingInvoice>,
        pub starts_on: Date,
        pub ends_on: Date,
        /// False while no hosting space fits, so that an order would be refused.
        pub available: bool,
    }

    pub struct UpcomingInvoice {
        pub on: Date,
        pub total: Money,
    }

    pub struct Order {
        pub id: OrderId,
        /// Short, for bank transfers and for finding the order.
        pub reference: String,
        pub customer_id: CustomerId,
        pub username: String,
        pub status: OrderStatus,
        pub package_id: PackageId,
        pub package_name: String,
        pub term_id: TermId,
        pub months: Months,
        pub monthly_fee: Money,
        pub billing: Billing,
        pub renews: bool,
        pub services: Vec<AgreedService>,
        pub options: Vec<AgreedOption>,
        pub total: Money,
        pub prices_include_tax: bool,
        /// What paying today costs; once a payment is under way, what it was asked for.
        pub due_now: Money,
        /// The part of the first invoice that the customer's credit pays.
        pub credit_applied: Money,
        /// Bank transfers for it so far.
        pub received: Money,
        /// The date that was asked for.
        pub start_date: Date,
        /// The start date, or the day of payment if that is later.
        pub starts_on: Date,
        pub ends_on: Date,
        pub spend_ceiling: Option<Money>,
        pub domain: Option<String>,
        /// Its hold has run out, and somebody else has its domain now. It can be replaced or cancelled.
        pub domain_taken: bool,
        pub replaces_order_id: Option<OrderId>,
        /// While this order is unpaid: the unpaid one that was placed instead of it.
        pub replaced_by_order_id: Option<OrderId>,
        pub failed_payments: i32,
        /// Why the last attempt took no money.
        pub last_failure: Option<String>,
        pub pending_payment: Option<PendingPayment>,
        /// How to pay by bank transfer, while the order can be paid. The amount does not change with the day.
        pub bank_transfer: Option<BankTransfer>,
        pub subscription_id: Option<SubscriptionId>,
        pub invoice_id: Option<InvoiceId>,
        pub created_at: Timestamp,
        pub paid_at: Option<Timestamp>,
    }
}

list_queries! {
    pub struct OrderQuery {
        pub status: Option<OrderStatus>,
    }

    pub struct StaffOrderQuery {
        pub status: Option<OrderStatus>,
        pub customer_id: Option<CustomerId>,
        /// An order's reference or id, or a customer's username or email.
        pub search: Option<Name>,
    }
}

endpoints! { "Orders"
    /// Price a choice of package, term and options
    /// With a customer's token, their tax exemption and their credit apply.
    CreateQuote: Post "/quotes" for ANYONE, Body<QuoteRequest> => 200 [Quote];
    /// Place an order and charge it
    /// The answer is 201 also when the payment is declined or its outcome is not known yet: read `status`.
    CreateOrder: Post "/orders" for CUSTOMER, Body<NewOrder> => 201 [Order];
    /// List your orders
    ListOrders: Get "/orders" for CUSTOMER, Query<OrderQuery> => 200 [Page<Order>];
    /// Read one of your orders
    GetOrder: Get "/orders/{id}" for CUSTOMER, Id<OrderId> => 200 [Order];
    /// Pay a waiting or rejected order
    /// A 409 if it is paid, pending or cancelled.
    PayOrder: Post "/orders/{id}/payments" for CUSTOMER, Id<OrderId> Body<PaymentRequest> => 201 [Order];
    /// Cancel a waiting order
    /// A rejected one can be cancelled only if what it ordered is no longer to be had.
    CancelOrder: Post "/orders/{id}/cancel" for CUSTOMER, Id<OrderId> => 200 [Order];
    /// Find orders
    StaffListOrders: Get "/staff/orders" for REPORTING, Query<StaffOrderQuery> => 200 [Page<Order>];
    /// Read an order
    StaffGetOrder: Get "/staff/orders/{id}" for REPORTING, Id<OrderId> => 200 [Order];
    /// Record money received for an order
    /// A part payment is kept for the order. What the order does not need, or all of it if the order is
    /// paid or cancelled, pays invoices or is held as credit.
    RecordOrderPayment: Post "/staff/orders/{id}/payments" for FINANCE,
        Id<OrderId> Body<ReceivedPayment> => 201 [Order];
    /// Cancel a waiting or rejected order
    /// This ends the debt.
    StaffCancelOrder: Post "/staff/orders/{id}/cancel" for FINANCE, Id<OrderId> => 200 [Order];
}
