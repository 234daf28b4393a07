//! Everything that cannot finish without a person.

use tariffa_dto::operations::{Attention, AttentionItem};

use crate::{
    platform::{jobs, jobs::JobKind, prelude::*},
    records::mail,
};

/// Each selects `kind`, `subject_id`, `customer_id`, `summary` and `cause`; `$1` is the currency.
/// Mail and webhooks are listed from their fourth failed try, about three minutes in, while they are still retried.
const SOURCES: [&str; 8] = [
    "select 'scheduler_stopped', null::uuid, null::uuid, 'Billing, retries and chasing are not running',
        coalesce(last_error, 'No node has finished a pass since ' || to_char(healthy_at at time zone 'UTC', 'YYYY-MM-DD HH24:MI') || ' UTC.')
    from scheduler where healthy_at < now() - interval '1 minute'",
    "select 'scheduler_stopped', null::uuid, null::uuid, 'Automatic charges are not being made',
        coalesce(charging_last_error,
            'No batch of charges has finished since ' || to_char(charging_healthy_at at time zone 'UTC', 'YYYY-MM-DD HH24:MI') || ' UTC.')
    from scheduler where charging_healthy_at < now() - interval '5 minutes'",
    "select case when kind = 'refund' and status <> 'pending' then 'failed_refund'
            when status = 'succeeded' and (reversed > 0 or refunded > 0) then 'chargeback' else 'unresolved_payment' end, id, customer_id,
        format('%s of %s %s', case kind when 'refund' then 'Refund' else 'Payment' end, amount, $1), coalesce(failure, '')
    from payments where needs_attention",
    "select case when chore like 'bill %' then 'billing_failed' else 'step_failed' end, subject_id, customer_id,
        'Could not ' || chore, cause
    from setbacks",
    "select 'collection_failed', id, customer_id, format('Invoice %s has %s %s unpaid', number, balance, $1), coalesce(last_failure, '')
    from invoices where collection = 'failed' or collection = 'retrying' and unsent_charges > 0",
    "select 'dead_job', j.id, coalesce(m.customer_id, p.customer_id),
        case when j.gateway_object is not null then format('News of %s at Stripe was not booked', j.gateway_object)
            when p.id is null then format('Mail \"%s\" was not sent', m.subject)
            else format('Payment %s of %s %s is in doubt', p.gateway_reference, p.amount, $1) end,
        coalesce(j.last_error, '')
    from jobs j left join mails m on m.id = j.subject_id left join payments p on p.id = j.subject_id
    where j.kind <> 'deliver_webhook' and (j.run_at is null or j.attempts >= 4 and j.last_error is not null)",
    "select 'failed_deliveries', w.id, null::uuid, format('%s webhook(s) did not reach %s', count(*), split_part(w.url, '/', 3)),
        coalesce((array_agg(d.last_error order by d.id desc))[1], '')
    from webhook_deliveries d join webhook_endpoints w on w.id = d.endpoint_id
    where d.status <> 'delivered' and (d.status = 'failed' or d.attempts >= 4 and d.last_error is not null) group by w.id",
    "select 'space_to_wipe', id, null::uuid, format('The space %s is to be wiped', name),
        'Its subscription has ended. It is not sold again until someone confirms that it was wiped.'
    from spaces where status = 'wiping'",
];

#[derive(Deserialize)]
struct Found {
    total: i64,
    #[serde(flatten)]
    item: AttentionItem,
}

pub async fn list(app: &App) -> Result<Attention> {
    let (currency, mut attention) =
        (app.installation().await?.currency, Attention { total: 0, items: Vec::new() });
    for source in SOURCES {
        let found: Vec<Found> = sql("select *, count(*) over () as total from (")
            .push(source)
            .push(") item (kind, subject_id, customer_id, summary, cause) order by subject_id limit 50")
            .bind(currency)
            .all(app)
            .await?;
        attention.total += found.first().map_or(0, |found| found.total);
        attention.items.extend(found.into_iter().map(|found| found.item));
    }
    Ok(attention)
}

pub async fn retry_job(app: &'static App, caller: &Caller, id: JobId) -> Result<()> {
    let mut tx = app.begin().await?;
    let kind = jobs::revive(&mut tx, id).await?.kind;
    Audit::new("job.retried", format!("Retried a job: {}", kind.label().to_lowercase()))
        .on(id)
        .record(&mut tx, caller);
    tx.commit().await
}

pub async fn dismiss_job(app: &'static App, caller: &Caller, id: JobId) -> Result<()> {
    let mut tx = app.begin().await?;
    let jobs::Job { kind, subject_id, .. } = jobs::dismiss(&mut tx, id).await?;
    if kind == JobKind::SendMail {
        mail::give_up(&mut tx, MailId(subject_id)).await?;
    }
    Audit::new("job.dismissed", format!("Dismissed a job: {}", kind.label().to_lowercase()))
        .on(id)
        .record(&mut tx, caller);
    tx.commit().await
}
