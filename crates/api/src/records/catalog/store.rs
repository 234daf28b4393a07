use sqlx::types::Json;
use tariffa_dto::catalog::{Catalog, Package, PackageOption, Service};

use crate::platform::{prelude::*, text::fold};

const PACKAGES: &str = "select p.*,
        array(select s from package_services l join services s on s.id = l.service_id
            where l.package_id = p.id order by l.position) as services,
        array(select o from package_options l join options o on o.id = l.option_id
            where l.package_id = p.id and not l.retired order by l.position) as options,
        array(select t from terms t where t.package_id = p.id and not t.retired order by t.months, t.id) as terms
    from packages p";

/// One statement, so that it is one consistent state.
pub async fn load(db: impl Into<Db<'_>>) -> Result<Catalog> {
    sql("select array(select s from services s order by id desc) as services,
        array(select o from options o order by id desc) as options,
        (select coalesce(json_agg(whole order by id desc), '[]') from (")
    .push(PACKAGES)
    .push(") whole) as packages")
    .one(db)
    .await
}

pub async fn lock_for_edit(tx: &mut Tx) -> Result<()> {
    sql("select from installation for update").run(tx).await.map(drop)
}

impl Write for Service {
    const STEPS: &'static [&'static str] = &[concat!(
        crate::insert_into!("services"),
        " on conflict (id) do update set name = excluded.name, allowances = excluded.allowances,
        size_gb = excluded.size_gb, space_type = excluded.space_type, domain_names = excluded.domain_names,
        retired = excluded.retired"
    )];
}

impl Write for PackageOption {
    const STEPS: &'static [&'static str] = &[concat!(
        crate::insert_into!("options"),
        " on conflict (id) do update set name = excluded.name, monthly_fee = excluded.monthly_fee,
        retired = excluded.retired"
    )];
}

/// Returns the package as stored, in which a term that was offered before has its old id.
pub async fn save_package(tx: &mut Tx, package: &Package) -> Result<Package> {
    sql("insert into packages
        select * from jsonb_populate_record(null::packages, $1 || jsonb_build_object('name_key', $2))
        on conflict (id) do update set name = excluded.name, name_key = excluded.name_key,
            description = excluded.description, overage_grace_months = excluded.overage_grace_months,
            allowance_reset = excluded.allowance_reset, tax_rate = excluded.tax_rate,
            once_per_customer = excluded.once_per_customer, retired = excluded.retired,
            default_spend_ceiling = excluded.default_spend_ceiling, spend_ceiling_locked = excluded.spend_ceiling_locked")
    .bind(Json(package))
    .bind(fold(&package.name))
    .run(&mut *tx)
    .await
    .taken("packages_name", "/name")?;
    sql("with services as (delete from package_services where package_id = $1),
            options as (update package_options set retired = true where package_id = $1)
        update terms set retired = true where package_id = $1")
    .bind(package.id)
    .run(&mut *tx)
    .await?;
    sql("with services as (insert into package_services select $1, id, n from unnest($2) with ordinality s (id, n)),
            options as (insert into package_options select $1, id, n, false from unnest($3) with ordinality o (id, n)
                on conflict (package_id, option_id) do update set position = excluded.position, retired = false)
        insert into terms select id, $1, months, monthly_fee, billing, renews, false
            from jsonb_to_recordset($4) t (id uuid, months integer, monthly_fee numeric, billing text, renews boolean)
        on conflict (package_id, months, billing, renews)
            do update set monthly_fee = excluded.monthly_fee, retired = false")
    .bind(package.id)
    .bind(package.services.iter().map(|service| service.id).collect::<Vec<_>>())
    .bind(package.options.iter().map(|option| option.id).collect::<Vec<_>>())
    .bind(Json(&package.terms))
    .run(&mut *tx)
    .await?;
    sql(PACKAGES).push("where p.id = $1").bind(package.id).one(tx).await
}
