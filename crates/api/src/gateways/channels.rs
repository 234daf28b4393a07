//! Finds the gateway of a payment's channel, and calls it.

use std::time::Duration;

use tariffa_dto::payments::{Channel, PaymentKind};

use crate::{
    gateways::{
        payment_gateway::{Gateway, Outcome},
        sandbox::Sandbox,
        stripe::Stripe,
    },
    platform::prelude::*,
    records::{payment_methods::PaymentSource, payments::PaymentRow},
};

/// `None` for money that goes through the bank, and for a gateway that this node is not configured for.
pub fn gateway(app: &'static App, channel: Channel) -> Option<&'static dyn Gateway> {
    match channel {
        Channel::Sandbox => Some(&Sandbox),
        Channel::Stripe => Stripe::of(app).map(|stripe| stripe as &dyn Gateway),
        Channel::Manual | Channel::DirectDebit => None,
    }
}

fn unknown(error: Error) -> Outcome {
    Outcome::Unknown { reason: error.to_string() }
}

fn switched_off(channel: Channel) -> String {
    format!("{} is not configured on this server.", channel.label())
}

pub async fn submit(app: &'static App, payment: &PaymentRow) -> Outcome {
    match gateway(app, payment.channel) {
        Some(gateway) => gateway.submit(app, payment).await.unwrap_or_else(unknown),
        None => Outcome::NotSent { reason: switched_off(payment.channel) },
    }
}

pub async fn inquire(app: &'static App, payment: &PaymentRow, give_up: bool) -> Outcome {
    match gateway(app, payment.channel) {
        Some(gateway) => gateway.inquire(app, payment, give_up).await.unwrap_or_else(unknown),
        None => Outcome::Unknown { reason: switched_off(payment.channel) },
    }
}

/// The least that the channel can charge.
pub fn minimum_charge(tx: &Tx, channel: Channel) -> Money {
    gateway(tx.app, channel).map_or(Money::ZERO, |gateway| gateway.minimum_charge(tx.installation.currency))
}

/// A pending attempt, which reconciliation picks up if nobody settles it in time.
pub fn new_attempt(
    tx: &Tx,
    id: PaymentId,
    customer: CustomerId,
    kind: PaymentKind,
    source: PaymentSource,
    amount: Money,
) -> PaymentRow {
    let mut payment = PaymentRow::pending(tx, id, customer, kind, source, amount);
    allow_time(tx.app, &mut payment, 0);
    payment
}

/// Keeps reconciliation away until the attempt has been sent, after `rounds` of others. It would
/// otherwise find that the gateway has not heard of the attempt, and close it.
pub fn allow_time(app: &'static App, payment: &mut PaymentRow, rounds: usize) {
    let timeout = gateway(app, payment.channel).map_or(Duration::ZERO, |gateway| gateway.submit_timeout());
    payment.check_after(timeout * (rounds as u32 + 1));
}
