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
    update subscriptions set agreement_changed = true where id = new.subscription_id and starts_on < new.starts_on;
    if not found then
        raise exception 'a change of agreement must start after its subscription';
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
    customer_id uuid NOT NULL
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
    CONSTRAINT subscriptions_check CHECK ((ends_on >= starts_on)),
    CONSTRAINT subscriptions_check1 CHECK ((billed_until >= starts_on)),
    CONSTRAINT subscriptions_check2 CHECK (((next_step_on IS NULL) = (status = 'ended'::text))),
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
        END AS until
   FROM public.subscriptions s
UNION ALL
 SELECT s.id AS subscription_id,
    c.agreement_id,
    c.starts_on,
    s.status,
    s.renews,
    s.ends_on,
    lead(c.starts_on) OVER (PARTITION BY c.subscription_id ORDER BY c.starts_on) AS until
   FROM (public.agreement_changes c
     JOIN public.subscriptions s ON ((s.id = c.subscription_id)));
CREATE TABLE public.agreements (
    id uuid NOT NULL,
    terms jsonb NOT NULL
);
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
    CONSTRAINT invoices_kind_check CHECK ((kind = ANY (ARRAY['subscription'::text, 'overage'::text, 'one_off'::text]))),
    CONSTRAINT invoices_status_check CHECK ((status = ANY (ARRAY['open'::text, 'overdue'::text, 'paid'::text, 'void'::text, 'written_off'::text])))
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
    value_with_options numeric NOT NULL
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
    CONSTRAINT packages_allowance_reset_check CHECK ((allowance_reset = ANY (ARRAY['month'::text, 'term'::text]))),
    CONSTRAINT packages_overage_grace_months_check CHECK (((overage_grace_months >= 0) AND (overage_grace_months <= 60))),
    CONSTRAINT packages_tax_rate_check CHECK (((tax_rate >= (0)::numeric) AND (tax_rate <= (100)::numeric)))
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
    CONSTRAINT terms_billing_check CHECK ((billing = ANY (ARRAY['prepaid'::text, 'monthly'::text, 'calendar_month'::text]))),
    CONSTRAINT terms_months_check CHECK (((months >= 1) AND (months <= 60)))
);
CREATE TABLE public.throttles (
    key bytea NOT NULL,
    count integer NOT NULL,
    resets_at timestamp with time zone NOT NULL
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
INSERT INTO public._sqlx_migrations VALUES (1, 'platform', '2026-12-24 11:10:38.528737+00', true, '\x12a270be5e17ff5a7451a357cc1746ea908a8d73fe36aa65ec7f7eaa3d18913d90f9051e3c1bf3ec92eda0e241428aa8', 17381380);
INSERT INTO public._sqlx_migrations VALUES (2, 'accounts', '2026-12-24 11:10:38.528737+00', true, '\xdee44e9e0810a8f9321e59ebb6d0184d6f3ca3125c97b564b426cd51d6ea320a865fbfaf84524972bf8e92991b700c0e', 36935618);
INSERT INTO public._sqlx_migrations VALUES (3, 'catalog and orders', '2026-12-24 11:10:38.528737+00', true, '\x0cfcf8cf1c59e085e0195b45044698bd03891bb25cb4455f303584309cce3c1eb4032c262405390502b27db3a5ddf00a', 37246309);
INSERT INTO public._sqlx_migrations VALUES (4, 'money', '2026-12-24 11:10:38.528737+00', true, '\x1710e6bb9f475545bfaa828852d9d76fec57a5a7a6e562b13d861276797d1733a0c3b2c43d2cf4f2f108734674516c0b', 27914104);
INSERT INTO public._sqlx_migrations VALUES (5, 'notifications', '2026-12-24 11:10:38.528737+00', true, '\xaefa986df2832a4d950b61e9963d779a1d1af9ea1fdfb30487178b6badcd8a167ab5403776cd6520d2f0fe0be5a60fdd', 7588671);
INSERT INTO public._sqlx_migrations VALUES (6, 'usage', '2026-12-24 11:10:38.528737+00', true, '\x8c7b7af390af35be65de4a94c949082f81a08105720766be5a028b1a505b9dd412b35da7d49975809ccbba9e422c5930', 16054906);
INSERT INTO public._sqlx_migrations VALUES (7, 'hosting', '2026-12-24 11:10:38.528737+00', true, '\xb6af403743a7d8e614e4fe84f22d8b5ac31c5104d6846bad00aa1dff57d6b5c2f2a1b4b362822a3327bf39e0bb3c269b', 23843020);
INSERT INTO public._sqlx_migrations VALUES (8, 'help', '2026-12-24 11:10:38.528737+00', true, '\x64bfaaa34734bcc2484fee4a279bd2ce368b8ed59ebd138f1718cba6866fc019fa93341070c8907d4c4b42332b5497a1', 8841527);
INSERT INTO public._sqlx_migrations VALUES (9, 'imports', '2026-12-24 11:10:38.528737+00', true, '\xc828e34aabde426dcd71e0f6e5edebeacc6cf2b0d186c36807cee5600c3a73354fd9539e375f805287d76be201110338', 5450596);
INSERT INTO public._sqlx_migrations VALUES (10, 'webhook secrets', '2026-12-24 11:10:38.528737+00', true, '\x54af4d60d107d66f977f2c2e2f4cc0aa154ec66f96b4dbd20dc637ca052e93f8bdb0cec1b328141894bac3bb5d51e048', 8735980);
INSERT INTO public._sqlx_migrations VALUES (11, 'corrections', '2026-12-24 11:10:38.528737+00', true, '\x856a994ae3f6764034b47b62c411db0ec055ac85b5bb36cdadf77d2eb5c49a64b229b263f1e70fdd1dfdb9c2ee43d90f', 54619524);
INSERT INTO public._sqlx_migrations VALUES (12, 'rates ceilings and names', '2026-12-24 11:10:38.528737+00', true, '\x481c1feebc882c0405b3dfd380708e20f67263e506253110b5de1b8840d13c643032a2d0f1d64da9e584b72dac90f7c5', 17882788);
INSERT INTO public._sqlx_migrations VALUES (13, 'retention and charging', '2026-12-24 11:10:38.528737+00', true, '\x2a6706582967d604ec70a9c9c67f29274e2ba784cba024cdeef046deae3a49e3a6718ba7aa858cc4d5335806e84ca056', 6670542);
INSERT INTO public._sqlx_migrations VALUES (14, 'agreement history', '2026-12-24 11:10:38.528737+00', true, '\xef9c5e3984ecb36e99f8d99f49707684fff56c3652ca059b532c0538c64236a8d61519ffd68e02762659bcf6d3e11125', 11319969);
INSERT INTO public._sqlx_migrations VALUES (15, 'views', '2026-12-24 11:10:38.528737+00', true, '\xd9db881a398094d6e4070457f8a07fd12b2f44c704dc9febaf81378f43763278ccdafdf988a7377adad8f3895c93d8a4', 4936034);
INSERT INTO public.agreement_changes VALUES ('01a2a7be-fa4a-7085-8da2-e9686a318772', '2028-01-01', 'fc09398a-15fb-919d-d4b2-da62f7de6f19', '01a2a7be-f685-74ff-b46a-21eb0944f2c7');
INSERT INTO public.agreements VALUES ('fc09398a-15fb-919d-d4b2-da62f7de6f19', '{"months": 12, "renews": true, "billing": "monthly", "options": [{"id": "01a2a7be-f98e-70e8-a13b-5c0cf042d262", "name": "Backups", "monthly_fee": "2.50"}], "term_id": "01a2a7be-f9d8-7033-ac01-cd6ee2890278", "services": [{"id": "01a2a7be-f8c2-7188-9306-adb257ad9a89", "kind": "hosting", "name": "Web space", "size_gb": 10, "allowances": [], "space_type": "web", "domain_names": null}, {"id": "01a2a7be-f905-7316-8ca9-0241824dc5f7", "kind": "domain", "name": "Names", "size_gb": null, "allowances": [], "space_type": null, "domain_names": 5}, {"id": "01a2a7be-f948-7735-a96e-b986bd0c892b", "kind": "api", "name": "API", "size_gb": null, "allowances": [{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}], "package_id": "01a2a7be-f9d4-7312-8c81-08261f6f1268", "monthly_fee": "18.00", "package_name": "Site", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('f6cf3cc1-a7e3-8e34-2351-f2bb3761c098', '{"months": 12, "renews": true, "billing": "prepaid", "options": [], "term_id": "01a2a7be-f87d-7573-abcc-26c2402abca2", "services": [{"id": "01a2a7be-f837-7318-b68f-8f8660b9ee19", "kind": "fixed_phone", "name": "Service 2", "size_gb": null, "allowances": [], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [], "package_id": "01a2a7be-f879-727b-807f-869e4d6a97e9", "monthly_fee": "13.00", "package_name": "Phone", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('c2da7d9c-94e8-67af-91a1-502365a9a294', '{"months": 12, "renews": true, "billing": "prepaid", "options": [], "term_id": "01a2a7be-f87d-7573-abcc-26c2402abca2", "services": [{"id": "01a2a7be-f837-7318-b68f-8f8660b9ee19", "kind": "fixed_phone", "name": "Service 2", "size_gb": null, "allowances": [], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [], "package_id": "01a2a7be-f879-727b-807f-869e4d6a97e9", "monthly_fee": "20.00", "package_name": "Phone", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.alerts VALUES ('01a2a7bf-0163-75c8-abce-23d8b2132a92', '01a2a7bf-0049-75a2-9006-b1fee09847d7', 'open', 'debtor', 'debtor@example.com', 240.00, '2027-02-01 12:00:00+00', 720.00, '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.api_keys VALUES ('01a2a7be-f7bd-75b3-af6c-304aa3b4d9de', 'Spare', '{reports}', 'tk_yq7fN1', 'ef1f23c727aaaafe8c5da79a1ca94879d779371e8c6bd6b074dd570bb15ba2e9', '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.api_keys VALUES ('01a2a7be-fbb8-7671-a27b-ceea9e8269e9', 'Test key', '{usage}', 'tk_kkqLnz', 'b98aeb0dcc1640c8416ac8c2ca99a6acf56593ecacadb40dbbc4e67e7e0cfee3', '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-f5b4-76f0-b598-6cf69b258e01', '2026-12-24 11:10:39.528453+00', 'command line', NULL, 'staff.created', 'Added admin to the staff as admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-f643-73ad-932c-0f9ab94e6b49', '2026-12-24 11:10:39.620132+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-01', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-f70f-7018-bedb-094973244186', '2027-01-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'settings.changed', 'Changed the settings: tax', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-f756-77e7-8db2-c09974998569', '2027-01-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'settings.changed', 'Changed the logo', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-f7b8-719e-9637-8516ef3fc214', '2027-01-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'staff.created', 'Added colleague to the staff as sales', '01a2a7be-f797-727d-b94b-e8ad3d5301dd', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-f7c2-7627-9f66-2abb7cb1a7f9', '2027-01-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'api_key.created', 'Created the API key Spare', '01a2a7be-f7bd-75b3-af6c-304aa3b4d9de', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-f80f-71bb-98d6-60b2d695d1cd', '2027-01-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'article.created', 'Wrote the help article "When do I pay?"', '01a2a7be-f80a-76b7-aedc-90bb6c9298f7', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-f81f-76ad-8daa-ea4d95edd913', '2027-01-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'webhook_endpoint.created', 'Added the webhook endpoint at 127.0.0.1:38573', '01a2a7be-f81c-70f7-ab60-f585ab4efa4e', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-f826-74ae-8e99-f8281e23ba77', '2027-01-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'space.created', 'Added the space web-1', '01a2a7be-f824-7060-85e7-c2ba75571704', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-f82e-73e8-a084-8712ab6bba97', '2027-01-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'space.created', 'Added the space web-2', '01a2a7be-f82b-708a-8bf3-4883f9e81824', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-f83c-72e3-b7b0-b3ef12f45be4', '2027-01-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'service.created', 'Created the service Service 2', '01a2a7be-f837-7318-b68f-8f8660b9ee19', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-f882-7479-a361-919003f2a7f1', '2027-01-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'package.created', 'Created the package Phone (12 months at 20.00)', '01a2a7be-f879-727b-807f-869e4d6a97e9', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-f8c7-7433-b55c-b35bc191ac91', '2027-01-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'service.created', 'Created the service Web space', '01a2a7be-f8c2-7188-9306-adb257ad9a89', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-f909-7513-96ef-1eee68a67d14', '2027-01-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'service.created', 'Created the service Names', '01a2a7be-f905-7316-8ca9-0241824dc5f7', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-f953-74cc-96ba-c1899aacae35', '2027-01-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'service.created', 'Created the service API', '01a2a7be-f948-7735-a96e-b986bd0c892b', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-f994-7101-9d54-5a73a7213e03', '2027-01-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'option.created', 'Created the option Backups (2.50 EUR a month)', '01a2a7be-f98e-70e8-a13b-5c0cf042d262', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-f9e9-71d1-b2f4-48ef07ae3c4b', '2027-01-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'package.created', 'Created the package Site (12 months at 18.00)', '01a2a7be-f9d4-7312-8c81-08261f6f1268', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-fae2-76c1-b3f0-a8c1ee9eebf1', '2027-01-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'webhook_endpoint.updated', 'Disabled the webhook endpoint at 127.0.0.1:38573', '01a2a7be-f81c-70f7-ab60-f585ab4efa4e', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-fae8-74d8-beed-61d2ccceb85b', '2027-01-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'import.started', 'Imported a file of customers', '01a2a7be-fae7-71e5-91f7-f27c2b542b70', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-fb2b-70de-ab8c-2b4ded758ace', '2027-01-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'import.started', 'Imported a file of subscriptions', '01a2a7be-fb29-77ed-ab09-d3de259a5150', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-fb8d-7673-aea3-3c6d4ee36547', '2027-01-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'customer.changed', 'Changed a customer: overage needs approval', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '01a2a7be-f685-74ff-b46a-21eb0944f2c7');
INSERT INTO public.audit_entries VALUES ('01a2a7be-fbbf-7006-9527-2587df6067fa', '2027-01-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'api_key.created', 'Created the API key Test key', '01a2a7be-fbb8-7671-a27b-ceea9e8269e9', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-fc29-71b2-99a3-6e4c3bdc0be8', '2027-01-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-02', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-fcc0-7401-9841-69fb633676d4', '2027-01-02 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-03', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-fdf5-7023-b3b7-eefc58f99873', '2027-02-01 00:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-02-01', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7be-fe7f-7412-bf33-cd74e391d11f', '2027-02-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'invoice.credited', 'Issued credit note CN-000001 for invoice INV-000002', '01a2a7be-fda6-7692-86a9-28a82a967d11', '01a2a7be-f685-74ff-b46a-21eb0944f2c7');
INSERT INTO public.audit_entries VALUES ('01a2a7be-ff37-7407-a7bf-0b3dabb69126', '2027-02-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'invoice.issued', 'Issued invoice INV-000003 for 8.00 EUR', '01a2a7be-ff34-760c-b0b2-bfa88569c45a', '01a2a7be-fe99-7575-a77b-f837d0025659');
INSERT INTO public.audit_entries VALUES ('01a2a7be-ff59-76be-adc5-d318d3d5569d', '2027-02-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'payment.recorded', 'Recorded 80.00 EUR on a customer''s account', '01a2a7be-ff45-73fa-9a70-cb380767dbef', '01a2a7be-fe99-7575-a77b-f837d0025659');
INSERT INTO public.audit_entries VALUES ('01a2a7be-ff6d-7379-8e13-d9c5b7e70adc', '2027-02-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'payment.reversed', 'Reversed 80.00 EUR of a payment: A sample mistake.', '01a2a7be-ff45-73fa-9a70-cb380767dbef', '01a2a7be-fe99-7575-a77b-f837d0025659');
INSERT INTO public.audit_entries VALUES ('01a2a7be-ff85-70d6-b135-380c5d386902', '2027-02-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'invoice.written_off', 'Wrote off 8.00 EUR of invoice INV-000003: A sample mistake.', '01a2a7be-ff34-760c-b0b2-bfa88569c45a', '01a2a7be-fe99-7575-a77b-f837d0025659');
INSERT INTO public.audit_entries VALUES ('01a2a7be-ffaa-7207-bcb2-e9f78954e912', '2027-02-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'subscription.changed', 'Changed a subscription, which renews', '01a2a7be-fa4a-7085-8da2-e9686a318772', '01a2a7be-f685-74ff-b46a-21eb0944f2c7');
INSERT INTO public.audit_entries VALUES ('01a2a7be-ffc8-70e3-a881-9208ce4322f1', '2027-02-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'subscription.changed', 'Changed a subscription, which renews', '01a2a7be-fa4a-7085-8da2-e9686a318772', '01a2a7be-f685-74ff-b46a-21eb0944f2c7');
INSERT INTO public.audit_entries VALUES ('01a2a7be-ffe0-7242-9c11-519e4ebedae6', '2027-02-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'package.changed', 'Changed the package Site (12 months at 18.00)', '01a2a7be-f9d4-7312-8c81-08261f6f1268', NULL);
INSERT INTO public.audit_entries VALUES ('01a2a7bf-0216-77df-985c-0367ad6e3303', '2027-02-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'invoice.credited', 'Issued credit note CN-000002 for invoice INV-000004', '01a2a7bf-01fd-7282-9328-079f328da651', '01a2a7bf-0177-72d4-8c1a-22244328e55b');
INSERT INTO public.audit_entries VALUES ('01a2a7bf-0232-7457-9d34-82c3a744fb61', '2027-02-01 12:00:00+00', 'admin', '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'payment.refunded', 'Refunded 40.00 EUR', '01a2a7bf-01f7-76d5-b1d8-aabe393c38e7', '01a2a7bf-0177-72d4-8c1a-22244328e55b');
INSERT INTO public.billing_runs VALUES ('01a2a7be-fd83-72a6-b4c9-51276ab01262', '2027-02-01', 2, 1, 1, 1, 20.50, '2027-02-01 00:00:00+00', '2027-02-01 00:00:00+00', '2026-12-24 11:10:41.6101+00');
INSERT INTO public.ceiling_changes VALUES ('01a2a7be-fa4a-7085-8da2-e9686a318772', '2027-01-01', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', 50.00, 4.00, '[{"used": {"views": "18", "requests": "18"}, "until": "2027-01-03T12:00:00Z", "ceiling": "50.00"}]');
INSERT INTO public.credit_notes VALUES ('01a2a7be-fe6d-75f3-b34e-38b1376a29ab', 1, 'CN-000001', '01a2a7be-fda6-7692-86a9-28a82a967d11', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '2027-02-01', 'An outage.', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '[{"amount": "3.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-03-01", "unit_price": "3.00", "description": "Site", "period_start": "2027-02-01"}]', '[{"net": "2.46", "tax": "0.54", "rate": "22"}]', 2.46, 0.54, 3.00);
INSERT INTO public.credit_notes VALUES ('01a2a7bf-020f-723e-a38e-a480234c4d18', 2, 'CN-000002', '01a2a7bf-01fd-7282-9328-079f328da651', '01a2a7bf-0177-72d4-8c1a-22244328e55b', '2027-02-01', 'Sold in error.', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '[{"amount": "240.00", "quantity": "12", "tax_rate": "22", "period_end": "2028-02-01", "unit_price": "20.00", "description": "Phone", "period_start": "2027-02-01"}]', '[{"net": "196.72", "tax": "43.28", "rate": "22"}]', 196.72, 43.28, 240.00);
INSERT INTO public.customer_credits VALUES ('01a2a7be-fe99-7575-a77b-f837d0025659', 0, NULL);
INSERT INTO public.customer_credits VALUES ('01a2a7bf-0177-72d4-8c1a-22244328e55b', 200.00, NULL);
INSERT INTO public.customers VALUES ('01a2a7be-faf1-70cb-937f-65f8c823ddcc', 'imported', 'imported', 'imported@example.com', 'imported@example.com', NULL, 'imported', NULL, NULL, NULL, '{imported,imported,example,com,imported}', NULL, false, false, NULL, NULL, '2027-01-01 12:00:00+00');
INSERT INTO public.customers VALUES ('01a2a7be-f685-74ff-b46a-21eb0944f2c7', 'customer', 'customer', 'customer@example.com', 'customer@example.com', '$argon2id$v=19$m=19456,t=2,p=1$fy6NtfViJ0AqnKrxsycXuQ$Rx1bLsu0WPQJ3y50piJB5wwFzL2Oug6ROo1Tsg8Rel8', 'customer', NULL, NULL, NULL, '{customer,customer,example,com,customer}', NULL, true, false, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00');
INSERT INTO public.customers VALUES ('01a2a7be-fe99-7575-a77b-f837d0025659', 'careless', 'careless', 'careless@example.com', 'careless@example.com', '$argon2id$v=19$m=19456,t=2,p=1$KGO/71+8aPcV4L1EgvFz9w$eX+g0tQQLhgOPkaM1VY1/pQZGGVwrJEN5kp9DbOr4UM', 'careless', NULL, NULL, NULL, '{careless,careless,example,com,careless}', NULL, false, false, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00');
INSERT INTO public.customers VALUES ('01a2a7bf-0049-75a2-9006-b1fee09847d7', 'debtor', 'debtor', 'debtor@example.com', 'debtor@example.com', '$argon2id$v=19$m=19456,t=2,p=1$IDyQRv/rHMBy/okvVe96RQ$TVpNu3L2mRidL+w18Rxk+yCRWvoGJ+LJYY3+U4p1YqM', 'debtor', NULL, NULL, NULL, '{debtor,debtor,example,com,debtor}', NULL, false, false, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00');
INSERT INTO public.customers VALUES ('01a2a7bf-0177-72d4-8c1a-22244328e55b', 'refunded', 'refunded', 'refunded@example.com', 'refunded@example.com', '$argon2id$v=19$m=19456,t=2,p=1$HEE7OYR2eqEwdZFAPooGyg$8lb6ykW/SwdFmhZ/y5lfjPyfQW5vV/Q3wfgOU/MSgSU', 'refunded', NULL, NULL, NULL, '{refunded,refunded,example,com,refunded}', NULL, false, false, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00');
INSERT INTO public.document_counters VALUES ('invoice', 1, 5);
INSERT INTO public.document_counters VALUES ('credit_note', 1, 3);
INSERT INTO public.domain_views VALUES ('01a2a7be-fa37-7394-a318-383b2722cd2a', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', 18, NULL);
INSERT INTO public.domains VALUES ('01a2a7be-fa37-7394-a318-383b2722cd2a', 'xn--bcher-kva.example', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '01a2a7be-fa25-75c7-ace3-d25dd3242179', '01a2a7be-fa4a-7085-8da2-e9686a318772', '2027-01-01 12:00:00+00', NULL, NULL, false, NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7be-fa4a-7085-8da2-e969fffe88c3', 1, 'order.paid', '2027-01-01 12:00:00+00', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '{"order_id":"01a2a7be-fa25-75c7-ace3-d25dd3242179","reference":"1GG4W-69NGA","package_name":"Site","total":"246.00","subscription_id":"01a2a7be-fa4a-7085-8da2-e9686a318772"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7be-fa4a-7085-8da2-e96bd36e1909', 2, 'service.activated', '2027-01-01 12:00:00+00', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '{"subscription_id":"01a2a7be-fa4a-7085-8da2-e9686a318772","reference":null,"package_name":"Site","name":"Web space","service_id":"01a2a7be-f8c2-7188-9306-adb257ad9a89","service_kind":"hosting","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7be-fa4a-7085-8da2-e96c95db0600', 3, 'service.activated', '2027-01-01 12:00:00+00', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '{"subscription_id":"01a2a7be-fa4a-7085-8da2-e9686a318772","reference":null,"package_name":"Site","name":"Names","service_id":"01a2a7be-f905-7316-8ca9-0241824dc5f7","service_kind":"domain","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7be-fa4a-7085-8da2-e96db24c3d4f', 4, 'service.activated', '2027-01-01 12:00:00+00', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '{"subscription_id":"01a2a7be-fa4a-7085-8da2-e9686a318772","reference":null,"package_name":"Site","name":"API","service_id":"01a2a7be-f948-7735-a96e-b986bd0c892b","service_kind":"api","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7be-fa4a-7085-8da2-e96e264ce1c7', 5, 'option.activated', '2027-01-01 12:00:00+00', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '{"subscription_id":"01a2a7be-fa4a-7085-8da2-e9686a318772","reference":null,"package_name":"Site","name":"Backups","service_id":null,"service_kind":null,"option_id":"01a2a7be-f98e-70e8-a13b-5c0cf042d262","effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7be-fa5f-7744-b6fb-bfa7b11d97fe', 6, 'domain.added', '2027-01-01 12:00:00+00', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '{"domain_id":"01a2a7be-fa37-7394-a318-383b2722cd2a","name":"xn--bcher-kva.example","subscription_id":"01a2a7be-fa4a-7085-8da2-e9686a318772"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7be-fa62-75b0-bb11-1655ea4baa89', 7, 'space.assigned', '2027-01-01 12:00:00+00', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '{"space_id":"01a2a7be-f824-7060-85e7-c2ba75571704","name":"web-1","space_type":"web","size_gb":10,"subscription_id":"01a2a7be-fa4a-7085-8da2-e9686a318772"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7be-fa63-76d6-b5d1-08e205862e23', 8, 'invoice.issued', '2027-01-01 12:00:00+00', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '{"invoice_id":"01a2a7be-fa4a-7085-8da2-e96adcc0229e","number":"INV-000001","subscription_id":"01a2a7be-fa4a-7085-8da2-e9686a318772","total":"20.50","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7be-fa63-76d6-b5d1-08e373f1e05c', 9, 'invoice.paid', '2027-01-01 12:00:00+00', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '{"invoice_id":"01a2a7be-fa4a-7085-8da2-e96adcc0229e","number":"INV-000001","subscription_id":"01a2a7be-fa4a-7085-8da2-e9686a318772","total":"20.50","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7be-fc83-73de-9db2-867535231127', 10, 'usage.threshold_reached', '2027-01-02 12:00:00+00', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '{"subscription_id":"01a2a7be-fa4a-7085-8da2-e9686a318772","limit":"allowance","meter":"requests","percent":80,"period_start":"2027-01-01","period_end":"2027-02-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7be-fd0a-71e5-aff9-5aff62de6eff', 11, 'usage.threshold_reached', '2027-01-03 12:00:00+00', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '{"subscription_id":"01a2a7be-fa4a-7085-8da2-e9686a318772","limit":"allowance","meter":"requests","percent":100,"period_start":"2027-01-01","period_end":"2027-02-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7be-fda9-7613-9215-becbf703c5bf', 15, 'invoice.issued', '2027-02-01 00:00:00+00', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '{"invoice_id":"01a2a7be-fda6-7692-86a9-28a82a967d11","number":"INV-000002","subscription_id":"01a2a7be-fa4a-7085-8da2-e9686a318772","total":"20.50","balance":"20.50"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7be-fe7f-7412-bf33-cd7212c2df4a', 18, 'invoice.credited', '2027-02-01 12:00:00+00', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '{"invoice_id":"01a2a7be-fda6-7692-86a9-28a82a967d11","number":"INV-000002","subscription_id":"01a2a7be-fa4a-7085-8da2-e9686a318772","total":"20.50","balance":"17.50"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7be-ff37-7407-a7bf-0b3b969d3ace', 19, 'invoice.issued', '2027-02-01 12:00:00+00', '01a2a7be-fe99-7575-a77b-f837d0025659', '{"invoice_id":"01a2a7be-ff34-760c-b0b2-bfa88569c45a","number":"INV-000003","subscription_id":null,"total":"8.00","balance":"8.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7be-ff51-7173-ae44-78add316d85b', 20, 'invoice.paid', '2027-02-01 12:00:00+00', '01a2a7be-fe99-7575-a77b-f837d0025659', '{"invoice_id":"01a2a7be-ff34-760c-b0b2-bfa88569c45a","number":"INV-000003","subscription_id":null,"total":"8.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7be-ff6d-7379-8e13-d9c3dd708c7c', 21, 'invoice.reopened', '2027-02-01 12:00:00+00', '01a2a7be-fe99-7575-a77b-f837d0025659', '{"invoice_id":"01a2a7be-ff34-760c-b0b2-bfa88569c45a","number":"INV-000003","subscription_id":null,"total":"8.00","balance":"8.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7be-ff85-70d6-b135-380b285ad24e', 22, 'invoice.written_off', '2027-02-01 12:00:00+00', '01a2a7be-fe99-7575-a77b-f837d0025659', '{"invoice_id":"01a2a7be-ff34-760c-b0b2-bfa88569c45a","number":"INV-000003","subscription_id":null,"total":"8.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7bf-0101-73a4-9da9-699bcb8e8269', 23, 'order.rejected', '2027-02-01 12:00:00+00', '01a2a7bf-0049-75a2-9006-b1fee09847d7', '{"order_id":"01a2a7bf-00f2-74ad-b921-2c569539aa9b","reference":"XP56Y-PS7ES","package_name":"Phone","total":"240.00","subscription_id":null}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7bf-011b-7422-aa37-b1cc0924ccd3', 24, 'order.rejected', '2027-02-01 12:00:00+00', '01a2a7bf-0049-75a2-9006-b1fee09847d7', '{"order_id":"01a2a7bf-0111-73e4-b0e4-d1c8963896f1","reference":"4EZAG-KSSH8","package_name":"Phone","total":"240.00","subscription_id":null}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7bf-0153-77fa-82fe-a021d1856974', 25, 'order.rejected', '2027-02-01 12:00:00+00', '01a2a7bf-0049-75a2-9006-b1fee09847d7', '{"order_id":"01a2a7bf-0136-767c-93f1-0217fe7c43b6","reference":"9GMAF-P0985","package_name":"Phone","total":"240.00","subscription_id":null}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7bf-0163-75c8-abce-23d9a1773316', 26, 'alert.opened', '2027-02-01 12:00:00+00', '01a2a7bf-0049-75a2-9006-b1fee09847d7', '{"alert_id":"01a2a7bf-0163-75c8-abce-23d8b2132a92","username":"debtor","email":"debtor@example.com","last_rejected_amount":"240.00","last_rejected_at":"2027-02-01T12:00:00Z","outstanding":"720.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7bf-01fd-7282-9328-079e263ae348', 27, 'order.paid', '2027-02-01 12:00:00+00', '01a2a7bf-0177-72d4-8c1a-22244328e55b', '{"order_id":"01a2a7bf-01f4-70ed-ad12-d9dd8dfc19fc","reference":"7XB6W-6GH59","package_name":"Phone","total":"240.00","subscription_id":"01a2a7bf-01fd-7282-9328-079ddf199c41"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7bf-01fd-7282-9328-07a0270915b2', 28, 'service.activated', '2027-02-01 12:00:00+00', '01a2a7bf-0177-72d4-8c1a-22244328e55b', '{"subscription_id":"01a2a7bf-01fd-7282-9328-079ddf199c41","reference":null,"package_name":"Phone","name":"Service 2","service_id":"01a2a7be-f837-7318-b68f-8f8660b9ee19","service_kind":"fixed_phone","option_id":null,"effective_on":"2027-02-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7bf-01fe-73a1-ae56-3f10c57d6b1f', 29, 'invoice.issued', '2027-02-01 12:00:00+00', '01a2a7bf-0177-72d4-8c1a-22244328e55b', '{"invoice_id":"01a2a7bf-01fd-7282-9328-079f328da651","number":"INV-000004","subscription_id":"01a2a7bf-01fd-7282-9328-079ddf199c41","total":"240.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7bf-01fe-73a1-ae56-3f11b0592887', 30, 'invoice.paid', '2027-02-01 12:00:00+00', '01a2a7bf-0177-72d4-8c1a-22244328e55b', '{"invoice_id":"01a2a7bf-01fd-7282-9328-079f328da651","number":"INV-000004","subscription_id":"01a2a7bf-01fd-7282-9328-079ddf199c41","total":"240.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a2a7bf-0216-77df-985c-0365f343fc69', 31, 'invoice.credited', '2027-02-01 12:00:00+00', '01a2a7bf-0177-72d4-8c1a-22244328e55b', '{"invoice_id":"01a2a7bf-01fd-7282-9328-079f328da651","number":"INV-000004","subscription_id":"01a2a7bf-01fd-7282-9328-079ddf199c41","total":"240.00","balance":"0.00"}');
INSERT INTO public.help_articles VALUES ('01a2a7be-f80a-76b7-aedc-90bb6c9298f7', 'Billing', 'When do I pay?', '*Monthly*.', true, '2027-01-01 12:00:00+00', '{billing,do,i,monthly,pay,when}', DEFAULT);
INSERT INTO public.idempotency_keys VALUES ('\xf98e67f27f4b0dd8b60c14c245e3afdab25a046802638543386ff3af2ee565e9', '\xffece5c7e718e41b8122c5b751ad599bb44c8bdf0bf9e50991ca189b24fc884c', '01a2a7be-fa25-75c7-ace3-d25dd3242179', '2026-12-24 11:10:40.757165+00', '\x5ded87385536aa84df063473666b5901f96abe367e3ae31e1ac9d311a670bdae3110054b7e85059dcf713d95abfe7461491da708f2e4fa8e5366eaae1115943549bd5937978d9807b7937f03765d6025ed4816e2bf594b4258aefc2527e859a3f3fc9f94eca88acd17e56b91b684ac1adfd9a9016972a64a20b4c8932d6b448810e563bc3c782994d59c2302d4c312e1974233a1111f2975386b25fe84193c5d7345ff85d5ce8f2dc964a1773fc9a456ca5a4f0c47e33643fdc3d5b2bd43b7dc33da0f3f4514767982b05c7beda055982af0fbb0f756342a6811adaad7190fbf7559f460f71960806912f6f9a148f045e7d5ddada527882b14266072516850d2aaa036a80ec7d3e1076be5791cf271bbe20273c43955f6c2351199eb2a850666813efc2b000472b060fe4e94559017375dac2b46f1cf3d197e13612ba660173da17565a990031d79b228c29ce692c56376b19213bcee4386429e44eabf44191d0d6a225435d7927f1ab6b0369598f177d87fdd57c7e2d1cfa4530f6acee478fd97b4dafdf950a5c3aa74544c784a29988bf103d87bbad5aa0a7fc217299d8fce6d711f42c213ade5b0dfcca3a1460d75c9df10bf873e7cc26d5b2316eba3c0df280d1c8027cc7538135ec22a5ed73f9d00508ccb3c935aedd4dc36e9c7170c05a279dc79b4ca1daccbf7fc66fba1181c667e4869501d34d232b174c48063add54a51ae85256c1273323be58cd9b99faa63cc8f962ebec1b489545d3a450f615e7bb32752a6e39d800d9287bbfdf94742e9a857c8dd39ccf5126ea6dc314d790247272b3805907409e2a3cd76a801cb620ee5dc81fba85fdba1175bd0cfc9bff63bcc4dbc4f6b17fae6c613538d9bc9547120d239c0962a17573f7f22bc4d80742979f9e13a6ff2d5390d4b82074f83f1547770db7f545f5335d6b1db5e8bdac244670ee9d59059780d1fe41cc06aae528bc4760a9f9d0a955fc8b433a3e97f28765b27ee77bb2d39add22a465588f0c3fbc2679311420f639518359d204ae20af81ea6af79f18c23a1e9e5cbb696697480c71bcc9571d7592d827a3b081f2eab45da41a3525f24ce0c2f8e5916aa78a79e1cf8e27388efd2e7f7304e8724d75b9e4d8646855d719a4f363bb39dcab1bc4675d0032ca7e3e1ea4efd45862bf84772646e6ce00f7bb4eda00b9de2b56010c6ca7e2c4e409558eda11a4e3b4ae7fdeba850c2aa346309702e625d164ec7e74faee31b2e667162d5654413675cdda54a0bbeeb457930e031e9ed5bdf8681f13eef906b4300f4cf96c52ecb6b4ad16ffff1ca9257fdde427b115518fc7525d61c7cf03bf1280c927b078c070eedc17da5a72077c34cffc503dab7681a11de94a4fc96fc12f3de963c4ce11f8655e61fb0ff3ae7e0262d69037ad609089d26c2d08a8811719eae407658c3d9ac8456eb72b0110d6b37152ba563d10d29fff16727bbfeb0e3ed9a08a070abf5602c93a9c4873c5786e223d7518f212f87568dc1bfac8ace38a24b77885cef6e87d7ee57127f625332c96f48eaef1c9f2dd1726abcbfef80ddd70842676194f7bad9d3c68e07314ff93a5340267ca9d3eaa7e3b60e2a66cd3b4aa3bd27166ef81912018fc40b6648f8cf8e14d7f97c4c6e43fe6f5262d8581525b84496783177fe7b5e316af5c1882c12196cd169c86441728feb0633f58bf87c968c0d1b5f22536dd40e701f79901ed6110f7219fc3ca2cc72bec7698233f7eba12ea5bcc11d89086c7f17a5e1a89f6b7ae348a8aaa4512dbc24aa0eac26cfd52e57a61653e0fb4077fd95740b59dc83f1807bc37ff319bbb3edfeb6d14d855eef8a4f8cde1e7f0b675b76aa4395b401d8804ff0539eed308296885d045e4d15a918790a93a2311ab50c36d9c4ec1164694387d2e42612f0c20e23b78d718643b412b3444419d313194dd36a9846b27526a12f9b172a1bf35a1653d9fe687a5eed1017d495d5c596dafd06319efc5bba2b1a48fe9c55a3bf8a00f531e31a6e558eb467a628466d4f424c74876309213f569b6033b1d06da88e8bff5d584c36d40345b1e3f2428d596df7f0c8b6de3ae1c0d5dce7e10c8f7a4ac55e6bfae444125c61837423c5eb679f35b632dc47894bf94bbb576b9a367c4c4dce2b27c92758f8ffab1b27279c7bb39d78530474d3afafe2f813b96ef8230d9976e5646c2df5fa686a302e52ec370aa520cc04acd6', '2026-12-24 11:10:40.680295+00');
INSERT INTO public.imported_subscriptions VALUES ('\x8d1d0a3c71be67dd39ce389dc3163a54d9c3a14750b48f68ab504f893c99a8e2', '01a2a7be-faf1-70cb-937f-65f8c823ddcc');
INSERT INTO public.imports VALUES ('01a2a7be-fae7-71e5-91f7-f27c2b542b70', 'customers', NULL, false, 'finished', 100, 1, 0, 0, '[]', '[]', NULL, '2027-01-01 12:00:00+00', '2026-12-24 11:10:40.883391+00');
INSERT INTO public.imports VALUES ('01a2a7be-fb29-77ed-ab09-d3de259a5150', 'subscriptions', NULL, false, 'finished', 100, 1, 0, 0, '[]', '[]', NULL, '2027-01-01 12:00:00+00', '2026-12-24 11:10:40.994194+00');
INSERT INTO public.installation VALUES (true, true, '\x4983e044b744a05440a72e31652c275d4c356230d442150d6060d72370cc68d0', 22, '2027-02-01 12:00:00+00', 'EUR', 'UTC', '{"name": "Tariffa"}', '{"default_rate": "22", "prices_include_tax": true}', '{"digits": 6, "invoice_prefix": "INV-", "credit_note_prefix": "CN-"}', '{"retries": ["1 day", "3 days", "7 days"], "remind_after": "14 days", "archive_after": "12 months", "overdue_after": "2 months", "suspend_after": "6 months"}', '7 days', '\x89504e470d0a1a0a', 'http://127.0.0.1:36991', false, NULL, 250, 3, NULL, '{}', NULL, NULL);
INSERT INTO public.invoices VALUES ('01a2a7be-fa4a-7085-8da2-e96adcc0229e', 1, 'INV-000001', 'subscription', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '01a2a7be-fa25-75c7-ace3-d25dd3242179', '01a2a7be-fa4a-7085-8da2-e9686a318772', '2027-01-01', '2027-01-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "customer", "email": "customer@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "18.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-02-01", "unit_price": "18.00", "description": "Site", "period_start": "2027-01-01"}, {"amount": "2.50", "quantity": "1", "tax_rate": "22", "period_end": "2027-02-01", "unit_price": "2.50", "description": "Backups", "period_start": "2027-01-01"}]', '[{"net": "16.80", "tax": "3.70", "rate": "22"}]', 16.80, 3.70, 20.50, 'paid', 20.50, 0, '["0.00", "0.00"]', 0, '2027-01-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0);
INSERT INTO public.invoices VALUES ('01a2a7be-fda6-7692-86a9-28a82a967d11', 2, 'INV-000002', 'subscription', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', NULL, '01a2a7be-fa4a-7085-8da2-e9686a318772', '2027-02-01', '2027-02-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "customer", "email": "customer@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "18.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-03-01", "unit_price": "18.00", "description": "Site", "period_start": "2027-02-01"}, {"amount": "2.50", "quantity": "1", "tax_rate": "22", "period_end": "2027-03-01", "unit_price": "2.50", "description": "Backups", "period_start": "2027-02-01"}]', '[{"net": "16.80", "tax": "3.70", "rate": "22"}]', 16.80, 3.70, 20.50, 'open', 0, 3.00, '["3.00", "0.00"]', 17.50, NULL, false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0);
INSERT INTO public.invoices VALUES ('01a2a7be-ff34-760c-b0b2-bfa88569c45a', 3, 'INV-000003', 'one_off', '01a2a7be-fe99-7575-a77b-f837d0025659', NULL, NULL, NULL, '2027-02-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "careless", "email": "careless@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "8.00", "quantity": "1", "tax_rate": "22", "period_end": null, "unit_price": "8.00", "description": "Visit", "period_start": null}]', '[{"net": "6.56", "tax": "1.44", "rate": "22"}]', 6.56, 1.44, 8.00, 'written_off', 0, 0, '["0.00"]', 0, '2027-02-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 8.00, NULL, 0);
INSERT INTO public.invoices VALUES ('01a2a7bf-01fd-7282-9328-079f328da651', 4, 'INV-000004', 'subscription', '01a2a7bf-0177-72d4-8c1a-22244328e55b', '01a2a7bf-01f4-70ed-ad12-d9dd8dfc19fc', '01a2a7bf-01fd-7282-9328-079ddf199c41', '2027-02-01', '2027-02-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "refunded", "email": "refunded@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "240.00", "quantity": "12", "tax_rate": "22", "period_end": "2028-02-01", "unit_price": "20.00", "description": "Phone", "period_start": "2027-02-01"}]', '[{"net": "196.72", "tax": "43.28", "rate": "22"}]', 196.72, 43.28, 240.00, 'void', 0, 240.00, '["240.00"]', 0, '2027-02-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0, 0, NULL, 0);
INSERT INTO public.jobs VALUES ('01a2a7bf-0254-7e8e-9d51-9e4645db40cf', 'send_mail', '01a2a7be-fa63-76d6-b5d1-08e4732c5e7d', 0, NULL, 'Refused', NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a7be-fa4a-7085-8da2-e967d7386d2b', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '2027-01-01', 'payment', '01a2a7be-fa37-7394-a318-383a8d490e55', NULL, 'Sandbox', 'gateway', 'receivable', 20.50, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a7be-fa63-76d6-b5d1-08e014372160', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '2027-01-01', 'invoice', '01a2a7be-fa4a-7085-8da2-e96adcc0229e', '01a2a7be-fa4a-7085-8da2-e96adcc0229e', 'INV-000001', 'receivable', 'revenue', 16.80, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a7be-fa63-76d6-b5d1-08e1b7772338', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '2027-01-01', 'invoice', '01a2a7be-fa4a-7085-8da2-e96adcc0229e', '01a2a7be-fa4a-7085-8da2-e96adcc0229e', 'INV-000001', 'receivable', 'tax', 3.70, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a7be-fda9-7613-9215-bec950a73740', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '2027-02-01', 'invoice', '01a2a7be-fda6-7692-86a9-28a82a967d11', '01a2a7be-fda6-7692-86a9-28a82a967d11', 'INV-000002', 'receivable', 'revenue', 16.80, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a7be-fda9-7613-9215-beca389ee12f', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '2027-02-01', 'invoice', '01a2a7be-fda6-7692-86a9-28a82a967d11', '01a2a7be-fda6-7692-86a9-28a82a967d11', 'INV-000002', 'receivable', 'tax', 3.70, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a7be-fe7f-7412-bf33-cd706d39564e', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '2027-02-01', 'credit_note', '01a2a7be-fe6d-75f3-b34e-38b1376a29ab', '01a2a7be-fda6-7692-86a9-28a82a967d11', 'CN-000001', 'revenue', 'receivable', 2.46, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a7be-fe7f-7412-bf33-cd718734ca1e', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '2027-02-01', 'credit_note', '01a2a7be-fe6d-75f3-b34e-38b1376a29ab', '01a2a7be-fda6-7692-86a9-28a82a967d11', 'CN-000001', 'tax', 'receivable', 0.54, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a7be-ff37-7407-a7bf-0b39ed03039b', '01a2a7be-fe99-7575-a77b-f837d0025659', '2027-02-01', 'invoice', '01a2a7be-ff34-760c-b0b2-bfa88569c45a', '01a2a7be-ff34-760c-b0b2-bfa88569c45a', 'INV-000003', 'receivable', 'revenue', 6.56, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a7be-ff37-7407-a7bf-0b3ab98f0530', '01a2a7be-fe99-7575-a77b-f837d0025659', '2027-02-01', 'invoice', '01a2a7be-ff34-760c-b0b2-bfa88569c45a', '01a2a7be-ff34-760c-b0b2-bfa88569c45a', 'INV-000003', 'receivable', 'tax', 1.44, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a7be-ff4e-726a-8660-9ce2d26165a6', '01a2a7be-fe99-7575-a77b-f837d0025659', '2027-02-01', 'payment', '01a2a7be-ff45-73fa-9a70-cb380767dbef', NULL, 'Bank transfer', 'bank', 'receivable', 80.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a7be-ff68-72bc-9f4b-72d326d29d80', '01a2a7be-fe99-7575-a77b-f837d0025659', '2027-02-01', 'reversal', '01a2a7be-ff63-75d3-83b3-0011f5a294b0', NULL, 'Bank transfer', 'receivable', 'bank', 80.00, 'A sample mistake.');
INSERT INTO public.ledger_entries VALUES ('01a2a7be-ff85-70d6-b135-380ab292a4cc', '01a2a7be-fe99-7575-a77b-f837d0025659', '2027-02-01', 'write_off', '01a2a7be-ff34-760c-b0b2-bfa88569c45a', '01a2a7be-ff34-760c-b0b2-bfa88569c45a', 'INV-000003', 'bad_debts', 'receivable', 8.00, 'A sample mistake.');
INSERT INTO public.ledger_entries VALUES ('01a2a7bf-01fd-7282-9328-079c8899ea41', '01a2a7bf-0177-72d4-8c1a-22244328e55b', '2027-02-01', 'payment', '01a2a7bf-01f7-76d5-b1d8-aabe393c38e7', NULL, 'Sandbox', 'gateway', 'receivable', 240.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a7bf-01fe-73a1-ae56-3f0e0f90b4b7', '01a2a7bf-0177-72d4-8c1a-22244328e55b', '2027-02-01', 'invoice', '01a2a7bf-01fd-7282-9328-079f328da651', '01a2a7bf-01fd-7282-9328-079f328da651', 'INV-000004', 'receivable', 'revenue', 196.72, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a7bf-01fe-73a1-ae56-3f0fe43fee82', '01a2a7bf-0177-72d4-8c1a-22244328e55b', '2027-02-01', 'invoice', '01a2a7bf-01fd-7282-9328-079f328da651', '01a2a7bf-01fd-7282-9328-079f328da651', 'INV-000004', 'receivable', 'tax', 43.28, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a7bf-0216-77df-985c-03633229722f', '01a2a7bf-0177-72d4-8c1a-22244328e55b', '2027-02-01', 'credit_note', '01a2a7bf-020f-723e-a38e-a480234c4d18', '01a2a7bf-01fd-7282-9328-079f328da651', 'CN-000002', 'revenue', 'receivable', 196.72, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a7bf-0216-77df-985c-0364519de4fb', '01a2a7bf-0177-72d4-8c1a-22244328e55b', '2027-02-01', 'credit_note', '01a2a7bf-020f-723e-a38e-a480234c4d18', '01a2a7bf-01fd-7282-9328-079f328da651', 'CN-000002', 'tax', 'receivable', 43.28, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a7bf-0232-7457-9d34-82c2eda16c4a', '01a2a7bf-0177-72d4-8c1a-22244328e55b', '2027-02-01', 'refund', '01a2a7bf-022f-719f-b360-23f08b93b891', '01a2a7bf-01fd-7282-9328-079f328da651', 'Sandbox', 'receivable', 'refunds_due', 40.00, NULL);
INSERT INTO public.ledger_entries VALUES ('01a2a7bf-0238-7078-ae9c-ad82d0663647', '01a2a7bf-0177-72d4-8c1a-22244328e55b', '2027-02-01', 'refund', '01a2a7bf-022f-719f-b360-23f08b93b891', '01a2a7bf-01fd-7282-9328-079f328da651', 'Sandbox', 'refunds_due', 'gateway', 40.00, NULL);
INSERT INTO public.mails VALUES ('01a2a7be-fa63-76d6-b5d1-08e4732c5e7d', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', 'customer@example.com', 'Receipt for invoice INV-000001', 'Hello customer,

Thank you. Invoice INV-000001 for 20.50 EUR is paid, and attached.

http://127.0.0.1:36991/account/invoices/01a2a7be-fa4a-7085-8da2-e96adcc0229e

Tariffa
', NULL, '01a2a7be-fa4a-7085-8da2-e96adcc0229e', NULL, 'unsent', '2027-01-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a2a7be-fc83-73de-9db2-86766267f11b', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', 'customer@example.com', 'You have used 80% of your 10 included requests', 'Hello customer,

You have used 80% of your 10 included requests in Site, for the period from 2027-01-01 to 2027-01-31. Each unit beyond that costs 0.50 EUR.

http://127.0.0.1:36991/account/subscriptions/01a2a7be-fa4a-7085-8da2-e9686a318772

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-02 12:00:00+00');
INSERT INTO public.mails VALUES ('01a2a7be-fd0a-71e5-aff9-5b00906ea9bc', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', 'customer@example.com', 'You have used 100% of your 10 included requests', 'Hello customer,

You have used 100% of your 10 included requests in Site, for the period from 2027-01-01 to 2027-01-31. Each unit beyond that costs 0.50 EUR.

http://127.0.0.1:36991/account/subscriptions/01a2a7be-fa4a-7085-8da2-e9686a318772

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-03 12:00:00+00');
INSERT INTO public.mails VALUES ('01a2a7be-fda9-7613-9215-beccc783d404', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', 'customer@example.com', 'Invoice INV-000002', 'Hello customer,

Invoice INV-000002 is attached. Please pay 20.50 EUR:

http://127.0.0.1:36991/account/invoices/01a2a7be-fda6-7692-86a9-28a82a967d11

Tariffa
', NULL, '01a2a7be-fda6-7692-86a9-28a82a967d11', NULL, 'unsent', '2027-02-01 00:00:00+00');
INSERT INTO public.mails VALUES ('01a2a7be-fe7f-7412-bf33-cd7364e1c06e', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', 'customer@example.com', 'Credit note CN-000001', 'Hello customer,

Credit note CN-000001 is attached. It takes 3.00 EUR off invoice INV-000002. 17.50 EUR is still to be paid.

http://127.0.0.1:36991/account/invoices/01a2a7be-fda6-7692-86a9-28a82a967d11

Tariffa
', NULL, NULL, '01a2a7be-fe6d-75f3-b34e-38b1376a29ab', 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a2a7be-ff37-7407-a7bf-0b3c3c0147fd', '01a2a7be-fe99-7575-a77b-f837d0025659', 'careless@example.com', 'Invoice INV-000003', 'Hello careless,

Invoice INV-000003 is attached. Please pay 8.00 EUR:

http://127.0.0.1:36991/account/invoices/01a2a7be-ff34-760c-b0b2-bfa88569c45a

Tariffa
', NULL, '01a2a7be-ff34-760c-b0b2-bfa88569c45a', NULL, 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a2a7be-ff51-7173-ae44-78ae6956bb91', '01a2a7be-fe99-7575-a77b-f837d0025659', 'careless@example.com', 'Receipt for invoice INV-000003', 'Hello careless,

Thank you. 8.00 EUR was paid towards invoice INV-000003. Nothing more is owed on it.

http://127.0.0.1:36991/account/invoices/01a2a7be-ff34-760c-b0b2-bfa88569c45a

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a2a7be-ff59-76be-adc5-d317a9ac4601', '01a2a7be-fe99-7575-a77b-f837d0025659', 'careless@example.com', 'Your account has credit', 'Hello careless,

Thank you. We have received 80.00 EUR. Your account now has 72.00 EUR of credit, which pays your next invoice or order.

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a2a7be-ff6d-7379-8e13-d9c441c62b05', '01a2a7be-fe99-7575-a77b-f837d0025659', 'careless@example.com', 'A payment of yours was reversed', 'Hello careless,

80.00 EUR of your payment of 80.00 EUR on 2027-02-01 has been reversed to correct our records.

Invoice INV-000003 has 8.00 EUR still to be paid:
http://127.0.0.1:36991/account/invoices/01a2a7be-ff34-760c-b0b2-bfa88569c45a

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a2a7bf-0101-73a4-9da9-699c3786abeb', '01a2a7bf-0049-75a2-9006-b1fee09847d7', 'debtor@example.com', 'Your payment was declined', 'Hello debtor,

Your payment of 240.00 EUR for Phone was declined. The test card was declined.

You can try again here:

http://127.0.0.1:36991/account/orders/01a2a7bf-00f2-74ad-b921-2c569539aa9b

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a2a7bf-011b-7422-aa37-b1cdeaacb7f1', '01a2a7bf-0049-75a2-9006-b1fee09847d7', 'debtor@example.com', 'Your payment was declined', 'Hello debtor,

Your payment of 240.00 EUR for Phone was declined. The test card was declined.

You can try again here:

http://127.0.0.1:36991/account/orders/01a2a7bf-0111-73e4-b0e4-d1c8963896f1

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a2a7bf-0153-77fa-82fe-a0228ce71b4c', '01a2a7bf-0049-75a2-9006-b1fee09847d7', 'debtor@example.com', 'Your payment was declined', 'Hello debtor,

Your payment of 240.00 EUR for Phone was declined. The test card was declined.

You can try again here:

http://127.0.0.1:36991/account/orders/01a2a7bf-0136-767c-93f1-0217fe7c43b6

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a2a7bf-01fe-73a1-ae56-3f12aa1ede5a', '01a2a7bf-0177-72d4-8c1a-22244328e55b', 'refunded@example.com', 'Receipt for invoice INV-000004', 'Hello refunded,

Thank you. Invoice INV-000004 for 240.00 EUR is paid, and attached.

http://127.0.0.1:36991/account/invoices/01a2a7bf-01fd-7282-9328-079f328da651

Tariffa
', NULL, '01a2a7bf-01fd-7282-9328-079f328da651', NULL, 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a2a7bf-0216-77df-985c-03664af0b9f7', '01a2a7bf-0177-72d4-8c1a-22244328e55b', 'refunded@example.com', 'Credit note CN-000002', 'Hello refunded,

Credit note CN-000002 is attached. It takes 240.00 EUR off invoice INV-000004. Nothing more is owed on it.

http://127.0.0.1:36991/account/invoices/01a2a7bf-01fd-7282-9328-079f328da651

Tariffa
', NULL, NULL, '01a2a7bf-020f-723e-a38e-a480234c4d18', 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a2a7bf-0238-7078-ae9c-ad8376334f41', '01a2a7bf-0177-72d4-8c1a-22244328e55b', 'refunded@example.com', 'Your refund is on its way', 'Hello refunded,

We have refunded 40.00 EUR to you, the way you paid.

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a2a7bf-0249-726f-a5ef-e4b3d09fd4e2', '01a2a7be-faf1-70cb-937f-65f8c823ddcc', 'imported@example.com', 'Reset your password', 'Hello imported,

Someone asked to reset the password of the account imported. This link works once, for an hour:

{secret}

If that was not you, ignore this mail: your password stays as it is.

Tariffa
', 'http://127.0.0.1:36991/reset-password#Ti1VVnfWikvz_X1wRtPd35I3lG8zX0iajQe6N9SkNv4', NULL, NULL, 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.option_sales VALUES ('01a2a7be-f9d4-7312-8c81-08261f6f1268', 12, '01a2a7be-f98e-70e8-a13b-5c0cf042d262', 6, 1, 30.00);
INSERT INTO public.options VALUES ('01a2a7be-f98e-70e8-a13b-5c0cf042d262', 'Backups', 2.50, false);
INSERT INTO public.order_options VALUES ('01a2a7be-fa25-75c7-ace3-d25dd3242179', '01a2a7be-f98e-70e8-a13b-5c0cf042d262', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '01a2a7be-f9d4-7312-8c81-08261f6f1268', 2.50);
INSERT INTO public.orders VALUES ('01a2a7be-fa25-75c7-ace3-d25dd3242179', '1GG4W-69NGA', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', 'paid', '01a2a7be-f9d4-7312-8c81-08261f6f1268', '01a2a7be-f9d8-7033-ac01-cd6ee2890278', 'fc09398a-15fb-919d-d4b2-da62f7de6f19', 246.00, 20.50, '2027-01-01', '2027-01-01', 50.00, 'xn--bcher-kva.example', NULL, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', 20.50, 0, 0, NULL, '2027-01-01', false);
INSERT INTO public.orders VALUES ('01a2a7bf-0024-76a6-8fcb-21527a90bec8', 'KC8CC-85Y09', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', 'waiting', '01a2a7be-f879-727b-807f-869e4d6a97e9', '01a2a7be-f87d-7573-abcc-26c2402abca2', 'c2da7d9c-94e8-67af-91a1-502365a9a294', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 0, NULL, '2027-02-01 12:00:00+00', NULL, 240.00, 0, 0, NULL, '2027-02-01', false);
INSERT INTO public.orders VALUES ('01a2a7bf-00f2-74ad-b921-2c569539aa9b', 'XP56Y-PS7ES', '01a2a7bf-0049-75a2-9006-b1fee09847d7', 'rejected', '01a2a7be-f879-727b-807f-869e4d6a97e9', '01a2a7be-f87d-7573-abcc-26c2402abca2', 'c2da7d9c-94e8-67af-91a1-502365a9a294', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 1, 'The test card was declined.', '2027-02-01 12:00:00+00', NULL, 240.00, 0, 0, NULL, '2027-02-01', false);
INSERT INTO public.orders VALUES ('01a2a7bf-0111-73e4-b0e4-d1c8963896f1', '4EZAG-KSSH8', '01a2a7bf-0049-75a2-9006-b1fee09847d7', 'rejected', '01a2a7be-f879-727b-807f-869e4d6a97e9', '01a2a7be-f87d-7573-abcc-26c2402abca2', 'c2da7d9c-94e8-67af-91a1-502365a9a294', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 1, 'The test card was declined.', '2027-02-01 12:00:00+00', NULL, 240.00, 0, 0, NULL, '2027-02-01', false);
INSERT INTO public.orders VALUES ('01a2a7bf-0136-767c-93f1-0217fe7c43b6', '9GMAF-P0985', '01a2a7bf-0049-75a2-9006-b1fee09847d7', 'rejected', '01a2a7be-f879-727b-807f-869e4d6a97e9', '01a2a7be-f87d-7573-abcc-26c2402abca2', 'c2da7d9c-94e8-67af-91a1-502365a9a294', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 1, 'The test card was declined.', '2027-02-01 12:00:00+00', NULL, 240.00, 0, 0, NULL, '2027-02-01', false);
INSERT INTO public.orders VALUES ('01a2a7bf-01f4-70ed-ad12-d9dd8dfc19fc', '7XB6W-6GH59', '01a2a7bf-0177-72d4-8c1a-22244328e55b', 'paid', '01a2a7be-f879-727b-807f-869e4d6a97e9', '01a2a7be-f87d-7573-abcc-26c2402abca2', 'c2da7d9c-94e8-67af-91a1-502365a9a294', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', 240.00, 0, 0, NULL, '2027-02-01', false);
INSERT INTO public.overage_bills VALUES ('01a2a7be-fdd9-748f-b006-a7d106ea06fb', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '01a2a7be-fa4a-7085-8da2-e9686a318772', 'draft', '2027-01-01', '2027-02-01', 4.00, '[{"used": "18", "meter": "requests", "amount": "4.00", "capped": false, "included": "10", "period_end": "2027-02-01", "period_start": "2027-01-01", "overage_price": "0.50", "overage_units": "8"}]', '[]', NULL, '2027-02-01 00:00:00+00');
INSERT INTO public.package_options VALUES ('01a2a7be-f9d4-7312-8c81-08261f6f1268', '01a2a7be-f98e-70e8-a13b-5c0cf042d262', 1, false);
INSERT INTO public.package_sales VALUES ('01a2a7be-f9d4-7312-8c81-08261f6f1268', 12, 6, 1, 1, 216.00, 246.00);
INSERT INTO public.package_sales VALUES ('01a2a7be-f879-727b-807f-869e4d6a97e9', 12, 1, 1, 0, 240.00, 240.00);
INSERT INTO public.package_services VALUES ('01a2a7be-f879-727b-807f-869e4d6a97e9', '01a2a7be-f837-7318-b68f-8f8660b9ee19', 1);
INSERT INTO public.package_services VALUES ('01a2a7be-f9d4-7312-8c81-08261f6f1268', '01a2a7be-f8c2-7188-9306-adb257ad9a89', 1);
INSERT INTO public.package_services VALUES ('01a2a7be-f9d4-7312-8c81-08261f6f1268', '01a2a7be-f905-7316-8ca9-0241824dc5f7', 2);
INSERT INTO public.package_services VALUES ('01a2a7be-f9d4-7312-8c81-08261f6f1268', '01a2a7be-f948-7735-a96e-b986bd0c892b', 3);
INSERT INTO public.packages VALUES ('01a2a7be-f879-727b-807f-869e4d6a97e9', 'Phone', 'phone', NULL, 0, 'month', NULL, false, false, NULL, false);
INSERT INTO public.packages VALUES ('01a2a7be-f9d4-7312-8c81-08261f6f1268', 'Site', 'site', NULL, 0, 'month', 10, false, false, NULL, false);
INSERT INTO public.password_resets VALUES ('\x6c8f9bf46f928e269286bf7a6cfa512e64381c6524590d12ab09f83dff833cf9', '01a2a7be-faf1-70cb-937f-65f8c823ddcc', '2026-12-24 12:10:42.760114+00');
INSERT INTO public.past_references VALUES ('01a2a7be-ffc6-7240-9c6d-2a41667c1fa2', 'line 1', '01a2a7be-fa4a-7085-8da2-e9686a318772', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', NULL, '2027-02-01 12:00:00+00');
INSERT INTO public.payment_method_removals VALUES ('01a2a7be-f685-74ff-b46a-21eb0944f2c7', '01a2a7be-fba6-755a-9259-f785b549cbe1');
INSERT INTO public.payment_methods VALUES ('01a2a7bf-0177-72d4-8c1a-22244328e55b', 'sandbox', 'sandbox_ok', 'Test: the payment succeeds', '01a2a7bf-01f7-76d5-b1d8-aabe393c38e7');
INSERT INTO public.payments VALUES ('01a2a7be-fa37-7394-a318-383a8d490e55', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 20.50, 0, false, '01a2a7be-fa25-75c7-ace3-d25dd3242179', '01a2a7be-fa4a-7085-8da2-e96adcc0229e', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a7be-ff45-73fa-9a70-cb380767dbef', '01a2a7be-fe99-7575-a77b-f837d0025659', 'charge', 'succeeded', 'manual', NULL, 80.00, 0, false, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 80.00, 80.00, 0);
INSERT INTO public.payments VALUES ('01a2a7be-ff63-75d3-83b3-0011f5a294b0', '01a2a7be-fe99-7575-a77b-f837d0025659', 'reversal', 'succeeded', 'manual', NULL, 80.00, 0, false, NULL, NULL, NULL, NULL, NULL, NULL, 'A sample mistake.', false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', '01a2a7be-ff45-73fa-9a70-cb380767dbef', 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a7bf-00f8-7001-8889-21adeb5581cf', '01a2a7bf-0049-75a2-9006-b1fee09847d7', 'charge', 'declined', 'sandbox', 'sandbox_decline', 240.00, 0, false, '01a2a7bf-00f2-74ad-b921-2c569539aa9b', NULL, NULL, NULL, NULL, 'The test card was declined.', NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a7bf-0113-708c-92da-61044565a881', '01a2a7bf-0049-75a2-9006-b1fee09847d7', 'charge', 'declined', 'sandbox', 'sandbox_decline', 240.00, 0, false, '01a2a7bf-0111-73e4-b0e4-d1c8963896f1', NULL, NULL, NULL, NULL, 'The test card was declined.', NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a7bf-0138-7761-bdd1-1e1ca7e2719b', '01a2a7bf-0049-75a2-9006-b1fee09847d7', 'charge', 'declined', 'sandbox', 'sandbox_decline', 240.00, 0, false, '01a2a7bf-0136-767c-93f1-0217fe7c43b6', NULL, NULL, NULL, NULL, 'The test card was declined.', NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a7bf-01f7-76d5-b1d8-aabe393c38e7', '01a2a7bf-0177-72d4-8c1a-22244328e55b', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 240.00, 40.00, false, '01a2a7bf-01f4-70ed-ad12-d9dd8dfc19fc', '01a2a7bf-01fd-7282-9328-079f328da651', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.payments VALUES ('01a2a7bf-022f-719f-b360-23f08b93b891', '01a2a7bf-0177-72d4-8c1a-22244328e55b', 'refund', 'succeeded', 'sandbox', NULL, 40.00, 0, false, NULL, '01a2a7bf-01fd-7282-9328-079f328da651', '01a2a7bf-01f7-76d5-b1d8-aabe393c38e7', NULL, NULL, NULL, NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00', NULL, 0, 0, 0);
INSERT INTO public.sandbox_operations VALUES ('01a2a7be-fa37-7394-a318-383a8d490e55', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', 'charge', 20.50, NULL, 'succeeded', '2027-01-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a7bf-00f8-7001-8889-21adeb5581cf', '01a2a7bf-0049-75a2-9006-b1fee09847d7', 'charge', 240.00, NULL, 'declined', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a7bf-0113-708c-92da-61044565a881', '01a2a7bf-0049-75a2-9006-b1fee09847d7', 'charge', 240.00, NULL, 'declined', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a7bf-0138-7761-bdd1-1e1ca7e2719b', '01a2a7bf-0049-75a2-9006-b1fee09847d7', 'charge', 240.00, NULL, 'declined', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a7bf-01f7-76d5-b1d8-aabe393c38e7', '01a2a7bf-0177-72d4-8c1a-22244328e55b', 'charge', 240.00, NULL, 'succeeded', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a2a7bf-022f-719f-b360-23f08b93b891', '01a2a7bf-0177-72d4-8c1a-22244328e55b', 'refund', 40.00, '01a2a7bf-01f7-76d5-b1d8-aabe393c38e7', 'succeeded', '2027-02-01 12:00:00+00');
INSERT INTO public.scheduler VALUES (true, NULL, '2026-12-24 11:10:41.716725+00', '2026-12-24 11:10:38.528737+00', NULL, NULL, '2026-12-24 11:10:41.721321+00', '2026-12-24 11:10:38.528737+00', NULL);
INSERT INTO public.services VALUES ('01a2a7be-f837-7318-b68f-8f8660b9ee19', 'Service 2', 'fixed_phone', '[]', NULL, NULL, NULL, false);
INSERT INTO public.services VALUES ('01a2a7be-f8c2-7188-9306-adb257ad9a89', 'Web space', 'hosting', '[]', 10, 'web', NULL, false);
INSERT INTO public.services VALUES ('01a2a7be-f905-7316-8ca9-0241824dc5f7', 'Names', 'domain', '[]', NULL, NULL, 5, false);
INSERT INTO public.services VALUES ('01a2a7be-f948-7735-a96e-b986bd0c892b', 'API', 'api', '[{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}]', NULL, NULL, NULL, false);
INSERT INTO public.sessions VALUES ('01a2a7be-f5fb-727e-bafa-7f8884860751', NULL, '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', '\xd413848b10820b73c9b87e8df674bcab83ce55a35ce271016e8b89c18717a6fb', NULL, '2026-12-24 11:10:39.611806+00', '2026-12-31 11:10:39.611806+00');
INSERT INTO public.sessions VALUES ('01a2a7be-f6f5-7576-9c59-5d97d9dcfd10', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', NULL, '\x2f308a55e9fcffa07c840c7d977b9e1415b46568b502a04d31188a3131b38e1f', NULL, '2026-12-24 11:10:39.861813+00', '2027-01-23 11:10:39.861813+00');
INSERT INTO public.sessions VALUES ('01a2a7be-ff2f-71fd-96ad-332d00f26478', '01a2a7be-fe99-7575-a77b-f837d0025659', NULL, '\x56d74d8b1a7840b5a1994044b40379f95860a42f5657d924a6cec0649b33765b', NULL, '2026-12-24 11:10:41.968101+00', '2027-01-23 11:10:41.968101+00');
INSERT INTO public.sessions VALUES ('01a2a7bf-00e9-73ca-a521-c29c696ead3d', '01a2a7bf-0049-75a2-9006-b1fee09847d7', NULL, '\x1d71e70139e1663909c3e0520ad47e7fc6eeb9fdecfa321d3eb3c422de02e13e', NULL, '2026-12-24 11:10:42.410305+00', '2027-01-23 11:10:42.410305+00');
INSERT INTO public.sessions VALUES ('01a2a7bf-01ee-7216-b041-905d3ead74df', '01a2a7bf-0177-72d4-8c1a-22244328e55b', NULL, '\x379fb177100ebe407b27f73f8e3fbd7d6b7bb1c7324efd5fe7b0348d7f3b3453', NULL, '2026-12-24 11:10:42.670961+00', '2027-01-23 11:10:42.670961+00');
INSERT INTO public.sessions VALUES ('01a2a7bf-0288-75b6-a158-7c13650de26b', NULL, '01a2a7be-f57a-7796-ad33-9d2410a5bcd7', '\x63abfa80c2d852d838e0409692841e4925f10e2eef51cc6a0e7bbc56a5fcf2c7', NULL, '2026-12-24 11:10:42.825465+00', '2026-12-31 11:10:42.825465+00');
INSERT INTO public.setbacks VALUES ('bill a subscription', '01a2a7be-fb5a-7265-88b3-015b5dd75266', '01a2a7be-faf1-70cb-937f-65f8c823ddcc', 'new row for relation "invoices" violates check constraint "sample_fault"', '2027-02-02');
INSERT INTO public.spaces VALUES ('01a2a7be-f82b-708a-8bf3-4883f9e81824', 'web-2', 'web-2', 'web', 10, 'free', NULL, NULL, NULL);
INSERT INTO public.spaces VALUES ('01a2a7be-f824-7060-85e7-c2ba75571704', 'web-1', 'web-1', 'web', 10, 'assigned', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '01a2a7be-fa25-75c7-ace3-d25dd3242179', '01a2a7be-fa4a-7085-8da2-e9686a318772');
INSERT INTO public.staff VALUES ('01a2a7be-f797-727d-b94b-e8ad3d5301dd', 'colleague', 'colleague', NULL, '$argon2id$v=19$m=19456,t=2,p=1$luWvBnEbFDfxKMjEx4M+rQ$lKl//lV995m8Napwr3Jd3Be0UiEvMLcABPTZ7hq8l9U', '{sales}', false, NULL, false, 0, NULL, '2027-01-01 12:00:00+00');
INSERT INTO public.staff VALUES ('01a2a7be-f57a-7796-ad33-9d2410a5bcd7', 'admin', 'admin', NULL, '$argon2id$v=19$m=19456,t=2,p=1$JBy/vjBYTeyOSZPiLBkF3A$kaeMfAlqvml1zcDuee3fqqbMGvgrFz1I8drJTcLuatM', '{admin}', false, NULL, false, 0, '2027-02-01 12:00:00+00', '2026-12-24 11:10:39.528453+00');
INSERT INTO public.subscriptions VALUES ('01a2a7be-fb5a-7265-88b3-015b5dd75266', '01a2a7be-faf1-70cb-937f-65f8c823ddcc', NULL, '01a2a7be-f879-727b-807f-869e4d6a97e9', 'f6cf3cc1-a7e3-8e34-2351-f2bb3761c098', NULL, 'active', false, false, true, '2026-02-01', '2027-02-01', '2027-02-01', '2027-02-01', NULL, '2027-01-01 12:00:00+00', false, NULL, NULL, false, NULL);
INSERT INTO public.subscriptions VALUES ('01a2a7be-fa4a-7085-8da2-e9686a318772', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '01a2a7be-fa25-75c7-ace3-d25dd3242179', '01a2a7be-f9d4-7312-8c81-08261f6f1268', 'fc09398a-15fb-919d-d4b2-da62f7de6f19', 'line 7', 'active', false, false, true, '2027-01-01', '2028-01-01', '2027-03-01', '2027-03-01', 40.00, '2027-01-01 12:00:00+00', false, '2027-01-03 12:00:00+00', NULL, false, true);
INSERT INTO public.subscriptions VALUES ('01a2a7bf-01fd-7282-9328-079ddf199c41', '01a2a7bf-0177-72d4-8c1a-22244328e55b', '01a2a7bf-01f4-70ed-ad12-d9dd8dfc19fc', '01a2a7be-f879-727b-807f-869e4d6a97e9', 'c2da7d9c-94e8-67af-91a1-502365a9a294', NULL, 'active', false, false, true, '2027-02-01', '2028-02-01', '2028-02-01', '2028-02-01', NULL, '2027-02-01 12:00:00+00', false, NULL, NULL, false, NULL);
INSERT INTO public.tax_rate_changes VALUES ('01a2a7be-ffd7-756c-b3cf-92e4b8a66082', '01a2a7be-f9d4-7312-8c81-08261f6f1268', '2027-02-01', NULL);
INSERT INTO public.terms VALUES ('01a2a7be-f87d-7573-abcc-26c2402abca2', '01a2a7be-f879-727b-807f-869e4d6a97e9', 12, 20.00, 'prepaid', true, false);
INSERT INTO public.terms VALUES ('01a2a7be-f9d8-7033-ac01-cd6ee2890278', '01a2a7be-f9d4-7312-8c81-08261f6f1268', 12, 18.00, 'monthly', true, false);
INSERT INTO public.throttles VALUES ('\xd8e307e3801c5a216cf94dac80c5e2d983b48ba5d1dacd9dc55888cdc33ef677', 1, '2026-12-24 12:10:42.758372+00');
INSERT INTO public.throttles VALUES ('\x786120fb9deaa07a338f2b077aad4901cec4074668ad6b80bd2c62447b6e48ca', 1, '2026-12-24 12:10:42.759664+00');
INSERT INTO public.usage_counters VALUES ('01a2a7be-fa4a-7085-8da2-e9686a318772', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '2027-01-01', '2027-01-03', NULL, 'requests', 18, 9, 18, 0, 0);
INSERT INTO public.usage_counters VALUES ('01a2a7be-fa4a-7085-8da2-e9686a318772', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '2027-01-01', '2027-01-03', NULL, 'views', 18, 9, 18, 0, 0);
INSERT INTO public.usage_days VALUES ('01a2a7be-fa4a-7085-8da2-e9686a318772', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '2027-01-02', 'requests', 9);
INSERT INTO public.usage_days VALUES ('01a2a7be-fa4a-7085-8da2-e9686a318772', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '2027-01-02', 'views', 9);
INSERT INTO public.usage_events VALUES ('01a2a7be-fa4a-7085-8da2-e9686a318772', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '2027-01-02 12:00:00+00', '2027-01-02', true, 'requests 2027-01-02', 'requests', 9, NULL, '01a2a7be-fa37-7394-a318-383b2722cd2a');
INSERT INTO public.usage_events VALUES ('01a2a7be-fa4a-7085-8da2-e9686a318772', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '2027-01-02 12:00:00+00', '2027-01-02', true, 'views 2027-01-02', 'views', 9, NULL, '01a2a7be-fa37-7394-a318-383b2722cd2a');
INSERT INTO public.usage_events VALUES ('01a2a7be-fa4a-7085-8da2-e9686a318772', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '2027-01-03 12:00:00+00', '2027-01-03', true, 'requests 2027-01-03', 'requests', 9, NULL, '01a2a7be-fa37-7394-a318-383b2722cd2a');
INSERT INTO public.usage_events VALUES ('01a2a7be-fa4a-7085-8da2-e9686a318772', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', '2027-01-03 12:00:00+00', '2027-01-03', true, 'views 2027-01-03', 'views', 9, NULL, '01a2a7be-fa37-7394-a318-383b2722cd2a');
INSERT INTO public.usage_notices VALUES ('01a2a7be-fa4a-7085-8da2-e9686a318772', '2027-01-01', 'requests', 80, '01a2a7be-f685-74ff-b46a-21eb0944f2c7');
INSERT INTO public.usage_notices VALUES ('01a2a7be-fa4a-7085-8da2-e9686a318772', '2027-01-01', 'requests', 100, '01a2a7be-f685-74ff-b46a-21eb0944f2c7');
INSERT INTO public.webhook_deliveries VALUES ('01a2a7be-fa53-7e07-a673-214e7d1ffd8b', '01a2a7be-f81c-70f7-ab60-f585ab4efa4e', '01a2a7be-fa4a-7085-8da2-e969fffe88c3', '01a2a7be-f685-74ff-b46a-21eb0944f2c7', 'delivered', 1, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00');
INSERT INTO public.webhook_deliveries VALUES ('01a2a7bf-0206-7d29-b206-9b8eb3082bd3', '01a2a7be-f81c-70f7-ab60-f585ab4efa4e', '01a2a7bf-01fd-7282-9328-079e263ae348', '01a2a7bf-0177-72d4-8c1a-22244328e55b', 'failed', 0, 'The endpoint is disabled.', NULL, '2027-02-01 12:00:00+00');
INSERT INTO public.webhook_endpoints VALUES ('01a2a7be-f81c-70f7-ab60-f585ab4efa4e', 'http://127.0.0.1:38573/', NULL, '{order.paid}', 'whsec_VoKZvu1zxN9AMNzDjURn4H5AsDH0Vv5gYy3Ym7qK6RY=', true, '2027-01-01 12:00:00+00', NULL, NULL);
SELECT pg_catalog.setval('public.events_sequence_seq', 31, true);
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
ALTER TABLE ONLY public.billing_runs
    ADD CONSTRAINT billing_runs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.ceiling_changes
    ADD CONSTRAINT ceiling_changes_pkey PRIMARY KEY (subscription_id, period_start);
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
    ADD CONSTRAINT overage_bills_invoice_id_key UNIQUE (invoice_id);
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
CREATE INDEX invoices_by_chase_date ON public.invoices USING btree (chase_stage, COALESCE(chased_from, issued_on)) WHERE (((balance)::numeric > (0)::numeric) AND (NOT carried_forward));
CREATE INDEX invoices_by_customer ON public.invoices USING btree (customer_id, id);
CREATE INDEX invoices_by_date ON public.invoices USING btree (issued_on);
CREATE INDEX invoices_declined ON public.invoices USING btree (customer_id) WHERE ((failed_payments > 0) AND ((balance)::numeric > (0)::numeric));
CREATE INDEX invoices_in_collection ON public.invoices USING btree (collection, id) WHERE (collection IS NOT NULL);
CREATE INDEX invoices_not_paid ON public.invoices USING btree (status, id) WHERE (status <> 'paid'::text);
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
CREATE INDEX tax_rate_changes_by_package ON public.tax_rate_changes USING btree (package_id, changed_on, id);
CREATE INDEX usage_counters_due ON public.usage_counters USING btree (due_on) WHERE (due_on IS NOT NULL);
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.agreements FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.audit_entries FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.credit_notes FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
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
ALTER TABLE ONLY public.ceiling_changes
    ADD CONSTRAINT ceiling_changes_subscription_id_fkey FOREIGN KEY (subscription_id) REFERENCES public.subscriptions(id);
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
ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_endpoint_id_fkey FOREIGN KEY (endpoint_id) REFERENCES public.webhook_endpoints(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_event_id_fkey FOREIGN KEY (event_id) REFERENCES public.events(id);
