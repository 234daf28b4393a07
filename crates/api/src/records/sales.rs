//! The summaries that keep the sales report's cost independent of the number of orders.

use std::collections::BTreeMap;

use tariffa_domain::calendar::Months;

use crate::{
    platform::{db::Lock, prelude::*},
    records::orders::OrderWithTerms,
};

const SHARDS: i32 = 8;

#[derive(Default)]
struct Sums {
    purchases: i64,
    options_sold: i64,
    value_without_options: Money,
    value_with_options: Money,
    discounts: Money,
}

struct PackageRow {
    package_id: PackageId,
    months: Months,
    shard: i32,
    sums: Sums,
}

struct OptionRow {
    package_id: PackageId,
    months: Months,
    option_id: OptionId,
    shard: i32,
    purchases: i64,
    value: Money,
}

/// Adds paid orders to the summaries. Rows go in key order, so two payers cannot deadlock on them.
pub fn count<'a>(tx: &mut Tx, sold: impl Iterator<Item = &'a OrderWithTerms>) {
    let (mut packages, mut options) = (BTreeMap::<_, Sums>::new(), BTreeMap::<_, (i64, Money)>::new());
    for OrderWithTerms { agreed: agreement, row } in sold {
        let sums = packages.entry((agreement.package_id, agreement.months)).or_default();
        sums.purchases += 1;
        sums.options_sold += agreement.options.len() as i64;
        sums.value_without_options += agreement.total_without_options();
        sums.value_with_options += agreement.total();
        sums.discounts += row.discount;
        for option in &agreement.options {
            let (purchases, value) =
                options.entry((agreement.package_id, agreement.months, option.id)).or_default();
            *purchases += 1;
            *value += option.monthly_fee.times(agreement.months.count() * agreement.quantity);
        }
    }
    tx.locking(Lock::SalesSummaries);
    let shard = rand::random_range(0..SHARDS);
    for ((package_id, months), sums) in packages {
        tx.write(PackageRow { package_id, months, shard, sums });
    }
    for ((package_id, months, option_id), (purchases, value)) in options {
        tx.write(OptionRow { package_id, months, option_id, shard, purchases, value });
    }
}

batched! {
    PackageRow;
    "insert into package_sales (package_id, months, shard, purchases, options_sold, value_without_options,
        value_with_options, discounts)
    select * from unnest($1::uuid[], $2::integer[], $3::integer[], $4::bigint[], $5::bigint[],
        $6::numeric[], $7::numeric[], $8::numeric[])
    on conflict (package_id, months, shard) do update set purchases = package_sales.purchases +
        excluded.purchases, options_sold = package_sales.options_sold + excluded.options_sold,
        value_without_options = package_sales.value_without_options + excluded.value_without_options,
        value_with_options = package_sales.value_with_options + excluded.value_with_options,
        discounts = coalesce(package_sales.discounts, 0) + excluded.discounts";
    package_id, months, shard, sums.purchases, sums.options_sold, sums.value_without_options,
    sums.value_with_options, sums.discounts
}

batched! {
    OptionRow;
    "insert into option_sales (package_id, months, option_id, shard, purchases, value)
    select * from unnest($1::uuid[], $2::integer[], $3::uuid[], $4::integer[], $5::bigint[], $6::numeric[])
    on conflict (package_id, months, option_id, shard) do update set purchases = option_sales.purchases +
        excluded.purchases, value = option_sales.value + excluded.value";
    package_id, months, option_id, shard, purchases, value
}
