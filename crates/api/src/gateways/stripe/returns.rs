//! Money that went back at Stripe without Tariffa asking: disputes, and refunds made in the dashboard.

use std::collections::HashMap;

use serde::de::DeserializeOwned;

use super::{
    amounts::StripeAmount,
    attempt::ATTEMPT_KEY,
    client::{Client, Form, List},
    processor::Stripe,
    refunds::{self, Refund},
};
use crate::{gateways::payment_gateway::Outcome, platform::prelude::*, records::payments::PaymentRow};

const PAGE: usize = 100;
/// Far more refunds than one payment has.
const MAX_PAGES: usize = 20;

pub struct ReturnedMoney {
    pub charge: PaymentId,
    /// The gateway's id for it.
    pub reference: String,
    pub amount: Money,
    pub kind: ReturnKind,
}

pub enum ReturnKind {
    Refund(Outcome),
    Dispute { reason: String, won: bool },
}

#[derive(Deserialize)]
struct Dispute {
    id: String,
    status: String,
    reason: Option<String>,
    #[serde(flatten)]
    sum: StripeAmount,
    payment_intent: Option<String>,
}

/// A return as Stripe has it.
struct Found {
    intent: Option<String>,
    id: String,
    sum: StripeAmount,
    kind: ReturnKind,
}

impl Found {
    /// `None` for an inquiry or a dispute that was headed off, which take no money.
    fn dispute(dispute: Dispute) -> Option<Self> {
        let Dispute { id, status, reason, sum, payment_intent: intent } = dispute;
        let reason = reason.unwrap_or_else(|| "no reason given".to_owned()).replace('_', " ");
        let kind = ReturnKind::Dispute { reason, won: status == "won" };
        (!status.starts_with("warning_") && status != "prevented").then_some(Self { intent, id, sum, kind })
    }

    /// `None` for one of Tariffa's own.
    fn refund(refund: Refund) -> Option<Self> {
        let (kind, ours) = (ReturnKind::Refund(refund.outcome()), refund.attempt().is_some());
        (!ours).then_some(Self { intent: refund.payment_intent, id: refund.id, sum: refund.sum, kind })
    }

    async fn of(self, app: &App, charge: PaymentId) -> Result<ReturnedMoney> {
        let amount = self.sum.money(app.installation().await?.currency).ok_or_else(|| {
            let StripeAmount { amount, currency } = &self.sum;
            Error::internal(format!("Stripe took back {amount} minor units of {currency} ({}).", self.id))
        })?;
        Ok(ReturnedMoney { charge, reference: self.id, amount, kind: self.kind })
    }
}

fn client(app: &App) -> Result<&'static Client> {
    Stripe::of(app)
        .map(|stripe| &stripe.client)
        .ok_or_else(|| Error::internal("Stripe is not configured on this server."))
}

/// What an event's `object`, a path of Stripe's API, now says. Empty if it is not about a payment of ours.
pub async fn fetch(app: &'static App, object: &str) -> Result<Vec<ReturnedMoney>> {
    let (client, none) = (client(app)?, Form::default());
    let found: Vec<_> = match object.split_once('/') {
        Some(("disputes", _)) => Found::dispute(client.get(object, &none).await?).into_iter().collect(),
        Some(("refunds", _)) => Found::refund(client.get(object, &none).await?).into_iter().collect(),
        Some((_, intent)) => listed(client, "refunds", intent, Found::refund).await?,
        None => Vec::new(),
    };
    let Some(intent) = found.first().and_then(|found| found.intent.as_deref()) else { return Ok(Vec::new()) };
    match charge_of(app, client, intent).await? {
        Some(charge) => all_of(app, charge, found).await,
        None => Ok(Vec::new()),
    }
}

/// All of one charge's, for when events were missed.
pub async fn of_charge(app: &'static App, charge: &PaymentRow) -> Result<Vec<ReturnedMoney>> {
    let Some(stripe) = Stripe::of(app) else { return Ok(Vec::new()) };
    let Some(intent) = refunds::intent_of(&stripe.attempt(app, charge).await?, charge).await? else {
        return Ok(Vec::new());
    };
    let mut found = listed(&stripe.client, "refunds", &intent, Found::refund).await?;
    found.extend(listed(&stripe.client, "disputes", &intent, Found::dispute).await?);
    all_of(app, charge.id, found).await
}

async fn all_of(app: &App, charge: PaymentId, found: Vec<Found>) -> Result<Vec<ReturnedMoney>> {
    futures_util::future::try_join_all(found.into_iter().map(|found| found.of(app, charge))).await
}

async fn listed<T: DeserializeOwned>(
    client: &Client,
    path: &str,
    intent: &str,
    read: fn(T) -> Option<Found>,
) -> Result<Vec<Found>> {
    let first = Form::default().with("payment_intent", intent).with("limit", PAGE);
    let (mut found, mut query) = (Vec::new(), first.clone());
    for _ in 0..MAX_PAGES {
        let List::<serde_json::Value> { data, has_more } = client.get(path, &query).await?;
        query = first
            .clone()
            .with("starting_after", data.last().and_then(|it| it["id"].as_str()).unwrap_or_default());
        for object in data {
            found.extend(read(serde_json::from_value(object)?));
        }
        if !has_more {
            return Ok(found);
        }
    }
    Err(Error::internal(format!("Stripe lists more than {} {path} for {intent}.", PAGE * MAX_PAGES)))
}

/// A payment on Stripe's page is stored under its session's id, so the intent is asked whose it is.
async fn charge_of(app: &App, client: &Client, intent: &str) -> Result<Option<PaymentId>> {
    #[derive(Deserialize)]
    struct Intent {
        metadata: Option<HashMap<String, String>>,
    }
    let ours = query_scalar!(
        "select id from payments where channel = 'stripe' and kind = 'charge' and gateway_reference = $1",
        intent
    );
    if let Some(charge) = ours.fetch_optional(app).await? {
        return Ok(Some(charge));
    }
    let Intent { metadata } = client.get(&format!("payment_intents/{intent}"), &Form::default()).await?;
    match metadata.and_then(|all| all.get(ATTEMPT_KEY)?.parse::<PaymentId>().ok()) {
        Some(id) => Ok(query_scalar!(
            "select id from payments where channel = 'stripe' and kind = 'charge' and id = $1",
            id.to_sql()
        )
        .fetch_optional(app)
        .await?),
        None => Ok(None),
    }
}
