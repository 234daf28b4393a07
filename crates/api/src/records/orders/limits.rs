//! What one customer may order: packages that are sold once, and a bounded number of unpaid orders.

use std::collections::HashMap;

use super::row::OrderRow;
use crate::platform::prelude::*;

fn bought_before() -> Error {
    Error::conflict(
        "once_per_customer",
        "This package can be bought only once, and you have ordered it before.",
    )
}

/// For a package that is sold once. An imported subscription counts, although it has no order.
pub async fn check_not_bought(
    db: impl PgExecutor<'_>,
    customer: CustomerId,
    package: PackageId,
    replaced: &[OrderId],
) -> Result<()> {
    let bought = query_scalar!(
        r#"select exists (
            select from subscriptions s join agreement_history h on h.subscription_id = s.id
            join agreements a on a.id = h.agreement_id
            where s.customer_id = $1 and (a.terms ->> 'package_id')::uuid = $2
        ) or exists (
            select from orders where customer_id = $1 and package_id = $2 and status <> 'cancelled'
                and id <> all($3)) as "bought!""#,
        customer.to_sql(),
        package.to_sql(),
        &replaced.to_sql()
    )
    .fetch_one(db)
    .await?;

    if bought { Err(bought_before()) } else { Ok(()) }
}

/// Replacing an order leaves two for a package that is sold once, of which only one may be paid.
pub async fn refusal_if_bought(tx: &mut Tx, order: &OrderRow) -> Result<Option<Error>> {
    let bought = query_scalar!(
        r#"select (select once_per_customer from packages where id = $2)
            and bool_or(replaces_order_id is not null)
            and bool_or(id <> $3 and status in ('paid', 'pending')) as "bought!"
        from orders where customer_id = $1 and package_id = $2"#,
        order.customer_id.to_sql(),
        order.package_id.to_sql(),
        order.id.to_sql()
    )
    .fetch_one(tx)
    .await?;

    Ok(bought.then(bought_before))
}

/// Whether an order of the customer's other than `except` has the package's trial, or is about to.
pub async fn had_trial(
    db: impl PgExecutor<'_>,
    customer: CustomerId,
    package: PackageId,
    except: Option<OrderId>,
) -> Result<bool> {
    Ok(query_scalar!(
        r#"select exists (select from orders o join agreements a on a.id = o.agreement_id
            where o.customer_id = $1 and o.package_id = $2 and o.status in ('paid', 'pending')
                and o.id is distinct from $3 and a.terms -> 'trial_days' is not null) as "had!""#,
        customer.to_sql(),
        package.to_sql(),
        except.to_sql()
    )
    .fetch_one(db)
    .await?)
}

/// How many waiting and rejected orders some customers have.
pub struct UnpaidCounts(HashMap<CustomerId, i64>);

impl UnpaidCounts {
    pub async fn load(tx: &mut Tx, customers: &[CustomerId]) -> Result<Self> {
        let rows = query!(
            r#"select customer_id, count(*) as "count!" from orders
            where customer_id = any($1) and status in ('waiting', 'rejected') group by 1"#,
            &customers.to_sql()
        )
        .fetch_all(tx)
        .await?;
        Ok(Self(rows.into_iter().map(|row| (row.customer_id, row.count)).collect()))
    }

    /// A replacement may pass the limit by one, since it is the customer's way out of a rejected order.
    pub fn check_room(&self, tx: &Tx, order: &OrderRow) -> Result<()> {
        let unpaid = self.0.get(&order.customer_id).copied().unwrap_or_default();
        if unpaid
            < i64::from(tx.installation.max_unpaid_orders) + i64::from(order.replaces_order_id.is_some())
        {
            return Ok(());
        }
        let detail = format!("You have {unpaid} unpaid orders. Pay or cancel one before you place another.");
        Err(Error::conflict("too_many_unpaid_orders", detail))
    }

    pub fn add(&mut self, customer: CustomerId) {
        *self.0.entry(customer).or_default() += 1;
    }
}

/// Whether the customer's other unpaid orders leave this one room to hold stock. A charge that is
/// under way does not count, but one that waits for the customer on a card page does.
pub async fn may_hold(tx: &mut Tx, order: &OrderRow) -> Result<bool> {
    let others = query_scalar!(
        r#"select count(*) as "count!" from orders o
        where customer_id = $1 and id <> $2 and hold_until is not null and not exists (
            select from payments
            where order_id = o.id and status = 'pending' and kind <> 'refund' and method is not null)"#,
        order.customer_id.to_sql(),
        order.id.to_sql()
    )
    .fetch_one(&mut *tx)
    .await?;

    Ok(others < i64::from(tx.installation.max_order_holds))
}

pub async fn check_may_hold(tx: &mut Tx, order: &OrderRow) -> Result<()> {
    if order.hold_until.is_none() || may_hold(tx, order).await? {
        return Ok(());
    }
    let detail = format!(
        "Your unpaid orders hold hosting, domains or coupons already, and at most {} may. Pay or cancel one \
         first.",
        tx.installation.max_order_holds
    );
    Err(Error::conflict("too_many_unpaid_orders", detail))
}
