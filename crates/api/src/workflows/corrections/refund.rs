//! Giving money back. It is taken from the customer's credit when the refund starts, so that it
//! cannot be spent twice, and returned there if the refund fails.

use tariffa_dto::{
    invoices::StatementKind,
    payments::{NewRefund, Payment, PaymentKind, PaymentStatus},
};

use crate::{
    gateways::channels,
    platform::prelude::*,
    records::{
        ledger::LedgerAccount,
        orders,
        payments::{self, PaymentRow},
    },
    workflows::{
        collection::commit_and_charge,
        invoicing::BillingTx,
        settlement::{complete_refund, post_refund},
    },
};

pub async fn start_refund(
    app: &'static App,
    caller: &Caller,
    charge: PaymentId,
    id: PaymentId,
    new: NewRefund,
) -> Result<Payment> {
    let customer = payments::load_row(app, charge, None).await?.customer_id;
    let mut billing = BillingTx::open(app, [customer]).await?;
    let mut to_send = None;
    if !payments::exists(&mut billing.tx, id).await? {
        let (mut charge, amount) =
            (payments::load_row(&mut billing.tx, charge, None).await?, new.amount.money());
        check(&charge, amount)?;
        take_from_credit(&mut billing, &charge, amount).await?;
        let mut refund = charge.counterpart(&billing.tx, id, PaymentKind::Refund, amount);
        channels::allow_time(app, &mut refund, 0);
        refund.note = new.note.map(String::from);
        post_refund(
            &mut billing.tx,
            &refund,
            StatementKind::Refund,
            LedgerAccount::Receivable,
            LedgerAccount::RefundsDue,
        );
        (charge.refunded, charge.needs_attention) = (charge.refunded + amount, false);
        charge.save(&mut billing.tx);
        if charge.channel.is_bank() {
            complete_refund(&mut billing, &mut refund)?;
        }
        refund.insert(&mut billing.tx);
        let summary = format!("Refunded {}", billing.tx.installation.amount(amount));
        Audit::new("payment.refunded", summary)
            .on(charge.id)
            .customer(customer)
            .record(&mut billing.tx, caller);
        to_send = Some(refund).filter(PaymentRow::is_pending);
    }
    commit_and_charge(billing, to_send).await?;
    payments::get(app, id).await
}

fn check(charge: &PaymentRow, amount: Money) -> Result<()> {
    let left = charge.left();
    if (charge.kind, charge.status) != (PaymentKind::Charge, PaymentStatus::Succeeded) {
        Err(Error::conflict("not_refundable", "Only a payment that succeeded can be refunded."))
    } else if amount.is_zero() || amount > left {
        Err(Error::invalid(
            "/amount",
            format!("must be more than zero and at most {left}, which is what is left of the payment"),
        ))
    } else {
        Ok(())
    }
}

/// A part payment can be refunded while its order still keeps it.
async fn take_from_credit(billing: &mut BillingTx, charge: &PaymentRow, amount: Money) -> Result<()> {
    if let Some(order) = charge.order_id {
        let mut order = orders::load_one(&mut billing.tx, order).await?;
        if order.is_payable() {
            let missing = amount - billing.credit(charge.customer_id)?;
            order.row.give_back(billing, missing)?;
            order.row.save(&mut billing.tx);
        }
    }
    let credit = billing.take_credit(charge.customer_id, amount)?;
    if credit < amount {
        let detail =
            format!("The customer's free credit is {credit}. Credit the invoice first, then refund.");
        return Err(Error::conflict("not_enough_credit", detail)
            .at("/amount", format!("must be at most the customer's credit of {credit}")));
    }
    Ok(())
}
