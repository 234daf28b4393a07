//! A subscription's next billing period, and what it costs. Quotes, previews and invoices all ask here.

use time::Date;

use crate::{
    agreement::Agreement,
    calendar::{Months, Period, add_days, add_months, months_between},
    contract::{Contract, Share, prorate},
    currency::Currency,
    invoice::Charge,
    kinds::Billing,
    money::Money,
};

/// All that decides the next invoice, besides the agreement.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct BillingPosition {
    /// The first day after any trial.
    pub paid_from: Date,
    /// The day from which terms and months are counted. A change of plan can move it.
    pub term_start: Date,
    pub billed_until: Date,
    pub renews: bool,
    /// The last invoice closed a term part-way through a calendar month.
    pub closing_billed: bool,
}

/// What an order commits its buyer to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TermCost {
    /// The first term's fees and the setup fee, less the discount.
    pub total: Money,
    pub discount: Money,
}

impl BillingPosition {
    pub fn at_start(agreement: &Agreement, starts_on: Date) -> Self {
        let paid_from = add_days(starts_on, agreement.trial_days.into());
        let renews = agreement.renews;
        Self { paid_from, term_start: paid_from, billed_until: starts_on, renews, closing_billed: false }
    }

    pub fn contract(self, agreement: &Agreement) -> Contract {
        agreement.contract(self.term_start)
    }

    /// The end of the term that holds the next day to be paid for.
    pub fn term_end(self, agreement: &Agreement) -> Date {
        let day = self.billed_until.max(self.paid_from);
        match agreement.ends_on {
            Some(agreed) => agreed.max(add_days(day, 1)),
            None => self.contract(agreement).term_holding(day).end,
        }
    }

    pub fn next_period(self, agreement: &Agreement) -> (Period, Share) {
        if self.billed_until < self.paid_from {
            let trial = Period { start: self.billed_until, end: self.paid_from };
            return (trial, Share::Days { days: 0, out_of: trial.days(), months: Months::ONE });
        }
        let (contract, has_end) = (self.contract(agreement), agreement.ends_on.is_some());
        let (period, share) = contract.next_period(self.billed_until, self.renews || has_end);
        // It renewed after all, and the month's two parts must make one fee.
        let share = if self.closing_billed { contract.opening_share() } else { share };
        match has_end.then(|| Period { end: self.term_end(agreement), ..period }) {
            Some(cut) if cut.end < period.end => (cut, share.cut(cut.days(), period.days())),
            _ => (period, share),
        }
    }

    /// Where it stands once the next period is billed.
    pub fn after_next(self, agreement: &Agreement) -> Self {
        let (period, share) = self.next_period(agreement);
        Self { billed_until: period.end, closing_billed: matches!(share, Share::Closing { .. }), ..self }
    }

    /// The next period's fees and discount, and the setup fee if that period is the first to be paid for.
    pub fn next_charges(self, agreement: &Agreement, currency: Currency) -> Vec<Charge> {
        let mut charges = self.next_fees(agreement, currency);
        if self.billed_until == self.paid_from {
            charges.extend(agreement.setup_charge());
        }
        charges
    }

    /// The package, each option, and then any discount.
    pub fn next_fees(self, agreement: &Agreement, currency: Currency) -> Vec<Charge> {
        let (period, share) = self.next_period(agreement);
        if period.start < self.paid_from {
            return vec![Charge::Trial { name: agreement.package_name.clone(), period }];
        }
        let mut charges = agreement.charges(period, share);
        if let (Some(term_fee), Charge::Fee { monthly_fee, share, .. }) =
            (agreement.term_fee, &mut charges[0])
        {
            (*monthly_fee, *share) = match agreement.billing {
                Billing::Prepaid => (term_fee, share.of_one_fee()),
                _ => (self.instalment(agreement, term_fee, period.start, currency), *share),
            };
        }
        let fees = charges.iter().map(|charge| charge.amount(currency)).sum();
        charges.extend(self.discount(agreement, (period, share), fees, currency));
        charges
    }

    /// One month's part of a term's fee. It is a step of a rounded running total, so the parts add up.
    fn instalment(self, agreement: &Agreement, term_fee: Money, day: Date, currency: Currency) -> Money {
        let count = i64::from(agreement.months.count());
        let month = self.contract(agreement).month_holding(day);
        let before = i64::from(months_between(self.term_start, month.start)).rem_euclid(count);
        prorate(term_fee, before + 1, count, currency) - prorate(term_fee, before, count, currency)
    }

    fn discount(
        self,
        agreement: &Agreement,
        (whole, share): (Period, Share),
        fees: Money,
        currency: Currency,
    ) -> Option<Charge> {
        let (discount, contract) = (agreement.discount.as_ref()?, self.contract(agreement));
        let until = add_months(self.paid_from, discount.months.count().cast_signed());
        let period = Some(Period { end: whole.end.min(until), ..whole }).filter(|it| it.days() > 0)?;
        let months = Months::try_from(i64::from(months_between(whole.start, until))).ok();
        let covered = match (agreement.billing, share, months) {
            _ if period == whole => share,
            (Billing::Prepaid, Share::Months(_), Some(months))
                if contract.month_holding(until).start == until =>
            {
                Share::Months(months)
            }
            (Billing::CalendarMonth, Share::Months(_), _) if self.term_start == self.paid_from => {
                contract.closing_share()
            }
            _ => share.cut(period.days(), whole.days()),
        };
        let fees = currency.round(fees.decimal() * covered.in_months() / share.in_months());
        let amount = discount.off(fees, covered, currency);
        amount.is_positive().then(|| Charge::Discount { name: discount.description(), amount, period })
    }

    /// What the periods from here to `end` cost, if the term ends there.
    pub fn cost_until(self, agreement: &Agreement, end: Date, currency: Currency) -> TermCost {
        let mut position = Self { renews: false, ..self };
        let mut cost = TermCost { total: Money::ZERO, discount: Money::ZERO };
        while position.billed_until < end {
            for amount in position.next_fees(agreement, currency).iter().map(|it| it.amount(currency)) {
                cost.total += amount;
                cost.discount -= amount.min(Money::ZERO);
            }
            position = position.after_next(agreement);
        }
        cost
    }
}

pub fn first_term_cost(agreement: &Agreement, starts_on: Date, currency: Currency) -> TermCost {
    let start = BillingPosition::at_start(agreement, starts_on);
    let cost = || start.cost_until(agreement, start.term_end(agreement), currency);
    let discount = agreement.discount.as_ref().map_or(Money::ZERO, |_| cost().discount);
    let fees = if agreement.ends_on.is_some() { cost().total } else { agreement.total() - discount };
    TermCost { total: fees + agreement.setup_fee, discount }
}
