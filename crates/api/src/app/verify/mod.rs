//! Recomputes summaries, counters and the ledger from the base rows.

mod bank_checks;
mod check;
mod money_checks;
mod network_checks;
mod order_checks;
mod pricing_checks;
mod usage_checks;

use self::check::Checked;
use crate::platform::prelude::*;

pub async fn verify(app: &App) -> Result<Vec<Checked>> {
    let mut results = order_checks::run(app).await?;
    results.extend(money_checks::run(app).await?);
    results.extend(usage_checks::run(app).await?);
    results.extend(pricing_checks::run(app).await?);
    results.extend(bank_checks::run(app).await?);
    results.extend(network_checks::run(app).await?);
    Ok(results)
}
