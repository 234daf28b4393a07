//! Starting an attempt that a customer asks for.

use tariffa_dto::{
    invoices::Invoice,
    orders::{Order, OrderStatus},
    payments::{Payment, PaymentKind, PaymentMethod, PaymentRequest},
};

use super::saved_method;
use crate::{
    gateways::{payment_gateway, payment_gateway::minimum_charge},
    platform::prelude::*,
    records::{
        invoices, invoices::InvoiceRow, orders, orders::OrderWithTerms, payment_methods,
        payment_methods::PaymentSource, payments, payments::PaymentRow,
    },
    workflows::{
        fulfilment::{PaidOrder, fulfil},
        invoicing,
        invoicing::BillingTx,
        settlement::settle,
    },
};

/// Sends a committed attempt to its gateway, and records the outcome.
pub async fn charge(app: &'static App, payment: &PaymentRow) -> Result<Option<Order>> {
    settle(app, payment, payment_gateway::submit(app, payment).await).await
}

/// Credit can be spent or reversed while a page is open, and nobody is charged more than they saw.
fn check_charge(moment: &Moment, amount: Money, expected: Option<Money>) -> Result<()> {
    if expected.is_none_or(|expected| amount <= expected) {
        return Ok(());
    }
    let detail = format!("There is now {} to pay. Nothing was charged.", moment.installation.amount(amount));
    Err(Error::conflict("charge_changed", detail).at("/expected_charge", format!("is now {amount}")))
}

pub enum OrderPayment {
    /// The customer will transfer the money.
    Wait,
    NothingToCharge,
    Attempt(Box<PaymentRow>),
}

impl OrderPayment {
    /// The order stays unpaid until the customer does something, however long that takes.
    pub fn waits_for_customer(&self) -> bool {
        match self {
            Self::Wait => true,
            Self::NothingToCharge => false,
            Self::Attempt(payment) => payment.method.is_none(),
        }
    }

    pub fn check_charge(&self, moment: &Moment, expected: Option<Money>) -> Result<()> {
        let Self::Attempt(payment) = self else { return Ok(()) };
        check_charge(moment, payment.amount, expected)
    }

    pub fn record(self, tx: &mut Tx) -> Option<PaymentRow> {
        let Self::Attempt(payment) = self else { return None };
        payment.insert(tx);
        Some(*payment)
    }
}

/// Prices the order for today, puts the customer's credit towards it, and decides how the rest is paid.
/// The caller saves the order.
pub async fn start_order(
    billing: &mut BillingTx,
    order: &mut OrderWithTerms,
    id: PaymentId,
    source: Option<PaymentSource>,
) -> Result<OrderPayment> {
    let account = billing.account(order.row.customer_id)?;

    order.price_for_today(&billing.tx, account.is_tax_exempt());
    // A transfer of the earlier amount may be on its way.
    let asked = order.row.asked.map_or(order.row.due_now, |asked| asked.min(order.row.due_now));
    let price = if source.is_some() { order.row.due_now } else { asked };
    order.row.asked = Some(asked);
    order.row.apply_credit(billing, price)?;
    let due = order.row.short_of(price);
    let (kind, amount, source) = match source {
        Some(source) if due.is_positive() && due >= minimum_charge(&billing.tx, source.channel) => {
            (PaymentKind::Charge, due, source)
        }
        // Too little to charge: save the card, and carry the invoice forward.
        Some(source @ PaymentSource { token: None, .. }) if order.row.total.is_positive() => {
            (PaymentKind::CardSetup, Money::ZERO, source)
        }
        Some(source) => {
            if let Some(method) = source.test_method()
                && billing.save_method(account.id, &method, id.0)?
            {
                saved_method::charge_debts(billing, account.id).await?;
            }
            return Ok(OrderPayment::NothingToCharge);
        }
        None if due.is_positive() => return Ok(OrderPayment::Wait),
        None => return Ok(OrderPayment::NothingToCharge),
    };
    order.row.status = OrderStatus::Pending;
    let payment = PaymentRow::pending(&billing.tx, id, account.id, kind, source, amount);
    Ok(OrderPayment::Attempt(Box::new(PaymentRow { order_id: Some(order.row.id), ..payment })))
}

pub async fn order(
    app: &'static App,
    customer: CustomerId,
    id: OrderId,
    attempt: PaymentId,
    request: PaymentRequest,
) -> Result<Order> {
    orders::customer_of(app, id, Some(customer)).await?;
    let source = payment_methods::source(app, customer, request.payment_method).await?;
    let mut billing = BillingTx::open(app, [customer]).await?;
    let mut payment = None;
    if !payments::exists(&mut billing.tx, attempt).await? {
        let mut order = orders::load_one(&mut billing.tx, id).await?;
        order.check_open()?;
        let (was_held, by_transfer) = (order.row.hold_until.is_some(), source.is_none());
        order.secure(&mut billing.tx).await??;
        let start = start_order(&mut billing, &mut order, attempt, source).await?;
        start.check_charge(&billing.tx, request.expected_charge)?;
        if start.waits_for_customer() && !was_held {
            orders::check_may_hold(&mut billing.tx, &order.row).await?;
        }
        billing.tx.write(&order.row);
        if matches!(start, OrderPayment::NothingToCharge) {
            let paid = if by_transfer { PaidOrder::by_transfer(order) } else { PaidOrder::now(order) };
            fulfil(&mut billing, &mut [paid]).await?;
        }
        payment = start.record(&mut billing.tx);
    }
    commit_and_charge(billing, payment).await?;
    orders::get(app, id, None).await
}

pub fn check_collectable(invoice: &InvoiceRow) -> Result<()> {
    if !invoice.is_unpaid() {
        Err(Error::conflict("already_paid", "Nothing is owed on this invoice."))
    } else if invoice.pending_payment_id.is_some() {
        Err(Error::conflict("payment_pending", "A payment for this invoice is in progress."))
    } else {
        Ok(())
    }
}

pub async fn invoice(
    app: &'static App,
    customer: CustomerId,
    id: InvoiceId,
    attempt: PaymentId,
    request: PaymentRequest,
) -> Result<Invoice> {
    invoices::customer_of(app, id, Some(customer)).await?;
    let source = payment_methods::source(app, customer, request.payment_method).await?;
    let mut billing = BillingTx::open(app, [customer]).await?;
    let mut payment = None;
    if !payments::exists(&mut billing.tx, attempt).await? {
        let mut invoice = invoices::load_row(&mut billing.tx, id).await?;
        check_collectable(&invoice)?;
        billing.pay_from_credit(&mut invoice)?;
        if let Some(source) = source.filter(|_| invoice.is_unpaid()) {
            check_charge(&billing.tx, invoice.balance, request.expected_charge)?;
            let least = minimum_charge(&billing.tx, source.channel);
            if invoice.balance < least {
                let detail = format!(
                    "A card cannot be charged less than {}. Pay by bank transfer, or leave it to be charged with a later invoice.",
                    billing.tx.installation.amount(least)
                );
                return Err(Error::conflict("below_minimum", detail));
            }
            payment = Some(start_invoices(&mut billing.tx, &mut [&mut invoice], attempt, source, false));
        }
    }
    commit_and_charge(billing, payment).await?;
    invoices::get(app, id, None).await
}

/// Records one attempt for the first invoice and the small ones carried forward with it.
pub fn start_invoices(
    tx: &mut Tx,
    invoices: &mut [&mut InvoiceRow],
    id: PaymentId,
    source: PaymentSource,
    automatic: bool,
) -> PaymentRow {
    let amount = invoices.iter().map(|invoice| invoice.balance).sum();
    let pending = PaymentRow::pending(tx, id, invoices[0].customer_id, PaymentKind::Charge, source, amount);
    let payment = PaymentRow { invoice_id: Some(invoices[0].id), automatic, ..pending };
    payment.insert(tx);
    for invoice in invoices {
        invoice.pending_payment_id = Some(id);
        tx.write(&**invoice);
    }
    payment
}

pub async fn set_up_card(app: &'static App, customer: CustomerId, id: PaymentId) -> Result<Payment> {
    let no_cards = || Error::conflict("cards_not_offered", "This shop does not take cards.");
    let source = payment_methods::source(app, customer, PaymentMethod::Card)
        .await
        .ok()
        .flatten()
        .ok_or_else(no_cards)?;
    let mut billing = BillingTx::open(app, [customer]).await?;
    let mut payment = None;
    if !payments::exists(&mut billing.tx, id).await? {
        let setup =
            PaymentRow::pending(&billing.tx, id, customer, PaymentKind::CardSetup, source, Money::ZERO);
        setup.insert(&mut billing.tx);
        payment = Some(setup);
    }
    commit_and_charge(billing, payment).await?;
    payments::get(app, id).await
}

pub async fn commit_and_charge(billing: BillingTx, payment: Option<PaymentRow>) -> Result<()> {
    let app = billing.tx.app;
    invoicing::commit(billing).await?;
    match payment {
        Some(payment) => charge(app, &payment).await.map(drop),
        None => Ok(()),
    }
}
