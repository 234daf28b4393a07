//! Buying, metering and billing on two nodes, while nodes and PostgreSQL are killed.
//!
//! The seed fixes what each buyer does and where the faults fall; the interleaving is the machine's.

mod audit;
mod buyer;
mod site;

use std::{cell::Cell, pin::pin, time::Duration};

use futures_util::{StreamExt, stream};
use rand::prelude::*;
use tariffa_e2e::{Client, Value, eventually, id, json};
use tokio::{sync::Semaphore, time::timeout};

use self::{buyer::Purchase, site::Site};
use super::{seed, term, with};

const BUYERS: usize = 24;
/// Bounds the buyers who are waiting to send a request again, too.
const MOST_UNDER_WAY: usize = 256;

struct Shop {
    site: Site,
    admin: Client,
    meter: Client,
    customers: Vec<Client>,
    package: Value,
}

impl Shop {
    async fn open(customers: usize) -> Self {
        let site = Site::start().await;
        let guest = site.guest(0);
        let admin = guest.log_in_as_staff("admin").await;
        admin.put("/sandbox/clock", json!({ "now": "2027-01-10T12:00:00Z" })).await.expect(200);
        let key =
            admin.post("/staff/api-keys", json!({ "name": "Meter", "scopes": ["usage"] })).await.expect(201);
        let allowances = json!([{ "meter": "requests", "included": "0", "overage_price": "0.01" }]);
        let service = admin.service(json!({ "kind": "api", "allowances": allowances })).await;
        let package = with(term("monthly", 12, "20.00", true), json!({ "service_ids": [id(&service)] }));
        let register = async |number| guest.register(&format!("customer{number}")).await;
        Self {
            customers: stream::iter((0..customers).map(&register)).buffered(4).collect().await,
            package: admin.package(package).await,
            meter: guest.with_token(super::text(&key["key"])),
            admin,
            site,
        }
    }

    async fn sell_under_faults(&self, orders: usize, random: &mut StdRng) -> Vec<Purchase> {
        let (begun, seats) = (Cell::new(0), Semaphore::new(BUYERS));
        let seeds: Vec<u64> = (0..orders).map(|_| random.random()).collect();
        let buy = async |(number, seed)| {
            let seat = seats.acquire().await;
            begun.set(begun.get() + 1);
            let mut buying = pin!(Purchase::make(self, number, seed));
            // A buyer who waits for a dead node's idempotency key to lapse makes room for the next.
            let quick = timeout(Duration::from_secs(3), &mut buying).await;
            drop(seat);
            match quick {
                Ok(purchase) => purchase,
                Err(_) => buying.await,
            }
        };
        let selling =
            stream::iter(seeds.into_iter().enumerate().map(&buy)).buffer_unordered(MOST_UNDER_WAY).collect();
        let faults = async {
            let count = (orders / 1000).max(3);
            let gap = orders / (count + 1);
            for fault in 0..count {
                let due = gap * (fault + 1) - random.random_range(0..=gap / 4);
                eventually("the next fault is due", async || (begun.get() >= due).then_some(())).await;
                match fault % 3 {
                    1 => self.site.kill_postgres().await,
                    node => self.site.kill_and_restart(node / 2).await,
                }
            }
        };
        tokio::join!(selling, faults).0
    }

    /// Kills the node that is billing the second month, and leaves the rest to whichever takes over.
    async fn bill_under_faults(&self) {
        let move_clock =
            |admin: &Client| admin.put("/sandbox/clock", json!({ "now": "2027-02-10T12:00:00Z" }));
        let interrupted = tokio::spawn(move_clock(&self.site.on(0, &self.admin)).try_send());
        let watcher = self.site.on(1, &self.admin);
        let charging = async || {
            let latest = watcher.read("/staff/payments?limit=1").await;
            (latest["items"][0]["automatic"] == true).then_some(())
        };
        eventually("automatic charges begin", charging).await;
        self.site.kill_and_restart(0).await;
        drop(interrupted.await);
        self.site.send(1, &self.admin, move_clock).await.expect(200);
    }
}

#[tokio::test]
async fn chaos_charges_nothing_twice_and_loses_nothing_that_was_acknowledged() {
    let orders = std::env::var("TARIFFA_CHAOS_ORDERS").map_or(200, |count| count.parse().expect("a number"));
    let shop = Shop::open((orders / 20).clamp(10, 200)).await;
    let mut purchases = shop.sell_under_faults(orders, &mut StdRng::seed_from_u64(seed())).await;
    audit::no_order_is_charged_twice(&shop).await;

    stream::iter(&mut purchases).for_each_concurrent(BUYERS, |purchase| purchase.complete(&shop)).await;
    shop.bill_under_faults().await;
    audit::everything(&shop, &purchases).await;
    assert!(shop.site.resent.get() > 0, "no fault met a request");
    println!("{orders} orders with seed {}; {} requests were sent again", seed(), shop.site.resent.get());
}
