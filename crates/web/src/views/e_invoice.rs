//! Downloading a document as an e-invoice.

use tariffa_dto::e_invoices::{EInvoiceFormat, EInvoiceQuery};

use crate::prelude::*;

pub fn format_choices() -> Vec<Choice> {
    let detail = |format| match format {
        EInvoiceFormat::Peppol => "XML, used across Europe",
        EInvoiceFormat::XRechnung => "XML, used in Germany",
        EInvoiceFormat::FacturX => "A PDF with XML inside it",
    };
    EInvoiceFormat::ALL
        .iter()
        .map(|&format| Choice::new(format, format.label()).detail(detail(format)))
        .collect()
}

/// `download` is given the format and the file's name.
pub fn e_invoice_button(
    number: String,
    class: &'static str,
    download: impl Fn(&EInvoiceQuery, String) -> Task + Copy + Send + Sync + 'static,
) -> AnyView {
    let content = move || {
        let (form, number) = (Form::new(), number.clone());
        let field = form.field("/format").initially(EInvoiceFormat::FacturX);
        let submit = move || {
            let format = field.value()?;
            Some(
                whole_problem(download(&EInvoiceQuery { format }, format.file_name(&number)))
                    .then(|()| close_dialog()),
            )
        };
        view! {
            <FormView form label="Download" submit>
                <Choices field label="Format" choices=format_choices() />
                <p class="hint">"The buyer's details are in their profile, some under “Use e-invoices”."</p>
            </FormView>
        }
        .into_any()
    };
    let open = move |_| open_dialog("Download an e-invoice", content.clone());
    view! { <button type="button" class=format!("button {class}") on:click=open>"E-invoice"</button> }
        .into_any()
}

/// What is missing is in no field of the form, and the problem's own text says it all.
fn whole_problem(task: Task) -> Task {
    Task::new(async move {
        task.await.map_err(|mut problem| {
            problem.errors.clear();
            problem
        })
    })
}
