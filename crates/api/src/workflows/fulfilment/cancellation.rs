//! Cancelling unpaid orders: on request, when another has replaced them, or with age.

use tariffa_domain::calendar::Span;
use tariffa_dto::orders::{Order, OrderStatus};

use crate::{
    platform::{
        batch::Batch,
        installation::Installation,
        prelude::*,
        scheduled_task::{Due, DueQuery, ScheduledTask, TaskKind},
    },
    records::{
        mail::EmailMessage,
        orders::{self, OrderWithTerms},
    },
    workflows::invoicing::BillingTx,
};

pub async fn cancel_order(app: &'static App, caller: &Caller, id: OrderId) -> Result<Order> {
    let customer = orders::customer_of(app, id, caller.owner()).await?;
    let mut billing = BillingTx::open(app, [customer]).await?;
    let mut order = orders::load_one(&mut billing.tx, id).await?;
    order.check_open()?;
    // A customer who cannot pay an order must be able to be rid of it.
    if order.row.status == OrderStatus::Rejected
        && caller.owner().is_some()
        && order.secure(&mut billing.tx).await?.is_held()
    {
        let detail =
            "An order whose payment was declined can be paid or replaced, but only staff can cancel it.";
        return Err(Error::conflict("order_rejected", detail));
    }
    cancel(&mut billing, &mut order).await?;
    let audit = Audit::new("order.cancelled", format!("Cancelled order {}", order.row.reference));
    audit.on(id).customer(customer).record(&mut billing.tx, caller);
    billing.commit().await?;
    orders::get(app, id, None).await
}

/// What was kept for the order becomes free credit.
pub async fn cancel(billing: &mut BillingTx, order: &mut OrderWithTerms) -> Result<()> {
    if order.row.failed_payments > 0 {
        billing.to_review.insert(order.row.customer_id);
    }
    order.row.give_back(billing, order.row.reserved())?;
    order.row.status = OrderStatus::Cancelled;
    order.release_hold(&mut billing.tx).await
}

pub struct CancelUnpaidOrders;

impl ScheduledTask for CancelUnpaidOrders {
    const KIND: TaskKind = TaskKind::CancelUnpaidOrder;

    async fn due(app: &App, query: DueQuery) -> Result<Vec<Due>> {
        orders::due_for_cancelling(app, query).await
    }

    fn wait(installation: &Installation) -> Option<Span> {
        installation.cancel_unpaid_orders_after
    }
}

impl Batch for CancelUnpaidOrders {
    type Input = Due;
    type Output = ();
    const CAPACITY: usize = 200;

    async fn run(app: &'static App, due: &[Due]) -> Result<Vec<()>> {
        let mut billing = BillingTx::open(app, due.iter().map(|due| due.customer_id)).await?;
        let ids: Vec<_> = due.iter().map(|due| OrderId(due.id)).collect();
        for mut order in
            orders::load(&mut billing.tx, &ids).await?.into_iter().filter(OrderWithTerms::is_payable)
        {
            let email = expired(&billing.tx, &order);
            cancel(&mut billing, &mut order).await?;
            billing.account(order.row.customer_id)?.mail(&mut billing.tx, email);
        }
        billing.commit().await?;
        Ok(vec![(); due.len()])
    }
}

fn expired(moment: &Moment, order: &OrderWithTerms) -> EmailMessage {
    let (reference, received) = (&order.row.reference, order.row.received);
    let kept = received.is_positive().then(|| {
        format!(" The {} that you sent for it goes to your account.", moment.installation.amount(received))
    });
    let text = format!(
        "Order {reference} for {} was not paid in time, and has been cancelled. Nothing is owed for it.{}",
        order.agreed.package_name,
        kept.unwrap_or_default()
    );
    EmailMessage::new(format!("Order {reference} is cancelled"), text)
}
