//! Taking steps, and checking after each.

use std::collections::BTreeSet;

use rand::prelude::*;
use tariffa_e2e::{Client, Value, json, text};
use time::{Date, Duration, macros::date};

use super::{
    fees::Subscription,
    offers::{Offer, open_shop},
    usage::{Use, whole_cents},
};
use crate::money::{
    Payer, Scene, Staff, assert_no_gaps, cents,
    simulation::{model::Cents, person::day},
};

/// One subscription, in the server and in the model.
pub struct Held {
    pub order: Value,
    pub model: Subscription,
    pub used: Use,
    pub scheduled: Value,
}

pub struct Story {
    pub scene: Scene,
    pub key: Client,
    pub offers: Vec<Offer>,
    pub held: Vec<Held>,
    /// The packages whose trial is used up.
    pub tried: BTreeSet<usize>,
    pub today: Date,
    pub random: StdRng,
    pub log: Vec<String>,
    pub cases: BTreeSet<&'static str>,
}

/// What the documents' lines come to: those of fees, and those of extra use and top-ups.
fn sums(documents: &[Value]) -> [Cents; 2] {
    let mut sums = [0; 2];
    for line in documents.iter().flat_map(|document| document["lines"].as_array().unwrap()) {
        let is_use = [": extra ", ": top-up "].iter().any(|words| text(&line["description"]).contains(words));
        sums[usize::from(is_use)] += cents(&line["amount"]);
    }
    sums
}

impl Story {
    pub async fn begin(seed: u64) -> Self {
        let mut random = StdRng::seed_from_u64(seed);
        let today = date!(2027 - 01 - 01) + Duration::days(random.random_range(0..730));
        let scene = Scene::on(&today.to_string()).await;
        scene.configure(json!({ "combine_invoices": seed.is_multiple_of(2) })).await;
        let (key, offers) =
            (scene.server.api_key(&["usage"]).await, open_shop(&scene.admin, &mut random).await);
        Self {
            scene,
            key,
            offers,
            held: Vec::new(),
            tried: BTreeSet::new(),
            today,
            random,
            log: Vec::new(),
            cases: BTreeSet::new(),
        }
    }

    pub fn note(&mut self, what: String) {
        self.log.push(format!("{} {what}", self.today));
    }

    fn running(&self) -> Vec<usize> {
        (0..self.held.len()).filter(|index| !self.held[*index].model.ended).collect()
    }

    pub async fn play(&mut self, steps: usize) {
        for _ in 0..steps {
            let running = self.running();
            match (running.choose(&mut self.random).copied(), self.random.random_range(0..100)) {
                (None, _) => self.order().await,
                (_, 0..8) if running.len() < 3 => self.order().await,
                (_, 0..30) => {
                    let days = *[1, 1, 2, 5, 9, 17, 31].choose(&mut self.random).unwrap();
                    self.wait(days).await;
                }
                (Some(index), 30..58) => self.change(index).await,
                (Some(index), 58..62) => self.withdraw(index).await,
                (Some(index), 62..76) => self.report(index).await,
                (Some(index), 76..86) => self.authorize(index).await,
                (Some(index), 86..94) => self.top_up(index).await,
                (_, 94..96) => self.reverse_and_pay_again().await,
                (Some(index), _) => self.end(index).await,
            }
            self.check().await;
        }
        for index in self.running() {
            self.end(index).await;
        }
        self.wait(62).await;
        let paid_for_use = self.check().await;
        let costs = self.held.iter().map(|it| it.used.total_cost(&it.model));
        assert_eq!(paid_for_use, costs.sum::<Cents>(), "what was paid for use, then what it costs");
        assert_no_gaps(&self.scene.ada.invoices().await);
        self.scene.server.verify().await;
    }

    async fn wait(&mut self, days: i64) {
        for _ in 0..days {
            self.today += Duration::DAY;
            self.held.iter_mut().for_each(|it| it.model.begin_day(self.today));
        }
        self.note("has come".to_owned());
        self.scene.go_to(&self.today.to_string()).await;
    }

    async fn end(&mut self, index: usize) {
        self.note(format!("end {index}"));
        self.scene.admin.end(&self.held[index].order).await.expect(200);
        self.held[index].model.end(self.today);
        self.cases.insert("ended");
    }

    /// Returns what use has been charged, less what was credited of that.
    async fn check(&self) -> Cents {
        let (invoiced, credited) =
            (sums(&self.scene.ada.invoices().await), sums(&self.scene.ada.list("/credit-notes").await));
        let expected =
            self.held.iter().fold([0, 0], |sum, it| [sum[0] + it.model.invoiced, sum[1] + it.model.credited]);
        assert_eq!(
            [invoiced[0], credited[0]],
            expected,
            "fees invoiced and credited: the server's, then the model's"
        );
        for Held { order, model, used, .. } in self.running().into_iter().map(|index| &self.held[index]) {
            assert!(model.credited <= model.invoiced);
            let (found, usage) = (self.scene.subscription(order).await, self.scene.ada.usage(order).await);
            let dates = (model.agreed().term(self.today).end, model.billed_until());
            assert_eq!((day(&found["ends_on"]), day(&found["next_invoice_on"])), dates, "{found}");
            let (period, cost) = used.period(model, self.today);
            let found =
                (day(&usage["period_start"])..day(&usage["period_end"]), cents(&usage["overage_amount"]));
            assert_eq!(found, (period, whole_cents(cost)), "{usage}");
        }
        assert!(self.scene.attention().await.is_empty(), "{:?}", self.scene.attention().await);
        invoiced[1] - credited[1]
    }
}
