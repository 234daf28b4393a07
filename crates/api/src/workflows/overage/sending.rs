//! Invoicing an overage bill, and posting it to the operator's systems.

use tariffa_domain::{approval::BillStatus, document::Line, text::meter_label};
use tariffa_dto::{
    events::{EventType, OverageBillEvent, SentBill, SentMeter},
    invoices::InvoiceKind,
    overage::{OverageBill, OverageLine},
};

use crate::{
    platform::prelude::*,
    records::{events::emit, subscriptions::SubscriptionState},
    workflows::invoicing::{BillingTx, InvoiceDraft},
};

pub async fn send(
    billing: &mut BillingTx,
    bills: &mut [(OverageBill, &SubscriptionState)],
    sender_email: Option<&str>,
) -> Result<()> {
    let drafts = bills.iter().map(|(bill, subscription)| draft(&billing.tx, bill, subscription)).collect();
    let seller_email = billing.tx.installation.seller.email.clone();
    for ((bill, subscription), invoice) in bills.iter_mut().zip(billing.issue(drafts).await?) {
        (bill.status, bill.invoice_id) = (BillStatus::Sent, Some(invoice.id));
        billing.tx.write(bill);
        let account = billing.account(bill.customer_id)?;
        let sent = SentBill {
            bill_id: bill.id,
            customer_id: account.id,
            customer_name: account.name.clone(),
            billing_address: account.party().address.join(", "),
            billing_email: account.billing_email().to_owned(),
            month: bill.period_start.month().into(),
            year: bill.period_start.year(),
            start_date: subscription.row.starts_on,
            overage_amount: bill.amount,
            currency: invoice.currency,
            invoice_id: invoice.id,
            meters: by_meter(&bill.lines),
        };
        let sender_email = sender_email.or(seller_email.as_deref()).map(str::to_owned);
        emit(
            &mut billing.tx,
            account.id,
            EventType::OverageBillSent,
            &OverageBillEvent { sender_email, bill: sent },
        );
    }
    Ok(())
}

fn draft(moment: &Moment, bill: &OverageBill, subscription: &SubscriptionState) -> InvoiceDraft {
    let line = |line: &OverageLine| {
        let what = format!("{}: extra {}", bill.package_name, meter_label(&line.meter));
        let (description, quantity, unit_price) = if line.capped {
            (
                format!("{what} ({} units, limited by your spend ceiling)", line.overage_units),
                Quantity::ONE,
                line.amount.into(),
            )
        } else {
            (what, line.overage_units, line.overage_price)
        };
        Line {
            description,
            quantity,
            unit_price,
            amount: line.amount,
            tax_rate: moment.installation.tax_rate(subscription.row.package_id),
            period_start: Some(line.period_start),
            period_end: Some(line.period_end),
        }
    };
    InvoiceDraft {
        id: new_id(),
        kind: InvoiceKind::Overage,
        customer_id: bill.customer_id,
        order_id: None,
        subscription_id: Some(bill.subscription_id),
        prices_include_tax: subscription.agreed.prices_include_tax,
        lines: bill.lines.iter().filter(|line| line.amount.is_positive()).map(line).collect(),
        rest_due_on: None,
    }
}

/// Late usage gives a meter two lines on a bill; the webhook has each meter once.
fn by_meter(lines: &[OverageLine]) -> Vec<SentMeter> {
    let mut meters: Vec<SentMeter> = Vec::new();
    for line in lines {
        match meters.iter_mut().find(|meter| meter.meter == line.meter) {
            Some(meter) => {
                meter.overage_units += line.overage_units;
                meter.overage_amount += line.amount;
            }
            None => meters.push(SentMeter {
                meter: line.meter.clone(),
                included_units: line.included,
                overage_units: line.overage_units,
                overage_unit_price: line.overage_price,
                overage_amount: line.amount,
            }),
        }
    }
    meters
}
