//! The ways to pay, and each customer's method for automatic charges.

use std::collections::HashMap;

use tariffa_dto::payments::{Channel, PaymentMethod};

use crate::{
    gateways::{payment_gateway::gateway, sandbox},
    platform::{installation::Installation, prelude::*},
};

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct SavedMethod {
    pub channel: Channel,
    pub token: String,
    /// For people: "Visa ending 4242".
    pub label: String,
}

/// Where a charge takes its money from.
#[derive(Clone)]
pub struct PaymentSource {
    pub channel: Channel,
    /// `None` when the customer enters a card on the gateway's page.
    pub token: Option<String>,
}

impl From<SavedMethod> for PaymentSource {
    fn from(method: SavedMethod) -> Self {
        Self { channel: method.channel, token: Some(method.token) }
    }
}

pub fn offered(app: &'static App, installation: &Installation) -> Vec<PaymentMethod> {
    let cards = gateway(app, Channel::Stripe).is_some();
    let on_offer = |method: &PaymentMethod| match method {
        PaymentMethod::Card => cards,
        PaymentMethod::Saved => cards || installation.sandbox,
        PaymentMethod::BankTransfer => true,
        _ => installation.sandbox,
    };
    PaymentMethod::ALL.iter().copied().filter(on_offer).collect()
}

async fn check_offered(app: &'static App, method: PaymentMethod) -> Result<()> {
    let offered = offered(app, &*app.installation().await?);
    if offered.contains(&method) {
        return Ok(());
    }
    let names: Vec<_> = offered.iter().map(|method| method.as_str()).collect();
    Err(Error::invalid("/payment_method", format!("must be one of: {}", names.join(", "))))
}

/// `None` for a bank transfer, which the customer makes themselves.
pub async fn source(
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
            Some(saved(app, &[customer]).await?.remove(&customer).ok_or_else(none)?.into())
        }
        test => Some(sandbox::method(test).into()),
    })
}

/// The method that a customer asks to have charged automatically; `None` for none.
pub async fn chosen(app: &'static App, method: PaymentMethod) -> Result<Option<SavedMethod>> {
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

#[derive(Serialize, Deserialize)]
struct MethodRow {
    customer_id: CustomerId,
    chosen_by: Uuid,
    #[serde(flatten)]
    method: SavedMethod,
}

impl Write for MethodRow {
    const STEPS: &'static [&'static str] = &[concat!(
        crate::insert_into!("payment_methods"),
        " on conflict (customer_id) do update set channel = excluded.channel, token = excluded.token,
        label = excluded.label, chosen_by = excluded.chosen_by where payment_methods.chosen_by < excluded.chosen_by"
    )];

    fn key(&self) -> Option<Uuid> {
        Some(self.customer_id.0)
    }
}

/// `chosen_by` is a time-ordered id from when the customer chose; the latest choice wins.
pub fn save(tx: &mut Tx, customer_id: CustomerId, method: &SavedMethod, chosen_by: Uuid) {
    tx.write(&MethodRow { customer_id, chosen_by, method: method.clone() });
}

impl PaymentSource {
    /// For an order with nothing to charge now, whose later invoices still need a method. Only a test
    /// method can be new here: a card has a token once it is saved, and not before.
    pub fn test_method(&self) -> Option<SavedMethod> {
        let token = self.token.as_deref().filter(|_| self.channel == Channel::Sandbox)?;
        token.parse().ok().map(sandbox::method)
    }
}

/// The choice is recorded, so that a payment that began before it and settles later saves no method.
pub async fn forget(tx: &mut Tx, customer: CustomerId) -> Result<()> {
    sql("with forgotten as (delete from payment_methods where customer_id = $1)
        insert into payment_method_removals values ($1, $2)
        on conflict (customer_id) do update set chosen_by = excluded.chosen_by")
    .bind(customer)
    .bind(new_id::<Uuid>())
    .run(tx)
    .await
    .map(drop)
}

/// Forgets the method with this token, unless the customer has chosen another since.
pub async fn retire(tx: &mut Tx, customer: CustomerId, token: Option<&str>) -> Result<()> {
    let delete = sql("delete from payment_methods where customer_id = $1 and token = $2");
    delete.bind(customer).bind(token).run(tx).await.map(drop)
}

pub async fn saved(
    db: impl Into<Db<'_>>,
    customers: &[CustomerId],
) -> Result<HashMap<CustomerId, SavedMethod>> {
    let rows: Vec<MethodRow> =
        sql("select * from payment_methods where customer_id = any($1)").bind(customers).all(db).await?;
    Ok(rows.into_iter().map(|row| (row.customer_id, row.method)).collect())
}
