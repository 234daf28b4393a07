//! The mail that goes with invoices.

use tariffa_dto::payments::Channel;

use crate::{
    gateways::channels::minimum_charge,
    platform::{installation::Installation, prelude::*},
    records::{
        invoices::{InvoiceRow, pay_link},
        mail::EmailMessage,
        mandates::MandateRow,
    },
};

fn still_owed(installation: &Installation, invoice: &InvoiceRow) -> String {
    let balance = installation.amount(invoice.balance);
    if invoice.carried_forward {
        format!("The remaining {balance} is carried forward to a later invoice.")
    } else if invoice.is_unpaid() {
        format!("{balance} is still to be paid.")
    } else {
        "Nothing more is owed on it.".to_owned()
    }
}

pub fn issued(tx: &Tx, invoice: &InvoiceRow, mandate: Option<&MandateRow>) -> EmailMessage {
    let installation = &tx.installation;
    let (number, link) = (&invoice.number, pay_link(installation, invoice));
    let (total, balance) = (installation.amount(invoice.total), installation.amount(invoice.balance));
    if !invoice.is_unpaid() {
        let text = format!("Thank you. Invoice {number} for {total} is paid, and attached.\n\n{link}");
        return EmailMessage::new(format!("Receipt for invoice {number}"), text).with_invoice(invoice.id);
    }
    let paid =
        invoice.paid.is_positive().then(|| format!(" {} of it is paid.", installation.amount(invoice.paid)));
    let when = invoice.chased_from.map(|date| format!(" on {date}")).unwrap_or_default();
    let request = if let Some((mandate, day)) = mandate.zip(invoice.debit_on) {
        format!("{}\n\n{link}", mandate.pre_notification(tx, invoice.balance, day))
    } else if invoice.balance < minimum_charge(tx, Channel::Stripe) {
        format!(
            "{balance} is too little to charge by itself, and is collected with other invoices.\n\n{link}"
        )
    } else if invoice.charge_on.is_some() {
        format!("We will charge {balance} to your saved payment method{when}.\n\n{link}")
    } else {
        let bank = installation.seller.bank_details();
        let bank = bank.map(|bank| format!("\n\nBy bank transfer, with the reference {number}:\n{bank}"));
        format!("Please pay {balance}{when}:\n\n{link}{}", bank.unwrap_or_default())
    };
    let text = format!("Invoice {number} is attached.{} {request}", paid.unwrap_or_default());
    EmailMessage::new(format!("Invoice {number}"), text).with_invoice(invoice.id)
}

pub fn payment_received(installation: &Installation, invoice: &InvoiceRow, amount: Money) -> EmailMessage {
    let text = format!(
        "Thank you. {} was paid towards invoice {}. {}\n\n{}",
        installation.amount(amount),
        invoice.number,
        still_owed(installation, invoice),
        pay_link(installation, invoice)
    );
    EmailMessage::new(format!("Receipt for invoice {}", invoice.number), text)
}

pub fn credited(
    installation: &Installation,
    invoice: &InvoiceRow,
    id: CreditNoteId,
    number: &str,
    total: Money,
) -> EmailMessage {
    let text = format!(
        "Credit note {number} is attached. It takes {} off invoice {}. {}\n\n{}",
        installation.amount(total),
        invoice.number,
        still_owed(installation, invoice),
        pay_link(installation, invoice)
    );
    EmailMessage { credit_note_id: Some(id), ..EmailMessage::new(format!("Credit note {number}"), text) }
}
