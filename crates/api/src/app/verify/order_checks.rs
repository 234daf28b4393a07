//! The checks of orders, sales and subscriptions.

use super::check::{Checked, check};
use crate::platform::prelude::*;

pub async fn run(app: &App) -> Result<Vec<Checked>> {
    Ok(vec![
        check!(
            app,
            "order totals follow from what was agreed",
            "select format('order %s has the total %s', o.id, o.total)
            from orders o join agreements a on a.id = o.agreement_id join agreement_prices p on p.id = a.id
            left join (select order_id, sum(monthly_fee) as fees from order_options group by 1) x
                on x.order_id = o.id
            where a.terms -> 'ends_on' is null and o.total
                <> p.package_fees + coalesce(x.fees, 0) * p.months * p.quantity
                  + p.setup_fee - coalesce(o.discount, 0)"
        ),
        check!(
            app,
            "each paid order, and no other, has a subscription and an invoice",
            "select format('order %s is %s', o.id, o.status)
            from orders o left join subscriptions s on s.order_id = o.id left join invoices i
                on i.order_id = o.id
            where (o.status = 'paid') <> (s.id is not null) or (o.status = 'paid') <> (i.id is not null)"
        ),
        check!(
            app,
            "orders and invoices agree with their payment attempts",
            "with attempts as (
              select coalesce(order_id, invoice_id) as debt, count(*) filter (where status = 'pending')
                  as pending,
                count(*) filter (where status = 'declined' and kind = 'charge') as declined
              from payments where kind <> 'refund' group by 1
            )
            select format('order %s is %s after %s declines', o.id, o.status, o.failed_payments)
            from orders o left join attempts a on a.debt = o.id
            where o.status <> 'paid'
              and ((o.status = 'pending') <> (coalesce(a.pending, 0) = 1)
                  or o.failed_payments <> coalesce(a.declined, 0))
            union all
            select format('invoice %s waits for a payment that is settled', i.number)
            from invoices i join payments p on p.id = i.pending_payment_id where p.status <> 'pending'"
        ),
        check!(
            app,
            "sales by package match the paid orders",
            "select format('package %s, %s months', package_id, months) from (
              select package_id, months, purchases, options_sold, value_without_options,
                  value_with_options, discounts from package_sales
              union all
              select o.package_id, p.months, -1, -jsonb_array_length(a.terms -> 'options'), -p.package_fees,
                  -p.package_fees - p.option_fees, -o.discount
              from orders o join agreements a on a.id = o.agreement_id join agreement_prices p on p.id = a.id
              where o.status = 'paid'
            ) parts group by package_id, months
            having sum(purchases) <> 0 or sum(options_sold) <> 0 or sum(value_without_options) <> 0
                or sum(value_with_options) <> 0 or sum(discounts) <> 0"
        ),
        check!(
            app,
            "sales by option match the paid orders",
            "select format('option %s in package %s, %s months', option_id, package_id, months) from (
              select package_id, months, option_id, purchases, value from option_sales
              union all
              select o.package_id, p.months, x.option_id, -1, -x.monthly_fee * p.months * p.quantity
              from order_options x join orders o on o.id = x.order_id
              join agreement_prices p on p.id = o.agreement_id where o.status = 'paid'
            ) parts group by package_id, months, option_id having sum(purchases) <> 0 or sum(value) <> 0"
        ),
        check!(
            app,
            "an alert is open exactly where three declines are unpaid",
            "select format('customer %s has %s declines', customer_id, coalesce(declines, 0))
            from (select customer_id, sum(declines) as declines from declined_debts group by 1) d
            full join (select id, customer_id from alerts where status = 'open') a using (customer_id)
            where (coalesce(declines, 0) >= 3) <> (a.id is not null)"
        ),
        check!(
            app,
            "no service is suspended for a debt that is settled",
            // 3 is `ChaseStage::SUSPENDING`.
            "select format('subscription %s', s.id) from subscriptions s
            where s.suspended_for_debt and s.status <> 'ended'
              and not exists (select from invoices i where i.customer_id = s.customer_id
                  and i.balance > 0 and i.chase_stage = 3)"
        ),
        check!(
            app,
            "nobody holds free credit beside a debt that is due",
            "select format('customer %s has %s of credit', k.customer_id, k.amount) from customer_credits k
            where k.amount > (select coalesce(sum(amount), 0) from reserved_credit r
                where r.customer_id = k.customer_id)
              and k.review_on is null
              and exists (select from invoices i where i.customer_id = k.customer_id and i.balance > 0
                  and i.pending_payment_id is null)"
        ),
        check!(
            app,
            "the money that is kept for orders is there",
            "select format('customer %s has %s kept for orders', customer_id, r.amount)
            from (select customer_id, sum(amount) as amount from reserved_credit group by 1) r left
                join customer_credits k using (customer_id)
            where r.amount > coalesce(k.amount, 0)"
        ),
        check!(
            app,
            "each subscription's next step is scheduled for its date",
            "select format('subscription %s waits until %s', id, next_step_on) from subscriptions
            where next_step_on <> case status when 'scheduled' then starts_on else least(billed_until,
                ends_on) end"
        ),
        check!(
            app,
            "a subscription knows whether its agreement has changed",
            "select format('subscription %s', id) from subscriptions s
            where coalesce(agreement_changed, false) <> exists (select from agreement_changes
                where subscription_id = s.id)"
        ),
    ])
}
