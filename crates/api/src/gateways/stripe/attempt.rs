//! One attempt, as Stripe is told of it.

use tariffa_domain::currency::Currency;

use super::{
    amounts::StripeAmount,
    client::{Client, Failure, Form},
};
use crate::{
    gateways::payment_gateway::Outcome,
    platform::prelude::*,
    records::payments::{self, PaymentRow},
};

pub const NEVER_SENT: &str = "never sent";

/// The metadata key under which Stripe's objects name their attempt.
pub const ATTEMPT_KEY: &str = "tariffa_payment";

pub fn never_sent() -> Outcome {
    Outcome::NotSent { reason: "The payment was interrupted before any money was taken.".to_owned() }
}

/// One attempt, with what every call about it needs.
pub struct Attempt<'a> {
    pub app: &'static App,
    pub client: &'a Client,
    pub payment: &'a PaymentRow,
    pub currency: Currency,
    pub return_url: String,
}

impl Attempt<'_> {
    pub fn sum(&self) -> Result<StripeAmount, String> {
        StripeAmount::of(self.payment.amount, self.currency)
    }

    /// Each step of an attempt has one idempotency key for good.
    pub async fn post<T: serde::de::DeserializeOwned>(
        &self,
        step: &str,
        path: &str,
        form: &Form,
    ) -> Result<T, Failure> {
        self.client.post(path, form, Some(&format!("tariffa-{}-{step}", self.payment.id))).await
    }

    pub fn form(&self) -> Form {
        Form::default().with(format!("metadata[{ATTEMPT_KEY}]"), self.payment.id)
    }

    /// What the customer and Stripe's dashboard call it.
    pub async fn description(&self) -> Result<String> {
        Ok(query_scalar!(
            r#"select coalesce((select 'Order ' || reference from orders where id = $1),
                (select 'Invoice ' || number from invoices where id = $2),
                (select 'Change of plan' from plan_changes where payment_id = $3),
                (select 'Top-up' from top_ups where payment_id = $3), 'Payment') as "description!""#,
            self.payment.order_id.to_sql(),
            self.payment.invoice_id.to_sql(),
            self.payment.id.to_sql()
        )
        .fetch_one(self.app)
        .await?)
    }

    /// False if an inquiry has closed the attempt meanwhile.
    pub async fn go_ahead_with(&self, reference: &str) -> Result<bool> {
        Ok(payments::attach_reference(self.app, self.payment.id, reference).await? == reference)
    }

    /// For a call that only prepares, so that whatever became of it, no money moved.
    pub fn not_started(&self, failure: &Failure) -> Outcome {
        tracing::error!(payment = %self.payment.id, %failure, "Stripe did not start a payment");
        match failure {
            Failure::Refused(_) => Outcome::Refused { reason: failure.to_string() },
            Failure::Unclear(_) => Outcome::NotSent { reason: format!("{failure} No money was taken.") },
        }
    }

    /// `outcome`, unless Stripe moved another sum than was asked for, which a person must look at.
    pub fn if_sum_is(&self, reported: &StripeAmount, outcome: Outcome) -> Outcome {
        if self.sum().is_ok_and(|asked| asked == *reported) {
            return outcome;
        }
        let (StripeAmount { amount, currency }, asked) = (reported, self.payment.amount);
        let reason =
            format!("Stripe reports {amount} minor units of {currency}, not {asked} {}.", self.currency);
        Outcome::Unknown { reason }
    }
}
