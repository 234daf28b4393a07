//! What was sold, by package, term and option.

use sqlx::types::Json;
use tariffa_dto::reports::{OptionSales, PackageSales, SalesQuery, SalesReport};

use crate::platform::prelude::*;

/// One statement, so that packages and options are counted as of the same commit.
pub async fn report(app: &App, query: &SalesQuery) -> Result<SalesReport> {
    let report = query!(
        r#"with by_term as (
            select package_id, months, sum(purchases) as purchases, sum(options_sold) as options_sold,
                sum(without_options) as without_options, sum(with_options) as with_options,
                sum(discounts) as discounts
            from (
                select package_id, months, purchases, options_sold, value_without_options as without_options,
                    value_with_options as with_options, discounts from package_sales
                union all select package_id, months, 0, 0, 0, 0, 0 from terms where not retired
            ) parts where $2::integer is null or months = $2 group by package_id, months
        ), by_package as (
            select p.id as package_id, p.name, p.retired, coalesce(sum(t.purchases), 0) as purchases,
                coalesce(sum(t.without_options), 0) as value_without_options,
                coalesce(sum(t.with_options), 0) as value_with_options,
                coalesce(sum(t.discounts), 0) as discounts,
                round(coalesce(sum(t.options_sold) / nullif(sum(t.purchases), 0), 0), 2)::text
                    as average_options,
                coalesce(json_agg(json_build_object('months', t.months, 'purchases', t.purchases)
                    order by t.months) filter (where t.months is not null), '[]') as terms
            from packages p left join by_term t on t.package_id = p.id
            where $1::uuid is null or p.id = $1 group by p.id
        ), by_option as (
            select o.id as option_id, o.name, sum(s.purchases) as purchases, sum(s.value) as value
            from option_sales s join options o on o.id = s.option_id
            where ($1 is null or s.package_id = $1) and ($2 is null or s.months = $2) group by o.id
        )
        select
            (select json_agg(p order by value_with_options desc, name) from by_package p)
                as "packages: Json<Vec<PackageSales>>",
            (select json_agg(o order by value desc, name) from by_option o)
                as "options: Json<Vec<OptionSales>>""#,
        query.package_id.to_sql(),
        query.months.to_sql()
    )
    .fetch_one(app)
    .await?;
    let options = report.options.unwrap_or_default().0;
    let best_options = options.iter().filter(|option| option.value == options[0].value).cloned().collect();
    Ok(SalesReport { packages: report.packages.unwrap_or_default().0, options, best_options })
}
