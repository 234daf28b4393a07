//! A subscription's own row.

use tariffa_domain::{calendar::add_days, kinds::SubscriptionStatus};

use crate::{platform::prelude::*, records::agreements::HistoryKey};

#[derive(Clone)]
pub struct SubscriptionRow {
    pub id: SubscriptionId,
    pub customer_id: CustomerId,
    pub order_id: Option<OrderId>,
    pub package_id: PackageId,
    /// The first of its history.
    pub agreement_id: AgreementId,
    pub agreement_changed: bool,
    pub reference: Option<String>,
    /// `None` if the reference counts from the start.
    pub reference_since: Option<Timestamp>,
    pub status: SubscriptionStatus,
    pub suspended_for_debt: bool,
    pub suspended_by_staff: bool,
    pub renews: bool,
    pub starts_on: Date,
    pub ends_on: Date,
    pub billed_until: Date,
    pub next_step_on: Option<Date>,
    pub spend_ceiling: Option<Money>,
    pub spend_ceiling_locked: bool,
    pub ceiling_set_at: Option<Timestamp>,
    /// The last invoice closed a term part-way through a calendar month.
    pub closing_billed: bool,
    pub created_at: Timestamp,
    pub trial_ends_on: Option<Date>,
    pub trial_reminder_on: Option<Date>,
    /// Prepaid, in the terms of its prices. It has a table of its own, and is saved by `usage::save_balance`.
    pub balance: Money,
    /// The balance under which the customer is told.
    pub low_balance: Money,
}

batched! {
    SubscriptionRow;
    key: id;
    "update subscriptions set reference = new.reference, status = new.status,
        suspended_for_debt = new.suspended_for_debt, suspended_by_staff = new.suspended_by_staff,
        renews = new.renews, ends_on = new.ends_on, billed_until = new.billed_until,
        next_step_on = new.next_step_on, spend_ceiling = new.spend_ceiling,
        spend_ceiling_locked = new.spend_ceiling_locked, ceiling_set_at = new.ceiling_set_at,
        reference_since = new.reference_since, closing_billed = new.closing_billed,
        package_id = new.package_id, trial_reminder_on = new.trial_reminder_on,
        low_balance = nullif(new.low_balance, 0)
    from unnest($1::uuid[], $2::text[], $3::text[], $4::boolean[], $5::boolean[], $6::boolean[], $7::date[],
        $8::date[], $9::date[], $10::numeric[], $11::boolean[], $12::timestamptz[], $13::timestamptz[],
        $14::boolean[], $15::uuid[], $16::date[], $17::numeric[])
    new (id, reference, status, suspended_for_debt, suspended_by_staff, renews, ends_on, billed_until,
        next_step_on, spend_ceiling, spend_ceiling_locked, ceiling_set_at, reference_since, closing_billed,
        package_id, trial_reminder_on, low_balance)
    where subscriptions.id = new.id";
    id, reference, status, suspended_for_debt, suspended_by_staff, renews, ends_on, billed_until,
    next_step_on, spend_ceiling, spend_ceiling_locked, ceiling_set_at, reference_since, closing_billed,
    package_id, trial_reminder_on, low_balance
}

pub struct NewSubscription {
    pub row: SubscriptionRow,
}

batched! {
    NewSubscription;
    key: row.id;
    "insert into subscriptions (id, customer_id, order_id, package_id, agreement_id, starts_on, created_at,
        reference, status, suspended_for_debt, suspended_by_staff, renews, ends_on, billed_until,
        next_step_on, spend_ceiling, spend_ceiling_locked, ceiling_set_at, reference_since, closing_billed,
        trial_ends_on, trial_reminder_on)
    select * from unnest($1::uuid[], $2::uuid[], $3::uuid[], $4::uuid[], $5::uuid[], $6::date[],
        $7::timestamptz[], $8::text[], $9::text[], $10::boolean[], $11::boolean[], $12::boolean[],
        $13::date[], $14::date[], $15::date[], $16::numeric[], $17::boolean[], $18::timestamptz[],
        $19::timestamptz[], $20::boolean[], $21::date[], $22::date[])";
    row.id, row.customer_id, row.order_id, row.package_id, row.agreement_id, row.starts_on, row.created_at,
    row.reference, row.status, row.suspended_for_debt, row.suspended_by_staff, row.renews, row.ends_on,
    row.billed_until, row.next_step_on, row.spend_ceiling, row.spend_ceiling_locked, row.ceiling_set_at,
    row.reference_since, row.closing_billed, row.trial_ends_on, row.trial_reminder_on
}

impl SubscriptionRow {
    /// Of the days that it has run so far, the nearest to `date`, or else the latest.
    pub fn nearest_day(&self, today: Date, date: Option<Date>) -> Date {
        let latest =
            if self.status == SubscriptionStatus::Ended { add_days(self.ends_on, -1) } else { today };
        date.unwrap_or(latest).min(latest).max(self.starts_on)
    }

    pub fn history_key(&self) -> HistoryKey {
        let Self { id, starts_on, trial_ends_on, agreement_id, agreement_changed, .. } = *self;
        HistoryKey {
            subscription: id,
            starts_on,
            trial_ends_on,
            first: agreement_id,
            changed: agreement_changed,
        }
    }
}
