//! The model of one subscription's calendar and fees.

use std::ops::Range;

use time::{Date, Duration};

use super::offers::{Coupon, Plan, Reduction};
use crate::money::simulation::model::{Billing, Cents, add_months, rounded};

pub fn days(period: &Range<Date>) -> i64 {
    (period.end - period.start).whole_days()
}

/// A plan, and the day from which its terms are counted.
#[derive(Clone, Copy)]
pub struct Agreed {
    pub plan: Plan,
    pub anchor: Date,
}

impl Agreed {
    fn cycle(self, day: Date, months: i32) -> Range<Date> {
        let start = |count| add_months(self.anchor, count * months);
        (0..).map(|count| start(count)..start(count + 1)).find(|cycle| cycle.end > day).unwrap()
    }

    pub fn term(self, day: Date) -> Range<Date> {
        self.cycle(day, self.plan.months)
    }

    pub fn month(self, day: Date) -> Range<Date> {
        let first = day.replace_day(1).unwrap();
        if self.plan.billing == Billing::CalendarMonth {
            first..add_months(first, 1)
        } else {
            self.cycle(day, 1)
        }
    }
}

/// The lines that pay for some days.
#[derive(Clone)]
struct Billed {
    period: Range<Date>,
    fees: Vec<Cents>,
    discount: Cents,
    /// The discount is for the days before this.
    discounted_until: Date,
}

impl Billed {
    fn total(&self) -> Cents {
        self.fees.iter().sum::<Cents>() - self.discount
    }

    /// Discounted fees are rounded as one sum.
    fn from(&self, day: Date) -> Self {
        let (period, whole) = (day..self.period.end, days(&self.period));
        let fees: Vec<_> = self.fees.iter().map(|fee| rounded(fee * days(&period), whole)).collect();
        let (covered, left) =
            (days(&(self.period.start..self.discounted_until)), days(&(day..self.discounted_until)));
        let mut discount = 0;
        if self.discount > 0 {
            let exact = self.fees.iter().sum::<Cents>() * days(&period) * covered
                - self.discount * left.max(0) * whole;
            let paid = rounded(exact.max(0), whole * covered).min(self.total());
            discount = (fees.iter().sum::<Cents>() - paid).clamp(0, self.discount);
        }
        Self { period, fees, discount, discounted_until: self.discounted_until }
    }
}

/// How it stood before the first change of a day.
#[derive(Clone)]
struct Morning {
    day: Date,
    agreed: Agreed,
    credited: Option<Billed>,
}

#[derive(Clone)]
pub struct Subscription {
    pub paid_from: Date,
    /// Each with its first day.
    pub history: Vec<(Date, Agreed)>,
    coupon: Option<Coupon>,
    setup_due: Cents,
    billed: Option<Billed>,
    morning: Option<Morning>,
    pub scheduled: Option<(Date, Plan)>,
    pub ended: bool,
    /// Of fees, over its whole life.
    pub invoiced: Cents,
    pub credited: Cents,
}

impl Subscription {
    pub fn start(today: Date, plan: Plan, trial_days: i64, setup_due: Cents, coupon: Option<Coupon>) -> Self {
        let paid_from = today + Duration::days(trial_days);
        let history = vec![(today, Agreed { plan, anchor: paid_from })];
        let mut subscription = Self {
            paid_from,
            history,
            coupon,
            setup_due,
            billed: None,
            morning: None,
            scheduled: None,
            ended: false,
            invoiced: 0,
            credited: 0,
        };
        subscription.begin_day(today);
        subscription
    }

    pub fn agreed(&self) -> Agreed {
        self.history.last().unwrap().1
    }

    pub fn billed_until(&self) -> Date {
        self.billed.as_ref().map_or(self.paid_from, |billed| billed.period.end)
    }

    pub fn plan_this_morning(&self, today: Date) -> Option<Plan> {
        self.morning.as_ref().filter(|it| it.day == today).map(|it| it.agreed.plan)
    }

    pub fn begin_day(&mut self, today: Date) {
        if let Some((_, plan)) = self.scheduled.take_if(|(day, _)| *day == today) {
            self.change(today, plan);
            self.morning = None;
        }
        if !self.ended && self.billed_until() == today {
            self.bill(self.price(today));
        }
    }

    /// From `day` to the end of its billing period.
    fn price(&self, day: Date) -> Billed {
        let agreed @ Agreed { plan, anchor } = self.agreed();
        let is_prepaid = plan.billing == Billing::Prepaid;
        let (whole, months) =
            if is_prepaid { (agreed.term(day), plan.months) } else { (agreed.month(day), 1) };
        let (period, months, out_of) = (day..whole.end, i64::from(months), days(&whole));
        let share = |fee: Cents| rounded(fee * months * days(&period), out_of);
        let fees: Vec<_> = plan.monthly_fees().into_iter().map(share).collect();
        let until = self.coupon.map_or(day, |it| add_months(self.paid_from, it.months)).clamp(day, whole.end);
        let opening = agreed.month(anchor);
        let whole_months = (0..plan.months)
            .find(|count| agreed.month(add_months(day, *count) + Duration::days(3)).start == until);

        // The discounted part of the period, in months.
        let (part, of) = match (plan.billing, whole_months) {
            _ if until == whole.end || until == day || period != whole => {
                (months * days(&(day..until)), out_of)
            }
            (Billing::Prepaid, Some(count)) => (count.into(), 1),
            (Billing::CalendarMonth, _) if anchor == self.paid_from => {
                (days(&(opening.start..anchor)), days(&opening))
            }
            _ => (months * days(&(day..until)), out_of),
        };
        let closes_month = plan.billing == Billing::CalendarMonth
            && anchor == self.paid_from
            && period == whole
            && until < whole.end;
        let covered = rounded(fees.iter().sum::<Cents>() * part * out_of, of * months * days(&period));
        let discount = match self.coupon.filter(|_| until > day).map(|it| it.off) {
            Some(Reduction::Percent(percent)) => rounded(covered * percent, 100),
            Some(Reduction::Amount(amount)) if closes_month => {
                (amount - rounded(amount * (of - part), of)).min(covered)
            }
            Some(Reduction::Amount(amount)) => rounded(amount * part, of).min(covered),
            None => 0,
        };
        Billed { period, fees, discount, discounted_until: until }
    }

    fn bill(&mut self, billed: Billed) {
        self.invoiced += billed.total() + std::mem::take(&mut self.setup_due);
        self.billed = Some(billed);
    }

    fn credit_unused(&mut self, today: Date) -> Option<Billed> {
        let unused = self.billed.as_ref().filter(|it| it.period.end > today)?.from(today);
        self.credited += unused.total();
        Some(unused).filter(|unused| unused.total() > 0)
    }

    pub fn change(&mut self, today: Date, plan: Plan) {
        let (credited, morning) =
            (self.credit_unused(today), self.morning.take().filter(|it| it.day == today));
        let morning = morning.unwrap_or(Morning { day: today, agreed: self.agreed(), credited });
        let keeps_calendar = plan.calendar() == morning.agreed.plan.calendar();
        let anchor = if keeps_calendar { morning.agreed.anchor } else { today.max(self.paid_from) };
        self.history.retain(|(since, _)| *since < today);
        self.history.push((today, Agreed { plan, anchor }));
        if today >= self.paid_from {
            let undone = morning.credited.clone().filter(|_| plan == morning.agreed.plan);
            self.bill(undone.unwrap_or_else(|| self.price(today)));
        }
        self.morning = Some(morning);
    }

    /// A customer may not pay less in a month, or commit to less than is left of the term.
    pub fn must_wait_for(&self, plan: Plan, today: Date) -> bool {
        let (own, term) = (self.agreed().plan, self.agreed().term(today));
        let [old, new] = [own, plan].map(|plan| plan.monthly_fees().iter().sum::<Cents>());
        let commits_less = new * i64::from(plan.months) * days(&term)
            < old * i64::from(own.months) * days(&(today..term.end));
        today >= self.paid_from && (new < old || commits_less)
    }

    pub fn end(&mut self, today: Date) {
        self.credit_unused(today);
        (self.ended, self.scheduled) = (true, None);
    }
}
