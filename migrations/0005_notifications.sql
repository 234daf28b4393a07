create table mails (
  id uuid primary key,
  customer_id uuid not null,
  recipient text not null,
  subject text not null,
  body text not null,
  -- Stands in for `{secret}` in the body; wiped once the mail is sent.
  secret text,
  invoice_id uuid,
  credit_note_id uuid,
  status text not null check (status in ('unsent', 'queued', 'sent', 'failed')),
  created_at timestamptz not null
);
create index mails_by_customer on mails (customer_id);

create table events (
  id uuid primary key,
  sequence bigint generated always as identity,
  type text not null,
  timestamp timestamptz not null,
  customer_id uuid not null,
  data json not null
);
create index events_by_customer on events (customer_id);

create table webhook_endpoints (
  id uuid primary key,
  url text not null,
  description text,
  -- Empty for every type.
  event_types text[] not null,
  secret text not null,
  disabled boolean not null default false,
  created_at timestamptz not null
);

create table webhook_deliveries (
  id uuid primary key default new_id(),
  endpoint_id uuid not null references webhook_endpoints on delete cascade,
  event_id uuid not null references events,
  customer_id uuid not null,
  status text not null check (status in ('pending', 'delivered', 'failed')),
  attempts integer not null default 0,
  last_error text,
  last_attempt_at timestamptz,
  created_at timestamptz not null
);
create index deliveries_by_endpoint on webhook_deliveries (endpoint_id, id);
create index deliveries_undelivered on webhook_deliveries (status, id) where status <> 'delivered';
