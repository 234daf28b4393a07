//! Spend ceilings, yearly limits, allowances and their notices.

use futures_util::{StreamExt, stream};
use tariffa_e2e::{Value, json};

use super::{Meter, Payer, Scene, assert_has, column, event, subscription_path, term, with};

fn refused(reason: &str) -> Value {
    json!({ "allowed": false, "reason": reason })
}

#[tokio::test]
async fn authorizations_racing_on_two_nodes_never_pass_the_ceiling() {
    let scene = Scene::on("2027-01-01").await;
    let other = scene.server.second_node().await;
    let key = scene.server.api_key(&["usage"]).await;
    let (keys, order) = ([key.on(&other), key], scene.buy_metered("1000", "0.01", Some("5.00")).await);
    let asking = (0..2000).map(|n| keys[n % 2].authorize(event(&order, &n.to_string(), 1)));
    let answers: Vec<_> = stream::iter(asking).buffer_unordered(100).collect().await;
    assert_eq!(answers.iter().filter(|answer| answer["allowed"] == true).count(), 1500);
    let usage = scene.ada.usage(&order).await;
    assert_eq!((&usage["overage_amount"], &usage["meters"][0]["used"]), (&json!("5.00"), &json!("1500")));

    let notices = scene.events("usage.threshold_reached").await;
    let mut notices: Vec<_> =
        notices.iter().map(|it| format!("{} {}", super::text(&it["limit"]), it["percent"])).collect();
    notices.sort();
    assert_eq!(notices, ["allowance 100", "allowance 80", "spend_ceiling 100", "spend_ceiling 80"]);
    assert_eq!(scene.mails_about("You have used").await, 4);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_refused_authorization_is_not_counted_unless_it_is_reported_all_the_same() {
    let scene = Scene::on("2027-01-01").await;
    let key = scene.server.api_key(&["usage"]).await;
    let order = scene.buy_metered("0", "0.10", Some("0.25")).await;
    for _ in 0..2 {
        assert_eq!(key.authorize(event(&order, "two", 2)).await, json!({ "allowed": true }));
        assert_eq!(key.authorize(event(&order, "third", 1)).await, refused("spend_ceiling"));
    }
    assert_eq!(scene.ada.usage(&order).await["meters"][0]["used"], "2");

    let path = subscription_path(&order);
    scene.ada.patch(&path, json!({ "spend_ceiling": null })).await.expect(200);
    assert_eq!(key.authorize(event(&order, "third", 1)).await, refused("spend_ceiling"));
    scene.admin.post(&format!("/staff{path}/suspend"), json!({ "reason": "Abuse" })).await.expect(200);
    assert_eq!(key.authorize(event(&order, "fourth", 1)).await, refused("not_active"));
    let happened = [event(&order, "two", 2), event(&order, "third", 4), event(&order, "fourth", 8)];
    assert_has(&key.report(&happened).await, json!({ "accepted": 2, "duplicates": 1 }));
    assert_eq!(key.report(&happened).await["duplicates"], 3);
    assert_eq!(scene.ada.usage(&order).await["meters"][0]["used"], "14");

    let no_overage = scene.buy_metered("1", "0.10", Some("0")).await;
    assert_eq!(key.authorize(event(&no_overage, "included", 1)).await["allowed"], true);
    assert_eq!(key.authorize(event(&no_overage, "beyond", 1)).await, refused("spend_ceiling"));
    scene.server.verify().await;
}

#[tokio::test]
async fn changing_the_ceiling_cancels_nothing_due_and_reprices_no_closed_period() {
    let scene = Scene::on("2027-01-01").await;
    let key = scene.server.api_key(&["usage"]).await;
    let order = scene.buy_metered("0", "1.00", Some("10.00")).await;
    let set =
        |ceiling: Value| scene.ada.patch(&subscription_path(&order), json!({ "spend_ceiling": ceiling }));
    key.report(&[event(&order, "january", 8)]).await;
    set(json!("3.00")).await.expect(200);
    key.report(&[event(&order, "more", 50)]).await;
    assert_has(&scene.ada.usage(&order).await, json!({ "overage_amount": "8.00", "spend_ceiling": "3.00" }));

    scene.go_to("2027-02-01").await;
    key.report(&[event(&order, "february", 50)]).await;
    scene.go_to("2027-03-01").await;
    set(Value::Null).await.expect(200);
    let late = with(event(&order, "late", 50), json!({ "at": "2027-02-20T00:00:00Z" }));
    key.report(&[late, event(&order, "march", 50)]).await;
    scene.go_to("2027-04-01").await;
    assert_eq!(column(&scene.bills().await, "amount"), ["8.00", "3.00", "50.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_yearly_limit_and_a_terms_allowance_do_not_start_afresh_each_month() {
    let scene = Scene::on("2027-11-15").await;
    let key = scene.server.api_key(&["usage"]).await;
    let allowance = json!({ "included": "100", "overage_price": "1.00" });
    let limited = scene.metered(with(allowance.clone(), json!({ "yearly_limit": "150" })), json!({})).await;
    let by_term = with(term("monthly", 3, "10.00", true), json!({ "allowance_reset": "term" }));
    let by_term = scene.metered(allowance, by_term).await;
    let (limited, by_term) =
        (scene.ada.buy(&limited, json!({})).await, scene.ada.buy(&by_term, json!({})).await);
    key.report(&[event(&limited, "november", 90), event(&by_term, "november", 90)]).await;

    scene.go_to("2027-12-31").await;
    assert_eq!(key.authorize(event(&limited, "too much", 61)).await, refused("yearly_limit"));
    assert_eq!(key.authorize(event(&limited, "the rest", 60)).await["allowed"], true);
    key.report(&[event(&by_term, "december", 5)]).await;
    assert_eq!(scene.mails_about("used 80%").await, 2);
    scene.go_to("2028-01-01").await;
    assert_eq!(key.authorize(event(&limited, "new year", 30)).await["allowed"], true);
    assert_has(
        &scene.ada.usage(&limited).await["meters"][0],
        json!({ "used": "90", "used_this_year": "30" }),
    );
    assert_eq!(scene.mails_about("used 80%").await, 3, "a new period has its own notice");

    key.report(&[event(&by_term, "january", 12)]).await;
    scene.go_to("2028-02-15").await;
    let [bill] = &scene.bills().await[..] else { panic!("expected one bill") };
    assert_has(bill, json!({ "amount": "7.00", "period_start": "2027-11-15", "period_end": "2028-02-15" }));
    assert_eq!(scene.ada.usage(&by_term).await["meters"][0]["used"], "0");
    scene.server.verify().await;
}
