//! Storing a file's rows one by one.

use crate::{gateways::spreadsheet::Row, platform::prelude::*};

pub enum RowOutcome {
    New,
    /// It is stored, and needs a person.
    Waiting,
    Duplicate,
    /// There is nothing in it to store.
    Empty,
    /// The row's own fault; the other rows stand.
    Rejected(Error),
}

pub const KEPT_ERRORS: usize = 1000;

/// PostgreSQL slows down for everyone once a transaction holds more than 64 savepoints.
pub const ROWS_A_TRANSACTION: usize = 50;

/// Stores each row or none of it. A dry run does the same work and rolls it back.
pub async fn row_by_row(
    app: &'static App,
    rows: &[Row],
    dry_run: bool,
    store: impl AsyncFn(&mut Tx, &Row) -> Result<RowOutcome>,
) -> Result<Vec<RowOutcome>> {
    let (mut tx, mut outcomes) = (app.begin().await?, Vec::new());
    for row in rows {
        tx.savepoint().await?;
        let stored = async {
            let outcome = store(&mut tx, row).await?;
            tx.release_savepoint().await.and(Ok(outcome))
        };
        outcomes.push(match stored.await {
            Err(refusal) if refusal.status().is_client_error() => {
                tx.roll_back_to_savepoint().await?;
                RowOutcome::Rejected(refusal)
            }
            other => other?,
        });
    }
    if !dry_run {
        tx.commit().await?;
    }
    Ok(outcomes)
}
