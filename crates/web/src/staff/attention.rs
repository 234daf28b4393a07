//! Work that could not finish by itself, each item with its cause and the actions that resolve it.

use std::str::FromStr;

use tariffa_dto::{
    bank_entries::ListBankEntries,
    calls::ListWaitingCalls,
    direct_debits::ListDebitBatches,
    network::ListRouters,
    notifications::ListDeliveries,
    operations::{AttentionItem, AttentionKind, DismissJob, GetAttention, RetryJob},
};

use crate::{billing_runs, customers, invoices, kit::*, payments, spaces, webhooks};

pub fn page() -> AnyView {
    let list = live(|| api(GetAttention).send()).view(|attention| {
        let shown = attention.items.len() as i64;
        let more = (attention.total > shown)
            .then(|| muted(format!("The first {shown} of {}.", format::count(attention.total))));
        let rows = attention.items.into_iter().map(row).collect();
        (table(&[Text("Problem"), Text("Kind"), Actions], "Nothing needs attention.", rows), more).into_any()
    });
    (header("Needs attention", "Work that could not finish without a person.", ()), panel(list)).into_any()
}

fn row(item: AttentionItem) -> Vec<AnyView> {
    let is_routine = matches!(
        item.kind,
        AttentionKind::SpaceToWipe
            | AttentionKind::BankEntries
            | AttentionKind::DebitsDue
            | AttentionKind::WaitingCalls
    );
    let tone = if is_routine { Tone::Warning } else { Tone::Bad };
    let summary = match subject_url(&item) {
        Some(url) => link(url, &item.summary),
        None => item.summary.clone().into_any(),
    };
    cells![
        two_lines(summary, format::sentence(&item.cause)),
        badge(tone, item.kind.label()),
        action_buttons(&item)
    ]
}

fn subject<T: FromStr>(item: &AttentionItem) -> Option<T> {
    item.subject_id.as_ref()?.parse().ok()
}

fn subject_url(item: &AttentionItem) -> Option<String> {
    match item.kind {
        AttentionKind::SchedulerStopped => Some("/staff/billing-runs".to_owned()),
        AttentionKind::BillingFailed => subject(item).map(SubscriptionId::url),
        AttentionKind::CollectionFailed => subject(item).map(InvoiceId::url),
        AttentionKind::UnresolvedPayment | AttentionKind::FailedRefund | AttentionKind::Chargeback => {
            item.customer_id.map(payments::url_of_customer)
        }
        AttentionKind::FailedDeliveries if may(ListDeliveries) => {
            subject(item).map(|id| webhooks::deliveries_url(id) + "&status=failed")
        }
        AttentionKind::SpaceToWipe => Some("/staff/spaces?status=wiping".to_owned()),
        AttentionKind::VatNumber => item.customer_id.map(|id| id.url() + "?tab=tax"),
        AttentionKind::BankEntries if may(ListBankEntries) => Some("/staff/bank".to_owned()),
        AttentionKind::DebitsDue if may(ListDebitBatches) => Some("/staff/direct-debits".to_owned()),
        AttentionKind::DebitsUnconfirmed | AttentionKind::DebitsRepeated if may(ListDebitBatches) => {
            subject(item).map(DebitBatchId::url)
        }
        AttentionKind::WaitingCalls if may(ListWaitingCalls) => Some("/staff/calls?tab=waiting".to_owned()),
        AttentionKind::UnlistedRouter if may(ListRouters) => Some("/staff/network?tab=routers".to_owned()),
        _ => item.customer_id.map(CustomerId::url),
    }
}

fn action_buttons(item: &AttentionItem) -> Option<AnyView> {
    match item.kind {
        AttentionKind::UnresolvedPayment => payments::outcome::settle_buttons(subject(item)?),
        AttentionKind::FailedRefund => payments::outcome::failed_refund_button(subject(item)?),
        AttentionKind::Chargeback => payments::outcome::chargeback_button(subject(item)?),
        AttentionKind::CollectionFailed => invoices::collect_button(subject(item)?, "small"),
        AttentionKind::DeadJob => subject(item).map(job_buttons),
        AttentionKind::FailedDeliveries => webhooks::replay_failed_button(subject(item)?),
        AttentionKind::SpaceToWipe => spaces::wiped_button(subject(item)?),
        AttentionKind::VatNumber => customers::tax::check_button(item.customer_id?),
        AttentionKind::BankEntries
        | AttentionKind::DebitsDue
        | AttentionKind::DebitsUnconfirmed
        | AttentionKind::DebitsRepeated
        | AttentionKind::WaitingCalls
        | AttentionKind::UnlistedRouter => None,
        AttentionKind::SchedulerStopped | AttentionKind::BillingFailed | AttentionKind::StepFailed => {
            billing_runs::run_button("small")
        }
    }
}

fn job_buttons(id: JobId) -> AnyView {
    let retry = move || api(RetryJob).id(id).send().refresh_and_toast("The job will run again.");
    let dismiss = move || api(DismissJob).id(id).send().refresh_and_toast("Job dismissed.");
    (
        may(RetryJob).then(|| action_button("Retry", "small", retry)),
        may(DismissJob).then(|| {
            confirm_button("Dismiss", "small danger", "The job's work will never be done.", dismiss)
        }),
    )
        .into_any()
}
