//! A reference passes from one subscription to another, and late usage must find who held it when.

use crate::{platform::prelude::*, workflows::subscription_changes::SubscriptionEdit};

#[derive(Serialize)]
struct PastReference {
    id: Uuid,
    reference: String,
    subscription_id: SubscriptionId,
    customer_id: CustomerId,
    since: Option<Timestamp>,
    until: Timestamp,
}

impl Write for PastReference {
    const STEPS: &'static [&'static str] = &[crate::insert_into!("past_references")];
}

impl SubscriptionEdit {
    /// A reference counts from the subscription's start, unless it has been another's since then.
    /// An erased customer's reference is empty, and may have been any.
    pub async fn set_reference(&mut self, reference: Option<String>) -> Result<()> {
        let (tx, row) = (&mut self.tx, &mut self.subscription.row);
        if row.reference == reference {
            return Ok(());
        }
        if let Some(reference) = row.reference.take() {
            let (subscription_id, customer_id, since) = (row.id, row.customer_id, row.reference_since);
            tx.write(&PastReference {
                id: new_id(),
                reference,
                subscription_id,
                customer_id,
                since,
                until: tx.now,
            });
        }
        let was_held: bool =
            sql("select exists (select from past_references where reference in ($1, '') and until > $2)
            or exists (select from subscriptions where reference = $1 and status = 'ended'
                and ends_on + (billed_until > ends_on)::integer > $3)")
            .bind(&reference)
            .bind(tx.installation.time_zone.start_of(row.starts_on))
            .bind(row.starts_on)
            .value(&mut *tx)
            .await?;
        (row.reference, row.reference_since) = (reference, was_held.then_some(tx.now));
        Ok(())
    }
}
