//! Automatic charges, reminders and suspension.

use time::Duration;

use super::{
    Account, Card,
    invoice::Stage,
    letter::{euros, invoice_name},
};

const RETRY_DAYS: [i64; 3] = [1, 3, 7];

impl Account {
    /// A new card gets a fresh set of tries at everything that is owed.
    pub fn use_card(&mut self, card: Card) {
        self.card = card;
        for index in self.unpaid().into_iter().filter(|_| card != Card::None) {
            let invoice = &mut self.invoices[index];
            (invoice.charge_on, invoice.declines) = (Some(invoice.chased_from.max(self.today)), Vec::new());
        }
    }

    pub(super) fn charge_card(&mut self) {
        let today = self.today;
        for index in self.unpaid() {
            let invoice = &mut self.invoices[index];
            match invoice.charge_on.take_if(|date| *date <= today).map(|_| self.card) {
                None | Some(Card::None) => {}
                Some(Card::Good) => self.pay_by_card(index),
                Some(Card::Declining) => {
                    invoice.declines.push(today);
                    let wait = RETRY_DAYS.get(invoice.declines.len() - 1);
                    invoice.charge_on = wait.map(|days| invoice.declines[0] + Duration::days(*days));
                    self.decline(index);
                }
            }
        }
    }

    pub fn decline(&mut self, index: usize) {
        let (owed, retry) = (self.invoices[index].balance(), self.invoices[index].charge_on);
        let letter = self.write(format!("{} for invoice {} was declined", euros(owed), invoice_name(index)));
        match retry {
            Some(date) => letter.says(format!("We will try again on {date}")),
            None => letter.says_only_if(false, "try again"),
        };
    }

    pub(super) fn chase(&mut self) {
        for (from, to, wait) in [
            (Stage::Issued, Stage::Reminded, self.rules.remind_after),
            (Stage::Reminded, Stage::Overdue, self.rules.overdue_after),
            (Stage::Overdue, Stage::Suspending, self.rules.suspend_after),
        ] {
            for index in self.unpaid() {
                let invoice = &mut self.invoices[index];
                if invoice.stage == from && wait.after(invoice.chased_from) <= self.today {
                    invoice.stage = to;
                    if to == Stage::Suspending { self.suspend() } else { self.remind(index) }
                }
            }
        }
    }

    fn remind(&mut self, index: usize) {
        let (invoice, name, suspended) = (&self.invoices[index], invoice_name(index), self.is_suspended());
        let (owed, overdue) = (invoice.balance(), invoice.stage == Stage::Overdue);
        let deadline = self.rules.suspend_after.after(invoice.chased_from);
        let threatened = overdue && !suspended && !self.running().is_empty();
        let letter = self.write(format!("nvoice {name} is {}", if overdue { "overdue" } else { "unpaid" }));
        letter.says(format!("has{} still to be paid", euros(owed)));
        letter.says_only_if(suspended, "are suspended").says_only_if(threatened, "will be suspended");
        if threatened {
            letter.says(format!("paid before {deadline}"));
        }
    }

    pub fn is_suspended(&self) -> bool {
        self.running().into_iter().any(|index| self.subscriptions[index].suspended_for_debt)
    }

    fn suspend(&mut self) {
        if let Some(held) = self.set_suspension(true) {
            self.write("Your services are suspended").says_only_if(held, "another reason");
        }
    }

    pub(super) fn lift_suspension(&mut self) {
        if self.unpaid().into_iter().all(|index| self.invoices[index].stage != Stage::Suspending)
            && let Some(held) = self.set_suspension(false)
        {
            self.write("no longer").says_only_if(held, "still suspended").says_only_if(!held, "are restored");
        }
    }

    /// If that changes anything, returns whether staff hold a suspension too.
    fn set_suspension(&mut self, suspended: bool) -> Option<bool> {
        let (mut changed, mut held) = (false, false);
        for subscription in self.subscriptions.iter_mut().filter(|it| !it.ended) {
            changed |= std::mem::replace(&mut subscription.suspended_for_debt, suspended) != suspended;
            held |= subscription.suspended_by_staff;
        }
        changed.then_some(held)
    }

    /// A settled invoice is about to be owed again. Unless it had suspended them, the customer gets as
    /// long to pay as before a reminder.
    pub(super) fn resume_chasing(&mut self, index: usize) {
        let (invoice, rules, today) = (&mut self.invoices[index], &self.rules, self.today);
        let had_suspended = invoice.stage == Stage::Suspending;
        invoice.stage = if rules.overdue_after.after(invoice.chased_from) <= today {
            Stage::Overdue
        } else if rules.remind_after.after(invoice.chased_from) <= today {
            Stage::Reminded
        } else {
            Stage::Issued
        };
        while !had_suspended
            && rules.suspend_after.after(invoice.chased_from) < rules.remind_after.after(today)
        {
            invoice.chased_from += Duration::DAY;
        }
    }
}
