//! The ledger as a journal for an accountant: a debit line and a credit line for each entry, oldest first.

use tariffa_dto::invoices::{DateRange, StatementKind};

use crate::{
    gateways::csv_export::{Cell, paged, text, value},
    platform::{http::Download, prelude::*},
    records::ledger::LedgerAccount,
};

const PAGE: usize = 2000;

const COLUMNS: [&str; 10] = [
    "Entry",
    "Date",
    "Kind",
    "Document",
    "Customer id",
    "Customer",
    "Account",
    "Debit",
    "Credit",
    "Currency",
];

struct Entry {
    id: LedgerEntryId,
    booked_on: Date,
    kind: StatementKind,
    description: String,
    customer_id: CustomerId,
    name: String,
    debit: LedgerAccount,
    credit: LedgerAccount,
    amount: Money,
}

pub async fn export(app: &'static App, DateRange { from, to }: DateRange) -> Result<Download> {
    let currency = app.installation().await?.currency;
    let fetch = move |after: Option<String>| async move {
        let items = query_as!(
            Entry,
            r#"select id, booked_on, kind, description, customer_id, debit, credit, amount,
                (select name from customers c where c.id = e.customer_id) as "name!"
            from ledger_entries e where booked_on between $1 and $2 and id > $3 order by id limit $4"#,
            from.unwrap_or(time::macros::date!(1970 - 01 - 01)),
            to.unwrap_or(Date::MAX),
            after.and_then(|id| id.parse().ok()).unwrap_or(Uuid::nil()),
            PAGE as i64
        )
        .fetch_all(app)
        .await?;
        Ok(Page { next_cursor: items.get(PAGE - 1).map(|last| last.id.to_string()), items })
    };
    let lines = move |it: &Entry| {
        let line = |account: LedgerAccount, debit: Cell, credit: Cell| {
            let what = [value(it.id), value(it.booked_on), value(it.kind.label()), text(&it.description)];
            let rest = [
                value(it.customer_id),
                text(&it.name),
                value(account.label()),
                debit,
                credit,
                value(currency),
            ];
            what.into_iter().chain(rest).collect()
        };
        vec![line(it.debit, value(it.amount), value("")), line(it.credit, value(""), value(it.amount))]
    };
    paged("ledger.csv", &COLUMNS, fetch, lines).await
}
