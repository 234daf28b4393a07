//! Placing an order.

use tariffa_dto::orders::{NewOrder, Order, OrderStatus, QuoteRequest};

use super::{
    fulfil::fulfil,
    pay::{Start, charge, start_order},
};
use crate::{
    agreements::{self, Agreed},
    hosting,
    invoices::Books,
    orders::{self, OrderRow, Placed, quote::Choice},
    payments::{
        PaymentRow,
        methods::{self, Source},
    },
    platform::{
        batch::{self, Batch},
        http::Operation,
        prelude::*,
    },
};

pub async fn buy(
    app: &'static App,
    customer: CustomerId,
    operation: Operation,
    new: NewOrder,
) -> Result<Order> {
    let id = operation.id.into();
    let stored = async || orders::view::get(app, id, Some(customer)).await;
    if operation.resumed {
        match stored().await {
            Err(error) if error.status().is_client_error() => {}
            earlier => return earlier,
        }
    }
    let paid = match batch::submit::<Place>(app, prepare(app, customer, id, new).await?).await {
        Ok(Some(payment)) => charge(app, &payment).await?,
        // An order that exists already is this one, from a commit whose answer was lost.
        Err(error) if error.code() != "already_exists" => return Err(error),
        _ => None,
    };
    match paid {
        Some(order) => Ok(order),
        None => stored().await,
    }
}

struct Purchase {
    row: OrderRow,
    agreed: Agreed,
    source: Option<Source>,
    once_per_customer: bool,
}

/// Everything that can be checked without a lock.
async fn prepare(app: &'static App, customer_id: CustomerId, id: OrderId, new: NewOrder) -> Result<Purchase> {
    let moment = app.moment().await?;
    let NewOrder { package_id, term_id, option_ids, start_date, .. } = new;
    let request = QuoteRequest { package_id, term_id, option_ids, start_date };
    let Choice { agreement, start_date, once_per_customer } =
        orders::quote::choose(app, &moment, &request).await?;
    let domain = new.domain.as_deref().map(hosting::names::canonical).transpose();
    let domain = domain.map_err(|reason| Error::invalid("/domain", reason))?;
    if domain.is_some() && agreement.domain_allowance() == 0 {
        return Err(Error::invalid("/domain", "cannot be given: this package has no domains"));
    }
    let source = match new.payment_method {
        Some(method) => methods::source(app, customer_id, method).await?,
        None => None,
    };
    let total = agreement.total();
    if new.expected_total.is_some_and(|expected| expected != total) {
        let detail = format!("The total is now {}. Nothing was ordered.", moment.installation.amount(total));
        return Err(Error::conflict("total_changed", detail).at("/expected_total", format!("is now {total}")));
    }
    let agreed = agreements::store(app, agreement).await?;
    let row = OrderRow {
        id,
        reference: orders::reference_for(id),
        customer_id,
        status: OrderStatus::Waiting,
        package_id,
        term_id,
        agreement_id: agreed.id,
        total,
        due_now: total,
        start_date,
        starts_on: start_date,
        spend_ceiling: new.spend_ceiling.map(|ceiling| ceiling.money()),
        domain,
        hold_until: None,
        failed_payments: 0,
        last_failure: None,
        created_at: moment.now,
        paid_at: None,
    };
    Ok(Purchase { row, agreed, source, once_per_customer })
}

/// Stores orders together with their first attempts.
struct Place;

impl Batch for Place {
    type Input = Purchase;
    type Output = Option<PaymentRow>;

    const CAPACITY: usize = 64;

    async fn run(app: &'static App, purchases: &[Purchase]) -> Result<Vec<Option<PaymentRow>>> {
        let mut books =
            Books::open_without_credit(app, purchases.iter().map(|purchase| purchase.row.customer_id))
                .await?;
        let (mut attempts, mut free) = (Vec::new(), Vec::new());
        for purchase in purchases {
            let mut order = Placed { row: purchase.row.clone(), agreed: purchase.agreed.clone() };
            let (customer, package) = (order.row.customer_id, order.row.package_id);
            books.account(customer)?.check_not_erased()?;
            if purchase.once_per_customer
                && orders::store::has_bought(&mut books.tx, customer, package).await?
            {
                return Err(Error::conflict(
                    "once_per_customer",
                    "This package can be bought only once, and you have ordered it before.",
                ));
            }
            let start = start_order(&mut books, &mut order, new_id(), purchase.source.clone())?;
            orders::store::insert(&mut books.tx, &order);
            order.hold(&mut books.tx).await??;
            if matches!(start, Start::NothingToCharge) {
                free.push(order);
            }
            attempts.push(start.record(&mut books.tx));
        }
        if !free.is_empty() {
            books.read_credit().await?;
            fulfil(&mut books, &mut free).await?;
        }
        books.commit().await?;
        Ok(attempts)
    }
}
