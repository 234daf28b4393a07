//! Charging invoices to customers' saved methods.

use std::{cell::Cell, collections::HashMap, time::Duration};

use futures_util::{StreamExt, stream};
use tariffa_dto::invoices::Invoice;
use tokio::time::Instant;

use super::attempts::{charge, check_collectable, commit_and_charge, start_invoices};
use crate::{
    gateways::channels::{self, gateway, minimum_charge},
    platform::{
        batch::Batch,
        prelude::*,
        scheduled_task::{Due, DueQuery, ScheduledTask, TaskKind},
    },
    records::{
        invoices::{self, InvoiceRow},
        mandates,
        payment_methods::{self, SavedMethod},
        payments::PaymentRow,
    },
    workflows::{invoicing::BillingTx, settlement::give_up},
};

pub struct ChargeDueInvoices;

impl ScheduledTask for ChargeDueInvoices {
    const KIND: TaskKind = TaskKind::ChargeInvoice;

    async fn due(app: &App, query: DueQuery) -> Result<Vec<Due>> {
        invoices::due_for_charging(app, query).await
    }
}

impl Batch for ChargeDueInvoices {
    type Input = Due;
    type Output = ();

    const CAPACITY: usize = 250;

    async fn run(app: &'static App, due: &[Due]) -> Result<Vec<()>> {
        let customers: Vec<_> = due.iter().map(|due| due.customer_id).collect();
        let mut billing = BillingTx::open(app, customers.iter().copied()).await?;
        let saved = payment_methods::saved(&mut billing.tx, &customers).await?;
        let mut unsettled = HashMap::<_, Vec<_>>::new();
        for invoice in invoices::unsettled(&mut billing.tx, &customers).await? {
            unsettled.entry(invoice.customer_id).or_default().push(invoice);
        }
        let (today, mut attempts) = (billing.tx.today, Vec::new());
        for Due { id, customer_id, .. } in due {
            let theirs = unsettled.entry(*customer_id).or_default();
            let is_due = |invoice: &InvoiceRow| {
                invoice.pending_payment_id.is_none() && invoice.charge_on.is_some_and(|date| date <= today)
            };
            if theirs.iter().any(|invoice| invoice.id.0 == *id && is_due(invoice)) {
                attempts.extend(charge_or_carry_forward(
                    &mut billing,
                    theirs,
                    InvoiceId(*id),
                    saved.get(customer_id),
                )?);
            }
        }
        let at_once = concurrency(app, &attempts);
        for (position, payment) in attempts.iter_mut().enumerate().skip(at_once) {
            channels::allow_time(app, payment, position / at_once);
            payment.save(&mut billing.tx);
        }
        billing.commit().await?;
        charge_all(app, &attempts, at_once).await;
        Ok(vec![(); due.len()])
    }
}

fn concurrency(app: &'static App, attempts: &[PaymentRow]) -> usize {
    let gateways = attempts.iter().filter_map(|payment| gateway(app, payment.channel));
    gateways.map(|gateway| gateway.concurrency()).min().unwrap_or(ChargeDueInvoices::CAPACITY)
}

/// An attempt that cannot be settled now stays pending, for reconciliation.
async fn charge_all(app: &'static App, attempts: &[PaymentRow], at_once: usize) {
    let gateways = attempts.iter().filter_map(|payment| gateway(app, payment.channel));
    let pace = gateways.map(|gateway| gateway.pace()).max().unwrap_or_default();
    let next_start = Cell::new(Instant::now());
    let each = async |payment: &PaymentRow| {
        if pace > Duration::ZERO {
            let start = next_start.get().max(Instant::now());
            next_start.set(start + pace);
            tokio::time::sleep_until(start).await;
        }
        if let Err(error) = charge(app, payment).await {
            tracing::error!(payment = %payment.id, %error, "an automatic charge could not be settled");
        }
    };
    stream::iter(attempts).for_each_concurrent(at_once, each).await;
}

/// Starts charging the invoice `id`, with any of its customer's that were too small to charge alone.
fn charge_or_carry_forward(
    billing: &mut BillingTx,
    unsettled: &mut [InvoiceRow],
    id: InvoiceId,
    method: Option<&SavedMethod>,
) -> Result<Option<PaymentRow>> {
    let carried = |invoice: &InvoiceRow| invoice.carried_forward && invoice.pending_payment_id.is_none();
    let mut covered: Vec<_> =
        unsettled.iter_mut().filter(|invoice| invoice.id == id || carried(invoice)).collect();
    covered.sort_by_key(|invoice| invoice.id != id);
    let Some(invoice) = covered.first_mut().filter(|invoice| invoice.id == id) else { return Ok(None) };
    invoice.charge_on = None;
    let Some(method) = method else {
        if invoice.collection.is_some() {
            invoice.last_failure = Some("No payment method is saved any more.".to_owned());
            give_up(&mut billing.tx, invoice);
        }
        billing.carry_if_small(invoice);
        invoice.save(&mut billing.tx);
        return Ok(None);
    };
    if covered.iter().map(|invoice| invoice.balance).sum::<Money>()
        < minimum_charge(&billing.tx, method.channel)
    {
        billing.carry_forward(covered[0]);
        covered[0].save(&mut billing.tx);
        return Ok(None);
    }
    covered[0].carried_forward = false;
    Ok(Some(start_invoices(&mut billing.tx, &mut covered, new_id(), method.clone().into(), true)))
}

pub async fn collect_now(app: &'static App, caller: &Caller, id: InvoiceId) -> Result<Invoice> {
    let customer = invoices::customer_of(app, id, None).await?;
    let mut billing = BillingTx::open(app, [customer]).await?;
    let mut invoice = invoices::load_row(&mut billing.tx, id).await?;
    check_collectable(&invoice)?;
    if let Some(mandate) = mandates::active(&mut billing.tx, &[customer]).await?.remove(&customer) {
        if let Some(day) = invoice.debit_on {
            return Err(Error::conflict(
                "debit_announced",
                format!("Its direct debit is announced for {day}."),
            ));
        }
        invoice.start_collection(None);
        billing.announce_debit(&mut invoice, &mandate, billing.tx.today)?;
        let summary = format!("Announced a direct debit for invoice {}", invoice.number);
        Audit::new("invoice.collected", summary).on(id).customer(customer).record(&mut billing.tx, caller);
        billing.commit().await?;
        return invoices::get(app, id, None).await;
    }
    let method = payment_methods::saved(&mut billing.tx, &[customer]).await?.remove(&customer);
    if method.is_none() && billing.credit(customer)?.is_zero() {
        return Err(Error::conflict(
            "no_payment_method",
            "This customer has no saved payment method and no credit.",
        ));
    }
    let mut unsettled = invoices::unsettled(&mut billing.tx, &[customer]).await?;
    let payment = charge_or_carry_forward(&mut billing, &mut unsettled, id, method.as_ref())?;
    let audit =
        Audit::new("invoice.collected", format!("Charged the saved method for invoice {}", invoice.number));
    audit.on(id).customer(customer).record(&mut billing.tx, caller);
    commit_and_charge(billing, payment).await?;
    invoices::get(app, id, None).await
}
