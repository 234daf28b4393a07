//! The checks of coupons, changes of plan and prepaid balances.

use super::check::{Checked, check};
use crate::{
    platform::{db, prelude::*},
    records::{subscriptions, top_ups, usage},
};

pub async fn run(app: &App) -> Result<Vec<Checked>> {
    Ok(vec![
        check!(
            app,
            "coupons count their redemptions",
            "select format('coupon %s shows %s', code, redemptions) from coupons c
            where redemptions <> (select count(*) from coupon_redemptions where coupon_id = c.id)"
        ),
        check!(
            app,
            "each paid order with a coupon has redeemed it, and no cancelled one holds one",
            "select format('order %s is %s', o.id, o.status)
            from orders o join agreements a on a.id = o.agreement_id
              left join coupon_redemptions r on r.order_id = o.id
            where o.status in ('paid', 'cancelled')
              and (o.status = 'paid' and a.terms -> 'discount' is not null) <> (r.order_id is not null)"
        ),
        check!(
            app,
            "changes of plan match their invoices and agreements",
            "select format('change %s', c.id) from plan_changes c left join invoices i on i.id = c.invoice_id
            where c.status = 'applied' and (c.charge <> coalesce(i.total, 0) or not exists (
              select from agreement_changes where subscription_id = c.subscription_id
                and starts_on = c.effective_on))"
        ),
        check!(
            app,
            "changes of plan and top-ups wait only for payments that are in progress",
            "select format('payment %s is %s', p.id, p.status) from payments p join (
              select payment_id, status from plan_changes union all select payment_id, status from top_ups
            ) bought on bought.payment_id = p.id
            where (p.status = 'pending') <> (bought.status = 'pending')"
        ),
        check!(
            app,
            "top-ups match their invoices and credit notes",
            "select format('top-up %s', t.id) from top_ups t join invoices i on i.id = t.invoice_id
            where t.total <> i.total or (i.tax_exempt_reason is null
              and (t.amount, t.returned) <> ((i.lines -> 0 ->> 'amount')::numeric,
                (i.credited_lines ->> 0)::numeric))"
        ),
        balances(app).await?,
    ])
}

/// Rates the prepaid use again, which SQL alone cannot.
async fn balances(app: &App) -> Result<Checked> {
    let (currency, mut snapshot) = (app.installation().await?.currency, db::snapshot(&app.pool).await?);
    let (mut differences, mut after) = (Vec::new(), Uuid::nil());
    while differences.len() < 20 {
        let page = subscriptions::with_balances(app, &mut snapshot, after).await?;
        let Some(last) = page.last() else { break };
        after = last.row.id.0;
        for subscription in &page {
            let (id, balance) = (subscription.row.id, subscription.row.balance);
            let drawn =
                usage::cost_of_periods(&mut snapshot, subscription, currency, |terms| terms.is_prepaid)
                    .await?;
            let expected = top_ups::funds(&mut *snapshot, id).await? - drawn;
            differences.extend(
                (balance != expected).then(|| format!("subscription {id} has {balance}, not {expected}")),
            );
        }
    }
    Ok(Checked { name: "prepaid balances are their top-ups less their use", differences })
}
