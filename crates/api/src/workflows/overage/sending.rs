//! Invoicing an overage bill, and posting it to the operator's systems.

use tariffa_domain::{
    approval::BillStatus,
    calendar::Period,
    invoice::Charge,
    text::{CALL_CHARGES, meter_label},
};
use tariffa_dto::{
    events::{EventType, OverageBillEvent, SentBill, SentMeter},
    invoices::InvoiceKind,
    overage::{OverageBill, OverageLine},
};

use super::call_lines;
use crate::{
    platform::prelude::*,
    records::{
        events::emit,
        invoices::{InvoiceDraft, InvoiceRow},
        overage_bills,
        subscriptions::SubscriptionState,
    },
    workflows::invoicing::BillingTx,
};

pub struct OutgoingBill {
    pub bill: OverageBill,
    draft: Option<InvoiceDraft>,
    subscription_start: Date,
}

impl OutgoingBill {
    pub fn new(moment: &Moment, bill: OverageBill, subscription: &SubscriptionState) -> Self {
        Self {
            draft: Some(draft(moment, &bill, subscription)),
            bill,
            subscription_start: subscription.row.starts_on,
        }
    }
}

/// Issues `drafts` along with the bills, and returns all of the invoices.
pub async fn send(
    billing: &mut BillingTx,
    bills: &mut [OutgoingBill],
    mut drafts: Vec<InvoiceDraft>,
    sender_email: Option<&str>,
) -> Result<Vec<InvoiceRow>> {
    let first = drafts.len();
    drafts.extend(bills.iter_mut().filter_map(|outgoing| outgoing.draft.take()));
    let ids = column(&drafts[first..], |draft| draft.id);
    let (issued, seller_email) =
        (billing.issue_due(drafts).await?, billing.tx.installation.seller.email.clone());
    for (OutgoingBill { bill, subscription_start, .. }, id) in bills.iter_mut().zip(ids) {
        let (invoice, _) =
            issued.iter().find(|(_, drafts)| drafts.contains(&id)).ok_or_else(Error::not_found)?;
        (bill.status, bill.invoice_id) = (BillStatus::Sent, Some(invoice.id));
        overage_bills::save(&mut billing.tx, bill);
        let account = billing.account(bill.customer_id)?;
        let sent = SentBill {
            bill_id: bill.id,
            customer_id: account.id,
            customer_name: account.name.clone(),
            billing_address: account.party().address.join(", "),
            billing_email: account.billing_email().to_owned(),
            month: bill.period_start.month().into(),
            year: bill.period_start.year(),
            start_date: *subscription_start,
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
    Ok(column(issued, |(invoice, _)| invoice))
}

fn draft(moment: &Moment, bill: &OverageBill, subscription: &SubscriptionState) -> InvoiceDraft {
    let agreed = subscription.agreements.on(bill.period_start);
    let charge = |line: &OverageLine| Charge::Overage {
        name: format!("{}: extra {}", bill.package_name, meter_label(&line.meter)),
        units: line.overage_units,
        unit_price: line.overage_price,
        amount: line.amount,
        capped: line.capped,
        remark: match line {
            OverageLine { prepaid: Some(paid), .. } if paid.is_positive() => Some("less what was prepaid"),
            OverageLine { tiered: true, .. } => Some("priced in tiers"),
            _ => None,
        },
        period: Period { start: line.period_start, end: line.period_end },
    };
    let charges =
        bill.lines.iter().filter(|line| line.amount.is_positive()).flat_map(|line| match &*line.meter {
            CALL_CHARGES => call_lines::charges(&bill.package_name, line, moment.installation.currency),
            _ => vec![charge(line)],
        });
    subscription.draft(InvoiceKind::Overage, agreed, charges.collect())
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
