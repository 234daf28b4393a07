//! Telling whether Stripe refused a charge because the saved card is no longer there.

use serde::de::IgnoredAny;

use super::{
    attempt::{Attempt, NEVER_SENT},
    client::{Failure, Form},
};
use crate::{gateways::payment_gateway::Outcome, platform::prelude::*};

#[derive(Deserialize)]
struct Card {
    customer: Option<String>,
}

/// An outcome if the card's customer was deleted at Stripe, or the card was detached from them.
pub async fn gone(attempt: &Attempt<'_>, failure: &Failure) -> Option<Outcome> {
    let Failure::Refused(complaint) = failure else { return None };
    let (customer, card) = attempt.payment.method.as_deref()?.split_once('/')?;
    let is_gone = match (complaint.status, complaint.code.as_deref(), complaint.param.as_deref()) {
        (401..=403, ..) => false,
        (_, Some("resource_missing"), Some("customer" | "payment_method")) => is_same_account(attempt).await,
        _ if complaint.message.as_ref().is_some_and(|message| message.contains("detached")) => true,
        _ => {
            let stored =
                attempt.client.get::<Card>(&format!("payment_methods/{card}"), &Form::default()).await;
            stored.is_ok_and(|card| card.customer.as_deref() != Some(customer))
        }
    };
    is_gone.then(|| Outcome::MethodGone { reason: "The saved card is no longer on file.".to_owned() })
}

/// With another account's key every card is missing, and none of them may be forgotten for that.
async fn is_same_account(attempt: &Attempt<'_>) -> bool {
    let latest = query!(
        r#"select gateway_reference as "id!", method is null as "on_page!" from payments
        where customer_id = $1 and channel = 'stripe' and kind in ('charge', 'card_setup')
            and status = 'succeeded' and gateway_reference <> $2
        order by payments.id desc limit 1"#,
        attempt.payment.customer_id.to_sql(),
        NEVER_SENT
    );
    let Ok(latest) = latest.fetch_optional(attempt.app).await else { return false };
    let Some(latest) = latest else { return true };
    let (id, on_page) = (latest.id, latest.on_page);
    let path = format!("{}/{id}", if on_page { "checkout/sessions" } else { "payment_intents" });
    attempt.client.get::<IgnoredAny>(&path, &Form::default()).await.is_ok()
}
