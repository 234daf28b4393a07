-- Each month from $1 to $2. $3 is today, $4 today's default tax rate, and $5 the currency's decimals.
with months as materialized (
    -- With the month before, from which the first one's recurring revenue has moved.
    select month, next, case when $3 between month and next - 1 then $3 else next - 1 end as as_of
    from generate_series(date_trunc('month', $1::date::timestamp) - interval '1 month', $2::date::timestamp, '1 month') first,
        lateral (select first::date as month, (first + interval '1 month')::date as next) bounds
), days as (
    select booked_on, sum(net) as net, sum(tax) as tax, sum(written_off) as written_off,
        sum(collected) as collected
    from ledger_movements where booked_on between $1 and $2 group by booked_on
), running as materialized (
    -- Subscriptions that never changed their plan and run alike are one row, and one holder.
    select coalesce(h.changed::text, (row_number() over ())::text) as holder, h.starts_on, h.ends_on, h.agreement_id,
        h.count
    from (
        select agreement_id, greatest(starts_on, trial_ends_on) as starts_on, count(*),
            least(until, case when renews and status <> 'ended' then 'infinity' else ends_on end) as ends_on,
            case when agreement_changed then subscription_id end as changed
        from agreement_history group by 1, 2, 4, 5
    ) h
), fees as materialized (
    -- Each agreement's monthly fees without tax, at the package's rate of that day or else the default one.
    select month, a.id as agreement_id, (p.package_fees + p.option_fees) / p.months / case
        when not (a.terms -> 'prices_include_tax')::boolean then 1
        else 1 + coalesce(
            case when as_of < (select package_rates_since from installation) then (a.terms ->> 'tax_rate')::numeric else (
                select previous_rate from (
                    select changed_on, id, previous_rate from tax_rate_changes
                    where package_id = (a.terms ->> 'package_id')::uuid and changed_on > as_of
                    union all select 'infinity', id, tax_rate from packages where id = (a.terms ->> 'package_id')::uuid
                ) later order by changed_on, id limit 1
            ) end,
            (
                select previous_rate from tax_rate_changes where package_id is null and changed_on > as_of
                order by changed_on, id limit 1
            ),
            $4
        ) / 100 end as net
    from months, agreements a join agreement_prices p using (id)
    where a.id in (select agreement_id from running)
), held as (
    select side.month, r.holder, sum(side.now) as now, sum(side.before) as before
    from months m join running r on r.starts_on <= m.as_of and m.as_of < r.ends_on
    join fees f on f.month = m.month and f.agreement_id = r.agreement_id,
        lateral (values (m.month, r.count * f.net, null), (m.next, null, r.count * f.net)) side (month, now, before)
    group by 1, 2
), moved as (
    select month, sum(now) as recurring, sum(now) filter (where before is null) as new,
        sum(now - before) filter (where now > before) as expansion,
        sum(before - now) filter (where now < before) as contraction,
        sum(before) filter (where now is null) as churn
    from held group by month
)
select month as "month!", booked.net as "net!: Money", booked.tax as "tax!: Money",
    booked.collected as "collected!: Money", booked.written_off as "written_off!: Money",
    round(round(coalesce(recurring, 0), 10), $5) as "recurring!: Money",
    round(round(coalesce(new, 0), 10), $5) as "new!: Money",
    round(round(coalesce(expansion, 0), 10), $5) as "expansion!: Money",
    round(round(coalesce(contraction, 0), 10), $5) as "contraction!: Money",
    round(round(coalesce(churn, 0), 10), $5) as "churn!: Money",
    (
        select coalesce(sum(amount), 0) from overage_bills
        where status = 'waived' and period_start >= month and period_start < next
    ) as "waived_overage!: Money"
from months left join moved using (month),
    lateral (
        select coalesce(sum(net), 0) as net, coalesce(sum(tax), 0) as tax,
            coalesce(sum(collected), 0) as collected, coalesce(sum(written_off), 0) as written_off
        from days where booked_on >= month and booked_on < next
    ) booked
where next > $1
order by month
