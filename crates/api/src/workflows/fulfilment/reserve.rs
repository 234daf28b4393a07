//! The part of a customer's credit that is kept for an unpaid order.

use crate::{platform::prelude::*, records::orders::OrderRow, workflows::invoicing::BillingTx};

/// The caller saves the order.
impl OrderRow {
    /// Keeps money that was sent for the order, and is in the customer's credit.
    pub fn keep(&mut self, billing: &mut BillingTx, amount: Money) -> Result<()> {
        self.received += billing.reserve(self.customer_id, amount)?;
        Ok(())
    }

    /// Puts free credit towards `price`.
    pub fn apply_credit(&mut self, billing: &mut BillingTx, price: Money) -> Result<()> {
        self.credit_applied += billing.reserve(self.customer_id, self.short_of(price))?;
        Ok(())
    }

    /// Frees up to `wanted`, and the transfers last.
    pub fn give_back(&mut self, billing: &mut BillingTx, wanted: Money) -> Result<()> {
        let credit = wanted.clamp(Money::ZERO, self.credit_applied);
        let transfers = (wanted - credit).clamp(Money::ZERO, self.received);
        (self.credit_applied, self.received) = (self.credit_applied - credit, self.received - transfers);
        billing.release(self.customer_id, credit + transfers)
    }
}
