//! The mail that Tariffa has written.

use tariffa_dto::{
    invoices::StaffGetCreditNotePdf,
    notifications::{ListMail, Mail, MailQuery, RetryFailedMail},
    orders::StaffGetProForma,
};

use crate::kit::*;

pub fn page() -> AnyView {
    (
        header("Outbox", "Mail to customers. Without a mail server it is kept here, unsent.", retry_button()),
        panel(list(None)),
    )
        .into_any()
}

fn retry_button() -> Option<AnyView> {
    let retry = || {
        api(RetryFailedMail).send().then_refresh(|retried| match retried.mails {
            0 => toast("No mail has failed."),
            count => toast(&format!("{} will be tried again now.", format::counted(count, "mail"))),
        })
    };
    may(RetryFailedMail).then(|| action_button("Retry failed mail", "", retry))
}

pub fn list(customer_id: Option<CustomerId>) -> AnyView {
    const COLUMNS: &[Column] = &[Text("Subject"), Text("Customer"), Text("Status"), Text("Written"), Actions];
    let mail = live_pages(move || api(ListMail).query(&MailQuery { customer_id, ..Default::default() }));
    records_table(mail, customer_id.is_some(), COLUMNS, "No mail has been written.", |mail| {
        cells![
            mail.subject.clone(),
            mail.customer_id.link(&mail.recipient),
            mail.status.badge(),
            format::time(mail.created_at),
            dialog_button("Read", "small", mail.subject.clone(), mail, message),
        ]
    })
}

fn message(mail: Mail) -> AnyView {
    let credit_note = |id| {
        action_button("Credit note", "small", move || {
            api(StaffGetCreditNotePdf).id(id).download("credit-note.pdf")
        })
    };
    let pro_forma = |id| {
        action_button("Pro-forma invoice", "small", move || {
            api(StaffGetProForma).id(id).download("pro-forma.pdf")
        })
    };
    let facts = Facts::new()
        .with("To", mail.recipient)
        .maybe("Attached", mail.invoice_id.map(|id| id.link("Invoice")))
        .maybe("Attached", mail.credit_note_id.map(credit_note))
        .maybe("Attached", mail.order_id.map(pro_forma));
    container("stack", (facts.view(), view! { <p class="mail-body lines">{with_shop_links(&mail.body)}</p> }))
}

/// Only this shop's own addresses become links, since a mail also quotes what customers typed.
fn with_shop_links(body: &str) -> Vec<AnyView> {
    let shop = window().location().origin().unwrap_or_default() + "/";
    let line = |line: &str| match line.trim_end() {
        url if url.starts_with(&shop) && !url.contains(' ') => {
            view! { <a href=url.to_owned() target="_blank">{url.to_owned()}</a>"\n" }.into_any()
        }
        _ => line.to_owned().into_any(),
    };
    body.split_inclusive('\n').map(line).collect()
}
