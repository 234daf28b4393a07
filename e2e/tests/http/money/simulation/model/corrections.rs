//! Credit notes, write-offs, refunds and reversals.

use super::{
    Account, Cents, Purpose,
    letter::{euros, invoice_name},
    payments::Payment,
};

/// Where the server has a customer's money after a reversal.
pub struct Spread {
    pub paid: Vec<Cents>,
    /// The open order's transfers and credit.
    pub kept: (Cents, Cents),
}

impl Account {
    /// It lowers what is owed, then what was written off, and the rest becomes credit.
    pub fn issue_credit_note(&mut self, index: usize, amounts: &[Cents]) {
        let invoice = &mut self.invoices[index];
        let (before, owed) = (invoice.credited_and_tax(), invoice.balance());
        invoice.credited.iter_mut().zip(amounts).for_each(|(gone, amount)| *gone += amount);
        let after = invoice.credited_and_tax();
        let total = after.0 - before.0;
        self.book_with_tax("credit_note", -total, before.1 - after.1);
        let overpaid = (total - owed).max(0) - self.undo_write_off(index, total - owed);
        self.invoices[index].paid -= overpaid;
        self.credit += overpaid;
        let left = self.invoices[index].what_is_left();
        self.write(format!("takes{} off invoice {}", euros(total), invoice_name(index))).says(left);
    }

    pub fn write_off(&mut self, index: usize) {
        let owed = self.invoices[index].balance();
        self.invoices[index].written_off += owed;
        self.book("write_off", -owed);
    }

    pub fn reinstate(&mut self, index: usize) {
        let amount = self.invoices[index].written_off;
        self.make_owed(index, |account| account.undo_write_off(index, amount));
        self.write(format!("{} of invoice {} is owed again", euros(amount), invoice_name(index)));
    }

    pub(super) fn undo_write_off(&mut self, index: usize, most: Cents) -> Cents {
        let amount = most.clamp(0, self.invoices[index].written_off);
        self.invoices[index].written_off -= amount;
        self.book("write_off_reversal", amount);
        amount
    }

    fn make_owed<T>(&mut self, index: usize, change: impl FnOnce(&mut Self) -> T) {
        if self.invoices[index].balance() == 0 {
            self.resume_chasing(index);
        }
        change(self);
    }

    /// A part payment can be refunded while its order still keeps it.
    pub fn refundable(&self, payment: usize) -> Cents {
        let own = self.open_order().filter(|order| self.payments[payment].purpose == Purpose::Order(*order));
        self.credit + own.map_or(0, |order| self.orders[order].kept())
    }

    pub fn refund(&mut self, payment: usize, amount: Cents) {
        self.free_from_order(amount - self.credit);
        self.credit -= amount;
        self.undo(payment, "refund", amount);
        self.book("refund", amount);
        self.write(format!("We have refunded{}", euros(amount)));
    }

    /// Once credit has paid several invoices, the rules leave open whose money is in which. So this
    /// takes the server's choice, after checking that it is a possible one.
    pub fn reverse(&mut self, payment: usize, amount: Cents, found: &Spread) {
        let (mut from_credit, mut news) = (amount, Vec::new());
        let sole = self.sole_invoice_of(payment);
        for (index, paid) in found.paid.iter().enumerate() {
            let lost = self.invoices[index].paid - paid;
            assert!(lost >= 0, "a reversal paid invoice {index}");
            if let Some(own) = sole {
                let expected = if index == own { (amount - self.credit).max(0) } else { 0 };
                assert_eq!(
                    lost, expected,
                    "the reversal of what paid invoice {own} alone, on invoice {index}"
                );
            }
            if lost > 0 {
                self.make_owed(index, |account| account.invoices[index].paid -= lost);
                let owed = euros(self.invoices[index].balance());
                news.push(format!("Invoice {} has{owed} still to be paid", invoice_name(index)));
            }
            from_credit -= lost;
        }
        if let Some(order) = self.open_order().map(|order| &mut self.orders[order]) {
            let lost = order.kept() - found.kept.0 - found.kept.1;
            assert!(lost >= 0, "a reversal paid an order");
            (order.received, order.credit_applied) = found.kept;
            news.extend(
                (lost > 0).then(|| format!("has{} still to be paid", euros(order.short_of(order.asked)))),
            );
            from_credit -= lost;
        }
        assert!((0..=self.credit).contains(&from_credit), "{from_credit} of a reversal came from credit");
        self.credit -= from_credit;
        self.undo(payment, "reversal", amount);
        self.book("reversal", amount);
        let Payment { amount: whole, date, .. } = self.payments[payment];
        let letter = self.write(format!("{} of your payment of{} on {date}", euros(amount), euros(whole)));
        letter.says_only_if(!news.is_empty(), "still to be paid");
        for words in news {
            letter.says(words);
        }
    }

    /// The invoice that a card payment paid, if nothing else has touched either.
    fn sole_invoice_of(&self, index: usize) -> Option<usize> {
        let payment = &self.payments[index];
        let own = self.invoice_for(payment.purpose).filter(|_| payment.by_card)?;
        let for_it =
            self.payments.iter().filter(|other| self.invoice_for(other.purpose) == Some(own)).count();
        (for_it == 1 && self.invoices[own].paid >= payment.left).then_some(own)
    }

    /// Undoes a refund or a reversal. Reversed money goes back to what it was sent for.
    pub fn reverse_again(&mut self, record: usize, amount: Cents) {
        let Payment { kind, purpose: Purpose::Undoing(charge), .. } = self.payments[record] else {
            panic!("a charge is reversed, not reinstated")
        };
        self.undo(record, "reinstatement", amount);
        self.book("reinstatement", -amount);
        self.payments[charge].left += amount;
        self.credit += amount;
        self.write(format!("{} of a {kind} was undone", euros(amount)));
        if kind == "reversal" {
            self.spend_on(self.payments[charge].purpose, amount);
        }
    }

    fn undo(&mut self, target: usize, kind: &'static str, amount: Cents) {
        self.payments[target].left -= amount;
        let purpose = Purpose::Undoing(target);
        self.payments.push(Payment { date: self.today, kind, amount, left: amount, purpose, by_card: false });
    }
}
