//! Changing the installation's settings.

use sqlx::types::Json;
use tariffa_domain::currency::Currency;
use tariffa_dto::{
    accounting::Accounting,
    settings::{Seller, SettingsChange, Tax},
};

use crate::platform::{clock::Zone, prelude::*, tx::Nodes};

pub async fn save(tx: &mut Tx, change: &SettingsChange, zone: Option<&Zone>) -> Result<()> {
    query!(
        "update installation set time_zone = coalesce($1, time_zone), seller = coalesce($2, seller),
            tax = coalesce($3, tax), numbering = coalesce($4, numbering), chasing = coalesce($5, chasing),
            order_hold = coalesce($6, order_hold), max_unpaid_orders = coalesce($7, max_unpaid_orders),
            max_order_holds = coalesce($8, max_order_holds), retention = coalesce($9, retention),
            cancel_unpaid_orders_after = case when $10 then $11 else cancel_unpaid_orders_after end,
            combine_invoices = coalesce($12, combine_invoices),
            debit_notice_days = coalesce($13, debit_notice_days), accounting = coalesce($14, accounting),
            network = coalesce($15, network)",
        zone.map(Zone::name),
        change.seller.as_ref().map(Json) as _,
        change.tax.as_ref().map(Json) as _,
        change.numbering.as_ref().map(Json) as _,
        change.chasing.as_ref().map(Json) as _,
        change.order_hold.to_sql(),
        change.max_unpaid_orders.map(u32::cast_signed),
        change.max_order_holds.map(u32::cast_signed),
        change.retention.as_ref().map(Json) as _,
        change.cancel_unpaid_orders_after.is_some(),
        change.cancel_unpaid_orders_after.flatten().to_sql(),
        change.combine_invoices,
        change.debit_notice_days.map(u32::cast_signed),
        change.accounting.as_ref().map(Json) as _,
        change.network.as_ref().map(Json) as _
    )
    .execute(tx)
    .await?;
    Ok(())
}

/// Locks the settings, so that these are the parts that this transaction replaces.
pub async fn lock_seller_and_tax(tx: &mut Tx) -> Result<(Seller, Tax)> {
    let row = query!("select seller, tax from installation for update").fetch_one(tx).await?;
    Ok((row.seller.0, row.tax.0))
}

pub async fn leave_threshold(tx: &mut Tx) -> Result<()> {
    tx.invalidate_caches(Nodes::This);
    query!("update installation set tax = tax - 'under_threshold'").execute(tx).await?;
    Ok(())
}

pub async fn accounting(app: &App) -> Result<Accounting> {
    let skr_03 = serde_json::json!({
        "receivable": "10000",
        "bank": "1200",
        "gateway": "1360",
        "refunds_due": "1700",
        "bad_debts": "2400",
        "tax": "1770",
        "revenue_by_rate": [{ "rate": "19", "account": "8400" }, { "rate": "7", "account": "8300" }],
        "revenue": "8200",
        "revenue_eu_consumer": "8331",
        "revenue_reverse_charge": "8336",
        "revenue_outside_eu": "8338",
        "revenue_exempt": "8100",
        "fiscal_year_start_month": 1,
    });
    let select = query_scalar!(
        r#"select coalesce(accounting, $1) as "it!: Json<Accounting>" from installation"#,
        skr_03
    );
    Ok(select.fetch_one(app).await?.0)
}

pub async fn logo(app: &App) -> Result<Vec<u8>> {
    query_scalar!("select logo from installation").fetch_one(app).await?.ok_or_else(Error::not_found)
}

pub async fn set_logo(tx: &mut Tx, bytes: Option<&[u8]>) -> Result<()> {
    query!("update installation set logo = $1", bytes).execute(tx).await?;
    Ok(())
}

pub async fn anything_sold(db: impl PgExecutor<'_>) -> Result<bool> {
    Ok(query_scalar!(
        r#"select exists (select from orders) or exists (select from subscriptions)
            or exists (select from invoices) as "sold!""#
    )
    .fetch_one(db)
    .await?)
}

pub async fn set_currency(tx: &mut Tx, currency: Currency) -> Result<()> {
    let refuse = |reason: &str| {
        Err(Error::conflict("currency_fixed", format!("The currency cannot change: {reason}."))
            .at("/currency", reason))
    };
    if anything_sold(&mut *tx).await? {
        return refuse("something has been sold");
    }
    let decimals = query_scalar!(
        "select max(min_scale(monthly_fee))
        from (select unnest(array[monthly_fee, term_fee, setup_fee]) from terms
            union all select monthly_fee from options union all select amount_off from coupons
        ) fees (monthly_fee)"
    )
    .fetch_one(&mut *tx)
    .await?;
    if decimals > Some(currency.decimals().cast_signed()) {
        return refuse("a fee in the catalogue has more decimals than it allows");
    }
    query!("update installation set currency = $1", currency.to_sql()).execute(tx).await?;
    Ok(())
}

/// Stops a sandbox's clock at a time, or lets it run.
pub async fn set_clock(tx: &mut Tx, stopped_at: Option<Timestamp>) -> Result<()> {
    query!("update installation set clock_stopped_at = $1", stopped_at.to_sql()).execute(tx).await?;
    Ok(())
}

pub async fn usage_pruned_until(app: &App) -> Result<Option<Date>> {
    Ok(query_scalar!("select usage_pruned_until from installation").fetch_one(app).await?)
}

pub async fn set_usage_pruned_until(app: &App, horizon: Date) -> Result<()> {
    query!("update installation set usage_pruned_until = $1", horizon).execute(app).await?;
    Ok(())
}

/// Events from before `horizon` are refused from now on, whatever the retention setting becomes.
pub async fn refuse_usage_before(app: &'static App, horizon: Date) -> Result<()> {
    let mut tx = app.begin().await?;
    query!("update installation set usage_kept_from = greatest(usage_kept_from, $1)", horizon)
        .execute(&mut tx)
        .await?;
    tx.invalidate_caches(Nodes::All);
    tx.commit().await
}
