//! One invoice, with its payments and credit notes.

use tariffa_dto::{
    invoices::{
        CreateCreditNote, Invoice, InvoiceStatus, RecordInvoicePayment, StaffGetInvoice, StaffGetInvoicePdf,
    },
    payments::PaymentQuery,
};

use super::credit_notes;
use crate::{kit::*, payments};

pub fn page(id: InvoiceId) -> AnyView {
    let invoice = live(move || api(StaffGetInvoice).id(id).send());
    let document = invoice.view(|invoice| {
        let title = format!("Invoice {}", invoice.number);
        (
            record_header(
                ("/staff/invoices", "Invoices"),
                &title,
                views::invoice_badges(&invoice),
                actions(&invoice),
            ),
            related(&invoice),
            collection_notices(&invoice),
            views::invoice_document(&invoice),
        )
            .into_any()
    });
    let lists = move |_| {
        let query = move || PaymentQuery { invoice_id: Some(id), ..Default::default() };
        (card("Payments", payments::list(query)), card("Credit notes", credit_notes::list(Some(id))))
            .into_any()
    };
    (document, once_loaded(invoice, lists)).into_any()
}

fn related(invoice: &Invoice) -> AnyView {
    let links = (
        invoice.customer_id.link(&invoice.buyer.name),
        invoice.subscription_id.map(|id| id.link("Subscription")),
        invoice.order_id.map(|id| id.link("Order")),
    );
    wrapped("related", links)
}

fn collection_notices(invoice: &Invoice) -> Option<AnyView> {
    let next = if invoice.pending_payment.is_some() {
        Some("A payment is in progress.".to_owned())
    } else if invoice.carried_forward {
        Some("The amount is too small for a card, so it is charged with a later invoice.".to_owned())
    } else {
        invoice.charge_on.map(|date| format!("The next automatic charge is on {}.", format::date(date)))
    };
    let failure = invoice.last_failure.as_deref().map(payments::failure_notice);
    invoice.balance.is_positive().then(|| (failure, next.map(|text| notice(Tone::Info, text))).into_any())
}

fn actions(invoice: &Invoice) -> AnyView {
    let (id, file_name) = (invoice.id, format!("{}.pdf", invoice.number));
    let payable =
        invoice.balance.is_positive() && invoice.pending_payment.is_none() && may(RecordInvoicePayment);
    let creditable =
        invoice.status != InvoiceStatus::Void && invoice.total > invoice.credited && may(CreateCreditNote);
    let record = || {
        dialog_button("Record payment", "primary", "Record a payment", (id, invoice.balance), payment_form)
    };
    (
        action("Download PDF", "", move || api(StaffGetInvoicePdf).id(id).download(&file_name)),
        creditable
            .then(|| dialog_button("Credit", "", "Issue a credit note", invoice.clone(), credit_notes::form)),
        payable.then(|| (super::collect_button(id, ""), record())),
    )
        .into_any()
}

fn payment_form((id, due): (InvoiceId, Money)) -> AnyView {
    payments::actions::received_form(due, move |payment| {
        api(RecordInvoicePayment).id(id).body(payment).send().done("Payment recorded.")
    })
}
