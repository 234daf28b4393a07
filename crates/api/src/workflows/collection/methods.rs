//! The ways to pay that this shop offers.

use tariffa_dto::payments::{Channel, PaymentMethod};

use crate::{
    gateways::{channels::gateway, sandbox},
    platform::{installation::Installation, prelude::*},
    records::payment_methods::{self, PaymentSource, SavedMethod},
};

pub fn offered_methods(app: &'static App, installation: &Installation) -> Vec<PaymentMethod> {
    let cards = gateway(app, Channel::Stripe).is_some();
    let on_offer = |method: &PaymentMethod| match method {
        PaymentMethod::Card => cards,
        PaymentMethod::Saved => cards || installation.sandbox,
        PaymentMethod::BankTransfer => true,
        _ => installation.sandbox,
    };
    PaymentMethod::ALL.iter().copied().filter(on_offer).collect()
}

pub async fn check_offered(app: &'static App, method: PaymentMethod) -> Result<()> {
    let offered = offered_methods(app, &*app.installation().await?);
    if offered.contains(&method) {
        return Ok(());
    }
    let names: Vec<_> = offered.iter().map(|method| method.as_str()).collect();
    Err(Error::invalid("/payment_method", format!("must be one of: {}", names.join(", "))))
}

/// `None` for a bank transfer, which the customer makes themselves.
pub async fn payment_source(
    app: &'static App,
    customer: CustomerId,
    method: PaymentMethod,
) -> Result<Option<PaymentSource>> {
    check_offered(app, method).await?;
    Ok(match method {
        PaymentMethod::BankTransfer => None,
        PaymentMethod::Card => Some(PaymentSource { channel: Channel::Stripe, token: None }),
        PaymentMethod::Saved => {
            let none = || Error::invalid("/payment_method", "cannot be used: no payment method is saved");
            Some(payment_methods::saved(app, &[customer]).await?.remove(&customer).ok_or_else(none)?.into())
        }
        test => Some(sandbox::method(test).into()),
    })
}

/// The method that a customer asks to have charged automatically; `None` for none.
pub async fn chosen_method(app: &'static App, method: PaymentMethod) -> Result<Option<SavedMethod>> {
    check_offered(app, method).await?;
    match method {
        PaymentMethod::BankTransfer => Ok(None),
        PaymentMethod::Card | PaymentMethod::Saved => Err(Error::invalid(
            "/payment_method",
            "cannot be chosen here: save a card with POST /me/card-setups",
        )),
        test => Ok(Some(sandbox::method(test))),
    }
}
