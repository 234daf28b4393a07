create table imports (
  id uuid primary key,
  kind text not null,
  file_name text,
  dry_run boolean not null,
  status text not null check (status in ('running', 'finished', 'failed')),
  percent_done integer not null check (percent_done between 0 and 100),
  accepted bigint not null,
  duplicates bigint not null,
  rejected bigint not null,
  errors jsonb not null,
  notes jsonb not null,
  failure text check ((failure is not null) = (status = 'failed')),
  created_at timestamptz not null,
  -- Real time of its last batch, to tell a running import from an interrupted one.
  progressed_at timestamptz not null default now()
);

-- A hash of what identified each imported subscription in its file, so that it is imported once
-- however it is edited later.
create table imported_subscriptions (
  key bytea primary key,
  customer_id uuid not null references customers
);
