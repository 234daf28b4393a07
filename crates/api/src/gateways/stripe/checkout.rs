//! Taking or saving a card on Stripe's own page.

use tariffa_dto::payments::{Channel, PaymentKind};
use time::OffsetDateTime;

use super::{
    amounts::StripeAmount,
    attempt::{ATTEMPT_KEY, Attempt, never_sent},
    client::{Failure, Form},
    intents::CUSTOMER_TIME,
};
use crate::{
    gateways::payment_gateway::{Decline, Outcome},
    platform::prelude::*,
    records::payment_methods::{self, SavedMethod},
};

#[derive(Deserialize)]
struct Opened {
    id: String,
    url: String,
}

#[derive(Deserialize)]
pub struct Session {
    status: String,
    url: Option<String>,
    customer: Option<String>,
    pub payment_intent: Option<Intent>,
    setup_intent: Option<Intent>,
}

/// A payment intent or, without the fields about money, a set-up intent.
#[derive(Deserialize)]
pub struct Intent {
    pub id: String,
    status: String,
    #[serde(flatten)]
    sum: Option<StripeAmount>,
    setup_future_usage: Option<String>,
    payment_method: Option<Method>,
    latest_charge: Option<Charge>,
}

#[derive(Deserialize)]
struct Method {
    id: String,
    card: Option<Card>,
}

#[derive(Deserialize)]
struct Card {
    brand: String,
    last4: String,
}

impl Card {
    fn label(&self) -> String {
        let brand = match self.brand.as_str() {
            "visa" => "Visa",
            "mastercard" => "Mastercard",
            "amex" => "American Express",
            _ => "Card",
        };
        format!("{brand} ending {}", self.last4)
    }
}

#[derive(Deserialize)]
struct Charge {
    failure_message: Option<String>,
}

pub async fn submit(attempt: &Attempt<'_>) -> Result<Outcome> {
    let form = match session_form(attempt, &attempt.description().await?) {
        Ok(form) => form,
        Err(reason) => return Ok(Outcome::Refused { reason }),
    };
    let open = async |step: &str, form: Form| attempt.post::<Opened>(step, "checkout/sessions", &form).await;
    let opened = match open("open", for_customer(attempt, form.clone()).await?).await {
        // Stripe no longer knows the customer, or dislikes their email: its page can ask for one.
        Err(Failure::Refused(complaint))
            if complaint.param.as_ref().is_some_and(|name| name.starts_with("customer")) =>
        {
            open("reopen", form.with("customer_creation", "always")).await
        }
        other => other,
    };
    Ok(match opened {
        Ok(Opened { id, url }) if attempt.go_ahead_with(&id).await? => Outcome::NeedsCustomer { url },
        Ok(_) => never_sent(),
        Err(failure) => attempt.not_started(&failure),
    })
}

fn session_form(attempt: &Attempt<'_>, description: &str) -> Result<Form, String> {
    let form = attempt
        .form()
        // On by default for new accounts. It would make Stripe the seller, and refuses the other parameters.
        .with("managed_payments[enabled]", false)
        .with("payment_method_types[0]", "card")
        .with("success_url", &attempt.return_url)
        .with("cancel_url", format!("{}?abandoned=1", attempt.return_url))
        .with("expires_at", (OffsetDateTime::now_utc() + CUSTOMER_TIME).unix_timestamp());
    if attempt.payment.kind == PaymentKind::CardSetup {
        return Ok(form.with("mode", "setup"));
    }
    let sum = attempt.sum()?;
    let form = form
        .with("mode", "payment")
        .with("adaptive_pricing[enabled]", false)
        .with("line_items[0][quantity]", 1)
        .with("line_items[0][price_data][currency]", sum.currency)
        .with("line_items[0][price_data][unit_amount]", sum.amount)
        .with("line_items[0][price_data][product_data][name]", description)
        .with("payment_intent_data[description]", description)
        .with(format!("payment_intent_data[metadata][{ATTEMPT_KEY}]"), attempt.payment.id);
    // Paying an order chooses the method for automatic charges; paying one invoice does not.
    Ok(match attempt.payment.order_id {
        Some(_) => form.with("payment_intent_data[setup_future_usage]", "off_session"),
        None => form,
    })
}

/// Whoever has a saved card stays the same customer at Stripe.
async fn for_customer(attempt: &Attempt<'_>, form: Form) -> Result<Form> {
    let id = attempt.payment.customer_id;
    let saved = payment_methods::saved(attempt.app, &[id]).await?.remove(&id);
    let saved = saved.filter(|method| method.channel == Channel::Stripe);
    if let Some((customer, _)) = saved.as_ref().and_then(|method| method.token.split_once('/')) {
        return Ok(form.with("customer", customer));
    }
    let email = query_scalar!("select email from customers where id = $1", id.to_sql())
        .fetch_one(attempt.app)
        .await?;
    Ok(form.with("customer_creation", "always").with("customer_email", email))
}

pub async fn fetch(attempt: &Attempt<'_>, id: &str) -> Result<Session, Failure> {
    let query = Form::default()
        .with("expand[0]", "payment_intent.payment_method")
        .with("expand[1]", "payment_intent.latest_charge")
        .with("expand[2]", "setup_intent.payment_method");
    attempt.client.get(&format!("checkout/sessions/{id}"), &query).await
}

pub async fn inquire(attempt: &Attempt<'_>, id: &str, give_up: bool) -> Result<Outcome> {
    let mut session = fetch(attempt, id).await?;
    if give_up && session.status == "open" {
        let path = format!("checkout/sessions/{id}/expire");
        match attempt.client.post::<serde::de::IgnoredAny>(&path, &Form::default(), None).await {
            // Refused if the customer has completed it meanwhile.
            Ok(_) | Err(Failure::Refused(_)) => session = fetch(attempt, id).await?,
            Err(unclear) => return Err(unclear.into()),
        }
    }
    Ok(outcome_of(attempt, &session))
}

fn outcome_of(attempt: &Attempt<'_>, session: &Session) -> Outcome {
    let intent = session.payment_intent.as_ref().or(session.setup_intent.as_ref());
    if let Some(intent) = intent.filter(|intent| intent.status == "succeeded") {
        let succeeded = Outcome::Succeeded { method: saved_card(session, intent) };
        return match &intent.sum {
            Some(sum) => attempt.if_sum_is(sum, succeeded),
            None if attempt.payment.kind == PaymentKind::CardSetup => succeeded,
            None => Outcome::Unknown { reason: "Stripe reports a success, but no amount.".to_owned() },
        };
    }
    let under_way = intent
        .is_some_and(|intent| !matches!(intent.status.as_str(), "canceled" | "requires_payment_method"));
    let decline = intent.and_then(|intent| intent.latest_charge.as_ref()?.failure_message.clone());
    match (session.status.as_str(), &session.url, decline) {
        // After a decline the page stays open, and the customer may try another card.
        ("open", Some(url), _) => Outcome::NeedsCustomer { url: url.clone() },
        ("expired" | "complete", _, Some(reason)) if !under_way => {
            Outcome::Declined { kind: Decline::Soft, reason }
        }
        ("expired", ..) if intent.is_none_or(|intent| intent.status != "processing") => {
            Outcome::NotSent { reason: "The card page was left before it was completed.".to_owned() }
        }
        _ => Outcome::Unknown { reason: "Stripe is still processing it.".to_owned() },
    }
}

fn saved_card(session: &Session, intent: &Intent) -> Option<SavedMethod> {
    let reusable = session.setup_intent.is_some() || intent.setup_future_usage.is_some();
    let method = intent.payment_method.as_ref().filter(|_| reusable)?;
    let label = method.card.as_ref().map_or("Card".to_owned(), Card::label);
    let token = format!("{}/{}", session.customer.as_ref()?, method.id);
    Some(SavedMethod { channel: Channel::Stripe, token, label })
}
