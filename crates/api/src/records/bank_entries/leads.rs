//! Finding what an entry may be for.

use crate::platform::{
    prelude::*,
    text::{fold, prefix_query},
};

/// An invoice, an order, or a customer's account.
#[derive(Clone)]
pub struct NamedDebt {
    pub invoice_id: Option<InvoiceId>,
    pub order_id: Option<OrderId>,
    pub customer_id: CustomerId,
    pub customer_name: String,
    /// Its number or reference.
    pub label: Option<String>,
    pub owed: Option<Money>,
}

/// Also those of earlier settings, while an invoice with one is unpaid.
pub async fn invoice_prefixes(app: &App) -> Result<Vec<String>> {
    Ok(query_scalar!(
        r#"select rtrim(number, '0123456789') as "prefix!" from invoices where balance > 0
        union select numbering ->> 'invoice_prefix' from installation"#
    )
    .fetch_all(app)
    .await?)
}

pub async fn invoices_with_serials(app: &App, serials: &[i64]) -> Result<Vec<(i64, NamedDebt)>> {
    let rows = query!(
        r#"select serial, id, customer_id, number, balance,
            (select name from customers c where c.id = customer_id) as "name!"
        from invoices where serial = any($1)"#,
        serials
    );
    Ok(column(rows.fetch_all(app).await?, |row| {
        let (invoice_id, label, owed) = (Some(row.id), Some(row.number), Some(row.balance));
        let customer_id = row.customer_id;
        (
            row.serial,
            NamedDebt { invoice_id, order_id: None, customer_id, customer_name: row.name, label, owed },
        )
    }))
}

/// An order, or a change of plan or top-up that waits for money on its customer's account.
pub struct Purchase {
    pub reference: String,
    pub debt: NamedDebt,
}

pub async fn purchases_named(app: &App, references: &[String]) -> Result<Vec<Purchase>> {
    let rows = query!(
        r#"select reference as "reference!", order_id as "order_id: OrderId",
            customer_id as "customer_id!: CustomerId", owed as "owed: Money",
            (select name from customers c where c.id = customer_id) as "name!"
        from (
            select reference, id as order_id, customer_id, case when status in ('waiting', 'rejected')
                then coalesce(asked, due_now) - coalesce(received, 0) - coalesce(credit_applied, 0)
                    else 0 end as owed
            from orders where reference = any($1)
            union all select reference, null, customer_id, null from plan_changes
                where status = 'waiting' and reference = any($1)
            union all select reference, null, customer_id, total from top_ups
                where status = 'waiting' and reference = any($1)
        ) named"#,
        references
    );
    Ok(column(rows.fetch_all(app).await?, |row| Purchase {
        debt: NamedDebt {
            invoice_id: None,
            order_id: row.order_id,
            customer_id: row.customer_id,
            customer_name: row.name,
            label: Some(row.reference.clone()),
            owed: row.owed,
        },
        reference: row.reference,
    }))
}

/// Each of `$customers`, after what they have to pay.
macro_rules! debts_of {
    ($customers:literal, $($value:expr),+) => {
        query_as!(
            NamedDebt,
            r#"select invoice_id as "invoice_id: InvoiceId", order_id as "order_id: OrderId",
                c.id as "customer_id!: CustomerId", c.name as "customer_name!", label, owed as "owed: Money"
            from customers c, lateral (
                (select id as invoice_id, null::uuid as order_id, number as label, balance::numeric as owed
                from invoices where customer_id = c.id and balance > 0 order by id limit 5)
                union all (select null, id, reference, coalesce(asked, due_now) - coalesce(received, 0)
                    from orders where customer_id = c.id and status in ('waiting', 'rejected') order by id
                        limit 3)
                union all select null, null, null, null
            ) debts where c.id = any(array("# + $customers + " limit 5))",
            $($value),+
        )
    };
}

/// Customers who have paid from this account before, or whose mandate names it.
pub async fn with_same_account(app: &App, iban: &str) -> Result<Vec<NamedDebt>> {
    let select = debts_of!(
        "select customer_id from bank_entries where iban = $1 and customer_id is not null
        union select customer_id from mandates where iban = $1 and status = 'active'",
        iban
    );
    Ok(select.fetch_all(app).await?)
}

pub struct AccountUse {
    pub by_customer: bool,
    pub by_anyone: bool,
}

/// For each account and customer, who has paid from that account before or has a mandate for it.
pub async fn uses_of_accounts(app: &App, pairs: &[(Option<&str>, CustomerId)]) -> Result<Vec<AccountUse>> {
    Ok(query_as!(
        AccountUse,
        r#"select coalesce(k.iban in (
                select iban from bank_entries where customer_id = k.customer_id
                union all select iban from mandates where customer_id = k.customer_id), false)
                as "by_customer!",
            coalesce((select true from bank_entries where iban = k.iban and customer_id is not null limit 1),
                (select true from mandates where iban = k.iban limit 1), false) as "by_anyone!"
        from unnest($1::text[], $2::uuid[]) with ordinality k (iban, customer_id, position)
        order by position"#,
        column(pairs, |(iban, _)| *iban) as _,
        &column(pairs, |(_, customer)| customer.0)
    )
    .fetch_all(app)
    .await?)
}

pub async fn by_search(app: &App, words: &str) -> Result<Vec<NamedDebt>> {
    let select = debts_of!(
        "select id from customers
        where email_key = $2 or array_to_tsvector(search_words) @@ $1::text::tsquery",
        prefix_query(words),
        fold(words)
    );
    Ok(select.fetch_all(app).await?)
}

/// The oldest debts of exactly this much.
pub async fn with_amount(app: &App, amount: Money) -> Result<Vec<NamedDebt>> {
    Ok(query_as!(
        NamedDebt,
        r#"select invoice_id as "invoice_id: InvoiceId", order_id as "order_id: OrderId",
            customer_id as "customer_id!: CustomerId", label, $1::numeric as "owed: Money",
            (select name from customers c where c.id = customer_id) as "customer_name!"
        from (
            (select id as invoice_id, null::uuid as order_id, customer_id, number as label
            from invoices where balance > 0 and balance = $1 limit 5)
            union all (select null, id, customer_id, reference from orders
                where status in ('waiting', 'rejected') and coalesce(asked, due_now) = $1 limit 3)
        ) debts"#,
        amount.to_sql()
    )
    .fetch_all(app)
    .await?)
}

/// The latest transfer or direct debit for a customer, and for an invoice or order if one is given, that
/// the bank could still take back.
pub async fn last_bank_payment(
    app: &App,
    customer: CustomerId,
    invoice: Option<InvoiceId>,
    order: Option<OrderId>,
) -> Result<Option<PaymentId>> {
    Ok(query_scalar!(
        "select id from payments
        where customer_id = $1 and kind = 'charge' and channel in ('manual', 'direct_debit')
            and status in ('pending', 'succeeded') and amount > coalesce(reversed, 0)
            and ($2::uuid is null or invoice_id = $2) and ($3::uuid is null or order_id = $3)
        order by id desc limit 1",
        customer.to_sql(),
        invoice.to_sql(),
        order.to_sql()
    )
    .fetch_optional(app)
    .await?)
}
