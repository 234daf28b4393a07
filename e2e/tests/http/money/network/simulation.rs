//! A router and a switch report through a network that loses, repeats and reorders, while the subscription is
//! suspended and its ceiling and quantity change. Every byte and call must be counted, and once.

use rand::{RngExt, SeedableRng, rngs::StdRng, seq::SliceRandom};
use rust_decimal::Decimal;
use tariffa_e2e::{Launch, Value, id, json, text};
use time::{OffsetDateTime, format_description::well_known::Rfc3339};

use super::{Line, MIDNIGHT, NAS, call, calls::rates, gigabytes, record};
use crate::money::{Scene, seed, with};

const DAY: i64 = 86_400;
const DAYS: i64 = 36;

enum Message {
    Radius(Value),
    Call(Value),
}

#[derive(Default)]
struct Traffic {
    /// Each with the day on which it arrives.
    messages: Vec<(i64, Message)>,
    bytes: u64,
    /// In sixtieths of a cent.
    cost: u64,
    calls: usize,
}

fn time(seconds: i64) -> String {
    OffsetDateTime::from_unix_timestamp(MIDNIGHT + seconds).unwrap().format(&Rfc3339).unwrap()
}

impl Traffic {
    fn send(&mut self, random: &mut StdRng, at: i64, least: usize, message: impl Fn() -> Message) {
        for _ in 0..random.random_range(least..3) {
            self.messages.push((
                at / DAY + 1 + random.random_range(0..3) * i64::from(random.random_bool(0.3)),
                message(),
            ));
        }
    }

    /// Sessions follow each other and share two ids. Of each, only its last totals are sure to arrive.
    fn sessions(&mut self, random: &mut StdRng) {
        let mut start = DAY;
        while start < (DAYS - 6) * DAY {
            let (name, mut age, mut bytes) = (random.random_range(0..2).to_string(), 0, 0);
            self.send(random, start, 0, || Message::Radius(record("Start", &name, start, 0, 0)));
            for left in (0..random.random_range(1..5)).rev() {
                (age, bytes) =
                    (age + random.random_range(60..DAY), bytes + random.random_range(0..3_000_000_000));
                let kind = if left == 0 && random.random_bool(0.6) { "Stop" } else { "Interim-Update" };
                let (jitter, least) = (random.random_range(-2..3), usize::from(left == 0));
                self.send(random, start + age, least, || {
                    Message::Radius(record(kind, &name, start + jitter, age, bytes))
                });
            }
            (self.bytes, start) = (self.bytes + bytes, start + age + random.random_range(40..4000));
            let reboot = json!({
                "Acct-Status-Type": "Accounting-On", "NAS-IP-Address": NAS,
                "Event-Timestamp": MIDNIGHT + start - 10,
            });
            self.send(random, start, 0, || Message::Radius(reboot.clone()));
        }
    }

    /// To North America, at 0.12 a minute by the second after the first minute, and 0.05 each.
    fn calls(&mut self, random: &mut StdRng) {
        for number in 0..40 {
            let (at, seconds) = (random.random_range(DAY..(DAYS - 4) * DAY), random.random_range(1..900));
            let call = with(call(&number.to_string(), "+12025550143", seconds), json!({ "at": time(at) }));
            self.send(random, at, 1, || Message::Call(call.clone()));
            (self.cost, self.calls) = (self.cost + 12 * u64::from(seconds.max(60)) + 5 * 60, self.calls + 1);
        }
    }
}

async fn play(seed: u64) {
    let (mut random, mut traffic) = (StdRng::seed_from_u64(seed), Traffic::default());
    traffic.sessions(&mut random);
    traffic.calls(&mut random);
    traffic.messages.shuffle(&mut random);
    let internet = json!({ "kind": "fixed_internet", "allowances": gigabytes(5, "0.50") });
    let usage_billing = if seed.is_multiple_of(2) { "prepaid" } else { "arrears" };
    let package = json!({ "max_quantity": 9, "usage_billing": usage_billing });
    let line = Line::open(Launch::sandbox(), async |_: &Scene| internet, package).await;
    let deck =
        line.admin.post("/staff/rate-decks", json!({ "name": "Retail", "rates": rates() })).await.expect(201);
    let phone = line.admin.service(json!({ "kind": "fixed_phone", "rate_deck_id": id(&deck) })).await;
    let bundle = json!({
        "service_ids": [id(&line.service), id(&phone)], "max_quantity": 9, "usage_billing": usage_billing,
        "terms": [{ "months": 12, "monthly_fee": "15.00", "billing": "monthly", "renews": true }],
    });
    let bundle = line.admin.package(bundle).await;
    let change = json!({ "package_id": id(&bundle), "term_id": id(&bundle["terms"][0]), "when": "now" });
    line.admin.post(&line.staff_path("/changes"), change.clone()).await.expect(201);

    for day in 1..=DAYS {
        line.go_to(&time(day * DAY + 600)).await;
        for (_, message) in traffic.messages.iter().filter(|(arrival, _)| *arrival == day) {
            match message {
                Message::Radius(record) => line.account(record.clone()).await,
                Message::Call(call) => assert_eq!(line.call(std::slice::from_ref(call)).await["waiting"], 0),
            }
        }
        let request = match random.random_range(0..12) {
            0 => line.admin.post(&line.staff_path("/suspend"), json!({ "reason": "Abuse" })),
            1 | 2 => line.admin.act(&line.staff_path("/restore")),
            3 => line.admin.post(
                &line.staff_path("/changes"),
                with(
                    change.clone(),
                    json!({
                        "quantity": random.random_range(1..9),
                    }),
                ),
            ),
            4 => {
                line.admin.patch(&line.staff_path(""), json!({ "spend_ceiling": random.random_range(5..60) }))
            }
            5 => {
                line.ada.post(&line.path("/top-ups"), json!({ "amount": 9, "payment_method": "sandbox_ok" }))
            }
            _ => continue,
        };
        let reply = request.await;
        assert!([200, 201, 409, 422].contains(&reply.status), "seed {seed}: {reply:?}");
    }
    line.go_to("2027-04-01").await;
    let export = line.ada.read("/me/export").await;
    let sum = |meter: &str| -> Decimal {
        let days = export["usage"].as_array().unwrap().iter().filter(|it| it["meter"] == meter);
        days.map(|it| text(&it["used"]).parse::<Decimal>().unwrap()).sum()
    };
    assert_eq!(sum("fixed_gb") * Decimal::from(1_000_000_000), traffic.bytes.into(), "seed {seed}");
    assert_eq!(sum("calls:charges") * Decimal::from(6000), traffic.cost.into(), "seed {seed}");
    assert_eq!(export["calls"].as_array().unwrap().len(), traffic.calls, "seed {seed}");
    line.server.verify().await;
}

#[tokio::test]
async fn every_byte_and_call_counts_once_whatever_the_network_does() {
    let count = std::env::var("TARIFFA_SIMULATION_SEEDS").map_or(2, |count| count.parse().expect("a number"));
    for seed in seed()..seed() + count {
        play(seed).await;
    }
}
