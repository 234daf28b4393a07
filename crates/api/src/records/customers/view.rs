//! Customers as the API shows them.

use sqlx::{Postgres, QueryBuilder};
use tariffa_dto::accounts::{Customer, CustomerQuery};

use crate::platform::{
    prelude::*,
    text::{fold, prefix_query},
};

async fn by_ids(db: impl PgExecutor<'_>, ids: &[Uuid]) -> Result<Vec<Customer>> {
    let rows = query!(
        r#"select id, username, email, name, profile, requires_overage_approval, tax_exempt_reason, disabled,
            erased_at, last_login_at, created_at,
            (select count(*) > 0 from declined_debts where customer_id = c.id) as "insolvent!",
            (select sum(amount) from debts where customer_id = c.id) as "outstanding: Money",
            (select amount from customer_credits where customer_id = c.id) as "credit: Money",
            (select sum(amount) from reserved_credit where customer_id = c.id) as "reserved_credit: Money",
            (select count(*) > 0 from subscriptions
                where customer_id = c.id and suspended_for_debt and status <> 'ended') as "suspended!",
            (select label from payment_methods where customer_id = c.id) as payment_method
        from customers c where id = any($1) order by id desc"#,
        ids
    )
    .fetch_all(db)
    .await?;
    Ok(column(rows, |row| Customer {
        id: row.id,
        username: row.username,
        email: row.email,
        name: row.name,
        profile: row.profile.map(|profile| profile.0),
        insolvent: row.insolvent,
        outstanding: row.outstanding.unwrap_or_default(),
        credit: row.credit.unwrap_or_default(),
        reserved_credit: row.reserved_credit.unwrap_or_default(),
        suspended_for_debt: row.suspended,
        payment_method: row.payment_method,
        requires_overage_approval: row.requires_overage_approval,
        tax_exempt_reason: row.tax_exempt_reason,
        disabled: row.disabled,
        erased_at: row.erased_at,
        last_login_at: row.last_login_at,
        created_at: row.created_at,
    }))
}

pub async fn get(app: &App, id: CustomerId) -> Result<Customer> {
    by_ids(app, &[id.0]).await?.pop().ok_or_else(Error::not_found)
}

pub async fn list(app: &App, query: &CustomerQuery) -> Result<Page<Customer>> {
    let id = query.search.as_deref().and_then(|text| text.parse::<CustomerId>().ok());
    let mut select = QueryBuilder::new("select id from customers where true").and("id = ", id);
    if let Some(search) = query.search.as_deref().filter(|_| id.is_none()) {
        // Found first and sorted after: PostgreSQL would otherwise walk every customer in id order.
        select.push(" and id = any(array(select id from customers where array_to_tsvector(search_words) @@ ");
        select.push_bind(prefix_query(search)).push("::text::tsquery");
        for table in ["plan_changes", "top_ups"] {
            select.push(format!(" union all select customer_id from {table} where status = 'waiting'"));
            select.push(" and reference = upper(").push_bind(search).push(")");
        }
        select.push("))");
    }
    select.page(&app.pool, query, async |db, ids| by_ids(db, ids).await).await
}

/// Adds the condition that a row is of the customer with this username or email.
pub fn push_named<'a>(select: &'a mut QueryBuilder<Postgres>, name: &str) -> &'a mut QueryBuilder<Postgres> {
    select.push("customer_id in (select id from customers where username_key = ").push_bind(fold(name));
    select.push(" or email_key = ").push_bind(fold(name)).push(")")
}
