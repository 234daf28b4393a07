//! The customer's invoices, credit notes and statement.

use tariffa_dto::{
    accounts::Customer,
    common::PageQuery,
    e_invoices::{GetECreditNote, GetEInvoice},
    invoices::*,
};
use tariffa_web::prelude::{
    Column::{Actions, Number, Text},
    *,
};

use super::{
    paying::{self, PayForm, outcome_notice},
    suspension,
};

const CREDIT_NOTES: &str = "credit-notes";
const COLUMNS: &[Column] =
    &[Text("Invoice"), Text("Issued"), Text("Status"), Number("Total"), Number("To pay"), Actions];

pub fn list_page() -> AnyView {
    let show = query_param::<String>("show");
    let list = move || match show.get().unwrap_or_default().as_str() {
        CREDIT_NOTES => credit_notes(None).view(credit_note_table),
        status => invoices(status.parse().ok()),
    };
    let choices = [
        ("", "All"),
        ("open", "Open"),
        ("overdue", "Overdue"),
        ("paid", "Paid"),
        (CREDIT_NOTES, "Credit notes"),
    ];
    view! { <PageHeader title="Invoices" />{tabs("show", &choices)}<Card>{list}</Card> }.into_any()
}

fn invoices(status: Option<InvoiceStatus>) -> AnyView {
    let invoices =
        load_pages(move || api(ListInvoices).query(&InvoiceQuery { status, ..Default::default() }));
    invoices.table(COLUMNS, "There are no invoices here.", row)
}

fn row(invoice: Invoice) -> Vec<AnyView> {
    let href = format!("/account/invoices/{}", invoice.id);
    let pay = (invoice.balance.is_positive() && !invoice.carried_forward && invoice.debit_on.is_none())
        .then(|| view! { <a class="button small primary" href=href.clone()>"Pay"</a> });
    let subject = invoice.lines.first().map(|line| line.description.clone()).unwrap_or_default();
    let subject = subject + if invoice.kind == InvoiceKind::Combined { ", and more" } else { "" };
    cells![
        two_lines(link(href, invoice.number.clone()), subject),
        format::date(invoice.issued_on),
        views::invoice_status(&invoice),
        format::money(invoice.total),
        format::or_dash(format::money_if_any(invoice.balance)),
        (pay, pdf_button(&invoice, "PDF", "small")),
    ]
}

/// The overdue invoices, then the open ones, less direct debits. Every page of them, because they are added
/// up.
pub fn fetch_unpaid() -> ApiFuture<Vec<Invoice>> {
    ApiFuture::new(async {
        let mut invoices = Vec::new();
        for status in [InvoiceStatus::Overdue, InvoiceStatus::Open] {
            let mut query = InvoiceQuery { status: Some(status), ..Default::default() };
            loop {
                let page = api(ListInvoices).query(&query).send().await?;
                invoices.extend(page.items);
                query.cursor = page.next_cursor;
                if query.cursor.is_none() {
                    break;
                }
            }
        }
        invoices.retain(|invoice| invoice.debit_on.is_none());
        Ok(invoices)
    })
}

/// Nothing while there are none.
pub fn to_pay(invoices: Vec<Invoice>, customer: &Customer) -> Option<AnyView> {
    if invoices.is_empty() {
        return None;
    }
    let label = if customer.payment_method.is_some() { "Change payment method" } else { "Save a card" };
    let actions = (!paying::methods(customer, false).is_empty())
        .then(|| view! { <a class="button small" href="/account/payments">{label}</a> })
        .into_any();
    let rows = table(COLUMNS, "", invoices.into_iter().map(row).collect());
    Some(view! { <Card title="Invoices to pay" actions>{rows}</Card> }.into_any())
}

fn pdf_button(invoice: &Invoice, label: &'static str, class: &'static str) -> AnyView {
    let (id, file) = (invoice.id, format!("{}.pdf", invoice.number));
    view! { <Button label class run=move || api(GetInvoicePdf).id(id).download(file.clone()) /> }.into_any()
}

fn credit_notes(invoice_id: Option<InvoiceId>) -> Pages<CreditNote> {
    load_pages(move || api(ListCreditNotes).query(&CreditNoteQuery { invoice_id, ..Default::default() }))
}

fn credit_note_table(notes: Vec<CreditNote>) -> AnyView {
    let row = |note: CreditNote| {
        let (id, file) = (note.id, format!("{}.pdf", note.number));
        let e_invoice = views::e_invoice_button(note.number.clone(), "small", move |query, name| {
            api(GetECreditNote).id(id).query(query).download(name)
        });
        cells![
            two_lines(note.number, note.reason),
            format::date(note.issued_on),
            link(format!("/account/invoices/{}", note.invoice_id), note.invoice_number),
            format::money(note.total),
            view! {
                {e_invoice}
                <Button
                    label="PDF"
                    class="small"
                    run=move || api(GetCreditNotePdf).id(id).download(file.clone())
                />
            },
        ]
    };
    let columns = [Text("Credit note"), Text("Issued"), Text("Invoice"), Number("Total"), Actions];
    table(&columns, "You have no credit notes.", notes.into_iter().map(row).collect())
}

pub fn page(id: InvoiceId) -> AnyView {
    set_title("Invoice");
    let fetch = move || api(GetInvoice).id(id).send();
    let (loaded, form) = (load(fetch), PayForm::new());
    loaded.view(move |invoice| {
        let debit = invoice.debit_on.map(|day| {
            let (amount, day) = (format::money(invoice.balance), format::date(day));
            notice(
                Tone::Info,
                format!("We collect {amount} by direct debit on {day}. You need not do anything."),
            )
        });
        let payment = match &invoice.pending_payment {
            Some(payment) if debit.is_some() && payment.checkout_url.is_none() => ().into_any(),
            Some(payment) => {
                paying::poll(loaded, fetch);
                paying::pending_notice(payment, move || reload(loaded))
            }
            None if debit.is_some() => view! {
                <details><summary>"Pay another way"</summary>{payment(&invoice, loaded, form)}</details>
            }
            .into_any(),
            None => invoice.balance.is_positive().then(|| payment(&invoice, loaded, form)).into_any(),
        };
        let credits = (invoice.credited.is_positive()).then(|| {
            view! {
                <Card title="Credit notes">{credit_notes(Some(id)).view(credit_note_table)}</Card>
            }
        });
        let written_off = format::money_if_any(invoice.written_off).map(|amount| {
            let text = format!(
                "{amount} of this invoice was not paid. We have written it off, and are not asking for it."
            );
            notice(Tone::Neutral, text)
        });
        let pdf = pdf_button(&invoice, "Download PDF", "");
        let e_invoice = views::e_invoice_button(invoice.number.clone(), "", move |query, name| {
            api(GetEInvoice).id(id).query(query).download(name)
        });
        view! {
            <PageHeader
                title=format!("Invoice {}", invoice.number)
                badge=views::invoice_status(&invoice)
                back=("/account/invoices", "Invoices")
            >
                {e_invoice}{pdf}
            </PageHeader>
            {written_off}{debit}{payment}{views::invoice_document(&invoice)}{credits}
        }
        .into_any()
    })
}

fn reload(invoice: Loaded<Invoice>) {
    invoice.reload();
    suspension::reload();
}

fn payment(invoice: &Invoice, loaded: Loaded<Invoice>, form: PayForm) -> AnyView {
    if invoice.carried_forward {
        let reason = "This amount is too small for a card, so it is charged with a later invoice. \
            You need not do anything.";
        return notice(Tone::Info, reason);
    }
    let id = invoice.id;
    let pay = move |request| {
        let paid = api(PayInvoice).id(id).body(&request).send().then(move |invoice| {
            paying::go_to_gateway(invoice.pending_payment.as_ref());
            if invoice.status == InvoiceStatus::Paid {
                toast("Thank you, the invoice is paid.");
            }
            loaded.set(invoice);
            suspension::reload();
            window().scroll_to_with_x_and_y(0.0, 0.0);
        });
        form.send(paid, loaded, api(GetInvoice).id(id).send())
    };
    let options = paying::payment_options(form, invoice.balance, invoice.bank_transfer.clone(), None, pay);
    view! { {collection_notice(invoice)}<div class="grid">{options}</div> }.into_any()
}

fn collection_notice(invoice: &Invoice) -> Option<AnyView> {
    let next_charge =
        invoice.charge_on.map(|date| format!("We will charge your saved method on {}.", format::date(date)));
    match &invoice.last_failure {
        Some(cause) => {
            let detail = format!("{} {}", format::sentence(cause), next_charge.unwrap_or_default());
            Some(outcome_notice(Tone::Bad, "The last payment did not go through.", detail))
        }
        None => next_charge.map(|text| notice(Tone::Info, text)),
    }
}

pub fn statement_page() -> AnyView {
    let lines = load_pages(|| api(GetStatement).query(&PageQuery::default()));
    view! {
        <PageHeader
            title="Statement"
            subtitle="The balance is what you owed after each line. A negative one is credit."
        />
        <Card>{views::statement_table(lines, "/account/invoices")}</Card>
    }
    .into_any()
}
