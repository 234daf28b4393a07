//! A customer's invoices and credit.

use time::Date;

use super::{
    Cents, Rules,
    invoice::Invoice,
    letter::{Letter, euros, invoice_name},
    orders::Order,
    payments::Payment,
    rules::{Tax, rounded},
    subscription::Subscription,
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Card {
    Good,
    Declining,
    None,
}

/// A line of the statement.
pub struct Entry {
    pub date: Date,
    pub kind: &'static str,
    /// Positive where the customer comes to owe more.
    pub amount: Cents,
    pub tax: Cents,
}

pub struct Account {
    pub today: Date,
    pub rules: Rules,
    pub exempt: bool,
    pub erased: bool,
    pub card: Card,
    /// Without what orders keep.
    pub credit: Cents,
    pub orders: Vec<Order>,
    pub subscriptions: Vec<Subscription>,
    pub invoices: Vec<Invoice>,
    pub payments: Vec<Payment>,
    pub statement: Vec<Entry>,
    /// Those that have not been compared yet.
    pub letters: Vec<Letter>,
}

impl Account {
    pub fn new(today: Date, rules: Rules) -> Self {
        Self {
            today,
            rules,
            exempt: false,
            erased: false,
            card: Card::None,
            credit: 0,
            orders: Vec::new(),
            subscriptions: Vec::new(),
            invoices: Vec::new(),
            payments: Vec::new(),
            statement: Vec::new(),
            letters: Vec::new(),
        }
    }

    pub fn pass_day(&mut self) {
        self.today = self.today.next_day().unwrap();
        self.do_what_is_due();
    }

    pub fn do_what_is_due(&mut self) {
        self.settle();
        self.bill_subscriptions();
        self.settle();
        self.bill_overage();
        self.charge_card();
        self.settle();
        self.chase();
    }

    pub fn unpaid(&self) -> Vec<usize> {
        (0..self.invoices.len()).filter(|index| self.invoices[*index].balance() > 0).collect()
    }

    pub fn issue_one_off(&mut self, lines: Vec<Cents>) {
        let tax = Tax { percent: self.rules.default_tax, included: self.rules.tax_included };
        self.issue(self.draft(lines, tax));
    }

    /// An exempt customer pays the net price.
    pub(super) fn draft(&self, mut lines: Vec<Cents>, mut tax: Tax) -> Invoice {
        if self.exempt {
            let taken_out = if tax.included { tax.percent } else { 0 };
            lines.iter_mut().for_each(|line| *line = rounded(*line * 100, 100 + taken_out));
            tax.percent = 0;
        }
        Invoice::new(self.today, tax, lines)
    }

    pub(super) fn issue(&mut self, mut invoice: Invoice) -> usize {
        let ((total, tax), index) = (invoice.total_and_tax(), self.invoices.len());
        invoice.paid = self.take_credit(total);
        self.book_with_tax("invoice", total, tax);
        let (name, owed, has_card) = (invoice_name(index), invoice.balance(), self.card != Card::None);
        if owed > 0 {
            invoice.charge_on = has_card.then_some(invoice.chased_from);
            let request = if has_card { "We will charge" } else { "Please pay" };
            self.write(format!("Invoice {name} is attached")).says(format!("{request}{}", euros(owed)));
        } else if total > 0 {
            self.write(format!("Invoice {name} for{} is paid", euros(total)));
        }
        self.invoices.push(invoice);
        index
    }

    pub(super) fn take_credit(&mut self, wanted: Cents) -> Cents {
        let taken = self.credit.min(wanted);
        self.credit -= taken;
        taken
    }

    pub(super) fn pay_from_credit(&mut self, index: usize) {
        let amount = self.take_credit(self.invoices[index].balance());
        if amount > 0 {
            self.invoices[index].paid += amount;
            let left = self.invoices[index].what_is_left();
            self.write(format!("{} was paid towards invoice {}", euros(amount), invoice_name(index)))
                .says(left);
        }
    }

    /// Credit pays the oldest debts, and nothing is held against anybody for a debt that is gone.
    pub(super) fn settle(&mut self) {
        self.unpaid().into_iter().for_each(|index| self.pay_from_credit(index));
        for invoice in self.invoices.iter_mut().filter(|invoice| invoice.balance() == 0) {
            (invoice.charge_on, invoice.declines) = (None, Vec::new());
        }
        self.lift_suspension();
    }

    pub(super) fn book(&mut self, kind: &'static str, amount: Cents) {
        self.book_with_tax(kind, amount, 0);
    }

    pub(super) fn book_with_tax(&mut self, kind: &'static str, amount: Cents, tax: Cents) {
        if amount != 0 {
            self.statement.push(Entry { date: self.today, kind, amount, tax });
        }
    }

    pub(super) fn write(&mut self, words: impl Into<String>) -> &mut Letter {
        self.letters.push(Letter::default());
        self.letters.last_mut().unwrap().says(words)
    }

    pub fn can_be_erased(&self) -> bool {
        self.running().is_empty()
            && self.unpaid().is_empty()
            && self.credit == 0
            && self
                .open_order()
                .is_none_or(|order| !self.orders[order].rejected && self.orders[order].kept() == 0)
            && !self.subscriptions.iter().any(|it| it.meter.has_unrated_overage())
    }

    pub fn erase(&mut self) {
        self.cancel_order();
        (self.erased, self.card) = (true, Card::None);
    }
}
