//! How a change of plan or a top-up is paid for, once the customer's credit has done what it can.

use tariffa_dto::payments::PaymentKind;

use crate::{
    gateways::channels::{self, minimum_charge},
    platform::prelude::*,
    records::{payment_methods::PaymentSource, payments::PaymentRow},
    workflows::invoicing::BillingTx,
};

pub enum Funding {
    /// Nothing is left to pay, or too little for a card, which its invoice then carries forward.
    Covered,
    Transfer,
    Attempt(Box<PaymentRow>),
}

impl Funding {
    pub fn of(
        billing: &BillingTx,
        customer: CustomerId,
        to_pay: Money,
        source: Option<PaymentSource>,
    ) -> Self {
        let tx = &billing.tx;
        match source {
            _ if !to_pay.is_positive() => Self::Covered,
            None => Self::Transfer,
            Some(source) if to_pay < minimum_charge(tx, source.channel) => Self::Covered,
            Some(source) => Self::Attempt(Box::new(channels::new_attempt(
                tx,
                new_id(),
                customer,
                PaymentKind::Charge,
                source,
                to_pay,
            ))),
        }
    }
}
