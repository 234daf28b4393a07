//! A customer's side of the ledger.

use tariffa_dto::{common::PageQuery, invoices::StatementLine};

use crate::platform::prelude::*;

pub async fn statement(
    app: &App,
    caller: &Caller,
    customer: CustomerId,
    query: &PageQuery,
) -> Result<Page<StatementLine>> {
    // An invoice's net and tax entries make one line.
    sql("select *, (select number from invoices i where i.id = lines.invoice_id) as invoice_number from (
            select *, sum(amount) over (order by id) as balance from (
                select min(id::text)::uuid as id, booked_on as date, kind, description, invoice_id,
                    case when $2 then reason end as reason,
                    sum(case when debit = 'receivable' then amount else -amount end) as amount
                from ledger_entries where customer_id = $1 and 'receivable' in (debit, credit)
                group by source_id, kind, booked_on, description, invoice_id, ledger_entries.reason,
                    case when kind not in ('invoice', 'credit_note') then id end
            ) movements
        ) lines where true")
    .bind(customer)
    .bind(caller.owner().is_none())
    .page(app, "id", query)
    .await
}
