alter table installation
  add retention jsonb not null default '{}',
  -- Usage events of earlier days may have been deleted, so they are refused whatever the setting says now.
  add usage_kept_from date,
  add usage_pruned_until date;

-- The part of `views` whose events have been deleted.
alter table domain_views add pruned numeric;

create index deliveries_by_event on webhook_deliveries (event_id);

-- Automatic charges have a lease of their own, so that they hold up nothing else.
alter table scheduler
  add charging_holder uuid,
  add charging_held_until timestamptz not null default now(),
  add charging_healthy_at timestamptz not null default now(),
  add charging_last_error text;
