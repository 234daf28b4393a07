//! What the shop's owner does to subscriptions, taxes and accounts.

use rand::prelude::*;
use tariffa_e2e::json;

use super::story::{Done, Story};
use crate::money::simulation::{model::Billing, shop::OPTION_FEES};

impl Story {
    pub async fn end(&mut self) -> Done {
        let index = self.any_running()?;
        self.people[self.who].end_early(&self.shop, index).await;
        Some(format!("subscription {index}"))
    }

    /// Often by mistake, and then put right at once.
    pub async fn switch_option(&mut self) -> Done {
        let (index, times) = (self.any_running()?, self.random.random_range(1..=2));
        let subscription = &self.people[self.who].account.subscriptions[index];
        if subscription.deal.billing == Billing::CalendarMonth || subscription.start > self.now.date() {
            return None;
        }
        let fee = OPTION_FEES.choose(&mut self.random)? * subscription.deal.quantity;
        for time in 0..times {
            if time > 0 {
                self.check(false).await;
            }
            let person = &mut self.people[self.who];
            person.account.switch_option(index, fee);
            let request = self.shop.change_to(&person.account.subscriptions[index].deal);
            self.shop
                .admin
                .post(&format!("/staff{}/changes", person.subscription_path(index)), request)
                .await
                .expect(201);
        }
        Some(format!("subscription {index}, {fee}, {times} times"))
    }

    pub async fn suspend_or_restore(&mut self) -> Done {
        let index = self.any_running()?;
        let (admin, person) = (&self.shop.admin, &mut self.people[self.who]);
        let (path, subscription) = (person.subscription_path(index), &person.account.subscriptions[index]);
        if subscription.suspended_by_staff
            || (subscription.suspended_for_debt && self.random.random_bool(0.3))
        {
            admin.act(&format!("/staff{path}/restore")).await.expect(200);
            person.account.restore_by_staff(index);
            Some(format!("restored subscription {index}"))
        } else {
            admin.post(&format!("/staff{path}/suspend"), json!({ "reason": "Abuse" })).await.expect(200);
            person.account.suspend_by_staff(index);
            Some(format!("suspended subscription {index}"))
        }
    }

    pub async fn change_tax(&mut self) -> Done {
        let (shop, rate) = (&mut self.shop, self.random.random_range(0..28));
        let done = match self.random.random_range(0..6) {
            0 => {
                let person = &mut self.people[self.who];
                person.be_exempt(shop, !person.account.exempt).await;
                format!("exempt {}", person.account.exempt)
            }
            1 => {
                shop.rules.tax_included = !shop.rules.tax_included;
                format!("included {}", shop.rules.tax_included)
            }
            2 | 3 => {
                shop.rules.default_tax = rate;
                format!("default {rate}")
            }
            _ => {
                let theirs = self.people[self.who].account.subscriptions.choose(&mut self.random)?;
                let rate = self.random.random_bool(0.7).then_some(rate);
                shop.set_package_tax(theirs.deal.package, rate).await;
                format!("package {} {rate:?}", theirs.deal.package)
            }
        };
        shop.save_settings().await;
        self.people.iter_mut().for_each(|person| person.account.rules = shop.rules.clone());
        Some(done)
    }

    /// Clears away one thing that stands in the way of an erasure.
    pub async fn leave(&mut self) -> Done {
        self.leaving = Some(self.who);
        let account = &self.person().account;
        if !account.running().is_empty() {
            self.end().await.map(|done| format!("ended {done}"))
        } else if account.open_order().is_some() {
            self.cancel_order().await.map(|done| format!("cancelled {done}"))
        } else if account.credit > 0 {
            self.refund().await.map(|done| format!("refunded {done}"))
        } else {
            self.write_off().await.map(|done| format!("wrote off {done}"))
        }
    }

    pub async fn erase(&mut self) -> Done {
        let (admin, person) = (&self.shop.admin, &mut self.people[self.who]);
        person.account.subscriptions.first()?;
        let reply = admin.act(&format!("/staff/customers/{}/erasure", person.client.id)).await;
        if !person.account.can_be_erased() {
            reply.expect(409);
            return Some("refused".to_owned());
        }
        reply.expect(204);
        person.account.erase();
        self.leaving = None;
        self.welcome().await;
        Some("erased".to_owned())
    }
}
