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
    balance numeric,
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
    created_at timestamp with time zone NOT NULL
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
    CONSTRAINT mails_status_check CHECK ((status = ANY (ARRAY['unsent'::text, 'queued'::text, 'sent'::text, 'failed'::text])))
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
INSERT INTO public._sqlx_migrations VALUES (1, 'platform', '2026-12-24 15:49:15.040369+00', true, '\x12a270be5e17ff5a7451a357cc1746ea908a8d73fe36aa65ec7f7eaa3d18913d90f9051e3c1bf3ec92eda0e241428aa8', 26351411);
INSERT INTO public._sqlx_migrations VALUES (2, 'accounts', '2026-12-24 15:49:15.040369+00', true, '\xdee44e9e0810a8f9321e59ebb6d0184d6f3ca3125c97b564b426cd51d6ea320a865fbfaf84524972bf8e92991b700c0e', 22990197);
INSERT INTO public._sqlx_migrations VALUES (3, 'catalog and orders', '2026-12-24 15:49:15.040369+00', true, '\x0cfcf8cf1c59e085e0195b45044698bd03891bb25cb4455f303584309cce3c1eb4032c262405390502b27db3a5ddf00a', 49939199);
INSERT INTO public._sqlx_migrations VALUES (4, 'money', '2026-12-24 15:49:15.040369+00', true, '\x1710e6bb9f475545bfaa828852d9d76fec57a5a7a6e562b13d861276797d1733a0c3b2c43d2cf4f2f108734674516c0b', 66124183);
INSERT INTO public._sqlx_migrations VALUES (5, 'notifications', '2026-12-24 15:49:15.040369+00', true, '\xaefa986df2832a4d950b61e9963d779a1d1af9ea1fdfb30487178b6badcd8a167ab5403776cd6520d2f0fe0be5a60fdd', 15953590);
INSERT INTO public._sqlx_migrations VALUES (6, 'usage', '2026-12-24 15:49:15.040369+00', true, '\x8c7b7af390af35be65de4a94c949082f81a08105720766be5a028b1a505b9dd412b35da7d49975809ccbba9e422c5930', 23813792);
INSERT INTO public._sqlx_migrations VALUES (7, 'hosting', '2026-12-24 15:49:15.040369+00', true, '\xb6af403743a7d8e614e4fe84f22d8b5ac31c5104d6846bad00aa1dff57d6b5c2f2a1b4b362822a3327bf39e0bb3c269b', 19950957);
INSERT INTO public._sqlx_migrations VALUES (8, 'help', '2026-12-24 15:49:15.040369+00', true, '\x64bfaaa34734bcc2484fee4a279bd2ce368b8ed59ebd138f1718cba6866fc019fa93341070c8907d4c4b42332b5497a1', 5607937);
INSERT INTO public._sqlx_migrations VALUES (9, 'imports', '2026-12-24 15:49:15.040369+00', true, '\xc828e34aabde426dcd71e0f6e5edebeacc6cf2b0d186c36807cee5600c3a73354fd9539e375f805287d76be201110338', 7125814);
INSERT INTO public._sqlx_migrations VALUES (10, 'webhook secrets', '2026-12-24 15:49:15.040369+00', true, '\x54af4d60d107d66f977f2c2e2f4cc0aa154ec66f96b4dbd20dc637ca052e93f8bdb0cec1b328141894bac3bb5d51e048', 1452174);
INSERT INTO public._sqlx_migrations VALUES (11, 'corrections', '2026-12-24 15:49:15.040369+00', true, '\x856a994ae3f6764034b47b62c411db0ec055ac85b5bb36cdadf77d2eb5c49a64b229b263f1e70fdd1dfdb9c2ee43d90f', 49359211);
INSERT INTO public._sqlx_migrations VALUES (12, 'rates ceilings and names', '2026-12-24 15:49:15.040369+00', true, '\x481c1feebc882c0405b3dfd380708e20f67263e506253110b5de1b8840d13c643032a2d0f1d64da9e584b72dac90f7c5', 22405250);
INSERT INTO public._sqlx_migrations VALUES (13, 'retention and charging', '2026-12-24 15:49:15.040369+00', true, '\x2a6706582967d604ec70a9c9c67f29274e2ba784cba024cdeef046deae3a49e3a6718ba7aa858cc4d5335806e84ca056', 4168287);
INSERT INTO public._sqlx_migrations VALUES (14, 'agreement history', '2026-12-24 15:49:15.040369+00', true, '\xef9c5e3984ecb36e99f8d99f49707684fff56c3652ca059b532c0538c64236a8d61519ffd68e02762659bcf6d3e11125', 9005119);
INSERT INTO public._sqlx_migrations VALUES (15, 'views', '2026-12-24 15:49:15.040369+00', true, '\xd9db881a398094d6e4070457f8a07fd12b2f44c704dc9febaf81378f43763278ccdafdf988a7377adad8f3895c93d8a4', 3727240);
INSERT INTO public._sqlx_migrations VALUES (16, 'pricing', '2026-12-24 15:49:15.040369+00', true, '\x1f0faae916a3a76022cf5c2bc0e44ac24eada7f2aa697dc2ae0777b3666b6d93f8c04acb8fb160f20b1c0a6687b40810', 76369017);
INSERT INTO public.agreement_changes VALUES ('01a2a8be-124e-710d-b6cf-bf1eea336aed', '2027-01-02', 'aae62654-69c4-d921-08a3-c3ccbb19daed', '01a2a8be-114f-73ff-a033-b543973086cd', '2027-01-02', 0);
INSERT INTO public.agreements VALUES ('ccf881b0-6288-0b7a-63e2-5f42edff6107', '{"months": 12, "renews": true, "billing": "monthly", "options": [{"id": "01a2a8be-0ead-7695-8e5e-99b302fe79f2", "name": "Backups", "monthly_fee": "2.50"}], "term_id": "01a2a8be-0ef9-7052-aa4a-d22e725a9454", "services": [{"id": "01a2a8be-0de4-76d2-8dde-58122a607c70", "kind": "hosting", "name": "Web space", "size_gb": 10, "allowances": [], "space_type": "web", "domain_names": null}, {"id": "01a2a8be-0e28-74ab-87fe-c5a916228fa9", "kind": "domain", "name": "Names", "size_gb": null, "allowances": [], "space_type": null, "domain_names": 5}, {"id": "01a2a8be-0e6f-7493-8177-0421f2342443", "kind": "api", "name": "API", "size_gb": null, "allowances": [{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}], "package_id": "01a2a8be-0ef2-72d7-b3f8-001a45cd9711", "monthly_fee": "18.00", "package_name": "Site", "usage_billing": "prepaid", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('8c85d166-00f8-06e3-1f82-0c91c7d89414', '{"months": 12, "renews": true, "billing": "prepaid", "options": [], "term_id": "01a2a8be-0d99-7420-b558-fa6688cbe07c", "services": [{"id": "01a2a8be-0d4a-70dc-aaec-c3f0626279ce", "kind": "fixed_phone", "name": "Service 2", "size_gb": null, "allowances": [], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [], "package_id": "01a2a8be-0d90-70d1-bb33-57e33447fb64", "monthly_fee": "13.00", "package_name": "Phone", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('9890e8c2-ee43-33da-4684-10e7c8c150f4', '{"months": 12, "renews": false, "billing": "prepaid", "options": [], "term_id": "01a2a8be-1114-72f0-b19d-d3517c219fe1", "discount": {"code": "SAMPLE", "months": 12, "coupon_id": "01a2a8be-11f0-7579-b0c1-07148ca492c3", "amount_off": null, "package_ids": [], "percent_off": "10"}, "services": [{"id": "01a2a8be-10cd-736a-a442-c147d33e135b", "kind": "api", "name": "Service 3", "size_gb": null, "allowances": [{"meter": "requests", "tiers": [{"up_to": "10", "flat_fee": null, "unit_price": "0.20"}, {"up_to": null, "flat_fee": null, "unit_price": "0.10"}], "included": "0", "tier_mode": "graduated", "yearly_limit": null, "overage_price": "0.20"}], "space_type": null, "domain_names": null}], "tax_rate": null, "term_fee": "100.00", "setup_fee": "5.00", "allowances": [{"meter": "requests", "tiers": [{"up_to": "10", "flat_fee": null, "unit_price": "0.20"}, {"up_to": null, "flat_fee": null, "unit_price": "0.10"}], "included": "0", "tier_mode": "graduated", "yearly_limit": null, "overage_price": "0.20"}], "package_id": "01a2a8be-1111-757c-8193-f00d41978f6a", "trial_days": 1, "monthly_fee": "8.33", "package_name": "Prepaid", "usage_billing": "prepaid", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('43321d7c-97e0-62d1-fc2f-0d7e32bf9a44', '{"months": 12, "renews": false, "billing": "prepaid", "options": [], "term_id": "01a2a8be-12b7-7643-8fe5-42175bc3f832", "services": [{"id": "01a2a8be-1270-7232-8c27-3dcfdc88ff01", "kind": "fixed_phone", "name": "Service 6", "size_gb": null, "allowances": [], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [], "package_id": "01a2a8be-12b4-76c7-9d10-b3caed9861da", "trial_days": 1, "monthly_fee": "4.00", "package_name": "Second line", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('aae62654-69c4-d921-08a3-c3ccbb19daed', '{"months": 12, "renews": false, "billing": "prepaid", "options": [], "term_id": "01a2a8be-1114-72f0-b19d-d3517c219fe1", "discount": {"code": "SAMPLE", "months": 12, "coupon_id": "01a2a8be-11f0-7579-b0c1-07148ca492c3", "amount_off": null, "package_ids": [], "percent_off": "10"}, "quantity": 2, "services": [{"id": "01a2a8be-10cd-736a-a442-c147d33e135b", "kind": "api", "name": "Service 3", "size_gb": null, "allowances": [{"meter": "requests", "tiers": [{"up_to": "10", "flat_fee": null, "unit_price": "0.20"}, {"up_to": null, "flat_fee": null, "unit_price": "0.10"}], "included": "0", "tier_mode": "graduated", "yearly_limit": null, "overage_price": "0.20"}], "space_type": null, "domain_names": null}], "tax_rate": null, "term_fee": "100.00", "setup_fee": "5.00", "allowances": [{"meter": "requests", "tiers": [{"up_to": "10", "flat_fee": null, "unit_price": "0.20"}, {"up_to": null, "flat_fee": null, "unit_price": "0.10"}], "included": "0", "tier_mode": "graduated", "yearly_limit": null, "overage_price": "0.20"}], "package_id": "01a2a8be-1111-757c-8193-f00d41978f6a", "trial_days": 1, "monthly_fee": "8.33", "package_name": "Prepaid", "usage_billing": "prepaid", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('163557eb-a5e2-6090-4393-a871863e8f30', '{"months": 12, "renews": true, "billing": "monthly", "options": [], "term_id": "01a2a8be-0ef9-7052-aa4a-d22e725a9454", "services": [{"id": "01a2a8be-0de4-76d2-8dde-58122a607c70", "kind": "hosting", "name": "Web space", "size_gb": 10, "allowances": [], "space_type": "web", "domain_names": null}, {"id": "01a2a8be-0e28-74ab-87fe-c5a916228fa9", "kind": "domain", "name": "Names", "size_gb": null, "allowances": [], "space_type": null, "domain_names": 5}, {"id": "01a2a8be-0e6f-7493-8177-0421f2342443", "kind": "api", "name": "API", "size_gb": null, "allowances": [{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}], "package_id": "01a2a8be-0ef2-72d7-b3f8-001a45cd9711", "monthly_fee": "18.00", "package_name": "Site", "usage_billing": "prepaid", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('76f41275-e7ea-69aa-fb07-ca18e08d446f', '{"months": 12, "renews": true, "billing": "prepaid", "options": [], "term_id": "01a2a8be-0d99-7420-b558-fa6688cbe07c", "services": [{"id": "01a2a8be-0d4a-70dc-aaec-c3f0626279ce", "kind": "fixed_phone", "name": "Service 2", "size_gb": null, "allowances": [], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [], "package_id": "01a2a8be-0d90-70d1-bb33-57e33447fb64", "monthly_fee": "20.00", "package_name": "Phone", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.alerts VALUES ('01a2a8be-1b71-7102-ad30-9937186d8689', '01a2a8be-1a68-7202-aa17-5bf333cd8d98', 'open', 'debtor', 'debtor@example.com', 240.00, '2027-02-01 12:00:00+00', 720.00, '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.api_keys VALUES ('01a2a8be-0cc9-75de-adc8-7e0d4892b045', 'Spare', '{reports}', 'tk_qxlwmu', '738176d27b934f2e00cdd1ccb5ae34ad910b16fa1ae08edb5f0144c1e19c2a8d', '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.api_keys VALUES ('01a2a8be-15b7-72be-9d12-47155acead6d', 'Test key', '{usage}', 'tk_HrvLcp', 'de095a2d427f54eacb4e4292b6a509269608226ca84ea612d2029efdb99cf732', '2027-01-02 12:00:00+00', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-0a54-75e7-9ba1-77f42718445a', '2026-12-24 15:49:16.49654+00', 'command line', NULL, 'staff.created', 'Added admin to the staff as admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-0b14-70d8-9dee-83215480d480', '2026-12-24 15:49:16.608441+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-01', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-0bf2-7294-800b-fee7def201d3', '2027-01-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'settings.changed', 'Changed the settings: tax', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-0c3b-756a-9fb4-a42c80918faa', '2027-01-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'settings.changed', 'Changed the logo', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-0cc1-76b6-812b-1d688d2c1749', '2027-01-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'staff.created', 'Added colleague to the staff as sales', '01a2a8be-0c7b-7145-908b-33c0f854af10', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-0ccb-7668-b5bd-a4cea239a18f', '2027-01-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'api_key.created', 'Created the API key Spare', '01a2a8be-0cc9-75de-adc8-7e0d4892b045', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-0d14-76c8-9bbe-2d8bde03a043', '2027-01-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'article.created', 'Wrote the help article "When do I pay?"', '01a2a8be-0d0d-7371-83d9-221c37092f4e', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-0d22-7403-bf2d-2b35e9728563', '2027-01-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'webhook_endpoint.created', 'Added the webhook endpoint at 127.0.0.1:36659', '01a2a8be-0d1f-7598-9fcd-4b8ef3ecb119', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-0d2e-770a-83be-f074ee05f205', '2027-01-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'space.created', 'Added the space web-1', '01a2a8be-0d2a-7437-9c24-13fa0b85169a', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-0d3a-72a5-b643-2de2d8958f5b', '2027-01-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'space.created', 'Added the space web-2', '01a2a8be-0d37-7255-b079-3bf83fb0b3e7', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-0d53-7548-90d8-a93bff74fbfe', '2027-01-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'service.created', 'Created the service Service 2', '01a2a8be-0d4a-70dc-aaec-c3f0626279ce', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-0da2-7452-81c6-56ed3110cc5d', '2027-01-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'package.created', 'Created the package Phone (12 months at 20.00)', '01a2a8be-0d90-70d1-bb33-57e33447fb64', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-0dec-7400-b6e3-97e89d4b4665', '2027-01-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'service.created', 'Created the service Web space', '01a2a8be-0de4-76d2-8dde-58122a607c70', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-0e30-75c6-b763-5fad259e38bc', '2027-01-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'service.created', 'Created the service Names', '01a2a8be-0e28-74ab-87fe-c5a916228fa9', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-0e72-72b7-ba9a-09d24ce6ff68', '2027-01-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'service.created', 'Created the service API', '01a2a8be-0e6f-7493-8177-0421f2342443', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-0eb5-70d2-886f-873221d0866d', '2027-01-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'option.created', 'Created the option Backups (2.50 EUR a month)', '01a2a8be-0ead-7695-8e5e-99b302fe79f2', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-0f00-7313-8843-514093632cf2', '2027-01-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'package.created', 'Created the package Site (12 months at 18.00)', '01a2a8be-0ef2-72d7-b3f8-001a45cd9711', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-104d-7360-b15e-574c51947419', '2027-01-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'webhook_endpoint.updated', 'Disabled the webhook endpoint at 127.0.0.1:36659', '01a2a8be-0d1f-7598-9fcd-4b8ef3ecb119', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-1054-7246-929e-633ac0ac29ce', '2027-01-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'import.started', 'Imported a file of customers', '01a2a8be-1053-75fe-9795-099a7c894ea1', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-1093-70ab-8b50-348f993d1c62', '2027-01-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'import.started', 'Imported a file of subscriptions', '01a2a8be-1092-7320-9a5e-7f83b33ee51b', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-10d4-779e-8ca5-9897f38a9b51', '2027-01-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'service.created', 'Created the service Service 3', '01a2a8be-10cd-736a-a442-c147d33e135b', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-1118-750e-b859-3f3750af557e', '2027-01-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'package.created', 'Created the package Prepaid (12 months at 8.33)', '01a2a8be-1111-757c-8193-f00d41978f6a', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-11f5-7671-94b7-aecfe50bab2a', '2027-01-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'coupon.created', 'Created the coupon SAMPLE (10% off)', '01a2a8be-11f0-7579-b0c1-07148ca492c3', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-11fc-7657-8fe5-f32f3a403eb0', '2027-01-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'settings.changed', 'Changed the settings: combine invoices', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-1278-7797-a044-264e081a7b96', '2027-01-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'service.created', 'Created the service Service 6', '01a2a8be-1270-7232-8c27-3dcfdc88ff01', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-12bb-7067-a413-1eb54dbd5323', '2027-01-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'package.created', 'Created the package Second line (12 months at 4.00)', '01a2a8be-12b4-76c7-9d10-b3caed9861da', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-1469-70fb-a975-897d586d39a1', '2027-01-02 00:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-02', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-14ab-745e-b9d6-904b63906229', '2027-01-02 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'settings.changed', 'Changed the settings: combine invoices', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-1598-70ba-85c0-51db087d2436', '2027-01-02 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'customer.changed', 'Changed a customer: overage needs approval', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7');
INSERT INTO public.audit_entries VALUES ('01a2a8be-15b9-7467-ba30-3d321c5e5135', '2027-01-02 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'api_key.created', 'Created the API key Test key', '01a2a8be-15b7-72be-9d12-47155acead6d', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-1630-7577-a0b2-26750c4d38c9', '2027-01-02 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-02', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-16cf-70da-be53-25bb7bc74a99', '2027-01-02 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-03', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-184b-7330-a373-16b74bc4658f', '2027-02-01 00:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-02-01', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-18b4-73b2-8cd3-bf2d8380000a', '2027-02-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'invoice.credited', 'Issued credit note CN-000002 for invoice INV-000008', '01a2a8be-17d5-7299-979f-9f7d038c85c8', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7');
INSERT INTO public.audit_entries VALUES ('01a2a8be-196f-72c1-822f-fc3a2401a4ba', '2027-02-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'invoice.issued', 'Issued invoice INV-000009 for 8.00 EUR', '01a2a8be-1969-7766-8351-ea417b1cce89', '01a2a8be-18c3-75ab-811c-1719db8449ad');
INSERT INTO public.audit_entries VALUES ('01a2a8be-1997-7411-aa62-3f9571f682fb', '2027-02-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'payment.recorded', 'Recorded 80.00 EUR on a customer''s account', '01a2a8be-1980-7374-994b-e7ca369dc700', '01a2a8be-18c3-75ab-811c-1719db8449ad');
INSERT INTO public.audit_entries VALUES ('01a2a8be-19b4-74ec-9e40-928c8d2da636', '2027-02-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'payment.reversed', 'Reversed 80.00 EUR of a payment: A sample mistake.', '01a2a8be-1980-7374-994b-e7ca369dc700', '01a2a8be-18c3-75ab-811c-1719db8449ad');
INSERT INTO public.audit_entries VALUES ('01a2a8be-19d1-712b-94dc-42095b44ca47', '2027-02-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'invoice.written_off', 'Wrote off 8.00 EUR of invoice INV-000009: A sample mistake.', '01a2a8be-1969-7766-8351-ea417b1cce89', '01a2a8be-18c3-75ab-811c-1719db8449ad');
INSERT INTO public.audit_entries VALUES ('01a2a8be-19e7-7087-927f-32817c1051e7', '2027-02-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'subscription.changed', 'Changed a subscription, which renews', '01a2a8be-0f73-76de-a66b-f5d4f28a0960', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7');
INSERT INTO public.audit_entries VALUES ('01a2a8be-1a01-754d-93f8-b667a11e77b7', '2027-02-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'subscription.changed', 'Changed a subscription, which renews', '01a2a8be-0f73-76de-a66b-f5d4f28a0960', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7');
INSERT INTO public.audit_entries VALUES ('01a2a8be-1a19-7228-a52e-03497ed34a29', '2027-02-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'package.changed', 'Changed the package Site (12 months at 18.00)', '01a2a8be-0ef2-72d7-b3f8-001a45cd9711', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a8be-1c3c-72fd-a3f7-3805958a49e2', '2027-02-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'invoice.credited', 'Issued credit note CN-000003 for invoice INV-000010', '01a2a8be-1c1f-7360-98e1-d722fac811c0', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2');
INSERT INTO public.audit_entries VALUES ('01a2a8be-1c5f-73de-885f-f408b5b3abc4', '2027-02-01 12:00:00+00', 'admin', '01a2a8be-0a01-715c-9644-5b159ac2d281', 'payment.refunded', 'Refunded 40.00 EUR', '01a2a8be-1c14-76dd-a969-daadc0d0d7e7', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2');
INSERT INTO public.auto_top_ups VALUES ('01a2a8be-124e-710d-b6cf-bf1eea336aed', '01a2a8be-114f-73ff-a033-b543973086cd', 2, 5, 20, NULL);
INSERT INTO public.billing_runs VALUES ('01a2a8be-13e4-7573-994a-403b19e5b7f0', '2027-01-02', 2, 2, 0, 1, 143.00, '2027-01-02 00:00:00+00', '2027-01-02 00:00:00+00', '2026-12-24 15:49:18.983837+00');
INSERT INTO public.billing_runs VALUES ('01a2a8be-17ad-70b8-820b-3042f254cc6b', '2027-02-01', 2, 1, 1, 1, 20.50, '2027-02-01 00:00:00+00', '2027-02-01 00:00:00+00', '2026-12-24 15:49:20.001177+00');
INSERT INTO public.ceiling_changes VALUES ('01a2a8be-0f73-76de-a66b-f5d4f28a0960', '2027-01-01', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', 50.00, 4.00, '[{"used": {"views": "18", "requests": "18"}, "until": "2027-01-03T12:00:00Z", "ceiling": "50.00"}]');
INSERT INTO public.coupon_redemptions VALUES ('01a2a8be-1237-7779-b92b-93e0ae7176ef', '01a2a8be-11f0-7579-b0c1-07148ca492c3', '01a2a8be-114f-73ff-a033-b543973086cd');
INSERT INTO public.coupons VALUES ('01a2a8be-11f0-7579-b0c1-07148ca492c3', 'SAMPLE', 'sample', 10, NULL, NULL, '{}', NULL, 1, NULL, false, '2027-01-01 12:00:00+00');
INSERT INTO public.credit_notes VALUES ('01a2a8be-1540-71c8-ae1e-3b5702a3b7c1', 1, 'CN-000001', '01a2a8be-13f0-7234-826b-2a9420af2040', '01a2a8be-114f-73ff-a033-b543973086cd', '2027-01-02', 'Unused days from 2027-01-02', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '[{"amount": "100.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "100.00", "description": "Prepaid", "period_start": "2027-01-02"}, {"amount": "-10.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "-10.00", "description": "Coupon SAMPLE (10% off)", "period_start": "2027-01-02"}]', '[{"net": "73.77", "tax": "16.23", "rate": "22"}]', 73.77, 16.23, 90.00);
INSERT INTO public.credit_notes VALUES ('01a2a8be-18a8-71e1-a52e-abd0e6e2858c', 2, 'CN-000002', '01a2a8be-17d5-7299-979f-9f7d038c85c8', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '2027-02-01', 'An outage.', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '[{"amount": "3.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-03-01", "unit_price": "3.00", "description": "Site", "period_start": "2027-02-01"}]', '[{"net": "2.46", "tax": "0.54", "rate": "22"}]', 2.46, 0.54, 3.00);
INSERT INTO public.credit_notes VALUES ('01a2a8be-1c33-7644-b98f-cde9f36b6c3d', 3, 'CN-000003', '01a2a8be-1c1f-7360-98e1-d722fac811c0', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', '2027-02-01', 'Sold in error.', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '[{"amount": "240.00", "quantity": "12", "tax_rate": "22", "period_end": "2028-02-01", "unit_price": "20.00", "description": "Phone", "period_start": "2027-02-01"}]', '[{"net": "196.72", "tax": "43.28", "rate": "22"}]', 196.72, 43.28, 240.00);
INSERT INTO public.customer_credits VALUES ('01a2a8be-18c3-75ab-811c-1719db8449ad', 0, NULL);
INSERT INTO public.customer_credits VALUES ('01a2a8be-1b7e-7408-94f7-fb7fa587efc2', 200.00, NULL);
INSERT INTO public.customers VALUES ('01a2a8be-1062-71ce-bf9d-b09a2cd16033', 'imported', 'imported', 'imported@example.com', 'imported@example.com', NULL, 'imported', NULL, NULL, NULL, '{imported,imported,example,com,imported}', NULL, false, false, NULL, NULL, '2027-01-01 12:00:00+00');
INSERT INTO public.customers VALUES ('01a2a8be-114f-73ff-a033-b543973086cd', 'prepaid', 'prepaid', 'prepaid@example.com', 'prepaid@example.com', '$argon2id$v=19$m=19456,t=2,p=1$5lvx7FosOW1EnZEoFBG4hg$SjvY0Gu9brwgATpRvER1d9Gqm7ryuk/wIHKJ+kR/M2I', 'prepaid', NULL, NULL, NULL, '{prepaid,prepaid,example,com,prepaid}', NULL, false, false, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00');
INSERT INTO public.customers VALUES ('01a2a8be-0b52-75e3-bf5f-60dd278af9f7', 'customer', 'customer', 'customer@example.com', 'customer@example.com', '$argon2id$v=19$m=19456,t=2,p=1$qyCBmfRsgB+RhXdL8CalBw$8zpezmjlWEhQaD8wzdYaC4y8W0Eh+uNPiTb9+7XDyWc', 'customer', NULL, NULL, NULL, '{customer,customer,example,com,customer}', NULL, true, false, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00');
INSERT INTO public.customers VALUES ('01a2a8be-18c3-75ab-811c-1719db8449ad', 'careless', 'careless', 'careless@example.com', 'careless@example.com', '$argon2id$v=19$m=19456,t=2,p=1$tKCcVddu4UF23+iYYutN7g$+PhTL8La3l4ov3aFpvA0084IPW1SK4AQdTR8kllimPI', 'careless', NULL, NULL, NULL, '{careless,careless,example,com,careless}', NULL, false, false, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00');
INSERT INTO public.customers VALUES ('01a2a8be-1a68-7202-aa17-5bf333cd8d98', 'debtor', 'debtor', 'debtor@example.com', 'debtor@example.com', '$argon2id$v=19$m=19456,t=2,p=1$8et7ODEaJUqS/ynTDBuZsg$S318CSk53iil8adCsm5wGUjq8tE5MziYmbNnlSEGusg', 'debtor', NULL, NULL, NULL, '{debtor,debtor,example,com,debtor}', NULL, false, false, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00');
INSERT INTO public.customers VALUES ('01a2a8be-1b7e-7408-94f7-fb7fa587efc2', 'refunded', 'refunded', 'refunded@example.com', 'refunded@example.com', '$argon2id$v=19$m=19456,t=2,p=1$boaGNCnjhDhNorz+Lh/NLg$Eo19n4WdATjjZJe+j+Nq53PpF2Wt+kQPr39O4d/kGzE', 'refunded', NULL, NULL, NULL, '{refunded,refunded,example,com,refunded}', NULL, false, false, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00');
INSERT INTO public.document_counters VALUES ('invoice', 1, 11);
INSERT INTO public.document_counters VALUES ('credit_note', 1, 4);
INSERT INTO public.domain_views VALUES ('01a2a8be-0f4f-7103-8ce8-3336f3af0880', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', 18, NULL);
INSERT INTO public.domains VALUES ('01a2a8be-0f4f-7103-8ce8-3336f3af0880', 'xn--bcher-kva.example', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '01a2a8be-0f3f-76dc-af0b-ce6ef0a20a43', '01a2a8be-0f73-76de-a66b-f5d4f28a0960', '2027-01-01 12:00:00+00', NULL, NULL, false, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-0f73-76de-a66b-f5d542dd6af4', 1, 'order.paid', '2027-01-01 12:00:00+00', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '{"order_id":"01a2a8be-0f3f-76dc-af0b-ce6ef0a20a43","reference":"BDM3G-DZJ9H","package_name":"Site","total":"246.00","subscription_id":"01a2a8be-0f73-76de-a66b-f5d4f28a0960"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-0f73-76de-a66b-f5d714d422e1', 2, 'service.activated', '2027-01-01 12:00:00+00', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '{"subscription_id":"01a2a8be-0f73-76de-a66b-f5d4f28a0960","reference":null,"package_name":"Site","name":"Web space","service_id":"01a2a8be-0de4-76d2-8dde-58122a607c70","service_kind":"hosting","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-0f73-76de-a66b-f5d8533370a1', 3, 'service.activated', '2027-01-01 12:00:00+00', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '{"subscription_id":"01a2a8be-0f73-76de-a66b-f5d4f28a0960","reference":null,"package_name":"Site","name":"Names","service_id":"01a2a8be-0e28-74ab-87fe-c5a916228fa9","service_kind":"domain","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-0f73-76de-a66b-f5d90af44b65', 4, 'service.activated', '2027-01-01 12:00:00+00', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '{"subscription_id":"01a2a8be-0f73-76de-a66b-f5d4f28a0960","reference":null,"package_name":"Site","name":"API","service_id":"01a2a8be-0e6f-7493-8177-0421f2342443","service_kind":"api","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-0f73-76de-a66b-f5dafcb7b6ec', 5, 'option.activated', '2027-01-01 12:00:00+00', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '{"subscription_id":"01a2a8be-0f73-76de-a66b-f5d4f28a0960","reference":null,"package_name":"Site","name":"Backups","service_id":null,"service_kind":null,"option_id":"01a2a8be-0ead-7695-8e5e-99b302fe79f2","effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-0f82-730e-8798-1ab4d930d03e', 6, 'domain.added', '2027-01-01 12:00:00+00', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '{"domain_id":"01a2a8be-0f4f-7103-8ce8-3336f3af0880","name":"xn--bcher-kva.example","subscription_id":"01a2a8be-0f73-76de-a66b-f5d4f28a0960"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-0f86-7107-a7a1-e6329a5fc721', 7, 'space.assigned', '2027-01-01 12:00:00+00', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '{"space_id":"01a2a8be-0d2a-7437-9c24-13fa0b85169a","name":"web-1","space_type":"web","size_gb":10,"subscription_id":"01a2a8be-0f73-76de-a66b-f5d4f28a0960"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-0f87-736f-8ca8-23d4d355ebb9', 8, 'invoice.issued', '2027-01-01 12:00:00+00', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '{"invoice_id":"01a2a8be-0f73-76de-a66b-f5d622631c07","number":"INV-000001","subscription_id":"01a2a8be-0f73-76de-a66b-f5d4f28a0960","total":"20.50","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-0f87-736f-8ca8-23d591e7b3d7', 9, 'invoice.paid', '2027-01-01 12:00:00+00', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '{"invoice_id":"01a2a8be-0f73-76de-a66b-f5d622631c07","number":"INV-000001","subscription_id":"01a2a8be-0f73-76de-a66b-f5d4f28a0960","total":"20.50","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-1022-70b3-a5fd-5de2c85db417', 10, 'invoice.issued', '2027-01-01 12:00:00+00', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '{"invoice_id":"01a2a8be-1020-7124-b734-df59b174c79a","number":"INV-000002","subscription_id":"01a2a8be-0f73-76de-a66b-f5d4f28a0960","total":"1.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-1022-70b3-a5fd-5de3bbd042cf', 11, 'invoice.paid', '2027-01-01 12:00:00+00', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '{"invoice_id":"01a2a8be-1020-7124-b734-df59b174c79a","number":"INV-000002","subscription_id":"01a2a8be-0f73-76de-a66b-f5d4f28a0960","total":"1.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-102f-7540-884a-3fd47b46c682', 12, 'balance.topped_up', '2027-01-01 12:00:00+00', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '{"subscription_id":"01a2a8be-0f73-76de-a66b-f5d4f28a0960","balance":"1.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-124e-710d-b6cf-bf1f7125006b', 13, 'order.paid', '2027-01-01 12:00:00+00', '01a2a8be-114f-73ff-a033-b543973086cd', '{"order_id":"01a2a8be-1237-7779-b92b-93e0ae7176ef","reference":"D88TV-C1713","package_name":"Prepaid","total":"95.00","subscription_id":"01a2a8be-124e-710d-b6cf-bf1eea336aed"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-124e-710d-b6cf-bf20452b26e2', 14, 'coupon.redeemed', '2027-01-01 12:00:00+00', '01a2a8be-114f-73ff-a033-b543973086cd', '{"coupon_id":"01a2a8be-11f0-7579-b0c1-07148ca492c3","code":"SAMPLE","order_id":"01a2a8be-1237-7779-b92b-93e0ae7176ef","discount":"10.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-124e-710d-b6cf-bf22040440db', 15, 'service.activated', '2027-01-01 12:00:00+00', '01a2a8be-114f-73ff-a033-b543973086cd', '{"subscription_id":"01a2a8be-124e-710d-b6cf-bf1eea336aed","reference":null,"package_name":"Prepaid","name":"Service 3","service_id":"01a2a8be-10cd-736a-a442-c147d33e135b","service_kind":"api","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-125d-732a-a8e0-2db6eba332b7', 16, 'invoice.issued', '2027-01-01 12:00:00+00', '01a2a8be-114f-73ff-a033-b543973086cd', '{"invoice_id":"01a2a8be-124e-710d-b6cf-bf21ea7ba5ff","number":"INV-000003","subscription_id":"01a2a8be-124e-710d-b6cf-bf1eea336aed","total":"0.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-125d-732a-a8e0-2db73279c30c', 17, 'invoice.paid', '2027-01-01 12:00:00+00', '01a2a8be-114f-73ff-a033-b543973086cd', '{"invoice_id":"01a2a8be-124e-710d-b6cf-bf21ea7ba5ff","number":"INV-000003","subscription_id":"01a2a8be-124e-710d-b6cf-bf1eea336aed","total":"0.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-130e-73bd-8398-5f7e47aa64b3', 18, 'order.paid', '2027-01-01 12:00:00+00', '01a2a8be-114f-73ff-a033-b543973086cd', '{"order_id":"01a2a8be-12f8-7460-a26b-9c68fc3529af","reference":"BR4QW-1GHWY","package_name":"Second line","total":"48.00","subscription_id":"01a2a8be-130e-73bd-8398-5f7d4ca5c067"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-130e-73bd-8398-5f80d9c95bef', 19, 'service.activated', '2027-01-01 12:00:00+00', '01a2a8be-114f-73ff-a033-b543973086cd', '{"subscription_id":"01a2a8be-130e-73bd-8398-5f7d4ca5c067","reference":null,"package_name":"Second line","name":"Service 6","service_id":"01a2a8be-1270-7232-8c27-3dcfdc88ff01","service_kind":"fixed_phone","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-130f-7667-8b6e-b0a3aca7df5b', 20, 'invoice.issued', '2027-01-01 12:00:00+00', '01a2a8be-114f-73ff-a033-b543973086cd', '{"invoice_id":"01a2a8be-130e-73bd-8398-5f7f93520c7a","number":"INV-000004","subscription_id":"01a2a8be-130e-73bd-8398-5f7d4ca5c067","total":"0.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-130f-7667-8b6e-b0a4c8c9cb48', 21, 'invoice.paid', '2027-01-01 12:00:00+00', '01a2a8be-114f-73ff-a033-b543973086cd', '{"invoice_id":"01a2a8be-130e-73bd-8398-5f7f93520c7a","number":"INV-000004","subscription_id":"01a2a8be-130e-73bd-8398-5f7d4ca5c067","total":"0.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-1357-71fb-9b6d-7f5eeeae5f63', 22, 'invoice.issued', '2027-01-01 12:00:00+00', '01a2a8be-114f-73ff-a033-b543973086cd', '{"invoice_id":"01a2a8be-1356-7005-ad4e-0d9f26bb6e0e","number":"INV-000005","subscription_id":"01a2a8be-124e-710d-b6cf-bf1eea336aed","total":"10.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-1357-71fb-9b6d-7f5f3d39e762', 23, 'invoice.paid', '2027-01-01 12:00:00+00', '01a2a8be-114f-73ff-a033-b543973086cd', '{"invoice_id":"01a2a8be-1356-7005-ad4e-0d9f26bb6e0e","number":"INV-000005","subscription_id":"01a2a8be-124e-710d-b6cf-bf1eea336aed","total":"10.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-1363-76c9-8a45-4b476f353c36', 24, 'balance.topped_up', '2027-01-01 12:00:00+00', '01a2a8be-114f-73ff-a033-b543973086cd', '{"subscription_id":"01a2a8be-124e-710d-b6cf-bf1eea336aed","balance":"10.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-13aa-775d-bd93-2402d8d98830', 25, 'subscription.trial_ending', '2027-01-01 12:00:00+00', '01a2a8be-114f-73ff-a033-b543973086cd', '{"subscription_id":"01a2a8be-124e-710d-b6cf-bf1eea336aed","package_name":"Prepaid","trial_ends_on":"2027-01-02","first_invoice":"95.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-13b1-74d1-a845-51f8f729ad61', 26, 'subscription.trial_ending', '2027-01-01 12:00:00+00', '01a2a8be-114f-73ff-a033-b543973086cd', '{"subscription_id":"01a2a8be-130e-73bd-8398-5f7d4ca5c067","package_name":"Second line","trial_ends_on":"2027-01-02","first_invoice":"48.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-13fc-7714-bae2-90afea1bd26e', 27, 'invoice.issued', '2027-01-02 00:00:00+00', '01a2a8be-114f-73ff-a033-b543973086cd', '{"invoice_id":"01a2a8be-13f0-7234-826b-2a9420af2040","number":"INV-000006","subscription_id":null,"total":"143.00","balance":"143.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-142d-7304-91b7-b609b786549a', 28, 'invoice.paid', '2027-01-02 00:00:00+00', '01a2a8be-114f-73ff-a033-b543973086cd', '{"invoice_id":"01a2a8be-13f0-7234-826b-2a9420af2040","number":"INV-000006","subscription_id":null,"total":"143.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-1541-75cc-a666-3b9ec6020c0f', 29, 'invoice.credited', '2027-01-02 12:00:00+00', '01a2a8be-114f-73ff-a033-b543973086cd', '{"invoice_id":"01a2a8be-13f0-7234-826b-2a9420af2040","number":"INV-000006","subscription_id":null,"total":"143.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-1542-7298-9499-fbbf4c60c13d', 30, 'invoice.issued', '2027-01-02 12:00:00+00', '01a2a8be-114f-73ff-a033-b543973086cd', '{"invoice_id":"01a2a8be-1541-75cc-a666-3ba082598b7c","number":"INV-000007","subscription_id":"01a2a8be-124e-710d-b6cf-bf1eea336aed","total":"180.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-1542-7298-9499-fbc05adf761a', 31, 'invoice.paid', '2027-01-02 12:00:00+00', '01a2a8be-114f-73ff-a033-b543973086cd', '{"invoice_id":"01a2a8be-1541-75cc-a666-3ba082598b7c","number":"INV-000007","subscription_id":"01a2a8be-124e-710d-b6cf-bf1eea336aed","total":"180.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-1554-70be-b59f-b34b16e11b76', 32, 'subscription.plan_changed', '2027-01-02 12:00:00+00', '01a2a8be-114f-73ff-a033-b543973086cd', '{"change_id":"01a2a8be-14eb-7361-8e70-80f9073c1c39","subscription_id":"01a2a8be-124e-710d-b6cf-bf1eea336aed","package_id":"01a2a8be-1111-757c-8193-f00d41978f6a","package_name":"Prepaid","quantity":2,"effective_on":"2027-01-02"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-196f-72c1-822f-fc3826342c88', 44, 'invoice.issued', '2027-02-01 12:00:00+00', '01a2a8be-18c3-75ab-811c-1719db8449ad', '{"invoice_id":"01a2a8be-1969-7766-8351-ea417b1cce89","number":"INV-000009","subscription_id":null,"total":"8.00","balance":"8.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-1b67-7352-87a7-94b9dea5aecd', 50, 'order.rejected', '2027-02-01 12:00:00+00', '01a2a8be-1a68-7202-aa17-5bf333cd8d98', '{"order_id":"01a2a8be-1b58-72fa-ab96-9085216758b3","reference":"CE06M-2T1BB","package_name":"Phone","total":"240.00","subscription_id":null}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-1b71-7102-ad30-993828214bca', 51, 'alert.opened', '2027-02-01 12:00:00+00', '01a2a8be-1a68-7202-aa17-5bf333cd8d98', '{"alert_id":"01a2a8be-1b71-7102-ad30-9937186d8689","username":"debtor","email":"debtor@example.com","last_rejected_amount":"240.00","last_rejected_at":"2027-02-01T12:00:00Z","outstanding":"720.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-1583-75cd-b6c8-324af566caf9', 33, 'subscription.change_scheduled', '2027-01-02 12:00:00+00', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '{"change_id":"01a2a8be-1569-72a9-a037-e4d06ecd775b","subscription_id":"01a2a8be-0f73-76de-a66b-f5d4f28a0960","package_id":"01a2a8be-0ef2-72d7-b3f8-001a45cd9711","package_name":"Site","quantity":1,"effective_on":"2028-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-1989-7741-8839-77ddaf6661e8', 45, 'invoice.paid', '2027-02-01 12:00:00+00', '01a2a8be-18c3-75ab-811c-1719db8449ad', '{"invoice_id":"01a2a8be-1969-7766-8351-ea417b1cce89","number":"INV-000009","subscription_id":null,"total":"8.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-1686-76b5-b41e-966a3b40d921', 34, 'usage.threshold_reached', '2027-01-02 12:00:00+00', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '{"subscription_id":"01a2a8be-0f73-76de-a66b-f5d4f28a0960","limit":"allowance","meter":"requests","percent":80,"period_start":"2027-01-01","period_end":"2027-02-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-1721-77b6-8736-10f98e4fe990', 35, 'balance.low', '2027-01-03 12:00:00+00', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '{"subscription_id":"01a2a8be-0f73-76de-a66b-f5d4f28a0960","balance":"-3.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-1727-776c-87a3-1014da73aaf9', 36, 'usage.threshold_reached', '2027-01-03 12:00:00+00', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '{"subscription_id":"01a2a8be-0f73-76de-a66b-f5d4f28a0960","limit":"allowance","meter":"requests","percent":100,"period_start":"2027-01-01","period_end":"2027-02-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-17da-722b-bf53-54dbe9b12cd1', 40, 'invoice.issued', '2027-02-01 00:00:00+00', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '{"invoice_id":"01a2a8be-17d5-7299-979f-9f7d038c85c8","number":"INV-000008","subscription_id":"01a2a8be-0f73-76de-a66b-f5d4f28a0960","total":"20.50","balance":"20.50"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-18b4-73b2-8cd3-bf2b3ee01d2f', 43, 'invoice.credited', '2027-02-01 12:00:00+00', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '{"invoice_id":"01a2a8be-17d5-7299-979f-9f7d038c85c8","number":"INV-000008","subscription_id":"01a2a8be-0f73-76de-a66b-f5d4f28a0960","total":"20.50","balance":"17.50"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-19b4-74ec-9e40-928af1f552b5', 46, 'invoice.reopened', '2027-02-01 12:00:00+00', '01a2a8be-18c3-75ab-811c-1719db8449ad', '{"invoice_id":"01a2a8be-1969-7766-8351-ea417b1cce89","number":"INV-000009","subscription_id":null,"total":"8.00","balance":"8.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-1b10-7054-b3ca-32e893137be6', 48, 'order.rejected', '2027-02-01 12:00:00+00', '01a2a8be-1a68-7202-aa17-5bf333cd8d98', '{"order_id":"01a2a8be-1afb-720a-80de-ba2463fb9459","reference":"AYTVA-N1CAH","package_name":"Phone","total":"240.00","subscription_id":null}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-19d1-712b-94dc-4208d716aa27', 47, 'invoice.written_off', '2027-02-01 12:00:00+00', '01a2a8be-18c3-75ab-811c-1719db8449ad', '{"invoice_id":"01a2a8be-1969-7766-8351-ea417b1cce89","number":"INV-000009","subscription_id":null,"total":"8.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-1b40-72d6-89ae-5d4eb1d49ae2', 49, 'order.rejected', '2027-02-01 12:00:00+00', '01a2a8be-1a68-7202-aa17-5bf333cd8d98', '{"order_id":"01a2a8be-1b29-7580-bd10-a4c758c95184","reference":"NF6GC-TZA74","package_name":"Phone","total":"240.00","subscription_id":null}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-1c1f-7360-98e1-d7217fc488b8', 52, 'order.paid', '2027-02-01 12:00:00+00', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', '{"order_id":"01a2a8be-1c0e-706d-b4e6-decae08859a2","reference":"F09J1-S28R9","package_name":"Phone","total":"240.00","subscription_id":"01a2a8be-1c1f-7360-98e1-d720454a34e5"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-1c1f-7360-98e1-d72379383151', 53, 'service.activated', '2027-02-01 12:00:00+00', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', '{"subscription_id":"01a2a8be-1c1f-7360-98e1-d720454a34e5","reference":null,"package_name":"Phone","name":"Service 2","service_id":"01a2a8be-0d4a-70dc-aaec-c3f0626279ce","service_kind":"fixed_phone","option_id":null,"effective_on":"2027-02-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-1c20-7045-be00-98eedf6d9756', 54, 'invoice.issued', '2027-02-01 12:00:00+00', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', '{"invoice_id":"01a2a8be-1c1f-7360-98e1-d722fac811c0","number":"INV-000010","subscription_id":"01a2a8be-1c1f-7360-98e1-d720454a34e5","total":"240.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-1c20-7045-be00-98efa34c7bee', 55, 'invoice.paid', '2027-02-01 12:00:00+00', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', '{"invoice_id":"01a2a8be-1c1f-7360-98e1-d722fac811c0","number":"INV-000010","subscription_id":"01a2a8be-1c1f-7360-98e1-d720454a34e5","total":"240.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a8be-1c3c-72fd-a3f7-3803ba8e0024', 56, 'invoice.credited', '2027-02-01 12:00:00+00', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', '{"invoice_id":"01a2a8be-1c1f-7360-98e1-d722fac811c0","number":"INV-000010","subscription_id":"01a2a8be-1c1f-7360-98e1-d720454a34e5","total":"240.00","balance":"0.00"}');
INSERT INTO public.help_articles VALUES ('01a2a8be-0d0d-7371-83d9-221c37092f4e', 'Billing', 'When do I pay?', '*Monthly*.', true, '2027-01-01 12:00:00+00', '{billing,do,i,monthly,pay,when}', DEFAULT);
INSERT INTO public.idempotency_keys VALUES ('\x6143c3a7cec3d8e12da0d4fa43ce647b1b491aa29f1da77a9f621e2a30b516aa', '\x6180b10a5b6c148e18dc87794947203771cc9259a0c96a74aa5ad2ce1290de7c', '01a2a8be-0f3f-76dc-af0b-ce6ef0a20a43', '2026-12-24 15:49:17.850268+00', '\xbecfcf7e6fafd1d41e65915ee3ec7a36ffa8ae5de35ac5e9eab2e94672e3cff826b4073fc28007f5a38d07e9311eac9d6bf3006ba677775845325f438c2681e3aab9ff5a5f2593e3a2b360b8db44ce175bb569ae3d5926d5114bf1912c8e65bbaffca7a32686c154a2b415599d1cf2293cf9ef89bba5d35105b535af5985eb07290f9918a68e8044cc10ed269db14284f7d0eaf4030b6618e1947c3ced95ca47d0f17a9397f407cb5b713453c509d988406684a8ce468d2ab21ebde74a2cb39c741da3aa74f593c2bfead71dddda8d7887c95358adad0f109f8a89d8b901d8521118237360de1d0a7c2c0bafc9d49d59be79a04aeab589aad884948105ca7803565eb4ae4ca821cc8ac29751048d78eed3bd397c77e916789d259344cf0f5ed9bf19806feb769d43ff304020e3e06fa2b67e696c60f7027c0eac225c79d9203355c875bced68262ed8c9348f4d7c8edf1d741f47753d098038281ef438b3f11c2a594b96434e18d083f889cd3a9d35c28b66729d4a09e22508433b9de665fa6002c68970cb68ce32ce2765b8173ab2c91ea2da329c3575aaadfe627f18e2eac150707816261d9ea35c2b228c3a4e6540d825ebe51b566d0f0e9e4494ff73b39a7c8f871785e54c3727c395442e07522d9eaeb6827779bb4cc259261203bced667a180ba7fbe08b81437893e8281520f2a4fe60a6658b128c64c0ed22150c024d51614fed41d369f53a8a568d65271db1bec87dd6df6977113ba5f1f31b7c36e5a9ea5b0ae80021409013adc052ccd4e1646276b1cc7dfeb11b9fc56ca85a73f755b42c6f6dbd10d9cc941fc4222e2b36463b6bf29e58bd9683ab53686896482c7e0462a79b0aebcac72f2f2a4000fe204ec0fe01f8e3c4159e6c54271328b2886420b6097822e4a46bd8ec135a4bfc40ba91237b95e3bdeb0c8d51e9979e9ee7519db325851490aad2da46f97f4170508d6df1352fc4229e1915e928c483e6004216d90f0016574a733e5b4dd6dbb97dc54a0afb36a803c048b5b6aa4137e7876eace3652a4f69513527668d076ebc6662af6c43a7bbd2229af7b5b3546a2033a123b99b0d071d2a2eaa0e569da793cabc4fb0d93eaf010476c618266bc75e4a682eb7cfac0b1a94c0663fc96a7b73a7479a871cfc25d8a57463ad8cbd48f950adcbf61bb7c3bc29aea8d73956f5fbe510e51fb77d068bca0acf490b436109e1dbdef7561e343deec760f8316b41600c7463d1cfee4decd8c6cbee37eb8954c0c1e30778e28fbeabf9747f0dbc2c7ae1b2896119aff4ef13ebfcb79051dd8ab5b62de602aed730abd0db3b22c671ab1a7025fe31b04f0838dc0fbcb9fcb0ad2441f9dd4cb112593e0762f32da66870b2482fdb6f648eea46e68c2ffe787f9cd81ea7c9f5ef7f93a957da922225b0ac2d1826d234238eda495aca56ef614fca09d1167aa2484f3b5895ad558345702177a977b5f32ccea543ea867447831dae73472c00429e752192747d93e7dc2f58fe82b4374b5a7399c23acadfaafd3b8f470baa9213b9a1ee2ca99bd7bd02ab9fba086203cc2f542e653b530bf214988481898b282886ef21cfe0639cbf87f1166c9234dbccb626f4c5d81e6e216a89be9b904446a4f726d832e4ce6076682d3b8768807dc0a91748b433a7f4f95c10f3983b5ed994866f1e9b018bf438fe4561d885952bef97658b00c8e4644977c72c6ea5def6cbf2a3ee18c69815175c921f9eaac1bf40eb0c3612b77d9885c05e27055e7e47a4a33ac7c2e1768eadcca36504c0aa24f40883b855ad673a745f2bc1673a8da0ac3aa56f82c99513806328e20d41fd1ee66fa095a8f7498ce5d5195461f1c5b000bb113a7fb2d7b5fd01efd782b100b42d2228d9f5039a94511674591c0bf5f6973dde9741c736808b661ca585968421c1d3f26dd97bba089194cbe333e2059144860b62eda28c620bafc9c6fe58688502340a5e89bcaf934218603b9a697e36bdf2f8421b1086d79f4e6bdb4922546a9bf7d0f3649e869f482531270b1848ebbe45f7d8e0cff3f363a0703cb0f3b2fecb3dc37a4b51c493985b8feed0446fd8417f4bf83c9bf4e0f53861cb9952d7ab3a53e4d214bd58a5a49eb64232d9a0ffa9bc3caf0994c45c03a82655348b28faeffe6c361b2df4f41fb8f1e4dfda6f01194556a1933f7f08df8e4e77336ad9f120ce2e8a3a3176215b0a42ff22cd329e1863216f9bed65723793520c631fc1b7709ea8c5726e05f53aca8eb2078a9f44a8d69f21c46e9172b2cf338db706455c167f1f2b3f082c4d09bc6a4f735a5fd1695460a4925f8d026168414cdaeca95c91a6bb19f3bc6f4e11412418b5f259178c86765b4bcd12', '2026-12-24 15:49:17.761556+00');
INSERT INTO public.imported_subscriptions VALUES ('\x935e442b581fb4935171d641be644ef5c4dcc2a1b181519fa35a7cda3ec335db', '01a2a8be-1062-71ce-bf9d-b09a2cd16033');
INSERT INTO public.imports VALUES ('01a2a8be-1053-75fe-9795-099a7c894ea1', 'customers', NULL, false, 'finished', 100, 1, 0, 0, '[]', '[]', NULL, '2027-01-01 12:00:00+00', '2026-12-24 15:49:18.053704+00');
INSERT INTO public.imports VALUES ('01a2a8be-1092-7320-9a5e-7f83b33ee51b', 'subscriptions', NULL, false, 'finished', 100, 1, 0, 0, '[]', '[]', NULL, '2027-01-01 12:00:00+00', '2026-12-24 15:49:18.124323+00');
INSERT INTO public.installation VALUES (true, true, '\xe67824c4243ee2dc47d419a509701133fcb6496b18d5d1223f225857080aa301', 31, '2027-02-01 12:00:00+00', 'EUR', 'UTC', '{"name": "Tariffa"}', '{"default_rate": "22", "prices_include_tax": true}', '{"digits": 6, "invoice_prefix": "INV-", "credit_note_prefix": "CN-"}', '{"retries": ["1 day", "3 days", "7 days"], "remind_after": "14 days", "archive_after": "12 months", "overdue_after": "2 months", "suspend_after": "6 months"}', '7 days', '\x89504e470d0a1a0a', 'http://127.0.0.1:33413', false, NULL, 250, 3, NULL, '{}', NULL, NULL, false);
INSERT INTO public.invoice_parts VALUES ('01a2a8be-13f0-7234-826b-2a9420af2040', 0, 3, 'subscription', '01a2a8be-124e-710d-b6cf-bf1eea336aed', '01a2a8be-114f-73ff-a033-b543973086cd', '2027-01-02', '2028-01-02');
INSERT INTO public.invoice_parts VALUES ('01a2a8be-13f0-7234-826b-2a9420af2040', 3, 1, 'subscription', '01a2a8be-130e-73bd-8398-5f7d4ca5c067', '01a2a8be-114f-73ff-a033-b543973086cd', '2027-01-02', '2028-01-02');
INSERT INTO public.invoices VALUES ('01a2a8be-0f73-76de-a66b-f5d622631c07', 1, 'INV-000001', 'subscription', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '01a2a8be-0f3f-76dc-af0b-ce6ef0a20a43', '01a2a8be-0f73-76de-a66b-f5d4f28a0960', '2027-01-01', '2027-01-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "customer", "email": "customer@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "18.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-02-01", "unit_price": "18.00", "description": "Site", "period_start": "2027-01-01"}, {"amount": "2.50", "quantity": "1", "tax_rate": "22", "period_end": "2027-02-01", "unit_price": "2.50", "description": "Backups", "period_start": "2027-01-01"}]', '[{"net": "16.80", "tax": "3.70", "rate": "22"}]', 16.80, 3.70, 20.50, 'paid', 20.50, 0, '["0.00", "0.00"]', 0, '2027-01-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0);
INSERT INTO public.invoices VALUES ('01a2a8be-1020-7124-b734-df59b174c79a', 2, 'INV-000002', 'top_up', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', NULL, '01a2a8be-0f73-76de-a66b-f5d4f28a0960', NULL, '2027-01-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "customer", "email": "customer@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "1.00", "quantity": "1", "tax_rate": "22", "period_end": null, "unit_price": "1.00", "description": "Site: top-up of the prepaid balance", "period_start": null}]', '[{"net": "0.82", "tax": "0.18", "rate": "22"}]', 0.82, 0.18, 1.00, 'paid', 1.00, 0, '["0.00"]', 0, '2027-01-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0);
INSERT INTO public.invoices VALUES ('01a2a8be-124e-710d-b6cf-bf21ea7ba5ff', 3, 'INV-000003', 'subscription', '01a2a8be-114f-73ff-a033-b543973086cd', '01a2a8be-1237-7779-b92b-93e0ae7176ef', '01a2a8be-124e-710d-b6cf-bf1eea336aed', '2027-01-01', '2027-01-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "prepaid", "email": "prepaid@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "0.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-01-02", "unit_price": "0.00", "description": "Prepaid (free trial)", "period_start": "2027-01-01"}]', '[{"net": "0.00", "tax": "0.00", "rate": "22"}]', 0, 0, 0, 'paid', 0, 0, '["0.00"]', 0, '2027-01-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0);
INSERT INTO public.invoices VALUES ('01a2a8be-130e-73bd-8398-5f7f93520c7a', 4, 'INV-000004', 'subscription', '01a2a8be-114f-73ff-a033-b543973086cd', '01a2a8be-12f8-7460-a26b-9c68fc3529af', '01a2a8be-130e-73bd-8398-5f7d4ca5c067', '2027-01-01', '2027-01-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "prepaid", "email": "prepaid@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "0.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-01-02", "unit_price": "0.00", "description": "Second line (free trial)", "period_start": "2027-01-01"}]', '[{"net": "0.00", "tax": "0.00", "rate": "22"}]', 0, 0, 0, 'paid', 0, 0, '["0.00"]', 0, '2027-01-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0);
INSERT INTO public.invoices VALUES ('01a2a8be-1356-7005-ad4e-0d9f26bb6e0e', 5, 'INV-000005', 'top_up', '01a2a8be-114f-73ff-a033-b543973086cd', NULL, '01a2a8be-124e-710d-b6cf-bf1eea336aed', NULL, '2027-01-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "prepaid", "email": "prepaid@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "10.00", "quantity": "1", "tax_rate": "22", "period_end": null, "unit_price": "10.00", "description": "Prepaid: top-up of the prepaid balance", "period_start": null}]', '[{"net": "8.20", "tax": "1.80", "rate": "22"}]', 8.20, 1.80, 10.00, 'paid', 10.00, 0, '["0.00"]', 0, '2027-01-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0);
INSERT INTO public.invoices VALUES ('01a2a8be-13f0-7234-826b-2a9420af2040', 6, 'INV-000006', 'combined', '01a2a8be-114f-73ff-a033-b543973086cd', NULL, NULL, '2027-01-02', '2027-01-02', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "prepaid", "email": "prepaid@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "100.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "100.00", "description": "Prepaid", "period_start": "2027-01-02"}, {"amount": "-10.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "-10.00", "description": "Coupon SAMPLE (10% off)", "period_start": "2027-01-02"}, {"amount": "5.00", "quantity": "1", "tax_rate": "22", "period_end": null, "unit_price": "5.00", "description": "Prepaid: setup fee", "period_start": null}, {"amount": "48.00", "quantity": "12", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "4.00", "description": "Second line", "period_start": "2027-01-02"}]', '[{"net": "117.21", "tax": "25.79", "rate": "22"}]', 117.21, 25.79, 143.00, 'paid', 53.00, 90.00, '["100.00", "-10.00", "0.00", "0.00"]', 0, '2027-01-02', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0);
INSERT INTO public.invoices VALUES ('01a2a8be-1541-75cc-a666-3ba082598b7c', 7, 'INV-000007', 'plan_change', '01a2a8be-114f-73ff-a033-b543973086cd', NULL, '01a2a8be-124e-710d-b6cf-bf1eea336aed', '2027-01-02', '2027-01-02', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "prepaid", "email": "prepaid@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "200.00", "quantity": "2", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "100.00", "description": "Prepaid", "period_start": "2027-01-02"}, {"amount": "-20.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "-20.00", "description": "Coupon SAMPLE (10% off)", "period_start": "2027-01-02"}]', '[{"net": "147.54", "tax": "32.46", "rate": "22"}]', 147.54, 32.46, 180.00, 'paid', 180.00, 0, '["0.00", "0.00"]', 0, '2027-01-02', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0);
INSERT INTO public.invoices VALUES ('01a2a8be-17d5-7299-979f-9f7d038c85c8', 8, 'INV-000008', 'subscription', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', NULL, '01a2a8be-0f73-76de-a66b-f5d4f28a0960', '2027-02-01', '2027-02-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "customer", "email": "customer@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "18.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-03-01", "unit_price": "18.00", "description": "Site", "period_start": "2027-02-01"}, {"amount": "2.50", "quantity": "1", "tax_rate": "22", "period_end": "2027-03-01", "unit_price": "2.50", "description": "Backups", "period_start": "2027-02-01"}]', '[{"net": "16.80", "tax": "3.70", "rate": "22"}]', 16.80, 3.70, 20.50, 'open', 0, 3.00, '["3.00", "0.00"]', 17.50, NULL, false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0);
INSERT INTO public.invoices VALUES ('01a2a8be-1969-7766-8351-ea417b1cce89', 9, 'INV-000009', 'one_off', '01a2a8be-18c3-75ab-811c-1719db8449ad', NULL, NULL, NULL, '2027-02-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "careless", "email": "careless@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "8.00", "quantity": "1", "tax_rate": "22", "period_end": null, "unit_price": "8.00", "description": "Visit", "period_start": null}]', '[{"net": "6.56", "tax": "1.44", "rate": "22"}]', 6.56, 1.44, 8.00, 'written_off', 0, 0, '["0.00"]', 0, '2027-02-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 8.00, NULL, 0);
INSERT INTO public.invoices VALUES ('01a2a8be-1c1f-7360-98e1-d722fac811c0', 10, 'INV-000010', 'subscription', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', '01a2a8be-1c0e-706d-b4e6-decae08859a2', '01a2a8be-1c1f-7360-98e1-d720454a34e5', '2027-02-01', '2027-02-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "refunded", "email": "refunded@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "240.00", "quantity": "12", "tax_rate": "22", "period_end": "2028-02-01", "unit_price": "20.00", "description": "Phone", "period_start": "2027-02-01"}]', '[{"net": "196.72", "tax": "43.28", "rate": "22"}]', 196.72, 43.28, 240.00, 'void', 0, 240.00, '["240.00"]', 0, '2027-02-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0);
INSERT INTO public.jobs VALUES ('01a2a8be-1c89-78bd-bf9c-16ddd0b1cff1', 'send_mail', '01a2a8be-0f87-736f-8ca8-23d6899ff45f', 0, NULL, 'Refused', NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-0f73-76de-a66b-f5d36770c505', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '2027-01-01', 'payment', '01a2a8be-0f4f-7103-8ce8-3335d131ce70', NULL, 'Sandbox', 'gateway', 'receivable', 20.50, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-0f87-736f-8ca8-23d2e17f1b07', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '2027-01-01', 'invoice', '01a2a8be-0f73-76de-a66b-f5d622631c07', '01a2a8be-0f73-76de-a66b-f5d622631c07', 'INV-000001', 'receivable', 'revenue', 16.80, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-0f87-736f-8ca8-23d374ecf867', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '2027-01-01', 'invoice', '01a2a8be-0f73-76de-a66b-f5d622631c07', '01a2a8be-0f73-76de-a66b-f5d622631c07', 'INV-000001', 'receivable', 'tax', 3.70, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-1017-7017-bd3a-1ef53f30b5fd', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '2027-01-01', 'payment', '01a2a8be-1002-7291-8301-f5a88f41b1ac', NULL, 'Sandbox', 'gateway', 'receivable', 1.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-1022-70b3-a5fd-5de07a5120f8', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '2027-01-01', 'invoice', '01a2a8be-1020-7124-b734-df59b174c79a', '01a2a8be-1020-7124-b734-df59b174c79a', 'INV-000002', 'receivable', 'revenue', 0.82, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-1022-70b3-a5fd-5de1937b1ae5', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '2027-01-01', 'invoice', '01a2a8be-1020-7124-b734-df59b174c79a', '01a2a8be-1020-7124-b734-df59b174c79a', 'INV-000002', 'receivable', 'tax', 0.18, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-134e-75ff-bae2-9a365969c8bf', '01a2a8be-114f-73ff-a033-b543973086cd', '2027-01-01', 'payment', '01a2a8be-133d-716f-8975-425c4d071be5', NULL, 'Sandbox', 'gateway', 'receivable', 10.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-1357-71fb-9b6d-7f5c0df387ff', '01a2a8be-114f-73ff-a033-b543973086cd', '2027-01-01', 'invoice', '01a2a8be-1356-7005-ad4e-0d9f26bb6e0e', '01a2a8be-1356-7005-ad4e-0d9f26bb6e0e', 'INV-000005', 'receivable', 'revenue', 8.20, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-1357-71fb-9b6d-7f5dc0dec3c8', '01a2a8be-114f-73ff-a033-b543973086cd', '2027-01-01', 'invoice', '01a2a8be-1356-7005-ad4e-0d9f26bb6e0e', '01a2a8be-1356-7005-ad4e-0d9f26bb6e0e', 'INV-000005', 'receivable', 'tax', 1.80, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-13fc-7714-bae2-90adb40f34ac', '01a2a8be-114f-73ff-a033-b543973086cd', '2027-01-02', 'invoice', '01a2a8be-13f0-7234-826b-2a9420af2040', '01a2a8be-13f0-7234-826b-2a9420af2040', 'INV-000006', 'receivable', 'revenue', 117.21, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-13fc-7714-bae2-90ae2b55f4f3', '01a2a8be-114f-73ff-a033-b543973086cd', '2027-01-02', 'invoice', '01a2a8be-13f0-7234-826b-2a9420af2040', '01a2a8be-13f0-7234-826b-2a9420af2040', 'INV-000006', 'receivable', 'tax', 25.79, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-142d-7304-91b7-b60810ae2cbf', '01a2a8be-114f-73ff-a033-b543973086cd', '2027-01-02', 'payment', '01a2a8be-1416-71e1-bbe6-8665bd98c70c', '01a2a8be-13f0-7234-826b-2a9420af2040', 'Sandbox', 'gateway', 'receivable', 143.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-151b-775f-ba64-061bf081667a', '01a2a8be-114f-73ff-a033-b543973086cd', '2027-01-02', 'payment', '01a2a8be-150f-76af-a409-5efe8515a9f4', NULL, 'Sandbox', 'gateway', 'receivable', 90.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-1541-75cc-a666-3b9c03156317', '01a2a8be-114f-73ff-a033-b543973086cd', '2027-01-02', 'credit_note', '01a2a8be-1540-71c8-ae1e-3b5702a3b7c1', '01a2a8be-13f0-7234-826b-2a9420af2040', 'CN-000001', 'revenue', 'receivable', 73.77, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-1541-75cc-a666-3b9d03b70467', '01a2a8be-114f-73ff-a033-b543973086cd', '2027-01-02', 'credit_note', '01a2a8be-1540-71c8-ae1e-3b5702a3b7c1', '01a2a8be-13f0-7234-826b-2a9420af2040', 'CN-000001', 'tax', 'receivable', 16.23, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-1542-7298-9499-fbbda91818b9', '01a2a8be-114f-73ff-a033-b543973086cd', '2027-01-02', 'invoice', '01a2a8be-1541-75cc-a666-3ba082598b7c', '01a2a8be-1541-75cc-a666-3ba082598b7c', 'INV-000007', 'receivable', 'revenue', 147.54, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-1542-7298-9499-fbbed2223aae', '01a2a8be-114f-73ff-a033-b543973086cd', '2027-01-02', 'invoice', '01a2a8be-1541-75cc-a666-3ba082598b7c', '01a2a8be-1541-75cc-a666-3ba082598b7c', 'INV-000007', 'receivable', 'tax', 32.46, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-17da-722b-bf53-54d90acf4491', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '2027-02-01', 'invoice', '01a2a8be-17d5-7299-979f-9f7d038c85c8', '01a2a8be-17d5-7299-979f-9f7d038c85c8', 'INV-000008', 'receivable', 'revenue', 16.80, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-17da-722b-bf53-54da6318c12c', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '2027-02-01', 'invoice', '01a2a8be-17d5-7299-979f-9f7d038c85c8', '01a2a8be-17d5-7299-979f-9f7d038c85c8', 'INV-000008', 'receivable', 'tax', 3.70, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-18b4-73b2-8cd3-bf2980323179', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '2027-02-01', 'credit_note', '01a2a8be-18a8-71e1-a52e-abd0e6e2858c', '01a2a8be-17d5-7299-979f-9f7d038c85c8', 'CN-000002', 'revenue', 'receivable', 2.46, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-18b4-73b2-8cd3-bf2a310814a4', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '2027-02-01', 'credit_note', '01a2a8be-18a8-71e1-a52e-abd0e6e2858c', '01a2a8be-17d5-7299-979f-9f7d038c85c8', 'CN-000002', 'tax', 'receivable', 0.54, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-196f-72c1-822f-fc36e01a3b20', '01a2a8be-18c3-75ab-811c-1719db8449ad', '2027-02-01', 'invoice', '01a2a8be-1969-7766-8351-ea417b1cce89', '01a2a8be-1969-7766-8351-ea417b1cce89', 'INV-000009', 'receivable', 'revenue', 6.56, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-196f-72c1-822f-fc37d5b99e11', '01a2a8be-18c3-75ab-811c-1719db8449ad', '2027-02-01', 'invoice', '01a2a8be-1969-7766-8351-ea417b1cce89', '01a2a8be-1969-7766-8351-ea417b1cce89', 'INV-000009', 'receivable', 'tax', 1.44, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-1985-771d-9087-e558a7f795db', '01a2a8be-18c3-75ab-811c-1719db8449ad', '2027-02-01', 'payment', '01a2a8be-1980-7374-994b-e7ca369dc700', NULL, 'Bank transfer', 'bank', 'receivable', 80.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-19aa-7090-a92b-865f5bd927df', '01a2a8be-18c3-75ab-811c-1719db8449ad', '2027-02-01', 'reversal', '01a2a8be-19a5-779a-8868-fda4d7bbeaea', NULL, 'Bank transfer', 'receivable', 'bank', 80.00, 'A sample mistake.');
INSERT INTO public.ledger_entries VALUES ('01a2a8be-19d1-712b-94dc-420707c7e6ec', '01a2a8be-18c3-75ab-811c-1719db8449ad', '2027-02-01', 'write_off', '01a2a8be-1969-7766-8351-ea417b1cce89', '01a2a8be-1969-7766-8351-ea417b1cce89', 'INV-000009', 'bad_debts', 'receivable', 8.00, 'A sample mistake.');
INSERT INTO public.ledger_entries VALUES ('01a2a8be-1c1f-7360-98e1-d71fb0c08336', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', '2027-02-01', 'payment', '01a2a8be-1c14-76dd-a969-daadc0d0d7e7', NULL, 'Sandbox', 'gateway', 'receivable', 240.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-1c20-7045-be00-98ecb79b0f31', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', '2027-02-01', 'invoice', '01a2a8be-1c1f-7360-98e1-d722fac811c0', '01a2a8be-1c1f-7360-98e1-d722fac811c0', 'INV-000010', 'receivable', 'revenue', 196.72, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-1c20-7045-be00-98ed8f37a97a', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', '2027-02-01', 'invoice', '01a2a8be-1c1f-7360-98e1-d722fac811c0', '01a2a8be-1c1f-7360-98e1-d722fac811c0', 'INV-000010', 'receivable', 'tax', 43.28, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-1c3c-72fd-a3f7-3801f03e9e40', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', '2027-02-01', 'credit_note', '01a2a8be-1c33-7644-b98f-cde9f36b6c3d', '01a2a8be-1c1f-7360-98e1-d722fac811c0', 'CN-000003', 'revenue', 'receivable', 196.72, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-1c3c-72fd-a3f7-3802749a181b', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', '2027-02-01', 'credit_note', '01a2a8be-1c33-7644-b98f-cde9f36b6c3d', '01a2a8be-1c1f-7360-98e1-d722fac811c0', 'CN-000003', 'tax', 'receivable', 43.28, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-1c5f-73de-885f-f407200b2d4b', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', '2027-02-01', 'refund', '01a2a8be-1c5a-7051-8a0b-97b3b028ff61', '01a2a8be-1c1f-7360-98e1-d722fac811c0', 'Sandbox', 'receivable', 'refunds_due', 40.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a8be-1c6a-77ea-948a-bebfd3c0259a', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', '2027-02-01', 'refund', '01a2a8be-1c5a-7051-8a0b-97b3b028ff61', '01a2a8be-1c1f-7360-98e1-d722fac811c0', 'Sandbox', 'refunds_due', 'gateway', 40.00, NULL);
INSERT INTO public.mails VALUES ('01a2a8be-0f87-736f-8ca8-23d6899ff45f', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', 'customer@example.com', 'Receipt for invoice INV-000001', 'Hello customer,

Thank you. Invoice INV-000001 for 20.50 EUR is paid, and attached.

http://127.0.0.1:33413/account/invoices/01a2a8be-0f73-76de-a66b-f5d622631c07

Tariffa
', NULL, '01a2a8be-0f73-76de-a66b-f5d622631c07', NULL, 'unsent', '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-1022-70b3-a5fd-5de4a5bbbf89', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', 'customer@example.com', 'Receipt for invoice INV-000002', 'Hello customer,

Thank you. Invoice INV-000002 for 1.00 EUR is paid, and attached.

http://127.0.0.1:33413/account/invoices/01a2a8be-1020-7124-b734-df59b174c79a

Tariffa
', NULL, '01a2a8be-1020-7124-b734-df59b174c79a', NULL, 'unsent', '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-1357-71fb-9b6d-7f60f8c50f8f', '01a2a8be-114f-73ff-a033-b543973086cd', 'prepaid@example.com', 'Receipt for invoice INV-000005', 'Hello prepaid,

Thank you. Invoice INV-000005 for 10.00 EUR is paid, and attached.

http://127.0.0.1:33413/account/invoices/01a2a8be-1356-7005-ad4e-0d9f26bb6e0e

Tariffa
', NULL, '01a2a8be-1356-7005-ad4e-0d9f26bb6e0e', NULL, 'unsent', '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-13aa-775d-bd93-24010dc2cfdc', '01a2a8be-114f-73ff-a033-b543973086cd', 'prepaid@example.com', 'Your trial of Prepaid ends soon', 'Hello prepaid,

Your free trial of Prepaid is nearly over. On 2027-01-02 its term starts, with an invoice for 95.00 EUR. Until then you can cancel, and no fee is charged:

http://127.0.0.1:33413/account/subscriptions/01a2a8be-124e-710d-b6cf-bf1eea336aed

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-13b1-74d1-a845-51f7b7aadf22', '01a2a8be-114f-73ff-a033-b543973086cd', 'prepaid@example.com', 'Your trial of Second line ends soon', 'Hello prepaid,

Your free trial of Second line is nearly over. On 2027-01-02 its term starts, with an invoice for 48.00 EUR. Until then you can cancel, and no fee is charged:

http://127.0.0.1:33413/account/subscriptions/01a2a8be-130e-73bd-8398-5f7d4ca5c067

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-13fc-7714-bae2-90b0d7566303', '01a2a8be-114f-73ff-a033-b543973086cd', 'prepaid@example.com', 'Invoice INV-000006', 'Hello prepaid,

Invoice INV-000006 is attached. We will charge 143.00 EUR to your saved payment method.

http://127.0.0.1:33413/account/invoices/01a2a8be-13f0-7234-826b-2a9420af2040

Tariffa
', NULL, '01a2a8be-13f0-7234-826b-2a9420af2040', NULL, 'unsent', '2027-01-02 00:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-142d-7304-91b7-b60aec36e68a', '01a2a8be-114f-73ff-a033-b543973086cd', 'prepaid@example.com', 'Receipt for invoice INV-000006', 'Hello prepaid,

Thank you. 143.00 EUR was paid towards invoice INV-000006. Nothing more is owed on it.

http://127.0.0.1:33413/account/invoices/01a2a8be-13f0-7234-826b-2a9420af2040

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-02 00:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-1541-75cc-a666-3b9faddf6176', '01a2a8be-114f-73ff-a033-b543973086cd', 'prepaid@example.com', 'Credit note CN-000001', 'Hello prepaid,

Credit note CN-000001 is attached. It takes 90.00 EUR off invoice INV-000006. Nothing more is owed on it.

http://127.0.0.1:33413/account/invoices/01a2a8be-13f0-7234-826b-2a9420af2040

Tariffa
', NULL, NULL, '01a2a8be-1540-71c8-ae1e-3b5702a3b7c1', 'unsent', '2027-01-02 12:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-1542-7298-9499-fbc15484247e', '01a2a8be-114f-73ff-a033-b543973086cd', 'prepaid@example.com', 'Receipt for invoice INV-000007', 'Hello prepaid,

Thank you. Invoice INV-000007 for 180.00 EUR is paid, and attached.

http://127.0.0.1:33413/account/invoices/01a2a8be-1541-75cc-a666-3ba082598b7c

Tariffa
', NULL, '01a2a8be-1541-75cc-a666-3ba082598b7c', NULL, 'unsent', '2027-01-02 12:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-1554-70be-b59f-b34c80dc1bbc', '01a2a8be-114f-73ff-a033-b543973086cd', 'prepaid@example.com', 'Your plan has changed', 'Hello prepaid,

Since 2027-01-02 your plan is Prepaid × 2 at 200.00 EUR for 12 months.

http://127.0.0.1:33413/account/subscriptions/01a2a8be-124e-710d-b6cf-bf1eea336aed

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-02 12:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-1583-75cd-b6c8-324be75390f9', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', 'customer@example.com', 'Your change of plan is scheduled', 'Hello customer,

On 2028-01-01 your plan becomes Site at 18.00 EUR a month. Until then nothing changes.

http://127.0.0.1:33413/account/subscriptions/01a2a8be-0f73-76de-a66b-f5d4f28a0960

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-02 12:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-1686-76b5-b41e-966b227a89ef', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', 'customer@example.com', 'You have used 80% of your 10 included requests', 'Hello customer,

You have used 80% of your 10 included requests in Site, for the period from 2027-01-01 to 2027-01-31. Each unit beyond that costs 0.50 EUR.

http://127.0.0.1:33413/account/subscriptions/01a2a8be-0f73-76de-a66b-f5d4f28a0960

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-02 12:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-1721-77b6-8736-10f8282160f5', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', 'customer@example.com', 'Your prepaid balance is used up', 'Hello customer,

The prepaid balance of Site is -3.00 EUR. Extra use stops when it is used up. You can top it up here:

http://127.0.0.1:33413/account/subscriptions/01a2a8be-0f73-76de-a66b-f5d4f28a0960

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-03 12:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-1727-776c-87a3-10153036d9e8', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', 'customer@example.com', 'You have used 100% of your 10 included requests', 'Hello customer,

You have used 100% of your 10 included requests in Site, for the period from 2027-01-01 to 2027-01-31. Each unit beyond that costs 0.50 EUR.

http://127.0.0.1:33413/account/subscriptions/01a2a8be-0f73-76de-a66b-f5d4f28a0960

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-03 12:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-17da-722b-bf53-54dc970c1441', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', 'customer@example.com', 'Invoice INV-000008', 'Hello customer,

Invoice INV-000008 is attached. Please pay 20.50 EUR:

http://127.0.0.1:33413/account/invoices/01a2a8be-17d5-7299-979f-9f7d038c85c8

Tariffa
', NULL, '01a2a8be-17d5-7299-979f-9f7d038c85c8', NULL, 'unsent', '2027-02-01 00:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-18b4-73b2-8cd3-bf2c96de38c2', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', 'customer@example.com', 'Credit note CN-000002', 'Hello customer,

Credit note CN-000002 is attached. It takes 3.00 EUR off invoice INV-000008. 17.50 EUR is still to be paid.

http://127.0.0.1:33413/account/invoices/01a2a8be-17d5-7299-979f-9f7d038c85c8

Tariffa
', NULL, NULL, '01a2a8be-18a8-71e1-a52e-abd0e6e2858c', 'unsent', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-196f-72c1-822f-fc39b1f164c5', '01a2a8be-18c3-75ab-811c-1719db8449ad', 'careless@example.com', 'Invoice INV-000009', 'Hello careless,

Invoice INV-000009 is attached. Please pay 8.00 EUR:

http://127.0.0.1:33413/account/invoices/01a2a8be-1969-7766-8351-ea417b1cce89

Tariffa
', NULL, '01a2a8be-1969-7766-8351-ea417b1cce89', NULL, 'unsent', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-1989-7741-8839-77de7f7fbbe1', '01a2a8be-18c3-75ab-811c-1719db8449ad', 'careless@example.com', 'Receipt for invoice INV-000009', 'Hello careless,

Thank you. 8.00 EUR was paid towards invoice INV-000009. Nothing more is owed on it.

http://127.0.0.1:33413/account/invoices/01a2a8be-1969-7766-8351-ea417b1cce89

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-1997-7411-aa62-3f94ed78617f', '01a2a8be-18c3-75ab-811c-1719db8449ad', 'careless@example.com', 'Your account has credit', 'Hello careless,

Thank you. We have received 80.00 EUR. Your account now has 72.00 EUR of credit, which pays your next invoice or order.

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-19b4-74ec-9e40-928b06af8608', '01a2a8be-18c3-75ab-811c-1719db8449ad', 'careless@example.com', 'A payment of yours was reversed', 'Hello careless,

80.00 EUR of your payment of 80.00 EUR on 2027-02-01 has been reversed to correct our records.

Invoice INV-000009 has 8.00 EUR still to be paid:
http://127.0.0.1:33413/account/invoices/01a2a8be-1969-7766-8351-ea417b1cce89

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-1b10-7054-b3ca-32e9a235f2e7', '01a2a8be-1a68-7202-aa17-5bf333cd8d98', 'debtor@example.com', 'Your payment was declined', 'Hello debtor,

Your payment of 240.00 EUR for Phone was declined. The test card was declined.

You can try again here:

http://127.0.0.1:33413/account/orders/01a2a8be-1afb-720a-80de-ba2463fb9459

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-1b40-72d6-89ae-5d4fa99f5fb5', '01a2a8be-1a68-7202-aa17-5bf333cd8d98', 'debtor@example.com', 'Your payment was declined', 'Hello debtor,

Your payment of 240.00 EUR for Phone was declined. The test card was declined.

You can try again here:

http://127.0.0.1:33413/account/orders/01a2a8be-1b29-7580-bd10-a4c758c95184

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-1c6a-77ea-948a-bec096d8567d', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', 'refunded@example.com', 'Your refund is on its way', 'Hello refunded,

We have refunded 40.00 EUR to you, the way you paid.

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-1c79-757b-b915-3d26e1cc88b2', '01a2a8be-1062-71ce-bf9d-b09a2cd16033', 'imported@example.com', 'Reset your password', 'Hello imported,

Someone asked to reset the password of the account imported. This link works once, for an hour:

{secret}

If that was not you, ignore this mail: your password stays as it is.

Tariffa
', 'http://127.0.0.1:33413/reset-password#wUFWbANNM2J0yL8LfLRAubHBNMQUeEUMHm6dkZsAaq0', NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-1b67-7352-87a7-94ba567d0f77', '01a2a8be-1a68-7202-aa17-5bf333cd8d98', 'debtor@example.com', 'Your payment was declined', 'Hello debtor,

Your payment of 240.00 EUR for Phone was declined. The test card was declined.

You can try again here:

http://127.0.0.1:33413/account/orders/01a2a8be-1b58-72fa-ab96-9085216758b3

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-1c20-7045-be00-98f0af6c0a41', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', 'refunded@example.com', 'Receipt for invoice INV-000010', 'Hello refunded,

Thank you. Invoice INV-000010 for 240.00 EUR is paid, and attached.

http://127.0.0.1:33413/account/invoices/01a2a8be-1c1f-7360-98e1-d722fac811c0

Tariffa
', NULL, '01a2a8be-1c1f-7360-98e1-d722fac811c0', NULL, 'unsent', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.mails VALUES ('01a2a8be-1c3c-72fd-a3f7-380440a5fe50', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', 'refunded@example.com', 'Credit note CN-000003', 'Hello refunded,

Credit note CN-000003 is attached. It takes 240.00 EUR off invoice INV-000010. Nothing more is owed on it.

http://127.0.0.1:33413/account/invoices/01a2a8be-1c1f-7360-98e1-d722fac811c0

Tariffa
', NULL, NULL, '01a2a8be-1c33-7644-b98f-cde9f36b6c3d', 'unsent', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.option_sales VALUES ('01a2a8be-0ef2-72d7-b3f8-001a45cd9711', 12, '01a2a8be-0ead-7695-8e5e-99b302fe79f2', 0, 1, 30.00);
INSERT INTO public.options VALUES ('01a2a8be-0ead-7695-8e5e-99b302fe79f2', 'Backups', 2.50, false);
INSERT INTO public.order_options VALUES ('01a2a8be-0f3f-76dc-af0b-ce6ef0a20a43', '01a2a8be-0ead-7695-8e5e-99b302fe79f2', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '01a2a8be-0ef2-72d7-b3f8-001a45cd9711', 2.50);
INSERT INTO public.orders VALUES ('01a2a8be-0f3f-76dc-af0b-ce6ef0a20a43', 'BDM3G-DZJ9H', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', 'paid', '01a2a8be-0ef2-72d7-b3f8-001a45cd9711', '01a2a8be-0ef9-7052-aa4a-d22e725a9454', 'ccf881b0-6288-0b7a-63e2-5f42edff6107', 246.00, 20.50, '2027-01-01', '2027-01-01', 50.00, 'xn--bcher-kva.example', NULL, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', 20.50, 0, 0, NULL, '2027-01-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a8be-1237-7779-b92b-93e0ae7176ef', 'D88TV-C1713', '01a2a8be-114f-73ff-a033-b543973086cd', 'paid', '01a2a8be-1111-757c-8193-f00d41978f6a', '01a2a8be-1114-72f0-b19d-d3517c219fe1', '9890e8c2-ee43-33da-4684-10e7c8c150f4', 95.00, 0, '2027-01-01', '2027-01-01', NULL, NULL, NULL, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', 0, 0, 0, NULL, '2027-01-01', false, 10.00);
INSERT INTO public.orders VALUES ('01a2a8be-12f8-7460-a26b-9c68fc3529af', 'BR4QW-1GHWY', '01a2a8be-114f-73ff-a033-b543973086cd', 'paid', '01a2a8be-12b4-76c7-9d10-b3caed9861da', '01a2a8be-12b7-7643-8fe5-42175bc3f832', '43321d7c-97e0-62d1-fc2f-0d7e32bf9a44', 48.00, 0, '2027-01-01', '2027-01-01', NULL, NULL, NULL, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', 0, 0, 0, NULL, '2027-01-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a8be-1a54-720b-9a59-988c1d5cd00d', 'ADTZY-9CP2X', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', 'waiting', '01a2a8be-0d90-70d1-bb33-57e33447fb64', '01a2a8be-0d99-7420-b558-fa6688cbe07c', '76f41275-e7ea-69aa-fb07-ca18e08d446f', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 0, NULL, '2027-02-01 12:00:00+00', NULL, 240.00, 0, 0, NULL, '2027-02-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a8be-1afb-720a-80de-ba2463fb9459', 'AYTVA-N1CAH', '01a2a8be-1a68-7202-aa17-5bf333cd8d98', 'rejected', '01a2a8be-0d90-70d1-bb33-57e33447fb64', '01a2a8be-0d99-7420-b558-fa6688cbe07c', '76f41275-e7ea-69aa-fb07-ca18e08d446f', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 1, 'The test card was declined.', '2027-02-01 12:00:00+00', NULL, 240.00, 0, 0, NULL, '2027-02-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a8be-1b29-7580-bd10-a4c758c95184', 'NF6GC-TZA74', '01a2a8be-1a68-7202-aa17-5bf333cd8d98', 'rejected', '01a2a8be-0d90-70d1-bb33-57e33447fb64', '01a2a8be-0d99-7420-b558-fa6688cbe07c', '76f41275-e7ea-69aa-fb07-ca18e08d446f', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 1, 'The test card was declined.', '2027-02-01 12:00:00+00', NULL, 240.00, 0, 0, NULL, '2027-02-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a8be-1b58-72fa-ab96-9085216758b3', 'CE06M-2T1BB', '01a2a8be-1a68-7202-aa17-5bf333cd8d98', 'rejected', '01a2a8be-0d90-70d1-bb33-57e33447fb64', '01a2a8be-0d99-7420-b558-fa6688cbe07c', '76f41275-e7ea-69aa-fb07-ca18e08d446f', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 1, 'The test card was declined.', '2027-02-01 12:00:00+00', NULL, 240.00, 0, 0, NULL, '2027-02-01', false, 0);
INSERT INTO public.orders VALUES ('01a2a8be-1c0e-706d-b4e6-decae08859a2', 'F09J1-S28R9', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', 'paid', '01a2a8be-0d90-70d1-bb33-57e33447fb64', '01a2a8be-0d99-7420-b558-fa6688cbe07c', '76f41275-e7ea-69aa-fb07-ca18e08d446f', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', 240.00, 0, 0, NULL, '2027-02-01', false, 0);
INSERT INTO public.overage_bills VALUES ('01a2a8be-181f-75e2-978a-fce7835b9867', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '01a2a8be-0f73-76de-a66b-f5d4f28a0960', 'draft', '2027-01-01', '2027-02-01', 3.00, '[{"used": "18", "meter": "requests", "amount": "3.00", "capped": false, "tiered": false, "prepaid": "1.00", "rebated": "0.00", "included": "10", "period_end": "2027-02-01", "period_start": "2027-01-01", "overage_price": "0.50", "overage_units": "8"}]', '[]', NULL, '2027-02-01 00:00:00+00');
INSERT INTO public.package_options VALUES ('01a2a8be-0ef2-72d7-b3f8-001a45cd9711', '01a2a8be-0ead-7695-8e5e-99b302fe79f2', 1, false);
INSERT INTO public.package_sales VALUES ('01a2a8be-0ef2-72d7-b3f8-001a45cd9711', 12, 0, 1, 1, 216.00, 246.00, 0);
INSERT INTO public.package_sales VALUES ('01a2a8be-1111-757c-8193-f00d41978f6a', 12, 1, 1, 0, 100.00, 100.00, 10.00);
INSERT INTO public.package_sales VALUES ('01a2a8be-12b4-76c7-9d10-b3caed9861da', 12, 5, 1, 0, 48.00, 48.00, 0);
INSERT INTO public.package_sales VALUES ('01a2a8be-0d90-70d1-bb33-57e33447fb64', 12, 3, 1, 0, 240.00, 240.00, 0);
INSERT INTO public.package_services VALUES ('01a2a8be-0d90-70d1-bb33-57e33447fb64', '01a2a8be-0d4a-70dc-aaec-c3f0626279ce', 1);
INSERT INTO public.package_services VALUES ('01a2a8be-1111-757c-8193-f00d41978f6a', '01a2a8be-10cd-736a-a442-c147d33e135b', 1);
INSERT INTO public.package_services VALUES ('01a2a8be-12b4-76c7-9d10-b3caed9861da', '01a2a8be-1270-7232-8c27-3dcfdc88ff01', 1);
INSERT INTO public.package_services VALUES ('01a2a8be-0ef2-72d7-b3f8-001a45cd9711', '01a2a8be-0de4-76d2-8dde-58122a607c70', 1);
INSERT INTO public.package_services VALUES ('01a2a8be-0ef2-72d7-b3f8-001a45cd9711', '01a2a8be-0e28-74ab-87fe-c5a916228fa9', 2);
INSERT INTO public.package_services VALUES ('01a2a8be-0ef2-72d7-b3f8-001a45cd9711', '01a2a8be-0e6f-7493-8177-0421f2342443', 3);
INSERT INTO public.packages VALUES ('01a2a8be-0d90-70d1-bb33-57e33447fb64', 'Phone', 'phone', NULL, 0, 'month', NULL, false, false, NULL, false, 1, '{}', 'arrears', false);
INSERT INTO public.packages VALUES ('01a2a8be-1111-757c-8193-f00d41978f6a', 'Prepaid', 'prepaid', NULL, 0, 'month', NULL, false, false, NULL, false, 3, '{}', 'prepaid', false);
INSERT INTO public.packages VALUES ('01a2a8be-12b4-76c7-9d10-b3caed9861da', 'Second line', 'second line', NULL, 0, 'month', NULL, false, false, NULL, false, 1, '{}', 'arrears', false);
INSERT INTO public.packages VALUES ('01a2a8be-0ef2-72d7-b3f8-001a45cd9711', 'Site', 'site', NULL, 0, 'month', 10, false, false, NULL, false, 1, '{}', 'prepaid', false);
INSERT INTO public.password_resets VALUES ('\x822ed0da65ef453160d2b418f450988d694c9c3d0dab52990f0473f53b8b7310', '01a2a8be-1062-71ce-bf9d-b09a2cd16033', '2026-12-24 16:49:21.143049+00');
INSERT INTO public.past_references VALUES ('01a2a8be-19ff-7508-9d23-95a58e75f298', 'line 1', '01a2a8be-0f73-76de-a66b-f5d4f28a0960', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', NULL, '2027-02-01 12:00:00+00');
INSERT INTO public.payment_method_removals VALUES ('01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '01a2a8be-15aa-73d3-9ec7-d5a1a25c6296');
INSERT INTO public.payment_methods VALUES ('01a2a8be-114f-73ff-a033-b543973086cd', 'sandbox', 'sandbox_ok', 'Test: the payment succeeds', '01a2a8be-1307-73ac-80d9-2f7f6967fe0f');
INSERT INTO public.payment_methods VALUES ('01a2a8be-1b7e-7408-94f7-fb7fa587efc2', 'sandbox', 'sandbox_ok', 'Test: the payment succeeds', '01a2a8be-1c14-76dd-a969-daadc0d0d7e7');
INSERT INTO public.payments VALUES ('01a2a8be-0f4f-7103-8ce8-3335d131ce70', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 20.50, 0, false, '01a2a8be-0f3f-76dc-af0b-ce6ef0a20a43', '01a2a8be-0f73-76de-a66b-f5d622631c07', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a8be-1002-7291-8301-f5a88f41b1ac', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 1.00, 0, false, NULL, '01a2a8be-1020-7124-b734-df59b174c79a', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a8be-133d-716f-8975-425c4d071be5', '01a2a8be-114f-73ff-a033-b543973086cd', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 10.00, 0, false, NULL, '01a2a8be-1356-7005-ad4e-0d9f26bb6e0e', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a8be-1416-71e1-bbe6-8665bd98c70c', '01a2a8be-114f-73ff-a033-b543973086cd', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 143.00, 0, true, NULL, '01a2a8be-13f0-7234-826b-2a9420af2040', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-01-02 00:00:00+00', '2027-01-02 00:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a8be-150f-76af-a409-5efe8515a9f4', '01a2a8be-114f-73ff-a033-b543973086cd', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 90.00, 0, false, NULL, '01a2a8be-1541-75cc-a666-3ba082598b7c', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-01-02 12:00:00+00', '2027-01-02 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a8be-1980-7374-994b-e7ca369dc700', '01a2a8be-18c3-75ab-811c-1719db8449ad', 'charge', 'succeeded', 'manual', NULL, 80.00, 0, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 80.00, 80.00, 0);
INSERT INTO public.payments VALUES ('01a2a8be-19a5-779a-8868-fda4d7bbeaea', '01a2a8be-18c3-75ab-811c-1719db8449ad', 'reversal', 'succeeded', 'manual', NULL, 80.00, 0, false, NULL, NULL, NULL, NULL, NULL, NULL, 'A sample mistake.', false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', '01a2a8be-1980-7374-994b-e7ca369dc700', 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a8be-1b00-741e-a5ef-9cf69df48dba', '01a2a8be-1a68-7202-aa17-5bf333cd8d98', 'charge', 'declined', 'sandbox', 'sandbox_decline', 240.00, 0, false, '01a2a8be-1afb-720a-80de-ba2463fb9459', NULL, NULL, NULL, NULL, 'The test card was declined.', NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a8be-1b30-7705-b778-c0ae6a9e6840', '01a2a8be-1a68-7202-aa17-5bf333cd8d98', 'charge', 'declined', 'sandbox', 'sandbox_decline', 240.00, 0, false, '01a2a8be-1b29-7580-bd10-a4c758c95184', NULL, NULL, NULL, NULL, 'The test card was declined.', NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a8be-1b5b-71f9-8feb-4ad4c08d150f', '01a2a8be-1a68-7202-aa17-5bf333cd8d98', 'charge', 'declined', 'sandbox', 'sandbox_decline', 240.00, 0, false, '01a2a8be-1b58-72fa-ab96-9085216758b3', NULL, NULL, NULL, NULL, 'The test card was declined.', NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a8be-1c14-76dd-a969-daadc0d0d7e7', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 240.00, 40.00, false, '01a2a8be-1c0e-706d-b4e6-decae08859a2', '01a2a8be-1c1f-7360-98e1-d722fac811c0', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a8be-1c5a-7051-8a0b-97b3b028ff61', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', 'refund', 'succeeded', 'sandbox', NULL, 40.00, 0, false, NULL, '01a2a8be-1c1f-7360-98e1-d722fac811c0', '01a2a8be-1c14-76dd-a969-daadc0d0d7e7', NULL, NULL, NULL, NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.plan_changes VALUES ('01a2a8be-14eb-7361-8e70-80f9073c1c39', 'M4527-VRQ6G', '01a2a8be-124e-710d-b6cf-bf1eea336aed', '01a2a8be-114f-73ff-a033-b543973086cd', 'aae62654-69c4-d921-08a3-c3ccbb19daed', 'applied', '2027-01-02', 90.00, 180.00, false, false, NULL, '01a2a8be-150f-76af-a409-5efe8515a9f4', '01a2a8be-1541-75cc-a666-3ba082598b7c', '{"credited": [{"amount": "100.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "100.00", "description": "Prepaid", "period_start": "2027-01-02"}, {"amount": "-10.00", "quantity": "1", "tax_rate": "22", "period_end": "2028-01-02", "unit_price": "-10.00", "description": "Coupon SAMPLE (10% off)", "period_start": "2027-01-02"}], "standing": {"renews": false, "ends_on": "2028-01-02", "term_start": "2027-01-02", "billed_until": "2028-01-02", "closing_billed": false}, "agreement_id": "9890e8c2-ee43-33da-4684-10e7c8c150f4"}', '2027-01-02 12:00:00+00');
INSERT INTO public.plan_changes VALUES ('01a2a8be-1569-72a9-a037-e4d06ecd775b', 'MY0SH-H2A72', '01a2a8be-0f73-76de-a66b-f5d4f28a0960', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '163557eb-a5e2-6090-4393-a871863e8f30', 'scheduled', '2028-01-01', 0, 18.00, false, false, NULL, NULL, NULL, NULL, '2027-01-02 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a8be-0f4f-7103-8ce8-3335d131ce70', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', 'charge', 20.50, NULL, 'succeeded', '2027-01-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a8be-1002-7291-8301-f5a88f41b1ac', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', 'charge', 1.00, NULL, 'succeeded', '2027-01-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a8be-133d-716f-8975-425c4d071be5', '01a2a8be-114f-73ff-a033-b543973086cd', 'charge', 10.00, NULL, 'succeeded', '2027-01-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a8be-1416-71e1-bbe6-8665bd98c70c', '01a2a8be-114f-73ff-a033-b543973086cd', 'charge', 143.00, NULL, 'succeeded', '2027-01-02 00:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a8be-150f-76af-a409-5efe8515a9f4', '01a2a8be-114f-73ff-a033-b543973086cd', 'charge', 90.00, NULL, 'succeeded', '2027-01-02 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a8be-1b00-741e-a5ef-9cf69df48dba', '01a2a8be-1a68-7202-aa17-5bf333cd8d98', 'charge', 240.00, NULL, 'declined', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a8be-1b30-7705-b778-c0ae6a9e6840', '01a2a8be-1a68-7202-aa17-5bf333cd8d98', 'charge', 240.00, NULL, 'declined', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a8be-1b5b-71f9-8feb-4ad4c08d150f', '01a2a8be-1a68-7202-aa17-5bf333cd8d98', 'charge', 240.00, NULL, 'declined', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a8be-1c14-76dd-a969-daadc0d0d7e7', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', 'charge', 240.00, NULL, 'succeeded', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a8be-1c5a-7051-8a0b-97b3b028ff61', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', 'refund', 40.00, '01a2a8be-1c14-76dd-a969-daadc0d0d7e7', 'succeeded', '2027-02-01 12:00:00+00');
INSERT INTO public.scheduler VALUES (true, NULL, '2026-12-24 15:49:20.133023+00', '2026-12-24 15:49:15.040369+00', NULL, NULL, '2026-12-24 15:49:20.134353+00', '2026-12-24 15:49:15.040369+00', NULL);
INSERT INTO public.services VALUES ('01a2a8be-0d4a-70dc-aaec-c3f0626279ce', 'Service 2', 'fixed_phone', '[]', NULL, NULL, NULL, false);
INSERT INTO public.services VALUES ('01a2a8be-0de4-76d2-8dde-58122a607c70', 'Web space', 'hosting', '[]', 10, 'web', NULL, false);
INSERT INTO public.services VALUES ('01a2a8be-0e28-74ab-87fe-c5a916228fa9', 'Names', 'domain', '[]', NULL, NULL, 5, false);
INSERT INTO public.services VALUES ('01a2a8be-0e6f-7493-8177-0421f2342443', 'API', 'api', '[{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}]', NULL, NULL, NULL, false);
INSERT INTO public.services VALUES ('01a2a8be-10cd-736a-a442-c147d33e135b', 'Service 3', 'api', '[{"meter": "requests", "tiers": [{"up_to": "10", "flat_fee": null, "unit_price": "0.20"}, {"up_to": null, "flat_fee": null, "unit_price": "0.10"}], "included": "0", "tier_mode": "graduated", "yearly_limit": null, "overage_price": "0.20"}]', NULL, NULL, NULL, false);
INSERT INTO public.services VALUES ('01a2a8be-1270-7232-8c27-3dcfdc88ff01', 'Service 6', 'fixed_phone', '[]', NULL, NULL, NULL, false);
INSERT INTO public.sessions VALUES ('01a2a8be-0ab2-7253-a89f-6573469b3c4b', NULL, '01a2a8be-0a01-715c-9644-5b159ac2d281', '\x7a40cfbfdc9db9f563dcb981eceff9411ec3a938e7ebc110b8c1146f1b943398', NULL, '2026-12-24 15:49:16.595761+00', '2026-12-31 15:49:16.595761+00');
INSERT INTO public.sessions VALUES ('01a2a8be-0be6-71c4-a256-fceb5f3c5ad7', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', NULL, '\xeb863770a2447c7b0b804c8271705a2e0e7803bf08d5f4df9312bcbfa82e6bbc', NULL, '2026-12-24 15:49:16.903209+00', '2027-01-23 15:49:16.903209+00');
INSERT INTO public.sessions VALUES ('01a2a8be-11ea-7078-b166-85be1798d1dc', '01a2a8be-114f-73ff-a033-b543973086cd', NULL, '\xb8229cef9d2c9bb1acaff9b605a099ecf8e7d5947b6117a67997ff896ccc88dd', NULL, '2026-12-24 15:49:18.442399+00', '2027-01-23 15:49:18.442399+00');
INSERT INTO public.sessions VALUES ('01a2a8be-1960-72d6-baf5-461b00721a68', '01a2a8be-18c3-75ab-811c-1719db8449ad', NULL, '\x14b69270ae394b3601fc042533cc0ddc4acc3535d757eacc2e1e5a5f837bf849', NULL, '2026-12-24 15:49:20.353282+00', '2027-01-23 15:49:20.353282+00');
INSERT INTO public.sessions VALUES ('01a2a8be-1af2-7436-95e6-986c3467d8e3', '01a2a8be-1a68-7202-aa17-5bf333cd8d98', NULL, '\xc956a7ef60d746d0eb851d11521e0dea9f881e84a4c9019f088d29e9811cadca', NULL, '2026-12-24 15:49:20.754859+00', '2027-01-23 15:49:20.754859+00');
INSERT INTO public.sessions VALUES ('01a2a8be-1c07-7149-8507-a2a49e6acbb3', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', NULL, '\x7a4d605ab6b4e667244a978491bb77ee36357c4b6c9ab8fb66540e48641ae043', NULL, '2026-12-24 15:49:21.031937+00', '2027-01-23 15:49:21.031937+00');
INSERT INTO public.sessions VALUES ('01a2a8be-1cce-74b7-b42d-d220c642e012', NULL, '01a2a8be-0a01-715c-9644-5b159ac2d281', '\x17c46214a1428eb73fecd48d1daee7b6e9b5b00e4578b62304598728a855a5cb', NULL, '2026-12-24 15:49:21.231194+00', '2026-12-31 15:49:21.231194+00');
INSERT INTO public.setbacks VALUES ('bill a subscription', '01a2a8be-10a7-706b-b9a2-cb54676a62b6', '01a2a8be-1062-71ce-bf9d-b09a2cd16033', 'new row for relation "invoices" violates check constraint "sample_fault"', '2027-02-02');
INSERT INTO public.spaces VALUES ('01a2a8be-0d37-7255-b079-3bf83fb0b3e7', 'web-2', 'web-2', 'web', 10, 'free', NULL, NULL, NULL);
INSERT INTO public.spaces VALUES ('01a2a8be-0d2a-7437-9c24-13fa0b85169a', 'web-1', 'web-1', 'web', 10, 'assigned', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '01a2a8be-0f3f-76dc-af0b-ce6ef0a20a43', '01a2a8be-0f73-76de-a66b-f5d4f28a0960');
INSERT INTO public.staff VALUES ('01a2a8be-0c7b-7145-908b-33c0f854af10', 'colleague', 'colleague', NULL, '$argon2id$v=19$m=19456,t=2,p=1$4ivGeZlx8viTE7/ocytSLg$H6mpUYEdQS3ZT1OF7dEOUX3VobqbF4tVyQEYuJir7oQ', '{sales}', false, NULL, false, 0, NULL, '2027-01-01 12:00:00+00');
INSERT INTO public.staff VALUES ('01a2a8be-0a01-715c-9644-5b159ac2d281', 'admin', 'admin', NULL, '$argon2id$v=19$m=19456,t=2,p=1$DHwRB9//OItCDwdsGNgehg$czx603l0JmC5FwFo96GdCSaMve8ksccb+5J1xuH/0So', '{admin}', false, NULL, false, 0, '2027-02-01 12:00:00+00', '2026-12-24 15:49:16.49654+00');
INSERT INTO public.subscriptions VALUES ('01a2a8be-10a7-706b-b9a2-cb54676a62b6', '01a2a8be-1062-71ce-bf9d-b09a2cd16033', NULL, '01a2a8be-0d90-70d1-bb33-57e33447fb64', '8c85d166-00f8-06e3-1f82-0c91c7d89414', NULL, 'active', false, false, true, '2026-02-01', '2027-02-01', '2027-02-01', '2027-02-01', NULL, '2027-01-01 12:00:00+00', false, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.subscriptions VALUES ('01a2a8be-130e-73bd-8398-5f7d4ca5c067', '01a2a8be-114f-73ff-a033-b543973086cd', '01a2a8be-12f8-7460-a26b-9c68fc3529af', '01a2a8be-12b4-76c7-9d10-b3caed9861da', '43321d7c-97e0-62d1-fc2f-0d7e32bf9a44', NULL, 'active', false, false, false, '2027-01-01', '2028-01-02', '2028-01-02', '2028-01-02', NULL, '2027-01-01 12:00:00+00', false, NULL, NULL, false, NULL, '2027-01-02', NULL, NULL, NULL);
INSERT INTO public.subscriptions VALUES ('01a2a8be-124e-710d-b6cf-bf1eea336aed', '01a2a8be-114f-73ff-a033-b543973086cd', '01a2a8be-1237-7779-b92b-93e0ae7176ef', '01a2a8be-1111-757c-8193-f00d41978f6a', '9890e8c2-ee43-33da-4684-10e7c8c150f4', NULL, 'active', false, false, false, '2027-01-01', '2028-01-02', '2028-01-02', '2028-01-02', NULL, '2027-01-01 12:00:00+00', false, NULL, NULL, false, true, '2027-01-02', NULL, 10.00, 2);
INSERT INTO public.subscriptions VALUES ('01a2a8be-0f73-76de-a66b-f5d4f28a0960', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '01a2a8be-0f3f-76dc-af0b-ce6ef0a20a43', '01a2a8be-0ef2-72d7-b3f8-001a45cd9711', 'ccf881b0-6288-0b7a-63e2-5f42edff6107', 'line 7', 'active', false, false, true, '2027-01-01', '2028-01-01', '2027-03-01', '2027-03-01', 40.00, '2027-01-01 12:00:00+00', false, '2027-01-03 12:00:00+00', NULL, false, NULL, NULL, NULL, NULL, 0.20);
INSERT INTO public.subscriptions VALUES ('01a2a8be-1c1f-7360-98e1-d720454a34e5', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', '01a2a8be-1c0e-706d-b4e6-decae08859a2', '01a2a8be-0d90-70d1-bb33-57e33447fb64', '76f41275-e7ea-69aa-fb07-ca18e08d446f', NULL, 'active', false, false, true, '2027-02-01', '2028-02-01', '2028-02-01', '2028-02-01', NULL, '2027-02-01 12:00:00+00', false, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.tax_rate_changes VALUES ('01a2a8be-1a10-765e-b25f-4bbb8e7381a2', '01a2a8be-0ef2-72d7-b3f8-001a45cd9711', '2027-02-01', NULL);
INSERT INTO public.terms VALUES ('01a2a8be-0d99-7420-b558-fa6688cbe07c', '01a2a8be-0d90-70d1-bb33-57e33447fb64', 12, 20.00, 'prepaid', true, false, NULL, 0, 0);
INSERT INTO public.terms VALUES ('01a2a8be-1114-72f0-b19d-d3517c219fe1', '01a2a8be-1111-757c-8193-f00d41978f6a', 12, 8.33, 'prepaid', false, false, 100.00, 5.00, 1);
INSERT INTO public.terms VALUES ('01a2a8be-12b7-7643-8fe5-42175bc3f832', '01a2a8be-12b4-76c7-9d10-b3caed9861da', 12, 4.00, 'prepaid', false, false, NULL, 0, 1);
INSERT INTO public.terms VALUES ('01a2a8be-0ef9-7052-aa4a-d22e725a9454', '01a2a8be-0ef2-72d7-b3f8-001a45cd9711', 12, 18.00, 'monthly', true, false, NULL, 0, 0);
INSERT INTO public.throttles VALUES ('\xd8e307e3801c5a216cf94dac80c5e2d983b48ba5d1dacd9dc55888cdc33ef677', 1, '2026-12-24 16:49:21.141012+00');
INSERT INTO public.throttles VALUES ('\x786120fb9deaa07a338f2b077aad4901cec4074668ad6b80bd2c62447b6e48ca', 1, '2026-12-24 16:49:21.142458+00');
INSERT INTO public.top_ups VALUES ('01a2a8be-0ff7-7030-8cff-d37a0754ffc5', 'N2SW1-ZN01Z', '01a2a8be-0f73-76de-a66b-f5d4f28a0960', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', 'paid', 1.00, 1.00, 0, false, NULL, '01a2a8be-1002-7291-8301-f5a88f41b1ac', '01a2a8be-1020-7124-b734-df59b174c79a', '2027-01-01 12:00:00+00');
INSERT INTO public.top_ups VALUES ('01a2a8be-132f-7335-a1a7-13d5af90388b', 'ZHK4J-RP303', '01a2a8be-124e-710d-b6cf-bf1eea336aed', '01a2a8be-114f-73ff-a033-b543973086cd', 'paid', 10.00, 10.00, 0, false, NULL, '01a2a8be-133d-716f-8975-425c4d071be5', '01a2a8be-1356-7005-ad4e-0d9f26bb6e0e', '2027-01-01 12:00:00+00');
INSERT INTO public.usage_counters VALUES ('01a2a8be-0f73-76de-a66b-f5d4f28a0960', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '2027-01-01', '2027-01-03', NULL, 'requests', 18, 9, 18, 0, 0);
INSERT INTO public.usage_counters VALUES ('01a2a8be-0f73-76de-a66b-f5d4f28a0960', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '2027-01-01', '2027-01-03', NULL, 'views', 18, 9, 18, 0, 0);
INSERT INTO public.usage_days VALUES ('01a2a8be-0f73-76de-a66b-f5d4f28a0960', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '2027-01-02', 'requests', 9);
INSERT INTO public.usage_days VALUES ('01a2a8be-0f73-76de-a66b-f5d4f28a0960', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '2027-01-02', 'views', 9);
INSERT INTO public.usage_events VALUES ('01a2a8be-0f73-76de-a66b-f5d4f28a0960', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '2027-01-02 12:00:00+00', '2027-01-02', true, 'requests 2027-01-02', 'requests', 9, NULL, '01a2a8be-0f4f-7103-8ce8-3336f3af0880');
INSERT INTO public.usage_events VALUES ('01a2a8be-0f73-76de-a66b-f5d4f28a0960', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '2027-01-02 12:00:00+00', '2027-01-02', true, 'views 2027-01-02', 'views', 9, NULL, '01a2a8be-0f4f-7103-8ce8-3336f3af0880');
INSERT INTO public.usage_events VALUES ('01a2a8be-0f73-76de-a66b-f5d4f28a0960', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '2027-01-03 12:00:00+00', '2027-01-03', true, 'requests 2027-01-03', 'requests', 9, NULL, '01a2a8be-0f4f-7103-8ce8-3336f3af0880');
INSERT INTO public.usage_events VALUES ('01a2a8be-0f73-76de-a66b-f5d4f28a0960', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', '2027-01-03 12:00:00+00', '2027-01-03', true, 'views 2027-01-03', 'views', 9, NULL, '01a2a8be-0f4f-7103-8ce8-3336f3af0880');
INSERT INTO public.usage_notices VALUES ('01a2a8be-0f73-76de-a66b-f5d4f28a0960', '2027-01-01', 'requests', 80, '01a2a8be-0b52-75e3-bf5f-60dd278af9f7');
INSERT INTO public.usage_notices VALUES ('01a2a8be-0f73-76de-a66b-f5d4f28a0960', '2027-01-01', 'requests', 100, '01a2a8be-0b52-75e3-bf5f-60dd278af9f7');
INSERT INTO public.webhook_deliveries VALUES ('01a2a8be-0f7c-79f6-9c66-536d5386e214', '01a2a8be-0d1f-7598-9fcd-4b8ef3ecb119', '01a2a8be-0f73-76de-a66b-f5d542dd6af4', '01a2a8be-0b52-75e3-bf5f-60dd278af9f7', 'delivered', 1, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00');
INSERT INTO public.webhook_deliveries VALUES ('01a2a8be-1257-71f0-b6cd-6b90539221c0', '01a2a8be-0d1f-7598-9fcd-4b8ef3ecb119', '01a2a8be-124e-710d-b6cf-bf1f7125006b', '01a2a8be-114f-73ff-a033-b543973086cd', 'failed', 0, 'The endpoint is disabled.', NULL, '2027-01-01 12:00:00+00');
INSERT INTO public.webhook_deliveries VALUES ('01a2a8be-1317-722e-ba5e-36d372082a79', '01a2a8be-0d1f-7598-9fcd-4b8ef3ecb119', '01a2a8be-130e-73bd-8398-5f7e47aa64b3', '01a2a8be-114f-73ff-a033-b543973086cd', 'failed', 0, 'The endpoint is disabled.', NULL, '2027-01-01 12:00:00+00');
INSERT INTO public.webhook_deliveries VALUES ('01a2a8be-1c2b-73c7-98ee-3d3f05d24827', '01a2a8be-0d1f-7598-9fcd-4b8ef3ecb119', '01a2a8be-1c1f-7360-98e1-d7217fc488b8', '01a2a8be-1b7e-7408-94f7-fb7fa587efc2', 'failed', 0, 'The endpoint is disabled.', NULL, '2027-02-01 12:00:00+00');
INSERT INTO public.webhook_endpoints VALUES ('01a2a8be-0d1f-7598-9fcd-4b8ef3ecb119', 'http://127.0.0.1:36659/', NULL, '{order.paid}', 'whsec_mHksy17c3BMWUBtIRYqPAd37JebBeHUGcwj+tBPcbDg=', true, '2027-01-01 12:00:00+00', NULL, NULL);
SELECT pg_catalog.setval('public.events_sequence_seq', 56, true);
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
ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.webhook_endpoints
    ADD CONSTRAINT webhook_endpoints_pkey PRIMARY KEY (id);
CREATE INDEX alerts_by_customer ON public.alerts USING btree (customer_id);
CREATE INDEX alerts_by_status ON public.alerts USING btree (status, id);
CREATE INDEX audit_by_actor ON public.audit_entries USING btree (actor, id);
CREATE INDEX audit_by_customer ON public.audit_entries USING btree (customer_id, id) WHERE (customer_id IS NOT NULL);
CREATE INDEX auto_top_ups_due ON public.auto_top_ups USING btree (due_on) WHERE (due_on IS NOT NULL);
CREATE INDEX credit_notes_by_customer ON public.credit_notes USING btree (customer_id, id);
CREATE INDEX credit_notes_by_invoice ON public.credit_notes USING btree (invoice_id);
CREATE INDEX customer_credits_to_review ON public.customer_credits USING btree (review_on) WHERE (review_on IS NOT NULL);
CREATE INDEX customers_search ON public.customers USING gin (array_to_tsvector(search_words));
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
CREATE INDEX invoices_in_collection ON public.invoices USING btree (collection, id) WHERE (collection IS NOT NULL);
CREATE INDEX invoices_not_paid ON public.invoices USING btree (status, id) WHERE (status <> 'paid'::text);
CREATE INDEX invoices_of_plan_changes ON public.invoices USING btree (subscription_id) WHERE (kind = 'plan_change'::text);
CREATE UNIQUE INDEX invoices_one_per_order ON public.invoices USING btree (order_id) WHERE (order_id IS NOT NULL);
CREATE UNIQUE INDEX invoices_one_per_period ON public.invoices USING btree (subscription_id, period_start) WHERE (kind = 'subscription'::text);
CREATE INDEX invoices_to_archive ON public.invoices USING btree (paid_on) WHERE (((balance)::numeric = (0)::numeric) AND (NOT archived));
CREATE INDEX invoices_to_charge ON public.invoices USING btree (charge_on) WHERE (charge_on IS NOT NULL);
CREATE INDEX invoices_unpaid ON public.invoices USING btree (customer_id, chase_stage) WHERE ((balance)::numeric > (0)::numeric);
CREATE INDEX jobs_dead ON public.jobs USING btree (id) WHERE (run_at IS NULL);
CREATE INDEX jobs_ready ON public.jobs USING btree (kind, run_at) WHERE (run_at IS NOT NULL);
CREATE INDEX ledger_by_customer ON public.ledger_entries USING btree (customer_id);
CREATE INDEX ledger_by_date ON public.ledger_entries USING btree (booked_on);
CREATE INDEX ledger_losses ON public.ledger_entries USING btree (id) WHERE (('bad_debts'::text = debit) OR ('bad_debts'::text = credit));
CREATE INDEX mails_by_customer ON public.mails USING btree (customer_id);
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
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.agreements FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.audit_entries FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.credit_notes FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.invoice_parts FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.ledger_entries FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER document_is_permanent BEFORE DELETE OR UPDATE OF id, serial, number, kind, customer_id, order_id, subscription_id, period_start, issued_on, currency, seller, buyer, prices_include_tax, tax_exempt_reason, footer, lines, taxes, net, tax, total OR TRUNCATE ON public.invoices FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER noted_on_subscription BEFORE INSERT ON public.agreement_changes FOR EACH ROW EXECUTE FUNCTION public.note_agreement_change();
CREATE TRIGGER sandbox_is_for_life BEFORE UPDATE OF sandbox ON public.installation FOR EACH ROW WHEN (((old.sandbox IS NOT NULL) AND (new.sandbox IS DISTINCT FROM old.sandbox))) EXECUTE FUNCTION public.refuse_change();
ALTER TABLE ONLY public.agreement_changes
    ADD CONSTRAINT agreement_changes_agreement_id_fkey FOREIGN KEY (agreement_id) REFERENCES public.agreements(id);
ALTER TABLE ONLY public.agreement_changes
    ADD CONSTRAINT agreement_changes_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);
ALTER TABLE ONLY public.alerts
    ADD CONSTRAINT alerts_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);
ALTER TABLE ONLY public.auto_top_ups
    ADD CONSTRAINT auto_top_ups_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);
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
ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_endpoint_id_fkey FOREIGN KEY (endpoint_id) REFERENCES public.webhook_endpoints(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_event_id_fkey FOREIGN KEY (event_id) REFERENCES public.events(id);
