//! What a paid order sets off.

use tariffa_domain::{calendar::add_months, discount::Discount};
use tariffa_dto::{
    events::{CouponEvent, EventType},
    orders::{Order, OrderStatus},
};

use super::cancellation::cancel;
use crate::{
    platform::prelude::*,
    records::{
        events::emit,
        hosting,
        invoices::{InvoiceDraft, InvoiceRow},
        orders::{self, OrderContext, OrderWithTerms, present},
        sales,
        subscriptions::{self, SubscriptionState},
    },
    workflows::invoicing::BillingTx,
};

pub struct PaidOrder {
    order: OrderWithTerms,
    by_transfer: bool,
}

impl PaidOrder {
    pub fn now(order: OrderWithTerms) -> Self {
        Self { order, by_transfer: false }
    }

    /// Paid with the amount that was asked for earlier. If the first invoice has grown since, the
    /// difference is due with the next one.
    pub fn by_transfer(order: OrderWithTerms) -> Self {
        Self { order, by_transfer: true }
    }
}

/// Marks the orders paid, starts their subscriptions, and issues their first invoices, which the
/// customers' credit pays. Returns each order as it now stands.
pub async fn fulfil(billing: &mut BillingTx, paid: &mut [PaidOrder]) -> Result<Vec<Order>> {
    if paid.is_empty() {
        return Ok(Vec::new());
    }
    cancel_replaced(billing, paid).await?;
    let (mut started, mut drafts) = (Vec::new(), Vec::new());
    for order in paid.iter_mut() {
        let (subscription, draft) = start(billing, order)?;
        started.push(subscription);
        drafts.push(draft);
    }
    let tx = &mut billing.tx;
    subscriptions::save_all(tx, &mut started).await?;
    for (PaidOrder { order, .. }, subscription) in paid.iter_mut().zip(&started) {
        if order.row.hold_until.take().is_some() {
            hosting::assign(tx, order.holder(), subscription.row.id).await?;
        }
        (order.row.status, order.row.paid_at, order.row.last_failure) =
            (OrderStatus::Paid, Some(tx.now), None);
        order.row.save(tx);
    }
    let invoices = billing.issue_paid_for(drafts).await?;
    sales::count(&mut billing.tx, paid.iter().map(|paid| &paid.order));
    paid.iter().zip(&invoices).map(|(paid, invoice)| show(billing, &paid.order, invoice)).collect()
}

async fn cancel_replaced(billing: &mut BillingTx, paid: &[PaidOrder]) -> Result<()> {
    for replaced in paid.iter().filter_map(|paid| paid.order.row.replaces_order_id) {
        for mut order in orders::replaced_chain(&mut billing.tx, replaced).await? {
            if paid.iter().all(|paid| paid.order.row.id != order.row.id) {
                cancel(billing, &mut order).await?;
            }
        }
    }
    Ok(())
}

fn start(
    billing: &mut BillingTx,
    PaidOrder { order, by_transfer }: &mut PaidOrder,
) -> Result<(SubscriptionState, InvoiceDraft)> {
    let customer = order.row.customer_id;
    order.price_for_today(&billing.tx, billing.account(customer)?.tax_status());
    billing.release(customer, order.row.reserved())?;
    if order.row.failed_payments > 0 {
        billing.to_review.insert(customer);
    }
    let tx = &mut billing.tx;
    let mut subscription =
        SubscriptionState::new(order.agreed.clone(), customer, order.row.starts_on, tx.now);
    let row = &mut subscription.row;
    (row.order_id, row.spend_ceiling) = (Some(order.row.id), order.row.spend_ceiling);
    row.spend_ceiling_locked = order.row.spend_ceiling_locked;
    order.announce(tx, EventType::OrderPaid, Some(row.id));
    if let Some(Discount { coupon_id, code, .. }) = order.agreed.discount.clone() {
        let event = CouponEvent { coupon_id, code, order_id: order.row.id, discount: order.row.discount };
        emit(tx, customer, EventType::CouponRedeemed, &event);
    }
    let draft = subscription.bill_next(tx.installation.currency);
    let rest_due_on = by_transfer.then(|| subscription.row.billed_until.min(add_months(tx.today, 1)));
    // The first period is billed already, so this can only activate it.
    subscription.advance(tx, tx.today);
    Ok((subscription, InvoiceDraft { order_id: Some(order.row.id), rest_due_on, ..draft }))
}

fn show(billing: &BillingTx, order: &OrderWithTerms, invoice: &InvoiceRow) -> Result<Order> {
    let account = billing.account(order.row.customer_id)?;
    let context = OrderContext {
        username: account.username.clone(),
        tax_status: account.tax_status(),
        domain_taken: false,
        replaced_by_order_id: None,
        subscription_id: invoice.subscription_id,
        invoice_id: Some(invoice.id),
        pending_payment: None,
    };
    Ok(present(&billing.tx, OrderWithTerms { row: order.row.clone(), agreed: order.agreed.clone() }, context))
}
