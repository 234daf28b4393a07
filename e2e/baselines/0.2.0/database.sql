CREATE DOMAIN public.money_amount AS numeric
	CONSTRAINT money_amount_check CHECK (((VALUE >= (0)::numeric) AND (VALUE < 'Infinity'::numeric)));
CREATE FUNCTION public.agreement_on(subscription uuid, day date) RETURNS uuid
    LANGUAGE plpgsql STABLE
    AS $$
begin
    return coalesce(
        (select agreement_id from agreement_changes
         where subscription_id = subscription and starts_on <= day order by starts_on desc limit 1),
        (select agreement_id from subscriptions where id = subscription));
end $$;
CREATE FUNCTION public.count_if_unchanged(ids uuid[], versions text[], periods date[], counter_owners uuid[], meters text[], uses numeric[], over_limits numeric[], due_dates date[], last_days date[], additions numeric[], balance_owners uuid[], old_balances numeric[], new_balances numeric[], event_owners uuid[], event_customers uuid[], event_times timestamp with time zone[], event_days date[], event_ids text[], event_meters text[], event_quantities numeric[], event_denials text[]) RETURNS boolean
    LANGUAGE plpgsql
    SET enable_seqscan TO 'off'
    SET enable_hashjoin TO 'off'
    SET enable_mergejoin TO 'off'
    SET jit TO 'off'
    SET plan_cache_mode TO 'force_generic_plan'
    SET lock_timeout TO '5s'
    AS $$
declare
    holds boolean;
    counter_rows tid[];
    balance_rows tid[];
begin
    select array_agg(version) = versions and current_setting('transaction_isolation') = 'read committed' into holds
    from (select xmin::text as version from subscriptions where id = any(ids) order by id for no key update) s;
    if holds is not true then
        return false;
    end if;
    select array_agg(c.place), case when count(*) = 0 then cardinality(meters) = 0 else
            array_agg(k.id) = counter_owners and array_agg(c.meter) = meters collate "C" and array_agg(c.used) = uses
            and array_agg(coalesce(c.over_limit, 0)) = over_limits and array_agg(c.due_on) = due_dates
            and array_agg(c.last_day) = last_days end
        into counter_rows, holds
    from (select unnest(ids), unnest(periods)) k (id, period_start), lateral (
        select ctid as place, * from usage_counters
        where subscription_id = k.id and period_start = k.period_start offset 0) c;
    if holds and cardinality(balance_owners) > 0 then
        select array_agg(b.place), array_agg(coalesce(b.balance, 0)) = old_balances into balance_rows, holds
        from (select unnest(balance_owners)) k (id) left join lateral (
            select ctid as place, balance from balances where subscription_id = k.id offset 0) b on true;
    end if;
    if holds is not true then
        return false;
    end if;
    insert into usage_events (subscription_id, customer_id, at, day, id, meter, quantity, denial, counted)
    select unnest(event_owners), unnest(event_customers), unnest(event_times), unnest(event_days),
        unnest(event_ids), unnest(event_meters), unnest(event_quantities), unnest(event_denials),
        unnest(event_denials) is null;
    update usage_counters c set used = c.used + k.added, last_day_used = c.last_day_used + k.added
    from (select unnest(counter_rows), unnest(additions)) k (place, added)
    where c.ctid = k.place and k.added > 0;
    if old_balances <> new_balances then
        update balances b set balance = k.balance
        from (select unnest(balance_rows), unnest(new_balances)) k (place, balance)
        where b.ctid = k.place;
    end if;
    return true;
end $$;
CREATE FUNCTION public.new_id() RETURNS uuid
    LANGUAGE sql
    AS $$
  select encode(set_bit(set_bit(overlay(uuid_send(gen_random_uuid())
    placing substring(int8send((extract(epoch from clock_timestamp()) * 1000)::bigint) from 3)
    from 1 for 6), 52, 1), 53, 1), 'hex')::uuid
$$;
CREATE FUNCTION public.note_agreement_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
    update subscriptions set agreement_changed = true where id = new.subscription_id and starts_on <= new.starts_on;
    if not found then
        raise exception 'a change of agreement must not start before its subscription';
    end if;
    return new;
end $$;
CREATE FUNCTION public.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
  raise exception '% on % is not allowed: the record is permanent', tg_op, tg_table_name;
end $$;
CREATE FUNCTION public.tax_facts(profile jsonb, exempt_reason text, verified_tax_id text) RETURNS jsonb
    LANGUAGE sql STABLE
    AS $$
  select jsonb_build_object(
    'exempt', exempt_reason is not null,
    'country', coalesce(nullif(profile -> 'billing_address', 'null'), profile -> 'head_office_address') -> 'country',
    'country_code',
      coalesce(nullif(profile -> 'billing_address', 'null'), profile -> 'head_office_address') -> 'country_code',
    'verified_prefix', case when verified_tax_id = profile ->> 'tax_id'
      then left(regexp_replace(verified_tax_id, '[^A-Za-z]', '', 'g'), 2) end)
$$;
CREATE TABLE public._sqlx_migrations (
    version bigint NOT NULL,
    description text NOT NULL,
    installed_on timestamp with time zone DEFAULT now() NOT NULL,
    success boolean NOT NULL,
    checksum bytea NOT NULL,
    execution_time bigint NOT NULL
);
CREATE TABLE public.agreement_changes (
    subscription_id uuid NOT NULL,
    starts_on date NOT NULL,
    agreement_id uuid NOT NULL,
    customer_id uuid NOT NULL,
    term_start date,
    ceiling_used public.money_amount
);
CREATE TABLE public.subscriptions (
    id uuid NOT NULL,
    customer_id uuid NOT NULL,
    order_id uuid,
    package_id uuid NOT NULL,
    agreement_id uuid NOT NULL,
    reference text,
    status text NOT NULL,
    suspended_for_debt boolean NOT NULL,
    suspended_by_staff boolean NOT NULL,
    renews boolean NOT NULL,
    starts_on date NOT NULL,
    ends_on date NOT NULL,
    billed_until date NOT NULL,
    next_step_on date,
    spend_ceiling public.money_amount,
    created_at timestamp with time zone NOT NULL,
    spend_ceiling_locked boolean,
    ceiling_set_at timestamp with time zone,
    reference_since timestamp with time zone,
    closing_billed boolean,
    agreement_changed boolean,
    trial_ends_on date,
    trial_reminder_on date,
    low_balance public.money_amount,
    CONSTRAINT subscriptions_check CHECK ((ends_on >= starts_on)),
    CONSTRAINT subscriptions_check1 CHECK ((billed_until >= starts_on)),
    CONSTRAINT subscriptions_check2 CHECK (((next_step_on IS NULL) = (status = 'ended'::text))),
    CONSTRAINT subscriptions_check3 CHECK ((trial_ends_on > starts_on)),
    CONSTRAINT subscriptions_status_check CHECK ((status = ANY (ARRAY['scheduled'::text, 'active'::text, 'suspended'::text, 'ended'::text])))
);
CREATE VIEW public.agreement_history AS
 SELECT s.id AS subscription_id,
    s.agreement_id,
    s.starts_on,
    s.status,
    s.renews,
    s.ends_on,
        CASE
            WHEN s.agreement_changed THEN ( SELECT min(c.starts_on) AS min
               FROM public.agreement_changes c
              WHERE (c.subscription_id = s.id))
            ELSE NULL::date
        END AS until,
    s.trial_ends_on,
    s.agreement_changed
   FROM public.subscriptions s
UNION ALL
 SELECT s.id AS subscription_id,
    c.agreement_id,
    c.starts_on,
    s.status,
    s.renews,
    s.ends_on,
    lead(c.starts_on) OVER (PARTITION BY c.subscription_id ORDER BY c.starts_on) AS until,
    s.trial_ends_on,
    true AS agreement_changed
   FROM (public.agreement_changes c
     JOIN public.subscriptions s ON ((s.id = c.subscription_id)));
CREATE TABLE public.agreements (
    id uuid NOT NULL,
    terms jsonb NOT NULL
);
CREATE VIEW public.agreement_prices AS
 SELECT agreements.id,
    counts.quantity,
    counts.months,
    ((counts.quantity)::numeric * COALESCE(((agreements.terms ->> 'term_fee'::text))::numeric, (((agreements.terms ->> 'monthly_fee'::text))::numeric * (counts.months)::numeric))) AS package_fees,
    (((counts.quantity * counts.months))::numeric * ( SELECT COALESCE(sum(((o.value ->> 'monthly_fee'::text))::numeric), (0)::numeric) AS "coalesce"
           FROM jsonb_array_elements((agreements.terms -> 'options'::text)) o(value))) AS option_fees,
    COALESCE(((agreements.terms ->> 'setup_fee'::text))::numeric, (0)::numeric) AS setup_fee
   FROM public.agreements,
    LATERAL ( SELECT COALESCE(((agreements.terms ->> 'quantity'::text))::integer, 1) AS quantity,
            ((agreements.terms ->> 'months'::text))::integer AS months) counts;
CREATE TABLE public.alerts (
    id uuid NOT NULL,
    customer_id uuid NOT NULL,
    status text NOT NULL,
    username text NOT NULL,
    email text NOT NULL,
    last_rejected_amount public.money_amount NOT NULL,
    last_rejected_at timestamp with time zone NOT NULL,
    outstanding public.money_amount NOT NULL,
    opened_at timestamp with time zone NOT NULL,
    resolved_at timestamp with time zone,
    CONSTRAINT alerts_check CHECK (((resolved_at IS NULL) = (status = 'open'::text))),
    CONSTRAINT alerts_status_check CHECK ((status = ANY (ARRAY['open'::text, 'resolved'::text])))
);
CREATE TABLE public.api_keys (
    id uuid NOT NULL,
    name text NOT NULL,
    scopes text[] NOT NULL,
    prefix text NOT NULL,
    key_hash text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    revoked_at timestamp with time zone,
    CONSTRAINT api_keys_scopes_check CHECK ((cardinality(scopes) > 0))
);
CREATE TABLE public.audit_entries (
    id uuid NOT NULL,
    at timestamp with time zone NOT NULL,
    actor text NOT NULL,
    actor_id uuid,
    action text NOT NULL,
    summary text NOT NULL,
    subject_id uuid,
    customer_id uuid
);
CREATE TABLE public.auto_top_ups (
    subscription_id uuid NOT NULL,
    customer_id uuid NOT NULL,
    below public.money_amount NOT NULL,
    amount public.money_amount NOT NULL,
    monthly_cap public.money_amount NOT NULL,
    due_on date,
    CONSTRAINT auto_top_ups_amount_check CHECK (((amount)::numeric > (0)::numeric)),
    CONSTRAINT auto_top_ups_check CHECK (((monthly_cap)::numeric >= (amount)::numeric))
);
CREATE TABLE public.balances (
    subscription_id uuid NOT NULL,
    balance numeric NOT NULL
)
WITH (fillfactor='50');
CREATE TABLE public.bank_entries (
    id uuid NOT NULL,
    booked_on date NOT NULL,
    amount numeric NOT NULL,
    text text NOT NULL,
    name text,
    iban text,
    payment_ids text NOT NULL,
    return_reason text,
    is_reversal boolean NOT NULL,
    fingerprint text,
    digest uuid NOT NULL,
    status text NOT NULL,
    is_tried boolean NOT NULL,
    needs_attention boolean NOT NULL,
    note text,
    customer_id uuid,
    CONSTRAINT bank_entries_amount_check CHECK ((amount <> (0)::numeric)),
    CONSTRAINT bank_entries_status_check CHECK ((status = ANY (ARRAY['unmatched'::text, 'matched'::text, 'ignored'::text])))
);
CREATE TABLE public.bank_entry_payments (
    entry_id uuid NOT NULL,
    payment_id uuid NOT NULL,
    is_outgoing boolean NOT NULL,
    is_booked_by_entry boolean NOT NULL,
    recovered public.money_amount NOT NULL
);
CREATE TABLE public.invoice_parts (
    invoice_id uuid NOT NULL,
    first_line integer NOT NULL,
    line_count integer NOT NULL,
    kind text NOT NULL,
    subscription_id uuid NOT NULL,
    customer_id uuid NOT NULL,
    period_start date NOT NULL,
    period_end date NOT NULL,
    CONSTRAINT invoice_parts_kind_check CHECK ((kind = ANY (ARRAY['subscription'::text, 'overage'::text])))
);
CREATE TABLE public.invoices (
    id uuid NOT NULL,
    serial bigint NOT NULL,
    number text NOT NULL,
    kind text NOT NULL,
    customer_id uuid NOT NULL,
    order_id uuid,
    subscription_id uuid,
    period_start date,
    issued_on date NOT NULL,
    currency text NOT NULL,
    seller jsonb NOT NULL,
    buyer jsonb NOT NULL,
    prices_include_tax boolean NOT NULL,
    tax_exempt_reason text,
    footer text,
    lines jsonb NOT NULL,
    taxes jsonb NOT NULL,
    net public.money_amount NOT NULL,
    tax public.money_amount NOT NULL,
    total public.money_amount NOT NULL,
    status text NOT NULL,
    paid public.money_amount NOT NULL,
    credited public.money_amount NOT NULL,
    credited_lines jsonb NOT NULL,
    balance public.money_amount NOT NULL,
    paid_on date,
    archived boolean NOT NULL,
    collection text,
    charge_on date,
    carried_forward boolean NOT NULL,
    pending_payment_id uuid,
    failed_payments integer NOT NULL,
    automatic_failures integer NOT NULL,
    first_failure_on date,
    last_failure text,
    chase_stage integer NOT NULL,
    written_off public.money_amount,
    chased_from date,
    unsent_charges integer,
    tax_treatment text,
    tax_country text,
    debit_on date,
    CONSTRAINT invoices_balance CHECK (((balance)::numeric = ((((total)::numeric - (paid)::numeric) - (credited)::numeric) - COALESCE((written_off)::numeric, (0)::numeric)))),
    CONSTRAINT invoices_chase_stage_check CHECK (((chase_stage >= 0) AND (chase_stage <= 3))),
    CONSTRAINT invoices_check CHECK (((total)::numeric = ((net)::numeric + (tax)::numeric))),
    CONSTRAINT invoices_check2 CHECK (((status = ANY (ARRAY['open'::text, 'overdue'::text])) = ((balance)::numeric > (0)::numeric))),
    CONSTRAINT invoices_collection_check CHECK ((collection = ANY (ARRAY['retrying'::text, 'failed'::text]))),
    CONSTRAINT invoices_kind_check CHECK ((kind = ANY (ARRAY['subscription'::text, 'overage'::text, 'one_off'::text, 'plan_change'::text, 'top_up'::text, 'combined'::text]))),
    CONSTRAINT invoices_status_check CHECK ((status = ANY (ARRAY['open'::text, 'overdue'::text, 'paid'::text, 'void'::text, 'written_off'::text])))
);
CREATE VIEW public.billed_periods AS
 SELECT invoices.subscription_id,
    invoices.id AS invoice_id,
    invoices.serial,
    false AS is_change,
    invoices.period_start,
    (((invoices.lines -> 0) ->> 'period_end'::text))::date AS period_end,
    0 AS first_line,
    jsonb_array_length(invoices.lines) AS line_count
   FROM public.invoices
  WHERE (invoices.kind = 'subscription'::text)
UNION ALL
 SELECT invoices.subscription_id,
    invoices.id AS invoice_id,
    invoices.serial,
    true AS is_change,
    invoices.period_start,
    ( SELECT max(((line.value ->> 'period_end'::text))::date) AS max
           FROM jsonb_array_elements(invoices.lines) line(value)) AS period_end,
    0 AS first_line,
    jsonb_array_length(invoices.lines) AS line_count
   FROM public.invoices
  WHERE (invoices.kind = 'plan_change'::text)
UNION ALL
 SELECT invoice_parts.subscription_id,
    invoice_parts.invoice_id,
    ( SELECT invoices.serial
           FROM public.invoices
          WHERE (invoices.id = invoice_parts.invoice_id)) AS serial,
    false AS is_change,
    invoice_parts.period_start,
    invoice_parts.period_end,
    invoice_parts.first_line,
    invoice_parts.line_count
   FROM public.invoice_parts
  WHERE (invoice_parts.kind = 'subscription'::text);
CREATE TABLE public.billing_runs (
    id uuid NOT NULL,
    date date NOT NULL,
    due bigint NOT NULL,
    processed bigint DEFAULT 0 NOT NULL,
    failed bigint DEFAULT 0 NOT NULL,
    invoices bigint DEFAULT 0 NOT NULL,
    total numeric DEFAULT 0 NOT NULL,
    started_at timestamp with time zone NOT NULL,
    finished_at timestamp with time zone,
    progressed_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.ceiling_changes (
    subscription_id uuid NOT NULL,
    period_start date NOT NULL,
    customer_id uuid NOT NULL,
    previous_ceiling public.money_amount,
    already_due public.money_amount NOT NULL,
    steps jsonb
);
CREATE TABLE public.coupon_redemptions (
    order_id uuid NOT NULL,
    coupon_id uuid NOT NULL,
    customer_id uuid NOT NULL
);
CREATE TABLE public.coupons (
    id uuid NOT NULL,
    code text NOT NULL,
    code_key text NOT NULL,
    percent_off numeric,
    amount_off public.money_amount,
    months integer,
    package_ids uuid[] NOT NULL,
    max_redemptions integer,
    redemptions integer NOT NULL,
    expires_on date,
    retired boolean NOT NULL,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT coupons_amount_off_check CHECK (((amount_off)::numeric > (0)::numeric)),
    CONSTRAINT coupons_check CHECK (((redemptions >= 0) AND (redemptions <= max_redemptions))),
    CONSTRAINT coupons_check1 CHECK ((num_nonnulls(percent_off, amount_off) = 1)),
    CONSTRAINT coupons_months_check CHECK (((months >= 1) AND (months <= 60))),
    CONSTRAINT coupons_percent_off_check CHECK (((percent_off > (0)::numeric) AND (percent_off <= (100)::numeric)))
);
CREATE TABLE public.credit_notes (
    id uuid NOT NULL,
    serial bigint NOT NULL,
    number text NOT NULL,
    invoice_id uuid NOT NULL,
    customer_id uuid NOT NULL,
    issued_on date NOT NULL,
    reason text NOT NULL,
    seller jsonb NOT NULL,
    lines jsonb NOT NULL,
    taxes jsonb NOT NULL,
    net public.money_amount NOT NULL,
    tax public.money_amount NOT NULL,
    total public.money_amount NOT NULL,
    CONSTRAINT credit_notes_check CHECK ((((total)::numeric = ((net)::numeric + (tax)::numeric)) AND ((total)::numeric > (0)::numeric)))
);
CREATE TABLE public.customers (
    id uuid NOT NULL,
    username text NOT NULL,
    username_key text NOT NULL,
    email text NOT NULL,
    email_key text NOT NULL,
    password_hash text,
    name text NOT NULL,
    profile jsonb,
    legal_name_key text,
    phone text,
    search_words text[] NOT NULL,
    tax_exempt_reason text,
    requires_overage_approval boolean DEFAULT false NOT NULL,
    disabled boolean DEFAULT false NOT NULL,
    erased_at timestamp with time zone,
    last_login_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL,
    verified_tax_id text
);
CREATE TABLE public.orders (
    id uuid NOT NULL,
    reference text NOT NULL,
    customer_id uuid NOT NULL,
    status text NOT NULL,
    package_id uuid NOT NULL,
    term_id uuid NOT NULL,
    agreement_id uuid NOT NULL,
    total public.money_amount NOT NULL,
    due_now public.money_amount NOT NULL,
    start_date date NOT NULL,
    starts_on date NOT NULL,
    spend_ceiling public.money_amount,
    domain text,
    hold_until date,
    failed_payments integer NOT NULL,
    last_failure text,
    created_at timestamp with time zone NOT NULL,
    paid_at timestamp with time zone,
    asked public.money_amount,
    received public.money_amount,
    credit_applied public.money_amount,
    replaces_order_id uuid,
    placed_on date,
    spend_ceiling_locked boolean,
    discount public.money_amount,
    CONSTRAINT orders_check CHECK ((starts_on >= start_date)),
    CONSTRAINT orders_check1 CHECK (((status = 'paid'::text) = (paid_at IS NOT NULL))),
    CONSTRAINT orders_failed_payments_check CHECK ((failed_payments >= 0)),
    CONSTRAINT orders_status_check CHECK ((status = ANY (ARRAY['waiting'::text, 'pending'::text, 'paid'::text, 'rejected'::text, 'cancelled'::text])))
);
CREATE VIEW public.debts AS
 SELECT orders.customer_id,
    (GREATEST((((orders.due_now)::numeric - COALESCE((orders.received)::numeric, (0)::numeric)) - COALESCE((orders.credit_applied)::numeric, (0)::numeric)), (0)::numeric))::public.money_amount AS amount
   FROM public.orders
  WHERE ((orders.failed_payments > 0) AND (orders.status = ANY (ARRAY['rejected'::text, 'pending'::text])))
UNION ALL
 SELECT invoices.customer_id,
    invoices.balance AS amount
   FROM public.invoices
  WHERE ((invoices.balance)::numeric > (0)::numeric);
CREATE VIEW public.current_alerts AS
 SELECT a.id,
    a.customer_id,
    a.status,
    a.last_rejected_amount,
    a.last_rejected_at,
    a.opened_at,
    a.resolved_at,
        CASE
            WHEN (a.status = 'open'::text) THEN c.username
            ELSE a.username
        END AS username,
        CASE
            WHEN (a.status = 'open'::text) THEN c.email
            ELSE a.email
        END AS email,
        CASE
            WHEN (a.status = 'open'::text) THEN ( SELECT COALESCE(sum((d.amount)::numeric), (0)::numeric) AS "coalesce"
               FROM public.debts d
              WHERE (d.customer_id = a.customer_id))
            ELSE (a.outstanding)::numeric
        END AS outstanding
   FROM (public.alerts a
     JOIN public.customers c ON ((c.id = a.customer_id)));
CREATE TABLE public.customer_credits (
    customer_id uuid NOT NULL,
    amount public.money_amount NOT NULL,
    review_on date
);
CREATE TABLE public.debit_batches (
    id uuid NOT NULL,
    reference text NOT NULL,
    seller jsonb NOT NULL,
    count bigint NOT NULL,
    total public.money_amount NOT NULL,
    is_cancelled boolean NOT NULL,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT debit_batches_count_check CHECK ((count > 0))
);
CREATE TABLE public.debits (
    payment_id uuid NOT NULL,
    reference text NOT NULL,
    batch_id uuid NOT NULL,
    mandate_id uuid NOT NULL,
    invoice_id uuid NOT NULL,
    customer_id uuid NOT NULL,
    amount public.money_amount NOT NULL,
    collect_on date NOT NULL,
    return_code text,
    returned_on date,
    CONSTRAINT debits_amount_check CHECK (((amount)::numeric > (0)::numeric)),
    CONSTRAINT debits_check CHECK (((returned_on IS NULL) = (return_code IS NULL)))
);
CREATE VIEW public.declined_invoices AS
 SELECT invoices.customer_id,
    invoices.failed_payments AS declines
   FROM public.invoices
  WHERE ((invoices.failed_payments > 0) AND ((invoices.balance)::numeric > (0)::numeric));
CREATE VIEW public.declined_orders AS
 SELECT orders.customer_id,
    orders.failed_payments AS declines
   FROM public.orders
  WHERE ((orders.failed_payments > 0) AND (orders.status = ANY (ARRAY['rejected'::text, 'pending'::text])));
CREATE VIEW public.declined_debts AS
 SELECT declined_orders.customer_id,
    declined_orders.declines
   FROM public.declined_orders
UNION ALL
 SELECT declined_invoices.customer_id,
    declined_invoices.declines
   FROM public.declined_invoices;
CREATE TABLE public.document_counters (
    series text NOT NULL,
    first bigint DEFAULT 1 NOT NULL,
    next bigint DEFAULT 1 NOT NULL
)
WITH (fillfactor='10');
CREATE TABLE public.domain_views (
    domain_id uuid NOT NULL,
    customer_id uuid NOT NULL,
    views numeric NOT NULL,
    pruned numeric
)
WITH (fillfactor='60');
CREATE TABLE public.domains (
    id uuid NOT NULL,
    name text NOT NULL COLLATE pg_catalog."C",
    customer_id uuid NOT NULL,
    order_id uuid,
    subscription_id uuid,
    created_at timestamp with time zone NOT NULL,
    released_at timestamp with time zone,
    named_at timestamp with time zone,
    follows_another boolean,
    renamed_to uuid,
    CONSTRAINT domains_check CHECK ((num_nonnulls(order_id, subscription_id) > 0))
);
CREATE TABLE public.events (
    id uuid NOT NULL,
    sequence bigint NOT NULL,
    type text NOT NULL,
    "timestamp" timestamp with time zone NOT NULL,
    customer_id uuid NOT NULL,
    data json NOT NULL
);
ALTER TABLE public.events ALTER COLUMN sequence ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.events_sequence_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.help_articles (
    id uuid NOT NULL,
    category text NOT NULL,
    question text NOT NULL,
    answer text NOT NULL,
    published boolean NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    search_words text[] NOT NULL,
    search_text tsvector GENERATED ALWAYS AS (((setweight(to_tsvector('english'::regconfig, question), 'A'::"char") || setweight(to_tsvector('english'::regconfig, category), 'B'::"char")) || to_tsvector('english'::regconfig, answer))) STORED NOT NULL
);
CREATE TABLE public.idempotency_keys (
    key bytea NOT NULL,
    fingerprint bytea NOT NULL,
    operation_id uuid NOT NULL,
    running_until timestamp with time zone NOT NULL,
    answer bytea,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.imported_subscriptions (
    key bytea NOT NULL,
    customer_id uuid NOT NULL
);
CREATE TABLE public.imports (
    id uuid NOT NULL,
    kind text NOT NULL,
    file_name text,
    dry_run boolean NOT NULL,
    status text NOT NULL,
    percent_done integer NOT NULL,
    accepted bigint NOT NULL,
    duplicates bigint NOT NULL,
    rejected bigint NOT NULL,
    errors jsonb NOT NULL,
    notes jsonb NOT NULL,
    failure text,
    created_at timestamp with time zone NOT NULL,
    progressed_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT imports_check CHECK (((failure IS NOT NULL) = (status = 'failed'::text))),
    CONSTRAINT imports_percent_done_check CHECK (((percent_done >= 0) AND (percent_done <= 100))),
    CONSTRAINT imports_status_check CHECK ((status = ANY (ARRAY['running'::text, 'finished'::text, 'failed'::text])))
);
CREATE TABLE public.installation (
    singleton boolean DEFAULT true NOT NULL,
    sandbox boolean,
    signing_key bytea NOT NULL,
    revision bigint DEFAULT 0 NOT NULL,
    clock_stopped_at timestamp with time zone,
    currency text NOT NULL,
    time_zone text NOT NULL,
    seller jsonb NOT NULL,
    tax jsonb NOT NULL,
    numbering jsonb NOT NULL,
    chasing jsonb NOT NULL,
    order_hold text NOT NULL,
    logo bytea,
    public_url text DEFAULT 'http://127.0.0.1:8080'::text NOT NULL,
    mail_enabled boolean DEFAULT false NOT NULL,
    cancel_unpaid_orders_after text,
    max_unpaid_orders integer DEFAULT 250 NOT NULL,
    max_order_holds integer DEFAULT 3 NOT NULL,
    package_rates_since date,
    retention jsonb DEFAULT '{}'::jsonb NOT NULL,
    usage_kept_from date,
    usage_pruned_until date,
    combine_invoices boolean DEFAULT false NOT NULL,
    accounting jsonb,
    debit_notice_days integer DEFAULT 14 NOT NULL,
    CONSTRAINT installation_check CHECK (((clock_stopped_at IS NULL) OR sandbox)),
    CONSTRAINT installation_singleton_check CHECK (singleton)
);
CREATE TABLE public.jobs (
    id uuid DEFAULT public.new_id() NOT NULL,
    kind text NOT NULL,
    subject_id uuid NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    run_at timestamp with time zone DEFAULT now(),
    last_error text,
    gateway_object text
);
CREATE TABLE public.ledger_entries (
    id uuid NOT NULL,
    customer_id uuid NOT NULL,
    booked_on date NOT NULL,
    kind text NOT NULL,
    source_id uuid NOT NULL,
    invoice_id uuid,
    description text NOT NULL,
    debit text NOT NULL,
    credit text NOT NULL,
    amount public.money_amount NOT NULL,
    reason text,
    CONSTRAINT ledger_entries_amount_check CHECK (((amount)::numeric > (0)::numeric)),
    CONSTRAINT ledger_entries_check CHECK ((credit <> debit))
);
CREATE VIEW public.ledger_movements AS
 SELECT ledger_entries.customer_id,
    ledger_entries.booked_on,
        CASE
            WHEN (ledger_entries.credit = 'revenue'::text) THEN (ledger_entries.amount)::numeric
            WHEN (ledger_entries.debit = 'revenue'::text) THEN (- (ledger_entries.amount)::numeric)
            ELSE (0)::numeric
        END AS net,
        CASE
            WHEN (ledger_entries.credit = 'tax'::text) THEN (ledger_entries.amount)::numeric
            WHEN (ledger_entries.debit = 'tax'::text) THEN (- (ledger_entries.amount)::numeric)
            ELSE (0)::numeric
        END AS tax,
        CASE
            WHEN (ledger_entries.debit = 'bad_debts'::text) THEN (ledger_entries.amount)::numeric
            WHEN (ledger_entries.credit = 'bad_debts'::text) THEN (- (ledger_entries.amount)::numeric)
            ELSE (0)::numeric
        END AS written_off,
        CASE
            WHEN (ledger_entries.debit = ANY (ARRAY['gateway'::text, 'bank'::text])) THEN (ledger_entries.amount)::numeric
            WHEN (ledger_entries.credit = ANY (ARRAY['gateway'::text, 'bank'::text])) THEN (- (ledger_entries.amount)::numeric)
            ELSE (0)::numeric
        END AS collected
   FROM public.ledger_entries;
CREATE TABLE public.mails (
    id uuid NOT NULL,
    customer_id uuid NOT NULL,
    recipient text NOT NULL,
    subject text NOT NULL,
    body text NOT NULL,
    secret text,
    invoice_id uuid,
    credit_note_id uuid,
    status text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    order_id uuid,
    needs_e_invoice boolean,
    CONSTRAINT mails_status_check CHECK ((status = ANY (ARRAY['unsent'::text, 'queued'::text, 'sent'::text, 'failed'::text])))
);
CREATE TABLE public.mandates (
    id uuid NOT NULL,
    customer_id uuid NOT NULL,
    reference text NOT NULL,
    iban text NOT NULL,
    holder text NOT NULL,
    address jsonb,
    status text NOT NULL,
    signed_on date NOT NULL,
    given_online boolean NOT NULL,
    lapses_on date NOT NULL,
    ended_on date,
    CONSTRAINT mandates_check CHECK (((ended_on IS NULL) = (status = 'active'::text))),
    CONSTRAINT mandates_status_check CHECK ((status = ANY (ARRAY['active'::text, 'revoked'::text, 'lapsed'::text, 'refused'::text])))
);
CREATE TABLE public.option_sales (
    package_id uuid NOT NULL,
    months integer NOT NULL,
    option_id uuid NOT NULL,
    shard integer NOT NULL,
    purchases bigint NOT NULL,
    value numeric NOT NULL
)
WITH (fillfactor='50');
CREATE TABLE public.options (
    id uuid NOT NULL,
    name text NOT NULL,
    monthly_fee public.money_amount NOT NULL,
    retired boolean NOT NULL
);
CREATE TABLE public.order_options (
    order_id uuid NOT NULL,
    option_id uuid NOT NULL,
    customer_id uuid NOT NULL,
    package_id uuid NOT NULL,
    monthly_fee public.money_amount NOT NULL
);
CREATE TABLE public.overage_bills (
    id uuid NOT NULL,
    customer_id uuid NOT NULL,
    subscription_id uuid NOT NULL,
    status text NOT NULL,
    period_start date NOT NULL,
    period_end date NOT NULL,
    amount public.money_amount NOT NULL,
    lines jsonb NOT NULL,
    decisions jsonb NOT NULL,
    invoice_id uuid,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT overage_bills_amount_check CHECK (((amount)::numeric > (0)::numeric)),
    CONSTRAINT overage_bills_check CHECK (((invoice_id IS NOT NULL) = (status = 'sent'::text))),
    CONSTRAINT overage_bills_status_check CHECK ((status = ANY (ARRAY['draft'::text, 'finance_approved'::text, 'success_approved'::text, 'final'::text, 'sent'::text, 'waived'::text])))
);
CREATE TABLE public.package_options (
    package_id uuid NOT NULL,
    option_id uuid NOT NULL,
    "position" integer NOT NULL,
    retired boolean NOT NULL
);
CREATE TABLE public.package_sales (
    package_id uuid NOT NULL,
    months integer NOT NULL,
    shard integer NOT NULL,
    purchases bigint NOT NULL,
    options_sold bigint NOT NULL,
    value_without_options numeric NOT NULL,
    value_with_options numeric NOT NULL,
    discounts numeric
)
WITH (fillfactor='50');
CREATE TABLE public.package_services (
    package_id uuid NOT NULL,
    service_id uuid NOT NULL,
    "position" integer NOT NULL
);
CREATE TABLE public.packages (
    id uuid NOT NULL,
    name text NOT NULL,
    name_key text NOT NULL,
    description text,
    overage_grace_months integer NOT NULL,
    allowance_reset text NOT NULL,
    tax_rate numeric,
    once_per_customer boolean NOT NULL,
    retired boolean NOT NULL,
    default_spend_ceiling public.money_amount,
    spend_ceiling_locked boolean,
    max_quantity integer,
    changes_to_ids uuid[],
    usage_billing text,
    unlisted boolean,
    CONSTRAINT packages_allowance_reset_check CHECK ((allowance_reset = ANY (ARRAY['month'::text, 'term'::text]))),
    CONSTRAINT packages_max_quantity_check CHECK ((max_quantity > 0)),
    CONSTRAINT packages_overage_grace_months_check CHECK (((overage_grace_months >= 0) AND (overage_grace_months <= 60))),
    CONSTRAINT packages_tax_rate_check CHECK (((tax_rate >= (0)::numeric) AND (tax_rate <= (100)::numeric))),
    CONSTRAINT packages_usage_billing_check CHECK ((usage_billing = ANY (ARRAY['arrears'::text, 'prepaid'::text])))
);
CREATE TABLE public.password_resets (
    token_hash bytea NOT NULL,
    customer_id uuid NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.past_references (
    id uuid NOT NULL,
    reference text NOT NULL,
    subscription_id uuid NOT NULL,
    customer_id uuid NOT NULL,
    since timestamp with time zone,
    until timestamp with time zone NOT NULL
);
CREATE TABLE public.payment_method_removals (
    customer_id uuid NOT NULL,
    chosen_by uuid NOT NULL
);
CREATE TABLE public.payment_methods (
    customer_id uuid NOT NULL,
    channel text NOT NULL,
    token text NOT NULL,
    label text NOT NULL,
    chosen_by uuid NOT NULL
);
CREATE TABLE public.payments (
    id uuid NOT NULL,
    customer_id uuid NOT NULL,
    kind text NOT NULL,
    status text NOT NULL,
    channel text NOT NULL,
    method text,
    amount public.money_amount NOT NULL,
    refunded public.money_amount NOT NULL,
    automatic boolean NOT NULL,
    order_id uuid,
    invoice_id uuid,
    refund_of uuid,
    gateway_reference text,
    checkout_url text,
    failure text,
    note text,
    needs_attention boolean NOT NULL,
    checks integer NOT NULL,
    check_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL,
    settled_at timestamp with time zone,
    reversal_of uuid,
    reversed public.money_amount,
    surplus public.money_amount,
    uncovered public.money_amount,
    CONSTRAINT payments_check CHECK ((((amount)::numeric = (0)::numeric) = (kind = 'card_setup'::text))),
    CONSTRAINT payments_check1 CHECK (((uncovered)::numeric <= (amount)::numeric)),
    CONSTRAINT payments_check2 CHECK (((refund_of IS NOT NULL) = (kind = 'refund'::text))),
    CONSTRAINT payments_check3 CHECK (((settled_at IS NULL) = (status = 'pending'::text))),
    CONSTRAINT payments_kind_check CHECK ((kind = ANY (ARRAY['charge'::text, 'refund'::text, 'card_setup'::text, 'reversal'::text, 'reinstatement'::text]))),
    CONSTRAINT payments_reversal CHECK (((reversal_of IS NOT NULL) = (kind = ANY (ARRAY['reversal'::text, 'reinstatement'::text])))),
    CONSTRAINT payments_status_check CHECK ((status = ANY (ARRAY['pending'::text, 'succeeded'::text, 'declined'::text, 'cancelled'::text])))
);
CREATE TABLE public.plan_changes (
    id uuid NOT NULL,
    reference text NOT NULL,
    subscription_id uuid NOT NULL,
    customer_id uuid NOT NULL,
    agreement_id uuid NOT NULL,
    status text NOT NULL,
    effective_on date NOT NULL,
    credit public.money_amount NOT NULL,
    charge public.money_amount NOT NULL,
    by_staff boolean NOT NULL,
    is_price_move boolean NOT NULL,
    failure text,
    payment_id uuid,
    invoice_id uuid,
    undo jsonb,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT plan_changes_check CHECK (((payment_id IS NOT NULL) OR (status <> 'pending'::text))),
    CONSTRAINT plan_changes_check1 CHECK (((undo IS NULL) OR (status = 'applied'::text))),
    CONSTRAINT plan_changes_status_check CHECK ((status = ANY (ARRAY['scheduled'::text, 'waiting'::text, 'pending'::text, 'applied'::text, 'withdrawn'::text, 'failed'::text])))
);
CREATE VIEW public.reserved_credit AS
 SELECT orders.customer_id,
    orders.id AS order_id,
    (COALESCE((orders.received)::numeric, (0)::numeric) + COALESCE((orders.credit_applied)::numeric, (0)::numeric)) AS amount
   FROM public.orders
  WHERE ((orders.status = ANY (ARRAY['waiting'::text, 'pending'::text, 'rejected'::text])) AND (((orders.received)::numeric > (0)::numeric) OR ((orders.credit_applied)::numeric > (0)::numeric)));
CREATE TABLE public.sandbox_operations (
    id uuid NOT NULL,
    customer_id uuid NOT NULL,
    kind text NOT NULL,
    amount numeric NOT NULL,
    refund_of uuid,
    result text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT sandbox_operations_result_check CHECK ((result = ANY (ARRAY['succeeded'::text, 'declined'::text, 'hard_declined'::text, 'never_arrived'::text])))
);
CREATE TABLE public.scheduler (
    singleton boolean DEFAULT true NOT NULL,
    holder uuid,
    held_until timestamp with time zone DEFAULT now() NOT NULL,
    healthy_at timestamp with time zone DEFAULT now() NOT NULL,
    last_error text,
    charging_holder uuid,
    charging_held_until timestamp with time zone DEFAULT now() NOT NULL,
    charging_healthy_at timestamp with time zone DEFAULT now() NOT NULL,
    charging_last_error text,
    CONSTRAINT scheduler_singleton_check CHECK (singleton)
);
CREATE TABLE public.services (
    id uuid NOT NULL,
    name text NOT NULL,
    kind text NOT NULL,
    allowances jsonb NOT NULL,
    size_gb integer,
    space_type text,
    domain_names integer,
    retired boolean NOT NULL,
    CONSTRAINT services_domain_names_check CHECK ((domain_names > 0)),
    CONSTRAINT services_size_gb_check CHECK ((size_gb > 0))
);
CREATE TABLE public.sessions (
    id uuid NOT NULL,
    customer_id uuid,
    staff_id uuid,
    refresh_hash bytea NOT NULL,
    previous_hash bytea,
    rotated_at timestamp with time zone DEFAULT now() NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    CONSTRAINT sessions_check CHECK ((num_nonnulls(customer_id, staff_id) = 1))
);
CREATE TABLE public.setbacks (
    chore text NOT NULL,
    subject_id uuid NOT NULL,
    customer_id uuid NOT NULL,
    cause text NOT NULL,
    retry_on date NOT NULL
);
CREATE TABLE public.spaces (
    id uuid NOT NULL,
    name text NOT NULL,
    name_key text NOT NULL,
    space_type text NOT NULL,
    size_gb integer NOT NULL,
    status text NOT NULL,
    customer_id uuid,
    order_id uuid,
    subscription_id uuid,
    CONSTRAINT spaces_check CHECK (((customer_id IS NULL) = (status = ANY (ARRAY['free'::text, 'retired'::text])))),
    CONSTRAINT spaces_check1 CHECK (((subscription_id IS NOT NULL) = (status = ANY (ARRAY['assigned'::text, 'wiping'::text])))),
    CONSTRAINT spaces_size_gb_check CHECK ((size_gb > 0)),
    CONSTRAINT spaces_space_type_check CHECK ((space_type = ANY (ARRAY['web'::text, 'vps'::text, 'mail'::text]))),
    CONSTRAINT spaces_status_check CHECK ((status = ANY (ARRAY['free'::text, 'held'::text, 'assigned'::text, 'wiping'::text, 'retired'::text])))
);
CREATE TABLE public.staff (
    id uuid NOT NULL,
    username text NOT NULL,
    username_key text NOT NULL,
    email text,
    password_hash text NOT NULL,
    roles text[] NOT NULL,
    disabled boolean DEFAULT false NOT NULL,
    totp_secret bytea,
    totp_enabled boolean DEFAULT false NOT NULL,
    totp_step bigint DEFAULT 0 NOT NULL,
    last_login_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT staff_check CHECK (((NOT totp_enabled) OR (totp_secret IS NOT NULL))),
    CONSTRAINT staff_roles_check CHECK (((cardinality(roles) > 0) AND (roles <@ '{admin,finance,customer_success,sales}'::text[])))
);
CREATE VIEW public.task_failures AS
 SELECT setbacks.chore AS task,
    setbacks.subject_id,
    setbacks.customer_id,
    setbacks.cause,
    setbacks.retry_on
   FROM public.setbacks;
CREATE TABLE public.tax_rate_changes (
    id uuid NOT NULL,
    package_id uuid,
    changed_on date NOT NULL,
    previous_rate numeric,
    CONSTRAINT tax_rate_changes_check CHECK (((package_id IS NOT NULL) OR (previous_rate IS NOT NULL)))
);
CREATE TABLE public.tax_rates (
    id uuid NOT NULL,
    country_code text NOT NULL,
    rate numeric NOT NULL,
    starts_on date NOT NULL,
    CONSTRAINT tax_rates_rate_check CHECK (((rate >= (0)::numeric) AND (rate <= (100)::numeric)))
);
CREATE TABLE public.terms (
    id uuid NOT NULL,
    package_id uuid NOT NULL,
    months integer NOT NULL,
    monthly_fee public.money_amount NOT NULL,
    billing text NOT NULL,
    renews boolean NOT NULL,
    retired boolean NOT NULL,
    term_fee public.money_amount,
    setup_fee public.money_amount,
    trial_days integer,
    CONSTRAINT terms_billing_check CHECK ((billing = ANY (ARRAY['prepaid'::text, 'monthly'::text, 'calendar_month'::text]))),
    CONSTRAINT terms_months_check CHECK (((months >= 1) AND (months <= 60)))
);
CREATE TABLE public.throttles (
    key bytea NOT NULL,
    count integer NOT NULL,
    resets_at timestamp with time zone NOT NULL
);
CREATE TABLE public.top_ups (
    id uuid NOT NULL,
    reference text NOT NULL,
    subscription_id uuid NOT NULL,
    customer_id uuid NOT NULL,
    status text NOT NULL,
    amount public.money_amount NOT NULL,
    total public.money_amount NOT NULL,
    returned public.money_amount NOT NULL,
    automatic boolean NOT NULL,
    failure text,
    payment_id uuid,
    invoice_id uuid,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT top_ups_amount_check CHECK (((amount)::numeric > (0)::numeric)),
    CONSTRAINT top_ups_check CHECK (((returned)::numeric <= (amount)::numeric)),
    CONSTRAINT top_ups_check1 CHECK (((payment_id IS NOT NULL) OR (status <> 'pending'::text))),
    CONSTRAINT top_ups_check2 CHECK (((invoice_id IS NOT NULL) = (status = 'paid'::text))),
    CONSTRAINT top_ups_status_check CHECK ((status = ANY (ARRAY['waiting'::text, 'pending'::text, 'paid'::text, 'failed'::text, 'cancelled'::text])))
);
CREATE TABLE public.usage_counters (
    subscription_id uuid NOT NULL,
    customer_id uuid NOT NULL,
    period_start date NOT NULL,
    last_day date NOT NULL,
    due_on date,
    meter text NOT NULL COLLATE pg_catalog."C",
    used numeric NOT NULL,
    last_day_used numeric NOT NULL,
    rated numeric NOT NULL,
    over_limit numeric,
    rated_over_limit numeric,
    CONSTRAINT usage_counters_check CHECK ((rated <= used)),
    CONSTRAINT usage_counters_check1 CHECK (((due_on IS NOT NULL) OR (rated = used)))
)
WITH (fillfactor='60');
CREATE TABLE public.usage_days (
    subscription_id uuid NOT NULL,
    customer_id uuid NOT NULL,
    day date NOT NULL,
    meter text NOT NULL COLLATE pg_catalog."C",
    used numeric NOT NULL
);
CREATE VIEW public.usage_by_day AS
 SELECT usage_days.subscription_id,
    usage_days.customer_id,
    usage_days.day,
    usage_days.meter,
    usage_days.used
   FROM public.usage_days
UNION ALL
 SELECT usage_counters.subscription_id,
    usage_counters.customer_id,
    usage_counters.last_day AS day,
    usage_counters.meter,
    usage_counters.last_day_used AS used
   FROM public.usage_counters;
CREATE TABLE public.usage_events (
    subscription_id uuid NOT NULL,
    customer_id uuid NOT NULL,
    at timestamp with time zone NOT NULL,
    day date NOT NULL,
    counted boolean NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C",
    meter text NOT NULL,
    quantity numeric NOT NULL,
    denial text,
    domain_id uuid,
    CONSTRAINT usage_events_check CHECK ((counted OR (denial IS NOT NULL))),
    CONSTRAINT usage_events_quantity_check CHECK ((quantity >= (0)::numeric))
);
CREATE TABLE public.usage_notices (
    subscription_id uuid NOT NULL,
    period_start date NOT NULL,
    meter text NOT NULL,
    percent integer NOT NULL,
    customer_id uuid NOT NULL
);
CREATE TABLE public.vat_checks (
    id uuid NOT NULL,
    customer_id uuid NOT NULL,
    vat_number text NOT NULL,
    result text NOT NULL,
    name text,
    address text,
    consultation_number text,
    failure text,
    is_current boolean NOT NULL,
    checked_at timestamp with time zone NOT NULL,
    CONSTRAINT vat_checks_result_check CHECK ((result = ANY (ARRAY['pending'::text, 'valid'::text, 'invalid'::text, 'unavailable'::text])))
);
CREATE TABLE public.webhook_deliveries (
    id uuid DEFAULT public.new_id() NOT NULL,
    endpoint_id uuid NOT NULL,
    event_id uuid NOT NULL,
    customer_id uuid NOT NULL,
    status text NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    last_error text,
    last_attempt_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT webhook_deliveries_status_check CHECK ((status = ANY (ARRAY['pending'::text, 'delivered'::text, 'failed'::text])))
);
CREATE TABLE public.webhook_endpoints (
    id uuid NOT NULL,
    url text NOT NULL,
    description text,
    event_types text[] NOT NULL,
    secret text NOT NULL,
    disabled boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone NOT NULL,
    previous_secret text,
    previous_secret_expires_at timestamp with time zone,
    CONSTRAINT webhook_endpoints_check CHECK (((previous_secret IS NULL) = (previous_secret_expires_at IS NULL)))
);
INSERT INTO public._sqlx_migrations VALUES (1, 'platform', '2026-12-24 19:38:50.380972+00', true, '\x12a270be5e17ff5a7451a357cc1746ea908a8d73fe36aa65ec7f7eaa3d18913d90f9051e3c1bf3ec92eda0e241428aa8', 19673946);
INSERT INTO public._sqlx_migrations VALUES (2, 'accounts', '2026-12-24 19:38:50.401358+00', true, '\xdee44e9e0810a8f9321e59ebb6d0184d6f3ca3125c97b564b426cd51d6ea320a865fbfaf84524972bf8e92991b700c0e', 15939460);
INSERT INTO public._sqlx_migrations VALUES (3, 'catalog and orders', '2026-12-24 19:38:50.417669+00', true, '\x0cfcf8cf1c59e085e0195b45044698bd03891bb25cb4455f303584309cce3c1eb4032c262405390502b27db3a5ddf00a', 35718303);
INSERT INTO public._sqlx_migrations VALUES (4, 'money', '2026-12-24 19:38:50.454055+00', true, '\x1710e6bb9f475545bfaa828852d9d76fec57a5a7a6e562b13d861276797d1733a0c3b2c43d2cf4f2f108734674516c0b', 46642565);
INSERT INTO public._sqlx_migrations VALUES (5, 'notifications', '2026-12-24 19:38:50.501265+00', true, '\xaefa986df2832a4d950b61e9963d779a1d1af9ea1fdfb30487178b6badcd8a167ab5403776cd6520d2f0fe0be5a60fdd', 11210860);
INSERT INTO public._sqlx_migrations VALUES (6, 'usage', '2026-12-24 19:38:50.512887+00', true, '\x8c7b7af390af35be65de4a94c949082f81a08105720766be5a028b1a505b9dd412b35da7d49975809ccbba9e422c5930', 16892037);
INSERT INTO public._sqlx_migrations VALUES (7, 'hosting', '2026-12-24 19:38:50.5302+00', true, '\xb6af403743a7d8e614e4fe84f22d8b5ac31c5104d6846bad00aa1dff57d6b5c2f2a1b4b362822a3327bf39e0bb3c269b', 13577139);
INSERT INTO public._sqlx_migrations VALUES (8, 'help', '2026-12-24 19:38:50.544079+00', true, '\x64bfaaa34734bcc2484fee4a279bd2ce368b8ed59ebd138f1718cba6866fc019fa93341070c8907d4c4b42332b5497a1', 3793636);
INSERT INTO public._sqlx_migrations VALUES (9, 'imports', '2026-12-24 19:38:50.548184+00', true, '\xc828e34aabde426dcd71e0f6e5edebeacc6cf2b0d186c36807cee5600c3a73354fd9539e375f805287d76be201110338', 4955566);
INSERT INTO public._sqlx_migrations VALUES (10, 'webhook secrets', '2026-12-24 19:38:50.553454+00', true, '\x54af4d60d107d66f977f2c2e2f4cc0aa154ec66f96b4dbd20dc637ca052e93f8bdb0cec1b328141894bac3bb5d51e048', 968187);
INSERT INTO public._sqlx_migrations VALUES (11, 'corrections', '2026-12-24 19:38:50.554604+00', true, '\x856a994ae3f6764034b47b62c411db0ec055ac85b5bb36cdadf77d2eb5c49a64b229b263f1e70fdd1dfdb9c2ee43d90f', 39089116);
INSERT INTO public._sqlx_migrations VALUES (12, 'rates ceilings and names', '2026-12-24 19:38:50.594346+00', true, '\x481c1feebc882c0405b3dfd380708e20f67263e506253110b5de1b8840d13c643032a2d0f1d64da9e584b72dac90f7c5', 15632915);
INSERT INTO public._sqlx_migrations VALUES (13, 'retention and charging', '2026-12-24 19:38:50.610331+00', true, '\x2a6706582967d604ec70a9c9c67f29274e2ba784cba024cdeef046deae3a49e3a6718ba7aa858cc4d5335806e84ca056', 2501663);
INSERT INTO public._sqlx_migrations VALUES (14, 'agreement history', '2026-12-24 19:38:50.613027+00', true, '\xef9c5e3984ecb36e99f8d99f49707684fff56c3652ca059b532c0538c64236a8d61519ffd68e02762659bcf6d3e11125', 4680951);
INSERT INTO public._sqlx_migrations VALUES (15, 'views', '2026-12-24 19:38:50.617966+00', true, '\xd9db881a398094d6e4070457f8a07fd12b2f44c704dc9febaf81378f43763278ccdafdf988a7377adad8f3895c93d8a4', 2106332);
INSERT INTO public._sqlx_migrations VALUES (16, 'pricing', '2026-12-24 19:38:50.620268+00', true, '\xa3eec7f85aaaf1e0802ed0b748b64bf9525108e89d7df3ab9d7152373f7e892bfcd584e798fc4974f38dc29cccf0bf76', 54099793);
INSERT INTO public._sqlx_migrations VALUES (17, 'tax by country', '2026-12-24 19:38:50.674884+00', true, '\x7a49ca015100de47b4710930cffc7fa2ffdeeb9422591e3f7ec8aa9b19488174e857771581969f4f12a470e896ea522a', 9741674);
INSERT INTO public._sqlx_migrations VALUES (18, 'banking', '2026-12-24 19:38:50.684867+00', true, '\xf69cf432a0c57c982248828521990628aebf88fb351edddff7d9310a49a1d2106204635f811818df294c41e2e42bcf45', 22070511);
INSERT INTO public.agreement_changes VALUES ('01a2a990-427b-7471-892e-e8da876c1966', '2027-01-02', 'a1007e10-1e8e-2340-02c3-5dd688834e3c', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '2027-01-02', 0);
INSERT INTO public.agreements VALUES ('af9d3736-ebbe-f3fc-e516-b1f8a81a67be', '{"months": 12, "renews": true, "billing": "monthly", "options": [{"id": "01a2a990-3f79-7731-b5d3-1ab1d19b9639", "name": "Backups", "monthly_fee": "2.50"}], "term_id": "01a2a990-3fc3-76c9-be79-b2ddaa5f1c0f", "services": [{"id": "01a2a990-3ebc-70e5-8464-900d1ef8730d", "kind": "hosting", "name": "Web space", "size_gb": 10, "allowances": [], "space_type": "web", "domain_names": null}, {"id": "01a2a990-3eff-7443-9a9c-1cebdf1e64c8", "kind": "domain", "name": "Names", "size_gb": null, "allowances": [], "space_type": null, "domain_names": 5}, {"id": "01a2a990-3f3a-754a-9af4-ac382be4b7ca", "kind": "api", "name": "API", "size_gb": null, "allowances": [{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}], "package_id": "01a2a990-3fbc-75e5-bbbb-d7573837a4ba", "monthly_fee": "18.00", "package_name": "Site", "usage_billing": "prepaid", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('012d8167-1404-d490-453e-1e6e4d482b28', '{"months": 12, "renews": true, "billing": "prepaid", "options": [], "term_id": "01a2a990-3e7d-702d-af5c-e8f27126673f", "services": [{"id": "01a2a990-3e36-749b-9b07-8752bacc6596", "kind": "fixed_phone", "name": "Service 2", "size_gb": null, "allowances": [], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [], "package_id": "01a2a990-3e78-7596-979f-b8825910b0c2", "monthly_fee": "13.00", "package_name": "Phone", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('93626182-e4ed-d49c-fc68-9227f4f41987', '{"months": 12, "renews": false, "billing": "prepaid", "options": [], "term_id": "01a2a990-4188-7776-be0c-66dd2c7b7f8a", "discount": {"code": "SAMPLE", "months": 12, "coupon_id": "01a2a990-421e-7426-a114-60fab02fe13c", "amount_off": null, "package_ids": [], "percent_off": "10"}, "services": [{"id": "01a2a990-4149-775f-8acd-ddf16e453492", "kind": "api", "name": "Service 3", "size_gb": null, "allowances": [{"meter": "requests", "tiers": [{"up_to": "10", "flat_fee": null, "unit_price": "0.20"}, {"up_to": null, "flat_fee": null, "unit_price": "0.10"}], "included": "0", "tier_mode": "graduated", "yearly_limit": null, "overage_price": "0.20"}], "space_type": null, "domain_names": null}], "tax_rate": null, "term_fee": "100.00", "setup_fee": "5.00", "allowances": [{"meter": "requests", "tiers": [{"up_to": "10", "flat_fee": null, "unit_price": "0.20"}, {"up_to": null, "flat_fee": null, "unit_price": "0.10"}], "included": "0", "tier_mode": "graduated", "yearly_limit": null, "overage_price": "0.20"}], "package_id": "01a2a990-4186-77bd-8c67-2f9c96dc1e74", "trial_days": 1, "monthly_fee": "8.33", "package_name": "Prepaid", "usage_billing": "prepaid", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('b9fe64dc-7c7d-4a91-f84c-bc9681948251', '{"months": 12, "renews": false, "billing": "prepaid", "options": [], "term_id": "01a2a990-42d5-76bd-a0ae-f263b509d6a6", "services": [{"id": "01a2a990-4297-76a1-8bf4-7295675afe41", "kind": "fixed_phone", "name": "Service 6", "size_gb": null, "allowances": [], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [], "package_id": "01a2a990-42d2-70bc-9394-d4ad199a22d9", "trial_days": 1, "monthly_fee": "4.00", "package_name": "Second line", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('a1007e10-1e8e-2340-02c3-5dd688834e3c', '{"months": 12, "renews": false, "billing": "prepaid", "options": [], "term_id": "01a2a990-4188-7776-be0c-66dd2c7b7f8a", "discount": {"code": "SAMPLE", "months": 12, "coupon_id": "01a2a990-421e-7426-a114-60fab02fe13c", "amount_off": null, "package_ids": [], "percent_off": "10"}, "quantity": 2, "services": [{"id": "01a2a990-4149-775f-8acd-ddf16e453492", "kind": "api", "name": "Service 3", "size_gb": null, "allowances": [{"meter": "requests", "tiers": [{"up_to": "10", "flat_fee": null, "unit_price": "0.20"}, {"up_to": null, "flat_fee": null, "unit_price": "0.10"}], "included": "0", "tier_mode": "graduated", "yearly_limit": null, "overage_price": "0.20"}], "space_type": null, "domain_names": null}], "tax_rate": null, "term_fee": "100.00", "setup_fee": "5.00", "allowances": [{"meter": "requests", "tiers": [{"up_to": "10", "flat_fee": null, "unit_price": "0.20"}, {"up_to": null, "flat_fee": null, "unit_price": "0.10"}], "included": "0", "tier_mode": "graduated", "yearly_limit": null, "overage_price": "0.20"}], "package_id": "01a2a990-4186-77bd-8c67-2f9c96dc1e74", "trial_days": 1, "monthly_fee": "8.33", "package_name": "Prepaid", "usage_billing": "prepaid", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('fc9836aa-3c8e-271b-dfca-ad50c6180725', '{"months": 12, "renews": true, "billing": "monthly", "options": [], "term_id": "01a2a990-3fc3-76c9-be79-b2ddaa5f1c0f", "services": [{"id": "01a2a990-3ebc-70e5-8464-900d1ef8730d", "kind": "hosting", "name": "Web space", "size_gb": 10, "allowances": [], "space_type": "web", "domain_names": null}, {"id": "01a2a990-3eff-7443-9a9c-1cebdf1e64c8", "kind": "domain", "name": "Names", "size_gb": null, "allowances": [], "space_type": null, "domain_names": 5}, {"id": "01a2a990-3f3a-754a-9af4-ac382be4b7ca", "kind": "api", "name": "API", "size_gb": null, "allowances": [{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}], "package_id": "01a2a990-3fbc-75e5-bbbb-d7573837a4ba", "monthly_fee": "18.00", "package_name": "Site", "usage_billing": "prepaid", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('012ed230-7640-da8d-4865-62c5d6b5ee24', '{"months": 12, "renews": true, "billing": "prepaid", "options": [], "term_id": "01a2a990-3e7d-702d-af5c-e8f27126673f", "services": [{"id": "01a2a990-3e36-749b-9b07-8752bacc6596", "kind": "fixed_phone", "name": "Service 2", "size_gb": null, "allowances": [], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [], "package_id": "01a2a990-3e78-7596-979f-b8825910b0c2", "monthly_fee": "20.00", "package_name": "Phone", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.alerts VALUES ('01a2a990-4ab4-72be-8f68-cb3ef7a2bef1', '01a2a990-4a26-70e1-b965-e093ee855731', 'open', 'debtor', 'debtor@example.com', 240.00, '2027-02-01 12:00:00+00', 720.00, '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.api_keys VALUES ('01a2a990-3dd7-73b7-a348-8a21fbd0f16c', 'Spare', '{reports}', 'tk_ayqCW6', '3cdb2e183fdb384454621a116efca87a73a3772f1314f18522080a899b33a3a3', '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.api_keys VALUES ('01a2a990-4576-773b-8fff-f2fbbb67f8ea', 'Test key', '{usage}', 'tk_HUL14g', 'e67ae14aa760c4903d359144645e69b9815671d10703e90267e7cac1a9113464', '2027-01-02 12:00:00+00', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-3bda-751b-a2c8-9fa290877637', '2026-12-24 19:38:51.734393+00', 'command line', NULL, 'staff.created', 'Added admin to the staff as admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-3c79-7579-9465-03e44e367743', '2026-12-24 19:38:51.824637+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-01', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-3d16-73b7-a8c4-90579378eada', '2027-01-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'settings.changed', 'Changed the settings: tax', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-3d5e-76dd-bdf1-a2098035287c', '2027-01-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'settings.changed', 'Changed the logo', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-3dd2-70b0-a209-a0d7d45e3d5d', '2027-01-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'staff.created', 'Added colleague to the staff as sales', '01a2a990-3d9c-7631-9946-a73e0eeeb7fc', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-3dd9-77a6-ad0e-e78229834510', '2027-01-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'api_key.created', 'Created the API key Spare', '01a2a990-3dd7-73b7-a348-8a21fbd0f16c', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-3e19-777d-83ce-6e4854fc25b8', '2027-01-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'article.created', 'Wrote the help article "When do I pay?"', '01a2a990-3e14-74ab-bf0f-462756ef5c22', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-3e21-74b3-8997-bed1c2cfbe47', '2027-01-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'webhook_endpoint.created', 'Added the webhook endpoint at 127.0.0.1:43975', '01a2a990-3e1f-72d6-818d-ff120d13d4be', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-3e29-75cc-b000-fa79f8cc0024', '2027-01-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'space.created', 'Added the space web-1', '01a2a990-3e26-7606-903e-0dbd1bf0dd60', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-3e31-74b0-a2cb-f08be874bd83', '2027-01-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'space.created', 'Added the space web-2', '01a2a990-3e30-76c5-a6c0-47fe02b8bc4c', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-3e3c-7592-8146-e0bad45b0d10', '2027-01-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'service.created', 'Created the service Service 2', '01a2a990-3e36-749b-9b07-8752bacc6596', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-3e82-750e-9a93-ac8e21ed831c', '2027-01-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'package.created', 'Created the package Phone (12 months at 20.00)', '01a2a990-3e78-7596-979f-b8825910b0c2', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-3ec2-7695-a2a1-8f46a714f8ed', '2027-01-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'service.created', 'Created the service Web space', '01a2a990-3ebc-70e5-8464-900d1ef8730d', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-3f01-70a5-a43f-954725c86f0a', '2027-01-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'service.created', 'Created the service Names', '01a2a990-3eff-7443-9a9c-1cebdf1e64c8', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-3f3d-7372-96d7-051882a96f45', '2027-01-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'service.created', 'Created the service API', '01a2a990-3f3a-754a-9af4-ac382be4b7ca', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-3f80-70ad-a10e-44754cd50c64', '2027-01-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'option.created', 'Created the option Backups (2.50 EUR a month)', '01a2a990-3f79-7731-b5d3-1ab1d19b9639', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-3fc8-73c6-856c-9845324093f8', '2027-01-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'package.created', 'Created the package Site (12 months at 18.00)', '01a2a990-3fbc-75e5-bbbb-d7573837a4ba', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-40d0-73de-b6d3-ed6a8431a3e5', '2027-01-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'webhook_endpoint.updated', 'Disabled the webhook endpoint at 127.0.0.1:43975', '01a2a990-3e1f-72d6-818d-ff120d13d4be', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-40d5-7184-91b0-4cfc43cec166', '2027-01-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'import.started', 'Imported a file of customers', '01a2a990-40d4-7063-ac75-efcf596b07e6', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-410e-7178-b0ec-fc8c6aafa0f2', '2027-01-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'import.started', 'Imported a file of subscriptions', '01a2a990-410d-7150-a8ab-741598d93a85', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-414b-7221-8ec5-8dfd416d116a', '2027-01-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'service.created', 'Created the service Service 3', '01a2a990-4149-775f-8acd-ddf16e453492', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-418d-75da-94b3-781434701511', '2027-01-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'package.created', 'Created the package Prepaid (12 months at 8.33)', '01a2a990-4186-77bd-8c67-2f9c96dc1e74', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-4221-71ee-9043-8bd464aa0c5f', '2027-01-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'coupon.created', 'Created the coupon SAMPLE (10% off)', '01a2a990-421e-7426-a114-60fab02fe13c', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-4227-75e9-b7be-02a1f631d49a', '2027-01-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'settings.changed', 'Changed the settings: combine invoices', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-429a-7406-8a9a-f2d385dd3f38', '2027-01-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'service.created', 'Created the service Service 6', '01a2a990-4297-76a1-8bf4-7295675afe41', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-42d8-72c5-9dd5-ba784724f1d9', '2027-01-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'package.created', 'Created the package Second line (12 months at 4.00)', '01a2a990-42d2-70bc-9394-d4ad199a22d9', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-447f-73cc-acb5-23ec3912b8a4', '2027-01-02 00:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-02', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-44bc-701d-acda-f0aa8375c5b4', '2027-01-02 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'settings.changed', 'Changed the settings: combine invoices', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-4561-77a4-be7f-65a58b1893d3', '2027-01-02 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'customer.changed', 'Changed a customer: overage needs approval', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '01a2a990-3cb5-778e-a37f-bf7686dfdcca');
INSERT INTO public.audit_entries VALUES ('01a2a990-4577-7611-8f84-d7a5bd092716', '2027-01-02 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'api_key.created', 'Created the API key Test key', '01a2a990-4576-773b-8fff-f2fbbb67f8ea', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-45d8-74e8-a522-2641d63384ba', '2027-01-02 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-02', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-464b-7088-9d62-83768da685b0', '2027-01-02 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-03', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-4737-7194-b2b4-4d78507ec0c7', '2027-02-01 00:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-02-01', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-4790-7771-be00-96c0eb173d77', '2027-02-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'invoice.credited', 'Issued credit note CN-000002 for invoice INV-000008', '01a2a990-46f5-7183-9147-03ee4be4bf27', '01a2a990-3cb5-778e-a37f-bf7686dfdcca');
INSERT INTO public.audit_entries VALUES ('01a2a990-4802-70ca-9aac-862916bd7101', '2027-02-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'invoice.issued', 'Issued invoice INV-000009 for 8.00 EUR', '01a2a990-47fe-73d3-aef5-ff35ff827458', '01a2a990-479c-7554-b483-bfc1354b4640');
INSERT INTO public.audit_entries VALUES ('01a2a990-481a-72dd-92cf-27b6a68fc880', '2027-02-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'payment.recorded', 'Recorded 80.00 EUR on a customer''s account', '01a2a990-480e-7624-8784-b58a5541f12e', '01a2a990-479c-7554-b483-bfc1354b4640');
INSERT INTO public.audit_entries VALUES ('01a2a990-482b-758c-a96f-25d26d27eceb', '2027-02-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'payment.reversed', 'Reversed 80.00 EUR of a payment: A sample mistake.', '01a2a990-480e-7624-8784-b58a5541f12e', '01a2a990-479c-7554-b483-bfc1354b4640');
INSERT INTO public.audit_entries VALUES ('01a2a990-483b-7471-a119-07ba1242e0f4', '2027-02-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'invoice.written_off', 'Wrote off 8.00 EUR of invoice INV-000009: A sample mistake.', '01a2a990-47fe-73d3-aef5-ff35ff827458', '01a2a990-479c-7554-b483-bfc1354b4640');
INSERT INTO public.audit_entries VALUES ('01a2a990-4847-730d-87f6-5a98171b25ab', '2027-02-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'subscription.changed', 'Changed a subscription, which renews', '01a2a990-4029-7480-ad33-191367bce5b0', '01a2a990-3cb5-778e-a37f-bf7686dfdcca');
INSERT INTO public.audit_entries VALUES ('01a2a990-4854-7169-812e-f0f473f43145', '2027-02-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'subscription.changed', 'Changed a subscription, which renews', '01a2a990-4029-7480-ad33-191367bce5b0', '01a2a990-3cb5-778e-a37f-bf7686dfdcca');
INSERT INTO public.audit_entries VALUES ('01a2a990-4865-71c4-accb-0a99bbf70b26', '2027-02-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'package.changed', 'Changed the package Site (12 months at 18.00)', '01a2a990-3fbc-75e5-bbbb-d7573837a4ba', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-48af-74f7-ba4d-5baab670fa8f', '2027-02-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'settings.changed', 'Changed the settings: seller, tax', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-48ef-7342-bb25-135acaa9b58b', '2027-02-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'tax_rate.created', 'Set the tax rate of FR to 20% from 2027-02-01', '01a2a990-48ed-73f3-969b-2fcbba8ccacd', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-498d-7215-a265-c07b86a00595', '2027-02-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'invoice.issued', 'Issued invoice INV-000010 for 12.00 EUR', '01a2a990-498a-71e8-b47c-0308a66949b3', '01a2a990-4925-75ef-9966-d889d8ed2d27');
INSERT INTO public.audit_entries VALUES ('01a2a990-49a2-7452-ab86-6b5a314148b5', '2027-02-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'debit_batch.created', 'Made the batch FFP7Q-Y0N1J of direct debits for 12.00 EUR', '01a2a990-4998-7476-8990-bad5885d7bd2', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-49aa-765d-b7b0-8a4d9037dbb2', '2027-02-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'import.started', 'Imported a bank statement', '01a2a990-49aa-765d-b7b0-8a4c97f4ed17', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a990-4b44-7422-a761-f9d89880e39c', '2027-02-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'invoice.credited', 'Issued credit note CN-000003 for invoice INV-000011', '01a2a990-4b26-756e-a8f4-553a59b3d828', '01a2a990-4abd-7796-a278-55630051a108');
INSERT INTO public.audit_entries VALUES ('01a2a990-4b5a-7274-88d3-3dac4a103e3c', '2027-02-01 12:00:00+00', 'admin', '01a2a990-3ba1-7099-bea3-84ea3108ff58', 'payment.refunded', 'Refunded 40.00 EUR', '01a2a990-4b19-72f3-b619-589e9f0a5d07', '01a2a990-4abd-7796-a278-55630051a108');
INSERT INTO public.auto_top_ups VALUES ('01a2a990-427b-7471-892e-e8da876c1966', '01a2a990-41c5-7725-9093-31eb5bd4ad82', 2, 5, 20, NULL);
INSERT INTO public.balances VALUES ('01a2a990-427b-7471-892e-e8da876c1966', 10.00);
INSERT INTO public.balances VALUES ('01a2a990-4029-7480-ad33-191367bce5b0', 0);
INSERT INTO public.bank_entries VALUES ('01a2a990-49c0-764d-b57f-4a301a839bce', '2027-02-01', 12.00, 'FFP7Q-Y0N1J', NULL, NULL, '', NULL, false, '1|2027-02-01|EUR|12|CSV|DE89370400440532013000|payment|FFP7QY0N1J|||||||', '39b27ce9-ccd4-0e6e-13dd-df72bf75918a', 'matched', true, true, 'Booked as the direct debit B8PKF-4YGDJ.', '01a2a990-4925-75ef-9966-d889d8ed2d27');
INSERT INTO public.bank_entries VALUES ('01a2a990-49c0-764d-b57f-4a3162941297', '2027-02-01', 7.00, 'Thanks', NULL, NULL, '', NULL, false, '1|2027-02-01|EUR|7|CSV|DE89370400440532013000|payment|THANKS|||||||', '2994ef52-4b10-b095-de35-67e81a581b9e', 'unmatched', true, true, 'It names no invoice or order.', NULL);
INSERT INTO public.bank_entry_payments VALUES ('01a2a990-49c0-764d-b57f-4a301a839bce', '01a2a990-499d-7419-8205-354c7c586324', false, true, 0);
INSERT INTO public.billing_runs VALUES ('01a2a990-4425-7285-abea-7b6b8fd10401', '2027-01-02', 2, 2, 0, 1, 143.00, '2027-01-02 00:00:00+00', '2027-01-02 00:00:00+00', '2026-12-24 19:38:53.894696+00');
INSERT INTO public.billing_runs VALUES ('01a2a990-46d9-724c-8ee6-fb8fdbe540db', '2027-02-01', 2, 1, 1, 1, 20.50, '2027-02-01 00:00:00+00', '2027-02-01 00:00:00+00', '2026-12-24 19:38:54.599674+00');
INSERT INTO public.ceiling_changes VALUES ('01a2a990-4029-7480-ad33-191367bce5b0', '2027-01-01', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', 50.00, 4.00, '[{"used": {"views": "18", "requests": "18"}, "until": "2027-01-03T12:00:00Z", "ceiling": "50.00"}]');
INSERT INTO public.coupon_redemptions VALUES ('01a2a990-4265-7617-98ed-c29dcd539c03', '01a2a990-421e-7426-a114-60fab02fe13c', '01a2a990-41c5-7725-9093-31eb5bd4ad82');
INSERT INTO public.coupons VALUES ('01a2a990-421e-7426-a114-60fab02fe13c', 'SAMPLE', 'sample', 10, NULL, NULL, '{}', NULL, 1, NULL, false, '2027-01-01 12:00:00+00');
INSERT INTO public.credit_notes VALUES ('01a2a990-4524-70b3-a9b8-79f646ee41bb', 1, 'CN-000001', '01a2a990-4431-7758-a872-f8b28a48000c', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '2027-01-02', 'Unused days from 2027-01-02', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '[{"amount": "100.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "100.00", "description": "Prepaid", "period_start": "2027-01-02"}, {"amount": "-10.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "-10.00", "description": "Coupon SAMPLE (10% off)", "period_start": "2027-01-02"}]', '[{"net": "73.77", "tax": "16.23", "rate": "22"}]', 73.77, 16.23, 90.00);
INSERT INTO public.credit_notes VALUES ('01a2a990-4787-734a-9a86-d94b05fccee6', 2, 'CN-000002', '01a2a990-46f5-7183-9147-03ee4be4bf27', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '2027-02-01', 'An outage.', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '[{"amount": "3.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-03-01", "unit_price": "3.00", "description": "Site", "period_start": "2027-02-01"}]', '[{"net": "2.46", "tax": "0.54", "rate": "22"}]', 2.46, 0.54, 3.00);
INSERT INTO public.credit_notes VALUES ('01a2a990-4b3d-74dd-be37-ae81bb48054c', 3, 'CN-000003', '01a2a990-4b26-756e-a8f4-553a59b3d828', '01a2a990-4abd-7796-a278-55630051a108', '2027-02-01', 'Sold in error.', '{"name": "Tariffa", "email": null, "tax_id": "IT00000000000", "address": ["1 Sample Street", "00000 Sampletown", "Italy"], "postal_address": {"city": "Sampletown", "line1": "1 Sample Street", "line2": null, "region": null, "country": "Italy", "postal_code": "00000", "country_code": "IT"}}', '[{"amount": "240.00", "quantity": "12", "tax_rate": "22", "period_end": "2028-02-01", "unit_price": "20.00", "description": "Phone", "period_start": "2027-02-01"}]', '[{"net": "196.72", "tax": "43.28", "rate": "22"}]', 196.72, 43.28, 240.00);
INSERT INTO public.customer_credits VALUES ('01a2a990-479c-7554-b483-bfc1354b4640', 0, NULL);
INSERT INTO public.customer_credits VALUES ('01a2a990-4abd-7796-a278-55630051a108', 200.00, NULL);
INSERT INTO public.customers VALUES ('01a2a990-40df-73cf-86d1-d5dbd731277c', 'imported', 'imported', 'imported@example.com', 'imported@example.com', NULL, 'imported', NULL, NULL, NULL, '{imported,imported,example,com,imported}', NULL, false, false, NULL, NULL, '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.customers VALUES ('01a2a990-41c5-7725-9093-31eb5bd4ad82', 'prepaid', 'prepaid', 'prepaid@example.com', 'prepaid@example.com', '$argon2id$v=19$m=19456,t=2,p=1$mMFhPOsxXgCjsyD/F5pdTw$iOeWTZKwhX+h3qOyx5KiN3MkZ+lb022nuuYudeILt2M', 'prepaid', NULL, NULL, NULL, '{prepaid,prepaid,example,com,prepaid}', NULL, false, false, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.customers VALUES ('01a2a990-3cb5-778e-a37f-bf7686dfdcca', 'customer', 'customer', 'customer@example.com', 'customer@example.com', '$argon2id$v=19$m=19456,t=2,p=1$qmJYgrWALd2+lZLhK7O6Kw$M5rzrpl8P8oAzt93lmBe2Ogx9kGzw4PyXI88diJeuoU', 'customer', NULL, NULL, NULL, '{customer,customer,example,com,customer}', NULL, true, false, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.customers VALUES ('01a2a990-479c-7554-b483-bfc1354b4640', 'careless', 'careless', 'careless@example.com', 'careless@example.com', '$argon2id$v=19$m=19456,t=2,p=1$3jkEYEc8rcK1M9xlgv3Rig$FxUdSwXqddfBxIrb5YGqByFw/SWHJkHB1EPxwmRtNT4', 'careless', NULL, NULL, NULL, '{careless,careless,example,com,careless}', NULL, false, false, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.customers VALUES ('01a2a990-4925-75ef-9966-d889d8ed2d27', 'business', 'business', 'business@example.com', 'business@example.com', '$argon2id$v=19$m=19456,t=2,p=1$Iwf7E8usDsubDIXFygvBcw$Utf8cAPmSWLt/IJ8aOQiThdkx6V9sOHMxQSWIN5Zh5o', 'Sample SARL', '{"kind": "organisation", "phone": null, "tax_id": "FR00000000000", "last_name": null, "first_name": null, "legal_name": "Sample SARL", "billing_email": null, "billing_address": null, "head_office_address": {"city": "Sampletown", "line1": "1 Sample Street", "line2": null, "region": null, "country": "France", "postal_code": "00000"}}', 'sample sarl', NULL, '{business,business,example,com,sample,sarl,fr00000000000}', NULL, false, false, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.customers VALUES ('01a2a990-4a26-70e1-b965-e093ee855731', 'debtor', 'debtor', 'debtor@example.com', 'debtor@example.com', '$argon2id$v=19$m=19456,t=2,p=1$5EX37fTZ99lzL+grJzMshQ$APfXHv2x0KkRlowIu7DVfEdZKKHGQiG6BGTlnTs2oko', 'debtor', NULL, NULL, NULL, '{debtor,debtor,example,com,debtor}', NULL, false, false, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.customers VALUES ('01a2a990-4abd-7796-a278-55630051a108', 'refunded', 'refunded', 'refunded@example.com', 'refunded@example.com', '$argon2id$v=19$m=19456,t=2,p=1$oHhT7kE9a6S80pKsYwRiBw$B+dhAVYwgHmkdtR9k/2ygQMBlz1ap58JMsv48rRFVQ0', 'refunded', NULL, NULL, NULL, '{refunded,refunded,example,com,refunded}', NULL, false, false, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.debit_batches VALUES ('01a2a990-4998-7476-8990-bad5885d7bd2', 'FFP7Q-Y0N1J', '{"iban": "DE89370400440532013000", "name": "Tariffa", "email": null, "tax_id": "IT00000000000", "address": {"city": "Sampletown", "line1": "1 Sample Street", "line2": null, "region": null, "country": "Italy", "postal_code": "00000", "country_code": "IT"}, "creditor_id": "DE98ZZZ09999999999", "invoice_footer": null, "bank_instructions": null}', 1, 12.00, false, '2027-02-01 12:00:00+00');
INSERT INTO public.debits VALUES ('01a2a990-499d-7419-8205-354c7c586324', 'B8PKF-4YGDJ', '01a2a990-4998-7476-8990-bad5885d7bd2', '01a2a990-4984-7128-bf35-c60a790d4736', '01a2a990-498a-71e8-b47c-0308a66949b3', '01a2a990-4925-75ef-9966-d889d8ed2d27', 12.00, '2027-02-15', NULL, NULL);
INSERT INTO public.document_counters VALUES ('invoice', 1, 12);
INSERT INTO public.document_counters VALUES ('credit_note', 1, 4);
INSERT INTO public.domain_views VALUES ('01a2a990-4015-77f0-b996-b437878e657c', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', 18, NULL);
INSERT INTO public.domains VALUES ('01a2a990-4015-77f0-b996-b437878e657c', 'xn--bcher-kva.example', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '01a2a990-4004-7008-878c-eaf89cc03ca7', '01a2a990-4029-7480-ad33-191367bce5b0', '2027-01-01 12:00:00+00', NULL, NULL, false, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4029-7480-ad33-1914e8ef3a89', 1, 'order.paid', '2027-01-01 12:00:00+00', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '{"order_id":"01a2a990-4004-7008-878c-eaf89cc03ca7","reference":"790ZH-3KVVZ","package_name":"Site","total":"246.00","subscription_id":"01a2a990-4029-7480-ad33-191367bce5b0"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4029-7480-ad33-191696bf34a3', 2, 'service.activated', '2027-01-01 12:00:00+00', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '{"subscription_id":"01a2a990-4029-7480-ad33-191367bce5b0","reference":null,"package_name":"Site","name":"Web space","service_id":"01a2a990-3ebc-70e5-8464-900d1ef8730d","service_kind":"hosting","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4029-7480-ad33-1917c18d4492', 3, 'service.activated', '2027-01-01 12:00:00+00', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '{"subscription_id":"01a2a990-4029-7480-ad33-191367bce5b0","reference":null,"package_name":"Site","name":"Names","service_id":"01a2a990-3eff-7443-9a9c-1cebdf1e64c8","service_kind":"domain","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4029-7480-ad33-1918a520078e', 4, 'service.activated', '2027-01-01 12:00:00+00', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '{"subscription_id":"01a2a990-4029-7480-ad33-191367bce5b0","reference":null,"package_name":"Site","name":"API","service_id":"01a2a990-3f3a-754a-9af4-ac382be4b7ca","service_kind":"api","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4029-7480-ad33-19198f3e038b', 5, 'option.activated', '2027-01-01 12:00:00+00', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '{"subscription_id":"01a2a990-4029-7480-ad33-191367bce5b0","reference":null,"package_name":"Site","name":"Backups","service_id":null,"service_kind":null,"option_id":"01a2a990-3f79-7731-b5d3-1ab1d19b9639","effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4035-77f1-a67d-abd4d76d9f87', 6, 'domain.added', '2027-01-01 12:00:00+00', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '{"domain_id":"01a2a990-4015-77f0-b996-b437878e657c","name":"xn--bcher-kva.example","subscription_id":"01a2a990-4029-7480-ad33-191367bce5b0"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4037-7485-aa63-fcc6e4b5c2a5', 7, 'space.assigned', '2027-01-01 12:00:00+00', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '{"space_id":"01a2a990-3e26-7606-903e-0dbd1bf0dd60","name":"web-1","space_type":"web","size_gb":10,"subscription_id":"01a2a990-4029-7480-ad33-191367bce5b0"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4038-702d-be79-529053994889', 8, 'invoice.issued', '2027-01-01 12:00:00+00', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '{"invoice_id":"01a2a990-4029-7480-ad33-19158a625eea","number":"INV-000001","subscription_id":"01a2a990-4029-7480-ad33-191367bce5b0","total":"20.50","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4038-702d-be79-5291c6499679', 9, 'invoice.paid', '2027-01-01 12:00:00+00', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '{"invoice_id":"01a2a990-4029-7480-ad33-19158a625eea","number":"INV-000001","subscription_id":"01a2a990-4029-7480-ad33-191367bce5b0","total":"20.50","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-40b0-771c-8b25-4bfb7637740b', 10, 'invoice.issued', '2027-01-01 12:00:00+00', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '{"invoice_id":"01a2a990-40af-77f3-84d7-90a8dd1868cf","number":"INV-000002","subscription_id":"01a2a990-4029-7480-ad33-191367bce5b0","total":"1.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-40b0-771c-8b25-4bfc0e7a13a3', 11, 'invoice.paid', '2027-01-01 12:00:00+00', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '{"invoice_id":"01a2a990-40af-77f3-84d7-90a8dd1868cf","number":"INV-000002","subscription_id":"01a2a990-4029-7480-ad33-191367bce5b0","total":"1.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-40b9-70f7-9731-cdf54c394ee1', 12, 'balance.topped_up', '2027-01-01 12:00:00+00', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '{"subscription_id":"01a2a990-4029-7480-ad33-191367bce5b0","balance":"1.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-427b-7471-892e-e8dbf0c814db', 13, 'order.paid', '2027-01-01 12:00:00+00', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '{"order_id":"01a2a990-4265-7617-98ed-c29dcd539c03","reference":"HDFJ5-HBWZV","package_name":"Prepaid","total":"95.00","subscription_id":"01a2a990-427b-7471-892e-e8da876c1966"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-427b-7471-892e-e8dcd159ee54', 14, 'coupon.redeemed', '2027-01-01 12:00:00+00', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '{"coupon_id":"01a2a990-421e-7426-a114-60fab02fe13c","code":"SAMPLE","order_id":"01a2a990-4265-7617-98ed-c29dcd539c03","discount":"10.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-427b-7471-892e-e8de744eb36a', 15, 'service.activated', '2027-01-01 12:00:00+00', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '{"subscription_id":"01a2a990-427b-7471-892e-e8da876c1966","reference":null,"package_name":"Prepaid","name":"Service 3","service_id":"01a2a990-4149-775f-8acd-ddf16e453492","service_kind":"api","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4287-7251-94b7-9ea9ce35f0dd', 16, 'invoice.issued', '2027-01-01 12:00:00+00', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '{"invoice_id":"01a2a990-427b-7471-892e-e8dd0dd49aea","number":"INV-000003","subscription_id":"01a2a990-427b-7471-892e-e8da876c1966","total":"0.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4287-7251-94b7-9eaa969b5661', 17, 'invoice.paid', '2027-01-01 12:00:00+00', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '{"invoice_id":"01a2a990-427b-7471-892e-e8dd0dd49aea","number":"INV-000003","subscription_id":"01a2a990-427b-7471-892e-e8da876c1966","total":"0.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4326-7544-9877-86d75306840d', 18, 'order.paid', '2027-01-01 12:00:00+00', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '{"order_id":"01a2a990-4313-76f3-9a10-abc765c4b65c","reference":"7EM08-1YY6R","package_name":"Second line","total":"48.00","subscription_id":"01a2a990-4326-7544-9877-86d6843b5f3f"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4326-7544-9877-86d91c1f66b9', 19, 'service.activated', '2027-01-01 12:00:00+00', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '{"subscription_id":"01a2a990-4326-7544-9877-86d6843b5f3f","reference":null,"package_name":"Second line","name":"Service 6","service_id":"01a2a990-4297-76a1-8bf4-7295675afe41","service_kind":"fixed_phone","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4328-76b9-8923-6f450b17c009', 20, 'invoice.issued', '2027-01-01 12:00:00+00', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '{"invoice_id":"01a2a990-4326-7544-9877-86d85065b6e9","number":"INV-000004","subscription_id":"01a2a990-4326-7544-9877-86d6843b5f3f","total":"0.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4328-76b9-8923-6f4695eca67d', 21, 'invoice.paid', '2027-01-01 12:00:00+00', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '{"invoice_id":"01a2a990-4326-7544-9877-86d85065b6e9","number":"INV-000004","subscription_id":"01a2a990-4326-7544-9877-86d6843b5f3f","total":"0.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-435d-7149-b32d-183854a24305', 22, 'invoice.issued', '2027-01-01 12:00:00+00', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '{"invoice_id":"01a2a990-435c-7422-8d42-a8e8f967fae3","number":"INV-000005","subscription_id":"01a2a990-427b-7471-892e-e8da876c1966","total":"10.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-435d-7149-b32d-1839a3507594', 23, 'invoice.paid', '2027-01-01 12:00:00+00', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '{"invoice_id":"01a2a990-435c-7422-8d42-a8e8f967fae3","number":"INV-000005","subscription_id":"01a2a990-427b-7471-892e-e8da876c1966","total":"10.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4368-7304-9622-97468b7f2a39', 24, 'balance.topped_up', '2027-01-01 12:00:00+00', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '{"subscription_id":"01a2a990-427b-7471-892e-e8da876c1966","balance":"10.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4395-743c-be81-eeb3e16fa3cc', 25, 'subscription.trial_ending', '2027-01-01 12:00:00+00', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '{"subscription_id":"01a2a990-427b-7471-892e-e8da876c1966","package_name":"Prepaid","trial_ends_on":"2027-01-02","first_invoice":"95.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4398-74cd-9815-26ca05a5d10a', 26, 'subscription.trial_ending', '2027-01-01 12:00:00+00', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '{"subscription_id":"01a2a990-4326-7544-9877-86d6843b5f3f","package_name":"Second line","trial_ends_on":"2027-01-02","first_invoice":"48.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-443a-7770-aa5b-507daf7e8fb0', 27, 'invoice.issued', '2027-01-02 00:00:00+00', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '{"invoice_id":"01a2a990-4431-7758-a872-f8b28a48000c","number":"INV-000006","subscription_id":null,"total":"143.00","balance":"143.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-445c-72bc-b839-a4c324d34b00', 28, 'invoice.paid', '2027-01-02 00:00:00+00', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '{"invoice_id":"01a2a990-4431-7758-a872-f8b28a48000c","number":"INV-000006","subscription_id":null,"total":"143.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4524-70b3-a9b8-79f9753f84be', 29, 'invoice.credited', '2027-01-02 12:00:00+00', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '{"invoice_id":"01a2a990-4431-7758-a872-f8b28a48000c","number":"INV-000006","subscription_id":null,"total":"143.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4525-7366-941f-f21ed59b7071', 30, 'invoice.issued', '2027-01-02 12:00:00+00', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '{"invoice_id":"01a2a990-4524-70b3-a9b8-79fb93d99c88","number":"INV-000007","subscription_id":"01a2a990-427b-7471-892e-e8da876c1966","total":"180.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4525-7366-941f-f21f0ef4f5af', 31, 'invoice.paid', '2027-01-02 12:00:00+00', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '{"invoice_id":"01a2a990-4524-70b3-a9b8-79fb93d99c88","number":"INV-000007","subscription_id":"01a2a990-427b-7471-892e-e8da876c1966","total":"180.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4531-77c8-8082-d543b087bae0', 32, 'subscription.plan_changed', '2027-01-02 12:00:00+00', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '{"change_id":"01a2a990-44fa-7233-9f94-e682646675e9","subscription_id":"01a2a990-427b-7471-892e-e8da876c1966","package_id":"01a2a990-4186-77bd-8c67-2f9c96dc1e74","package_name":"Prepaid","quantity":2,"effective_on":"2027-01-02"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4553-7651-868a-061202a8326c', 33, 'subscription.change_scheduled', '2027-01-02 12:00:00+00', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '{"change_id":"01a2a990-453e-74bd-a3ac-f3f62df4c7d4","subscription_id":"01a2a990-4029-7480-ad33-191367bce5b0","package_id":"01a2a990-3fbc-75e5-bbbb-d7573837a4ba","package_name":"Site","quantity":1,"effective_on":"2028-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4622-72a1-a21d-a6baf9c1080b', 34, 'usage.threshold_reached', '2027-01-02 12:00:00+00', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '{"subscription_id":"01a2a990-4029-7480-ad33-191367bce5b0","limit":"allowance","meter":"requests","percent":80,"period_start":"2027-01-01","period_end":"2027-02-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-46f7-7496-94b0-886a35dba982', 40, 'invoice.issued', '2027-02-01 00:00:00+00', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '{"invoice_id":"01a2a990-46f5-7183-9147-03ee4be4bf27","number":"INV-000008","subscription_id":"01a2a990-4029-7480-ad33-191367bce5b0","total":"20.50","balance":"20.50"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4790-7771-be00-96befad90107', 43, 'invoice.credited', '2027-02-01 12:00:00+00', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '{"invoice_id":"01a2a990-46f5-7183-9147-03ee4be4bf27","number":"INV-000008","subscription_id":"01a2a990-4029-7480-ad33-191367bce5b0","total":"20.50","balance":"17.50"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4a84-731e-90f5-13f0750de563', 50, 'order.rejected', '2027-02-01 12:00:00+00', '01a2a990-4a26-70e1-b965-e093ee855731', '{"order_id":"01a2a990-4a7a-71b9-b616-4ace749df9e2","reference":"F6Y0Z-VKX4R","package_name":"Phone","total":"240.00","subscription_id":null}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4a9e-702b-b1b8-cebfbb13212a', 51, 'order.rejected', '2027-02-01 12:00:00+00', '01a2a990-4a26-70e1-b965-e093ee855731', '{"order_id":"01a2a990-4a94-7030-8766-5f93095cc170","reference":"JZEBT-SH3M0","package_name":"Phone","total":"240.00","subscription_id":null}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4ab2-7024-b181-d25f5244b612', 52, 'order.rejected', '2027-02-01 12:00:00+00', '01a2a990-4a26-70e1-b965-e093ee855731', '{"order_id":"01a2a990-4aa9-70e7-b93c-cffcd5123315","reference":"EFD06-P3EPB","package_name":"Phone","total":"240.00","subscription_id":null}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4ab5-77aa-ba93-1c3bba310f8e', 53, 'alert.opened', '2027-02-01 12:00:00+00', '01a2a990-4a26-70e1-b965-e093ee855731', '{"alert_id":"01a2a990-4ab4-72be-8f68-cb3ef7a2bef1","username":"debtor","email":"debtor@example.com","last_rejected_amount":"240.00","last_rejected_at":"2027-02-01T12:00:00Z","outstanding":"720.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4692-7616-bb16-7851d9636bca', 35, 'balance.low', '2027-01-03 12:00:00+00', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '{"subscription_id":"01a2a990-4029-7480-ad33-191367bce5b0","balance":"-3.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4696-75b4-b000-b1305a82e816', 36, 'usage.threshold_reached', '2027-01-03 12:00:00+00', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '{"subscription_id":"01a2a990-4029-7480-ad33-191367bce5b0","limit":"allowance","meter":"requests","percent":100,"period_start":"2027-01-01","period_end":"2027-02-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4802-70ca-9aac-8627b3e1c417', 44, 'invoice.issued', '2027-02-01 12:00:00+00', '01a2a990-479c-7554-b483-bfc1354b4640', '{"invoice_id":"01a2a990-47fe-73d3-aef5-ff35ff827458","number":"INV-000009","subscription_id":null,"total":"8.00","balance":"8.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4813-7361-aaa9-92a0ccfa3cb5', 45, 'invoice.paid', '2027-02-01 12:00:00+00', '01a2a990-479c-7554-b483-bfc1354b4640', '{"invoice_id":"01a2a990-47fe-73d3-aef5-ff35ff827458","number":"INV-000009","subscription_id":null,"total":"8.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-482b-758c-a96f-25d0cbb40862', 46, 'invoice.reopened', '2027-02-01 12:00:00+00', '01a2a990-479c-7554-b483-bfc1354b4640', '{"invoice_id":"01a2a990-47fe-73d3-aef5-ff35ff827458","number":"INV-000009","subscription_id":null,"total":"8.00","balance":"8.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-483b-7471-a119-07b93f8d651f', 47, 'invoice.written_off', '2027-02-01 12:00:00+00', '01a2a990-479c-7554-b483-bfc1354b4640', '{"invoice_id":"01a2a990-47fe-73d3-aef5-ff35ff827458","number":"INV-000009","subscription_id":null,"total":"8.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-498d-7215-a265-c079853b05ab', 48, 'invoice.issued', '2027-02-01 12:00:00+00', '01a2a990-4925-75ef-9966-d889d8ed2d27', '{"invoice_id":"01a2a990-498a-71e8-b47c-0308a66949b3","number":"INV-000010","subscription_id":null,"total":"12.00","balance":"12.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-49db-70b1-a052-48020aad514b', 49, 'invoice.paid', '2027-02-01 12:00:00+00', '01a2a990-4925-75ef-9966-d889d8ed2d27', '{"invoice_id":"01a2a990-498a-71e8-b47c-0308a66949b3","number":"INV-000010","subscription_id":null,"total":"12.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4b26-756e-a8f4-55399c478b16', 54, 'order.paid', '2027-02-01 12:00:00+00', '01a2a990-4abd-7796-a278-55630051a108', '{"order_id":"01a2a990-4b12-702f-8dbd-b2fc4dcd32b8","reference":"TG1RB-BGM2F","package_name":"Phone","total":"240.00","subscription_id":"01a2a990-4b26-756e-a8f4-5538db5a048e"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4b26-756e-a8f4-553b56ff6c72', 55, 'service.activated', '2027-02-01 12:00:00+00', '01a2a990-4abd-7796-a278-55630051a108', '{"subscription_id":"01a2a990-4b26-756e-a8f4-5538db5a048e","reference":null,"package_name":"Phone","name":"Service 2","service_id":"01a2a990-3e36-749b-9b07-8752bacc6596","service_kind":"fixed_phone","option_id":null,"effective_on":"2027-02-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4b30-7567-96b1-e09adfc37270', 56, 'invoice.issued', '2027-02-01 12:00:00+00', '01a2a990-4abd-7796-a278-55630051a108', '{"invoice_id":"01a2a990-4b26-756e-a8f4-553a59b3d828","number":"INV-000011","subscription_id":"01a2a990-4b26-756e-a8f4-5538db5a048e","total":"240.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4b30-7567-96b1-e09b231e0452', 57, 'invoice.paid', '2027-02-01 12:00:00+00', '01a2a990-4abd-7796-a278-55630051a108', '{"invoice_id":"01a2a990-4b26-756e-a8f4-553a59b3d828","number":"INV-000011","subscription_id":"01a2a990-4b26-756e-a8f4-5538db5a048e","total":"240.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a990-4b44-7422-a761-f9d636d95c32', 58, 'invoice.credited', '2027-02-01 12:00:00+00', '01a2a990-4abd-7796-a278-55630051a108', '{"invoice_id":"01a2a990-4b26-756e-a8f4-553a59b3d828","number":"INV-000011","subscription_id":"01a2a990-4b26-756e-a8f4-5538db5a048e","total":"240.00","balance":"0.00"}');
INSERT INTO public.help_articles VALUES ('01a2a990-3e14-74ab-bf0f-462756ef5c22', 'Billing', 'When do I pay?', '*Monthly*.', true, '2027-01-01 12:00:00+00', '{billing,do,i,monthly,pay,when}', DEFAULT);
INSERT INTO public.idempotency_keys VALUES ('\xd26ff66015bbf48c15d719e3bb01f592b16d6eee9213b306c9cb17ca2c8d4fc1', '\x34c653f1beec928618e505c710021328590db750f235ed61077b81b0acf2386c', '01a2a990-4004-7008-878c-eaf89cc03ca7', '2026-12-24 19:38:52.871976+00', '\x3eabf930ac4fb1a6e27d82b68c45300a191b68c2f0912a806555492284fe5526ba46e53fe38817ae717737342f33c9540ba5a692ea6c2fe7d6966ea7f70d2611bc99da3c4c51095220ae2c6fe073497fb6fd62be436e4ce9440b2ad646a925fe1fbe74348990c036425a5d9a0cebaba330006c4419408422121940f8459dca696c8274f2711f9494a379907db721922f19562010bd805a2f2412aed640f3de2ea82e89519f15b934519f766549e8fe1a84a1cbaba1f4d2e2bb3670c289b7112d3f6bf358ff7f0edb77a64eccadd60a0ad6dc90aae277ca2424225a33c44efe2ef076f8a780adb12d370cd2c82d5d193d4ac1d87eb23a298b4288850717496725f0cd891ad9c7b7d48b2e8418aae05eb418938ef821785ca886273774424db9bea75cada2a89fbffc9e6d603a2ccafe06ed9d89ff02783ec90a4be29887359af0596133227ebcc2eccfa56608495a17e6f1b1adc3ed8de4fcb027947ceb5549b7ba14287b5409c04821624c96736a78d7a2870cc1bcb85636253a2fd15c2f4c256e2fae4ad5579d81a36127394db771d1cfbf4cb15690050814f79615e4fd436ff88f5712fb24ce5289fdc54be7dab1df8befefe19f3cee8c90f450be5af5e942cf7c7c361f51b52ac270d7a4ce1b429621b8e82f130eaf0c2963453ed31dca1e4bb114178dbc53e658fa3bb064ad678cfc87f29771694f8a317f8a703d901cc526fb5ae512d0cecb90550a2d95e6962d6a2bc37ac7fb6075798fb7d183cb84998f4aed70b0a2add71a43e3a7a9434c7c16f07124e07a30fa926fe05a1b480073d73212a6bad47c63b30f10330bee447e7d389258b45099f746d863d683459de9166d3c097a55468c6b0db14c26d614f25d188bfc52a7386c667e6bdc8e56c862b1f956574f36545b6a0de30364fd89ded043ff531e542ab72dc34d5d295986ca4d9483c46328d40c653b2de5cfa48c852710ba7099624a112d2eb6feed2109728e2f5e52fbbb43f67b099a3721cb8d9557d3cd4bffad2ccb57378ac75ce7bbbe11546a6c37fe277c7828e4ca18e72bd9dffbb6bfaa953aaff5f59ed70fe966e522dd2bd22700fea47f79252692a6752940f8af4755512ed97cd7025c1c3ab77c68ded99c41c65f797a91166ab119883cfc4e359101fa84a73c8f53300fb3a54dc603a2c0e5f5dc723ac4d867476a8eecf7161da74df14b2d8e80994eacf4b71ded4b75863dadcca032077d75834e86c13ee54ce55ab02fcf6658222fa9e072c9b25d82d3dbebe7c69e9e0da9645680c75243dec3ce67d29183c0f91f0148be22faef87be294ebc5e41ed5cddff1871d870525d847d1d0271190c092092065fdc928f01f24946ceb2889dfcd6dab4cc52ae365e193879436b273371570cc828131cdbaac82b9332e0a43e8bb63e567b57105ccb7c415beda7635b559cee46e8953c08fb922b5c0cabc179c2980dd883b0b5821adb5245913c2cf152a2b1140a21616695c04ce392f595e671131c681d4204e60f3af12d7ab6a7e883053ecfea23f4fddd8df0ec642b2911b73e462f463c4b93ac2ce110a3bc9abe95079e4c35163babfcc6ed1c57a315378cb4e0ad6aa9d43e01ea95ad74f2dc75ae5d672cae9c94902a53a6b31d4c25dccf9ea0c62435296e6e3af8f77f7c8816c0148f2423fd1970ac6c330f5be220f799a5b67ac77b3cfd612004a05d87df0d857dfdff5f6189aaa3502055c8d17869989bf5cba402801c78b68dec4f37d48b5ace56e55be6953cffb1bba9b1a881344a375ce6efdcf778656dfeb5c6082b70137d009f091185234aa08131fe772001b11aaae0ac5cdfcf51f93771f60ab56ac6c1d7a53f777b7f9e175cf10a236bd1a40c7d820f6d6ca723583e2a77e97ee0fb58a2f1868bfc0fde7eb8963f436ebb34f910cb583e4923193d4f73bff45f786d3ad0605ee5ea4ab6a6c90621b867bdca33e6a27d0419c465a0780083dd607b63b6e254845bb80a6e159835400ad9a2891a0a44bf76e5d6e9ab1cd56fddb5751ab0360dec88b13cd2ae356d6415ab922884db127cc6bf892d273a8cc48289ba9439ddbc1172678577a3c5961bfda634183ab6f4dbd9a758dca4b3d7626ed291b0aa1d16f57b9d121a4d625f0434df13da7d3bbad6a44e4d4a8018cb0314eb30621dcb00b2b7a192a411c8603651bf03203864d4795267fbbfbe8d7abf3a11741ce360608a9f5fef5af9ecbccf1c2ffc5094b72ae13d9b29929a8c8826c83d4a3f84215d4b823b491b2a4c536462066f942063f08f0a589cbcb1e996bedd5e5b8188746c5014001f062cf3a7e85cfeedbf618d04a3bc1fdc8e40f97d34e76059ba6d2fd3ca8089b80be83b739447936f', '2026-12-24 19:38:52.805386+00');
INSERT INTO public.imported_subscriptions VALUES ('\x599547e825704b2153bbb8db25c9c2ad9dd70ac50d89033e63ca6bb430fc91c8', '01a2a990-40df-73cf-86d1-d5dbd731277c');
INSERT INTO public.imports VALUES ('01a2a990-40d4-7063-ac75-efcf596b07e6', 'customers', NULL, false, 'finished', 100, 1, 0, 0, '[]', '[]', NULL, '2027-01-01 12:00:00+00', '2026-12-24 19:38:53.025084+00');
INSERT INTO public.imports VALUES ('01a2a990-410d-7150-a8ab-741598d93a85', 'subscriptions', NULL, false, 'finished', 100, 1, 0, 0, '[]', '[]', NULL, '2027-01-01 12:00:00+00', '2026-12-24 19:38:53.093959+00');
INSERT INTO public.imports VALUES ('01a2a990-49aa-765d-b7b0-8a4c97f4ed17', 'statement', NULL, false, 'finished', 100, 2, 0, 0, '[]', '["One entry was matched and booked.", "One bank entry is waiting to be matched by hand."]', NULL, '2027-02-01 12:00:00+00', '2026-12-24 19:38:55.338662+00');
INSERT INTO public.installation VALUES (true, true, '\x405eef37693aab053710f5c528f90ee1c15814127b382c654fe3280d71e30e5d', 33, '2027-02-01 12:00:00+00', 'EUR', 'UTC', '{"iban": "DE89370400440532013000", "name": "Tariffa", "email": null, "tax_id": "IT00000000000", "address": {"city": "Sampletown", "line1": "1 Sample Street", "line2": null, "region": null, "country": "Italy", "postal_code": "00000"}, "creditor_id": "DE98ZZZ09999999999", "invoice_footer": null, "bank_instructions": null}', '{"by_country": true, "default_rate": "22", "prices_include_tax": true}', '{"digits": 6, "invoice_prefix": "INV-", "credit_note_prefix": "CN-"}', '{"retries": ["1 day", "3 days", "7 days"], "remind_after": "14 days", "archive_after": "12 months", "overdue_after": "2 months", "suspend_after": "6 months"}', '7 days', '\x89504e470d0a1a0a', 'http://127.0.0.1:44611', false, NULL, 250, 3, NULL, '{}', NULL, NULL, false, NULL, 14);
INSERT INTO public.invoice_parts VALUES ('01a2a990-4431-7758-a872-f8b28a48000c', 0, 3, 'subscription', '01a2a990-427b-7471-892e-e8da876c1966', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '2027-01-02', '2028-01-02');
INSERT INTO public.invoice_parts VALUES ('01a2a990-4431-7758-a872-f8b28a48000c', 3, 1, 'subscription', '01a2a990-4326-7544-9877-86d6843b5f3f', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '2027-01-02', '2028-01-02');
INSERT INTO public.invoices VALUES ('01a2a990-4029-7480-ad33-19158a625eea', 1, 'INV-000001', 'subscription', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '01a2a990-4004-7008-878c-eaf89cc03ca7', '01a2a990-4029-7480-ad33-191367bce5b0', '2027-01-01', '2027-01-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "customer", "email": "customer@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "18.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-02-01", "unit_price": "18.00", "description": "Site", "period_start": "2027-01-01"}, {"amount": "2.50", "quantity": "1", "tax_rate": "22", "period_end": "2027-02-01", "unit_price": "2.50", "description": "Backups", "period_start": "2027-01-01"}]', '[{"net": "16.80", "tax": "3.70", "rate": "22"}]', 16.80, 3.70, 20.50, 'paid', 20.50, 0, '["0.00", "0.00"]', 0, '2027-01-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a990-40af-77f3-84d7-90a8dd1868cf', 2, 'INV-000002', 'top_up', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', NULL, '01a2a990-4029-7480-ad33-191367bce5b0', NULL, '2027-01-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "customer", "email": "customer@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "1.00", "quantity": "1", "tax_rate": "22", "period_end": null, "unit_price": "1.00", "description": "Site: top-up of the prepaid balance", "period_start": null}]', '[{"net": "0.82", "tax": "0.18", "rate": "22"}]', 0.82, 0.18, 1.00, 'paid', 1.00, 0, '["0.00"]', 0, '2027-01-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a990-427b-7471-892e-e8dd0dd49aea', 3, 'INV-000003', 'subscription', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '01a2a990-4265-7617-98ed-c29dcd539c03', '01a2a990-427b-7471-892e-e8da876c1966', '2027-01-01', '2027-01-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "prepaid", "email": "prepaid@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "0.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-01-02", "unit_price": "0.00", "description": "Prepaid (free trial)", "period_start": "2027-01-01"}]', '[{"net": "0.00", "tax": "0.00", "rate": "22"}]', 0, 0, 0, 'paid', 0, 0, '["0.00"]', 0, '2027-01-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a990-4326-7544-9877-86d85065b6e9', 4, 'INV-000004', 'subscription', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '01a2a990-4313-76f3-9a10-abc765c4b65c', '01a2a990-4326-7544-9877-86d6843b5f3f', '2027-01-01', '2027-01-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "prepaid", "email": "prepaid@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "0.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-01-02", "unit_price": "0.00", "description": "Second line (free trial)", "period_start": "2027-01-01"}]', '[{"net": "0.00", "tax": "0.00", "rate": "22"}]', 0, 0, 0, 'paid', 0, 0, '["0.00"]', 0, '2027-01-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a990-435c-7422-8d42-a8e8f967fae3', 5, 'INV-000005', 'top_up', '01a2a990-41c5-7725-9093-31eb5bd4ad82', NULL, '01a2a990-427b-7471-892e-e8da876c1966', NULL, '2027-01-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "prepaid", "email": "prepaid@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "10.00", "quantity": "1", "tax_rate": "22", "period_end": null, "unit_price": "10.00", "description": "Prepaid: top-up of the prepaid balance", "period_start": null}]', '[{"net": "8.20", "tax": "1.80", "rate": "22"}]', 8.20, 1.80, 10.00, 'paid', 10.00, 0, '["0.00"]', 0, '2027-01-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a990-4431-7758-a872-f8b28a48000c', 6, 'INV-000006', 'combined', '01a2a990-41c5-7725-9093-31eb5bd4ad82', NULL, NULL, '2027-01-02', '2027-01-02', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "prepaid", "email": "prepaid@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "100.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "100.00", "description": "Prepaid", "period_start": "2027-01-02"}, {"amount": "-10.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "-10.00", "description": "Coupon SAMPLE (10% off)", "period_start": "2027-01-02"}, {"amount": "5.00", "quantity": "1", "tax_rate": "22", "period_end": null, "unit_price": "5.00", "description": "Prepaid: setup fee", "period_start": null}, {"amount": "48.00", "quantity": "12", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "4.00", "description": "Second line", "period_start": "2027-01-02"}]', '[{"net": "117.21", "tax": "25.79", "rate": "22"}]', 117.21, 25.79, 143.00, 'paid', 53.00, 90.00, '["100.00", "-10.00", "0.00", "0.00"]', 0, '2027-01-02', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a990-4524-70b3-a9b8-79fb93d99c88', 7, 'INV-000007', 'plan_change', '01a2a990-41c5-7725-9093-31eb5bd4ad82', NULL, '01a2a990-427b-7471-892e-e8da876c1966', '2027-01-02', '2027-01-02', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "prepaid", "email": "prepaid@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "200.00", "quantity": "2", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "100.00", "description": "Prepaid", "period_start": "2027-01-02"}, {"amount": "-20.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "-20.00", "description": "Coupon SAMPLE (10% off)", "period_start": "2027-01-02"}]', '[{"net": "147.54", "tax": "32.46", "rate": "22"}]', 147.54, 32.46, 180.00, 'paid', 180.00, 0, '["0.00", "0.00"]', 0, '2027-01-02', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a990-46f5-7183-9147-03ee4be4bf27', 8, 'INV-000008', 'subscription', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', NULL, '01a2a990-4029-7480-ad33-191367bce5b0', '2027-02-01', '2027-02-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "customer", "email": "customer@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "18.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-03-01", "unit_price": "18.00", "description": "Site", "period_start": "2027-02-01"}, {"amount": "2.50", "quantity": "1", "tax_rate": "22", "period_end": "2027-03-01", "unit_price": "2.50", "description": "Backups", "period_start": "2027-02-01"}]', '[{"net": "16.80", "tax": "3.70", "rate": "22"}]', 16.80, 3.70, 20.50, 'open', 0, 3.00, '["3.00", "0.00"]', 17.50, NULL, false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a990-47fe-73d3-aef5-ff35ff827458', 9, 'INV-000009', 'one_off', '01a2a990-479c-7554-b483-bfc1354b4640', NULL, NULL, NULL, '2027-02-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "careless", "email": "careless@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "8.00", "quantity": "1", "tax_rate": "22", "period_end": null, "unit_price": "8.00", "description": "Visit", "period_start": null}]', '[{"net": "6.56", "tax": "1.44", "rate": "22"}]', 6.56, 1.44, 8.00, 'written_off', 0, 0, '["0.00"]', 0, '2027-02-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 8.00, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a990-498a-71e8-b47c-0308a66949b3', 10, 'INV-000010', 'one_off', '01a2a990-4925-75ef-9966-d889d8ed2d27', NULL, NULL, NULL, '2027-02-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": "IT00000000000", "address": ["1 Sample Street", "00000 Sampletown", "Italy"], "postal_address": {"city": "Sampletown", "line1": "1 Sample Street", "line2": null, "region": null, "country": "Italy", "postal_code": "00000", "country_code": "IT"}}', '{"name": "Sample SARL", "email": "business@example.com", "tax_id": "FR00000000000", "address": ["1 Sample Street", "00000 Sampletown", "France"], "postal_address": {"city": "Sampletown", "line1": "1 Sample Street", "line2": null, "region": null, "country": "France", "postal_code": "00000", "country_code": "FR"}}', true, NULL, NULL, '[{"amount": "12.00", "quantity": "1", "tax_rate": "20", "period_end": null, "unit_price": "12.00", "description": "Visit", "period_start": null}]', '[{"net": "10.00", "tax": "2.00", "rate": "20"}]', 10, 2.00, 12.00, 'paid', 12.00, 0, '["0.00"]', 0, '2027-02-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, '2027-02-15', 0, 'eu_consumer', 'FR', NULL);
INSERT INTO public.invoices VALUES ('01a2a990-4b26-756e-a8f4-553a59b3d828', 11, 'INV-000011', 'subscription', '01a2a990-4abd-7796-a278-55630051a108', '01a2a990-4b12-702f-8dbd-b2fc4dcd32b8', '01a2a990-4b26-756e-a8f4-5538db5a048e', '2027-02-01', '2027-02-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": "IT00000000000", "address": ["1 Sample Street", "00000 Sampletown", "Italy"], "postal_address": {"city": "Sampletown", "line1": "1 Sample Street", "line2": null, "region": null, "country": "Italy", "postal_code": "00000", "country_code": "IT"}}', '{"name": "refunded", "email": "refunded@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "240.00", "quantity": "12", "tax_rate": "22", "period_end": "2028-02-01", "unit_price": "20.00", "description": "Phone", "period_start": "2027-02-01"}]', '[{"net": "196.72", "tax": "43.28", "rate": "22"}]', 196.72, 43.28, 240.00, 'void', 0, 240.00, '["240.00"]', 0, '2027-02-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, 'domestic', NULL, NULL);
INSERT INTO public.jobs VALUES ('01a2a990-4b78-7f47-8024-7f098119e4e2', 'send_mail', '01a2a990-4038-702d-be79-5292f71f5c67', 0, NULL, 'Refused', NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-4029-7480-ad33-1912ff2accde', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '2027-01-01', 'payment', '01a2a990-4015-77f0-b996-b4361ac0ffb0', NULL, 'Sandbox', 'gateway', 'receivable', 20.50, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-4038-702d-be79-528e124907b0', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '2027-01-01', 'invoice', '01a2a990-4029-7480-ad33-19158a625eea', '01a2a990-4029-7480-ad33-19158a625eea', 'INV-000001', 'receivable', 'revenue', 16.80, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-4038-702d-be79-528f8e974cba', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '2027-01-01', 'invoice', '01a2a990-4029-7480-ad33-19158a625eea', '01a2a990-4029-7480-ad33-19158a625eea', 'INV-000001', 'receivable', 'tax', 3.70, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-40aa-72b7-b4ae-4ccf647d00c4', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '2027-01-01', 'payment', '01a2a990-40a2-769e-a253-df5d60c6f4fb', NULL, 'Sandbox', 'gateway', 'receivable', 1.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-40b0-771c-8b25-4bf933ddea41', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '2027-01-01', 'invoice', '01a2a990-40af-77f3-84d7-90a8dd1868cf', '01a2a990-40af-77f3-84d7-90a8dd1868cf', 'INV-000002', 'receivable', 'revenue', 0.82, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-40b0-771c-8b25-4bfafc2eb05d', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '2027-01-01', 'invoice', '01a2a990-40af-77f3-84d7-90a8dd1868cf', '01a2a990-40af-77f3-84d7-90a8dd1868cf', 'INV-000002', 'receivable', 'tax', 0.18, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-4357-7278-8d7e-8036227c9c1f', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '2027-01-01', 'payment', '01a2a990-434d-7050-8ef6-97080b47ca8c', NULL, 'Sandbox', 'gateway', 'receivable', 10.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-435d-7149-b32d-1836ee312562', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '2027-01-01', 'invoice', '01a2a990-435c-7422-8d42-a8e8f967fae3', '01a2a990-435c-7422-8d42-a8e8f967fae3', 'INV-000005', 'receivable', 'revenue', 8.20, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-435d-7149-b32d-1837c6c50c43', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '2027-01-01', 'invoice', '01a2a990-435c-7422-8d42-a8e8f967fae3', '01a2a990-435c-7422-8d42-a8e8f967fae3', 'INV-000005', 'receivable', 'tax', 1.80, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-443a-7770-aa5b-507b632be59f', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '2027-01-02', 'invoice', '01a2a990-4431-7758-a872-f8b28a48000c', '01a2a990-4431-7758-a872-f8b28a48000c', 'INV-000006', 'receivable', 'revenue', 117.21, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-443a-7770-aa5b-507cbfa773c2', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '2027-01-02', 'invoice', '01a2a990-4431-7758-a872-f8b28a48000c', '01a2a990-4431-7758-a872-f8b28a48000c', 'INV-000006', 'receivable', 'tax', 25.79, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-445c-72bc-b839-a4c21fbe2cd4', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '2027-01-02', 'payment', '01a2a990-4452-739b-a356-3915f2680051', '01a2a990-4431-7758-a872-f8b28a48000c', 'Sandbox', 'gateway', 'receivable', 143.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-4514-7455-b0e1-e39617b6edb0', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '2027-01-02', 'payment', '01a2a990-450d-74c5-92a6-fd8b0eb88def', NULL, 'Sandbox', 'gateway', 'receivable', 90.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-4524-70b3-a9b8-79f71a41a1a3', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '2027-01-02', 'credit_note', '01a2a990-4524-70b3-a9b8-79f646ee41bb', '01a2a990-4431-7758-a872-f8b28a48000c', 'CN-000001', 'revenue', 'receivable', 73.77, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-4524-70b3-a9b8-79f873b061bf', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '2027-01-02', 'credit_note', '01a2a990-4524-70b3-a9b8-79f646ee41bb', '01a2a990-4431-7758-a872-f8b28a48000c', 'CN-000001', 'tax', 'receivable', 16.23, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-4525-7366-941f-f21cea2b3df7', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '2027-01-02', 'invoice', '01a2a990-4524-70b3-a9b8-79fb93d99c88', '01a2a990-4524-70b3-a9b8-79fb93d99c88', 'INV-000007', 'receivable', 'revenue', 147.54, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-4525-7366-941f-f21d9d1d7e00', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '2027-01-02', 'invoice', '01a2a990-4524-70b3-a9b8-79fb93d99c88', '01a2a990-4524-70b3-a9b8-79fb93d99c88', 'INV-000007', 'receivable', 'tax', 32.46, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-46f7-7496-94b0-8868b6de40b4', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '2027-02-01', 'invoice', '01a2a990-46f5-7183-9147-03ee4be4bf27', '01a2a990-46f5-7183-9147-03ee4be4bf27', 'INV-000008', 'receivable', 'revenue', 16.80, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-46f7-7496-94b0-886991bad107', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '2027-02-01', 'invoice', '01a2a990-46f5-7183-9147-03ee4be4bf27', '01a2a990-46f5-7183-9147-03ee4be4bf27', 'INV-000008', 'receivable', 'tax', 3.70, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-4790-7771-be00-96bc70ce39d1', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '2027-02-01', 'credit_note', '01a2a990-4787-734a-9a86-d94b05fccee6', '01a2a990-46f5-7183-9147-03ee4be4bf27', 'CN-000002', 'revenue', 'receivable', 2.46, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-4790-7771-be00-96bddde0f16f', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '2027-02-01', 'credit_note', '01a2a990-4787-734a-9a86-d94b05fccee6', '01a2a990-46f5-7183-9147-03ee4be4bf27', 'CN-000002', 'tax', 'receivable', 0.54, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-4801-75f4-9288-d11dc3dd450f', '01a2a990-479c-7554-b483-bfc1354b4640', '2027-02-01', 'invoice', '01a2a990-47fe-73d3-aef5-ff35ff827458', '01a2a990-47fe-73d3-aef5-ff35ff827458', 'INV-000009', 'receivable', 'revenue', 6.56, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-4801-75f4-9288-d11ee12adfac', '01a2a990-479c-7554-b483-bfc1354b4640', '2027-02-01', 'invoice', '01a2a990-47fe-73d3-aef5-ff35ff827458', '01a2a990-47fe-73d3-aef5-ff35ff827458', 'INV-000009', 'receivable', 'tax', 1.44, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-4810-7300-8634-a9b3c13993f2', '01a2a990-479c-7554-b483-bfc1354b4640', '2027-02-01', 'payment', '01a2a990-480e-7624-8784-b58a5541f12e', NULL, 'Bank transfer', 'bank', 'receivable', 80.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-4826-7203-805e-5a0f2dc43bab', '01a2a990-479c-7554-b483-bfc1354b4640', '2027-02-01', 'reversal', '01a2a990-4823-74a1-8910-2da4086694c3', NULL, 'Bank transfer', 'receivable', 'bank', 80.00, 'A sample mistake.');
INSERT INTO public.ledger_entries VALUES ('01a2a990-483b-7471-a119-07b8cc16d744', '01a2a990-479c-7554-b483-bfc1354b4640', '2027-02-01', 'write_off', '01a2a990-47fe-73d3-aef5-ff35ff827458', '01a2a990-47fe-73d3-aef5-ff35ff827458', 'INV-000009', 'bad_debts', 'receivable', 8.00, 'A sample mistake.');
INSERT INTO public.ledger_entries VALUES ('01a2a990-498d-7215-a265-c077e67488bf', '01a2a990-4925-75ef-9966-d889d8ed2d27', '2027-02-01', 'invoice', '01a2a990-498a-71e8-b47c-0308a66949b3', '01a2a990-498a-71e8-b47c-0308a66949b3', 'INV-000010', 'receivable', 'revenue', 10, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-498d-7215-a265-c0780090b524', '01a2a990-4925-75ef-9966-d889d8ed2d27', '2027-02-01', 'invoice', '01a2a990-498a-71e8-b47c-0308a66949b3', '01a2a990-498a-71e8-b47c-0308a66949b3', 'INV-000010', 'receivable', 'tax', 2.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-49db-70b1-a052-480121efc250', '01a2a990-4925-75ef-9966-d889d8ed2d27', '2027-02-01', 'payment', '01a2a990-499d-7419-8205-354c7c586324', '01a2a990-498a-71e8-b47c-0308a66949b3', 'Direct debit', 'bank', 'receivable', 12.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-4b26-756e-a8f4-5537816d16c7', '01a2a990-4abd-7796-a278-55630051a108', '2027-02-01', 'payment', '01a2a990-4b19-72f3-b619-589e9f0a5d07', NULL, 'Sandbox', 'gateway', 'receivable', 240.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-4b30-7567-96b1-e098a33f0112', '01a2a990-4abd-7796-a278-55630051a108', '2027-02-01', 'invoice', '01a2a990-4b26-756e-a8f4-553a59b3d828', '01a2a990-4b26-756e-a8f4-553a59b3d828', 'INV-000011', 'receivable', 'revenue', 196.72, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-4b30-7567-96b1-e0998c11cfa1', '01a2a990-4abd-7796-a278-55630051a108', '2027-02-01', 'invoice', '01a2a990-4b26-756e-a8f4-553a59b3d828', '01a2a990-4b26-756e-a8f4-553a59b3d828', 'INV-000011', 'receivable', 'tax', 43.28, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-4b44-7422-a761-f9d468801433', '01a2a990-4abd-7796-a278-55630051a108', '2027-02-01', 'credit_note', '01a2a990-4b3d-74dd-be37-ae81bb48054c', '01a2a990-4b26-756e-a8f4-553a59b3d828', 'CN-000003', 'revenue', 'receivable', 196.72, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-4b44-7422-a761-f9d5875c6ee9', '01a2a990-4abd-7796-a278-55630051a108', '2027-02-01', 'credit_note', '01a2a990-4b3d-74dd-be37-ae81bb48054c', '01a2a990-4b26-756e-a8f4-553a59b3d828', 'CN-000003', 'tax', 'receivable', 43.28, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-4b5a-7274-88d3-3dab9129e3fb', '01a2a990-4abd-7796-a278-55630051a108', '2027-02-01', 'refund', '01a2a990-4b56-7086-a0a6-1c93506c02c7', '01a2a990-4b26-756e-a8f4-553a59b3d828', 'Sandbox', 'receivable', 'refunds_due', 40.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a990-4b61-766b-aaf1-a17c5c92690f', '01a2a990-4abd-7796-a278-55630051a108', '2027-02-01', 'refund', '01a2a990-4b56-7086-a0a6-1c93506c02c7', '01a2a990-4b26-756e-a8f4-553a59b3d828', 'Sandbox', 'refunds_due', 'gateway', 40.00, NULL);
INSERT INTO public.mails VALUES ('01a2a990-4038-702d-be79-5292f71f5c67', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', 'customer@example.com', 'Receipt for invoice INV-000001', 'Hello customer,

Thank you. Invoice INV-000001 for 20.50 EUR is paid, and attached.

http://127.0.0.1:44611/account/invoices/01a2a990-4029-7480-ad33-19158a625eea

Tariffa
', NULL, '01a2a990-4029-7480-ad33-19158a625eea', NULL, 'unsent', '2027-01-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-40b0-771c-8b25-4bfd7873d410', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', 'customer@example.com', 'Receipt for invoice INV-000002', 'Hello customer,

Thank you. Invoice INV-000002 for 1.00 EUR is paid, and attached.

http://127.0.0.1:44611/account/invoices/01a2a990-40af-77f3-84d7-90a8dd1868cf

Tariffa
', NULL, '01a2a990-40af-77f3-84d7-90a8dd1868cf', NULL, 'unsent', '2027-01-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-435d-7149-b32d-183a08e36dd5', '01a2a990-41c5-7725-9093-31eb5bd4ad82', 'prepaid@example.com', 'Receipt for invoice INV-000005', 'Hello prepaid,

Thank you. Invoice INV-000005 for 10.00 EUR is paid, and attached.

http://127.0.0.1:44611/account/invoices/01a2a990-435c-7422-8d42-a8e8f967fae3

Tariffa
', NULL, '01a2a990-435c-7422-8d42-a8e8f967fae3', NULL, 'unsent', '2027-01-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-4395-743c-be81-eeb20479daf3', '01a2a990-41c5-7725-9093-31eb5bd4ad82', 'prepaid@example.com', 'Your trial of Prepaid ends soon', 'Hello prepaid,

Your free trial of Prepaid is nearly over. On 2027-01-02 its term starts, with an invoice for 95.00 EUR. Until then you can cancel, and no fee is charged:

http://127.0.0.1:44611/account/subscriptions/01a2a990-427b-7471-892e-e8da876c1966

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-4398-74cd-9815-26c9a284d3f4', '01a2a990-41c5-7725-9093-31eb5bd4ad82', 'prepaid@example.com', 'Your trial of Second line ends soon', 'Hello prepaid,

Your free trial of Second line is nearly over. On 2027-01-02 its term starts, with an invoice for 48.00 EUR. Until then you can cancel, and no fee is charged:

http://127.0.0.1:44611/account/subscriptions/01a2a990-4326-7544-9877-86d6843b5f3f

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-443b-72e3-877d-330533029014', '01a2a990-41c5-7725-9093-31eb5bd4ad82', 'prepaid@example.com', 'Invoice INV-000006', 'Hello prepaid,

Invoice INV-000006 is attached. We will charge 143.00 EUR to your saved payment method.

http://127.0.0.1:44611/account/invoices/01a2a990-4431-7758-a872-f8b28a48000c

Tariffa
', NULL, '01a2a990-4431-7758-a872-f8b28a48000c', NULL, 'unsent', '2027-01-02 00:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-445c-72bc-b839-a4c45f63b749', '01a2a990-41c5-7725-9093-31eb5bd4ad82', 'prepaid@example.com', 'Receipt for invoice INV-000006', 'Hello prepaid,

Thank you. 143.00 EUR was paid towards invoice INV-000006. Nothing more is owed on it.

http://127.0.0.1:44611/account/invoices/01a2a990-4431-7758-a872-f8b28a48000c

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-02 00:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-4524-70b3-a9b8-79fa75469557', '01a2a990-41c5-7725-9093-31eb5bd4ad82', 'prepaid@example.com', 'Credit note CN-000001', 'Hello prepaid,

Credit note CN-000001 is attached. It takes 90.00 EUR off invoice INV-000006. Nothing more is owed on it.

http://127.0.0.1:44611/account/invoices/01a2a990-4431-7758-a872-f8b28a48000c

Tariffa
', NULL, NULL, '01a2a990-4524-70b3-a9b8-79f646ee41bb', 'unsent', '2027-01-02 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-4525-7366-941f-f2208e87f1c2', '01a2a990-41c5-7725-9093-31eb5bd4ad82', 'prepaid@example.com', 'Receipt for invoice INV-000007', 'Hello prepaid,

Thank you. Invoice INV-000007 for 180.00 EUR is paid, and attached.

http://127.0.0.1:44611/account/invoices/01a2a990-4524-70b3-a9b8-79fb93d99c88

Tariffa
', NULL, '01a2a990-4524-70b3-a9b8-79fb93d99c88', NULL, 'unsent', '2027-01-02 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-4531-77c8-8082-d544560fd569', '01a2a990-41c5-7725-9093-31eb5bd4ad82', 'prepaid@example.com', 'Your plan has changed', 'Hello prepaid,

Since 2027-01-02 your plan is Prepaid × 2 at 200.00 EUR for 12 months.

http://127.0.0.1:44611/account/subscriptions/01a2a990-427b-7471-892e-e8da876c1966

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-02 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-4553-7651-868a-06135c154f31', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', 'customer@example.com', 'Your change of plan is scheduled', 'Hello customer,

On 2028-01-01 your plan becomes Site at 18.00 EUR a month. Until then nothing changes.

http://127.0.0.1:44611/account/subscriptions/01a2a990-4029-7480-ad33-191367bce5b0

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-02 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-4622-72a1-a21d-a6bb3fe76cb8', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', 'customer@example.com', 'You have used 80% of your 10 included requests', 'Hello customer,

You have used 80% of your 10 included requests in Site, for the period from 2027-01-01 to 2027-01-31. Each unit beyond that costs 0.50 EUR.

http://127.0.0.1:44611/account/subscriptions/01a2a990-4029-7480-ad33-191367bce5b0

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-02 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-4692-7616-bb16-78503a73f83e', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', 'customer@example.com', 'Your prepaid balance is used up', 'Hello customer,

The prepaid balance of Site is -3.00 EUR. Extra use stops when it is used up. You can top it up here:

http://127.0.0.1:44611/account/subscriptions/01a2a990-4029-7480-ad33-191367bce5b0

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-03 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-4696-75b4-b000-b13107309a2f', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', 'customer@example.com', 'You have used 100% of your 10 included requests', 'Hello customer,

You have used 100% of your 10 included requests in Site, for the period from 2027-01-01 to 2027-01-31. Each unit beyond that costs 0.50 EUR.

http://127.0.0.1:44611/account/subscriptions/01a2a990-4029-7480-ad33-191367bce5b0

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-03 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-46f7-7496-94b0-886b40ef3ddd', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', 'customer@example.com', 'Invoice INV-000008', 'Hello customer,

Invoice INV-000008 is attached. Please pay 20.50 EUR:

http://127.0.0.1:44611/account/invoices/01a2a990-46f5-7183-9147-03ee4be4bf27

Tariffa
', NULL, '01a2a990-46f5-7183-9147-03ee4be4bf27', NULL, 'unsent', '2027-02-01 00:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-4790-7771-be00-96bfa078e14b', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', 'customer@example.com', 'Credit note CN-000002', 'Hello customer,

Credit note CN-000002 is attached. It takes 3.00 EUR off invoice INV-000008. 17.50 EUR is still to be paid.

http://127.0.0.1:44611/account/invoices/01a2a990-46f5-7183-9147-03ee4be4bf27

Tariffa
', NULL, NULL, '01a2a990-4787-734a-9a86-d94b05fccee6', 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-4802-70ca-9aac-86284091fa56', '01a2a990-479c-7554-b483-bfc1354b4640', 'careless@example.com', 'Invoice INV-000009', 'Hello careless,

Invoice INV-000009 is attached. Please pay 8.00 EUR:

http://127.0.0.1:44611/account/invoices/01a2a990-47fe-73d3-aef5-ff35ff827458

Tariffa
', NULL, '01a2a990-47fe-73d3-aef5-ff35ff827458', NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-4813-7361-aaa9-92a18e10ecbd', '01a2a990-479c-7554-b483-bfc1354b4640', 'careless@example.com', 'Receipt for invoice INV-000009', 'Hello careless,

Thank you. 8.00 EUR was paid towards invoice INV-000009. Nothing more is owed on it.

http://127.0.0.1:44611/account/invoices/01a2a990-47fe-73d3-aef5-ff35ff827458

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-481a-72dd-92cf-27b5d5453925', '01a2a990-479c-7554-b483-bfc1354b4640', 'careless@example.com', 'Your account has credit', 'Hello careless,

Thank you. We have received 80.00 EUR. Your account now has 72.00 EUR of credit, which pays your next invoice or order.

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-482b-758c-a96f-25d179a3b9a1', '01a2a990-479c-7554-b483-bfc1354b4640', 'careless@example.com', 'A payment of yours was reversed', 'Hello careless,

80.00 EUR of your payment of 80.00 EUR on 2027-02-01 has been reversed to correct our records.

Invoice INV-000009 has 8.00 EUR still to be paid:
http://127.0.0.1:44611/account/invoices/01a2a990-47fe-73d3-aef5-ff35ff827458

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-4985-703f-b240-206bc71e0eb1', '01a2a990-4925-75ef-9966-d889d8ed2d27', 'business@example.com', 'Your direct debit mandate', 'Hello Sample SARL,

New invoices are now collected from the account FR•• •••• 2606 of Sample SARL, under this mandate of 2027-02-01.

Mandate M-A46WS-B7W4N, creditor id DE98ZZZ09999999999
I authorise Tariffa to collect payments from my account by SEPA direct debit, and my bank to pay them as Tariffa instructs. I can ask my bank for a refund within eight weeks of a debit, on the terms that I have agreed with it. Each debit is announced at least 14 days ahead.

You can revoke it here:

http://127.0.0.1:44611/account/payments

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-498d-7215-a265-c07a7413594d', '01a2a990-4925-75ef-9966-d889d8ed2d27', 'business@example.com', 'Invoice INV-000010', 'Hello Sample SARL,

Invoice INV-000010 is attached. We will collect 12.00 EUR from your account FR•• •••• 2606 by direct debit on 2027-02-15, or soon after. Mandate M-A46WS-B7W4N, creditor id DE98ZZZ09999999999.

http://127.0.0.1:44611/account/invoices/01a2a990-498a-71e8-b47c-0308a66949b3

Tariffa
', NULL, '01a2a990-498a-71e8-b47c-0308a66949b3', NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-4b61-766b-aaf1-a17d9bc4915e', '01a2a990-4abd-7796-a278-55630051a108', 'refunded@example.com', 'Your refund is on its way', 'Hello refunded,

We have refunded 40.00 EUR to you, the way you paid.

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-4b6b-7627-8f5f-22e39284a87c', '01a2a990-40df-73cf-86d1-d5dbd731277c', 'imported@example.com', 'Reset your password', 'Hello imported,

Someone asked to reset the password of the account imported. This link works once, for an hour:

{secret}

If that was not you, ignore this mail: your password stays as it is.

Tariffa
', 'http://127.0.0.1:44611/reset-password#hyJXfcqVnzuC2ZOpARpG43YACxjCdrVdFDw_d1Tm74E', NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-49db-70b1-a052-48038891c54b', '01a2a990-4925-75ef-9966-d889d8ed2d27', 'business@example.com', 'Receipt for invoice INV-000010', 'Hello Sample SARL,

Thank you. 12.00 EUR was paid towards invoice INV-000010. Nothing more is owed on it.

http://127.0.0.1:44611/account/invoices/01a2a990-498a-71e8-b47c-0308a66949b3

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-4a84-731e-90f5-13f1734d336d', '01a2a990-4a26-70e1-b965-e093ee855731', 'debtor@example.com', 'Your payment was declined', 'Hello debtor,

Your payment of 240.00 EUR for Phone was declined. The test card was declined.

You can try again here:

http://127.0.0.1:44611/account/orders/01a2a990-4a7a-71b9-b616-4ace749df9e2

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-4a9e-702b-b1b8-cec0e1310439', '01a2a990-4a26-70e1-b965-e093ee855731', 'debtor@example.com', 'Your payment was declined', 'Hello debtor,

Your payment of 240.00 EUR for Phone was declined. The test card was declined.

You can try again here:

http://127.0.0.1:44611/account/orders/01a2a990-4a94-7030-8766-5f93095cc170

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-4ab2-7024-b181-d26012248f74', '01a2a990-4a26-70e1-b965-e093ee855731', 'debtor@example.com', 'Your payment was declined', 'Hello debtor,

Your payment of 240.00 EUR for Phone was declined. The test card was declined.

You can try again here:

http://127.0.0.1:44611/account/orders/01a2a990-4aa9-70e7-b93c-cffcd5123315

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-4b30-7567-96b1-e09cc9fe2abe', '01a2a990-4abd-7796-a278-55630051a108', 'refunded@example.com', 'Receipt for invoice INV-000011', 'Hello refunded,

Thank you. Invoice INV-000011 for 240.00 EUR is paid, and attached.

http://127.0.0.1:44611/account/invoices/01a2a990-4b26-756e-a8f4-553a59b3d828

Tariffa
', NULL, '01a2a990-4b26-756e-a8f4-553a59b3d828', NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a990-4b44-7422-a761-f9d7bcb3d56d', '01a2a990-4abd-7796-a278-55630051a108', 'refunded@example.com', 'Credit note CN-000003', 'Hello refunded,

Credit note CN-000003 is attached. It takes 240.00 EUR off invoice INV-000011. Nothing more is owed on it.

http://127.0.0.1:44611/account/invoices/01a2a990-4b26-756e-a8f4-553a59b3d828

Tariffa
', NULL, NULL, '01a2a990-4b3d-74dd-be37-ae81bb48054c', 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mandates VALUES ('01a2a990-4984-7128-bf35-c60a790d4736', '01a2a990-4925-75ef-9966-d889d8ed2d27', 'M-A46WS-B7W4N', 'FR1420041010050500013M02606', 'Sample SARL', NULL, 'active', '2027-02-01', true, '2030-02-16', NULL);
INSERT INTO public.option_sales VALUES ('01a2a990-3fbc-75e5-bbbb-d7573837a4ba', 12, '01a2a990-3f79-7731-b5d3-1ab1d19b9639', 5, 1, 30.00);
INSERT INTO public.options VALUES ('01a2a990-3f79-7731-b5d3-1ab1d19b9639', 'Backups', 2.50, false);
INSERT INTO public.order_options VALUES ('01a2a990-4004-7008-878c-eaf89cc03ca7', '01a2a990-3f79-7731-b5d3-1ab1d19b9639', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '01a2a990-3fbc-75e5-bbbb-d7573837a4ba', 2.50);
INSERT INTO public.orders VALUES ('01a2a990-4004-7008-878c-eaf89cc03ca7', '790ZH-3KVVZ', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', 'paid', '01a2a990-3fbc-75e5-bbbb-d7573837a4ba', '01a2a990-3fc3-76c9-be79-b2ddaa5f1c0f', 'af9d3736-ebbe-f3fc-e516-b1f8a81a67be', 246.00, 20.50, '2027-01-01', '2027-01-01', 50.00, 'xn--bcher-kva.example', NULL, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', 20.50, 0, 0, NULL, '2027-01-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a990-4265-7617-98ed-c29dcd539c03', 'HDFJ5-HBWZV', '01a2a990-41c5-7725-9093-31eb5bd4ad82', 'paid', '01a2a990-4186-77bd-8c67-2f9c96dc1e74', '01a2a990-4188-7776-be0c-66dd2c7b7f8a', '93626182-e4ed-d49c-fc68-9227f4f41987', 95.00, 0, '2027-01-01', '2027-01-01', NULL, NULL, NULL, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', 0, 0, 0, NULL, '2027-01-01', false, 10.00);
INSERT INTO public.orders VALUES ('01a2a990-4313-76f3-9a10-abc765c4b65c', '7EM08-1YY6R', '01a2a990-41c5-7725-9093-31eb5bd4ad82', 'paid', '01a2a990-42d2-70bc-9394-d4ad199a22d9', '01a2a990-42d5-76bd-a0ae-f263b509d6a6', 'b9fe64dc-7c7d-4a91-f84c-bc9681948251', 48.00, 0, '2027-01-01', '2027-01-01', NULL, NULL, NULL, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', 0, 0, 0, NULL, '2027-01-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a990-4a19-7311-8613-bc068823beca', '78F6A-X7SJ3', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', 'waiting', '01a2a990-3e78-7596-979f-b8825910b0c2', '01a2a990-3e7d-702d-af5c-e8f27126673f', '012ed230-7640-da8d-4865-62c5d6b5ee24', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 0, NULL, '2027-02-01 12:00:00+00', NULL, 240.00, 0, 0, NULL, '2027-02-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a990-4a7a-71b9-b616-4ace749df9e2', 'F6Y0Z-VKX4R', '01a2a990-4a26-70e1-b965-e093ee855731', 'rejected', '01a2a990-3e78-7596-979f-b8825910b0c2', '01a2a990-3e7d-702d-af5c-e8f27126673f', '012ed230-7640-da8d-4865-62c5d6b5ee24', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 1, 'The test card was declined.', '2027-02-01 12:00:00+00', NULL, 240.00, 0, 0, NULL, '2027-02-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a990-4a94-7030-8766-5f93095cc170', 'JZEBT-SH3M0', '01a2a990-4a26-70e1-b965-e093ee855731', 'rejected', '01a2a990-3e78-7596-979f-b8825910b0c2', '01a2a990-3e7d-702d-af5c-e8f27126673f', '012ed230-7640-da8d-4865-62c5d6b5ee24', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 1, 'The test card was declined.', '2027-02-01 12:00:00+00', NULL, 240.00, 0, 0, NULL, '2027-02-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a990-4aa9-70e7-b93c-cffcd5123315', 'EFD06-P3EPB', '01a2a990-4a26-70e1-b965-e093ee855731', 'rejected', '01a2a990-3e78-7596-979f-b8825910b0c2', '01a2a990-3e7d-702d-af5c-e8f27126673f', '012ed230-7640-da8d-4865-62c5d6b5ee24', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 1, 'The test card was declined.', '2027-02-01 12:00:00+00', NULL, 240.00, 0, 0, NULL, '2027-02-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a990-4b12-702f-8dbd-b2fc4dcd32b8', 'TG1RB-BGM2F', '01a2a990-4abd-7796-a278-55630051a108', 'paid', '01a2a990-3e78-7596-979f-b8825910b0c2', '01a2a990-3e7d-702d-af5c-e8f27126673f', '012ed230-7640-da8d-4865-62c5d6b5ee24', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', 240.00, 0, 0, NULL, '2027-02-01', false, 0);
INSERT INTO public.overage_bills VALUES ('01a2a990-4719-772c-a258-6a50e01b7442', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '01a2a990-4029-7480-ad33-191367bce5b0', 'draft', '2027-01-01', '2027-02-01', 3.00, '[{"used": "18", "meter": "requests", "amount": "3.00", "capped": false, "tiered": false, "prepaid": "1.00", "rebated": "0.00", "included": "10", "period_end": "2027-02-01", "period_start": "2027-01-01", "overage_price": "0.50", "overage_units": "8"}]', '[]', NULL, '2027-02-01 00:00:00+00');
INSERT INTO public.package_options VALUES ('01a2a990-3fbc-75e5-bbbb-d7573837a4ba', '01a2a990-3f79-7731-b5d3-1ab1d19b9639', 1, false);
INSERT INTO public.package_sales VALUES ('01a2a990-3fbc-75e5-bbbb-d7573837a4ba', 12, 5, 1, 1, 216.00, 246.00, 0);
INSERT INTO public.package_sales VALUES ('01a2a990-4186-77bd-8c67-2f9c96dc1e74', 12, 7, 1, 0, 100.00, 100.00, 10.00);
INSERT INTO public.package_sales VALUES ('01a2a990-42d2-70bc-9394-d4ad199a22d9', 12, 5, 1, 0, 48.00, 48.00, 0);
INSERT INTO public.package_sales VALUES ('01a2a990-3e78-7596-979f-b8825910b0c2', 12, 5, 1, 0, 240.00, 240.00, 0);
INSERT INTO public.package_services VALUES ('01a2a990-3e78-7596-979f-b8825910b0c2', '01a2a990-3e36-749b-9b07-8752bacc6596', 1);
INSERT INTO public.package_services VALUES ('01a2a990-4186-77bd-8c67-2f9c96dc1e74', '01a2a990-4149-775f-8acd-ddf16e453492', 1);
INSERT INTO public.package_services VALUES ('01a2a990-42d2-70bc-9394-d4ad199a22d9', '01a2a990-4297-76a1-8bf4-7295675afe41', 1);
INSERT INTO public.package_services VALUES ('01a2a990-3fbc-75e5-bbbb-d7573837a4ba', '01a2a990-3ebc-70e5-8464-900d1ef8730d', 1);
INSERT INTO public.package_services VALUES ('01a2a990-3fbc-75e5-bbbb-d7573837a4ba', '01a2a990-3eff-7443-9a9c-1cebdf1e64c8', 2);
INSERT INTO public.package_services VALUES ('01a2a990-3fbc-75e5-bbbb-d7573837a4ba', '01a2a990-3f3a-754a-9af4-ac382be4b7ca', 3);
INSERT INTO public.packages VALUES ('01a2a990-3e78-7596-979f-b8825910b0c2', 'Phone', 'phone', NULL, 0, 'month', NULL, false, false, NULL, false, 1, '{}', 'arrears', false);
INSERT INTO public.packages VALUES ('01a2a990-4186-77bd-8c67-2f9c96dc1e74', 'Prepaid', 'prepaid', NULL, 0, 'month', NULL, false, false, NULL, false, 3, '{}', 'prepaid', false);
INSERT INTO public.packages VALUES ('01a2a990-42d2-70bc-9394-d4ad199a22d9', 'Second line', 'second line', NULL, 0, 'month', NULL, false, false, NULL, false, 1, '{}', 'arrears', false);
INSERT INTO public.packages VALUES ('01a2a990-3fbc-75e5-bbbb-d7573837a4ba', 'Site', 'site', NULL, 0, 'month', 10, false, false, NULL, false, 1, '{}', 'prepaid', false);
INSERT INTO public.password_resets VALUES ('\x6f0e4a4a9ce505f5f3e59820d869fe9d8d75ff0f0ca9039d0acdffdb5378e55e', '01a2a990-40df-73cf-86d1-d5dbd731277c', '2026-12-24 20:38:55.722189+00');
INSERT INTO public.past_references VALUES ('01a2a990-4852-75da-ba0f-8de188a8960d', 'line 1', '01a2a990-4029-7480-ad33-191367bce5b0', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', NULL, '2027-02-01 12:00:00+00');
INSERT INTO public.payment_method_removals VALUES ('01a2a990-3cb5-778e-a37f-bf7686dfdcca', '01a2a990-456b-74af-9fad-d10e69c88424');
INSERT INTO public.payment_methods VALUES ('01a2a990-41c5-7725-9093-31eb5bd4ad82', 'sandbox', 'sandbox_ok', 'Test: the payment succeeds', '01a2a990-4322-7616-9375-66917b46cb6f');
INSERT INTO public.payment_methods VALUES ('01a2a990-4abd-7796-a278-55630051a108', 'sandbox', 'sandbox_ok', 'Test: the payment succeeds', '01a2a990-4b19-72f3-b619-589e9f0a5d07');
INSERT INTO public.payments VALUES ('01a2a990-4015-77f0-b996-b4361ac0ffb0', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 20.50, 0, false, '01a2a990-4004-7008-878c-eaf89cc03ca7', '01a2a990-4029-7480-ad33-19158a625eea', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a990-40a2-769e-a253-df5d60c6f4fb', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 1.00, 0, false, NULL, '01a2a990-40af-77f3-84d7-90a8dd1868cf', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a990-434d-7050-8ef6-97080b47ca8c', '01a2a990-41c5-7725-9093-31eb5bd4ad82', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 10.00, 0, false, NULL, '01a2a990-435c-7422-8d42-a8e8f967fae3', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a990-4452-739b-a356-3915f2680051', '01a2a990-41c5-7725-9093-31eb5bd4ad82', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 143.00, 0, true, NULL, '01a2a990-4431-7758-a872-f8b28a48000c', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-01-02 00:00:00+00', '2027-01-02 00:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a990-450d-74c5-92a6-fd8b0eb88def', '01a2a990-41c5-7725-9093-31eb5bd4ad82', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 90.00, 0, false, NULL, '01a2a990-4524-70b3-a9b8-79fb93d99c88', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-01-02 12:00:00+00', '2027-01-02 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a990-480e-7624-8784-b58a5541f12e', '01a2a990-479c-7554-b483-bfc1354b4640', 'charge', 'succeeded', 'manual', NULL, 80.00, 0, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 80.00, 80.00, 0);
INSERT INTO public.payments VALUES ('01a2a990-4823-74a1-8910-2da4086694c3', '01a2a990-479c-7554-b483-bfc1354b4640', 'reversal', 'succeeded', 'manual', NULL, 80.00, 0, false, NULL, NULL, NULL, NULL, NULL, NULL, 'A sample mistake.', false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', '01a2a990-480e-7624-8784-b58a5541f12e', 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a990-499d-7419-8205-354c7c586324', '01a2a990-4925-75ef-9966-d889d8ed2d27', 'charge', 'succeeded', 'direct_debit', NULL, 12.00, 0, true, NULL, '01a2a990-498a-71e8-b47c-0308a66949b3', NULL, 'B8PKF-4YGDJ', NULL, NULL, NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a990-4a7c-710e-8cd7-c834bc08327d', '01a2a990-4a26-70e1-b965-e093ee855731', 'charge', 'declined', 'sandbox', 'sandbox_decline', 240.00, 0, false, '01a2a990-4a7a-71b9-b616-4ace749df9e2', NULL, NULL, NULL, NULL, 'The test card was declined.', NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a990-4a97-7168-8770-3eecb85ed746', '01a2a990-4a26-70e1-b965-e093ee855731', 'charge', 'declined', 'sandbox', 'sandbox_decline', 240.00, 0, false, '01a2a990-4a94-7030-8766-5f93095cc170', NULL, NULL, NULL, NULL, 'The test card was declined.', NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a990-4aab-7583-86a5-da55252e258b', '01a2a990-4a26-70e1-b965-e093ee855731', 'charge', 'declined', 'sandbox', 'sandbox_decline', 240.00, 0, false, '01a2a990-4aa9-70e7-b93c-cffcd5123315', NULL, NULL, NULL, NULL, 'The test card was declined.', NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a990-4b19-72f3-b619-589e9f0a5d07', '01a2a990-4abd-7796-a278-55630051a108', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 240.00, 40.00, false, '01a2a990-4b12-702f-8dbd-b2fc4dcd32b8', '01a2a990-4b26-756e-a8f4-553a59b3d828', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a990-4b56-7086-a0a6-1c93506c02c7', '01a2a990-4abd-7796-a278-55630051a108', 'refund', 'succeeded', 'sandbox', NULL, 40.00, 0, false, NULL, '01a2a990-4b26-756e-a8f4-553a59b3d828', '01a2a990-4b19-72f3-b619-589e9f0a5d07', NULL, NULL, NULL, NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.plan_changes VALUES ('01a2a990-44fa-7233-9f94-e682646675e9', 'T8S4M-CDNGG', '01a2a990-427b-7471-892e-e8da876c1966', '01a2a990-41c5-7725-9093-31eb5bd4ad82', 'a1007e10-1e8e-2340-02c3-5dd688834e3c', 'applied', '2027-01-02', 90.00, 180.00, false, false, NULL, '01a2a990-450d-74c5-92a6-fd8b0eb88def', '01a2a990-4524-70b3-a9b8-79fb93d99c88', '{"credited": [{"amount": "100.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "100.00", "description": "Prepaid", "period_start": "2027-01-02"}, {"amount": "-10.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "-10.00", "description": "Coupon SAMPLE (10% off)", "period_start": "2027-01-02"}], "standing": {"renews": false, "ends_on": "2028-01-02", "term_start": "2027-01-02", "billed_until": "2028-01-02", "closing_billed": false}, "agreement_id": "93626182-e4ed-d49c-fc68-9227f4f41987"}', '2027-01-02 12:00:00+00');
INSERT INTO public.plan_changes VALUES ('01a2a990-453e-74bd-a3ac-f3f62df4c7d4', '5GM8D-BFFB0', '01a2a990-4029-7480-ad33-191367bce5b0', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', 'fc9836aa-3c8e-271b-dfca-ad50c6180725', 'scheduled', '2028-01-01', 0, 18.00, false, false, NULL, NULL, NULL, NULL, '2027-01-02 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a990-4015-77f0-b996-b4361ac0ffb0', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', 'charge', 20.50, NULL, 'succeeded', '2027-01-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a990-40a2-769e-a253-df5d60c6f4fb', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', 'charge', 1.00, NULL, 'succeeded', '2027-01-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a990-434d-7050-8ef6-97080b47ca8c', '01a2a990-41c5-7725-9093-31eb5bd4ad82', 'charge', 10.00, NULL, 'succeeded', '2027-01-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a990-4452-739b-a356-3915f2680051', '01a2a990-41c5-7725-9093-31eb5bd4ad82', 'charge', 143.00, NULL, 'succeeded', '2027-01-02 00:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a990-450d-74c5-92a6-fd8b0eb88def', '01a2a990-41c5-7725-9093-31eb5bd4ad82', 'charge', 90.00, NULL, 'succeeded', '2027-01-02 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a990-4a7c-710e-8cd7-c834bc08327d', '01a2a990-4a26-70e1-b965-e093ee855731', 'charge', 240.00, NULL, 'declined', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a990-4a97-7168-8770-3eecb85ed746', '01a2a990-4a26-70e1-b965-e093ee855731', 'charge', 240.00, NULL, 'declined', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a990-4aab-7583-86a5-da55252e258b', '01a2a990-4a26-70e1-b965-e093ee855731', 'charge', 240.00, NULL, 'declined', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a990-4b19-72f3-b619-589e9f0a5d07', '01a2a990-4abd-7796-a278-55630051a108', 'charge', 240.00, NULL, 'succeeded', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a990-4b56-7086-a0a6-1c93506c02c7', '01a2a990-4abd-7796-a278-55630051a108', 'refund', 40.00, '01a2a990-4b19-72f3-b619-589e9f0a5d07', 'succeeded', '2027-02-01 12:00:00+00');
INSERT INTO public.scheduler VALUES (true, NULL, '2026-12-24 19:38:54.702057+00', '2026-12-24 19:38:50.380972+00', NULL, NULL, '2026-12-24 19:38:54.703242+00', '2026-12-24 19:38:50.610331+00', NULL);
INSERT INTO public.services VALUES ('01a2a990-3e36-749b-9b07-8752bacc6596', 'Service 2', 'fixed_phone', '[]', NULL, NULL, NULL, false);
INSERT INTO public.services VALUES ('01a2a990-3ebc-70e5-8464-900d1ef8730d', 'Web space', 'hosting', '[]', 10, 'web', NULL, false);
INSERT INTO public.services VALUES ('01a2a990-3eff-7443-9a9c-1cebdf1e64c8', 'Names', 'domain', '[]', NULL, NULL, 5, false);
INSERT INTO public.services VALUES ('01a2a990-3f3a-754a-9af4-ac382be4b7ca', 'API', 'api', '[{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}]', NULL, NULL, NULL, false);
INSERT INTO public.services VALUES ('01a2a990-4149-775f-8acd-ddf16e453492', 'Service 3', 'api', '[{"meter": "requests", "tiers": [{"up_to": "10", "flat_fee": null, "unit_price": "0.20"}, {"up_to": null, "flat_fee": null, "unit_price": "0.10"}], "included": "0", "tier_mode": "graduated", "yearly_limit": null, "overage_price": "0.20"}]', NULL, NULL, NULL, false);
INSERT INTO public.services VALUES ('01a2a990-4297-76a1-8bf4-7295675afe41', 'Service 6', 'fixed_phone', '[]', NULL, NULL, NULL, false);
INSERT INTO public.sessions VALUES ('01a2a990-3c24-74f1-a622-c382e020b6af', NULL, '01a2a990-3ba1-7099-bea3-84ea3108ff58', '\xdbc288581157b3ae6423882563fdcb4d258f66943cd923f46a25ca2782dd8926', NULL, '2026-12-24 19:38:51.813622+00', '2026-12-31 19:38:51.813622+00');
INSERT INTO public.sessions VALUES ('01a2a990-3d0a-7081-a828-0e966a950316', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', NULL, '\x0a3802806f8b6328e8eed455468568b290e04b010ebd5ff9e12b030f082b5162', NULL, '2026-12-24 19:38:52.043222+00', '2027-01-23 19:38:52.043222+00');
INSERT INTO public.sessions VALUES ('01a2a990-4218-750c-905b-999f7c0f5199', '01a2a990-41c5-7725-9093-31eb5bd4ad82', NULL, '\x1de2d3e274e419731ea50d7e32b1432788b426b30cadf411155aeb477e984fae', NULL, '2026-12-24 19:38:53.337094+00', '2027-01-23 19:38:53.337094+00');
INSERT INTO public.sessions VALUES ('01a2a990-47fa-726d-b81c-fa92eb93f5f9', '01a2a990-479c-7554-b483-bfc1354b4640', NULL, '\x33a35b9c7c160927b5e3d56913b0fc253883f867357e7a95b389fdd040bf0d27', NULL, '2026-12-24 19:38:54.842508+00', '2027-01-23 19:38:54.842508+00');
INSERT INTO public.sessions VALUES ('01a2a990-4965-7376-9965-1140ae1fddde', '01a2a990-4925-75ef-9966-d889d8ed2d27', NULL, '\x812f16ce816a3a466477f5ac0168535cb60c305fb6c43923db30d522a282eb42', NULL, '2026-12-24 19:38:55.205949+00', '2027-01-23 19:38:55.205949+00');
INSERT INTO public.sessions VALUES ('01a2a990-4a74-7027-a90f-a6fa84b00f24', '01a2a990-4a26-70e1-b965-e093ee855731', NULL, '\x76796738dd7de8e94cfc3cec7c9a6b4bfce9d29f9d3ac575a4428ab186f52bed', NULL, '2026-12-24 19:38:55.476517+00', '2027-01-23 19:38:55.476517+00');
INSERT INTO public.sessions VALUES ('01a2a990-4b0b-7607-8470-bf83864e5218', '01a2a990-4abd-7796-a278-55630051a108', NULL, '\x3bc64427b3486ee15f75ad6af82f53d3f7d9d5f60accda394dc7167f77d9ddec', NULL, '2026-12-24 19:38:55.627744+00', '2027-01-23 19:38:55.627744+00');
INSERT INTO public.sessions VALUES ('01a2a990-4ba1-7689-9792-533fa2701246', NULL, '01a2a990-3ba1-7099-bea3-84ea3108ff58', '\x94d343ef785d7d1d5c408825c9b0b288c62cf5bdc8347fe292c5d1f1cedc4532', NULL, '2026-12-24 19:38:55.777456+00', '2026-12-31 19:38:55.777456+00');
INSERT INTO public.setbacks VALUES ('bill a subscription', '01a2a990-4121-70d7-be3f-05730fb20315', '01a2a990-40df-73cf-86d1-d5dbd731277c', 'new row for relation "invoices" violates check constraint "sample_fault"', '2027-02-02');
INSERT INTO public.spaces VALUES ('01a2a990-3e30-76c5-a6c0-47fe02b8bc4c', 'web-2', 'web-2', 'web', 10, 'free', NULL, NULL, NULL);
INSERT INTO public.spaces VALUES ('01a2a990-3e26-7606-903e-0dbd1bf0dd60', 'web-1', 'web-1', 'web', 10, 'assigned', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '01a2a990-4004-7008-878c-eaf89cc03ca7', '01a2a990-4029-7480-ad33-191367bce5b0');
INSERT INTO public.staff VALUES ('01a2a990-3d9c-7631-9946-a73e0eeeb7fc', 'colleague', 'colleague', NULL, '$argon2id$v=19$m=19456,t=2,p=1$VODhiY/efRIeURaVS/Nk+w$hrGz4fgQFD6YlcGUw1aRPhbMoaEjKrw7PbmXmKiXnDA', '{sales}', false, NULL, false, 0, NULL, '2027-01-01 12:00:00+00');
INSERT INTO public.staff VALUES ('01a2a990-3ba1-7099-bea3-84ea3108ff58', 'admin', 'admin', NULL, '$argon2id$v=19$m=19456,t=2,p=1$TDi5aPy1N7XEy3gZbWEeKg$WKdSVKOGmaj3I0iwW0PI2nbrgH+R83UFbhVRiNmEaIk', '{admin}', false, NULL, false, 0, '2027-02-01 12:00:00+00', '2026-12-24 19:38:51.734393+00');
INSERT INTO public.subscriptions VALUES ('01a2a990-4121-70d7-be3f-05730fb20315', '01a2a990-40df-73cf-86d1-d5dbd731277c', NULL, '01a2a990-3e78-7596-979f-b8825910b0c2', '012d8167-1404-d490-453e-1e6e4d482b28', NULL, 'active', false, false, true, '2026-02-01', '2027-02-01', '2027-02-01', '2027-02-01', NULL, '2027-01-01 12:00:00+00', false, NULL, NULL, false, NULL, NULL, NULL, NULL);
INSERT INTO public.subscriptions VALUES ('01a2a990-4326-7544-9877-86d6843b5f3f', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '01a2a990-4313-76f3-9a10-abc765c4b65c', '01a2a990-42d2-70bc-9394-d4ad199a22d9', 'b9fe64dc-7c7d-4a91-f84c-bc9681948251', NULL, 'active', false, false, false, '2027-01-01', '2028-01-02', '2028-01-02', '2028-01-02', NULL, '2027-01-01 12:00:00+00', false, NULL, NULL, false, NULL, '2027-01-02', NULL, NULL);
INSERT INTO public.subscriptions VALUES ('01a2a990-427b-7471-892e-e8da876c1966', '01a2a990-41c5-7725-9093-31eb5bd4ad82', '01a2a990-4265-7617-98ed-c29dcd539c03', '01a2a990-4186-77bd-8c67-2f9c96dc1e74', '93626182-e4ed-d49c-fc68-9227f4f41987', NULL, 'active', false, false, false, '2027-01-01', '2028-01-02', '2028-01-02', '2028-01-02', NULL, '2027-01-01 12:00:00+00', false, NULL, NULL, false, true, '2027-01-02', NULL, 2);
INSERT INTO public.subscriptions VALUES ('01a2a990-4029-7480-ad33-191367bce5b0', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '01a2a990-4004-7008-878c-eaf89cc03ca7', '01a2a990-3fbc-75e5-bbbb-d7573837a4ba', 'af9d3736-ebbe-f3fc-e516-b1f8a81a67be', 'line 7', 'active', false, false, true, '2027-01-01', '2028-01-01', '2027-03-01', '2027-03-01', 40.00, '2027-01-01 12:00:00+00', false, '2027-01-03 12:00:00+00', NULL, false, NULL, NULL, NULL, 0.20);
INSERT INTO public.subscriptions VALUES ('01a2a990-4b26-756e-a8f4-5538db5a048e', '01a2a990-4abd-7796-a278-55630051a108', '01a2a990-4b12-702f-8dbd-b2fc4dcd32b8', '01a2a990-3e78-7596-979f-b8825910b0c2', '012ed230-7640-da8d-4865-62c5d6b5ee24', NULL, 'active', false, false, true, '2027-02-01', '2028-02-01', '2028-02-01', '2028-02-01', NULL, '2027-02-01 12:00:00+00', false, NULL, NULL, false, NULL, NULL, NULL, NULL);
INSERT INTO public.tax_rate_changes VALUES ('01a2a990-485e-7260-b4bf-6f6a246d14ff', '01a2a990-3fbc-75e5-bbbb-d7573837a4ba', '2027-02-01', NULL);
INSERT INTO public.tax_rates VALUES ('01a2a990-48ed-73f3-969b-2fcbba8ccacd', 'FR', 20, '2027-02-01');
INSERT INTO public.terms VALUES ('01a2a990-3e7d-702d-af5c-e8f27126673f', '01a2a990-3e78-7596-979f-b8825910b0c2', 12, 20.00, 'prepaid', true, false, NULL, 0, 0);
INSERT INTO public.terms VALUES ('01a2a990-4188-7776-be0c-66dd2c7b7f8a', '01a2a990-4186-77bd-8c67-2f9c96dc1e74', 12, 8.33, 'prepaid', false, false, 100.00, 5.00, 1);
INSERT INTO public.terms VALUES ('01a2a990-42d5-76bd-a0ae-f263b509d6a6', '01a2a990-42d2-70bc-9394-d4ad199a22d9', 12, 4.00, 'prepaid', false, false, NULL, 0, 1);
INSERT INTO public.terms VALUES ('01a2a990-3fc3-76c9-be79-b2ddaa5f1c0f', '01a2a990-3fbc-75e5-bbbb-d7573837a4ba', 12, 18.00, 'monthly', true, false, NULL, 0, 0);
INSERT INTO public.throttles VALUES ('\x61927cd781e9d0c589f9bd3b5fdfbcf84b9962ea6f23f884230e23f71378adbf', 1, '2026-12-24 20:38:55.215156+00');
INSERT INTO public.throttles VALUES ('\x67b892e0a15d01a74fe483e6e6947e6f52ed017f0cefa10759eb7e7da5d1a4f3', 1, '2026-12-24 20:38:55.233485+00');
INSERT INTO public.throttles VALUES ('\xd8e307e3801c5a216cf94dac80c5e2d983b48ba5d1dacd9dc55888cdc33ef677', 1, '2026-12-24 20:38:55.720571+00');
INSERT INTO public.throttles VALUES ('\x786120fb9deaa07a338f2b077aad4901cec4074668ad6b80bd2c62447b6e48ca', 1, '2026-12-24 20:38:55.72157+00');
INSERT INTO public.top_ups VALUES ('01a2a990-4096-776d-a240-bac999d0fbe6', 'MNNQ8-W16X3', '01a2a990-4029-7480-ad33-191367bce5b0', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', 'paid', 1.00, 1.00, 0, false, NULL, '01a2a990-40a2-769e-a253-df5d60c6f4fb', '01a2a990-40af-77f3-84d7-90a8dd1868cf', '2027-01-01 12:00:00+00');
INSERT INTO public.top_ups VALUES ('01a2a990-433f-7474-acfd-3abb9abe28a8', '688DH-CM3YH', '01a2a990-427b-7471-892e-e8da876c1966', '01a2a990-41c5-7725-9093-31eb5bd4ad82', 'paid', 10.00, 10.00, 0, false, NULL, '01a2a990-434d-7050-8ef6-97080b47ca8c', '01a2a990-435c-7422-8d42-a8e8f967fae3', '2027-01-01 12:00:00+00');
INSERT INTO public.usage_counters VALUES ('01a2a990-4029-7480-ad33-191367bce5b0', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '2027-01-01', '2027-01-03', NULL, 'requests', 18, 9, 18, 0, 0);
INSERT INTO public.usage_counters VALUES ('01a2a990-4029-7480-ad33-191367bce5b0', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '2027-01-01', '2027-01-03', NULL, 'views', 18, 9, 18, 0, 0);
INSERT INTO public.usage_days VALUES ('01a2a990-4029-7480-ad33-191367bce5b0', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '2027-01-02', 'requests', 9);
INSERT INTO public.usage_days VALUES ('01a2a990-4029-7480-ad33-191367bce5b0', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '2027-01-02', 'views', 9);
INSERT INTO public.usage_events VALUES ('01a2a990-4029-7480-ad33-191367bce5b0', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '2027-01-02 12:00:00+00', '2027-01-02', true, 'requests 2027-01-02', 'requests', 9, NULL, '01a2a990-4015-77f0-b996-b437878e657c');
INSERT INTO public.usage_events VALUES ('01a2a990-4029-7480-ad33-191367bce5b0', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '2027-01-02 12:00:00+00', '2027-01-02', true, 'views 2027-01-02', 'views', 9, NULL, '01a2a990-4015-77f0-b996-b437878e657c');
INSERT INTO public.usage_events VALUES ('01a2a990-4029-7480-ad33-191367bce5b0', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '2027-01-03 12:00:00+00', '2027-01-03', true, 'requests 2027-01-03', 'requests', 9, NULL, '01a2a990-4015-77f0-b996-b437878e657c');
INSERT INTO public.usage_events VALUES ('01a2a990-4029-7480-ad33-191367bce5b0', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', '2027-01-03 12:00:00+00', '2027-01-03', true, 'views 2027-01-03', 'views', 9, NULL, '01a2a990-4015-77f0-b996-b437878e657c');
INSERT INTO public.usage_notices VALUES ('01a2a990-4029-7480-ad33-191367bce5b0', '2027-01-01', 'requests', 80, '01a2a990-3cb5-778e-a37f-bf7686dfdcca');
INSERT INTO public.usage_notices VALUES ('01a2a990-4029-7480-ad33-191367bce5b0', '2027-01-01', 'requests', 100, '01a2a990-3cb5-778e-a37f-bf7686dfdcca');
INSERT INTO public.vat_checks VALUES ('01a2a990-4971-7616-9543-969be13b938a', '01a2a990-4925-75ef-9966-d889d8ed2d27', 'FR00000000000', 'unavailable', NULL, NULL, NULL, 'A sandbox asks VIES only if TARIFFA_VIES_URL is set.', true, '2027-02-01 12:00:00+00');
INSERT INTO public.webhook_deliveries VALUES ('01a2a990-4030-7b60-8e9e-e5c0b11f83a5', '01a2a990-3e1f-72d6-818d-ff120d13d4be', '01a2a990-4029-7480-ad33-1914e8ef3a89', '01a2a990-3cb5-778e-a37f-bf7686dfdcca', 'delivered', 1, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00');
INSERT INTO public.webhook_deliveries VALUES ('01a2a990-4282-7c20-b92d-8493d6b7e31f', '01a2a990-3e1f-72d6-818d-ff120d13d4be', '01a2a990-427b-7471-892e-e8dbf0c814db', '01a2a990-41c5-7725-9093-31eb5bd4ad82', 'failed', 0, 'The endpoint is disabled.', NULL, '2027-01-01 12:00:00+00');
INSERT INTO public.webhook_deliveries VALUES ('01a2a990-432d-7ca4-ba7a-2fbb597d5a7a', '01a2a990-3e1f-72d6-818d-ff120d13d4be', '01a2a990-4326-7544-9877-86d75306840d', '01a2a990-41c5-7725-9093-31eb5bd4ad82', 'failed', 0, 'The endpoint is disabled.', NULL, '2027-01-01 12:00:00+00');
INSERT INTO public.webhook_deliveries VALUES ('01a2a990-4b2d-7660-abad-9cd1d57c0e21', '01a2a990-3e1f-72d6-818d-ff120d13d4be', '01a2a990-4b26-756e-a8f4-55399c478b16', '01a2a990-4abd-7796-a278-55630051a108', 'failed', 0, 'The endpoint is disabled.', NULL, '2027-02-01 12:00:00+00');
INSERT INTO public.webhook_endpoints VALUES ('01a2a990-3e1f-72d6-818d-ff120d13d4be', 'http://127.0.0.1:43975/', NULL, '{order.paid}', 'whsec_mRyMkzVQfii7ASmZfGZEZIvB0wJNde7cxX4NFTnN2is=', true, '2027-01-01 12:00:00+00', NULL, NULL);
SELECT pg_catalog.setval('public.events_sequence_seq', 58, true);
ALTER TABLE ONLY public._sqlx_migrations
    ADD CONSTRAINT _sqlx_migrations_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.agreement_changes
    ADD CONSTRAINT agreement_changes_pkey PRIMARY KEY (subscription_id, starts_on);
ALTER TABLE ONLY public.agreements
    ADD CONSTRAINT agreements_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.alerts
    ADD CONSTRAINT alerts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_key_hash_key UNIQUE (key_hash);
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.audit_entries
    ADD CONSTRAINT audit_entries_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.auto_top_ups
    ADD CONSTRAINT auto_top_ups_pkey PRIMARY KEY (subscription_id);
ALTER TABLE ONLY public.balances
    ADD CONSTRAINT balances_pkey PRIMARY KEY (subscription_id);
ALTER TABLE ONLY public.bank_entries
    ADD CONSTRAINT bank_entries_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.bank_entry_payments
    ADD CONSTRAINT bank_entry_payments_pkey PRIMARY KEY (payment_id, is_outgoing);
ALTER TABLE ONLY public.billing_runs
    ADD CONSTRAINT billing_runs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.ceiling_changes
    ADD CONSTRAINT ceiling_changes_pkey PRIMARY KEY (subscription_id, period_start);
ALTER TABLE ONLY public.coupon_redemptions
    ADD CONSTRAINT coupon_redemptions_pkey PRIMARY KEY (order_id);
ALTER TABLE ONLY public.coupons
    ADD CONSTRAINT coupons_code UNIQUE (code_key);
ALTER TABLE ONLY public.coupons
    ADD CONSTRAINT coupons_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.credit_notes
    ADD CONSTRAINT credit_notes_number_key UNIQUE (number);
ALTER TABLE ONLY public.credit_notes
    ADD CONSTRAINT credit_notes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.credit_notes
    ADD CONSTRAINT credit_notes_serial_key UNIQUE (serial);
ALTER TABLE ONLY public.customer_credits
    ADD CONSTRAINT customer_credits_pkey PRIMARY KEY (customer_id);
ALTER TABLE ONLY public.customers
    ADD CONSTRAINT customers_email UNIQUE (email_key);
ALTER TABLE ONLY public.customers
    ADD CONSTRAINT customers_legal_name UNIQUE (legal_name_key);
ALTER TABLE ONLY public.customers
    ADD CONSTRAINT customers_phone UNIQUE (phone);
ALTER TABLE ONLY public.customers
    ADD CONSTRAINT customers_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.customers
    ADD CONSTRAINT customers_username UNIQUE (username_key);
ALTER TABLE ONLY public.debit_batches
    ADD CONSTRAINT debit_batches_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.debit_batches
    ADD CONSTRAINT debit_batches_reference_key UNIQUE (reference);
ALTER TABLE ONLY public.debits
    ADD CONSTRAINT debits_pkey PRIMARY KEY (payment_id);
ALTER TABLE ONLY public.debits
    ADD CONSTRAINT debits_reference_key UNIQUE (reference);
ALTER TABLE ONLY public.document_counters
    ADD CONSTRAINT document_counters_pkey PRIMARY KEY (series);
ALTER TABLE ONLY public.domain_views
    ADD CONSTRAINT domain_views_pkey PRIMARY KEY (domain_id);
ALTER TABLE ONLY public.domains
    ADD CONSTRAINT domains_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.help_articles
    ADD CONSTRAINT help_articles_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.idempotency_keys
    ADD CONSTRAINT idempotency_keys_pkey PRIMARY KEY (key);
ALTER TABLE ONLY public.imported_subscriptions
    ADD CONSTRAINT imported_subscriptions_pkey PRIMARY KEY (key);
ALTER TABLE ONLY public.imports
    ADD CONSTRAINT imports_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.installation
    ADD CONSTRAINT installation_pkey PRIMARY KEY (singleton);
ALTER TABLE ONLY public.invoice_parts
    ADD CONSTRAINT invoice_parts_pkey PRIMARY KEY (invoice_id, first_line);
ALTER TABLE ONLY public.invoices
    ADD CONSTRAINT invoices_number_key UNIQUE (number);
ALTER TABLE ONLY public.invoices
    ADD CONSTRAINT invoices_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.invoices
    ADD CONSTRAINT invoices_serial_key UNIQUE (serial);
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT jobs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.ledger_entries
    ADD CONSTRAINT ledger_entries_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.mails
    ADD CONSTRAINT mails_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.mandates
    ADD CONSTRAINT mandates_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.overage_bills
    ADD CONSTRAINT one_bill_per_period UNIQUE (subscription_id, period_end);
ALTER TABLE ONLY public.option_sales
    ADD CONSTRAINT option_sales_pkey PRIMARY KEY (package_id, months, option_id, shard);
ALTER TABLE ONLY public.options
    ADD CONSTRAINT options_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.order_options
    ADD CONSTRAINT order_options_pkey PRIMARY KEY (order_id, option_id);
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_id_package_id_key UNIQUE (id, package_id);
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_reference_key UNIQUE (reference);
ALTER TABLE ONLY public.overage_bills
    ADD CONSTRAINT overage_bills_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.package_options
    ADD CONSTRAINT package_options_pkey PRIMARY KEY (package_id, option_id);
ALTER TABLE ONLY public.package_sales
    ADD CONSTRAINT package_sales_pkey PRIMARY KEY (package_id, months, shard);
ALTER TABLE ONLY public.package_services
    ADD CONSTRAINT package_services_pkey PRIMARY KEY (package_id, service_id);
ALTER TABLE ONLY public.packages
    ADD CONSTRAINT packages_name UNIQUE (name_key);
ALTER TABLE ONLY public.packages
    ADD CONSTRAINT packages_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.password_resets
    ADD CONSTRAINT password_resets_pkey PRIMARY KEY (token_hash);
ALTER TABLE ONLY public.past_references
    ADD CONSTRAINT past_references_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.payment_method_removals
    ADD CONSTRAINT payment_method_removals_pkey PRIMARY KEY (customer_id);
ALTER TABLE ONLY public.payment_methods
    ADD CONSTRAINT payment_methods_pkey PRIMARY KEY (customer_id);
ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.plan_changes
    ADD CONSTRAINT plan_changes_invoice_id_key UNIQUE (invoice_id);
ALTER TABLE ONLY public.plan_changes
    ADD CONSTRAINT plan_changes_payment_id_key UNIQUE (payment_id);
ALTER TABLE ONLY public.plan_changes
    ADD CONSTRAINT plan_changes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.sandbox_operations
    ADD CONSTRAINT sandbox_operations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.scheduler
    ADD CONSTRAINT scheduler_pkey PRIMARY KEY (singleton);
ALTER TABLE ONLY public.services
    ADD CONSTRAINT services_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.setbacks
    ADD CONSTRAINT setbacks_pkey PRIMARY KEY (chore, subject_id);
ALTER TABLE ONLY public.spaces
    ADD CONSTRAINT spaces_name UNIQUE (name_key);
ALTER TABLE ONLY public.spaces
    ADD CONSTRAINT spaces_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.staff
    ADD CONSTRAINT staff_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.staff
    ADD CONSTRAINT staff_username UNIQUE (username_key);
ALTER TABLE ONLY public.subscriptions
    ADD CONSTRAINT subscriptions_order_id_key UNIQUE (order_id);
ALTER TABLE ONLY public.subscriptions
    ADD CONSTRAINT subscriptions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.tax_rate_changes
    ADD CONSTRAINT tax_rate_changes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.tax_rates
    ADD CONSTRAINT tax_rates_country_code_starts_on_key UNIQUE (country_code, starts_on);
ALTER TABLE ONLY public.tax_rates
    ADD CONSTRAINT tax_rates_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.terms
    ADD CONSTRAINT terms_package_id_id_key UNIQUE (package_id, id);
ALTER TABLE ONLY public.terms
    ADD CONSTRAINT terms_package_id_months_billing_renews_key UNIQUE (package_id, months, billing, renews);
ALTER TABLE ONLY public.terms
    ADD CONSTRAINT terms_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.throttles
    ADD CONSTRAINT throttles_pkey PRIMARY KEY (key);
ALTER TABLE ONLY public.top_ups
    ADD CONSTRAINT top_ups_invoice_id_key UNIQUE (invoice_id);
ALTER TABLE ONLY public.top_ups
    ADD CONSTRAINT top_ups_payment_id_key UNIQUE (payment_id);
ALTER TABLE ONLY public.top_ups
    ADD CONSTRAINT top_ups_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.usage_counters
    ADD CONSTRAINT usage_counters_pkey PRIMARY KEY (subscription_id, period_start, meter);
ALTER TABLE ONLY public.usage_days
    ADD CONSTRAINT usage_days_pkey PRIMARY KEY (subscription_id, day, meter);
ALTER TABLE ONLY public.usage_events
    ADD CONSTRAINT usage_events_pkey PRIMARY KEY (subscription_id, id);
ALTER TABLE ONLY public.usage_notices
    ADD CONSTRAINT usage_notices_pkey PRIMARY KEY (subscription_id, period_start, meter, percent);
ALTER TABLE ONLY public.vat_checks
    ADD CONSTRAINT vat_checks_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.webhook_endpoints
    ADD CONSTRAINT webhook_endpoints_pkey PRIMARY KEY (id);
CREATE INDEX alerts_by_customer ON public.alerts USING btree (customer_id);
CREATE INDEX alerts_by_status ON public.alerts USING btree (status, id);
CREATE INDEX audit_by_actor ON public.audit_entries USING btree (actor, id);
CREATE INDEX audit_by_customer ON public.audit_entries USING btree (customer_id, id) WHERE (customer_id IS NOT NULL);
CREATE INDEX auto_top_ups_due ON public.auto_top_ups USING btree (due_on) WHERE (due_on IS NOT NULL);
CREATE INDEX bank_entries_by_customer ON public.bank_entries USING btree (customer_id, id) WHERE (customer_id IS NOT NULL);
CREATE INDEX bank_entries_by_day ON public.bank_entries USING btree (booked_on);
CREATE INDEX bank_entries_by_iban ON public.bank_entries USING btree (iban) WHERE ((customer_id IS NOT NULL) AND (iban IS NOT NULL));
CREATE INDEX bank_entries_by_status ON public.bank_entries USING btree (status, id) WHERE (status <> 'matched'::text);
CREATE INDEX bank_entries_to_try ON public.bank_entries USING btree (id) WHERE (NOT is_tried);
CREATE INDEX bank_entry_payments_by_entry ON public.bank_entry_payments USING btree (entry_id);
CREATE INDEX credit_notes_by_customer ON public.credit_notes USING btree (customer_id, id);
CREATE INDEX credit_notes_by_date ON public.credit_notes USING btree (issued_on);
CREATE INDEX credit_notes_by_invoice ON public.credit_notes USING btree (invoice_id);
CREATE INDEX customer_credits_to_review ON public.customer_credits USING btree (review_on) WHERE (review_on IS NOT NULL);
CREATE INDEX customers_search ON public.customers USING gin (array_to_tsvector(search_words));
CREATE INDEX debits_by_batch ON public.debits USING btree (batch_id, payment_id);
CREATE INDEX debits_by_invoice ON public.debits USING btree (invoice_id);
CREATE INDEX deliveries_by_endpoint ON public.webhook_deliveries USING btree (endpoint_id, id);
CREATE INDEX deliveries_by_event ON public.webhook_deliveries USING btree (event_id);
CREATE INDEX deliveries_undelivered ON public.webhook_deliveries USING btree (status, id) WHERE (status <> 'delivered'::text);
CREATE INDEX domains_by_customer ON public.domains USING btree (customer_id, id);
CREATE INDEX domains_by_name ON public.domains USING btree (name);
CREATE INDEX domains_by_order ON public.domains USING btree (order_id) WHERE (order_id IS NOT NULL);
CREATE INDEX domains_by_subscription ON public.domains USING btree (subscription_id) WHERE (subscription_id IS NOT NULL);
CREATE UNIQUE INDEX domains_one_holder ON public.domains USING btree (name) WHERE (released_at IS NULL);
CREATE INDEX events_by_customer ON public.events USING btree (customer_id);
CREATE INDEX help_articles_by_text ON public.help_articles USING gin (search_text);
CREATE INDEX help_articles_by_words ON public.help_articles USING gin (array_to_tsvector(search_words));
CREATE INDEX idempotency_keys_by_age ON public.idempotency_keys USING btree (created_at);
CREATE UNIQUE INDEX invoice_parts_one_per_period ON public.invoice_parts USING btree (subscription_id, period_start) WHERE (kind = 'subscription'::text);
CREATE INDEX invoices_by_chase_date ON public.invoices USING btree (chase_stage, COALESCE(chased_from, issued_on)) WHERE (((balance)::numeric > (0)::numeric) AND (NOT carried_forward));
CREATE INDEX invoices_by_customer ON public.invoices USING btree (customer_id, id);
CREATE INDEX invoices_by_date ON public.invoices USING btree (issued_on);
CREATE INDEX invoices_declined ON public.invoices USING btree (customer_id) WHERE ((failed_payments > 0) AND ((balance)::numeric > (0)::numeric));
CREATE INDEX invoices_distance_sales ON public.invoices USING btree (issued_on) WHERE (tax_treatment = ANY (ARRAY['eu_consumer'::text, 'eu_consumer_under_threshold'::text]));
CREATE INDEX invoices_in_collection ON public.invoices USING btree (collection, id) WHERE (collection IS NOT NULL);
CREATE INDEX invoices_not_paid ON public.invoices USING btree (status, id) WHERE (status <> 'paid'::text);
CREATE INDEX invoices_of_plan_changes ON public.invoices USING btree (subscription_id) WHERE (kind = 'plan_change'::text);
CREATE UNIQUE INDEX invoices_one_per_order ON public.invoices USING btree (order_id) WHERE (order_id IS NOT NULL);
CREATE UNIQUE INDEX invoices_one_per_period ON public.invoices USING btree (subscription_id, period_start) WHERE (kind = 'subscription'::text);
CREATE INDEX invoices_to_archive ON public.invoices USING btree (paid_on) WHERE (((balance)::numeric = (0)::numeric) AND (NOT archived));
CREATE INDEX invoices_to_charge ON public.invoices USING btree (charge_on) WHERE (charge_on IS NOT NULL);
CREATE INDEX invoices_to_debit ON public.invoices USING btree (debit_on) WHERE (debit_on IS NOT NULL);
CREATE INDEX invoices_unpaid ON public.invoices USING btree (customer_id, chase_stage) WHERE ((balance)::numeric > (0)::numeric);
CREATE INDEX jobs_dead ON public.jobs USING btree (id) WHERE (run_at IS NULL);
CREATE INDEX jobs_ready ON public.jobs USING btree (kind, run_at) WHERE (run_at IS NOT NULL);
CREATE INDEX ledger_by_customer ON public.ledger_entries USING btree (customer_id);
CREATE INDEX ledger_by_date ON public.ledger_entries USING btree (booked_on);
CREATE INDEX ledger_losses ON public.ledger_entries USING btree (id) WHERE (('bad_debts'::text = debit) OR ('bad_debts'::text = credit));
CREATE INDEX mails_by_customer ON public.mails USING btree (customer_id);
CREATE INDEX mandates_by_customer ON public.mandates USING btree (customer_id, id);
CREATE INDEX mandates_by_iban ON public.mandates USING btree (iban);
CREATE UNIQUE INDEX mandates_reference ON public.mandates USING btree (upper(reference)) WHERE (status = 'active'::text);
CREATE INDEX mandates_to_lapse ON public.mandates USING btree (lapses_on) WHERE (status = 'active'::text);
CREATE UNIQUE INDEX one_active_mandate ON public.mandates USING btree (customer_id) WHERE (status = 'active'::text);
CREATE UNIQUE INDEX one_current_vat_check ON public.vat_checks USING btree (customer_id) WHERE is_current;
CREATE UNIQUE INDEX one_late_e_invoice ON public.mails USING btree (COALESCE(credit_note_id, invoice_id)) WHERE needs_e_invoice;
CREATE UNIQUE INDEX one_open_alert ON public.alerts USING btree (customer_id) WHERE (status = 'open'::text);
CREATE UNIQUE INDEX one_open_plan_change ON public.plan_changes USING btree (subscription_id, is_price_move) WHERE (status = ANY (ARRAY['scheduled'::text, 'waiting'::text, 'pending'::text]));
CREATE UNIQUE INDEX one_pending_automatic_top_up ON public.top_ups USING btree (subscription_id) WHERE (automatic AND (status = 'pending'::text));
CREATE UNIQUE INDEX one_pending_payment_per_invoice ON public.payments USING btree (invoice_id) WHERE ((status = 'pending'::text) AND (kind <> 'refund'::text) AND (invoice_id IS NOT NULL));
CREATE UNIQUE INDEX one_pending_payment_per_order ON public.payments USING btree (order_id) WHERE ((status = 'pending'::text) AND (kind <> 'refund'::text) AND (order_id IS NOT NULL));
CREATE INDEX orders_by_customer ON public.orders USING btree (customer_id, id);
CREATE INDEX orders_declined ON public.orders USING btree (customer_id) WHERE ((failed_payments > 0) AND (status = ANY (ARRAY['rejected'::text, 'pending'::text])));
CREATE INDEX orders_holding ON public.orders USING btree (hold_until) WHERE (hold_until IS NOT NULL);
CREATE INDEX orders_open ON public.orders USING btree (customer_id) WHERE (status = ANY (ARRAY['waiting'::text, 'rejected'::text]));
CREATE INDEX orders_to_cancel ON public.orders USING btree (placed_on) WHERE (status = ANY (ARRAY['waiting'::text, 'rejected'::text]));
CREATE INDEX orders_unpaid ON public.orders USING btree (status, id) WHERE (status <> 'paid'::text);
CREATE INDEX overage_bills_by_customer ON public.overage_bills USING btree (customer_id, id);
CREATE INDEX overage_bills_by_status ON public.overage_bills USING btree (status, id);
CREATE INDEX password_resets_by_customer ON public.password_resets USING btree (customer_id);
CREATE INDEX past_references_by_customer ON public.past_references USING btree (customer_id);
CREATE INDEX past_references_by_name ON public.past_references USING btree (reference);
CREATE INDEX payments_by_customer ON public.payments USING btree (customer_id, id);
CREATE INDEX payments_by_gateway_reference ON public.payments USING btree (gateway_reference) WHERE (gateway_reference IS NOT NULL);
CREATE INDEX payments_by_invoice ON public.payments USING btree (invoice_id) WHERE (invoice_id IS NOT NULL);
CREATE INDEX payments_needing_attention ON public.payments USING btree (id) WHERE needs_attention;
CREATE INDEX payments_not_succeeded ON public.payments USING btree (status, id) WHERE (status <> 'succeeded'::text);
CREATE INDEX payments_to_check ON public.payments USING btree (check_at) WHERE (check_at IS NOT NULL);
CREATE INDEX plan_changes_by_customer ON public.plan_changes USING btree (customer_id, id);
CREATE INDEX plan_changes_by_subscription ON public.plan_changes USING btree (subscription_id, id);
CREATE INDEX plan_changes_due ON public.plan_changes USING btree (effective_on) WHERE (status = 'scheduled'::text);
CREATE INDEX plan_changes_waiting ON public.plan_changes USING btree (reference) WHERE (status = 'waiting'::text);
CREATE INDEX sandbox_refunds ON public.sandbox_operations USING btree (refund_of) WHERE (refund_of IS NOT NULL);
CREATE INDEX sessions_by_customer ON public.sessions USING btree (customer_id) WHERE (customer_id IS NOT NULL);
CREATE INDEX sessions_by_staff ON public.sessions USING btree (staff_id) WHERE (staff_id IS NOT NULL);
CREATE INDEX spaces_by_customer ON public.spaces USING btree (customer_id) WHERE (customer_id IS NOT NULL);
CREATE INDEX spaces_by_order ON public.spaces USING btree (order_id) WHERE (order_id IS NOT NULL);
CREATE INDEX spaces_by_status ON public.spaces USING btree (status, id);
CREATE INDEX spaces_by_subscription ON public.spaces USING btree (subscription_id) WHERE (subscription_id IS NOT NULL);
CREATE INDEX spaces_free ON public.spaces USING btree (space_type, size_gb, id) WHERE (status = 'free'::text);
CREATE INDEX subscriptions_by_customer ON public.subscriptions USING btree (customer_id, id);
CREATE INDEX subscriptions_by_end ON public.subscriptions USING btree (ends_on, id) WHERE (NOT renews);
CREATE INDEX subscriptions_by_reference ON public.subscriptions USING btree (reference) WHERE (reference IS NOT NULL);
CREATE INDEX subscriptions_by_start ON public.subscriptions USING btree (starts_on, id);
CREATE INDEX subscriptions_due ON public.subscriptions USING btree (next_step_on) WHERE (next_step_on IS NOT NULL);
CREATE INDEX subscriptions_not_active ON public.subscriptions USING btree (status, id) WHERE (status <> 'active'::text);
CREATE UNIQUE INDEX subscriptions_reference ON public.subscriptions USING btree (reference) WHERE ((reference IS NOT NULL) AND (status <> 'ended'::text));
CREATE INDEX subscriptions_to_remind ON public.subscriptions USING btree (trial_reminder_on) WHERE (trial_reminder_on IS NOT NULL);
CREATE INDEX tax_rate_changes_by_package ON public.tax_rate_changes USING btree (package_id, changed_on, id);
CREATE INDEX top_ups_by_customer ON public.top_ups USING btree (customer_id, id);
CREATE INDEX top_ups_by_subscription ON public.top_ups USING btree (subscription_id, id);
CREATE INDEX top_ups_waiting ON public.top_ups USING btree (reference) WHERE (status = 'waiting'::text);
CREATE INDEX usage_counters_due ON public.usage_counters USING btree (due_on) WHERE (due_on IS NOT NULL);
CREATE INDEX vat_checks_by_customer ON public.vat_checks USING btree (customer_id, id);
CREATE INDEX vat_checks_needing_attention ON public.vat_checks USING btree (id) WHERE (is_current AND (result = ANY (ARRAY['invalid'::text, 'unavailable'::text])));
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.agreements FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.audit_entries FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.credit_notes FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.invoice_parts FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.ledger_entries FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER document_is_permanent BEFORE DELETE OR UPDATE OF id, serial, number, kind, customer_id, order_id, subscription_id, period_start, issued_on, currency, seller, buyer, prices_include_tax, tax_exempt_reason, footer, lines, taxes, net, tax, total OR TRUNCATE ON public.invoices FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER noted_on_subscription BEFORE INSERT ON public.agreement_changes FOR EACH ROW EXECUTE FUNCTION public.note_agreement_change();
CREATE TRIGGER sandbox_is_for_life BEFORE UPDATE OF sandbox ON public.installation FOR EACH ROW WHEN (((old.sandbox IS NOT NULL) AND (new.sandbox IS DISTINCT FROM old.sandbox))) EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER tax_is_permanent BEFORE UPDATE OF tax_treatment, tax_country ON public.invoices FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
ALTER TABLE ONLY public.agreement_changes
    ADD CONSTRAINT agreement_changes_agreement_id_fkey FOREIGN KEY (agreement_id) REFERENCES public.agreements(id);
ALTER TABLE ONLY public.agreement_changes
    ADD CONSTRAINT agreement_changes_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);
ALTER TABLE ONLY public.alerts
    ADD CONSTRAINT alerts_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);
ALTER TABLE ONLY public.auto_top_ups
    ADD CONSTRAINT auto_top_ups_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);
ALTER TABLE ONLY public.balances
    ADD CONSTRAINT balances_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);
ALTER TABLE ONLY public.bank_entries
    ADD CONSTRAINT bank_entries_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);
ALTER TABLE ONLY public.bank_entry_payments
    ADD CONSTRAINT bank_entry_payments_entry_id_fkey FOREIGN KEY (entry_id) REFERENCES public.bank_entries(id);
ALTER TABLE ONLY public.bank_entry_payments
    ADD CONSTRAINT bank_entry_payments_payment_id_fkey FOREIGN KEY (payment_id) REFERENCES public.payments(id);
ALTER TABLE ONLY public.ceiling_changes
    ADD CONSTRAINT ceiling_changes_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);
ALTER TABLE ONLY public.coupon_redemptions
    ADD CONSTRAINT coupon_redemptions_coupon_id_fkey FOREIGN KEY (coupon_id) REFERENCES public.coupons(id);
ALTER TABLE ONLY public.coupon_redemptions
    ADD CONSTRAINT coupon_redemptions_order_id_fkey FOREIGN KEY (order_id) REFERENCES public.orders(id);
ALTER TABLE ONLY public.credit_notes
    ADD CONSTRAINT credit_notes_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);
ALTER TABLE ONLY public.credit_notes
    ADD CONSTRAINT credit_notes_invoice_id_fkey FOREIGN KEY (invoice_id) REFERENCES public.invoices(id);
ALTER TABLE ONLY public.customer_credits
    ADD CONSTRAINT customer_credits_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);
ALTER TABLE ONLY public.debits
    ADD CONSTRAINT debits_batch_id_fkey FOREIGN KEY (batch_id) REFERENCES public.debit_batches(id);
ALTER TABLE ONLY public.debits
    ADD CONSTRAINT debits_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);
ALTER TABLE ONLY public.debits
    ADD CONSTRAINT debits_invoice_id_fkey FOREIGN KEY (invoice_id) REFERENCES public.invoices(id);
ALTER TABLE ONLY public.debits
    ADD CONSTRAINT debits_mandate_id_fkey FOREIGN KEY (mandate_id) REFERENCES public.mandates(id);
ALTER TABLE ONLY public.debits
    ADD CONSTRAINT debits_payment_id_fkey FOREIGN KEY (payment_id) REFERENCES public.payments(id);
ALTER TABLE ONLY public.domains
    ADD CONSTRAINT domains_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);
ALTER TABLE ONLY public.domains
    ADD CONSTRAINT domains_order_id_fkey FOREIGN KEY (order_id) REFERENCES public.orders(id);
ALTER TABLE ONLY public.domains
    ADD CONSTRAINT domains_renamed_to_fkey FOREIGN KEY (renamed_to) REFERENCES public.domains(id);
ALTER TABLE ONLY public.domains
    ADD CONSTRAINT domains_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);
ALTER TABLE ONLY public.imported_subscriptions
    ADD CONSTRAINT imported_subscriptions_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);
ALTER TABLE ONLY public.invoice_parts
    ADD CONSTRAINT invoice_parts_invoice_id_fkey FOREIGN KEY (invoice_id) REFERENCES public.invoices(id);
ALTER TABLE ONLY public.invoice_parts
    ADD CONSTRAINT invoice_parts_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);
ALTER TABLE ONLY public.invoices
    ADD CONSTRAINT invoices_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);
ALTER TABLE ONLY public.invoices
    ADD CONSTRAINT invoices_order_id_fkey FOREIGN KEY (order_id) REFERENCES public.orders(id);
ALTER TABLE ONLY public.invoices
    ADD CONSTRAINT invoices_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);
ALTER TABLE ONLY public.ledger_entries
    ADD CONSTRAINT ledger_entries_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);
ALTER TABLE ONLY public.mandates
    ADD CONSTRAINT mandates_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);
ALTER TABLE ONLY public.order_options
    ADD CONSTRAINT option_is_offered FOREIGN KEY (package_id, option_id) REFERENCES public.package_options(package_id, option_id);
ALTER TABLE ONLY public.order_options
    ADD CONSTRAINT order_options_order_id_package_id_fkey FOREIGN KEY (order_id, package_id) REFERENCES public.orders(id, package_id);
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_agreement_id_fkey FOREIGN KEY (agreement_id) REFERENCES public.agreements(id);
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_replaces_order_id_fkey FOREIGN KEY (replaces_order_id) REFERENCES public.orders(id);
ALTER TABLE ONLY public.overage_bills
    ADD CONSTRAINT overage_bills_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);
ALTER TABLE ONLY public.overage_bills
    ADD CONSTRAINT overage_bills_invoice_id_fkey FOREIGN KEY (invoice_id) REFERENCES public.invoices(id);
ALTER TABLE ONLY public.overage_bills
    ADD CONSTRAINT overage_bills_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);
ALTER TABLE ONLY public.package_options
    ADD CONSTRAINT package_options_option_id_fkey FOREIGN KEY (option_id) REFERENCES public.options(id);
ALTER TABLE ONLY public.package_options
    ADD CONSTRAINT package_options_package_id_fkey FOREIGN KEY (package_id) REFERENCES public.packages(id);
ALTER TABLE ONLY public.package_services
    ADD CONSTRAINT package_services_package_id_fkey FOREIGN KEY (package_id) REFERENCES public.packages(id);
ALTER TABLE ONLY public.package_services
    ADD CONSTRAINT package_services_service_id_fkey FOREIGN KEY (service_id) REFERENCES public.services(id);
ALTER TABLE ONLY public.password_resets
    ADD CONSTRAINT password_resets_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);
ALTER TABLE ONLY public.past_references
    ADD CONSTRAINT past_references_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);
ALTER TABLE ONLY public.payment_method_removals
    ADD CONSTRAINT payment_method_removals_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);
ALTER TABLE ONLY public.payment_methods
    ADD CONSTRAINT payment_methods_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);
ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);
ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_invoice_id_fkey FOREIGN KEY (invoice_id) REFERENCES public.invoices(id);
ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_order_id_fkey FOREIGN KEY (order_id) REFERENCES public.orders(id);
ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_refund_of_fkey FOREIGN KEY (refund_of) REFERENCES public.payments(id);
ALTER TABLE ONLY public.payments
    ADD CONSTRAINT payments_reversal_of_fkey FOREIGN KEY (reversal_of) REFERENCES public.payments(id);
ALTER TABLE ONLY public.plan_changes
    ADD CONSTRAINT plan_changes_agreement_id_fkey FOREIGN KEY (agreement_id) REFERENCES public.agreements(id);
ALTER TABLE ONLY public.plan_changes
    ADD CONSTRAINT plan_changes_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);
ALTER TABLE ONLY public.plan_changes
    ADD CONSTRAINT plan_changes_invoice_id_fkey FOREIGN KEY (invoice_id) REFERENCES public.invoices(id);
ALTER TABLE ONLY public.plan_changes
    ADD CONSTRAINT plan_changes_payment_id_fkey FOREIGN KEY (payment_id) REFERENCES public.payments(id);
ALTER TABLE ONLY public.plan_changes
    ADD CONSTRAINT plan_changes_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_staff_id_fkey FOREIGN KEY (staff_id) REFERENCES public.staff(id);
ALTER TABLE ONLY public.spaces
    ADD CONSTRAINT spaces_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);
ALTER TABLE ONLY public.spaces
    ADD CONSTRAINT spaces_order_id_fkey FOREIGN KEY (order_id) REFERENCES public.orders(id);
ALTER TABLE ONLY public.spaces
    ADD CONSTRAINT spaces_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);
ALTER TABLE ONLY public.subscriptions
    ADD CONSTRAINT subscriptions_agreement_id_fkey FOREIGN KEY (agreement_id) REFERENCES public.agreements(id);
ALTER TABLE ONLY public.subscriptions
    ADD CONSTRAINT subscriptions_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);
ALTER TABLE ONLY public.subscriptions
    ADD CONSTRAINT subscriptions_order_id_fkey FOREIGN KEY (order_id) REFERENCES public.orders(id);
ALTER TABLE ONLY public.tax_rate_changes
    ADD CONSTRAINT tax_rate_changes_package_id_fkey FOREIGN KEY (package_id) REFERENCES public.packages(id);
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT term_is_offered FOREIGN KEY (package_id, term_id) REFERENCES public.terms(package_id, id);
ALTER TABLE ONLY public.terms
    ADD CONSTRAINT terms_package_id_fkey FOREIGN KEY (package_id) REFERENCES public.packages(id);
ALTER TABLE ONLY public.top_ups
    ADD CONSTRAINT top_ups_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);
ALTER TABLE ONLY public.top_ups
    ADD CONSTRAINT top_ups_invoice_id_fkey FOREIGN KEY (invoice_id) REFERENCES public.invoices(id);
ALTER TABLE ONLY public.top_ups
    ADD CONSTRAINT top_ups_payment_id_fkey FOREIGN KEY (payment_id) REFERENCES public.payments(id);
ALTER TABLE ONLY public.top_ups
    ADD CONSTRAINT top_ups_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);
ALTER TABLE ONLY public.vat_checks
    ADD CONSTRAINT vat_checks_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);
ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_endpoint_id_fkey FOREIGN KEY (endpoint_id) REFERENCES public.webhook_endpoints(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_event_id_fkey FOREIGN KEY (event_id) REFERENCES public.events(id);
