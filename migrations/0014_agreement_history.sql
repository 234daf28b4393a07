-- A subscription's agreements over time. Its first one stays in `subscriptions.agreement_id`, so every
-- stored subscription has a history of one, and a sale writes no further row.

create table agreement_changes (
    subscription_id uuid not null references subscriptions,
    starts_on date not null,
    agreement_id uuid not null references agreements,
    customer_id uuid not null,
    primary key (subscription_id, starts_on)
);

-- Spares metering and billing a query where there are no changes.
alter table subscriptions add agreement_changed boolean;

create function note_agreement_change() returns trigger language plpgsql as $$
begin
    update subscriptions set agreement_changed = true where id = new.subscription_id and starts_on < new.starts_on;
    if not found then
        raise exception 'a change of agreement must start after its subscription';
    end if;
    return new;
end $$;

create trigger noted_on_subscription before insert on agreement_changes for each row
    execute function note_agreement_change();

-- `until` is the day on which the next one starts.
create view agreement_history as
    select id as subscription_id, agreement_id, starts_on, status, renews, ends_on,
        case when agreement_changed then (
            select min(c.starts_on) from agreement_changes c where c.subscription_id = s.id) end as until
    from subscriptions s
    union all
    select s.id, c.agreement_id, c.starts_on, s.status, s.renews, s.ends_on,
        lead(c.starts_on) over (partition by c.subscription_id order by c.starts_on)
    from agreement_changes c join subscriptions s on s.id = c.subscription_id;

create function agreement_on(subscription uuid, day date) returns uuid language plpgsql stable as $$
begin
    return coalesce(
        (select agreement_id from agreement_changes
         where subscription_id = subscription and starts_on <= day order by starts_on desc limit 1),
        (select agreement_id from subscriptions where id = subscription));
end $$;
