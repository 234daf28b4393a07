//! Cancelling unpaid orders: on request, when another has replaced them, or with age.

use tariffa_domain::calendar::Span;
use tariffa_dto::orders::{Order, OrderStatus};

use crate::{
    platform::{
        batch::Batch,
        installation::Installation,
        prelude::*,
        scheduled_task::{Chore, Due},
    },
    records::{mail::Letter, orders, orders::Placed},
    workflows::{invoicing, invoicing::Books},
};

pub async fn cancel_order(app: &'static App, caller: &Caller, id: OrderId) -> Result<Order> {
    let customer = orders::customer_of(app, id, caller.owner()).await?;
    let mut books = Books::open(app, [customer]).await?;
    let mut order = orders::load_one(&mut books.tx, id).await?;
    order.check_open()?;
    // A customer who cannot pay an order must be able to be rid of it.
    if order.row.status == OrderStatus::Rejected
        && caller.owner().is_some()
        && order.secure(&mut books.tx).await?.is_ok()
    {
        let detail =
            "An order whose payment was declined can be paid or replaced, but only staff can cancel it.";
        return Err(Error::conflict("order_rejected", detail));
    }
    cancel(&mut books, &mut order).await?;
    let audit = Audit::new("order.cancelled", format!("Cancelled order {}", order.row.reference));
    audit.on(id).customer(customer).record(&mut books.tx, caller);
    invoicing::commit(books).await?;
    orders::get(app, id, None).await
}

/// What was kept for the order becomes free credit.
pub async fn cancel(books: &mut Books, order: &mut Placed) -> Result<()> {
    if order.row.failed_payments > 0 {
        books.to_review.insert(order.row.customer_id);
    }
    order.row.give_back(books, order.row.reserved())?;
    order.row.status = OrderStatus::Cancelled;
    order.release_hold(&mut books.tx).await
}

pub struct CancelUnpaid;

impl Chore for CancelUnpaid {
    const NAME: &'static str = "cancel an unpaid order";
    const PENDING: &'static str = "select id, customer_id, placed_on as since from orders
        where status in ('waiting', 'rejected') and placed_on is not null";

    fn wait(installation: &Installation) -> Option<Span> {
        installation.cancel_unpaid_orders_after
    }
}

impl Batch for CancelUnpaid {
    type Input = Due;
    type Output = ();
    const CAPACITY: usize = 200;

    async fn run(app: &'static App, due: &[Due]) -> Result<Vec<()>> {
        let mut books = Books::open(app, due.iter().map(|due| due.customer_id)).await?;
        let ids: Vec<_> = due.iter().map(|due| OrderId(due.id)).collect();
        for mut order in orders::load(&mut books.tx, &ids).await?.into_iter().filter(Placed::is_payable) {
            let letter = expired(&books.tx, &order);
            cancel(&mut books, &mut order).await?;
            books.account(order.row.customer_id)?.mail(&mut books.tx, letter);
        }
        invoicing::commit(books).await?;
        Ok(vec![(); due.len()])
    }
}

fn expired(moment: &Moment, order: &Placed) -> Letter {
    let (reference, received) = (&order.row.reference, order.row.received);
    let kept = received.is_positive().then(|| {
        format!(" The {} that you sent for it goes to your account.", moment.installation.amount(received))
    });
    let text = format!(
        "Order {reference} for {} was not paid in time, and has been cancelled. Nothing is owed for it.{}",
        order.agreed.package_name,
        kept.unwrap_or_default()
    );
    Letter::new(format!("Order {reference} is cancelled"), text)
}
