//! Turning one subscription's counters that are due into bills.

use std::collections::BTreeSet;

use tariffa_domain::{
    approval::BillStatus,
    calendar::add_days,
    kinds::SubscriptionStatus,
    rating::{amount_due, unbilled},
    tiers::TierMode,
};
use tariffa_dto::overage::{OverageBill, OverageLine};

use super::rebates::Rebate;
use crate::{
    platform::prelude::*,
    records::{
        agreements::UsageTerms,
        overage_bills::EarlierBill,
        subscriptions::SubscriptionState,
        usage::{Ceilings, Counter, quantities},
    },
};

/// One subscription's counters that are due, with what decides their price.
pub struct OverageRating<'a> {
    pub subscription: &'a SubscriptionState,
    pub ceilings: &'a Ceilings,
    pub counters: &'a mut [Counter],
    pub earlier: &'a mut Vec<EarlierBill>,
    /// The prepaid balance, which rises as its shortfall is billed.
    pub balance: Money,
    pub rebates: Vec<Rebate>,
}

impl OverageRating<'_> {
    /// One for each date on which some counter fell due, unless it costs nothing.
    pub fn bills(&mut self, moment: &Moment, customer_name: &str) -> Vec<OverageBill> {
        let (subscription, mut bills) = (self.subscription, Vec::new());
        while let Some(due_on) =
            self.counters.iter().filter_map(|it| it.due_on).min().filter(|date| *date <= moment.today)
        {
            let is_billed = |end: &Date| self.earlier.iter().any(|bill| bill.period_end == *end);
            if is_billed(&due_on) && subscription.row.status != SubscriptionStatus::Ended {
                self.postpone(due_on);
                continue;
            }
            // An ended subscription has no next bill to wait for, so its last takes the next free date.
            let end = (0..).map(|days| add_days(due_on, days)).find(|end| !is_billed(end)).unwrap_or(due_on);
            if let Some(bill) = bill(moment, subscription, customer_name, end, self.rate(moment, due_on)) {
                self.earlier.push(EarlierBill {
                    id: bill.id,
                    period_end: bill.period_end,
                    lines: bill.lines.clone(),
                });
                bills.push(bill);
            }
        }
        bills
    }

    /// Use that was counted in the moment when its bill was made goes on the next one.
    fn postpone(&mut self, end: Date) {
        for counter in self.counters.iter_mut().filter(|counter| counter.due_on == Some(end)) {
            counter.due_on = Some(self.subscription.agreements.contract_on(end).month_holding(end).end);
        }
    }

    /// Rates each period that has a counter due on `date`, and marks all of its counters rated.
    fn rate(&mut self, moment: &Moment, date: Date) -> Vec<OverageLine> {
        let due = self.counters.iter().filter(|counter| counter.due_on == Some(date));
        let periods: BTreeSet<_> = due.map(|counter| counter.period_start).collect();
        let mut lines = Vec::new();
        for start in &periods {
            lines.extend(self.unbilled_lines(moment, *start, &lines));
        }
        for counter in self.counters.iter_mut().filter(|counter| periods.contains(&counter.period_start)) {
            (counter.rated, counter.rated_over_limit, counter.due_on) =
                (counter.used, counter.over_limit, None);
        }
        lines
    }

    /// What the ceiling leaves of a period that a change of plan has split. Late use of one part can be
    /// rated after another part has taken it.
    fn room_under_ceiling(&self, terms: &UsageTerms, on_this_bill: &[OverageLine]) -> Option<Money> {
        let (agreements, current) = (&self.subscription.agreements, self.subscription.row.spend_ceiling);
        let whole = agreements.whole_usage_period(terms.period.start);
        if terms.period == whole || terms.is_prepaid {
            return None;
        }
        let (mut ceiling, mut billed) = (self.ceilings.highest(terms, current)?, Money::ZERO);
        for line in self.earlier.iter().flat_map(|bill| &bill.lines).chain(on_this_bill) {
            if agreements.whole_usage_period(line.period_start) == whole {
                ceiling =
                    ceiling.max(self.ceilings.highest(&agreements.usage_terms(line.period_start), current)?);
                billed += line.amount - line.rebated;
            }
        }
        Some(ceiling - billed)
    }

    /// What the period comes to now, less what its earlier bills had.
    fn unbilled_lines(
        &mut self,
        moment: &Moment,
        start: Date,
        on_this_bill: &[OverageLine],
    ) -> Vec<OverageLine> {
        let (subscription, currency) = (self.subscription, moment.installation.currency);
        let terms = subscription.agreements.usage_terms(start);
        let UsageTerms { period, ref allowances, .. } = terms;
        if terms.in_grace {
            return Vec::new();
        }
        let figure = |figure: fn(&Counter) -> Quantity| {
            quantities(
                allowances,
                self.counters.iter().filter(|counter| counter.period_start == start),
                figure,
            )
        };
        let (used, billable, rated) =
            (figure(|counter| counter.used), figure(Counter::billable), figure(Counter::rated_billable));
        let earlier =
            self.earlier.iter().flat_map(|bill| &bill.lines).filter(|line| line.period_start == start);
        let due = self.ceilings.due(&terms, subscription.row.spend_ceiling, &billable, currency);
        let left = due - earlier.map(|line| line.amount - line.rebated).sum();
        let by_volume = allowances.iter().any(|allowance| allowance.tier_mode == Some(TierMode::Volume));
        if left < Money::ZERO && by_volume {
            let bills = column(self.earlier.iter().rev(), |bill| bill.id);
            self.rebates.push(Rebate { bills, period_start: start, amount: Money::ZERO - left });
            // The lower cost has gone back into a prepaid balance already.
            if terms.is_prepaid {
                self.balance += left;
            }
        }
        let left = self.room_under_ceiling(&terms, on_this_bill).map_or(left, |room| room.min(left));
        let cap = amount_due(allowances, &rated, None, currency) + left.max(Money::ZERO);
        // The balance has paid for prepaid use, as far as it is not overdrawn.
        let mut prepaid = |cost: Money| {
            let shortfall = (Money::ZERO - self.balance).clamp(Money::ZERO, cost);
            self.balance += shortfall;
            cost - shortfall
        };
        let charges = unbilled(allowances, &rated, &billable, Some(cap), currency).into_iter();
        charges
            .map(|charge| (charge, terms.is_prepaid.then(|| prepaid(charge.amount))))
            .map(|(charge, prepaid)| OverageLine {
                meter: allowances[charge.index].meter.to_string(),
                period_start: period.start,
                period_end: period.end,
                used: used[charge.index],
                included: allowances[charge.index].included,
                overage_units: charge.units,
                overage_price: allowances[charge.index].overage_price,
                amount: charge.amount - prepaid.unwrap_or_default(),
                capped: charge.capped,
                tiered: !allowances[charge.index].tiers.is_empty(),
                prepaid,
                rebated: Money::ZERO,
                call_groups: Vec::new(),
            })
            .collect()
    }
}

fn bill(
    moment: &Moment,
    subscription: &SubscriptionState,
    customer_name: &str,
    end: Date,
    lines: Vec<OverageLine>,
) -> Option<OverageBill> {
    let amount: Money = lines.iter().map(|line| line.amount).sum();
    let last_day = add_days(end, -1).max(subscription.row.starts_on);
    let period_start = subscription.agreements.usage_period(last_day).start;
    amount.is_positive().then(|| OverageBill {
        id: new_id(),
        customer_id: subscription.row.customer_id,
        customer_name: customer_name.to_owned(),
        subscription_id: subscription.row.id,
        package_name: subscription.agreements.on(period_start).package_name.clone(),
        status: BillStatus::Draft,
        period_start,
        period_end: end,
        amount,
        lines,
        decisions: Vec::new(),
        invoice_id: None,
        created_at: moment.now,
    })
}
