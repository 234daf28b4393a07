CREATE DOMAIN public.money_amount AS numeric
	CONSTRAINT money_amount_check CHECK (((VALUE >= (0)::numeric) AND (VALUE < 'Infinity'::numeric)));
CREATE FUNCTION public.new_id() RETURNS uuid
    LANGUAGE sql
    AS $$
  select encode(set_bit(set_bit(overlay(uuid_send(gen_random_uuid())
    placing substring(int8send((extract(epoch from clock_timestamp()) * 1000)::bigint) from 3)
    from 1 for 6), 52, 1), 53, 1), 'hex')::uuid
$$;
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
    already_due public.money_amount NOT NULL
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
    CONSTRAINT invoices_chase_stage_check CHECK (((chase_stage >= 0) AND (chase_stage <= 3))),
    CONSTRAINT invoices_check CHECK (((total)::numeric = ((net)::numeric + (tax)::numeric))),
    CONSTRAINT invoices_check1 CHECK (((balance)::numeric = (((total)::numeric - (paid)::numeric) - (credited)::numeric))),
    CONSTRAINT invoices_check2 CHECK (((status = ANY (ARRAY['open'::text, 'overdue'::text])) = ((balance)::numeric > (0)::numeric))),
    CONSTRAINT invoices_collection_check CHECK ((collection = ANY (ARRAY['retrying'::text, 'failed'::text]))),
    CONSTRAINT invoices_kind_check CHECK ((kind = ANY (ARRAY['subscription'::text, 'overage'::text, 'one_off'::text]))),
    CONSTRAINT invoices_status_check CHECK ((status = ANY (ARRAY['open'::text, 'overdue'::text, 'paid'::text, 'void'::text])))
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
    CONSTRAINT orders_check CHECK ((starts_on >= start_date)),
    CONSTRAINT orders_check1 CHECK (((status = 'paid'::text) = (paid_at IS NOT NULL))),
    CONSTRAINT orders_failed_payments_check CHECK ((failed_payments >= 0)),
    CONSTRAINT orders_status_check CHECK ((status = ANY (ARRAY['waiting'::text, 'pending'::text, 'paid'::text, 'rejected'::text, 'cancelled'::text])))
);
CREATE VIEW public.debts AS
 SELECT orders.customer_id,
    orders.due_now AS amount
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
    amount public.money_amount NOT NULL
);
CREATE VIEW public.declined_debts AS
 SELECT orders.customer_id,
    orders.failed_payments AS declines
   FROM public.orders
  WHERE ((orders.failed_payments > 0) AND (orders.status = ANY (ARRAY['rejected'::text, 'pending'::text])))
UNION ALL
 SELECT invoices.customer_id,
    invoices.failed_payments AS declines
   FROM public.invoices
  WHERE ((invoices.failed_payments > 0) AND ((invoices.balance)::numeric > (0)::numeric));
CREATE TABLE public.document_counters (
    series text NOT NULL,
    first bigint DEFAULT 1 NOT NULL,
    next bigint DEFAULT 1 NOT NULL
)
WITH (fillfactor='10');
CREATE TABLE public.domain_views (
    domain_id uuid NOT NULL,
    customer_id uuid NOT NULL,
    views numeric NOT NULL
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
    CONSTRAINT installation_check CHECK (((clock_stopped_at IS NULL) OR sandbox)),
    CONSTRAINT installation_singleton_check CHECK (singleton)
);
CREATE TABLE public.jobs (
    id uuid DEFAULT public.new_id() NOT NULL,
    kind text NOT NULL,
    subject_id uuid NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    run_at timestamp with time zone DEFAULT now(),
    last_error text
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
    CONSTRAINT ledger_entries_amount_check CHECK (((amount)::numeric > (0)::numeric)),
    CONSTRAINT ledger_entries_check CHECK ((credit <> debit))
);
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
    CONSTRAINT packages_allowance_reset_check CHECK ((allowance_reset = ANY (ARRAY['month'::text, 'term'::text]))),
    CONSTRAINT packages_overage_grace_months_check CHECK (((overage_grace_months >= 0) AND (overage_grace_months <= 60))),
    CONSTRAINT packages_tax_rate_check CHECK (((tax_rate >= (0)::numeric) AND (tax_rate <= (100)::numeric)))
);
CREATE TABLE public.password_resets (
    token_hash bytea NOT NULL,
    customer_id uuid NOT NULL,
    expires_at timestamp with time zone NOT NULL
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
    CONSTRAINT payments_check CHECK ((((amount)::numeric = (0)::numeric) = (kind = 'card_setup'::text))),
    CONSTRAINT payments_check1 CHECK (((refunded)::numeric <= (amount)::numeric)),
    CONSTRAINT payments_check2 CHECK (((refund_of IS NOT NULL) = (kind = 'refund'::text))),
    CONSTRAINT payments_check3 CHECK (((settled_at IS NULL) = (status = 'pending'::text))),
    CONSTRAINT payments_kind_check CHECK ((kind = ANY (ARRAY['charge'::text, 'refund'::text, 'card_setup'::text]))),
    CONSTRAINT payments_status_check CHECK ((status = ANY (ARRAY['pending'::text, 'succeeded'::text, 'declined'::text, 'cancelled'::text])))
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
    CONSTRAINT subscriptions_check CHECK ((ends_on >= starts_on)),
    CONSTRAINT subscriptions_check1 CHECK ((billed_until >= starts_on)),
    CONSTRAINT subscriptions_check2 CHECK (((next_step_on IS NULL) = (status = 'ended'::text))),
    CONSTRAINT subscriptions_status_check CHECK ((status = ANY (ARRAY['scheduled'::text, 'active'::text, 'suspended'::text, 'ended'::text])))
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
    created_at timestamp with time zone NOT NULL
);
INSERT INTO public._sqlx_migrations VALUES (1, 'platform', '2026-12-21 03:29:57.05893+00', true, '\x12a270be5e17ff5a7451a357cc1746ea908a8d73fe36aa65ec7f7eaa3d18913d90f9051e3c1bf3ec92eda0e241428aa8', 15750119);
INSERT INTO public._sqlx_migrations VALUES (2, 'accounts', '2026-12-21 03:29:57.05893+00', true, '\xdee44e9e0810a8f9321e59ebb6d0184d6f3ca3125c97b564b426cd51d6ea320a865fbfaf84524972bf8e92991b700c0e', 15978820);
INSERT INTO public._sqlx_migrations VALUES (3, 'catalog and orders', '2026-12-21 03:29:57.05893+00', true, '\x0cfcf8cf1c59e085e0195b45044698bd03891bb25cb4455f303584309cce3c1eb4032c262405390502b27db3a5ddf00a', 27986848);
INSERT INTO public._sqlx_migrations VALUES (4, 'money', '2026-12-21 03:29:57.05893+00', true, '\x1710e6bb9f475545bfaa828852d9d76fec57a5a7a6e562b13d861276797d1733a0c3b2c43d2cf4f2f108734674516c0b', 33260099);
INSERT INTO public._sqlx_migrations VALUES (5, 'notifications', '2026-12-21 03:29:57.05893+00', true, '\xaefa986df2832a4d950b61e9963d779a1d1af9ea1fdfb30487178b6badcd8a167ab5403776cd6520d2f0fe0be5a60fdd', 11470252);
INSERT INTO public._sqlx_migrations VALUES (6, 'usage', '2026-12-21 03:29:57.05893+00', true, '\x8c7b7af390af35be65de4a94c949082f81a08105720766be5a028b1a505b9dd412b35da7d49975809ccbba9e422c5930', 16883646);
INSERT INTO public._sqlx_migrations VALUES (7, 'hosting', '2026-12-21 03:29:57.05893+00', true, '\xb6af403743a7d8e614e4fe84f22d8b5ac31c5104d6846bad00aa1dff57d6b5c2f2a1b4b362822a3327bf39e0bb3c269b', 12457476);
INSERT INTO public._sqlx_migrations VALUES (8, 'help', '2026-12-21 03:29:57.05893+00', true, '\x64bfaaa34734bcc2484fee4a279bd2ce368b8ed59ebd138f1718cba6866fc019fa93341070c8907d4c4b42332b5497a1', 5163274);
INSERT INTO public._sqlx_migrations VALUES (9, 'imports', '2026-12-21 03:29:57.05893+00', true, '\xc828e34aabde426dcd71e0f6e5edebeacc6cf2b0d186c36807cee5600c3a73354fd9539e375f805287d76be201110338', 7734075);
INSERT INTO public.agreements VALUES ('2fe7351d-ba64-86ad-d8d2-ba7ab0b262a8', '{"months": 12, "renews": true, "billing": "monthly", "options": [{"id": "01a296a6-1ca2-75a2-a717-60ec9878ae20", "name": "Backups", "monthly_fee": "2.50"}], "term_id": "01a296a6-1cdf-7667-8b77-d246712d8ac6", "services": [{"id": "01a296a6-1bf3-7392-aef1-1dd898d5107e", "kind": "hosting", "name": "Web space", "size_gb": 10, "allowances": [], "space_type": "web", "domain_names": null}, {"id": "01a296a6-1c2d-752b-ac0c-3c4008190127", "kind": "domain", "name": "Names", "size_gb": null, "allowances": [], "space_type": null, "domain_names": 5}, {"id": "01a296a6-1c67-73a6-9c9d-b9c684ce2bb4", "kind": "api", "name": "API", "size_gb": null, "allowances": [{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}], "package_id": "01a296a6-1cde-76d7-8f54-281c7d6938ae", "monthly_fee": "18.00", "package_name": "Site", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('7c26dba0-6126-e9c0-7af8-bb035a527ae9', '{"months": 12, "renews": true, "billing": "prepaid", "options": [], "term_id": "01a296a6-1bb2-7728-b5c1-d25b0fd56896", "services": [{"id": "01a296a6-1b72-7383-bbea-d9f13f2d65c2", "kind": "fixed_phone", "name": "Service 2", "size_gb": null, "allowances": [], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [], "package_id": "01a296a6-1bb0-77b9-8907-6ae0631058c1", "monthly_fee": "13.00", "package_name": "Phone", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('2e2af31b-bb3b-0679-6216-449ce1f4b0cf', '{"months": 12, "renews": true, "billing": "prepaid", "options": [], "term_id": "01a296a6-1bb2-7728-b5c1-d25b0fd56896", "services": [{"id": "01a296a6-1b72-7383-bbea-d9f13f2d65c2", "kind": "fixed_phone", "name": "Service 2", "size_gb": null, "allowances": [], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [], "package_id": "01a296a6-1bb0-77b9-8907-6ae0631058c1", "monthly_fee": "20.00", "package_name": "Phone", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.alerts VALUES ('01a296a6-2091-74fe-a1a3-e063a4d040ec', '01a296a6-1fed-71d5-97e8-40d3621f39b7', 'open', 'debtor', 'debtor@example.com', 240.00, '2027-02-01 12:00:00+00', 720.00, '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.api_keys VALUES ('01a296a6-1b16-739a-b101-fb79a17a1eef', 'Spare', '{reports}', 'tk_X4RAd2', '8fe278a6eb1e895846ac5e7bb3245b37b313c4c19b0e864158a31434cffb0d9d', '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.api_keys VALUES ('01a296a6-1e2b-7021-94de-9d90a348ea87', 'Test key', '{usage}', 'tk_06ZL6d', 'd1d31cb18da5daa4ae81b21bb65afb7d4db67463e31a73ebd3c7748541ce4b34', '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-19a0-7312-a72d-03c84f0c073f', '2026-12-21 03:29:57.661373+00', 'command line', NULL, 'staff.created', 'Added admin to the staff as admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-19fb-7145-9b7f-6ef61ee413bb', '2026-12-21 03:29:57.732619+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-01', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-1a88-7576-b76d-38635b5776a5', '2027-01-01 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'settings.changed', 'Changed the settings: tax', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-1ac3-73d2-a7ad-06a48af821db', '2027-01-01 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'settings.changed', 'Changed the logo', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-1b13-761d-8d47-ec19c3086b37', '2027-01-01 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'staff.created', 'Added colleague to the staff as sales', '01a296a6-1afb-77f1-8c0f-1fdd556fee6c', NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-1b18-7670-88ce-ceab2bafad44', '2027-01-01 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'api_key.created', 'Created the API key Spare', '01a296a6-1b16-739a-b101-fb79a17a1eef', NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-1b59-72e1-91bc-0d3341cff74a', '2027-01-01 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'article.created', 'Wrote the help article "When do I pay?"', '01a296a6-1b54-729c-abc1-4abbe437fec0', NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-1b60-7466-8258-a979d62eeffe', '2027-01-01 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'webhook_endpoint.created', 'Added the webhook endpoint at 127.0.0.1:34675', '01a296a6-1b5e-73a9-a86d-a5aa40be8306', NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-1b67-7304-ba9c-1aaa70132aea', '2027-01-01 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'space.created', 'Added the space web-1', '01a296a6-1b64-751b-93b4-4105812c409b', NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-1b6f-7091-b9b3-e32645978314', '2027-01-01 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'space.created', 'Added the space web-2', '01a296a6-1b6e-758e-9e5a-8d22b13122e1', NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-1b77-7733-b851-95b8175972bb', '2027-01-01 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'service.created', 'Created the service Service 2', '01a296a6-1b72-7383-bbea-d9f13f2d65c2', NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-1bb9-725e-8ad0-1562a7edf322', '2027-01-01 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'package.created', 'Created the package Phone (12 months at 20.00)', '01a296a6-1bb0-77b9-8907-6ae0631058c1', NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-1bf4-73c9-9d57-0a86b273dc06', '2027-01-01 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'service.created', 'Created the service Web space', '01a296a6-1bf3-7392-aef1-1dd898d5107e', NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-1c2f-7717-ba4d-7be5c1a41e52', '2027-01-01 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'service.created', 'Created the service Names', '01a296a6-1c2d-752b-ac0c-3c4008190127', NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-1c69-741e-bee6-796677ff994d', '2027-01-01 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'service.created', 'Created the service API', '01a296a6-1c67-73a6-9c9d-b9c684ce2bb4', NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-1ca3-7792-b618-a76fb79798af', '2027-01-01 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'option.created', 'Created the option Backups (2.50 EUR a month)', '01a296a6-1ca2-75a2-a717-60ec9878ae20', NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-1ce3-7090-b1da-da83e9888ccd', '2027-01-01 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'package.created', 'Created the package Site (12 months at 18.00)', '01a296a6-1cde-76d7-8f54-281c7d6938ae', NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-1d98-73da-97ac-13520ac81193', '2027-01-01 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'webhook_endpoint.updated', 'Disabled the webhook endpoint at 127.0.0.1:34675', '01a296a6-1b5e-73a9-a86d-a5aa40be8306', NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-1d9e-7628-8459-8cb328d555a6', '2027-01-01 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'import.started', 'Imported a file of customers', '01a296a6-1d9c-71e5-b9e6-5f767712ca02', NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-1ddb-72e0-932d-bac0ff27b7f8', '2027-01-01 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'import.started', 'Imported a file of subscriptions', '01a296a6-1dda-75d5-975d-46bd7dc31603', NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-1e19-7461-98d6-e2d9c76af337', '2027-01-01 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'customer.changed', 'Changed a customer: overage needs approval', '01a296a6-1a34-7741-8616-e9cc81ea9731', '01a296a6-1a34-7741-8616-e9cc81ea9731');
INSERT INTO public.audit_entries VALUES ('01a296a6-1e2d-744a-b854-a2150dc66c5b', '2027-01-01 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'api_key.created', 'Created the API key Test key', '01a296a6-1e2b-7021-94de-9d90a348ea87', NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-1e7e-731f-aad4-06ce26e53aaa', '2027-01-01 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-02', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-1ed6-715a-9553-db428f8f5268', '2027-01-02 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-03', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-1f8d-7367-be8e-37aa2348dafa', '2027-02-01 00:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-02-01', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a296a6-1fd7-7374-a5ef-c795c66c915f', '2027-02-01 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'invoice.credited', 'Issued credit note CN-000001 for invoice INV-000002', '01a296a6-1f6c-75ec-b662-e413d7c04863', '01a296a6-1a34-7741-8616-e9cc81ea9731');
INSERT INTO public.audit_entries VALUES ('01a296a6-2115-73f1-9a24-900e9d2e1fbb', '2027-02-01 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'invoice.credited', 'Issued credit note CN-000002 for invoice INV-000003', '01a296a6-2100-76d3-8d3b-eb5788d52fff', '01a296a6-2098-7623-9823-dad4e80a9893');
INSERT INTO public.audit_entries VALUES ('01a296a6-2124-71c0-a5a7-75c9995c99a4', '2027-02-01 12:00:00+00', 'admin', '01a296a6-1971-7572-8aff-1e2b0b71928b', 'payment.refunded', 'Refunded 40.00 EUR', '01a296a6-20fc-727d-bf44-b3f7594f192e', '01a296a6-2098-7623-9823-dad4e80a9893');
INSERT INTO public.billing_runs VALUES ('01a296a6-1f56-749d-9a7f-367e957c99bb', '2027-02-01', 2, 1, 1, 1, 20.50, '2027-02-01 00:00:00+00', '2027-02-01 00:00:00+00', '2026-12-21 03:29:59.16219+00');
INSERT INTO public.ceiling_changes VALUES ('01a296a6-1d32-7412-8f2d-91fe48380df4', '2027-01-01', '01a296a6-1a34-7741-8616-e9cc81ea9731', 50.00, 4.00);
INSERT INTO public.credit_notes VALUES ('01a296a6-1fd2-726f-9dbc-58b995037920', 1, 'CN-000001', '01a296a6-1f6c-75ec-b662-e413d7c04863', '01a296a6-1a34-7741-8616-e9cc81ea9731', '2027-02-01', 'An outage.', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '[{"amount": "3.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-03-01", "unit_price": "3.00", "description": "Site", "period_start": "2027-02-01"}]', '[{"net": "2.46", "tax": "0.54", "rate": "22"}]', 2.46, 0.54, 3.00);
INSERT INTO public.credit_notes VALUES ('01a296a6-210b-7416-896e-b48d15e0afda', 2, 'CN-000002', '01a296a6-2100-76d3-8d3b-eb5788d52fff', '01a296a6-2098-7623-9823-dad4e80a9893', '2027-02-01', 'Sold in error.', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '[{"amount": "240.00", "quantity": "12", "tax_rate": "22", "period_end": "2028-02-01", "unit_price": "20.00", "description": "Phone", "period_start": "2027-02-01"}]', '[{"net": "196.72", "tax": "43.28", "rate": "22"}]', 196.72, 43.28, 240.00);
INSERT INTO public.customer_credits VALUES ('01a296a6-2098-7623-9823-dad4e80a9893', 200.00);
INSERT INTO public.customers VALUES ('01a296a6-1da5-71a9-b097-b4c9de458cf8', 'imported', 'imported', 'imported@example.com', 'imported@example.com', NULL, 'imported', NULL, NULL, NULL, '{imported,imported,example,com,imported}', NULL, false, false, NULL, NULL, '2027-01-01 12:00:00+00');
INSERT INTO public.customers VALUES ('01a296a6-1a34-7741-8616-e9cc81ea9731', 'customer', 'customer', 'customer@example.com', 'customer@example.com', '$argon2id$v=19$m=19456,t=2,p=1$3v4boDK+sDcW8I8/n0dqlw$nrRXtfjz1kAtd1bBzOCvX0uIA7bsylKUto4jMgh+whI', 'customer', NULL, NULL, NULL, '{customer,customer,example,com,customer}', NULL, true, false, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00');
INSERT INTO public.customers VALUES ('01a296a6-1fed-71d5-97e8-40d3621f39b7', 'debtor', 'debtor', 'debtor@example.com', 'debtor@example.com', '$argon2id$v=19$m=19456,t=2,p=1$nMnaw4Ptp7A8sFFspwq9LA$KT3h04kVKo4RfdRez9NsZVq8zwUEAz9h1bfoiLuer+I', 'debtor', NULL, NULL, NULL, '{debtor,debtor,example,com,debtor}', NULL, false, false, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00');
INSERT INTO public.customers VALUES ('01a296a6-2098-7623-9823-dad4e80a9893', 'refunded', 'refunded', 'refunded@example.com', 'refunded@example.com', '$argon2id$v=19$m=19456,t=2,p=1$YyG/UC8zWfHwhBBZD7qLjQ$/g1j4JSUNtLb3JFVHAJ2cL5Cfnuq2a/GsjH7UjLDkuU', 'refunded', NULL, NULL, NULL, '{refunded,refunded,example,com,refunded}', NULL, false, false, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00');
INSERT INTO public.document_counters VALUES ('invoice', 1, 4);
INSERT INTO public.document_counters VALUES ('credit_note', 1, 3);
INSERT INTO public.domain_views VALUES ('01a296a6-1d24-72bd-897d-2d8c97fde7e8', '01a296a6-1a34-7741-8616-e9cc81ea9731', 18);
INSERT INTO public.domains VALUES ('01a296a6-1d24-72bd-897d-2d8c97fde7e8', 'xn--bcher-kva.example', '01a296a6-1a34-7741-8616-e9cc81ea9731', '01a296a6-1d1e-74a2-bfc7-5f4e8571c8a6', '01a296a6-1d32-7412-8f2d-91fe48380df4', '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a296a6-1d32-7412-8f2d-91ff1580d497', 1, 'order.paid', '2027-01-01 12:00:00+00', '01a296a6-1a34-7741-8616-e9cc81ea9731', '{"order_id":"01a296a6-1d1e-74a2-bfc7-5f4e8571c8a6","reference":"AAV4Q-1XXX1","package_name":"Site","total":"246.00","subscription_id":"01a296a6-1d32-7412-8f2d-91fe48380df4"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a296a6-1d32-7412-8f2d-9201519ac017', 2, 'service.activated', '2027-01-01 12:00:00+00', '01a296a6-1a34-7741-8616-e9cc81ea9731', '{"subscription_id":"01a296a6-1d32-7412-8f2d-91fe48380df4","reference":null,"package_name":"Site","name":"Web space","service_id":"01a296a6-1bf3-7392-aef1-1dd898d5107e","service_kind":"hosting","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a296a6-1d32-7412-8f2d-92027d308c5e', 3, 'service.activated', '2027-01-01 12:00:00+00', '01a296a6-1a34-7741-8616-e9cc81ea9731', '{"subscription_id":"01a296a6-1d32-7412-8f2d-91fe48380df4","reference":null,"package_name":"Site","name":"Names","service_id":"01a296a6-1c2d-752b-ac0c-3c4008190127","service_kind":"domain","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a296a6-1d32-7412-8f2d-9203c3e825cd', 4, 'service.activated', '2027-01-01 12:00:00+00', '01a296a6-1a34-7741-8616-e9cc81ea9731', '{"subscription_id":"01a296a6-1d32-7412-8f2d-91fe48380df4","reference":null,"package_name":"Site","name":"API","service_id":"01a296a6-1c67-73a6-9c9d-b9c684ce2bb4","service_kind":"api","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a296a6-1d32-7412-8f2d-92046b0e2c9a', 5, 'option.activated', '2027-01-01 12:00:00+00', '01a296a6-1a34-7741-8616-e9cc81ea9731', '{"subscription_id":"01a296a6-1d32-7412-8f2d-91fe48380df4","reference":null,"package_name":"Site","name":"Backups","service_id":null,"service_kind":null,"option_id":"01a296a6-1ca2-75a2-a717-60ec9878ae20","effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a296a6-1d3c-7766-bfb0-91df5c894bc4', 6, 'domain.added', '2027-01-01 12:00:00+00', '01a296a6-1a34-7741-8616-e9cc81ea9731', '{"domain_id":"01a296a6-1d24-72bd-897d-2d8c97fde7e8","name":"xn--bcher-kva.example","subscription_id":"01a296a6-1d32-7412-8f2d-91fe48380df4"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a296a6-1d3c-7766-bfb0-91e096a0a332', 7, 'space.assigned', '2027-01-01 12:00:00+00', '01a296a6-1a34-7741-8616-e9cc81ea9731', '{"space_id":"01a296a6-1b64-751b-93b4-4105812c409b","name":"web-1","space_type":"web","size_gb":10,"subscription_id":"01a296a6-1d32-7412-8f2d-91fe48380df4"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a296a6-1d3e-740b-91bf-dcc5f9b329a9', 8, 'invoice.issued', '2027-01-01 12:00:00+00', '01a296a6-1a34-7741-8616-e9cc81ea9731', '{"invoice_id":"01a296a6-1d32-7412-8f2d-9200ca753949","number":"INV-000001","subscription_id":"01a296a6-1d32-7412-8f2d-91fe48380df4","total":"20.50","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a296a6-1d3e-740b-91bf-dcc6291e4f5f', 9, 'invoice.paid', '2027-01-01 12:00:00+00', '01a296a6-1a34-7741-8616-e9cc81ea9731', '{"invoice_id":"01a296a6-1d32-7412-8f2d-9200ca753949","number":"INV-000001","subscription_id":"01a296a6-1d32-7412-8f2d-91fe48380df4","total":"20.50","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a296a6-1ec3-7192-b52c-efff23beeb7f', 10, 'usage.threshold_reached', '2027-01-02 12:00:00+00', '01a296a6-1a34-7741-8616-e9cc81ea9731', '{"subscription_id":"01a296a6-1d32-7412-8f2d-91fe48380df4","limit":"allowance","meter":"requests","percent":80,"period_start":"2027-01-01","period_end":"2027-02-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a296a6-1f19-74fd-a263-8579950b0727', 11, 'usage.threshold_reached', '2027-01-03 12:00:00+00', '01a296a6-1a34-7741-8616-e9cc81ea9731', '{"subscription_id":"01a296a6-1d32-7412-8f2d-91fe48380df4","limit":"allowance","meter":"requests","percent":100,"period_start":"2027-01-01","period_end":"2027-02-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a296a6-1f6e-762f-9ce5-87143708bedf', 13, 'invoice.issued', '2027-02-01 00:00:00+00', '01a296a6-1a34-7741-8616-e9cc81ea9731', '{"invoice_id":"01a296a6-1f6c-75ec-b662-e413d7c04863","number":"INV-000002","subscription_id":"01a296a6-1d32-7412-8f2d-91fe48380df4","total":"20.50","balance":"20.50"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a296a6-1fd7-7374-a5ef-c793909b44ce', 15, 'invoice.credited', '2027-02-01 12:00:00+00', '01a296a6-1a34-7741-8616-e9cc81ea9731', '{"invoice_id":"01a296a6-1f6c-75ec-b662-e413d7c04863","number":"INV-000002","subscription_id":"01a296a6-1d32-7412-8f2d-91fe48380df4","total":"20.50","balance":"17.50"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a296a6-2066-75f2-bd4c-dcf6ec154b36', 16, 'order.rejected', '2027-02-01 12:00:00+00', '01a296a6-1fed-71d5-97e8-40d3621f39b7', '{"order_id":"01a296a6-205e-726f-b1d1-c601520d82a7","reference":"PC9H6-2MSJJ","package_name":"Phone","total":"240.00","subscription_id":null}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a296a6-207e-7731-b32e-08bb683e3304', 17, 'order.rejected', '2027-02-01 12:00:00+00', '01a296a6-1fed-71d5-97e8-40d3621f39b7', '{"order_id":"01a296a6-2074-7171-8f43-ad98d8e2f11a","reference":"V15HE-0CNPN","package_name":"Phone","total":"240.00","subscription_id":null}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a296a6-208f-73c4-8ff1-f26b84a6fafd', 18, 'order.rejected', '2027-02-01 12:00:00+00', '01a296a6-1fed-71d5-97e8-40d3621f39b7', '{"order_id":"01a296a6-2089-7700-832f-4a68b28146fd","reference":"C51VX-55VJ7","package_name":"Phone","total":"240.00","subscription_id":null}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a296a6-2091-74fe-a1a3-e0648292619b', 19, 'alert.opened', '2027-02-01 12:00:00+00', '01a296a6-1fed-71d5-97e8-40d3621f39b7', '{"alert_id":"01a296a6-2091-74fe-a1a3-e063a4d040ec","username":"debtor","email":"debtor@example.com","last_rejected_amount":"240.00","last_rejected_at":"2027-02-01T12:00:00Z","outstanding":"720.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a296a6-2100-76d3-8d3b-eb560a092dea', 20, 'order.paid', '2027-02-01 12:00:00+00', '01a296a6-2098-7623-9823-dad4e80a9893', '{"order_id":"01a296a6-20fa-716f-b716-4c6c7d068d93","reference":"Y32PJ-R931M","package_name":"Phone","total":"240.00","subscription_id":"01a296a6-2100-76d3-8d3b-eb556dc30521"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a296a6-2100-76d3-8d3b-eb583b0b8749', 21, 'service.activated', '2027-02-01 12:00:00+00', '01a296a6-2098-7623-9823-dad4e80a9893', '{"subscription_id":"01a296a6-2100-76d3-8d3b-eb556dc30521","reference":null,"package_name":"Phone","name":"Service 2","service_id":"01a296a6-1b72-7383-bbea-d9f13f2d65c2","service_kind":"fixed_phone","option_id":null,"effective_on":"2027-02-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a296a6-2101-70b2-8646-9dee0f2d6f92', 22, 'invoice.issued', '2027-02-01 12:00:00+00', '01a296a6-2098-7623-9823-dad4e80a9893', '{"invoice_id":"01a296a6-2100-76d3-8d3b-eb5788d52fff","number":"INV-000003","subscription_id":"01a296a6-2100-76d3-8d3b-eb556dc30521","total":"240.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a296a6-2101-70b2-8646-9defe96c0dae', 23, 'invoice.paid', '2027-02-01 12:00:00+00', '01a296a6-2098-7623-9823-dad4e80a9893', '{"invoice_id":"01a296a6-2100-76d3-8d3b-eb5788d52fff","number":"INV-000003","subscription_id":"01a296a6-2100-76d3-8d3b-eb556dc30521","total":"240.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a296a6-2111-7565-89b0-bde1637b560b', 24, 'invoice.credited', '2027-02-01 12:00:00+00', '01a296a6-2098-7623-9823-dad4e80a9893', '{"invoice_id":"01a296a6-2100-76d3-8d3b-eb5788d52fff","number":"INV-000003","subscription_id":"01a296a6-2100-76d3-8d3b-eb556dc30521","total":"240.00","balance":"0.00"}');
INSERT INTO public.help_articles VALUES ('01a296a6-1b54-729c-abc1-4abbe437fec0', 'Billing', 'When do I pay?', '*Monthly*.', true, '2027-01-01 12:00:00+00', '{billing,do,i,monthly,pay,when}', DEFAULT);
INSERT INTO public.idempotency_keys VALUES ('\xfb9f5c98fa870780a88aeb8bc82a5528d2fef09696f93358260058d334e1ce9b', '\x6d4ada68a950f4d0003d7c4818a4001af0495476d6be3f64f404b8d89c34863a', '01a296a6-1d1e-74a2-bfc7-5f4e8571c8a6', '2026-12-21 03:29:58.599319+00', '\xaf06bc1b3d78ffdb06deb4f46bc4bfa1a7ebe108becde944b981433a76e36361b40b4d496847877d916c676ff738813f5451df5e6a46efe0eddb57b2826659d2b5e25c07152886d5a470a3a04fdba0e894928f45f15f765fb34dbdeb20ee2993f342b1dc4cee33120d0b35c5ef4374fd26536ebbd28c875f4e75d08b09cefdac5e85873871b5d3794b882b6df4201a2286e286589545da6312cea0ed19b97f06db367fa0effbaf4ab44941ebb0e57711d3a6dc2f5d1da0cc835b93a5e114373777f9852b17ad26e7ae46fda8dd520fd55eae47a8fc9c887d8df8755405812b961fd30a313effacdc8b62341fd9b7c8ed0640ef624e6219ac9c3f69d1fbeebb1366583b074a31bf03aa79b009c84771a76cba411eed439dedb62e2265581d35391e935535716f1ef20e12b02e0e2b68ebc2345bc19ba3adb5acd7414987279be872b789fbff1e896eff79f0afc591a53849dd25b756fcf85db0d0d59cf6e9d6c82256cae85dd6c97823846c7409bd548177a28f7fb3df0f914982f2947efeda5ac04ac2c8201be6311ce25edee4cc75f282b9d78964b11ac4daeaf17f70753bc519512b7f968d3fbcf634e078b4fe2d43016365e5e4eb3325bc3cbc28026f44afff8f7a16d45f70ef3f1664459a372a8a1af00294ba56e8a8b3fd5fbfd8502aa6afa9c6268f8849d9c67b78b3570930f7672b6ee824fbb9b65a27a6090260b1a86b11e95b9e5bbb37d864f95a61c4e0d392ecfbaffecfec42a7db37728bae924eae34a1a40228bbcbd7c578805155f1a0f04caffed8c87ed58d03a0d22007122db72c156f4bc30c8ad816cebfc3a67484922e005790b0897dc3389c63dfa01db4e188eb283942a7e1cd51e37bb9ce56cdb08edea4514015f20d9159299018d460638425c05fffcb3ba459cf6521d00d07d1f5dddd3242fc8b4b4380289aaaef56c525a1f80c4364014de0d52a27c65eb625a0d345a6f266545cf8290cd8db082b33c511495103e245fa8ecec2cc8ad85b7ec44c5e93566af5427f341a5a8982e65fc670bb88e5ba3d9c01d78895b21042e3a501c5704381fcae03d346f8616bbd1f0ad817402e51c8c4109a3a80a828625099ee6e91d7be5f7bc20f9eb12cc47befb4f0201f3d8286a609ac69b1ee28275472b60d049c15a0039eaca178b15177436bf3361de9812c42189487bd5d767b4f80bb1aa891aef8acfd41e45e1196801ce416b7211803dba7cefa420f6f3a1899b0f0a7110781a20dab8d15c6fd18ea60eb26c502f52e9486ac02e71955e1e834794525365be7e20d8154abef0adf8dd213c4e43c2c36cce017d90c0854006d852af49bb9ae193cefe96b0c7fed52b62ad6cac763463a2e748fee2efea9913bab74e7fcb99ab5c04933da3570efc3d07be51c34331923015ad61d555eb571f31cded7770a0f090c9f623750a39d9eb7946949943eb47be7a042bbf48b8a1db91b514a3421ea38eee8c46be109372bab2ffc61e32da86df6275bcf717fb7066d05702a212ed2206d1bb9dc954260bcf8af7848eee4d03e62693b031016bbacb9a066720a767a3ffc2e123c9bf87a79042adada615a5b0bdaac808f6cf6f415095203231dcd806c5adde57b6ba70bd54f559e6a7cddd31cfc8478f995598774020d5ea269b25c194186b24093debce72ee7ee4f334fbbef18342e0ee2d9cd5c39edb1c468f763af338f8d919678dbfcdfebbfe1da3b9fa6e2f6b5d1e6a96e69b6eba8ee91cbdbd1b71dda701c78321b3bd2c4048c7eb237df66a50af8b3a56d544b856b664b60221621c41d99d2f86cf45294bb02abfcd0e415087b4b64e8b133b7840f2163dfb905c663b8aa27445cc4a3aa073e9a012c3a82ac197d0297b89ff56bc23ea535168e945f8ed1595e8c48ba089c8f4980a450dcc3b3cd69b7e73ec3388ba9cb7e7595386d84e12a76766beb5c76cf4c54ff51f2a8151d27a05152becd19e598c653d93d2849389ad05b91dec82bb881d519998ad523a0b93844e04199b418ffbbbf0d17bc446f83867c6b09a552f399a3fa0b882fa69bf4d918cced', '2026-12-21 03:29:58.558841+00');
INSERT INTO public.imported_subscriptions VALUES ('\x979b654e40e8c497a6612c44f294f9162ded376cc702e301149792a77b612493', '01a296a6-1da5-71a9-b097-b4c9de458cf8');
INSERT INTO public.imports VALUES ('01a296a6-1d9c-71e5-b9e6-5f767712ca02', 'customers', NULL, false, 'finished', 100, 1, 0, 0, '[]', '[]', NULL, '2027-01-01 12:00:00+00', '2026-12-21 03:29:58.696152+00');
INSERT INTO public.imports VALUES ('01a296a6-1dda-75d5-975d-46bd7dc31603', 'subscriptions', NULL, false, 'finished', 100, 1, 0, 0, '[]', '[]', NULL, '2027-01-01 12:00:00+00', '2026-12-21 03:29:58.766798+00');
INSERT INTO public.installation VALUES (true, true, '\xc724bffb18e51bb3a750572a28637d963e70e2ad8164f280ad25f423ce7333fa', 21, '2027-02-01 12:00:00+00', 'EUR', 'UTC', '{"name": "Tariffa"}', '{"default_rate": "22", "prices_include_tax": true}', '{"digits": 6, "invoice_prefix": "INV-", "credit_note_prefix": "CN-"}', '{"retries": ["1 day", "3 days", "7 days"], "remind_after": "14 days", "archive_after": "12 months", "overdue_after": "2 months", "suspend_after": "6 months"}', '7 days', '\x89504e470d0a1a0a', 'http://127.0.0.1:33035', false);
INSERT INTO public.invoices VALUES ('01a296a6-1d32-7412-8f2d-9200ca753949', 1, 'INV-000001', 'subscription', '01a296a6-1a34-7741-8616-e9cc81ea9731', '01a296a6-1d1e-74a2-bfc7-5f4e8571c8a6', '01a296a6-1d32-7412-8f2d-91fe48380df4', '2027-01-01', '2027-01-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "customer", "email": "customer@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "18.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-02-01", "unit_price": "18.00", "description": "Site", "period_start": "2027-01-01"}, {"amount": "2.50", "quantity": "1", "tax_rate": "22", "period_end": "2027-02-01", "unit_price": "2.50", "description": "Backups", "period_start": "2027-01-01"}]', '[{"net": "16.80", "tax": "3.70", "rate": "22"}]', 16.80, 3.70, 20.50, 'paid', 20.50, 0.00, '["0.00", "0.00"]', 0.00, '2027-01-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0);
INSERT INTO public.invoices VALUES ('01a296a6-1f6c-75ec-b662-e413d7c04863', 2, 'INV-000002', 'subscription', '01a296a6-1a34-7741-8616-e9cc81ea9731', NULL, '01a296a6-1d32-7412-8f2d-91fe48380df4', '2027-02-01', '2027-02-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "customer", "email": "customer@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "18.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-03-01", "unit_price": "18.00", "description": "Site", "period_start": "2027-02-01"}, {"amount": "2.50", "quantity": "1", "tax_rate": "22", "period_end": "2027-03-01", "unit_price": "2.50", "description": "Backups", "period_start": "2027-02-01"}]', '[{"net": "16.80", "tax": "3.70", "rate": "22"}]', 16.80, 3.70, 20.50, 'open', 0.00, 3.00, '["3.00", "0.00"]', 17.50, NULL, false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0);
INSERT INTO public.invoices VALUES ('01a296a6-2100-76d3-8d3b-eb5788d52fff', 3, 'INV-000003', 'subscription', '01a296a6-2098-7623-9823-dad4e80a9893', '01a296a6-20fa-716f-b716-4c6c7d068d93', '01a296a6-2100-76d3-8d3b-eb556dc30521', '2027-02-01', '2027-02-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "refunded", "email": "refunded@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "240.00", "quantity": "12", "tax_rate": "22", "period_end": "2028-02-01", "unit_price": "20.00", "description": "Phone", "period_start": "2027-02-01"}]', '[{"net": "196.72", "tax": "43.28", "rate": "22"}]', 196.72, 43.28, 240.00, 'void', 0.00, 240.00, '["240.00"]', 0.00, '2027-02-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0);
INSERT INTO public.jobs VALUES ('01a296a6-2145-71a6-b578-f282cb19c1cd', 'send_mail', '01a296a6-1d3e-740b-91bf-dcc73659d15d', 0, NULL, 'Refused');
INSERT INTO public.ledger_entries VALUES ('01a296a6-1d32-7412-8f2d-91fd88feec65', '01a296a6-1a34-7741-8616-e9cc81ea9731', '2027-01-01', 'payment', '01a296a6-1d24-72bd-897d-2d8b96efdf78', NULL, 'Sandbox', 'gateway', 'receivable', 20.50);
INSERT INTO public.ledger_entries VALUES ('01a296a6-1d3e-740b-91bf-dcc3df0714a6', '01a296a6-1a34-7741-8616-e9cc81ea9731', '2027-01-01', 'invoice', '01a296a6-1d32-7412-8f2d-9200ca753949', '01a296a6-1d32-7412-8f2d-9200ca753949', 'INV-000001', 'receivable', 'revenue', 16.80);
INSERT INTO public.ledger_entries VALUES ('01a296a6-1d3e-740b-91bf-dcc4f0f457c8', '01a296a6-1a34-7741-8616-e9cc81ea9731', '2027-01-01', 'invoice', '01a296a6-1d32-7412-8f2d-9200ca753949', '01a296a6-1d32-7412-8f2d-9200ca753949', 'INV-000001', 'receivable', 'tax', 3.70);
INSERT INTO public.ledger_entries VALUES ('01a296a6-1f6e-762f-9ce5-87129f159fd7', '01a296a6-1a34-7741-8616-e9cc81ea9731', '2027-02-01', 'invoice', '01a296a6-1f6c-75ec-b662-e413d7c04863', '01a296a6-1f6c-75ec-b662-e413d7c04863', 'INV-000002', 'receivable', 'revenue', 16.80);
INSERT INTO public.ledger_entries VALUES ('01a296a6-1f6e-762f-9ce5-8713df0cacaf', '01a296a6-1a34-7741-8616-e9cc81ea9731', '2027-02-01', 'invoice', '01a296a6-1f6c-75ec-b662-e413d7c04863', '01a296a6-1f6c-75ec-b662-e413d7c04863', 'INV-000002', 'receivable', 'tax', 3.70);
INSERT INTO public.ledger_entries VALUES ('01a296a6-1fd7-7374-a5ef-c791d6eb01c9', '01a296a6-1a34-7741-8616-e9cc81ea9731', '2027-02-01', 'credit_note', '01a296a6-1fd2-726f-9dbc-58b995037920', '01a296a6-1f6c-75ec-b662-e413d7c04863', 'CN-000001', 'revenue', 'receivable', 2.46);
INSERT INTO public.ledger_entries VALUES ('01a296a6-1fd7-7374-a5ef-c79278f89a8a', '01a296a6-1a34-7741-8616-e9cc81ea9731', '2027-02-01', 'credit_note', '01a296a6-1fd2-726f-9dbc-58b995037920', '01a296a6-1f6c-75ec-b662-e413d7c04863', 'CN-000001', 'tax', 'receivable', 0.54);
INSERT INTO public.ledger_entries VALUES ('01a296a6-2100-76d3-8d3b-eb54d8569f2f', '01a296a6-2098-7623-9823-dad4e80a9893', '2027-02-01', 'payment', '01a296a6-20fc-727d-bf44-b3f7594f192e', NULL, 'Sandbox', 'gateway', 'receivable', 240.00);
INSERT INTO public.ledger_entries VALUES ('01a296a6-2101-70b2-8646-9dec41e5c235', '01a296a6-2098-7623-9823-dad4e80a9893', '2027-02-01', 'invoice', '01a296a6-2100-76d3-8d3b-eb5788d52fff', '01a296a6-2100-76d3-8d3b-eb5788d52fff', 'INV-000003', 'receivable', 'revenue', 196.72);
INSERT INTO public.ledger_entries VALUES ('01a296a6-2101-70b2-8646-9dedc66fec2c', '01a296a6-2098-7623-9823-dad4e80a9893', '2027-02-01', 'invoice', '01a296a6-2100-76d3-8d3b-eb5788d52fff', '01a296a6-2100-76d3-8d3b-eb5788d52fff', 'INV-000003', 'receivable', 'tax', 43.28);
INSERT INTO public.ledger_entries VALUES ('01a296a6-2110-71f4-bf31-cde453fd5a8d', '01a296a6-2098-7623-9823-dad4e80a9893', '2027-02-01', 'credit_note', '01a296a6-210b-7416-896e-b48d15e0afda', '01a296a6-2100-76d3-8d3b-eb5788d52fff', 'CN-000002', 'revenue', 'receivable', 196.72);
INSERT INTO public.ledger_entries VALUES ('01a296a6-2110-71f4-bf31-cde5914acd9e', '01a296a6-2098-7623-9823-dad4e80a9893', '2027-02-01', 'credit_note', '01a296a6-210b-7416-896e-b48d15e0afda', '01a296a6-2100-76d3-8d3b-eb5788d52fff', 'CN-000002', 'tax', 'receivable', 43.28);
INSERT INTO public.ledger_entries VALUES ('01a296a6-2124-71c0-a5a7-75c8156cbf66', '01a296a6-2098-7623-9823-dad4e80a9893', '2027-02-01', 'refund', '01a296a6-2121-7030-aae8-407cab74f292', '01a296a6-2100-76d3-8d3b-eb5788d52fff', 'Sandbox', 'receivable', 'refunds_due', 40.00);
INSERT INTO public.ledger_entries VALUES ('01a296a6-212c-7713-9eeb-80afec1ecc79', '01a296a6-2098-7623-9823-dad4e80a9893', '2027-02-01', 'refund', '01a296a6-2121-7030-aae8-407cab74f292', '01a296a6-2100-76d3-8d3b-eb5788d52fff', 'Sandbox', 'refunds_due', 'gateway', 40.00);
INSERT INTO public.mails VALUES ('01a296a6-1d3e-740b-91bf-dcc73659d15d', '01a296a6-1a34-7741-8616-e9cc81ea9731', 'customer@example.com', 'Receipt for invoice INV-000001', 'Hello customer,

Thank you. Invoice INV-000001 for 20.50 EUR is paid, and attached.

http://127.0.0.1:33035/account/invoices/01a296a6-1d32-7412-8f2d-9200ca753949

Tariffa
', NULL, '01a296a6-1d32-7412-8f2d-9200ca753949', NULL, 'unsent', '2027-01-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a296a6-1ec3-7192-b52c-f0006f317df3', '01a296a6-1a34-7741-8616-e9cc81ea9731', 'customer@example.com', 'You have used 80% of your 10 included requests', 'Hello customer,

You have used 80% of your 10 included requests in Site, for the period from 2027-01-01 to 2027-01-31. Each unit beyond that costs 0.50 EUR.

http://127.0.0.1:33035/account/subscriptions/01a296a6-1d32-7412-8f2d-91fe48380df4

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-02 12:00:00+00');
INSERT INTO public.mails VALUES ('01a296a6-1f19-74fd-a263-857a285b3ce6', '01a296a6-1a34-7741-8616-e9cc81ea9731', 'customer@example.com', 'You have used 100% of your 10 included requests', 'Hello customer,

You have used 100% of your 10 included requests in Site, for the period from 2027-01-01 to 2027-01-31. Each unit beyond that costs 0.50 EUR.

http://127.0.0.1:33035/account/subscriptions/01a296a6-1d32-7412-8f2d-91fe48380df4

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-03 12:00:00+00');
INSERT INTO public.mails VALUES ('01a296a6-1f6f-7584-9668-8896a9d09023', '01a296a6-1a34-7741-8616-e9cc81ea9731', 'customer@example.com', 'Invoice INV-000002', 'Hello customer,

Invoice INV-000002 is attached. Please pay 20.50 EUR:

http://127.0.0.1:33035/account/invoices/01a296a6-1f6c-75ec-b662-e413d7c04863

Tariffa
', NULL, '01a296a6-1f6c-75ec-b662-e413d7c04863', NULL, 'unsent', '2027-02-01 00:00:00+00');
INSERT INTO public.mails VALUES ('01a296a6-1fd7-7374-a5ef-c794fc4ee9d7', '01a296a6-1a34-7741-8616-e9cc81ea9731', 'customer@example.com', 'Credit note CN-000001', 'Hello customer,

Credit note CN-000001 is attached. It takes 3.00 EUR off invoice INV-000002. 17.50 EUR is still to be paid.

http://127.0.0.1:33035/account/invoices/01a296a6-1f6c-75ec-b662-e413d7c04863

Tariffa
', NULL, NULL, '01a296a6-1fd2-726f-9dbc-58b995037920', 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a296a6-2066-75f2-bd4c-dcf716119b87', '01a296a6-1fed-71d5-97e8-40d3621f39b7', 'debtor@example.com', 'Your payment was declined', 'Hello debtor,

Your payment of 240.00 EUR for Phone was declined. The test card was declined.

You can try again here:

http://127.0.0.1:33035/account/orders/01a296a6-205e-726f-b1d1-c601520d82a7

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a296a6-207e-7731-b32e-08bcb9b251b0', '01a296a6-1fed-71d5-97e8-40d3621f39b7', 'debtor@example.com', 'Your payment was declined', 'Hello debtor,

Your payment of 240.00 EUR for Phone was declined. The test card was declined.

You can try again here:

http://127.0.0.1:33035/account/orders/01a296a6-2074-7171-8f43-ad98d8e2f11a

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a296a6-208f-73c4-8ff1-f26c8d9ac991', '01a296a6-1fed-71d5-97e8-40d3621f39b7', 'debtor@example.com', 'Your payment was declined', 'Hello debtor,

Your payment of 240.00 EUR for Phone was declined. The test card was declined.

You can try again here:

http://127.0.0.1:33035/account/orders/01a296a6-2089-7700-832f-4a68b28146fd

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a296a6-2101-70b2-8646-9df0ed133f35', '01a296a6-2098-7623-9823-dad4e80a9893', 'refunded@example.com', 'Receipt for invoice INV-000003', 'Hello refunded,

Thank you. Invoice INV-000003 for 240.00 EUR is paid, and attached.

http://127.0.0.1:33035/account/invoices/01a296a6-2100-76d3-8d3b-eb5788d52fff

Tariffa
', NULL, '01a296a6-2100-76d3-8d3b-eb5788d52fff', NULL, 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a296a6-2111-7565-89b0-bde285f7390e', '01a296a6-2098-7623-9823-dad4e80a9893', 'refunded@example.com', 'Credit note CN-000002', 'Hello refunded,

Credit note CN-000002 is attached. It takes 240.00 EUR off invoice INV-000003. Nothing more is owed on it.

http://127.0.0.1:33035/account/invoices/01a296a6-2100-76d3-8d3b-eb5788d52fff

Tariffa
', NULL, NULL, '01a296a6-210b-7416-896e-b48d15e0afda', 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a296a6-212c-7713-9eeb-80b0cf37b1b1', '01a296a6-2098-7623-9823-dad4e80a9893', 'refunded@example.com', 'Your refund is on its way', 'Hello refunded,

We have refunded 40.00 EUR to you, the way you paid.

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a296a6-2138-76c1-a6c2-6183d59bae62', '01a296a6-1da5-71a9-b097-b4c9de458cf8', 'imported@example.com', 'Reset your password', 'Hello imported,

Someone asked to reset the password of the account imported. This link works once, for an hour:

{secret}

If that was not you, ignore this mail: your password stays as it is.

Tariffa
', 'http://127.0.0.1:33035/reset-password#JtGv2fDjOKjVXSSmVImULFatupS2GAaQ3kVUoGlCxzE', NULL, NULL, 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.option_sales VALUES ('01a296a6-1cde-76d7-8f54-281c7d6938ae', 12, '01a296a6-1ca2-75a2-a717-60ec9878ae20', 5, 1, 30.00);
INSERT INTO public.options VALUES ('01a296a6-1ca2-75a2-a717-60ec9878ae20', 'Backups', 2.50, false);
INSERT INTO public.order_options VALUES ('01a296a6-1d1e-74a2-bfc7-5f4e8571c8a6', '01a296a6-1ca2-75a2-a717-60ec9878ae20', '01a296a6-1a34-7741-8616-e9cc81ea9731', '01a296a6-1cde-76d7-8f54-281c7d6938ae', 2.50);
INSERT INTO public.orders VALUES ('01a296a6-1d1e-74a2-bfc7-5f4e8571c8a6', 'AAV4Q-1XXX1', '01a296a6-1a34-7741-8616-e9cc81ea9731', 'paid', '01a296a6-1cde-76d7-8f54-281c7d6938ae', '01a296a6-1cdf-7667-8b77-d246712d8ac6', '2fe7351d-ba64-86ad-d8d2-ba7ab0b262a8', 246.00, 20.50, '2027-01-01', '2027-01-01', 50.00, 'xn--bcher-kva.example', NULL, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00');
INSERT INTO public.orders VALUES ('01a296a6-1fe1-7295-998e-c644ed98fda6', 'JR3NE-C3D9N', '01a296a6-1a34-7741-8616-e9cc81ea9731', 'waiting', '01a296a6-1bb0-77b9-8907-6ae0631058c1', '01a296a6-1bb2-7728-b5c1-d25b0fd56896', '2e2af31b-bb3b-0679-6216-449ce1f4b0cf', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 0, NULL, '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.orders VALUES ('01a296a6-205e-726f-b1d1-c601520d82a7', 'PC9H6-2MSJJ', '01a296a6-1fed-71d5-97e8-40d3621f39b7', 'rejected', '01a296a6-1bb0-77b9-8907-6ae0631058c1', '01a296a6-1bb2-7728-b5c1-d25b0fd56896', '2e2af31b-bb3b-0679-6216-449ce1f4b0cf', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 1, 'The test card was declined.', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.orders VALUES ('01a296a6-2074-7171-8f43-ad98d8e2f11a', 'V15HE-0CNPN', '01a296a6-1fed-71d5-97e8-40d3621f39b7', 'rejected', '01a296a6-1bb0-77b9-8907-6ae0631058c1', '01a296a6-1bb2-7728-b5c1-d25b0fd56896', '2e2af31b-bb3b-0679-6216-449ce1f4b0cf', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 1, 'The test card was declined.', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.orders VALUES ('01a296a6-2089-7700-832f-4a68b28146fd', 'C51VX-55VJ7', '01a296a6-1fed-71d5-97e8-40d3621f39b7', 'rejected', '01a296a6-1bb0-77b9-8907-6ae0631058c1', '01a296a6-1bb2-7728-b5c1-d25b0fd56896', '2e2af31b-bb3b-0679-6216-449ce1f4b0cf', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 1, 'The test card was declined.', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.orders VALUES ('01a296a6-20fa-716f-b716-4c6c7d068d93', 'Y32PJ-R931M', '01a296a6-2098-7623-9823-dad4e80a9893', 'paid', '01a296a6-1bb0-77b9-8907-6ae0631058c1', '01a296a6-1bb2-7728-b5c1-d25b0fd56896', '2e2af31b-bb3b-0679-6216-449ce1f4b0cf', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00');
INSERT INTO public.overage_bills VALUES ('01a296a6-1f82-771d-8c01-9e1780a6a40f', '01a296a6-1a34-7741-8616-e9cc81ea9731', '01a296a6-1d32-7412-8f2d-91fe48380df4', 'draft', '2027-01-01', '2027-02-01', 4.00, '[{"used": "18", "meter": "requests", "amount": "4.00", "capped": false, "included": "10", "period_end": "2027-02-01", "period_start": "2027-01-01", "overage_price": "0.50", "overage_units": "8"}]', '[]', NULL, '2027-02-01 00:00:00+00');
INSERT INTO public.package_options VALUES ('01a296a6-1cde-76d7-8f54-281c7d6938ae', '01a296a6-1ca2-75a2-a717-60ec9878ae20', 1, false);
INSERT INTO public.package_sales VALUES ('01a296a6-1cde-76d7-8f54-281c7d6938ae', 12, 5, 1, 1, 216.00, 246.00);
INSERT INTO public.package_sales VALUES ('01a296a6-1bb0-77b9-8907-6ae0631058c1', 12, 0, 1, 0, 240.00, 240.00);
INSERT INTO public.package_services VALUES ('01a296a6-1bb0-77b9-8907-6ae0631058c1', '01a296a6-1b72-7383-bbea-d9f13f2d65c2', 1);
INSERT INTO public.package_services VALUES ('01a296a6-1cde-76d7-8f54-281c7d6938ae', '01a296a6-1bf3-7392-aef1-1dd898d5107e', 1);
INSERT INTO public.package_services VALUES ('01a296a6-1cde-76d7-8f54-281c7d6938ae', '01a296a6-1c2d-752b-ac0c-3c4008190127', 2);
INSERT INTO public.package_services VALUES ('01a296a6-1cde-76d7-8f54-281c7d6938ae', '01a296a6-1c67-73a6-9c9d-b9c684ce2bb4', 3);
INSERT INTO public.packages VALUES ('01a296a6-1bb0-77b9-8907-6ae0631058c1', 'Phone', 'phone', NULL, 0, 'month', NULL, false, false);
INSERT INTO public.packages VALUES ('01a296a6-1cde-76d7-8f54-281c7d6938ae', 'Site', 'site', NULL, 0, 'month', NULL, false, false);
INSERT INTO public.password_resets VALUES ('\x30dbd87debfe9d5aacba3fc209e0ce2385894ae36a8a0411c46d3eefaaf6942a', '01a296a6-1da5-71a9-b097-b4c9de458cf8', '2026-12-21 04:29:59.606032+00');
INSERT INTO public.payment_methods VALUES ('01a296a6-2098-7623-9823-dad4e80a9893', 'sandbox', 'sandbox_ok', 'Test: the payment succeeds', '01a296a6-20fc-727d-bf44-b3f7594f192e');
INSERT INTO public.payments VALUES ('01a296a6-1d24-72bd-897d-2d8b96efdf78', '01a296a6-1a34-7741-8616-e9cc81ea9731', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 20.50, 0.00, false, '01a296a6-1d1e-74a2-bfc7-5f4e8571c8a6', '01a296a6-1d32-7412-8f2d-9200ca753949', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00');
INSERT INTO public.payments VALUES ('01a296a6-205f-76eb-987c-48827b8b13cc', '01a296a6-1fed-71d5-97e8-40d3621f39b7', 'charge', 'declined', 'sandbox', 'sandbox_decline', 240.00, 0.00, false, '01a296a6-205e-726f-b1d1-c601520d82a7', NULL, NULL, NULL, NULL, 'The test card was declined.', NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00');
INSERT INTO public.payments VALUES ('01a296a6-2076-7725-be8c-ba31674f8108', '01a296a6-1fed-71d5-97e8-40d3621f39b7', 'charge', 'declined', 'sandbox', 'sandbox_decline', 240.00, 0.00, false, '01a296a6-2074-7171-8f43-ad98d8e2f11a', NULL, NULL, NULL, NULL, 'The test card was declined.', NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00');
INSERT INTO public.payments VALUES ('01a296a6-208a-7469-90a1-6f799ef56357', '01a296a6-1fed-71d5-97e8-40d3621f39b7', 'charge', 'declined', 'sandbox', 'sandbox_decline', 240.00, 0.00, false, '01a296a6-2089-7700-832f-4a68b28146fd', NULL, NULL, NULL, NULL, 'The test card was declined.', NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00');
INSERT INTO public.payments VALUES ('01a296a6-20fc-727d-bf44-b3f7594f192e', '01a296a6-2098-7623-9823-dad4e80a9893', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 240.00, 40.00, false, '01a296a6-20fa-716f-b716-4c6c7d068d93', '01a296a6-2100-76d3-8d3b-eb5788d52fff', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00');
INSERT INTO public.payments VALUES ('01a296a6-2121-7030-aae8-407cab74f292', '01a296a6-2098-7623-9823-dad4e80a9893', 'refund', 'succeeded', 'sandbox', NULL, 40.00, 0.00, false, NULL, '01a296a6-2100-76d3-8d3b-eb5788d52fff', '01a296a6-20fc-727d-bf44-b3f7594f192e', NULL, NULL, NULL, NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a296a6-1d24-72bd-897d-2d8b96efdf78', '01a296a6-1a34-7741-8616-e9cc81ea9731', 'charge', 20.50, NULL, 'succeeded', '2027-01-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a296a6-205f-76eb-987c-48827b8b13cc', '01a296a6-1fed-71d5-97e8-40d3621f39b7', 'charge', 240.00, NULL, 'declined', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a296a6-2076-7725-be8c-ba31674f8108', '01a296a6-1fed-71d5-97e8-40d3621f39b7', 'charge', 240.00, NULL, 'declined', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a296a6-208a-7469-90a1-6f799ef56357', '01a296a6-1fed-71d5-97e8-40d3621f39b7', 'charge', 240.00, NULL, 'declined', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a296a6-20fc-727d-bf44-b3f7594f192e', '01a296a6-2098-7623-9823-dad4e80a9893', 'charge', 240.00, NULL, 'succeeded', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a296a6-2121-7030-aae8-407cab74f292', '01a296a6-2098-7623-9823-dad4e80a9893', 'refund', 40.00, '01a296a6-20fc-727d-bf44-b3f7594f192e', 'succeeded', '2027-02-01 12:00:00+00');
INSERT INTO public.scheduler VALUES (true, NULL, '2026-12-21 03:29:59.234964+00', '2026-12-21 03:29:57.05893+00', NULL);
INSERT INTO public.services VALUES ('01a296a6-1b72-7383-bbea-d9f13f2d65c2', 'Service 2', 'fixed_phone', '[]', NULL, NULL, NULL, false);
INSERT INTO public.services VALUES ('01a296a6-1bf3-7392-aef1-1dd898d5107e', 'Web space', 'hosting', '[]', 10, 'web', NULL, false);
INSERT INTO public.services VALUES ('01a296a6-1c2d-752b-ac0c-3c4008190127', 'Names', 'domain', '[]', NULL, NULL, 5, false);
INSERT INTO public.services VALUES ('01a296a6-1c67-73a6-9c9d-b9c684ce2bb4', 'API', 'api', '[{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}]', NULL, NULL, NULL, false);
INSERT INTO public.sessions VALUES ('01a296a6-19d9-7206-9208-1ed7f8edad13', NULL, '01a296a6-1971-7572-8aff-1e2b0b71928b', '\x05ad736b4ee667325bf2ed6ccf7bf85d8e86fb9ab7032e7e64c4379762de2ed6', NULL, '2026-12-21 03:29:57.722594+00', '2026-12-28 03:29:57.722594+00');
INSERT INTO public.sessions VALUES ('01a296a6-1a81-7334-9e7b-a2b201f65520', '01a296a6-1a34-7741-8616-e9cc81ea9731', NULL, '\xdf1e6db5083969df3939d26db9a564ac7a84dde265909244c2b5cc92f3e045aa', NULL, '2026-12-21 03:29:57.89+00', '2027-01-20 03:29:57.89+00');
INSERT INTO public.sessions VALUES ('01a296a6-2059-7108-86c1-974b3baa70af', '01a296a6-1fed-71d5-97e8-40d3621f39b7', NULL, '\xa93c0d78a6fe36ca7792a8fd2e44b4894b40c3de81339a50ee3577829a5fdc56', NULL, '2026-12-21 03:29:59.38546+00', '2027-01-20 03:29:59.38546+00');
INSERT INTO public.sessions VALUES ('01a296a6-20f6-7390-a32d-403f54148508', '01a296a6-2098-7623-9823-dad4e80a9893', NULL, '\x80eac606f9dddec441fa16eb3d45be15a7a002ba1ee9e381656972aff49eb4cd', NULL, '2026-12-21 03:29:59.54258+00', '2027-01-20 03:29:59.54258+00');
INSERT INTO public.sessions VALUES ('01a296a6-2168-756d-9870-877ca3da1e25', NULL, '01a296a6-1971-7572-8aff-1e2b0b71928b', '\x7c5dc0ba47532e54263b0c9087fe15f194d897184e0510cd4e941018d4412c67', NULL, '2026-12-21 03:29:59.657703+00', '2026-12-28 03:29:59.657703+00');
INSERT INTO public.setbacks VALUES ('bill a subscription', '01a296a6-1deb-7709-8dd5-09ecf4fc3982', '01a296a6-1da5-71a9-b097-b4c9de458cf8', 'new row for relation "invoices" violates check constraint "sample_fault"', '2027-02-02');
INSERT INTO public.spaces VALUES ('01a296a6-1b6e-758e-9e5a-8d22b13122e1', 'web-2', 'web-2', 'web', 10, 'free', NULL, NULL, NULL);
INSERT INTO public.spaces VALUES ('01a296a6-1b64-751b-93b4-4105812c409b', 'web-1', 'web-1', 'web', 10, 'assigned', '01a296a6-1a34-7741-8616-e9cc81ea9731', '01a296a6-1d1e-74a2-bfc7-5f4e8571c8a6', '01a296a6-1d32-7412-8f2d-91fe48380df4');
INSERT INTO public.staff VALUES ('01a296a6-1afb-77f1-8c0f-1fdd556fee6c', 'colleague', 'colleague', NULL, '$argon2id$v=19$m=19456,t=2,p=1$Ag3hUWeQQBD0P282uZGDGQ$IOyO2dHfCDbgVx65jUnc50mrLzPQ5DKvPl59NbWwrfo', '{sales}', false, NULL, false, 0, NULL, '2027-01-01 12:00:00+00');
INSERT INTO public.staff VALUES ('01a296a6-1971-7572-8aff-1e2b0b71928b', 'admin', 'admin', NULL, '$argon2id$v=19$m=19456,t=2,p=1$iVFnUCQgbUWouylbMY2Tnw$5uNR6Fux04jQ6ka75ZLymt1N42RhL9Uszmu29P+em4g', '{admin}', false, NULL, false, 0, '2027-02-01 12:00:00+00', '2026-12-21 03:29:57.661373+00');
INSERT INTO public.subscriptions VALUES ('01a296a6-1deb-7709-8dd5-09ecf4fc3982', '01a296a6-1da5-71a9-b097-b4c9de458cf8', NULL, '01a296a6-1bb0-77b9-8907-6ae0631058c1', '7c26dba0-6126-e9c0-7af8-bb035a527ae9', NULL, 'active', false, false, true, '2026-02-01', '2027-02-01', '2027-02-01', '2027-02-01', NULL, '2027-01-01 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a296a6-1d32-7412-8f2d-91fe48380df4', '01a296a6-1a34-7741-8616-e9cc81ea9731', '01a296a6-1d1e-74a2-bfc7-5f4e8571c8a6', '01a296a6-1cde-76d7-8f54-281c7d6938ae', '2fe7351d-ba64-86ad-d8d2-ba7ab0b262a8', NULL, 'active', false, false, true, '2027-01-01', '2028-01-01', '2027-03-01', '2027-03-01', 40.00, '2027-01-01 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a296a6-2100-76d3-8d3b-eb556dc30521', '01a296a6-2098-7623-9823-dad4e80a9893', '01a296a6-20fa-716f-b716-4c6c7d068d93', '01a296a6-1bb0-77b9-8907-6ae0631058c1', '2e2af31b-bb3b-0679-6216-449ce1f4b0cf', NULL, 'active', false, false, true, '2027-02-01', '2028-02-01', '2028-02-01', '2028-02-01', NULL, '2027-02-01 12:00:00+00');
INSERT INTO public.terms VALUES ('01a296a6-1bb2-7728-b5c1-d25b0fd56896', '01a296a6-1bb0-77b9-8907-6ae0631058c1', 12, 20.00, 'prepaid', true, false);
INSERT INTO public.terms VALUES ('01a296a6-1cdf-7667-8b77-d246712d8ac6', '01a296a6-1cde-76d7-8f54-281c7d6938ae', 12, 18.00, 'monthly', true, false);
INSERT INTO public.throttles VALUES ('\xd8e307e3801c5a216cf94dac80c5e2d983b48ba5d1dacd9dc55888cdc33ef677', 1, '2026-12-21 04:29:59.604321+00');
INSERT INTO public.throttles VALUES ('\x786120fb9deaa07a338f2b077aad4901cec4074668ad6b80bd2c62447b6e48ca', 1, '2026-12-21 04:29:59.605136+00');
INSERT INTO public.usage_counters VALUES ('01a296a6-1d32-7412-8f2d-91fe48380df4', '01a296a6-1a34-7741-8616-e9cc81ea9731', '2027-01-01', '2027-01-03', NULL, 'requests', 18, 9, 18);
INSERT INTO public.usage_counters VALUES ('01a296a6-1d32-7412-8f2d-91fe48380df4', '01a296a6-1a34-7741-8616-e9cc81ea9731', '2027-01-01', '2027-01-03', NULL, 'views', 18, 9, 18);
INSERT INTO public.usage_days VALUES ('01a296a6-1d32-7412-8f2d-91fe48380df4', '01a296a6-1a34-7741-8616-e9cc81ea9731', '2027-01-02', 'requests', 9);
INSERT INTO public.usage_days VALUES ('01a296a6-1d32-7412-8f2d-91fe48380df4', '01a296a6-1a34-7741-8616-e9cc81ea9731', '2027-01-02', 'views', 9);
INSERT INTO public.usage_events VALUES ('01a296a6-1d32-7412-8f2d-91fe48380df4', '01a296a6-1a34-7741-8616-e9cc81ea9731', '2027-01-02 12:00:00+00', '2027-01-02', true, 'requests 2027-01-02', 'requests', 9, NULL, '01a296a6-1d24-72bd-897d-2d8c97fde7e8');
INSERT INTO public.usage_events VALUES ('01a296a6-1d32-7412-8f2d-91fe48380df4', '01a296a6-1a34-7741-8616-e9cc81ea9731', '2027-01-02 12:00:00+00', '2027-01-02', true, 'views 2027-01-02', 'views', 9, NULL, '01a296a6-1d24-72bd-897d-2d8c97fde7e8');
INSERT INTO public.usage_events VALUES ('01a296a6-1d32-7412-8f2d-91fe48380df4', '01a296a6-1a34-7741-8616-e9cc81ea9731', '2027-01-03 12:00:00+00', '2027-01-03', true, 'requests 2027-01-03', 'requests', 9, NULL, '01a296a6-1d24-72bd-897d-2d8c97fde7e8');
INSERT INTO public.usage_events VALUES ('01a296a6-1d32-7412-8f2d-91fe48380df4', '01a296a6-1a34-7741-8616-e9cc81ea9731', '2027-01-03 12:00:00+00', '2027-01-03', true, 'views 2027-01-03', 'views', 9, NULL, '01a296a6-1d24-72bd-897d-2d8c97fde7e8');
INSERT INTO public.usage_notices VALUES ('01a296a6-1d32-7412-8f2d-91fe48380df4', '2027-01-01', 'requests', 80, '01a296a6-1a34-7741-8616-e9cc81ea9731');
INSERT INTO public.usage_notices VALUES ('01a296a6-1d32-7412-8f2d-91fe48380df4', '2027-01-01', 'requests', 100, '01a296a6-1a34-7741-8616-e9cc81ea9731');
INSERT INTO public.webhook_deliveries VALUES ('01a296a6-1d37-7121-be33-89c44b87de4b', '01a296a6-1b5e-73a9-a86d-a5aa40be8306', '01a296a6-1d32-7412-8f2d-91ff1580d497', '01a296a6-1a34-7741-8616-e9cc81ea9731', 'delivered', 1, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00');
INSERT INTO public.webhook_deliveries VALUES ('01a296a6-2105-7176-a5cd-436f254788ac', '01a296a6-1b5e-73a9-a86d-a5aa40be8306', '01a296a6-2100-76d3-8d3b-eb560a092dea', '01a296a6-2098-7623-9823-dad4e80a9893', 'failed', 0, 'The endpoint is disabled.', NULL, '2027-02-01 12:00:00+00');
INSERT INTO public.webhook_endpoints VALUES ('01a296a6-1b5e-73a9-a86d-a5aa40be8306', 'http://127.0.0.1:34675/', NULL, '{order.paid}', 'whsec_nR5oFMsXoixEYgePSbcWk/Vyv2LzltV9p0iJcH92L/Q=', true, '2027-01-01 12:00:00+00');
SELECT pg_catalog.setval('public.events_sequence_seq', 24, true);
ALTER TABLE ONLY public._sqlx_migrations
    ADD CONSTRAINT _sqlx_migrations_pkey PRIMARY KEY (version);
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
CREATE INDEX customers_search ON public.customers USING gin (array_to_tsvector(search_words));
CREATE INDEX deliveries_by_endpoint ON public.webhook_deliveries USING btree (endpoint_id, id);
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
CREATE INDEX invoices_by_customer ON public.invoices USING btree (customer_id, id);
CREATE INDEX invoices_by_date ON public.invoices USING btree (issued_on);
CREATE INDEX invoices_declined ON public.invoices USING btree (customer_id) WHERE ((failed_payments > 0) AND ((balance)::numeric > (0)::numeric));
CREATE INDEX invoices_in_collection ON public.invoices USING btree (collection, id) WHERE (collection IS NOT NULL);
CREATE INDEX invoices_not_paid ON public.invoices USING btree (status, id) WHERE (status <> 'paid'::text);
CREATE UNIQUE INDEX invoices_one_per_order ON public.invoices USING btree (order_id) WHERE (order_id IS NOT NULL);
CREATE UNIQUE INDEX invoices_one_per_period ON public.invoices USING btree (subscription_id, period_start) WHERE (kind = 'subscription'::text);
CREATE INDEX invoices_to_archive ON public.invoices USING btree (paid_on) WHERE (((balance)::numeric = (0)::numeric) AND (NOT archived));
CREATE INDEX invoices_to_charge ON public.invoices USING btree (charge_on) WHERE (charge_on IS NOT NULL);
CREATE INDEX invoices_to_chase ON public.invoices USING btree (chase_stage, issued_on) WHERE (((balance)::numeric > (0)::numeric) AND (NOT carried_forward));
CREATE INDEX jobs_dead ON public.jobs USING btree (id) WHERE (run_at IS NULL);
CREATE INDEX jobs_ready ON public.jobs USING btree (kind, run_at) WHERE (run_at IS NOT NULL);
CREATE INDEX ledger_by_customer ON public.ledger_entries USING btree (customer_id);
CREATE INDEX ledger_by_date ON public.ledger_entries USING btree (booked_on);
CREATE INDEX mails_by_customer ON public.mails USING btree (customer_id);
CREATE UNIQUE INDEX one_open_alert ON public.alerts USING btree (customer_id) WHERE (status = 'open'::text);
CREATE UNIQUE INDEX one_pending_payment_per_invoice ON public.payments USING btree (invoice_id) WHERE ((status = 'pending'::text) AND (kind <> 'refund'::text) AND (invoice_id IS NOT NULL));
CREATE UNIQUE INDEX one_pending_payment_per_order ON public.payments USING btree (order_id) WHERE ((status = 'pending'::text) AND (kind <> 'refund'::text) AND (order_id IS NOT NULL));
CREATE INDEX orders_by_customer ON public.orders USING btree (customer_id, id);
CREATE INDEX orders_declined ON public.orders USING btree (customer_id) WHERE ((failed_payments > 0) AND (status = ANY (ARRAY['rejected'::text, 'pending'::text])));
CREATE INDEX orders_holding ON public.orders USING btree (hold_until) WHERE (hold_until IS NOT NULL);
CREATE INDEX orders_unpaid ON public.orders USING btree (status, id) WHERE (status <> 'paid'::text);
CREATE INDEX overage_bills_by_customer ON public.overage_bills USING btree (customer_id, id);
CREATE INDEX overage_bills_by_status ON public.overage_bills USING btree (status, id);
CREATE INDEX password_resets_by_customer ON public.password_resets USING btree (customer_id);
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
CREATE INDEX usage_counters_due ON public.usage_counters USING btree (due_on) WHERE (due_on IS NOT NULL);
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.agreements FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.audit_entries FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.credit_notes FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.ledger_entries FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER document_is_permanent BEFORE DELETE OR UPDATE OF id, serial, number, kind, customer_id, order_id, subscription_id, period_start, issued_on, currency, seller, buyer, prices_include_tax, tax_exempt_reason, footer, lines, taxes, net, tax, total OR TRUNCATE ON public.invoices FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER sandbox_is_for_life BEFORE UPDATE OF sandbox ON public.installation FOR EACH ROW WHEN (((old.sandbox IS NOT NULL) AND (new.sandbox IS DISTINCT FROM old.sandbox))) EXECUTE FUNCTION public.refuse_change();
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
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT term_is_offered FOREIGN KEY (package_id, term_id) REFERENCES public.terms(package_id, id);
ALTER TABLE ONLY public.terms
    ADD CONSTRAINT terms_package_id_fkey FOREIGN KEY (package_id) REFERENCES public.packages(id);
ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_endpoint_id_fkey FOREIGN KEY (endpoint_id) REFERENCES public.webhook_endpoints(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_event_id_fkey FOREIGN KEY (event_id) REFERENCES public.events(id);
