//! Batches of direct debits.

use tariffa_dto::{
    direct_debits::*,
    operations::{AttentionItem, AttentionKind, GetAttention},
    payments::PaymentStatus,
};

use crate::kit::*;

pub fn page() -> AnyView {
    const COLUMNS: &[Column] =
        &[Text("Batch"), Text("Status"), Text("Collected on"), Number("Debits"), Number("Total")];
    let batches = live_pages(|| api(ListDebitBatches).query(&PageQuery::default()));
    let list = batches.table(COLUMNS, "No batch has been made.", |batch| {
        cells![
            two_lines(batch.id.link(&batch.reference), format::time(batch.created_at)),
            batch.status.badge(),
            days(&batch),
            format::count(batch.count),
            format::money(batch.total),
        ]
    });
    let subtitle = "Make a batch, upload its file at your bank, and import the statement that has its money.";
    (
        header("Direct debits", subtitle, ()),
        card("Waiting for a batch", live(|| api(GetWaitingDebits).send()).view(waiting)),
        card("Batches", list),
    )
        .into_any()
}

fn days(batch: &DebitBatch) -> String {
    let first = format::date(batch.first_on);
    if batch.first_on == batch.last_on {
        first
    } else {
        format!("{first} to {}", format::date(batch.last_on))
    }
}

fn waiting(WaitingDebits { count, total, first_on }: WaitingDebits) -> AnyView {
    let Some(first) = first_on else { return empty("No invoice is waiting for a direct debit.") };
    let what = format!("{} for {}", format::counted(count, "invoice"), format::money(total));
    let make = || api(CreateDebitBatch).send().then_refresh(|batch| navigate(&batch.id.url()));
    let summary = two_lines(what, format!("The first is announced for {}.", format::date(first)));
    container("row spread", (summary, action_button("Make a batch", "primary", make)))
}

pub fn batch_page(id: DebitBatchId) -> AnyView {
    const COLUMNS: &[Column] =
        &[Text("Invoice"), Text("Account holder"), Text("Collected on"), Text("Status"), Number("Amount")];
    let batch = live(move || api(GetDebitBatch).id(id).send());
    let attention = live(|| api(GetAttention).send());
    let repeats = move || {
        let is_it = |it: &AttentionItem| {
            it.kind == AttentionKind::DebitsRepeated && it.subject_id == Some(id.to_string())
        };
        let item = attention.get()?.items.into_iter().find(is_it)?;
        Some(notice(Tone::Bad, format!("{}. {}", item.summary, item.cause)))
    };
    let summary = batch.view(move |batch| {
        let (back, title) = (("/staff/direct-debits", "Direct debits"), format!("Batch {}", batch.reference));
        let next = (batch.status == DebitBatchStatus::Open).then(|| {
            let first = format::date(batch.first_on);
            if batch.first_on <= today() {
                "Its day has come. Import the statement that has its money, or confirm or cancel it.".into()
            } else {
                format!("Your bank needs the file two business days before {first}. Upload it once only.")
            }
        });
        let figures = [
            stat("Total", format::money(batch.total)),
            stat("Debits", format::count(batch.count)),
            stat("Awaited", format::count(batch.pending)),
            stat("Returned", format::count(batch.returned)),
        ];
        (
            record_header(back, &title, batch.status.badge(), actions(&batch)),
            move || repeats().unwrap_or_else(|| next.clone().map(|text| notice(Tone::Info, text)).into_any()),
            container("stats", figures),
        )
            .into_any()
    });
    let debits = move |_| {
        let debits = live_pages(move || api(ListDebits).id(id).query(&PageQuery::default()));
        panel(debits.table(COLUMNS, "", |debit| {
            let status = match (debit.return_reason, debit.status) {
                (Some(reason), _) => two_lines(badge(Tone::Bad, "Returned"), reason),
                (None, PaymentStatus::Pending) => badge(Tone::Info, "Awaited"),
                (None, status) => status.badge(),
            };
            cells![
                debit.invoice_id.link(debit.invoice_number),
                debit.customer_id.link(debit.holder),
                format::date(debit.collect_on),
                status,
                format::money(debit.amount),
            ]
        }))
    };
    (summary, once_loaded(batch, debits)).into_any()
}

fn actions(batch: &DebitBatch) -> Option<AnyView> {
    let (id, name, is_open) =
        (batch.id, format!("direct-debits-{}.xml", batch.reference), batch.status == DebitBatchStatus::Open);
    let cancel = (is_open && batch.pending == batch.count).then(|| {
        let consequence = "Only if the bank will not collect it: its invoices go into the next batch, and \
            would be collected twice.";
        confirm_button("Cancel batch", "danger", consequence, move || {
            api(CancelDebitBatch).id(id).send().refresh_and_toast("Batch cancelled.")
        })
    });
    let confirm = (is_open && batch.first_on <= today()).then(|| {
        let consequence =
            "The debits whose day has come are booked as paid. Importing the statement would do the same.";
        confirm_button("Confirm the money", "", consequence, move || {
            api(ConfirmDebitBatch).id(id).send().refresh_and_toast("Debits booked.")
        })
    });
    let class = if is_open { "primary" } else { "" };
    let download =
        action_button("Download file", class, move || api(GetDebitBatchFile).id(id).download(&name));
    (batch.status != DebitBatchStatus::Cancelled).then(|| (cancel, confirm, download).into_any())
}
