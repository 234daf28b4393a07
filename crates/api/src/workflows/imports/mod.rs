//! CSV files and workbooks of usage, customers and subscriptions.

mod customers;
mod run;
mod subscriptions;
mod upload;
mod usage;

pub use run::Run;
pub use upload::start;

use crate::{gateways::spreadsheet::Row, platform::prelude::*};

pub const MAX_FILE_BYTES: u64 = 256 * 1024 * 1024;

/// What became of a row that was not rejected.
#[derive(Clone, Copy)]
enum RowOutcome {
    New,
    Duplicate,
}

/// For each row, in order. An error is the row's own fault; the other rows stand.
type Outcomes = Vec<Result<RowOutcome>>;

/// PostgreSQL slows down for everyone once a transaction holds more than 64 savepoints.
const ROWS_A_TRANSACTION: usize = 50;

/// Stores each row or none of it. A dry run does the same work and rolls it back.
async fn row_by_row(
    app: &'static App,
    rows: &[Row],
    dry_run: bool,
    store: impl AsyncFn(&mut Tx, &Row) -> Result<RowOutcome>,
) -> Result<Outcomes> {
    let (mut tx, mut outcomes) = (app.begin().await?, Vec::new());
    for row in rows {
        outcomes.push(tx.attempt(async |tx| store(tx, row).await).await?);
    }
    if !dry_run {
        tx.commit().await?;
    }
    Ok(outcomes)
}
