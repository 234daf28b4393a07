//! What a paid order sets off.

use tariffa_dto::{
    events::EventType,
    orders::{Order, OrderStatus},
};

use crate::{
    hosting,
    invoices::{Books, Draft, InvoiceRow},
    orders::{
        Placed,
        view::{Found, present},
    },
    platform::prelude::*,
    sales,
    subscriptions::{self, Running},
};

/// Marks the orders paid, starts their subscriptions, and issues their first invoices, which the
/// customers' credit pays. Returns each order as it now stands.
pub(super) async fn fulfil(books: &mut Books, orders: &mut [Placed]) -> Result<Vec<Order>> {
    let (mut started, mut drafts) = (Vec::new(), Vec::new());
    for order in orders.iter_mut() {
        order.price_for_today(&books.tx, books.account(order.row.customer_id)?.is_tax_exempt());
        if order.row.failed_payments > 0 {
            books.to_review.insert(order.row.customer_id);
        }
        let tx = &mut books.tx;
        let mut subscription =
            Running::new(order.agreed.clone(), order.row.customer_id, order.row.starts_on, tx.now);
        (subscription.row.order_id, subscription.row.spend_ceiling) =
            (Some(order.row.id), order.row.spend_ceiling);
        order.announce(tx, EventType::OrderPaid, Some(subscription.row.id));
        drafts.push(Draft { order_id: Some(order.row.id), ..subscription.bill_ahead(tx) });
        // The first period is billed already, so this can only activate it.
        subscription.advance(tx, tx.today);
        started.push(subscription);
    }
    let tx = &mut books.tx;
    subscriptions::save_all(tx, &mut started).await?;
    for (order, subscription) in orders.iter_mut().zip(&started) {
        if order.row.hold_until.take().is_some() {
            hosting::assign(tx, order.holder(), subscription.row.id).await?;
        }
        (order.row.status, order.row.paid_at, order.row.last_failure) =
            (OrderStatus::Paid, Some(tx.now), None);
        tx.write(&order.row);
    }
    sales::count(tx, orders.iter().map(|order| &*order.agreed));
    let invoices = books.issue(drafts).await?;
    let show = |(order, invoice): (&Placed, &InvoiceRow)| {
        let account = books.account(order.row.customer_id)?;
        let found = Found {
            row: order.row.clone(),
            username: account.username.clone(),
            tax_exempt: account.is_tax_exempt(),
            subscription_id: invoice.subscription_id,
            invoice_id: Some(invoice.id),
            pending_payment: None,
        };
        Ok(present(&books.tx, order.agreed.clone(), found))
    };
    orders.iter().zip(&invoices).map(show).collect()
}
