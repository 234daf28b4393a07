//! Cards through Stripe.
//!
//! A session or intent can take money only after its id is stored with the attempt: the customer
//! gets the session's page, and the intent is confirmed, afterwards. So an attempt without an id is
//! closed by storing [`NEVER_SENT`] in its place, and one with an id by asking Stripe.

use std::time::Duration;

use anyhow::{Context, ensure};
use futures_util::future::LocalBoxFuture;
use tariffa_domain::currency::Currency;
use tariffa_dto::payments::PaymentKind;

use super::{
    amounts,
    amounts::StripeAmount,
    checkout, client,
    client::{Client, Failure, Form},
    intents, refunds,
};
use crate::{
    gateways::payment_gateway::{Gateway, Outcome},
    platform::{config::Serve, prelude::*},
    records::{payments, payments::PaymentRow},
};

pub const NEVER_SENT: &str = "never sent";

/// The metadata key under which Stripe's objects name their attempt.
pub const ATTEMPT_KEY: &str = "tariffa_payment";

pub struct Stripe {
    pub client: Client,
    is_live: bool,
}

impl Stripe {
    pub fn of(app: &App) -> Option<&'static Self> {
        let is_live = || app.config.stripe_secret_key.as_ref().is_some_and(|key| key.contains("_live_"));
        app.shared(|| Some(Self { client: Client::new(&app.config).ok()??, is_live: is_live() })).as_ref()
    }

    /// Refuses, at start-up, settings that cannot work or would do harm.
    pub fn check(options: &Serve) -> anyhow::Result<()> {
        let Some(key) = options.config.stripe_secret_key.as_deref().map(str::trim) else { return Ok(()) };
        ensure!(
            key.starts_with("sk_") || key.starts_with("rk_"),
            "TARIFFA_STRIPE_SECRET_KEY must be a secret key, which starts with sk_ or rk_"
        );
        ensure!(
            options
                .config
                .stripe_webhook_secret
                .as_ref()
                .is_some_and(|secret| secret.trim().starts_with("whsec_")),
            "TARIFFA_STRIPE_WEBHOOK_SECRET must be a signing secret, which starts with whsec_"
        );
        ensure!(
            !(options.sandbox && key.contains("_live_")),
            "a sandbox's clock would charge real cards early: use a Stripe test key, or leave out --sandbox"
        );
        ensure!(
            options.sandbox || !key.contains("_test_"),
            "with a Stripe test key, test cards would buy real services: use a live key, or try it with --sandbox"
        );
        Client::new(&options.config).map(drop).context("cannot set up calls to Stripe")
    }

    pub async fn attempt<'a>(&'a self, app: &'static App, payment: &'a PaymentRow) -> Result<Attempt<'a>> {
        let installation = app.installation().await?;
        let return_url = format!("{}/account/payments/{}", installation.public_url, payment.id);
        Ok(Attempt { app, client: &self.client, payment, currency: installation.currency, return_url })
    }
}

impl Gateway for Stripe {
    fn submit_timeout(&self) -> Duration {
        client::LONGEST_CALL * 2
    }

    /// Enough to keep up the pace while a charge takes three seconds.
    fn concurrency(&self) -> usize {
        64
    }

    /// A charge is one call to each of two endpoints. Stripe allows 25 a second to an endpoint, and
    /// in all 100 with a live key and 25 with a test key; buyers need some of that too.
    fn pace(&self) -> Duration {
        Duration::from_millis(if self.is_live { 50 } else { 100 })
    }

    fn minimum_charge(&self, currency: Currency) -> Money {
        amounts::minimum(currency)
    }

    fn submit<'a>(
        &'a self,
        app: &'static App,
        payment: &'a PaymentRow,
    ) -> LocalBoxFuture<'a, Result<Outcome>> {
        Box::pin(async move {
            let attempt = self.attempt(app, payment).await?;
            match (payment.kind, &payment.method) {
                (PaymentKind::Refund, _) => refunds::submit(&attempt).await,
                (PaymentKind::Charge, Some(token)) => intents::submit(&attempt, token).await,
                _ => checkout::submit(&attempt).await,
            }
        })
    }

    fn inquire<'a>(
        &'a self,
        app: &'static App,
        payment: &'a PaymentRow,
        give_up: bool,
    ) -> LocalBoxFuture<'a, Result<Outcome>> {
        Box::pin(async move {
            let attempt = self.attempt(app, payment).await?;
            if payment.kind == PaymentKind::Refund {
                return refunds::inquire(&attempt, give_up).await;
            }
            match payments::attach_reference(app, payment.id, NEVER_SENT).await?.as_str() {
                NEVER_SENT => Ok(never_sent()),
                intent if payment.method.is_some() => intents::inquire(&attempt, intent, give_up).await,
                session => checkout::inquire(&attempt, session, give_up).await,
            }
        })
    }
}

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
        sql("select coalesce((select 'Order ' || reference from orders where id = $1),
            (select 'Invoice ' || number from invoices where id = $2), 'Payment')")
        .bind(self.payment.order_id)
        .bind(self.payment.invoice_id)
        .value(self.app)
        .await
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
