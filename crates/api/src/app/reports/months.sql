-- Each month from $1 to $2. $3 is today, $4 today's default tax rate, and $5 the currency's decimals.
with months as (
    select first::date as month, (first + interval '1 month')::date as next
    from generate_series(date_trunc('month', $1::date::timestamp), $2::date::timestamp, '1 month') first
), days as (
    select booked_on, sum(net) as net, sum(tax) as tax, sum(written_off) as written_off,
        sum(collected) as collected
    from ledger_movements where booked_on between $1 and $2 group by booked_on
), running as materialized (
    select h.starts_on, h.ends_on, (a.terms ->> 'package_id')::uuid as package_id,
        (a.terms ->> 'tax_rate')::numeric as agreed_rate,
        (a.terms -> 'prices_include_tax')::boolean as includes_tax,
        h.count * ((a.terms ->> 'monthly_fee')::numeric + (
            select coalesce(sum((o ->> 'monthly_fee')::numeric), 0)
            from jsonb_array_elements(a.terms -> 'options') o
        )) as fees
    from (
        select agreement_id, starts_on, count(*),
            least(until, case when renews and status <> 'ended' then 'infinity' else ends_on end) as ends_on
        from agreement_history group by 1, 2, 4
    ) h join agreements a on a.id = h.agreement_id
)
select month as "month!", booked.net as "net!: Money", booked.tax as "tax!: Money",
    booked.collected as "collected!: Money", booked.written_off as "written_off!: Money",
    (
        select round(coalesce(sum(fees / case when includes_tax then 1 + rate / 100 else 1 end), 0), $5)
        from (
            select package_id, agreed_rate, includes_tax, sum(fees) as fees from running
            where starts_on <= as_of and as_of < ends_on group by 1, 2, 3
        ) r, lateral (
            -- The package's tax rate on that day, or else the default one of that day.
            select coalesce(
                case when as_of < (select package_rates_since from installation) then r.agreed_rate else (
                    select previous_rate from (
                        select changed_on, id, previous_rate from tax_rate_changes
                        where package_id = r.package_id and changed_on > as_of
                        union all select 'infinity', id, tax_rate from packages where id = r.package_id
                    ) later order by changed_on, id limit 1
                ) end,
                (
                    select previous_rate from tax_rate_changes where package_id is null and changed_on > as_of
                    order by changed_on, id limit 1
                ),
                $4
            ) as rate
        ) taxed
    ) as "recurring!: Money",
    (
        select coalesce(sum(amount), 0) from overage_bills
        where status = 'waived' and period_start >= month and period_start < next
    ) as "waived_overage!: Money"
from months,
    lateral (select case when $3 between month and next - 1 then $3 else next - 1 end as as_of) day,
    lateral (
        select coalesce(sum(net), 0) as net, coalesce(sum(tax), 0) as tax,
            coalesce(sum(collected), 0) as collected, coalesce(sum(written_off), 0) as written_off
        from days where booked_on >= month and booked_on < next
    ) booked
order by month
