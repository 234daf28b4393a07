//! Payments, and the credit that they leave.

use tariffa_dto::{
    accounts::Customer,
    payments::{Payment, PaymentKind},
};

use crate::prelude::*;

/// Negative where the money went back to the customer.
pub fn payment_amount(payment: &Payment) -> String {
    match payment.kind {
        PaymentKind::Charge | PaymentKind::Reinstatement => format::money(payment.amount),
        PaymentKind::Refund | PaymentKind::Reversal => format::money(Money::ZERO - payment.amount),
        PaymentKind::CardSetup => "—".to_owned(),
    }
}

/// `€5.00 refunded` and `€8.00 reversed`, a line each.
pub fn refunds_and_reversals(payment: &Payment) -> String {
    let reversed = if payment.kind == PaymentKind::Charge { "reversed" } else { "undone" };
    let parts = [(payment.refunded, "refunded"), (payment.reversed, reversed)];
    let lines = parts.iter().filter(|(amount, _)| amount.is_positive());
    lines.map(|(amount, how)| format!("{} {how}", format::money(*amount))).collect::<Vec<_>>().join("\n")
}

/// The credit that is not reserved for an unpaid order.
pub fn available_credit(customer: &Customer) -> Money {
    customer.credit - customer.reserved_credit
}
