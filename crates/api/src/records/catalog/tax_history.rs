//! Earlier tax rates, so that the reports of past months stay as they were.

use tariffa_domain::money::Percent;

use crate::platform::prelude::*;

/// Notes that a package's rate, or else the default one, was `previous` until today. Before the
/// first subscription the shop is being set up, and no month has figures to keep.
pub async fn record_rate_change(
    tx: &mut Tx,
    package: Option<PackageId>,
    previous: Option<Percent>,
) -> Result<()> {
    query!(
        "insert into tax_rate_changes (id, package_id, changed_on, previous_rate)
        select $1, $2, $3, $4 where exists (select from subscriptions)",
        new_id::<Uuid>(),
        package.to_sql(),
        tx.today,
        previous.to_sql()
    )
    .execute(tx)
    .await?;
    Ok(())
}
