-- What was in force when: tax rates, spend ceilings, references and domain names.

-- A row for each change. The rate on a day is the previous rate of the first change after it.
create table tax_rate_changes (
  id uuid primary key,
  -- Null for the default rate.
  package_id uuid references packages,
  changed_on date not null,
  -- Null where the package had no rate of its own.
  previous_rate numeric check (package_id is not null or previous_rate is not null)
);
create index tax_rate_changes_by_package on tax_rate_changes (package_id, changed_on, id);

-- Before this day, subscriptions were taxed at the rate that their package had when it was bought.
alter table installation add package_rates_since date;
update installation set package_rates_since = (coalesce(clock_stopped_at, now()) at time zone 'UTC')::date;

alter table packages add default_spend_ceiling money_amount, add spend_ceiling_locked boolean;
alter table orders add spend_ceiling_locked boolean;

alter table subscriptions
  add spend_ceiling_locked boolean,
  add ceiling_set_at timestamptz,
  -- Null if the reference counts from the subscription's start.
  add reference_since timestamptz,
  -- The last invoice closed a term part-way through a calendar month.
  add closing_billed boolean;

-- The period's earlier ceilings, each with the time at which it was replaced and the use until then.
alter table ceiling_changes add steps jsonb;

-- The parts of `used` and `rated` that lie beyond the yearly limit, and are not billed.
alter table usage_counters add over_limit numeric, add rated_over_limit numeric;

update usage_counters c set over_limit = least(c.used - c.rated, greatest(0, (
    select sum(d.used) from usage_by_day d
    where d.subscription_id = c.subscription_id and d.meter = c.meter
      and d.day between date_trunc('year', c.last_day::timestamp)::date and c.last_day
  ) - (allowance ->> 'yearly_limit')::numeric))
from subscriptions s join agreements a on a.id = s.agreement_id, jsonb_array_elements(a.terms -> 'allowances') allowance
where c.due_on is not null and s.id = c.subscription_id
  and allowance ->> 'meter' = c.meter and allowance ->> 'yearly_limit' is not null;

-- References that subscriptions have given up.
create table past_references (
  id uuid primary key,
  reference text not null,
  subscription_id uuid not null references subscriptions,
  customer_id uuid not null,
  -- Null for the subscription's start.
  since timestamptz,
  until timestamptz not null
);
create index past_references_by_name on past_references (reference);
create index past_references_by_customer on past_references (customer_id);

alter table domains
  -- When it took this name, if that was not when it was added.
  add named_at timestamptz,
  -- Another subscription had the name before, so use from earlier times is not this one's.
  add follows_another boolean,
  -- On the row that stands for a renamed domain's old name.
  add renamed_to uuid references domains;

update domains d set follows_another = true where exists (
  select from domains earlier where earlier.name = d.name and earlier.id < d.id and earlier.subscription_id is not null
    and earlier.subscription_id is distinct from d.subscription_id);
