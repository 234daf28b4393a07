create domain money_amount as numeric check (value >= 0 and value < 'infinity');

create table services (
  id uuid primary key,
  name text not null,
  kind text not null,
  allowances jsonb not null,
  size_gb integer check (size_gb > 0),
  space_type text,
  domain_names integer check (domain_names > 0),
  retired boolean not null
);

create table options (
  id uuid primary key,
  name text not null,
  monthly_fee money_amount not null,
  retired boolean not null
);

create table packages (
  id uuid primary key,
  name text not null,
  name_key text not null constraint packages_name unique,
  description text,
  overage_grace_months integer not null check (overage_grace_months between 0 and 60),
  allowance_reset text not null check (allowance_reset in ('month', 'term')),
  tax_rate numeric check (tax_rate between 0 and 100),
  once_per_customer boolean not null,
  retired boolean not null
);

create table package_services (
  package_id uuid references packages,
  service_id uuid references services,
  position integer not null,
  primary key (package_id, service_id)
);

-- Offers and terms are retired, not deleted: orders refer to them.
create table package_options (
  package_id uuid references packages,
  option_id uuid references options,
  position integer not null,
  retired boolean not null,
  primary key (package_id, option_id)
);

create table terms (
  id uuid primary key,
  package_id uuid not null references packages,
  months integer not null check (months between 1 and 60),
  monthly_fee money_amount not null,
  billing text not null check (billing in ('prepaid', 'monthly', 'calendar_month')),
  renews boolean not null,
  retired boolean not null,
  unique (package_id, id),
  unique (package_id, months, billing, renews)
);

-- The names, prices and allowances that were agreed. The id is a hash of the terms, so everyone
-- who bought the same thing shares a row, and a node can cache it for good.
create table agreements (
  id uuid primary key,
  terms jsonb not null
);
create trigger append_only before update or delete or truncate on agreements
  execute function refuse_change();

create table orders (
  id uuid primary key,
  reference text not null unique,
  customer_id uuid not null references customers,
  status text not null check (status in ('waiting', 'pending', 'paid', 'rejected', 'cancelled')),
  package_id uuid not null,
  term_id uuid not null,
  agreement_id uuid not null references agreements,
  total money_amount not null,
  due_now money_amount not null,
  start_date date not null,
  starts_on date not null check (starts_on >= start_date),
  spend_ceiling money_amount,
  domain text,
  -- The day on which its domain and spaces are let go if it is still unpaid.
  hold_until date,
  failed_payments integer not null check (failed_payments >= 0),
  last_failure text,
  created_at timestamptz not null,
  paid_at timestamptz,
  check ((status = 'paid') = (paid_at is not null)),
  constraint term_is_offered foreign key (package_id, term_id) references terms (package_id, id),
  unique (id, package_id)
);
create index orders_by_customer on orders (customer_id, id);
create index orders_unpaid on orders (status, id) where status <> 'paid';
create index orders_declined on orders (customer_id)
  where failed_payments > 0 and status in ('rejected', 'pending');
create index orders_holding on orders (hold_until) where hold_until is not null;

create table order_options (
  order_id uuid not null,
  option_id uuid not null,
  customer_id uuid not null,
  package_id uuid not null,
  monthly_fee money_amount not null,
  primary key (order_id, option_id),
  foreign key (order_id, package_id) references orders (id, package_id),
  constraint option_is_offered foreign key (package_id, option_id) references package_options
);

-- Kept by the paying transaction. Each transaction picks a shard, so that buyers of one package
-- do not queue on one row.
create table package_sales (
  package_id uuid not null,
  months integer not null,
  shard integer not null,
  purchases bigint not null,
  options_sold bigint not null,
  value_without_options numeric not null,
  value_with_options numeric not null,
  primary key (package_id, months, shard)
) with (fillfactor = 50);

create table option_sales (
  package_id uuid not null,
  months integer not null,
  option_id uuid not null,
  shard integer not null,
  purchases bigint not null,
  value numeric not null,
  primary key (package_id, months, option_id, shard)
) with (fillfactor = 50);

create table subscriptions (
  id uuid primary key,
  customer_id uuid not null references customers,
  order_id uuid unique references orders,
  package_id uuid not null,
  agreement_id uuid not null references agreements,
  reference text,
  status text not null check (status in ('scheduled', 'active', 'suspended', 'ended')),
  suspended_for_debt boolean not null,
  suspended_by_staff boolean not null,
  renews boolean not null,
  starts_on date not null,
  ends_on date not null check (ends_on >= starts_on),
  -- The first day that has not been invoiced.
  billed_until date not null check (billed_until >= starts_on),
  -- When it next activates, is billed, renews or ends.
  next_step_on date check ((next_step_on is null) = (status = 'ended')),
  spend_ceiling money_amount,
  created_at timestamptz not null
);
create index subscriptions_by_customer on subscriptions (customer_id, id);
create index subscriptions_due on subscriptions (next_step_on) where next_step_on is not null;
create index subscriptions_by_start on subscriptions (starts_on, id);
create index subscriptions_by_end on subscriptions (ends_on, id) where not renews;
create index subscriptions_not_active on subscriptions (status, id) where status <> 'active';
create index subscriptions_by_reference on subscriptions (reference) where reference is not null;
create unique index subscriptions_reference on subscriptions (reference)
  where reference is not null and status <> 'ended';
