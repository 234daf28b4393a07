//! What finance does, rightly and wrongly.

use rand::prelude::*;
use tariffa_e2e::json;

use super::story::{Done, Story};
use crate::money::{
    Staff, cents, decimal,
    simulation::{
        model::{Cents, Purpose, Spread},
        person::Person,
    },
};

fn invoices(person: &Person) -> usize {
    person.account.invoices.len()
}

fn payments(person: &Person) -> usize {
    person.account.payments.len()
}

impl Story {
    fn mistyped(&mut self, right: Cents) -> Cents {
        let (part, any) = (self.random.random_range(0..=right), self.random.random_range(1..20_000));
        *[right, right, right, right * 10, right / 10, part, right + 1, any].choose(&mut self.random).unwrap()
    }

    /// All of it, a part, or a cent too much.
    fn some_of(&mut self, left: Cents) -> Cents {
        let part = self.random.random_range(1..=left.max(1));
        (*[left, left, left, part, part, part, left + 1].choose(&mut self.random).unwrap()).max(1)
    }

    /// For the right debt, or for one that was settled or cancelled long ago.
    pub async fn record_transfer(&mut self) -> Done {
        let any = self.random.random_bool(0.25);
        let purpose = match self.random.random_range(0..4) {
            0 => Purpose::Account,
            1 if any => Purpose::Order(self.pick(|person| person.account.orders.len(), |_, _| true)?),
            1 => Purpose::Order(self.person().account.open_order()?),
            _ => Purpose::Invoice(self.pick(invoices, |person, index| {
                let invoice = &person.account.invoices[index];
                any || invoice.balance() + invoice.written_off > 0
            })?),
        };
        let account = &self.person().account;
        let right = match purpose {
            Purpose::Order(index) => account.orders[index].short_of(account.orders[index].asked),
            Purpose::Invoice(index) => {
                account.invoices[index].balance() + account.invoices[index].written_off
            }
            _ => account.invoices.iter().map(|invoice| invoice.balance()).sum(),
        };
        let amount = Some(self.mistyped(right)).filter(|amount| *amount > 0)?;
        let (admin, person, typed) = (&self.shop.admin, &mut self.people[self.who], decimal(amount));
        let request = match purpose {
            Purpose::Order(index) => admin.record_for_order(&person.records.orders[index], &typed),
            Purpose::Invoice(index) => admin.record_payment(&person.records.invoices[index], &typed),
            _ => admin.record_on_account(&person.client, &typed),
        };
        request.await.expect(201);
        person.account.pay_by_transfer(amount, purpose);
        Some(format!("{amount} for {purpose:?}"))
    }

    /// A payment, a refund, or an earlier reversal.
    pub async fn reverse(&mut self) -> Done {
        let any = self.random.random_bool(0.1);
        let index = self.pick(payments, |person, index| {
            let payment = &person.account.payments[index];
            payment.kind != "reinstatement" && (any || payment.left > 0)
        })?;
        let left = self.person().account.payments[index].left;
        let amount = self.some_of(left);
        let (shop, person) = (&self.shop, &mut self.people[self.who]);
        let typed = (amount != left).then(|| decimal(amount));
        let reply = shop.admin.reverse(&person.records.payments[index], typed.as_deref()).await;
        if amount > left {
            reply.expect(if left == 0 { 409 } else { 422 });
            return Some(format!("refused {amount} of payment {index}"));
        }
        reply.expect(201);
        if person.account.payments[index].kind == "charge" {
            let paid = person.list(shop, "invoices").await.iter().map(|it| cents(&it["paid"])).collect();
            let order = person.list(shop, "orders").await.pop();
            let kept = order.map_or((0, 0), |it| (cents(&it["received"]), cents(&it["credit_applied"])));
            person.account.reverse(index, amount, &Spread { paid, kept });
        } else {
            person.account.reverse_again(index, amount);
        }
        Some(format!("{amount} of payment {index}"))
    }

    fn any_charge(&mut self) -> Option<usize> {
        self.pick(payments, |person, index| {
            let payment = &person.account.payments[index];
            payment.kind == "charge" && payment.left > 0 && person.account.refundable(index) > 0
        })
    }

    pub async fn refund(&mut self) -> Done {
        let index = self.any_charge()?;
        let account = &self.person().account;
        let (left, credit) = (account.payments[index].left, account.refundable(index));
        let amount = self.some_of(left.min(credit));
        let (admin, person) = (&self.shop.admin, &mut self.people[self.who]);
        let reply = admin.refund(&person.records.payments[index], &decimal(amount)).await;
        if amount > left.min(credit) {
            reply.expect(if amount > left { 422 } else { 409 });
            return Some(format!("refused {amount} of payment {index}"));
        }
        reply.expect(201);
        person.account.refund(index, amount);
        Some(format!("{amount} of payment {index}"))
    }

    /// A whole invoice, or some of one line.
    pub async fn credit(&mut self) -> Done {
        let index = self.pick(invoices, |person, index| {
            person.account.invoices[index].creditable().iter().sum::<Cents>() > 0
        })?;
        let left = self.person().account.invoices[index].creditable();
        let (mut amounts, mut lines) = (left.clone(), json!(null));
        if self.random.random_bool(0.75) {
            let line = self.random.random_range(0..left.len());
            amounts.fill(0);
            amounts[line] = self.some_of(left[line]);
            lines = json!([{ "index": line, "amount": decimal(amounts[line]) }]);
        }
        let (admin, person) = (&self.shop.admin, &mut self.people[self.who]);
        let reply = admin.credit(&person.records.invoices[index], lines).await;
        if amounts.iter().zip(&left).any(|(amount, left)| amount > left) {
            reply.expect(422);
            return Some(format!("refused {amounts:?} of invoice {index}"));
        }
        reply.expect(201);
        person.account.issue_credit_note(index, &amounts);
        Some(format!("{amounts:?} of invoice {index}"))
    }

    /// The second click is refused.
    pub async fn write_off(&mut self) -> Done {
        let (admin, person) = (&self.shop.admin, &mut self.people[self.who]);
        let index = *person.account.unpaid().choose(&mut self.random)?;
        admin.write_off(&person.records.invoices[index]).await.expect(200);
        admin.write_off(&person.records.invoices[index]).await.expect(409);
        person.account.write_off(index);
        Some(format!("invoice {index}"))
    }

    pub async fn reinstate(&mut self) -> Done {
        let index = self.pick(invoices, |person, index| person.account.invoices[index].written_off > 0)?;
        let (admin, person) = (&self.shop.admin, &mut self.people[self.who]);
        admin.reinstate(&person.records.invoices[index]).await.expect(200);
        person.account.reinstate(index);
        Some(format!("invoice {index}"))
    }

    pub async fn invoice_by_hand(&mut self) -> Done {
        let amounts: Vec<_> =
            (0..self.random.random_range(1..4)).map(|_| self.random.random_range(1..5000)).collect();
        let line = |(index, amount): (usize, &Cents)| {
            json!({
                "description": format!("Work {index}"),
                "unit_price": decimal(*amount),
            })
        };
        let (admin, person) = (&self.shop.admin, &mut self.people[self.who]);
        let lines: Vec<_> = amounts.iter().enumerate().map(line).collect();
        admin
            .post("/staff/invoices", json!({ "customer_id": person.client.id, "lines": lines }))
            .await
            .expect(201);
        person.account.issue_one_off(amounts.clone());
        Some(format!("{amounts:?}"))
    }
}
