//! The catalogue's tables.

use sqlx::types::Json;
use tariffa_dto::catalog::{Catalog, Package, PackageOption, Service};

use crate::platform::{prelude::*, text::fold};

/// One statement, so that it is one consistent state.
pub async fn load(db: impl PgExecutor<'_>) -> Result<Catalog> {
    let catalog = query!(
        r#"select
            (select json_agg(s order by id desc) from services s) as "services: Json<Vec<Service>>",
            (select json_agg(o order by id desc) from options o) as "options: Json<Vec<PackageOption>>",
            (select json_agg(whole order by id desc) from (
                select id, name, description, overage_grace_months, allowance_reset, tax_rate,
                    once_per_customer, default_spend_ceiling, spend_ceiling_locked, retired,
                    coalesce(max_quantity, 1) as max_quantity, coalesce(unlisted, false) as unlisted,
                    coalesce(changes_to_ids, '{}') as changes_to_ids,
                    coalesce(usage_billing, 'arrears') as usage_billing,
                    array(select s from package_services l join services s on s.id = l.service_id
                        where l.package_id = p.id order by l.position) as services,
                    array(select o from package_options l join options o on o.id = l.option_id
                        where l.package_id = p.id and not l.retired order by l.position) as options,
                    array(select to_json(t) from (
                        select id, months, monthly_fee, term_fee, billing, renews,
                            coalesce(setup_fee, 0) as setup_fee, coalesce(trial_days, 0) as trial_days
                        from terms where package_id = p.id and not retired) t order by t.months, t.id)
                          as terms
                from packages p) whole) as "packages: Json<Vec<Package>>""#
    )
    .fetch_one(db)
    .await?;
    Ok(Catalog {
        services: catalog.services.unwrap_or_default().0,
        options: catalog.options.unwrap_or_default().0,
        packages: catalog.packages.unwrap_or_default().0,
    })
}

pub async fn lock_for_edit(tx: &mut Tx) -> Result<()> {
    query!("select from installation for update").execute(tx).await?;
    Ok(())
}

pub async fn save_service(tx: &mut Tx, service: &Service) -> Result<()> {
    query!(
        "insert into services (id, name, kind, allowances, size_gb, space_type, domain_names, retired,
            download_kbps, upload_kbps, slowed_kbps, limited_to_allowance, radius_attributes, rate_deck_id)
        values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14)
        on conflict (id) do update
        set name = $2, allowances = $4, size_gb = $5, space_type = $6, domain_names = $7, retired = $8,
            download_kbps = $9, upload_kbps = $10, slowed_kbps = $11, limited_to_allowance = $12,
            radius_attributes = $13, rate_deck_id = $14",
        service.id.to_sql(),
        service.name,
        service.kind.to_sql(),
        Json(&service.allowances) as _,
        service.size_gb,
        service.space_type.to_sql(),
        service.domain_names,
        service.retired,
        service.download_kbps.map(u32::cast_signed),
        service.upload_kbps.map(u32::cast_signed),
        service.slowed_kbps.map(u32::cast_signed),
        service.limited_to_allowance,
        service.radius_attributes.as_ref().map(Json) as _,
        service.rate_deck_id.to_sql()
    )
    .execute(tx)
    .await?;
    Ok(())
}

pub async fn save_option(tx: &mut Tx, option: &PackageOption) -> Result<()> {
    query!(
        "insert into options (id, name, monthly_fee, retired) values ($1, $2, $3, $4)
        on conflict (id) do update set name = $2, monthly_fee = $3, retired = $4",
        option.id.to_sql(),
        option.name,
        option.monthly_fee.to_sql(),
        option.retired
    )
    .execute(tx)
    .await?;
    Ok(())
}

/// Returns the package as stored, in which a term that was offered before has its old id.
pub async fn save_package(tx: &mut Tx, package: &Package) -> Result<Package> {
    query!(
        "insert into packages (id, name, name_key, description, overage_grace_months, allowance_reset,
            tax_rate, once_per_customer, retired, default_spend_ceiling, spend_ceiling_locked, max_quantity,
            changes_to_ids, usage_billing, unlisted)
        values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15)
        on conflict (id) do update set name = $2, name_key = $3, description = $4, overage_grace_months = $5,
            allowance_reset = $6, tax_rate = $7, once_per_customer = $8, retired = $9,
            default_spend_ceiling = $10, spend_ceiling_locked = $11, max_quantity = $12,
            changes_to_ids = $13, usage_billing = $14, unlisted = $15",
        package.id.to_sql(),
        package.name,
        fold(&package.name),
        package.description,
        package.overage_grace_months,
        package.allowance_reset.to_sql(),
        package.tax_rate.to_sql(),
        package.once_per_customer,
        package.retired,
        package.default_spend_ceiling.to_sql(),
        package.spend_ceiling_locked,
        package.max_quantity.cast_signed(),
        &package.changes_to_ids.to_sql(),
        package.usage_billing.to_sql(),
        package.unlisted
    )
    .execute(&mut *tx)
    .await
    .taken("packages_name", "/name")?;
    save_contents(tx, package).await?;
    load(tx).await?.packages.into_iter().find(|stored| stored.id == package.id).ok_or_else(Error::not_found)
}

/// Options and terms are retired and not deleted, since orders refer to them.
async fn save_contents(tx: &mut Tx, package: &Package) -> Result<()> {
    query!(
        "with services as (delete from package_services where package_id = $1),
            options as (update package_options set retired = true where package_id = $1)
        update terms set retired = true where package_id = $1",
        package.id.to_sql()
    )
    .execute(&mut *tx)
    .await?;
    query!(
        "with services as (
            insert into package_services (package_id, service_id, position)
            select $1, id, position from unnest($2::uuid[]) with ordinality s (id, position)
        ), options as (
            insert into package_options (package_id, option_id, position, retired)
            select $1, id, position, false from unnest($3::uuid[]) with ordinality o (id, position)
            on conflict (package_id, option_id) do update set position = excluded.position, retired = false
        )
        insert into terms (package_id, retired, id, months, monthly_fee, billing, renews, term_fee,
            setup_fee, trial_days)
        select $1, false, * from unnest($4::uuid[], $5::integer[], $6::numeric[], $7::text[], $8::boolean[],
            $9::numeric[], $10::numeric[], $11::integer[])
        on conflict (package_id, months, billing, renews)
        do update set monthly_fee = excluded.monthly_fee, retired = false, term_fee = excluded.term_fee,
            setup_fee = excluded.setup_fee, trial_days = excluded.trial_days",
        package.id.to_sql(),
        &column(&package.services, |service| service.id.0),
        &column(&package.options, |option| option.id.0),
        &column(&package.terms, |term| term.id.0),
        &column(&package.terms, |term| term.months.to_sql()),
        &column(&package.terms, |term| term.monthly_fee.to_sql()),
        &column(&package.terms, |term| term.billing.to_sql()),
        &column(&package.terms, |term| term.renews),
        column(&package.terms, |term| term.term_fee) as _,
        &column(&package.terms, |term| term.setup_fee.to_sql()),
        &column(&package.terms, |term| i32::from(term.trial_days))
    )
    .execute(tx)
    .await?;
    Ok(())
}
