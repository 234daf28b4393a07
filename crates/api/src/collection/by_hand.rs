//! Money that staff saw arrive.

use tariffa_dto::{
    invoices::Invoice,
    orders::Order,
    payments::{Channel, PaymentKind, PaymentStatus, ReceivedPayment},
};

use super::{fulfil::fulfil, settlement::receive};
use crate::{
    dunning,
    invoices::{self, Books},
    orders,
    payments::{self, PaymentRow, methods::Source},
    platform::prelude::*,
};

fn received(tx: &Tx, id: PaymentId, customer: CustomerId, money: ReceivedPayment) -> Result<PaymentRow> {
    if money.amount.is_zero() {
        return Err(Error::invalid("/amount", "must be more than zero"));
    }
    let source = Source { channel: Channel::Manual, token: None };
    let mut payment =
        PaymentRow::pending(tx, id, customer, PaymentKind::Charge, source, money.amount.money());
    payment.note = money.note.map(String::from);
    payment.close(PaymentStatus::Succeeded, None, tx.now);
    Ok(payment)
}

fn record(tx: &mut Tx, caller: &Caller, payment: &PaymentRow, debt: &str) {
    payment.insert(tx);
    let summary = format!("Recorded {} for {debt}", tx.installation.amount(payment.amount));
    Audit::new("payment.recorded", summary).on(payment.id).customer(payment.customer_id).record(tx, caller);
}

pub async fn record_for_order(
    app: &'static App,
    caller: &Caller,
    id: OrderId,
    payment: PaymentId,
    money: ReceivedPayment,
) -> Result<Order> {
    let customer = orders::store::customer_of(app, id, None).await?;
    let mut books = Books::open(app, [customer]).await?;
    if !payments::store::exists(&mut books.tx, payment).await? {
        let mut order = orders::store::load_one(&mut books.tx, id).await?;
        order.check_open()?;
        let mut payment = PaymentRow { order_id: Some(id), ..received(&books.tx, payment, customer, money)? };
        receive(&mut books, &payment)?;
        let (debt, asked_for) = (format!("order {}", order.row.reference), order.row.due_now);
        order.price_for_today(&books.tx, books.account(customer)?.is_tax_exempt());
        // A prorated first month may cost more by the time a transfer arrives; the rest stays on the invoice.
        if books.credit(customer)? >= asked_for.min(order.row.due_now) {
            order.hold(&mut books.tx).await??;
            payment.invoice_id =
                fulfil(&mut books, &mut [order]).await?.pop().and_then(|order| order.invoice_id);
            books.set_off_overdue(customer).await?;
        }
        record(&mut books.tx, caller, &payment, &debt);
    }
    dunning::commit(books).await?;
    orders::view::get(app, id, None).await
}

pub async fn record_for_invoice(
    app: &'static App,
    caller: &Caller,
    id: InvoiceId,
    payment: PaymentId,
    money: ReceivedPayment,
) -> Result<Invoice> {
    let customer = invoices::store::customer_of(app, id, None).await?;
    let mut books = Books::open(app, [customer]).await?;
    if !payments::store::exists(&mut books.tx, payment).await? {
        let mut invoice = invoices::store::row(&mut books.tx, id).await?;
        let payment = PaymentRow { invoice_id: Some(id), ..received(&books.tx, payment, customer, money)? };
        receive(&mut books, &payment)?;
        books.pay_from_credit(&mut invoice)?;
        books.set_off_overdue(customer).await?;
        record(&mut books.tx, caller, &payment, &format!("invoice {}", invoice.number));
    }
    dunning::commit(books).await?;
    invoices::store::get(app, id, None).await
}
