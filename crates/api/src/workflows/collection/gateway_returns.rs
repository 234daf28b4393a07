//! Booking what a gateway gave back by itself: chargebacks, and refunds made in its dashboard.
//!
//! Each is found again by the gateway's id, so reports may repeat and come in any order.

use tariffa_dto::payments::{PaymentKind, PaymentStatus};

use crate::{
    gateways::{
        payment_gateway::{Outcome, inquire},
        stripe::{ReturnKind, Returned},
    },
    platform::prelude::*,
    records::{invoices::InvoiceRow, payments, payments::PaymentRow},
    workflows::{dunning, invoicing, invoicing::Books, settlement, settlement::settle},
};

pub async fn book(app: &'static App, returned: &Returned) -> Result<()> {
    let charge = payments::load_row(app, returned.charge, None).await?;
    // The news of its success may have been overtaken.
    if charge.status != PaymentStatus::Succeeded {
        settle(app, &charge, inquire(app, &charge, false).await).await?;
    }
    let mut books = Books::open(app, [charge.customer_id]).await?;
    let mut charge = payments::load_row(&mut books.tx, charge.id, None).await?;
    if charge.status != PaymentStatus::Succeeded {
        return Err(Error::internal("Money went back for a payment that is not recorded as paid."));
    }
    let booked = find_booked(&mut books.tx, &charge, returned).await?;
    let mut reopened = Vec::new();
    match &returned.kind {
        ReturnKind::Refund(outcome) => refund(&mut books, &charge, booked, returned, outcome).await?,
        ReturnKind::Dispute { reason, won } => {
            let mut reversal = match booked {
                Some(reversal) => reversal,
                None => chargeback(&mut books, &mut charge, returned, reason, &mut reopened).await?,
            };
            if *won {
                undo(&mut books, &mut reversal, "The dispute was won.").await?;
            }
        }
    }
    invoicing::commit(books).await?;
    dunning::suspend_now(app, &reopened).await;
    Ok(())
}

/// Finance may have booked it by hand before the gateway's news came: a reversal of the same amount is it.
async fn find_booked(tx: &mut Tx, charge: &PaymentRow, returned: &Returned) -> Result<Option<PaymentRow>> {
    let earlier = payments::returns_of(tx, charge).await?;
    if let Some(known) = earlier.iter().find(|it| it.gateway_reference.as_ref() == Some(&returned.reference))
    {
        return Ok(Some(known.clone()));
    }
    let by_hand = earlier.into_iter().find(|it| {
        it.kind == PaymentKind::Reversal && it.gateway_reference.is_none() && it.left() == returned.amount
    });
    if let Some(reversal) = &by_hand {
        payments::attach_reference(tx, reversal.id, &returned.reference).await?;
    }
    Ok(by_hand)
}

fn audit(books: &mut Books, record: &PaymentRow, action: &'static str, what: &str) {
    let summary = format!("{what} {}", books.tx.installation.amount(record.amount));
    Audit::new(action, summary)
        .on(record.id)
        .customer(record.customer_id)
        .record_as(&mut books.tx, record.channel.label());
}

async fn chargeback(
    books: &mut Books,
    charge: &mut PaymentRow,
    returned: &Returned,
    reason: &str,
    reopened: &mut Vec<InvoiceRow>,
) -> Result<PaymentRow> {
    let mut reversal =
        settlement::undoing(books, charge, new_id(), returned.amount, &format!("Chargeback: {reason}"))?;
    reversal.gateway_reference = Some(returned.reference.clone());
    charge
        .notify_staff(&format!("The customer disputes the payment ({reason}). Answer that at the gateway."));
    *reopened = settlement::reverse(books, charge, &mut reversal, "by your bank, because it was disputed")
        .await?
        .invoices;
    audit(books, &reversal, "payment.charged_back", &format!("Booked a chargeback ({reason}) of"));
    Ok(reversal)
}

async fn undo(books: &mut Books, reversal: &mut PaymentRow, reason: &str) -> Result<()> {
    if reversal.left().is_positive() {
        let record = settlement::undoing(books, reversal, new_id(), reversal.left(), reason)?;

        settlement::reinstate(books, reversal, &record).await?;
        audit(books, &record, "payment.reinstated", &format!("{reason} Reinstated"));
    }
    Ok(())
}

async fn refund(
    books: &mut Books,
    charge: &PaymentRow,
    booked: Option<PaymentRow>,
    returned: &Returned,
    outcome: &Outcome,
) -> Result<()> {
    let failed = matches!(outcome, Outcome::Declined { .. });
    match booked {
        Some(mut by_hand) if by_hand.kind == PaymentKind::Reversal && failed => {
            undo(books, &mut by_hand, "The refund failed.").await
        }
        Some(by_hand) if by_hand.kind == PaymentKind::Reversal => Ok(()),

        Some(mut refund) => settlement::refunds::apply(books, &mut refund, outcome).await,
        None => {
            let mut refund = charge.counterpart(&books.tx, new_id(), PaymentKind::Refund, returned.amount);
            refund.gateway_reference = Some(returned.reference.clone());
            refund.note = Some(format!("Made at {}", charge.channel.label()));
            if let Outcome::Declined { reason, .. } = outcome {
                refund.close(PaymentStatus::Declined, Some(reason.clone()), books.tx.now);
                refund.insert(&mut books.tx);
                return Ok(());
            }
            settlement::book_unplanned(books, &mut refund).await?;
            refund.insert(&mut books.tx);
            audit(books, &refund, "payment.refunded", "Booked a refund from the dashboard of");
            settlement::refunds::apply(books, &mut refund, outcome).await
        }
    }
}
