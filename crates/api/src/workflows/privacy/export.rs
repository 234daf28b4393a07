//! Everything stored about one customer, in the shapes that the API uses for it.

use tariffa_domain::approval::BillStatus;
use tariffa_dto::{
    accounts::CustomerData,
    bank_entries::BankEntryQuery,
    common::{PageQuery, Paged},
    events::EventQuery,
    hosting::{DomainQuery, SpaceQuery},
    invoices::{CreditNoteQuery, StaffInvoiceQuery},
    network::NetworkSessionQuery,
    notifications::MailQuery,
    orders::StaffOrderQuery,
    overage::OverageBillQuery,
    payments::PaymentQuery,
    reports::AlertQuery,
    subscriptions::SubscriptionQuery,
};

use crate::{
    platform::prelude::*,
    records::{
        alerts, bank_entries, calls, customers, events, hosting, invoices, mail, mandates, network, orders,
        overage_bills, payments, plan_changes, subscriptions, top_ups, usage, vat_checks,
    },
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
    let alerts = async |query: &AlertQuery| alerts::list(app, customer_id, query).await;
    let mail = async |query: &MailQuery| mail::list(app, query, false).await;
    Ok(CustomerData {
        customer: customers::get(app, id).await?,
        orders: theirs!(StaffOrderQuery, orders::list),
        subscriptions: theirs!(SubscriptionQuery, subscriptions::list),
        plan_changes: every(PageQuery::default(), async |query| {
            plan_changes::list(app, id, None, query).await
        })
        .await?,
        top_ups: every(PageQuery::default(), async |query| top_ups::list(app, id, None, query).await).await?,
        invoices: theirs!(StaffInvoiceQuery, invoices::list),
        credit_notes: every(CreditNoteQuery::default(), credit_notes).await?,
        payments: theirs!(PaymentQuery, payments::list),
        overage_bills,
        usage: usage::days_of_customer(app, id).await?,
        domains: theirs!(DomainQuery, hosting::list_domains),
        spaces: theirs!(SpaceQuery, hosting::list_spaces),
        alerts: every(AlertQuery::default(), alerts).await?,
        mail: every(MailQuery { customer_id, ..Default::default() }, mail).await?,
        events: theirs!(EventQuery, events::list),
        vat_checks: every(PageQuery::default(), async |query| vat_checks::list(app, id, query).await).await?,
        mandates: every(PageQuery::default(), async |query| mandates::list(app, id, query).await).await?,
        bank_entries: theirs!(BankEntryQuery, bank_entries::list),
        network_sessions: theirs!(NetworkSessionQuery, network::list_sessions),
        calls: calls::of_customer(app, id).await?,
    })
}
