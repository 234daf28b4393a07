//! The one interface to whatever takes the money.

use std::time::Duration;

use futures_util::future::LocalBoxFuture;
use tariffa_domain::currency::Currency;

use crate::{
    platform::prelude::*,
    records::{payment_methods::SavedMethod, payments::PaymentRow},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Decline {
    /// A later try may work.
    Soft,
    /// This debt is not tried again automatically, though the method may pay another.
    Hard,
    /// The method must never be charged again, as with a stolen card.
    Method,
}

#[derive(Debug, Clone)]
pub enum Outcome {
    /// The money moved. `method` can be charged again without the customer.
    Succeeded { method: Option<SavedMethod> },
    /// The bank said no.
    Declined { kind: Decline, reason: String },
    /// It waits for the customer on the gateway's page.
    NeedsCustomer { url: String },
    /// The gateway has accepted it and waits for the bank, which can take days.
    Processing,
    /// No money moved, none ever will for this attempt, and nothing was declined.
    NotSent { reason: String },
    /// As `NotSent`, for a charge that will not work until staff put something right.
    Refused { reason: String },
    /// As `NotSent`, for a saved method that the gateway no longer has.
    MethodGone { reason: String },
    /// The money may or may not have moved.
    Unknown { reason: String },
}

impl Outcome {
    /// The money may yet move, or not.
    pub fn is_open(&self) -> bool {
        matches!(self, Self::NeedsCustomer { .. } | Self::Processing | Self::Unknown { .. })
    }
}

/// An `Err` from either call counts as [`Outcome::Unknown`]. No transaction is open during them.
pub trait Gateway: Sync {
    /// How long [`Self::submit`] may be under way before reconciliation asks about the attempt.
    fn submit_timeout(&self) -> Duration;

    /// How many calls a run may have under way at once.
    fn concurrency(&self) -> usize;

    /// The least time between the starts of a run's charges, to stay under the gateway's rate limit.
    fn pace(&self) -> Duration;

    fn minimum_charge(&self, currency: Currency) -> Money;

    /// Starts a charge, refund or card set-up. Called once for each attempt.
    fn submit<'a>(
        &'a self,
        app: &'static App,
        payment: &'a PaymentRow,
    ) -> LocalBoxFuture<'a, Result<Outcome>>;

    /// Finds out what became of an attempt. It may run while `submit` still does, so before it
    /// answers `NotSent` it must make sure that the attempt cannot go through any more. With
    /// `give_up`, an attempt that waits for the customer is closed too.
    fn inquire<'a>(
        &'a self,
        app: &'static App,
        payment: &'a PaymentRow,
        give_up: bool,
    ) -> LocalBoxFuture<'a, Result<Outcome>>;
}
