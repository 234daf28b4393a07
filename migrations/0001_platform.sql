-- Columns named *_at hold business time, given by the application's clock. Those that default to
-- or are compared with now() hold real time: leases, retries, expiry and rate limits.

-- A time-ordered (version 7) UUID, for rows that SQL creates.
create function new_id() returns uuid language sql volatile as $$
  select encode(set_bit(set_bit(overlay(uuid_send(gen_random_uuid())
    placing substring(int8send((extract(epoch from clock_timestamp()) * 1000)::bigint) from 3)
    from 1 for 6), 52, 1), 53, 1), 'hex')::uuid
$$;

create function refuse_change() returns trigger language plpgsql as $$
begin
  raise exception '% on % is not allowed: the record is permanent', tg_op, tg_table_name;
end $$;

create table installation (
  singleton boolean primary key default true check (singleton),
  -- Null until the first `serve`, and then for life.
  sandbox boolean,
  signing_key bytea not null,
  -- Raised by every change to something that nodes cache.
  revision bigint not null default 0,
  clock_stopped_at timestamptz check (clock_stopped_at is null or sandbox),
  currency text not null,
  time_zone text not null,
  seller jsonb not null,
  tax jsonb not null,
  numbering jsonb not null,
  chasing jsonb not null,
  order_hold text not null,
  logo bytea,
  -- Copied from the server's configuration, so that commands run beside it write the same mail.
  public_url text not null default 'http://127.0.0.1:8080',
  mail_enabled boolean not null default false
);

create trigger sandbox_is_for_life before update of sandbox on installation for each row
  when (old.sandbox is not null and new.sandbox is distinct from old.sandbox)
  execute function refuse_change();

create table scheduler (
  singleton boolean primary key default true check (singleton),
  holder uuid,
  held_until timestamptz not null default now(),
  healthy_at timestamptz not null default now(),
  last_error text
);
insert into scheduler default values;

-- Scheduled work that failed for one record. It is set aside until `retry_on`, and staff see it.
create table setbacks (
  chore text,
  subject_id uuid,
  customer_id uuid not null,
  cause text not null,
  retry_on date not null,
  primary key (chore, subject_id)
);

create table jobs (
  id uuid primary key default new_id(),
  kind text not null,
  subject_id uuid not null,
  attempts integer not null default 0,
  -- Null once the job has given up.
  run_at timestamptz default now(),
  last_error text
);
create index jobs_ready on jobs (kind, run_at) where run_at is not null;
create index jobs_dead on jobs (id) where run_at is null;

create table idempotency_keys (
  -- A keyed hash of the caller and their key.
  key bytea primary key,
  fingerprint bytea not null,
  operation_id uuid not null,
  running_until timestamptz not null,
  -- Encrypted with the caller's key: an answer may hold a secret or personal data.
  answer bytea,
  created_at timestamptz not null default now()
);
create index idempotency_keys_by_age on idempotency_keys (created_at);

create table throttles (
  key bytea primary key,
  count integer not null,
  resets_at timestamptz not null
);

create table audit_entries (
  id uuid primary key,
  at timestamptz not null,
  actor text not null,
  actor_id uuid,
  action text not null,
  summary text not null,
  subject_id uuid,
  customer_id uuid
);
create index audit_by_actor on audit_entries (actor, id);
create index audit_by_customer on audit_entries (customer_id, id) where customer_id is not null;
create trigger append_only before update or delete or truncate on audit_entries
  execute function refuse_change();
