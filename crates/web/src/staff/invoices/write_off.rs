//! Writing an invoice off, and undoing that.

use tariffa_dto::invoices::{Invoice, ReinstateInvoice, WriteOffInvoice};

use crate::kit::*;

pub fn note(invoice: &Invoice) -> Option<AnyView> {
    let amount = format::money_if_any(invoice.written_off)?;
    let content = view! {
        <p>
            {amount}
            " is written off as a loss, and is not chased. If it is paid after all, record the payment here."
        </p>
        {link(invoice.customer_id.url() + "?tab=statement", "See the reason")}
    };
    Some(notice(Tone::Neutral, content))
}

pub fn write_off_button(invoice: &Invoice) -> Option<AnyView> {
    let form = |(id, amount): (InvoiceId, Money)| {
        let consequence = format!(
            "{} is booked as a loss, and is no longer charged or chased. \
             The sale and its tax stand: if the invoice is wrong, credit it instead. This can be undone.",
            format::money(amount)
        );
        reason_form("Write off", consequence, move |reason| {
            api(WriteOffInvoice).id(id).body(reason).send().refresh_and_toast("The invoice is written off.")
        })
    };
    let subject = (invoice.id, invoice.balance);
    may(WriteOffInvoice).then(|| dialog_button("Write off", "", "Write off this invoice?", subject, form))
}

pub fn undo_button(invoice: &Invoice) -> Option<AnyView> {
    let form = |(id, amount): (InvoiceId, Money)| {
        let consequence = format!(
            "{} is owed again and is chased, but is not charged to a saved card by itself. \
            The customer is told by mail.",
            format::money(amount)
        );
        reason_form("Undo write-off", consequence, move |reason| {
            api(ReinstateInvoice).id(id).body(reason).send().refresh_and_toast("The write-off is undone.")
        })
    };
    let subject = (invoice.id, invoice.written_off);
    may(ReinstateInvoice).then(|| dialog_button("Undo write-off", "", "Undo the write-off?", subject, form))
}
