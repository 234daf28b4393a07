//! Five years of 200 customers who buy, fail, pay late and leave.

use futures_util::{StreamExt, stream};
use rand::prelude::*;
use tariffa_e2e::Server;
use time::{Date, Duration, Month, macros::date};

use super::{
    comparison::{compare_charges, compare_revenue},
    model::{Card, Purpose, Rules, add_months},
    person::Person,
    shop::Shop,
};
use crate::money::{Staff, assert_no_gaps, decimal, seed};

const CUSTOMERS: usize = 200;
const AT_ONCE: usize = 8;
const FIRST_DAY: Date = date!(2027 - 01 - 01);

struct Life {
    person: Person,
    random: StdRng,
    acts_on: Date,
    was_suspended: bool,
}

impl Life {
    async fn begin(server: &Server, shop: &Shop, number: usize, seed: u64) -> Self {
        let mut person = Person::arrive(server, shop, number, FIRST_DAY).await;
        if number.is_multiple_of(9) {
            person.be_exempt(shop, true).await;
        }
        let mut life =
            Self { person, random: StdRng::seed_from_u64(seed), acts_on: FIRST_DAY, was_suspended: false };
        life.wait_up_to(1500);
        life
    }

    /// People act on every fifth day, which meets every day of the month and spares moves of the clock.
    fn wait_up_to(&mut self, days: i64) {
        self.acts_on += Duration::days(5 * self.random.random_range(1..=days / 5));
    }

    async fn act(&mut self, shop: &Shop) {
        let (person, choice) = (&mut self.person, self.random.random_range(0..10));
        let (running, owes) = (person.account.running().pop(), !person.account.unpaid().is_empty());
        if running.is_some() {
            person.records.subscriptions = person.list(shop, "subscriptions").await;
            let (found, suspended) =
                (person.records.subscriptions.last().unwrap(), person.account.is_suspended());
            assert_eq!(found["suspended_for_debt"], suspended, "on {}: {found}", self.acts_on);
            self.was_suspended |= suspended;
        }
        match (running, choice) {
            _ if person.account.open_order().is_some() => person.pay_order(Card::Good).await,
            (None, _) | (_, 0..7) if owes => self.pay_late(shop).await,
            (None, _) => {
                let card = if choice < 2 { Card::Declining } else { Card::Good };
                person.place_order(shop, card, &mut self.random).await;
            }
            (Some(_), 0..=2) => person.use_card(Card::Declining).await,
            (Some(_), 3) => person.use_card(Card::None).await,
            (Some(index), 4..=6) if person.account.subscriptions[index].renews => {
                person.set_renewal(index, false).await
            }
            (Some(_), 7) => person.use_card(Card::Good).await,
            (Some(index), _) => person.end_early(shop, index).await,
        }
        let account = &mut self.person.account;
        account.do_what_is_due();
        let idle = account.running().is_empty() && account.open_order().is_none();
        self.wait_up_to(if idle { 1200 } else { 300 });
    }

    /// By card, or by transfers of which the last may be too small or too large.
    async fn pay_late(&mut self, shop: &Shop) {
        let (person, by_card) = (&mut self.person, self.random.random_bool(0.5));
        person.records.invoices = person.list(shop, "invoices").await;
        let unpaid = person.account.unpaid();
        for &index in &unpaid {
            if by_card {
                person.pay_invoice(index, Card::Good).await;
            } else {
                let (owed, is_last) =
                    (person.account.invoices[index].balance(), unpaid.last() == Some(&index));
                let amount = if is_last { self.random.random_range(1..=owed * 3) } else { owed };
                shop.admin
                    .record_payment(&person.records.invoices[index], &decimal(amount))
                    .await
                    .expect(201);
                person.account.pay_by_transfer(amount, Purpose::Invoice(index));
            }
        }
        person.use_card(Card::Good).await;
    }
}

#[tokio::test]
async fn five_years_of_billing_match_an_independent_calculation_to_the_cent() {
    let (server, mut random) = (Server::sandbox().await, StdRng::seed_from_u64(seed()));
    server.set_clock(&FIRST_DAY.to_string()).await;
    let terms = [(1, true), (7, false), (12, true), (24, true)];
    let mut shop = Shop::open(&server, Rules::default(), &terms, &mut random).await;
    let arrivals = (0..CUSTOMERS).map(|number| Life::begin(&server, &shop, number, random.random()));
    let mut lives: Vec<_> = stream::iter(arrivals).buffered(AT_ONCE).collect().await;

    let (mut today, last_day) = (FIRST_DAY, add_months(FIRST_DAY, 60));
    while today < last_day {
        today = today.next_day().unwrap();
        lives.iter_mut().for_each(|life| life.person.account.pass_day());
        if (today.month(), today.day()) == (Month::July, 1) {
            shop.rules.tax_included = !shop.rules.tax_included;
            shop.save_settings().await;
        }
        let acting: Vec<_> = lives.iter_mut().filter(|life| life.acts_on == today).collect();
        if !acting.is_empty() {
            server.set_clock(&today.to_string()).await;
        }
        stream::iter(acting).for_each_concurrent(AT_ONCE, |life| life.act(&shop)).await;
    }
    server.set_clock(&format!("{last_day}T13:00:00Z")).await;
    compare(&server, &shop, &mut lives).await;
    server.verify().await;
}

async fn compare(server: &Server, shop: &Shop, lives: &mut [Life]) {
    let credit_notes = shop.admin.list("/staff/credit-notes").await;
    for Life { person, .. } in lives.iter_mut() {
        person.read_records(shop).await;
        person.check_invariants(&credit_notes);
        person.compare();
    }
    let people: Vec<_> = lives.iter().map(|life| &life.person).collect();
    compare_charges(server, &people).await;
    let revenue = shop.admin.read(&format!("/staff/reports/revenue?from={FIRST_DAY}")).await;
    compare_revenue(revenue["months"].as_array().unwrap(), &people);
    let invoices: Vec<_> = people.iter().flat_map(|person| person.records.invoices.clone()).collect();
    assert_no_gaps(&invoices);

    let with = |happened: fn(&Life) -> bool| lives.iter().filter(|life| happened(life)).count();
    assert!(invoices.len() > 1500 && credit_notes.len() > 20, "only {} invoices", invoices.len());
    assert!(with(|life| life.person.account.payments.iter().any(|payment| !payment.by_card)) > 20);
    assert!(with(|life| !life.person.account.unpaid().is_empty()) > 5);
    assert!(with(|life| life.was_suspended) > 5);
}
