//! Batches of direct debits, from making one to its file and its end.

use std::collections::HashMap;

use sqlx::types::Json;
use tariffa_banking::sepa::target;
use tariffa_dto::{
    direct_debits::{DebitBatch, MandateStatus},
    payments::{Channel, PaymentKind, PaymentStatus},
};

use super::{mandates::end, outcomes::collect};
use crate::{
    gateways::{debit_file, payment_gateway::Outcome},
    platform::{http::DocumentFile, prelude::*, scheduled_task::ids_of},
    records::{
        debits::{self, BatchRow, DebitRow},
        invoices::{self, InvoiceRow},
        mandates::{self, MandateRow, debit_day},
        payment_methods::PaymentSource,
        payments::{self, PaymentRow, reference_for},
    },
    workflows::{
        invoicing::BillingTx,
        settlement::{OutcomeReport, apply_outcomes},
    },
};

/// A batch is one transaction, which holds its customers' locks.
const MAX_DEBITS: usize = 5000;

/// The payer's bank needs a debit one business day ahead, and the seller's bank earlier still.
const LEAD_BUSINESS_DAYS: u16 = 2;

pub async fn create_batch(app: &'static App, caller: &Caller, id: DebitBatchId) -> Result<DebitBatch> {
    if debits::find_batch(app, id).await?.is_some() {
        return debits::get_batch(app, id).await;
    }
    let moment = app.moment().await?;
    moment.installation.creditor_id().ok_or_else(debit_file::not_offered)?;
    let due = invoices::due_for_debit(app, debit_day(&moment, moment.today), MAX_DEBITS).await?;
    let customers = column(&due, |due| due.customer_id);
    let mut billing = BillingTx::open(app, customers.iter().copied()).await?;
    let earliest = target::business_days_after(billing.tx.today, LEAD_BUSINESS_DAYS);
    let mut active = mandates::active(&mut billing.tx, &customers).await?;
    for (_, mut mandate) in active.extract_if(|_, mandate| mandate.lapses_on <= earliest).collect::<Vec<_>>()
    {
        end(&mut billing, &mut mandate, MandateStatus::Lapsed).await?;
    }
    let (mut debits, mut numbers, seller) = (Vec::new(), HashMap::new(), moment.installation.seller.clone());
    for mut invoice in invoices::rows(&mut billing.tx, &ids_of(&due)).await? {
        let Some(day) = invoice.debit_on.filter(|_| invoice.awaits_batch()).map(|day| day.max(earliest))
        else {
            continue;
        };
        let is_usable = |it: &&mut MandateRow| {
            day < it.lapses_on && debit_file::check(&seller, it, invoice.balance).is_ok()
        };
        match active.get_mut(&invoice.customer_id).filter(is_usable) {
            Some(mandate) => debits.push(start(&mut billing.tx, id, &mut invoice, mandate, day)),
            None => billing.drop_debit(&mut invoice)?,
        }
        numbers.insert(invoice.id, invoice.number);
    }
    if debits.is_empty() {
        billing.commit().await?;
        return Err(Error::conflict("nothing_to_collect", "No invoice is waiting for a direct debit."));
    }
    debits.sort_by_key(|debit| (debit.collect_on, debit.payment_id));
    let batch = BatchRow {
        id,
        reference: reference_for(id.0),
        seller: Json(seller),
        count: debits.len() as i64,
        total: debits.iter().map(|debit| debit.amount).sum(),
        is_cancelled: false,
        created_at: billing.tx.now,
    };
    let used: HashMap<_, _> = active.into_values().map(|mandate| (mandate.id, mandate)).collect();
    // No batch is stored whose file cannot be written.
    debit_file::write(&batch, &debits, &used, &numbers)?;
    used.values().for_each(|mandate| mandate.save(&mut billing.tx));
    batch.insert(&mut billing.tx, debits).await?;
    let total = billing.tx.installation.amount(batch.total);
    let summary = format!("Made the batch {} of direct debits for {total}", batch.reference);
    Audit::new("debit_batch.created", summary).on(id).record(&mut billing.tx, caller);
    billing.commit().await?;
    debits::get_batch(app, id).await
}

/// The caller saves the mandate.
fn start(
    tx: &mut Tx,
    batch_id: DebitBatchId,
    invoice: &mut InvoiceRow,
    mandate: &mut MandateRow,
    day: Date,
) -> DebitRow {
    let (id, customer_id, amount) = (new_id::<PaymentId>(), invoice.customer_id, invoice.balance);
    let source = PaymentSource { channel: Channel::DirectDebit, token: None };
    let payment = PaymentRow {
        invoice_id: Some(invoice.id),
        automatic: true,
        gateway_reference: Some(reference_for(id.0)),
        // No gateway can be asked.
        check_at: None,
        ..PaymentRow::pending(tx, id, customer_id, PaymentKind::Charge, source, amount)
    };
    payment.insert(tx);
    invoice.announce_debit(day);
    invoice.pending_payment_id = Some(id);
    invoice.save(tx);
    mandate.lapses_on = mandate.lapses_on.max(mandates::lapses_on(day));
    DebitRow {
        payment_id: id,
        reference: reference_for(id.0),
        batch_id,
        mandate_id: mandate.id,
        invoice_id: invoice.id,
        customer_id,
        amount,
        collect_on: day,
        return_code: None,
    }
}

pub async fn file(app: &App, id: DebitBatchId) -> Result<DocumentFile> {
    let (batch, debits) = (debits::batch(app, id).await?, debits::of_batch(app, id).await?);
    if batch.is_cancelled {
        return Err(Error::not_found());
    }
    let used = mandates::rows(app, &column(&debits, |debit| debit.mandate_id.0)).await?;
    let used = used.into_iter().map(|mandate| (mandate.id, mandate)).collect();
    let numbers = invoices::numbers(app, &column(&debits, |debit| debit.invoice_id)).await?;
    let bytes = debit_file::write(&batch, &debits, &used, &numbers)?;
    Ok(DocumentFile::xml(&format!("direct-debits-{}", batch.reference), bytes))
}

/// The batch, its debits and their payments, under their customers' locks.
async fn open(
    app: &'static App,
    id: DebitBatchId,
) -> Result<(BillingTx, BatchRow, Vec<(DebitRow, PaymentRow)>)> {
    let customers = column(debits::of_batch(app, id).await?, |debit| debit.customer_id);
    let mut billing = BillingTx::open(app, customers).await?;
    let (batch, debits) =
        (debits::batch(&mut billing.tx, id).await?, debits::of_batch(&mut billing.tx, id).await?);
    if batch.is_cancelled {
        return Err(Error::conflict(
            "batch_cancelled",
            "This batch is cancelled, and must not go to the bank.",
        ));
    }
    let payments = payments::rows(&mut billing.tx, &column(&debits, |debit| debit.payment_id)).await?;
    let mut payments: HashMap<_, _> = payments.into_iter().map(|payment| (payment.id, payment)).collect();
    let pairs =
        debits.into_iter().filter_map(|debit| payments.remove(&debit.payment_id).map(|it| (debit, it)));
    Ok((billing, batch, pairs.collect()))
}

pub async fn confirm_batch(app: &'static App, caller: &Caller, id: DebitBatchId) -> Result<DebitBatch> {
    let (mut billing, batch, mut debits) = open(app, id).await?;
    debits.retain(|(debit, payment)| payment.is_pending() && debit.collect_on <= billing.tx.today);
    if debits.is_empty() {
        return Err(Error::conflict(
            "nothing_to_confirm",
            "No debit of this batch is both due and unconfirmed.",
        ));
    }
    let total = billing.tx.installation.amount(debits.iter().map(|(debit, _)| debit.amount).sum::<Money>());
    collect(&mut billing, &column(debits, |(debit, _)| debit.payment_id)).await?;
    let summary = format!("Confirmed {total} of the batch {} of direct debits", batch.reference);
    Audit::new("debit_batch.confirmed", summary).on(id).record(&mut billing.tx, caller);
    billing.commit().await?;
    debits::get_batch(app, id).await
}

pub async fn cancel_batch(app: &'static App, caller: &Caller, id: DebitBatchId) -> Result<DebitBatch> {
    let (mut billing, batch, debits) = open(app, id).await?;
    if debits.iter().any(|(_, it)| matches!(it.status, PaymentStatus::Succeeded | PaymentStatus::Declined)) {
        return Err(Error::conflict("batch_collected", "The bank has taken this batch already."));
    }
    let reports = column(&debits, |(debit, _)| OutcomeReport {
        payment: debit.payment_id,
        customer: debit.customer_id,
        outcome: Outcome::NotSent { reason: "Its batch was cancelled.".to_owned() },
    });
    apply_outcomes(&mut billing, &reports).await?;
    debits::cancel_batch(&mut billing.tx, id).await?;
    let summary = format!("Cancelled the batch {} of direct debits", batch.reference);
    Audit::new("debit_batch.cancelled", summary).on(id).record(&mut billing.tx, caller);
    billing.commit().await?;
    debits::get_batch(app, id).await
}
