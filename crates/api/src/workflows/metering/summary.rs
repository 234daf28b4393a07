//! One period's use, as the customer sees it.

use tariffa_domain::text::CALL_CHARGES;
use tariffa_dto::usage::{DayUsage, MeterUsage, Usage};

use crate::{
    platform::prelude::*,
    records::{
        agreements::UsageTerms,
        subscriptions,
        usage::{self, Ceilings, Counter, YearKey, quantities},
    },
};

/// A date outside the subscription gives its nearest period.
pub async fn summary(
    app: &App,
    id: SubscriptionId,
    owner: Option<CustomerId>,
    date: Option<Date>,
) -> Result<Usage> {
    let (moment, subscription) = (app.moment().await?, subscriptions::read(app, id, owner).await?);
    let row = &subscription.row;
    let day = row.nearest_day(moment.today, date);
    let terms = subscription.agreements.usage_terms(day);
    let UsageTerms { period, in_grace, ref allowances, .. } = terms;
    let year_of = |meter| YearKey { subscription: id, meter, year: day.year() };

    let counters = usage::counters(app, [(id, period.start)].into()).await?;
    let used = quantities(allowances, counters.iter(), |counter| counter.used);
    let billable = quantities(allowances, counters.iter(), Counter::billable);
    let limited = allowances.iter().filter(|allowance| allowance.yearly_limit.is_some());
    let years =
        usage::yearly_use(app, limited.map(|allowance| year_of(allowance.meter.as_str())).collect()).await?;
    let (days, ceilings) = (usage::days(app, id, period).await?, Ceilings::load(app, &[id.0]).await?);

    let due = ceilings.due(&terms, row.spend_ceiling, &billable, moment.installation.currency);
    let meters =
        allowances.iter().zip(used.iter().zip(&billable)).map(|(allowance, (used, billable))| MeterUsage {
            meter: allowance.meter.to_string(),
            used: *used,
            included: allowance.included,
            over_limit: used.beyond(*billable),
            overage_units: billable.beyond(allowance.included),
            overage_price: allowance.overage_price,
            tiers: allowance.tiers.clone(),
            tier_mode: allowance.tier_mode,
            yearly_limit: allowance.yearly_limit,
            used_this_year: years.get(&year_of(allowance.meter.as_str())).copied(),
            days: days
                .iter()
                .filter(|it| it.meter == *allowance.meter)
                .map(|it| DayUsage { day: it.day, used: it.used })
                .collect(),
        });
    let (calls, meters): (Vec<_>, _) = meters.partition(|it| it.meter == CALL_CHARGES);
    Ok(Usage {
        call_charges: calls.first().map(|it| moment.installation.currency.round(it.used.decimal())),
        period_start: period.start,
        period_end: period.end,
        overage_amount: due,
        spend_ceiling: ceilings.ceiling(&terms, row.spend_ceiling),
        in_grace,
        balance: (terms.is_prepaid || !row.balance.is_zero()).then_some(row.balance),
        meters,
    })
}
