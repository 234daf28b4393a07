-- Tax by country, and e-invoices.

create table tax_rates (
  id uuid primary key,
  country_code text not null,
  rate numeric not null check (rate between 0 and 100),
  starts_on date not null,
  unique (country_code, starts_on)
);

-- The profile's tax id as it read when it was verified, so that any change ends the verification.
alter table customers add verified_tax_id text;

-- What decides a customer's tax. It names nobody, so that customers can be grouped by it.
create function tax_facts(profile jsonb, exempt_reason text, verified_tax_id text) returns jsonb
language sql stable as $$
  select jsonb_build_object(
    'exempt', exempt_reason is not null,
    'country', coalesce(nullif(profile -> 'billing_address', 'null'), profile -> 'head_office_address') -> 'country',
    'country_code',
      coalesce(nullif(profile -> 'billing_address', 'null'), profile -> 'head_office_address') -> 'country_code',
    'verified_prefix', case when verified_tax_id = profile ->> 'tax_id'
      then left(regexp_replace(verified_tax_id, '[^A-Za-z]', '', 'g'), 2) end)
$$;

create table vat_checks (
  id uuid primary key,
  customer_id uuid not null references customers,
  vat_number text not null,
  result text not null check (result in ('pending', 'valid', 'invalid', 'unavailable')),
  name text,
  address text,
  consultation_number text,
  failure text,
  -- Until the number changes, it is checked again, or staff decide.
  is_current boolean not null,
  checked_at timestamptz not null
);
create index vat_checks_by_customer on vat_checks (customer_id, id);
create unique index one_current_vat_check on vat_checks (customer_id) where is_current;
create index vat_checks_needing_attention on vat_checks (id)
  where is_current and result in ('invalid', 'unavailable');

alter table invoices
  -- Both are null unless tax went by country. The country is the buyer's.
  add tax_treatment text,
  add tax_country text;
create index invoices_distance_sales on invoices (issued_on)
  where tax_treatment in ('eu_consumer', 'eu_consumer_under_threshold');
create trigger tax_is_permanent before update of tax_treatment, tax_country on invoices
  execute function refuse_change();
create index credit_notes_by_date on credit_notes (issued_on);

-- Null until staff choose their own account numbers.
alter table installation add accounting jsonb;

-- This mail is there for its e-invoice, and is not sent without it.
alter table mails add needs_e_invoice boolean;
create unique index one_late_e_invoice on mails (coalesce(credit_note_id, invoice_id)) where needs_e_invoice;
