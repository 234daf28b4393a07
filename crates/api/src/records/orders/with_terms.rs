//! An order with its agreement, and the rules of its status.

use tariffa_domain::{
    billing::{BillingPosition, first_term_cost},
    invoice::Document,
    vat::TaxStatus,
};
use tariffa_dto::{
    events::{EventType, OrderEvent},
    orders::OrderStatus,
};

use super::{limits, row::OrderRow};
use crate::{
    platform::prelude::*,
    records::{
        agreements::StoredAgreement,
        coupons,
        events::emit,
        hosting::{self, Availability, Holder},
        subscriptions,
    },
};

pub struct OrderWithTerms {
    pub row: OrderRow,
    pub agreed: StoredAgreement,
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
    pub fn price_for_today(&mut self, moment: &Moment, buyer: TaxStatus) {
        let starts_on = self.row.start_date.max(moment.today);
        self.row.starts_on = starts_on;
        if self.agreed.ends_on.is_some() {
            let cost = first_term_cost(&self.agreed, starts_on, moment.installation.currency);
            (self.row.total, self.row.discount) = (cost.total, cost.discount);
        }
        self.row.due_now = self.first_invoice(moment, buyer).totals.total;
    }

    pub fn first_invoice(&self, moment: &Moment, buyer: TaxStatus) -> Document {
        let start = BillingPosition::at_start(&self.agreed, self.row.starts_on);
        subscriptions::next_invoice(moment, &self.agreed, start, buyer)
    }

    pub fn holder(&self) -> Holder {
        Holder { customer: self.row.customer_id, order: self.row.id }
    }

    /// Holds the order's coupon, domain and spaces unless it still does: all of them, or none.
    pub async fn hold(&mut self, tx: &mut Tx) -> Result<Availability> {
        let OrderRow { id, customer_id, package_id, .. } = self.row;
        let discount = &self.agreed.discount;
        if self.agreed.trial_days > 0
            && limits::had_trial(&mut *tx, customer_id, package_id, Some(id)).await?
        {
            let detail = "You have had this package's trial. Order it again to see its price without one.";
            return Ok(Availability::Missing(Error::conflict("trial_used", detail)));
        }
        if let Some(discount) = discount
            && !coupons::redeem(tx, discount.coupon_id, id, customer_id).await?
        {
            return Ok(Availability::Missing(coupons::used_up()));
        }
        let needs_stock = self.row.domain.is_some() || hosting::needs_space(&self.agreed);
        if self.row.hold_until.is_some() || !(needs_stock || discount.is_some()) {
            return Ok(Availability::Held);
        }
        let held = hosting::hold(tx, self.holder(), &self.agreed, self.row.domain.as_deref()).await?;
        if held.is_held() {
            self.row.hold_until = Some(tx.installation.order_hold.after(tx.today));
            self.row.save(tx);
        } else {
            self.release_coupon(tx).await?;
        }
        Ok(held)
    }

    pub async fn release_coupon(&self, tx: &mut Tx) -> Result<()> {
        if self.agreed.discount.is_some() { coupons::give_back(tx, &[self.row.id]).await } else { Ok(()) }
    }

    /// As [`Self::hold`], for an order that was placed earlier and may have been overtaken by another.
    pub async fn secure(&mut self, tx: &mut Tx) -> Result<Availability> {
        if self.agreed.ends_on.is_some_and(|end| end <= tx.today) {
            let detail = "The end date that was agreed for this order has passed.";
            return Ok(Availability::Missing(Error::conflict("order_expired", detail)));
        }
        match limits::refusal_if_bought(tx, &self.row).await? {
            Some(refusal) => Ok(Availability::Missing(refusal)),
            None => self.hold(tx).await,
        }
    }

    /// Lets go of its coupon, domain and spaces, and saves the order.
    pub async fn release_hold(&mut self, tx: &mut Tx) -> Result<()> {
        let held = self.row.hold_until.take().is_some();
        self.row.save(tx);
        self.release_coupon(tx).await?;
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
