//! One invoice, with its payments and credit notes.

use tariffa_dto::{
    e_invoices::StaffGetEInvoice,
    invoices::{
        CreateCreditNote, Invoice, InvoiceStatus, RecordInvoicePayment, StaffGetInvoice, StaffGetInvoicePdf,
    },
};

use super::{credit_notes, write_off};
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
            write_off::note(&invoice),
            collection_notices(&invoice),
            views::invoice_document(&invoice),
        )
            .into_any()
    });
    let lists = move |Invoice { customer_id, .. }| {
        (payments::of_invoice(customer_id, id, invoice), card("Credit notes", credit_notes::list(Some(id))))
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
    container("related", links)
}

fn collection_notices(invoice: &Invoice) -> Option<AnyView> {
    let next = if let Some(day) = invoice.debit_on {
        let state = if invoice.pending_payment.is_some() { "is in a batch" } else { "waits for a batch" };
        Some(format!("Its direct debit of {} {state}. Meanwhile it is not chased.", format::date(day)))
    } else if invoice.pending_payment.is_some() {
        Some("A payment is in progress.".to_owned())
    } else if invoice.carried_forward {
        Some(
            "The amount is too small for a card, so it is not chased, and is charged with a later invoice."
                .to_owned(),
        )
    } else {
        invoice.charge_on.map(|date| format!("The next automatic charge is on {}.", format::date(date)))
    };
    let failure = invoice.last_failure.as_deref().map(payments::failure_notice);
    let chased = (invoice.chased_from.filter(|_| !invoice.carried_forward && invoice.debit_on.is_none()))
        .map(|date| format!("Reminders and suspension are counted from {}.", format::date(date)));
    let plans: Vec<_> = next.into_iter().chain(chased).collect();
    let plans = (!plans.is_empty()).then(|| notice(Tone::Info, plans.join(" ")));
    invoice.balance.is_positive().then(|| (failure, plans).into_any())
}

fn actions(invoice: &Invoice) -> AnyView {
    let (id, file_name) = (invoice.id, format!("{}.pdf", invoice.number));
    let owed = invoice.balance.is_positive();
    let collectable = owed && invoice.pending_payment.is_none();
    let creditable =
        invoice.status != InvoiceStatus::Void && invoice.total > invoice.credited && may(CreateCreditNote);
    let record = ((owed || invoice.written_off.is_positive()) && may(RecordInvoicePayment)).then(|| {
        let class = if owed { "primary" } else { "" };
        dialog_button("Record payment", class, "Record a payment", invoice.clone(), payment_form)
    });
    (
        action_button("Download PDF", "", move || api(StaffGetInvoicePdf).id(id).download(&file_name)),
        views::e_invoice_button(invoice.number.clone(), "", move |query, name| {
            api(StaffGetEInvoice).id(id).query(query).download(name)
        }),
        creditable
            .then(|| dialog_button("Credit", "", "Issue a credit note", invoice.clone(), credit_notes::form)),
        invoice.written_off.is_positive().then(|| write_off::undo_button(invoice)),
        collectable.then(|| {
            (
                write_off::write_off_button(invoice),
                super::collect_button(id, "").filter(|_| invoice.debit_on.is_none()),
            )
        }),
        record,
    )
        .into_any()
}

fn payment_form(invoice: Invoice) -> AnyView {
    let Invoice { id, balance, written_off, .. } = invoice;
    let subject = Facts::new()
        .with("Customer", invoice.buyer.name)
        .with("Invoice", invoice.number)
        .with("Issued", format::date(invoice.issued_on))
        .with("Total", format::money(invoice.total));
    let due = format::money_if_any(balance).map(|due| format!("{due} is due. "));
    let loss = format::money_if_any(written_off)
        .map(|loss| format!("{loss} is written off, and a payment undoes as much of that as it covers. "));
    let effect = due.into_iter().chain(loss).collect::<String>()
        + "Any excess pays other invoices, or is held as credit.";
    let latest = payments::cache_first_response(move || api(StaffGetInvoice).id(id).send());
    payments::received_form(subject.view(), balance + written_off, effect, move |payment| {
        let (before, record) = (latest(), api(RecordInvoicePayment).id(id).body(payment).send());
        let amount = payment.amount.money();
        ApiFuture::new(async { Ok((before.await?, record.await?)) }).then_refresh(move |(before, after)| {
            payments::toast_received(amount, "invoice", before.balance + before.written_off, after.balance)
        })
    })
}
