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
CREATE TABLE public.calls (
    subscription_id uuid NOT NULL,
    at timestamp with time zone NOT NULL,
    day date NOT NULL,
    seconds integer NOT NULL,
    billed_seconds integer NOT NULL,
    included_seconds integer NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C",
    destination text NOT NULL,
    group_name text NOT NULL,
    price_per_minute numeric NOT NULL,
    connect_fee numeric NOT NULL,
    minutes numeric NOT NULL,
    cost numeric NOT NULL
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
    network jsonb,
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
CREATE TABLE public.network_logins (
    subscription_id uuid NOT NULL,
    customer_id uuid NOT NULL,
    password bytea,
    address text,
    granted text,
    rejected_at timestamp with time zone,
    rejection text
);
CREATE TABLE public.network_sessions (
    id uuid NOT NULL,
    subscription_id uuid NOT NULL,
    customer_id uuid NOT NULL,
    started_at timestamp with time zone NOT NULL,
    seen_at timestamp with time zone NOT NULL,
    ended_at timestamp with time zone,
    upload bigint NOT NULL,
    download bigint NOT NULL,
    counted bigint NOT NULL,
    needs_review boolean NOT NULL,
    nas text NOT NULL,
    accounting_id text NOT NULL COLLATE pg_catalog."C",
    username text NOT NULL,
    address text,
    ending text,
    end_cause text,
    profile text NOT NULL,
    wanted text NOT NULL,
    CONSTRAINT network_sessions_check CHECK (((counted >= 0) AND (counted <= (upload + download)))),
    CONSTRAINT network_sessions_check1 CHECK (((ending IS NULL) = (ended_at IS NULL)))
)
WITH (fillfactor='70');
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
CREATE TABLE public.rate_decks (
    id uuid NOT NULL,
    name text NOT NULL,
    country_code text
);
CREATE TABLE public.rate_versions (
    id uuid NOT NULL,
    deck_id uuid NOT NULL,
    starts_on date,
    replaces_all boolean NOT NULL,
    rate_count integer NOT NULL,
    digest uuid NOT NULL,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT rate_versions_rate_count_check CHECK ((rate_count > 0))
);
CREATE TABLE public.rates (
    version_id uuid NOT NULL,
    "position" integer NOT NULL,
    prefix text NOT NULL,
    starts_on date,
    group_name text NOT NULL,
    price_per_minute numeric,
    connect_fee numeric NOT NULL,
    first_seconds integer NOT NULL,
    step_seconds integer NOT NULL,
    uses_included_minutes boolean NOT NULL,
    CONSTRAINT rates_connect_fee_check CHECK ((connect_fee >= (0)::numeric)),
    CONSTRAINT rates_first_seconds_check CHECK ((first_seconds >= 0)),
    CONSTRAINT rates_price_per_minute_check CHECK ((price_per_minute >= (0)::numeric)),
    CONSTRAINT rates_step_seconds_check CHECK ((step_seconds > 0))
);
CREATE VIEW public.reserved_credit AS
 SELECT orders.customer_id,
    orders.id AS order_id,
    (COALESCE((orders.received)::numeric, (0)::numeric) + COALESCE((orders.credit_applied)::numeric, (0)::numeric)) AS amount
   FROM public.orders
  WHERE ((orders.status = ANY (ARRAY['waiting'::text, 'pending'::text, 'rejected'::text])) AND (((orders.received)::numeric > (0)::numeric) OR ((orders.credit_applied)::numeric > (0)::numeric)));
CREATE TABLE public.routers (
    id uuid NOT NULL,
    name text NOT NULL,
    address text NOT NULL,
    port integer NOT NULL,
    nas text NOT NULL,
    secret bytea NOT NULL,
    uses_coa boolean NOT NULL,
    CONSTRAINT routers_port_check CHECK (((port >= 1) AND (port <= 65535)))
);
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
    download_kbps integer,
    upload_kbps integer,
    slowed_kbps integer,
    limited_to_allowance boolean,
    radius_attributes jsonb,
    rate_deck_id uuid,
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
CREATE TABLE public.waiting_calls (
    id uuid NOT NULL,
    key uuid NOT NULL,
    status text NOT NULL,
    reason text NOT NULL,
    call_id text NOT NULL,
    caller text,
    subscription_id uuid,
    destination text NOT NULL,
    seconds integer NOT NULL,
    at timestamp with time zone NOT NULL,
    CONSTRAINT waiting_calls_status_check CHECK ((status = ANY (ARRAY['waiting'::text, 'rated'::text, 'dismissed'::text])))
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
INSERT INTO public._sqlx_migrations VALUES (1, 'platform', '2026-12-24 21:02:26.465318+00', true, '\x12a270be5e17ff5a7451a357cc1746ea908a8d73fe36aa65ec7f7eaa3d18913d90f9051e3c1bf3ec92eda0e241428aa8', 19516690);
INSERT INTO public._sqlx_migrations VALUES (2, 'accounts', '2026-12-24 21:02:26.485521+00', true, '\xdee44e9e0810a8f9321e59ebb6d0184d6f3ca3125c97b564b426cd51d6ea320a865fbfaf84524972bf8e92991b700c0e', 15636923);
INSERT INTO public._sqlx_migrations VALUES (3, 'catalog and orders', '2026-12-24 21:02:26.501525+00', true, '\x0cfcf8cf1c59e085e0195b45044698bd03891bb25cb4455f303584309cce3c1eb4032c262405390502b27db3a5ddf00a', 34655789);
INSERT INTO public._sqlx_migrations VALUES (4, 'money', '2026-12-24 21:02:26.536785+00', true, '\x1710e6bb9f475545bfaa828852d9d76fec57a5a7a6e562b13d861276797d1733a0c3b2c43d2cf4f2f108734674516c0b', 45191933);
INSERT INTO public._sqlx_migrations VALUES (5, 'notifications', '2026-12-24 21:02:26.582571+00', true, '\xaefa986df2832a4d950b61e9963d779a1d1af9ea1fdfb30487178b6badcd8a167ab5403776cd6520d2f0fe0be5a60fdd', 10860684);
INSERT INTO public._sqlx_migrations VALUES (6, 'usage', '2026-12-24 21:02:26.593851+00', true, '\x8c7b7af390af35be65de4a94c949082f81a08105720766be5a028b1a505b9dd412b35da7d49975809ccbba9e422c5930', 19198223);
INSERT INTO public._sqlx_migrations VALUES (7, 'hosting', '2026-12-24 21:02:26.613453+00', true, '\xb6af403743a7d8e614e4fe84f22d8b5ac31c5104d6846bad00aa1dff57d6b5c2f2a1b4b362822a3327bf39e0bb3c269b', 13359280);
INSERT INTO public._sqlx_migrations VALUES (8, 'help', '2026-12-24 21:02:26.627106+00', true, '\x64bfaaa34734bcc2484fee4a279bd2ce368b8ed59ebd138f1718cba6866fc019fa93341070c8907d4c4b42332b5497a1', 3367847);
INSERT INTO public._sqlx_migrations VALUES (9, 'imports', '2026-12-24 21:02:26.630697+00', true, '\xc828e34aabde426dcd71e0f6e5edebeacc6cf2b0d186c36807cee5600c3a73354fd9539e375f805287d76be201110338', 4559002);
INSERT INTO public._sqlx_migrations VALUES (10, 'webhook secrets', '2026-12-24 21:02:26.635461+00', true, '\x54af4d60d107d66f977f2c2e2f4cc0aa154ec66f96b4dbd20dc637ca052e93f8bdb0cec1b328141894bac3bb5d51e048', 848703);
INSERT INTO public._sqlx_migrations VALUES (11, 'corrections', '2026-12-24 21:02:26.636485+00', true, '\x856a994ae3f6764034b47b62c411db0ec055ac85b5bb36cdadf77d2eb5c49a64b229b263f1e70fdd1dfdb9c2ee43d90f', 36049544);
INSERT INTO public._sqlx_migrations VALUES (12, 'rates ceilings and names', '2026-12-24 21:02:26.673175+00', true, '\x481c1feebc882c0405b3dfd380708e20f67263e506253110b5de1b8840d13c643032a2d0f1d64da9e584b72dac90f7c5', 15430625);
INSERT INTO public._sqlx_migrations VALUES (13, 'retention and charging', '2026-12-24 21:02:26.688966+00', true, '\x2a6706582967d604ec70a9c9c67f29274e2ba784cba024cdeef046deae3a49e3a6718ba7aa858cc4d5335806e84ca056', 2539353);
INSERT INTO public._sqlx_migrations VALUES (14, 'agreement history', '2026-12-24 21:02:26.691722+00', true, '\xef9c5e3984ecb36e99f8d99f49707684fff56c3652ca059b532c0538c64236a8d61519ffd68e02762659bcf6d3e11125', 4342336);
INSERT INTO public._sqlx_migrations VALUES (15, 'views', '2026-12-24 21:02:26.696257+00', true, '\xd9db881a398094d6e4070457f8a07fd12b2f44c704dc9febaf81378f43763278ccdafdf988a7377adad8f3895c93d8a4', 1966930);
INSERT INTO public._sqlx_migrations VALUES (16, 'pricing', '2026-12-24 21:02:26.698404+00', true, '\xa3eec7f85aaaf1e0802ed0b748b64bf9525108e89d7df3ab9d7152373f7e892bfcd584e798fc4974f38dc29cccf0bf76', 52872902);
INSERT INTO public._sqlx_migrations VALUES (17, 'tax by country', '2026-12-24 21:02:26.751826+00', true, '\x7a49ca015100de47b4710930cffc7fa2ffdeeb9422591e3f7ec8aa9b19488174e857771581969f4f12a470e896ea522a', 9618613);
INSERT INTO public._sqlx_migrations VALUES (18, 'banking', '2026-12-24 21:02:26.761742+00', true, '\xf69cf432a0c57c982248828521990628aebf88fb351edddff7d9310a49a1d2106204635f811818df294c41e2e42bcf45', 21618303);
INSERT INTO public._sqlx_migrations VALUES (19, 'network and calls', '2026-12-24 21:02:26.783773+00', true, '\x4c971cac6ffcf807f925ce0e53062cdb052318e45cddc8fb52d6194aa7b36c7c4b15378a06003abe641ffec21ec7f69e', 22208860);
INSERT INTO public.agreement_changes VALUES ('01a2a9dc-cc1e-75e1-8dfb-e0a924ad8dee', '2027-01-02', '22428937-e619-9dde-34af-837669b66454', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '2027-01-02', 0);
INSERT INTO public.agreements VALUES ('4ba2484e-c520-8706-f36d-8916ccc18fc1', '{"months": 12, "renews": true, "billing": "monthly", "options": [{"id": "01a2a9dc-c900-72ce-b4df-b8a862f6193e", "name": "Backups", "monthly_fee": "2.50"}], "term_id": "01a2a9dc-c946-756e-9fa0-ae36a5ed1c9b", "services": [{"id": "01a2a9dc-c838-749a-a7b6-fa18058a1955", "kind": "hosting", "name": "Web space", "size_gb": 10, "allowances": [], "space_type": "web", "domain_names": null}, {"id": "01a2a9dc-c879-750d-b864-c9f9f58d76d1", "kind": "domain", "name": "Names", "size_gb": null, "allowances": [], "space_type": null, "domain_names": 5}, {"id": "01a2a9dc-c8ba-7291-8206-d9b213280bf6", "kind": "api", "name": "API", "size_gb": null, "allowances": [{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}], "package_id": "01a2a9dc-c944-7325-8295-ea572e7625e5", "monthly_fee": "18.00", "package_name": "Site", "usage_billing": "prepaid", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('57f96d07-7b3c-68ba-9cce-a046abbf31eb', '{"months": 12, "renews": true, "billing": "prepaid", "options": [], "term_id": "01a2a9dc-c7f7-7309-822b-dcc444f0a9e2", "services": [{"id": "01a2a9dc-c7b2-70dc-8a43-20a2558431bb", "kind": "fixed_phone", "name": "Service 2", "size_gb": null, "allowances": [], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [], "package_id": "01a2a9dc-c7f1-740d-a4d2-0c7dc4ae2bd5", "monthly_fee": "13.00", "package_name": "Phone", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('18592f96-3533-e412-d497-131a2abe8235', '{"months": 12, "renews": false, "billing": "prepaid", "options": [], "term_id": "01a2a9dc-cb0a-7676-be94-055b31d88216", "discount": {"code": "SAMPLE", "months": 12, "coupon_id": "01a2a9dc-cbb5-7035-9d58-6fcc3a1b361d", "amount_off": null, "package_ids": [], "percent_off": "10"}, "services": [{"id": "01a2a9dc-cac9-7664-a02e-6ae4af2eda9a", "kind": "api", "name": "Service 3", "size_gb": null, "allowances": [{"meter": "requests", "tiers": [{"up_to": "10", "flat_fee": null, "unit_price": "0.20"}, {"up_to": null, "flat_fee": null, "unit_price": "0.10"}], "included": "0", "tier_mode": "graduated", "yearly_limit": null, "overage_price": "0.20"}], "space_type": null, "domain_names": null}], "tax_rate": null, "term_fee": "100.00", "setup_fee": "5.00", "allowances": [{"meter": "requests", "tiers": [{"up_to": "10", "flat_fee": null, "unit_price": "0.20"}, {"up_to": null, "flat_fee": null, "unit_price": "0.10"}], "included": "0", "tier_mode": "graduated", "yearly_limit": null, "overage_price": "0.20"}], "package_id": "01a2a9dc-cb07-73ae-ad30-628b8be1d515", "trial_days": 1, "monthly_fee": "8.33", "package_name": "Prepaid", "usage_billing": "prepaid", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('3e605413-0814-c70c-4354-20f29bd82abf', '{"months": 12, "renews": false, "billing": "prepaid", "options": [], "term_id": "01a2a9dc-cc7e-74a1-85cc-4ef35ea055a2", "services": [{"id": "01a2a9dc-cc3e-7269-8c6e-30b6f242bbcd", "kind": "fixed_phone", "name": "Service 6", "size_gb": null, "allowances": [], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [], "package_id": "01a2a9dc-cc7b-70a3-90a5-1f119a295798", "trial_days": 1, "monthly_fee": "4.00", "package_name": "Second line", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('22428937-e619-9dde-34af-837669b66454', '{"months": 12, "renews": false, "billing": "prepaid", "options": [], "term_id": "01a2a9dc-cb0a-7676-be94-055b31d88216", "discount": {"code": "SAMPLE", "months": 12, "coupon_id": "01a2a9dc-cbb5-7035-9d58-6fcc3a1b361d", "amount_off": null, "package_ids": [], "percent_off": "10"}, "quantity": 2, "services": [{"id": "01a2a9dc-cac9-7664-a02e-6ae4af2eda9a", "kind": "api", "name": "Service 3", "size_gb": null, "allowances": [{"meter": "requests", "tiers": [{"up_to": "10", "flat_fee": null, "unit_price": "0.20"}, {"up_to": null, "flat_fee": null, "unit_price": "0.10"}], "included": "0", "tier_mode": "graduated", "yearly_limit": null, "overage_price": "0.20"}], "space_type": null, "domain_names": null}], "tax_rate": null, "term_fee": "100.00", "setup_fee": "5.00", "allowances": [{"meter": "requests", "tiers": [{"up_to": "10", "flat_fee": null, "unit_price": "0.20"}, {"up_to": null, "flat_fee": null, "unit_price": "0.10"}], "included": "0", "tier_mode": "graduated", "yearly_limit": null, "overage_price": "0.20"}], "package_id": "01a2a9dc-cb07-73ae-ad30-628b8be1d515", "trial_days": 1, "monthly_fee": "8.33", "package_name": "Prepaid", "usage_billing": "prepaid", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('88c67bd2-3299-78c1-4b22-ae9dc3b85f81', '{"months": 12, "renews": true, "billing": "monthly", "options": [], "term_id": "01a2a9dc-c946-756e-9fa0-ae36a5ed1c9b", "services": [{"id": "01a2a9dc-c838-749a-a7b6-fa18058a1955", "kind": "hosting", "name": "Web space", "size_gb": 10, "allowances": [], "space_type": "web", "domain_names": null}, {"id": "01a2a9dc-c879-750d-b864-c9f9f58d76d1", "kind": "domain", "name": "Names", "size_gb": null, "allowances": [], "space_type": null, "domain_names": 5}, {"id": "01a2a9dc-c8ba-7291-8206-d9b213280bf6", "kind": "api", "name": "API", "size_gb": null, "allowances": [{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}], "package_id": "01a2a9dc-c944-7325-8295-ea572e7625e5", "monthly_fee": "18.00", "package_name": "Site", "usage_billing": "prepaid", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('fd70c0b0-7f33-1d89-56c0-8a3443f2c284', '{"months": 12, "renews": false, "billing": "prepaid", "options": [], "term_id": "01a2a9dc-d599-7442-85c6-a6ba071ea44c", "services": [{"id": "01a2a9dc-d513-72bc-81c3-63a5009501b2", "kind": "fixed_phone", "name": "Line", "size_gb": null, "allowances": [], "space_type": null, "domain_names": null}, {"id": "01a2a9dc-d559-73e8-af9e-643ea462dc58", "kind": "fixed_internet", "name": "Fibre", "size_gb": null, "allowances": [], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [], "package_id": "01a2a9dc-d596-74d9-bef4-e2344f7211ea", "monthly_fee": "20.00", "package_name": "Home", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('b8519916-b733-f16a-9344-add782f9fd0f', '{"months": 12, "renews": true, "billing": "prepaid", "options": [], "term_id": "01a2a9dc-c7f7-7309-822b-dcc444f0a9e2", "services": [{"id": "01a2a9dc-c7b2-70dc-8a43-20a2558431bb", "kind": "fixed_phone", "name": "Service 2", "size_gb": null, "allowances": [], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [], "package_id": "01a2a9dc-c7f1-740d-a4d2-0c7dc4ae2bd5", "monthly_fee": "20.00", "package_name": "Phone", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.alerts VALUES ('01a2a9dc-da59-72ea-ab6d-33d8e14874d8', '01a2a9dc-d9c4-7159-b597-71de8e4cb8a1', 'open', 'debtor', 'debtor@example.com', 240.00, '2027-02-01 12:00:00+00', 720.00, '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.api_keys VALUES ('01a2a9dc-c756-70ce-b106-34e7569c3431', 'Spare', '{reports}', 'tk_K3Tyqp', '7ecf06a38e441d40854a7b15c754eeb80e2948c5f9fc5b9e798a3e294d4f5488', '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.api_keys VALUES ('01a2a9dc-cf4a-7157-9918-9fc2926d513d', 'Test key', '{usage}', 'tk_XR51Xe', 'd3e8f68f349c65f157de13fa3f6e2c4d9f8a72b9f84ff7af5b376b6d4a8f8d8e', '2027-01-02 12:00:00+00', NULL);
INSERT INTO public.api_keys VALUES ('01a2a9dc-d68c-7442-a711-b1da49525397', 'Test key', '{usage,radius}', 'tk_UKHA61', '146c825342a8c404959536551972069066e1645ee52cee68729cbc5deae1edd2', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-c58c-7505-8f55-5b71363545b1', '2026-12-24 21:02:27.720431+00', 'command line', NULL, 'staff.created', 'Added admin to the staff as admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-c612-7419-9e85-d646910dc3b8', '2026-12-24 21:02:27.80556+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-01', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-c6af-77e9-8f1f-04e46ccce2b6', '2027-01-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'settings.changed', 'Changed the settings: tax', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-c6f0-7408-8095-f884d61a7d60', '2027-01-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'settings.changed', 'Changed the logo', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-c751-7184-87ef-b51440b63a21', '2027-01-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'staff.created', 'Added colleague to the staff as sales', '01a2a9dc-c72c-76f4-a925-f3c80a5bddd1', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-c757-7323-acd1-401c8a7cade5', '2027-01-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'api_key.created', 'Created the API key Spare', '01a2a9dc-c756-70ce-b106-34e7569c3431', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-c797-739c-8385-7b545a3c647d', '2027-01-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'article.created', 'Wrote the help article "When do I pay?"', '01a2a9dc-c793-75b8-998a-78dd4365cb2e', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-c7a0-7416-ae8f-95393bcafb2f', '2027-01-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'webhook_endpoint.created', 'Added the webhook endpoint at 127.0.0.1:44745', '01a2a9dc-c79e-77b4-9a9f-20ffab98de6a', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-c7a6-7387-88e8-acef462b37ae', '2027-01-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'space.created', 'Added the space web-1', '01a2a9dc-c7a4-7573-810d-3974461f1380', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-c7ad-7274-99d5-a304542c8bff', '2027-01-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'space.created', 'Added the space web-2', '01a2a9dc-c7ac-7565-8ff5-1e331863f495', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-c7b8-70fa-a550-ebc6d2b8b5d5', '2027-01-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'service.created', 'Created the service Service 2', '01a2a9dc-c7b2-70dc-8a43-20a2558431bb', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-c7fd-7323-aa3a-90afe9d51fbb', '2027-01-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'package.created', 'Created the package Phone (12 months at 20.00)', '01a2a9dc-c7f1-740d-a4d2-0c7dc4ae2bd5', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-c83e-7185-8b4d-e6070419c948', '2027-01-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'service.created', 'Created the service Web space', '01a2a9dc-c838-749a-a7b6-fa18058a1955', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-c87f-73f9-afe9-c723300576dc', '2027-01-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'service.created', 'Created the service Names', '01a2a9dc-c879-750d-b864-c9f9f58d76d1', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-c8c2-7786-96a3-1587f5de14ce', '2027-01-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'service.created', 'Created the service API', '01a2a9dc-c8ba-7291-8206-d9b213280bf6', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-c908-75cb-8f0d-280017322ddd', '2027-01-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'option.created', 'Created the option Backups (2.50 EUR a month)', '01a2a9dc-c900-72ce-b4df-b8a862f6193e', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-c94c-70fd-ba69-dff9bc7a2063', '2027-01-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'package.created', 'Created the package Site (12 months at 18.00)', '01a2a9dc-c944-7325-8295-ea572e7625e5', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-ca4a-74d8-8782-45c975ae1a39', '2027-01-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'webhook_endpoint.updated', 'Disabled the webhook endpoint at 127.0.0.1:44745', '01a2a9dc-c79e-77b4-9a9f-20ffab98de6a', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-ca50-769e-b2a7-9a046da6cbd1', '2027-01-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'import.started', 'Imported a file of customers', '01a2a9dc-ca4f-7536-b01d-6d1c91422aa2', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-ca8e-769a-9b57-9b255372a9a3', '2027-01-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'import.started', 'Imported a file of subscriptions', '01a2a9dc-ca8c-7239-83fc-16294e1a5063', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-cacc-77f3-9ca2-189f33a80a75', '2027-01-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'service.created', 'Created the service Service 3', '01a2a9dc-cac9-7664-a02e-6ae4af2eda9a', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-cb10-7078-8b2f-83fcc57ac184', '2027-01-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'package.created', 'Created the package Prepaid (12 months at 8.33)', '01a2a9dc-cb07-73ae-ad30-628b8be1d515', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-cbbd-744c-9859-c2ee51c94fa7', '2027-01-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'coupon.created', 'Created the coupon SAMPLE (10% off)', '01a2a9dc-cbb5-7035-9d58-6fcc3a1b361d', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-cbc4-73e0-bd92-f644b311adf9', '2027-01-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'settings.changed', 'Changed the settings: combine invoices', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-cc41-77c9-9720-a4e8320bfe1f', '2027-01-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'service.created', 'Created the service Service 6', '01a2a9dc-cc3e-7269-8c6e-30b6f242bbcd', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-cc84-7654-9a85-0aa9bc43d3e2', '2027-01-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'package.created', 'Created the package Second line (12 months at 4.00)', '01a2a9dc-cc7b-70a3-90a5-1f119a295798', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-ce2f-716e-9381-69fc961b0895', '2027-01-02 00:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-02', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-ce6b-7669-8db2-8cf84ba0641e', '2027-01-02 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'settings.changed', 'Changed the settings: combine invoices', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-cf34-7221-83aa-3c1e23779a84', '2027-01-02 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'customer.changed', 'Changed a customer: overage needs approval', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '01a2a9dc-c64e-74df-902b-9a02a23347ca');
INSERT INTO public.audit_entries VALUES ('01a2a9dc-cf4f-777f-8bbe-258cc2cb438b', '2027-01-02 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'api_key.created', 'Created the API key Test key', '01a2a9dc-cf4a-7157-9918-9fc2926d513d', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-cfad-7392-9415-1cf6305fd0a5', '2027-01-02 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-02', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-d020-7319-ae94-3a231da024a2', '2027-01-02 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-03', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-d112-77ac-bc52-84efb38b4773', '2027-02-01 00:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-02-01', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-d172-72f5-917a-b540a38c02e5', '2027-02-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'invoice.credited', 'Issued credit note CN-000002 for invoice INV-000008', '01a2a9dc-d0cb-7764-a1bc-abd21d7d3fb4', '01a2a9dc-c64e-74df-902b-9a02a23347ca');
INSERT INTO public.audit_entries VALUES ('01a2a9dc-d216-770b-8b2c-408b29b52a25', '2027-02-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'invoice.issued', 'Issued invoice INV-000009 for 8.00 EUR', '01a2a9dc-d20e-72bb-806d-e8c1c933c934', '01a2a9dc-d183-731f-8ab4-72f72b6a962c');
INSERT INTO public.audit_entries VALUES ('01a2a9dc-d237-772f-a280-e3ced73e5547', '2027-02-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'payment.recorded', 'Recorded 80.00 EUR on a customer''s account', '01a2a9dc-d229-76d8-b3ca-6b69f90f2d58', '01a2a9dc-d183-731f-8ab4-72f72b6a962c');
INSERT INTO public.audit_entries VALUES ('01a2a9dc-d250-70d2-bb7c-ffdf3a83851c', '2027-02-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'payment.reversed', 'Reversed 80.00 EUR of a payment: A sample mistake.', '01a2a9dc-d229-76d8-b3ca-6b69f90f2d58', '01a2a9dc-d183-731f-8ab4-72f72b6a962c');
INSERT INTO public.audit_entries VALUES ('01a2a9dc-d260-7522-80ce-c4b7a73be4dd', '2027-02-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'invoice.written_off', 'Wrote off 8.00 EUR of invoice INV-000009: A sample mistake.', '01a2a9dc-d20e-72bb-806d-e8c1c933c934', '01a2a9dc-d183-731f-8ab4-72f72b6a962c');
INSERT INTO public.audit_entries VALUES ('01a2a9dc-d271-75b1-a649-0dcdf90cfe95', '2027-02-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'subscription.changed', 'Changed a subscription, which renews', '01a2a9dc-c9af-71e5-b18e-e81dfd08684d', '01a2a9dc-c64e-74df-902b-9a02a23347ca');
INSERT INTO public.audit_entries VALUES ('01a2a9dc-d283-752c-b6ef-ce9205746502', '2027-02-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'subscription.changed', 'Changed a subscription, which renews', '01a2a9dc-c9af-71e5-b18e-e81dfd08684d', '01a2a9dc-c64e-74df-902b-9a02a23347ca');
INSERT INTO public.audit_entries VALUES ('01a2a9dc-d2a1-7300-bef6-f759941c040c', '2027-02-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'package.changed', 'Changed the package Site (12 months at 18.00)', '01a2a9dc-c944-7325-8295-ea572e7625e5', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-d2f5-7010-93ca-d623fa6da9a6', '2027-02-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'settings.changed', 'Changed the settings: seller, tax', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-d338-778a-ad77-bbe609bcfa15', '2027-02-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'tax_rate.created', 'Set the tax rate of FR to 20% from 2027-02-01', '01a2a9dc-d336-70b9-9aee-d6d16f50f9ec', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-d41c-71d6-85af-0b90a147ef30', '2027-02-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'invoice.issued', 'Issued invoice INV-000010 for 12.00 EUR', '01a2a9dc-d418-71b6-a512-6657d5a667a5', '01a2a9dc-d372-74ff-99da-e3cd0006009f');
INSERT INTO public.audit_entries VALUES ('01a2a9dc-d438-7299-8beb-3ba982b9c717', '2027-02-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'debit_batch.created', 'Made the batch KA5M2-3Q3A0 of direct debits for 12.00 EUR', '01a2a9dc-d42b-7239-84aa-21ee2a7c8a8e', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-d444-705f-a2ba-eba554892c8c', '2027-02-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'import.started', 'Imported a bank statement', '01a2a9dc-d443-760e-a42c-22960456bb18', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-d4d2-7631-9205-3080d3f5b59c', '2027-02-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'rate_deck.created', 'Created the rate deck Retail', '01a2a9dc-d4ca-77ae-bc44-65396068f3f7', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-d50f-7767-9795-dd85eb9c655d', '2027-02-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'router.created', 'Listed the router Core at 127.0.0.1', '01a2a9dc-d50b-7137-ad7c-46dadec57d97', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-d51e-71db-b7d6-b4a5fb4da395', '2027-02-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'service.created', 'Created the service Line', '01a2a9dc-d513-72bc-81c3-63a5009501b2', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-d55c-70f5-8eed-7d11e20b9e7b', '2027-02-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'service.created', 'Created the service Fibre', '01a2a9dc-d559-73e8-af9e-643ea462dc58', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-d59c-72e9-8a69-930ad640d2a1', '2027-02-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'package.created', 'Created the package Home (12 months at 20.00)', '01a2a9dc-d596-74d9-bef4-e2344f7211ea', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-d685-77c8-b6d5-a883cf04d617', '2027-02-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'subscription.changed', 'Changed a subscription, which does not renew; its network login was set', '01a2a9dc-d666-7729-a38c-93b7df40e697', '01a2a9dc-d5d4-727d-9a0c-acd3327bdb35');
INSERT INTO public.audit_entries VALUES ('01a2a9dc-d68d-739a-b47d-8007197c2ce7', '2027-02-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'api_key.created', 'Created the API key Test key', '01a2a9dc-d68c-7442-a711-b1da49525397', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a9dc-dad1-736d-8fce-b82e2bc47c8a', '2027-02-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'invoice.credited', 'Issued credit note CN-000003 for invoice INV-000012', '01a2a9dc-dab3-74d4-bf92-a41916ed1396', '01a2a9dc-da62-727e-a63d-14a6044f9222');
INSERT INTO public.audit_entries VALUES ('01a2a9dc-dae7-71e8-851e-cbd259a12d7b', '2027-02-01 12:00:00+00', 'admin', '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'payment.refunded', 'Refunded 40.00 EUR', '01a2a9dc-daaa-7621-bb38-c86516d49bf6', '01a2a9dc-da62-727e-a63d-14a6044f9222');
INSERT INTO public.auto_top_ups VALUES ('01a2a9dc-cc1e-75e1-8dfb-e0a924ad8dee', '01a2a9dc-cb47-7012-a655-a70e1b05f444', 2, 5, 20, NULL);
INSERT INTO public.balances VALUES ('01a2a9dc-cc1e-75e1-8dfb-e0a924ad8dee', 10.00);
INSERT INTO public.balances VALUES ('01a2a9dc-c9af-71e5-b18e-e81dfd08684d', 0);
INSERT INTO public.bank_entries VALUES ('01a2a9dc-d46e-7153-b9c5-5e0dc2b2ee08', '2027-02-01', 12.00, 'KA5M2-3Q3A0', NULL, NULL, '', NULL, false, '1|2027-02-01|EUR|12|CSV|DE89370400440532013000|payment|KA5M23Q3A0|||||||', '95c2d6b6-13a9-13db-6e4e-f33e56a15ea5', 'matched', true, true, 'Booked as the direct debit WGACA-TDBYY.', '01a2a9dc-d372-74ff-99da-e3cd0006009f');
INSERT INTO public.bank_entries VALUES ('01a2a9dc-d46f-75c2-b7c8-db79c932850f', '2027-02-01', 7.00, 'Thanks', NULL, NULL, '', NULL, false, '1|2027-02-01|EUR|7|CSV|DE89370400440532013000|payment|THANKS|||||||', '2994ef52-4b10-b095-de35-67e81a581b9e', 'unmatched', true, true, 'It names no invoice or order.', NULL);
INSERT INTO public.bank_entry_payments VALUES ('01a2a9dc-d46e-7153-b9c5-5e0dc2b2ee08', '01a2a9dc-d430-7514-ad7a-cfe2eef67e15', false, true, 0);
INSERT INTO public.billing_runs VALUES ('01a2a9dc-cdde-7527-8378-42d0d5b18e82', '2027-01-02', 2, 2, 0, 1, 143.00, '2027-01-02 00:00:00+00', '2027-01-02 00:00:00+00', '2026-12-24 21:02:29.880031+00');
INSERT INTO public.billing_runs VALUES ('01a2a9dc-d0b2-76f5-9d28-030005390e23', '2027-02-01', 2, 1, 1, 1, 20.50, '2027-02-01 00:00:00+00', '2027-02-01 00:00:00+00', '2026-12-24 21:02:30.626092+00');
INSERT INTO public.calls VALUES ('01a2a9dc-d666-7729-a38c-93b7df40e697', '2027-02-01 12:00:00+00', '2027-02-01', 61, 120, 0, '+442079460000', '+442079460000', 'United Kingdom', 0.02, 0, 0, 0.04);
INSERT INTO public.ceiling_changes VALUES ('01a2a9dc-c9af-71e5-b18e-e81dfd08684d', '2027-01-01', '01a2a9dc-c64e-74df-902b-9a02a23347ca', 50.00, 4.00, '[{"used": {"views": "18", "requests": "18"}, "until": "2027-01-03T12:00:00Z", "ceiling": "50.00"}]');
INSERT INTO public.coupon_redemptions VALUES ('01a2a9dc-cc02-75ee-802c-faa1df0be427', '01a2a9dc-cbb5-7035-9d58-6fcc3a1b361d', '01a2a9dc-cb47-7012-a655-a70e1b05f444');
INSERT INTO public.coupons VALUES ('01a2a9dc-cbb5-7035-9d58-6fcc3a1b361d', 'SAMPLE', 'sample', 10, NULL, NULL, '{}', NULL, 1, NULL, false, '2027-01-01 12:00:00+00');
INSERT INTO public.credit_notes VALUES ('01a2a9dc-cef0-7564-b44a-3662d128fc84', 1, 'CN-000001', '01a2a9dc-cde7-771a-8521-de02102b08ab', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '2027-01-02', 'Unused days from 2027-01-02', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '[{"amount": "100.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "100.00", "description": "Prepaid", "period_start": "2027-01-02"}, {"amount": "-10.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "-10.00", "description": "Coupon SAMPLE (10% off)", "period_start": "2027-01-02"}]', '[{"net": "73.77", "tax": "16.23", "rate": "22"}]', 73.77, 16.23, 90.00);
INSERT INTO public.credit_notes VALUES ('01a2a9dc-d169-74f2-819f-fad246833149', 2, 'CN-000002', '01a2a9dc-d0cb-7764-a1bc-abd21d7d3fb4', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '2027-02-01', 'An outage.', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '[{"amount": "3.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-03-01", "unit_price": "3.00", "description": "Site", "period_start": "2027-02-01"}]', '[{"net": "2.46", "tax": "0.54", "rate": "22"}]', 2.46, 0.54, 3.00);
INSERT INTO public.credit_notes VALUES ('01a2a9dc-daca-759e-a853-e193454924f8', 3, 'CN-000003', '01a2a9dc-dab3-74d4-bf92-a41916ed1396', '01a2a9dc-da62-727e-a63d-14a6044f9222', '2027-02-01', 'Sold in error.', '{"name": "Tariffa", "email": null, "tax_id": "IT00000000000", "address": ["1 Sample Street", "00000 Sampletown", "Italy"], "postal_address": {"city": "Sampletown", "line1": "1 Sample Street", "line2": null, "region": null, "country": "Italy", "postal_code": "00000", "country_code": "IT"}}', '[{"amount": "240.00", "quantity": "12", "tax_rate": "22", "period_end": "2028-02-01", "unit_price": "20.00", "description": "Phone", "period_start": "2027-02-01"}]', '[{"net": "196.72", "tax": "43.28", "rate": "22"}]', 196.72, 43.28, 240.00);
INSERT INTO public.customer_credits VALUES ('01a2a9dc-d183-731f-8ab4-72f72b6a962c', 0, NULL);
INSERT INTO public.customer_credits VALUES ('01a2a9dc-da62-727e-a63d-14a6044f9222', 200.00, NULL);
INSERT INTO public.customers VALUES ('01a2a9dc-ca59-70d1-85f9-2983dd64becd', 'imported', 'imported', 'imported@example.com', 'imported@example.com', NULL, 'imported', NULL, NULL, NULL, '{imported,imported,example,com,imported}', NULL, false, false, NULL, NULL, '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.customers VALUES ('01a2a9dc-cb47-7012-a655-a70e1b05f444', 'prepaid', 'prepaid', 'prepaid@example.com', 'prepaid@example.com', '$argon2id$v=19$m=19456,t=2,p=1$l9JarIc6IFARS+TsWW/IDQ$E+d25BSigKCcwEAtONOhvm18JvxE+4R/ozvr+SZIAf0', 'prepaid', NULL, NULL, NULL, '{prepaid,prepaid,example,com,prepaid}', NULL, false, false, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.customers VALUES ('01a2a9dc-c64e-74df-902b-9a02a23347ca', 'customer', 'customer', 'customer@example.com', 'customer@example.com', '$argon2id$v=19$m=19456,t=2,p=1$z/aFP4uREhjk5PrOhSlnyw$gct4UogZtSSM6ZThAkiJKP7RJndK9EK8XRQZok45eNc', 'customer', NULL, NULL, NULL, '{customer,customer,example,com,customer}', NULL, true, false, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.customers VALUES ('01a2a9dc-d183-731f-8ab4-72f72b6a962c', 'careless', 'careless', 'careless@example.com', 'careless@example.com', '$argon2id$v=19$m=19456,t=2,p=1$1nmtJmu77r075u36gqfZ6A$u2VZGJH5Es7R+FN7fofm3vtiuyZgtVz4kEfgdPu3v6k', 'careless', NULL, NULL, NULL, '{careless,careless,example,com,careless}', NULL, false, false, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.customers VALUES ('01a2a9dc-d372-74ff-99da-e3cd0006009f', 'business', 'business', 'business@example.com', 'business@example.com', '$argon2id$v=19$m=19456,t=2,p=1$0yWS2XmfBMDHychmPl1spA$MGr6kr4KjJmiZnSwwSqyPlQ+qRwjJ2u6P1Z2p4K9RyY', 'Sample SARL', '{"kind": "organisation", "phone": null, "tax_id": "FR00000000000", "last_name": null, "first_name": null, "legal_name": "Sample SARL", "billing_email": null, "billing_address": null, "head_office_address": {"city": "Sampletown", "line1": "1 Sample Street", "line2": null, "region": null, "country": "France", "postal_code": "00000"}}', 'sample sarl', NULL, '{business,business,example,com,sample,sarl,fr00000000000}', NULL, false, false, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.customers VALUES ('01a2a9dc-d5d4-727d-9a0c-acd3327bdb35', 'subscriber', 'subscriber', 'subscriber@example.com', 'subscriber@example.com', '$argon2id$v=19$m=19456,t=2,p=1$KyjZ+eJob+jswu2puXzgvw$Jlc5oXoTgrItIIKz5cGzBqbES67SxdTQUOsSnMQ8bsA', 'subscriber', NULL, NULL, NULL, '{subscriber,subscriber,example,com,subscriber}', NULL, false, false, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.customers VALUES ('01a2a9dc-d9c4-7159-b597-71de8e4cb8a1', 'debtor', 'debtor', 'debtor@example.com', 'debtor@example.com', '$argon2id$v=19$m=19456,t=2,p=1$BxCA2xXiyogl5mWruukgwA$gQJioUlBxB16WaGan4WUua2F/WW+W9MFzuKqzUeoBC0', 'debtor', NULL, NULL, NULL, '{debtor,debtor,example,com,debtor}', NULL, false, false, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.customers VALUES ('01a2a9dc-da62-727e-a63d-14a6044f9222', 'refunded', 'refunded', 'refunded@example.com', 'refunded@example.com', '$argon2id$v=19$m=19456,t=2,p=1$aqvdCQ95Ej2/6u5DzfoM8A$yu5Md/bA+zQekUWG334CUs3sjOMdsZgAsAFM8C7NdN0', 'refunded', NULL, NULL, NULL, '{refunded,refunded,example,com,refunded}', NULL, false, false, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.debit_batches VALUES ('01a2a9dc-d42b-7239-84aa-21ee2a7c8a8e', 'KA5M2-3Q3A0', '{"iban": "DE89370400440532013000", "name": "Tariffa", "email": null, "tax_id": "IT00000000000", "address": {"city": "Sampletown", "line1": "1 Sample Street", "line2": null, "region": null, "country": "Italy", "postal_code": "00000", "country_code": "IT"}, "creditor_id": "DE98ZZZ09999999999", "invoice_footer": null, "bank_instructions": null}', 1, 12.00, false, '2027-02-01 12:00:00+00');
INSERT INTO public.debits VALUES ('01a2a9dc-d430-7514-ad7a-cfe2eef67e15', 'WGACA-TDBYY', '01a2a9dc-d42b-7239-84aa-21ee2a7c8a8e', '01a2a9dc-d40d-74a7-845a-8477db666115', '01a2a9dc-d418-71b6-a512-6657d5a667a5', '01a2a9dc-d372-74ff-99da-e3cd0006009f', 12.00, '2027-02-15', NULL, NULL);
INSERT INTO public.document_counters VALUES ('invoice', 1, 13);
INSERT INTO public.document_counters VALUES ('credit_note', 1, 4);
INSERT INTO public.domain_views VALUES ('01a2a9dc-c997-72c4-8bb6-8b5d9a04ac29', '01a2a9dc-c64e-74df-902b-9a02a23347ca', 18, NULL);
INSERT INTO public.domains VALUES ('01a2a9dc-c997-72c4-8bb6-8b5d9a04ac29', 'xn--bcher-kva.example', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '01a2a9dc-c988-770e-abb6-5a0a6814ddbf', '01a2a9dc-c9af-71e5-b18e-e81dfd08684d', '2027-01-01 12:00:00+00', NULL, NULL, false, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-c9af-71e5-b18e-e81e0cb516fb', 1, 'order.paid', '2027-01-01 12:00:00+00', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '{"order_id":"01a2a9dc-c988-770e-abb6-5a0a6814ddbf","reference":"PR085-AAQ39","package_name":"Site","total":"246.00","subscription_id":"01a2a9dc-c9af-71e5-b18e-e81dfd08684d"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-c9af-71e5-b18e-e8201116256f', 2, 'service.activated', '2027-01-01 12:00:00+00', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '{"subscription_id":"01a2a9dc-c9af-71e5-b18e-e81dfd08684d","reference":null,"package_name":"Site","name":"Web space","service_id":"01a2a9dc-c838-749a-a7b6-fa18058a1955","service_kind":"hosting","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-c9af-71e5-b18e-e8217c7ec026', 3, 'service.activated', '2027-01-01 12:00:00+00', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '{"subscription_id":"01a2a9dc-c9af-71e5-b18e-e81dfd08684d","reference":null,"package_name":"Site","name":"Names","service_id":"01a2a9dc-c879-750d-b864-c9f9f58d76d1","service_kind":"domain","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-c9af-71e5-b18e-e822005e48f1', 4, 'service.activated', '2027-01-01 12:00:00+00', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '{"subscription_id":"01a2a9dc-c9af-71e5-b18e-e81dfd08684d","reference":null,"package_name":"Site","name":"API","service_id":"01a2a9dc-c8ba-7291-8206-d9b213280bf6","service_kind":"api","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-c9af-71e5-b18e-e823eaf7e05a', 5, 'option.activated', '2027-01-01 12:00:00+00', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '{"subscription_id":"01a2a9dc-c9af-71e5-b18e-e81dfd08684d","reference":null,"package_name":"Site","name":"Backups","service_id":null,"service_kind":null,"option_id":"01a2a9dc-c900-72ce-b4df-b8a862f6193e","effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-c9ba-740e-aa40-792ba71eecd4', 6, 'domain.added', '2027-01-01 12:00:00+00', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '{"domain_id":"01a2a9dc-c997-72c4-8bb6-8b5d9a04ac29","name":"xn--bcher-kva.example","subscription_id":"01a2a9dc-c9af-71e5-b18e-e81dfd08684d"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-c9bd-757b-9596-c846e7b72b73', 7, 'space.assigned', '2027-01-01 12:00:00+00', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '{"space_id":"01a2a9dc-c7a4-7573-810d-3974461f1380","name":"web-1","space_type":"web","size_gb":10,"subscription_id":"01a2a9dc-c9af-71e5-b18e-e81dfd08684d"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-c9be-748d-a659-e073abf5f43d', 8, 'invoice.issued', '2027-01-01 12:00:00+00', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '{"invoice_id":"01a2a9dc-c9af-71e5-b18e-e81f2f8e513d","number":"INV-000001","subscription_id":"01a2a9dc-c9af-71e5-b18e-e81dfd08684d","total":"20.50","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-c9be-748d-a659-e074c42df583', 9, 'invoice.paid', '2027-01-01 12:00:00+00', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '{"invoice_id":"01a2a9dc-c9af-71e5-b18e-e81f2f8e513d","number":"INV-000001","subscription_id":"01a2a9dc-c9af-71e5-b18e-e81dfd08684d","total":"20.50","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-ca2a-730c-8cb5-324d5111d8ae', 10, 'invoice.issued', '2027-01-01 12:00:00+00', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '{"invoice_id":"01a2a9dc-ca29-72f3-9a89-c33702e305c2","number":"INV-000002","subscription_id":"01a2a9dc-c9af-71e5-b18e-e81dfd08684d","total":"1.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-ca2a-730c-8cb5-324e54279555', 11, 'invoice.paid', '2027-01-01 12:00:00+00', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '{"invoice_id":"01a2a9dc-ca29-72f3-9a89-c33702e305c2","number":"INV-000002","subscription_id":"01a2a9dc-c9af-71e5-b18e-e81dfd08684d","total":"1.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-ca32-7019-bbcb-1e352039f50d', 12, 'balance.topped_up', '2027-01-01 12:00:00+00', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '{"subscription_id":"01a2a9dc-c9af-71e5-b18e-e81dfd08684d","balance":"1.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-cc1e-75e1-8dfb-e0aac69f68d6', 13, 'order.paid', '2027-01-01 12:00:00+00', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '{"order_id":"01a2a9dc-cc02-75ee-802c-faa1df0be427","reference":"JBG4V-THH0Y","package_name":"Prepaid","total":"95.00","subscription_id":"01a2a9dc-cc1e-75e1-8dfb-e0a924ad8dee"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-cc1e-75e1-8dfb-e0ab2520b916', 14, 'coupon.redeemed', '2027-01-01 12:00:00+00', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '{"coupon_id":"01a2a9dc-cbb5-7035-9d58-6fcc3a1b361d","code":"SAMPLE","order_id":"01a2a9dc-cc02-75ee-802c-faa1df0be427","discount":"10.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-cc1e-75e1-8dfb-e0adab6de86f', 15, 'service.activated', '2027-01-01 12:00:00+00', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '{"subscription_id":"01a2a9dc-cc1e-75e1-8dfb-e0a924ad8dee","reference":null,"package_name":"Prepaid","name":"Service 3","service_id":"01a2a9dc-cac9-7664-a02e-6ae4af2eda9a","service_kind":"api","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-cc2a-731c-b0f5-0db4d9c9b042', 16, 'invoice.issued', '2027-01-01 12:00:00+00', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '{"invoice_id":"01a2a9dc-cc1e-75e1-8dfb-e0ac094b467a","number":"INV-000003","subscription_id":"01a2a9dc-cc1e-75e1-8dfb-e0a924ad8dee","total":"0.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-cc2a-731c-b0f5-0db576635ac8', 17, 'invoice.paid', '2027-01-01 12:00:00+00', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '{"invoice_id":"01a2a9dc-cc1e-75e1-8dfb-e0ac094b467a","number":"INV-000003","subscription_id":"01a2a9dc-cc1e-75e1-8dfb-e0a924ad8dee","total":"0.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-ccd2-7079-8b50-3460b89f909c', 18, 'order.paid', '2027-01-01 12:00:00+00', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '{"order_id":"01a2a9dc-ccbf-72e5-836d-f5ee89bb05ae","reference":"XVN2P-VXMKW","package_name":"Second line","total":"48.00","subscription_id":"01a2a9dc-ccd2-7079-8b50-345fa66b1b4d"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-ccd2-7079-8b50-34627c62585a', 19, 'service.activated', '2027-01-01 12:00:00+00', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '{"subscription_id":"01a2a9dc-ccd2-7079-8b50-345fa66b1b4d","reference":null,"package_name":"Second line","name":"Service 6","service_id":"01a2a9dc-cc3e-7269-8c6e-30b6f242bbcd","service_kind":"fixed_phone","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-ccd3-758c-977b-9e67854715ed', 20, 'invoice.issued', '2027-01-01 12:00:00+00', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '{"invoice_id":"01a2a9dc-ccd2-7079-8b50-3461a48bfa81","number":"INV-000004","subscription_id":"01a2a9dc-ccd2-7079-8b50-345fa66b1b4d","total":"0.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-ccd3-758c-977b-9e68a1df5a40', 21, 'invoice.paid', '2027-01-01 12:00:00+00', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '{"invoice_id":"01a2a9dc-ccd2-7079-8b50-3461a48bfa81","number":"INV-000004","subscription_id":"01a2a9dc-ccd2-7079-8b50-345fa66b1b4d","total":"0.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-cd0e-7057-86b4-fe389079dbbc', 22, 'invoice.issued', '2027-01-01 12:00:00+00', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '{"invoice_id":"01a2a9dc-cd0d-72b2-90c9-dffd7b9d1f8e","number":"INV-000005","subscription_id":"01a2a9dc-cc1e-75e1-8dfb-e0a924ad8dee","total":"10.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-cd0e-7057-86b4-fe392523b66d', 23, 'invoice.paid', '2027-01-01 12:00:00+00', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '{"invoice_id":"01a2a9dc-cd0d-72b2-90c9-dffd7b9d1f8e","number":"INV-000005","subscription_id":"01a2a9dc-cc1e-75e1-8dfb-e0a924ad8dee","total":"10.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-cd1d-72a3-90bd-bad2d6bcf5e5', 24, 'balance.topped_up', '2027-01-01 12:00:00+00', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '{"subscription_id":"01a2a9dc-cc1e-75e1-8dfb-e0a924ad8dee","balance":"10.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-cd3d-73d3-8788-11987207ee27', 25, 'subscription.trial_ending', '2027-01-01 12:00:00+00', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '{"subscription_id":"01a2a9dc-cc1e-75e1-8dfb-e0a924ad8dee","package_name":"Prepaid","trial_ends_on":"2027-01-02","first_invoice":"95.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-cd42-7206-aeb1-2c0933468302', 26, 'subscription.trial_ending', '2027-01-01 12:00:00+00', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '{"subscription_id":"01a2a9dc-ccd2-7079-8b50-345fa66b1b4d","package_name":"Second line","trial_ends_on":"2027-01-02","first_invoice":"48.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-cdee-7412-85bc-02dc90b880c4', 27, 'invoice.issued', '2027-01-02 00:00:00+00', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '{"invoice_id":"01a2a9dc-cde7-771a-8521-de02102b08ab","number":"INV-000006","subscription_id":null,"total":"143.00","balance":"143.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-ce0e-766d-8ea6-109b91bd6a4c', 28, 'invoice.paid', '2027-01-02 00:00:00+00', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '{"invoice_id":"01a2a9dc-cde7-771a-8521-de02102b08ab","number":"INV-000006","subscription_id":null,"total":"143.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-cef1-74de-89ce-51667b866984', 29, 'invoice.credited', '2027-01-02 12:00:00+00', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '{"invoice_id":"01a2a9dc-cde7-771a-8521-de02102b08ab","number":"INV-000006","subscription_id":null,"total":"143.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-cef1-74de-89ce-516b52a6633c', 30, 'invoice.issued', '2027-01-02 12:00:00+00', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '{"invoice_id":"01a2a9dc-cef1-74de-89ce-516841422fa5","number":"INV-000007","subscription_id":"01a2a9dc-cc1e-75e1-8dfb-e0a924ad8dee","total":"180.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-cef1-74de-89ce-516c4a1527a1', 31, 'invoice.paid', '2027-01-02 12:00:00+00', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '{"invoice_id":"01a2a9dc-cef1-74de-89ce-516841422fa5","number":"INV-000007","subscription_id":"01a2a9dc-cc1e-75e1-8dfb-e0a924ad8dee","total":"180.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-cf00-76a6-8d30-c231d2d20a31', 32, 'subscription.plan_changed', '2027-01-02 12:00:00+00', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '{"change_id":"01a2a9dc-ceaa-7358-b4c1-798c9ac21042","subscription_id":"01a2a9dc-cc1e-75e1-8dfb-e0a924ad8dee","package_id":"01a2a9dc-cb07-73ae-ad30-628b8be1d515","package_name":"Prepaid","quantity":2,"effective_on":"2027-01-02"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-cf27-74fc-aee5-9d08761a961b', 33, 'subscription.change_scheduled', '2027-01-02 12:00:00+00', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '{"change_id":"01a2a9dc-cf0f-73ad-ab24-b877b9624ef3","subscription_id":"01a2a9dc-c9af-71e5-b18e-e81dfd08684d","package_id":"01a2a9dc-c944-7325-8295-ea572e7625e5","package_name":"Site","quantity":1,"effective_on":"2028-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-d172-72f5-917a-b53eb1e691d9', 43, 'invoice.credited', '2027-02-01 12:00:00+00', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '{"invoice_id":"01a2a9dc-d0cb-7764-a1bc-abd21d7d3fb4","number":"INV-000008","subscription_id":"01a2a9dc-c9af-71e5-b18e-e81dfd08684d","total":"20.50","balance":"17.50"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-d666-7729-a38c-93b802602693', 50, 'order.paid', '2027-02-01 12:00:00+00', '01a2a9dc-d5d4-727d-9a0c-acd3327bdb35', '{"order_id":"01a2a9dc-d64e-7482-b5fc-63c425602a4c","reference":"0QE8X-DM6NN","package_name":"Home","total":"240.00","subscription_id":"01a2a9dc-d666-7729-a38c-93b7df40e697"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-d666-7729-a38c-93bacf2d003d', 51, 'service.activated', '2027-02-01 12:00:00+00', '01a2a9dc-d5d4-727d-9a0c-acd3327bdb35', '{"subscription_id":"01a2a9dc-d666-7729-a38c-93b7df40e697","reference":null,"package_name":"Home","name":"Line","service_id":"01a2a9dc-d513-72bc-81c3-63a5009501b2","service_kind":"fixed_phone","option_id":null,"effective_on":"2027-02-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-d666-7729-a38c-93bbae95bbc7', 52, 'service.activated', '2027-02-01 12:00:00+00', '01a2a9dc-d5d4-727d-9a0c-acd3327bdb35', '{"subscription_id":"01a2a9dc-d666-7729-a38c-93b7df40e697","reference":null,"package_name":"Home","name":"Fibre","service_id":"01a2a9dc-d559-73e8-af9e-643ea462dc58","service_kind":"fixed_internet","option_id":null,"effective_on":"2027-02-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-d66d-75fc-80e8-46661ab5a978', 53, 'invoice.issued', '2027-02-01 12:00:00+00', '01a2a9dc-d5d4-727d-9a0c-acd3327bdb35', '{"invoice_id":"01a2a9dc-d666-7729-a38c-93b938987932","number":"INV-000011","subscription_id":"01a2a9dc-d666-7729-a38c-93b7df40e697","total":"240.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-d66d-75fc-80e8-46678478de24', 54, 'invoice.paid', '2027-02-01 12:00:00+00', '01a2a9dc-d5d4-727d-9a0c-acd3327bdb35', '{"invoice_id":"01a2a9dc-d666-7729-a38c-93b938987932","number":"INV-000011","subscription_id":"01a2a9dc-d666-7729-a38c-93b7df40e697","total":"240.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-cff7-762b-9619-d2cfa0913d5e', 34, 'usage.threshold_reached', '2027-01-02 12:00:00+00', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '{"subscription_id":"01a2a9dc-c9af-71e5-b18e-e81dfd08684d","limit":"allowance","meter":"requests","percent":80,"period_start":"2027-01-01","period_end":"2027-02-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-d066-7272-9aee-9ba61b9a1bcb', 35, 'balance.low', '2027-01-03 12:00:00+00', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '{"subscription_id":"01a2a9dc-c9af-71e5-b18e-e81dfd08684d","balance":"-3.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-d06c-77c0-8eb0-12fedf5ace3a', 36, 'usage.threshold_reached', '2027-01-03 12:00:00+00', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '{"subscription_id":"01a2a9dc-c9af-71e5-b18e-e81dfd08684d","limit":"allowance","meter":"requests","percent":100,"period_start":"2027-01-01","period_end":"2027-02-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-d0ce-735f-8796-d84e0918b9a8', 40, 'invoice.issued', '2027-02-01 00:00:00+00', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '{"invoice_id":"01a2a9dc-d0cb-7764-a1bc-abd21d7d3fb4","number":"INV-000008","subscription_id":"01a2a9dc-c9af-71e5-b18e-e81dfd08684d","total":"20.50","balance":"20.50"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-d216-770b-8b2c-40899d66ea4e', 44, 'invoice.issued', '2027-02-01 12:00:00+00', '01a2a9dc-d183-731f-8ab4-72f72b6a962c', '{"invoice_id":"01a2a9dc-d20e-72bb-806d-e8c1c933c934","number":"INV-000009","subscription_id":null,"total":"8.00","balance":"8.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-d22e-7479-9ad2-c3327b22d727', 45, 'invoice.paid', '2027-02-01 12:00:00+00', '01a2a9dc-d183-731f-8ab4-72f72b6a962c', '{"invoice_id":"01a2a9dc-d20e-72bb-806d-e8c1c933c934","number":"INV-000009","subscription_id":null,"total":"8.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-d250-70d2-bb7c-ffdd506346b1', 46, 'invoice.reopened', '2027-02-01 12:00:00+00', '01a2a9dc-d183-731f-8ab4-72f72b6a962c', '{"invoice_id":"01a2a9dc-d20e-72bb-806d-e8c1c933c934","number":"INV-000009","subscription_id":null,"total":"8.00","balance":"8.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-d260-7522-80ce-c4b622c158f7', 47, 'invoice.written_off', '2027-02-01 12:00:00+00', '01a2a9dc-d183-731f-8ab4-72f72b6a962c', '{"invoice_id":"01a2a9dc-d20e-72bb-806d-e8c1c933c934","number":"INV-000009","subscription_id":null,"total":"8.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-d41c-71d6-85af-0b8eff18f5b4', 48, 'invoice.issued', '2027-02-01 12:00:00+00', '01a2a9dc-d372-74ff-99da-e3cd0006009f', '{"invoice_id":"01a2a9dc-d418-71b6-a512-6657d5a667a5","number":"INV-000010","subscription_id":null,"total":"12.00","balance":"12.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-d496-7112-8ed4-ef8a349d56bc', 49, 'invoice.paid', '2027-02-01 12:00:00+00', '01a2a9dc-d372-74ff-99da-e3cd0006009f', '{"invoice_id":"01a2a9dc-d418-71b6-a512-6657d5a667a5","number":"INV-000010","subscription_id":null,"total":"12.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-da34-769c-8e26-61e8460c9306', 55, 'order.rejected', '2027-02-01 12:00:00+00', '01a2a9dc-d9c4-7159-b597-71de8e4cb8a1', '{"order_id":"01a2a9dc-da2a-7602-bbc0-f049c3b4ffb4","reference":"6MFYN-M5J8T","package_name":"Phone","total":"240.00","subscription_id":null}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-da47-73b0-b435-0ede82d48f81', 56, 'order.rejected', '2027-02-01 12:00:00+00', '01a2a9dc-d9c4-7159-b597-71de8e4cb8a1', '{"order_id":"01a2a9dc-da40-72ef-808c-7ed97a737e14","reference":"J8D7N-KAHBS","package_name":"Phone","total":"240.00","subscription_id":null}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-da57-73ae-9fce-68d77ae7adb3', 57, 'order.rejected', '2027-02-01 12:00:00+00', '01a2a9dc-d9c4-7159-b597-71de8e4cb8a1', '{"order_id":"01a2a9dc-da4f-739b-84ac-5e7545195c91","reference":"2361D-ZW9MT","package_name":"Phone","total":"240.00","subscription_id":null}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-da59-72ea-ab6d-33d97097b429', 58, 'alert.opened', '2027-02-01 12:00:00+00', '01a2a9dc-d9c4-7159-b597-71de8e4cb8a1', '{"alert_id":"01a2a9dc-da59-72ea-ab6d-33d8e14874d8","username":"debtor","email":"debtor@example.com","last_rejected_amount":"240.00","last_rejected_at":"2027-02-01T12:00:00Z","outstanding":"720.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-dab3-74d4-bf92-a418f6b998b3', 59, 'order.paid', '2027-02-01 12:00:00+00', '01a2a9dc-da62-727e-a63d-14a6044f9222', '{"order_id":"01a2a9dc-daa8-70f0-b6af-c245cab6f171","reference":"DSJ8V-TQ3N9","package_name":"Phone","total":"240.00","subscription_id":"01a2a9dc-dab2-7065-a3f3-914c0b29afa9"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-dab3-74d4-bf92-a41a34e88681', 60, 'service.activated', '2027-02-01 12:00:00+00', '01a2a9dc-da62-727e-a63d-14a6044f9222', '{"subscription_id":"01a2a9dc-dab2-7065-a3f3-914c0b29afa9","reference":null,"package_name":"Phone","name":"Service 2","service_id":"01a2a9dc-c7b2-70dc-8a43-20a2558431bb","service_kind":"fixed_phone","option_id":null,"effective_on":"2027-02-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-dabd-77e1-aae6-a779683c9ada', 61, 'invoice.issued', '2027-02-01 12:00:00+00', '01a2a9dc-da62-727e-a63d-14a6044f9222', '{"invoice_id":"01a2a9dc-dab3-74d4-bf92-a41916ed1396","number":"INV-000012","subscription_id":"01a2a9dc-dab2-7065-a3f3-914c0b29afa9","total":"240.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-dabd-77e1-aae6-a77a4e01f7ef', 62, 'invoice.paid', '2027-02-01 12:00:00+00', '01a2a9dc-da62-727e-a63d-14a6044f9222', '{"invoice_id":"01a2a9dc-dab3-74d4-bf92-a41916ed1396","number":"INV-000012","subscription_id":"01a2a9dc-dab2-7065-a3f3-914c0b29afa9","total":"240.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a9dc-dad1-736d-8fce-b82c9418bfaa', 63, 'invoice.credited', '2027-02-01 12:00:00+00', '01a2a9dc-da62-727e-a63d-14a6044f9222', '{"invoice_id":"01a2a9dc-dab3-74d4-bf92-a41916ed1396","number":"INV-000012","subscription_id":"01a2a9dc-dab2-7065-a3f3-914c0b29afa9","total":"240.00","balance":"0.00"}');
INSERT INTO public.help_articles VALUES ('01a2a9dc-c793-75b8-998a-78dd4365cb2e', 'Billing', 'When do I pay?', '*Monthly*.', true, '2027-01-01 12:00:00+00', '{billing,do,i,monthly,pay,when}', DEFAULT);
INSERT INTO public.idempotency_keys VALUES ('\x3d736c8258dbd70858016d27636c3fb20856c5db93482e1f71b572913ed8e2ad', '\x1bd4d14afbf446b3de50335ce64e48a2b9e7f022ed83eebcd4faf0e9fa4ab402', '01a2a9dc-c988-770e-abb6-5a0a6814ddbf', '2026-12-24 21:02:28.81292+00', '\x930c9b4d78e579916c25ac4e4f28f52d8f6a8a25e671ead7ea1c95dff0f105d9c1bf3ecb8beae5d09da220d3a2a31110113dbc30a3544088d633d2c93f7c71124ff6db957dde472cf996ba8cfc002ab040b6399dc81aa5ab6fcc60d5b57820098ac976c9f1b7648ce11fc13e036d67d0d7a237a314167d593580c31147be41dc5cddab21319847a5f2ea2e359f4e45599641d748e42e674eb7ba1ffa0bc879668e000ee8b0e8b2f063c1c779776f3e71617d60f34c1240e1cf62e07a173c375eabe2417d69098e7c06746c73e3df84ab7a9f5eaf6a503e00d32d52cfb9437aba073d11c6e085c5bae4e00c4141e5139ea5fb84feb80038b9d687e76bdc28bcd6452ecd9111a8b637d9efb176628361f6691ac1037fd02c542f2e4b07f28f466af900320871cfde89168d103c774b2149514ace0f7e114b75a7885d44557084319875c84a0f932ff4ef2cbef13abe36feae904a8dbdfaee81d100f8c5fefb50e19ebc41311333ed1d3acd59c9150d05c786a9ac61569baaf0ccbd1316da749b9050131a58486e9d46d881e3390c3081582c4cca04710c53b55b146737f501d9080bd79d1b521241d1b6d2d915878ba10f8a4499c16b70f8a65d6fec1613b6d7277652876e8f029c2cd65014230cd5a7d5a1d28b232c4fb894c6d79291535412a11a2dda78bb13ccb36c0874b9fbb633cf28c811ab37924fbf880cee53f8f038f25279908c80a6eae68428ce48c02bc39a66979673fe8a340a864364e79f9e9a5adc49e340accc0c843c12b6d8ffd9af53576b83218734f3156531f0e722095ee3c07201834cd6ce99d764492914b05338f2eb6ebf01b984bb7d49662c9820131da91ed52c9383f774d5d6d60483798221f52ff04847322639007632f17abc629701388e707a682cfd36a82b5fad277f432646f57671492ed8e31c86e72eedb5f763ad427c1063ae57a58ee9bdfaae357fe9146cae15846b78737331e731d64f7f751d863ff81a7f581f893f2f8e26de55fd2daa3bc487acac0c6d2991065beb5e90022cccd6e389c290fdf3207a8c0e8259b53983dbf01cf1517497aebfe1063a1cbdda4b04a9c3b68bc865681c11dfd20dbbdc7f4478e02c743e951924e683531925e7cd0dc31a8c09ce6840576b228a901157d4bcdb010380bd1cadc73d39e78055e20588d354c2301f9eace42ffe2a04b9779f171ba6b4f00be02b2853347489b0f2c2bda0c130d1f8fba658e8ec834308c902353767615a52310eb8d15b71244f152f812bd7ae6f946e8b000eb9be2fed7e1c28b0a32c264cda7d6227a6e1a24a5d06d66356a47f2694461755e91526c69c3026404b5ea5de35e638fd3d7e3ce4d4ace181dc6338699169f8330912cde12c6a47159dc111ae4fc22a4042e025119dba10f88285be6322047c8e5fc4652e698a1353ba876449ec85cf0d3cec2971738ebb95d44348d0b72055c6c2643ddcaf58cde13491eab3cff3427b101349ae2797db6a5aca8ddd1276a2724909a20f3ab373b09d9de6c77f2d1f67c176655f55385e5e70113c60aa8a34c2763e02ff3db0da03148ceb74fc4f30472b818f410fd9fdb82fdfbfd4a01828c7a06710eb467e7436153678f55477bd7a11a6d0f5a509eb36da98c9e302e04a8c25aded1110e75f7e9f9be4a12b28d433af57814dd5ffc674bf0f8de50b09d49d3097a05a135c258e5d79cc318f1c1aa6aaf77d1e25ad617ff7ba8625a4416bf6acf1e3e9a079701ddf88ea52a7a22d43d8db65f16b29dccadc5f7aea92e7f29ed47e2b88fb60f0f3b1bb4a4326c24c13392cb3f60b9ee6ce03b882a2c14b81c72fb1a94798480ad91f7620fc57122d0c9ada62703b4a5be4d106df2c238ffe2efd53c8aa2be2d8667472f95b5f66a64f00c4e067ec6ccd917f03e9cde2c71a437586787ecfdc8b5b67e62266e5463140f10a9813e705412a4d715d5c3f15ae7a9a35cf2700ee3ce6b745bce469893a851d92d9d09d189f21ee9015d15fced5a28eb94c890f0f1c8d50a5b74af57be91991bf5d11caf5ea99f318b6614c773faacaae2002402bad59497617eeec90ed632a7d00e9aea72e6b1fb0c1ecd65f316f64d79da9f7caefd2da9df61d78ffe1aea74615fc752d8cb7913fa91571cdb3bd72e4691f6c1288f4fd4473dd102906569ef8e4518f873e5bdfcfedbfeefacd31ce5b102b746e8a5d051aecc977225ae1587b2f1b24a993eec664d3c4dacdccc9b80c5da0b0bd1b2b43a8f7a33cc2691633aec81e7c69d4842153e1a39bcedae27946e97ddb51e855f87480f756cb3184b43ab488d6aa9b00d7ee5fe038217ed4e5e6a4d1982134c3f3c34f01ea2a64253615a37b5f4744296caf8f01', '2026-12-24 21:02:28.745669+00');
INSERT INTO public.imported_subscriptions VALUES ('\xe91e393327358ab16c0d8d9264a11882a104e41453a07fb321bb0ab23868710a', '01a2a9dc-ca59-70d1-85f9-2983dd64becd');
INSERT INTO public.imports VALUES ('01a2a9dc-ca4f-7536-b01d-6d1c91422aa2', 'customers', NULL, false, 'finished', 100, 1, 0, 0, '[]', '[]', NULL, '2027-01-01 12:00:00+00', '2026-12-24 21:02:28.955957+00');
INSERT INTO public.imports VALUES ('01a2a9dc-ca8c-7239-83fc-16294e1a5063', 'subscriptions', NULL, false, 'finished', 100, 1, 0, 0, '[]', '[]', NULL, '2027-01-01 12:00:00+00', '2026-12-24 21:02:29.026193+00');
INSERT INTO public.imports VALUES ('01a2a9dc-d443-760e-a42c-22960456bb18', 'statement', NULL, false, 'finished', 100, 2, 0, 0, '[]', '["One entry was matched and booked.", "In all, one bank entry is waiting to be matched by hand."]', NULL, '2027-02-01 12:00:00+00', '2026-12-24 21:02:31.593596+00');
INSERT INTO public.installation VALUES (true, true, '\xca7e8f93bded6bb5be40431c738c72efb59dafa10fb7dab2280655a721f8ba03', 38, '2027-02-01 12:00:00+00', 'EUR', 'UTC', '{"iban": "DE89370400440532013000", "name": "Tariffa", "email": null, "tax_id": "IT00000000000", "address": {"city": "Sampletown", "line1": "1 Sample Street", "line2": null, "region": null, "country": "Italy", "postal_code": "00000"}, "creditor_id": "DE98ZZZ09999999999", "invoice_footer": null, "bank_instructions": null}', '{"by_country": true, "default_rate": "22", "prices_include_tax": true}', '{"digits": 6, "invoice_prefix": "INV-", "credit_note_prefix": "CN-"}', '{"retries": ["1 day", "3 days", "7 days"], "remind_after": "14 days", "archive_after": "12 months", "overdue_after": "2 months", "suspend_after": "6 months"}', '7 days', '\x89504e470d0a1a0a', 'http://127.0.0.1:42279', false, NULL, 250, 3, NULL, '{}', NULL, NULL, false, NULL, 14, NULL);
INSERT INTO public.invoice_parts VALUES ('01a2a9dc-cde7-771a-8521-de02102b08ab', 0, 3, 'subscription', '01a2a9dc-cc1e-75e1-8dfb-e0a924ad8dee', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '2027-01-02', '2028-01-02');
INSERT INTO public.invoice_parts VALUES ('01a2a9dc-cde7-771a-8521-de02102b08ab', 3, 1, 'subscription', '01a2a9dc-ccd2-7079-8b50-345fa66b1b4d', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '2027-01-02', '2028-01-02');
INSERT INTO public.invoices VALUES ('01a2a9dc-c9af-71e5-b18e-e81f2f8e513d', 1, 'INV-000001', 'subscription', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '01a2a9dc-c988-770e-abb6-5a0a6814ddbf', '01a2a9dc-c9af-71e5-b18e-e81dfd08684d', '2027-01-01', '2027-01-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "customer", "email": "customer@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "18.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-02-01", "unit_price": "18.00", "description": "Site", "period_start": "2027-01-01"}, {"amount": "2.50", "quantity": "1", "tax_rate": "22", "period_end": "2027-02-01", "unit_price": "2.50", "description": "Backups", "period_start": "2027-01-01"}]', '[{"net": "16.80", "tax": "3.70", "rate": "22"}]', 16.80, 3.70, 20.50, 'paid', 20.50, 0, '["0.00", "0.00"]', 0, '2027-01-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a9dc-ca29-72f3-9a89-c33702e305c2', 2, 'INV-000002', 'top_up', '01a2a9dc-c64e-74df-902b-9a02a23347ca', NULL, '01a2a9dc-c9af-71e5-b18e-e81dfd08684d', NULL, '2027-01-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "customer", "email": "customer@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "1.00", "quantity": "1", "tax_rate": "22", "period_end": null, "unit_price": "1.00", "description": "Site: top-up of the prepaid balance", "period_start": null}]', '[{"net": "0.82", "tax": "0.18", "rate": "22"}]', 0.82, 0.18, 1.00, 'paid', 1.00, 0, '["0.00"]', 0, '2027-01-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a9dc-cc1e-75e1-8dfb-e0ac094b467a', 3, 'INV-000003', 'subscription', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '01a2a9dc-cc02-75ee-802c-faa1df0be427', '01a2a9dc-cc1e-75e1-8dfb-e0a924ad8dee', '2027-01-01', '2027-01-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "prepaid", "email": "prepaid@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "0.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-01-02", "unit_price": "0.00", "description": "Prepaid (free trial)", "period_start": "2027-01-01"}]', '[{"net": "0.00", "tax": "0.00", "rate": "22"}]', 0, 0, 0, 'paid', 0, 0, '["0.00"]', 0, '2027-01-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a9dc-ccd2-7079-8b50-3461a48bfa81', 4, 'INV-000004', 'subscription', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '01a2a9dc-ccbf-72e5-836d-f5ee89bb05ae', '01a2a9dc-ccd2-7079-8b50-345fa66b1b4d', '2027-01-01', '2027-01-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "prepaid", "email": "prepaid@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "0.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-01-02", "unit_price": "0.00", "description": "Second line (free trial)", "period_start": "2027-01-01"}]', '[{"net": "0.00", "tax": "0.00", "rate": "22"}]', 0, 0, 0, 'paid', 0, 0, '["0.00"]', 0, '2027-01-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a9dc-cd0d-72b2-90c9-dffd7b9d1f8e', 5, 'INV-000005', 'top_up', '01a2a9dc-cb47-7012-a655-a70e1b05f444', NULL, '01a2a9dc-cc1e-75e1-8dfb-e0a924ad8dee', NULL, '2027-01-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "prepaid", "email": "prepaid@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "10.00", "quantity": "1", "tax_rate": "22", "period_end": null, "unit_price": "10.00", "description": "Prepaid: top-up of the prepaid balance", "period_start": null}]', '[{"net": "8.20", "tax": "1.80", "rate": "22"}]', 8.20, 1.80, 10.00, 'paid', 10.00, 0, '["0.00"]', 0, '2027-01-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a9dc-cde7-771a-8521-de02102b08ab', 6, 'INV-000006', 'combined', '01a2a9dc-cb47-7012-a655-a70e1b05f444', NULL, NULL, '2027-01-02', '2027-01-02', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "prepaid", "email": "prepaid@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "100.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "100.00", "description": "Prepaid", "period_start": "2027-01-02"}, {"amount": "-10.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "-10.00", "description": "Coupon SAMPLE (10% off)", "period_start": "2027-01-02"}, {"amount": "5.00", "quantity": "1", "tax_rate": "22", "period_end": null, "unit_price": "5.00", "description": "Prepaid: setup fee", "period_start": null}, {"amount": "48.00", "quantity": "12", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "4.00", "description": "Second line", "period_start": "2027-01-02"}]', '[{"net": "117.21", "tax": "25.79", "rate": "22"}]', 117.21, 25.79, 143.00, 'paid', 53.00, 90.00, '["100.00", "-10.00", "0.00", "0.00"]', 0, '2027-01-02', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a9dc-cef1-74de-89ce-516841422fa5', 7, 'INV-000007', 'plan_change', '01a2a9dc-cb47-7012-a655-a70e1b05f444', NULL, '01a2a9dc-cc1e-75e1-8dfb-e0a924ad8dee', '2027-01-02', '2027-01-02', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "prepaid", "email": "prepaid@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "200.00", "quantity": "2", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "100.00", "description": "Prepaid", "period_start": "2027-01-02"}, {"amount": "-20.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "-20.00", "description": "Coupon SAMPLE (10% off)", "period_start": "2027-01-02"}]', '[{"net": "147.54", "tax": "32.46", "rate": "22"}]', 147.54, 32.46, 180.00, 'paid', 180.00, 0, '["0.00", "0.00"]', 0, '2027-01-02', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a9dc-d0cb-7764-a1bc-abd21d7d3fb4', 8, 'INV-000008', 'subscription', '01a2a9dc-c64e-74df-902b-9a02a23347ca', NULL, '01a2a9dc-c9af-71e5-b18e-e81dfd08684d', '2027-02-01', '2027-02-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "customer", "email": "customer@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "18.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-03-01", "unit_price": "18.00", "description": "Site", "period_start": "2027-02-01"}, {"amount": "2.50", "quantity": "1", "tax_rate": "22", "period_end": "2027-03-01", "unit_price": "2.50", "description": "Backups", "period_start": "2027-02-01"}]', '[{"net": "16.80", "tax": "3.70", "rate": "22"}]', 16.80, 3.70, 20.50, 'open', 0, 3.00, '["3.00", "0.00"]', 17.50, NULL, false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a9dc-d20e-72bb-806d-e8c1c933c934', 9, 'INV-000009', 'one_off', '01a2a9dc-d183-731f-8ab4-72f72b6a962c', NULL, NULL, NULL, '2027-02-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "careless", "email": "careless@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "8.00", "quantity": "1", "tax_rate": "22", "period_end": null, "unit_price": "8.00", "description": "Visit", "period_start": null}]', '[{"net": "6.56", "tax": "1.44", "rate": "22"}]', 6.56, 1.44, 8.00, 'written_off', 0, 0, '["0.00"]', 0, '2027-02-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 8.00, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a9dc-d418-71b6-a512-6657d5a667a5', 10, 'INV-000010', 'one_off', '01a2a9dc-d372-74ff-99da-e3cd0006009f', NULL, NULL, NULL, '2027-02-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": "IT00000000000", "address": ["1 Sample Street", "00000 Sampletown", "Italy"], "postal_address": {"city": "Sampletown", "line1": "1 Sample Street", "line2": null, "region": null, "country": "Italy", "postal_code": "00000", "country_code": "IT"}}', '{"name": "Sample SARL", "email": "business@example.com", "tax_id": "FR00000000000", "address": ["1 Sample Street", "00000 Sampletown", "France"], "postal_address": {"city": "Sampletown", "line1": "1 Sample Street", "line2": null, "region": null, "country": "France", "postal_code": "00000", "country_code": "FR"}}', true, NULL, NULL, '[{"amount": "12.00", "quantity": "1", "tax_rate": "20", "period_end": null, "unit_price": "12.00", "description": "Visit", "period_start": null}]', '[{"net": "10.00", "tax": "2.00", "rate": "20"}]', 10, 2.00, 12.00, 'paid', 12.00, 0, '["0.00"]', 0, '2027-02-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, '2027-02-15', 0, 'eu_consumer', 'FR', NULL);
INSERT INTO public.invoices VALUES ('01a2a9dc-d666-7729-a38c-93b938987932', 11, 'INV-000011', 'subscription', '01a2a9dc-d5d4-727d-9a0c-acd3327bdb35', '01a2a9dc-d64e-7482-b5fc-63c425602a4c', '01a2a9dc-d666-7729-a38c-93b7df40e697', '2027-02-01', '2027-02-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": "IT00000000000", "address": ["1 Sample Street", "00000 Sampletown", "Italy"], "postal_address": {"city": "Sampletown", "line1": "1 Sample Street", "line2": null, "region": null, "country": "Italy", "postal_code": "00000", "country_code": "IT"}}', '{"name": "subscriber", "email": "subscriber@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "240.00", "quantity": "12", "tax_rate": "22", "period_end": "2028-02-01", "unit_price": "20.00", "description": "Home", "period_start": "2027-02-01"}]', '[{"net": "196.72", "tax": "43.28", "rate": "22"}]', 196.72, 43.28, 240.00, 'paid', 240.00, 0, '["0.00"]', 0, '2027-02-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, 'domestic', NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a9dc-dab3-74d4-bf92-a41916ed1396', 12, 'INV-000012', 'subscription', '01a2a9dc-da62-727e-a63d-14a6044f9222', '01a2a9dc-daa8-70f0-b6af-c245cab6f171', '01a2a9dc-dab2-7065-a3f3-914c0b29afa9', '2027-02-01', '2027-02-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": "IT00000000000", "address": ["1 Sample Street", "00000 Sampletown", "Italy"], "postal_address": {"city": "Sampletown", "line1": "1 Sample Street", "line2": null, "region": null, "country": "Italy", "postal_code": "00000", "country_code": "IT"}}', '{"name": "refunded", "email": "refunded@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "240.00", "quantity": "12", "tax_rate": "22", "period_end": "2028-02-01", "unit_price": "20.00", "description": "Phone", "period_start": "2027-02-01"}]', '[{"net": "196.72", "tax": "43.28", "rate": "22"}]', 196.72, 43.28, 240.00, 'void', 0, 240.00, '["240.00"]', 0, '2027-02-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, 'domestic', NULL, NULL);
INSERT INTO public.jobs VALUES ('01a2a9dc-db02-7615-b752-53b680f0b180', 'send_mail', '01a2a9dc-c9be-748d-a659-e075675270ef', 0, NULL, 'Refused', NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-c9ae-77db-a986-21ab7f3c768d', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '2027-01-01', 'payment', '01a2a9dc-c997-72c4-8bb6-8b5c55136b3a', NULL, 'Sandbox', 'gateway', 'receivable', 20.50, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-c9be-748d-a659-e071f99b7fb5', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '2027-01-01', 'invoice', '01a2a9dc-c9af-71e5-b18e-e81f2f8e513d', '01a2a9dc-c9af-71e5-b18e-e81f2f8e513d', 'INV-000001', 'receivable', 'revenue', 16.80, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-c9be-748d-a659-e07261a73995', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '2027-01-01', 'invoice', '01a2a9dc-c9af-71e5-b18e-e81f2f8e513d', '01a2a9dc-c9af-71e5-b18e-e81f2f8e513d', 'INV-000001', 'receivable', 'tax', 3.70, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-ca24-7081-81ac-4376f79633cc', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '2027-01-01', 'payment', '01a2a9dc-ca1c-7296-a82a-9566ee80a2a9', NULL, 'Sandbox', 'gateway', 'receivable', 1.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-ca2a-730c-8cb5-324b470b5b85', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '2027-01-01', 'invoice', '01a2a9dc-ca29-72f3-9a89-c33702e305c2', '01a2a9dc-ca29-72f3-9a89-c33702e305c2', 'INV-000002', 'receivable', 'revenue', 0.82, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-ca2a-730c-8cb5-324cba013f07', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '2027-01-01', 'invoice', '01a2a9dc-ca29-72f3-9a89-c33702e305c2', '01a2a9dc-ca29-72f3-9a89-c33702e305c2', 'INV-000002', 'receivable', 'tax', 0.18, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-cd08-7309-ac30-9ff356a8934f', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '2027-01-01', 'payment', '01a2a9dc-ccff-762e-9232-0a6b567a2b76', NULL, 'Sandbox', 'gateway', 'receivable', 10.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-cd0e-7057-86b4-fe366af76da9', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '2027-01-01', 'invoice', '01a2a9dc-cd0d-72b2-90c9-dffd7b9d1f8e', '01a2a9dc-cd0d-72b2-90c9-dffd7b9d1f8e', 'INV-000005', 'receivable', 'revenue', 8.20, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-cd0e-7057-86b4-fe37ede0189f', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '2027-01-01', 'invoice', '01a2a9dc-cd0d-72b2-90c9-dffd7b9d1f8e', '01a2a9dc-cd0d-72b2-90c9-dffd7b9d1f8e', 'INV-000005', 'receivable', 'tax', 1.80, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-cdee-7412-85bc-02da53286f45', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '2027-01-02', 'invoice', '01a2a9dc-cde7-771a-8521-de02102b08ab', '01a2a9dc-cde7-771a-8521-de02102b08ab', 'INV-000006', 'receivable', 'revenue', 117.21, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-cdee-7412-85bc-02db51001772', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '2027-01-02', 'invoice', '01a2a9dc-cde7-771a-8521-de02102b08ab', '01a2a9dc-cde7-771a-8521-de02102b08ab', 'INV-000006', 'receivable', 'tax', 25.79, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-ce0d-721b-b7e1-466670299d34', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '2027-01-02', 'payment', '01a2a9dc-ce04-77cb-8366-e2d14574c5ab', '01a2a9dc-cde7-771a-8521-de02102b08ab', 'Sandbox', 'gateway', 'receivable', 143.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-ceda-7005-b2d4-38e7950ca932', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '2027-01-02', 'payment', '01a2a9dc-cecc-77aa-a16f-0d54608fd6bb', NULL, 'Sandbox', 'gateway', 'receivable', 90.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-cef0-7564-b44a-3663ceaa0bec', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '2027-01-02', 'credit_note', '01a2a9dc-cef0-7564-b44a-3662d128fc84', '01a2a9dc-cde7-771a-8521-de02102b08ab', 'CN-000001', 'revenue', 'receivable', 73.77, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-cef0-7564-b44a-36640fe7b5ef', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '2027-01-02', 'credit_note', '01a2a9dc-cef0-7564-b44a-3662d128fc84', '01a2a9dc-cde7-771a-8521-de02102b08ab', 'CN-000001', 'tax', 'receivable', 16.23, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-cef1-74de-89ce-51695f86e187', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '2027-01-02', 'invoice', '01a2a9dc-cef1-74de-89ce-516841422fa5', '01a2a9dc-cef1-74de-89ce-516841422fa5', 'INV-000007', 'receivable', 'revenue', 147.54, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-cef1-74de-89ce-516aae1b8e59', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '2027-01-02', 'invoice', '01a2a9dc-cef1-74de-89ce-516841422fa5', '01a2a9dc-cef1-74de-89ce-516841422fa5', 'INV-000007', 'receivable', 'tax', 32.46, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-d0ce-735f-8796-d84c56611097', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '2027-02-01', 'invoice', '01a2a9dc-d0cb-7764-a1bc-abd21d7d3fb4', '01a2a9dc-d0cb-7764-a1bc-abd21d7d3fb4', 'INV-000008', 'receivable', 'revenue', 16.80, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-d0ce-735f-8796-d84d054b96c2', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '2027-02-01', 'invoice', '01a2a9dc-d0cb-7764-a1bc-abd21d7d3fb4', '01a2a9dc-d0cb-7764-a1bc-abd21d7d3fb4', 'INV-000008', 'receivable', 'tax', 3.70, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-d171-7540-8026-e163ea805083', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '2027-02-01', 'credit_note', '01a2a9dc-d169-74f2-819f-fad246833149', '01a2a9dc-d0cb-7764-a1bc-abd21d7d3fb4', 'CN-000002', 'revenue', 'receivable', 2.46, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-d172-72f5-917a-b53d6108af0b', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '2027-02-01', 'credit_note', '01a2a9dc-d169-74f2-819f-fad246833149', '01a2a9dc-d0cb-7764-a1bc-abd21d7d3fb4', 'CN-000002', 'tax', 'receivable', 0.54, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-d216-770b-8b2c-4087bef64dec', '01a2a9dc-d183-731f-8ab4-72f72b6a962c', '2027-02-01', 'invoice', '01a2a9dc-d20e-72bb-806d-e8c1c933c934', '01a2a9dc-d20e-72bb-806d-e8c1c933c934', 'INV-000009', 'receivable', 'revenue', 6.56, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-d216-770b-8b2c-40880962c95f', '01a2a9dc-d183-731f-8ab4-72f72b6a962c', '2027-02-01', 'invoice', '01a2a9dc-d20e-72bb-806d-e8c1c933c934', '01a2a9dc-d20e-72bb-806d-e8c1c933c934', 'INV-000009', 'receivable', 'tax', 1.44, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-d22b-7777-bf34-a9b088ec3ef4', '01a2a9dc-d183-731f-8ab4-72f72b6a962c', '2027-02-01', 'payment', '01a2a9dc-d229-76d8-b3ca-6b69f90f2d58', NULL, 'Bank transfer', 'bank', 'receivable', 80.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-d24a-7193-9b9f-1a79183f6689', '01a2a9dc-d183-731f-8ab4-72f72b6a962c', '2027-02-01', 'reversal', '01a2a9dc-d244-7090-87aa-3cf84c4fd7b5', NULL, 'Bank transfer', 'receivable', 'bank', 80.00, 'A sample mistake.');
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-d260-7522-80ce-c4b51d45cbd0', '01a2a9dc-d183-731f-8ab4-72f72b6a962c', '2027-02-01', 'write_off', '01a2a9dc-d20e-72bb-806d-e8c1c933c934', '01a2a9dc-d20e-72bb-806d-e8c1c933c934', 'INV-000009', 'bad_debts', 'receivable', 8.00, 'A sample mistake.');
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-d41c-71d6-85af-0b8c9e79d5c1', '01a2a9dc-d372-74ff-99da-e3cd0006009f', '2027-02-01', 'invoice', '01a2a9dc-d418-71b6-a512-6657d5a667a5', '01a2a9dc-d418-71b6-a512-6657d5a667a5', 'INV-000010', 'receivable', 'revenue', 10, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-d41c-71d6-85af-0b8dc6457ac5', '01a2a9dc-d372-74ff-99da-e3cd0006009f', '2027-02-01', 'invoice', '01a2a9dc-d418-71b6-a512-6657d5a667a5', '01a2a9dc-d418-71b6-a512-6657d5a667a5', 'INV-000010', 'receivable', 'tax', 2.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-d496-7112-8ed4-ef890841aaaf', '01a2a9dc-d372-74ff-99da-e3cd0006009f', '2027-02-01', 'payment', '01a2a9dc-d430-7514-ad7a-cfe2eef67e15', '01a2a9dc-d418-71b6-a512-6657d5a667a5', 'Direct debit', 'bank', 'receivable', 12.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-d665-7063-b384-504372330ac2', '01a2a9dc-d5d4-727d-9a0c-acd3327bdb35', '2027-02-01', 'payment', '01a2a9dc-d654-7274-abc6-c1861642eba8', NULL, 'Sandbox', 'gateway', 'receivable', 240.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-d66d-75fc-80e8-4664d5585909', '01a2a9dc-d5d4-727d-9a0c-acd3327bdb35', '2027-02-01', 'invoice', '01a2a9dc-d666-7729-a38c-93b938987932', '01a2a9dc-d666-7729-a38c-93b938987932', 'INV-000011', 'receivable', 'revenue', 196.72, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-d66d-75fc-80e8-4665b7e989ec', '01a2a9dc-d5d4-727d-9a0c-acd3327bdb35', '2027-02-01', 'invoice', '01a2a9dc-d666-7729-a38c-93b938987932', '01a2a9dc-d666-7729-a38c-93b938987932', 'INV-000011', 'receivable', 'tax', 43.28, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-dab2-7065-a3f3-914be647ad55', '01a2a9dc-da62-727e-a63d-14a6044f9222', '2027-02-01', 'payment', '01a2a9dc-daaa-7621-bb38-c86516d49bf6', NULL, 'Sandbox', 'gateway', 'receivable', 240.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-dabc-7484-87cd-bc3345d68814', '01a2a9dc-da62-727e-a63d-14a6044f9222', '2027-02-01', 'invoice', '01a2a9dc-dab3-74d4-bf92-a41916ed1396', '01a2a9dc-dab3-74d4-bf92-a41916ed1396', 'INV-000012', 'receivable', 'revenue', 196.72, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-dabc-7484-87cd-bc34013f4203', '01a2a9dc-da62-727e-a63d-14a6044f9222', '2027-02-01', 'invoice', '01a2a9dc-dab3-74d4-bf92-a41916ed1396', '01a2a9dc-dab3-74d4-bf92-a41916ed1396', 'INV-000012', 'receivable', 'tax', 43.28, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-dad1-736d-8fce-b82aa120ce53', '01a2a9dc-da62-727e-a63d-14a6044f9222', '2027-02-01', 'credit_note', '01a2a9dc-daca-759e-a853-e193454924f8', '01a2a9dc-dab3-74d4-bf92-a41916ed1396', 'CN-000003', 'revenue', 'receivable', 196.72, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-dad1-736d-8fce-b82b4bad35de', '01a2a9dc-da62-727e-a63d-14a6044f9222', '2027-02-01', 'credit_note', '01a2a9dc-daca-759e-a853-e193454924f8', '01a2a9dc-dab3-74d4-bf92-a41916ed1396', 'CN-000003', 'tax', 'receivable', 43.28, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-dae7-71e8-851e-cbd1706e0d75', '01a2a9dc-da62-727e-a63d-14a6044f9222', '2027-02-01', 'refund', '01a2a9dc-dae3-70ad-b1c2-37590e5e07b3', '01a2a9dc-dab3-74d4-bf92-a41916ed1396', 'Sandbox', 'receivable', 'refunds_due', 40.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a9dc-daef-716b-bbbc-e52bad98e3cb', '01a2a9dc-da62-727e-a63d-14a6044f9222', '2027-02-01', 'refund', '01a2a9dc-dae3-70ad-b1c2-37590e5e07b3', '01a2a9dc-dab3-74d4-bf92-a41916ed1396', 'Sandbox', 'refunds_due', 'gateway', 40.00, NULL);
INSERT INTO public.mails VALUES ('01a2a9dc-c9be-748d-a659-e075675270ef', '01a2a9dc-c64e-74df-902b-9a02a23347ca', 'customer@example.com', 'Receipt for invoice INV-000001', 'Hello customer,

Thank you. Invoice INV-000001 for 20.50 EUR is paid, and attached.

http://127.0.0.1:42279/account/invoices/01a2a9dc-c9af-71e5-b18e-e81f2f8e513d

Tariffa
', NULL, '01a2a9dc-c9af-71e5-b18e-e81f2f8e513d', NULL, 'unsent', '2027-01-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-ca2a-730c-8cb5-324feffa068c', '01a2a9dc-c64e-74df-902b-9a02a23347ca', 'customer@example.com', 'Receipt for invoice INV-000002', 'Hello customer,

Thank you. Invoice INV-000002 for 1.00 EUR is paid, and attached.

http://127.0.0.1:42279/account/invoices/01a2a9dc-ca29-72f3-9a89-c33702e305c2

Tariffa
', NULL, '01a2a9dc-ca29-72f3-9a89-c33702e305c2', NULL, 'unsent', '2027-01-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-cd0e-7057-86b4-fe3a0d9f2df8', '01a2a9dc-cb47-7012-a655-a70e1b05f444', 'prepaid@example.com', 'Receipt for invoice INV-000005', 'Hello prepaid,

Thank you. Invoice INV-000005 for 10.00 EUR is paid, and attached.

http://127.0.0.1:42279/account/invoices/01a2a9dc-cd0d-72b2-90c9-dffd7b9d1f8e

Tariffa
', NULL, '01a2a9dc-cd0d-72b2-90c9-dffd7b9d1f8e', NULL, 'unsent', '2027-01-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-cd3d-73d3-8788-119799fc0ac9', '01a2a9dc-cb47-7012-a655-a70e1b05f444', 'prepaid@example.com', 'Your trial of Prepaid ends soon', 'Hello prepaid,

Your free trial of Prepaid is nearly over. On 2027-01-02 its term starts, with an invoice for 95.00 EUR. Until then you can cancel, and no fee is charged:

http://127.0.0.1:42279/account/subscriptions/01a2a9dc-cc1e-75e1-8dfb-e0a924ad8dee

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-cd42-7206-aeb1-2c08f746cb1d', '01a2a9dc-cb47-7012-a655-a70e1b05f444', 'prepaid@example.com', 'Your trial of Second line ends soon', 'Hello prepaid,

Your free trial of Second line is nearly over. On 2027-01-02 its term starts, with an invoice for 48.00 EUR. Until then you can cancel, and no fee is charged:

http://127.0.0.1:42279/account/subscriptions/01a2a9dc-ccd2-7079-8b50-345fa66b1b4d

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-cdee-7412-85bc-02dde61001c9', '01a2a9dc-cb47-7012-a655-a70e1b05f444', 'prepaid@example.com', 'Invoice INV-000006', 'Hello prepaid,

Invoice INV-000006 is attached. We will charge 143.00 EUR to your saved payment method.

http://127.0.0.1:42279/account/invoices/01a2a9dc-cde7-771a-8521-de02102b08ab

Tariffa
', NULL, '01a2a9dc-cde7-771a-8521-de02102b08ab', NULL, 'unsent', '2027-01-02 00:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-ce0e-766d-8ea6-109caadcf7c4', '01a2a9dc-cb47-7012-a655-a70e1b05f444', 'prepaid@example.com', 'Receipt for invoice INV-000006', 'Hello prepaid,

Thank you. 143.00 EUR was paid towards invoice INV-000006. Nothing more is owed on it.

http://127.0.0.1:42279/account/invoices/01a2a9dc-cde7-771a-8521-de02102b08ab

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-02 00:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-cef1-74de-89ce-5167041493c1', '01a2a9dc-cb47-7012-a655-a70e1b05f444', 'prepaid@example.com', 'Credit note CN-000001', 'Hello prepaid,

Credit note CN-000001 is attached. It takes 90.00 EUR off invoice INV-000006. Nothing more is owed on it.

http://127.0.0.1:42279/account/invoices/01a2a9dc-cde7-771a-8521-de02102b08ab

Tariffa
', NULL, NULL, '01a2a9dc-cef0-7564-b44a-3662d128fc84', 'unsent', '2027-01-02 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-cef1-74de-89ce-516df7043344', '01a2a9dc-cb47-7012-a655-a70e1b05f444', 'prepaid@example.com', 'Receipt for invoice INV-000007', 'Hello prepaid,

Thank you. Invoice INV-000007 for 180.00 EUR is paid, and attached.

http://127.0.0.1:42279/account/invoices/01a2a9dc-cef1-74de-89ce-516841422fa5

Tariffa
', NULL, '01a2a9dc-cef1-74de-89ce-516841422fa5', NULL, 'unsent', '2027-01-02 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-cf00-76a6-8d30-c2323ba26b5f', '01a2a9dc-cb47-7012-a655-a70e1b05f444', 'prepaid@example.com', 'Your plan has changed', 'Hello prepaid,

Since 2027-01-02 your plan is Prepaid × 2 at 200.00 EUR for 12 months.

http://127.0.0.1:42279/account/subscriptions/01a2a9dc-cc1e-75e1-8dfb-e0a924ad8dee

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-02 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-cf27-74fc-aee5-9d0943b99cf7', '01a2a9dc-c64e-74df-902b-9a02a23347ca', 'customer@example.com', 'Your change of plan is scheduled', 'Hello customer,

On 2028-01-01 your plan becomes Site at 18.00 EUR a month. Until then nothing changes.

http://127.0.0.1:42279/account/subscriptions/01a2a9dc-c9af-71e5-b18e-e81dfd08684d

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-02 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-cff7-762b-9619-d2d0735c5d30', '01a2a9dc-c64e-74df-902b-9a02a23347ca', 'customer@example.com', 'You have used 80% of your 10 included requests', 'Hello customer,

You have used 80% of your 10 included requests in Site, for the period from 2027-01-01 to 2027-01-31. Each unit beyond that costs 0.50 EUR.

http://127.0.0.1:42279/account/subscriptions/01a2a9dc-c9af-71e5-b18e-e81dfd08684d

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-02 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-d066-7272-9aee-9ba5d7fda939', '01a2a9dc-c64e-74df-902b-9a02a23347ca', 'customer@example.com', 'Your prepaid balance is used up', 'Hello customer,

The prepaid balance of Site is -3.00 EUR. Extra use stops when it is used up. You can top it up here:

http://127.0.0.1:42279/account/subscriptions/01a2a9dc-c9af-71e5-b18e-e81dfd08684d

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-03 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-d06c-77c0-8eb0-12ff06af6e6c', '01a2a9dc-c64e-74df-902b-9a02a23347ca', 'customer@example.com', 'You have used 100% of your 10 included requests', 'Hello customer,

You have used 100% of your 10 included requests in Site, for the period from 2027-01-01 to 2027-01-31. Each unit beyond that costs 0.50 EUR.

http://127.0.0.1:42279/account/subscriptions/01a2a9dc-c9af-71e5-b18e-e81dfd08684d

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-03 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-d0ce-735f-8796-d84fa7b690cb', '01a2a9dc-c64e-74df-902b-9a02a23347ca', 'customer@example.com', 'Invoice INV-000008', 'Hello customer,

Invoice INV-000008 is attached. Please pay 20.50 EUR:

http://127.0.0.1:42279/account/invoices/01a2a9dc-d0cb-7764-a1bc-abd21d7d3fb4

Tariffa
', NULL, '01a2a9dc-d0cb-7764-a1bc-abd21d7d3fb4', NULL, 'unsent', '2027-02-01 00:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-d172-72f5-917a-b53fa51301e5', '01a2a9dc-c64e-74df-902b-9a02a23347ca', 'customer@example.com', 'Credit note CN-000002', 'Hello customer,

Credit note CN-000002 is attached. It takes 3.00 EUR off invoice INV-000008. 17.50 EUR is still to be paid.

http://127.0.0.1:42279/account/invoices/01a2a9dc-d0cb-7764-a1bc-abd21d7d3fb4

Tariffa
', NULL, NULL, '01a2a9dc-d169-74f2-819f-fad246833149', 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-d216-770b-8b2c-408a123f796b', '01a2a9dc-d183-731f-8ab4-72f72b6a962c', 'careless@example.com', 'Invoice INV-000009', 'Hello careless,

Invoice INV-000009 is attached. Please pay 8.00 EUR:

http://127.0.0.1:42279/account/invoices/01a2a9dc-d20e-72bb-806d-e8c1c933c934

Tariffa
', NULL, '01a2a9dc-d20e-72bb-806d-e8c1c933c934', NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-d22e-7479-9ad2-c333297ec736', '01a2a9dc-d183-731f-8ab4-72f72b6a962c', 'careless@example.com', 'Receipt for invoice INV-000009', 'Hello careless,

Thank you. 8.00 EUR was paid towards invoice INV-000009. Nothing more is owed on it.

http://127.0.0.1:42279/account/invoices/01a2a9dc-d20e-72bb-806d-e8c1c933c934

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-d237-772f-a280-e3cdbc4ce5b5', '01a2a9dc-d183-731f-8ab4-72f72b6a962c', 'careless@example.com', 'Your account has credit', 'Hello careless,

Thank you. We have received 80.00 EUR. Your account now has 72.00 EUR of credit, which pays your next invoice or order.

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-d250-70d2-bb7c-ffde6d021bfa', '01a2a9dc-d183-731f-8ab4-72f72b6a962c', 'careless@example.com', 'A payment of yours was reversed', 'Hello careless,

80.00 EUR of your payment of 80.00 EUR on 2027-02-01 has been reversed to correct our records.

Invoice INV-000009 has 8.00 EUR still to be paid:
http://127.0.0.1:42279/account/invoices/01a2a9dc-d20e-72bb-806d-e8c1c933c934

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-d411-74a7-8d83-8cad0f62b696', '01a2a9dc-d372-74ff-99da-e3cd0006009f', 'business@example.com', 'Your direct debit mandate', 'Hello Sample SARL,

New invoices are now collected from the account FR•• •••• 2606 of Sample SARL, under this mandate of 2027-02-01.

Mandate M-VEAQ3-BVBVV, creditor id DE98ZZZ09999999999
I authorise Tariffa to collect payments from my account by SEPA direct debit, and my bank to pay them as Tariffa instructs. I can ask my bank for a refund within eight weeks of a debit, on the terms that I have agreed with it. Each debit is announced at least 14 days ahead.

You can revoke it here:

http://127.0.0.1:42279/account/payments

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-d41c-71d6-85af-0b8fef767511', '01a2a9dc-d372-74ff-99da-e3cd0006009f', 'business@example.com', 'Invoice INV-000010', 'Hello Sample SARL,

Invoice INV-000010 is attached. We will collect 12.00 EUR from your account FR•• •••• 2606 by direct debit on 2027-02-15, or soon after. Mandate M-VEAQ3-BVBVV, creditor id DE98ZZZ09999999999.

http://127.0.0.1:42279/account/invoices/01a2a9dc-d418-71b6-a512-6657d5a667a5

Tariffa
', NULL, '01a2a9dc-d418-71b6-a512-6657d5a667a5', NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-d496-7112-8ed4-ef8b8e312895', '01a2a9dc-d372-74ff-99da-e3cd0006009f', 'business@example.com', 'Receipt for invoice INV-000010', 'Hello Sample SARL,

Thank you. 12.00 EUR was paid towards invoice INV-000010. Nothing more is owed on it.

http://127.0.0.1:42279/account/invoices/01a2a9dc-d418-71b6-a512-6657d5a667a5

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-da34-769c-8e26-61e9a4c5d15c', '01a2a9dc-d9c4-7159-b597-71de8e4cb8a1', 'debtor@example.com', 'Your payment was declined', 'Hello debtor,

Your payment of 240.00 EUR for Phone was declined. The test card was declined.

You can try again here:

http://127.0.0.1:42279/account/orders/01a2a9dc-da2a-7602-bbc0-f049c3b4ffb4

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-da47-73b0-b435-0edfc17c293a', '01a2a9dc-d9c4-7159-b597-71de8e4cb8a1', 'debtor@example.com', 'Your payment was declined', 'Hello debtor,

Your payment of 240.00 EUR for Phone was declined. The test card was declined.

You can try again here:

http://127.0.0.1:42279/account/orders/01a2a9dc-da40-72ef-808c-7ed97a737e14

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-da57-73ae-9fce-68d849dcdf6b', '01a2a9dc-d9c4-7159-b597-71de8e4cb8a1', 'debtor@example.com', 'Your payment was declined', 'Hello debtor,

Your payment of 240.00 EUR for Phone was declined. The test card was declined.

You can try again here:

http://127.0.0.1:42279/account/orders/01a2a9dc-da4f-739b-84ac-5e7545195c91

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-daef-716b-bbbc-e52cd5174ee7', '01a2a9dc-da62-727e-a63d-14a6044f9222', 'refunded@example.com', 'Your refund is on its way', 'Hello refunded,

We have refunded 40.00 EUR to you, the way you paid.

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-daf8-771e-95e0-25e7b8a120ee', '01a2a9dc-ca59-70d1-85f9-2983dd64becd', 'imported@example.com', 'Reset your password', 'Hello imported,

Someone asked to reset the password of the account imported. This link works once, for an hour:

{secret}

If that was not you, ignore this mail: your password stays as it is.

Tariffa
', 'http://127.0.0.1:42279/reset-password#9Z62kg3UPysixQgQXTR8UhDPd9nNfCtQpblXWYEXHuA', NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-d66d-75fc-80e8-466825edc597', '01a2a9dc-d5d4-727d-9a0c-acd3327bdb35', 'subscriber@example.com', 'Receipt for invoice INV-000011', 'Hello subscriber,

Thank you. Invoice INV-000011 for 240.00 EUR is paid, and attached.

http://127.0.0.1:42279/account/invoices/01a2a9dc-d666-7729-a38c-93b938987932

Tariffa
', NULL, '01a2a9dc-d666-7729-a38c-93b938987932', NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-dabd-77e1-aae6-a77b59e95480', '01a2a9dc-da62-727e-a63d-14a6044f9222', 'refunded@example.com', 'Receipt for invoice INV-000012', 'Hello refunded,

Thank you. Invoice INV-000012 for 240.00 EUR is paid, and attached.

http://127.0.0.1:42279/account/invoices/01a2a9dc-dab3-74d4-bf92-a41916ed1396

Tariffa
', NULL, '01a2a9dc-dab3-74d4-bf92-a41916ed1396', NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a9dc-dad1-736d-8fce-b82d31f3c370', '01a2a9dc-da62-727e-a63d-14a6044f9222', 'refunded@example.com', 'Credit note CN-000003', 'Hello refunded,

Credit note CN-000003 is attached. It takes 240.00 EUR off invoice INV-000012. Nothing more is owed on it.

http://127.0.0.1:42279/account/invoices/01a2a9dc-dab3-74d4-bf92-a41916ed1396

Tariffa
', NULL, NULL, '01a2a9dc-daca-759e-a853-e193454924f8', 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mandates VALUES ('01a2a9dc-d40d-74a7-845a-8477db666115', '01a2a9dc-d372-74ff-99da-e3cd0006009f', 'M-VEAQ3-BVBVV', 'FR1420041010050500013M02606', 'Sample SARL', NULL, 'active', '2027-02-01', true, '2030-02-16', NULL);
INSERT INTO public.network_logins VALUES ('01a2a9dc-d666-7729-a38c-93b7df40e697', '01a2a9dc-d5d4-727d-9a0c-acd3327bdb35', '\x54f018c14cfa5d4353747da97f0c1a1f0ffe6a4cce8853eb096f7d1598b16063a8211779d22f', NULL, NULL, NULL, NULL);
INSERT INTO public.network_sessions VALUES ('01a2a9dc-d6d3-72f9-a3b0-ea97f772fa05', '01a2a9dc-d666-7729-a38c-93b7df40e697', '01a2a9dc-d5d4-727d-9a0c-acd3327bdb35', '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', 1234567, 0, 1234567, false, 'elsewhere', '1', 'home', NULL, 'stop', NULL, '- 50000 0', '- 50000 0');
INSERT INTO public.option_sales VALUES ('01a2a9dc-c944-7325-8295-ea572e7625e5', 12, '01a2a9dc-c900-72ce-b4df-b8a862f6193e', 1, 1, 30.00);
INSERT INTO public.options VALUES ('01a2a9dc-c900-72ce-b4df-b8a862f6193e', 'Backups', 2.50, false);
INSERT INTO public.order_options VALUES ('01a2a9dc-c988-770e-abb6-5a0a6814ddbf', '01a2a9dc-c900-72ce-b4df-b8a862f6193e', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '01a2a9dc-c944-7325-8295-ea572e7625e5', 2.50);
INSERT INTO public.orders VALUES ('01a2a9dc-c988-770e-abb6-5a0a6814ddbf', 'PR085-AAQ39', '01a2a9dc-c64e-74df-902b-9a02a23347ca', 'paid', '01a2a9dc-c944-7325-8295-ea572e7625e5', '01a2a9dc-c946-756e-9fa0-ae36a5ed1c9b', '4ba2484e-c520-8706-f36d-8916ccc18fc1', 246.00, 20.50, '2027-01-01', '2027-01-01', 50.00, 'xn--bcher-kva.example', NULL, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', 20.50, 0, 0, NULL, '2027-01-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a9dc-cc02-75ee-802c-faa1df0be427', 'JBG4V-THH0Y', '01a2a9dc-cb47-7012-a655-a70e1b05f444', 'paid', '01a2a9dc-cb07-73ae-ad30-628b8be1d515', '01a2a9dc-cb0a-7676-be94-055b31d88216', '18592f96-3533-e412-d497-131a2abe8235', 95.00, 0, '2027-01-01', '2027-01-01', NULL, NULL, NULL, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', 0, 0, 0, NULL, '2027-01-01', false, 10.00);
INSERT INTO public.orders VALUES ('01a2a9dc-ccbf-72e5-836d-f5ee89bb05ae', 'XVN2P-VXMKW', '01a2a9dc-cb47-7012-a655-a70e1b05f444', 'paid', '01a2a9dc-cc7b-70a3-90a5-1f119a295798', '01a2a9dc-cc7e-74a1-85cc-4ef35ea055a2', '3e605413-0814-c70c-4354-20f29bd82abf', 48.00, 0, '2027-01-01', '2027-01-01', NULL, NULL, NULL, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', 0, 0, 0, NULL, '2027-01-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a9dc-d64e-7482-b5fc-63c425602a4c', '0QE8X-DM6NN', '01a2a9dc-d5d4-727d-9a0c-acd3327bdb35', 'paid', '01a2a9dc-d596-74d9-bef4-e2344f7211ea', '01a2a9dc-d599-7442-85c6-a6ba071ea44c', 'fd70c0b0-7f33-1d89-56c0-8a3443f2c284', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', 240.00, 0, 0, NULL, '2027-02-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a9dc-d9b3-7059-be9c-fee00c74ca55', '9RADN-Z5D2F', '01a2a9dc-c64e-74df-902b-9a02a23347ca', 'waiting', '01a2a9dc-c7f1-740d-a4d2-0c7dc4ae2bd5', '01a2a9dc-c7f7-7309-822b-dcc444f0a9e2', 'b8519916-b733-f16a-9344-add782f9fd0f', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 0, NULL, '2027-02-01 12:00:00+00', NULL, 240.00, 0, 0, NULL, '2027-02-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a9dc-da2a-7602-bbc0-f049c3b4ffb4', '6MFYN-M5J8T', '01a2a9dc-d9c4-7159-b597-71de8e4cb8a1', 'rejected', '01a2a9dc-c7f1-740d-a4d2-0c7dc4ae2bd5', '01a2a9dc-c7f7-7309-822b-dcc444f0a9e2', 'b8519916-b733-f16a-9344-add782f9fd0f', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 1, 'The test card was declined.', '2027-02-01 12:00:00+00', NULL, 240.00, 0, 0, NULL, '2027-02-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a9dc-da40-72ef-808c-7ed97a737e14', 'J8D7N-KAHBS', '01a2a9dc-d9c4-7159-b597-71de8e4cb8a1', 'rejected', '01a2a9dc-c7f1-740d-a4d2-0c7dc4ae2bd5', '01a2a9dc-c7f7-7309-822b-dcc444f0a9e2', 'b8519916-b733-f16a-9344-add782f9fd0f', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 1, 'The test card was declined.', '2027-02-01 12:00:00+00', NULL, 240.00, 0, 0, NULL, '2027-02-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a9dc-da4f-739b-84ac-5e7545195c91', '2361D-ZW9MT', '01a2a9dc-d9c4-7159-b597-71de8e4cb8a1', 'rejected', '01a2a9dc-c7f1-740d-a4d2-0c7dc4ae2bd5', '01a2a9dc-c7f7-7309-822b-dcc444f0a9e2', 'b8519916-b733-f16a-9344-add782f9fd0f', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 1, 'The test card was declined.', '2027-02-01 12:00:00+00', NULL, 240.00, 0, 0, NULL, '2027-02-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a9dc-daa8-70f0-b6af-c245cab6f171', 'DSJ8V-TQ3N9', '01a2a9dc-da62-727e-a63d-14a6044f9222', 'paid', '01a2a9dc-c7f1-740d-a4d2-0c7dc4ae2bd5', '01a2a9dc-c7f7-7309-822b-dcc444f0a9e2', 'b8519916-b733-f16a-9344-add782f9fd0f', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', 240.00, 0, 0, NULL, '2027-02-01', false, 0);
INSERT INTO public.overage_bills VALUES ('01a2a9dc-d0f2-724b-8e1f-c0903a737aad', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '01a2a9dc-c9af-71e5-b18e-e81dfd08684d', 'draft', '2027-01-01', '2027-02-01', 3.00, '[{"used": "18", "meter": "requests", "amount": "3.00", "capped": false, "tiered": false, "prepaid": "1.00", "rebated": "0.00", "included": "10", "period_end": "2027-02-01", "period_start": "2027-01-01", "overage_price": "0.50", "overage_units": "8"}]', '[]', NULL, '2027-02-01 00:00:00+00');
INSERT INTO public.package_options VALUES ('01a2a9dc-c944-7325-8295-ea572e7625e5', '01a2a9dc-c900-72ce-b4df-b8a862f6193e', 1, false);
INSERT INTO public.package_sales VALUES ('01a2a9dc-c944-7325-8295-ea572e7625e5', 12, 1, 1, 1, 216.00, 246.00, 0);
INSERT INTO public.package_sales VALUES ('01a2a9dc-cb07-73ae-ad30-628b8be1d515', 12, 4, 1, 0, 100.00, 100.00, 10.00);
INSERT INTO public.package_sales VALUES ('01a2a9dc-cc7b-70a3-90a5-1f119a295798', 12, 2, 1, 0, 48.00, 48.00, 0);
INSERT INTO public.package_sales VALUES ('01a2a9dc-d596-74d9-bef4-e2344f7211ea', 12, 3, 1, 0, 240.00, 240.00, 0);
INSERT INTO public.package_sales VALUES ('01a2a9dc-c7f1-740d-a4d2-0c7dc4ae2bd5', 12, 5, 1, 0, 240.00, 240.00, 0);
INSERT INTO public.package_services VALUES ('01a2a9dc-c7f1-740d-a4d2-0c7dc4ae2bd5', '01a2a9dc-c7b2-70dc-8a43-20a2558431bb', 1);
INSERT INTO public.package_services VALUES ('01a2a9dc-cb07-73ae-ad30-628b8be1d515', '01a2a9dc-cac9-7664-a02e-6ae4af2eda9a', 1);
INSERT INTO public.package_services VALUES ('01a2a9dc-cc7b-70a3-90a5-1f119a295798', '01a2a9dc-cc3e-7269-8c6e-30b6f242bbcd', 1);
INSERT INTO public.package_services VALUES ('01a2a9dc-c944-7325-8295-ea572e7625e5', '01a2a9dc-c838-749a-a7b6-fa18058a1955', 1);
INSERT INTO public.package_services VALUES ('01a2a9dc-c944-7325-8295-ea572e7625e5', '01a2a9dc-c879-750d-b864-c9f9f58d76d1', 2);
INSERT INTO public.package_services VALUES ('01a2a9dc-c944-7325-8295-ea572e7625e5', '01a2a9dc-c8ba-7291-8206-d9b213280bf6', 3);
INSERT INTO public.package_services VALUES ('01a2a9dc-d596-74d9-bef4-e2344f7211ea', '01a2a9dc-d513-72bc-81c3-63a5009501b2', 1);
INSERT INTO public.package_services VALUES ('01a2a9dc-d596-74d9-bef4-e2344f7211ea', '01a2a9dc-d559-73e8-af9e-643ea462dc58', 2);
INSERT INTO public.packages VALUES ('01a2a9dc-c7f1-740d-a4d2-0c7dc4ae2bd5', 'Phone', 'phone', NULL, 0, 'month', NULL, false, false, NULL, false, 1, '{}', 'arrears', false);
INSERT INTO public.packages VALUES ('01a2a9dc-cb07-73ae-ad30-628b8be1d515', 'Prepaid', 'prepaid', NULL, 0, 'month', NULL, false, false, NULL, false, 3, '{}', 'prepaid', false);
INSERT INTO public.packages VALUES ('01a2a9dc-cc7b-70a3-90a5-1f119a295798', 'Second line', 'second line', NULL, 0, 'month', NULL, false, false, NULL, false, 1, '{}', 'arrears', false);
INSERT INTO public.packages VALUES ('01a2a9dc-c944-7325-8295-ea572e7625e5', 'Site', 'site', NULL, 0, 'month', 10, false, false, NULL, false, 1, '{}', 'prepaid', false);
INSERT INTO public.packages VALUES ('01a2a9dc-d596-74d9-bef4-e2344f7211ea', 'Home', 'home', NULL, 0, 'month', NULL, false, false, NULL, false, 1, '{}', 'arrears', false);
INSERT INTO public.password_resets VALUES ('\x75eab914ee2dc19bfa270a627434bb164e5379d44a4f6e0eb15b98566351c47e', '01a2a9dc-ca59-70d1-85f9-2983dd64becd', '2026-12-24 22:02:33.206985+00');
INSERT INTO public.past_references VALUES ('01a2a9dc-d281-73db-8b6e-dbc3b50a8f05', 'line 1', '01a2a9dc-c9af-71e5-b18e-e81dfd08684d', '01a2a9dc-c64e-74df-902b-9a02a23347ca', NULL, '2027-02-01 12:00:00+00');
INSERT INTO public.payment_method_removals VALUES ('01a2a9dc-c64e-74df-902b-9a02a23347ca', '01a2a9dc-cf41-7746-be75-1e19ad71de55');
INSERT INTO public.payment_methods VALUES ('01a2a9dc-cb47-7012-a655-a70e1b05f444', 'sandbox', 'sandbox_ok', 'Test: the payment succeeds', '01a2a9dc-ccce-7128-b89a-d020e5ad3d36');
INSERT INTO public.payment_methods VALUES ('01a2a9dc-d5d4-727d-9a0c-acd3327bdb35', 'sandbox', 'sandbox_ok', 'Test: the payment succeeds', '01a2a9dc-d654-7274-abc6-c1861642eba8');
INSERT INTO public.payment_methods VALUES ('01a2a9dc-da62-727e-a63d-14a6044f9222', 'sandbox', 'sandbox_ok', 'Test: the payment succeeds', '01a2a9dc-daaa-7621-bb38-c86516d49bf6');
INSERT INTO public.payments VALUES ('01a2a9dc-c997-72c4-8bb6-8b5c55136b3a', '01a2a9dc-c64e-74df-902b-9a02a23347ca', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 20.50, 0, false, '01a2a9dc-c988-770e-abb6-5a0a6814ddbf', '01a2a9dc-c9af-71e5-b18e-e81f2f8e513d', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a9dc-ca1c-7296-a82a-9566ee80a2a9', '01a2a9dc-c64e-74df-902b-9a02a23347ca', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 1.00, 0, false, NULL, '01a2a9dc-ca29-72f3-9a89-c33702e305c2', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a9dc-ccff-762e-9232-0a6b567a2b76', '01a2a9dc-cb47-7012-a655-a70e1b05f444', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 10.00, 0, false, NULL, '01a2a9dc-cd0d-72b2-90c9-dffd7b9d1f8e', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a9dc-ce04-77cb-8366-e2d14574c5ab', '01a2a9dc-cb47-7012-a655-a70e1b05f444', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 143.00, 0, true, NULL, '01a2a9dc-cde7-771a-8521-de02102b08ab', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-01-02 00:00:00+00', '2027-01-02 00:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a9dc-cecc-77aa-a16f-0d54608fd6bb', '01a2a9dc-cb47-7012-a655-a70e1b05f444', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 90.00, 0, false, NULL, '01a2a9dc-cef1-74de-89ce-516841422fa5', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-01-02 12:00:00+00', '2027-01-02 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a9dc-d229-76d8-b3ca-6b69f90f2d58', '01a2a9dc-d183-731f-8ab4-72f72b6a962c', 'charge', 'succeeded', 'manual', NULL, 80.00, 0, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 80.00, 80.00, 0);
INSERT INTO public.payments VALUES ('01a2a9dc-d244-7090-87aa-3cf84c4fd7b5', '01a2a9dc-d183-731f-8ab4-72f72b6a962c', 'reversal', 'succeeded', 'manual', NULL, 80.00, 0, false, NULL, NULL, NULL, NULL, NULL, NULL, 'A sample mistake.', false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', '01a2a9dc-d229-76d8-b3ca-6b69f90f2d58', 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a9dc-d430-7514-ad7a-cfe2eef67e15', '01a2a9dc-d372-74ff-99da-e3cd0006009f', 'charge', 'succeeded', 'direct_debit', NULL, 12.00, 0, true, NULL, '01a2a9dc-d418-71b6-a512-6657d5a667a5', NULL, 'WGACA-TDBYY', NULL, NULL, NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a9dc-d654-7274-abc6-c1861642eba8', '01a2a9dc-d5d4-727d-9a0c-acd3327bdb35', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 240.00, 0, false, '01a2a9dc-d64e-7482-b5fc-63c425602a4c', '01a2a9dc-d666-7729-a38c-93b938987932', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a9dc-da2c-770d-9866-bb322e810fd5', '01a2a9dc-d9c4-7159-b597-71de8e4cb8a1', 'charge', 'declined', 'sandbox', 'sandbox_decline', 240.00, 0, false, '01a2a9dc-da2a-7602-bbc0-f049c3b4ffb4', NULL, NULL, NULL, NULL, 'The test card was declined.', NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a9dc-da42-77eb-8237-5deb520f5724', '01a2a9dc-d9c4-7159-b597-71de8e4cb8a1', 'charge', 'declined', 'sandbox', 'sandbox_decline', 240.00, 0, false, '01a2a9dc-da40-72ef-808c-7ed97a737e14', NULL, NULL, NULL, NULL, 'The test card was declined.', NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a9dc-da51-72b2-b4b2-ebfdab04ed6e', '01a2a9dc-d9c4-7159-b597-71de8e4cb8a1', 'charge', 'declined', 'sandbox', 'sandbox_decline', 240.00, 0, false, '01a2a9dc-da4f-739b-84ac-5e7545195c91', NULL, NULL, NULL, NULL, 'The test card was declined.', NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a9dc-daaa-7621-bb38-c86516d49bf6', '01a2a9dc-da62-727e-a63d-14a6044f9222', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 240.00, 40.00, false, '01a2a9dc-daa8-70f0-b6af-c245cab6f171', '01a2a9dc-dab3-74d4-bf92-a41916ed1396', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a9dc-dae3-70ad-b1c2-37590e5e07b3', '01a2a9dc-da62-727e-a63d-14a6044f9222', 'refund', 'succeeded', 'sandbox', NULL, 40.00, 0, false, NULL, '01a2a9dc-dab3-74d4-bf92-a41916ed1396', '01a2a9dc-daaa-7621-bb38-c86516d49bf6', NULL, NULL, NULL, NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.plan_changes VALUES ('01a2a9dc-ceaa-7358-b4c1-798c9ac21042', 'F840Z-JGE8J', '01a2a9dc-cc1e-75e1-8dfb-e0a924ad8dee', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '22428937-e619-9dde-34af-837669b66454', 'applied', '2027-01-02', 90.00, 180.00, false, false, NULL, '01a2a9dc-cecc-77aa-a16f-0d54608fd6bb', '01a2a9dc-cef1-74de-89ce-516841422fa5', '{"credited": [{"amount": "100.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "100.00", "description": "Prepaid", "period_start": "2027-01-02"}, {"amount": "-10.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "-10.00", "description": "Coupon SAMPLE (10% off)", "period_start": "2027-01-02"}], "standing": {"renews": false, "ends_on": "2028-01-02", "term_start": "2027-01-02", "billed_until": "2028-01-02", "closing_billed": false}, "agreement_id": "18592f96-3533-e412-d497-131a2abe8235"}', '2027-01-02 12:00:00+00');
INSERT INTO public.plan_changes VALUES ('01a2a9dc-cf0f-73ad-ab24-b877b9624ef3', 'ZXB7S-DPV5H', '01a2a9dc-c9af-71e5-b18e-e81dfd08684d', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '88c67bd2-3299-78c1-4b22-ae9dc3b85f81', 'scheduled', '2028-01-01', 0, 18.00, false, false, NULL, NULL, NULL, NULL, '2027-01-02 12:00:00+00');
INSERT INTO public.rate_decks VALUES ('01a2a9dc-d4ca-77ae-bc44-65396068f3f7', 'Retail', NULL);
INSERT INTO public.rate_versions VALUES ('01a2a9dc-d4ce-7071-bbee-6e70f35e4914', '01a2a9dc-d4ca-77ae-bc44-65396068f3f7', NULL, false, 1, '896642e1-ce4d-95a1-78ab-ef740552e853', '2027-02-01 12:00:00+00');
INSERT INTO public.rates VALUES ('01a2a9dc-d4ce-7071-bbee-6e70f35e4914', 1, '44', NULL, 'United Kingdom', 0.02, 0, 60, 60, false);
INSERT INTO public.routers VALUES ('01a2a9dc-d50b-7137-ad7c-46dadec57d97', 'Core', '127.0.0.1', 3799, 'core', '\x54f018c15978bccc8a2146961a19f796fdf3fd648231d1010737887b2ad19f7ab648fa6fad4ad4b867f93ef3d4', false);
INSERT INTO public.sandbox_operations VALUES ('01a2a9dc-c997-72c4-8bb6-8b5c55136b3a', '01a2a9dc-c64e-74df-902b-9a02a23347ca', 'charge', 20.50, NULL, 'succeeded', '2027-01-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a9dc-ca1c-7296-a82a-9566ee80a2a9', '01a2a9dc-c64e-74df-902b-9a02a23347ca', 'charge', 1.00, NULL, 'succeeded', '2027-01-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a9dc-ccff-762e-9232-0a6b567a2b76', '01a2a9dc-cb47-7012-a655-a70e1b05f444', 'charge', 10.00, NULL, 'succeeded', '2027-01-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a9dc-ce04-77cb-8366-e2d14574c5ab', '01a2a9dc-cb47-7012-a655-a70e1b05f444', 'charge', 143.00, NULL, 'succeeded', '2027-01-02 00:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a9dc-cecc-77aa-a16f-0d54608fd6bb', '01a2a9dc-cb47-7012-a655-a70e1b05f444', 'charge', 90.00, NULL, 'succeeded', '2027-01-02 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a9dc-d654-7274-abc6-c1861642eba8', '01a2a9dc-d5d4-727d-9a0c-acd3327bdb35', 'charge', 240.00, NULL, 'succeeded', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a9dc-da2c-770d-9866-bb322e810fd5', '01a2a9dc-d9c4-7159-b597-71de8e4cb8a1', 'charge', 240.00, NULL, 'declined', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a9dc-da42-77eb-8237-5deb520f5724', '01a2a9dc-d9c4-7159-b597-71de8e4cb8a1', 'charge', 240.00, NULL, 'declined', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a9dc-da51-72b2-b4b2-ebfdab04ed6e', '01a2a9dc-d9c4-7159-b597-71de8e4cb8a1', 'charge', 240.00, NULL, 'declined', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a9dc-daaa-7621-bb38-c86516d49bf6', '01a2a9dc-da62-727e-a63d-14a6044f9222', 'charge', 240.00, NULL, 'succeeded', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a9dc-dae3-70ad-b1c2-37590e5e07b3', '01a2a9dc-da62-727e-a63d-14a6044f9222', 'refund', 40.00, '01a2a9dc-daaa-7621-bb38-c86516d49bf6', 'succeeded', '2027-02-01 12:00:00+00');
INSERT INTO public.scheduler VALUES (true, NULL, '2026-12-24 21:02:30.730249+00', '2026-12-24 21:02:26.465318+00', NULL, NULL, '2026-12-24 21:02:30.730976+00', '2026-12-24 21:02:26.688966+00', NULL);
INSERT INTO public.services VALUES ('01a2a9dc-c7b2-70dc-8a43-20a2558431bb', 'Service 2', 'fixed_phone', '[]', NULL, NULL, NULL, false, NULL, NULL, NULL, false, NULL, NULL);
INSERT INTO public.services VALUES ('01a2a9dc-c838-749a-a7b6-fa18058a1955', 'Web space', 'hosting', '[]', 10, 'web', NULL, false, NULL, NULL, NULL, false, NULL, NULL);
INSERT INTO public.services VALUES ('01a2a9dc-c879-750d-b864-c9f9f58d76d1', 'Names', 'domain', '[]', NULL, NULL, 5, false, NULL, NULL, NULL, false, NULL, NULL);
INSERT INTO public.services VALUES ('01a2a9dc-c8ba-7291-8206-d9b213280bf6', 'API', 'api', '[{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}]', NULL, NULL, NULL, false, NULL, NULL, NULL, false, NULL, NULL);
INSERT INTO public.services VALUES ('01a2a9dc-cac9-7664-a02e-6ae4af2eda9a', 'Service 3', 'api', '[{"meter": "requests", "tiers": [{"up_to": "10", "flat_fee": null, "unit_price": "0.20"}, {"up_to": null, "flat_fee": null, "unit_price": "0.10"}], "included": "0", "tier_mode": "graduated", "yearly_limit": null, "overage_price": "0.20"}]', NULL, NULL, NULL, false, NULL, NULL, NULL, false, NULL, NULL);
INSERT INTO public.services VALUES ('01a2a9dc-cc3e-7269-8c6e-30b6f242bbcd', 'Service 6', 'fixed_phone', '[]', NULL, NULL, NULL, false, NULL, NULL, NULL, false, NULL, NULL);
INSERT INTO public.services VALUES ('01a2a9dc-d513-72bc-81c3-63a5009501b2', 'Line', 'fixed_phone', '[]', NULL, NULL, NULL, false, NULL, NULL, NULL, false, NULL, '01a2a9dc-d4ca-77ae-bc44-65396068f3f7');
INSERT INTO public.services VALUES ('01a2a9dc-d559-73e8-af9e-643ea462dc58', 'Fibre', 'fixed_internet', '[]', NULL, NULL, NULL, false, 50000, NULL, NULL, false, NULL, NULL);
INSERT INTO public.sessions VALUES ('01a2a9dc-c5d3-741d-9fcc-7d59bf113fa7', NULL, '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', '\x5dfc4745df5979da64029ebcdf8d12a640fbbdd3e9154a6e787ec6ff5ebe9700', NULL, '2026-12-24 21:02:27.796803+00', '2026-12-31 21:02:27.796803+00');
INSERT INTO public.sessions VALUES ('01a2a9dc-c6a4-7782-9047-0f69a547c347', '01a2a9dc-c64e-74df-902b-9a02a23347ca', NULL, '\xb1ecf9eafe6bc4ad168aa7c69b621f07fd62a2cf612f3ad4159edabd47c646b3', NULL, '2026-12-24 21:02:28.005306+00', '2027-01-23 21:02:28.005306+00');
INSERT INTO public.sessions VALUES ('01a2a9dc-cbae-711f-b9ff-840cecc8f1b8', '01a2a9dc-cb47-7012-a655-a70e1b05f444', NULL, '\x9adeeef5d8f9a3f814567fbcfc321924fde1b8966586a4ab06c5802cb9d3c33f', NULL, '2026-12-24 21:02:29.295314+00', '2027-01-23 21:02:29.295314+00');
INSERT INTO public.sessions VALUES ('01a2a9dc-d208-7771-8c1a-e299060204f1', '01a2a9dc-d183-731f-8ab4-72f72b6a962c', NULL, '\x824e47ea0f85c6be750c35fd4847754c3d561a2738b473b956eb0ff3f998ddaf', NULL, '2026-12-24 21:02:30.920661+00', '2027-01-23 21:02:30.920661+00');
INSERT INTO public.sessions VALUES ('01a2a9dc-d3cc-737d-bf6c-3f33b6c35100', '01a2a9dc-d372-74ff-99da-e3cd0006009f', NULL, '\x2c930625b9acfc679768b709b0662def456d616480d9e8643ade9900a6d4977a', NULL, '2026-12-24 21:02:31.372784+00', '2027-01-23 21:02:31.372784+00');
INSERT INTO public.sessions VALUES ('01a2a9dc-d647-745f-8819-2abec1124acb', '01a2a9dc-d5d4-727d-9a0c-acd3327bdb35', NULL, '\x0cc523c9e6626f1afdb6e8da9979eb85a418d519316e6246ca9dcb9dd8d497fe', NULL, '2026-12-24 21:02:32.007967+00', '2027-01-23 21:02:32.007967+00');
INSERT INTO public.sessions VALUES ('01a2a9dc-da25-7294-a577-7a7b02b695e0', '01a2a9dc-d9c4-7159-b597-71de8e4cb8a1', NULL, '\x0013122e214a7c03cb3b6e0c05a66663388be51fde93985f92f62d1373331c85', NULL, '2026-12-24 21:02:32.998072+00', '2027-01-23 21:02:32.998072+00');
INSERT INTO public.sessions VALUES ('01a2a9dc-daa3-75ba-90ce-8b62a56f0dff', '01a2a9dc-da62-727e-a63d-14a6044f9222', NULL, '\xc1b1acf80f0f82a5e1d6a9476a988b75ab66c2eb26604b3cc7f73c0ec8dea187', NULL, '2026-12-24 21:02:33.123768+00', '2027-01-23 21:02:33.123768+00');
INSERT INTO public.sessions VALUES ('01a2a9dc-db1d-7115-bd75-c43e6aa5cf09', NULL, '01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', '\xdf0dd61a1e78389e9db9bc24ae9c9ac2b8299cd527ae643881cac7946d140e8d', NULL, '2026-12-24 21:02:33.246424+00', '2026-12-31 21:02:33.246424+00');
INSERT INTO public.setbacks VALUES ('bill a subscription', '01a2a9dc-ca9e-7212-8129-32889753d752', '01a2a9dc-ca59-70d1-85f9-2983dd64becd', 'new row for relation "invoices" violates check constraint "sample_fault"', '2027-02-02');
INSERT INTO public.spaces VALUES ('01a2a9dc-c7ac-7565-8ff5-1e331863f495', 'web-2', 'web-2', 'web', 10, 'free', NULL, NULL, NULL);
INSERT INTO public.spaces VALUES ('01a2a9dc-c7a4-7573-810d-3974461f1380', 'web-1', 'web-1', 'web', 10, 'assigned', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '01a2a9dc-c988-770e-abb6-5a0a6814ddbf', '01a2a9dc-c9af-71e5-b18e-e81dfd08684d');
INSERT INTO public.staff VALUES ('01a2a9dc-c72c-76f4-a925-f3c80a5bddd1', 'colleague', 'colleague', NULL, '$argon2id$v=19$m=19456,t=2,p=1$VtZt1xqAVY8gK/gBVbu8pw$J4vfchTaWF57SMwNQuEgrP+pJ6gFstSmc7KyUiJxwMc', '{sales}', false, NULL, false, 0, NULL, '2027-01-01 12:00:00+00');
INSERT INTO public.staff VALUES ('01a2a9dc-c551-74e8-abb2-6de59e0a6a3a', 'admin', 'admin', NULL, '$argon2id$v=19$m=19456,t=2,p=1$bVrEYbe0agMWDP9ph3lVtg$QQrkWV75pAZfYtQjcaPIyDLOnbitbBVxgXiejsTZIqg', '{admin}', false, NULL, false, 0, '2027-02-01 12:00:00+00', '2026-12-24 21:02:27.720431+00');
INSERT INTO public.subscriptions VALUES ('01a2a9dc-ca9e-7212-8129-32889753d752', '01a2a9dc-ca59-70d1-85f9-2983dd64becd', NULL, '01a2a9dc-c7f1-740d-a4d2-0c7dc4ae2bd5', '57f96d07-7b3c-68ba-9cce-a046abbf31eb', NULL, 'active', false, false, true, '2026-02-01', '2027-02-01', '2027-02-01', '2027-02-01', NULL, '2027-01-01 12:00:00+00', false, NULL, NULL, false, NULL, NULL, NULL, NULL);
INSERT INTO public.subscriptions VALUES ('01a2a9dc-ccd2-7079-8b50-345fa66b1b4d', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '01a2a9dc-ccbf-72e5-836d-f5ee89bb05ae', '01a2a9dc-cc7b-70a3-90a5-1f119a295798', '3e605413-0814-c70c-4354-20f29bd82abf', NULL, 'active', false, false, false, '2027-01-01', '2028-01-02', '2028-01-02', '2028-01-02', NULL, '2027-01-01 12:00:00+00', false, NULL, NULL, false, NULL, '2027-01-02', NULL, NULL);
INSERT INTO public.subscriptions VALUES ('01a2a9dc-cc1e-75e1-8dfb-e0a924ad8dee', '01a2a9dc-cb47-7012-a655-a70e1b05f444', '01a2a9dc-cc02-75ee-802c-faa1df0be427', '01a2a9dc-cb07-73ae-ad30-628b8be1d515', '18592f96-3533-e412-d497-131a2abe8235', NULL, 'active', false, false, false, '2027-01-01', '2028-01-02', '2028-01-02', '2028-01-02', NULL, '2027-01-01 12:00:00+00', false, NULL, NULL, false, true, '2027-01-02', NULL, 2);
INSERT INTO public.subscriptions VALUES ('01a2a9dc-c9af-71e5-b18e-e81dfd08684d', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '01a2a9dc-c988-770e-abb6-5a0a6814ddbf', '01a2a9dc-c944-7325-8295-ea572e7625e5', '4ba2484e-c520-8706-f36d-8916ccc18fc1', 'line 7', 'active', false, false, true, '2027-01-01', '2028-01-01', '2027-03-01', '2027-03-01', 40.00, '2027-01-01 12:00:00+00', false, '2027-01-03 12:00:00+00', NULL, false, NULL, NULL, NULL, 0.20);
INSERT INTO public.subscriptions VALUES ('01a2a9dc-d666-7729-a38c-93b7df40e697', '01a2a9dc-d5d4-727d-9a0c-acd3327bdb35', '01a2a9dc-d64e-7482-b5fc-63c425602a4c', '01a2a9dc-d596-74d9-bef4-e2344f7211ea', 'fd70c0b0-7f33-1d89-56c0-8a3443f2c284', 'home', 'active', false, false, false, '2027-02-01', '2028-02-01', '2028-02-01', '2028-02-01', NULL, '2027-02-01 12:00:00+00', false, NULL, NULL, false, NULL, NULL, NULL, NULL);
INSERT INTO public.subscriptions VALUES ('01a2a9dc-dab2-7065-a3f3-914c0b29afa9', '01a2a9dc-da62-727e-a63d-14a6044f9222', '01a2a9dc-daa8-70f0-b6af-c245cab6f171', '01a2a9dc-c7f1-740d-a4d2-0c7dc4ae2bd5', 'b8519916-b733-f16a-9344-add782f9fd0f', NULL, 'active', false, false, true, '2027-02-01', '2028-02-01', '2028-02-01', '2028-02-01', NULL, '2027-02-01 12:00:00+00', false, NULL, NULL, false, NULL, NULL, NULL, NULL);
INSERT INTO public.tax_rate_changes VALUES ('01a2a9dc-d295-741d-b268-285ed2c5a9a9', '01a2a9dc-c944-7325-8295-ea572e7625e5', '2027-02-01', NULL);
INSERT INTO public.tax_rates VALUES ('01a2a9dc-d336-70b9-9aee-d6d16f50f9ec', 'FR', 20, '2027-02-01');
INSERT INTO public.terms VALUES ('01a2a9dc-c7f7-7309-822b-dcc444f0a9e2', '01a2a9dc-c7f1-740d-a4d2-0c7dc4ae2bd5', 12, 20.00, 'prepaid', true, false, NULL, 0, 0);
INSERT INTO public.terms VALUES ('01a2a9dc-cb0a-7676-be94-055b31d88216', '01a2a9dc-cb07-73ae-ad30-628b8be1d515', 12, 8.33, 'prepaid', false, false, 100.00, 5.00, 1);
INSERT INTO public.terms VALUES ('01a2a9dc-cc7e-74a1-85cc-4ef35ea055a2', '01a2a9dc-cc7b-70a3-90a5-1f119a295798', 12, 4.00, 'prepaid', false, false, NULL, 0, 1);
INSERT INTO public.terms VALUES ('01a2a9dc-c946-756e-9fa0-ae36a5ed1c9b', '01a2a9dc-c944-7325-8295-ea572e7625e5', 12, 18.00, 'monthly', true, false, NULL, 0, 0);
INSERT INTO public.terms VALUES ('01a2a9dc-d599-7442-85c6-a6ba071ea44c', '01a2a9dc-d596-74d9-bef4-e2344f7211ea', 12, 20.00, 'prepaid', false, false, NULL, 0, 0);
INSERT INTO public.throttles VALUES ('\x7a954d1240693e2010d7ea082ce9df267eb6e5d802ccc0faf9500d64254327db', 1, '2026-12-24 22:02:31.388335+00');
INSERT INTO public.throttles VALUES ('\xe86578993794886b4e5b4a8b033d86644fdf68b3b147c92d42463240cbb6eadf', 1, '2026-12-24 22:02:31.431676+00');
INSERT INTO public.throttles VALUES ('\xd8e307e3801c5a216cf94dac80c5e2d983b48ba5d1dacd9dc55888cdc33ef677', 1, '2026-12-24 22:02:33.205647+00');
INSERT INTO public.throttles VALUES ('\x786120fb9deaa07a338f2b077aad4901cec4074668ad6b80bd2c62447b6e48ca', 1, '2026-12-24 22:02:33.206545+00');
INSERT INTO public.top_ups VALUES ('01a2a9dc-ca11-7084-99e6-7cdcf0839327', 'EQ8SR-WTGGC', '01a2a9dc-c9af-71e5-b18e-e81dfd08684d', '01a2a9dc-c64e-74df-902b-9a02a23347ca', 'paid', 1.00, 1.00, 0, false, NULL, '01a2a9dc-ca1c-7296-a82a-9566ee80a2a9', '01a2a9dc-ca29-72f3-9a89-c33702e305c2', '2027-01-01 12:00:00+00');
INSERT INTO public.top_ups VALUES ('01a2a9dc-ccf0-72dc-aed0-9368ae6729e2', 'VXQKS-S1CCH', '01a2a9dc-cc1e-75e1-8dfb-e0a924ad8dee', '01a2a9dc-cb47-7012-a655-a70e1b05f444', 'paid', 10.00, 10.00, 0, false, NULL, '01a2a9dc-ccff-762e-9232-0a6b567a2b76', '01a2a9dc-cd0d-72b2-90c9-dffd7b9d1f8e', '2027-01-01 12:00:00+00');
INSERT INTO public.usage_counters VALUES ('01a2a9dc-c9af-71e5-b18e-e81dfd08684d', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '2027-01-01', '2027-01-03', NULL, 'requests', 18, 9, 18, 0, 0);
INSERT INTO public.usage_counters VALUES ('01a2a9dc-c9af-71e5-b18e-e81dfd08684d', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '2027-01-01', '2027-01-03', NULL, 'views', 18, 9, 18, 0, 0);
INSERT INTO public.usage_counters VALUES ('01a2a9dc-d666-7729-a38c-93b7df40e697', '01a2a9dc-d5d4-727d-9a0c-acd3327bdb35', '2027-02-01', '2027-02-01', '2027-03-01', 'fixed_gb', 0.001234567, 0.001234567, 0, 0, NULL);
INSERT INTO public.usage_counters VALUES ('01a2a9dc-d666-7729-a38c-93b7df40e697', '01a2a9dc-d5d4-727d-9a0c-acd3327bdb35', '2027-02-01', '2027-02-01', '2027-03-01', 'calls:charges', 0.04, 0.04, 0, 0, NULL);
INSERT INTO public.usage_days VALUES ('01a2a9dc-c9af-71e5-b18e-e81dfd08684d', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '2027-01-02', 'requests', 9);
INSERT INTO public.usage_days VALUES ('01a2a9dc-c9af-71e5-b18e-e81dfd08684d', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '2027-01-02', 'views', 9);
INSERT INTO public.usage_events VALUES ('01a2a9dc-c9af-71e5-b18e-e81dfd08684d', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '2027-01-02 12:00:00+00', '2027-01-02', true, 'requests 2027-01-02', 'requests', 9, NULL, '01a2a9dc-c997-72c4-8bb6-8b5d9a04ac29');
INSERT INTO public.usage_events VALUES ('01a2a9dc-c9af-71e5-b18e-e81dfd08684d', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '2027-01-02 12:00:00+00', '2027-01-02', true, 'views 2027-01-02', 'views', 9, NULL, '01a2a9dc-c997-72c4-8bb6-8b5d9a04ac29');
INSERT INTO public.usage_events VALUES ('01a2a9dc-c9af-71e5-b18e-e81dfd08684d', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '2027-01-03 12:00:00+00', '2027-01-03', true, 'requests 2027-01-03', 'requests', 9, NULL, '01a2a9dc-c997-72c4-8bb6-8b5d9a04ac29');
INSERT INTO public.usage_events VALUES ('01a2a9dc-c9af-71e5-b18e-e81dfd08684d', '01a2a9dc-c64e-74df-902b-9a02a23347ca', '2027-01-03 12:00:00+00', '2027-01-03', true, 'views 2027-01-03', 'views', 9, NULL, '01a2a9dc-c997-72c4-8bb6-8b5d9a04ac29');
INSERT INTO public.usage_events VALUES ('01a2a9dc-d666-7729-a38c-93b7df40e697', '01a2a9dc-d5d4-727d-9a0c-acd3327bdb35', '2027-02-01 12:00:00+00', '2027-02-01', true, '01a2a9dcd6d372f9a3b0ea97f772fa05/1234567', 'fixed_gb', 0.001234567, NULL, NULL);
INSERT INTO public.usage_notices VALUES ('01a2a9dc-c9af-71e5-b18e-e81dfd08684d', '2027-01-01', 'requests', 80, '01a2a9dc-c64e-74df-902b-9a02a23347ca');
INSERT INTO public.usage_notices VALUES ('01a2a9dc-c9af-71e5-b18e-e81dfd08684d', '2027-01-01', 'requests', 100, '01a2a9dc-c64e-74df-902b-9a02a23347ca');
INSERT INTO public.vat_checks VALUES ('01a2a9dc-d3df-713a-91b1-7b967ed25cb5', '01a2a9dc-d372-74ff-99da-e3cd0006009f', 'FR00000000000', 'unavailable', NULL, NULL, NULL, 'A sandbox asks VIES only if TARIFFA_VIES_URL is set.', true, '2027-02-01 12:00:00+00');
INSERT INTO public.waiting_calls VALUES ('01a2a9dc-d9a3-7541-a28d-34aad9bf1b75', '4b4e5068-285f-6bf3-aa8e-2251ffe82a0c', 'waiting', 'no_rate', '+12025550143', 'home', '01a2a9dc-d666-7729-a38c-93b7df40e697', '+12025550143', 61, '2027-02-01 12:00:00+00');
INSERT INTO public.webhook_deliveries VALUES ('01a2a9dc-c9b6-75ba-9668-506014acfbe2', '01a2a9dc-c79e-77b4-9a9f-20ffab98de6a', '01a2a9dc-c9af-71e5-b18e-e81e0cb516fb', '01a2a9dc-c64e-74df-902b-9a02a23347ca', 'delivered', 1, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00');
INSERT INTO public.webhook_deliveries VALUES ('01a2a9dc-cc25-7066-86cd-034b63ac798a', '01a2a9dc-c79e-77b4-9a9f-20ffab98de6a', '01a2a9dc-cc1e-75e1-8dfb-e0aac69f68d6', '01a2a9dc-cb47-7012-a655-a70e1b05f444', 'failed', 0, 'The endpoint is disabled.', NULL, '2027-01-01 12:00:00+00');
INSERT INTO public.webhook_deliveries VALUES ('01a2a9dc-ccd8-7354-8535-0fc152504b68', '01a2a9dc-c79e-77b4-9a9f-20ffab98de6a', '01a2a9dc-ccd2-7079-8b50-3460b89f909c', '01a2a9dc-cb47-7012-a655-a70e1b05f444', 'failed', 0, 'The endpoint is disabled.', NULL, '2027-01-01 12:00:00+00');
INSERT INTO public.webhook_deliveries VALUES ('01a2a9dc-d66b-77ad-aef8-91ee236c230d', '01a2a9dc-c79e-77b4-9a9f-20ffab98de6a', '01a2a9dc-d666-7729-a38c-93b802602693', '01a2a9dc-d5d4-727d-9a0c-acd3327bdb35', 'failed', 0, 'The endpoint is disabled.', NULL, '2027-02-01 12:00:00+00');
INSERT INTO public.webhook_deliveries VALUES ('01a2a9dc-daba-7f06-959a-3eff2c08b09e', '01a2a9dc-c79e-77b4-9a9f-20ffab98de6a', '01a2a9dc-dab3-74d4-bf92-a418f6b998b3', '01a2a9dc-da62-727e-a63d-14a6044f9222', 'failed', 0, 'The endpoint is disabled.', NULL, '2027-02-01 12:00:00+00');
INSERT INTO public.webhook_endpoints VALUES ('01a2a9dc-c79e-77b4-9a9f-20ffab98de6a', 'http://127.0.0.1:44745/', NULL, '{order.paid}', 'whsec_z/AZk9U5Zd1DjXKq6lVaTHGYRQYzKmcBtgePGSCgQVk=', true, '2027-01-01 12:00:00+00', NULL, NULL);
SELECT pg_catalog.setval('public.events_sequence_seq', 63, true);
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
ALTER TABLE ONLY public.calls
    ADD CONSTRAINT calls_pkey PRIMARY KEY (subscription_id, id);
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
ALTER TABLE ONLY public.network_logins
    ADD CONSTRAINT network_logins_pkey PRIMARY KEY (subscription_id);
ALTER TABLE ONLY public.network_sessions
    ADD CONSTRAINT network_sessions_pkey PRIMARY KEY (id);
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
ALTER TABLE ONLY public.rate_decks
    ADD CONSTRAINT rate_decks_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.rate_versions
    ADD CONSTRAINT rate_versions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.rates
    ADD CONSTRAINT rates_pkey PRIMARY KEY (version_id, "position");
ALTER TABLE ONLY public.routers
    ADD CONSTRAINT routers_nas UNIQUE (nas);
ALTER TABLE ONLY public.routers
    ADD CONSTRAINT routers_pkey PRIMARY KEY (id);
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
ALTER TABLE ONLY public.waiting_calls
    ADD CONSTRAINT waiting_calls_key_key UNIQUE (key);
ALTER TABLE ONLY public.waiting_calls
    ADD CONSTRAINT waiting_calls_pkey PRIMARY KEY (id);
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
CREATE INDEX calls_by_day ON public.calls USING btree (subscription_id, day);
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
CREATE UNIQUE INDEX network_logins_address ON public.network_logins USING btree (address) WHERE (address IS NOT NULL);
CREATE INDEX network_logins_by_customer ON public.network_logins USING btree (customer_id);
CREATE INDEX network_sessions_by_subscription ON public.network_sessions USING btree (subscription_id, accounting_id);
CREATE INDEX network_sessions_open ON public.network_sessions USING btree (subscription_id) WHERE (ended_at IS NULL);
CREATE INDEX network_sessions_to_review ON public.network_sessions USING btree (subscription_id) WHERE needs_review;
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
CREATE UNIQUE INDEX rate_decks_name ON public.rate_decks USING btree (lower(name));
CREATE INDEX rate_versions_by_deck ON public.rate_versions USING btree (deck_id);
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
CREATE INDEX waiting_calls_by_status ON public.waiting_calls USING btree (status, id);
CREATE INDEX waiting_calls_by_subscription ON public.waiting_calls USING btree (subscription_id) WHERE (subscription_id IS NOT NULL);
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
ALTER TABLE ONLY public.network_logins
    ADD CONSTRAINT network_logins_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);
ALTER TABLE ONLY public.network_logins
    ADD CONSTRAINT network_logins_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);
ALTER TABLE ONLY public.network_sessions
    ADD CONSTRAINT network_sessions_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);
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
ALTER TABLE ONLY public.rate_versions
    ADD CONSTRAINT rate_versions_deck_id_fkey FOREIGN KEY (deck_id) REFERENCES public.rate_decks(id);
ALTER TABLE ONLY public.services
    ADD CONSTRAINT services_rate_deck_id_fkey FOREIGN KEY (rate_deck_id) REFERENCES public.rate_decks(id);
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
