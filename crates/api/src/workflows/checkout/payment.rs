//! Paying for an order, at checkout or later.

use tariffa_dto::{
    orders::{Order, OrderStatus},
    payments::{PaymentKind, PaymentRequest},
};

use crate::{
    gateways::{
        channels::{self, minimum_charge},
        sandbox,
    },
    platform::prelude::*,
    records::{
        orders::{self, OrderWithTerms},
        payment_methods::PaymentSource,
        payments::{self, PaymentRow},
    },
    workflows::{
        collection::{self, check_charge, commit_and_charge},
        fulfilment::{PaidOrder, fulfil},
        invoicing::BillingTx,
        settlement::charge_debts,
    },
};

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
    save_card: bool,
) -> Result<OrderPayment> {
    let account = billing.account(order.row.customer_id)?;

    order.price_for_today(&billing.tx, account.tax_status());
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
        Some(source @ PaymentSource { token: None, .. })
            if save_card || order.agreed.total().is_positive() =>
        {
            (PaymentKind::CardSetup, Money::ZERO, source)
        }
        Some(source) => {
            if let Some(method) = sandbox::test_method(&source)
                && billing.save_method(account.id, &method, id.0)?
            {
                charge_debts(billing, account.id).await?;
            }
            return Ok(OrderPayment::NothingToCharge);
        }
        None if due.is_positive() => return Ok(OrderPayment::Wait),
        None => return Ok(OrderPayment::NothingToCharge),
    };
    order.row.status = OrderStatus::Pending;
    let payment = channels::new_attempt(&billing.tx, id, account.id, kind, source, amount);
    Ok(OrderPayment::Attempt(Box::new(PaymentRow { order_id: Some(order.row.id), ..payment })))
}

pub async fn pay_order(
    app: &'static App,
    customer: CustomerId,
    id: OrderId,
    attempt: PaymentId,
    request: PaymentRequest,
) -> Result<Order> {
    orders::customer_of(app, id, Some(customer)).await?;
    let source = collection::payment_source(app, customer, request.payment_method).await?;
    let mut billing = BillingTx::open(app, [customer]).await?;
    let mut payment = None;
    if !payments::exists(&mut billing.tx, attempt).await? {
        let mut order = orders::load_one(&mut billing.tx, id).await?;
        order.check_open()?;
        let (was_held, by_transfer) = (order.row.hold_until.is_some(), source.is_none());
        order.secure(&mut billing.tx).await?.or_refuse()?;
        let start = start_order(&mut billing, &mut order, attempt, source, false).await?;
        start.check_charge(&billing.tx, request.expected_charge)?;
        if start.waits_for_customer() && !was_held {
            orders::check_may_hold(&mut billing.tx, &order.row).await?;
        }
        order.row.save(&mut billing.tx);
        if matches!(start, OrderPayment::NothingToCharge) {
            let paid = if by_transfer { PaidOrder::by_transfer(order) } else { PaidOrder::now(order) };
            fulfil(&mut billing, &mut [paid]).await?;
        }
        payment = start.record(&mut billing.tx);
    }
    commit_and_charge(billing, payment).await?;
    orders::get(app, id, None).await
}
