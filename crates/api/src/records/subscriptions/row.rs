//! A subscription's own row.

use tariffa_domain::kinds::SubscriptionStatus;

use crate::platform::prelude::*;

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
}

batched! {
    SubscriptionRow;
    key: id;
    "update subscriptions set reference = new.reference, status = new.status,
        suspended_for_debt = new.suspended_for_debt, suspended_by_staff = new.suspended_by_staff,
        renews = new.renews, ends_on = new.ends_on, billed_until = new.billed_until,
        next_step_on = new.next_step_on, spend_ceiling = new.spend_ceiling,
        spend_ceiling_locked = new.spend_ceiling_locked, ceiling_set_at = new.ceiling_set_at,
        reference_since = new.reference_since, closing_billed = new.closing_billed
    from unnest($1::uuid[], $2::text[], $3::text[], $4::boolean[], $5::boolean[], $6::boolean[], $7::date[],
        $8::date[], $9::date[], $10::numeric[], $11::boolean[], $12::timestamptz[], $13::timestamptz[],
        $14::boolean[])
    new (id, reference, status, suspended_for_debt, suspended_by_staff, renews, ends_on, billed_until,
        next_step_on, spend_ceiling, spend_ceiling_locked, ceiling_set_at, reference_since, closing_billed)
    where subscriptions.id = new.id";
    id, reference, status, suspended_for_debt, suspended_by_staff, renews, ends_on, billed_until,
    next_step_on, spend_ceiling, spend_ceiling_locked, ceiling_set_at, reference_since, closing_billed
}

pub struct NewSubscription {
    pub row: SubscriptionRow,
}

batched! {
    NewSubscription;
    key: row.id;
    "insert into subscriptions (id, customer_id, order_id, package_id, agreement_id, starts_on, created_at,
        reference, status, suspended_for_debt, suspended_by_staff, renews, ends_on, billed_until,
        next_step_on, spend_ceiling, spend_ceiling_locked, ceiling_set_at, reference_since, closing_billed)
    select * from unnest($1::uuid[], $2::uuid[], $3::uuid[], $4::uuid[], $5::uuid[], $6::date[],
        $7::timestamptz[], $8::text[], $9::text[], $10::boolean[], $11::boolean[], $12::boolean[],
        $13::date[], $14::date[], $15::date[], $16::numeric[], $17::boolean[], $18::timestamptz[],
        $19::timestamptz[], $20::boolean[])";
    row.id, row.customer_id, row.order_id, row.package_id, row.agreement_id, row.starts_on, row.created_at,
    row.reference, row.status, row.suspended_for_debt, row.suspended_by_staff, row.renews, row.ends_on,
    row.billed_until, row.next_step_on, row.spend_ceiling, row.spend_ceiling_locked, row.ceiling_set_at,
    row.reference_since, row.closing_billed
}
