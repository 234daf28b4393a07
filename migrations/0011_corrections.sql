-- Reversals, write-offs, and money that is kept for an order.
--
-- The previous release writes null to columns that it does not know, so these allow it: it means
-- zero or false.

alter table payments
  drop constraint payments_kind_check,
  add constraint payments_kind_check
    check (kind in ('charge', 'refund', 'card_setup', 'reversal', 'reinstatement')),
  -- A gateway can return more than is left of a payment, and what has moved must be recorded.
  drop constraint payments_check1,
  -- The record that this one undoes: a reversal undoes a charge, a reinstatement a refund or reversal.
  add reversal_of uuid references payments,
  add constraint payments_reversal check ((reversal_of is not null) = (kind in ('reversal', 'reinstatement'))),
  add reversed money_amount,
  -- The part of a charge that its own invoice or order did not need.
  add surplus money_amount,
  -- The part of a refund or reversal that the customer no longer had with us, and that is a loss.
  add uncovered money_amount check (uncovered <= amount);

alter table invoices
  drop constraint invoices_status_check,
  add constraint invoices_status_check check (status in ('open', 'overdue', 'paid', 'void', 'written_off')),
  add written_off money_amount,
  drop constraint invoices_check1,
  add constraint invoices_balance check (balance = total - paid - credited - coalesce(written_off, 0)),
  -- Chasing counts from this day instead of the day of issue.
  add chased_from date,
  -- Automatic charges in a row that never reached the customer's bank.
  add unsent_charges integer;

create index invoices_unpaid on invoices (customer_id, chase_stage) where balance > 0;
create index invoices_by_chase_date on invoices (chase_stage, coalesce(chased_from, issued_on))
  where balance > 0 and not carried_forward;
drop index invoices_to_chase;

alter table ledger_entries add reason text;
create index ledger_losses on ledger_entries (id) where 'bad_debts' in (debit, credit);

alter table orders
  -- What a bank transfer was asked to bring. It never rises.
  add asked money_amount,
  -- These two are part of the customer's credit until the order is paid, but only it can spend them.
  add received money_amount,
  add credit_applied money_amount,
  add replaces_order_id uuid references orders,
  add placed_on date;

update orders set asked = due_now, placed_on = (created_at at time zone 'UTC')::date
where status in ('waiting', 'pending', 'rejected');

-- Part payments go back to their orders, as far as the credit has not been spent.
update orders o set received = least(part.amount, greatest(part.credit - part.earlier, 0))
from (
  select o.id, k.amount as credit, sum(p.amount - p.refunded) as amount,
    coalesce(sum(sum(p.amount - p.refunded))
      over (partition by o.customer_id order by o.id rows between unbounded preceding and 1 preceding), 0) as earlier
  from orders o
  join payments p on p.order_id = o.id and p.kind = 'charge' and p.status = 'succeeded'
  join customer_credits k on k.customer_id = o.customer_id
  where o.status in ('waiting', 'pending', 'rejected') group by o.id, k.amount
) part where part.id = o.id;

create index orders_open on orders (customer_id) where status in ('waiting', 'rejected');
create index orders_to_cancel on orders (placed_on) where status in ('waiting', 'rejected');

create view declined_orders as
  select customer_id, failed_payments as declines from orders where failed_payments > 0 and status in ('rejected', 'pending');
create view declined_invoices as
  select customer_id, failed_payments as declines from invoices where failed_payments > 0 and balance > 0;
create or replace view declined_debts as table declined_orders union all table declined_invoices;

create view reserved_credit as
  select customer_id, id as order_id, coalesce(received, 0) + coalesce(credit_applied, 0) as amount
  from orders where status in ('waiting', 'pending', 'rejected') and (received > 0 or credit_applied > 0);

create or replace view debts as
  select customer_id, greatest(due_now - coalesce(received, 0) - coalesce(credit_applied, 0), 0)::money_amount as amount
    from orders where failed_payments > 0 and status in ('rejected', 'pending')
  union all
  select customer_id, balance from invoices where balance > 0;

-- Set where stored debts must be brought in line with today's rules, which the scheduler then does.
alter table customer_credits add review_on date;
create index customer_credits_to_review on customer_credits (review_on) where review_on is not null;

insert into customer_credits (customer_id, amount, review_on)
select i.customer_id, 0, min(i.issued_on) from invoices i left join customer_credits k using (customer_id)
where i.balance > 0 and (k.amount > 0 or i.chase_stage > 0) group by 1
on conflict (customer_id) do update set review_on = excluded.review_on;

-- When a customer last chose to have no saved method, as a time-ordered id like `payment_methods.chosen_by`.
create table payment_method_removals (
  customer_id uuid primary key references customers,
  chosen_by uuid not null
);

-- The gateway's object that a job is to fetch, where its event named no payment of ours.
alter table jobs add gateway_object text;

alter table installation
  add cancel_unpaid_orders_after text,
  add max_unpaid_orders integer not null default 250,
  add max_order_holds integer not null default 3;
