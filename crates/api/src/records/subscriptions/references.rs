//! A reference passes from one subscription to another, and late usage must find who held it when.

use super::row::SubscriptionRow;
use crate::{
    platform::prelude::*,
    records::{calls, pseudonym::Pseudonym},
};

impl SubscriptionRow {
    /// A reference counts from the subscription's start, unless it has been another's since then.
    /// An erased customer's reference is empty, and may have been any. The caller saves the row.
    pub async fn set_reference(&mut self, tx: &mut Tx, reference: Option<String>) -> Result<()> {
        if self.reference == reference {
            return Ok(());
        }
        if let Some(previous) = self.reference.take() {
            query!(
                "insert into past_references (id, reference, subscription_id, customer_id, since, until)
                values ($1, $2, $3, $4, $5, $6)",
                new_id::<Uuid>(),
                previous,
                self.id.to_sql(),
                self.customer_id.to_sql(),
                self.reference_since.to_sql(),
                tx.now.to_sql()
            )
            .execute(&mut *tx)
            .await?;
        }
        let was_held = query_scalar!(
            r#"select exists (select from past_references where reference in ($1, '') and until > $2)
                or exists (select from subscriptions where reference = $1 and status = 'ended'
                    and ends_on + (billed_until > ends_on)::integer > $3) as "held!""#,
            reference,
            tx.installation.time_zone.start_of(self.starts_on).to_sql(),
            self.starts_on
        )
        .fetch_one(&mut *tx)
        .await?;
        (self.reference, self.reference_since) = (reference, was_held.then_some(tx.now));
        calls::retry_waiting(tx).await
    }
}

/// That some name was theirs is kept, so that their late usage is not taken for its next holder's.
pub async fn anonymise(tx: &mut Tx, customer: &Pseudonym) -> Result<()> {
    query!(
        "with earlier as (update past_references set reference = '' where customer_id = $1),
        latest as (
            insert into past_references (id, reference, subscription_id, customer_id, until)
            select new_id(), '', id, customer_id, ends_on + 2 from subscriptions
            where customer_id = $1 and reference is not null)
        update subscriptions set reference = null where customer_id = $1",
        customer.id.to_sql()
    )
    .execute(tx)
    .await?;
    Ok(())
}

/// The one that has it now, or else the last that ended with it.
pub async fn with_reference(db: impl PgExecutor<'_>, reference: &str) -> Result<Option<SubscriptionId>> {
    let select = query_scalar!(
        "select id from subscriptions where reference = $1 order by status = 'ended', id desc limit 1",
        reference
    );
    Ok(select.fetch_optional(db).await?)
}
