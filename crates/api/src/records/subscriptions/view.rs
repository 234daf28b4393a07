//! Subscriptions as the API shows them.

use sqlx::{PgConnection, QueryBuilder};
use tariffa_domain::calendar::add_months;
use tariffa_dto::subscriptions::{
    ItemKind, ScheduleChange, ScheduleLine, ScheduleQuery, Subscription, SubscriptionQuery,
};

use super::{lifecycle::SubscriptionState, store};
use crate::{
    platform::{auth::is_visible, db, prelude::*},
    records::customers::Accounts,
};

/// Newest first.
async fn present_all(
    app: &App,
    db: &mut PgConnection,
    ids: &[Uuid],
    today: Date,
) -> Result<Vec<Subscription>> {
    let states = store::by_ids(app, db, ids).await?;
    let customers = column(&states, |state| state.row.customer_id);
    let accounts = Accounts::read(db, &customers).await?;
    let one = |state: SubscriptionState| {
        let username = accounts.get(state.row.customer_id)?.username.clone();
        Ok(present(state, username, today))
    };
    states.into_iter().rev().map(one).collect()
}

/// With an `owner`, another customer's subscription is not found.
pub async fn get(app: &App, id: SubscriptionId, owner: Option<CustomerId>) -> Result<Subscription> {
    let today = app.moment().await?.today;
    let found = present_all(app, &mut *app.pool.acquire().await?, &[id.0], today).await?.pop();
    found.filter(|it| is_visible(it.customer_id, owner)).ok_or_else(Error::not_found)
}

pub async fn list(app: &App, query: &SubscriptionQuery) -> Result<Page<Subscription>> {
    let today = app.moment().await?.today;
    QueryBuilder::new("select id from subscriptions where true")
        .and("customer_id = ", query.customer_id)
        .and("status = ", query.status)
        .and("reference = ", query.reference.as_ref())
        .page(&app.pool, query, async |db, ids| present_all(app, db, ids, today).await)
        .await
}

/// Earliest first, so the cursor is a date and an id.
pub async fn list_schedule(app: &App, query: &ScheduleQuery) -> Result<Page<Subscription>> {
    let size = Paging::size_of(query)?;
    let activations = query.change != Some(ScheduleChange::Deactivation);
    let (date_column, filter) = if activations { ("starts_on", "") } else { ("ends_on", "and not renews") };
    let (date, id) = match query.cursor.as_deref() {
        Some(cursor) => {
            read_cursor(cursor).ok_or_else(|| Error::invalid("/cursor", "is not from this list"))?
        }
        None => (query.from.unwrap_or(app.moment().await?.today), Uuid::nil()),
    };
    let mut select =
        QueryBuilder::new(format!("select id from subscriptions where ends_on > starts_on {filter}"));
    select.push(format!(" and ({date_column}, id) > (")).push_bind(date).push(", ").push_bind(id).push(")");
    select.push(format!(" and {date_column} <= ")).push_bind(query.to.unwrap_or(Date::MAX));
    select.push(format!(" order by {date_column}, id limit ")).push_bind(size as i64 + 1);
    let (today, mut snapshot) = (app.moment().await?.today, db::snapshot(&app.pool).await?);
    let ids: Vec<Uuid> = select.build_query_scalar().fetch_all(&mut *snapshot).await?;
    let mut items = present_all(app, &mut snapshot, &ids, today).await?;
    snapshot.commit().await?;
    items.sort_by_key(|item| ids.iter().position(|id| *id == item.id.0));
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

fn present(subscription: SubscriptionState, username: String, today: Date) -> Subscription {
    let next_invoice_on = subscription.progress().next_invoice_on();
    let paid_from = subscription.agreements.paid_from();
    let (agreed, row) = (subscription.agreements.on(today).clone(), subscription.row);
    // Every service and option lasts as long as the term, so the schedule needs no rows of its own.
    let line = |kind, name: &String| ScheduleLine {
        kind,
        name: name.clone(),
        activates_on: row.starts_on,
        deactivates_on: row.ends_on,
    };
    let services = agreed.services.iter().map(|service| line(ItemKind::Service, &service.name));
    let coupon_ends_on =
        agreed.discount.as_ref().map(|it| add_months(paid_from, it.months.count().cast_signed()));
    let coupon_ends_on = coupon_ends_on.filter(|end| today < *end);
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
        package_id: agreed.package_id,
        package_name: agreed.package_name.clone(),
        months: agreed.months,
        monthly_fee: agreed.monthly_fee,
        term_fee: agreed.term_fee,
        quantity: agreed.quantity,
        term_id: agreed.term_id,
        billing: agreed.billing,
        usage_billing: agreed.usage_billing,
        coupon: coupon_ends_on.and(agreed.discount.clone()),
        coupon_ends_on,
        trial_ends_on: row.trial_ends_on,
        negotiated: agreed.negotiated,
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
