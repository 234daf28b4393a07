//! Putting mail in the outbox.

use tariffa_dto::notifications::MailStatus;

use crate::platform::{
    jobs::{self, JobKind},
    prelude::*,
};

/// Plain text, so that users' text needs no escaping.
#[derive(Default)]
pub struct EmailMessage {
    pub subject: String,
    pub text: String,
    /// Stands in for the text's last `{secret}`, and is hidden from staff outside a sandbox.
    pub secret: Option<String>,
    pub invoice_id: Option<InvoiceId>,
    pub credit_note_id: Option<CreditNoteId>,
    /// The order whose pro-forma invoice is attached.
    pub order_id: Option<OrderId>,
    /// It is there for its e-invoice, and is not sent without it.
    pub needs_e_invoice: bool,
}

impl EmailMessage {
    pub fn new(subject: impl Into<String>, text: impl Into<String>) -> Self {
        Self { subject: subject.into(), text: text.into(), ..Self::default() }
    }

    pub fn with_invoice(self, invoice: InvoiceId) -> Self {
        Self { invoice_id: Some(invoice), ..self }
    }
}

pub fn queue_mail(
    tx: &mut Tx,
    customer_id: CustomerId,
    recipient: &str,
    name: &str,
    mut email: EmailMessage,
) {
    let (id, sending): (MailId, _) = (new_id(), tx.installation.mail_enabled);
    // A secret that nobody will ever be shown is not worth keeping.
    if !sending && !tx.installation.sandbox {
        email.secret.iter_mut().for_each(String::clear);
    }
    let body = format!("Hello {name},\n\n{}\n\n{}\n", email.text, tx.installation.seller.name);
    let status = if sending { MailStatus::Queued } else { MailStatus::Unsent };
    tx.write(MailRow {
        id,
        customer_id,
        recipient: recipient.to_owned(),
        body,
        status,
        created_at: tx.now,
        email,
    });
    if sending {
        jobs::enqueue(tx, JobKind::SendMail, id);
    }
}

struct MailRow {
    id: MailId,
    customer_id: CustomerId,
    recipient: String,
    body: String,
    status: MailStatus,
    created_at: Timestamp,
    email: EmailMessage,
}

batched! {
    MailRow;
    "insert into mails (id, customer_id, recipient, body, status, created_at, subject, secret, invoice_id,
        credit_note_id, order_id, needs_e_invoice)
    select * from unnest($1::uuid[], $2::uuid[], $3::text[], $4::text[], $5::text[], $6::timestamptz[],
        $7::text[], $8::text[], $9::uuid[], $10::uuid[], $11::uuid[], $12::boolean[])";
    id, customer_id, recipient, body, status, created_at, email.subject, email.secret, email.invoice_id,
    email.credit_note_id, email.order_id, email.needs_e_invoice
}
