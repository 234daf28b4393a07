//! Money that staff saw arrive. It can always be recorded, whatever has become of its debt.

use tariffa_dto::{
    invoices::Invoice,
    orders::Order,
    payments::{Channel, Payment, PaymentKind, PaymentStatus, ReceivedPayment},
};

use crate::{
    platform::prelude::*,
    records::{invoices, mail::Letter, orders, payment_methods::Source, payments, payments::PaymentRow},
    workflows::{
        fulfilment::{PaidOrder, fulfil},
        invoicing,
        invoicing::Books,
        settlement::{can_start, direct, least_price, receive},
    },
};

#[derive(Clone, Copy)]
enum SentFor {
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
    record(Books::open(app, [customer]).await?, caller, customer, SentFor::Order(id), payment, money).await?;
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
    record(Books::open(app, [customer]).await?, caller, customer, SentFor::Invoice(id), payment, money)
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
    record(Books::open(app, [customer]).await?, caller, customer, SentFor::Account, payment, money).await?;
    payments::get(app, payment).await
}

async fn record(
    mut books: Books,
    caller: &Caller,
    customer: CustomerId,
    sent_for: SentFor,
    id: PaymentId,
    money: ReceivedPayment,
) -> Result<()> {
    let (account, amount) = (books.account(customer)?, money.amount.money());
    if amount.is_zero() {
        return Err(Error::invalid("/amount", "must be more than zero"));
    }
    if payments::exists(&mut books.tx, id).await? {
        return Ok(());
    }
    let source = Source { channel: Channel::Manual, token: None };
    let mut payment = PaymentRow::pending(&books.tx, id, customer, PaymentKind::Charge, source, amount);
    payment.note = money.note.filter(|_| !account.erased).map(String::from);
    payment.close(PaymentStatus::Succeeded, None, books.tx.now);
    let debt = match sent_for {
        SentFor::Order(order) => {
            payment.order_id = Some(order);
            format!("for order {}", orders::load_one(&mut books.tx, order).await?.row.reference)
        }
        SentFor::Invoice(invoice) => {
            payment.invoice_id = Some(invoice);
            format!("for invoice {}", invoices::load_row(&mut books.tx, invoice).await?.number)
        }
        SentFor::Account => "on a customer's account".to_owned(),
    };
    receive(&mut books, &payment)?;
    payment.surplus = direct(&mut books, &mut payment, amount).await?;
    books.set_off().await?;
    if matches!(sent_for, SentFor::Account) {
        pay_rejected_orders(&mut books, customer).await?;
    }
    tell_of_credit(&mut books, &payment).await?;
    payment.insert(&mut books.tx);
    let summary = format!("Recorded {} {debt}", books.tx.installation.amount(amount));
    Audit::new("payment.recorded", summary).on(id).customer(customer).record(&mut books.tx, caller);
    invoicing::commit(books).await
}

/// A rejected order is a debt too, but paying it starts a service. So it takes only money that was
/// sent, and only if that pays it in full.
async fn pay_rejected_orders(books: &mut Books, customer: CustomerId) -> Result<()> {
    let (rejected, mut paid) = (orders::rejected(&mut books.tx, customer).await?, Vec::new());
    let replaced: Vec<_> = rejected.iter().filter_map(|order| order.row.replaces_order_id).collect();
    for mut order in rejected.into_iter().filter(|order| !replaced.contains(&order.row.id)) {
        if can_start(books, &mut order).await? {
            let price = least_price(books, &order)?;
            order.row.apply_credit(books, price)?;
            paid.push(PaidOrder::by_transfer(order));
        }
    }
    fulfil(books, &mut paid).await.map(drop)
}

/// Where no receipt for an invoice or order accounts for all of it.
async fn tell_of_credit(books: &mut Books, payment: &PaymentRow) -> Result<()> {
    let credit = books.credit(payment.customer_id)?;
    if payment.surplus.is_positive() && credit.is_positive() {
        let waiting = orders::newest_waiting(&mut books.tx, payment.customer_id).await?;
        let installation = &books.tx.installation;
        let hint = waiting.map(|reference| {
            let link = format!("{}/account/orders", installation.public_url);
            format!(
                "\n\nOrder {reference} is not paid yet. You can put the credit towards it here:\n\n{link}"
            )
        });
        let text = format!(
            "Thank you. We have received {}. Your account now has {} of credit, which pays your next invoice or order.{}",
            installation.amount(payment.amount),
            installation.amount(credit),
            hint.unwrap_or_default()
        );
        books.account(payment.customer_id)?.mail(&mut books.tx, Letter::new("Your account has credit", text));
    }
    Ok(())
}
