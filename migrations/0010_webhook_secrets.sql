-- After a rotation, the old secret signs too until its time is up.
alter table webhook_endpoints
  add column previous_secret text,
  add column previous_secret_expires_at timestamptz,
  add check ((previous_secret is null) = (previous_secret_expires_at is null));
