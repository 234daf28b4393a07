//! A deck's versions, which never change, and their rates.

use sha2::{Digest, Sha256};
use tariffa_domain::{calls::Tariff, money::UnitPrice, rate_deck::GroupTariff};

use crate::platform::prelude::*;

const ROWS_A_STATEMENT: usize = 5000;

#[derive(Debug, Clone, PartialEq)]
pub struct RateRow {
    pub prefix: String,
    /// `None` for the version's own.
    pub starts_on: Option<Date>,
    pub group_name: String,
    /// `None` ends the prefix.
    pub price_per_minute: Option<UnitPrice>,
    pub connect_fee: UnitPrice,
    pub first_seconds: i32,
    pub step_seconds: i32,
    pub uses_included_minutes: bool,
}

impl RateRow {
    pub fn into_tariff(self) -> Option<GroupTariff> {
        let tariff = Tariff {
            price_per_minute: self.price_per_minute?,
            connect_fee: self.connect_fee,
            first_seconds: self.first_seconds.unsigned_abs(),
            step_seconds: self.step_seconds.unsigned_abs(),
            uses_included_minutes: self.uses_included_minutes,
        };
        Some(GroupTariff { group: self.group_name, tariff })
    }
}

pub struct NewVersion {
    pub deck: RateDeckId,
    pub starts_on: Option<Date>,
    pub replaces_all: bool,
    pub rates: Vec<RateRow>,
}

impl NewVersion {
    fn digest(&self) -> Result<Uuid> {
        let mut hash = Sha256::new();
        for it in &self.rates {
            let prices =
                [it.price_per_minute, Some(it.connect_fee)].map(|price| price.map(|it| it.to_string()));
            let steps = (it.first_seconds, it.step_seconds, it.uses_included_minutes);
            hash.update(format!("{:?}", (&it.prefix, it.starts_on, &it.group_name, prices, steps)));
        }
        Uuid::from_slice(&hash.finalize()[..16]).map_err(Error::internal)
    }
}

/// Whether the version that was added last has these rates, and holds from that day or before.
pub async fn is_latest(tx: &mut Tx, new: &NewVersion) -> Result<bool> {
    let latest = query!(
        "select digest, starts_on, replaces_all from rate_versions where deck_id = $1 order by id desc
        limit 1",
        new.deck.to_sql()
    );
    let (latest, digest) = (latest.fetch_optional(tx).await?, new.digest()?);
    Ok(latest.is_some_and(|it| {
        it.digest == digest && it.starts_on <= new.starts_on && it.replaces_all >= new.replaces_all
    }))
}

pub async fn add_version(tx: &mut Tx, new: &NewVersion) -> Result<()> {
    let id: Uuid = new_id();
    query!(
        "insert into rate_versions (id, deck_id, starts_on, replaces_all, rate_count, digest, created_at)
        values ($1, $2, $3, $4, $5, $6, $7)",
        id,
        new.deck.to_sql(),
        new.starts_on,
        new.replaces_all,
        new.rates.len() as i32,
        new.digest()?,
        tx.now.to_sql()
    )
    .execute(&mut *tx)
    .await?;
    for (before, rates) in (0..).step_by(ROWS_A_STATEMENT).zip(new.rates.chunks(ROWS_A_STATEMENT)) {
        query!(
            "insert into rates (version_id, position, prefix, starts_on, group_name, price_per_minute,
                connect_fee,
                first_seconds, step_seconds, uses_included_minutes)
            select $1, $2::integer + generate_series(1, cardinality($3::text[])), unnest($3),
                unnest($4::date[]),
                unnest($5::text[]), unnest($6::numeric[]), unnest($7::numeric[]), unnest($8::integer[]),
                unnest($9::integer[]), unnest($10::boolean[])",
            id,
            before,
            column(rates, |it| it.prefix.as_str()) as _,
            column(rates, |it| it.starts_on) as _,
            column(rates, |it| it.group_name.as_str()) as _,
            column(rates, |it| it.price_per_minute) as _,
            &column(rates, |it| it.connect_fee.to_sql()),
            &column(rates, |it| it.first_seconds),
            &column(rates, |it| it.step_seconds),
            &column(rates, |it| it.uses_included_minutes)
        )
        .execute(&mut *tx)
        .await?;
    }
    Ok(())
}

/// In the order in which they were given. `cursor` is the position after which the page starts.
pub async fn rates_page(app: &App, version: RateVersionId, cursor: Option<String>) -> Result<Page<RateRow>> {
    let after: i32 = cursor.map_or(Ok(0), |cursor| cursor.parse()).map_err(Error::internal)?;
    let items = query_as!(
        RateRow,
        "select prefix, starts_on, group_name, price_per_minute, connect_fee, first_seconds, step_seconds,
            uses_included_minutes
        from rates where version_id = $1 and position > $2 order by position limit $3",
        version.to_sql(),
        after,
        ROWS_A_STATEMENT as i64
    )
    .fetch_all(app)
    .await?;
    if items.is_empty() && after == 0 {
        return Err(Error::not_found());
    }
    let next_cursor = (items.len() == ROWS_A_STATEMENT).then(|| (after + items.len() as i32).to_string());
    Ok(Page { items, next_cursor })
}

/// Returns its deck.
pub async fn delete_version(tx: &mut Tx, id: RateVersionId) -> Result<RateDeckId> {
    let delete = query_scalar!(
        "with gone as (delete from rates where version_id = $1)
        delete from rate_versions where id = $1 returning deck_id",
        id.to_sql()
    );
    Ok(delete.fetch_one(tx).await?)
}
