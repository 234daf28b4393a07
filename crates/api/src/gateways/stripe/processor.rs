//! Cards through Stripe.
//!
//! A session or intent can take money only after its id is stored with the attempt: the customer
//! gets the session's page, and the intent is confirmed, afterwards. So an attempt without an id is
//! closed by storing `NEVER_SENT` in its place, and one with an id by asking Stripe.

use std::time::Duration;

use anyhow::{Context, ensure};
use futures_util::future::LocalBoxFuture;
use tariffa_domain::currency::Currency;
use tariffa_dto::payments::PaymentKind;

use super::{
    amounts,
    attempt::{Attempt, NEVER_SENT, never_sent},
    checkout,
    client::{self, Client},
    intents, refunds,
};
use crate::{
    gateways::payment_gateway::{Gateway, Outcome},
    platform::{config::Serve, prelude::*},
    records::payments::{self, PaymentRow},
};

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
            "with a Stripe test key, test cards would buy real services: use a live key, or try it with \
             --sandbox"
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
