//! Listing and issuing credit notes.

use tariffa_dto::{
    e_invoices::StaffGetECreditNote,
    invoices::{
        CreateCreditNote, CreditNoteQuery, Invoice, LineCredit, NewCreditNote, StaffGetCreditNotePdf,
        StaffListCreditNotes,
    },
};

use crate::kit::*;

pub fn page() -> AnyView {
    (header("Credit notes", "To issue one, open the invoice that it corrects.", ()), panel(list(None)))
        .into_any()
}

pub fn list(invoice_id: Option<InvoiceId>) -> AnyView {
    const COLUMNS: &[Column] =
        &[Text("Credit note"), Text("Customer"), Text("Invoice"), Text("Issued"), Number("Total"), Actions];
    let notes = live_pages(move || {
        api(StaffListCreditNotes).query(&CreditNoteQuery { invoice_id, ..Default::default() })
    });
    records_table(notes, invoice_id.is_some(), COLUMNS, "No credit notes.", |note| {
        let (id, file_name) = (note.id, format!("{}.pdf", note.number));
        let e_invoice = views::e_invoice_button(note.number.clone(), "small", move |query, name| {
            api(StaffGetECreditNote).id(id).query(query).download(name)
        });
        cells![
            two_lines(note.number, note.reason),
            note.customer_id.link(note.buyer.name),
            note.invoice_id.link(note.invoice_number),
            format::date(note.issued_on),
            format::money(note.total),
            (
                e_invoice,
                action_button("PDF", "small", move || api(StaffGetCreditNotePdf).id(id).download(&file_name))
            ),
        ]
    })
}

/// A line of the invoice of which something is left to credit.
#[derive(Clone, Copy)]
struct LineRow {
    index: u32,
    description: StoredValue<String>,
    left: Money,
    chosen: Field<bool>,
    amount: Field<Amount>,
}

impl LineRow {
    fn all(form: Form, invoice: &Invoice) -> Vec<Self> {
        let lines = (0..).zip(invoice.lines.iter().zip(&invoice.credited_lines));
        let rows = lines.filter(|(_, (line, credited))| line.amount > **credited).map(
            |(index, (line, &credited))| {
                let left = line.amount - credited;
                let amount = form.field(NO_POINTER).initial_text(left.to_string());
                Self {
                    index,
                    description: StoredValue::new(line.description.clone()),
                    left,
                    chosen: form.field(NO_POINTER),
                    amount,
                }
            },
        );
        rows.collect()
    }

    fn is_chosen(self) -> bool {
        self.chosen.value() == Some(true)
    }

    fn view(self) -> AnyView {
        let hint = format!("At most {}.", format::money(self.left));
        view! {
            <div class="fields" role="group" aria-label=self.description.get_value()>
                <Checkbox field=self.chosen label=self.description.get_value() />
                {move || self.is_chosen().then(|| view! {
                    <Input field=self.amount label="Amount to credit" hint=hint.clone() />
                })}
            </div>
        }
        .into_any()
    }
}

fn chosen_lines(rows: &[LineRow]) -> Option<Vec<LineCredit>> {
    let credit = |(position, row): (usize, &LineRow)| {
        let amount = value_at(row.amount, &format!("/lines/{position}"), "amount")?;
        Some(LineCredit { index: row.index, amount: Some(amount) })
    };
    rows.iter().filter(|row| row.is_chosen()).enumerate().map(credit).collect()
}

pub fn form(invoice: Invoice) -> AnyView {
    let (form, id) = (Form::new(), invoice.id);
    let (by_line, reason) = (form.field::<bool>(NO_POINTER).initially(false), form.field::<Note>("/reason"));
    let rows = StoredValue::new(LineRow::all(form, &invoice));
    let submit = move || {
        let lines = if by_line.value()? { Some(chosen_lines(&rows.get_value())?) } else { None };
        if lines.as_ref().is_some_and(Vec::is_empty) {
            by_line.reject("Choose at least one line");
            return None;
        }
        let issued =
            api(CreateCreditNote).id(id).body(&NewCreditNote { reason: reason.value()?, lines }).send();
        Some(issued.then_refresh(|note| {
            toast(&format!("Credit note {} for {} issued.", note.number, format::money(note.total)))
        }))
    };
    let scopes = vec![
        Choice::new(false, "In full")
            .detail(format!("{}; voids the invoice", format::money(invoice.total - invoice.credited))),
        Choice::new(true, "By line").detail(if invoice.prices_include_tax {
            "Amounts include tax"
        } else {
            "Amounts are before tax"
        }),
    ];
    let discounted = (invoice.lines.iter().any(|line| line.amount < Money::ZERO))
        .then(|| muted("A fee that is credited in full takes its share of the discount along."));
    let paid = invoice.paid.is_positive().then(|| {
        muted("What was paid for the credited part becomes the customer's credit, which you can then refund.")
    });
    view! {
        <FormView form label="Issue credit note" submit>
            <Choices field=by_line label="Credit" choices=scopes />
            {move || {
                (by_line.value() == Some(true))
                    .then(|| rows.get_value().into_iter().map(LineRow::view).collect_view())
            }}
            <Input
                field=reason
                label="Reason"
                hint="It is printed on the credit note, which cannot be undone."
            />
            {discounted}{paid}
        </FormView>
    }
    .into_any()
}
