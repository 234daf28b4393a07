//! The calendar and the fees of one subscription.

use std::ops::Range;

use time::Date;

use super::{
    Allowance, Cents, add_months,
    meter::Meter,
    rules::{Tax, rounded},
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Billing {
    Prepaid,
    Monthly,
    CalendarMonth,
}

/// What an order agreed.
#[derive(Clone, Debug)]
pub struct Deal {
    pub package: usize,
    /// The package's monthly fee, then each option's, times the quantity.
    pub fees: Vec<Cents>,
    pub quantity: i64,
    pub setup_fee: Cents,
    pub months: i32,
    pub billing: Billing,
    pub renews: bool,
    pub tax_included: bool,
    pub allowance: Allowance,
}

pub struct Subscription {
    pub deal: Deal,
    pub start: Date,
    pub ends_on: Date,
    pub billed_until: Date,
    pub renews: bool,
    pub ended: bool,
    pub suspended_for_debt: bool,
    pub suspended_by_staff: bool,
    pub meter: Meter,
    pub morning: Option<Morning>,
}

/// What it had before the first change of a day, and the lines that this change credited.
#[derive(Clone)]
pub struct Morning {
    pub day: Date,
    pub fees: Vec<Cents>,
    pub credited: Option<(Vec<Cents>, Tax)>,
}

impl Subscription {
    pub fn new(deal: Deal, start: Date) -> Self {
        Self {
            start,
            ends_on: add_months(start, deal.months),
            billed_until: start,
            renews: deal.renews,
            ended: false,
            suspended_for_debt: false,
            suspended_by_staff: false,
            meter: Meter::new(deal.allowance),
            morning: None,
            deal,
        }
    }

    pub(super) fn will_renew(&self) -> bool {
        self.renews && !self.suspended_for_debt
    }

    pub(super) fn renew(&mut self) {
        self.ends_on = self.anniversary_after(self.ends_on, self.deal.months);
    }

    fn anniversary_after(&self, day: Date, months: i32) -> Date {
        (1..).map(|count| add_months(self.start, count * months)).find(|date| *date > day).unwrap()
    }

    /// The end of the subscription's own month that holds `day`.
    pub fn month_end(&self, day: Date) -> Date {
        match self.deal.billing {
            Billing::CalendarMonth => add_months(day.replace_day(1).unwrap(), 1),
            Billing::Prepaid | Billing::Monthly => self.anniversary_after(day, 1),
        }
    }

    /// The part of `fee` for the days from the start to the next 1st.
    pub(super) fn opening_part(&self, fee: Cents) -> Cents {
        let days = (self.month_end(self.start) - self.start).whole_days();
        rounded(fee * days, self.start.month().length(self.start.year()).into())
    }

    /// The fees from `day` to the end of what is billed. Not for calendar months.
    pub(super) fn fees_from(&self, day: Date) -> Vec<Cents> {
        let months = if self.deal.billing == Billing::Prepaid { self.deal.months } else { 1 };
        let starts = (0..).map(|count| add_months(self.start, count * months));
        let whole = self.billed_until - starts.take_while(|start| *start <= day).last().unwrap();
        let part = |fee: &Cents| {
            rounded(fee * i64::from(months) * (self.billed_until - day).whole_days(), whole.whole_days())
        };
        self.deal.fees.iter().map(part).collect()
    }

    /// The two parts of a calendar month that a term's end divides always make one fee.
    pub(super) fn bill_next_period(&mut self) -> (Range<Date>, Vec<Cents>) {
        let (from, month_end) = (self.billed_until, self.month_end(self.billed_until));
        let closes = self.ends_on < month_end && !self.will_renew();
        let line = |fee: Cents| match self.deal.billing {
            Billing::Prepaid => fee * i64::from(self.deal.months),
            Billing::CalendarMonth if from.day() > 1 => self.opening_part(fee),
            Billing::CalendarMonth if closes => fee - self.opening_part(fee),
            Billing::CalendarMonth | Billing::Monthly => fee,
        };
        let mut lines: Vec<_> = self.deal.fees.iter().copied().map(line).collect();
        lines.extend(Some(self.deal.setup_fee).filter(|fee| *fee > 0 && from == self.start));
        self.billed_until =
            if closes || self.deal.billing == Billing::Prepaid { self.ends_on } else { month_end };
        (from..self.billed_until, lines)
    }
}
