//! Taking steps, and checking after each.

use rand::prelude::*;
use tariffa_e2e::{Client, Server, Value};
use time::{Date, Duration, OffsetDateTime, format_description::well_known::Rfc3339, macros::datetime};

use super::{Step, WEIGHTS, metering::Network};
use crate::money::{
    assert_no_gaps,
    simulation::{
        comparison::{compare_charges, compare_revenue},
        model::{Rules, Span},
        person::{Person, day},
        shop::Shop,
    },
};

const CUSTOMERS: usize = 2;

/// What was done, or nothing if the step did not suit the moment.
pub type Done = Option<String>;

pub struct Story {
    pub server: Server,
    pub shop: Shop,
    pub people: Vec<Person>,
    /// Whom the next step is about.
    pub who: usize,
    /// The one for whom staff are clearing the way to an erasure.
    pub leaving: Option<usize>,
    pub meter_key: Client,
    pub network: Network,
    pub now: OffsetDateTime,
    pub random: StdRng,
    pub log: Vec<String>,
    first_day: Date,
    /// The revenue report's months, each as it first stood after its end.
    closed_months: Vec<Value>,
}

pub fn written(time: OffsetDateTime) -> String {
    time.format(&Rfc3339).unwrap()
}

impl Story {
    pub async fn begin(seed: u64) -> Self {
        let (server, mut random) = (Server::sandbox().await, StdRng::seed_from_u64(seed));
        let now = datetime!(2027-01-01 08:00 UTC) + Duration::days(random.random_range(0..730));
        server.set_clock(&written(now)).await;
        let (remind_after, overdue_after, suspend_after) = (Span::Days(6), Span::Days(15), Span::Months(1));
        let rules = Rules { remind_after, overdue_after, suspend_after, ..Rules::default() };
        let mut story = Self {
            shop: Shop::open(&server, rules, &[(1, true), (2, true), (3, false)], &mut random).await,
            meter_key: server.api_key(&["usage"]).await,
            server,
            people: Vec::new(),
            who: 0,
            leaving: None,
            network: Network::default(),
            now,
            random,
            log: Vec::new(),
            first_day: now.date(),
            closed_months: Vec::new(),
        };
        for _ in 0..CUSTOMERS {
            story.welcome().await;
        }
        story
    }

    pub async fn welcome(&mut self) {
        self.people.push(Person::arrive(&self.server, &self.shop, self.people.len(), self.now.date()).await);
    }

    pub fn person(&mut self) -> &mut Person {
        &mut self.people[self.who]
    }

    /// One of the indexes below `count` that `suits`, and more often one of the last.
    pub fn pick(
        &mut self,
        count: fn(&Person) -> usize,
        suits: impl Fn(&Person, usize) -> bool,
    ) -> Option<usize> {
        let person = &self.people[self.who];
        let suitable: Vec<_> = (0..count(person)).filter(|index| suits(person, *index)).collect();
        let first = if self.random.random_bool(0.6) { suitable.len().saturating_sub(3) } else { 0 };
        suitable[first..].choose(&mut self.random).copied()
    }

    /// Returns each step, and whether its customer was suspended for debt before it.
    pub async fn play(&mut self, steps: usize) -> Vec<(Step, bool)> {
        let mut taken = Vec::new();
        while taken.len() < steps {
            self.who = self.random.random_range(0..self.people.len());
            if self.person().account.erased && self.random.random_bool(0.6) {
                continue;
            }
            let mut step = WEIGHTS.choose_weighted(&mut self.random, |(_, weight)| *weight).unwrap().0;
            if self.leaving == Some(self.who) && self.random.random_bool(0.6) {
                step = if self.person().account.can_be_erased() { Step::Erase } else { Step::Leave };
            }
            self.log.push(format!("{} customer {} {step:?}", self.now.date(), self.who));
            let suspended = self.person().account.is_suspended();
            let Some(done) = self.take(step).await else {
                self.log.pop();
                continue;
            };
            *self.log.last_mut().unwrap() += &format!(": {done}");
            taken.push((step, suspended));
            self.check(matches!(step, Step::Wait | Step::ChangeTax | Step::ReportUse | Step::RepeatUse))
                .await;
        }
        // Long enough for all use to be billed.
        self.wait(62);
        self.check(true).await;
        compare_charges(&self.server, &self.people.iter().collect::<Vec<_>>()).await;
        assert_no_gaps(&self.shop.admin.list("/staff/invoices").await);
        self.server.verify().await;
        taken
    }

    async fn take(&mut self, step: Step) -> Done {
        let is_erased = self.person().account.erased;
        match step {
            Step::RecordTransfer => self.record_transfer().await,
            Step::Reverse => self.reverse().await,
            Step::Refund => self.refund().await,
            Step::Credit => self.credit().await,
            Step::WriteOff => self.write_off().await,
            Step::Reinstate => self.reinstate().await,
            Step::ReportUse => self.report_use().await,
            _ if is_erased => None,
            Step::Wait => {
                let days = *[1, 1, 2, 3, 5, 8, 13, 21, 34].choose(&mut self.random).unwrap();
                self.wait(days)
            }
            Step::Order => self.order().await,
            Step::PayOrder => self.pay_order().await,
            Step::CancelOrder => self.cancel_order().await,
            Step::PayInvoice => self.pay_invoice().await,
            Step::ChangeCard => self.change_card().await,
            Step::ChangeRenewal => self.change_renewal().await,
            Step::ChangeCeiling => self.change_ceiling().await,
            Step::InvoiceByHand => self.invoice_by_hand().await,
            Step::End => self.end().await,
            Step::SwitchOption => self.switch_option().await,
            Step::SuspendOrRestore => self.suspend_or_restore().await,
            Step::ChangeTax => self.change_tax().await,
            Step::MoveReference => self.move_reference().await,
            Step::RepeatUse => self.repeat_use().await,
            Step::Leave => self.leave().await,
            Step::Erase => self.erase().await,
        }
    }

    fn wait(&mut self, days: i64) -> Done {
        for person in &mut self.people {
            (0..days).for_each(|_| person.account.pass_day());
        }
        self.now += Duration::days(days);
        Some(format!("{days} days"))
    }

    /// Moving the clock on by a minute runs whatever the step has made due.
    pub async fn check(&mut self, everybody: bool) {
        self.now += Duration::MINUTE;
        self.server.set_clock(&written(self.now)).await;
        let credit_notes = self.shop.admin.list("/staff/credit-notes").await;
        for (index, person) in self.people.iter_mut().enumerate() {
            person.account.do_what_is_due();
            if everybody || index == self.who {
                person.read_records(&self.shop).await;
                person.check_invariants(&credit_notes);
                person.compare();
            }
        }
        if everybody {
            self.check_usage().await;
        }
        self.check_revenue().await;
    }

    async fn check_revenue(&mut self) {
        let report = self.shop.admin.read(&format!("/staff/reports/revenue?from={}", self.first_day)).await;
        let months = report["months"].as_array().unwrap();
        compare_revenue(months, &self.people.iter().collect::<Vec<_>>());
        for (then, now) in self.closed_months.iter().zip(months) {
            assert_eq!(then, now, "the figures of {} changed after its end", day(&now["month"]));
        }
        self.closed_months = months[..months.len() - 1].to_vec();
    }
}
