//! Refunds. Creating one moves the money at once, so an unanswered request cannot be fenced off.
//! It is looked for among the payment's refunds, and otherwise sent again under the same key.

use std::collections::HashMap;

use super::{
    amounts::StripeAmount,
    attempt::{ATTEMPT_KEY, Attempt, NEVER_SENT},
    checkout,
    client::{Failure, Form, List},
};
use crate::{
    gateways::payment_gateway::{Decline, Outcome},
    platform::prelude::*,
    records::payments::{self, PaymentRow},
};

#[derive(Deserialize)]
pub struct Refund {
    pub id: String,
    status: String,
    #[serde(flatten)]
    pub sum: StripeAmount,
    pub payment_intent: Option<String>,
    failure_reason: Option<String>,
    metadata: Option<HashMap<String, String>>,
}

impl Refund {
    /// The attempt that asked for it, unless it was made at Stripe.
    pub fn attempt(&self) -> Option<PaymentId> {
        self.metadata.as_ref()?.get(ATTEMPT_KEY)?.parse().ok()
    }

    pub fn outcome(&self) -> Outcome {
        match self.status.as_str() {
            "succeeded" => Outcome::Succeeded { method: None },
            "pending" => Outcome::Processing,
            "failed" | "canceled" => {
                let cause = self.failure_reason.as_deref().unwrap_or(&self.status).replace('_', " ");
                Outcome::Declined {
                    kind: Decline::Hard,
                    reason: format!("The refund did not reach the card: {cause}."),
                }
            }
            other => Outcome::Unknown {
                reason: format!("Stripe says of the refund: {}.", other.replace('_', " ")),
            },
        }
    }
}

/// `None` for a payment that staff marked as paid although Stripe has no such payment.
async fn paid_intent(attempt: &Attempt<'_>) -> Result<Option<String>> {
    let charge =
        payments::load_row(attempt.app, attempt.payment.refund_of.ok_or_else(Error::not_found)?, None)
            .await?;
    intent_of(attempt, &charge).await
}

pub async fn intent_of(attempt: &Attempt<'_>, charge: &PaymentRow) -> Result<Option<String>> {
    Ok(match charge.gateway_reference.clone().filter(|reference| reference != NEVER_SENT) {
        Some(session) if charge.method.is_none() => {
            checkout::fetch(attempt, &session).await?.payment_intent.map(|intent| intent.id)
        }
        intent => intent,
    })
}

fn nothing_to_refund() -> Outcome {
    Outcome::NotSent { reason: "Stripe has no record of the payment.".to_owned() }
}

pub async fn submit(attempt: &Attempt<'_>) -> Result<Outcome> {
    match paid_intent(attempt).await? {
        Some(intent) => create(attempt, &intent).await,
        None => Ok(nothing_to_refund()),
    }
}

async fn create(attempt: &Attempt<'_>, intent: &str) -> Result<Outcome> {
    let form = match attempt.sum() {
        Ok(sum) => attempt.form().with("payment_intent", intent).with("amount", sum.amount),
        Err(reason) => return Ok(Outcome::NotSent { reason }),
    };
    match attempt.post("refund", "refunds", &form).await {
        Ok(refund) => outcome_of(attempt, &refund).await,
        // A refused API key proves nothing about an earlier try.
        Err(Failure::Refused(complaint)) if !matches!(complaint.status, 401 | 403) => {
            Ok(Outcome::Declined { kind: Decline::Hard, reason: Failure::Refused(complaint).to_string() })
        }
        Err(failure) => Err(failure.into()),
    }
}

pub async fn inquire(attempt: &Attempt<'_>, give_up: bool) -> Result<Outcome> {
    if let Some(id) = &attempt.payment.gateway_reference {
        return outcome_of(attempt, &attempt.client.get(&format!("refunds/{id}"), &Form::default()).await?)
            .await;
    }
    let Some(intent) = paid_intent(attempt).await? else { return Ok(nothing_to_refund()) };
    // Unlike a search, a list is up to date.
    let query = Form::default().with("payment_intent", &intent).with("limit", 100);
    let List::<Refund> { data, has_more } = attempt.client.get("refunds", &query).await?;
    match data.iter().find(|refund| refund.attempt() == Some(attempt.payment.id)) {
        Some(refund) => outcome_of(attempt, refund).await,
        None if attempt.payment.is_pending() && !give_up && !has_more => create(attempt, &intent).await,
        None => Ok(Outcome::Unknown { reason: "Stripe does not list this refund.".to_owned() }),
    }
}

async fn outcome_of(attempt: &Attempt<'_>, refund: &Refund) -> Result<Outcome> {
    payments::attach_reference(attempt.app, attempt.payment.id, &refund.id).await?;
    Ok(match refund.outcome() {
        succeeded @ Outcome::Succeeded { .. } => attempt.if_sum_is(&refund.sum, succeeded),
        other => other,
    })
}
