//! Staff undo a payment, a refund or a reversal.

use tariffa_dto::payments::{NewReversal, Payment, PaymentKind, PaymentStatus};

use crate::{
    platform::prelude::*,
    records::payments::{self, PaymentRow},
    workflows::{
        dunning,
        invoicing::BillingTx,
        settlement::{self, Withdrawn, counter_entry},
    },
};

pub async fn reverse_by_staff(
    app: &'static App,
    caller: &Caller,
    target: PaymentId,
    id: PaymentId,
    new: NewReversal,
) -> Result<Payment> {
    let customer = payments::load_row(app, target, None).await?.customer_id;
    let mut billing = BillingTx::open(app, [customer]).await?;
    let mut withdrawn = Withdrawn::default();
    if !payments::exists(&mut billing.tx, id).await? {
        let mut target = payments::load_row(&mut billing.tx, target, None).await?;
        let amount = amount_to_undo(&target, &new)?;
        let mut record = counter_entry(&mut billing, &target, id, amount, &new.reason)?;
        target.needs_attention = false;
        if target.kind == PaymentKind::Charge {
            withdrawn =
                settlement::reverse(&mut billing, &mut target, &mut record, "to correct our records").await?;
        } else {
            settlement::reinstate(&mut billing, &mut target, &record).await?;
        }
        let (amount, what) = (billing.tx.installation.amount(amount), target.kind.label().to_lowercase());
        let audit = Audit::new("payment.reversed", format!("Reversed {amount} of a {what}: {}", new.reason));
        audit.on(target.id).customer(customer).record(&mut billing.tx, caller);
    }
    billing.commit().await?;
    dunning::suspend_now(app, &withdrawn.invoices).await;
    payments::get(app, id).await
}

fn amount_to_undo(target: &PaymentRow, new: &NewReversal) -> Result<Money> {
    let refuse = |detail| Err(Error::conflict("not_reversible", detail));
    match (target.kind, target.status) {
        (PaymentKind::Reinstatement, _) => {
            return refuse("To undo a reinstatement, reverse its payment again.");
        }
        (PaymentKind::CardSetup, _) => return refuse("Saving a card moved no money."),
        (_, PaymentStatus::Succeeded) if target.left().is_positive() => {}
        (_, PaymentStatus::Succeeded) => return refuse("All of this has been reversed or refunded already."),
        _ => return refuse("Only a payment that succeeded can be reversed."),
    }
    match (new.amount.map(|amount| amount.money()), target.left()) {
        (None, left) => Ok(left),
        (Some(amount), left) if amount.is_positive() && amount <= left => Ok(amount),
        (_, left) => Err(Error::invalid(
            "/amount",
            format!("must be more than zero and at most {left}, which is what is left of it"),
        )),
    }
}
