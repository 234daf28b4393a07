//! Use that is reported late and twice, by a reference that passes from one subscription to another.

use std::collections::HashMap;

use rand::prelude::*;
use tariffa_e2e::{Value, assert_has, id, json, text};
use time::{Duration, OffsetDateTime};

use super::story::{Done, Story, written};
use crate::money::{Meter, cents, simulation::person::day, with};

const REFERENCE: &str = "line 7";

/// A customer, and one of their subscriptions.
type Holder = (usize, usize);

struct Sent {
    event: Value,
    holder: Holder,
    on: OffsetDateTime,
}

#[derive(Default)]
pub struct Network {
    /// Who was given the reference, and when.
    moves: Vec<(Holder, OffsetDateTime)>,
    sent: Vec<Sent>,
}

impl Network {
    fn holder_at(&self, at: OffsetDateTime) -> Option<Holder> {
        self.moves.iter().rfind(|(_, since)| *since <= at).map(|(holder, _)| *holder)
    }
}

impl Story {
    async fn set_reference(&self, (who, index): Holder, reference: Option<&str>) {
        let path = format!("/staff{}", self.people[who].subscription_path(index));
        self.shop.admin.patch(&path, json!({ "reference": reference })).await.expect(200);
    }

    pub async fn move_reference(&mut self) -> Done {
        let to = (self.who, self.any_running()?);
        let from = self.network.holder_at(self.now);
        if from == Some(to) || self.people[to.0].account.subscriptions[to.1].start > self.now.date() {
            return None;
        }
        if let Some(from) = from.filter(|(who, index)| !self.people[*who].account.subscriptions[*index].ended)
        {
            self.set_reference(from, None).await;
        }
        self.set_reference(to, Some(REFERENCE)).await;
        self.network.moves.push((to, self.now));
        Some(format!("from {from:?} to {to:?}"))
    }

    pub async fn report_use(&mut self) -> Done {
        let longest = *[0, 0, 60, 5 * 24 * 60, 70 * 24 * 60].choose(&mut self.random)?;
        let at = self.now - Duration::minutes(self.random.random_range(0..=longest));
        let by_reference = self.network.holder_at(at).filter(|_| self.random.random_bool(0.6));
        let (who, index) = match by_reference {
            Some(holder) => holder,
            None => (self.who, self.pick(|person| person.account.subscriptions.len(), |_, _| true)?),
        };
        let (person, units) = (&mut self.people[who], self.random.random_range(1..250));
        let subscription = &person.account.subscriptions[index];
        if at.date() < subscription.start || (subscription.ended && at.date() >= subscription.ends_on) {
            return None;
        }
        let name = match by_reference {
            Some(_) => json!({ "reference": REFERENCE }),
            None => json!({ "subscription_id": id(&person.records.subscriptions[index]) }),
        };
        let fields = json!({
            "id": format!("event {}", self.log.len()),
            "meter": "requests",
            "quantity": units.to_string(),
            "at": (longest > 0).then(|| written(at)),
        });
        let event = with(name, fields);
        // An erased customer's reference is forgotten, and their use must not fall to its next holder.
        let counts = !(person.account.erased && by_reference.is_some());
        let answer = self.meter_key.report(std::slice::from_ref(&event)).await;
        assert_eq!(answer["accepted"], i32::from(counts), "{event}: {answer}");
        if counts {
            person.account.count_use(index, at, units);
            self.network.sent.push(Sent { event: event.clone(), holder: (who, index), on: self.now });
        }
        Some(format!("{event} of {:?}", (who, index)))
    }

    /// An event with a reference and no time is known again for 30 days, unless its holder is erased.
    pub async fn repeat_use(&mut self) -> Done {
        let is_erased = |sent: &Sent| self.people[sent.holder.0].account.erased;
        let is_known = |sent: &&Sent| {
            let is_recent = self.now - sent.on < Duration::days(30);
            !sent.event["reference"].is_string()
                || (!is_erased(sent) && (sent.event["at"].is_string() || is_recent))
        };
        let known: Vec<_> = self.network.sent.iter().filter(is_known).collect();
        let batch: Vec<_> = known.sample(&mut self.random, 20).map(|sent| sent.event.clone()).collect();
        batch.first()?;
        assert_has(&self.meter_key.report(&batch).await, json!({ "accepted": 0, "duplicates": batch.len() }));
        Some(format!("{} events", batch.len()))
    }

    /// Each subscription counts its own use, and no unit is on two bills.
    pub async fn check_usage(&self) {
        let mut billed = HashMap::<_, i64>::new();
        let bills = self.shop.admin.list("/staff/overage-bills").await;
        for bill in &bills {
            for line in bill["lines"].as_array().unwrap() {
                let period = (text(&bill["subscription_id"]), day(&line["period_end"]));
                *billed.entry(period).or_default() += text(&line["overage_units"]).parse::<i64>().unwrap();
            }
        }
        for person in &self.people {
            for (index, subscription) in person.account.subscriptions.iter().enumerate() {
                let (own, meter) = (id(&person.records.subscriptions[index]), &subscription.meter);
                for ((_, period), units) in
                    billed.iter().filter(|((subscription, _), _)| *subscription == own)
                {
                    let extra = meter.billable(*period) - subscription.deal.allowance.included;
                    assert!(*units <= extra, "{units} of {extra} extra units are billed for {period}");
                }
                if !subscription.ended && subscription.start <= self.now.date() {
                    let usage = self.shop.admin.read(&format!("/staff/subscriptions/{own}/usage")).await;
                    let period = subscription.month_end(self.now.date());
                    assert_has(&usage["meters"][0], json!({ "used": meter.used(period).to_string() }));
                    assert_eq!(cents(&usage["overage_amount"]), meter.due(period), "{usage}");
                }
            }
        }
    }
}
