//! Subscriptions as the API shows them.

use tariffa_dto::subscriptions::{
    ItemKind, ScheduleChange, ScheduleLine, ScheduleQuery, Subscription, SubscriptionQuery,
};

use super::{lifecycle::SubscriptionState, store::SubscriptionRow};
use crate::{
    platform::{db::page_size, prelude::*},
    records::agreements,
};

const VIEW: &str =
    "select s.id, s as subscription, (select username from customers c where c.id = s.customer_id)
    from subscriptions s where true";

#[derive(Deserialize)]
struct Found {
    subscription: SubscriptionRow,
    username: String,
}

/// With an `owner`, another customer's subscription is not found.
pub async fn get(app: &App, id: SubscriptionId, owner: Option<CustomerId>) -> Result<Subscription> {
    let found = sql(VIEW).and("s.id = $?", Some(id)).and("s.customer_id = $?", owner).all(app).await?;
    present_all(app, found).await?.pop().ok_or_else(Error::not_found)
}

pub async fn list(app: &App, query: &SubscriptionQuery) -> Result<Page<Subscription>> {
    let page = sql(VIEW)
        .and("s.customer_id = $?", query.customer_id)
        .and("s.status = $?", query.status)
        .and("s.reference = $?", query.reference.as_ref())
        .page(app, "s.id", query)
        .await?;
    Ok(Page { items: present_all(app, page.items).await?, next_cursor: page.next_cursor })
}

/// Earliest first, so the cursor is a date and an id.
pub async fn list_schedule(app: &App, query: &ScheduleQuery) -> Result<Page<Subscription>> {
    let size = page_size(query)?;
    let activations = query.change != Some(ScheduleChange::Deactivation);
    let (column, filter) = if activations { ("s.starts_on", "") } else { ("s.ends_on", "and not s.renews") };
    let (date, id) = match query.cursor.as_deref() {
        Some(cursor) => {
            read_cursor(cursor).ok_or_else(|| Error::invalid("/cursor", "is not from this list"))?
        }
        None => (query.from.unwrap_or(app.moment().await?.today), Uuid::nil()),
    };
    let mut select = sql(VIEW).push("and s.ends_on > s.starts_on").push(filter);
    select = select.push("and (").push(column).push_bind(", s.id) > ($?,", date).push_bind("$?)", id);
    if let Some(to) = query.to {
        select = select.push("and").push(column).push_bind("<= $?", to);
    }
    let found =
        select.push("order by").push(column).push_bind(", s.id limit $?", size as i64 + 1).all(app).await?;
    let mut items = present_all(app, found).await?;
    let more = items.len() > size;
    items.truncate(size);
    let cursor = |last: &Subscription| {
        format!("{}_{}", if activations { last.starts_on } else { last.ends_on }, last.id)
    };
    Ok(Page { next_cursor: items.last().filter(|_| more).map(cursor), items })
}

fn read_cursor(cursor: &str) -> Option<(Date, Uuid)> {
    let (date, id) = cursor.split_once('_')?;
    Some((Date::parse(date, &time::format_description::well_known::Iso8601::DATE).ok()?, id.parse().ok()?))
}

async fn present_all(app: &App, found: Vec<Found>) -> Result<Vec<Subscription>> {
    let agreed = agreements::load(app, found.iter().map(|found| found.subscription.agreement_id)).await?;
    let one = |Found { subscription, username }| {
        Ok(present(SubscriptionState::stored(agreed.get(subscription.agreement_id)?, subscription), username))
    };
    found.into_iter().map(one).collect()
}

fn present(subscription: SubscriptionState, username: String) -> Subscription {
    let next_invoice_on = subscription.progress().next_invoice_on();
    let SubscriptionState { row, agreed, .. } = subscription;
    // Every service and option lasts as long as the term, so the schedule needs no rows of its own.
    let line = |kind, name: &String| ScheduleLine {
        kind,
        name: name.clone(),
        activates_on: row.starts_on,
        deactivates_on: row.ends_on,
    };
    let services = agreed.services.iter().map(|service| line(ItemKind::Service, &service.name));
    Subscription {
        schedule: services
            .chain(agreed.options.iter().map(|option| line(ItemKind::Option, &option.name)))
            .collect(),
        id: row.id,
        customer_id: row.customer_id,
        username,
        order_id: row.order_id,
        reference: row.reference,
        status: row.status,
        suspended_for_debt: row.suspended_for_debt,
        suspended_by_staff: row.suspended_by_staff,
        package_id: row.package_id,
        package_name: agreed.package_name.clone(),
        months: agreed.months,
        monthly_fee: agreed.monthly_fee,
        billing: agreed.billing,
        renews: row.renews,
        renewable: agreed.renews,
        services: agreed.services.clone(),
        options: agreed.options.clone(),
        allowances: agreed.allowances.clone(),
        spend_ceiling: row.spend_ceiling,
        spend_ceiling_locked: row.spend_ceiling_locked,
        domain_allowance: agreed.domain_allowance(),
        starts_on: row.starts_on,
        ends_on: row.ends_on,
        next_invoice_on,
        created_at: row.created_at,
    }
}
