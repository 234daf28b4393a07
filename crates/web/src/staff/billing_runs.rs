//! The billing runs that have been, and the one that comes next.

use std::time::Duration;

use tariffa_dto::invoices::{
    BillingPreview, BillingRun, ListBillingRuns, PreviewBillingRun, PreviewItem, RunBilling, RunStatus,
};
use tariffa_web::browser::use_interval;

use crate::kit::*;

pub fn page() -> AnyView {
    const COLUMNS: &[Column] = &[
        Text("Run"),
        Text("Status"),
        Text("Subscriptions"),
        Number("Failed"),
        Number("Invoices"),
        Number("Total"),
    ];
    let runs = live_pages(|| api(ListBillingRuns).query(&PageQuery::default()));
    let requested = RwSignal::new(false);
    use_interval(Duration::from_secs(2), move || {
        let running = untrack(|| runs.items())
            .is_some_and(|runs| runs.iter().any(|run| run.status == RunStatus::Running));
        if running || requested.get_untracked() {
            runs.reload();
        }
    });
    let run_now = move || {
        requested.set(true);
        Task::new(async move {
            let outcome = run().await;
            requested.try_set(false);
            outcome
        })
    };
    let subtitle = "Billing runs by itself every day, and catches up after downtime.";
    (
        header("Billing runs", subtitle, may(RunBilling).then(|| action_button(RUN_NOW, "", run_now))),
        may(PreviewBillingRun)
            .then(|| card("Next run", live(|| api(PreviewBillingRun).send()).view(preview))),
        card("Past runs", runs.table(COLUMNS, "Nothing has been due yet.", row)),
    )
        .into_any()
}

const RUN_NOW: &str = "Run what is due";

fn run() -> Task {
    api(RunBilling).send().refresh_and_toast("Everything that was due has been tried.")
}

pub fn run_button(class: &'static str) -> Option<AnyView> {
    may(RunBilling).then(|| action_button(RUN_NOW, class, run))
}

fn row(run: BillingRun) -> Vec<AnyView> {
    let progress = (run.status == RunStatus::Running)
        .then(|| meter_bar(run.processed.into(), run.due.into(), Tone::Info));
    cells![
        two_lines(format::date(run.date), format!("Started {}", format::time(run.started_at))),
        run.status.badge(),
        (format!("{} of {}", format::count(run.processed), format::count(run.due)), progress),
        if run.failed > 0 { link("/staff/attention", format::count(run.failed)) } else { "0".into_any() },
        format::count(run.invoices),
        format::money(run.total),
    ]
}

fn preview(preview: BillingPreview) -> AnyView {
    let Some(date) = preview.date else { return empty("No subscription has an invoice to come.") };
    let mut summary = format!(
        "{} on {}, for {}.",
        format::counted(preview.invoices, "invoice"),
        format::date(date),
        format::money(preview.total)
    );
    if (preview.items.len() as i64) < preview.invoices {
        summary += &format!(" These are the first {}.", preview.items.len());
    }
    let row = |item: PreviewItem| {
        cells![
            item.subscription_id.link(item.package_name),
            item.customer_id.link(item.username),
            format::period(item.period_start, item.period_end),
            format::money(item.total),
        ]
    };
    let columns = [Text("Subscription"), Text("Customer"), Text("Period"), Number("Total")];
    (
        muted(summary),
        table(&columns, "Nothing will be invoiced.", preview.items.into_iter().map(row).collect()),
    )
        .into_any()
}
