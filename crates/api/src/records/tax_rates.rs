//! The dated rates that staff enter for member states.

use sqlx::{PgConnection, QueryBuilder};
use tariffa_domain::vat;
use tariffa_dto::{
    common::PageQuery,
    tax::{NewTaxRate, TaxRate},
};

use crate::platform::{prelude::*, tx::Nodes};

/// Every node holds them all in memory.
const MAX_RATES: usize = 1000;

pub async fn list(app: &App, query: &PageQuery) -> Result<Page<TaxRate>> {
    let load = async |db: &mut PgConnection, ids: &[Uuid]| {
        Ok(query_as!(
            TaxRate,
            r#"select id, country_code, rate, starts_on as "from" from tax_rates where id = any($1)
            order by id desc"#,
            ids
        )
        .fetch_all(db)
        .await?)
    };
    QueryBuilder::new("select id from tax_rates where true").page(&app.pool, query, load).await
}

pub async fn create(app: &'static App, caller: &Caller, id: TaxRateId, new: NewTaxRate) -> Result<TaxRate> {
    let NewTaxRate { country_code, rate, from } = new;
    if vat::member_state(country_code) != Some(country_code) {
        return Err(Error::invalid("/country_code", "must be a member state of the EU"));
    }
    let mut tx = app.begin().await?;
    if tx.installation.tax_rates.len() >= MAX_RATES {
        return Err(Error::conflict(
            "too_many_rates",
            format!("There are {MAX_RATES} rates. Remove old ones."),
        ));
    }
    let from = from.unwrap_or(tx.today);
    query!(
        "insert into tax_rates (id, country_code, rate, starts_on) values ($1, $2, $3, $4)
        on conflict (country_code, starts_on) do update set id = $1, rate = $3",
        id.to_sql(),
        country_code.to_sql(),
        rate.to_sql(),
        from
    )
    .execute(&mut tx)
    .await?;
    let summary = format!("Set the tax rate of {country_code} to {rate}% from {from}");
    finish(tx, caller, Audit::new("tax_rate.created", summary).on(id)).await?;
    Ok(TaxRate { id, country_code, rate, from })
}

pub async fn delete(app: &'static App, caller: &Caller, id: TaxRateId) -> Result<()> {
    let mut tx = app.begin().await?;
    let gone =
        query!("delete from tax_rates where id = $1 returning country_code, rate, starts_on", id.to_sql())
            .fetch_one(&mut tx)
            .await?;
    let summary =
        format!("Removed the tax rate of {}: {}% from {}", gone.country_code, gone.rate, gone.starts_on);
    finish(tx, caller, Audit::new("tax_rate.deleted", summary).on(id)).await
}

async fn finish(mut tx: Tx, caller: &Caller, audit: Audit) -> Result<()> {
    audit.record(&mut tx, caller);
    tx.invalidate_caches(Nodes::All);
    tx.commit().await
}
