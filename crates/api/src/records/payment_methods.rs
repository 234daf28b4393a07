//! Each customer's method for automatic charges.

use std::collections::HashMap;

use tariffa_dto::payments::Channel;

use crate::platform::prelude::*;

#[derive(Debug, Clone)]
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

/// `chosen_by` is a time-ordered id from when the customer chose; the latest choice wins.
pub fn save(tx: &mut Tx, customer_id: CustomerId, method: &SavedMethod, chosen_by: Uuid) {
    tx.write(MethodRow { customer_id, chosen_by, method: method.clone() });
}

struct MethodRow {
    customer_id: CustomerId,
    chosen_by: Uuid,
    method: SavedMethod,
}

batched! {
    MethodRow;
    key: customer_id;
    "insert into payment_methods (customer_id, chosen_by, channel, token, label)
    select * from unnest($1::uuid[], $2::uuid[], $3::text[], $4::text[], $5::text[])
    on conflict (customer_id) do update set channel = excluded.channel, token = excluded.token,
        label = excluded.label, chosen_by = excluded.chosen_by where payment_methods.chosen_by <
        excluded.chosen_by";
    customer_id, chosen_by, method.channel, method.token, method.label
}

/// The choice is recorded, so that a payment that began before it and settles later saves no method.
pub async fn forget(tx: &mut Tx, customer: CustomerId) -> Result<()> {
    query!(
        "with forgotten as (delete from payment_methods where customer_id = $1)
        insert into payment_method_removals (customer_id, chosen_by) values ($1, $2)
        on conflict (customer_id) do update set chosen_by = excluded.chosen_by",
        customer.to_sql(),
        new_id::<Uuid>()
    )
    .execute(tx)
    .await?;
    Ok(())
}

/// Forgets the method with this token, unless the customer has chosen another since.
pub async fn retire(tx: &mut Tx, customer: CustomerId, token: Option<&str>) -> Result<()> {
    query!("delete from payment_methods where customer_id = $1 and token = $2", customer.to_sql(), token)
        .execute(tx)
        .await?;
    Ok(())
}

pub async fn saved(
    db: impl PgExecutor<'_>,
    customers: &[CustomerId],
) -> Result<HashMap<CustomerId, SavedMethod>> {
    let rows = query!(
        "select customer_id, channel, token, label from payment_methods where customer_id = any($1)",
        &customers.to_sql()
    )
    .fetch_all(db)
    .await?;
    Ok(rows
        .into_iter()
        .map(|row| {
            (row.customer_id, SavedMethod { channel: row.channel, token: row.token, label: row.label })
        })
        .collect())
}
