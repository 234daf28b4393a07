//! Everything stored about one customer, in the shapes that the API uses for it.

use tariffa_domain::approval::BillStatus;
use tariffa_dto::{
    accounts::CustomerData,
    common::Paged,
    hosting::{DomainQuery, SpaceQuery},
    invoices::{CreditNoteQuery, StaffInvoiceQuery},
    orders::StaffOrderQuery,
    overage::OverageBillQuery,
    payments::PaymentQuery,
    subscriptions::SubscriptionQuery,
};

use crate::{
    platform::prelude::*,
    records::{customers, hosting, invoices, orders, overage_bills, payments, subscriptions},
};

async fn every<Q: Paged, T>(mut query: Q, fetch: impl AsyncFn(&Q) -> Result<Page<T>>) -> Result<Vec<T>> {
    let mut items = Vec::new();
    loop {
        let page = fetch(&query).await?;
        items.extend(page.items);
        if page.next_cursor.is_none() {
            return Ok(items);
        }
        query.set_cursor(page.next_cursor);
    }
}

pub async fn export(app: &App, id: CustomerId) -> Result<CustomerData> {
    let customer_id = Some(id);
    macro_rules! theirs {
        ($query:ident, $list:path) => {
            every($query { customer_id, ..Default::default() }, async |query| $list(app, query).await).await?
        };
    }
    // Bills still being approved, and who decided what, are the operator's own affair.
    let sent = OverageBillQuery { customer_id, ..Default::default() };
    let mut overage_bills =
        every(sent, async |query| overage_bills::list(app, &[BillStatus::Sent], query).await).await?;
    overage_bills.iter_mut().for_each(|bill| bill.decisions.clear());
    let credit_notes = async |query: &CreditNoteQuery| invoices::credit_notes(app, customer_id, query).await;
    let usage = "select u.subscription_id, meter, day, sum(used) as used
        from subscriptions s, lateral (select * from usage_by_day where subscription_id = s.id) u
        where s.customer_id = $1 group by 1, 2, 3 order by day desc";
    Ok(CustomerData {
        customer: customers::get(app, id).await?,
        orders: theirs!(StaffOrderQuery, orders::list),
        subscriptions: theirs!(SubscriptionQuery, subscriptions::list),
        invoices: theirs!(StaffInvoiceQuery, invoices::list),
        credit_notes: every(CreditNoteQuery::default(), credit_notes).await?,
        payments: theirs!(PaymentQuery, payments::list),
        overage_bills,
        usage: sql(usage).bind(id).all(app).await?,
        domains: theirs!(DomainQuery, hosting::list_domains),
        spaces: theirs!(SpaceQuery, hosting::list_spaces),
        alerts: sql("select * from current_alerts where customer_id = $1 order by id desc")
            .bind(id)
            .all(app)
            .await?,
        mail: sql("select * from mails where customer_id = $1 order by id desc").bind(id).all(app).await?,
        events: sql("select * from events where customer_id = $1 order by id desc").bind(id).all(app).await?,
    })
}
