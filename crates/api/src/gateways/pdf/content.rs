//! What an invoice or a credit note says, apart from where it stands on the page.

use std::fmt::Display;

use tariffa_domain::{
    calendar::add_days,
    currency::Currency,
    document::{Line, TaxLine},
    invoice::Document,
    vat::TaxTreatment,
};
use tariffa_dto::invoices::{CreditNote, Invoice, InvoiceStatus, Party};

use crate::{
    platform::prelude::*,
    records::{customers::Account, invoices::seller_party, orders::OrderWithTerms},
};

fn no_tax_heading(treatment: Option<TaxTreatment>) -> &'static str {
    if treatment.and_then(TaxTreatment::wording).is_some() { "VAT" } else { "Exempt from tax" }
}

pub struct Content {
    pub title: &'static str,
    pub number: String,
    pub facts: Vec<(&'static str, String)>,
    pub seller: Party,
    pub buyer: Party,
    pub currency: Currency,
    pub prices_include_tax: bool,
    pub lines: Vec<Line>,
    pub sums: Vec<Sum>,
    /// Paragraphs under the sums, each with its heading.
    pub remarks: Vec<(&'static str, String)>,
}

pub struct Sum {
    pub label: String,
    pub amount: Money,
    pub is_total: bool,
}

impl Sum {
    fn part(label: impl Into<String>, amount: Money) -> Self {
        Self { label: label.into(), amount, is_total: false }
    }

    fn total(label: &str, amount: Money) -> Self {
        Self { is_total: true, ..Self::part(label, amount) }
    }

    fn net_and_taxes(net: Money, taxes: &[TaxLine]) -> Vec<Self> {
        let tax =
            |line: &TaxLine| Self::part(format!("Tax at {}% on {}", line.rate, figure(line.net)), line.tax);
        std::iter::once(Self::part("Net", net)).chain(taxes.iter().map(tax)).collect()
    }
}

impl From<Invoice> for Content {
    fn from(invoice: Invoice) -> Self {
        let mut facts = vec![("Issued", date(invoice.issued_on))];
        match (invoice.status, invoice.paid_on) {
            (InvoiceStatus::Void, _) => facts.push(("Status", "Credited in full".to_owned())),
            (InvoiceStatus::WrittenOff, _) => facts.push(("Status", "Written off".to_owned())),
            (InvoiceStatus::Paid, Some(day)) => facts.push(("Paid", date(day))),
            _ => facts.push(match invoice.debit_on {
                Some(day) => ("Direct debit", date(day)),
                None => ("Due", "On receipt".to_owned()),
            }),
        }
        let mut sums = Sum::net_and_taxes(invoice.net, &invoice.taxes);
        sums.push(Sum::total("Total", invoice.total));
        for (label, amount) in
            [("Paid", invoice.paid), ("Credited", invoice.credited), ("Written off", invoice.written_off)]
        {
            sums.extend(amount.is_positive().then(|| Sum::part(label, Money::ZERO - amount)));
        }
        if invoice.balance != invoice.total {
            sums.push(Sum::total("Amount due", invoice.balance));
        }
        let transfer = invoice.bank_transfer.filter(|_| invoice.debit_on.is_none()).and_then(|transfer| {
            Some(format!("{}\nReference: {}", transfer.instructions?, transfer.reference))
        });
        let remarks = [
            (no_tax_heading(invoice.tax_treatment), invoice.tax_exempt_reason),
            ("To pay by bank transfer", transfer),
            ("", invoice.footer),
        ];
        Self {
            title: "Invoice",
            number: invoice.number,
            facts,
            seller: invoice.seller,
            buyer: invoice.buyer,
            currency: invoice.currency,
            prices_include_tax: invoice.prices_include_tax,
            lines: invoice.lines,
            sums,
            remarks: remarks.into_iter().filter_map(|(heading, text)| Some((heading, text?))).collect(),
        }
    }
}

impl From<CreditNote> for Content {
    fn from(note: CreditNote) -> Self {
        let mut sums = Sum::net_and_taxes(note.net, &note.taxes);
        sums.push(Sum::total("Total credited", note.total));
        let exemption = note.tax_exempt_reason.map(|reason| (no_tax_heading(note.tax_treatment), reason));
        Self {
            title: "Credit note",
            number: note.number,
            facts: vec![("Issued", date(note.issued_on)), ("Corrects", note.invoice_number)],
            seller: note.seller,
            buyer: note.buyer,
            currency: note.currency,
            prices_include_tax: note.prices_include_tax,
            lines: note.lines,
            sums,
            remarks: exemption.into_iter().chain([("Reason", note.reason)]).collect(),
        }
    }
}

impl Content {
    /// The order's first invoice, as it was priced when the transfer was asked for.
    pub fn pro_forma(moment: &Moment, order: &OrderWithTerms, buyer: &Account) -> Self {
        let (row, installation) = (&order.row, &moment.installation);
        let taxation = moment.taxation(buyer.tax_status());
        let Document { lines, totals } = order.first_invoice(moment, taxation.buyer);
        let mut facts = vec![("Ordered", date(installation.time_zone.date_of(row.created_at)))];
        let mut sums = Sum::net_and_taxes(totals.net, &totals.taxes);
        sums.push(Sum::total("Total", totals.total));
        let to_pay = row.short_of(row.asked());
        if !order.is_payable() {
            facts.push(("Status", row.status.label().to_owned()));
        } else if to_pay != totals.total {
            sums.push(Sum::total("To pay", to_pay));
        }
        let bank = installation.seller.bank_details().filter(|_| order.is_payable());
        let remarks = [
            (no_tax_heading(taxation.treatment), buyer.no_tax_reason(taxation)),
            ("To pay by bank transfer", bank.map(|bank| format!("{bank}\nReference: {}", row.reference))),
            ("", Some("This is not a tax invoice. The invoice is issued when the order is paid.".to_owned())),
        ];
        Self {
            title: "Pro-forma invoice",
            number: row.reference.clone(),
            facts,
            seller: seller_party(&installation.seller),
            buyer: buyer.party(),
            currency: installation.currency,
            prices_include_tax: order.agreed.prices_include_tax,
            lines,
            sums,
            remarks: remarks.into_iter().filter_map(|(heading, text)| Some((heading, text?))).collect(),
        }
    }
}

fn date(date: Date) -> String {
    format!("{} {} {}", date.day(), date.month(), date.year())
}

/// From its first day to its last, which is how people read a period.
pub fn period(line: &Line) -> Option<String> {
    Some(format!("{} – {}", date(line.period_start?), date(add_days(line.period_end?, -1))))
}

/// Long numbers are grouped with thin spaces, which no reader takes for a decimal mark.
pub fn figure(number: impl Display) -> String {
    let mut text = number.to_string();
    let (first, mut end) = (usize::from(text.starts_with('-')), text.find('.').unwrap_or(text.len()));
    if end - first > 4 {
        while end > first + 3 {
            end -= 3;
            text.insert(end, '\u{202f}');
        }
    }
    text
}
