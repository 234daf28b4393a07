use tariffa_dto::invoices::{CreditNote, CreditNoteQuery, Invoice, StaffInvoiceQuery};

use super::row::InvoiceRow;
use crate::platform::{prelude::*, text::fold};

const VIEW: &str = "select i.*,
        (select json_build_object('id', p.id, 'checkout_url', p.checkout_url)
            from payments p where p.id = i.pending_payment_id) as pending_payment,
        case when i.balance > 0 then json_build_object('amount', i.balance, 'reference', i.number,
            'instructions', (select seller ->> 'bank_instructions' from installation)) end as bank_transfer
    from invoices i where true";

const CREDIT_NOTES: &str =
    "select n.*, i.number as invoice_number, i.currency, i.buyer, i.prices_include_tax,
        i.tax_exempt_reason
    from credit_notes n join invoices i on i.id = n.invoice_id where true";

const ROWS: &str = "select id, number, customer_id, subscription_id, issued_on, currency, prices_include_tax, lines,
        total, status, paid, credited, credited_lines, balance, paid_on, archived, collection, charge_on,
        carried_forward, pending_payment_id, failed_payments, automatic_failures, first_failure_on, last_failure,
        chase_stage, written_off, chased_from, unsent_charges
    from invoices where";

/// With an `owner`, another customer's invoice is not found.
pub async fn get(app: &App, id: InvoiceId, owner: Option<CustomerId>) -> Result<Invoice> {
    sql(VIEW).and("i.id = $?", Some(id)).and("i.customer_id = $?", owner).one(app).await
}

pub async fn list(app: &App, query: &StaffInvoiceQuery) -> Result<Page<Invoice>> {
    let mut select = sql(VIEW)
        .and("i.customer_id = $?", query.customer_id)
        .and("i.status = $?", query.status)
        .and("i.collection = $?", query.collection)
        .and("i.archived = $?", query.archived)
        .and(
            "i.subscription_id = $? and i.customer_id = (select customer_id from subscriptions where id = $?)",
            query.subscription_id,
        );
    if let Some(search) = query.search.as_deref() {
        select = select
            .push_bind("and i.id = any(array(select id from invoices where number in ($?, upper($?))", search)
            .push_bind(
                "union all select id from invoices where customer_id in
                    (select id from customers where username_key = $? or email_key = $?)))",
                fold(search),
            );
    }
    select.page(app, "i.id", query).await
}

pub async fn credit_note(app: &App, id: CreditNoteId, owner: Option<CustomerId>) -> Result<CreditNote> {
    sql(CREDIT_NOTES).and("n.id = $?", Some(id)).and("n.customer_id = $?", owner).one(app).await
}

pub async fn credit_notes(
    app: &App,
    owner: Option<CustomerId>,
    query: &CreditNoteQuery,
) -> Result<Page<CreditNote>> {
    sql(CREDIT_NOTES)
        .and("n.customer_id = $?", owner)
        .and("n.invoice_id = $?", query.invoice_id)
        .page(app, "n.id", query)
        .await
}

pub async fn exists(tx: &mut Tx, id: InvoiceId) -> Result<bool> {
    sql("select exists (select from invoices where id = $1)").bind(id).value(tx).await
}

pub async fn credit_note_exists(tx: &mut Tx, id: CreditNoteId) -> Result<bool> {
    sql("select exists (select from credit_notes where id = $1)").bind(id).value(tx).await
}

/// The customer whose lock an invoice needs.
pub async fn customer_of(app: &App, id: InvoiceId, owner: Option<CustomerId>) -> Result<CustomerId> {
    sql("select customer_id from invoices where id = $1")
        .bind(id)
        .and("customer_id = $?", owner)
        .value(app)
        .await
}

pub async fn load_row(tx: &mut Tx, id: InvoiceId) -> Result<InvoiceRow> {
    sql(ROWS).push("id = $1").bind(id).one(tx).await
}

pub async fn rows(tx: &mut Tx, ids: &[Uuid]) -> Result<Vec<InvoiceRow>> {
    sql(ROWS).push("id = any($1) order by id").bind(ids).all(tx).await
}

/// The customers' invoices that are unpaid or have a payment pending, oldest first.
pub async fn unsettled(tx: &mut Tx, customers: &[CustomerId]) -> Result<Vec<InvoiceRow>> {
    let filter = "customer_id = any($1) and (balance > 0 or pending_payment_id is not null)";
    let mut invoices: Vec<InvoiceRow> = sql(ROWS).push(filter).bind(customers).all(tx).await?;
    invoices.sort_by_key(|invoice| invoice.id);
    Ok(invoices)
}

/// The invoices for those of a subscription's fees that cover `date` or later days.
pub async fn covering(tx: &mut Tx, subscription: SubscriptionId, date: Date) -> Result<Vec<InvoiceRow>> {
    sql(ROWS)
        .push("subscription_id = $1 and kind = 'subscription' and (lines -> 0 ->> 'period_end')::date > $2")
        .push("order by period_start")
        .bind(subscription)
        .bind(date)
        .all(tx)
        .await
}

#[derive(Deserialize)]
pub struct PaidInvoice {
    pub id: InvoiceId,
    pub order_id: Option<OrderId>,
    pub paid: Money,
}

/// Oldest first.
pub async fn with_money(tx: &mut Tx, customer: CustomerId) -> Result<Vec<PaidInvoice>> {
    sql("select id, order_id, paid from invoices where customer_id = $1 and paid > 0 order by id")
        .bind(customer)
        .all(tx)
        .await
}

pub async fn mark_reviewed(tx: &mut Tx, customers: &[CustomerId]) -> Result<()> {
    sql("update customer_credits set review_on = null where customer_id = any($1)")
        .bind(customers)
        .run(tx)
        .await
        .map(drop)
}

pub async fn of_order(tx: &mut Tx, order: OrderId) -> Result<Option<InvoiceId>> {
    Ok(sql("select id from invoices where order_id = $1").bind(order).values(tx).await?.pop())
}

/// The named invoices, and those of the customers that have a payment pending, oldest first.
pub async fn under_attempt(
    tx: &mut Tx,
    customers: &[CustomerId],
    named: &[InvoiceId],
) -> Result<Vec<InvoiceRow>> {
    let pending = "select id from invoices where customer_id = any($1) and pending_payment_id is not null";
    let select = sql(ROWS).push("id = any($2 || array(").push(pending).push(")) order by id");
    select.bind(customers).bind(named).all(tx).await
}
