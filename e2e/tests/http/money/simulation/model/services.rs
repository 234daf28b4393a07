//! Billing, ending and metering a customer's subscriptions.

use std::ops::Range;

use time::{Date, OffsetDateTime};

use super::{
    Account, Cents, Deal,
    invoice::Invoice,
    letter::euros,
    rules::{Tax, rounded},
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
        Invoice { fees_for: Some((index, days)), ..draft }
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
        let today = self.today;
        self.subscriptions[index].ends_on = today.max(self.subscriptions[index].start);
        self.close(index, |_, left, days| {
            rounded(
                left * (days.end - days.start.max(today)).whole_days(),
                (days.end - days.start).whole_days(),
            )
        });
    }

    fn close(&mut self, index: usize, unused: impl Fn(&Self, Cents, &Range<Date>) -> Cents) {
        let subscription = &mut self.subscriptions[index];
        subscription.ended = true;
        subscription.meter.rate_on = Some(self.today);
        for invoice in 0..self.invoices.len() {
            let fees_for = self.invoices[invoice].fees_for.clone();
            let Some((_, days)) = fees_for.filter(|(of, days)| *of == index && days.end > self.today) else {
                continue;
            };
            let left = self.invoices[invoice].creditable().into_iter();
            let amounts: Vec<_> = left.map(|left| unused(self, left, &days)).collect();
            if amounts.iter().sum::<Cents>() > 0 {
                self.issue_credit_note(invoice, &amounts);
            }
        }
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
