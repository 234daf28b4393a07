//! Applying an attempt's outcome, once, however often and in whatever order it is reported.

use std::collections::{BTreeMap, HashMap};

use tariffa_dto::{
    invoices::StatementKind,
    orders::{Order, OrderStatus},
    payments::{Channel, PaymentKind, PaymentStatus},
};

use super::{failures, fulfil::fulfil, refunds};
use crate::{
    dunning,
    invoices::{self, Books, InvoiceRow},
    ledger::{LedgerAccount, Posting},
    orders::{self, Placed},
    payments::{
        self, PaymentRow,
        gateway::{Decline, Outcome},
        methods::{self, SavedMethod},
    },
    platform::{
        batch::{self, Batch},
        prelude::*,
    },
};

/// Returns the order that this has paid, if any, which saves its buyer a query.
pub async fn settle(app: &'static App, payment: &PaymentRow, outcome: Outcome) -> Result<Option<Order>> {
    batch::submit::<Settle>(app, Report { payment: payment.id, customer: payment.customer_id, outcome }).await
}

pub(super) struct Report {
    pub payment: PaymentId,
    pub customer: CustomerId,
    pub outcome: Outcome,
}

struct Settle;

impl Batch for Settle {
    type Input = Report;
    type Output = Option<Order>;

    const CAPACITY: usize = 256;

    async fn run(app: &'static App, reports: &[Report]) -> Result<Vec<Option<Order>>> {
        let mut books = Books::open(app, reports.iter().map(|report| report.customer)).await?;
        let mut paid = apply(&mut books, reports).await?;
        dunning::commit(books).await?;
        Ok(reports.iter().map(|report| paid.remove(&report.payment)).collect())
    }
}

/// The debts that a batch of payments is for, read under the customers' locks.
struct Debts {
    orders: HashMap<OrderId, Placed>,
    invoices: HashMap<CustomerId, Vec<InvoiceRow>>,
    /// Orders that are now paid, and the payment of each.
    paid: Vec<(Placed, PaymentId)>,
}

/// Returns the orders that are now paid, by their payments.
pub(super) async fn apply(books: &mut Books, reports: &[Report]) -> Result<HashMap<PaymentId, Order>> {
    let ids: Vec<_> = reports.iter().map(|report| report.payment).collect();
    let payments = payments::store::rows(&mut books.tx, &ids).await?;
    let mut debts = Debts::load(&mut books.tx, &payments).await?;
    let mut payments: BTreeMap<_, _> =
        payments.into_iter().map(|payment| (payment.id, (payment, false))).collect();
    for report in reports {
        let (payment, changed) = payments.get_mut(&report.payment).ok_or_else(Error::not_found)?;
        *changed |= debts.apply(books, payment, &report.outcome).await?;
    }
    let (mut orders, paid_by): (Vec<_>, Vec<_>) = debts.paid.into_iter().unzip();
    let paid: HashMap<_, _> = paid_by.into_iter().zip(fulfil(books, &mut orders).await?).collect();
    for (payment, order) in &paid {
        payments.entry(*payment).and_modify(|(payment, _)| payment.invoice_id = order.invoice_id);
    }
    for (payment, _) in payments.values().filter(|(_, changed)| *changed) {
        books.tx.write(payment);
        // Credit is not set off against an invoice while an attempt for it is pending.
        if payment.kind == PaymentKind::Charge && payment.order_id.is_none() && !payment.is_pending() {
            books.set_off_overdue(payment.customer_id).await?;
        }
    }
    Ok(paid)
}

pub(super) fn cash_account(channel: Channel) -> LedgerAccount {
    if channel == Channel::Manual { LedgerAccount::Bank } else { LedgerAccount::Gateway }
}

/// Books money that has arrived, as the customer's credit.
pub(super) fn receive(books: &mut Books, payment: &PaymentRow) -> Result<()> {
    let posting = Posting {
        customer_id: payment.customer_id,
        kind: StatementKind::Payment,
        source_id: payment.id.0,
        invoice_id: payment.invoice_id,
        description: payment.channel.label(),
    };
    posting.post(&mut books.tx, cash_account(payment.channel), LedgerAccount::Receivable, payment.amount);
    books.add_credit(payment.customer_id, payment.amount)
}

impl Debts {
    async fn load(tx: &mut Tx, payments: &[PaymentRow]) -> Result<Self> {
        let mut debts = Self { orders: HashMap::new(), invoices: HashMap::new(), paid: Vec::new() };
        let charges = || payments.iter().filter(|payment| payment.kind != PaymentKind::Refund);
        let order_ids: Vec<_> = charges().filter_map(|payment| payment.order_id).collect();
        if !order_ids.is_empty() {
            debts.orders.extend(
                orders::store::load(tx, &order_ids).await?.into_iter().map(|order| (order.row.id, order)),
            );
        }
        let for_invoices =
            charges().filter(|payment| payment.order_id.is_none() && payment.invoice_id.is_some());
        let customers: Vec<_> = for_invoices.map(|payment| payment.customer_id).collect();
        if !customers.is_empty() {
            for invoice in invoices::store::unsettled(tx, &customers).await? {
                debts.invoices.entry(invoice.customer_id).or_default().push(invoice);
            }
        }
        Ok(debts)
    }

    /// Returns whether the payment changed. Success is believed even after a failure, since the
    /// money has moved; nothing else changes a settled attempt.
    async fn apply(
        &mut self,
        books: &mut Books,
        payment: &mut PaymentRow,
        outcome: &Outcome,
    ) -> Result<bool> {
        if payment.kind == PaymentKind::Refund
            && let Some(changed) = refunds::apply(books, payment, outcome).await?
        {
            return Ok(changed);
        }
        match outcome {
            _ if payment.status == PaymentStatus::Succeeded => return Ok(false),
            Outcome::Succeeded { method } => self.succeed(books, payment, method.as_ref()).await?,
            _ if !payment.is_pending() => return Ok(false),
            Outcome::Declined { kind, reason } => {
                if *kind == Decline::Method {
                    methods::retire(&mut books.tx, payment.customer_id, payment.method.as_deref()).await?;
                }
                self.fail(books, payment, PaymentStatus::Declined, *kind != Decline::Soft, reason)?
            }
            Outcome::NotSent { reason } => {
                self.fail(books, payment, PaymentStatus::Cancelled, false, reason)?
            }
            Outcome::Refused { reason } => {
                self.fail(books, payment, PaymentStatus::Cancelled, false, reason)?;
                // An automatic charge reaches staff through its invoice, once its retries are spent.
                payment.needs_attention = !payment.automatic;
            }
            Outcome::NeedsCustomer { url } => payment.wait_for_customer(url),
            Outcome::Unknown { reason } => payment.ask_again_later(reason),
        }
        Ok(true)
    }

    async fn succeed(
        &mut self,
        books: &mut Books,
        payment: &mut PaymentRow,
        method: Option<&SavedMethod>,
    ) -> Result<()> {
        payment.close(PaymentStatus::Succeeded, None, books.tx.now);
        receive(books, payment)?;
        if let Some(method) = method.filter(|_| payment.invoice_id.is_none()) {
            methods::save(&mut books.tx, payment.customer_id, method, payment.id.0);
            books.charge_automatically(payment.customer_id)?;
        }
        let needed = match (payment.order_id, payment.invoice_id) {
            (Some(order), _) => self.pay_order(books, order, payment.id).await?,
            (None, Some(_)) => self.pay_invoices(books, payment)?,
            (None, None) => true,
        };
        if !needed && payment.amount.is_positive() {
            payment.needs_attention = true;
            payment.failure =
                Some("It arrived when its debt could no longer take it, and is held as credit.".to_owned());
        }
        Ok(())
    }

    async fn pay_order(&mut self, books: &mut Books, id: OrderId, payment: PaymentId) -> Result<bool> {
        let open = |order: &Placed| order.is_payable() || order.row.status == OrderStatus::Pending;
        let Some(order) = self.orders.get_mut(&id).filter(|order| open(order)) else { return Ok(false) };
        if order.hold(&mut books.tx).await?.is_err() {
            return Ok(false);
        }
        self.paid.extend(self.orders.remove(&id).map(|order| (order, payment)));
        Ok(true)
    }

    fn pay_invoices(&mut self, books: &mut Books, payment: &PaymentRow) -> Result<bool> {
        let mut needed = false;
        for invoice in self.invoices.get_mut(&payment.customer_id).into_iter().flatten() {
            let pending = invoice.pending_payment_id.take_if(|pending| *pending == payment.id).is_some();
            if !invoice.is_unpaid() && pending {
                books.tx.write(invoice);
            } else if pending || payment.invoice_id == Some(invoice.id) {
                needed |= invoice.is_unpaid();
                books.pay_from_credit(invoice)?;
            }
        }
        Ok(needed)
    }

    fn fail(
        &mut self,
        books: &mut Books,
        payment: &mut PaymentRow,
        status: PaymentStatus,
        hard: bool,
        reason: &str,
    ) -> Result<()> {
        payment.close(status, Some(reason.to_owned()), books.tx.now);
        let order = payment.order_id.and_then(|id| self.orders.get_mut(&id));
        if let Some(order) = order.filter(|order| order.row.status == OrderStatus::Pending) {
            failures::fail_order(books, order, payment)?;
        }
        for invoice in self.invoices.get_mut(&payment.customer_id).into_iter().flatten() {
            if invoice.pending_payment_id.take_if(|pending| *pending == payment.id).is_some() {
                if invoice.is_unpaid() && payment.invoice_id == Some(invoice.id) {
                    failures::fail_invoice(books, invoice, payment, hard)?;
                }
                books.tx.write(invoice);
            }
        }
        Ok(())
    }
}
