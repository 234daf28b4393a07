//! The checks of bank entries and direct debits.

use super::check::{Checked, check};
use crate::platform::prelude::*;

pub async fn run(app: &App) -> Result<Vec<Checked>> {
    Ok(vec![
        check!(
            app,
            "bank entries are booked in full, and only while they are matched",
            "select format('bank entry %s', e.id) from bank_entries e left join (
              select entry_id, sum(p.amount) as amount
              from bank_entry_payments join payments p on p.id = payment_id group by 1
            ) booked on booked.entry_id = e.id
            where case when e.status <> 'matched' then booked.amount is not null
              when e.amount > 0 then booked.amount is distinct from e.amount
              else coalesce(booked.amount > -e.amount, true) end"
        ),
        check!(
            app,
            "batches add up to their direct debits",
            "select format('batch %s', b.reference) from debit_batches b left join (
              select batch_id, count(*), sum(amount) from debits group by 1
            ) d on d.batch_id = b.id
            where (b.count, b.total::numeric) is distinct from (d.count, d.sum)"
        ),
        check!(
            app,
            "direct debits match their payments, and no returned one is awaited",
            "select format('payment %s', coalesce(p.id, d.payment_id))
            from (select * from payments where channel = 'direct_debit' and kind = 'charge') p
            full join debits d on d.payment_id = p.id
            where (p.amount, p.invoice_id) is distinct from (d.amount, d.invoice_id)
              or d.return_code is not null and p.status = 'pending'"
        ),
        check!(
            app,
            "an invoice with a direct debit is unpaid, and collected in no other way",
            "select format('invoice %s', number) from invoices i
            where debit_on is not null and (balance = 0 or charge_on is not null or carried_forward)
              or debit_on is null and balance > 0 and pending_payment_id in (select payment_id from debits)"
        ),
    ])
}
