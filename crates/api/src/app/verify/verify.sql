-- check: order totals follow from what was agreed
select format('order %s has the total %s', o.id, o.total)
from orders o join agreements a on a.id = o.agreement_id
left join (select order_id, sum(monthly_fee) as fees from order_options group by 1) x on x.order_id = o.id
where o.total <> ((a.terms ->> 'monthly_fee')::numeric + coalesce(x.fees, 0)) * (a.terms ->> 'months')::integer;

-- check: each paid order, and no other, has a subscription and an invoice
select format('order %s is %s', o.id, o.status)
from orders o left join subscriptions s on s.order_id = o.id left join invoices i on i.order_id = o.id
where (o.status = 'paid') <> (s.id is not null) or (o.status = 'paid') <> (i.id is not null);

-- check: orders and invoices agree with their payment attempts
with attempts as (
  select coalesce(order_id, invoice_id) as debt, count(*) filter (where status = 'pending') as pending,
    count(*) filter (where status = 'declined' and kind = 'charge') as declined
  from payments where kind <> 'refund' group by 1
)
select format('order %s is %s after %s declines', o.id, o.status, o.failed_payments)
from orders o left join attempts a on a.debt = o.id
where o.status <> 'paid'
  and ((o.status = 'pending') <> (coalesce(a.pending, 0) = 1) or o.failed_payments <> coalesce(a.declined, 0))
union all
select format('invoice %s waits for a payment that is settled', i.number)
from invoices i join payments p on p.id = i.pending_payment_id where p.status <> 'pending';

-- check: sales by package match the paid orders
select format('package %s, %s months', package_id, months) from (
  select package_id, months, purchases, options_sold, value_without_options, value_with_options from package_sales
  union all
  select o.package_id, (a.terms ->> 'months')::integer, -1, -jsonb_array_length(a.terms -> 'options'),
    -(a.terms ->> 'monthly_fee')::numeric * (a.terms ->> 'months')::integer, -o.total
  from orders o join agreements a on a.id = o.agreement_id where o.status = 'paid'
) parts group by package_id, months
having sum(purchases) <> 0 or sum(options_sold) <> 0 or sum(value_without_options) <> 0 or sum(value_with_options) <> 0;

-- check: sales by option match the paid orders
select format('option %s in package %s, %s months', option_id, package_id, months) from (
  select package_id, months, option_id, purchases, value from option_sales
  union all
  select o.package_id, t.months, x.option_id, -1, -x.monthly_fee * t.months
  from order_options x join orders o on o.id = x.order_id join terms t on t.id = o.term_id where o.status = 'paid'
) parts group by package_id, months, option_id having sum(purchases) <> 0 or sum(value) <> 0;

-- check: an alert is open exactly where three declines are unpaid
select format('customer %s has %s declines', customer_id, coalesce(declines, 0))
from (select customer_id, sum(declines) as declines from declined_debts group by 1) d
full join (select id, customer_id from alerts where status = 'open') a using (customer_id)
where (coalesce(declines, 0) >= 3) <> (a.id is not null);

-- check: no service is suspended for a debt that is settled
select format('subscription %s', s.id) from subscriptions s
where s.suspended_for_debt and s.status <> 'ended'
  and not exists (select from invoices i where i.customer_id = s.customer_id and i.balance > 0 and i.chase_stage = 3);

-- check: nobody holds free credit beside a debt that is due
select format('customer %s has %s of credit', k.customer_id, k.amount) from customer_credits k
where k.amount > (select coalesce(sum(amount), 0) from reserved_credit r where r.customer_id = k.customer_id)
  and k.review_on is null
  and exists (select from invoices i where i.customer_id = k.customer_id and i.balance > 0 and i.pending_payment_id is null);

-- check: the money that is kept for orders is there
select format('customer %s has %s kept for orders', customer_id, r.amount)
from (select customer_id, sum(amount) as amount from reserved_credit group by 1) r left join customer_credits k using (customer_id)
where r.amount > coalesce(k.amount, 0);

-- check: each subscription's next step is scheduled for its date
select format('subscription %s waits until %s', id, next_step_on) from subscriptions
where next_step_on <> case status when 'scheduled' then starts_on else least(billed_until, ends_on) end;

-- check: document numbers have no gaps
select format('the %s series should run from %s to %s, and has %s', series, first, next - 1, count)
from document_counters join (
  select 'invoice' as series, count(*), min(serial), max(serial) from invoices
  union all select 'credit_note', count(*), min(serial), max(serial) from credit_notes
) issued using (series)
where count <> next - first or min <> first or max <> next - 1;

-- check: invoices add up to their lines
select format('invoice %s', number) from invoices
where case when prices_include_tax then total else net end
  <> (select coalesce(sum((line ->> 'amount')::numeric), 0) from jsonb_array_elements(lines) line);

-- check: billing periods follow one another with no gap or overlap
select format('subscription %s after invoice %s', p.subscription_id, p.number) from (
  select subscription_id, number, (lines -> 0 ->> 'period_end')::date as period_end,
    lead(period_start) over (partition by subscription_id order by period_start) as next_start
  from invoices where kind = 'subscription'
) p join subscriptions s on s.id = p.subscription_id
where p.period_end <> coalesce(p.next_start, s.billed_until);

-- check: invoices agree with their credit notes
select format('invoice %s shows %s credited', i.number, i.credited)
from invoices i left join (select invoice_id, sum(total) as total from credit_notes group by 1) n on n.invoice_id = i.id
where i.credited <> coalesce(n.total, 0);

-- check: no line is credited beyond its amount
select format('invoice %s, line %s', number, position)
from invoices, jsonb_array_elements(lines) with ordinality l (line, position)
where (credited_lines ->> position::integer - 1)::numeric not between 0 and (line ->> 'amount')::numeric;

-- check: payments agree with their refunds and reversals
select format('payment %s shows %s refunded and %s reversed', p.id, p.refunded, coalesce(p.reversed, 0))
from payments p left join (
  select coalesce(refund_of, reversal_of) as id,
    sum(amount - coalesce(reversed, 0)) filter (where kind = 'refund') as refunded,
    sum(amount - coalesce(reversed, 0)) filter (where kind <> 'refund') as reversed
  from payments where status in ('pending', 'succeeded') group by 1
) r using (id)
where p.refunded <> coalesce(r.refunded, 0) or coalesce(p.reversed, 0) <> coalesce(r.reversed, 0);

-- check: money in, less money out, is what is paid on invoices plus credit
select format('customer %s is off by %s', customer_id, sum(amount)) from (
  select customer_id, case when kind in ('refund', 'reversal') then coalesce(uncovered, 0) - amount else amount end as amount
  from payments where status = 'succeeded' or (status = 'pending' and kind = 'refund')
  union all select customer_id, -paid from invoices
  union all select customer_id, -amount from customer_credits
) parts group by customer_id having sum(amount) <> 0;

-- check: the ledger balances, and matches every invoice, credit note, write-off, payment, refund and reversal
select format('%s is off by %s for %s', account, sum(amount), source_id) from (
  select source_id, leg.* from ledger_entries, lateral (values (debit, amount), (credit, -amount)) leg (account, amount)
  union all
  select id, leg.* from invoices, lateral (values ('receivable', -total), ('revenue', net), ('tax', tax)) leg
  union all
  select id, leg.* from (
    select id, written_off as lost from invoices union all select id, uncovered from payments
  ) losses, lateral (values ('receivable', lost), ('bad_debts', -lost)) leg where lost > 0
  union all
  select id, leg.* from credit_notes, lateral (values ('receivable', total), ('revenue', -net), ('tax', -tax)) leg
  union all
  select id, leg.account, leg.sign * amount * case when kind in ('refund', 'reversal') then -1 else 1 end
  from payments, lateral (values ('receivable', 1),
    (case when status = 'pending' then 'refunds_due' when channel = 'manual' then 'bank' else 'gateway' end, -1)
  ) leg (account, sign)
  where status = 'succeeded' or (status = 'pending' and kind = 'refund')
) legs group by source_id, account having sum(amount) <> 0;

-- check: what each customer owes in the ledger is their unpaid invoices less their credit
select format('customer %s is off by %s', customer_id, sum(amount)) from (
  select customer_id, case debit when 'receivable' then amount else -amount end as amount
  from ledger_entries where 'receivable' in (debit, credit)
  union all select customer_id, -balance from invoices
  union all select customer_id, amount from customer_credits
) parts group by customer_id having sum(amount) <> 0;

-- check: the sandbox gateway's record matches the settled payments one for one
select format('payment %s', coalesce(p.id, o.id))
from (select * from payments where channel = 'sandbox' and reversal_of is null) p
full join (select * from sandbox_operations where result = 'succeeded') o on o.id = p.id
where p.id is null
  or (p.status <> 'pending' and case when p.status = 'succeeded' then p.amount end is distinct from o.amount);

-- check: daily usage matches the events
select format('subscription %s, %s on %s is off by %s', subscription_id, meter, day, sum(used)) from (
  select subscription_id, meter, day, used from usage_by_day
  union all select subscription_id, meter collate "C", day, -quantity from usage_events where counted
) parts where day >= (select coalesce(usage_kept_from, '-infinity') from installation)
group by subscription_id, meter, day having sum(used) <> 0;

-- check: usage counters match the daily usage
select format('subscription %s, %s from %s', c.subscription_id, c.meter, c.period_start) from (
  select *, lead(period_start, 1, 'infinity') over (partition by subscription_id, meter order by period_start) as next_start
  from usage_counters
) c where c.used <> (
  select coalesce(sum(used), 0) from usage_by_day d
  where d.subscription_id = c.subscription_id and d.meter = c.meter and d.day >= c.period_start and d.day < c.next_start
);

-- check: use beyond a yearly limit is part of what was used
select format('subscription %s, %s from %s', subscription_id, meter, period_start) from usage_counters
where coalesce(over_limit, 0) not between coalesce(rated_over_limit, 0) and used;

-- check: domain views match the events
select format('domain %s is off by %s', domain_id, sum(views)) from (
  select domain_id, views - coalesce(pruned, 0) as views from domain_views
  union all select domain_id, -quantity from usage_events where counted and meter = 'views' and domain_id is not null
) parts group by domain_id having sum(views) <> 0;

-- check: overage bills add up to their lines and match their invoices
select format('overage bill %s', b.id) from overage_bills b left join invoices i on i.id = b.invoice_id
where b.amount <> (select sum((line ->> 'amount')::numeric) from jsonb_array_elements(b.lines) line)
  or (i.tax_exempt_reason is null and b.amount <> case when i.prices_include_tax then i.total else i.net end);
