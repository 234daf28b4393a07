-- Bank statements and SEPA direct debit.

create table bank_entries (
  id uuid primary key,
  booked_on date not null,
  -- Negative when money left.
  amount numeric not null check (amount <> 0),
  text text not null,
  name text,
  iban text,
  -- The end-to-end id and the id of the payment block, as far as the bank gave them.
  payment_ids text not null,
  return_reason text,
  is_reversal boolean not null,
  -- What recognises it in another file. Only the digest outlives its customer's erasure.
  fingerprint text,
  digest uuid not null,
  status text not null check (status in ('unmatched', 'matched', 'ignored')),
  -- False until it has been read for references.
  is_tried boolean not null,
  -- Money that came, or that left and may be a customer's.
  needs_attention boolean not null,
  note text,
  customer_id uuid references customers
);
create index bank_entries_by_day on bank_entries (booked_on);
create index bank_entries_by_status on bank_entries (status, id) where status <> 'matched';
create index bank_entries_to_try on bank_entries (id) where not is_tried;
create index bank_entries_by_customer on bank_entries (customer_id, id) where customer_id is not null;
create index bank_entries_by_iban on bank_entries (iban) where customer_id is not null and iban is not null;

-- The payments that a matched entry stands for.
create table bank_entry_payments (
  entry_id uuid not null references bank_entries,
  payment_id uuid not null references payments,
  is_outgoing boolean not null,
  -- False where the payment had been settled before, so that undoing the match leaves it standing.
  is_booked_by_entry boolean not null,
  -- What it paid of a write-off, which undoing the match writes off again.
  recovered money_amount not null,
  primary key (payment_id, is_outgoing)
);
create index bank_entry_payments_by_entry on bank_entry_payments (entry_id);

create table mandates (
  id uuid primary key,
  customer_id uuid not null references customers,
  -- Banks ignore its case.
  reference text not null,
  iban text not null,
  holder text not null,
  -- Only where a bank is outside the EEA.
  address jsonb,
  status text not null check (status in ('active', 'revoked', 'lapsed', 'refused')),
  signed_on date not null,
  given_online boolean not null,
  lapses_on date not null,
  ended_on date check ((ended_on is null) = (status = 'active'))
);
create unique index mandates_reference on mandates (upper(reference)) where status = 'active';
create unique index one_active_mandate on mandates (customer_id) where status = 'active';
create index mandates_by_customer on mandates (customer_id, id);
create index mandates_by_iban on mandates (iban);
create index mandates_to_lapse on mandates (lapses_on) where status = 'active';

create table debit_batches (
  id uuid primary key,
  reference text not null unique,
  -- As it was, so that the file is the same whenever it is downloaded.
  seller jsonb not null,
  count bigint not null check (count > 0),
  total money_amount not null,
  is_cancelled boolean not null,
  created_at timestamptz not null
);

-- One for each payment of the channel `direct_debit`.
create table debits (
  payment_id uuid primary key references payments,
  -- The end-to-end id.
  reference text not null unique,
  batch_id uuid not null references debit_batches,
  mandate_id uuid not null references mandates,
  invoice_id uuid not null references invoices,
  customer_id uuid not null references customers,
  amount money_amount not null check (amount > 0),
  collect_on date not null,
  return_code text,
  returned_on date check ((returned_on is null) = (return_code is null))
);
create index debits_by_batch on debits (batch_id, payment_id);
create index debits_by_invoice on debits (invoice_id);

-- The day that was announced for its direct debit, until that is settled.
alter table invoices add debit_on date;
create index invoices_to_debit on invoices (debit_on) where debit_on is not null;

alter table installation add debit_notice_days integer not null default 14;
