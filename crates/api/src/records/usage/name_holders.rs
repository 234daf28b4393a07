//! Which subscriptions have had a domain or a reference, and when.

use crate::platform::prelude::*;

/// Its start and its end are each a time, a day, or the later of the two.
pub struct NameHolder {
    pub name: String,
    pub subscription: SubscriptionId,
    pub domain: Option<DomainId>,
    pub since: Option<Timestamp>,
    pub since_day: Option<Date>,
    pub until: Option<Timestamp>,
    pub until_day: Option<Date>,
    /// Nobody had the name before.
    pub is_first: bool,
}

pub async fn domain_holders(tx: &mut Tx, names: &[&str]) -> Result<Vec<NameHolder>> {
    if names.is_empty() {
        return Ok(Vec::new());
    }
    Ok(query_as!(
        NameHolder,
        r#"select name, subscription_id as "subscription!", coalesce(renamed_to, id) as "domain: DomainId",
            coalesce(named_at, created_at) as "since: Timestamp", null::date as since_day,
            released_at as until, null::date as until_day, follows_another is not true as "is_first!"
        from domains where name = any($1) and subscription_id is not null"#,
        names as _
    )
    .fetch_all(tx)
    .await?)
}

pub async fn reference_holders(tx: &mut Tx, names: &[&str]) -> Result<Vec<NameHolder>> {
    if names.is_empty() {
        return Ok(Vec::new());
    }
    Ok(query_as!(
        NameHolder,
        r#"select reference as "name!", id as "subscription!", null::uuid as "domain: DomainId",
            reference_since as "since: Timestamp", starts_on as since_day,
            null::timestamptz as "until: Timestamp",
            case when status = 'ended' then ends_on + (billed_until > ends_on)::integer end as until_day,
            reference_since is null as "is_first!"
        from subscriptions where reference = any($1)
        union all
        select reference, subscription_id, null, since,
            (select starts_on from subscriptions where id = subscription_id), until, null, false
        from past_references where reference = any($1)"#,
        names as _
    )
    .fetch_all(tx)
    .await?)
}
