//! Calls without a rate or an owner. A row stays once it is dealt with, so that its call is known when it
//! comes again.

use sqlx::{PgConnection, QueryBuilder};
use tariffa_dto::calls::{WaitReason, WaitingCall, WaitingCallQuery, WaitingCallStatus};

use crate::platform::{
    jobs::{self, JobKind},
    prelude::*,
};

/// There is at most one job, and it is for all of them.
const ALL_THAT_WAIT: Uuid = Uuid::nil();

#[derive(Clone, PartialEq)]
pub struct WaitingRow {
    pub id: WaitingCallId,
    /// A digest of the call's id and of the owner that it came with.
    pub key: Uuid,
    pub status: WaitingCallStatus,
    pub reason: WaitReason,
    pub call_id: String,
    pub caller: Option<String>,
    pub subscription_id: Option<SubscriptionId>,
    pub destination: String,
    pub seconds: i32,
    pub at: Timestamp,
}

batched! {
    WaitingRow;
    key: key;
    "insert into waiting_calls (id, key, status, reason, call_id, caller, subscription_id, destination,
        seconds, at)
    select * from unnest($1::uuid[], $2::uuid[], $3::text[], $4::text[], $5::text[], $6::text[], $7::uuid[],
        $8::text[], $9::integer[], $10::timestamptz[])
    on conflict (key) do update set status = excluded.status, reason = excluded.reason,
        subscription_id = excluded.subscription_id
    where waiting_calls.id = excluded.id";
    id, key, status, reason, call_id, caller, subscription_id, destination, seconds, at
}

impl WaitingRow {
    /// It has a subscription that was running, and lacks only a rate.
    pub fn is_owned(&self) -> bool {
        matches!(self.reason, WaitReason::NoDeck | WaitReason::NoRate)
    }

    pub fn save(self, tx: &mut Tx) {
        tx.write(self);
    }
}

macro_rules! select_waiting {
    ($filter:literal, $($value:expr),+) => {
        query_as!(
            WaitingRow,
            "select id, key, status, reason, call_id, caller, subscription_id, destination, seconds, at
            from waiting_calls where " + $filter,
            $($value),+
        )
    };
}

/// Before the locks of their subscriptions.
pub async fn lock_waiting(tx: &mut Tx, keys: &[Uuid]) -> Result<Vec<WaitingRow>> {
    Ok(select_waiting!("key = any($1) order by key for no key update", keys).fetch_all(tx).await?)
}

/// Without ids it is all that wait. With them it is those that are not rated.
#[derive(Default)]
pub struct Selection {
    pub ids: Option<Vec<Uuid>>,
    pub caller: Option<String>,
}

/// The next few, oldest first.
pub async fn selected(app: &App, selection: &Selection, after: Uuid, most: i64) -> Result<Vec<WaitingRow>> {
    let select =
        match &selection.ids {
            Some(ids) => {
                select_waiting!("id = any($1) and status <> 'rated' and id > $2 order by id", ids, after)
                    .fetch_all(app)
                    .await
            }
            None => select_waiting!(
                "status = 'waiting' and id > $1 and ($2::text is null or caller = $2) order by id limit $3",
                after,
                selection.caller,
                most
            )
            .fetch_all(app)
            .await,
        };
    Ok(select?)
}

pub async fn dismiss(tx: &mut Tx, selection: &Selection) -> Result<i64> {
    let update = query!(
        "update waiting_calls set status = 'dismissed' where status = 'waiting'
        and (id = any($1) or caller = $2)",
        selection.ids.as_deref(),
        selection.caller
    );
    Ok(update.execute(tx).await?.rows_affected().cast_signed())
}

pub async fn count_waiting(app: &App) -> Result<i64> {
    let count = query_scalar!(r#"select count(*) as "count!" from waiting_calls where status = 'waiting'"#);
    Ok(count.fetch_one(app).await?)
}

/// For a change that may give calls their rate or their owner.
pub async fn retry_waiting(tx: &mut Tx) -> Result<()> {
    let any =
        query_scalar!(r#"select exists (select from waiting_calls where status = 'waiting') as "any!""#);
    if any.fetch_one(tx.ahead_of_writes()).await? {
        jobs::cancel(tx, &[ALL_THAT_WAIT]).await?;
        jobs::enqueue(tx, JobKind::RateCalls, ALL_THAT_WAIT);
    }
    Ok(())
}

pub async fn list_waiting(app: &App, query: &WaitingCallQuery) -> Result<Page<WaitingCall>> {
    let load = async |db: &mut PgConnection, ids: &[Uuid]| {
        let select = query_as!(
            WaitingCall,
            r#"select w.id, w.status, reason, caller, s.id as "subscription_id?", p.name as "package_name?",
                destination, seconds, at
            from waiting_calls w left join subscriptions s on s.id = w.subscription_id
                left join packages p on p.id = s.package_id
            where w.id = any($1) order by w.id desc"#,
            ids
        );
        Ok(select.fetch_all(db).await?)
    };
    QueryBuilder::new("select id from waiting_calls where true")
        .and("status = ", query.status.or(Some(WaitingCallStatus::Waiting)))
        .page(&app.pool, query, load)
        .await
}
