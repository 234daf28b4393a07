//! A customer's side of the ledger.

use tariffa_dto::{common::PageQuery, invoices::StatementLine};

use crate::platform::prelude::*;

pub async fn statement(
    app: &App,
    caller: &Caller,
    customer: CustomerId,
    query: &PageQuery,
) -> Result<Page<StatementLine>> {
    let paging = Paging::of(query)?;
    // An invoice's net and tax entries make one line.
    let rows = query_as!(
        StatementLine,
        r#"select id as "id!", booked_on as date, kind, description, invoice_id, reason,
            amount as "amount!: Money", balance as "balance!: Money",
            (select number from invoices i where i.id = lines.invoice_id) as invoice_number
        from (
            select *, sum(amount) over (order by id) as balance from (
                select min(id::text)::uuid as id, booked_on, kind, description, invoice_id,
                    case when $2 then reason end as reason,
                    sum(case when debit = 'receivable' then amount else -amount end) as amount
                from ledger_entries where customer_id = $1 and 'receivable' in (debit, credit)
                group by source_id, kind, booked_on, description, invoice_id, ledger_entries.reason,
                    case when kind not in ('invoice', 'credit_note') then id end
            ) movements
        ) lines where id < $3 order by id desc limit $4"#,
        customer.to_sql(),
        caller.owner().is_none(),
        paging.before,
        paging.limit()
    );
    Ok(paging.page(rows.fetch_all(app).await?, |row| row.id))
}
