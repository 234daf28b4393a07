//! Money that comes in.

use time::Date;

use super::{Account, Cents, OrderState, letter::euros};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Purpose {
    Account,
    Order(usize),
    Invoice(usize),
    /// A refund, reversal or reinstatement of another record.
    Undoing(usize),
}

pub struct Payment {
    pub date: Date,
    pub kind: &'static str,
    pub amount: Cents,
    /// After refunds and reversals.
    pub left: Cents,
    pub purpose: Purpose,
    pub by_card: bool,
}

impl Account {
    pub(super) fn receive(&mut self, amount: Cents, purpose: Purpose, by_card: bool) {
        self.payments.push(Payment {
            date: self.today,
            kind: "charge",
            amount,
            left: amount,
            purpose,
            by_card,
        });
        self.book("payment", -amount);
        self.credit += amount;
    }

    pub fn pay_by_card(&mut self, invoice: usize) {
        self.receive(self.invoices[invoice].balance(), Purpose::Invoice(invoice), true);
        self.pay_from_credit(invoice);
    }

    pub fn pay_by_transfer(&mut self, amount: Cents, purpose: Purpose) {
        self.receive(amount, purpose, false);
        let has_surplus = self.spend_on(purpose, amount) > 0;
        self.settle();
        if purpose == Purpose::Account {
            self.pay_rejected_order();
        }
        if has_surplus && self.credit > 0 {
            let credit = euros(self.credit);
            self.write(format!("received{}", euros(amount))).says(format!("now has{credit} of credit"));
        }
    }

    pub(super) fn invoice_for(&self, purpose: Purpose) -> Option<usize> {
        match purpose {
            Purpose::Invoice(invoice) => Some(invoice),
            Purpose::Order(order) => match self.orders[order].state {
                OrderState::Paid { invoice } => Some(invoice),
                _ => None,
            },
            _ => None,
        }
    }

    /// Returns what was not needed. Only money that was sent for an invoice undoes its write-off.
    pub(super) fn spend_on(&mut self, purpose: Purpose, amount: Cents) -> Cents {
        if self.open_order().is_some_and(|order| purpose == Purpose::Order(order)) {
            self.put_towards_order(amount);
            return 0;
        }
        let Some(invoice) = self.invoice_for(purpose) else { return amount };
        self.undo_write_off(invoice, amount - self.invoices[invoice].balance());
        let surplus = amount - self.invoices[invoice].balance();
        self.pay_from_credit(invoice);
        surplus.max(0)
    }
}
