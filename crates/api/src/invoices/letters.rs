//! The mail that goes with invoices.

use super::InvoiceRow;
use crate::{
    notifications::Letter,
    platform::{installation::Installation, prelude::*},
};

pub fn pay_link(installation: &Installation, invoice: &InvoiceRow) -> String {
    format!("{}/account/invoices/{}", installation.public_url, invoice.id)
}

fn still_owed(installation: &Installation, invoice: &InvoiceRow) -> String {
    if invoice.is_unpaid() {
        format!("{} is still to be paid.", installation.amount(invoice.balance))
    } else {
        "Nothing more is owed on it.".to_owned()
    }
}

pub fn issued(installation: &Installation, invoice: &InvoiceRow) -> Letter {
    let (number, link) = (&invoice.number, pay_link(installation, invoice));
    let (total, balance) = (installation.amount(invoice.total), installation.amount(invoice.balance));
    let letter = if !invoice.is_unpaid() {
        let text = format!("Thank you. Invoice {number} for {total} is paid, and attached.\n\n{link}");
        Letter::new(format!("Receipt for invoice {number}"), text)
    } else if invoice.charge_on.is_some() {
        let text = format!(
            "Invoice {number} is attached. We will charge {balance} to your saved payment method.\n\n{link}"
        );
        Letter::new(format!("Invoice {number}"), text)
    } else {
        let bank = installation.seller.bank_instructions.as_ref();
        let bank = bank.map(|bank| format!("\n\nBy bank transfer, with the reference {number}:\n{bank}"));
        let text = format!(
            "Invoice {number} is attached. Please pay {balance}:\n\n{link}{}",
            bank.unwrap_or_default()
        );
        Letter::new(format!("Invoice {number}"), text)
    };
    letter.with_invoice(invoice.id)
}

pub fn payment_received(installation: &Installation, invoice: &InvoiceRow, amount: Money) -> Letter {
    let text = format!(
        "Thank you. {} was paid towards invoice {}. {}\n\n{}",
        installation.amount(amount),
        invoice.number,
        still_owed(installation, invoice),
        pay_link(installation, invoice)
    );
    Letter::new(format!("Receipt for invoice {}", invoice.number), text)
}

pub fn credited(
    installation: &Installation,
    invoice: &InvoiceRow,
    id: CreditNoteId,
    number: &str,
    total: Money,
) -> Letter {
    let text = format!(
        "Credit note {number} is attached. It takes {} off invoice {}. {}\n\n{}",
        installation.amount(total),
        invoice.number,
        still_owed(installation, invoice),
        pay_link(installation, invoice)
    );
    Letter { credit_note_id: Some(id), ..Letter::new(format!("Credit note {number}"), text) }
}
