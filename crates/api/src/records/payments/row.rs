//! One attempt to move money.

use std::time::Duration;

use tariffa_dto::payments::{Channel, PaymentKind, PaymentStatus};

use crate::{
    platform::{clock::real_time_in, prelude::*},
    records::payment_methods::PaymentSource,
};

/// After this many fruitless inquiries, about a minute and a half, staff are shown the attempt.
const CHECKS_BEFORE_ATTENTION: i32 = 5;
/// Inquiries are hourly by then, and stop after about three days.
const MAX_CHECKS: i32 = 80;
/// Longer than any bank needs.
const LONGEST_PROCESSING: time::Duration = time::Duration::days(30);

#[derive(Clone)]
pub struct PaymentRow {
    pub id: PaymentId,
    pub customer_id: CustomerId,
    pub kind: PaymentKind,
    pub status: PaymentStatus,
    pub channel: Channel,
    pub method: Option<String>,
    pub amount: Money,
    pub refunded: Money,
    pub reversed: Money,
    /// The part of a charge that its own invoice or order did not need.
    pub surplus: Money,
    /// The part of a refund or reversal that the customer no longer had with us, and that is a loss.
    pub uncovered: Money,
    pub automatic: bool,
    pub order_id: Option<OrderId>,
    pub invoice_id: Option<InvoiceId>,
    pub refund_of: Option<PaymentId>,
    pub reversal_of: Option<PaymentId>,
    /// Once the row is stored, it is set only through `store::attach_reference`.
    pub gateway_reference: Option<String>,
    pub checkout_url: Option<String>,
    pub failure: Option<String>,
    pub note: Option<String>,
    pub needs_attention: bool,
    pub checks: i32,
    pub check_at: Option<Timestamp>,
    pub created_at: Timestamp,
    pub settled_at: Option<Timestamp>,
}

batched! {
    PaymentRow;
    key: id;
    "update payments set status = new.status, refunded = new.refunded, invoice_id = new.invoice_id,
        checkout_url = new.checkout_url, failure = new.failure, note = new.note,
        needs_attention = new.needs_attention, checks = new.checks, check_at = new.check_at,
        settled_at = new.settled_at, reversed = new.reversed, surplus = new.surplus,
        uncovered = new.uncovered
    from unnest($1::uuid[], $2::text[], $3::numeric[], $4::uuid[], $5::text[], $6::text[], $7::text[],
        $8::boolean[], $9::integer[], $10::timestamptz[], $11::timestamptz[], $12::numeric[],
        $13::numeric[], $14::numeric[])
    new (id, status, refunded, invoice_id, checkout_url, failure, note, needs_attention, checks, check_at,
        settled_at, reversed, surplus, uncovered)
    where payments.id = new.id";
    id, status, refunded, invoice_id, checkout_url, failure, note, needs_attention, checks, check_at,
    settled_at, reversed, surplus, uncovered
}

struct NewPayment {
    row: PaymentRow,
}

batched! {
    NewPayment;
    key: row.id;
    "insert into payments (id, customer_id, kind, channel, method, amount, automatic, order_id, refund_of,
        reversal_of, gateway_reference, created_at, status, refunded, invoice_id, checkout_url, failure,
        note, needs_attention, checks, check_at, settled_at, reversed, surplus, uncovered)
    select * from unnest($1::uuid[], $2::uuid[], $3::text[], $4::text[], $5::text[], $6::numeric[],
        $7::boolean[], $8::uuid[], $9::uuid[], $10::uuid[], $11::text[], $12::timestamptz[], $13::text[],
        $14::numeric[], $15::uuid[], $16::text[], $17::text[], $18::text[], $19::boolean[], $20::integer[],
        $21::timestamptz[], $22::timestamptz[], $23::numeric[], $24::numeric[], $25::numeric[])";
    row.id, row.customer_id, row.kind, row.channel, row.method, row.amount, row.automatic, row.order_id,
    row.refund_of, row.reversal_of, row.gateway_reference, row.created_at, row.status, row.refunded,
    row.invoice_id, row.checkout_url, row.failure, row.note, row.needs_attention, row.checks, row.check_at,
    row.settled_at, row.reversed, row.surplus, row.uncovered
}

impl PaymentRow {
    /// Reconciliation picks it up at once, unless it is closed or given time with [`Self::check_after`].
    pub fn pending(
        tx: &Tx,
        id: PaymentId,
        customer_id: CustomerId,
        kind: PaymentKind,
        source: PaymentSource,
        amount: Money,
    ) -> Self {
        Self {
            id,
            customer_id,
            kind,
            status: PaymentStatus::Pending,
            channel: source.channel,
            method: source.token,
            amount,
            refunded: Money::ZERO,
            reversed: Money::ZERO,
            surplus: Money::ZERO,
            uncovered: Money::ZERO,
            automatic: false,
            order_id: None,
            invoice_id: None,
            refund_of: None,
            reversal_of: None,
            gateway_reference: None,
            checkout_url: None,
            failure: None,
            note: None,
            needs_attention: false,
            checks: 0,
            check_at: Some(real_time_in(Duration::ZERO)),
            created_at: tx.now,
            settled_at: None,
        }
    }

    /// A pending record that returns or undoes `amount` of this one.
    pub fn counterpart(&self, tx: &Tx, id: PaymentId, kind: PaymentKind, amount: Money) -> Self {
        let source = PaymentSource { channel: self.channel, token: None };
        let is_refund = kind == PaymentKind::Refund;
        Self {
            refund_of: is_refund.then_some(self.id),
            reversal_of: (!is_refund).then_some(self.id),
            invoice_id: self.invoice_id,
            order_id: self.order_id.filter(|_| !is_refund),
            ..Self::pending(tx, id, self.customer_id, kind, source, amount)
        }
    }

    /// For a payment that is settled. Resolving it takes it off the list again.
    pub fn notify_staff(&mut self, news: &str) {
        let earlier = self.failure.take().filter(|earlier| self.needs_attention && !earlier.contains(news));
        self.failure = Some(earlier.map_or(news.to_owned(), |earlier| format!("{earlier} {news}")));
        self.needs_attention = true;
    }

    /// What has been neither refunded nor reversed.
    pub fn left(&self) -> Money {
        (self.amount - self.refunded - self.reversed).max(Money::ZERO)
    }

    pub fn insert(&self, tx: &mut Tx) {
        tx.write(NewPayment { row: self.clone() });
    }

    pub fn save(&self, tx: &mut Tx) {
        tx.write(self.clone());
    }

    pub fn check_after(&mut self, wait: Duration) {
        self.check_at = Some(real_time_in(wait));
    }

    pub fn is_pending(&self) -> bool {
        self.status == PaymentStatus::Pending
    }

    pub fn close(&mut self, status: PaymentStatus, failure: Option<String>, now: Timestamp) {
        (self.status, self.failure, self.settled_at) = (status, failure, Some(now));
        (self.check_at, self.checkout_url, self.needs_attention) = (None, None, false);
    }

    /// The gateway's webhook normally ends the wait; asking now and then covers a lost one.
    pub fn wait_for_customer(&mut self, url: &str) {
        (self.checkout_url, self.failure) = (Some(url.to_owned()), None);
        (self.checks, self.needs_attention) = (0, false);
        self.check_at = Some(real_time_in(Duration::from_secs(300)));
    }

    /// Nothing is wrong, so nobody is told, until it has taken too long. The webhook normally ends the wait.
    pub fn wait_for_bank(&mut self, now: Timestamp) {
        if now.instant() - self.created_at.instant() > LONGEST_PROCESSING {
            (self.failure, self.check_at) =
                (Some("The bank has not confirmed it in 30 days.".to_owned()), None);
            self.needs_attention = true;
        } else {
            (self.failure, self.checks, self.needs_attention) = (None, 0, false);
            self.check_at = Some(real_time_in(Duration::from_secs(6 * 3600)));
        }
    }

    pub fn ask_again_later(&mut self, reason: &str) {
        let wait = Duration::from_secs(3 << self.checks.min(11)).min(Duration::from_secs(3600));
        self.checks += 1;
        self.failure = Some(reason.to_owned());
        self.needs_attention = self.checks > CHECKS_BEFORE_ATTENTION;
        self.check_at = (self.checks <= MAX_CHECKS).then(|| real_time_in(wait));
    }
}
