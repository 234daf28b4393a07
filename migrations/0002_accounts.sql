-- A *_key column holds its text folded for comparison. The application folds it, because lower()
-- depends on the database's locale.

create table customers (
  id uuid primary key,
  username text not null,
  username_key text not null constraint customers_username unique,
  email text not null,
  email_key text not null constraint customers_email unique,
  password_hash text,
  name text not null,
  profile jsonb,
  legal_name_key text constraint customers_legal_name unique,
  phone text constraint customers_phone unique,
  search_words text[] not null,
  tax_exempt_reason text,
  requires_overage_approval boolean not null default false,
  disabled boolean not null default false,
  erased_at timestamptz,
  last_login_at timestamptz,
  created_at timestamptz not null
);
create index customers_search on customers using gin (array_to_tsvector(search_words));

create table staff (
  id uuid primary key,
  username text not null,
  username_key text not null constraint staff_username unique,
  email text,
  password_hash text not null,
  roles text[] not null
    check (cardinality(roles) > 0 and roles <@ '{admin,finance,customer_success,sales}'),
  disabled boolean not null default false,
  totp_secret bytea,
  totp_enabled boolean not null default false check (not totp_enabled or totp_secret is not null),
  -- The last time step whose code was accepted, so that no code works twice.
  totp_step bigint not null default 0,
  last_login_at timestamptz,
  created_at timestamptz not null
);

create table sessions (
  id uuid primary key,
  customer_id uuid references customers,
  staff_id uuid references staff,
  refresh_hash bytea not null,
  previous_hash bytea,
  rotated_at timestamptz not null default now(),
  expires_at timestamptz not null,
  check (num_nonnulls(customer_id, staff_id) = 1)
);
create index sessions_by_customer on sessions (customer_id) where customer_id is not null;
create index sessions_by_staff on sessions (staff_id) where staff_id is not null;

create table password_resets (
  token_hash bytea primary key,
  customer_id uuid not null references customers,
  expires_at timestamptz not null
);
create index password_resets_by_customer on password_resets (customer_id);

create table api_keys (
  id uuid primary key,
  name text not null,
  scopes text[] not null check (cardinality(scopes) > 0),
  prefix text not null,
  key_hash text not null unique,
  created_at timestamptz not null,
  revoked_at timestamptz
);
