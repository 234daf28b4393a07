//! Attempts to move money, and the ways to pay.

use crate::{accounts::Customer, prelude::*};

wire_enum!(
    /// The `sandbox_` methods exist only in a sandbox, and the card methods only with Stripe.
    PaymentMethod {
        /// On the gateway's own page: follow `pending_payment.checkout_url`.
        Card = "card" "Card",
        /// The method for automatic charges.
        Saved = "saved" "Saved payment method",
        BankTransfer = "bank_transfer" "Bank transfer",
        SandboxOk = "sandbox_ok" "Test: the payment succeeds",
        SandboxDecline = "sandbox_decline" "Test: the payment is declined",
        SandboxHardDecline = "sandbox_hard_decline" "Test: the card is declined for good",
        SandboxTimeoutPaid = "sandbox_timeout_paid" "Test: charged, but the answer is lost",
        SandboxTimeoutUnpaid = "sandbox_timeout_unpaid" "Test: times out, not charged",
    }
);

wire_enum!(PaymentKind {
    Charge = "charge" "Payment",
    Refund = "refund" "Refund",
    CardSetup = "card_setup" "Saving a card",
    /// Takes back all or part of a charge: a correction, or a chargeback.
    Reversal = "reversal" "Reversal",
    /// Undoes all or part of a reversal or a refund.
    Reinstatement = "reinstatement" "Reinstatement",
});

wire_enum!(PaymentStatus {
    Pending = "pending" "In progress",
    Succeeded = "succeeded" "Succeeded",
    Declined = "declined" "Declined",
    /// No money moved, and nothing was declined: never sent, abandoned or expired.
    Cancelled = "cancelled" "Not completed",
});

wire_enum!(Channel {
    Sandbox = "sandbox" "Sandbox",
    Stripe = "stripe" "Stripe",
    /// Recorded by staff, or from a bank statement.
    Manual = "manual" "Bank transfer",
    DirectDebit = "direct_debit" "Direct debit",
});

impl Channel {
    /// Its money goes through the seller's own bank account, and no gateway knows of it.
    pub fn is_bank(self) -> bool {
        matches!(self, Self::Manual | Self::DirectDebit)
    }
}

requests! {
    pub struct PaymentRequest {
        pub payment_method: PaymentMethod,
        /// When paying an order or invoice: the amount that the payer saw; a 409 `charge_changed` if
        /// more would be charged.
        pub expected_charge: Option<Money>,
    }

    pub struct ReceivedPayment {
        pub amount: Amount,
        /// Such as the bank statement's reference.
        pub note: Option<Name>,
    }

    pub struct NewRefund {
        /// At most what is left of the payment, and at most the customer's credit.
        pub amount: Amount,
        pub note: Option<Name>,
    }

    pub struct NewReversal {
        pub reason: Note,
        /// All that is left of the payment unless given.
        pub amount: Option<Amount>,
    }

    /// What a person found out about a payment that the gateway could not settle.
    pub struct Resolution {
        pub money_moved: bool,
        pub reason: Note,
    }
}

answers! {
    pub struct Payment {
        pub id: PaymentId,
        pub customer_id: CustomerId,
        pub username: String,
        pub kind: PaymentKind,
        pub status: PaymentStatus,
        pub channel: Channel,
        pub amount: Money,
        /// Refunded, or on its way back.
        pub refunded: Money,
        pub reversed: Money,
        pub automatic: bool,
        pub order_id: Option<OrderId>,
        pub order_reference: Option<String>,
        pub invoice_id: Option<InvoiceId>,
        pub invoice_number: Option<String>,
        /// For a refund, the payment that it returns.
        pub refund_of: Option<PaymentId>,
        /// For a reversal or reinstatement, the record that it undoes.
        pub reversal_of: Option<PaymentId>,
        /// The gateway's own id.
        pub gateway_reference: Option<String>,
        /// Where the customer completes a pending card payment.
        pub checkout_url: Option<String>,
        /// Why no money moved, or why the outcome is not known.
        pub failure: Option<String>,
        pub note: Option<String>,
        /// Asking the gateway has not settled it.
        pub needs_attention: bool,
        pub created_at: Timestamp,
        pub settled_at: Option<Timestamp>,
    }

    pub struct PendingPayment {
        pub id: PaymentId,
        /// Where the customer completes the payment, if it waits for them.
        pub checkout_url: Option<String>,
    }

    pub struct BankTransfer {
        pub amount: Money,
        /// To be quoted with the transfer.
        pub reference: String,
        pub instructions: Option<String>,
    }

    pub struct SandboxCharge {
        pub id: PaymentId,
        pub customer_id: CustomerId,
        pub username: Option<String>,
        pub amount: Money,
        pub refunded: Money,
        pub created_at: Timestamp,
    }
}

list_queries! {
    pub struct PaymentQuery {
        pub status: Option<PaymentStatus>,
        pub customer_id: Option<CustomerId>,
        pub order_id: Option<OrderId>,
        pub invoice_id: Option<InvoiceId>,
    }
}

endpoints! { "Payments"
    /// Choose the method for automatic charges
    /// What is due is charged to it. `bank_transfer` turns them off. A card is saved through `POST
    /// /me/card-setups`.
    SetPaymentMethod: Put "/me/payment-method" for CUSTOMER, Body<PaymentRequest> => 200 [Customer];
    /// Save or replace a card
    /// Send the customer to `checkout_url`; they return to `/account/payments/{id}`.
    CreateCardSetup: Post "/me/card-setups" for CUSTOMER, => 201 [Payment];
    /// List your payments and refunds
    ListPayments: Get "/payments" for CUSTOMER, Query<PageQuery> => 200 [Page<Payment>];
    /// Ask the gateway about one of your payments now
    /// For a customer who comes back from the gateway's page.
    CheckPayment: Post "/payments/{id}/check" for CUSTOMER, Id<PaymentId> => 200 [Payment];
    /// Give up a payment that waits for you on the gateway's page
    /// If it was completed meanwhile, it stays paid.
    AbandonPayment: Post "/payments/{id}/abandon" for CUSTOMER, Id<PaymentId> => 200 [Payment];
    /// List payments and refunds
    StaffListPayments: Get "/staff/payments" for REPORTING, Query<PaymentQuery> => 200 [Page<Payment>];
    /// Book money on a customer's account
    /// It pays the oldest debts, and the rest is held as credit.
    RecordCustomerPayment: Post "/staff/customers/{id}/payments" for FINANCE,
        Id<CustomerId> Body<ReceivedPayment> => 201 [Payment];
    /// Reverse all or part of a payment
    /// It corrects the books and moves no money: what that money paid is owed again. Reversing a
    /// refund or a reversal gives a reinstatement.
    ReversePayment: Post "/staff/payments/{id}/reversals" for FINANCE,
        Id<PaymentId> Body<NewReversal> => 201 [Payment];
    /// Ask the gateway about a payment now
    /// For a card payment that succeeded, this also books its chargebacks and refunds.
    StaffCheckPayment: Post "/staff/payments/{id}/check" for FINANCE, Id<PaymentId> => 200 [Payment];
    /// Settle a pending payment by hand
    /// The gateway is asked first, and its answer wins if it has one. For a payment that is settled
    /// already, this only takes it off the list of things that need attention.
    ResolvePayment: Post "/staff/payments/{id}/resolve" for FINANCE,
        Id<PaymentId> Body<Resolution> => 200 [Payment];
    /// Refund a payment out of the customer's credit
    /// Credit the invoice first. A payment recorded by hand is refunded by hand, and recorded here.
    RefundPayment: Post "/staff/payments/{id}/refunds" for FINANCE,
        Id<PaymentId> Body<NewRefund> => 201 [Payment];
    /// Receive an event from Stripe
    /// The body must match its `Stripe-Signature` header.
    ReceiveStripeEvent: Post "/stripe/events" for ANYONE, Body<Upload> => 204;
}
