//! Ending a debt without payment.

use tariffa_dto::{
    invoices::{CreditNote, LineCredit, NewCreditNote},
    orders::{Order, OrderStatus},
};

use crate::{
    dunning, hosting,
    invoices::{self, Books, InvoiceRow},
    orders,
    platform::prelude::*,
};

pub async fn cancel_order(app: &'static App, caller: &Caller, id: OrderId) -> Result<Order> {
    let customer = orders::store::customer_of(app, id, caller.owner()).await?;
    let mut books = Books::open(app, [customer]).await?;
    let mut order = orders::store::load_one(&mut books.tx, id).await?;
    order.check_open()?;
    if order.row.status == OrderStatus::Rejected {
        if caller.owner().is_some() {
            return Err(Error::conflict(
                "order_rejected",
                "Only staff can cancel an order whose payment was declined.",
            ));
        }
        books.to_review.insert(customer);
    }
    (order.row.status, order.row.hold_until) = (OrderStatus::Cancelled, None);
    books.tx.write(&order.row);
    hosting::release(&mut books.tx, &[id]).await?;
    let audit = Audit::new("order.cancelled", format!("Cancelled order {}", order.row.reference));
    audit.on(id).customer(customer).record(&mut books.tx, caller);
    dunning::commit(books).await?;
    orders::view::get(app, id, None).await
}

pub async fn credit_invoice(
    app: &'static App,
    caller: &Caller,
    invoice: InvoiceId,
    id: CreditNoteId,
    new: &NewCreditNote,
) -> Result<CreditNote> {
    let customer = invoices::store::customer_of(app, invoice, None).await?;
    let mut books = Books::open(app, [customer]).await?;
    if !invoices::store::credit_note_exists(&mut books.tx, id).await? {
        let mut invoice = invoices::store::row(&mut books.tx, invoice).await?;
        let amounts = match &new.lines {
            Some(lines) => chosen_amounts(&invoice, lines)?,
            None => invoice.creditable(),
        };
        let number = books.issue_credit_note(id, &mut invoice, &amounts, &new.reason).await?;
        books.set_off_overdue(customer).await?;
        let audit = Audit::new(
            "invoice.credited",
            format!("Issued credit note {number} for invoice {}", invoice.number),
        );
        audit.on(invoice.id).customer(customer).record(&mut books.tx, caller);
    }
    dunning::commit(books).await?;
    invoices::store::credit_note(app, id, None).await
}

fn chosen_amounts(invoice: &InvoiceRow, lines: &[LineCredit]) -> Result<Vec<Money>> {
    if lines.is_empty() {
        return Err(Error::invalid("/lines", "must name a line; leave it out to credit the whole invoice"));
    }
    let left = invoice.creditable();
    let mut amounts = vec![None; left.len()];
    for (position, line) in lines.iter().enumerate() {
        let refuse = |field, reason: &str| Err(Error::invalid(&format!("/lines/{position}/{field}"), reason));
        let index = line.index as usize;
        let Some(&left) = left.get(index) else { return refuse("index", "is not a line of this invoice") };
        let amount = line.amount.map_or(left, |amount| amount.money());
        if amount > left {
            return refuse("amount", &format!("must be at most {left}, which is what is left of the line"));
        }
        if amounts[index].replace(amount).is_some() {
            return refuse("index", "is listed twice");
        }
    }
    Ok(amounts.into_iter().map(Option::unwrap_or_default).collect())
}
