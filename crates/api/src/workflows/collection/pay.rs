//! A customer pays an invoice, or saves a card.

use tariffa_dto::{
    invoices::Invoice,
    payments::{Payment, PaymentKind, PaymentMethod, PaymentRequest},
};

use super::{
    attempts::{check_charge, check_collectable, commit_and_charge, start_invoices},
    methods::payment_source,
};
use crate::{
    gateways::channels::{self, minimum_charge},
    platform::prelude::*,
    records::{invoices, payments},
    workflows::invoicing::BillingTx,
};

pub async fn pay_invoice(
    app: &'static App,
    customer: CustomerId,
    id: InvoiceId,
    attempt: PaymentId,
    request: PaymentRequest,
) -> Result<Invoice> {
    invoices::customer_of(app, id, Some(customer)).await?;
    let source = payment_source(app, customer, request.payment_method).await?;
    let mut billing = BillingTx::open(app, [customer]).await?;
    let mut payment = None;
    if !payments::exists(&mut billing.tx, attempt).await? {
        let mut invoice = invoices::load_row(&mut billing.tx, id).await?;
        check_collectable(&invoice)?;
        billing.pay_from_credit(&mut invoice)?;
        if let Some(source) = source.filter(|_| invoice.is_unpaid()) {
            check_charge(&billing.tx, invoice.balance, request.expected_charge)?;
            let least = minimum_charge(&billing.tx, source.channel);
            if invoice.balance < least {
                let detail = format!(
                    "A card cannot be charged less than {}. Pay by bank transfer, or leave it to be \
                     charged with a later invoice.",
                    billing.tx.installation.amount(least)
                );
                return Err(Error::conflict("below_minimum", detail));
            }
            payment = Some(start_invoices(&mut billing.tx, &mut [&mut invoice], attempt, source, false));
        }
    }
    commit_and_charge(billing, payment).await?;
    invoices::get(app, id, None).await
}

pub async fn set_up_card(app: &'static App, customer: CustomerId, id: PaymentId) -> Result<Payment> {
    let no_cards = || Error::conflict("cards_not_offered", "This shop does not take cards.");
    let source =
        payment_source(app, customer, PaymentMethod::Card).await.ok().flatten().ok_or_else(no_cards)?;
    let mut billing = BillingTx::open(app, [customer]).await?;
    let mut payment = None;
    if !payments::exists(&mut billing.tx, id).await? {
        let setup =
            channels::new_attempt(&billing.tx, id, customer, PaymentKind::CardSetup, source, Money::ZERO);
        setup.insert(&mut billing.tx);
        payment = Some(setup);
    }
    commit_and_charge(billing, payment).await?;
    payments::get(app, id).await
}
