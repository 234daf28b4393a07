-- Quantities, trials, setup fees, coupons, changes of plan, prepaid use and combined invoices.
--
-- As before, null in a new column of an old table means zero, false or the usual.

alter table packages
  add max_quantity integer check (max_quantity > 0),
  add changes_to_ids uuid[],
  add usage_billing text check (usage_billing in ('arrears', 'prepaid')),
  add unlisted boolean;

alter table terms add term_fee money_amount, add setup_fee money_amount, add trial_days integer;
alter table orders add discount money_amount;
alter table package_sales add discounts numeric;
alter table mails add order_id uuid;
alter table installation add combine_invoices boolean not null default false;

alter table subscriptions
  add trial_ends_on date check (trial_ends_on > starts_on),
  add trial_reminder_on date,
  add low_balance money_amount;
create index subscriptions_to_remind on subscriptions (trial_reminder_on) where trial_reminder_on is not null;

-- Prepaid. Every authorization may update one, so it is narrow, and guarded by its subscription's lock.
create table balances (
  subscription_id uuid primary key references subscriptions,
  balance numeric not null
) with (fillfactor = 50);

-- What a term costs before any discount.
create view agreement_prices as
  select id, quantity, months,
    quantity * coalesce((terms ->> 'term_fee')::numeric, (terms ->> 'monthly_fee')::numeric * months) as package_fees,
    quantity * months * (
      select coalesce(sum((o ->> 'monthly_fee')::numeric), 0) from jsonb_array_elements(terms -> 'options') o
    ) as option_fees,
    coalesce((terms ->> 'setup_fee')::numeric, 0) as setup_fee
  from agreements, lateral (
    select coalesce((terms ->> 'quantity')::integer, 1) as quantity, (terms ->> 'months')::integer as months) counts;

create table coupons (
  id uuid primary key,
  code text not null,
  code_key text not null constraint coupons_code unique,
  percent_off numeric check (percent_off > 0 and percent_off <= 100),
  amount_off money_amount check (amount_off > 0),
  months integer check (months between 1 and 60),
  package_ids uuid[] not null,
  max_redemptions integer,
  redemptions integer not null check (redemptions >= 0 and redemptions <= max_redemptions),
  expires_on date,
  retired boolean not null,
  created_at timestamptz not null,
  check (num_nonnulls(percent_off, amount_off) = 1)
);

-- An order has a row while it is paid, or holds its coupon.
create table coupon_redemptions (
  order_id uuid primary key references orders,
  coupon_id uuid not null references coupons,
  customer_id uuid not null
);

alter table agreement_changes
  -- The day from which its terms are counted; null for the subscription's first day that is paid for.
  add term_start date,
  -- What the earlier part of a usage period that this change splits had cost, against the same ceiling.
  add ceiling_used money_amount;

-- A plan can change on its first day too.
create or replace function note_agreement_change() returns trigger language plpgsql as $$
begin
    update subscriptions set agreement_changed = true where id = new.subscription_id and starts_on <= new.starts_on;
    if not found then
        raise exception 'a change of agreement must not start before its subscription';
    end if;
    return new;
end $$;

create or replace view agreement_history as
    select id as subscription_id, agreement_id, starts_on, status, renews, ends_on,
        case when agreement_changed then (
            select min(c.starts_on) from agreement_changes c where c.subscription_id = s.id) end as until,
        trial_ends_on, agreement_changed
    from subscriptions s
    union all
    select s.id, c.agreement_id, c.starts_on, s.status, s.renews, s.ends_on,
        lead(c.starts_on) over (partition by c.subscription_id order by c.starts_on), s.trial_ends_on, true
    from agreement_changes c join subscriptions s on s.id = c.subscription_id;

create table plan_changes (
  id uuid primary key,
  -- For a bank transfer.
  reference text not null,
  subscription_id uuid not null references subscriptions,
  customer_id uuid not null references customers,
  agreement_id uuid not null references agreements,
  status text not null check (status in ('scheduled', 'waiting', 'pending', 'applied', 'withdrawn', 'failed')),
  effective_on date not null,
  credit money_amount not null,
  charge money_amount not null,
  by_staff boolean not null,
  is_price_move boolean not null,
  failure text,
  payment_id uuid unique references payments check (payment_id is not null or status <> 'pending'),
  invoice_id uuid unique references invoices,
  -- How the subscription stood at the start of that day, so that changing back nets to zero.
  undo jsonb check (undo is null or status = 'applied'),
  created_at timestamptz not null
);
create index plan_changes_by_subscription on plan_changes (subscription_id, id);
create index plan_changes_by_customer on plan_changes (customer_id, id);
create index plan_changes_waiting on plan_changes (reference) where status = 'waiting';
create index plan_changes_due on plan_changes (effective_on) where status = 'scheduled';
create unique index one_open_plan_change on plan_changes (subscription_id, is_price_move)
  where status in ('scheduled', 'waiting', 'pending');

create table top_ups (
  id uuid primary key,
  reference text not null,
  subscription_id uuid not null references subscriptions,
  customer_id uuid not null references customers,
  status text not null check (status in ('waiting', 'pending', 'paid', 'failed', 'cancelled')),
  amount money_amount not null check (amount > 0),
  total money_amount not null,
  returned money_amount not null check (returned <= amount),
  automatic boolean not null,
  failure text,
  payment_id uuid unique references payments check (payment_id is not null or status <> 'pending'),
  invoice_id uuid unique references invoices check ((invoice_id is not null) = (status = 'paid')),
  created_at timestamptz not null
);
create index top_ups_by_subscription on top_ups (subscription_id, id);
create index top_ups_by_customer on top_ups (customer_id, id);
create index top_ups_waiting on top_ups (reference) where status = 'waiting';
create unique index one_pending_automatic_top_up on top_ups (subscription_id) where automatic and status = 'pending';

create table auto_top_ups (
  subscription_id uuid primary key references subscriptions,
  customer_id uuid not null,
  below money_amount not null,
  amount money_amount not null check (amount > 0),
  monthly_cap money_amount not null check (monthly_cap >= amount),
  due_on date
);
create index auto_top_ups_due on auto_top_ups (due_on) where due_on is not null;

alter table invoices
  drop constraint invoices_kind_check,
  add constraint invoices_kind_check
    check (kind in ('subscription', 'overage', 'one_off', 'plan_change', 'top_up', 'combined'));
create index invoices_of_plan_changes on invoices (subscription_id) where kind = 'plan_change';

alter table overage_bills drop constraint overage_bills_invoice_id_key;

-- Which lines of a combined invoice stand for what would otherwise have been an invoice of its own.
create table invoice_parts (
  invoice_id uuid not null references invoices,
  first_line integer not null,
  line_count integer not null,
  kind text not null check (kind in ('subscription', 'overage')),
  subscription_id uuid not null references subscriptions,
  customer_id uuid not null,
  period_start date not null,
  period_end date not null,
  primary key (invoice_id, first_line)
);
create unique index invoice_parts_one_per_period on invoice_parts (subscription_id, period_start)
  where kind = 'subscription';
create trigger append_only before update or delete or truncate on invoice_parts
  execute function refuse_change();

-- The days for which a subscription's fees were invoiced, and the lines that did it.
create view billed_periods as
  select subscription_id, id as invoice_id, serial, false as is_change, period_start,
    (lines -> 0 ->> 'period_end')::date as period_end, 0 as first_line, jsonb_array_length(lines) as line_count
  from invoices where kind = 'subscription'
  union all
  select subscription_id, id, serial, true, period_start,
    (select max((line ->> 'period_end')::date) from jsonb_array_elements(lines) line), 0, jsonb_array_length(lines)
  from invoices where kind = 'plan_change'
  union all
  select subscription_id, invoice_id, (select serial from invoices where id = invoice_id), false, period_start,
    period_end, first_line, line_count
  from invoice_parts where kind = 'subscription';

-- Stores authorizations that a node has judged from memory, if all that it went by still holds under the
-- subscriptions' locks. It is a function because each statement must see what the locks' last holders wrote.
-- Subscriptions come in id order, each with one period; counters in the order of their primary key.
create function count_if_unchanged(
  ids uuid[], versions text[], periods date[],
  counter_owners uuid[], meters text[], uses numeric[], over_limits numeric[], due_dates date[],
  last_days date[], additions numeric[],
  balance_owners uuid[], old_balances numeric[], new_balances numeric[],
  event_owners uuid[], event_customers uuid[], event_times timestamptz[], event_days date[], event_ids text[],
  event_meters text[], event_quantities numeric[], event_denials text[]
) returns boolean language plpgsql
set enable_seqscan = off set enable_hashjoin = off set enable_mergejoin = off set jit = off
set plan_cache_mode = force_generic_plan set lock_timeout = '5s'
as $$
declare
    holds boolean;
    counter_rows tid[];
    balance_rows tid[];
begin
    select array_agg(version) = versions and current_setting('transaction_isolation') = 'read committed' into holds
    from (select xmin::text as version from subscriptions where id = any(ids) order by id for no key update) s;
    if holds is not true then
        return false;
    end if;

    select array_agg(c.place), case when count(*) = 0 then cardinality(meters) = 0 else
            array_agg(k.id) = counter_owners and array_agg(c.meter) = meters collate "C" and array_agg(c.used) = uses
            and array_agg(coalesce(c.over_limit, 0)) = over_limits and array_agg(c.due_on) = due_dates
            and array_agg(c.last_day) = last_days end
        into counter_rows, holds
    from (select unnest(ids), unnest(periods)) k (id, period_start), lateral (
        select ctid as place, * from usage_counters
        where subscription_id = k.id and period_start = k.period_start offset 0) c;
    if holds and cardinality(balance_owners) > 0 then
        select array_agg(b.place), array_agg(coalesce(b.balance, 0)) = old_balances into balance_rows, holds
        from (select unnest(balance_owners)) k (id) left join lateral (
            select ctid as place, balance from balances where subscription_id = k.id offset 0) b on true;
    end if;
    if holds is not true then
        return false;
    end if;

    insert into usage_events (subscription_id, customer_id, at, day, id, meter, quantity, denial, counted)
    select unnest(event_owners), unnest(event_customers), unnest(event_times), unnest(event_days),
        unnest(event_ids), unnest(event_meters), unnest(event_quantities), unnest(event_denials),
        unnest(event_denials) is null;
    update usage_counters c set used = c.used + k.added, last_day_used = c.last_day_used + k.added
    from (select unnest(counter_rows), unnest(additions)) k (place, added)
    where c.ctid = k.place and k.added > 0;
    if old_balances <> new_balances then
        update balances b set balance = k.balance
        from (select unnest(balance_rows), unnest(new_balances)) k (place, balance)
        where b.ctid = k.place;
    end if;
    return true;
end $$;
