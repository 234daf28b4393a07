//! Charging a saved card.

use time::{Duration, OffsetDateTime};

use super::{
    amounts::StripeAmount,
    attempt::{Attempt, never_sent},
    cards,
    client::{ApiError, Failure, Form},
};
use crate::{
    gateways::payment_gateway::{Decline, Outcome},
    platform::prelude::*,
};

/// Card networks forbid trying these again, or it cannot help.
const BAD_CARD: [&str; 7] = [
    "expired_card",
    "incorrect_number",
    "lost_card",
    "pickup_card",
    "revocation_of_all_authorizations",
    "revocation_of_authorization",
    "stolen_card",
];

/// These speak of one charge, not of the card.
const BAD_CHARGE: [&str; 4] =
    ["authentication_required", "do_not_try_again", "highest_risk_level", "transaction_not_allowed"];

/// How long a customer has on Stripe's or their bank's page.
pub const CUSTOMER_TIME: Duration = Duration::HOUR;

#[derive(Deserialize)]
struct Intent {
    id: String,
    created: i64,
    status: String,
    #[serde(flatten)]
    sum: StripeAmount,
    last_payment_error: Option<ApiError>,
    #[serde(default)]
    next_action: serde_json::Value,
}

/// `token` is Stripe's ids of the customer and the card, with a slash between.
pub async fn submit(attempt: &Attempt<'_>, token: &str) -> Result<Outcome> {
    let sum = match attempt.sum() {
        Ok(sum) => sum,
        Err(reason) => return Ok(Outcome::Refused { reason }),
    };
    let (customer, card) = token.split_once('/').unwrap_or_default();
    let form = attempt
        .form()
        .with("amount", sum.amount)
        .with("currency", sum.currency)
        .with("customer", customer)
        .with("payment_method", card)
        .with("payment_method_types[0]", "card")
        .with("description", attempt.description().await?);
    match attempt.post::<Intent>("create", "payment_intents", &form).await {
        Ok(intent) if attempt.go_ahead_with(&intent.id).await? => confirm(attempt, &intent.id).await,
        Ok(_) => Ok(never_sent()),
        Err(failure) => {
            Ok(cards::gone(attempt, &failure).await.unwrap_or_else(|| attempt.not_started(&failure)))
        }
    }
}

async fn confirm(attempt: &Attempt<'_>, id: &str) -> Result<Outcome> {
    // A customer who is present can be sent to their bank for 3-D Secure.
    let form = match attempt.payment.automatic {
        true => Form::default().with("off_session", true),
        false => Form::default().with("return_url", &attempt.return_url),
    };
    match attempt.post("confirm", &format!("payment_intents/{id}/confirm"), &form).await {
        Ok(intent) => conclude(attempt, intent, false).await,
        Err(Failure::Refused(complaint)) if complaint.status == 402 => Ok(declined(&complaint)),
        Err(failure @ Failure::Refused(_)) => Ok(match inquire(attempt, id, false).await? {
            Outcome::NotSent { .. } => cards::gone(attempt, &failure)
                .await
                .unwrap_or(Outcome::Refused { reason: failure.to_string() }),
            other => other,
        }),
        Err(unclear) => Err(unclear.into()),
    }
}

async fn fetch(attempt: &Attempt<'_>, id: &str) -> Result<Intent, Failure> {
    attempt.client.get(&format!("payment_intents/{id}"), &Form::default()).await
}

pub async fn inquire(attempt: &Attempt<'_>, id: &str, give_up: bool) -> Result<Outcome> {
    conclude(attempt, fetch(attempt, id).await?, give_up).await
}

/// An intent that could still go through, and that nobody is going to finish, is cancelled.
async fn conclude(attempt: &Attempt<'_>, intent: Intent, give_up: bool) -> Result<Outcome> {
    if let Some(outcome) = outcome_of(attempt, &intent) {
        return Ok(outcome);
    }
    let in_time = (OffsetDateTime::now_utc() - CUSTOMER_TIME).unix_timestamp() < intent.created;
    if let Some(url) = intent.next_action["redirect_to_url"]["url"].as_str()
        && in_time
        && !give_up
        && !attempt.payment.automatic
    {
        return Ok(Outcome::NeedsCustomer { url: url.to_owned() });
    }
    let path = format!("payment_intents/{}/cancel", intent.id);
    let after = match attempt.client.post(&path, &Form::default(), None).await {
        // It has moved on since it was fetched.
        Err(Failure::Refused(_)) => fetch(attempt, &intent.id).await?,
        other => other?,
    };
    if attempt.payment.automatic && intent.status == "requires_action" && after.status == "canceled" {
        return Ok(declined(&ApiError {
            code: Some("authentication_required".into()),
            ..ApiError::default()
        }));
    }
    outcome_of(attempt, &after).ok_or_else(|| Error::internal("Stripe would not cancel the payment."))
}

/// `None` while the intent waits for a confirmation or for the customer.
fn outcome_of(attempt: &Attempt<'_>, intent: &Intent) -> Option<Outcome> {
    Some(match intent.status.as_str() {
        "succeeded" => attempt.if_sum_is(&intent.sum, Outcome::Succeeded { method: None }),
        "canceled" => Outcome::NotSent { reason: "The payment was not completed.".to_owned() },
        "requires_payment_method" => declined(intent.last_payment_error.as_ref()?),
        "requires_confirmation" | "requires_action" => return None,
        other => Outcome::Unknown { reason: format!("Stripe says that it is {}.", other.replace('_', " ")) },
    })
}

/// Stripe's message for a card error is written for the customer, and does not give away "stolen".
fn declined(complaint: &ApiError) -> Outcome {
    let codes = [&complaint.code, &complaint.decline_code, &complaint.advice_code];
    let has = |wanted: &str| codes.iter().any(|code| code.as_deref() == Some(wanted));
    let reason = match &complaint.message {
        _ if has("authentication_required") => "The bank wants its customer to confirm this payment.",
        Some(message) => message,
        None => "The card was declined.",
    };
    let kind = match (BAD_CARD.into_iter().any(has), BAD_CHARGE.into_iter().any(has)) {
        (true, _) => Decline::Method,
        (_, true) => Decline::Hard,
        _ => Decline::Soft,
    };
    Outcome::Declined { kind, reason: reason.to_owned() }
}
