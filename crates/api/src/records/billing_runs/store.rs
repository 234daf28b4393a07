use tariffa_dto::{common::PageQuery, invoices::BillingRun};

use crate::{platform::prelude::*, records::subscriptions::BillingPosition, workflows::billing_run::Billed};

pub async fn runs(app: &App, query: &PageQuery) -> Result<Page<BillingRun>> {
    sql("select *, case when finished_at is not null then 'finished'
            when progressed_at > now() - interval '1 minute' then 'running' else 'interrupted' end as status
        from billing_runs where true")
    .page(app, "id", query)
    .await
}

pub async fn start_run(app: &App, due: i64) -> Result<BillingRunId> {
    let moment = app.moment().await?;
    sql("insert into billing_runs (id, date, due, started_at) values ($1, $2, $3, $4) returning id")
        .bind(new_id::<BillingRunId>())
        .bind(moment.today)
        .bind(due)
        .bind(moment.now)
        .value(app)
        .await
}

pub async fn add_progress(
    app: &App,
    id: BillingRunId,
    processed: usize,
    failed: usize,
    billed: Billed,
) -> Result<()> {
    sql("update billing_runs set processed = processed + $2, failed = failed + $3, invoices = invoices + $4,
        total = total + $5, progressed_at = now() where id = $1")
    .bind(id)
    .bind(processed as i64)
    .bind(failed as i64)
    .bind(billed.invoices)
    .bind(billed.total)
    .run(app)
    .await
    .map(drop)
}

pub async fn finish_run(app: &App, id: BillingRunId) -> Result<()> {
    let statement = sql("update billing_runs set finished_at = $2 where id = $1");
    statement.bind(id).bind(app.moment().await?.now).run(app).await.map(drop)
}

const WILL_BE_BILLED: &str =
    "s.status <> 'ended' and (s.billed_until < s.ends_on or s.renews and not s.suspended_for_debt)";

pub async fn next_invoice_date(app: &App) -> Result<Option<Date>> {
    sql("select min(billed_until) from subscriptions s where").push(WILL_BE_BILLED).value(app).await
}

/// Subscriptions whose next invoice is the same, with how many they are.
#[derive(Deserialize)]
pub struct Upcoming {
    pub agreement_id: AgreementId,
    #[serde(flatten)]
    pub position: BillingPosition,
    pub tax_exempt: bool,
    pub count: u32,
}

#[derive(Deserialize)]
pub struct UpcomingOne {
    pub id: SubscriptionId,
    pub customer_id: CustomerId,
    pub username: String,
    #[serde(flatten)]
    pub upcoming: Upcoming,
}

fn due_by(select: &'static str, date: Date) -> Sql {
    sql(select)
        .push(
            "s.agreement_id, s.starts_on, s.billed_until, s.renews and not s.suspended_for_debt as renews,
                coalesce(s.closing_billed, false) as closing_billed, c.tax_exempt_reason is not null as tax_exempt
            from subscriptions s join customers c on c.id = s.customer_id where s.billed_until <= $1 and",
        )
        .push(WILL_BE_BILLED)
        .bind(date)
}

pub async fn upcoming(app: &App, date: Date) -> Result<Vec<Upcoming>> {
    due_by("select count(*),", date).push("group by 2, 3, 4, 5, 6, 7").all(app).await
}

pub async fn first_upcoming(app: &App, date: Date) -> Result<Vec<UpcomingOne>> {
    due_by("select s.id, s.customer_id, c.username, 1 as count,", date)
        .push("order by s.id limit 50")
        .all(app)
        .await
}
