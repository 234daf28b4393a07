//! Applying an attempt's outcome, once, however often and in whatever order it is reported.

use std::collections::{BTreeMap, HashMap};

use tariffa_dto::{
    orders::{Order, OrderStatus},
    payments::{Channel, PaymentKind, PaymentStatus},
};

use super::{
    failures::{self, Cause},
    new_method::charge_debts,
    purchases::settle_purchases,
    receipts::{put_towards, receive},
    refunds::apply_refund_outcome,
};
use crate::{
    gateways::payment_gateway::{Decline, Outcome},
    platform::{
        batch::{self, Batch},
        prelude::*,
    },
    records::{
        invoices::{self, InvoiceRow},
        orders::{self, OrderWithTerms},
        payment_methods::{self, SavedMethod},
        payments::{self, PaymentRow},
    },
    workflows::{
        fulfilment::{PaidOrder, fulfil},
        invoicing::BillingTx,
    },
};

/// Returns the order that this has paid, if any, which saves its buyer a query.
pub async fn settle(app: &'static App, payment: &PaymentRow, outcome: Outcome) -> Result<Option<Order>> {
    batch::submit::<SettlePayments>(
        app,
        OutcomeReport { payment: payment.id, customer: payment.customer_id, outcome },
    )
    .await
}

pub struct OutcomeReport {
    pub payment: PaymentId,
    pub customer: CustomerId,
    pub outcome: Outcome,
}

struct SettlePayments;

impl Batch for SettlePayments {
    type Input = OutcomeReport;
    type Output = Option<Order>;

    const CAPACITY: usize = 256;

    async fn run(app: &'static App, reports: &[OutcomeReport]) -> Result<Vec<Option<Order>>> {
        let mut billing = BillingTx::open(app, reports.iter().map(|report| report.customer)).await?;
        let mut paid = apply_outcomes(&mut billing, reports).await?;
        billing.commit().await?;
        Ok(reports.iter().map(|report| paid.remove(&report.payment)).collect())
    }
}

/// For a change of plan or a top-up, which has no invoice until it is paid.
fn is_purchase(payment: &PaymentRow) -> bool {
    payment.kind == PaymentKind::Charge && payment.order_id.is_none() && payment.invoice_id.is_none()
}

/// The debts that a batch of payments is for, read under the customers' locks.
struct Debts {
    orders: HashMap<OrderId, OrderWithTerms>,
    invoices: HashMap<CustomerId, Vec<InvoiceRow>>,
    /// Orders that are now paid, and the payment of each.
    paid: Vec<(PaidOrder, PaymentId)>,
    /// Customers who have saved a new method.
    new_methods: Vec<CustomerId>,
}

/// Returns the orders that are now paid, by their payments.
pub async fn apply_outcomes(
    billing: &mut BillingTx,
    reports: &[OutcomeReport],
) -> Result<HashMap<PaymentId, Order>> {
    let ids: Vec<_> = reports.iter().map(|report| report.payment).collect();
    let mut charges = payments::rows(&mut billing.tx, &ids).await?;
    charges.retain(|payment| payment.kind != PaymentKind::Refund);
    let mut debts = Debts::load(&mut billing.tx, &charges).await?;
    let mut charges: BTreeMap<_, _> =
        charges.into_iter().map(|payment| (payment.id, (payment, false))).collect();
    for report in reports {
        if let Some((payment, changed)) = charges.get_mut(&report.payment) {
            *changed |= debts.apply(billing, payment, &report.outcome).await?;
        }
    }

    let settled =
        charges.values_mut().filter(|(it, changed)| *changed && !it.is_pending() && is_purchase(it));
    let mut purchases = column(settled, |(payment, _)| payment);
    if !purchases.is_empty() {
        settle_purchases(billing, &mut purchases).await?;
    }
    for customer in debts.new_methods {
        charge_debts(billing, customer).await?;
    }
    let (mut paid, paid_by): (Vec<_>, Vec<_>) = debts.paid.into_iter().unzip();
    let paid: HashMap<_, _> = paid_by.into_iter().zip(fulfil(billing, &mut paid).await?).collect();
    for (payment, order) in &paid {
        charges.entry(*payment).and_modify(|(payment, _)| payment.invoice_id = order.invoice_id);
    }
    charges.values().filter(|(_, changed)| *changed).for_each(|(payment, _)| payment.save(&mut billing.tx));
    // Last, because a refund reads and changes its charge, and whatever that paid.
    for report in reports.iter().filter(|report| !charges.contains_key(&report.payment)) {
        let mut refund = payments::load_row(&mut billing.tx, report.payment, None).await?;
        apply_refund_outcome(billing, &mut refund, &report.outcome).await?;
    }
    Ok(paid)
}

impl Debts {
    async fn load(tx: &mut Tx, payments: &[PaymentRow]) -> Result<Self> {
        let (orders, invoices) = (HashMap::new(), HashMap::new());
        let mut debts = Self { orders, invoices, paid: Vec::new(), new_methods: Vec::new() };
        let order_ids: Vec<_> = payments.iter().filter_map(|payment| payment.order_id).collect();
        if !order_ids.is_empty() {
            let orders = orders::load(tx, &order_ids).await?;
            debts.orders.extend(orders.into_iter().map(|order| (order.row.id, order)));
        }
        let for_invoices = payments.iter().filter(|payment| payment.order_id.is_none());
        let (customers, named): (Vec<_>, Vec<_>) =
            for_invoices.filter_map(|payment| Some((payment.customer_id, payment.invoice_id?))).unzip();
        if !named.is_empty() {
            for invoice in invoices::under_attempt(tx, &customers, &named).await? {
                debts.invoices.entry(invoice.customer_id).or_default().push(invoice);
            }
        }
        Ok(debts)
    }

    /// The payment's own invoice, and those that were carried forward into it.
    fn invoices_of(&mut self, payment: &PaymentRow) -> impl Iterator<Item = &mut InvoiceRow> + use<'_> {
        let (id, own) = (payment.id, payment.invoice_id.filter(|_| payment.order_id.is_none()));
        self.invoices.get_mut(&payment.customer_id).into_iter().flatten().filter_map(move |invoice| {
            let waited = invoice.pending_payment_id.take_if(|pending| *pending == id).is_some();
            (waited || own == Some(invoice.id)).then_some(invoice)
        })
    }

    /// Returns whether the payment changed. Success is believed even after a failure, since the
    /// money has moved; nothing else changes a settled attempt.
    async fn apply(
        &mut self,
        billing: &mut BillingTx,
        payment: &mut PaymentRow,
        outcome: &Outcome,
    ) -> Result<bool> {
        match outcome {
            _ if payment.status == PaymentStatus::Succeeded => return Ok(false),
            Outcome::Succeeded { method } => self.succeed(billing, payment, method.as_ref()).await?,
            _ if !payment.is_pending() => return Ok(false),
            Outcome::Declined { kind, reason } => {
                if *kind == Decline::Method {
                    payment_methods::retire(&mut billing.tx, payment.customer_id, payment.method.as_deref())
                        .await?;
                }
                let cause = if *kind == Decline::Soft { Cause::SoftDecline } else { Cause::HardDecline };
                self.fail(billing, payment, cause, reason).await?;
            }
            Outcome::MethodGone { reason } => {
                payment_methods::retire(&mut billing.tx, payment.customer_id, payment.method.as_deref())
                    .await?;
                self.fail(billing, payment, Cause::MethodGone, reason).await?;
            }
            Outcome::NotSent { reason } => self.fail(billing, payment, Cause::NotSent, reason).await?,
            Outcome::Refused { reason } => {
                self.fail(billing, payment, Cause::NotSent, reason).await?;
                // An automatic charge reaches staff through its invoice.
                payment.needs_attention = !payment.automatic;
            }
            Outcome::NeedsCustomer { url } => payment.wait_for_customer(url),
            Outcome::Processing => payment.wait_for_bank(billing.tx.now),
            Outcome::Unknown { reason } => payment.ask_again_later(reason),
        }
        Ok(true)
    }

    async fn succeed(
        &mut self,
        billing: &mut BillingTx,
        payment: &mut PaymentRow,
        method: Option<&SavedMethod>,
    ) -> Result<()> {
        let was_awaited = payment.is_pending();
        payment.close(PaymentStatus::Succeeded, None, billing.tx.now);
        receive(billing, payment)?;
        if let Some(method) = method.filter(|_| payment.invoice_id.is_none() && !is_purchase(payment))
            && billing.save_method(payment.customer_id, method, payment.id.0)?
        {
            self.new_methods.push(payment.customer_id);
        }
        let needed = match payment.order_id {
            Some(order) => self.pay_order(billing, order, payment, was_awaited).await?,
            None => payment.invoice_id.is_none() || self.pay_invoices(billing, payment)?,
        };
        if !needed && payment.amount.is_positive() {
            payment.needs_attention = true;
            payment.failure =
                Some("It arrived when its debt could no longer take it, and became credit.".to_owned());
        }
        Ok(())
    }

    /// An attempt that was given up may no longer cover the order, whose credit has been freed since.
    async fn pay_order(
        &mut self,
        billing: &mut BillingTx,
        id: OrderId,
        payment: &mut PaymentRow,
        was_awaited: bool,
    ) -> Result<bool> {
        let Some(order) = self.orders.get_mut(&id).filter(|order| order.is_unpaid()) else {
            payment.surplus = payment.amount;
            return Ok(false);
        };
        let is_paid = if was_awaited {
            order.hold(&mut billing.tx).await?.is_held()
        } else {
            payment.amount.is_positive() && put_towards(billing, order, payment.amount).await?
        };
        if is_paid {
            self.paid.extend(self.orders.remove(&id).map(|order| (PaidOrder::now(order), payment.id)));
        }
        Ok(is_paid)
    }

    async fn fail(
        &mut self,
        billing: &mut BillingTx,
        payment: &mut PaymentRow,
        cause: Cause,
        reason: &str,
    ) -> Result<()> {
        let declined = matches!(cause, Cause::SoftDecline | Cause::HardDecline);
        let status = if declined { PaymentStatus::Declined } else { PaymentStatus::Cancelled };
        payment.close(status, Some(reason.to_owned()), billing.tx.now);
        let order = payment.order_id.and_then(|id| self.orders.get_mut(&id));
        if let Some(order) = order.filter(|order| order.row.status == OrderStatus::Pending) {
            failures::fail_order(billing, order, payment).await?;
        }
        for invoice in self.invoices_of(payment) {
            // A direct debit's invoice waits for the next batch, unless a return decides otherwise.
            let is_own = payment.invoice_id == Some(invoice.id) && payment.channel != Channel::DirectDebit;
            if invoice.is_unpaid() && is_own && !invoice.carried_forward {
                failures::fail_invoice(billing, invoice, payment, cause)?;
            }
            invoice.save(&mut billing.tx);
        }
        Ok(())
    }

    /// Returns whether any of them took some of the money.
    fn pay_invoices(&mut self, billing: &mut BillingTx, payment: &mut PaymentRow) -> Result<bool> {
        let mut left = payment.amount;
        for invoice in self.invoices_of(payment) {
            let taken = left - billing.pay_invoice(invoice, left)?;
            if payment.invoice_id == Some(invoice.id) {
                payment.surplus = payment.amount - taken;
            }
            if taken.is_zero() {
                invoice.save(&mut billing.tx);
            }
            left -= taken;
        }
        Ok(left < payment.amount)
    }
}
