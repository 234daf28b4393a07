//! What must hold when the faults are over.

use std::collections::{BTreeMap, HashMap};

use futures_util::{StreamExt, stream};
use tariffa_e2e::{Value, id};

use super::{
    BUYERS, Shop,
    buyer::{CEILING, Purchase},
};
use crate::money::{assert_no_gaps, cents, subscription_path, text};

async fn list(shop: &Shop, path: &str) -> Vec<Value> {
    shop.site.on(1, &shop.admin).list(path).await
}

/// Goes by the gateway's record, so that it also sees a charge that the server failed to book.
pub async fn no_order_is_charged_twice(shop: &Shop) {
    let charges = list(shop, "/sandbox/charges").await;
    let payments = list(shop, "/staff/payments").await;
    let orders: HashMap<_, _> =
        payments.iter().map(|payment| (id(payment), payment["order_id"].as_str())).collect();
    let mut times = BTreeMap::<_, usize>::new();
    for order in charges.iter().filter_map(|charge| orders[id(charge)]) {
        *times.entry(order).or_default() += 1;
    }
    times.retain(|_, times| *times > 1);
    assert!(
        times.is_empty(),
        "{} orders were charged more than once, such as {:?}",
        times.len(),
        times.first_key_value()
    );
}

pub async fn everything(shop: &Shop, purchases: &[Purchase]) {
    no_order_is_charged_twice(shop).await;
    let amounts = |items: &[Value]| -> BTreeMap<_, _> {
        items.iter().map(|item| (id(item).to_owned(), cents(&item["amount"]))).collect()
    };
    let charges = amounts(&list(shop, "/sandbox/charges").await);
    let recorded = amounts(&list(shop, "/staff/payments?status=succeeded").await);
    assert!(charges == recorded, "{} charges, but {} payments", charges.len(), recorded.len());

    let mut acknowledged: Vec<_> = purchases.iter().map(|purchase| id(&purchase.order)).collect();
    acknowledged.sort_by(|one, other| other.cmp(one));
    let stored = list(shop, "/staff/orders").await;
    assert!(
        stored.iter().map(id).eq(acknowledged),
        "{} orders, but {} were placed",
        stored.len(),
        purchases.len()
    );

    each_event_counts_once(shop, purchases).await;
    let invoices = list(shop, "/staff/invoices").await;
    assert_no_gaps(&invoices);
    let owed: i64 = purchases.iter().map(|purchase| 2 * 2000 + purchase.used.min(CEILING)).sum();
    assert_eq!(invoices.iter().map(|invoice| cents(&invoice["total"])).sum::<i64>(), owed);
    // A charge that the kill kept from being sent is retried on the next day.
    let retrying = invoices.iter().filter(|invoice| invoice["collection"] == "retrying");
    let to_come: i64 = retrying.map(|invoice| cents(&invoice["balance"])).sum();
    assert_eq!(charges.values().sum::<i64>() + to_come, owed);
    assert_eq!(
        shop.site.on(1, &shop.admin).read("/staff/attention").await["items"],
        Value::Array(Vec::new())
    );
    shop.site.data.cli(&["verify"]).await.succeeded();
}

async fn each_event_counts_once(shop: &Shop, purchases: &[Purchase]) {
    let admin = shop.site.on(1, &shop.admin);
    let check = async |purchase: &Purchase| {
        let usage =
            admin.read(&format!("/staff{}/usage?date=2027-01-10", subscription_path(&purchase.order))).await;
        assert_eq!(text(&usage["meters"][0]["used"]), purchase.used.to_string(), "{}", purchase.order);
    };
    stream::iter(purchases).for_each_concurrent(BUYERS, &check).await;
}
