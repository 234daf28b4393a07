-- A plain name for a table whose own name is released.
create view task_failures as select chore as task, subject_id, customer_id, cause, retry_on from setbacks;

-- What each ledger entry adds to the reports' figures. `collected` is payments less refunds and reversals.
create view ledger_movements as
    select customer_id, booked_on,
        case when credit = 'revenue' then amount when debit = 'revenue' then -amount else 0 end as net,
        case when credit = 'tax' then amount when debit = 'tax' then -amount else 0 end as tax,
        case when debit = 'bad_debts' then amount when credit = 'bad_debts' then -amount else 0 end as written_off,
        case when debit in ('gateway', 'bank') then amount
            when credit in ('gateway', 'bank') then -amount else 0 end as collected
    from ledger_entries;
