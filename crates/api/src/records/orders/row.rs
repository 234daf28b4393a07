//! An order's own row.

use tariffa_domain::agreement::AgreedOption;
use tariffa_dto::orders::OrderStatus;

use crate::platform::prelude::*;

#[derive(Clone)]
pub struct OrderRow {
    pub id: OrderId,
    pub reference: String,
    pub customer_id: CustomerId,
    pub status: OrderStatus,
    pub package_id: PackageId,
    pub term_id: TermId,
    pub agreement_id: AgreementId,
    pub total: Money,
    /// What its coupon takes off the first term.
    pub discount: Money,
    /// The first invoice, as last priced.
    pub due_now: Money,
    /// What a bank transfer was asked to bring.
    pub asked: Option<Money>,
    /// Bank transfers, which are kept for this order until it is cancelled.
    pub received: Money,
    /// Other credit, which is kept for it until a payment fails.
    pub credit_applied: Money,
    pub start_date: Date,
    pub starts_on: Date,
    pub spend_ceiling: Option<Money>,
    pub spend_ceiling_locked: bool,
    pub domain: Option<String>,
    pub replaces_order_id: Option<OrderId>,
    pub hold_until: Option<Date>,
    pub failed_payments: i32,
    pub last_failure: Option<String>,
    pub placed_on: Option<Date>,
    pub created_at: Timestamp,
    pub paid_at: Option<Timestamp>,
}

batched! {
    OrderRow;
    key: id;
    "update orders set status = new.status, due_now = new.due_now, starts_on = new.starts_on,
        hold_until = new.hold_until, failed_payments = new.failed_payments, last_failure = new.last_failure,
        paid_at = new.paid_at, asked = new.asked, received = new.received,
        credit_applied = new.credit_applied, total = new.total, discount = new.discount
    from unnest($1::uuid[], $2::text[], $3::numeric[], $4::date[], $5::date[], $6::integer[], $7::text[],
        $8::timestamptz[], $9::numeric[], $10::numeric[], $11::numeric[], $12::numeric[], $13::numeric[])
    new (id, status, due_now, starts_on, hold_until, failed_payments, last_failure, paid_at, asked,
        received, credit_applied, total, discount)
    where orders.id = new.id";
    id, status, due_now, starts_on, hold_until, failed_payments, last_failure, paid_at, asked, received,
    credit_applied, total, discount
}

struct NewOrderRow {
    row: OrderRow,
}

batched! {
    NewOrderRow;
    key: row.id;
    "insert into orders (id, reference, customer_id, package_id, term_id, agreement_id, total, start_date,
        spend_ceiling, spend_ceiling_locked, domain, replaces_order_id, placed_on, created_at, status,
        due_now, starts_on, hold_until, failed_payments, last_failure, paid_at, asked, received,
        credit_applied, discount)
    select * from unnest($1::uuid[], $2::text[], $3::uuid[], $4::uuid[], $5::uuid[], $6::uuid[],
        $7::numeric[], $8::date[], $9::numeric[], $10::boolean[], $11::text[], $12::uuid[], $13::date[],
        $14::timestamptz[], $15::text[], $16::numeric[], $17::date[], $18::date[], $19::integer[],
        $20::text[], $21::timestamptz[], $22::numeric[], $23::numeric[], $24::numeric[],
        $25::numeric[])";
    row.id, row.reference, row.customer_id, row.package_id, row.term_id, row.agreement_id, row.total,
    row.start_date, row.spend_ceiling, row.spend_ceiling_locked, row.domain, row.replaces_order_id,
    row.placed_on, row.created_at, row.status, row.due_now, row.starts_on, row.hold_until,
    row.failed_payments, row.last_failure, row.paid_at, row.asked, row.received, row.credit_applied,
    row.discount
}

struct OptionRow {
    order_id: OrderId,
    option_id: OptionId,
    customer_id: CustomerId,
    package_id: PackageId,
    monthly_fee: Money,
}

batched! {
    OptionRow;
    "insert into order_options (order_id, option_id, customer_id, package_id, monthly_fee)
    select * from unnest($1::uuid[], $2::uuid[], $3::uuid[], $4::uuid[], $5::numeric[])";
    order_id, option_id, customer_id, package_id, monthly_fee
}

impl OrderRow {
    pub fn insert(&self, tx: &mut Tx, options: &[AgreedOption]) {
        let Self { id: order_id, customer_id, package_id, .. } = *self;
        tx.write(NewOrderRow { row: self.clone() });
        for &AgreedOption { id: option_id, monthly_fee, .. } in options {
            tx.write(OptionRow { order_id, option_id, customer_id, package_id, monthly_fee });
        }
    }

    pub fn save(&self, tx: &mut Tx) {
        tx.write(self.clone());
    }

    pub fn reserved(&self) -> Money {
        self.received + self.credit_applied
    }

    /// What is missing of `price`.
    pub fn short_of(&self, price: Money) -> Money {
        (price - self.reserved()).max(Money::ZERO)
    }

    /// What a bank transfer was asked to bring.
    pub fn asked(&self) -> Money {
        self.asked.unwrap_or(self.due_now)
    }
}
