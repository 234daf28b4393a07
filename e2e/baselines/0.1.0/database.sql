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
INSERT INTO public._sqlx_migrations VALUES (1, 'platform', '2026-12-21 02:37:54.332738+00', true, '\x12a270be5e17ff5a7451a357cc1746ea908a8d73fe36aa65ec7f7eaa3d18913d90f9051e3c1bf3ec92eda0e241428aa8', 13696364);
INSERT INTO public._sqlx_migrations VALUES (2, 'accounts', '2026-12-21 02:37:54.332738+00', true, '\xdee44e9e0810a8f9321e59ebb6d0184d6f3ca3125c97b564b426cd51d6ea320a865fbfaf84524972bf8e92991b700c0e', 11476391);
INSERT INTO public._sqlx_migrations VALUES (3, 'catalog and orders', '2026-12-21 02:37:54.332738+00', true, '\x0cfcf8cf1c59e085e0195b45044698bd03891bb25cb4455f303584309cce3c1eb4032c262405390502b27db3a5ddf00a', 23757606);
INSERT INTO public._sqlx_migrations VALUES (4, 'money', '2026-12-21 02:37:54.332738+00', true, '\x1710e6bb9f475545bfaa828852d9d76fec57a5a7a6e562b13d861276797d1733a0c3b2c43d2cf4f2f108734674516c0b', 35954025);
INSERT INTO public._sqlx_migrations VALUES (5, 'notifications', '2026-12-21 02:37:54.332738+00', true, '\xaefa986df2832a4d950b61e9963d779a1d1af9ea1fdfb30487178b6badcd8a167ab5403776cd6520d2f0fe0be5a60fdd', 9510605);
INSERT INTO public._sqlx_migrations VALUES (6, 'usage', '2026-12-21 02:37:54.332738+00', true, '\x8c7b7af390af35be65de4a94c949082f81a08105720766be5a028b1a505b9dd412b35da7d49975809ccbba9e422c5930', 11519445);
INSERT INTO public._sqlx_migrations VALUES (7, 'hosting', '2026-12-21 02:37:54.332738+00', true, '\xb6af403743a7d8e614e4fe84f22d8b5ac31c5104d6846bad00aa1dff57d6b5c2f2a1b4b362822a3327bf39e0bb3c269b', 8497142);
INSERT INTO public._sqlx_migrations VALUES (8, 'help', '2026-12-21 02:37:54.332738+00', true, '\x64bfaaa34734bcc2484fee4a279bd2ce368b8ed59ebd138f1718cba6866fc019fa93341070c8907d4c4b42332b5497a1', 3252945);
INSERT INTO public._sqlx_migrations VALUES (9, 'imports', '2026-12-21 02:37:54.332738+00', true, '\xc828e34aabde426dcd71e0f6e5edebeacc6cf2b0d186c36807cee5600c3a73354fd9539e375f805287d76be201110338', 4049646);
INSERT INTO public.agreements VALUES ('8132308b-3fea-6720-7aa1-6ab7deb8d48c', '{"months": 12, "renews": true, "billing": "monthly", "options": [{"id": "01a29676-768f-705a-9a02-ebd3434c70f9", "name": "Backups", "monthly_fee": "2.50"}], "term_id": "01a29676-76ce-73e5-9dee-3acd7af47dd0", "services": [{"id": "01a29676-75cb-7209-8049-04b74176b260", "kind": "hosting", "name": "Web space", "size_gb": 10, "allowances": [], "space_type": "web", "domain_names": null}, {"id": "01a29676-7610-71a7-871d-1a24efe8b402", "kind": "domain", "name": "Names", "size_gb": null, "allowances": [], "space_type": null, "domain_names": 5}, {"id": "01a29676-7651-70d2-878f-cb34497115b0", "kind": "api", "name": "API", "size_gb": null, "allowances": [{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}], "package_id": "01a29676-76cc-750b-bc1a-63b4598c9f14", "monthly_fee": "18.00", "package_name": "Site", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('f1cdf0f8-2a5b-d19c-d60d-30f3bc36aaa7', '{"months": 12, "renews": true, "billing": "prepaid", "options": [], "term_id": "01a29676-7587-74d4-ac55-0e033ec3c63e", "services": [{"id": "01a29676-7543-7068-8e61-68501eda07ad", "kind": "fixed_phone", "name": "Service 2", "size_gb": null, "allowances": [], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [], "package_id": "01a29676-7583-7450-8a43-6161abe65475", "monthly_fee": "13.00", "package_name": "Phone", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.agreements VALUES ('4cdbd8b2-0a2b-c16f-00c2-b6dedfc79787', '{"months": 12, "renews": true, "billing": "prepaid", "options": [], "term_id": "01a29676-7587-74d4-ac55-0e033ec3c63e", "services": [{"id": "01a29676-7543-7068-8e61-68501eda07ad", "kind": "fixed_phone", "name": "Service 2", "size_gb": null, "allowances": [], "space_type": null, "domain_names": null}], "tax_rate": null, "allowances": [], "package_id": "01a29676-7583-7450-8a43-6161abe65475", "monthly_fee": "20.00", "package_name": "Phone", "allowance_reset": "month", "prices_include_tax": true, "overage_grace_months": 0}');
INSERT INTO public.alerts VALUES ('01a29676-7b34-7331-a537-b8ba947ce4bc', '01a29676-7a8e-7585-a6fe-582c8f865e7d', 'open', 'debtor', 'debtor@example.com', 240.00, '2027-02-01 12:00:00+00', 720.00, '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.api_keys VALUES ('01a29676-74e2-7685-ac44-b7017696d779', 'Spare', '{reports}', 'tk_SFbzGO', 'ffcf28fa4be4988dcd4355bcb0f08056a4821155cbbf9c874b797cf5b7f2645b', '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.api_keys VALUES ('01a29676-7893-727d-80ca-94066aa4b6c9', 'Test key', '{usage}', 'tk_IK6Qql', '21bd7c7a0c3b842f733eb4bc89d9388a789c448ff7390c91a237b36e6d7df20f', '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-7332-727f-8d08-ea3d28a0f0ed', '2026-12-21 02:37:54.863383+00', 'command line', NULL, 'staff.created', 'Added admin to the staff as admin', '01a29676-7311-7314-be3d-c1871ce17117', NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-73ac-7207-8da9-4847774a402b', '2026-12-21 02:37:54.940544+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-01', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-742d-70ce-80d2-e7298d1327d2', '2027-01-01 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'settings.changed', 'Changed the settings: tax', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-746e-76e7-8baa-4fe25f97e870', '2027-01-01 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'settings.changed', 'Changed the logo', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-74dc-73e8-b67b-b3d45832cfce', '2027-01-01 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'staff.created', 'Added colleague to the staff as sales', '01a29676-74ab-72bf-a015-27de7dd1c1fd', NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-74e4-754b-b6f1-689fce9c4b44', '2027-01-01 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'api_key.created', 'Created the API key Spare', '01a29676-74e2-7685-ac44-b7017696d779', NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-7524-7676-a23d-c469f60796a6', '2027-01-01 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'article.created', 'Wrote the help article "When do I pay?"', '01a29676-7520-77d3-b99e-c0c3948b00f5', NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-752e-7392-959f-c3ecde2b1a74', '2027-01-01 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'webhook_endpoint.created', 'Added the webhook endpoint at 127.0.0.1:42371', '01a29676-752c-75ea-9b30-f1a759aeaad6', NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-7535-7529-a6be-7373c1e1b273', '2027-01-01 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'space.created', 'Added the space web-1', '01a29676-7533-736e-b3ca-8b8fb420c817', NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-753c-74a0-8529-7737a3709964', '2027-01-01 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'space.created', 'Added the space web-2', '01a29676-753b-72ab-acde-76e318928e0a', NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-7548-7778-ae74-831a6ef8c087', '2027-01-01 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'service.created', 'Created the service Service 2', '01a29676-7543-7068-8e61-68501eda07ad', NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-758d-77ff-9c11-09b82d5b5e27', '2027-01-01 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'package.created', 'Created the package Phone (12 months at 20.00)', '01a29676-7583-7450-8a43-6161abe65475', NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-75d2-7233-a4eb-2f6e70b63f1a', '2027-01-01 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'service.created', 'Created the service Web space', '01a29676-75cb-7209-8049-04b74176b260', NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-7616-7279-83ab-af4fb32cb978', '2027-01-01 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'service.created', 'Created the service Names', '01a29676-7610-71a7-871d-1a24efe8b402', NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-7654-776a-ad00-d0c8e6135346', '2027-01-01 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'service.created', 'Created the service API', '01a29676-7651-70d2-878f-cb34497115b0', NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-7691-76e1-818f-cd786a4383a3', '2027-01-01 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'option.created', 'Created the option Backups (2.50 EUR a month)', '01a29676-768f-705a-9a02-ebd3434c70f9', NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-76d0-7710-ad0e-1b9abfd8b33d', '2027-01-01 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'package.created', 'Created the package Site (12 months at 18.00)', '01a29676-76cc-750b-bc1a-63b4598c9f14', NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-77ef-76a7-bc31-385b9e7e6c37', '2027-01-01 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'webhook_endpoint.updated', 'Disabled the webhook endpoint at 127.0.0.1:42371', '01a29676-752c-75ea-9b30-f1a759aeaad6', NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-77fb-7476-8bfb-4fabf2946941', '2027-01-01 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'import.started', 'Imported a file of customers', '01a29676-77f9-7459-b454-3c773a21a8c7', NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-783c-7050-bc23-59e738676e2a', '2027-01-01 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'import.started', 'Imported a file of subscriptions', '01a29676-783b-7512-a5a7-dfe39e1d2dec', NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-787d-7314-b0f4-dedb84c269f0', '2027-01-01 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'customer.changed', 'Changed a customer: overage needs approval', '01a29676-73e8-744d-aec2-ff4e59adad80', '01a29676-73e8-744d-aec2-ff4e59adad80');
INSERT INTO public.audit_entries VALUES ('01a29676-7895-703d-9b86-7a0c80981c86', '2027-01-01 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'api_key.created', 'Created the API key Test key', '01a29676-7893-727d-80ca-94066aa4b6c9', NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-78eb-7387-9dc5-7f0228068402', '2027-01-01 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-02', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-7954-728f-a06c-bea7a1a91919', '2027-01-02 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-01-03', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-7a1a-76fe-bc30-2d4f2a495ecf', '2027-02-01 00:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'sandbox.clock_set', 'Moved the sandbox''s clock to 2027-02-01', NULL, NULL);
INSERT INTO public.audit_entries VALUES ('01a29676-7a71-7401-a605-e65e22aca759', '2027-02-01 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'invoice.credited', 'Issued credit note CN-000001 for invoice INV-000002', '01a29676-79e9-755b-8a66-0360d7cf3cb8', '01a29676-73e8-744d-aec2-ff4e59adad80');
INSERT INTO public.audit_entries VALUES ('01a29676-7bae-7786-a410-8a17fb8f0aba', '2027-02-01 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'invoice.credited', 'Issued credit note CN-000002 for invoice INV-000003', '01a29676-7b97-70b5-9a6b-05cb7ae52a2a', '01a29676-7b3b-7198-9c26-e7066cfe847b');
INSERT INTO public.audit_entries VALUES ('01a29676-7bbe-7446-9480-336bb5354b51', '2027-02-01 12:00:00+00', 'admin', '01a29676-7311-7314-be3d-c1871ce17117', 'payment.refunded', 'Refunded 40.00 EUR', '01a29676-7b8e-705b-92e6-643454b00983', '01a29676-7b3b-7198-9c26-e7066cfe847b');
INSERT INTO public.billing_runs VALUES ('01a29676-79d7-745a-9919-00c4ce198a82', '2027-02-01', 2, 1, 1, 1, 20.50, '2027-02-01 00:00:00+00', '2027-02-01 00:00:00+00', '2026-12-21 02:37:56.607235+00');
INSERT INTO public.ceiling_changes VALUES ('01a29676-7723-72f6-afd3-753037460b90', '2027-01-01', '01a29676-73e8-744d-aec2-ff4e59adad80', 50.00, 4.00);
INSERT INTO public.credit_notes VALUES ('01a29676-7a6b-70ad-b105-daf3a193becd', 1, 'CN-000001', '01a29676-79e9-755b-8a66-0360d7cf3cb8', '01a29676-73e8-744d-aec2-ff4e59adad80', '2027-02-01', 'An outage.', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '[{"amount": "3.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-03-01", "unit_price": "3.00", "description": "Site", "period_start": "2027-02-01"}]', '[{"net": "2.46", "tax": "0.54", "rate": "22"}]', 2.46, 0.54, 3.00);
INSERT INTO public.credit_notes VALUES ('01a29676-7ba6-7662-b8b2-a4f4581f885f', 2, 'CN-000002', '01a29676-7b97-70b5-9a6b-05cb7ae52a2a', '01a29676-7b3b-7198-9c26-e7066cfe847b', '2027-02-01', 'Sold in error.', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '[{"amount": "240.00", "quantity": "12", "tax_rate": "22", "period_end": "2028-02-01", "unit_price": "20.00", "description": "Phone", "period_start": "2027-02-01"}]', '[{"net": "196.72", "tax": "43.28", "rate": "22"}]', 196.72, 43.28, 240.00);
INSERT INTO public.customer_credits VALUES ('01a29676-7b3b-7198-9c26-e7066cfe847b', 200.00);
INSERT INTO public.customers VALUES ('01a29676-7809-77fd-8ca8-bee07a45ba24', 'imported', 'imported', 'imported@example.com', 'imported@example.com', NULL, 'imported', NULL, NULL, NULL, '{imported,imported,example,com,imported}', NULL, false, false, NULL, NULL, '2027-01-01 12:00:00+00');
INSERT INTO public.customers VALUES ('01a29676-73e8-744d-aec2-ff4e59adad80', 'customer', 'customer', 'customer@example.com', 'customer@example.com', '$argon2id$v=19$m=19456,t=2,p=1$Nxkgm6dSVaD9cC2xQHNWhQ$sLuVRsJH7xHAFOjXsv3YEa9CiAVb1BZJpbWxZMdt1XE', 'customer', NULL, NULL, NULL, '{customer,customer,example,com,customer}', NULL, true, false, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00');
INSERT INTO public.customers VALUES ('01a29676-7a8e-7585-a6fe-582c8f865e7d', 'debtor', 'debtor', 'debtor@example.com', 'debtor@example.com', '$argon2id$v=19$m=19456,t=2,p=1$GW02QUTgNs28wtSfMaErjw$focUrwhKAQif6uR9Xa/Po1Z2FNfFIGrw+vGjnDyxZK0', 'debtor', NULL, NULL, NULL, '{debtor,debtor,example,com,debtor}', NULL, false, false, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00');
INSERT INTO public.customers VALUES ('01a29676-7b3b-7198-9c26-e7066cfe847b', 'refunded', 'refunded', 'refunded@example.com', 'refunded@example.com', '$argon2id$v=19$m=19456,t=2,p=1$3qWWHmn8eufAzIxZmsZW0A$W1H7jy5jpQSWu7XI5JsIFEJQdSbHODebFjNDs8TOrvM', 'refunded', NULL, NULL, NULL, '{refunded,refunded,example,com,refunded}', NULL, false, false, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00');
INSERT INTO public.document_counters VALUES ('invoice', 1, 4);
INSERT INTO public.document_counters VALUES ('credit_note', 1, 3);
INSERT INTO public.domain_views VALUES ('01a29676-7713-74a2-8777-db3cd8392205', '01a29676-73e8-744d-aec2-ff4e59adad80', 18);
INSERT INTO public.domains VALUES ('01a29676-7713-74a2-8777-db3cd8392205', 'xn--bcher-kva.example', '01a29676-73e8-744d-aec2-ff4e59adad80', '01a29676-770c-711d-95f1-0759c27489f1', '01a29676-7723-72f6-afd3-753037460b90', '2027-01-01 12:00:00+00', NULL);
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a29676-7723-72f6-afd3-7531538950b0', 1, 'order.paid', '2027-01-01 12:00:00+00', '01a29676-73e8-744d-aec2-ff4e59adad80', '{"order_id":"01a29676-770c-711d-95f1-0759c27489f1","reference":"XAY9M-EMACG","package_name":"Site","total":"246.00","subscription_id":"01a29676-7723-72f6-afd3-753037460b90"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a29676-7723-72f6-afd3-7533c1eab085', 2, 'service.activated', '2027-01-01 12:00:00+00', '01a29676-73e8-744d-aec2-ff4e59adad80', '{"subscription_id":"01a29676-7723-72f6-afd3-753037460b90","reference":null,"package_name":"Site","name":"Web space","service_id":"01a29676-75cb-7209-8049-04b74176b260","service_kind":"hosting","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a29676-7724-779f-a8bc-e8bc99afc13d', 3, 'service.activated', '2027-01-01 12:00:00+00', '01a29676-73e8-744d-aec2-ff4e59adad80', '{"subscription_id":"01a29676-7723-72f6-afd3-753037460b90","reference":null,"package_name":"Site","name":"Names","service_id":"01a29676-7610-71a7-871d-1a24efe8b402","service_kind":"domain","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a29676-7724-779f-a8bc-e8bd2a22451a', 4, 'service.activated', '2027-01-01 12:00:00+00', '01a29676-73e8-744d-aec2-ff4e59adad80', '{"subscription_id":"01a29676-7723-72f6-afd3-753037460b90","reference":null,"package_name":"Site","name":"API","service_id":"01a29676-7651-70d2-878f-cb34497115b0","service_kind":"api","option_id":null,"effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a29676-7724-779f-a8bc-e8be3802f3f8', 5, 'option.activated', '2027-01-01 12:00:00+00', '01a29676-73e8-744d-aec2-ff4e59adad80', '{"subscription_id":"01a29676-7723-72f6-afd3-753037460b90","reference":null,"package_name":"Site","name":"Backups","service_id":null,"service_kind":null,"option_id":"01a29676-768f-705a-9a02-ebd3434c70f9","effective_on":"2027-01-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a29676-772f-72cf-9c67-72f4ff113b26', 6, 'domain.added', '2027-01-01 12:00:00+00', '01a29676-73e8-744d-aec2-ff4e59adad80', '{"domain_id":"01a29676-7713-74a2-8777-db3cd8392205","name":"xn--bcher-kva.example","subscription_id":"01a29676-7723-72f6-afd3-753037460b90"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a29676-772f-72cf-9c67-72f585abb37b', 7, 'space.assigned', '2027-01-01 12:00:00+00', '01a29676-73e8-744d-aec2-ff4e59adad80', '{"space_id":"01a29676-7533-736e-b3ca-8b8fb420c817","name":"web-1","space_type":"web","size_gb":10,"subscription_id":"01a29676-7723-72f6-afd3-753037460b90"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a29676-7734-717f-b20a-d5ecf5f8ff8d', 8, 'invoice.issued', '2027-01-01 12:00:00+00', '01a29676-73e8-744d-aec2-ff4e59adad80', '{"invoice_id":"01a29676-7723-72f6-afd3-75323db34187","number":"INV-000001","subscription_id":"01a29676-7723-72f6-afd3-753037460b90","total":"20.50","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a29676-7734-717f-b20a-d5ed7e9efaf5', 9, 'invoice.paid', '2027-01-01 12:00:00+00', '01a29676-73e8-744d-aec2-ff4e59adad80', '{"invoice_id":"01a29676-7723-72f6-afd3-75323db34187","number":"INV-000001","subscription_id":"01a29676-7723-72f6-afd3-753037460b90","total":"20.50","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a29676-7931-7455-8aea-1c7d57279deb', 10, 'usage.threshold_reached', '2027-01-02 12:00:00+00', '01a29676-73e8-744d-aec2-ff4e59adad80', '{"subscription_id":"01a29676-7723-72f6-afd3-753037460b90","limit":"allowance","meter":"requests","percent":80,"period_start":"2027-01-01","period_end":"2027-02-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a29676-7998-7679-8954-e02a76cf75e8', 11, 'usage.threshold_reached', '2027-01-03 12:00:00+00', '01a29676-73e8-744d-aec2-ff4e59adad80', '{"subscription_id":"01a29676-7723-72f6-afd3-753037460b90","limit":"allowance","meter":"requests","percent":100,"period_start":"2027-01-01","period_end":"2027-02-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a29676-79ec-725d-9f48-577b44ce026a', 13, 'invoice.issued', '2027-02-01 00:00:00+00', '01a29676-73e8-744d-aec2-ff4e59adad80', '{"invoice_id":"01a29676-79e9-755b-8a66-0360d7cf3cb8","number":"INV-000002","subscription_id":"01a29676-7723-72f6-afd3-753037460b90","total":"20.50","balance":"20.50"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a29676-7a71-7401-a605-e65c81c1a495', 15, 'invoice.credited', '2027-02-01 12:00:00+00', '01a29676-73e8-744d-aec2-ff4e59adad80', '{"invoice_id":"01a29676-79e9-755b-8a66-0360d7cf3cb8","number":"INV-000002","subscription_id":"01a29676-7723-72f6-afd3-753037460b90","total":"20.50","balance":"17.50"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a29676-7af9-72b5-ad25-9c831b750835', 16, 'order.rejected', '2027-02-01 12:00:00+00', '01a29676-7a8e-7585-a6fe-582c8f865e7d', '{"order_id":"01a29676-7aee-72a2-8c39-cf2d2cca79f0","reference":"Z1Y1P-XMMG3","package_name":"Phone","total":"240.00","subscription_id":null}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a29676-7b18-727d-a3fd-df336e8e97b5', 17, 'order.rejected', '2027-02-01 12:00:00+00', '01a29676-7a8e-7585-a6fe-582c8f865e7d', '{"order_id":"01a29676-7b0e-7286-a40d-1d7a184c5ff4","reference":"DRHF4-NQ1CC","package_name":"Phone","total":"240.00","subscription_id":null}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a29676-7b32-70d3-bd31-a70965991dbc', 18, 'order.rejected', '2027-02-01 12:00:00+00', '01a29676-7a8e-7585-a6fe-582c8f865e7d', '{"order_id":"01a29676-7b2a-7333-9dfc-79446b13e3ed","reference":"GW9VD-6Z2DH","package_name":"Phone","total":"240.00","subscription_id":null}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a29676-7b34-7331-a537-b8bbdf6c45f1', 19, 'alert.opened', '2027-02-01 12:00:00+00', '01a29676-7a8e-7585-a6fe-582c8f865e7d', '{"alert_id":"01a29676-7b34-7331-a537-b8ba947ce4bc","username":"debtor","email":"debtor@example.com","last_rejected_amount":"240.00","last_rejected_at":"2027-02-01T12:00:00Z","outstanding":"720.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a29676-7b97-70b5-9a6b-05caafad411c', 20, 'order.paid', '2027-02-01 12:00:00+00', '01a29676-7b3b-7198-9c26-e7066cfe847b', '{"order_id":"01a29676-7b8c-70dd-a790-5a120ddf0455","reference":"270KD-H4S9Q","package_name":"Phone","total":"240.00","subscription_id":"01a29676-7b97-70b5-9a6b-05c9f7a4887e"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a29676-7b98-7595-9941-f89a275b0f23', 21, 'service.activated', '2027-02-01 12:00:00+00', '01a29676-7b3b-7198-9c26-e7066cfe847b', '{"subscription_id":"01a29676-7b97-70b5-9a6b-05c9f7a4887e","reference":null,"package_name":"Phone","name":"Service 2","service_id":"01a29676-7543-7068-8e61-68501eda07ad","service_kind":"fixed_phone","option_id":null,"effective_on":"2027-02-01"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a29676-7b9d-71bc-b3df-0f75db18983a', 22, 'invoice.issued', '2027-02-01 12:00:00+00', '01a29676-7b3b-7198-9c26-e7066cfe847b', '{"invoice_id":"01a29676-7b97-70b5-9a6b-05cb7ae52a2a","number":"INV-000003","subscription_id":"01a29676-7b97-70b5-9a6b-05c9f7a4887e","total":"240.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a29676-7b9d-71bc-b3df-0f76eaf225a1', 23, 'invoice.paid', '2027-02-01 12:00:00+00', '01a29676-7b3b-7198-9c26-e7066cfe847b', '{"invoice_id":"01a29676-7b97-70b5-9a6b-05cb7ae52a2a","number":"INV-000003","subscription_id":"01a29676-7b97-70b5-9a6b-05c9f7a4887e","total":"240.00","balance":"0.00"}');
INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES ('01a29676-7baa-7258-ba59-c91b85116eaa', 24, 'invoice.credited', '2027-02-01 12:00:00+00', '01a29676-7b3b-7198-9c26-e7066cfe847b', '{"invoice_id":"01a29676-7b97-70b5-9a6b-05cb7ae52a2a","number":"INV-000003","subscription_id":"01a29676-7b97-70b5-9a6b-05c9f7a4887e","total":"240.00","balance":"0.00"}');
INSERT INTO public.help_articles VALUES ('01a29676-7520-77d3-b99e-c0c3948b00f5', 'Billing', 'When do I pay?', '*Monthly*.', true, '2027-01-01 12:00:00+00', '{billing,do,i,monthly,pay,when}', DEFAULT);
INSERT INTO public.idempotency_keys VALUES ('\xe61c7717a35bf21b7b7f3c885fd4968a31a5542af2d989fbc8f11031565d8e5a', '\x9cea4f9a0ac7f7fb6f5235bcf00b1020afefb27bec9e5336bf5681b87aafaa20', '01a29676-770c-711d-95f1-0759c27489f1', '2026-12-21 02:37:55.905345+00', '\xce0c784017e993f0bc62d02631d241a3ebbf027704dd7398b6036113a1f15b4b3ef535f49b82429bdd65a095b9ff6769f604a4f19a0ca9ea64eab5f4edf71597d4976dbbddeae9a14ba5367e8ab71d7948d7e5495661e9258a457953888dc3c6826fdb4c7e2d5ab3975ecc8a590d453e69bc668cef3bc5875c0c70b958091a78196355abf982b171b76947c7dfd0fa7ffb94f810601b077e5957f8a81f9befd50b37f8d1fa76426004677ce0c4963f2f2a8e4029e21cbb3261092cb3a821151090ae5e83a55b2f0d8440f74c46c5db29e758672946a7ed9e16579717d28c08642bbad6c3a2e80aa07a7a3851cd72c4d616a942f05855ffaebcb4deb4271814daf92df01e8062398317243381887392d80207fbb6b98c855a4ad830a2b247f0034fc590877e1498e49349eb998d3015a677e00ca91dc1109a388903391c1c2d71703970afe85bf76586b92f06c1b56fc084c71e7ffbcfd9989d178458e9672bd9bb66c07a2dcb36785ac1fb56d717d7378ab500a431ded800ff24e0c02e4e1fd08ff30573481e2ef98e25f804df947f84c6e39e9f1dcc85e460cacc39b278fce208db5bfa906731a420caaac5e0bf7860cee5a4dc05d0f7271fdaf090576aaf7c54b1cf610bbc16267c1f5178ce97117ac72806f213a69513a5f12c69b238fee9962e6ff63adf8dbf555add3343a296a23532003328b59082df950489cf7e8b6b916335f188730114a515e589a2dbca9c7ec83e0730192024e7a8d29cbacd7024f1fd7be9f8b9b4a2d491a08c3c932f58b9ddce3bcf5bb0608362990ecee0f9a91e0bb4618271c39cf28028b089fe59159867d8661215f249ec786e58e1b0923eb92d0f3bd1046b74dd9f3066d9316b40bc31cf327a5af6df3437661e4750709b8da6becfc6e271416bb237fc9ce350d0d06df836217de69da242e4004a9af2bb6aa00d4619e7f4a5c3307e2dd29607dd3004238083674fea7ba9e365ad41deaccc237d9d0a15af80064b73d46f375a24aaedcdbd70b4eae4069e0a980df71a1017c294f837d5380ea30bef5b386f22fc9fb7139f24524cf32a3e6bb993ec8eaebe699b185f990dee30615a7f0852cb3d5c493aefcd46dfc30d7e2d08d577f6c369632f00b89ddacdc6b044808b12f95abd5df6e143a7ed024c34288fccab8b0bcc35a30bb849187b5af627e5f50e8e3ac3dbf8fcf7d7785c235e1b300499b42567eea92116aa538f5b2c27fcfe899df3eb7febbbdc3f4b3e22af4c43d6d093520fc3a6ce9f142a1f899e487b442cc55a005d39e080b15b58db1514e28e27c663426983456c6fd9995336d0928b37a63c9c5b74c442f04ab19506ebd01bbdfe3e81d01e351e04262f0235d54ea6c2f046ba53656b33b3a7c63e84a24d8a0a5980a170c6016639ef26e926c3a362575f5dce32605338e4ec1b4a7b03cacfec68146f29dbc16ace2306bb44653e90f6f65b5b61511ba4c19f6fb0b02419147b80f9215986f0fbbef9e708528ea6ff918a96b686bd3e9657e237942d885d4cbe721fa73b47fdc7204281fb5b5463594da0e8d3c17f49f8f5e460e10fbfcb0ac42ff722a62174d1efe34155b7461b6697342f51cacfd1f14af98035640b8675c3807eda30fd97e1a642c8766768729ad9107ba964f93ccf40885780f5335a14c5048aba462bb14951fc5074eff96ee6cc4f13a0b9bf347ef126330ed9290023c5fc4d1fcb578e19858ceea77545da00c8419a81850bec882a0187109531fc857bf508201f3f2d214e72de0b07064f01cb09e9e312971cdcce2e2908ec4b825ac6a42fb45647fb06af287c86dfb990d3a2df6f7d058759d79bb5ab2ab6bc54dd5d1ef1760066cde255950f8c3b661e33bfaa024c7d09db3d5e72ca5b52ff674089c93b4a24a6b5e731081a1d121938072f5ec7fb4503ccfd2cb280b9d2af90c7454b60e95552b0a5ff76de311271d8a6d47025ae8326fc0ce03477fb73ef9df3b28471dfd382951a458cdbbfe5793f1d6065eee8e265a1b4788aeda56248f0086968753e975cf190c3dca877b33a762cdd9734f6', '2026-12-21 02:37:55.852656+00');
INSERT INTO public.imported_subscriptions VALUES ('\x061efbbbc8ee233a5c138402a3fd4f69945802aac5e45064b6cf28f433aa7806', '01a29676-7809-77fd-8ca8-bee07a45ba24');
INSERT INTO public.imports VALUES ('01a29676-77f9-7459-b454-3c773a21a8c7', 'customers', NULL, false, 'finished', 100, 1, 0, 0, '[]', '[]', NULL, '2027-01-01 12:00:00+00', '2026-12-21 02:37:56.115109+00');
INSERT INTO public.imports VALUES ('01a29676-783b-7512-a5a7-dfe39e1d2dec', 'subscriptions', NULL, false, 'finished', 100, 1, 0, 0, '[]', '[]', NULL, '2027-01-01 12:00:00+00', '2026-12-21 02:37:56.175767+00');
INSERT INTO public.installation VALUES (true, true, '\xb065ef5be9c6502113ff8491086c1526b922c6c80368c0a93d0caff12a1f13d6', 21, '2027-02-01 12:00:00+00', 'EUR', 'UTC', '{"name": "Tariffa"}', '{"default_rate": "22", "prices_include_tax": true}', '{"digits": 6, "invoice_prefix": "INV-", "credit_note_prefix": "CN-"}', '{"retries": ["1 day", "3 days", "7 days"], "remind_after": "14 days", "archive_after": "12 months", "overdue_after": "2 months", "suspend_after": "6 months"}', '7 days', '\x89504e470d0a1a0a', 'http://127.0.0.1:36565', false);
INSERT INTO public.invoices VALUES ('01a29676-7723-72f6-afd3-75323db34187', 1, 'INV-000001', 'subscription', '01a29676-73e8-744d-aec2-ff4e59adad80', '01a29676-770c-711d-95f1-0759c27489f1', '01a29676-7723-72f6-afd3-753037460b90', '2027-01-01', '2027-01-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "customer", "email": "customer@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "18.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-02-01", "unit_price": "18.00", "description": "Site", "period_start": "2027-01-01"}, {"amount": "2.50", "quantity": "1", "tax_rate": "22", "period_end": "2027-02-01", "unit_price": "2.50", "description": "Backups", "period_start": "2027-01-01"}]', '[{"net": "16.80", "tax": "3.70", "rate": "22"}]', 16.80, 3.70, 20.50, 'paid', 20.50, 0.00, '["0.00", "0.00"]', 0.00, '2027-01-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0);
INSERT INTO public.invoices VALUES ('01a29676-79e9-755b-8a66-0360d7cf3cb8', 2, 'INV-000002', 'subscription', '01a29676-73e8-744d-aec2-ff4e59adad80', NULL, '01a29676-7723-72f6-afd3-753037460b90', '2027-02-01', '2027-02-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "customer", "email": "customer@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "18.00", "quantity": "1", "tax_rate": "22", "period_end": "2027-03-01", "unit_price": "18.00", "description": "Site", "period_start": "2027-02-01"}, {"amount": "2.50", "quantity": "1", "tax_rate": "22", "period_end": "2027-03-01", "unit_price": "2.50", "description": "Backups", "period_start": "2027-02-01"}]', '[{"net": "16.80", "tax": "3.70", "rate": "22"}]', 16.80, 3.70, 20.50, 'open', 0.00, 3.00, '["3.00", "0.00"]', 17.50, NULL, false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0);
INSERT INTO public.invoices VALUES ('01a29676-7b97-70b5-9a6b-05cb7ae52a2a', 3, 'INV-000003', 'subscription', '01a29676-7b3b-7198-9c26-e7066cfe847b', '01a29676-7b8c-70dd-a790-5a120ddf0455', '01a29676-7b97-70b5-9a6b-05c9f7a4887e', '2027-02-01', '2027-02-01', 'EUR', '{"name": "Tariffa", "email": null, "tax_id": null, "address": []}', '{"name": "refunded", "email": "refunded@example.com", "tax_id": null, "address": []}', true, NULL, NULL, '[{"amount": "240.00", "quantity": "12", "tax_rate": "22", "period_end": "2028-02-01", "unit_price": "20.00", "description": "Phone", "period_start": "2027-02-01"}]', '[{"net": "196.72", "tax": "43.28", "rate": "22"}]', 196.72, 43.28, 240.00, 'void', 0.00, 240.00, '["240.00"]', 0.00, '2027-02-01', false, NULL, NULL, false, NULL, 0, 0, NULL, NULL, 0);
INSERT INTO public.jobs VALUES ('01a29676-7be6-7f83-a2b1-1cd07cce91fc', 'send_mail', '01a29676-7734-717f-b20a-d5ee3cb2ce18', 0, NULL, 'Refused');
INSERT INTO public.ledger_entries VALUES ('01a29676-7723-72f6-afd3-752f1087081e', '01a29676-73e8-744d-aec2-ff4e59adad80', '2027-01-01', 'payment', '01a29676-7712-753d-b98e-60e4a175a12d', NULL, 'Sandbox', 'gateway', 'receivable', 20.50);
INSERT INTO public.ledger_entries VALUES ('01a29676-7734-717f-b20a-d5ea8f08cc83', '01a29676-73e8-744d-aec2-ff4e59adad80', '2027-01-01', 'invoice', '01a29676-7723-72f6-afd3-75323db34187', '01a29676-7723-72f6-afd3-75323db34187', 'INV-000001', 'receivable', 'revenue', 16.80);
INSERT INTO public.ledger_entries VALUES ('01a29676-7734-717f-b20a-d5eb918e4697', '01a29676-73e8-744d-aec2-ff4e59adad80', '2027-01-01', 'invoice', '01a29676-7723-72f6-afd3-75323db34187', '01a29676-7723-72f6-afd3-75323db34187', 'INV-000001', 'receivable', 'tax', 3.70);
INSERT INTO public.ledger_entries VALUES ('01a29676-79eb-777a-b35b-51bfd02f52bb', '01a29676-73e8-744d-aec2-ff4e59adad80', '2027-02-01', 'invoice', '01a29676-79e9-755b-8a66-0360d7cf3cb8', '01a29676-79e9-755b-8a66-0360d7cf3cb8', 'INV-000002', 'receivable', 'revenue', 16.80);
INSERT INTO public.ledger_entries VALUES ('01a29676-79ec-725d-9f48-577a071bbe34', '01a29676-73e8-744d-aec2-ff4e59adad80', '2027-02-01', 'invoice', '01a29676-79e9-755b-8a66-0360d7cf3cb8', '01a29676-79e9-755b-8a66-0360d7cf3cb8', 'INV-000002', 'receivable', 'tax', 3.70);
INSERT INTO public.ledger_entries VALUES ('01a29676-7a70-739c-a0b5-74a3c4258e09', '01a29676-73e8-744d-aec2-ff4e59adad80', '2027-02-01', 'credit_note', '01a29676-7a6b-70ad-b105-daf3a193becd', '01a29676-79e9-755b-8a66-0360d7cf3cb8', 'CN-000001', 'revenue', 'receivable', 2.46);
INSERT INTO public.ledger_entries VALUES ('01a29676-7a70-739c-a0b5-74a4f9bccc2d', '01a29676-73e8-744d-aec2-ff4e59adad80', '2027-02-01', 'credit_note', '01a29676-7a6b-70ad-b105-daf3a193becd', '01a29676-79e9-755b-8a66-0360d7cf3cb8', 'CN-000001', 'tax', 'receivable', 0.54);
INSERT INTO public.ledger_entries VALUES ('01a29676-7b97-70b5-9a6b-05c8f345a138', '01a29676-7b3b-7198-9c26-e7066cfe847b', '2027-02-01', 'payment', '01a29676-7b8e-705b-92e6-643454b00983', NULL, 'Sandbox', 'gateway', 'receivable', 240.00);
INSERT INTO public.ledger_entries VALUES ('01a29676-7b9c-7471-8d10-003a4e01c128', '01a29676-7b3b-7198-9c26-e7066cfe847b', '2027-02-01', 'invoice', '01a29676-7b97-70b5-9a6b-05cb7ae52a2a', '01a29676-7b97-70b5-9a6b-05cb7ae52a2a', 'INV-000003', 'receivable', 'revenue', 196.72);
INSERT INTO public.ledger_entries VALUES ('01a29676-7b9c-7471-8d10-003bf3530d93', '01a29676-7b3b-7198-9c26-e7066cfe847b', '2027-02-01', 'invoice', '01a29676-7b97-70b5-9a6b-05cb7ae52a2a', '01a29676-7b97-70b5-9a6b-05cb7ae52a2a', 'INV-000003', 'receivable', 'tax', 43.28);
INSERT INTO public.ledger_entries VALUES ('01a29676-7baa-7258-ba59-c919c7dde271', '01a29676-7b3b-7198-9c26-e7066cfe847b', '2027-02-01', 'credit_note', '01a29676-7ba6-7662-b8b2-a4f4581f885f', '01a29676-7b97-70b5-9a6b-05cb7ae52a2a', 'CN-000002', 'revenue', 'receivable', 196.72);
INSERT INTO public.ledger_entries VALUES ('01a29676-7baa-7258-ba59-c91a3f75cd86', '01a29676-7b3b-7198-9c26-e7066cfe847b', '2027-02-01', 'credit_note', '01a29676-7ba6-7662-b8b2-a4f4581f885f', '01a29676-7b97-70b5-9a6b-05cb7ae52a2a', 'CN-000002', 'tax', 'receivable', 43.28);
INSERT INTO public.ledger_entries VALUES ('01a29676-7bbe-7446-9480-336aa6df469d', '01a29676-7b3b-7198-9c26-e7066cfe847b', '2027-02-01', 'refund', '01a29676-7bb7-71d0-89db-f7c1100d5386', '01a29676-7b97-70b5-9a6b-05cb7ae52a2a', 'Sandbox', 'receivable', 'refunds_due', 40.00);
INSERT INTO public.ledger_entries VALUES ('01a29676-7bc6-7241-af3f-1c8bae94883c', '01a29676-7b3b-7198-9c26-e7066cfe847b', '2027-02-01', 'refund', '01a29676-7bb7-71d0-89db-f7c1100d5386', '01a29676-7b97-70b5-9a6b-05cb7ae52a2a', 'Sandbox', 'refunds_due', 'gateway', 40.00);
INSERT INTO public.mails VALUES ('01a29676-7734-717f-b20a-d5ee3cb2ce18', '01a29676-73e8-744d-aec2-ff4e59adad80', 'customer@example.com', 'Receipt for invoice INV-000001', 'Hello customer,

Thank you. Invoice INV-000001 for 20.50 EUR is paid, and attached.

http://127.0.0.1:36565/account/invoices/01a29676-7723-72f6-afd3-75323db34187

Tariffa
', NULL, '01a29676-7723-72f6-afd3-75323db34187', NULL, 'unsent', '2027-01-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a29676-7931-7455-8aea-1c7ea089fd68', '01a29676-73e8-744d-aec2-ff4e59adad80', 'customer@example.com', 'You have used 80% of your 10 included requests', 'Hello customer,

You have used 80% of your 10 included requests in Site, for the period from 2027-01-01 to 2027-01-31. Each unit beyond that costs 0.50 EUR.

http://127.0.0.1:36565/account/subscriptions/01a29676-7723-72f6-afd3-753037460b90

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-02 12:00:00+00');
INSERT INTO public.mails VALUES ('01a29676-7998-7679-8954-e02b4bdd6e10', '01a29676-73e8-744d-aec2-ff4e59adad80', 'customer@example.com', 'You have used 100% of your 10 included requests', 'Hello customer,

You have used 100% of your 10 included requests in Site, for the period from 2027-01-01 to 2027-01-31. Each unit beyond that costs 0.50 EUR.

http://127.0.0.1:36565/account/subscriptions/01a29676-7723-72f6-afd3-753037460b90

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-01-03 12:00:00+00');
INSERT INTO public.mails VALUES ('01a29676-79ec-725d-9f48-577caab42843', '01a29676-73e8-744d-aec2-ff4e59adad80', 'customer@example.com', 'Invoice INV-000002', 'Hello customer,

Invoice INV-000002 is attached. Please pay 20.50 EUR:

http://127.0.0.1:36565/account/invoices/01a29676-79e9-755b-8a66-0360d7cf3cb8

Tariffa
', NULL, '01a29676-79e9-755b-8a66-0360d7cf3cb8', NULL, 'unsent', '2027-02-01 00:00:00+00');
INSERT INTO public.mails VALUES ('01a29676-7a71-7401-a605-e65d70b28736', '01a29676-73e8-744d-aec2-ff4e59adad80', 'customer@example.com', 'Credit note CN-000001', 'Hello customer,

Credit note CN-000001 is attached. It takes 3.00 EUR off invoice INV-000002. 17.50 EUR is still to be paid.

http://127.0.0.1:36565/account/invoices/01a29676-79e9-755b-8a66-0360d7cf3cb8

Tariffa
', NULL, NULL, '01a29676-7a6b-70ad-b105-daf3a193becd', 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a29676-7af9-72b5-ad25-9c843a76473e', '01a29676-7a8e-7585-a6fe-582c8f865e7d', 'debtor@example.com', 'Your payment was declined', 'Hello debtor,

Your payment of 240.00 EUR for Phone was declined. The test card was declined.

You can try again here:

http://127.0.0.1:36565/account/orders/01a29676-7aee-72a2-8c39-cf2d2cca79f0

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a29676-7b18-727d-a3fd-df345a5c3640', '01a29676-7a8e-7585-a6fe-582c8f865e7d', 'debtor@example.com', 'Your payment was declined', 'Hello debtor,

Your payment of 240.00 EUR for Phone was declined. The test card was declined.

You can try again here:

http://127.0.0.1:36565/account/orders/01a29676-7b0e-7286-a40d-1d7a184c5ff4

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a29676-7b32-70d3-bd31-a70aa9834c75', '01a29676-7a8e-7585-a6fe-582c8f865e7d', 'debtor@example.com', 'Your payment was declined', 'Hello debtor,

Your payment of 240.00 EUR for Phone was declined. The test card was declined.

You can try again here:

http://127.0.0.1:36565/account/orders/01a29676-7b2a-7333-9dfc-79446b13e3ed

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a29676-7b9d-71bc-b3df-0f77514754ae', '01a29676-7b3b-7198-9c26-e7066cfe847b', 'refunded@example.com', 'Receipt for invoice INV-000003', 'Hello refunded,

Thank you. Invoice INV-000003 for 240.00 EUR is paid, and attached.

http://127.0.0.1:36565/account/invoices/01a29676-7b97-70b5-9a6b-05cb7ae52a2a

Tariffa
', NULL, '01a29676-7b97-70b5-9a6b-05cb7ae52a2a', NULL, 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a29676-7bab-7096-a15a-be89f2b659c3', '01a29676-7b3b-7198-9c26-e7066cfe847b', 'refunded@example.com', 'Credit note CN-000002', 'Hello refunded,

Credit note CN-000002 is attached. It takes 240.00 EUR off invoice INV-000003. Nothing more is owed on it.

http://127.0.0.1:36565/account/invoices/01a29676-7b97-70b5-9a6b-05cb7ae52a2a

Tariffa
', NULL, NULL, '01a29676-7ba6-7662-b8b2-a4f4581f885f', 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a29676-7bc7-74b3-a624-8b36a3edb493', '01a29676-7b3b-7198-9c26-e7066cfe847b', 'refunded@example.com', 'Your refund is on its way', 'Hello refunded,

We have refunded 40.00 EUR to you, the way you paid.

Tariffa
', NULL, NULL, NULL, 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.mails VALUES ('01a29676-7bd8-70e6-8bc8-2afc82fa6729', '01a29676-7809-77fd-8ca8-bee07a45ba24', 'imported@example.com', 'Reset your password', 'Hello imported,

Someone asked to reset the password of the account imported. This link works once, for an hour:

{secret}

If that was not you, ignore this mail: your password stays as it is.

Tariffa
', 'http://127.0.0.1:36565/reset-password#XLNMJ3yr_IeGbLN1UNJN3Opc_g4B0ARMdntUnvJiJwU', NULL, NULL, 'unsent', '2027-02-01 12:00:00+00');
INSERT INTO public.option_sales VALUES ('01a29676-76cc-750b-bc1a-63b4598c9f14', 12, '01a29676-768f-705a-9a02-ebd3434c70f9', 0, 1, 30.00);
INSERT INTO public.options VALUES ('01a29676-768f-705a-9a02-ebd3434c70f9', 'Backups', 2.50, false);
INSERT INTO public.order_options VALUES ('01a29676-770c-711d-95f1-0759c27489f1', '01a29676-768f-705a-9a02-ebd3434c70f9', '01a29676-73e8-744d-aec2-ff4e59adad80', '01a29676-76cc-750b-bc1a-63b4598c9f14', 2.50);
INSERT INTO public.orders VALUES ('01a29676-770c-711d-95f1-0759c27489f1', 'XAY9M-EMACG', '01a29676-73e8-744d-aec2-ff4e59adad80', 'paid', '01a29676-76cc-750b-bc1a-63b4598c9f14', '01a29676-76ce-73e5-9dee-3acd7af47dd0', '8132308b-3fea-6720-7aa1-6ab7deb8d48c', 246.00, 20.50, '2027-01-01', '2027-01-01', 50.00, 'xn--bcher-kva.example', NULL, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00');
INSERT INTO public.orders VALUES ('01a29676-7a84-70b1-8080-b9add58fd947', '2BF0G-2XNPG', '01a29676-73e8-744d-aec2-ff4e59adad80', 'waiting', '01a29676-7583-7450-8a43-6161abe65475', '01a29676-7587-74d4-ac55-0e033ec3c63e', '4cdbd8b2-0a2b-c16f-00c2-b6dedfc79787', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 0, NULL, '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.orders VALUES ('01a29676-7aee-72a2-8c39-cf2d2cca79f0', 'Z1Y1P-XMMG3', '01a29676-7a8e-7585-a6fe-582c8f865e7d', 'rejected', '01a29676-7583-7450-8a43-6161abe65475', '01a29676-7587-74d4-ac55-0e033ec3c63e', '4cdbd8b2-0a2b-c16f-00c2-b6dedfc79787', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 1, 'The test card was declined.', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.orders VALUES ('01a29676-7b0e-7286-a40d-1d7a184c5ff4', 'DRHF4-NQ1CC', '01a29676-7a8e-7585-a6fe-582c8f865e7d', 'rejected', '01a29676-7583-7450-8a43-6161abe65475', '01a29676-7587-74d4-ac55-0e033ec3c63e', '4cdbd8b2-0a2b-c16f-00c2-b6dedfc79787', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 1, 'The test card was declined.', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.orders VALUES ('01a29676-7b2a-7333-9dfc-79446b13e3ed', 'GW9VD-6Z2DH', '01a29676-7a8e-7585-a6fe-582c8f865e7d', 'rejected', '01a29676-7583-7450-8a43-6161abe65475', '01a29676-7587-74d4-ac55-0e033ec3c63e', '4cdbd8b2-0a2b-c16f-00c2-b6dedfc79787', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 1, 'The test card was declined.', '2027-02-01 12:00:00+00', NULL);
INSERT INTO public.orders VALUES ('01a29676-7b8c-70dd-a790-5a120ddf0455', '270KD-H4S9Q', '01a29676-7b3b-7198-9c26-e7066cfe847b', 'paid', '01a29676-7583-7450-8a43-6161abe65475', '01a29676-7587-74d4-ac55-0e033ec3c63e', '4cdbd8b2-0a2b-c16f-00c2-b6dedfc79787', 240.00, 240.00, '2027-02-01', '2027-02-01', NULL, NULL, NULL, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00');
INSERT INTO public.overage_bills VALUES ('01a29676-7a09-76cb-a3e4-eebfdf85acf9', '01a29676-73e8-744d-aec2-ff4e59adad80', '01a29676-7723-72f6-afd3-753037460b90', 'draft', '2027-01-01', '2027-02-01', 4.00, '[{"used": "18", "meter": "requests", "amount": "4.00", "capped": false, "included": "10", "period_end": "2027-02-01", "period_start": "2027-01-01", "overage_price": "0.50", "overage_units": "8"}]', '[]', NULL, '2027-02-01 00:00:00+00');
INSERT INTO public.package_options VALUES ('01a29676-76cc-750b-bc1a-63b4598c9f14', '01a29676-768f-705a-9a02-ebd3434c70f9', 1, false);
INSERT INTO public.package_sales VALUES ('01a29676-76cc-750b-bc1a-63b4598c9f14', 12, 0, 1, 1, 216.00, 246.00);
INSERT INTO public.package_sales VALUES ('01a29676-7583-7450-8a43-6161abe65475', 12, 3, 1, 0, 240.00, 240.00);
INSERT INTO public.package_services VALUES ('01a29676-7583-7450-8a43-6161abe65475', '01a29676-7543-7068-8e61-68501eda07ad', 1);
INSERT INTO public.package_services VALUES ('01a29676-76cc-750b-bc1a-63b4598c9f14', '01a29676-75cb-7209-8049-04b74176b260', 1);
INSERT INTO public.package_services VALUES ('01a29676-76cc-750b-bc1a-63b4598c9f14', '01a29676-7610-71a7-871d-1a24efe8b402', 2);
INSERT INTO public.package_services VALUES ('01a29676-76cc-750b-bc1a-63b4598c9f14', '01a29676-7651-70d2-878f-cb34497115b0', 3);
INSERT INTO public.packages VALUES ('01a29676-7583-7450-8a43-6161abe65475', 'Phone', 'phone', NULL, 0, 'month', NULL, false, false);
INSERT INTO public.packages VALUES ('01a29676-76cc-750b-bc1a-63b4598c9f14', 'Site', 'site', NULL, 0, 'month', NULL, false, false);
INSERT INTO public.password_resets VALUES ('\x88be39f8029dd5f964c5981beda8ba2cf662a563ce728eb2974954048396ba1f', '01a29676-7809-77fd-8ca8-bee07a45ba24', '2026-12-21 03:37:57.078201+00');
INSERT INTO public.payment_methods VALUES ('01a29676-7b3b-7198-9c26-e7066cfe847b', 'sandbox', 'sandbox_ok', 'Test: the payment succeeds', '01a29676-7b8e-705b-92e6-643454b00983');
INSERT INTO public.payments VALUES ('01a29676-7712-753d-b98e-60e4a175a12d', '01a29676-73e8-744d-aec2-ff4e59adad80', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 20.50, 0.00, false, '01a29676-770c-711d-95f1-0759c27489f1', '01a29676-7723-72f6-afd3-75323db34187', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00');
INSERT INTO public.payments VALUES ('01a29676-7af1-73e7-8791-050189d1b2d3', '01a29676-7a8e-7585-a6fe-582c8f865e7d', 'charge', 'declined', 'sandbox', 'sandbox_decline', 240.00, 0.00, false, '01a29676-7aee-72a2-8c39-cf2d2cca79f0', NULL, NULL, NULL, NULL, 'The test card was declined.', NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00');
INSERT INTO public.payments VALUES ('01a29676-7b11-75f7-bc8c-39a08f03a1ef', '01a29676-7a8e-7585-a6fe-582c8f865e7d', 'charge', 'declined', 'sandbox', 'sandbox_decline', 240.00, 0.00, false, '01a29676-7b0e-7286-a40d-1d7a184c5ff4', NULL, NULL, NULL, NULL, 'The test card was declined.', NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00');
INSERT INTO public.payments VALUES ('01a29676-7b2b-772f-b537-c96c8826a4d9', '01a29676-7a8e-7585-a6fe-582c8f865e7d', 'charge', 'declined', 'sandbox', 'sandbox_decline', 240.00, 0.00, false, '01a29676-7b2a-7333-9dfc-79446b13e3ed', NULL, NULL, NULL, NULL, 'The test card was declined.', NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00');
INSERT INTO public.payments VALUES ('01a29676-7b8e-705b-92e6-643454b00983', '01a29676-7b3b-7198-9c26-e7066cfe847b', 'charge', 'succeeded', 'sandbox', 'sandbox_ok', 240.00, 40.00, false, '01a29676-7b8c-70dd-a790-5a120ddf0455', '01a29676-7b97-70b5-9a6b-05cb7ae52a2a', NULL, NULL, NULL, NULL, NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00');
INSERT INTO public.payments VALUES ('01a29676-7bb7-71d0-89db-f7c1100d5386', '01a29676-7b3b-7198-9c26-e7066cfe847b', 'refund', 'succeeded', 'sandbox', NULL, 40.00, 0.00, false, NULL, '01a29676-7b97-70b5-9a6b-05cb7ae52a2a', '01a29676-7b8e-705b-92e6-643454b00983', NULL, NULL, NULL, NULL, false, 0, NULL, '2027-02-01 12:00:00+00', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a29676-7712-753d-b98e-60e4a175a12d', '01a29676-73e8-744d-aec2-ff4e59adad80', 'charge', 20.50, NULL, 'succeeded', '2027-01-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a29676-7af1-73e7-8791-050189d1b2d3', '01a29676-7a8e-7585-a6fe-582c8f865e7d', 'charge', 240.00, NULL, 'declined', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a29676-7b11-75f7-bc8c-39a08f03a1ef', '01a29676-7a8e-7585-a6fe-582c8f865e7d', 'charge', 240.00, NULL, 'declined', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a29676-7b2b-772f-b537-c96c8826a4d9', '01a29676-7a8e-7585-a6fe-582c8f865e7d', 'charge', 240.00, NULL, 'declined', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a29676-7b8e-705b-92e6-643454b00983', '01a29676-7b3b-7198-9c26-e7066cfe847b', 'charge', 240.00, NULL, 'succeeded', '2027-02-01 12:00:00+00');
INSERT INTO public.sandbox_operations VALUES ('01a29676-7bb7-71d0-89db-f7c1100d5386', '01a29676-7b3b-7198-9c26-e7066cfe847b', 'refund', 40.00, '01a29676-7b8e-705b-92e6-643454b00983', 'succeeded', '2027-02-01 12:00:00+00');
INSERT INTO public.scheduler VALUES (true, NULL, '2026-12-21 02:37:56.688338+00', '2026-12-21 02:37:54.332738+00', NULL);
INSERT INTO public.services VALUES ('01a29676-7543-7068-8e61-68501eda07ad', 'Service 2', 'fixed_phone', '[]', NULL, NULL, NULL, false);
INSERT INTO public.services VALUES ('01a29676-75cb-7209-8049-04b74176b260', 'Web space', 'hosting', '[]', 10, 'web', NULL, false);
INSERT INTO public.services VALUES ('01a29676-7610-71a7-871d-1a24efe8b402', 'Names', 'domain', '[]', NULL, NULL, 5, false);
INSERT INTO public.services VALUES ('01a29676-7651-70d2-878f-cb34497115b0', 'API', 'api', '[{"meter": "requests", "included": "10", "yearly_limit": null, "overage_price": "0.50"}]', NULL, NULL, NULL, false);
INSERT INTO public.sessions VALUES ('01a29676-7367-77f4-9079-10419f6cf2d5', NULL, '01a29676-7311-7314-be3d-c1871ce17117', '\x8649779fdb90d04a0a67e500566027d8089bf223bcea0c7f947a8d1b568475d2', NULL, '2026-12-21 02:37:54.92489+00', '2026-12-28 02:37:54.92489+00');
INSERT INTO public.sessions VALUES ('01a29676-7424-75ab-adae-09f6a4e13254', '01a29676-73e8-744d-aec2-ff4e59adad80', NULL, '\xf8e3cea54cbfe402748c23d22a4c4c0efb6f44cdeb6be99db0eb5e5a951e8c57', NULL, '2026-12-21 02:37:55.109112+00', '2027-01-20 02:37:55.109112+00');
INSERT INTO public.sessions VALUES ('01a29676-7adb-71d3-bbaf-5bbef998c3ee', '01a29676-7a8e-7585-a6fe-582c8f865e7d', NULL, '\xf824874b1439b7807deecd6673474b39c75283da122357b514174da323c4c0a1', NULL, '2026-12-21 02:37:56.828295+00', '2027-01-20 02:37:56.828295+00');
INSERT INTO public.sessions VALUES ('01a29676-7b86-7439-9f9b-26430e64948f', '01a29676-7b3b-7198-9c26-e7066cfe847b', NULL, '\x6e05b2a9e0d70c27ac4796fd3b761040f288fb5bb98c19d1fb580e4937b7bbf6', NULL, '2026-12-21 02:37:56.999146+00', '2027-01-20 02:37:56.999146+00');
INSERT INTO public.sessions VALUES ('01a29676-7c10-711a-a85c-1df1073a4639', NULL, '01a29676-7311-7314-be3d-c1871ce17117', '\xcb21996e1954d5d57155d191f474bf2879b1ad417fb1d79e09aabeeeb3673ad3', NULL, '2026-12-21 02:37:57.137664+00', '2026-12-28 02:37:57.137664+00');
INSERT INTO public.setbacks VALUES ('bill a subscription', '01a29676-784c-7601-af13-cd19c24b20ba', '01a29676-7809-77fd-8ca8-bee07a45ba24', 'new row for relation "invoices" violates check constraint "sample_fault"', '2027-02-02');
INSERT INTO public.spaces VALUES ('01a29676-753b-72ab-acde-76e318928e0a', 'web-2', 'web-2', 'web', 10, 'free', NULL, NULL, NULL);
INSERT INTO public.spaces VALUES ('01a29676-7533-736e-b3ca-8b8fb420c817', 'web-1', 'web-1', 'web', 10, 'assigned', '01a29676-73e8-744d-aec2-ff4e59adad80', '01a29676-770c-711d-95f1-0759c27489f1', '01a29676-7723-72f6-afd3-753037460b90');
INSERT INTO public.staff VALUES ('01a29676-74ab-72bf-a015-27de7dd1c1fd', 'colleague', 'colleague', NULL, '$argon2id$v=19$m=19456,t=2,p=1$uW4/XdAM1hFVfflneY9Hhw$p3svHctttiaaTjgDAtUIJFukEx7jFhAjJNiklBG5Adw', '{sales}', false, NULL, false, 0, NULL, '2027-01-01 12:00:00+00');
INSERT INTO public.staff VALUES ('01a29676-7311-7314-be3d-c1871ce17117', 'admin', 'admin', NULL, '$argon2id$v=19$m=19456,t=2,p=1$sNz9svHf9s68YY/20rdOLw$2ccY/d4SjEXXUIs1SmmKm4lu3SZn+7W9/5anmIVw3bU', '{admin}', false, NULL, false, 0, '2027-02-01 12:00:00+00', '2026-12-21 02:37:54.863383+00');
INSERT INTO public.subscriptions VALUES ('01a29676-784c-7601-af13-cd19c24b20ba', '01a29676-7809-77fd-8ca8-bee07a45ba24', NULL, '01a29676-7583-7450-8a43-6161abe65475', 'f1cdf0f8-2a5b-d19c-d60d-30f3bc36aaa7', NULL, 'active', false, false, true, '2026-02-01', '2027-02-01', '2027-02-01', '2027-02-01', NULL, '2027-01-01 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a29676-7723-72f6-afd3-753037460b90', '01a29676-73e8-744d-aec2-ff4e59adad80', '01a29676-770c-711d-95f1-0759c27489f1', '01a29676-76cc-750b-bc1a-63b4598c9f14', '8132308b-3fea-6720-7aa1-6ab7deb8d48c', NULL, 'active', false, false, true, '2027-01-01', '2028-01-01', '2027-03-01', '2027-03-01', 40.00, '2027-01-01 12:00:00+00');
INSERT INTO public.subscriptions VALUES ('01a29676-7b97-70b5-9a6b-05c9f7a4887e', '01a29676-7b3b-7198-9c26-e7066cfe847b', '01a29676-7b8c-70dd-a790-5a120ddf0455', '01a29676-7583-7450-8a43-6161abe65475', '4cdbd8b2-0a2b-c16f-00c2-b6dedfc79787', NULL, 'active', false, false, true, '2027-02-01', '2028-02-01', '2028-02-01', '2028-02-01', NULL, '2027-02-01 12:00:00+00');
INSERT INTO public.terms VALUES ('01a29676-7587-74d4-ac55-0e033ec3c63e', '01a29676-7583-7450-8a43-6161abe65475', 12, 20.00, 'prepaid', true, false);
INSERT INTO public.terms VALUES ('01a29676-76ce-73e5-9dee-3acd7af47dd0', '01a29676-76cc-750b-bc1a-63b4598c9f14', 12, 18.00, 'monthly', true, false);
INSERT INTO public.throttles VALUES ('\xd8e307e3801c5a216cf94dac80c5e2d983b48ba5d1dacd9dc55888cdc33ef677', 1, '2026-12-21 03:37:57.075481+00');
INSERT INTO public.throttles VALUES ('\x786120fb9deaa07a338f2b077aad4901cec4074668ad6b80bd2c62447b6e48ca', 1, '2026-12-21 03:37:57.077495+00');
INSERT INTO public.usage_counters VALUES ('01a29676-7723-72f6-afd3-753037460b90', '01a29676-73e8-744d-aec2-ff4e59adad80', '2027-01-01', '2027-01-03', NULL, 'requests', 18, 9, 18);
INSERT INTO public.usage_counters VALUES ('01a29676-7723-72f6-afd3-753037460b90', '01a29676-73e8-744d-aec2-ff4e59adad80', '2027-01-01', '2027-01-03', NULL, 'views', 18, 9, 18);
INSERT INTO public.usage_days VALUES ('01a29676-7723-72f6-afd3-753037460b90', '01a29676-73e8-744d-aec2-ff4e59adad80', '2027-01-02', 'requests', 9);
INSERT INTO public.usage_days VALUES ('01a29676-7723-72f6-afd3-753037460b90', '01a29676-73e8-744d-aec2-ff4e59adad80', '2027-01-02', 'views', 9);
INSERT INTO public.usage_events VALUES ('01a29676-7723-72f6-afd3-753037460b90', '01a29676-73e8-744d-aec2-ff4e59adad80', '2027-01-02 12:00:00+00', '2027-01-02', true, 'requests 2027-01-02', 'requests', 9, NULL, '01a29676-7713-74a2-8777-db3cd8392205');
INSERT INTO public.usage_events VALUES ('01a29676-7723-72f6-afd3-753037460b90', '01a29676-73e8-744d-aec2-ff4e59adad80', '2027-01-02 12:00:00+00', '2027-01-02', true, 'views 2027-01-02', 'views', 9, NULL, '01a29676-7713-74a2-8777-db3cd8392205');
INSERT INTO public.usage_events VALUES ('01a29676-7723-72f6-afd3-753037460b90', '01a29676-73e8-744d-aec2-ff4e59adad80', '2027-01-03 12:00:00+00', '2027-01-03', true, 'requests 2027-01-03', 'requests', 9, NULL, '01a29676-7713-74a2-8777-db3cd8392205');
INSERT INTO public.usage_events VALUES ('01a29676-7723-72f6-afd3-753037460b90', '01a29676-73e8-744d-aec2-ff4e59adad80', '2027-01-03 12:00:00+00', '2027-01-03', true, 'views 2027-01-03', 'views', 9, NULL, '01a29676-7713-74a2-8777-db3cd8392205');
INSERT INTO public.usage_notices VALUES ('01a29676-7723-72f6-afd3-753037460b90', '2027-01-01', 'requests', 80, '01a29676-73e8-744d-aec2-ff4e59adad80');
INSERT INTO public.usage_notices VALUES ('01a29676-7723-72f6-afd3-753037460b90', '2027-01-01', 'requests', 100, '01a29676-73e8-744d-aec2-ff4e59adad80');
INSERT INTO public.webhook_deliveries VALUES ('01a29676-7728-74c6-8169-aab62787edb8', '01a29676-752c-75ea-9b30-f1a759aeaad6', '01a29676-7723-72f6-afd3-7531538950b0', '01a29676-73e8-744d-aec2-ff4e59adad80', 'delivered', 1, NULL, '2027-01-01 12:00:00+00', '2027-01-01 12:00:00+00');
INSERT INTO public.webhook_deliveries VALUES ('01a29676-7b9b-7103-81ff-11f19ff85c29', '01a29676-752c-75ea-9b30-f1a759aeaad6', '01a29676-7b97-70b5-9a6b-05caafad411c', '01a29676-7b3b-7198-9c26-e7066cfe847b', 'failed', 0, 'The endpoint is disabled.', NULL, '2027-02-01 12:00:00+00');
INSERT INTO public.webhook_endpoints VALUES ('01a29676-752c-75ea-9b30-f1a759aeaad6', 'http://127.0.0.1:42371/', NULL, '{order.paid}', 'whsec_WooA3dwjM4fosQHQxVBQNhPaDTBCdHEg1YgVSQxu5lM=', true, '2027-01-01 12:00:00+00');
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
