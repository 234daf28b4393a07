//! Invoices that staff write themselves.

use tariffa_domain::{invoice::Charge, money::Amount};
use tariffa_dto::invoices::{Invoice, InvoiceKind, NewInvoice, NewLine};

use crate::{
    platform::{installation::Installation, prelude::*},
    records::invoices::{self, InvoiceDraft},
    workflows::invoicing::BillingTx,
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
            package_id: None,
            charges: new
                .lines
                .iter()
                .enumerate()
                .map(|(index, new)| item(&installation, index, new))
                .collect::<Result<_>>()?,
        };
        for invoice in billing.issue(vec![draft]).await? {
            let summary =
                format!("Issued invoice {} for {}", invoice.number, installation.amount(invoice.total));
            Audit::new("invoice.issued", summary).on(id).customer(account.id).record(&mut billing.tx, caller);
        }
    }
    billing.commit().await?;
    invoices::get(app, id, None).await
}

fn item(installation: &Installation, index: usize, new: &NewLine) -> Result<Charge> {
    let charge = Charge::Item {
        description: new.description.to_string(),
        quantity: new.quantity.unwrap_or(Quantity::ONE),
        unit_price: new.unit_price,
        tax_rate: new.tax_rate,
    };
    // A line that no request could credit or pay would be a trap.
    Amount::new(charge.amount(installation.currency).decimal()).map_err(|reason| {
        Error::invalid(&format!("/lines/{index}/quantity"), format!("times the unit price {reason}"))
    })?;
    Ok(charge)
}
