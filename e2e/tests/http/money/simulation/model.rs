//! The billing rules once more, in whole cents and a day at a time. It shares no code with the server.

use time::{Date, Duration, Month};

pub type Cents = i64;

#[derive(Clone, Copy, PartialEq)]
pub enum Billing {
    Prepaid,
    Monthly,
    CalendarMonth,
}

/// What an order agreed.
#[derive(Clone)]
pub struct Deal {
    /// The package's monthly fee, then each option's.
    pub fees: Vec<Cents>,
    pub months: i32,
    pub billing: Billing,
    pub renews: bool,
    pub tax_percent: i64,
    pub tax_included: bool,
    pub exempt: bool,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Card {
    Good,
    Declining,
    #[default]
    None,
}

pub struct Subscription {
    pub deal: Deal,
    start: Date,
    terms: i32,
    /// The period that was invoiced last, its lines, and its invoice.
    period: (Date, Date),
    lines: Vec<Cents>,
    invoice: usize,
}

pub struct Invoice {
    pub issued_on: Date,
    pub total: Cents,
    pub tax: Cents,
    pub balance: Cents,
    charge_on: Vec<Date>,
}

#[derive(Default)]
pub struct Account {
    pub card: Card,
    pub credit: Cents,
    pub subscription: Option<Subscription>,
    pub invoices: Vec<Invoice>,
    /// Date, total and tax.
    pub credit_notes: Vec<(Date, Cents, Cents)>,
    pub charges: Vec<(Date, Cents)>,
    pub transfers: Vec<(Date, Cents)>,
}

fn rounded(numerator: i64, denominator: i64) -> i64 {
    (2 * numerator + denominator) / (2 * denominator)
}

pub fn add_months(date: Date, months: i32) -> Date {
    let index = date.year() * 12 + i32::from(u8::from(date.month())) - 1 + months;
    let (year, month) = (index / 12, Month::January.nth_next((index % 12) as u8));
    Date::from_calendar_date(year, month, date.day().min(month.length(year))).unwrap()
}

impl Deal {
    fn total_and_tax(&self, lines: &[Cents]) -> (Cents, Cents) {
        let sum: Cents = lines.iter().sum();
        if self.exempt {
            return (sum, 0);
        }
        if self.tax_included {
            return (sum, sum - rounded(sum * 100, 100 + self.tax_percent));
        }
        let tax = rounded(sum * self.tax_percent, 100);
        (sum + tax, tax)
    }
}

impl Subscription {
    fn term_end(&self) -> Date {
        add_months(self.start, self.terms * self.deal.months)
    }

    fn begin_next_period(&mut self) {
        let from = self.period.1;
        let (to, share, whole) = match self.deal.billing {
            Billing::Prepaid => (self.term_end(), i64::from(self.deal.months), 1),
            Billing::Monthly => {
                ((1..).map(|n| add_months(self.start, n)).find(|day| *day > from).unwrap(), 1, 1)
            }
            Billing::CalendarMonth => {
                let to = add_months(from.replace_day(1).unwrap(), 1).min(self.term_end());
                (to, (to - from).whole_days(), i64::from(from.month().length(from.year())))
            }
        };
        self.period = (from, to);
        // An exempt customer pays the net price.
        let untaxed = if self.deal.exempt && self.deal.tax_included { self.deal.tax_percent } else { 0 };
        let line = |fee: &Cents| rounded(rounded(fee * share, whole) * 100, 100 + untaxed);
        self.lines = self.deal.fees.iter().map(line).collect();
    }
}

impl Account {
    pub fn buy(&mut self, deal: Deal, start: Date, today: Date) {
        let start = start.max(today);
        self.subscription = Some(Subscription {
            deal,
            start,
            terms: 1,
            period: (start, start),
            lines: Vec::new(),
            invoice: 0,
        });
        self.card = Card::Good;
        // Checkout asks for the whole first invoice, whatever credit there is.
        let credit = std::mem::take(&mut self.credit);
        self.invoice_next_period(today);
        self.pay_by_card(self.invoices.len() - 1, today);
        self.credit = credit;
    }

    pub fn pass_day(&mut self, today: Date) {
        if let Some(subscription) = self.subscription.as_mut().filter(|running| running.period.1 == today) {
            if today == subscription.term_end() && !subscription.deal.renews {
                self.subscription = None;
            } else {
                subscription.terms += i32::from(today == subscription.term_end());
                self.invoice_next_period(today);
            }
        }
        for index in self.unpaid() {
            if self.invoices[index].charge_on.contains(&today) {
                self.use_credit(index);
                match self.card {
                    Card::Good => self.pay_by_card(index, today),
                    Card::Declining => {}
                    Card::None => self.invoices[index].charge_on.clear(),
                }
            }
        }
        for index in self.unpaid() {
            if self.invoices[index].issued_on + Duration::days(14) == today {
                self.use_credit(index);
            }
        }
        self.set_off_overdue(today);
    }

    fn invoice_next_period(&mut self, today: Date) {
        let subscription = self.subscription.as_mut().unwrap();
        subscription.begin_next_period();
        subscription.invoice = self.invoices.len();
        let (total, tax) = subscription.deal.total_and_tax(&subscription.lines);
        let from_credit = self.credit.min(total);
        self.credit -= from_credit;
        let attempts: &[i64] = if self.card == Card::None { &[] } else { &[0, 1, 3, 7] };
        let charge_on = attempts.iter().map(|days| today + Duration::days(*days)).collect();
        self.invoices.push(Invoice { issued_on: today, total, tax, balance: total - from_credit, charge_on });
    }

    pub fn pay_by_card(&mut self, invoice: usize, today: Date) {
        self.use_credit(invoice);
        let owed = std::mem::take(&mut self.invoices[invoice].balance);
        if owed > 0 {
            self.charges.push((today, owed));
        }
    }

    pub fn pay_by_transfer(&mut self, invoice: usize, amount: Cents, today: Date) {
        self.transfers.push((today, amount));
        self.credit += amount;
        self.use_credit(invoice);
    }

    pub fn end_early(&mut self, today: Date) {
        let Subscription { deal, period: (from, to), lines, invoice, .. } = self.subscription.take().unwrap();
        let (unused, days) = ((to - from.max(today)).whole_days(), (to - from).whole_days());
        let lines: Vec<_> = lines.iter().map(|amount| rounded(amount * unused, days)).collect();
        let (total, tax) = deal.total_and_tax(&lines);
        self.credit_notes.push((today, total, tax));
        let cancelled = total.min(self.invoices[invoice].balance);
        self.invoices[invoice].balance -= cancelled;
        self.credit += total - cancelled;
        self.set_off_overdue(today);
    }

    fn set_off_overdue(&mut self, today: Date) {
        for index in self.unpaid() {
            if add_months(self.invoices[index].issued_on, 2) <= today {
                self.use_credit(index);
            }
        }
    }

    fn use_credit(&mut self, invoice: usize) {
        let applied = self.credit.min(self.invoices[invoice].balance);
        self.invoices[invoice].balance -= applied;
        self.credit -= applied;
    }

    pub fn unpaid(&self) -> Vec<usize> {
        (0..self.invoices.len()).filter(|index| self.invoices[*index].balance > 0).collect()
    }

    /// Someone whose subscription has ended still owes, but has no services to suspend.
    pub fn is_suspended(&self, today: Date) -> bool {
        self.subscription.is_some()
            && self.unpaid().iter().any(|index| add_months(self.invoices[*index].issued_on, 6) <= today)
    }
}
