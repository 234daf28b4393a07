//! Orders as the API shows them.

use tariffa_dto::{
    orders::{Order, StaffOrderQuery},
    payments::{BankTransfer, PendingPayment},
};

use super::{order::OrderWithTerms, store::OrderRow};
use crate::{
    platform::{prelude::*, text::fold},
    records::{agreements, agreements::StoredAgreement},
};

const VIEW: &str = "select o.id, o as row, c.username, c.tax_exempt,
        (select id from subscriptions s where s.order_id = o.id) as subscription_id,
        (select id from invoices i where i.order_id = o.id) as invoice_id,
        o.status in ('waiting', 'rejected') and o.hold_until is null
            and exists (select from domains d where d.name = o.domain and d.released_at is null
                and (d.customer_id <> o.customer_id or d.subscription_id is not null)) as domain_taken,
        case when o.status in ('waiting', 'rejected') then (
            select id from orders r where r.customer_id = o.customer_id and r.replaces_order_id = o.id
                and r.status in ('waiting', 'pending', 'rejected') order by id desc limit 1) end as replaced_by_order_id,
        case when o.status = 'pending' then (select json_build_object('id', p.id, 'checkout_url', p.checkout_url)
            from payments p where p.order_id = o.id and p.status = 'pending' and p.kind <> 'refund') end as pending_payment
    from orders o, lateral (
        select username, tax_exempt_reason is not null as tax_exempt from customers where id = o.customer_id offset 0) c
    where true";

#[derive(Deserialize)]
pub struct Found {
    pub row: OrderRow,
    pub username: String,
    pub tax_exempt: bool,
    pub domain_taken: bool,
    pub replaced_by_order_id: Option<OrderId>,
    pub subscription_id: Option<SubscriptionId>,
    pub invoice_id: Option<InvoiceId>,
    pub pending_payment: Option<PendingPayment>,
}

/// With an `owner`, another customer's order is not found.
pub async fn get(app: &App, id: OrderId, owner: Option<CustomerId>) -> Result<Order> {
    let found = sql(VIEW).and("o.id = $?", Some(id)).and("o.customer_id = $?", owner).all(app).await?;
    present_all(app, found).await?.pop().ok_or_else(Error::not_found)
}

pub async fn list(app: &App, query: &StaffOrderQuery) -> Result<Page<Order>> {
    let mut select =
        sql(VIEW).and("o.customer_id = $?", query.customer_id).and("o.status = $?", query.status);
    if let Some(search) = query.search.as_deref() {
        select = select
            .push_bind("and o.id = any(array(select id from orders where reference = upper($?)", search)
            .push_bind("union all select $?::uuid", search.parse::<OrderId>().ok())
            .push_bind(
                "union all select id from orders where customer_id in
                    (select id from customers where username_key = $? or email_key = $?)))",
                fold(search),
            );
    }
    let page = select.page(app, "o.id", query).await?;
    Ok(Page { items: present_all(app, page.items).await?, next_cursor: page.next_cursor })
}

async fn present_all(app: &App, found: Vec<Found>) -> Result<Vec<Order>> {
    let moment = app.moment().await?;
    let agreed = agreements::load(app, found.iter().map(|found| found.row.agreement_id)).await?;
    found.into_iter().map(|found| Ok(present(&moment, agreed.get(found.row.agreement_id)?, found))).collect()
}

pub fn present(moment: &Moment, agreed: StoredAgreement, found: Found) -> Order {
    let mut order = OrderWithTerms { row: found.row, agreed };
    let bank_transfer = order.is_payable().then(|| {
        let amount = order.row.short_of(order.row.asked());
        order.price_for_today(moment, found.tax_exempt);
        let instructions = moment.installation.seller.bank_instructions.clone().map(String::from);
        BankTransfer { amount, reference: order.row.reference.clone(), instructions }
    });
    // Once it is paid, the transfers are what paid it.
    let received = if order.is_unpaid() { order.row.received } else { Money::ZERO };
    let OrderWithTerms { row, agreed } = order;
    Order {
        id: row.id,
        reference: row.reference,
        customer_id: row.customer_id,
        username: found.username,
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
        total: row.total,
        prices_include_tax: agreed.prices_include_tax,
        due_now: (row.due_now - row.credit_applied - received).max(Money::ZERO),
        credit_applied: row.credit_applied,
        received: row.received,
        start_date: row.start_date,
        starts_on: row.starts_on,
        ends_on: agreed.contract(row.starts_on).first_term().end,
        spend_ceiling: row.spend_ceiling,
        domain: row.domain,
        domain_taken: found.domain_taken,
        replaces_order_id: row.replaces_order_id,
        replaced_by_order_id: found.replaced_by_order_id,
        failed_payments: row.failed_payments,
        last_failure: row.last_failure,
        pending_payment: found.pending_payment,
        bank_transfer,
        subscription_id: found.subscription_id,
        invoice_id: found.invoice_id,
        created_at: row.created_at,
        paid_at: row.paid_at,
    }
}
