//! Invoices that staff write themselves.

use tariffa_domain::{document::Line, money::Amount};
use tariffa_dto::invoices::{Invoice, InvoiceKind, NewInvoice, NewLine};

use crate::{
    platform::{installation::Installation, prelude::*},
    records::invoices,
    workflows::{
        invoicing,
        invoicing::{BillingTx, InvoiceDraft},
    },
};

const MAX_LINES: usize = 500;

pub async fn issue_one_off(
    app: &'static App,
    caller: &Caller,
    id: InvoiceId,
    new: &NewInvoice,
) -> Result<Invoice> {
    if !(1..=MAX_LINES).contains(&new.lines.len()) {
        return Err(Error::invalid("/lines", format!("must have from 1 to {MAX_LINES} lines")));
    }
    let mut billing = BillingTx::open(app, [new.customer_id]).await?;
    let account =
        billing.account(new.customer_id).map_err(|_| Error::invalid("/customer_id", "is not a customer"))?;
    account.check_not_erased()?;
    if !invoices::exists(&mut billing.tx, id).await? {
        let installation = billing.tx.installation.clone();
        let draft = InvoiceDraft {
            id,
            kind: InvoiceKind::OneOff,
            customer_id: account.id,
            order_id: None,
            subscription_id: None,
            rest_due_on: None,
            prices_include_tax: installation.tax.prices_include_tax,
            lines: new
                .lines
                .iter()
                .enumerate()
                .map(|(index, new)| line(&installation, index, new))
                .collect::<Result<_>>()?,
        };
        for invoice in billing.issue(vec![draft]).await? {
            let summary =
                format!("Issued invoice {} for {}", invoice.number, installation.amount(invoice.total));
            Audit::new("invoice.issued", summary).on(id).customer(account.id).record(&mut billing.tx, caller);
        }
    }
    invoicing::commit(billing).await?;
    invoices::get(app, id, None).await
}

fn line(installation: &Installation, index: usize, new: &NewLine) -> Result<Line> {
    let quantity = new.quantity.unwrap_or(Quantity::ONE);
    let amount = installation.currency.round(quantity.decimal() * new.unit_price.decimal());
    // A line that no request could credit or pay would be a trap.
    Amount::new(amount.decimal()).map_err(|reason| {
        Error::invalid(&format!("/lines/{index}/quantity"), format!("times the unit price {reason}"))
    })?;
    Ok(Line {
        description: new.description.to_string(),
        quantity,
        unit_price: new.unit_price,
        amount,
        tax_rate: new.tax_rate.unwrap_or(installation.tax.default_rate),
        period_start: None,
        period_end: None,
    })
}
