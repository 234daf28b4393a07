//! Placing an order.

use tariffa_domain::billing::TermCost;
use tariffa_dto::orders::{NewOrder, Order, OrderStatus};

use super::{
    buyer::Buyer,
    payment::{OrderPayment, start_order},
    quote::{self, ChosenPlan},
};
use crate::{
    platform::{
        batch::{self, Batch},
        http::Operation,
        prelude::*,
    },
    records::{
        agreements::{self, StoredAgreement},
        hosting,
        mail::EmailMessage,
        orders::{self, OrderRow, OrderWithTerms, UnpaidCounts},
        payment_methods::PaymentSource,
        payments::{self, PaymentRow},
    },
    workflows::{
        collection::{self, charge},
        fulfilment::{PaidOrder, fulfil},
        invoicing::BillingTx,
    },
};

pub async fn place_order(
    app: &'static App,
    buyer: Buyer,
    operation: Operation,
    new: NewOrder,
) -> Result<Order> {
    let (id, customer) = (operation.id.into(), buyer.customer.ok_or_else(Error::not_found)?);
    let stored = async || orders::get(app, id, Some(customer)).await;
    if operation.resumed {
        match stored().await {
            Err(error) if error.status().is_client_error() => {}
            earlier => return earlier,
        }
    }
    let paid = match batch::submit::<PlaceOrders>(app, prepare(app, buyer, customer, id, new).await?).await {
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
    agreed: StoredAgreement,
    source: Option<PaymentSource>,
    expected_charge: Option<Money>,
    once_per_customer: bool,
    save_card: bool,
    /// It is mailed as a pro-forma invoice if it has to wait.
    by_transfer: bool,
    caller: Caller,
}

/// Everything that can be checked without a lock.
async fn prepare(
    app: &'static App,
    buyer: Buyer,
    customer_id: CustomerId,
    id: OrderId,
    new: NewOrder,
) -> Result<Purchase> {
    let moment = app.moment().await?;
    let NewOrder { package_id, term_id, .. } = new;
    let ChosenPlan {
        agreement,
        cost,
        start_date,
        once_per_customer,
        default_spend_ceiling,
        spend_ceiling_locked,
    } = quote::choose(app, &moment, &buyer, &new.choice()).await?;
    let domain = new.domain.as_deref().map(hosting::canonical).transpose();
    let domain = domain.map_err(|reason| Error::invalid("/domain", reason))?;
    if domain.is_some() && agreement.domain_allowance() == 0 {
        return Err(Error::invalid("/domain", "cannot be given: this package has no domains"));
    }
    let spend_ceiling = new.spend_ceiling.map(|ceiling| ceiling.money()).or(default_spend_ceiling);
    if spend_ceiling_locked && buyer.is_in_shop() && spend_ceiling != default_spend_ceiling {
        return Err(Error::invalid("/spend_ceiling", "cannot be chosen for this package"));
    }
    let source = match new.payment_method {
        Some(method) => collection::payment_source(app, customer_id, method).await?,
        None => None,
    };
    let TermCost { total, discount } = cost;
    if new.expected_total.is_some_and(|expected| expected != total) {
        let detail = format!("The total is now {}. Nothing was ordered.", moment.installation.amount(total));
        return Err(Error::conflict("total_changed", detail).at("/expected_total", format!("is now {total}")));
    }
    let agreed = agreements::store(app, agreement).await?;
    let row = OrderRow {
        id,
        reference: payments::reference_for(id.0),
        customer_id,
        status: OrderStatus::Waiting,
        package_id,
        term_id,
        agreement_id: agreed.id,
        total,
        discount,
        due_now: total,
        asked: None,
        received: Money::ZERO,
        credit_applied: Money::ZERO,
        start_date,
        starts_on: start_date,
        spend_ceiling,
        spend_ceiling_locked,
        domain,
        replaces_order_id: new.replaces_order_id,
        hold_until: None,
        failed_payments: 0,
        last_failure: None,
        placed_on: Some(moment.today),
        created_at: moment.now,
        paid_at: None,
    };
    Ok(Purchase {
        row,
        agreed,
        source,
        expected_charge: new.expected_charge,
        once_per_customer,
        save_card: new.save_card == Some(true),
        by_transfer: new.payment_method.is_some() || !buyer.is_in_shop(),
        caller: buyer.caller,
    })
}

/// Stores orders together with their first attempts.
struct PlaceOrders;

impl Batch for PlaceOrders {
    type Input = Purchase;
    type Output = Option<PaymentRow>;

    const CAPACITY: usize = 64;

    async fn run(app: &'static App, purchases: &[Purchase]) -> Result<Vec<Option<PaymentRow>>> {
        let customers: Vec<_> = purchases.iter().map(|purchase| purchase.row.customer_id).collect();
        let mut billing = BillingTx::open(app, customers.iter().copied()).await?;
        let mut unpaid = UnpaidCounts::load(&mut billing.tx, &customers).await?;
        let (mut attempts, mut covered) = (Vec::new(), Vec::new());
        for purchase in purchases {
            unpaid.check_room(&billing.tx, &purchase.row)?;
            let (mut order, start) = place(&mut billing, purchase).await?;
            match start {
                // A second order in this batch must find the trial taken.
                OrderPayment::NothingToCharge if order.agreed.trial_days > 0 => {
                    order.row.status = OrderStatus::Pending;
                    order.row.save(&mut billing.tx);
                    covered.push(PaidOrder::now(order));
                }
                OrderPayment::NothingToCharge => covered.push(PaidOrder::now(order)),
                OrderPayment::Wait => unpaid.add(order.row.customer_id),
                OrderPayment::Attempt(_) => {}
            }
            attempts.push(start.record(&mut billing.tx));
        }
        fulfil(&mut billing, &mut covered).await?;
        billing.commit().await?;
        Ok(attempts)
    }
}

async fn place(billing: &mut BillingTx, purchase: &Purchase) -> Result<(OrderWithTerms, OrderPayment)> {
    let mut order = OrderWithTerms { row: purchase.row.clone(), agreed: purchase.agreed.clone() };
    billing.account(order.row.customer_id)?.check_not_erased()?;
    let replaced = release_replaced(billing, &order.row).await?;
    if purchase.once_per_customer {
        orders::check_not_bought(&mut billing.tx, order.row.customer_id, order.row.package_id, &replaced)
            .await?;
    }
    let start =
        start_order(billing, &mut order, new_id(), purchase.source.clone(), purchase.save_card).await?;
    start.check_charge(&billing.tx, purchase.expected_charge)?;
    order.row.insert(&mut billing.tx, &order.agreed.options);
    order.hold(&mut billing.tx).await?.or_refuse()?;
    if start.waits_for_customer() {
        orders::check_may_hold(&mut billing.tx, &order.row).await?;
    }
    if purchase.by_transfer && matches!(start, OrderPayment::Wait) {
        let email = pro_forma_mail(&billing.tx, &order);
        billing.account(order.row.customer_id)?.mail(&mut billing.tx, email);
    }
    if !matches!(purchase.caller, Caller::Guest) {
        let own = if order.agreed.negotiated { " on the customer's own terms" } else { "" };
        let total = billing.tx.installation.amount(order.row.total);
        let audit =
            Audit::new("order.placed", format!("Placed order {} for {total}{own}", order.row.reference));
        audit.on(order.row.id).customer(order.row.customer_id).record(&mut billing.tx, &purchase.caller);
    }
    Ok((order, start))
}

fn pro_forma_mail(moment: &Moment, order: &OrderWithTerms) -> EmailMessage {
    let OrderWithTerms { row, agreed } = order;
    let request = payments::transfer_request(moment, row.id.0, row.short_of(row.asked()));
    let text = format!(
        "Thank you for your order of {}. Its pro-forma invoice is attached, and it starts once it is paid. \
         {request}\n\n{}",
        agreed.package_name,
        order.link(moment)
    );
    EmailMessage {
        order_id: Some(row.id),
        ..EmailMessage::new(format!("Pro-forma invoice for order {}", row.reference), text)
    }
}

/// The orders that `new` replaces let go of their holds and their credit, which it may need. They stay
/// open until it is paid.
async fn release_replaced(billing: &mut BillingTx, new: &OrderRow) -> Result<Vec<OrderId>> {
    let Some(id) = new.replaces_order_id else { return Ok(Vec::new()) };
    let mut chain = orders::replaced_chain(&mut billing.tx, id).await?;
    if !chain.iter().any(|order| (order.row.id, order.row.customer_id) == (id, new.customer_id)) {
        return Err(Error::invalid("/replaces_order_id", "is not a waiting or rejected order of yours"));
    }
    for order in &mut chain {
        order.row.give_back(billing, order.row.reserved())?;
        order.release_hold(&mut billing.tx).await?;
    }
    Ok(chain.iter().map(|order| order.row.id).collect())
}
