-- The hottest table has one index and no foreign key: its writers hold the subscription's lock.
create table usage_events (
  subscription_id uuid not null,
  customer_id uuid not null,
  at timestamptz not null,
  -- The date in the business time zone when the event arrived.
  day date not null,
  counted boolean not null,
  id text collate "C" not null,
  meter text not null,
  quantity numeric not null check (quantity >= 0),
  -- The answer that a refused authorization keeps getting.
  denial text check (counted or denial is not null),
  domain_id uuid,
  primary key (subscription_id, id)
);

create table usage_counters (
  subscription_id uuid not null,
  customer_id uuid not null,
  period_start date not null,
  -- The latest day with any use. Its figure is kept here, so that an event updates one row.
  last_day date not null,
  -- When `used` is next rated; null while it equals `rated`.
  due_on date,
  meter text collate "C" not null,
  used numeric not null,
  last_day_used numeric not null,
  rated numeric not null check (rated <= used),
  primary key (subscription_id, period_start, meter),
  check (due_on is not null or rated = used)
) with (fillfactor = 60);
create index usage_counters_due on usage_counters (due_on) where due_on is not null;

create table usage_days (
  subscription_id uuid not null,
  customer_id uuid not null,
  day date not null,
  meter text collate "C" not null,
  used numeric not null,
  primary key (subscription_id, day, meter)
);

-- A day may appear twice: sum it.
create view usage_by_day as
  select subscription_id, customer_id, day, meter, used from usage_days
  union all
  select subscription_id, customer_id, last_day, meter, last_day_used from usage_counters;

-- The 80% and 100% notices already given. The meter is empty for the spend ceiling.
create table usage_notices (
  subscription_id uuid not null,
  period_start date not null,
  meter text not null,
  percent integer not null,
  customer_id uuid not null,
  primary key (subscription_id, period_start, meter, percent)
);

-- One row for each period in which the spend ceiling changed.
create table ceiling_changes (
  subscription_id uuid not null references subscriptions,
  period_start date not null,
  customer_id uuid not null,
  -- The ceiling before the period's first change, which goes on capping earlier periods.
  previous_ceiling money_amount,
  -- What was due when the ceiling changed; lowering it does not cancel that.
  already_due money_amount not null,
  primary key (subscription_id, period_start)
);

create table overage_bills (
  id uuid primary key,
  customer_id uuid not null references customers,
  subscription_id uuid not null references subscriptions,
  status text not null
    check (status in ('draft', 'finance_approved', 'success_approved', 'final', 'sent', 'waived')),
  period_start date not null,
  period_end date not null,
  amount money_amount not null check (amount > 0),
  lines jsonb not null,
  decisions jsonb not null,
  invoice_id uuid unique references invoices check ((invoice_id is not null) = (status = 'sent')),
  created_at timestamptz not null,
  constraint one_bill_per_period unique (subscription_id, period_end)
);
create index overage_bills_by_status on overage_bills (status, id);
create index overage_bills_by_customer on overage_bills (customer_id, id);
