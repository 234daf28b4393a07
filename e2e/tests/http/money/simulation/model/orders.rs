//! Orders, of which a customer has at most one open.

use time::Date;

use super::{Account, Card, Cents, Deal, Purpose, add_months, letter::euros, subscription::Subscription};

#[derive(Clone, Copy, PartialEq)]
pub enum OrderState {
    Open,
    Paid { invoice: usize },
    Cancelled,
}

pub struct Order {
    deal: Deal,
    start: Date,
    pub state: OrderState,
    pub rejected: bool,
    /// What a transfer has to bring. It never rises.
    pub asked: Cents,
    pub received: Cents,
    pub credit_applied: Cents,
    replaces: Option<usize>,
}

impl Order {
    pub fn kept(&self) -> Cents {
        self.received + self.credit_applied
    }

    pub fn short_of(&self, price: Cents) -> Cents {
        (price - self.kept()).max(0)
    }
}

impl Account {
    pub fn open_order(&self) -> Option<usize> {
        self.orders.iter().rposition(|order| order.state == OrderState::Open)
    }

    fn order(&mut self) -> &mut Order {
        let index = self.open_order().unwrap();
        &mut self.orders[index]
    }

    /// It replaces the open order, if there is one, and must then be paid at once.
    pub fn place_order(&mut self, deal: Deal, start: Date, card: Card) {
        let replaces = self.open_order();
        self.free_from_order(Cents::MAX);
        let (state, asked) = (OrderState::Open, Cents::MAX);
        self.orders.push(Order {
            deal,
            start,
            state,
            rejected: false,
            asked,
            received: 0,
            credit_applied: 0,
            replaces,
        });
        self.pay_order(card);
        if card == Card::None && self.open_order().is_some() {
            let order = self.order();
            let amount = euros(order.short_of(order.asked));
            self.write("Pro-forma invoice").says(format!("Please transfer{amount}"));
        }
    }

    /// Credit goes first, and the card or a transfer brings the rest.
    pub fn pay_order(&mut self, card: Card) {
        let today = self.price_today();
        let asked = self.order().asked.min(today);
        self.order().asked = asked;
        let due = self.apply_credit(if card == Card::None { asked } else { today });
        match card {
            Card::None if due > 0 => {}
            Card::None => self.start_order(true),
            Card::Declining if due > 0 => {
                self.order().rejected = true;
                self.credit += std::mem::take(&mut self.order().credit_applied);
                self.write(format!("payment of{} for", euros(due))).says("was declined");
            }
            _ => {
                if card != self.card {
                    self.use_card(card);
                }
                if due > 0 {
                    self.receive(due, Purpose::Order(self.open_order().unwrap()), true);
                }
                self.start_order(false);
            }
        }
    }

    pub fn cancel_order(&mut self) {
        self.free_from_order(Cents::MAX);
        if self.open_order().is_some() {
            self.order().state = OrderState::Cancelled;
        }
    }

    pub(super) fn put_towards_order(&mut self, amount: Cents) {
        let asked = self.order().asked;
        let part = amount.min(self.order().short_of(asked));
        self.order().received += self.take_credit(part);
        if !self.pay_order_from_credit() {
            let rest = euros(self.order().short_of(asked));
            self.write(format!("received{} for order", euros(amount)))
                .says(format!("{rest} is still to be paid"));
        }
    }

    pub(super) fn pay_rejected_order(&mut self) {
        if self.open_order().is_some_and(|order| self.orders[order].rejected) {
            self.pay_order_from_credit();
        }
    }

    /// In full or not at all.
    fn pay_order_from_credit(&mut self) -> bool {
        let price = self.price_today().min(self.order().asked);
        let is_covered = self.order().short_of(price) <= self.credit;
        if is_covered {
            self.apply_credit(price);
            self.start_order(true);
        }
        is_covered
    }

    /// Returns what is still missing.
    fn apply_credit(&mut self, price: Cents) -> Cents {
        let missing = self.order().short_of(price);
        self.order().credit_applied += self.take_credit(missing);
        self.order().short_of(price)
    }

    /// Frees up to `wanted` of what the open order keeps, and its transfers last.
    pub(super) fn free_from_order(&mut self, wanted: Cents) {
        let Some(order) = self.open_order().map(|order| &mut self.orders[order]) else { return };
        let credit = wanted.clamp(0, order.credit_applied);
        let transfers = (wanted - credit).clamp(0, order.received);
        (order.credit_applied, order.received) = (order.credit_applied - credit, order.received - transfers);
        self.credit += credit + transfers;
    }

    fn subscription_from_today(&mut self) -> Subscription {
        let today = self.today;
        Subscription::new(self.order().deal.clone(), self.order().start.max(today))
    }

    fn price_today(&mut self) -> Cents {
        let mut subscription = self.subscription_from_today();
        let (_, lines) = subscription.bill_next_period();
        self.draft(lines, self.tax_of(&subscription.deal)).total_and_tax().0
    }

    /// If a transfer falls short because the price has grown, the difference is due with the next invoice.
    fn start_order(&mut self, by_transfer: bool) {
        self.free_from_order(Cents::MAX);
        let subscription = self.subscription_from_today();
        self.subscriptions.push(subscription);
        let mut invoice = self.draft_next_period(self.subscriptions.len() - 1);
        if by_transfer {
            invoice.chased_from = invoice.fees_for.as_ref().unwrap().1.end.min(add_months(self.today, 1));
        }
        let (invoice, replaces) = (self.issue(invoice), self.order().replaces);
        // Only a difference that is left now is due later.
        if self.invoices[invoice].balance() == 0 {
            self.invoices[invoice].chased_from = self.today;
        }
        self.order().state = OrderState::Paid { invoice };
        if let Some(replaced) = replaces {
            self.orders[replaced].state = OrderState::Cancelled;
        }
    }
}
