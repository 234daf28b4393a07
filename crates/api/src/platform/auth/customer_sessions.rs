//! Whose session a token names. Requests that arrive together share one query, which starts after
//! they all arrived, so none can miss a logout.

use std::collections::HashMap;

use sqlx::query;
use tariffa_domain::{
    ToSql,
    ids::{CustomerId, SessionId},
};

use crate::platform::{
    app::App,
    batch::{self, Batch},
    error::Result,
};

/// `None` if the session has ended or its customer is disabled.
pub async fn holder(app: &'static App, session: SessionId) -> Result<Option<CustomerId>> {
    batch::submit::<Lookup>(app, session).await
}

struct Lookup;

impl Batch for Lookup {
    type Input = SessionId;
    type Output = Option<CustomerId>;

    const CAPACITY: usize = 256;

    async fn run(app: &'static App, sessions: &[SessionId]) -> Result<Vec<Option<CustomerId>>> {
        // The subquery hides the array's length, so that one cached plan serves every batch.
        let rows = query!(
            r#"select k.id as "session!: SessionId", (
                select c.id from sessions s join customers c on c.id = s.customer_id
                where s.id = k.id and not c.disabled) as "holder: CustomerId"
            from unnest((select $1::uuid[])) k (id)"#,
            &sessions.to_sql()
        )
        .fetch_all(app)
        .await?;
        let holders: HashMap<SessionId, Option<CustomerId>> =
            rows.iter().map(|row| (row.session, row.holder)).collect();
        Ok(sessions.iter().map(|session| holders.get(session).copied().flatten()).collect())
    }
}
