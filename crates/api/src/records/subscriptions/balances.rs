//! Reading prepaid balances.

use std::collections::HashMap;

use crate::platform::prelude::*;

/// Those that have one. The statement that waits for a lock would see an old balance, so this follows it.
pub async fn balances(db: impl PgExecutor<'_>, ids: &[Uuid]) -> Result<HashMap<SubscriptionId, Money>> {
    if ids.is_empty() {
        return Ok(HashMap::new());
    }
    let rows = query!("select subscription_id, balance from balances where subscription_id = any($1)", ids)
        .fetch_all(db)
        .await?;
    Ok(rows.into_iter().map(|row| (row.subscription_id, row.balance)).collect())
}
