//! Late use can reach a cheaper volume tier, and so lower what its period was billed.

use tariffa_domain::{
    approval::BillStatus,
    document::Line,
    text::{CALL_CHARGES, meter_label},
};
use tariffa_dto::overage::{OverageBill, OverageLine};

use crate::{
    platform::prelude::*,
    records::{invoices, overage_bills},
    workflows::invoicing::{BillingTx, CreditNoteDraft},
};

pub struct Rebate {
    /// The subscription's bills, newest first.
    pub bills: Vec<OverageBillId>,
    pub period_start: Date,
    pub amount: Money,
}

impl Rebate {
    /// A bill that was sent gets a credit note, and one that waits for approval is lowered.
    pub async fn give(self, billing: &mut BillingTx) -> Result<()> {
        let mut left = self.amount;
        for id in self.bills {
            let mut bill = overage_bills::get(&mut billing.tx, id).await?;
            let mut parts = Vec::new();
            for (index, line) in bill
                .lines
                .iter()
                .enumerate()
                .filter(|(_, it)| it.period_start == self.period_start && it.meter != CALL_CHARGES)
            {
                let part = left.min(line.amount - line.rebated);
                left -= part;
                parts.extend(part.is_positive().then_some((index, part)));
            }
            for (index, part) in parts {
                match bill.status {
                    BillStatus::Sent => credit(billing, &bill, &bill.lines[index], part).await?,
                    BillStatus::Waived => {}
                    _ if part == bill.amount => bill.status = BillStatus::Waived,
                    _ => {
                        bill.lines[index].amount -= part;
                        bill.amount -= part;
                        continue;
                    }
                }
                bill.lines[index].rebated += part;
            }
            overage_bills::save(&mut billing.tx, &bill);
            if left.is_zero() {
                break;
            }
        }
        Ok(())
    }
}

async fn credit(billing: &mut BillingTx, bill: &OverageBill, line: &OverageLine, part: Money) -> Result<()> {
    let mut invoice =
        invoices::load_row(&mut billing.tx, bill.invoice_id.ok_or_else(Error::not_found)?).await?;
    let (name, left) = (format!(": extra {}", meter_label(&line.meter)), invoice.creditable());
    let is_it = |(it, left): (&Line, &Money)| {
        it.period_start == Some(line.period_start) && it.description.contains(&name) && left.is_positive()
    };
    // Staff may have credited it already.
    let Some(index) = invoice.lines.iter().zip(&left).position(is_it) else { return Ok(()) };
    // An exempt customer was invoiced less than the bill.
    let invoiced = invoice
        .currency
        .round(part.decimal() * invoice.lines[index].amount.decimal() / line.amount.decimal());
    let mut amounts = vec![Money::ZERO; left.len()];
    amounts[index] = invoiced.min(left[index]);
    if amounts[index].is_positive() {
        let reason = "Use that was reported late reached a lower price";
        billing
            .issue_credit_note(
                &mut invoice,
                CreditNoteDraft { id: new_id(), amounts: &amounts, from: None, reason },
            )
            .await?;
    }
    Ok(())
}
