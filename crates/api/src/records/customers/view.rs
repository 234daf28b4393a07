//! Customers as the API shows them.

use sqlx::{PgConnection, Postgres, QueryBuilder, types::Json};
use tariffa_dto::{
    accounts::{Customer, CustomerQuery},
    tax::VatCheckResult,
};

use crate::{
    platform::{
        countries,
        prelude::*,
        tax::TaxFacts,
        text::{fold, prefix_query},
    },
    records::mandates,
};

async fn by_ids(moment: &Moment, db: &mut PgConnection, ids: &[Uuid]) -> Result<Vec<Customer>> {
    let rows = query!(
        r#"select id, username, email, name, profile, requires_overage_approval, tax_exempt_reason, disabled,
            erased_at, last_login_at, created_at,
            tax_facts(profile, tax_exempt_reason, verified_tax_id) as "tax_facts!: Json<TaxFacts>",
            (select result from vat_checks where customer_id = c.id and is_current)
                as "tax_id_check: VatCheckResult",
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
    .fetch_all(&mut *db)
    .await?;
    let mut mandates = mandates::active(db, &column(&rows, |row| row.id)).await?;
    Ok(column(rows, |row| Customer {
        id: row.id,
        username: row.username,
        email: row.email,
        name: row.name,
        profile: row.profile.map(|Json(mut profile)| {
            countries::fill_in(&mut profile.head_office_address);
            countries::fill_in(&mut profile.billing_address);
            profile
        }),
        tax_id_verified: row.tax_facts.status().registered_in.is_some(),
        tax_id_check: row.tax_id_check,
        tax_treatment: moment.taxation(row.tax_facts.status()).treatment,
        mandate: mandates.remove(&row.id).map(Into::into),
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
    let moment = app.moment().await?;
    by_ids(&moment, &mut *app.pool.acquire().await?, &[id.0]).await?.pop().ok_or_else(Error::not_found)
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
    let moment = app.moment().await?;
    select.page(&app.pool, query, async |db, ids| by_ids(&moment, db, ids).await).await
}

/// Adds the condition that a row is of the customer with this username or email.
pub fn push_named<'a>(select: &'a mut QueryBuilder<Postgres>, name: &str) -> &'a mut QueryBuilder<Postgres> {
    select.push("customer_id in (select id from customers where username_key = ").push_bind(fold(name));
    select.push(" or email_key = ").push_bind(fold(name)).push(")")
}
