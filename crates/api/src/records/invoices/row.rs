//! An invoice as billing works on it.

use sqlx::types::Json;
use tariffa_domain::{
    calendar::add_days,
    chasing::Chasing,
    currency::Currency,
    document::{Line, Pricing},
};
use tariffa_dto::{
    events::{EventType, InvoiceEvent},
    invoices::{Collection, InvoiceStatus},
};

use crate::{platform::prelude::*, records::events::emit};

/// How far an unpaid invoice has been chased. The numbers are those of the `chase_stage` column.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, sqlx::Type)]
#[sqlx(transparent)]
pub struct ChaseStage(i32);

impl ChaseStage {
    pub const ISSUED: Self = Self(0);
    pub const REMINDED: Self = Self(1);
    pub const OVERDUE: Self = Self(2);
    pub const SUSPENDING: Self = Self(3);
}

#[derive(Clone)]
pub struct InvoiceRow {
    pub id: InvoiceId,
    pub number: String,
    pub customer_id: CustomerId,
    pub subscription_id: Option<SubscriptionId>,
    pub issued_on: Date,
    pub currency: Currency,
    pub prices_include_tax: bool,
    /// Written once, with the rest of the document.
    pub lines: Json<Vec<Line>>,
    pub total: Money,
    pub status: InvoiceStatus,
    pub paid: Money,
    pub credited: Money,
    pub credited_lines: Json<Vec<Money>>,
    pub written_off: Money,
    pub balance: Money,
    pub paid_on: Option<Date>,
    pub archived: bool,
    pub collection: Option<Collection>,
    pub charge_on: Option<Date>,
    /// The day of its direct debit. Until that is settled, it is neither charged nor chased.
    pub debit_on: Option<Date>,
    pub carried_forward: bool,
    pub pending_payment_id: Option<PaymentId>,
    pub failed_payments: i32,
    pub automatic_failures: i32,
    pub first_failure_on: Option<Date>,
    pub last_failure: Option<String>,
    pub chase_stage: ChaseStage,
    pub chased_from: Option<Date>,
    pub unsent_charges: i32,
}

batched! {
    InvoiceRow;
    key: id;
    "update invoices set status = new.status, paid = new.paid, credited = new.credited,
        credited_lines = new.credited_lines, balance = new.balance, paid_on = new.paid_on,
        archived = new.archived, collection = new.collection, charge_on = new.charge_on,
        carried_forward = new.carried_forward, pending_payment_id = new.pending_payment_id,
        failed_payments = new.failed_payments, automatic_failures = new.automatic_failures,
        first_failure_on = new.first_failure_on, last_failure = new.last_failure,
        chase_stage = new.chase_stage, written_off = new.written_off, chased_from = new.chased_from,
        unsent_charges = new.unsent_charges, debit_on = new.debit_on
    from unnest($1::uuid[], $2::text[], $3::numeric[], $4::numeric[], $5::jsonb[], $6::numeric[],
        $7::date[], $8::boolean[], $9::text[], $10::date[], $11::boolean[], $12::uuid[], $13::integer[],
        $14::integer[], $15::date[], $16::text[], $17::integer[], $18::numeric[], $19::date[],
        $20::integer[], $21::date[])
    new (id, status, paid, credited, credited_lines, balance, paid_on, archived, collection, charge_on,
        carried_forward, pending_payment_id, failed_payments, automatic_failures, first_failure_on,
        last_failure, chase_stage, written_off, chased_from, unsent_charges, debit_on)
    where invoices.id = new.id";
    id, status, paid, credited, credited_lines, balance, paid_on, archived, collection, charge_on,
    carried_forward, pending_payment_id, failed_payments, automatic_failures, first_failure_on,
    last_failure, chase_stage, written_off, chased_from, unsent_charges, debit_on
}

impl InvoiceRow {
    /// Stores the state of its collection. The document itself cannot change.
    pub fn save(&self, tx: &mut Tx) {
        tx.write(self.clone());
    }

    /// How much of each line can still be credited.
    pub fn creditable(&self) -> Vec<Money> {
        self.lines.iter().zip(self.credited_lines.iter()).map(|(line, gone)| line.amount - *gone).collect()
    }

    /// Goes to the stage of its age without the mail of each stage. An invoice that had suspended
    /// its customer does so again; any other leaves them as long to pay as a reminder would.
    pub fn resume_chasing(&mut self, chasing: &Chasing, today: Date) {
        let since = self.chase_date();
        if self.chase_stage != ChaseStage::SUSPENDING {
            let last_free_day = add_days(chasing.remind_after.after(today), -1);
            let earliest = add_days(chasing.suspend_after.latest_start(last_free_day), 1);
            self.chased_from = self.chased_from.max((earliest > since).then_some(earliest));
        }
        (self.chase_stage, self.status) = if chasing.overdue_after.after(since) <= today {
            (ChaseStage::OVERDUE, InvoiceStatus::Overdue)
        } else if chasing.remind_after.after(since) <= today {
            (ChaseStage::REMINDED, InvoiceStatus::Open)
        } else {
            (ChaseStage::ISSUED, InvoiceStatus::Open)
        };
        (self.paid_on, self.archived, self.carried_forward) = (None, false, false);
    }

    pub fn pricing(&self) -> Pricing {
        Pricing { currency: self.currency, prices_include_tax: self.prices_include_tax }
    }

    pub fn is_unpaid(&self) -> bool {
        self.balance.is_positive()
    }

    /// Whether an alert or a suspension may rest on this invoice.
    pub fn affects_debt_status(&self) -> bool {
        self.failed_payments > 0 || self.chase_stage == ChaseStage::SUSPENDING
    }

    /// The day from which reminders and suspension are counted.
    pub fn chase_date(&self) -> Date {
        self.chased_from.unwrap_or(self.issued_on)
    }

    /// Recomputes the balance, and closes the invoice once nothing is owed.
    pub fn rebalance(&mut self, today: Date) {
        self.balance = self.total - self.paid - self.credited - self.written_off;
        if self.is_unpaid() {
            return;
        }
        self.status = if self.written_off.is_positive() {
            InvoiceStatus::WrittenOff
        } else if self.credited.is_positive() && self.credited == self.total {
            InvoiceStatus::Void
        } else {
            InvoiceStatus::Paid
        };
        self.paid_on.get_or_insert(today);
        (self.carried_forward, self.debit_on) = (false, None);
        self.start_collection(None);
    }

    pub fn announce_debit(&mut self, day: Date) {
        (self.debit_on, self.chased_from) = (Some(day), Some(day));
        (self.charge_on, self.carried_forward) = (None, false);
    }

    /// It is announced, and in no batch yet.
    pub fn awaits_batch(&self) -> bool {
        self.debit_on.is_some() && self.pending_payment_id.is_none()
    }

    /// Forgets the automatic charges that have failed so far.
    pub fn start_collection(&mut self, charge_on: Option<Date>) {
        (self.collection, self.charge_on) = (None, charge_on);
        (self.automatic_failures, self.first_failure_on, self.unsent_charges) = (0, None, 0);
    }

    /// It waits to be charged with a later invoice, and until then nothing is held against the customer.
    pub fn carry_forward(&mut self) {
        (self.carried_forward, self.status) = (true, InvoiceStatus::Open);
        (self.chase_stage, self.failed_payments) = (ChaseStage::ISSUED, 0);
        self.start_collection(None);
    }

    pub fn announce(&self, tx: &mut Tx, kind: EventType) {
        let event = InvoiceEvent {
            invoice_id: self.id,
            number: self.number.clone(),
            subscription_id: self.subscription_id,
            total: self.total,
            balance: self.balance,
        };
        emit(tx, self.customer_id, kind, &event);
    }
}
