-- A row, not a sequence: a transaction that rolls back gives its numbers back.
create table document_counters (
  series text primary key,
  first bigint not null default 1,
  next bigint not null default 1
) with (fillfactor = 10);
insert into document_counters (series) values ('invoice'), ('credit_note');

create table invoices (
  id uuid primary key,
  serial bigint not null unique,
  number text not null unique,
  kind text not null check (kind in ('subscription', 'overage', 'one_off')),
  customer_id uuid not null references customers,
  order_id uuid references orders,
  subscription_id uuid references subscriptions,
  period_start date,
  issued_on date not null,
  currency text not null,
  seller jsonb not null,
  buyer jsonb not null,
  prices_include_tax boolean not null,
  tax_exempt_reason text,
  footer text,
  lines jsonb not null,
  taxes jsonb not null,
  net money_amount not null,
  tax money_amount not null,
  total money_amount not null check (total = net + tax),
  -- The document ends here. The rest is the state of its collection.
  status text not null check (status in ('open', 'overdue', 'paid', 'void')),
  paid money_amount not null,
  credited money_amount not null,
  credited_lines jsonb not null,
  balance money_amount not null check (balance = total - paid - credited),
  paid_on date,
  archived boolean not null,
  collection text check (collection in ('retrying', 'failed')),
  charge_on date,
  carried_forward boolean not null,
  pending_payment_id uuid,
  failed_payments integer not null,
  automatic_failures integer not null,
  first_failure_on date,
  last_failure text,
  -- 0 issued, 1 reminded, 2 overdue, 3 suspending its customer's services.
  chase_stage integer not null check (chase_stage between 0 and 3),
  check ((status in ('open', 'overdue')) = (balance > 0))
);
create unique index invoices_one_per_period on invoices (subscription_id, period_start)
  where kind = 'subscription';
create unique index invoices_one_per_order on invoices (order_id) where order_id is not null;
create index invoices_by_customer on invoices (customer_id, id);
create index invoices_by_date on invoices (issued_on);
create index invoices_not_paid on invoices (status, id) where status <> 'paid';
create index invoices_to_charge on invoices (charge_on) where charge_on is not null;
create index invoices_to_chase on invoices (chase_stage, issued_on) where balance > 0 and not carried_forward;
create index invoices_to_archive on invoices (paid_on) where balance = 0 and not archived;
create index invoices_declined on invoices (customer_id) where failed_payments > 0 and balance > 0;
create index invoices_in_collection on invoices (collection, id) where collection is not null;
create trigger document_is_permanent
  before update of id, serial, number, kind, customer_id, order_id, subscription_id, period_start, issued_on,
    currency, seller, buyer, prices_include_tax, tax_exempt_reason, footer, lines, taxes, net, tax, total
  or delete or truncate on invoices execute function refuse_change();

create table credit_notes (
  id uuid primary key,
  serial bigint not null unique,
  number text not null unique,
  invoice_id uuid not null references invoices,
  customer_id uuid not null references customers,
  issued_on date not null,
  reason text not null,
  seller jsonb not null,
  lines jsonb not null,
  taxes jsonb not null,
  net money_amount not null,
  tax money_amount not null,
  total money_amount not null check (total = net + tax and total > 0)
);
create index credit_notes_by_invoice on credit_notes (invoice_id);
create index credit_notes_by_customer on credit_notes (customer_id, id);
create trigger append_only before update or delete or truncate on credit_notes
  execute function refuse_change();

-- Money of the customer's that no invoice has taken yet.
create table customer_credits (
  customer_id uuid primary key references customers,
  amount money_amount not null
);

-- Every attempt to move money. It is committed as pending before a gateway hears of it.
create table payments (
  id uuid primary key,
  customer_id uuid not null references customers,
  kind text not null check (kind in ('charge', 'refund', 'card_setup')),
  status text not null check (status in ('pending', 'succeeded', 'declined', 'cancelled')),
  channel text not null,
  -- The gateway's token for the method; null when the customer enters it on the gateway's page.
  method text,
  amount money_amount not null check ((amount = 0) = (kind = 'card_setup')),
  refunded money_amount not null check (refunded <= amount),
  automatic boolean not null,
  order_id uuid references orders,
  invoice_id uuid references invoices,
  refund_of uuid references payments check ((refund_of is not null) = (kind = 'refund')),
  gateway_reference text,
  checkout_url text,
  failure text,
  note text,
  needs_attention boolean not null,
  checks integer not null,
  -- When to ask the gateway, in real time.
  check_at timestamptz,
  created_at timestamptz not null,
  settled_at timestamptz check ((settled_at is null) = (status = 'pending'))
);
create unique index one_pending_payment_per_order on payments (order_id)
  where status = 'pending' and kind <> 'refund' and order_id is not null;
create unique index one_pending_payment_per_invoice on payments (invoice_id)
  where status = 'pending' and kind <> 'refund' and invoice_id is not null;
create index payments_by_customer on payments (customer_id, id);
create index payments_by_invoice on payments (invoice_id) where invoice_id is not null;
create index payments_not_succeeded on payments (status, id) where status <> 'succeeded';
create index payments_to_check on payments (check_at) where check_at is not null;
create index payments_needing_attention on payments (id) where needs_attention;
create index payments_by_gateway_reference on payments (gateway_reference) where gateway_reference is not null;

create table payment_methods (
  customer_id uuid primary key references customers,
  channel text not null,
  token text not null,
  label text not null,
  -- A time-ordered id, so that a payment that settles late does not undo a later choice.
  chosen_by uuid not null
);

-- The sandbox gateway's own record. Nothing else writes to it, and never in a shared transaction.
create table sandbox_operations (
  id uuid primary key,
  customer_id uuid not null,
  kind text not null,
  amount numeric not null,
  refund_of uuid,
  result text not null check (result in ('succeeded', 'declined', 'hard_declined', 'never_arrived')),
  created_at timestamptz not null
);
create index sandbox_refunds on sandbox_operations (refund_of) where refund_of is not null;

-- Each row moves one amount from one account to another, so the ledger cannot be out of balance.
create table ledger_entries (
  id uuid primary key,
  customer_id uuid not null references customers,
  booked_on date not null,
  kind text not null,
  -- The invoice, credit note or payment.
  source_id uuid not null,
  invoice_id uuid,
  description text not null,
  debit text not null,
  credit text not null check (credit <> debit),
  amount money_amount not null check (amount > 0)
);
create index ledger_by_customer on ledger_entries (customer_id);
create index ledger_by_date on ledger_entries (booked_on);
create trigger append_only before update or delete or truncate on ledger_entries
  execute function refuse_change();

create table billing_runs (
  id uuid primary key,
  date date not null,
  due bigint not null,
  processed bigint not null default 0,
  failed bigint not null default 0,
  invoices bigint not null default 0,
  total numeric not null default 0,
  started_at timestamptz not null,
  finished_at timestamptz,
  -- Real time of its last batch, to tell a running run from an interrupted one.
  progressed_at timestamptz not null default now()
);

-- A customer is insolvent while they have a row here.
create view declined_debts as
  select customer_id, failed_payments as declines from orders
    where failed_payments > 0 and status in ('rejected', 'pending')
  union all
  select customer_id, failed_payments from invoices where failed_payments > 0 and balance > 0;

create view debts as
  select customer_id, due_now as amount from orders
    where failed_payments > 0 and status in ('rejected', 'pending')
  union all
  select customer_id, balance from invoices where balance > 0;

create table alerts (
  id uuid primary key,
  customer_id uuid not null references customers,
  status text not null check (status in ('open', 'resolved')),
  username text not null,
  email text not null,
  last_rejected_amount money_amount not null,
  last_rejected_at timestamptz not null,
  -- As of its last change. While it is open, readers take today's figure from `debts`.
  outstanding money_amount not null,
  opened_at timestamptz not null,
  resolved_at timestamptz check ((resolved_at is null) = (status = 'open'))
);
create unique index one_open_alert on alerts (customer_id) where status = 'open';
create index alerts_by_status on alerts (status, id);
create index alerts_by_customer on alerts (customer_id);

create view current_alerts as
  select a.id, a.customer_id, a.status, a.last_rejected_amount, a.last_rejected_at, a.opened_at, a.resolved_at,
    case when a.status = 'open' then c.username else a.username end as username,
    case when a.status = 'open' then c.email else a.email end as email,
    case when a.status = 'open'
      then (select coalesce(sum(amount), 0) from debts d where d.customer_id = a.customer_id)
      else a.outstanding end as outstanding
  from alerts a join customers c on c.id = a.customer_id;
