//! Running the SQL that `pg_restore` prints.
//!
//! Left to connect by itself, `pg_restore` sets every setting that its own version knows, and an older
//! server refuses: 17 brought `transaction_timeout`. `psql` would run a script's shell commands too.

use anyhow::{Context, Result, ensure};
use sqlx::{AssertSqlSafe, PgConnection};
use tokio::io::{AsyncBufRead, AsyncBufReadExt};

/// Rows are sent in pieces of about this size, so that a table need not fit in memory.
const PIECE_BYTES: usize = 64 * 1024;

pub async fn run(connection: &mut PgConnection, script: &mut (impl AsyncBufRead + Unpin)) -> Result<()> {
    let known: Vec<String> =
        sqlx::query_scalar("select lower(name) from pg_settings").fetch_all(&mut *connection).await?;
    let (mut statements, mut in_preamble) = (String::new(), true);
    loop {
        let mut line = String::new();
        if script.read_line(&mut line).await? == 0 {
            return execute(connection, statements).await;
        }
        in_preamble &= !line.starts_with("-- Name: ");
        let is_unknown = in_preamble && setting(&line).is_some_and(|name| !known.contains(&name));
        let is_for_psql = line.starts_with("\\restrict ") || line.starts_with("\\unrestrict ");
        if line.starts_with("COPY ") && line.ends_with(" FROM stdin;\n") {
            execute(connection, std::mem::take(&mut statements)).await?;
            copy_rows(connection, &line, script).await?;
        } else if !is_unknown && !is_for_psql {
            statements += &line;
        }
    }
}

/// The name in `SET name = value;`.
fn setting(line: &str) -> Option<String> {
    Some(line.strip_prefix("SET ")?.split_once(" = ")?.0.to_lowercase())
}

async fn execute(connection: &mut PgConnection, statements: String) -> Result<()> {
    sqlx::raw_sql(AssertSqlSafe(statements)).execute(connection).await?;
    Ok(())
}

/// No row can look like the end mark, since a backslash in a value is doubled.
async fn copy_rows(
    connection: &mut PgConnection,
    statement: &str,
    script: &mut (impl AsyncBufRead + Unpin),
) -> Result<()> {
    let (mut copy, mut piece) = (connection.copy_in_raw(statement).await?, Vec::new());
    loop {
        let start = piece.len();
        ensure!(script.read_until(b'\n', &mut piece).await? > 0, "the backup ends within a table");
        if &piece[start..] == b"\\.\n" {
            copy.send(&piece[..start]).await?;
            return copy.finish().await.map(drop).context("a table's rows were refused");
        }
        if piece.len() >= PIECE_BYTES {
            copy.send(piece.as_slice()).await?;
            piece.clear();
        }
    }
}
