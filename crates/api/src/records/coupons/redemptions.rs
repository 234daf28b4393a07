//! Counting a coupon's redemptions. An unpaid order holds one as it holds a domain.

use crate::platform::prelude::*;

pub fn used_up() -> Error {
    Error::invalid("/coupon", "has been used up").with_code("coupon_used_up")
}

/// False if none is left. Racing buyers queue on the coupon's row.
pub async fn redeem(tx: &mut Tx, coupon: CouponId, order: OrderId, customer: CustomerId) -> Result<bool> {
    Ok(query_scalar!(
        r#"with held as (select from coupon_redemptions where order_id = $2), counted as (
            update coupons set redemptions = redemptions + 1
            where id = $1 and coalesce(redemptions < max_redemptions, true) and not exists (table held)
            returning id
        ), taken as (
            insert into coupon_redemptions (coupon_id, order_id, customer_id) select id, $2, $3 from counted
        ) select exists (table held) or exists (table counted) as "redeemed!""#,
        coupon.to_sql(),
        order.to_sql(),
        customer.to_sql()
    )
    .fetch_one(tx)
    .await?)
}

pub async fn give_back(tx: &mut Tx, orders: &[OrderId]) -> Result<()> {
    query!(
        "with freed as (delete from coupon_redemptions where order_id = any($1) returning coupon_id)
        update coupons set redemptions = redemptions - back.count
        from (select coupon_id, count(*) from freed group by 1) back where id = back.coupon_id",
        &orders.to_sql()
    )
    .execute(tx)
    .await?;
    Ok(())
}

/// Whether one of the customer's unpaid orders holds it, and could pass it on by being replaced.
pub async fn is_held_by(app: &App, coupon: CouponId, customer: CustomerId) -> Result<bool> {
    Ok(query_scalar!(
        r#"select exists (select from orders o join coupon_redemptions r on r.order_id = o.id
            where o.customer_id = $2 and o.status in ('waiting', 'rejected') and r.coupon_id = $1)
              as "held!""#,
        coupon.to_sql(),
        customer.to_sql()
    )
    .fetch_one(app)
    .await?)
}
