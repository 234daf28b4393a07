//! Files for an accountant: the ledger, the journal and the e-invoices.

use tariffa_domain::calendar::{add_days, add_months, first_of_month};
use tariffa_dto::{
    accounting::{ExportJournal, JournalFormat, JournalQuery},
    e_invoices::{EInvoiceArchiveQuery, EInvoiceFormat, ExportEInvoices},
    invoices::{DateRange, ExportLedger},
};

use crate::kit::*;

pub fn page() -> AnyView {
    let sections: Vec<Tab<()>> = vec![
        Tab::new("", "Ledger", |()| ledger()),
        Tab::new("journal", "Journal", |()| journal()),
        Tab::new("e-invoices", "E-invoices", |()| e_invoices()),
    ];
    (
        header("Ledger", "Every movement of money, as balanced double entries that are never changed.", ()),
        tabbed((), sections),
    )
        .into_any()
}

fn ledger() -> AnyView {
    let form = Form::new();
    let range = DateRangeFields::new(form);
    let submit = move || {
        range
            .value()
            .map(|(from, to)| api(ExportLedger).query(&DateRange { from, to }).download("ledger.csv"))
    };
    let download =
        view! { <FormView form label="Download CSV" submit class="inline dates">{range.view()}</FormView> };
    card(
        "Export for your accountant",
        (muted("Leave the dates empty for all time. Each customer's page has their statement."), download),
    )
}

/// A first and a last day, which start as last month's.
fn month_fields(form: Form) -> (Field<Date>, Field<Date>) {
    let first = first_of_month(today());
    (form.field("/from").initially(add_months(first, -1)), form.field("/to").initially(add_days(first, -1)))
}

fn journal() -> AnyView {
    let form = Form::new();
    let ((from, to), format) = (month_fields(form), form.field("/format").initially(JournalFormat::Csv));
    let submit = move || {
        let query = JournalQuery { format: format.value()?, from: from.value()?, to: to.value()? };
        let name = if query.format == JournalFormat::Datev { "EXTF_Buchungsstapel" } else { "journal" };
        Some(api(ExportJournal).query(&query).download(format!("{name}_{}_{}.csv", query.from, query.to)))
    };
    let content = view! {
        <FormView form label="Download" submit>
            <Choices
                field=format
                label="Format"
                choices=Choice::all(JournalFormat::ALL, JournalFormat::label)
                hint="With the account numbers of Settings, Accounting."
            />
            <div class="fields"><Input field=from label="From" /><Input field=to label="To" /></div>
        </FormView>
    };
    container("card setting", content)
}

fn e_invoices() -> AnyView {
    let form = Form::new();
    let ((from, to), format) = (month_fields(form), form.field("/format").initially(EInvoiceFormat::FacturX));
    let skip = form.field::<bool>("/skip_incomplete");
    let submit = move || {
        let query = EInvoiceArchiveQuery {
            format: format.value()?,
            from: from.value()?,
            to: to.value()?,
            skip_incomplete: skip.value(),
        };
        Some(
            api(ExportEInvoices)
                .query(&query)
                .download(format!("{}_{}_{}.zip", query.format, query.from, query.to)),
        )
    };
    let content = view! {
        <FormView form label="Download ZIP" submit>
            <Choices field=format label="Format" choices=views::format_choices() />
            <div class="fields"><Input field=from label="From" /><Input field=to label="To" /></div>
            <Checkbox
                field=skip
                label="Leave out what lacks data"
                hint="The archive then lists what is missing."
            />
        </FormView>
    };
    container("card setting", content)
}
