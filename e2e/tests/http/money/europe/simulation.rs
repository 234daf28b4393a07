//! Customers pay by transfer and direct debit, their banks return some, and a clerk imports overlapping
//! statements and matches and unmatches at random. In the end the books must equal the bank account.

use std::collections::BTreeSet;

use rand::{RngExt, SeedableRng, rngs::StdRng, seq::IndexedRandom};
use tariffa_e2e::{Client, Value, id, json, text};
use time::{Date, Duration, macros::date};

use super::{
    bank::{Booking, booking, camt, camt_054, returned},
    business, consumer, germany,
};
use crate::money::{Payer, Scene, Staff, cents, decimal, seed, term};

const STEPS: usize = 90;

struct Story {
    scene: Scene,
    random: StdRng,
    today: Date,
    customers: Vec<Client>,
    /// All that the bank has booked or will book, with the customer whose money it is.
    account: Vec<(Booking, usize)>,
    met: BTreeSet<&'static str>,
}

impl Story {
    fn book(&mut self, booking: Booking, customer: usize) {
        self.account.push((Booking { reference: format!("REF{}", self.account.len()), ..booking }, customer));
    }

    async fn pass_days(&mut self, days: i64) {
        self.today += Duration::days(days);
        self.scene.go_to(&self.today.to_string()).await;
    }

    async fn transfer(&mut self, who: usize) {
        let invoices = self.customers[who].invoices().await;
        let invoice = invoices.choose(&mut self.random).unwrap();
        let amount =
            [cents(&invoice["total"]), self.random.random_range(1..3000)][self.random.random_range(0..2)];
        let message = if self.random.random_bool(0.8) { text(&invoice["number"]) } else { "Thanks" };
        self.book(booking(&self.today.to_string(), &decimal(amount), &format!("{message} from {who}")), who);
    }

    async fn send_batch(&mut self) {
        if self.scene.admin.read("/staff/debit-batches/preview").await["count"] == 0 {
            return;
        }
        let batch = self.scene.batch().await;
        let debits = self.scene.admin.list(&batch.path("/debits")).await;
        if self.random.random_bool(0.15) {
            self.scene.admin.act(&batch.path("/cancel")).await.expect(200);
            self.met.insert("cancelled");
            return;
        }
        for credit in batch.credits() {
            let debit = debits.iter().find(|it| credit.text.ends_with(text(&it["invoice_number"]))).unwrap();
            let who = self.customers.iter().position(|it| it.id == debit["customer_id"]).unwrap();
            if self.random.random_bool(0.3) {
                let code = *["AM04", "AM04", "AC04"].choose(&mut self.random).unwrap();
                self.book(returned(&credit, &credit.day, code, 0), who);
                self.met.insert("returned");
            }
            self.book(credit, who);
        }
    }

    async fn import(&mut self, days_back: i64) {
        let days = (self.today - Duration::days(days_back)).to_string()..=self.today.to_string();
        let bookings: Vec<_> =
            self.account.iter().map(|(it, _)| it.clone()).filter(|it| days.contains(&it.day)).collect();
        let write = if self.random.random_bool(0.5) { camt } else { camt_054 };
        if self.scene.statement(write(&bookings)).await.1 > 0 {
            self.met.insert("overlapped");
        }
    }

    /// To the wrong customer, and back again.
    async fn blunder(&mut self, who: usize) {
        let entries = self.scene.admin.list("/staff/bank-entries").await;
        let transfers: Vec<_> = entries.iter().filter(|it| text(&it["text"]).contains(" from ")).collect();
        let Some(entry) = transfers.choose(&mut self.random) else { return };
        if entry["status"] == "unmatched" {
            self.scene
                .on_entry(entry, "match", json!({ "customer_id": self.customers[who].id }))
                .await
                .expect(200);
        }
        self.scene.on_entry(entry, "unmatch", json!({})).await.expect(200);
        self.met.insert("unmatched");
    }

    async fn step(&mut self) {
        let who = self.random.random_range(0..self.customers.len());
        let (scene, customer) = (&self.scene, &self.customers[who]);
        match self.random.random_range(0..20) {
            0..=2 => drop(scene.bill(customer, &decimal(self.random.random_range(1..5000))).await),
            3..=4 => drop(scene.give_mandate(customer).await),
            5 => drop(customer.delete("/me/mandate").await.expect(204)),
            6..=8 => self.transfer(who).await,
            9..=11 => self.send_batch().await,
            12..=13 => {
                let days = self.random.random_range(0..30);
                self.import(days).await;
            }
            14..=15 => self.blunder(who).await,
            16 => {
                let invoices = customer.invoices().await;
                let note = scene.admin.credit(invoices.choose(&mut self.random).unwrap(), json!(null)).await;
                assert!([201, 409].contains(&note.status), "{note:?}");
            }
            _ => {
                let days = self.random.random_range(1..15);
                self.pass_days(days).await;
            }
        }
    }

    /// What each customer has paid through the bank, by the books.
    async fn paid(&self, customer: &Client) -> i64 {
        let payments = customer.list("/payments").await;
        let counts = |it: &&Value| it["channel"] != "sandbox" && it["status"] == "succeeded";
        payments
            .iter()
            .filter(counts)
            .map(|it| cents(&it["amount"]) * if it["kind"] == "reversal" { -1 } else { 1 })
            .sum()
    }
}

async fn play(seed: u64) -> BTreeSet<&'static str> {
    let scene = germany(seed.is_multiple_of(2)).await;
    let customers = vec![
        scene.buyer("berlin", consumer("Germany")).await,
        scene.buyer("paris", consumer("France")).await,
        scene.verified("vienna", business("Austria", "ATU99999100")).await,
    ];
    let package = scene.admin.package(term("monthly", 12, "19.99", true)).await;
    for customer in &customers {
        customer.buy(&package, json!({})).await;
        scene.give_mandate(customer).await;
    }
    let (random, today) = (StdRng::seed_from_u64(seed), date!(2027 - 01 - 11));
    let mut story = Story { scene, random, today, customers, account: Vec::new(), met: BTreeSet::new() };
    for _ in 0..STEPS {
        story.step().await;
    }
    story.pass_days(30).await;
    story.import(3000).await;
    for entry in story.scene.entries("unmatched").await {
        let (_, who) =
            text(&entry["text"]).rsplit_once(" from ").unwrap_or_else(|| panic!("seed {seed}: {entry}"));
        let owner = json!({ "customer_id": story.customers[who.parse::<usize>().unwrap()].id });
        assert_eq!(id(&story.scene.on_entry(&entry, "match", owner).await.expect(200)), id(&entry));
    }
    assert_eq!(story.scene.entries("matched").await.len(), story.account.len(), "seed {seed}");
    for (who, customer) in story.customers.iter().enumerate() {
        let at_bank: i64 =
            story.account.iter().filter(|(_, owner)| *owner == who).map(|(it, _)| it.cents).sum();
        assert_eq!(story.paid(customer).await, at_bank, "seed {seed}, customer {who}");
    }
    let range = "from=2027-01-01&to=2029-12-31";
    let months = story.scene.admin.read(&format!("/staff/reports/revenue?{range}")).await["months"].take();
    let booked: i64 = months.as_array().unwrap().iter().map(|month| cents(&month["tax"])).sum();
    assert_eq!(cents(&story.scene.admin.read(&format!("/staff/reports/tax?{range}")).await["tax"]), booked);
    story.scene.server.verify().await;
    story.met
}

#[tokio::test]
async fn the_books_equal_the_bank_account_whatever_the_order_of_statements() {
    let count = std::env::var("TARIFFA_SIMULATION_SEEDS").map_or(2, |count| count.parse().expect("a number"));
    let mut met = BTreeSet::new();
    for seed in seed()..seed() + count {
        met.extend(play(seed).await);
    }
    assert!(
        ["overlapped", "returned", "unmatched"].iter().all(|case| met.contains(case)),
        "the stories met only {met:?}"
    );
}
