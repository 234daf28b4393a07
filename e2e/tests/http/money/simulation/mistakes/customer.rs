//! What customers do.

use rand::prelude::*;
use tariffa_e2e::{id, json};

use super::story::{Done, Story};
use crate::money::{decimal, simulation::model::Card};

const MOST_SUBSCRIPTIONS: usize = 3;

impl Story {
    fn any_card(&mut self) -> Card {
        *[Card::Good, Card::Declining, Card::None].choose(&mut self.random).unwrap()
    }

    pub fn any_running(&mut self) -> Option<usize> {
        self.people[self.who].account.running().choose(&mut self.random).copied()
    }

    pub async fn order(&mut self) -> Done {
        if self.person().account.running().len() >= MOST_SUBSCRIPTIONS || self.leaving == Some(self.who) {
            return None;
        }
        let card = if self.person().account.open_order().is_some() { Card::Good } else { self.any_card() };
        Some(self.people[self.who].place_order(&self.shop, card, &mut self.random).await)
    }

    pub async fn pay_order(&mut self) -> Done {
        self.person().account.open_order()?;
        let card = self.any_card();
        self.person().pay_order(card).await;
        Some(format!("{card:?}"))
    }

    /// Only staff may cancel a rejected one.
    pub async fn cancel_order(&mut self) -> Done {
        let person = &mut self.people[self.who];
        let order = person.account.open_order()?;
        let path = format!("/orders/{}/cancel", id(&person.records.orders[order]));
        if person.account.orders[order].rejected {
            person.client.act(&path).await.expect(409);
            self.shop.admin.act(&format!("/staff{path}")).await.expect(200);
        } else {
            person.client.act(&path).await.expect(200);
        }
        person.account.cancel_order();
        Some(format!("order {order}"))
    }

    pub async fn pay_invoice(&mut self) -> Done {
        let invoice = *self.people[self.who].account.unpaid().choose(&mut self.random)?;
        let card = if self.random.random_bool(0.7) { Card::Good } else { Card::Declining };
        self.person().pay_invoice(invoice, card).await;
        Some(format!("invoice {invoice}, {card:?}"))
    }

    pub async fn change_card(&mut self) -> Done {
        let card = self.any_card();
        self.person().use_card(card).await;
        Some(format!("{card:?}"))
    }

    pub async fn change_renewal(&mut self) -> Done {
        let index = self.any_running()?;
        let subscription = &self.person().account.subscriptions[index];
        let renews = subscription.deal.renews.then_some(!subscription.renews)?;
        self.person().set_renewal(index, renews).await;
        Some(format!("subscription {index}, {renews}"))
    }

    pub async fn change_ceiling(&mut self) -> Done {
        let (index, now) = (self.any_running()?, self.now);
        let ceiling = *[None, Some(0), Some(self.random.random_range(1..1500))].choose(&mut self.random)?;
        let (person, change) = (self.person(), json!({ "spend_ceiling": ceiling.map(decimal) }));
        person.client.patch(&person.subscription_path(index), change).await.expect(200);
        person.account.subscriptions[index].meter.ceilings.push((now, ceiling));
        Some(format!("subscription {index}, {ceiling:?}"))
    }
}
