//! Recomputes summaries, counters and the ledger from the base rows.

use crate::platform::prelude::*;

/// Checks are headed `-- check: NAME`. Each is one statement, and so sees one consistent state
/// even on a running system. It selects one line of text for each difference.
const CHECKS: &str = include_str!("verify.sql");

const SHOWN_PER_CHECK: i64 = 20;

pub struct Checked {
    pub name: &'static str,
    /// The first few.
    pub differences: Vec<String>,
}

pub async fn verify(app: &App) -> Result<Vec<Checked>> {
    let mut results = Vec::new();
    for (name, statement) in CHECKS.split("-- check: ").filter_map(|check| check.split_once('\n')) {
        let select = sql("select * from (").push(statement.trim().trim_end_matches(';'));
        let differences = select.push_bind(") difference limit $?", SHOWN_PER_CHECK).values(app).await?;
        results.push(Checked { name, differences });
    }
    Ok(results)
}
