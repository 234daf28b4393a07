//! Billing, ending and metering a customer's subscriptions.

use std::ops::Range;

use time::{Date, OffsetDateTime};

use super::{
    Account, Cents, Deal,
    invoice::Invoice,
    letter::euros,
    rules::{Tax, rounded},
    subscription::Morning,
};

impl Account {
    pub fn running(&self) -> Vec<usize> {
        (0..self.subscriptions.len()).filter(|index| !self.subscriptions[*index].ended).collect()
    }

    /// The price is agreed, and the rate is that of the day.
    pub(super) fn tax_of(&self, deal: &Deal) -> Tax {
        let percent = self.rules.package_taxes[deal.package].unwrap_or(self.rules.default_tax);
        Tax { percent, included: deal.tax_included }
    }

    pub(super) fn draft_next_period(&mut self, index: usize) -> Invoice {
        let (days, lines) = self.subscriptions[index].bill_next_period();
        let draft = self.draft(lines, self.tax_of(&self.subscriptions[index].deal));
        Invoice {
            fees_for: Some((index, days)),
            fee_lines: self.subscriptions[index].deal.fees.len(),
            ..draft
        }
    }

    pub(super) fn bill_subscriptions(&mut self) {
        let (today, mut ending) = (self.today, Vec::new());
        for index in self.running() {
            let subscription = &mut self.subscriptions[index];
            if subscription.ends_on == today && !subscription.will_renew() {
                ending.push(index);
                continue;
            }
            if subscription.ends_on == today {
                subscription.renew();
            }
            if subscription.billed_until == today {
                let draft = self.draft_next_period(index);
                self.issue(draft);
            }
        }
        for index in ending {
            self.close(index, |account, left, _| account.subscriptions[index].opening_part(left));
        }
    }

    /// Credits today and the days after it, of what is still paid for.
    pub fn end_early(&mut self, index: usize) {
        self.subscriptions[index].ends_on = self.today.max(self.subscriptions[index].start);
        self.close(index, Self::unused_today);
    }

    fn unused_today(&self, left: Cents, days: &Range<Date>) -> Cents {
        rounded(
            left * (days.end - days.start.max(self.today)).whole_days(),
            (days.end - days.start).whole_days(),
        )
    }

    fn close(&mut self, index: usize, unused: impl Fn(&Self, Cents, &Range<Date>) -> Cents) {
        let subscription = &mut self.subscriptions[index];
        subscription.ended = true;
        subscription.meter.rate_on = Some(self.today);
        self.credit_days(index, unused);
    }

    /// Returns the lines of the credit note, if there is one.
    fn credit_days(
        &mut self,
        index: usize,
        unused: impl Fn(&Self, Cents, &Range<Date>) -> Cents,
    ) -> Option<(Vec<Cents>, Tax)> {
        let today = self.today;
        let is_current = |(of, days): &mut (usize, Range<Date>)| *of == index && days.end > today;
        let mut invoices = self.invoices.iter_mut().enumerate();
        let (invoice, (_, days)) =
            invoices.find_map(|(at, it)| Some((at, it.fees_for.take_if(is_current)?)))?;
        let (mut amounts, tax) = (self.invoices[invoice].creditable(), self.invoices[invoice].tax);
        for (line, left) in amounts.iter_mut().enumerate() {
            *left = if line < self.invoices[invoice].fee_lines { unused(self, *left, &days) } else { 0 };
        }
        (amounts.iter().sum::<Cents>() > 0).then(|| {
            self.issue_credit_note(invoice, &amounts);
            (amounts.into_iter().filter(|amount| *amount > 0).collect(), tax)
        })
    }

    /// Staff add or drop the option with this fee, from today.
    pub fn switch_option(&mut self, index: usize, fee: Cents) {
        let (day, credited) = (self.today, self.credit_days(index, Self::unused_today));
        let tax = self.tax_of(&self.subscriptions[index].deal);
        let subscription = &mut self.subscriptions[index];
        let fees = &mut subscription.deal.fees;
        let morning = subscription.morning.take().filter(|it| it.day == day);
        let morning = morning.unwrap_or(Morning { day, fees: fees.clone(), credited });
        match fees[1..].iter().position(|held| *held == fee) {
            Some(option) => _ = fees.remove(option + 1),
            None => fees.push(fee),
        }
        fees[1..].sort_by_key(|fee| morning.fees.iter().position(|held| held == fee).unwrap_or(usize::MAX));
        let undone = morning.credited.clone().filter(|_| *fees == morning.fees);
        let (lines, tax) = undone.unwrap_or_else(|| (subscription.fees_from(day), tax));
        subscription.morning = Some(morning);
        let (fees_for, fee_lines) = (Some((index, day..subscription.billed_until)), lines.len());
        self.issue(Invoice { fees_for, fee_lines, ..self.draft(lines, tax) });
        self.write("Your plan has changed");
    }

    pub fn suspend_by_staff(&mut self, index: usize) {
        self.subscriptions[index].suspended_by_staff = true;
        self.write("has been suspended");
    }

    pub fn restore_by_staff(&mut self, index: usize) {
        let subscription = &mut self.subscriptions[index];
        (subscription.suspended_by_staff, subscription.suspended_for_debt) = (false, false);
        self.write("is no longer suspended");
    }

    pub fn count_use(&mut self, index: usize, at: OffsetDateTime, units: i64) {
        let subscription = &mut self.subscriptions[index];
        let (period, current) = (subscription.month_end(at.date()), subscription.month_end(self.today));
        let meter = &mut subscription.meter;
        meter.count(period, at, units);
        meter.rate_on.get_or_insert(current);
        if period != current || subscription.ended {
            return;
        }
        let included = subscription.deal.allowance.included;
        let mut limits = vec![(meter.billable(period), included, format!("your {included} included"))];
        // The cent allows for rounding.
        let due = meter.due(period) + 1;
        limits.extend(
            meter.ceiling().map(|ceiling| (due, ceiling, format!("your spend ceiling of{}", euros(ceiling)))),
        );
        for (used, limit, name) in limits {
            for percent in [80, 100].into_iter().filter(|percent| used * 100 >= limit * percent) {
                self.write(format!("You have used {percent}% of {name}")).optional = true;
            }
        }
    }

    pub(super) fn bill_overage(&mut self) {
        for index in 0..self.subscriptions.len() {
            let lines = self.subscriptions[index].meter.rate(self.today);
            if !lines.is_empty() && !self.erased {
                self.issue(self.draft(lines, self.tax_of(&self.subscriptions[index].deal)));
            }
        }
    }
}
