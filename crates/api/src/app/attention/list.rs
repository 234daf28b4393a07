//! Everything that cannot finish without a person. Each kind is counted whole, and its first 50 are shown.

use tariffa_dto::{
    operations::{Attention, AttentionItem, AttentionKind},
    payments::{PaymentKind, PaymentStatus},
};

use super::items::{List, item};
use crate::platform::{prelude::*, scheduled_task::TaskKind};

pub async fn list(app: &App) -> Result<Attention> {
    let mut list = List {
        installation: app.installation().await?,
        attention: Attention { total: 0, items: Vec::new() },
    };
    list.stopped_scheduler(app).await?;
    list.payments(app).await?;
    list.failed_tasks(app).await?;
    list.failed_collections(app).await?;
    list.failed_jobs(app).await?;
    list.failed_deliveries(app).await?;
    list.spaces_to_wipe(app).await?;
    list.vat_numbers(app).await?;
    list.bank_entries(app).await?;
    list.direct_debits(app).await?;
    list.sessions(app).await?;
    list.waiting_calls(app).await?;
    Ok(list.attention)
}

impl List {
    async fn stopped_scheduler(&mut self, app: &App) -> Result<()> {
        let scheduler = query!(
            "select last_error, charging_last_error,
                case when healthy_at < now() - interval '1 minute'
                    then to_char(healthy_at at time zone 'UTC', 'YYYY-MM-DD HH24:MI') end as idle_since,
                case when charging_healthy_at < now() - interval '5 minutes'
                    then to_char(charging_healthy_at at time zone 'UTC', 'YYYY-MM-DD HH24:MI')
                    end as charging_idle_since
            from scheduler"
        )
        .fetch_one(app)
        .await?;
        let mut stopped = |summary: &str, cause| {
            let item = item(AttentionKind::SchedulerStopped, "", summary.to_owned(), cause);
            self.add(Some(1), vec![AttentionItem { subject_id: None, ..item }]);
        };
        if let Some(since) = scheduler.idle_since {
            let silent = format!("No node has finished a pass since {since} UTC.");
            stopped("Billing, retries and chasing are not running", scheduler.last_error.or(Some(silent)));
        }
        if let Some(since) = scheduler.charging_idle_since {
            let silent = format!("No batch of charges has finished since {since} UTC.");
            stopped("Automatic charges are not being made", scheduler.charging_last_error.or(Some(silent)));
        }
        Ok(())
    }

    async fn payments(&mut self, app: &App) -> Result<()> {
        let rows = query!(
            "select id, customer_id, kind, status, amount, failure, reversed > 0 or refunded > 0 as went_back,
                count(*) over () as total
            from payments where needs_attention order by id limit 50"
        )
        .fetch_all(app)
        .await?;
        let items = column(&rows, |row| {
            let is_refund = row.kind == PaymentKind::Refund;
            let kind = match row.status {
                status if is_refund && status != PaymentStatus::Pending => AttentionKind::FailedRefund,
                PaymentStatus::Succeeded if row.went_back == Some(true) => AttentionKind::Chargeback,
                _ => AttentionKind::UnresolvedPayment,
            };
            let what = if is_refund { "Refund" } else { "Payment" };
            let summary = format!("{what} of {}", self.installation.amount(row.amount));
            AttentionItem {
                customer_id: Some(row.customer_id),
                ..item(kind, row.id, summary, row.failure.clone())
            }
        });
        self.add(rows.first().and_then(|row| row.total), items);
        Ok(())
    }

    async fn failed_tasks(&mut self, app: &App) -> Result<()> {
        let rows = query!(
            r#"select task as "task!", subject_id as "subject_id!", customer_id, cause, count(*) over ()
            as total
            from task_failures order by subject_id limit 50"#
        )
        .fetch_all(app)
        .await?;
        let items = column(&rows, |row| {
            let kind = match row.task {
                TaskKind::BillSubscription | TaskKind::BillOverage | TaskKind::ApplyPlanChange => {
                    AttentionKind::BillingFailed
                }
                _ => AttentionKind::StepFailed,
            };
            AttentionItem {
                customer_id: row.customer_id,
                ..item(kind, row.subject_id, row.task.label().to_owned(), row.cause.clone())
            }
        });
        self.add(rows.first().and_then(|row| row.total), items);
        Ok(())
    }

    async fn failed_collections(&mut self, app: &App) -> Result<()> {
        let rows = query!(
            "select id, customer_id, number, balance, last_failure, count(*) over () as total from invoices
            where collection = 'failed' or collection = 'retrying' and unsent_charges > 0
            order by id limit 50"
        )
        .fetch_all(app)
        .await?;
        let items = column(&rows, |row| {
            let summary =
                format!("Invoice {} has {} unpaid", row.number, self.installation.amount(row.balance));
            AttentionItem {
                customer_id: Some(row.customer_id),
                ..item(AttentionKind::CollectionFailed, row.id, summary, row.last_failure.clone())
            }
        });
        self.add(rows.first().and_then(|row| row.total), items);
        Ok(())
    }

    /// Jobs and webhooks are listed from their fourth failed try, about three minutes in, while they are
    /// still retried.
    async fn failed_jobs(&mut self, app: &App) -> Result<()> {
        let rows = query!(
            r#"select j.id as "id!", j.gateway_object, j.last_error, m.subject as "mail_subject?",
                p.gateway_reference, p.amount as "amount?", count(*) over () as total,
                coalesce(m.customer_id, p.customer_id) as "customer_id: CustomerId"
            from jobs j left join mails m on m.id = j.subject_id left join payments p on p.id = j.subject_id
            where j.kind not in ('deliver_webhook', 'check_vat_number', 'change_session', 'rate_calls')
                and (j.run_at is null or j.attempts >= 4 and j.last_error is not null)
            order by j.id limit 50"#
        )
        .fetch_all(app)
        .await?;
        let items = column(&rows, |row| {
            let summary = match (&row.gateway_object, row.amount) {
                (Some(object), _) => format!("News of {object} at Stripe was not booked"),
                (None, Some(amount)) => {
                    let reference = row.gateway_reference.as_deref().unwrap_or_default();
                    format!("Payment {reference} of {} is in doubt", self.installation.amount(amount))
                }
                (None, None) => {
                    format!("Mail \"{}\" was not sent", row.mail_subject.as_deref().unwrap_or_default())
                }
            };
            AttentionItem {
                customer_id: row.customer_id,
                ..item(AttentionKind::DeadJob, row.id, summary, row.last_error.clone())
            }
        });
        self.add(rows.first().and_then(|row| row.total), items);
        Ok(())
    }

    async fn failed_deliveries(&mut self, app: &App) -> Result<()> {
        let rows = query!(
            r#"select w.id, split_part(w.url, '/', 3) as "host!", count(*) as "failed!",
                (array_agg(d.last_error order by d.id desc))[1] as last_error, count(*) over () as total
            from webhook_deliveries d join webhook_endpoints w on w.id = d.endpoint_id
            where d.status <> 'delivered'
                and (d.status = 'failed' or d.attempts >= 4 and d.last_error is not null)
            group by w.id order by w.id limit 50"#
        )
        .fetch_all(app)
        .await?;
        let items = column(&rows, |row| {
            let summary = format!("{} webhook(s) did not reach {}", row.failed, row.host);
            item(AttentionKind::FailedDeliveries, row.id, summary, row.last_error.clone())
        });
        self.add(rows.first().and_then(|row| row.total), items);
        Ok(())
    }

    async fn spaces_to_wipe(&mut self, app: &App) -> Result<()> {
        let rows = query!(
            "select id, name, count(*) over () as total from spaces
            where status = 'wiping' order by id limit 50"
        )
        .fetch_all(app)
        .await?;
        let cause =
            "Its subscription has ended. It is not sold again until someone confirms that it was wiped.";
        let items = column(&rows, |row| {
            let summary = format!("The space {} is to be wiped", row.name);
            item(AttentionKind::SpaceToWipe, row.id, summary, Some(cause.to_owned()))
        });
        self.add(rows.first().and_then(|row| row.total), items);
        Ok(())
    }
}
