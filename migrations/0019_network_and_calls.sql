-- RADIUS sessions, and call rating.

create table rate_decks (
  id uuid primary key,
  name text not null,
  country_code text
);
create unique index rate_decks_name on rate_decks (lower(name));

create table rate_versions (
  id uuid primary key,
  deck_id uuid not null references rate_decks,
  -- Null if it has always held.
  starts_on date,
  replaces_all boolean not null,
  rate_count integer not null check (rate_count > 0),
  -- Of its rates, so that a file which is imported again adds nothing.
  digest uuid not null,
  created_at timestamptz not null
);
create index rate_versions_by_deck on rate_versions (deck_id);

create table rates (
  version_id uuid not null,
  position integer not null,
  prefix text not null,
  -- Null for the version's own.
  starts_on date,
  group_name text not null,
  -- Null ends the prefix.
  price_per_minute numeric check (price_per_minute >= 0),
  connect_fee numeric not null check (connect_fee >= 0),
  first_seconds integer not null check (first_seconds >= 0),
  step_seconds integer not null check (step_seconds > 0),
  uses_included_minutes boolean not null,
  primary key (version_id, position)
);

alter table services add download_kbps integer, add upload_kbps integer, add slowed_kbps integer,
  add limited_to_allowance boolean, add radius_attributes jsonb, add rate_deck_id uuid references rate_decks;

-- As with usage events, the subscription's lock stands in for a foreign key.
create table calls (
  subscription_id uuid not null,
  at timestamptz not null,
  day date not null,
  seconds integer not null,
  billed_seconds integer not null,
  included_seconds integer not null,
  id text collate "C" not null,
  destination text not null,
  group_name text not null,
  price_per_minute numeric not null,
  connect_fee numeric not null,
  -- What it added to the meters `minutes` and `calls:charges`.
  minutes numeric not null,
  cost numeric not null,
  primary key (subscription_id, id)
);
create index calls_by_day on calls (subscription_id, day);

-- A row stays once it is rated or dismissed, so that its call is still known when it comes again.
create table waiting_calls (
  id uuid primary key,
  -- A digest of the call's id and of the owner that it came with.
  key uuid not null unique,
  status text not null check (status in ('waiting', 'rated', 'dismissed')),
  reason text not null,
  call_id text not null,
  caller text,
  -- As it was sent or found, so it may be of no subscription.
  subscription_id uuid,
  destination text not null,
  seconds integer not null,
  at timestamptz not null
);
create index waiting_calls_by_status on waiting_calls (status, id);
create index waiting_calls_by_subscription on waiting_calls (subscription_id) where subscription_id is not null;

create table network_logins (
  subscription_id uuid primary key references subscriptions,
  customer_id uuid not null references customers,
  -- Encrypted.
  password bytea,
  address text,
  -- The profile that its last accepted login was given.
  granted text,
  rejected_at timestamptz,
  rejection text
);
create unique index network_logins_address on network_logins (address) where address is not null;
create index network_logins_by_customer on network_logins (customer_id);

create table routers (
  id uuid primary key,
  name text not null,
  address text not null,
  port integer not null check (port between 1 and 65535),
  nas text not null constraint routers_nas unique,
  -- Encrypted.
  secret bytea not null,
  uses_coa boolean not null
);

create table network_sessions (
  id uuid primary key,
  subscription_id uuid not null references subscriptions,
  customer_id uuid not null,
  started_at timestamptz not null,
  seen_at timestamptz not null,
  ended_at timestamptz,
  -- The highest totals so far.
  upload bigint not null,
  download bigint not null,
  -- The part of both that became usage. The rest fell outside the subscription.
  counted bigint not null check (counted between 0 and upload + download),
  needs_review boolean not null,
  nas text not null,
  -- The router's id for it.
  accounting_id text collate "C" not null,
  username text not null,
  address text,
  ending text check ((ending is null) = (ended_at is null)),
  end_cause text,
  -- What the router applies to it, and what it should.
  profile text not null,
  wanted text not null
) with (fillfactor = 70);
create index network_sessions_by_subscription on network_sessions (subscription_id, accounting_id);
create index network_sessions_open on network_sessions (subscription_id) where ended_at is null;
create index network_sessions_to_review on network_sessions (subscription_id) where needs_review;

alter table installation add network jsonb;
