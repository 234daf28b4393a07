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
    is_booked_by_entry boolean NOT NULL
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
INSERT INTO public._sqlx_migrations VALUES (1, 'platform', '2026-12-24 18:11:15.910056+00', true, '\x12a270be5e17ff5a7451a357cc1746ea908a8d73fe36aa65ec7f7eaa3d18913d90f9051e3c1bf3ec92eda0e241428aa8', 19100009);
INSERT INTO public._sqlx_migrations VALUES (2, 'accounts', '2026-12-24 18:11:15.929797+00', true, '\xdee44e9e0810a8f9321e59ebb6d0184d6f3ca3125c97b564b426cd51d6ea320a865fbfaf84524972bf8e92991b700c0e', 10273101);
INSERT INTO public._sqlx_migrations VALUES (3, 'catalog and orders', '2026-12-24 18:11:15.940485+00', true, '\x0cfcf8cf1c59e085e0195b45044698bd03891bb25cb4455f303584309cce3c1eb4032c262405390502b27db3a5ddf00a', 31366259);
INSERT INTO public._sqlx_migrations VALUES (4, 'money', '2026-12-24 18:11:15.972401+00', true, '\x1710e6bb9f475545bfaa828852d9d76fec57a5a7a6e562b13d861276797d1733a0c3b2c43d2cf4f2f108734674516c0b', 29623440);
INSERT INTO public._sqlx_migrations VALUES (5, 'notifications', '2026-12-24 18:11:16.00249+00', true, '\xaefa986df2832a4d950b61e9963d779a1d1af9ea1fdfb30487178b6badcd8a167ab5403776cd6520d2f0fe0be5a60fdd', 7010280);
INSERT INTO public._sqlx_migrations VALUES (6, 'usage', '2026-12-24 18:11:16.00981+00', true, '\x8c7b7af390af35be65de4a94c949082f81a08105720766be5a028b1a505b9dd412b35da7d49975809ccbba9e422c5930', 10546073);
INSERT INTO public._sqlx_migrations VALUES (7, 'hosting', '2026-12-24 18:11:16.020699+00', true, '\xb6af403743a7d8e614e4fe84f22d8b5ac31c5104d6846bad00aa1dff57d6b5c2f2a1b4b362822a3327bf39e0bb3c269b', 8667158);
INSERT INTO public._sqlx_migrations VALUES (8, 'help', '2026-12-24 18:11:16.02962+00', true, '\x64bfaaa34734bcc2484fee4a279bd2ce368b8ed59ebd138f1718cba6866fc019fa93341070c8907d4c4b42332b5497a1', 2548531);
INSERT INTO public._sqlx_migrations VALUES (9, 'imports', '2026-12-24 18:11:16.032314+00', true, '\xc828e34aabde426dcd71e0f6e5edebeacc6cf2b0d186c36807cee5600c3a73354fd9539e375f805287d76be201110338', 3187890);
INSERT INTO public._sqlx_migrations VALUES (10, 'webhook secrets', '2026-12-24 18:11:16.035683+00', true, '\x54af4d60d107d66f977f2c2e2f4cc0aa154ec66f96b4dbd20dc637ca052e93f8bdb0cec1b328141894bac3bb5d51e048', 668063);
INSERT INTO public._sqlx_migrations VALUES (11, 'corrections', '2026-12-24 18:11:16.036476+00', true, '\x856a994ae3f6764034b47b62c411db0ec055ac85b5bb36cdadf77d2eb5c49a64b229b263f1e70fdd1dfdb9c2ee43d90f', 25966048);
INSERT INTO public._sqlx_migrations VALUES (12, 'rates ceilings and names', '2026-12-24 18:11:16.062986+00', true, '\x481c1feebc882c0405b3dfd380708e20f67263e506253110b5de1b8840d13c643032a2d0f1d64da9e584b72dac90f7c5', 11247319);
INSERT INTO public._sqlx_migrations VALUES (13, 'retention and charging', '2026-12-24 18:11:16.07456+00', true, '\x2a6706582967d604ec70a9c9c67f29274e2ba784cba024cdeef046deae3a49e3a6718ba7aa858cc4d5335806e84ca056', 1970236);
INSERT INTO public._sqlx_migrations VALUES (14, 'agreement history', '2026-12-24 18:11:16.076711+00', true, '\xef9c5e3984ecb36e99f8d99f49707684fff56c3652ca059b532c0538c64236a8d61519ffd68e02762659bcf6d3e11125', 3531124);
INSERT INTO public._sqlx_migrations VALUES (15, 'views', '2026-12-24 18:11:16.080455+00', true, '\xd9db881a398094d6e4070457f8a07fd12b2f44c704dc9febaf81378f43763278ccdafdf988a7377adad8f3895c93d8a4', 1711139);
INSERT INTO public._sqlx_migrations VALUES (16, 'pricing', '2026-12-24 18:11:16.082306+00', true, '\xa3eec7f85aaaf1e0802ed0b748b64bf9525108e89d7df3ab9d7152373f7e892bfcd584e798fc4974f38dc29cccf0bf76', 39079117);
INSERT INTO public._sqlx_migrations VALUES (17, 'tax by country', '2026-12-24 18:11:16.122022+00', true, '\x7a49ca015100de47b4710930cffc7fa2ffdeeb9422591e3f7ec8aa9b19488174e857771581969f4f12a470e896ea522a', 7487736);
INSERT INTO public._sqlx_migrations VALUES (18, 'banking', '2026-12-24 18:11:16.129764+00', true, '\x555e61318907feb7b64087335797890d4d840e21f5b6260da675a338ba3a31f7b417173c98c08c5d412afa2ccd16f248', 13509422);
INSERT INTO public.agreement_changes VALUES ('01a2a940-1455-7105-b429-44ac708c9f47', '2027-01-02', '80c9bbc3-6591-fc92-3bbd-1712c8c2951e', '01a2a940-1390-748f-a7c6-c6971a542729', '2027-01-02', 0);
INSERT INTO public.agreements VALUES ('82432fde-4745-d50a-1b89-21716ddef228', '{"months": 12, "renews": true, "billing": "monthly", "options": [{"id": "01a2a940-1134-7762-81e9-09f662f05db0", "name": "Backups", "monthly_fee": "2.50"}], "term_id": "01a2a940-1181-708a-a75a-c5c0366b0cd9", "services": [{"id": "01a2a940-1064-7238-89b6-31c4f4e64047", "kind": "hosting", "name": "Web space", "size_gb": 10, "allowances": [], "space_type": "web", "domain_names": null}, {"id": "01a2a940-10a4-74d2-8d08-29a612ea15f5", "kind": "domain", "name": "Names", "size_gb": null, "allowances": [], "space_type": null, "domain_names": 5}, {"id": "01a2a940-10e6-7378-a6dc-97ba6d7bee2d", "kind": "api", "name": "API", "size_gb": null, "allowances": [{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}], "package_id": "01a2a940-117c-70b1-a169-c5d5bf54b3c3", "monthly_fee": "18.00", "package_name": "Site", "usage_billing": "prepaid", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('773fc839-d522-9234-7bde-dbbefbf1d505', '{"months": 12, "renews": true, "billing": "prepaid", "options": [], "term_id": "01a2a940-1020-745f-9b04-ddebf7301a3c", "services": [{"id": "01a2a940-0fd9-7632-aae5-efd44c0877b6", "kind": "fixed_phone", "name": "Service 2", "size_gb": null, "allowances": [], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [], "package_id": "01a2a940-101a-71cb-8e4b-1858cf1658c2", "monthly_fee": "13.00", "package_name": "Phone", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('951d8283-409f-9dbc-11ed-7bfcac976c66', '{"months": 12, "renews": false, "billing": "prepaid", "options": [], "term_id": "01a2a940-1353-71f0-a40f-ee2988655c95", "discount": {"code": "SAMPLE", "months": 12, "coupon_id": "01a2a940-13fc-7136-8954-165272548680", "amount_off": null, "package_ids": [], "percent_off": "10"}, "services": [{"id": "01a2a940-1312-711c-b8ea-741875a50d44", "kind": "api", "name": "Service 3", "size_gb": null, "allowances": [{"meter": "requests", "tiers": [{"up_to": "10", "flat_fee": null, "unit_price": "0.20"}, {"up_to": null, "flat_fee": null, "unit_price": "0.10"}], "included": "0", "tier_mode": "graduated", "yearly_limit": null, "overage_price": "0.20"}], "space_type": null, "domain_names": null}], "tax_rate": null, "term_fee": "100.00", "setup_fee": "5.00", "allowances": [{"meter": "requests", "tiers": [{"up_to": "10", "flat_fee": null, "unit_price": "0.20"}, {"up_to": null, "flat_fee": null, "unit_price": "0.10"}], "included": "0", "tier_mode": "graduated", "yearly_limit": null, "overage_price": "0.20"}], "package_id": "01a2a940-1350-7201-a97e-ea8d4cabda41", "trial_days": 1, "monthly_fee": "8.33", "package_name": "Prepaid", "usage_billing": "prepaid", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('6cc23104-cd17-b3ec-9e80-3188ccdd8207', '{"months": 12, "renews": false, "billing": "prepaid", "options": [], "term_id": "01a2a940-14ae-744c-bae6-85cf40fad801", "services": [{"id": "01a2a940-1470-7213-992e-87b2b2492253", "kind": "fixed_phone", "name": "Service 6", "size_gb": null, "allowances": [], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [], "package_id": "01a2a940-14ac-734b-800b-539c35ba0e4e", "trial_days": 1, "monthly_fee": "4.00", "package_name": "Second line", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('80c9bbc3-6591-fc92-3bbd-1712c8c2951e', '{"months": 12, "renews": false, "billing": "prepaid", "options": [], "term_id": "01a2a940-1353-71f0-a40f-ee2988655c95", "discount": {"code": "SAMPLE", "months": 12, "coupon_id": "01a2a940-13fc-7136-8954-165272548680", "amount_off": null, "package_ids": [], "percent_off": "10"}, "quantity": 2, "services": [{"id": "01a2a940-1312-711c-b8ea-741875a50d44", "kind": "api", "name": "Service 3", "size_gb": null, "allowances": [{"meter": "requests", "tiers": [{"up_to": "10", "flat_fee": null, "unit_price": "0.20"}, {"up_to": null, "flat_fee": null, "unit_price": "0.10"}], "included": "0", "tier_mode": "graduated", "yearly_limit": null, "overage_price": "0.20"}], "space_type": null, "domain_names": null}], "tax_rate": null, "term_fee": "100.00", "setup_fee": "5.00", "allowances": [{"meter": "requests", "tiers": [{"up_to": "10", "flat_fee": null, "unit_price": "0.20"}, {"up_to": null, "flat_fee": null, "unit_price": "0.10"}], "included": "0", "tier_mode": "graduated", "yearly_limit": null, "overage_price": "0.20"}], "package_id": "01a2a940-1350-7201-a97e-ea8d4cabda41", "trial_days": 1, "monthly_fee": "8.33", "package_name": "Prepaid", "usage_billing": "prepaid", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('3ebfea71-62a8-38ba-d842-77048b270002', '{"months": 12, "renews": true, "billing": "monthly", "options": [], "term_id": "01a2a940-1181-708a-a75a-c5c0366b0cd9", "services": [{"id": "01a2a940-1064-7238-89b6-31c4f4e64047", "kind": "hosting", "name": "Web space", "size_gb": 10, "allowances": [], "space_type": "web", "domain_names": null}, {"id": "01a2a940-10a4-74d2-8d08-29a612ea15f5", "kind": "domain", "name": "Names", "size_gb": null, "allowances": [], "space_type": null, "domain_names": 5}, {"id": "01a2a940-10e6-7378-a6dc-97ba6d7bee2d", "kind": "api", "name": "API", "size_gb": null, "allowances": [{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}], "package_id": "01a2a940-117c-70b1-a169-c5d5bf54b3c3", "monthly_fee": "18.00", "package_name": "Site", "usage_billing": "prepaid", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('0170f325-fc82-bb87-aa4a-16415cd1c3ea', '{"months": 12, "renews": true, "billing": "prepaid", "options": [], "term_id": "01a2a940-1020-745f-9b04-ddebf7301a3c", "services": [{"id": "01a2a940-0fd9-7632-aae5-efd44c0877b6", "kind": "fixed_phone", "name": "Service 2", "size_gb": null, "allowances": [], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [], "package_id": "01a2a940-101a-71cb-8e4b-1858cf1658c2", "monthly_fee": "20.00", "package_name": "Phone", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.alerts VALUES ('01a2a940-1c2d-7285-a45c-ef80f4b41b15', '01a2a940-1ba2-72ec-aa71-93c8149f481e', 'open', 'debtor', 'debtor@example.com', 240.00, '2027-02-01 12:00:00+00', 720.00, '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.api_keys VALUES ('01a2a940-0f71-70e2-9c18-0568a5c7326d', 'Spare', '{reports}', 'tk_2HI-6c', '7a587542be7b63f3b797b1d153755c92724028292eb7775a0a856b0d9eaa889f', '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.api_keys VALUES ('01a2a940-16f5-75d2-a24e-867ab582924f', 'Test key', '{usage}', 'tk_umVAt-', '993662414c5b048422a90bc0798750eea570bfdb1ccba7ada5834d0b4adc358f', '2027-01-02 12:00:00+00', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-0d85-76fa-a2e0-93c038731008', '2026-12-24 18:11:16.993345+00', 'command line', NULL, 'staff.created', 'Added admin to the staff as admin', '01a2a940-0d4b-7014-9995-11f046fc163c', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-0e20-7592-8bdb-0a7082aa8508', '2026-12-24 18:11:17.092601+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-01', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-0ec3-7431-a57c-fb1c101f9bdf', '2027-01-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'settings.changed', 'Changed the settings: tax', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-0f07-743f-9c75-e90b96052171', '2027-01-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'settings.changed', 'Changed the logo', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-0f6b-735d-84a2-a053d2ee99dc', '2027-01-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'staff.created', 'Added colleague to the staff as sales', '01a2a940-0f44-76dc-abab-0f48702e605a', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-0f74-7320-bd0a-e9ba53735b7e', '2027-01-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'api_key.created', 'Created the API key Spare', '01a2a940-0f71-70e2-9c18-0568a5c7326d', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-0fb5-70f3-9e52-aa689db208e5', '2027-01-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'article.created', 'Wrote the help article "When do I pay?"', '01a2a940-0fb0-71f0-9c9b-11665e27462d', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-0fbf-70f2-ba33-73bb8a9bb257', '2027-01-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'webhook_endpoint.created', 'Added the webhook endpoint at 127.0.0.1:42789', '01a2a940-0fbc-7521-b84c-c8fbe7215706', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-0fc7-72e7-b3a2-16d7b838d361', '2027-01-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'space.created', 'Added the space web-1', '01a2a940-0fc4-70b4-b349-e8c396d86282', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-0fd1-73bc-a4a0-4d3672bb893f', '2027-01-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'space.created', 'Added the space web-2', '01a2a940-0fcf-7647-b5a2-d13b251dee29', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-0fdf-7449-b034-8b21b64685de', '2027-01-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'service.created', 'Created the service Service 2', '01a2a940-0fd9-7632-aae5-efd44c0877b6', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-1027-721a-9f7c-0273682e6a1c', '2027-01-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'package.created', 'Created the package Phone (12 months at 20.00)', '01a2a940-101a-71cb-8e4b-1858cf1658c2', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-106a-77b1-946f-38ea6c50ec21', '2027-01-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'service.created', 'Created the service Web space', '01a2a940-1064-7238-89b6-31c4f4e64047', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-10ab-750f-9016-bf00d992e6e7', '2027-01-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'service.created', 'Created the service Names', '01a2a940-10a4-74d2-8d08-29a612ea15f5', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-10f9-72e1-bca5-638c8570ef20', '2027-01-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'service.created', 'Created the service API', '01a2a940-10e6-7378-a6dc-97ba6d7bee2d', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-113a-71d9-9f14-94d5ac795a22', '2027-01-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'option.created', 'Created the option Backups (2.50 EUR a month)', '01a2a940-1134-7762-81e9-09f662f05db0', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-1188-7155-be19-0c11068dc8ca', '2027-01-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'package.created', 'Created the package Site (12 months at 18.00)', '01a2a940-117c-70b1-a169-c5d5bf54b3c3', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-129c-750c-a346-783928956113', '2027-01-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'webhook_endpoint.updated', 'Disabled the webhook endpoint at 127.0.0.1:42789', '01a2a940-0fbc-7521-b84c-c8fbe7215706', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-12a2-76a7-867f-c09c505dd335', '2027-01-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'import.started', 'Imported a file of customers', '01a2a940-12a1-74c8-81b1-b9388eb3d66c', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-12db-7138-89db-f4262fb3e6b0', '2027-01-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'import.started', 'Imported a file of subscriptions', '01a2a940-12da-7073-8dba-93573a6e7609', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-1318-70b2-9cd1-4162522cb721', '2027-01-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'service.created', 'Created the service Service 3', '01a2a940-1312-711c-b8ea-741875a50d44', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-1358-75f3-a5a3-79d95c934a61', '2027-01-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'package.created', 'Created the package Prepaid (12 months at 8.33)', '01a2a940-1350-7201-a97e-ea8d4cabda41', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-1400-7508-81a4-219085bc9c55', '2027-01-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'coupon.created', 'Created the coupon SAMPLE (10% off)', '01a2a940-13fc-7136-8954-165272548680', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-1407-70f4-af69-6bb62bf77514', '2027-01-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'settings.changed', 'Changed the settings: combine invoices', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-1473-7034-ba5e-cf9ef0ff7759', '2027-01-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'service.created', 'Created the service Service 6', '01a2a940-1470-7213-992e-87b2b2492253', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-14b1-711d-a7fd-42e6c0b8f3a0', '2027-01-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'package.created', 'Created the package Second line (12 months at 4.00)', '01a2a940-14ac-734b-800b-539c35ba0e4e', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-15f5-76d4-9103-c6ce939d0b45', '2027-01-02 00:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-02', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-1634-7599-9ba4-7ad396af6574', '2027-01-02 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'settings.changed', 'Changed the settings: combine invoices', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-16de-74f4-be8e-345c6ac87a71', '2027-01-02 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'customer.changed', 'Changed a customer: overage needs approval', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '01a2a940-0e5f-759b-abc2-6bb6646327e7');
INSERT INTO public.audit_entries VALUES ('01a2a940-16f6-70d6-bc44-cb09ba33e5f4', '2027-01-02 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'api_key.created', 'Created the API key Test key', '01a2a940-16f5-75d2-a24e-867ab582924f', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-174d-7197-ad9d-cebb0fb58862', '2027-01-02 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-02', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-17b5-7575-9f31-d975b27fd1a2', '2027-01-02 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-03', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-1885-778f-acb5-4ba19979e276', '2027-02-01 00:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-02-01', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-18d8-7558-830f-a8fa51c5ed3b', '2027-02-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'invoice.credited', 'Issued credit note CN-000002 for invoice INV-000008', '01a2a940-184c-76ed-9665-4520459b62c4', '01a2a940-0e5f-759b-abc2-6bb6646327e7');
INSERT INTO public.audit_entries VALUES ('01a2a940-1943-74a0-8fa4-8550d2898839', '2027-02-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'invoice.issued', 'Issued invoice INV-000009 for 8.00 EUR', '01a2a940-193f-737c-8051-676ca9ad9a1c', '01a2a940-18e1-775e-aa68-6ac8e520b1b2');
INSERT INTO public.audit_entries VALUES ('01a2a940-195c-7718-9980-ac161298e088', '2027-02-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'payment.recorded', 'Recorded 80.00 EUR on a customer''s account', '01a2a940-1950-7586-b1fc-9c94d22c021d', '01a2a940-18e1-775e-aa68-6ac8e520b1b2');
INSERT INTO public.audit_entries VALUES ('01a2a940-1970-74ff-92d9-6640510bed93', '2027-02-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'payment.reversed', 'Reversed 80.00 EUR of a payment: A sample mistake.', '01a2a940-1950-7586-b1fc-9c94d22c021d', '01a2a940-18e1-775e-aa68-6ac8e520b1b2');
INSERT INTO public.audit_entries VALUES ('01a2a940-1981-73f0-afbe-f3f384ea46e8', '2027-02-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'invoice.written_off', 'Wrote off 8.00 EUR of invoice INV-000009: A sample mistake.', '01a2a940-193f-737c-8051-676ca9ad9a1c', '01a2a940-18e1-775e-aa68-6ac8e520b1b2');
INSERT INTO public.audit_entries VALUES ('01a2a940-1991-76b0-b97d-be59fc98e7cb', '2027-02-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'subscription.changed', 'Changed a subscription, which renews', '01a2a940-11ec-73f1-bf27-237daa61fe84', '01a2a940-0e5f-759b-abc2-6bb6646327e7');
INSERT INTO public.audit_entries VALUES ('01a2a940-199f-74e6-b3ec-92d187c66103', '2027-02-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'subscription.changed', 'Changed a subscription, which renews', '01a2a940-11ec-73f1-bf27-237daa61fe84', '01a2a940-0e5f-759b-abc2-6bb6646327e7');
INSERT INTO public.audit_entries VALUES ('01a2a940-19b2-73cb-987d-a80d2fc92b34', '2027-02-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'package.changed', 'Changed the package Site (12 months at 18.00)', '01a2a940-117c-70b1-a169-c5d5bf54b3c3', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-1a03-706d-8eec-97106040059a', '2027-02-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'settings.changed', 'Changed the settings: seller, tax', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-1a46-7275-8f9c-7b96fea9b2d8', '2027-02-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'tax_rate.created', 'Set the tax rate of FR to 20% from 2027-02-01', '01a2a940-1a41-77b3-8c12-a9fa88787755', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-1b0a-75fc-ac5e-511cc4dd8674', '2027-02-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'invoice.issued', 'Issued invoice INV-000010 for 12.00 EUR', '01a2a940-1b05-7086-9cf2-983863386fac', '01a2a940-1a7c-72dc-9771-dc140fa36835');
INSERT INTO public.audit_entries VALUES ('01a2a940-1b20-7179-9f07-90b471af548b', '2027-02-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'debit_batch.created', 'Made the batch 54EY6-349JY of direct debits for 12.00 EUR', '01a2a940-1b14-75dc-98c7-3ebab515c46b', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-1b2a-74ca-93cf-7e6d1d87e284', '2027-02-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'import.started', 'Imported a bank statement', '01a2a940-1b29-74b9-9dde-0dc4f5c90d28', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a940-1c9c-7105-bd44-096f8201df8b', '2027-02-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'invoice.credited', 'Issued credit note CN-000003 for invoice INV-000011', '01a2a940-1c86-72a3-a4b8-340c07d4f256', '01a2a940-1c35-76bd-bde5-45677e52f949');
INSERT INTO public.audit_entries VALUES ('01a2a940-1cb0-7791-94dc-a05809c8f087', '2027-02-01 12:00:00+00', 'admin', '01a2a940-0d4b-7014-9995-11f046fc163c', 'payment.refunded', 'Refunded 40.00 EUR', '01a2a940-1c7e-77a5-a15f-e9695918acd0', '01a2a940-1c35-76bd-bde5-45677e52f949');
INSERT INTO public.auto_top_ups VALUES ('01a2a940-1455-7105-b429-44ac708c9f47', '01a2a940-1390-748f-a7c6-c6971a542729', 2, 5, 20, NULL);
INSERT INTO public.balances VALUES ('01a2a940-1455-7105-b429-44ac708c9f47', 10.00);
INSERT INTO public.balances VALUES ('01a2a940-11ec-73f1-bf27-237daa61fe84', 0);
INSERT INTO public.bank_entries VALUES ('01a2a940-1b46-7309-b9cd-d44a46ffbf00', '2027-02-01', 12.00, '54EY6-349JY', NULL, NULL, '', NULL, false, '1|2027-02-01|EUR|12|CSV|DE89370400440532013000|payment|54EY6349JY|||||||', 'd030cf39-af45-02e3-1046-c94dbf18e296', 'matched', true, true, 'Booked as the direct debit ZM49P-J645H.', '01a2a940-1a7c-72dc-9771-dc140fa36835');
INSERT INTO public.bank_entries VALUES ('01a2a940-1b46-7309-b9cd-d44b1f340484', '2027-02-01', 7.00, 'Thanks', NULL, NULL, '', NULL, false, '1|2027-02-01|EUR|7|CSV|DE89370400440532013000|payment|THANKS|||||||', '2994ef52-4b10-b095-de35-67e81a581b9e', 'unmatched', true, true, 'It names no invoice or order.', NULL);
INSERT INTO public.bank_entry_payments VALUES ('01a2a940-1b46-7309-b9cd-d44a46ffbf00', '01a2a940-1b1a-70b9-9c45-ede31f70d92a', false, true);
INSERT INTO public.billing_runs VALUES ('01a2a940-159c-77fe-81fd-ea138dfcaf93', '2027-01-02', 2, 2, 0, 1, 143.00, '2027-01-02 00:00:00+00', '2027-01-02 00:00:00+00', '2026-12-24 18:11:19.102691+00');
INSERT INTO public.billing_runs VALUES ('01a2a940-1838-7735-a85f-398ac8c91d68', '2027-02-01', 2, 1, 1, 1, 20.50, '2027-02-01 00:00:00+00', '2027-02-01 00:00:00+00', '2026-12-24 18:11:19.777821+00');
INSERT INTO public.ceiling_changes VALUES ('01a2a940-11ec-73f1-bf27-237daa61fe84', '2027-01-01', '01a2a940-0e5f-759b-abc2-6bb6646327e7', 50.00, 4.00, '[{"used": {"views": "18", "requests": "18"}, "until": "2027-01-03T12:00:00Z", "ceiling": "50.00"}]');
INSERT INTO public.coupon_redemptions VALUES ('01a2a940-1446-7727-9081-e0cf2374fd34', '01a2a940-13fc-7136-8954-165272548680', '01a2a940-1390-748f-a7c6-c6971a542729');
INSERT INTO public.coupons VALUES ('01a2a940-13fc-7136-8954-165272548680', 'SAMPLE', 'sample', 10, NULL, NULL, '{}', NULL, 1, NULL, false, '2027-01-01 12:00:00+00');
INSERT INTO public.credit_notes VALUES ('01a2a940-16a9-74f0-b94b-1dd36a5faf41', 1, 'CN-000001', '01a2a940-15a8-755f-9f5c-5aaa79b8656e', '01a2a940-1390-748f-a7c6-c6971a542729', '2027-01-02', 'Unused days from 2027-01-02', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '[{"amount": "100.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "100.00", "description": "Prepaid", "period_start": "2027-01-02"}, {"amount": "-10.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "-10.00", "description": "Coupon SAMPLE (10% off)", "period_start": "2027-01-02"}]', '[{"net": "73.77", "tax": "16.23", "rate": "22"}]', 73.77, 16.23, 90.00);
INSERT INTO public.credit_notes VALUES ('01a2a940-18d0-704a-9097-80ebb54790da', 2, 'CN-000002', '01a2a940-184c-76ed-9665-4520459b62c4', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '2027-02-01', 'An outage.', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '[{"amount": "3.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-03-01", "unit_price": "3.00", "description": "Site", "period_start": "2027-02-01"}]', '[{"net": "2.46", "tax": "0.54", "rate": "22"}]', 2.46, 0.54, 3.00);
INSERT INTO public.credit_notes VALUES ('01a2a940-1c96-749a-b33d-7e047fc4e146', 3, 'CN-000003', '01a2a940-1c86-72a3-a4b8-340c07d4f256', '01a2a940-1c35-76bd-bde5-45677e52f949', '2027-02-01', 'Sold in error.', '{"name": "Tariffa", "email": null, "tax_id": "IT00000000000", "address": ["1 Sample Street", "00000 Sampletown", "Italy"], "postal_address": {"city": "Sampletown", "line1": "1 Sample Street", "line2": null, "region": null, "country": "Italy", "postal_code": "00000", "country_code": "IT"}}', '[{"amount": "240.00", "quantity": "12", "tax_rate": "22", "period_end": "2028-02-01", "unit_price": "20.00", "description": "Phone", "period_start": "2027-02-01"}]', '[{"net": "196.72", "tax": "43.28", "rate": "22"}]', 196.72, 43.28, 240.00);
INSERT INTO public.customer_credits VALUES ('01a2a940-18e1-775e-aa68-6ac8e520b1b2', 0, NULL);
INSERT INTO public.customer_credits VALUES ('01a2a940-1c35-76bd-bde5-45677e52f949', 200.00, NULL);
INSERT INTO public.customers VALUES ('01a2a940-12aa-75ef-a6ad-8a2b3b487402', 'imported', 'imported', 'imported@example.com', 'imported@example.com', NULL, 'imported', NULL, NULL, NULL, '{imported,imported,example,com,imported}', NULL, false, false, NULL, NULL, '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.customers VALUES ('01a2a940-1390-748f-a7c6-c6971a542729', 'prepaid', 'prepaid', 'prepaid@example.com', 'prepaid@example.com', '$argon2id$v=19$m=19456,t=2,p=1$ZY++KUVdI7mtoLe9G2gdaA$hIH+s5B9McrfZholWT5lrNLzL8J7UJ1GD8Qo4eeW3B0', 'prepaid', NULL, NULL, NULL, '{prepaid,prepaid,example,com,prepaid}', NULL, false, false, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.customers VALUES ('01a2a940-0e5f-759b-abc2-6bb6646327e7', 'customer', 'customer', 'customer@example.com', 'customer@example.com', '$argon2id$v=19$m=19456,t=2,p=1$pIMl0ecXdK1WnRekKmuPCA$GxenEmk89PKFY/84OLi82LbuLbHntbzMq4knZcpZzYg', 'customer', NULL, NULL, NULL, '{customer,customer,example,com,customer}', NULL, true, false, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.customers VALUES ('01a2a940-18e1-775e-aa68-6ac8e520b1b2', 'careless', 'careless', 'careless@example.com', 'careless@example.com', '$argon2id$v=19$m=19456,t=2,p=1$YXCfv94iZF0o3xF3asQ2jQ$HAR8lnAZwe1bjbtgDTjZVLziuBTEbVM7KVf466IGpc0', 'careless', NULL, NULL, NULL, '{careless,careless,example,com,careless}', NULL, false, false, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.customers VALUES ('01a2a940-1a7c-72dc-9771-dc140fa36835', 'business', 'business', 'business@example.com', 'business@example.com', '$argon2id$v=19$m=19456,t=2,p=1$+/oKV0BigmHpWL4q2WWvxA$Q54YMBg6ut09UyEbdihB8vHX0CXbg7c20w5sq8ghMUM', 'Sample SARL', '{"kind": "organisation", "phone": null, "tax_id": "FR00000000000", "last_name": null, "first_name": null, "legal_name": "Sample SARL", "billing_email": null, "billing_address": null, "head_office_address": {"city": "Sampletown", "line1": "1 Sample Street", "line2": null, "region": null, "country": "France", "postal_code": "00000"}}', 'sample sarl', NULL, '{business,business,example,com,sample,sarl,fr00000000000}', NULL, false, false, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.customers VALUES ('01a2a940-1ba2-72ec-aa71-93c8149f481e', 'debtor', 'debtor', 'debtor@example.com', 'debtor@example.com', '$argon2id$v=19$m=19456,t=2,p=1$TwTXfaQKtIoJmAESr3G5yg$y7qgsNVgvBuwdAJIpfbc43ahOfAOkhua/TgncFWkS5w', 'debtor', NULL, NULL, NULL, '{debtor,debtor,example,com,debtor}', NULL, false, false, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.customers VALUES ('01a2a940-1c35-76bd-bde5-45677e52f949', 'refunded', 'refunded', 'refunded@example.com', 'refunded@example.com', '$argon2id$v=19$m=19456,t=2,p=1$qhWS7lzy6JcVshXxVHHaUw$RbUT/+c0AW0CX/tbV5mGfiW3uOr5Eo+o9XdhhZJ4ThE', 'refunded', NULL, NULL, NULL, '{refunded,refunded,example,com,refunded}', NULL, false, false, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.debit_batches VALUES ('01a2a940-1b14-75dc-98c7-3ebab515c46b', '54EY6-349JY', '{"iban": "DE89370400440532013000", "name": "Tariffa", "email": null, "tax_id": "IT00000000000", "address": {"city": "Sampletown", "line1": "1 Sample Street", "line2": null, "region": null, "country": "Italy", "postal_code": "00000", "country_code": "IT"}, "creditor_id": "DE98ZZZ09999999999", "invoice_footer": null, "bank_instructions": null}', 1, 12.00, false, '2027-02-01 12:00:00+00');
INSERT INTO public.debits VALUES ('01a2a940-1b1a-70b9-9c45-ede31f70d92a', 'ZM49P-J645H', '01a2a940-1b14-75dc-98c7-3ebab515c46b', '01a2a940-1afc-7157-9bc2-aba33043a5a3', '01a2a940-1b05-7086-9cf2-983863386fac', '01a2a940-1a7c-72dc-9771-dc140fa36835', 12.00, '2027-02-15', NULL, NULL);
INSERT INTO public.document_counters VALUES ('invoice', 1, 12);
INSERT INTO public.document_counters VALUES ('credit_note', 1, 4);
INSERT INTO public.domain_views VALUES ('01a2a940-11d4-76e4-bc06-0c4bca54c55a', '01a2a940-0e5f-759b-abc2-6bb6646327e7', 18, NULL);
INSERT INTO public.domains VALUES ('01a2a940-11d4-76e4-bc06-0c4bca54c55a', 'xn--bcher-kva.example', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '01a2a940-11c4-77fd-a7c1-895c0d31ecaa', '01a2a940-11ec-73f1-bf27-237daa61fe84', '2027-01-01 12:00:00+00', NULL, NULL, false, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-11ec-73f1-bf27-237ea476e1c3', 1, 'order.paid', '2027-01-01 12:00:00+00', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '{"order_id":"01a2a940-11c4-77fd-a7c1-895c0d31ecaa","reference":"WQBQP-BDC5T","package_name":"Site","total":"246.00","subscription_id":"01a2a940-11ec-73f1-bf27-237daa61fe84"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-11ec-73f1-bf27-2380bd72f0fc', 2, 'service.activated', '2027-01-01 12:00:00+00', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '{"subscription_id":"01a2a940-11ec-73f1-bf27-237daa61fe84","reference":null,"package_name":"Site","name":"Web space","service_id":"01a2a940-1064-7238-89b6-31c4f4e64047","service_kind":"hosting","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-11ec-73f1-bf27-238167f064a9', 3, 'service.activated', '2027-01-01 12:00:00+00', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '{"subscription_id":"01a2a940-11ec-73f1-bf27-237daa61fe84","reference":null,"package_name":"Site","name":"Names","service_id":"01a2a940-10a4-74d2-8d08-29a612ea15f5","service_kind":"domain","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-11ec-73f1-bf27-23828320f370', 4, 'service.activated', '2027-01-01 12:00:00+00', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '{"subscription_id":"01a2a940-11ec-73f1-bf27-237daa61fe84","reference":null,"package_name":"Site","name":"API","service_id":"01a2a940-10e6-7378-a6dc-97ba6d7bee2d","service_kind":"api","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-11ec-73f1-bf27-2383d4f42fe6', 5, 'option.activated', '2027-01-01 12:00:00+00', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '{"subscription_id":"01a2a940-11ec-73f1-bf27-237daa61fe84","reference":null,"package_name":"Site","name":"Backups","service_id":null,"service_kind":null,"option_id":"01a2a940-1134-7762-81e9-09f662f05db0","effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-11f9-75ed-a6c1-ad0cbb6f8274', 6, 'domain.added', '2027-01-01 12:00:00+00', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '{"domain_id":"01a2a940-11d4-76e4-bc06-0c4bca54c55a","name":"xn--bcher-kva.example","subscription_id":"01a2a940-11ec-73f1-bf27-237daa61fe84"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-11fc-763e-b1cf-3f7e52f5402b', 7, 'space.assigned', '2027-01-01 12:00:00+00', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '{"space_id":"01a2a940-0fc4-70b4-b349-e8c396d86282","name":"web-1","space_type":"web","size_gb":10,"subscription_id":"01a2a940-11ec-73f1-bf27-237daa61fe84"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-11fd-7067-9166-687322bf9033', 8, 'invoice.issued', '2027-01-01 12:00:00+00', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '{"invoice_id":"01a2a940-11ec-73f1-bf27-237f592472d7","number":"INV-000001","subscription_id":"01a2a940-11ec-73f1-bf27-237daa61fe84","total":"20.50","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-11fd-7067-9166-68743e082eea', 9, 'invoice.paid', '2027-01-01 12:00:00+00', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '{"invoice_id":"01a2a940-11ec-73f1-bf27-237f592472d7","number":"INV-000001","subscription_id":"01a2a940-11ec-73f1-bf27-237daa61fe84","total":"20.50","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-1278-7716-989a-665e79dca823', 10, 'invoice.issued', '2027-01-01 12:00:00+00', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '{"invoice_id":"01a2a940-1277-707a-bed3-95a5c7340ba5","number":"INV-000002","subscription_id":"01a2a940-11ec-73f1-bf27-237daa61fe84","total":"1.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-1278-7716-989a-665f50d9159b', 11, 'invoice.paid', '2027-01-01 12:00:00+00', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '{"invoice_id":"01a2a940-1277-707a-bed3-95a5c7340ba5","number":"INV-000002","subscription_id":"01a2a940-11ec-73f1-bf27-237daa61fe84","total":"1.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-1283-75ab-ac9b-c20569eff3b1', 12, 'balance.topped_up', '2027-01-01 12:00:00+00', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '{"subscription_id":"01a2a940-11ec-73f1-bf27-237daa61fe84","balance":"1.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-1455-7105-b429-44adc579f444', 13, 'order.paid', '2027-01-01 12:00:00+00', '01a2a940-1390-748f-a7c6-c6971a542729', '{"order_id":"01a2a940-1446-7727-9081-e0cf2374fd34","reference":"04G34-V2CMT","package_name":"Prepaid","total":"95.00","subscription_id":"01a2a940-1455-7105-b429-44ac708c9f47"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-1455-7105-b429-44aeab098bec', 14, 'coupon.redeemed', '2027-01-01 12:00:00+00', '01a2a940-1390-748f-a7c6-c6971a542729', '{"coupon_id":"01a2a940-13fc-7136-8954-165272548680","code":"SAMPLE","order_id":"01a2a940-1446-7727-9081-e0cf2374fd34","discount":"10.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-1456-7076-a570-03eb771b09a9', 15, 'service.activated', '2027-01-01 12:00:00+00', '01a2a940-1390-748f-a7c6-c6971a542729', '{"subscription_id":"01a2a940-1455-7105-b429-44ac708c9f47","reference":null,"package_name":"Prepaid","name":"Service 3","service_id":"01a2a940-1312-711c-b8ea-741875a50d44","service_kind":"api","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-145f-732d-ae2b-9d84078e6e45', 16, 'invoice.issued', '2027-01-01 12:00:00+00', '01a2a940-1390-748f-a7c6-c6971a542729', '{"invoice_id":"01a2a940-1455-7105-b429-44afbc4361bb","number":"INV-000003","subscription_id":"01a2a940-1455-7105-b429-44ac708c9f47","total":"0.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-145f-732d-ae2b-9d853d259e24', 17, 'invoice.paid', '2027-01-01 12:00:00+00', '01a2a940-1390-748f-a7c6-c6971a542729', '{"invoice_id":"01a2a940-1455-7105-b429-44afbc4361bb","number":"INV-000003","subscription_id":"01a2a940-1455-7105-b429-44ac708c9f47","total":"0.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-14fd-7594-aa50-c1d65f9b7d56', 18, 'order.paid', '2027-01-01 12:00:00+00', '01a2a940-1390-748f-a7c6-c6971a542729', '{"order_id":"01a2a940-14ec-74d2-919d-8e57e5068f62","reference":"5X8T5-SR54G","package_name":"Second line","total":"48.00","subscription_id":"01a2a940-14fd-7594-aa50-c1d5c02a7d44"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-14fd-7594-aa50-c1d8d39d80e4', 19, 'service.activated', '2027-01-01 12:00:00+00', '01a2a940-1390-748f-a7c6-c6971a542729', '{"subscription_id":"01a2a940-14fd-7594-aa50-c1d5c02a7d44","reference":null,"package_name":"Second line","name":"Service 6","service_id":"01a2a940-1470-7213-992e-87b2b2492253","service_kind":"fixed_phone","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-14fe-7068-b46e-b63741bd6f88', 20, 'invoice.issued', '2027-01-01 12:00:00+00', '01a2a940-1390-748f-a7c6-c6971a542729', '{"invoice_id":"01a2a940-14fd-7594-aa50-c1d726701a0f","number":"INV-000004","subscription_id":"01a2a940-14fd-7594-aa50-c1d5c02a7d44","total":"0.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-14fe-7068-b46e-b638316fe0c2', 21, 'invoice.paid', '2027-01-01 12:00:00+00', '01a2a940-1390-748f-a7c6-c6971a542729', '{"invoice_id":"01a2a940-14fd-7594-aa50-c1d726701a0f","number":"INV-000004","subscription_id":"01a2a940-14fd-7594-aa50-c1d5c02a7d44","total":"0.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-152f-7376-b53b-470596868c5f', 22, 'invoice.issued', '2027-01-01 12:00:00+00', '01a2a940-1390-748f-a7c6-c6971a542729', '{"invoice_id":"01a2a940-152e-73e5-bdf3-ac4049d949c4","number":"INV-000005","subscription_id":"01a2a940-1455-7105-b429-44ac708c9f47","total":"10.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-152f-7376-b53b-4706a58e6173', 23, 'invoice.paid', '2027-01-01 12:00:00+00', '01a2a940-1390-748f-a7c6-c6971a542729', '{"invoice_id":"01a2a940-152e-73e5-bdf3-ac4049d949c4","number":"INV-000005","subscription_id":"01a2a940-1455-7105-b429-44ac708c9f47","total":"10.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-1538-738d-9411-83b728899123', 24, 'balance.topped_up', '2027-01-01 12:00:00+00', '01a2a940-1390-748f-a7c6-c6971a542729', '{"subscription_id":"01a2a940-1455-7105-b429-44ac708c9f47","balance":"10.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-154f-7581-88ab-64c904cf64d2', 25, 'subscription.trial_ending', '2027-01-01 12:00:00+00', '01a2a940-1390-748f-a7c6-c6971a542729', '{"subscription_id":"01a2a940-1455-7105-b429-44ac708c9f47","package_name":"Prepaid","trial_ends_on":"2027-01-02","first_invoice":"95.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-1553-7180-ad84-c5d7e9c26fa3', 26, 'subscription.trial_ending', '2027-01-01 12:00:00+00', '01a2a940-1390-748f-a7c6-c6971a542729', '{"subscription_id":"01a2a940-14fd-7594-aa50-c1d5c02a7d44","package_name":"Second line","trial_ends_on":"2027-01-02","first_invoice":"48.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-15b1-7293-b948-428cd97551dd', 27, 'invoice.issued', '2027-01-02 00:00:00+00', '01a2a940-1390-748f-a7c6-c6971a542729', '{"invoice_id":"01a2a940-15a8-755f-9f5c-5aaa79b8656e","number":"INV-000006","subscription_id":null,"total":"143.00","balance":"143.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-15d7-7359-98ff-3c4ea117ceb3', 28, 'invoice.paid', '2027-01-02 00:00:00+00', '01a2a940-1390-748f-a7c6-c6971a542729', '{"invoice_id":"01a2a940-15a8-755f-9f5c-5aaa79b8656e","number":"INV-000006","subscription_id":null,"total":"143.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-16aa-76bc-9bd8-4b353bc7f5da', 29, 'invoice.credited', '2027-01-02 12:00:00+00', '01a2a940-1390-748f-a7c6-c6971a542729', '{"invoice_id":"01a2a940-15a8-755f-9f5c-5aaa79b8656e","number":"INV-000006","subscription_id":null,"total":"143.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-16aa-76bc-9bd8-4b3a76a1c125', 30, 'invoice.issued', '2027-01-02 12:00:00+00', '01a2a940-1390-748f-a7c6-c6971a542729', '{"invoice_id":"01a2a940-16aa-76bc-9bd8-4b371f712ff0","number":"INV-000007","subscription_id":"01a2a940-1455-7105-b429-44ac708c9f47","total":"180.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-16aa-76bc-9bd8-4b3bceac5728', 31, 'invoice.paid', '2027-01-02 12:00:00+00', '01a2a940-1390-748f-a7c6-c6971a542729', '{"invoice_id":"01a2a940-16aa-76bc-9bd8-4b371f712ff0","number":"INV-000007","subscription_id":"01a2a940-1455-7105-b429-44ac708c9f47","total":"180.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-16b7-74fc-9a91-8cbcd2df5388', 32, 'subscription.plan_changed', '2027-01-02 12:00:00+00', '01a2a940-1390-748f-a7c6-c6971a542729', '{"change_id":"01a2a940-1671-7631-ba0e-22c5631f7473","subscription_id":"01a2a940-1455-7105-b429-44ac708c9f47","package_id":"01a2a940-1350-7201-a97e-ea8d4cabda41","package_name":"Prepaid","quantity":2,"effective_on":"2027-01-02"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-16d2-7574-a131-b27b507933fa', 33, 'subscription.change_scheduled', '2027-01-02 12:00:00+00', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '{"change_id":"01a2a940-16c4-7040-b470-5af1e17c80ad","subscription_id":"01a2a940-11ec-73f1-bf27-237daa61fe84","package_id":"01a2a940-117c-70b1-a169-c5d5bf54b3c3","package_name":"Site","quantity":1,"effective_on":"2028-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-1793-76b2-968f-7a76ca45d7bf', 34, 'usage.threshold_reached', '2027-01-02 12:00:00+00', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '{"subscription_id":"01a2a940-11ec-73f1-bf27-237daa61fe84","limit":"allowance","meter":"requests","percent":80,"period_start":"2027-01-01","period_end":"2027-02-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-17f9-708b-8142-4b165e5a8c66', 35, 'balance.low', '2027-01-03 12:00:00+00', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '{"subscription_id":"01a2a940-11ec-73f1-bf27-237daa61fe84","balance":"-3.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-17fc-746a-a589-ce0dc210d947', 36, 'usage.threshold_reached', '2027-01-03 12:00:00+00', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '{"subscription_id":"01a2a940-11ec-73f1-bf27-237daa61fe84","limit":"allowance","meter":"requests","percent":100,"period_start":"2027-01-01","period_end":"2027-02-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-1943-74a0-8fa4-854e76c4bf5a', 44, 'invoice.issued', '2027-02-01 12:00:00+00', '01a2a940-18e1-775e-aa68-6ac8e520b1b2', '{"invoice_id":"01a2a940-193f-737c-8051-676ca9ad9a1c","number":"INV-000009","subscription_id":null,"total":"8.00","balance":"8.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-1b09-72e1-9948-23fbf46d94be', 48, 'invoice.issued', '2027-02-01 12:00:00+00', '01a2a940-1a7c-72dc-9771-dc140fa36835', '{"invoice_id":"01a2a940-1b05-7086-9cf2-983863386fac","number":"INV-000010","subscription_id":null,"total":"12.00","balance":"12.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-1c86-72a3-a4b8-340b277f529a', 54, 'order.paid', '2027-02-01 12:00:00+00', '01a2a940-1c35-76bd-bde5-45677e52f949', '{"order_id":"01a2a940-1c7b-776e-97eb-16ce2ea5e0b4","reference":"1MEA7-55M48","package_name":"Phone","total":"240.00","subscription_id":"01a2a940-1c86-72a3-a4b8-340ad9590796"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-1c86-72a3-a4b8-340d8fdc666f', 55, 'service.activated', '2027-02-01 12:00:00+00', '01a2a940-1c35-76bd-bde5-45677e52f949', '{"subscription_id":"01a2a940-1c86-72a3-a4b8-340ad9590796","reference":null,"package_name":"Phone","name":"Service 2","service_id":"01a2a940-0fd9-7632-aae5-efd44c0877b6","service_kind":"fixed_phone","option_id":null,"effective_on":"2027-02-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-1c8b-74c0-a7c5-008d50643f83', 56, 'invoice.issued', '2027-02-01 12:00:00+00', '01a2a940-1c35-76bd-bde5-45677e52f949', '{"invoice_id":"01a2a940-1c86-72a3-a4b8-340c07d4f256","number":"INV-000011","subscription_id":"01a2a940-1c86-72a3-a4b8-340ad9590796","total":"240.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-1c8b-74c0-a7c5-008e8cc6e48f', 57, 'invoice.paid', '2027-02-01 12:00:00+00', '01a2a940-1c35-76bd-bde5-45677e52f949', '{"invoice_id":"01a2a940-1c86-72a3-a4b8-340c07d4f256","number":"INV-000011","subscription_id":"01a2a940-1c86-72a3-a4b8-340ad9590796","total":"240.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-1c9c-7105-bd44-096dc92f4f80', 58, 'invoice.credited', '2027-02-01 12:00:00+00', '01a2a940-1c35-76bd-bde5-45677e52f949', '{"invoice_id":"01a2a940-1c86-72a3-a4b8-340c07d4f256","number":"INV-000011","subscription_id":"01a2a940-1c86-72a3-a4b8-340ad9590796","total":"240.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-184f-754d-b418-7a145fb40d8b', 40, 'invoice.issued', '2027-02-01 00:00:00+00', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '{"invoice_id":"01a2a940-184c-76ed-9665-4520459b62c4","number":"INV-000008","subscription_id":"01a2a940-11ec-73f1-bf27-237daa61fe84","total":"20.50","balance":"20.50"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-18d8-7558-830f-a8f876a8d669', 43, 'invoice.credited', '2027-02-01 12:00:00+00', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '{"invoice_id":"01a2a940-184c-76ed-9665-4520459b62c4","number":"INV-000008","subscription_id":"01a2a940-11ec-73f1-bf27-237daa61fe84","total":"20.50","balance":"17.50"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-1c27-71c6-b835-6598942d3c12', 52, 'order.rejected', '2027-02-01 12:00:00+00', '01a2a940-1ba2-72ec-aa71-93c8149f481e', '{"order_id":"01a2a940-1c1c-71ce-8b92-fb467dc782bb","reference":"H42NN-3T6M7","package_name":"Phone","total":"240.00","subscription_id":null}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-1c2d-7285-a45c-ef8162e0cffb', 53, 'alert.opened', '2027-02-01 12:00:00+00', '01a2a940-1ba2-72ec-aa71-93c8149f481e', '{"alert_id":"01a2a940-1c2d-7285-a45c-ef80f4b41b15","username":"debtor","email":"debtor@example.com","last_rejected_amount":"240.00","last_rejected_at":"2027-02-01T12:00:00Z","outstanding":"720.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-1956-74a9-b9e0-8ea474893e58', 45, 'invoice.paid', '2027-02-01 12:00:00+00', '01a2a940-18e1-775e-aa68-6ac8e520b1b2', '{"invoice_id":"01a2a940-193f-737c-8051-676ca9ad9a1c","number":"INV-000009","subscription_id":null,"total":"8.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-1bf1-7310-a493-c112bfee9ab0', 50, 'order.rejected', '2027-02-01 12:00:00+00', '01a2a940-1ba2-72ec-aa71-93c8149f481e', '{"order_id":"01a2a940-1be7-773b-8bf1-55d87a4c5d27","reference":"CK5KE-P2HZJ","package_name":"Phone","total":"240.00","subscription_id":null}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-196f-7646-8344-eca24a835325', 46, 'invoice.reopened', '2027-02-01 12:00:00+00', '01a2a940-18e1-775e-aa68-6ac8e520b1b2', '{"invoice_id":"01a2a940-193f-737c-8051-676ca9ad9a1c","number":"INV-000009","subscription_id":null,"total":"8.00","balance":"8.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-1b5b-70ef-99dd-1e4816a92f23', 49, 'invoice.paid', '2027-02-01 12:00:00+00', '01a2a940-1a7c-72dc-9771-dc140fa36835', '{"invoice_id":"01a2a940-1b05-7086-9cf2-983863386fac","number":"INV-000010","subscription_id":null,"total":"12.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-1981-73f0-afbe-f3f26e301585', 47, 'invoice.written_off', '2027-02-01 12:00:00+00', '01a2a940-18e1-775e-aa68-6ac8e520b1b2', '{"invoice_id":"01a2a940-193f-737c-8051-676ca9ad9a1c","number":"INV-000009","subscription_id":null,"total":"8.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a940-1c0b-70f8-8691-a667a1ee8c45', 51, 'order.rejected', '2027-02-01 12:00:00+00', '01a2a940-1ba2-72ec-aa71-93c8149f481e', '{"order_id":"01a2a940-1bff-70b8-8731-3e4378057dba","reference":"PT0WD-ZZPX3","package_name":"Phone","total":"240.00","subscription_id":null}');
INSERT INTO public.help_articles VALUES ('01a2a940-0fb0-71f0-9c9b-11665e27462d', 'Billing', 'When do I pay?', '*Monthly*.', true, '2027-01-01 12:00:00+00', '{billing,do,i,monthly,pay,when}', DEFAULT);
INSERT INTO public.idempotency_keys VALUES ('\x7852d4f40af1b3cc0241e0cda606220779446732c8f520c2ae047c62dd4fbdd0', '\x7128eca7a2644955ab0d51435518d92a2996c1b4d3074ffc9bf870ee03b9487d', '01a2a940-11c4-77fd-a7c1-895c0d31ecaa', '2026-12-24 18:11:18.155795+00', '\xba3842a2f2924d90216a21520bd4d38201696c6daaa6ffec63beff309cc0bc95af581625a365fb6e246bbb5f97f1771207ef27ad4a2e373c5ddf748c590567ee1a5c36081df4b3091eddb77cd481db9721588f16b4f4f1281c63ca8fef661766b668cbf98b40124f0ec65a5b7614d65198299c0eab6c746967144ac34e78e470482cf78f862b51f435c8a8e357f90061ed226d54576bacb4d99beb6f8829d59d8cb83918c56e4c4c9cb13ee9a17ebba7fdb86bb0573ea0bfb93e0e517ce20fc1d2791c06d1b0f4400ae842c9c9bbfc009dde71fabf77b3f23851db008bfb301993d6f01486550f7265abc0761cca0a04141e0e74efcc509d2fe1c2d134cecc713e279713f739b483dcebedcd075c99129476070025b0498e084f4dc42eecd69b67fdd40980785a36e27821b7217ea5a61326faa94af0e65c576b68b0f6bf926516c568bdc7946a44b8e3e3e257cccadc49bc6f2bf7aa80beb23a6c14615d7f574cc6cd77811958da94500467051555d04a20edb3990f093e55af0e2ae3d049ae6f3d5fd6c8e98a84b4c780504fafe1253ccbbd451fd13ea8e4880cb47d8bc7b6e7239f51e87e2b264f93f19a4bf127f19c016e5ee1b09b2dd1b784f046e9968a3635c9af589819d959bfa11c48b2c3ccfa9a25248f7d7ad15576c189bb53ced5c1f5f1ec917b528f1c86922ff1aafe62c1f368e5892d9afdf9563d513eabc5477cd0632d79fe2ea56ede595afafa4c7b9f12c3750ab9f7078ba923e0867c8c36ac4a6378bf6e831b425e0eb07ce565844efffa8b1fe8f89c5361298c6d7817d205a5a8fff3e9fa978d55bf4c03a86d9c8dd64136d97ff22842b6dc46db235ac130cbfc8d8da9f1a0042dfcab37f807003851c8d0f30a22996390d16a626726d7c0f6880bb35ae2feb2d44862031560909aa43a4b274d267591843c0f85d55bea365148b97f1a4a6408b5dad541457c4891ada6413777435c66eb26dbfe86531c8678272293024fe799c43f3af9929b1ca48abf1b98221d5452ddb3dc01f67548c150e25110193086c6aee8db70b7633cd922112a1e672fb4dbc800f4c9cb009a808bade9f1ba0954941c2991620b5734ecbf3f73acb737060e41ae59f98b3d3ab746e5c33bb53fb9d2c3a0c59871231f04d4166822cea1abc045aaa63539b54a5729e5ec0e1c8c457e52bfdb260113346376be045506b1bb911c13243cc6d9c90c5327cc2bbac41670d24ba6452f308d6dab6be97b2039ba9add80f14c6d4f1fe7e3b97d5845493b6363c2cee8e1600e0902d4a04c5b1599dcc0cd79bbe3c7b695f806df9d26d395e9d8b2efea42c0bdc45a77e86a5bf06fe15a49a90758f171161fa3acbda9d1698f4bea78cb9713ef766d3359430278229cd6591e7b266ee2a47a4b4d4650d41b482e80768b1c39c046a6251e8b221d47f31078ccb8ee31ad63c218bf804d3927e4882b5e847d3fbf5e2fcb6941eb67f744857cf011198691a6848f3b84c602813ffb210ce1e12f97593cf25927d76c2ea67136f49e6770b1116073cba0814cbb56c2126c3f1ab3da7c79d1095b6aa167d9d34243c261dd6b92f7a9b1a60a75a9a806a9c9a5516d947f3a5c82bfad899b85f3438fa9c8e83ca1302c4f99389f7cd0095f4a53d12fb11f6eb1f077cac6e280266a9751083a2ce043674bf56b62891e4c150c92636d06450199bfd666c25e78b9b5977a23df08b33a0caec4ac92dc8ee1c8042cc4445a1b5cd12376bbc21d5289199867e7b32ac06106bc0a7c4fe2ec3f383b4ee5fce82745502c6f9412a7fb07e227315cf7e350581384234b7736cda176f9ee1925664d0fc38573c7f8a16f7e4de3e3ce1fe848b3ce23d867a66783ff443559fecc2a6e17143fc6e955471931f96acbc595a0fc863f5bdbcab74d8bcadc273f0cb0af4b600a60a72c549917a36c6c57b1001832c50f62901d14bdb524d8b7836ba3f950bb9bd75b0247e300392b477fd60d8545aced8486f48e576ba6b9c5e44f632c2004cb82c2b2bf96d08283974a767979d40a51dd022a619649ef7e0e6f2079cde6d80df58ded9bcec979b131f0a08e2d12459ffb2e682b56c9dacc7239f4cb6e49a5a64ef13fd280e2a588dc2c977c35fa62e65b83351a8c05cb1f9bf91ffc061f40bf646088c23911539f35458767d8849f011ed6e7b13226228263bf6cc62894e89fdb34114aabfc3f6319602c0053b19d538e222bedc4395d945bc26bfdb3d6d4da04660eb50791963bd97c66e20580992d2857e2ff1118cc32c4505c31ebde6ccbe06bb52e77a72aeda804c0d47758669efd04be7998705c7dec47605d98f49e1988e9d2bd49f0a70157aa74d048c136235fdb43f0f93a6d', '2026-12-24 18:11:18.085414+00');
INSERT INTO public.imported_subscriptions VALUES ('\x5c1985d9abcbefcaa9f9135424309cbd2c086907add6dfcd94f9a739f1832008', '01a2a940-12aa-75ef-a6ad-8a2b3b487402');
INSERT INTO public.imports VALUES ('01a2a940-12a1-74c8-81b1-b9388eb3d66c', 'customers', NULL, false, 'finished', 100, 1, 0, 0, '[]', '[]', NULL, '2027-01-01 12:00:00+00', '2026-12-24 18:11:18.317043+00');
INSERT INTO public.imports VALUES ('01a2a940-12da-7073-8dba-93573a6e7609', 'subscriptions', NULL, false, 'finished', 100, 1, 0, 0, '[]', '[]', NULL, '2027-01-01 12:00:00+00', '2026-12-24 18:11:18.383849+00');
INSERT INTO public.imports VALUES ('01a2a940-1b29-74b9-9dde-0dc4f5c90d28', 'statement', NULL, false, 'finished', 100, 2, 0, 0, '[]', '["One bank entry is waiting to be matched by hand."]', NULL, '2027-02-01 12:00:00+00', '2026-12-24 18:11:20.555036+00');
INSERT INTO public.installation VALUES (true, true, '\xd103a1e8e90c80a70af661025b07a0492f307faf8b5e499c8794fac47de8b3c2', 33, '2027-02-01 12:00:00+00', 'EUR', 'UTC', '{"iban": "DE89370400440532013000", "name": "Tariffa", "email": null, "tax_id": "IT00000000000", "address": {"city": "Sampletown", "line1": "1 Sample Street", "line2": null, "region": null, "country": "Italy", "postal_code": "00000"}, "creditor_id": "DE98ZZZ09999999999", "invoice_footer": null, "bank_instructions": null}', '{"by_country": true, "default_rate": "22", "prices_include_tax": true}', '{"digits": 6, "invoice_prefix": "INV-", "credit_note_prefix": "CN-"}', '{"retries": ["1 day", "3 days", "7 days"], "remind_after": "14 days", "archive_after": "12 months", "overdue_after": "2 months", "suspend_after": "6 months"}', '7 days', '\x89504e470d0a1a0a', 'http://127.0.0.1:42873', false, NULL, 250, 3, NULL, '{}', NULL, NULL, false, NULL, 14);
INSERT INTO public.invoice_parts VALUES ('01a2a940-15a8-755f-9f5c-5aaa79b8656e', 0, 3, 'subscription', '01a2a940-1455-7105-b429-44ac708c9f47', '01a2a940-1390-748f-a7c6-c6971a542729', '2027-01-02', '2028-01-02');
INSERT INTO public.invoice_parts VALUES ('01a2a940-15a8-755f-9f5c-5aaa79b8656e', 3, 1, 'subscription', '01a2a940-14fd-7594-aa50-c1d5c02a7d44', '01a2a940-1390-748f-a7c6-c6971a542729', '2027-01-02', '2028-01-02');
INSERT INTO public.invoices VALUES ('01a2a940-11ec-73f1-bf27-237f592472d7', 1, 'INV-000001', 'subscription', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '01a2a940-11c4-77fd-a7c1-895c0d31ecaa', '01a2a940-11ec-73f1-bf27-237daa61fe84', '2027-01-01', '2027-01-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "customer", "email": "customer@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "18.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-02-01", "unit_price": "18.00", "description": "Site", "period_start": "2027-01-01"}, {"amount": "2.50", "quantity": "1", "tax_rate": "22", "period_end": "2027-02-01", "unit_price": "2.50", "description": "Backups", "period_start": "2027-01-01"}]', '[{"net": "16.80", "tax": "3.70", "rate": "22"}]', 16.80, 3.70, 20.50, 'paid', 20.50, 0, '["0.00", "0.00"]', 0, '2027-01-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a940-1277-707a-bed3-95a5c7340ba5', 2, 'INV-000002', 'top_up', '01a2a940-0e5f-759b-abc2-6bb6646327e7', NULL, '01a2a940-11ec-73f1-bf27-237daa61fe84', NULL, '2027-01-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "customer", "email": "customer@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "1.00", "quantity": "1", "tax_rate": "22", "period_end": null, "unit_price": "1.00", "description": "Site: top-up of the prepaid balance", "period_start": null}]', '[{"net": "0.82", "tax": "0.18", "rate": "22"}]', 0.82, 0.18, 1.00, 'paid', 1.00, 0, '["0.00"]', 0, '2027-01-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a940-1455-7105-b429-44afbc4361bb', 3, 'INV-000003', 'subscription', '01a2a940-1390-748f-a7c6-c6971a542729', '01a2a940-1446-7727-9081-e0cf2374fd34', '01a2a940-1455-7105-b429-44ac708c9f47', '2027-01-01', '2027-01-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "prepaid", "email": "prepaid@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "0.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-01-02", "unit_price": "0.00", "description": "Prepaid (free trial)", "period_start": "2027-01-01"}]', '[{"net": "0.00", "tax": "0.00", "rate": "22"}]', 0, 0, 0, 'paid', 0, 0, '["0.00"]', 0, '2027-01-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a940-14fd-7594-aa50-c1d726701a0f', 4, 'INV-000004', 'subscription', '01a2a940-1390-748f-a7c6-c6971a542729', '01a2a940-14ec-74d2-919d-8e57e5068f62', '01a2a940-14fd-7594-aa50-c1d5c02a7d44', '2027-01-01', '2027-01-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "prepaid", "email": "prepaid@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "0.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-01-02", "unit_price": "0.00", "description": "Second line (free trial)", "period_start": "2027-01-01"}]', '[{"net": "0.00", "tax": "0.00", "rate": "22"}]', 0, 0, 0, 'paid', 0, 0, '["0.00"]', 0, '2027-01-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a940-152e-73e5-bdf3-ac4049d949c4', 5, 'INV-000005', 'top_up', '01a2a940-1390-748f-a7c6-c6971a542729', NULL, '01a2a940-1455-7105-b429-44ac708c9f47', NULL, '2027-01-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "prepaid", "email": "prepaid@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "10.00", "quantity": "1", "tax_rate": "22", "period_end": null, "unit_price": "10.00", "description": "Prepaid: top-up of the prepaid balance", "period_start": null}]', '[{"net": "8.20", "tax": "1.80", "rate": "22"}]', 8.20, 1.80, 10.00, 'paid', 10.00, 0, '["0.00"]', 0, '2027-01-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a940-15a8-755f-9f5c-5aaa79b8656e', 6, 'INV-000006', 'combined', '01a2a940-1390-748f-a7c6-c6971a542729', NULL, NULL, '2027-01-02', '2027-01-02', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "prepaid", "email": "prepaid@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "100.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "100.00", "description": "Prepaid", "period_start": "2027-01-02"}, {"amount": "-10.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "-10.00", "description": "Coupon SAMPLE (10% off)", "period_start": "2027-01-02"}, {"amount": "5.00", "quantity": "1", "tax_rate": "22", "period_end": null, "unit_price": "5.00", "description": "Prepaid: setup fee", "period_start": null}, {"amount": "48.00", "quantity": "12", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "4.00", "description": "Second line", "period_start": "2027-01-02"}]', '[{"net": "117.21", "tax": "25.79", "rate": "22"}]', 117.21, 25.79, 143.00, 'paid', 53.00, 90.00, '["100.00", "-10.00", "0.00", "0.00"]', 0, '2027-01-02', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a940-16aa-76bc-9bd8-4b371f712ff0', 7, 'INV-000007', 'plan_change', '01a2a940-1390-748f-a7c6-c6971a542729', NULL, '01a2a940-1455-7105-b429-44ac708c9f47', '2027-01-02', '2027-01-02', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "prepaid", "email": "prepaid@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "200.00", "quantity": "2", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "100.00", "description": "Prepaid", "period_start": "2027-01-02"}, {"amount": "-20.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "-20.00", "description": "Coupon SAMPLE (10% off)", "period_start": "2027-01-02"}]', '[{"net": "147.54", "tax": "32.46", "rate": "22"}]', 147.54, 32.46, 180.00, 'paid', 180.00, 0, '["0.00", "0.00"]', 0, '2027-01-02', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a940-184c-76ed-9665-4520459b62c4', 8, 'INV-000008', 'subscription', '01a2a940-0e5f-759b-abc2-6bb6646327e7', NULL, '01a2a940-11ec-73f1-bf27-237daa61fe84', '2027-02-01', '2027-02-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "customer", "email": "customer@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "18.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-03-01", "unit_price": "18.00", "description": "Site", "period_start": "2027-02-01"}, {"amount": "2.50", "quantity": "1", "tax_rate": "22", "period_end": "2027-03-01", "unit_price": "2.50", "description": "Backups", "period_start": "2027-02-01"}]', '[{"net": "16.80", "tax": "3.70", "rate": "22"}]', 16.80, 3.70, 20.50, 'open', 0, 3.00, '["3.00", "0.00"]', 17.50, NULL, false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a940-193f-737c-8051-676ca9ad9a1c', 9, 'INV-000009', 'one_off', '01a2a940-18e1-775e-aa68-6ac8e520b1b2', NULL, NULL, NULL, '2027-02-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "careless", "email": "careless@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "8.00", "quantity": "1", "tax_rate": "22", "period_end": null, "unit_price": "8.00", "description": "Visit", "period_start": null}]', '[{"net": "6.56", "tax": "1.44", "rate": "22"}]', 6.56, 1.44, 8.00, 'written_off', 0, 0, '["0.00"]', 0, '2027-02-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 8.00, NULL, 0, NULL, NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a940-1b05-7086-9cf2-983863386fac', 10, 'INV-000010', 'one_off', '01a2a940-1a7c-72dc-9771-dc140fa36835', NULL, NULL, NULL, '2027-02-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": "IT00000000000", "address": ["1 Sample Street", "00000 Sampletown", "Italy"], "postal_address": {"city": "Sampletown", "line1": "1 Sample Street", "line2": null, "region": null, "country": "Italy", "postal_code": "00000", "country_code": "IT"}}', '{"name": "Sample SARL", "email": "business@example.com", "tax_id": "FR00000000000", "address": ["1 Sample Street", "00000 Sampletown", "France"], "postal_address": {"city": "Sampletown", "line1": "1 Sample Street", "line2": null, "region": null, "country": "France", "postal_code": "00000", "country_code": "FR"}}', true, NULL, NULL, '[{"amount": "12.00", "quantity": "1", "tax_rate": "20", "period_end": null, "unit_price": "12.00", "description": "Visit", "period_start": null}]', '[{"net": "10.00", "tax": "2.00", "rate": "20"}]', 10, 2.00, 12.00, 'paid', 12.00, 0, '["0.00"]', 0, '2027-02-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, '2027-02-15', 0, 'eu_consumer', 'FR', NULL);
INSERT INTO public.invoices VALUES ('01a2a940-1c86-72a3-a4b8-340c07d4f256', 11, 'INV-000011', 'subscription', '01a2a940-1c35-76bd-bde5-45677e52f949', '01a2a940-1c7b-776e-97eb-16ce2ea5e0b4', '01a2a940-1c86-72a3-a4b8-340ad9590796', '2027-02-01', '2027-02-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": "IT00000000000", "address": ["1 Sample Street", "00000 Sampletown", "Italy"], "postal_address": {"city": "Sampletown", "line1": "1 Sample Street", "line2": null, "region": null, "country": "Italy", "postal_code": "00000", "country_code": "IT"}}', '{"name": "refunded", "email": "refunded@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "240.00", "quantity": "12", "tax_rate": "22", "period_end": "2028-02-01", "unit_price": "20.00", "description": "Phone", "period_start": "2027-02-01"}]', '[{"net": "196.72", "tax": "43.28", "rate": "22"}]', 196.72, 43.28, 240.00, 'void', 0, 240.00, '["240.00"]', 0, '2027-02-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0, 'domestic', NULL, NULL);
INSERT INTO public.jobs VALUES ('01a2a940-1cce-7130-b0fa-2722c1f04176', 'send_mail', '01a2a940-11fd-7067-9166-6875a319067e', 0, NULL, 'Refused', NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-11ec-73f1-bf27-237cddd42188', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '2027-01-01', 'payment', '01a2a940-11d4-76e4-bc06-0c4aded319f3', NULL, 'Sandbox', 'gateway', 'receivable', 20.50, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-11fd-7067-9166-687103b55ed8', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '2027-01-01', 'invoice', '01a2a940-11ec-73f1-bf27-237f592472d7', '01a2a940-11ec-73f1-bf27-237f592472d7', 'INV-000001', 'receivable', 'revenue', 16.80, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-11fd-7067-9166-6872a1e41fa7', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '2027-01-01', 'invoice', '01a2a940-11ec-73f1-bf27-237f592472d7', '01a2a940-11ec-73f1-bf27-237f592472d7', 'INV-000001', 'receivable', 'tax', 3.70, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-126e-77ee-974c-daf820bc34d3', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '2027-01-01', 'payment', '01a2a940-1265-7016-8fb8-7a93fe60d9a7', NULL, 'Sandbox', 'gateway', 'receivable', 1.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-1278-7716-989a-665c4f4b878e', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '2027-01-01', 'invoice', '01a2a940-1277-707a-bed3-95a5c7340ba5', '01a2a940-1277-707a-bed3-95a5c7340ba5', 'INV-000002', 'receivable', 'revenue', 0.82, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-1278-7716-989a-665d1ddfca71', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '2027-01-01', 'invoice', '01a2a940-1277-707a-bed3-95a5c7340ba5', '01a2a940-1277-707a-bed3-95a5c7340ba5', 'INV-000002', 'receivable', 'tax', 0.18, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-1528-703d-93ef-75a8e7157daa', '01a2a940-1390-748f-a7c6-c6971a542729', '2027-01-01', 'payment', '01a2a940-151e-7490-82b3-32918fa1ba75', NULL, 'Sandbox', 'gateway', 'receivable', 10.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-152f-7376-b53b-47039011c9c5', '01a2a940-1390-748f-a7c6-c6971a542729', '2027-01-01', 'invoice', '01a2a940-152e-73e5-bdf3-ac4049d949c4', '01a2a940-152e-73e5-bdf3-ac4049d949c4', 'INV-000005', 'receivable', 'revenue', 8.20, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-152f-7376-b53b-4704c8969296', '01a2a940-1390-748f-a7c6-c6971a542729', '2027-01-01', 'invoice', '01a2a940-152e-73e5-bdf3-ac4049d949c4', '01a2a940-152e-73e5-bdf3-ac4049d949c4', 'INV-000005', 'receivable', 'tax', 1.80, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-15b1-7293-b948-428ae98b8680', '01a2a940-1390-748f-a7c6-c6971a542729', '2027-01-02', 'invoice', '01a2a940-15a8-755f-9f5c-5aaa79b8656e', '01a2a940-15a8-755f-9f5c-5aaa79b8656e', 'INV-000006', 'receivable', 'revenue', 117.21, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-15b1-7293-b948-428b49f88216', '01a2a940-1390-748f-a7c6-c6971a542729', '2027-01-02', 'invoice', '01a2a940-15a8-755f-9f5c-5aaa79b8656e', '01a2a940-15a8-755f-9f5c-5aaa79b8656e', 'INV-000006', 'receivable', 'tax', 25.79, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-15d7-7359-98ff-3c4d750deb4b', '01a2a940-1390-748f-a7c6-c6971a542729', '2027-01-02', 'payment', '01a2a940-15ca-7303-b6a0-05457ed55d7d', '01a2a940-15a8-755f-9f5c-5aaa79b8656e', 'Sandbox', 'gateway', 'receivable', 143.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-1693-70a2-9b50-e714848c5e34', '01a2a940-1390-748f-a7c6-c6971a542729', '2027-01-02', 'payment', '01a2a940-168a-7634-bf24-9eb48565dcbc', NULL, 'Sandbox', 'gateway', 'receivable', 90.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-16a9-74f0-b94b-1dd4826a4927', '01a2a940-1390-748f-a7c6-c6971a542729', '2027-01-02', 'credit_note', '01a2a940-16a9-74f0-b94b-1dd36a5faf41', '01a2a940-15a8-755f-9f5c-5aaa79b8656e', 'CN-000001', 'revenue', 'receivable', 73.77, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-16aa-76bc-9bd8-4b3491d559b8', '01a2a940-1390-748f-a7c6-c6971a542729', '2027-01-02', 'credit_note', '01a2a940-16a9-74f0-b94b-1dd36a5faf41', '01a2a940-15a8-755f-9f5c-5aaa79b8656e', 'CN-000001', 'tax', 'receivable', 16.23, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-16aa-76bc-9bd8-4b38be85114a', '01a2a940-1390-748f-a7c6-c6971a542729', '2027-01-02', 'invoice', '01a2a940-16aa-76bc-9bd8-4b371f712ff0', '01a2a940-16aa-76bc-9bd8-4b371f712ff0', 'INV-000007', 'receivable', 'revenue', 147.54, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-16aa-76bc-9bd8-4b39c2005062', '01a2a940-1390-748f-a7c6-c6971a542729', '2027-01-02', 'invoice', '01a2a940-16aa-76bc-9bd8-4b371f712ff0', '01a2a940-16aa-76bc-9bd8-4b371f712ff0', 'INV-000007', 'receivable', 'tax', 32.46, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-184f-754d-b418-7a12225d0b2e', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '2027-02-01', 'invoice', '01a2a940-184c-76ed-9665-4520459b62c4', '01a2a940-184c-76ed-9665-4520459b62c4', 'INV-000008', 'receivable', 'revenue', 16.80, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-184f-754d-b418-7a138c0542d8', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '2027-02-01', 'invoice', '01a2a940-184c-76ed-9665-4520459b62c4', '01a2a940-184c-76ed-9665-4520459b62c4', 'INV-000008', 'receivable', 'tax', 3.70, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-18d8-7558-830f-a8f683cfa051', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '2027-02-01', 'credit_note', '01a2a940-18d0-704a-9097-80ebb54790da', '01a2a940-184c-76ed-9665-4520459b62c4', 'CN-000002', 'revenue', 'receivable', 2.46, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-18d8-7558-830f-a8f7b091fb77', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '2027-02-01', 'credit_note', '01a2a940-18d0-704a-9097-80ebb54790da', '01a2a940-184c-76ed-9665-4520459b62c4', 'CN-000002', 'tax', 'receivable', 0.54, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-1943-74a0-8fa4-854ca099a664', '01a2a940-18e1-775e-aa68-6ac8e520b1b2', '2027-02-01', 'invoice', '01a2a940-193f-737c-8051-676ca9ad9a1c', '01a2a940-193f-737c-8051-676ca9ad9a1c', 'INV-000009', 'receivable', 'revenue', 6.56, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-1943-74a0-8fa4-854d22fcfbda', '01a2a940-18e1-775e-aa68-6ac8e520b1b2', '2027-02-01', 'invoice', '01a2a940-193f-737c-8051-676ca9ad9a1c', '01a2a940-193f-737c-8051-676ca9ad9a1c', 'INV-000009', 'receivable', 'tax', 1.44, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-1953-7001-8ab9-b9ddcc6aa8f1', '01a2a940-18e1-775e-aa68-6ac8e520b1b2', '2027-02-01', 'payment', '01a2a940-1950-7586-b1fc-9c94d22c021d', NULL, 'Bank transfer', 'bank', 'receivable', 80.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-196b-7008-a823-a532f8b2051f', '01a2a940-18e1-775e-aa68-6ac8e520b1b2', '2027-02-01', 'reversal', '01a2a940-1966-73a3-a7e9-6e198aa76508', NULL, 'Bank transfer', 'receivable', 'bank', 80.00, 'A sample mistake.');
INSERT INTO public.ledger_entries VALUES ('01a2a940-1981-73f0-afbe-f3f1422f48e1', '01a2a940-18e1-775e-aa68-6ac8e520b1b2', '2027-02-01', 'write_off', '01a2a940-193f-737c-8051-676ca9ad9a1c', '01a2a940-193f-737c-8051-676ca9ad9a1c', 'INV-000009', 'bad_debts', 'receivable', 8.00, 'A sample mistake.');
INSERT INTO public.ledger_entries VALUES ('01a2a940-1b09-72e1-9948-23f946e9130f', '01a2a940-1a7c-72dc-9771-dc140fa36835', '2027-02-01', 'invoice', '01a2a940-1b05-7086-9cf2-983863386fac', '01a2a940-1b05-7086-9cf2-983863386fac', 'INV-000010', 'receivable', 'revenue', 10, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-1b09-72e1-9948-23fa70681936', '01a2a940-1a7c-72dc-9771-dc140fa36835', '2027-02-01', 'invoice', '01a2a940-1b05-7086-9cf2-983863386fac', '01a2a940-1b05-7086-9cf2-983863386fac', 'INV-000010', 'receivable', 'tax', 2.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-1b5b-70ef-99dd-1e47e3863f43', '01a2a940-1a7c-72dc-9771-dc140fa36835', '2027-02-01', 'payment', '01a2a940-1b1a-70b9-9c45-ede31f70d92a', '01a2a940-1b05-7086-9cf2-983863386fac', 'Direct debit', 'bank', 'receivable', 12.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-1c86-72a3-a4b8-340974326987', '01a2a940-1c35-76bd-bde5-45677e52f949', '2027-02-01', 'payment', '01a2a940-1c7e-77a5-a15f-e9695918acd0', NULL, 'Sandbox', 'gateway', 'receivable', 240.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-1c8b-74c0-a7c5-008b6554ab81', '01a2a940-1c35-76bd-bde5-45677e52f949', '2027-02-01', 'invoice', '01a2a940-1c86-72a3-a4b8-340c07d4f256', '01a2a940-1c86-72a3-a4b8-340c07d4f256', 'INV-000011', 'receivable', 'revenue', 196.72, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-1c8b-74c0-a7c5-008cc345fb6e', '01a2a940-1c35-76bd-bde5-45677e52f949', '2027-02-01', 'invoice', '01a2a940-1c86-72a3-a4b8-340c07d4f256', '01a2a940-1c86-72a3-a4b8-340c07d4f256', 'INV-000011', 'receivable', 'tax', 43.28, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-1c9c-7105-bd44-096bca163ca9', '01a2a940-1c35-76bd-bde5-45677e52f949', '2027-02-01', 'credit_note', '01a2a940-1c96-749a-b33d-7e047fc4e146', '01a2a940-1c86-72a3-a4b8-340c07d4f256', 'CN-000003', 'revenue', 'receivable', 196.72, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-1c9c-7105-bd44-096cfef13158', '01a2a940-1c35-76bd-bde5-45677e52f949', '2027-02-01', 'credit_note', '01a2a940-1c96-749a-b33d-7e047fc4e146', '01a2a940-1c86-72a3-a4b8-340c07d4f256', 'CN-000003', 'tax', 'receivable', 43.28, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-1cb0-7791-94dc-a057fa88f2d1', '01a2a940-1c35-76bd-bde5-45677e52f949', '2027-02-01', 'refund', '01a2a940-1cac-72e1-96f6-bbb434e11395', '01a2a940-1c86-72a3-a4b8-340c07d4f256', 'Sandbox', 'receivable', 'refunds_due', 40.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a940-1cb7-77d9-afa5-57287ad94dc1', '01a2a940-1c35-76bd-bde5-45677e52f949', '2027-02-01', 'refund', '01a2a940-1cac-72e1-96f6-bbb434e11395', '01a2a940-1c86-72a3-a4b8-340c07d4f256', 'Sandbox', 'refunds_due', 'gateway', 40.00, NULL);
INSERT INTO public.mails VALUES ('01a2a940-11fd-7067-9166-6875a319067e', '01a2a940-0e5f-759b-abc2-6bb6646327e7', 'customer@example.com', 'Receipt for invoice INV-000001', 'Hello customer,

Thank you. Invoice INV-000001 for 20.50 EUR is paid, and attached.

http://127.0.0.1:42873/account/invoices/01a2a940-11ec-73f1-bf27-237f592472d7

Tariffa
', NULL, '01a2a940-11ec-73f1-bf27-237f592472d7', NULL, 'unsent', '2027-01-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-1278-7716-989a-6660a5aa7b73', '01a2a940-0e5f-759b-abc2-6bb6646327e7', 'customer@example.com', 'Receipt for invoice INV-000002', 'Hello customer,

Thank you. Invoice INV-000002 for 1.00 EUR is paid, and attached.

http://127.0.0.1:42873/account/invoices/01a2a940-1277-707a-bed3-95a5c7340ba5

Tariffa
', NULL, '01a2a940-1277-707a-bed3-95a5c7340ba5', NULL, 'unsent', '2027-01-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-152f-7376-b53b-47075a0a589c', '01a2a940-1390-748f-a7c6-c6971a542729', 'prepaid@example.com', 'Receipt for invoice INV-000005', 'Hello prepaid,

Thank you. Invoice INV-000005 for 10.00 EUR is paid, and attached.

http://127.0.0.1:42873/account/invoices/01a2a940-152e-73e5-bdf3-ac4049d949c4

Tariffa
', NULL, '01a2a940-152e-73e5-bdf3-ac4049d949c4', NULL, 'unsent', '2027-01-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-154f-7581-88ab-64c8ecfa1d97', '01a2a940-1390-748f-a7c6-c6971a542729', 'prepaid@example.com', 'Your trial of Prepaid ends soon', 'Hello prepaid,

Your free trial of Prepaid is nearly over. On 2027-01-02 its term starts, with an invoice for 95.00 EUR. Until then you can cancel, and no fee is charged:

http://127.0.0.1:42873/account/subscriptions/01a2a940-1455-7105-b429-44ac708c9f47

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-1553-7180-ad84-c5d610df31cc', '01a2a940-1390-748f-a7c6-c6971a542729', 'prepaid@example.com', 'Your trial of Second line ends soon', 'Hello prepaid,

Your free trial of Second line is nearly over. On 2027-01-02 its term starts, with an invoice for 48.00 EUR. Until then you can cancel, and no fee is charged:

http://127.0.0.1:42873/account/subscriptions/01a2a940-14fd-7594-aa50-c1d5c02a7d44

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-15b1-7293-b948-428dd528bfa7', '01a2a940-1390-748f-a7c6-c6971a542729', 'prepaid@example.com', 'Invoice INV-000006', 'Hello prepaid,

Invoice INV-000006 is attached. We will charge 143.00 EUR to your saved payment method.

http://127.0.0.1:42873/account/invoices/01a2a940-15a8-755f-9f5c-5aaa79b8656e

Tariffa
', NULL, '01a2a940-15a8-755f-9f5c-5aaa79b8656e', NULL, 'unsent', '2027-01-02 00:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-15d8-7011-b1ad-b7154fcc9498', '01a2a940-1390-748f-a7c6-c6971a542729', 'prepaid@example.com', 'Receipt for invoice INV-000006', 'Hello prepaid,

Thank you. 143.00 EUR was paid towards invoice INV-000006. Nothing more is owed on it.

http://127.0.0.1:42873/account/invoices/01a2a940-15a8-755f-9f5c-5aaa79b8656e

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-02 00:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-16aa-76bc-9bd8-4b362abae737', '01a2a940-1390-748f-a7c6-c6971a542729', 'prepaid@example.com', 'Credit note CN-000001', 'Hello prepaid,

Credit note CN-000001 is attached. It takes 90.00 EUR off invoice INV-000006. Nothing more is owed on it.

http://127.0.0.1:42873/account/invoices/01a2a940-15a8-755f-9f5c-5aaa79b8656e

Tariffa
', NULL, NULL, '01a2a940-16a9-74f0-b94b-1dd36a5faf41', 'unsent', '2027-01-02 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-16aa-76bc-9bd8-4b3c105f3bcd', '01a2a940-1390-748f-a7c6-c6971a542729', 'prepaid@example.com', 'Receipt for invoice INV-000007', 'Hello prepaid,

Thank you. Invoice INV-000007 for 180.00 EUR is paid, and attached.

http://127.0.0.1:42873/account/invoices/01a2a940-16aa-76bc-9bd8-4b371f712ff0

Tariffa
', NULL, '01a2a940-16aa-76bc-9bd8-4b371f712ff0', NULL, 'unsent', '2027-01-02 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-16b7-74fc-9a91-8cbd418ba75b', '01a2a940-1390-748f-a7c6-c6971a542729', 'prepaid@example.com', 'Your plan has changed', 'Hello prepaid,

Since 2027-01-02 your plan is Prepaid × 2 at 200.00 EUR for 12 months.

http://127.0.0.1:42873/account/subscriptions/01a2a940-1455-7105-b429-44ac708c9f47

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-02 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-16d2-7574-a131-b27c53e2115b', '01a2a940-0e5f-759b-abc2-6bb6646327e7', 'customer@example.com', 'Your change of plan is scheduled', 'Hello customer,

On 2028-01-01 your plan becomes Site at 18.00 EUR a month. Until then nothing changes.

http://127.0.0.1:42873/account/subscriptions/01a2a940-11ec-73f1-bf27-237daa61fe84

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-02 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-1793-76b2-968f-7a77d32641aa', '01a2a940-0e5f-759b-abc2-6bb6646327e7', 'customer@example.com', 'You have used 80% of your 10 included requests', 'Hello customer,

You have used 80% of your 10 included requests in Site, for the period from 2027-01-01 to 2027-01-31. Each unit beyond that costs 0.50 EUR.

http://127.0.0.1:42873/account/subscriptions/01a2a940-11ec-73f1-bf27-237daa61fe84

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-02 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-17f9-708b-8142-4b15537bfc56', '01a2a940-0e5f-759b-abc2-6bb6646327e7', 'customer@example.com', 'Your prepaid balance is used up', 'Hello customer,

The prepaid balance of Site is -3.00 EUR. Extra use stops when it is used up. You can top it up here:

http://127.0.0.1:42873/account/subscriptions/01a2a940-11ec-73f1-bf27-237daa61fe84

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-03 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-17fc-746a-a589-ce0e224180f2', '01a2a940-0e5f-759b-abc2-6bb6646327e7', 'customer@example.com', 'You have used 100% of your 10 included requests', 'Hello customer,

You have used 100% of your 10 included requests in Site, for the period from 2027-01-01 to 2027-01-31. Each unit beyond that costs 0.50 EUR.

http://127.0.0.1:42873/account/subscriptions/01a2a940-11ec-73f1-bf27-237daa61fe84

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-03 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-184f-754d-b418-7a15bcaace6a', '01a2a940-0e5f-759b-abc2-6bb6646327e7', 'customer@example.com', 'Invoice INV-000008', 'Hello customer,

Invoice INV-000008 is attached. Please pay 20.50 EUR:

http://127.0.0.1:42873/account/invoices/01a2a940-184c-76ed-9665-4520459b62c4

Tariffa
', NULL, '01a2a940-184c-76ed-9665-4520459b62c4', NULL, 'unsent', '2027-02-01 00:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-18d8-7558-830f-a8f926a3ddad', '01a2a940-0e5f-759b-abc2-6bb6646327e7', 'customer@example.com', 'Credit note CN-000002', 'Hello customer,

Credit note CN-000002 is attached. It takes 3.00 EUR off invoice INV-000008. 17.50 EUR is still to be paid.

http://127.0.0.1:42873/account/invoices/01a2a940-184c-76ed-9665-4520459b62c4

Tariffa
', NULL, NULL, '01a2a940-18d0-704a-9097-80ebb54790da', 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-1943-74a0-8fa4-854f8ecfc5ae', '01a2a940-18e1-775e-aa68-6ac8e520b1b2', 'careless@example.com', 'Invoice INV-000009', 'Hello careless,

Invoice INV-000009 is attached. Please pay 8.00 EUR:

http://127.0.0.1:42873/account/invoices/01a2a940-193f-737c-8051-676ca9ad9a1c

Tariffa
', NULL, '01a2a940-193f-737c-8051-676ca9ad9a1c', NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-1956-74a9-b9e0-8ea568ea6973', '01a2a940-18e1-775e-aa68-6ac8e520b1b2', 'careless@example.com', 'Receipt for invoice INV-000009', 'Hello careless,

Thank you. 8.00 EUR was paid towards invoice INV-000009. Nothing more is owed on it.

http://127.0.0.1:42873/account/invoices/01a2a940-193f-737c-8051-676ca9ad9a1c

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-195c-7718-9980-ac1519b9c9f4', '01a2a940-18e1-775e-aa68-6ac8e520b1b2', 'careless@example.com', 'Your account has credit', 'Hello careless,

Thank you. We have received 80.00 EUR. Your account now has 72.00 EUR of credit, which pays your next invoice or order.

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-1970-74ff-92d9-663f3739b724', '01a2a940-18e1-775e-aa68-6ac8e520b1b2', 'careless@example.com', 'A payment of yours was reversed', 'Hello careless,

80.00 EUR of your payment of 80.00 EUR on 2027-02-01 has been reversed to correct our records.

Invoice INV-000009 has 8.00 EUR still to be paid:
http://127.0.0.1:42873/account/invoices/01a2a940-193f-737c-8051-676ca9ad9a1c

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-1aff-732c-bdfc-6d3fadd64efc', '01a2a940-1a7c-72dc-9771-dc140fa36835', 'business@example.com', 'Your direct debit mandate', 'Hello Sample SARL,

New invoices are now collected from the account FR•• •••• 2606 of Sample SARL, under this mandate of 2027-02-01.

Mandate M-ZK3E7-FN4ZP, creditor id DE98ZZZ09999999999
I authorise Tariffa to collect payments from my account by SEPA direct debit, and my bank to pay them as Tariffa instructs. I can ask my bank for a refund within eight weeks of a debit, on the terms that I have agreed with it. Each debit is announced at least 14 days ahead.

You can revoke it here:

http://127.0.0.1:42873/account/payments

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-1b5b-70ef-99dd-1e4986f46538', '01a2a940-1a7c-72dc-9771-dc140fa36835', 'business@example.com', 'Receipt for invoice INV-000010', 'Hello Sample SARL,

Thank you. 12.00 EUR was paid towards invoice INV-000010. Nothing more is owed on it.

http://127.0.0.1:42873/account/invoices/01a2a940-1b05-7086-9cf2-983863386fac

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-1b0a-75fc-ac5e-511b77ffb723', '01a2a940-1a7c-72dc-9771-dc140fa36835', 'business@example.com', 'Invoice INV-000010', 'Hello Sample SARL,

Invoice INV-000010 is attached. We will collect 12.00 EUR from your account FR•• •••• 2606 by direct debit on 2027-02-15, or soon after. Mandate M-ZK3E7-FN4ZP, creditor id DE98ZZZ09999999999.

http://127.0.0.1:42873/account/invoices/01a2a940-1b05-7086-9cf2-983863386fac

Tariffa
', NULL, '01a2a940-1b05-7086-9cf2-983863386fac', NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-1c8b-74c0-a7c5-008f3deafc76', '01a2a940-1c35-76bd-bde5-45677e52f949', 'refunded@example.com', 'Receipt for invoice INV-000011', 'Hello refunded,

Thank you. Invoice INV-000011 for 240.00 EUR is paid, and attached.

http://127.0.0.1:42873/account/invoices/01a2a940-1c86-72a3-a4b8-340c07d4f256

Tariffa
', NULL, '01a2a940-1c86-72a3-a4b8-340c07d4f256', NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-1bf1-7310-a493-c1133a01b911', '01a2a940-1ba2-72ec-aa71-93c8149f481e', 'debtor@example.com', 'Your payment was declined', 'Hello debtor,

Your payment of 240.00 EUR for Phone was declined. The test card was declined.

You can try again here:

http://127.0.0.1:42873/account/orders/01a2a940-1be7-773b-8bf1-55d87a4c5d27

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-1c0b-70f8-8691-a6681f488e88', '01a2a940-1ba2-72ec-aa71-93c8149f481e', 'debtor@example.com', 'Your payment was declined', 'Hello debtor,

Your payment of 240.00 EUR for Phone was declined. The test card was declined.

You can try again here:

http://127.0.0.1:42873/account/orders/01a2a940-1bff-70b8-8731-3e4378057dba

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-1cb7-77d9-afa5-57290ff9f47b', '01a2a940-1c35-76bd-bde5-45677e52f949', 'refunded@example.com', 'Your refund is on its way', 'Hello refunded,

We have refunded 40.00 EUR to you, the way you paid.

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-1c27-71c6-b835-659933cac589', '01a2a940-1ba2-72ec-aa71-93c8149f481e', 'debtor@example.com', 'Your payment was declined', 'Hello debtor,

Your payment of 240.00 EUR for Phone was declined. The test card was declined.

You can try again here:

http://127.0.0.1:42873/account/orders/01a2a940-1c1c-71ce-8b92-fb467dc782bb

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-1c9c-7105-bd44-096ea8316400', '01a2a940-1c35-76bd-bde5-45677e52f949', 'refunded@example.com', 'Credit note CN-000003', 'Hello refunded,

Credit note CN-000003 is attached. It takes 240.00 EUR off invoice INV-000011. Nothing more is owed on it.

http://127.0.0.1:42873/account/invoices/01a2a940-1c86-72a3-a4b8-340c07d4f256

Tariffa
', NULL, NULL, '01a2a940-1c96-749a-b33d-7e047fc4e146', 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mails VALUES ('01a2a940-1cc2-74cc-8c0f-b549791d6b45', '01a2a940-12aa-75ef-a6ad-8a2b3b487402', 'imported@example.com', 'Reset your password', 'Hello imported,

Someone asked to reset the password of the account imported. This link works once, for an hour:

{secret}

If that was not you, ignore this mail: your password stays as it is.

Tariffa
', 'http://127.0.0.1:42873/reset-password#nz3-J8_sh62LXErPyGKz-STs6Wbn6iI9rXQ4_hR4sCo', NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL, false);
INSERT INTO public.mandates VALUES ('01a2a940-1afc-7157-9bc2-aba33043a5a3', '01a2a940-1a7c-72dc-9771-dc140fa36835', 'M-ZK3E7-FN4ZP', 'FR1420041010050500013M02606', 'Sample SARL', NULL, 'active', '2027-02-01', true, '2030-02-16', NULL);
INSERT INTO public.option_sales VALUES ('01a2a940-117c-70b1-a169-c5d5bf54b3c3', 12, '01a2a940-1134-7762-81e9-09f662f05db0', 2, 1, 30.00);
INSERT INTO public.options VALUES ('01a2a940-1134-7762-81e9-09f662f05db0', 'Backups', 2.50, false);
INSERT INTO public.order_options VALUES ('01a2a940-11c4-77fd-a7c1-895c0d31ecaa', '01a2a940-1134-7762-81e9-09f662f05db0', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '01a2a940-117c-70b1-a169-c5d5bf54b3c3', 2.50);
INSERT INTO public.orders VALUES ('01a2a940-11c4-77fd-a7c1-895c0d31ecaa', 'WQBQP-BDC5T', '01a2a940-0e5f-759b-abc2-6bb6646327e7', 'paid', '01a2a940-117c-70b1-a169-c5d5bf54b3c3', '01a2a940-1181-708a-a75a-c5c0366b0cd9', '82432fde-4745-d50a-1b89-21716ddef228', 246.00, 20.50, '2027-01-01', '2027-01-01', 50.00, 'xn--bcher-kva.example', NULL, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', 20.50, 0, 0, NULL, '2027-01-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a940-1446-7727-9081-e0cf2374fd34', '04G34-V2CMT', '01a2a940-1390-748f-a7c6-c6971a542729', 'paid', '01a2a940-1350-7201-a97e-ea8d4cabda41', '01a2a940-1353-71f0-a40f-ee2988655c95', '951d8283-409f-9dbc-11ed-7bfcac976c66', 95.00, 0, '2027-01-01', '2027-01-01', NULL, NULL, NULL, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', 0, 0, 0, NULL, '2027-01-01', false, 10.00);
INSERT INTO public.orders VALUES ('01a2a940-14ec-74d2-919d-8e57e5068f62', '5X8T5-SR54G', '01a2a940-1390-748f-a7c6-c6971a542729', 'paid', '01a2a940-14ac-734b-800b-539c35ba0e4e', '01a2a940-14ae-744c-bae6-85cf40fad801', '6cc23104-cd17-b3ec-9e80-3188ccdd8207', 48.00, 0, '2027-01-01', '2027-01-01', NULL, NULL, NULL, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', 0, 0, 0, NULL, '2027-01-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a940-1b96-7399-bd74-73d7d50b1a1f', 'D28DN-BSVBP', '01a2a940-0e5f-759b-abc2-6bb6646327e7', 'waiting', '01a2a940-101a-71cb-8e4b-1858cf1658c2', '01a2a940-1020-745f-9b04-ddebf7301a3c', '0170f325-fc82-bb87-aa4a-16415cd1c3ea', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 0, NULL, '2027-02-01 12:00:00+00', NULL, 240.00, 0, 0, NULL, '2027-02-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a940-1be7-773b-8bf1-55d87a4c5d27', 'CK5KE-P2HZJ', '01a2a940-1ba2-72ec-aa71-93c8149f481e', 'rejected', '01a2a940-101a-71cb-8e4b-1858cf1658c2', '01a2a940-1020-745f-9b04-ddebf7301a3c', '0170f325-fc82-bb87-aa4a-16415cd1c3ea', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 1, 'The test card was declined.', '2027-02-01 12:00:00+00', NULL, 240.00, 0, 0, NULL, '2027-02-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a940-1bff-70b8-8731-3e4378057dba', 'PT0WD-ZZPX3', '01a2a940-1ba2-72ec-aa71-93c8149f481e', 'rejected', '01a2a940-101a-71cb-8e4b-1858cf1658c2', '01a2a940-1020-745f-9b04-ddebf7301a3c', '0170f325-fc82-bb87-aa4a-16415cd1c3ea', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 1, 'The test card was declined.', '2027-02-01 12:00:00+00', NULL, 240.00, 0, 0, NULL, '2027-02-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a940-1c1c-71ce-8b92-fb467dc782bb', 'H42NN-3T6M7', '01a2a940-1ba2-72ec-aa71-93c8149f481e', 'rejected', '01a2a940-101a-71cb-8e4b-1858cf1658c2', '01a2a940-1020-745f-9b04-ddebf7301a3c', '0170f325-fc82-bb87-aa4a-16415cd1c3ea', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 1, 'The test card was declined.', '2027-02-01 12:00:00+00', NULL, 240.00, 0, 0, NULL, '2027-02-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a940-1c7b-776e-97eb-16ce2ea5e0b4', '1MEA7-55M48', '01a2a940-1c35-76bd-bde5-45677e52f949', 'paid', '01a2a940-101a-71cb-8e4b-1858cf1658c2', '01a2a940-1020-745f-9b04-ddebf7301a3c', '0170f325-fc82-bb87-aa4a-16415cd1c3ea', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', 240.00, 0, 0, NULL, '2027-02-01', false, 0);
INSERT INTO public.overage_bills VALUES ('01a2a940-186f-77fc-bfe3-580aac837e0c', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '01a2a940-11ec-73f1-bf27-237daa61fe84', 'draft', '2027-01-01', '2027-02-01', 3.00, '[{"used": "18", "meter": "requests", "amount": "3.00", "capped": false, "tiered": false, "prepaid": "1.00", "rebated": "0.00", "included": "10", "period_end": "2027-02-01", "period_start": "2027-01-01", "overage_price": "0.50", "overage_units": "8"}]', '[]', NULL, '2027-02-01 00:00:00+00');
INSERT INTO public.package_options VALUES ('01a2a940-117c-70b1-a169-c5d5bf54b3c3', '01a2a940-1134-7762-81e9-09f662f05db0', 1, false);
INSERT INTO public.package_sales VALUES ('01a2a940-117c-70b1-a169-c5d5bf54b3c3', 12, 2, 1, 1, 216.00, 246.00, 0);
INSERT INTO public.package_sales VALUES ('01a2a940-1350-7201-a97e-ea8d4cabda41', 12, 6, 1, 0, 100.00, 100.00, 10.00);
INSERT INTO public.package_sales VALUES ('01a2a940-14ac-734b-800b-539c35ba0e4e', 12, 4, 1, 0, 48.00, 48.00, 0);
INSERT INTO public.package_sales VALUES ('01a2a940-101a-71cb-8e4b-1858cf1658c2', 12, 6, 1, 0, 240.00, 240.00, 0);
INSERT INTO public.package_services VALUES ('01a2a940-101a-71cb-8e4b-1858cf1658c2', '01a2a940-0fd9-7632-aae5-efd44c0877b6', 1);
INSERT INTO public.package_services VALUES ('01a2a940-1350-7201-a97e-ea8d4cabda41', '01a2a940-1312-711c-b8ea-741875a50d44', 1);
INSERT INTO public.package_services VALUES ('01a2a940-14ac-734b-800b-539c35ba0e4e', '01a2a940-1470-7213-992e-87b2b2492253', 1);
INSERT INTO public.package_services VALUES ('01a2a940-117c-70b1-a169-c5d5bf54b3c3', '01a2a940-1064-7238-89b6-31c4f4e64047', 1);
INSERT INTO public.package_services VALUES ('01a2a940-117c-70b1-a169-c5d5bf54b3c3', '01a2a940-10a4-74d2-8d08-29a612ea15f5', 2);
INSERT INTO public.package_services VALUES ('01a2a940-117c-70b1-a169-c5d5bf54b3c3', '01a2a940-10e6-7378-a6dc-97ba6d7bee2d', 3);
INSERT INTO public.packages VALUES ('01a2a940-101a-71cb-8e4b-1858cf1658c2', 'Phone', 'phone', NULL, 0, 'month', NULL, false, false, NULL, false, 1, '{}', 'arrears', false);
INSERT INTO public.packages VALUES ('01a2a940-1350-7201-a97e-ea8d4cabda41', 'Prepaid', 'prepaid', NULL, 0, 'month', NULL, false, false, NULL, false, 3, '{}', 'prepaid', false);
INSERT INTO public.packages VALUES ('01a2a940-14ac-734b-800b-539c35ba0e4e', 'Second line', 'second line', NULL, 0, 'month', NULL, false, false, NULL, false, 1, '{}', 'arrears', false);
INSERT INTO public.packages VALUES ('01a2a940-117c-70b1-a169-c5d5bf54b3c3', 'Site', 'site', NULL, 0, 'month', 10, false, false, NULL, false, 1, '{}', 'prepaid', false);
INSERT INTO public.password_resets VALUES ('\x42efefdf23b43147ac9872b2190ab6e5ea9b1b580de2a7fe4ed940632d377979', '01a2a940-12aa-75ef-a6ad-8a2b3b487402', '2026-12-24 19:11:20.896407+00');
INSERT INTO public.past_references VALUES ('01a2a940-199c-7584-8eeb-f20d6a7071a7', 'line 1', '01a2a940-11ec-73f1-bf27-237daa61fe84', '01a2a940-0e5f-759b-abc2-6bb6646327e7', NULL, '2027-02-01 12:00:00+00');
INSERT INTO public.payment_method_removals VALUES ('01a2a940-0e5f-759b-abc2-6bb6646327e7', '01a2a940-16eb-7552-b510-ed91942ec105');
INSERT INTO public.payment_methods VALUES ('01a2a940-1390-748f-a7c6-c6971a542729', 'sandbox', 'sandbox_ok', 'Test: the payment succeeds', '01a2a940-14f8-7089-8575-8be083219afb');
INSERT INTO public.payment_methods VALUES ('01a2a940-1c35-76bd-bde5-45677e52f949', 'sandbox', 'sandbox_ok', 'Test: the payment succeeds', '01a2a940-1c7e-77a5-a15f-e9695918acd0');
INSERT INTO public.payments VALUES ('01a2a940-11d4-76e4-bc06-0c4aded319f3', '01a2a940-0e5f-759b-abc2-6bb6646327e7', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 20.50, 0, false, '01a2a940-11c4-77fd-a7c1-895c0d31ecaa', '01a2a940-11ec-73f1-bf27-237f592472d7', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a940-1265-7016-8fb8-7a93fe60d9a7', '01a2a940-0e5f-759b-abc2-6bb6646327e7', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 1.00, 0, false, NULL, '01a2a940-1277-707a-bed3-95a5c7340ba5', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a940-151e-7490-82b3-32918fa1ba75', '01a2a940-1390-748f-a7c6-c6971a542729', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 10.00, 0, false, NULL, '01a2a940-152e-73e5-bdf3-ac4049d949c4', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a940-15ca-7303-b6a0-05457ed55d7d', '01a2a940-1390-748f-a7c6-c6971a542729', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 143.00, 0, true, NULL, '01a2a940-15a8-755f-9f5c-5aaa79b8656e', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-01-02 00:00:00+00', '2027-01-02 00:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a940-168a-7634-bf24-9eb48565dcbc', '01a2a940-1390-748f-a7c6-c6971a542729', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 90.00, 0, false, NULL, '01a2a940-16aa-76bc-9bd8-4b371f712ff0', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-01-02 12:00:00+00', '2027-01-02 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a940-1950-7586-b1fc-9c94d22c021d', '01a2a940-18e1-775e-aa68-6ac8e520b1b2', 'charge', 'succeeded', 'manual', NULL, 80.00, 0, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 80.00, 80.00, 0);
INSERT INTO public.payments VALUES ('01a2a940-1966-73a3-a7e9-6e198aa76508', '01a2a940-18e1-775e-aa68-6ac8e520b1b2', 'reversal', 'succeeded', 'manual', NULL, 80.00, 0, false, NULL, NULL, NULL, NULL, NULL, NULL, 'A sample mistake.', false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', '01a2a940-1950-7586-b1fc-9c94d22c021d', 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a940-1b1a-70b9-9c45-ede31f70d92a', '01a2a940-1a7c-72dc-9771-dc140fa36835', 'charge', 'succeeded', 'direct_debit', NULL, 12.00, 0, true, NULL, '01a2a940-1b05-7086-9cf2-983863386fac', NULL, 'ZM49P-J645H', NULL, NULL, NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a940-1bea-7525-b510-a5403c46242f', '01a2a940-1ba2-72ec-aa71-93c8149f481e', 'charge', 'declined', 'sandbox', 'sandbox_decline', 240.00, 0, false, '01a2a940-1be7-773b-8bf1-55d87a4c5d27', NULL, NULL, NULL, NULL, 'The test card was declined.', NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a940-1c01-765a-9781-2ae655f57271', '01a2a940-1ba2-72ec-aa71-93c8149f481e', 'charge', 'declined', 'sandbox', 'sandbox_decline', 240.00, 0, false, '01a2a940-1bff-70b8-8731-3e4378057dba', NULL, NULL, NULL, NULL, 'The test card was declined.', NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a940-1c1f-71ee-a808-2a7717ee1013', '01a2a940-1ba2-72ec-aa71-93c8149f481e', 'charge', 'declined', 'sandbox', 'sandbox_decline', 240.00, 0, false, '01a2a940-1c1c-71ce-8b92-fb467dc782bb', NULL, NULL, NULL, NULL, 'The test card was declined.', NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a940-1c7e-77a5-a15f-e9695918acd0', '01a2a940-1c35-76bd-bde5-45677e52f949', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 240.00, 40.00, false, '01a2a940-1c7b-776e-97eb-16ce2ea5e0b4', '01a2a940-1c86-72a3-a4b8-340c07d4f256', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a940-1cac-72e1-96f6-bbb434e11395', '01a2a940-1c35-76bd-bde5-45677e52f949', 'refund', 'succeeded', 'sandbox', NULL, 40.00, 0, false, NULL, '01a2a940-1c86-72a3-a4b8-340c07d4f256', '01a2a940-1c7e-77a5-a15f-e9695918acd0', NULL, NULL, NULL, NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.plan_changes VALUES ('01a2a940-1671-7631-ba0e-22c5631f7473', 'JVBBJ-YGBFB', '01a2a940-1455-7105-b429-44ac708c9f47', '01a2a940-1390-748f-a7c6-c6971a542729', '80c9bbc3-6591-fc92-3bbd-1712c8c2951e', 'applied', '2027-01-02', 90.00, 180.00, false, false, NULL, '01a2a940-168a-7634-bf24-9eb48565dcbc', '01a2a940-16aa-76bc-9bd8-4b371f712ff0', '{"credited": [{"amount": "100.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "100.00", "description": "Prepaid", "period_start": "2027-01-02"}, {"amount": "-10.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "-10.00", "description": "Coupon SAMPLE (10% off)", "period_start": "2027-01-02"}], "standing": {"renews": false, "ends_on": "2028-01-02", "term_start": "2027-01-02", "billed_until": "2028-01-02", "closing_billed": false}, "agreement_id": "951d8283-409f-9dbc-11ed-7bfcac976c66"}', '2027-01-02 12:00:00+00');
INSERT INTO public.plan_changes VALUES ('01a2a940-16c4-7040-b470-5af1e17c80ad', '1GP1T-3H48J', '01a2a940-11ec-73f1-bf27-237daa61fe84', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '3ebfea71-62a8-38ba-d842-77048b270002', 'scheduled', '2028-01-01', 0, 18.00, false, false, NULL, NULL, NULL, NULL, '2027-01-02 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a940-11d4-76e4-bc06-0c4aded319f3', '01a2a940-0e5f-759b-abc2-6bb6646327e7', 'charge', 20.50, NULL, 'succeeded', '2027-01-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a940-1265-7016-8fb8-7a93fe60d9a7', '01a2a940-0e5f-759b-abc2-6bb6646327e7', 'charge', 1.00, NULL, 'succeeded', '2027-01-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a940-151e-7490-82b3-32918fa1ba75', '01a2a940-1390-748f-a7c6-c6971a542729', 'charge', 10.00, NULL, 'succeeded', '2027-01-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a940-15ca-7303-b6a0-05457ed55d7d', '01a2a940-1390-748f-a7c6-c6971a542729', 'charge', 143.00, NULL, 'succeeded', '2027-01-02 00:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a940-168a-7634-bf24-9eb48565dcbc', '01a2a940-1390-748f-a7c6-c6971a542729', 'charge', 90.00, NULL, 'succeeded', '2027-01-02 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a940-1bea-7525-b510-a5403c46242f', '01a2a940-1ba2-72ec-aa71-93c8149f481e', 'charge', 240.00, NULL, 'declined', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a940-1c01-765a-9781-2ae655f57271', '01a2a940-1ba2-72ec-aa71-93c8149f481e', 'charge', 240.00, NULL, 'declined', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a940-1c1f-71ee-a808-2a7717ee1013', '01a2a940-1ba2-72ec-aa71-93c8149f481e', 'charge', 240.00, NULL, 'declined', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a940-1c7e-77a5-a15f-e9695918acd0', '01a2a940-1c35-76bd-bde5-45677e52f949', 'charge', 240.00, NULL, 'succeeded', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a940-1cac-72e1-96f6-bbb434e11395', '01a2a940-1c35-76bd-bde5-45677e52f949', 'refund', 40.00, '01a2a940-1c7e-77a5-a15f-e9695918acd0', 'succeeded', '2027-02-01 12:00:00+00');
INSERT INTO public.scheduler VALUES (true, NULL, '2026-12-24 18:11:19.867096+00', '2026-12-24 18:11:15.910056+00', NULL, NULL, '2026-12-24 18:11:19.86808+00', '2026-12-24 18:11:16.07456+00', NULL);
INSERT INTO public.services VALUES ('01a2a940-0fd9-7632-aae5-efd44c0877b6', 'Service 2', 'fixed_phone', '[]', NULL, NULL, NULL, false);
INSERT INTO public.services VALUES ('01a2a940-1064-7238-89b6-31c4f4e64047', 'Web space', 'hosting', '[]', 10, 'web', NULL, false);
INSERT INTO public.services VALUES ('01a2a940-10a4-74d2-8d08-29a612ea15f5', 'Names', 'domain', '[]', NULL, NULL, 5, false);
INSERT INTO public.services VALUES ('01a2a940-10e6-7378-a6dc-97ba6d7bee2d', 'API', 'api', '[{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}]', NULL, NULL, NULL, false);
INSERT INTO public.services VALUES ('01a2a940-1312-711c-b8ea-741875a50d44', 'Service 3', 'api', '[{"meter": "requests", "tiers": [{"up_to": "10", "flat_fee": null, "unit_price": "0.20"}, {"up_to": null, "flat_fee": null, "unit_price": "0.10"}], "included": "0", "tier_mode": "graduated", "yearly_limit": null, "overage_price": "0.20"}]', NULL, NULL, NULL, false);
INSERT INTO public.services VALUES ('01a2a940-1470-7213-992e-87b2b2492253', 'Service 6', 'fixed_phone', '[]', NULL, NULL, NULL, false);
INSERT INTO public.sessions VALUES ('01a2a940-0dd7-7370-8b38-6238d22ed708', NULL, '01a2a940-0d4b-7014-9995-11f046fc163c', '\x0709977e7e495a39d3102619fb98d138a2e6aa7f9ca456e21123ac20af3f47ed', NULL, '2026-12-24 18:11:17.080321+00', '2026-12-31 18:11:17.080321+00');
INSERT INTO public.sessions VALUES ('01a2a940-0eb5-704a-afc7-1a851a6e2d59', '01a2a940-0e5f-759b-abc2-6bb6646327e7', NULL, '\xd61cc6b3243fb5f5b4f49e8be1c4571b98c22bef8e20dd102ae405b1c006028f', NULL, '2026-12-24 18:11:17.302607+00', '2027-01-23 18:11:17.302607+00');
INSERT INTO public.sessions VALUES ('01a2a940-13f6-7410-bb13-0d328ce5259d', '01a2a940-1390-748f-a7c6-c6971a542729', NULL, '\x483deebc65aafa9baba741b3241e24973c270aa6d10eb93ba8271a8728519e6a', NULL, '2026-12-24 18:11:18.647105+00', '2027-01-23 18:11:18.647105+00');
INSERT INTO public.sessions VALUES ('01a2a940-193a-7339-bafc-7c6ce6115d3c', '01a2a940-18e1-775e-aa68-6ac8e520b1b2', NULL, '\x765606d0478b704bde8e99acd8d373c53181bbdecc21a117b2a2adc27ff28e5f', NULL, '2026-12-24 18:11:19.994601+00', '2027-01-23 18:11:19.994601+00');
INSERT INTO public.sessions VALUES ('01a2a940-1ad7-73ef-9812-5e37612b1c3d', '01a2a940-1a7c-72dc-9771-dc140fa36835', NULL, '\xa7aef15ca9b42167d5a9edd71ed930b147d73b0909bf2e05f6096fd01f21d081', NULL, '2026-12-24 18:11:20.408049+00', '2027-01-23 18:11:20.408049+00');
INSERT INTO public.sessions VALUES ('01a2a940-1be2-7623-ac13-caea59d92151', '01a2a940-1ba2-72ec-aa71-93c8149f481e', NULL, '\x951a1d0be0f093c32d02efa53be11627c6d27572002752ada749ab17e7620c48', NULL, '2026-12-24 18:11:20.674319+00', '2027-01-23 18:11:20.674319+00');
INSERT INTO public.sessions VALUES ('01a2a940-1c75-7035-b5ab-ff5d48030143', '01a2a940-1c35-76bd-bde5-45677e52f949', NULL, '\x5638cd964d42982261d2605652cb05320cc593d0ebdfc1006bf16f7d392fbc80', NULL, '2026-12-24 18:11:20.821817+00', '2027-01-23 18:11:20.821817+00');
INSERT INTO public.sessions VALUES ('01a2a940-1ce9-76e5-8405-f0314f396f66', NULL, '01a2a940-0d4b-7014-9995-11f046fc163c', '\x7165f0a9488d1484868929684e5c754679283d348a20e795d86ef6a64d495b48', NULL, '2026-12-24 18:11:20.938471+00', '2026-12-31 18:11:20.938471+00');
INSERT INTO public.setbacks VALUES ('bill a subscription', '01a2a940-12ec-70d9-9607-8a0dffc396a4', '01a2a940-12aa-75ef-a6ad-8a2b3b487402', 'new row for relation "invoices" violates check constraint "sample_fault"', '2027-02-02');
INSERT INTO public.spaces VALUES ('01a2a940-0fcf-7647-b5a2-d13b251dee29', 'web-2', 'web-2', 'web', 10, 'free', NULL, NULL, NULL);
INSERT INTO public.spaces VALUES ('01a2a940-0fc4-70b4-b349-e8c396d86282', 'web-1', 'web-1', 'web', 10, 'assigned', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '01a2a940-11c4-77fd-a7c1-895c0d31ecaa', '01a2a940-11ec-73f1-bf27-237daa61fe84');
INSERT INTO public.staff VALUES ('01a2a940-0f44-76dc-abab-0f48702e605a', 'colleague', 'colleague', NULL, '$argon2id$v=19$m=19456,t=2,p=1$hPQjUMwRkRI+zY+zFwLWzA$JGtD3fyou/rRnj3ycdnOVdWS+DHdzKOpXZt0sp0qiks', '{sales}', false, NULL, false, 0, NULL, '2027-01-01 12:00:00+00');
INSERT INTO public.staff VALUES ('01a2a940-0d4b-7014-9995-11f046fc163c', 'admin', 'admin', NULL, '$argon2id$v=19$m=19456,t=2,p=1$0aZdK7L3NQrJ0C0r0qrc8A$hsHFkcqBPsKqD1mNUBAoRrTPr65P64qZ+lvjza22xsw', '{admin}', false, NULL, false, 0, '2027-02-01 12:00:00+00', '2026-12-24 18:11:16.993345+00');
INSERT INTO public.subscriptions VALUES ('01a2a940-12ec-70d9-9607-8a0dffc396a4', '01a2a940-12aa-75ef-a6ad-8a2b3b487402', NULL, '01a2a940-101a-71cb-8e4b-1858cf1658c2', '773fc839-d522-9234-7bde-dbbefbf1d505', NULL, 'active', false, false, true, '2026-02-01', '2027-02-01', '2027-02-01', '2027-02-01', NULL, '2027-01-01 12:00:00+00', false, NULL, NULL, false, NULL, NULL, NULL, NULL);
INSERT INTO public.subscriptions VALUES ('01a2a940-14fd-7594-aa50-c1d5c02a7d44', '01a2a940-1390-748f-a7c6-c6971a542729', '01a2a940-14ec-74d2-919d-8e57e5068f62', '01a2a940-14ac-734b-800b-539c35ba0e4e', '6cc23104-cd17-b3ec-9e80-3188ccdd8207', NULL, 'active', false, false, false, '2027-01-01', '2028-01-02', '2028-01-02', '2028-01-02', NULL, '2027-01-01 12:00:00+00', false, NULL, NULL, false, NULL, '2027-01-02', NULL, NULL);
INSERT INTO public.subscriptions VALUES ('01a2a940-1455-7105-b429-44ac708c9f47', '01a2a940-1390-748f-a7c6-c6971a542729', '01a2a940-1446-7727-9081-e0cf2374fd34', '01a2a940-1350-7201-a97e-ea8d4cabda41', '951d8283-409f-9dbc-11ed-7bfcac976c66', NULL, 'active', false, false, false, '2027-01-01', '2028-01-02', '2028-01-02', '2028-01-02', NULL, '2027-01-01 12:00:00+00', false, NULL, NULL, false, true, '2027-01-02', NULL, 2);
INSERT INTO public.subscriptions VALUES ('01a2a940-11ec-73f1-bf27-237daa61fe84', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '01a2a940-11c4-77fd-a7c1-895c0d31ecaa', '01a2a940-117c-70b1-a169-c5d5bf54b3c3', '82432fde-4745-d50a-1b89-21716ddef228', 'line 7', 'active', false, false, true, '2027-01-01', '2028-01-01', '2027-03-01', '2027-03-01', 40.00, '2027-01-01 12:00:00+00', false, '2027-01-03 12:00:00+00', NULL, false, NULL, NULL, NULL, 0.20);
INSERT INTO public.subscriptions VALUES ('01a2a940-1c86-72a3-a4b8-340ad9590796', '01a2a940-1c35-76bd-bde5-45677e52f949', '01a2a940-1c7b-776e-97eb-16ce2ea5e0b4', '01a2a940-101a-71cb-8e4b-1858cf1658c2', '0170f325-fc82-bb87-aa4a-16415cd1c3ea', NULL, 'active', false, false, true, '2027-02-01', '2028-02-01', '2028-02-01', '2028-02-01', NULL, '2027-02-01 12:00:00+00', false, NULL, NULL, false, NULL, NULL, NULL, NULL);
INSERT INTO public.tax_rate_changes VALUES ('01a2a940-19aa-7732-afaf-27dc40bcda5a', '01a2a940-117c-70b1-a169-c5d5bf54b3c3', '2027-02-01', NULL);
INSERT INTO public.tax_rates VALUES ('01a2a940-1a41-77b3-8c12-a9fa88787755', 'FR', 20, '2027-02-01');
INSERT INTO public.terms VALUES ('01a2a940-1020-745f-9b04-ddebf7301a3c', '01a2a940-101a-71cb-8e4b-1858cf1658c2', 12, 20.00, 'prepaid', true, false, NULL, 0, 0);
INSERT INTO public.terms VALUES ('01a2a940-1353-71f0-a40f-ee2988655c95', '01a2a940-1350-7201-a97e-ea8d4cabda41', 12, 8.33, 'prepaid', false, false, 100.00, 5.00, 1);
INSERT INTO public.terms VALUES ('01a2a940-14ae-744c-bae6-85cf40fad801', '01a2a940-14ac-734b-800b-539c35ba0e4e', 12, 4.00, 'prepaid', false, false, NULL, 0, 1);
INSERT INTO public.terms VALUES ('01a2a940-1181-708a-a75a-c5c0366b0cd9', '01a2a940-117c-70b1-a169-c5d5bf54b3c3', 12, 18.00, 'monthly', true, false, NULL, 0, 0);
INSERT INTO public.throttles VALUES ('\x0d9a75f48cceec6501a430cf290f2362ec69c7518511e459cd8b84ca39b9819b', 1, '2026-12-24 19:11:20.419371+00');
INSERT INTO public.throttles VALUES ('\xeff14f345791883eb05dd2f5e5bede1cf410fd2b8c533f6b55388feaf1894a54', 1, '2026-12-24 19:11:20.443057+00');
INSERT INTO public.throttles VALUES ('\xd8e307e3801c5a216cf94dac80c5e2d983b48ba5d1dacd9dc55888cdc33ef677', 1, '2026-12-24 19:11:20.895483+00');
INSERT INTO public.throttles VALUES ('\x786120fb9deaa07a338f2b077aad4901cec4074668ad6b80bd2c62447b6e48ca', 1, '2026-12-24 19:11:20.896108+00');
INSERT INTO public.top_ups VALUES ('01a2a940-1258-710f-8b38-ec25d77404f8', 'YB684-S8D71', '01a2a940-11ec-73f1-bf27-237daa61fe84', '01a2a940-0e5f-759b-abc2-6bb6646327e7', 'paid', 1.00, 1.00, 0, false, NULL, '01a2a940-1265-7016-8fb8-7a93fe60d9a7', '01a2a940-1277-707a-bed3-95a5c7340ba5', '2027-01-01 12:00:00+00');
INSERT INTO public.top_ups VALUES ('01a2a940-1517-7721-8c58-e95fc08067a2', '71J6J-KEX6F', '01a2a940-1455-7105-b429-44ac708c9f47', '01a2a940-1390-748f-a7c6-c6971a542729', 'paid', 10.00, 10.00, 0, false, NULL, '01a2a940-151e-7490-82b3-32918fa1ba75', '01a2a940-152e-73e5-bdf3-ac4049d949c4', '2027-01-01 12:00:00+00');
INSERT INTO public.usage_counters VALUES ('01a2a940-11ec-73f1-bf27-237daa61fe84', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '2027-01-01', '2027-01-03', NULL, 'requests', 18, 9, 18, 0, 0);
INSERT INTO public.usage_counters VALUES ('01a2a940-11ec-73f1-bf27-237daa61fe84', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '2027-01-01', '2027-01-03', NULL, 'views', 18, 9, 18, 0, 0);
INSERT INTO public.usage_days VALUES ('01a2a940-11ec-73f1-bf27-237daa61fe84', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '2027-01-02', 'requests', 9);
INSERT INTO public.usage_days VALUES ('01a2a940-11ec-73f1-bf27-237daa61fe84', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '2027-01-02', 'views', 9);
INSERT INTO public.usage_events VALUES ('01a2a940-11ec-73f1-bf27-237daa61fe84', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '2027-01-02 12:00:00+00', '2027-01-02', true, 'requests 2027-01-02', 'requests', 9, NULL, '01a2a940-11d4-76e4-bc06-0c4bca54c55a');
INSERT INTO public.usage_events VALUES ('01a2a940-11ec-73f1-bf27-237daa61fe84', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '2027-01-02 12:00:00+00', '2027-01-02', true, 'views 2027-01-02', 'views', 9, NULL, '01a2a940-11d4-76e4-bc06-0c4bca54c55a');
INSERT INTO public.usage_events VALUES ('01a2a940-11ec-73f1-bf27-237daa61fe84', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '2027-01-03 12:00:00+00', '2027-01-03', true, 'requests 2027-01-03', 'requests', 9, NULL, '01a2a940-11d4-76e4-bc06-0c4bca54c55a');
INSERT INTO public.usage_events VALUES ('01a2a940-11ec-73f1-bf27-237daa61fe84', '01a2a940-0e5f-759b-abc2-6bb6646327e7', '2027-01-03 12:00:00+00', '2027-01-03', true, 'views 2027-01-03', 'views', 9, NULL, '01a2a940-11d4-76e4-bc06-0c4bca54c55a');
INSERT INTO public.usage_notices VALUES ('01a2a940-11ec-73f1-bf27-237daa61fe84', '2027-01-01', 'requests', 80, '01a2a940-0e5f-759b-abc2-6bb6646327e7');
INSERT INTO public.usage_notices VALUES ('01a2a940-11ec-73f1-bf27-237daa61fe84', '2027-01-01', 'requests', 100, '01a2a940-0e5f-759b-abc2-6bb6646327e7');
INSERT INTO public.vat_checks VALUES ('01a2a940-1ae6-7095-9317-fcb4f6a2b6fa', '01a2a940-1a7c-72dc-9771-dc140fa36835', 'FR00000000000', 'unavailable', NULL, NULL, NULL, 'A sandbox asks VIES only if TARIFFA_VIES_URL is set.', true, '2027-02-01 12:00:00+00');
INSERT INTO public.webhook_deliveries VALUES ('01a2a940-11f4-7e7d-8fb6-99d0c7ee0712', '01a2a940-0fbc-7521-b84c-c8fbe7215706', '01a2a940-11ec-73f1-bf27-237ea476e1c3', '01a2a940-0e5f-759b-abc2-6bb6646327e7', 'delivered', 1, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00');
INSERT INTO public.webhook_deliveries VALUES ('01a2a940-145b-7048-abbe-617495ae44f8', '01a2a940-0fbc-7521-b84c-c8fbe7215706', '01a2a940-1455-7105-b429-44adc579f444', '01a2a940-1390-748f-a7c6-c6971a542729', 'failed', 0, 'The endpoint is disabled.', NULL, '2027-01-01 12:00:00+00');
INSERT INTO public.webhook_deliveries VALUES ('01a2a940-1504-7d86-b85b-22325e3664f5', '01a2a940-0fbc-7521-b84c-c8fbe7215706', '01a2a940-14fd-7594-aa50-c1d65f9b7d56', '01a2a940-1390-748f-a7c6-c6971a542729', 'failed', 0, 'The endpoint is disabled.', NULL, '2027-01-01 12:00:00+00');
INSERT INTO public.webhook_deliveries VALUES ('01a2a940-1c8a-7885-b9b6-2617f11e8038', '01a2a940-0fbc-7521-b84c-c8fbe7215706', '01a2a940-1c86-72a3-a4b8-340b277f529a', '01a2a940-1c35-76bd-bde5-45677e52f949', 'failed', 0, 'The endpoint is disabled.', NULL, '2027-02-01 12:00:00+00');
INSERT INTO public.webhook_endpoints VALUES ('01a2a940-0fbc-7521-b84c-c8fbe7215706', 'http://127.0.0.1:42789/', NULL, '{order.paid}', 'whsec_zQDhBJoHfTfAizYw3T/Y5+EIHs6mDCV6Qg/A4jepFGs=', true, '2027-01-01 12:00:00+00', NULL, NULL);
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
