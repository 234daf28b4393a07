//! An order with its agreement, and the rules of its status.

use tariffa_dto::{
    events::{EventType, OrderEvent},
    orders::OrderStatus,
};

use super::{limits, row::OrderRow};
use crate::{
    platform::{prelude::*, secrets::digest},
    records::{
        agreements::StoredAgreement,
        events::emit,
        hosting::{self, Availability, Holder},
        subscriptions::BillingPosition,
    },
};

pub struct OrderWithTerms {
    pub row: OrderRow,
    pub agreed: StoredAgreement,
}

/// Ten letters and digits that are hard to mistake for each other, such as `7K3MQ-9QX2D`.
pub fn reference_for(id: OrderId) -> String {
    const ALPHABET: &[u8; 32] = b"0123456789ABCDEFGHJKMNPQRSTVWXYZ";
    let mut reference: String =
        digest(id.0)[..10].iter().map(|byte| char::from(ALPHABET[usize::from(byte % 32)])).collect();
    reference.insert(5, '-');
    reference
}

impl OrderWithTerms {
    pub fn is_payable(&self) -> bool {
        matches!(self.row.status, OrderStatus::Waiting | OrderStatus::Rejected)
    }

    /// It can still take money.
    pub fn is_unpaid(&self) -> bool {
        self.is_payable() || self.row.status == OrderStatus::Pending
    }

    /// A 409 that says why the order can be neither paid nor cancelled.
    pub fn check_open(&self) -> Result<()> {
        match self.row.status {
            OrderStatus::Waiting | OrderStatus::Rejected => Ok(()),
            OrderStatus::Pending => {
                Err(Error::conflict("payment_pending", "A payment for this order is in progress."))
            }
            OrderStatus::Paid => Err(Error::conflict("already_paid", "This order is already paid.")),
            OrderStatus::Cancelled => Err(Error::conflict("order_cancelled", "This order is cancelled.")),
        }
    }

    /// Prices the order for payment today. Paid after its start date, it starts today, so that the term is
    /// whole.
    pub fn price_for_today(&mut self, moment: &Moment, tax_exempt: bool) {
        let starts_on = self.row.start_date.max(moment.today);
        self.row.starts_on = starts_on;
        self.row.due_now = BillingPosition::at_start(&self.agreed, starts_on)
            .next_cost(moment, &self.agreed, tax_exempt)
            .total;
    }

    pub fn holder(&self) -> Holder {
        Holder { customer: self.row.customer_id, order: self.row.id }
    }

    /// Holds the order's domain and spaces unless it still does.
    pub async fn hold(&mut self, tx: &mut Tx) -> Result<Availability> {
        if self.row.hold_until.is_some() || (self.row.domain.is_none() && !hosting::needs_space(&self.agreed))
        {
            return Ok(Availability::Held);
        }
        let held = hosting::hold(tx, self.holder(), &self.agreed, self.row.domain.as_deref()).await?;
        if held.is_held() {
            self.row.hold_until = Some(tx.installation.order_hold.after(tx.today));
            self.row.save(tx);
        }
        Ok(held)
    }

    /// As [`Self::hold`], for an order that was placed earlier and may have been overtaken by another.
    pub async fn secure(&mut self, tx: &mut Tx) -> Result<Availability> {
        match limits::other_purchase(tx, &self.row).await? {
            Some(refusal) => Ok(Availability::Missing(refusal)),
            None => self.hold(tx).await,
        }
    }

    /// Lets go of its domain and spaces, and saves the order.
    pub async fn release_hold(&mut self, tx: &mut Tx) -> Result<()> {
        let held = self.row.hold_until.take().is_some();
        self.row.save(tx);
        if held { hosting::release(tx, &[self.row.id]).await } else { Ok(()) }
    }

    pub fn link(&self, moment: &Moment) -> String {
        format!("{}/account/orders/{}", moment.installation.public_url, self.row.id)
    }

    pub fn announce(&self, tx: &mut Tx, kind: EventType, subscription_id: Option<SubscriptionId>) {
        let event = OrderEvent {
            order_id: self.row.id,
            reference: self.row.reference.clone(),
            package_name: self.agreed.package_name.clone(),
            total: self.row.total,
            subscription_id,
        };
        emit(tx, self.row.customer_id, kind, &event);
    }
}
