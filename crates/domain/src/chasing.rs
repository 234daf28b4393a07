//! What happens to debts that are not paid.

use serde::{Deserialize, Serialize};
use time::Date;

use crate::{
    Invalid,
    calendar::{Span, add_days},
};

/// Declined attempts on a customer's unpaid debts at which an alert opens.
pub const ALERT_AT_DECLINES: i64 = 3;

const MAX_RETRIES: usize = 10;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
#[serde(deny_unknown_fields)]
pub struct Chasing {
    /// When a declined automatic charge is tried again, counted from the first decline.
    pub retries: Vec<Span>,
    /// From issue until the customer is reminded.
    pub remind_after: Span,
    /// From issue until an unpaid invoice is overdue.
    pub overdue_after: Span,
    /// From issue until the customer's services are suspended.
    pub suspend_after: Span,
    /// From payment until an invoice is archived.
    pub archive_after: Span,
}

impl Default for Chasing {
    fn default() -> Self {
        Self {
            retries: vec![Span::Days(1), Span::Days(3), Span::Days(7)],
            remind_after: Span::Days(14),
            overdue_after: Span::Months(2),
            suspend_after: Span::Months(6),
            archive_after: Span::Months(12),
        }
    }
}

impl Chasing {
    /// Names the field that is out of order.
    pub fn check(&self) -> Result<(), (&'static str, Invalid)> {
        let rising = self.retries.is_sorted_by(|one, next| one.approximate_days() < next.approximate_days());
        if !rising || self.retries.len() > MAX_RETRIES {
            return Err((
                "retries",
                Invalid(format!("must be up to {MAX_RETRIES} spans, each longer than the last")),
            ));
        }
        if self.remind_after.approximate_days() > self.overdue_after.approximate_days() {
            return Err(("remind_after", Invalid::new("must not come after an invoice is overdue")));
        }
        if self.suspend_after.approximate_days() < self.overdue_after.approximate_days() {
            return Err(("suspend_after", Invalid::new("must not come before an invoice is overdue")));
        }
        Ok(())
    }

    /// When to charge again after `failures` automatic charges have failed; `None` hands over to a person.
    pub fn next_retry(&self, first_failure: Date, failures: usize, today: Date) -> Option<Date> {
        let span = self.retries.get(failures.checked_sub(1)?)?;
        // A late answer or downtime must not bunch the retries into one day.
        Some(span.after(first_failure).max(add_days(today, 1)))
    }
}
