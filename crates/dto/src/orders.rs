//! Quotes and orders.

use tariffa_domain::agreement::{AgreedOption, AgreedService, Allowance};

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
        /// One unless given, and at most the package's `max_quantity`.
        pub quantity: Option<u32>,
        /// A code, in any case and with any spaces; a 422 says why it cannot be used.
        pub coupon: Option<Name>,
        /// Where the buyer lives, if tax goes by country. A customer's own address comes first.
        pub country_code: Option<CountryCode>,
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
        /// One unless given, and at most the package's `max_quantity`.
        pub quantity: Option<u32>,
        /// A code, in any case and with any spaces; a 422 says why it cannot be used.
        pub coupon: Option<Name>,
        /// With the method `card`: saves one also where the package costs nothing.
        pub save_card: Option<bool>,
    }

    /// The fields of an order, for any customer and any package that is not retired.
    pub struct NewStaffOrder {
        pub customer_id: CustomerId,
        pub package_id: PackageId,
        pub term_id: TermId,
        #[serde(default)]
        pub option_ids: Vec<OptionId>,
        #[serde(default, deserialize_with = "plausible_date")]
        pub start_date: Option<Date>,
        /// Without one the order waits for a transfer.
        pub payment_method: Option<PaymentMethod>,
        pub expected_total: Option<Money>,
        pub expected_charge: Option<Money>,
        pub spend_ceiling: Option<Amount>,
        #[cfg_attr(feature = "openapi", schema(examples("example.com")))]
        pub domain: Option<Link>,
        pub replaces_order_id: Option<OrderId>,
        pub quantity: Option<u32>,
        pub coupon: Option<Name>,
        pub save_card: Option<bool>,
        /// Needs the role admin or sales.
        pub agreed: Option<AgreedTerms>,
    }

    /// One customer's own terms, in place of the catalogue's. The quantity multiplies them too.
    #[derive(Default)]
    pub struct AgreedTerms {
        pub monthly_fee: Option<Amount>,
        /// Each replaces the package's allowance of its meter.
        pub allowances: Option<Vec<Allowance>>,
        /// The first day without service, at most ten years on. The subscription does not renew.
        #[serde(default, deserialize_with = "plausible_date")]
        pub ends_on: Option<Date>,
    }
}

impl NewOrder {
    pub fn choice(&self) -> QuoteRequest {
        let Self { package_id, term_id, option_ids, start_date, quantity, coupon, .. } = self.clone();
        QuoteRequest { package_id, term_id, option_ids, start_date, quantity, coupon, country_code: None }
    }
}

impl From<NewStaffOrder> for NewOrder {
    fn from(order: NewStaffOrder) -> Self {
        Self {
            package_id: order.package_id,
            term_id: order.term_id,
            option_ids: order.option_ids,
            start_date: order.start_date,
            payment_method: order.payment_method,
            expected_total: order.expected_total,
            expected_charge: order.expected_charge,
            spend_ceiling: order.spend_ceiling,
            domain: order.domain,
            replaces_order_id: order.replaces_order_id,
            quantity: order.quantity,
            coupon: order.coupon,
            save_card: order.save_card,
        }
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
        pub quantity: u32,
        /// The package's price for the whole term, if it has one. `monthly_fee` is then its rounded average.
        pub term_fee: Option<Money>,
        pub setup_fee: Money,
        pub coupon: Option<Discount>,
        /// What the coupon takes off the first term.
        pub discount: Money,
        /// The first day that is paid for, if there is a trial.
        pub trial_ends_on: Option<Date>,
        /// The first term and the setup fee, less the discount; with tax if `prices_include_tax`.
        pub total: Money,
        pub prices_include_tax: bool,
        /// The first invoice, tax included.
        pub due_now: Money,
        pub tax_due_now: Money,
        pub tax_rate: Percent,
        /// Set if tax goes by country.
        pub tax_treatment: Option<TaxTreatment>,
        /// The buyer's country, if tax goes by it and it is known.
        pub country_code: Option<CountryCode>,
        /// The part of `due_now` that the customer's credit pays.
        pub credit_applied: Money,
        /// The invoice after the first, if there is one.
        pub next_invoice: Option<UpcomingInvoice>,
        /// The first invoice after the coupon has run out, if there is one.
        pub full_price_invoice: Option<UpcomingInvoice>,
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
        pub quantity: u32,
        /// The package's price for the whole term, if it has one. `monthly_fee` is then its rounded average.
        pub term_fee: Option<Money>,
        pub setup_fee: Money,
        pub coupon: Option<Discount>,
        /// What the coupon takes off the first term.
        pub discount: Money,
        /// The first day that is paid for, if there is a trial.
        pub trial_ends_on: Option<Date>,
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
    /// Download the pro-forma invoice of one of your orders
    GetProForma: Get "/orders/{id}/pro-forma" for CUSTOMER, Id<OrderId> => 200 [Pdf];
    /// Price an order for a customer
    StaffCreateQuote: Post "/staff/quotes" for SELLING, Body<NewStaffOrder> => 200 [Quote];
    /// Place an order for a customer
    /// One that waits for a transfer is mailed to them as a pro-forma invoice.
    StaffCreateOrder: Post "/staff/orders" for SELLING, Body<NewStaffOrder> => 201 [Order];
    /// Download an order's pro-forma invoice
    StaffGetProForma: Get "/staff/orders/{id}/pro-forma" for SELLING, Id<OrderId> => 200 [Pdf];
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
