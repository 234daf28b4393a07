//! Orders as the API shows them.

use sqlx::{PgConnection, QueryBuilder, types::Json};
use tariffa_domain::{billing::BillingPosition, vat::TaxStatus};
use tariffa_dto::{
    orders::{Order, StaffOrderQuery},
    payments::{BankTransfer, PendingPayment},
};

use super::{row::OrderRow, store, with_terms::OrderWithTerms};
use crate::{
    platform::{auth::is_visible, db, prelude::*, tax::TaxFacts},
    records::{agreements, customers},
};

/// What other tables say of an order.
pub struct OrderContext {
    pub username: String,
    pub tax_status: TaxStatus,
    pub domain_taken: bool,
    pub replaced_by_order_id: Option<OrderId>,
    pub subscription_id: Option<SubscriptionId>,
    pub invoice_id: Option<InvoiceId>,
    pub pending_payment: Option<PendingPayment>,
}

/// `db` must give both statements one snapshot.
async fn by_ids(db: &mut PgConnection, ids: &[Uuid]) -> Result<Vec<(OrderRow, OrderContext)>> {
    let mut rows = store::rows(&mut *db, ids).await?;
    rows.sort_by_key(|row| std::cmp::Reverse(row.id));
    let found = query!(
        r#"select c.username, c.tax_facts as "tax_facts!: Json<TaxFacts>",
            (select id from subscriptions s where s.order_id = o.id) as "subscription_id: SubscriptionId",
            (select id from invoices i where i.order_id = o.id) as "invoice_id: InvoiceId",
            o.status in ('waiting', 'rejected') and o.hold_until is null and exists (
                select from domains d where d.name = o.domain and d.released_at is null
                    and (d.customer_id <> o.customer_id or d.subscription_id is not null)) as "domain_taken!",
            case when o.status in ('waiting', 'rejected') then (
                select id from orders r where r.customer_id = o.customer_id and r.replaces_order_id = o.id
                    and r.status in ('waiting', 'pending', 'rejected')
                order by id desc limit 1) end as "replaced_by: OrderId",
            p.id as "payment_id?", p.checkout_url
        from orders o
        cross join lateral (
            select username, tax_facts(profile, tax_exempt_reason, verified_tax_id)
            from customers where id = o.customer_id offset 0) c
        left join lateral (
            select id, checkout_url from payments
            where o.status = 'pending' and order_id = o.id and status = 'pending' and kind <> 'refund'
            offset 0) p on true
        where o.id = any($1) order by o.id desc"#,
        ids
    )
    .fetch_all(db)
    .await?;
    let contexts = found.into_iter().map(|row| OrderContext {
        username: row.username,
        tax_status: row.tax_facts.status(),
        domain_taken: row.domain_taken,
        replaced_by_order_id: row.replaced_by,
        subscription_id: row.subscription_id,
        invoice_id: row.invoice_id,
        pending_payment: row.payment_id.map(|id| PendingPayment { id, checkout_url: row.checkout_url }),
    });
    Ok(rows.into_iter().zip(contexts).collect())
}

/// With an `owner`, another customer's order is not found.
pub async fn get(app: &App, id: OrderId, owner: Option<CustomerId>) -> Result<Order> {
    let mut snapshot = db::snapshot(&app.pool).await?;
    let mut found = by_ids(&mut snapshot, &[id.0]).await?;
    snapshot.commit().await?;
    found.retain(|(row, _)| is_visible(row.customer_id, owner));
    present_all(app, found).await?.pop().ok_or_else(Error::not_found)
}

pub async fn list(app: &App, query: &StaffOrderQuery) -> Result<Page<Order>> {
    let mut select = QueryBuilder::new("select id from orders where true")
        .and("customer_id = ", query.customer_id)
        .and("status = ", query.status);
    if let Some(search) = query.search.as_deref() {
        select.push(" and id = any(array(select id from orders where reference = upper(").push_bind(search);
        select.push(") union all select ").push_bind(search.parse::<OrderId>().ok());
        select.push(" union all select id from orders where ");
        customers::push_named(&mut select, search).push("))");
    }
    let page = select.page(&app.pool, query, by_ids).await?;
    Ok(Page { items: present_all(app, page.items).await?, next_cursor: page.next_cursor })
}

async fn present_all(app: &App, found: Vec<(OrderRow, OrderContext)>) -> Result<Vec<Order>> {
    let moment = app.moment().await?;
    let agreed = agreements::load(app, app, found.iter().map(|(row, _)| row.agreement_id)).await?;
    let one = |(row, context): (OrderRow, _)| {
        Ok(present(&moment, OrderWithTerms { agreed: agreed.get(row.agreement_id)?, row }, context))
    };
    found.into_iter().map(one).collect()
}

pub fn present(moment: &Moment, mut order: OrderWithTerms, context: OrderContext) -> Order {
    let bank_transfer = order.is_payable().then(|| {
        let amount = order.row.short_of(order.row.asked());
        order.price_for_today(moment, context.tax_status);
        let instructions = moment.installation.seller.bank_details();
        BankTransfer { amount, reference: order.row.reference.clone(), instructions }
    });
    // Once it is paid, the transfers are what paid it.
    let received = if order.is_unpaid() { order.row.received } else { Money::ZERO };
    let OrderWithTerms { row, agreed } = order;
    let start = BillingPosition::at_start(&agreed, row.starts_on);
    Order {
        id: row.id,
        reference: row.reference,
        customer_id: row.customer_id,
        username: context.username,
        status: row.status,
        package_id: row.package_id,
        package_name: agreed.package_name.clone(),
        term_id: row.term_id,
        months: agreed.months,
        monthly_fee: agreed.monthly_fee,
        billing: agreed.billing,
        renews: agreed.renews,
        services: agreed.services.clone(),
        options: agreed.options.clone(),
        quantity: agreed.quantity,
        term_fee: agreed.term_fee,
        setup_fee: agreed.setup_fee,
        coupon: agreed.discount.clone(),
        discount: row.discount,
        trial_ends_on: (agreed.trial_days > 0).then_some(start.paid_from),
        total: row.total,
        prices_include_tax: agreed.prices_include_tax,
        due_now: (row.due_now - row.credit_applied - received).max(Money::ZERO),
        credit_applied: row.credit_applied,
        received: row.received,
        start_date: row.start_date,
        starts_on: row.starts_on,
        ends_on: start.term_end(&agreed),
        spend_ceiling: row.spend_ceiling,
        domain: row.domain,
        domain_taken: context.domain_taken,
        replaces_order_id: row.replaces_order_id,
        replaced_by_order_id: context.replaced_by_order_id,
        failed_payments: row.failed_payments,
        last_failure: row.last_failure,
        pending_payment: context.pending_payment,
        bank_transfer,
        subscription_id: context.subscription_id,
        invoice_id: context.invoice_id,
        created_at: row.created_at,
        paid_at: row.paid_at,
    }
}
