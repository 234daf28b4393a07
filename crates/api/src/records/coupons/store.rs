//! The coupons that staff keep.

use sqlx::{PgConnection, QueryBuilder};
use tariffa_dto::{
    common::PageQuery,
    coupons::{Coupon, CouponChange, NewCoupon},
};

use crate::{
    platform::{prelude::*, text::fold},
    records::catalog,
};

/// Case and spaces make no difference.
fn key(code: &str) -> String {
    fold(code).replace(' ', "")
}

macro_rules! select_coupons {
    ($filter:literal, $value:expr) => {
        query_as!(
            Coupon,
            "select id, code, percent_off, amount_off, months, package_ids, max_redemptions, redemptions,
                expires_on, retired, created_at
            from coupons where "
                + $filter,
            $value
        )
    };
}

pub async fn get(db: impl PgExecutor<'_>, id: CouponId) -> Result<Coupon> {
    Ok(select_coupons!("id = $1", id.to_sql()).fetch_one(db).await?)
}

pub async fn find(app: &App, code: &str) -> Result<Option<Coupon>> {
    Ok(select_coupons!("code_key = $1", key(code)).fetch_optional(app).await?)
}

pub async fn list(app: &App, query: &PageQuery) -> Result<Page<Coupon>> {
    let load = async |db: &mut PgConnection, ids: &[Uuid]| {
        Ok(select_coupons!("id = any($1) order by id desc", ids).fetch_all(db).await?)
    };
    QueryBuilder::new("select id from coupons where true").page(&app.pool, query, load).await
}

pub async fn create(app: &'static App, caller: &Caller, id: CouponId, new: NewCoupon) -> Result<Coupon> {
    let off = match (new.percent_off, new.amount_off) {
        (Some(percent), None) if percent.is_zero() => Err(("/percent_off", "must be more than zero")),
        (None, Some(amount)) if amount.is_zero() => Err(("/amount_off", "must be more than zero")),
        (Some(percent), None) => Ok(format!("{percent}%")),
        (None, Some(amount)) => Ok(amount.to_string()),
        (None, None) => Err(("/percent_off", "is required, unless there is an amount_off")),
        (Some(_), Some(_)) => Err(("/amount_off", "cannot be given beside a percent_off")),
    };
    let off = off.map_err(|(pointer, reason)| Error::invalid(pointer, reason))?;
    let mut tx = app.begin().await?;
    let (packages, known) = (new.package_ids.unwrap_or_default(), catalog::load(&mut tx).await?.packages);
    catalog::pick("/package_ids", &packages, &known, |package| package.id)?;
    if new.expires_on.is_some_and(|last| last < tx.today) {
        return Err(Error::invalid("/expires_on", "must not be in the past"));
    }
    query!(
        "insert into coupons (id, code, code_key, percent_off, amount_off, months, package_ids,
            max_redemptions, expires_on, created_at, redemptions, retired)
        values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, 0, false)",
        id.to_sql(),
        new.code.to_sql(),
        key(&new.code),
        new.percent_off.to_sql(),
        new.amount_off.to_sql(),
        new.months.to_sql(),
        &packages.to_sql(),
        limit(new.max_redemptions, 0)?,
        new.expires_on,
        tx.now.to_sql()
    )
    .execute(&mut tx)
    .await
    .taken("coupons_code", "/code")?;
    finish(
        tx,
        caller,
        id,
        Audit::new("coupon.created", format!("Created the coupon {} ({off} off)", new.code)),
    )
    .await
}

pub async fn update(
    app: &'static App,
    caller: &Caller,
    id: CouponId,
    change: CouponChange,
) -> Result<Coupon> {
    let mut tx = app.begin().await?;
    let stored = select_coupons!("id = $1 for no key update", id.to_sql()).fetch_one(&mut tx).await?;
    query!(
        "update coupons set max_redemptions = $2, expires_on = $3, retired = $4 where id = $1",
        id.to_sql(),
        change.max_redemptions.map_or(Ok(stored.max_redemptions), |most| limit(most, stored.redemptions))?,
        change.expires_on.unwrap_or(stored.expires_on),
        change.retired.unwrap_or(stored.retired)
    )
    .execute(&mut tx)
    .await?;
    let summary = format!("{} the coupon {}", catalog::verb(change.retired), stored.code);
    finish(tx, caller, id, Audit::new("coupon.changed", summary)).await
}

fn limit(most: Option<u32>, redeemed: i32) -> Result<Option<i32>> {
    let range = redeemed.max(1)..=1_000_000_000;
    let check = |most| {
        i32::try_from(most).ok().filter(|most| range.contains(most)).ok_or_else(|| {
            Error::invalid("/max_redemptions", format!("must be from {} to {}", range.start(), range.end()))
        })
    };
    most.map(check).transpose()
}

async fn finish(mut tx: Tx, caller: &Caller, id: CouponId, audit: Audit) -> Result<Coupon> {
    audit.on(id).record(&mut tx, caller);
    let coupon = get(&mut tx, id).await?;
    tx.commit().await.and(Ok(coupon))
}
