//! Invoices and statements.

use tariffa_domain::document::Line;
use tariffa_dto::invoices::{Invoice, InvoiceStatus, Party, StatementLine};

use super::address_lines;
use crate::prelude::{
    Column::{Number, Text},
    *,
};

pub fn invoice_status(invoice: &Invoice) -> AnyView {
    match invoice.debit_on {
        Some(_) => badge(Tone::Info, "Direct debit"),
        None if invoice.carried_forward => badge(Tone::Neutral, "Carried forward"),
        None => invoice.status.badge(),
    }
}

pub fn invoice_badges(invoice: &Invoice) -> AnyView {
    view! {
        <span class="row tight">
            {invoice_status(invoice)}
            {invoice.collection.map(StatusBadge::badge)}
            {invoice.archived.then(|| badge(Tone::Neutral, "Archived"))}
        </span>
    }
    .into_any()
}

pub fn invoice_document(invoice: &Invoice) -> AnyView {
    let amount = if invoice.prices_include_tax { "Amount with tax" } else { "Amount" };
    let columns =
        [Text("Description"), Number("Quantity"), Number("Unit price"), Number("Tax"), Number(amount)];
    // An invoice that is written off or void has this date too.
    let paid_on = invoice.paid_on.filter(|_| invoice.status == InvoiceStatus::Paid);
    let dates =
        Facts::new().with("Issued", format::date(invoice.issued_on)).maybe("Paid", paid_on.map(format::date));
    let exemption = invoice.tax_exempt_reason.as_ref().map(|reason| {
        match invoice.tax_treatment.and_then(|it| it.wording()) {
            Some(_) => reason.clone(),
            None => format!("Exempt from tax: {reason}"),
        }
    });
    let small_print = exemption.into_iter().chain(invoice.footer.clone());
    view! {
        <section class="card document">
            <div class="parties">
                {party("From", &invoice.seller)}
                {party("Billed to", &invoice.buyer)}
                {dates.view()}
            </div>
            {table(&columns, "This invoice has no lines.", invoice.lines.iter().map(line).collect())}
            {totals(invoice)}
            {small_print.map(|text| view! { <p class="hint lines">{text}</p> }).collect_view()}
        </section>
    }
    .into_any()
}

fn party(role: &'static str, party: &Party) -> AnyView {
    let tax_id = party.tax_id.as_ref().map(|id| format!("Tax ID {id}"));
    let lines = party.address.iter().cloned().chain(tax_id).chain(party.email.clone()).collect();
    view! {
        <p class="two-lines">
            <small>{role}</small>
            <strong>{party.name.clone()}</strong>
            {address_lines(lines)}
        </p>
    }
    .into_any()
}

fn line(line: &Line) -> Vec<AnyView> {
    let period = line.period_start.zip(line.period_end).map(|(start, end)| format::period(start, end));
    cells![
        two_lines(line.description.clone(), period.unwrap_or_default()),
        format::quantity(line.quantity),
        format::unit_price(line.unit_price),
        format!("{}%", line.tax_rate),
        format::money(line.amount),
    ]
}

fn totals(invoice: &Invoice) -> AnyView {
    let net = Facts::new().with("Net", format::money(invoice.net));
    let taxed = invoice.taxes.iter().fold(net, |facts, tax| {
        facts.with(&format!("Tax at {}% on {}", tax.rate, format::money(tax.net)), format::money(tax.tax))
    });
    taxed
        .total("Total", format::money(invoice.total))
        .maybe("Paid", format::deduction(invoice.paid))
        .maybe("Credited", format::deduction(invoice.credited))
        .maybe("Written off", format::deduction(invoice.written_off))
        .total("Amount due", format::money(invoice.balance))
        .receipt()
}

/// `invoices` is the path under which an invoice's id leads to its page.
pub fn statement_table(lines: Pages<StatementLine>, invoices: &'static str) -> AnyView {
    const COLUMNS: &[Column] =
        &[Text("Date"), Text("Type"), Text("Details"), Number("Amount"), Number("Balance")];
    lines.table(COLUMNS, "No invoices or payments yet.", move |line| {
        let details = match line.invoice_id.zip(line.invoice_number) {
            Some((id, number)) => {
                let lead = (line.description != number).then(|| format!("{}, for ", line.description));
                (lead, link(format!("{invoices}/{id}"), number)).into_any()
            }
            None => line.description.into_any(),
        };
        cells![
            format::date(line.date),
            line.kind.label(),
            two_lines(view! { <span>{details}</span> }, line.reason.unwrap_or_default()),
            format::money(line.amount),
            format::money(line.balance)
        ]
    })
}
