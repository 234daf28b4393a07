//! Sessions as accounting and live changes work on them.

use tariffa_domain::{calendar::add_days, wire_enum};

use crate::platform::prelude::*;

wire_enum!(SessionEnd {
    Stop = "stop" "Stopped",
    Reboot = "reboot" "Its router restarted",
    Silence = "silence" "Its router fell silent",
    Disconnect = "disconnect" "Disconnected on request",
});

#[derive(Clone, PartialEq)]
pub struct SessionRow {
    pub id: NetworkSessionId,
    pub subscription_id: SubscriptionId,
    pub customer_id: CustomerId,
    pub nas: String,
    pub accounting_id: String,
    pub username: String,
    pub started_at: Timestamp,
    pub seen_at: Timestamp,
    pub ended_at: Option<Timestamp>,
    pub ending: Option<SessionEnd>,
    pub end_cause: Option<String>,
    pub address: Option<String>,
    pub upload: i64,
    pub download: i64,
    pub counted: i64,
    /// What the router applies to it. Empty if it is to end, whatever it may have.
    pub profile: String,
    /// What the router was last asked for.
    pub wanted: String,
    pub needs_review: bool,
}

batched! {
    SessionRow;
    key: id;
    "insert into network_sessions (id, subscription_id, customer_id, nas, accounting_id, username, started_at,
        seen_at, ended_at, ending, end_cause, address, upload, download, counted, profile, wanted, needs_review)
    select * from unnest($1::uuid[], $2::uuid[], $3::uuid[], $4::text[], $5::text[], $6::text[],
        $7::timestamptz[], $8::timestamptz[], $9::timestamptz[], $10::text[], $11::text[], $12::text[],
        $13::bigint[], $14::bigint[], $15::bigint[], $16::text[], $17::text[], $18::boolean[])
    on conflict (id) do update set seen_at = excluded.seen_at, ended_at = excluded.ended_at,
        ending = excluded.ending, end_cause = excluded.end_cause, address = excluded.address,
        upload = excluded.upload, download = excluded.download, counted = excluded.counted,
        profile = excluded.profile, wanted = excluded.wanted, needs_review = excluded.needs_review";
    id, subscription_id, customer_id, nas, accounting_id, username, started_at, seen_at, ended_at, ending,
    end_cause, address, upload, download, counted, profile, wanted, needs_review
}

impl SessionRow {
    pub fn save(&self, tx: &mut Tx) {
        tx.write(self.clone());
    }

    pub fn is_open(&self) -> bool {
        self.ended_at.is_none()
    }

    pub fn set_end(&mut self, end: Option<(SessionEnd, Timestamp)>) {
        (self.ending, self.ended_at) = end.unzip();
        self.end_cause = None;
    }

    /// The next review finds it unlike any profile, and has it disconnected.
    pub fn forget_profile(&mut self) {
        (self.profile, self.wanted, self.needs_review) = (String::new(), String::new(), true);
    }
}

macro_rules! select_sessions {
    ($source:literal, $($value:expr),+) => {
        query_as!(
            SessionRow,
            "select id, subscription_id, customer_id, nas, accounting_id, username, started_at, seen_at,
                ended_at, ending, end_cause, address, upload, download, counted, profile, wanted, needs_review
            from " + $source,
            $($value),+
        )
    };
}

/// Those with one of the routers' ids, each of its subscription. After the subscriptions' locks.
pub async fn lock_sessions(tx: &mut Tx, keys: &[(SubscriptionId, &str)]) -> Result<Vec<SessionRow>> {
    let select = select_sessions!(
        r#"(select unnest($1::uuid[]), unnest($2::text[])) k (owner, name), lateral (
            select * from network_sessions where subscription_id = k.owner
                and accounting_id = k.name collate "C"
            for no key update) s"#,
        &column(keys, |key| key.0.0),
        column(keys, |key| key.1) as _
    );
    Ok(select.fetch_all(tx).await?)
}

/// Those that are open or marked for review. After the subscriptions' locks.
pub async fn lock_open(tx: &mut Tx, subscriptions: &[Uuid]) -> Result<Vec<SessionRow>> {
    let select = select_sessions!(
        "network_sessions where subscription_id = any($1) and (ended_at is null or needs_review)
        for no key update",
        subscriptions
    );
    Ok(select.fetch_all(tx).await?)
}

/// Locks it.
pub async fn session(tx: &mut Tx, id: NetworkSessionId) -> Result<Option<SessionRow>> {
    Ok(select_sessions!("network_sessions where id = $1 for no key update", id.to_sql())
        .fetch_optional(tx)
        .await?)
}

struct Review {
    subscription_id: SubscriptionId,
}

batched! {
    Review;
    "update network_sessions set needs_review = true
    from unnest($1::uuid[]) changed (subscription_id)
    where network_sessions.subscription_id = changed.subscription_id and ended_at is null";
    subscription_id
}

/// For a change that may bear on what the subscription's sessions are allowed.
pub fn review(tx: &mut Tx, subscription_id: SubscriptionId) {
    tx.write(Review { subscription_id });
}

/// Routers are asked afresh, also for what they were asked before.
pub async fn review_all(tx: &mut Tx) -> Result<()> {
    query!("update network_sessions set needs_review = true, wanted = profile where ended_at is null")
        .execute(tx)
        .await?;
    Ok(())
}

/// Has the subscription's sessions disconnected.
pub async fn forget_profiles(tx: &mut Tx, subscription: SubscriptionId) -> Result<()> {
    for mut session in lock_open(tx, &[subscription.0]).await? {
        session.forget_profile();
        session.save(tx);
    }
    tx.flush().await
}

pub async fn to_review(app: &App, most: i64) -> Result<Vec<Uuid>> {
    let select = query_scalar!(
        "select distinct subscription_id from network_sessions where needs_review limit $1",
        most
    );
    Ok(select.fetch_all(app).await?.to_sql())
}

/// One that was heard of later belongs to the router's new life, whatever its start was taken to be.
pub async fn end_before_reboot(app: &App, nas: &str, at: Timestamp) -> Result<()> {
    query!(
        "update network_sessions set ended_at = $2, ending = 'reboot'
        where ended_at is null and nas = $1 and seen_at <= $2",
        nas,
        at.to_sql()
    )
    .execute(app)
    .await?;
    Ok(())
}

pub async fn close_silent(app: &App, before: Timestamp) -> Result<u64> {
    let update = query!(
        "update network_sessions set ended_at = seen_at, ending = 'silence' where id = any(array(
            select id from network_sessions where ended_at is null and seen_at < $1
            limit 1000 for no key update skip locked))",
        before.to_sql()
    );
    Ok(update.execute(app).await?.rows_affected())
}

/// Those whose usage events are gone, and whose records would no longer count.
pub async fn prune(app: &App) -> Result<u64> {
    let Some(horizon) = app.installation().await?.usage_kept_from else { return Ok(0) };
    let delete = query!(
        "delete from network_sessions where id = any(array(
            select id from network_sessions where ended_at < $1 limit 10000))",
        add_days(horizon, -2).midnight().assume_utc()
    );
    Ok(delete.execute(app).await?.rows_affected())
}
