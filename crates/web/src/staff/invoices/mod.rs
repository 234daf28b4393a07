//! Finding invoices.

pub mod credit_notes;
pub mod detail;
pub mod one_off;
mod write_off;

use tariffa_dto::invoices::{
    CollectInvoice, Collection, CreateInvoice, Invoice, InvoiceStatus, StaffInvoiceQuery, StaffListInvoices,
};

use crate::kit::*;

pub fn page() -> AnyView {
    let (status, search) = (query_param("status"), query_param("search"));
    let (collection, archived) = (query_param("collection"), query_param("archived"));
    let query = move || StaffInvoiceQuery {
        status: status.get(),
        collection: collection.get(),
        archived: archived.get(),
        search: search.get(),
        ..Default::default()
    };
    let archive =
        vec![("false".to_owned(), "Not archived".to_owned()), ("true".to_owned(), "Archived".to_owned())];
    let new = may(CreateInvoice).then(|| link_button("New invoice", "primary", "/staff/invoices/new"));
    (
        header("Invoices", "An issued invoice never changes; a credit note corrects it.", new),
        status_tabs(InvoiceStatus::ALL, InvoiceStatus::label),
        filters((
            search_box("Number, username or email"),
            select_filter(
                "collection",
                "Collection",
                "Any",
                enum_choices(Collection::ALL, Collection::label),
            ),
            select_filter("archived", "Archive", "Any", archive),
        )),
        panel(list(query)),
    )
        .into_any()
}

pub fn list(query: impl Fn() -> StaffInvoiceQuery + 'static) -> AnyView {
    const COLUMNS: &[Column] =
        &[Text("Invoice"), Text("Customer"), Text("Status"), Text("Issued"), Number("Total"), Number("Owed")];
    let StaffInvoiceQuery { customer_id, subscription_id, .. } = untrack(&query);
    let invoices = live_pages(move || api(StaffListInvoices).query(&query()));
    records_table(
        invoices,
        customer_id.is_some() || subscription_id.is_some(),
        COLUMNS,
        "No invoices found.",
        |invoice| {
            cells![
                two_lines(invoice.id.link(&invoice.number), invoice.kind.label()),
                invoice.customer_id.link(&invoice.buyer.name),
                views::invoice_badges(&invoice),
                format::date(invoice.issued_on),
                format::money(invoice.total),
                format::or_dash(format::money_if_any(invoice.balance)),
            ]
        },
    )
}

pub fn collect_button(id: InvoiceId, class: &'static str) -> Option<AnyView> {
    let collect = move || api(CollectInvoice).id(id).send().then_refresh(toast_collection);
    let consequence = "The customer's saved payment method is charged for what is due. \
        If they have a mandate, a direct debit is announced instead.";
    may(CollectInvoice).then(|| confirm_button("Charge now", class, consequence, collect))
}

fn toast_collection(invoice: Invoice) {
    if invoice.status == InvoiceStatus::Paid {
        toast("The invoice is paid.");
    } else if let Some(day) = invoice.debit_on {
        toast(&format!("A direct debit is announced for {}.", format::date(day)));
    } else if invoice.pending_payment.is_some() {
        toast_warning("The outcome of the charge is not known yet.");
    } else {
        let cause = invoice.last_failure.as_deref().map(format::sentence).unwrap_or_default();
        toast_warning(&format!("No money was taken. {cause}"));
    }
}
