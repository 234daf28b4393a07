-- A released name keeps its row, so that late usage and past views find their subscription.
create table domains (
  id uuid primary key,
  name text collate "C" not null,
  customer_id uuid not null references customers,
  order_id uuid references orders,
  subscription_id uuid references subscriptions,
  created_at timestamptz not null,
  released_at timestamptz,
  check (num_nonnulls(order_id, subscription_id) > 0)
);
create unique index domains_one_holder on domains (name) where released_at is null;
create index domains_by_name on domains (name);
create index domains_by_customer on domains (customer_id, id);
create index domains_by_order on domains (order_id) where order_id is not null;
create index domains_by_subscription on domains (subscription_id) where subscription_id is not null;

create table domain_views (
  domain_id uuid primary key,
  customer_id uuid not null,
  views numeric not null
) with (fillfactor = 60);

create table spaces (
  id uuid primary key,
  name text not null,
  name_key text not null constraint spaces_name unique,
  space_type text not null check (space_type in ('web', 'vps', 'mail')),
  size_gb integer not null check (size_gb > 0),
  status text not null check (status in ('free', 'held', 'assigned', 'wiping', 'retired')),
  customer_id uuid references customers,
  order_id uuid references orders,
  subscription_id uuid references subscriptions,
  check ((customer_id is null) = (status in ('free', 'retired'))),
  check ((subscription_id is not null) = (status in ('assigned', 'wiping')))
);
create index spaces_free on spaces (space_type, size_gb, id) where status = 'free';
create index spaces_by_status on spaces (status, id);
create index spaces_by_customer on spaces (customer_id) where customer_id is not null;
create index spaces_by_order on spaces (order_id) where order_id is not null;
create index spaces_by_subscription on spaces (subscription_id) where subscription_id is not null;
