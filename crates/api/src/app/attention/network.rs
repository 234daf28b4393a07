//! What routers and calls leave to a person.

use tariffa_dto::operations::{AttentionItem, AttentionKind};

use super::items::{List, item};
use crate::{
    platform::prelude::*,
    records::{calls, network},
};

impl List {
    /// From the fourth failed try, about three minutes in, and for as long as the session lasts.
    pub async fn sessions(&mut self, app: &App) -> Result<()> {
        let rows = query!(
            "select j.id, j.last_error, s.username, s.customer_id, count(*) over () as total
            from jobs j join network_sessions s on s.id = j.subject_id
            where j.kind = 'change_session' and s.ended_at is null
                and (j.run_at is null or j.attempts >= 4 and j.last_error is not null)
            order by j.id limit 50"
        )
        .fetch_all(app)
        .await?;
        let items = column(&rows, |row| {
            let summary = format!("The session of {} was not ended or changed", row.username);
            let item = item(AttentionKind::DeadJob, row.id, summary, row.last_error.clone());
            AttentionItem { customer_id: Some(row.customer_id), ..item }
        });
        self.add(rows.first().and_then(|row| row.total), items);
        for (nas, count) in network::unlisted_routers(app).await? {
            let cause =
                format!("It cannot be told to end or change sessions, and {count} of its own wait for that.");
            self.add_one(AttentionKind::UnlistedRouter, format!("The router {nas} is not listed"), cause);
        }
        Ok(())
    }

    pub async fn waiting_calls(&mut self, app: &App) -> Result<()> {
        let summary = match calls::count_waiting(app).await? {
            0 => return Ok(()),
            1 => "A call has no rate or no owner".to_owned(),
            count => format!("{count} calls have no rate or no owner"),
        };
        self.add_one(AttentionKind::WaitingCalls, summary, "Nothing is billed until it has both.".to_owned());
        Ok(())
    }
}
