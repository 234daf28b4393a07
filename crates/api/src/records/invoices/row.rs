//! An invoice as billing works on it.

use tariffa_domain::{
    currency::Currency,
    document::{Line, Pricing},
};
use tariffa_dto::{
    common::or_default,
    events::{EventType, InvoiceEvent},
    invoices::{Collection, InvoiceStatus},
};

use crate::{platform::prelude::*, records::events::emit};

/// How far an unpaid invoice has been chased. The numbers are those of the `chase_stage` column.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, sqlx::Type)]
#[sqlx(transparent)]
pub struct ChaseStage(i32);

impl ChaseStage {
    pub const ISSUED: Self = Self(0);
    pub const REMINDED: Self = Self(1);
    pub const OVERDUE: Self = Self(2);
    pub const SUSPENDING: Self = Self(3);
}

#[derive(Clone, Serialize, Deserialize)]
pub struct InvoiceRow {
    pub id: InvoiceId,
    pub number: String,
    pub customer_id: CustomerId,
    pub subscription_id: Option<SubscriptionId>,
    pub issued_on: Date,
    pub currency: Currency,
    pub prices_include_tax: bool,
    /// Written once, with the rest of the document.
    #[serde(skip_serializing)]
    pub lines: Vec<Line>,
    pub total: Money,
    pub status: InvoiceStatus,
    pub paid: Money,
    pub credited: Money,
    pub credited_lines: Vec<Money>,
    #[serde(deserialize_with = "or_default")]
    pub written_off: Money,
    pub balance: Money,
    pub paid_on: Option<Date>,
    pub archived: bool,
    pub collection: Option<Collection>,
    pub charge_on: Option<Date>,
    pub carried_forward: bool,
    pub pending_payment_id: Option<PaymentId>,
    pub failed_payments: i32,
    pub automatic_failures: usize,
    pub first_failure_on: Option<Date>,
    pub last_failure: Option<String>,
    pub chase_stage: ChaseStage,
    pub chased_from: Option<Date>,
    #[serde(deserialize_with = "or_default")]
    pub unsent_charges: u32,
}

impl Write for InvoiceRow {
    const STEPS: &'static [&'static str] = &[
        crate::update_by_id!("invoices": status, paid, credited, credited_lines,
        balance, paid_on, archived, collection, charge_on, carried_forward, pending_payment_id, failed_payments,
        automatic_failures, first_failure_on, last_failure, chase_stage, written_off, chased_from, unsent_charges),
    ];

    fn key(&self) -> Option<Uuid> {
        Some(self.id.0)
    }
}

impl InvoiceRow {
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
        self.carried_forward = false;
        self.start_collection(None);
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
