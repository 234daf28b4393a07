//! A prepaid balance and its top-ups.

use tariffa_dto::prepaid::{Balance, TopUp};

use super::bank_transfer;
use crate::prelude::{
    Column::{Number, Text},
    *,
};

pub fn balance_facts(balance: &Balance) -> AnyView {
    let automatic = balance.auto_top_up.as_ref().map_or("Off".to_owned(), |order| {
        let [amount, below, cap] =
            [order.amount, order.below, order.monthly_cap].map(|it| format::money(it.money()));
        format!("{amount} when under {below}, up to {cap} a month")
    });
    let warning = (!balance.balance.is_positive())
        .then(|| notice(Tone::Warning, "Use beyond what is included needs a top-up."));
    let facts =
        Facts::new().with("Automatic top-up", automatic).total("Balance", format::money(balance.balance));
    (warning, facts.receipt()).into_any()
}

/// `invoices` is the path under which an invoice's id leads to its page.
pub fn top_up_table(top_ups: &[TopUp], invoices: &str) -> AnyView {
    let row = |it: &TopUp| {
        let returned = format::money_if_any(it.returned).map(|part| format!("{part} credited back"));
        cells![
            two_lines(format::time(it.created_at), if it.automatic { "Automatic" } else { "" }),
            two_lines(view! { <span>{it.status.badge()}</span> }, it.failure.to_text()),
            it.invoice_id
                .map_or_else(|| "—".into_any(), |id| link(format!("{invoices}/{id}"), "Open the invoice")),
            two_lines(format::money(it.amount), returned.to_text()),
        ]
    };
    let transfer = top_ups.iter().find_map(|it| it.bank_transfer.as_ref()).map(|transfer| {
        (notice(Tone::Info, "A top-up waits for this bank transfer."), bank_transfer(transfer))
    });
    let columns = [Text("Top-up"), Text("Status"), Text("Invoice"), Number("Amount")];
    (
        transfer,
        view! { <h3>"Top-ups"</h3> },
        table(&columns, "No top-ups yet.", top_ups.iter().map(row).collect()),
    )
        .into_any()
}
