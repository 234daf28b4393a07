//! Whether a buyer may use a coupon.

use tariffa_domain::{agreement::Agreement, discount::Discount};

use super::buyer::Buyer;
use crate::{
    platform::{
        auth::throttle::{self, Limit},
        prelude::*,
    },
    records::coupons,
};

/// Only unknown codes count, so buyers who race for a real one are not held up.
fn guess_limits(buyer: &Buyer) -> Vec<Limit> {
    let Some(client) = &buyer.client else { return Vec::new() };
    let by_customer =
        buyer.customer.map(|customer| Limit::new(&format!("coupon customer {customer}"), 10, 15));
    by_customer.into_iter().chain([Limit::new(&format!("coupon client {client}"), 20, 15)]).collect()
}

/// The order takes its redemption later, under the coupon's lock.
pub async fn discount(
    app: &App,
    today: Date,
    buyer: &Buyer,
    code: &str,
    agreement: &Agreement,
) -> Result<Discount> {
    let refuse = |code, reason: &str| Err(Error::invalid("/coupon", reason).with_code(code));
    let limits = guess_limits(buyer);
    throttle::check(app, &limits).await?;
    let Some(coupon) = coupons::find(app, code).await? else {
        throttle::count(app, &limits).await?;
        return refuse("coupon_unknown", "is not one that we know");
    };
    let discount = Discount {
        coupon_id: coupon.id,
        code: coupon.code,
        percent_off: coupon.percent_off,
        amount_off: coupon.amount_off,
        months: coupon.months.unwrap_or(agreement.months),
        package_ids: coupon.package_ids,
    };
    let is_used_up = coupon.max_redemptions.is_some_and(|most| coupon.redemptions >= most);
    match (coupon.expires_on, buyer.customer) {
        _ if coupon.retired => refuse("coupon_expired", "is no longer offered"),
        (Some(last), _) if last < today => {
            refuse("coupon_expired", &format!("has expired: its last day was {last}"))
        }
        _ if !discount.is_for(agreement.package_id) => {
            refuse("coupon_not_for_package", "is not for this package")
        }
        (_, Some(customer)) if is_used_up && coupons::is_held_by(app, coupon.id, customer).await? => {
            Ok(discount)
        }
        _ if is_used_up => Err(coupons::used_up()),
        _ => Ok(discount),
    }
}
