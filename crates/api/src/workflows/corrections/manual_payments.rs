//! Money that staff or a statement saw arrive. It can always be recorded, whatever has become of its debt.

use tariffa_dto::{
    invoices::Invoice,
    orders::Order,
    payments::{Channel, Payment, PaymentKind, PaymentStatus, ReceivedPayment},
};

use crate::{
    platform::prelude::*,
    records::{
        invoices::{self, InvoiceRow},
        mail::EmailMessage,
        orders,
        payment_methods::PaymentSource,
        payments::{self, PaymentRow},
    },
    workflows::{
        fulfilment::{PaidOrder, fulfil},
        invoicing::BillingTx,
        settlement::{self, allocate, pay_in_full, receive},
    },
};

#[derive(Clone, Copy)]
pub enum SentFor {
    Order(OrderId),
    Invoice(InvoiceId),
    Account,
}

pub async fn record_for_order(
    app: &'static App,
    caller: &Caller,
    id: OrderId,
    payment: PaymentId,
    money: ReceivedPayment,
) -> Result<Order> {
    let customer = orders::customer_of(app, id, None).await?;
    record(BillingTx::open(app, [customer]).await?, caller, customer, SentFor::Order(id), payment, money)
        .await?;
    orders::get(app, id, None).await
}

pub async fn record_for_invoice(
    app: &'static App,
    caller: &Caller,
    id: InvoiceId,
    payment: PaymentId,
    money: ReceivedPayment,
) -> Result<Invoice> {
    let customer = invoices::customer_of(app, id, None).await?;
    record(BillingTx::open(app, [customer]).await?, caller, customer, SentFor::Invoice(id), payment, money)
        .await?;
    invoices::get(app, id, None).await
}

pub async fn record_for_customer(
    app: &'static App,
    caller: &Caller,
    customer: CustomerId,
    payment: PaymentId,
    money: ReceivedPayment,
) -> Result<Payment> {
    record(BillingTx::open(app, [customer]).await?, caller, customer, SentFor::Account, payment, money)
        .await?;
    payments::get(app, payment).await
}

async fn record(
    mut billing: BillingTx,
    caller: &Caller,
    customer: CustomerId,
    sent_for: SentFor,
    id: PaymentId,
    money: ReceivedPayment,
) -> Result<()> {
    let amount = money.amount.money();
    billing.account(customer)?;
    if amount.is_zero() {
        return Err(Error::invalid("/amount", "must be more than zero"));
    }
    if payments::exists(&mut billing.tx, id).await? {
        return Ok(());
    }
    let debt = Transfer { id, customer, amount, note: money.note.map(String::from) }
        .book(&mut billing, sent_for)
        .await?;
    let summary = format!("Recorded {} {debt}", billing.tx.installation.amount(amount));
    Audit::new("payment.recorded", summary).on(id).customer(customer).record(&mut billing.tx, caller);
    billing.commit().await
}

/// Money that has come into the seller's bank account.
pub struct Transfer {
    pub id: PaymentId,
    pub customer: CustomerId,
    pub amount: Money,
    pub note: Option<String>,
}

impl Transfer {
    fn into_payment(self, billing: &BillingTx) -> Result<PaymentRow> {
        let source = PaymentSource { channel: Channel::Manual, token: None };
        let mut payment = PaymentRow::pending(
            &billing.tx,
            self.id,
            self.customer,
            PaymentKind::Charge,
            source,
            self.amount,
        );
        payment.note = if billing.account(self.customer)?.erased { None } else { self.note };
        payment.close(PaymentStatus::Succeeded, None, billing.tx.now);
        Ok(payment)
    }

    /// Returns the words for what it was for.
    pub async fn book(self, billing: &mut BillingTx, sent_for: SentFor) -> Result<String> {
        let (customer, amount) = (self.customer, self.amount);
        let mut payment = self.into_payment(billing)?;
        let debt = match sent_for {
            SentFor::Order(order) => {
                payment.order_id = Some(order);
                format!("for order {}", orders::load_one(&mut billing.tx, order).await?.row.reference)
            }
            SentFor::Invoice(invoice) => {
                payment.invoice_id = Some(invoice);
                format!("for invoice {}", invoices::load_row(&mut billing.tx, invoice).await?.number)
            }
            SentFor::Account => "on a customer's account".to_owned(),
        };
        receive(billing, &payment)?;
        payment.surplus = allocate(billing, &mut payment, amount).await?;
        billing.set_off().await?;
        if matches!(sent_for, SentFor::Account) {
            settlement::pay_waiting(billing, customer).await?;
            pay_rejected_orders(billing, customer).await?;
        }
        notify_of_credit(billing, &payment).await?;
        payment.insert(&mut billing.tx);
        Ok(debt)
    }

    /// For many at once: it needs no query unless there is a surplus, which the commit sets off.
    pub async fn pay_invoice(self, billing: &mut BillingTx, invoice: &mut InvoiceRow) -> Result<PaymentId> {
        let mut payment = PaymentRow { invoice_id: Some(invoice.id), ..self.into_payment(billing)? };
        receive(billing, &payment)?;
        payment.surplus = billing.pay_invoice(invoice, payment.amount)?;
        if payment.surplus.is_positive()
            && invoices::unsettled(&mut billing.tx, &[payment.customer_id]).await?.is_empty()
        {
            notify_of_credit(billing, &payment).await?;
        }
        payment.insert(&mut billing.tx);
        Ok(payment.id)
    }
}

/// A rejected order is a debt too, but paying it starts a service. So it takes only money that was
/// sent, and only if that pays it in full.
async fn pay_rejected_orders(billing: &mut BillingTx, customer: CustomerId) -> Result<()> {
    let (rejected, mut paid) = (orders::rejected(&mut billing.tx, customer).await?, Vec::new());
    let replaced: Vec<_> = rejected.iter().filter_map(|order| order.row.replaces_order_id).collect();
    for mut order in rejected.into_iter().filter(|order| !replaced.contains(&order.row.id)) {
        if pay_in_full(billing, &mut order).await? {
            paid.push(PaidOrder::by_transfer(order));
        }
    }
    fulfil(billing, &mut paid).await.map(drop)
}

/// Where no receipt for an invoice or order accounts for all of it.
async fn notify_of_credit(billing: &mut BillingTx, payment: &PaymentRow) -> Result<()> {
    let credit = billing.credit(payment.customer_id)?;
    if payment.surplus.is_positive() && credit.is_positive() {
        let waiting = orders::newest_waiting(&mut billing.tx, payment.customer_id).await?;
        let installation = &billing.tx.installation;
        let hint = waiting.map(|reference| {
            let link = format!("{}/account/orders", installation.public_url);
            format!(
                "\n\nOrder {reference} is not paid yet. You can put the credit towards it here:\n\n{link}"
            )
        });
        let text = format!(
            "Thank you. We have received {}. Your account now has {} of credit, which pays your next \
             invoice or order.{}",
            installation.amount(payment.amount),
            installation.amount(credit),
            hint.unwrap_or_default()
        );
        billing
            .account(payment.customer_id)?
            .mail(&mut billing.tx, EmailMessage::new("Your account has credit", text));
    }
    Ok(())
}
