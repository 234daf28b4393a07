//! What a transaction knows of a locked customer's money and way of paying.

use std::collections::HashMap;

use crate::{
    platform::{
        prelude::*,
        scheduled_task::{Due, DueQuery},
    },
    records::invoices::ChaseStage,
};

/// A customer's credit and saved payment method, as a transaction holds them.
pub struct Wallet {
    /// Free and reserved credit together, as the transaction found them.
    stored: Money,
    pub credit: Money,
    /// Kept for unpaid orders.
    pub reserved: Money,
    /// The saved method's token.
    pub method: Option<String>,
    /// A time-ordered id from when the customer last chose a method, or chose to have none.
    pub chosen_by: Option<Uuid>,
    /// They may have an unpaid invoice.
    pub owes: bool,
    /// When the transaction began, an invoice was old enough to suspend their services.
    pub had_suspending_debt: bool,
}

struct CreditRow {
    customer_id: CustomerId,
    amount: Money,
}

batched! {
    CreditRow;
    "insert into customer_credits (customer_id, amount)
    select * from unnest($1::uuid[], $2::numeric[])
    on conflict (customer_id) do update set amount = excluded.amount";
    customer_id, amount
}

impl Wallet {
    pub async fn load(tx: &mut Tx, customers: &[CustomerId]) -> Result<HashMap<CustomerId, Self>> {
        let rows = query!(
            r#"select who as "customer!: CustomerId", coalesce(k.amount, 0) as "stored!: Money",
                case when k.amount > 0 then (
                    select least(coalesce(sum(amount), 0), k.amount) from reserved_credit
                    where customer_id = who) else 0 end as "reserved!: Money",
                m.token as "method?", greatest(m.chosen_by, r.chosen_by) as chosen_by,
                (select max(chase_stage) from invoices where customer_id = who and balance > 0)
                    as "furthest: ChaseStage"
            from unnest($1::uuid[]) who
            left join customer_credits k on k.customer_id = who
            left join payment_methods m on m.customer_id = who
            left join payment_method_removals r on r.customer_id = who"#,
            &customers.to_sql()
        )
        .fetch_all(tx)
        .await?;
        let wallets = rows.into_iter().map(|row| {
            let wallet = Self {
                stored: row.stored,
                credit: row.stored - row.reserved,
                reserved: row.reserved,
                method: row.method,
                chosen_by: row.chosen_by,
                owes: row.furthest.is_some(),
                had_suspending_debt: row.furthest == Some(ChaseStage::SUSPENDING),
            };
            (row.customer, wallet)
        });
        Ok(wallets.collect())
    }

    pub fn save(&self, tx: &mut Tx, customer_id: CustomerId) {
        let amount = self.credit + self.reserved;
        if amount != self.stored {
            tx.write(CreditRow { customer_id, amount });
        }
    }
}

pub async fn due_for_review(app: &App, due: DueQuery) -> Result<Vec<Due>> {
    Ok(query_as!(
        Due,
        r#"select customer_id as id, customer_id, review_on as "since!" from customer_credits
        where review_on <= $1 and not exists (
            select from task_failures f where task = $2 and subject_id = customer_credits.customer_id)
        order by review_on limit $3"#,
        due.until,
        due.task.to_sql(),
        due.limit
    )
    .fetch_all(app)
    .await?)
}

pub async fn mark_reviewed(tx: &mut Tx, customers: &[CustomerId]) -> Result<()> {
    query!("update customer_credits set review_on = null where customer_id = any($1)", &customers.to_sql())
        .execute(tx)
        .await?;
    Ok(())
}

/// What of a customer's credit is not kept for orders.
pub async fn free_credit(db: impl PgExecutor<'_>, customer: CustomerId) -> Result<Money> {
    Ok(query_scalar!(
        r#"select greatest(0, (select amount from customer_credits where customer_id = $1)
            - (select coalesce(sum(amount), 0) from reserved_credit where customer_id = $1))
              as "free!: Money""#,
        customer.to_sql()
    )
    .fetch_one(db)
    .await?)
}
