//! When a subscription is billed, renews and ends.

use rust_decimal::Decimal;
use time::Date;

use crate::{
    Invalid,
    calendar::{Months, Period, add_months},
    currency::Currency,
    kinds::{AllowanceReset, Billing},
    money::Money,
};

/// A start date may be today or up to a year on.
pub fn check_start_date(start: Date, today: Date) -> Result<(), Invalid> {
    let latest = add_months(today, 12);
    if (today..=latest).contains(&start) {
        Ok(())
    } else {
        Err(Invalid(format!("must be from {today} (today) to {latest}")))
    }
}

/// The calendar of one subscription. Every boundary is counted from `starts_on`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Contract {
    pub starts_on: Date,
    pub months: Months,
    pub billing: Billing,
}

/// How many monthly fees a period costs.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Share {
    Months(Months),
    /// Part of a whole period of `months`.
    Days {
        days: i64,
        out_of: i64,
        months: Months,
    },
    /// The days that close a term part-way through a calendar month. They cost what the days that
    /// opened it left of a monthly fee, so that the term comes to its price whatever the months' lengths.
    Closing {
        opening_days: i64,
        out_of: i64,
    },
}

impl Share {
    /// The share of the first `days` of a period of `out_of`.
    pub fn cut(self, days: i64, out_of: i64) -> Self {
        match self {
            Self::Months(months) => Self::Days { days, out_of, months },
            Self::Days { out_of, months, .. } => Self::Days { days, out_of, months },
            Self::Closing { out_of, .. } => Self::Days { days, out_of, months: Months::ONE },
        }
    }

    /// The same part of one fee that is for the whole period.
    pub fn of_one_fee(self) -> Self {
        match self {
            Self::Months(_) => Self::Months(Months::ONE),
            Self::Days { days, out_of, .. } => Self::Days { days, out_of, months: Months::ONE },
            closing @ Self::Closing { .. } => closing,
        }
    }

    pub fn in_months(self) -> Decimal {
        match self {
            Self::Months(months) => months.count().into(),
            Self::Days { days, out_of, months } => {
                Decimal::from(days * i64::from(months.count())) / Decimal::from(out_of)
            }
            Self::Closing { opening_days, out_of } => {
                Decimal::from(out_of - opening_days) / Decimal::from(out_of)
            }
        }
    }

    pub fn of(self, monthly_fee: Money, currency: Currency) -> Money {
        match self {
            Self::Months(months) => monthly_fee.times(months.count()),
            Self::Days { days, out_of, months } => {
                prorate(monthly_fee.times(months.count()), days, out_of, currency)
            }
            Self::Closing { opening_days, out_of } => {
                monthly_fee - prorate(monthly_fee, opening_days, out_of, currency)
            }
        }
    }
}

pub fn prorate(whole: Money, days: i64, out_of: i64, currency: Currency) -> Money {
    currency.round(whole.decimal() * Decimal::from(days) / Decimal::from(out_of))
}

impl Contract {
    pub fn term_holding(self, date: Date) -> Period {
        Period::holding(date, self.starts_on, self.months)
    }

    pub fn first_term(self) -> Period {
        self.term_holding(self.starts_on)
    }

    /// The subscription's own month that holds `date`.
    pub fn month_holding(self, date: Date) -> Period {
        match self.billing {
            Billing::CalendarMonth => Period::calendar_month(date),
            Billing::Prepaid | Billing::Monthly => Period::holding(date, self.starts_on, Months::ONE),
        }
    }

    /// The billing period that starts on `from`. It never crosses the end of a term.
    pub fn period_from(self, from: Date) -> (Period, Share) {
        let term = self.term_holding(from);
        let (whole, months) = match self.billing {
            Billing::Prepaid => (term, self.months),
            Billing::Monthly | Billing::CalendarMonth => (self.month_holding(from), Months::ONE),
        };
        let period = Period { start: from, end: whole.end.min(term.end) };
        if period == whole {
            (period, Share::Months(months))
        } else if from == whole.start && self.billing == Billing::CalendarMonth {
            (period, self.closing_share())
        } else {
            (period, Share::Days { days: period.days(), out_of: whole.days(), months })
        }
    }

    /// As [`Self::period_from`], for a term that may renew: a renewal does not split a calendar month.
    pub fn next_period(self, from: Date, renews: bool) -> (Period, Share) {
        if !renews || self.billing != Billing::CalendarMonth {
            return self.period_from(from);
        }
        let whole = self.month_holding(from);
        let period = Period { start: from, ..whole };
        if period == whole {
            (period, Share::Months(Months::ONE))
        } else {
            (period, Share::Days { days: period.days(), out_of: whole.days(), months: Months::ONE })
        }
    }

    /// What the days from the start to the next 1st cost. After a [`Share::Closing`], the rest of that
    /// month costs the same.
    pub fn opening_share(self) -> Share {
        let (days, out_of) = self.opening_days();
        Share::Days { days, out_of, months: Months::ONE }
    }

    /// What the opening days leave of a month's fee.
    pub fn closing_share(self) -> Share {
        let (opening_days, out_of) = self.opening_days();
        Share::Closing { opening_days, out_of }
    }

    fn opening_days(self) -> (i64, i64) {
        let month = Period::calendar_month(self.starts_on);
        (Period { start: self.starts_on, ..month }.days(), month.days())
    }

    /// The period over which use on `date` counts against the allowances.
    pub fn usage_period(self, reset: AllowanceReset, date: Date) -> Period {
        let period = match reset {
            AllowanceReset::Month => self.month_holding(date),
            AllowanceReset::Term => self.term_holding(date),
        };
        Period { start: period.start.max(self.starts_on), ..period }
    }

    /// Whether `period` ends within the first `grace_months`, so that its overage is free.
    pub fn in_grace(self, period: Period, grace_months: i32) -> bool {
        period.end <= add_months(self.starts_on, grace_months)
    }
}

/// How far a subscription has come.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Progress {
    pub started: bool,
    pub ended: bool,
    pub renews: bool,
    /// The end of the current term.
    pub ends_on: Date,
    /// The first day that has not been invoiced.
    pub billed_until: Date,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Step {
    Activate,
    Bill(Period, Share),
    Renew,
    End,
}

impl Progress {
    /// The next thing to happen, and its date.
    pub fn upcoming(self, contract: Contract) -> Option<(Date, Step)> {
        if self.ended {
            None
        } else if !self.started {
            Some((contract.starts_on, Step::Activate))
        } else if self.billed_until < self.ends_on {
            let (period, share) = contract.next_period(self.billed_until, self.renews);
            Some((self.billed_until, Step::Bill(period, share)))
        } else {
            Some((self.ends_on, if self.renews { Step::Renew } else { Step::End }))
        }
    }

    /// Takes the next step if it is due by `today`.
    pub fn advance(&mut self, contract: Contract, today: Date) -> Option<Step> {
        let (_, step) = self.upcoming(contract).filter(|(date, _)| *date <= today)?;
        match step {
            Step::Activate => self.started = true,
            Step::Bill(period, _) => self.billed_until = period.end,
            Step::Renew => self.ends_on = contract.term_holding(self.ends_on).end,
            Step::End => self.ended = true,
        }
        Some(step)
    }

    /// The date of the next invoice, if there will be one.
    pub fn next_invoice_on(self) -> Option<Date> {
        (!self.ended && (self.billed_until < self.ends_on || self.renews)).then_some(self.billed_until)
    }
}
