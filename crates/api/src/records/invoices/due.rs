//! The invoices that await a scheduled task.

use super::row::ChaseStage;
use crate::platform::{
    prelude::*,
    scheduled_task::{Due, DueQuery},
};

pub async fn due_for_charging(app: &App, due: DueQuery) -> Result<Vec<Due>> {
    Ok(query_as!(
        Due,
        r#"select id, customer_id, charge_on as "since!" from invoices
        where charge_on <= $1 and pending_payment_id is null
            and not exists (select from task_failures where task = $2 and subject_id = invoices.id)
        order by charge_on limit $3"#,
        due.until,
        due.task.to_sql(),
        due.limit
    )
    .fetch_all(app)
    .await?)
}

pub async fn due_for_archiving(app: &App, due: DueQuery) -> Result<Vec<Due>> {
    Ok(query_as!(
        Due,
        r#"select id, customer_id, paid_on as "since!" from invoices
        where paid_on <= $1 and balance = 0 and not archived
            and not exists (select from task_failures where task = $2 and subject_id = invoices.id)
        order by paid_on limit $3"#,
        due.until,
        due.task.to_sql(),
        due.limit
    )
    .fetch_all(app)
    .await?)
}

pub async fn due_for_chasing(app: &App, stage: ChaseStage, due: DueQuery) -> Result<Vec<Due>> {
    Ok(query_as!(
        Due,
        r#"select id, customer_id, coalesce(chased_from, issued_on) as "since!" from invoices
        where coalesce(chased_from, issued_on) <= $1
            and chase_stage = $4 and balance > 0 and not carried_forward and debit_on is null
            and not exists (select from task_failures where task = $2 and subject_id = invoices.id)
        order by coalesce(chased_from, issued_on) limit $3"#,
        due.until,
        due.task.to_sql(),
        due.limit,
        stage as _
    )
    .fetch_all(app)
    .await?)
}

/// Those that are announced for a debit by `until`, and in no batch yet.
pub async fn due_for_debit(app: &App, until: Date, most: usize) -> Result<Vec<Due>> {
    Ok(query_as!(
        Due,
        r#"select id, customer_id, debit_on as "since!" from invoices
        where debit_on <= $1 and pending_payment_id is null order by debit_on, id limit $2"#,
        until,
        most as i64
    )
    .fetch_all(app)
    .await?)
}
