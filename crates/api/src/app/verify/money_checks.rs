//! The checks of invoices, payments and the ledger.

use super::check::{Checked, check};
use crate::platform::prelude::*;

pub async fn run(app: &App) -> Result<Vec<Checked>> {
    Ok(vec![
        check!(
            app,
            "document numbers have no gaps",
            "select format('the %s series should run from %s to %s, and has %s', series, first, next - 1,
                count)
            from document_counters join (
              select 'invoice' as series, count(*), min(serial), max(serial) from invoices
              union all select 'credit_note', count(*), min(serial), max(serial) from credit_notes
            ) issued using (series)
            where count <> next - first or min <> first or max <> next - 1"
        ),
        check!(
            app,
            "invoices add up to their lines",
            "select format('invoice %s', number) from invoices
            where case when prices_include_tax then total else net end
              <> (select coalesce(sum((line ->> 'amount')::numeric), 0)
                  from jsonb_array_elements(lines) line)"
        ),
        check!(
            app,
            "invoices carry the tax of their treatment",
            "select format('invoice %s', number) from invoices
            where tax <> (select coalesce(sum((line ->> 'tax')::numeric), 0)
                from jsonb_array_elements(taxes) line)
              or tax_treatment in ('reverse_charge', 'outside_eu', 'exempt')
                  and (tax > 0 or tax_exempt_reason is null)
              or tax_treatment = 'reverse_charge' and buyer ->> 'tax_id' is null"
        ),
        check!(
            app,
            "billing periods follow one another with no gap or overlap",
            "select format('subscription %s after invoice %s', p.subscription_id, p.number) from (
              select subscription_id, (select number from invoices where id = invoice_id), period_end,
                lead(period_start) over later as next_start, lead(is_change) over later as is_cut_short
              from billed_periods window later as (partition by subscription_id order by serial, period_start)
            ) p join subscriptions s on s.id = p.subscription_id
            where case when is_cut_short then p.next_start > p.period_end
                else p.period_end <> coalesce(p.next_start, s.billed_until) end"
        ),
        check!(
            app,
            "invoices agree with their credit notes",
            "select format('invoice %s shows %s credited', i.number, i.credited)
            from invoices i left join (select invoice_id, sum(total) as total from credit_notes
                group by 1) n on n.invoice_id = i.id
            where i.credited <> coalesce(n.total, 0)"
        ),
        check!(
            app,
            "no line is credited beyond its amount",
            "select format('invoice %s, line %s', number, position)
            from invoices, jsonb_array_elements(lines) with ordinality l (line, position)
            where (credited_lines ->> position::integer - 1)::numeric not between symmetric 0
                and (line ->> 'amount')::numeric"
        ),
        check!(
            app,
            "payments agree with their refunds and reversals",
            "select format('payment %s shows %s refunded and %s reversed', p.id, p.refunded,
                coalesce(p.reversed, 0))
            from payments p left join (
              select coalesce(refund_of, reversal_of) as id,
                sum(amount - coalesce(reversed, 0)) filter (where kind = 'refund') as refunded,
                sum(amount - coalesce(reversed, 0)) filter (where kind <> 'refund') as reversed
              from payments where status in ('pending', 'succeeded') group by 1
            ) r using (id)
            where p.refunded <> coalesce(r.refunded, 0)
                or coalesce(p.reversed, 0) <> coalesce(r.reversed, 0)"
        ),
        check!(
            app,
            "money in, less money out, is what is paid on invoices plus credit",
            "select format('customer %s is off by %s', customer_id, sum(amount)) from (
              select customer_id, case when kind in ('refund', 'reversal') then coalesce(uncovered,
                  0) - amount else amount end as amount
              from payments where status = 'succeeded' or (status = 'pending' and kind = 'refund')
              union all select customer_id, -paid from invoices
              union all select customer_id, -amount from customer_credits
            ) parts group by customer_id having sum(amount) <> 0"
        ),
        check!(
            app,
            "the ledger balances, and matches every invoice, credit note, write-off, payment, refund and \
             reversal",
            "select format('%s is off by %s for %s', account, sum(amount), source_id) from (
              select source_id, leg.* from ledger_entries,
                  lateral (values (debit, amount), (credit, -amount)) leg (account, amount)
              union all
              select id, leg.* from invoices,
                  lateral (values ('receivable', -total), ('revenue', net), ('tax', tax)) leg
              union all
              select id, leg.* from (
                select id, written_off as lost from invoices union all select id, uncovered from payments
              ) losses, lateral (values ('receivable', lost), ('bad_debts', -lost)) leg where lost > 0
              union all
              select id, leg.* from credit_notes,
                  lateral (values ('receivable', total), ('revenue', -net), ('tax', -tax)) leg
              union all
              select id, leg.account, leg.sign * amount * case when kind in ('refund',
                  'reversal') then -1 else 1 end
              from payments, lateral (values ('receivable', 1),
                (case when status = 'pending' then 'refunds_due'
                    when channel in ('manual', 'direct_debit') then 'bank' else 'gateway' end, -1)
              ) leg (account, sign)
              where status = 'succeeded' or (status = 'pending' and kind = 'refund')
            ) legs group by source_id, account having sum(amount) <> 0"
        ),
        check!(
            app,
            "what each customer owes in the ledger is their unpaid invoices less their credit",
            "select format('customer %s is off by %s', customer_id, sum(amount)) from (
              select customer_id, case debit when 'receivable' then amount else -amount end as amount
              from ledger_entries where 'receivable' in (debit, credit)
              union all select customer_id, -balance from invoices
              union all select customer_id, amount from customer_credits
            ) parts group by customer_id having sum(amount) <> 0"
        ),
        check!(
            app,
            "the sandbox gateway's record matches the settled payments one for one",
            "select format('payment %s', coalesce(p.id, o.id))
            from (select * from payments where channel = 'sandbox' and reversal_of is null) p
            full join (select * from sandbox_operations where result = 'succeeded') o on o.id = p.id
            where p.id is null
              or (p.status <> 'pending' and case when p.status = 'succeeded' then p.amount end is
                  distinct from o.amount)"
        ),
    ])
}
