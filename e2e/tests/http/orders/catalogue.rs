use tariffa_e2e::*;

use super::*;

#[tokio::test]
async fn an_edit_is_never_stale_on_another_node() {
    let server = Server::sandbox().await;
    let (admin, other) = (server.admin().await, server.second_node().await);
    let option = admin.option("TV", "0.00").await;
    let package = offer(&admin, 1, "0.00", &[&option]).await;
    let (visitor, public) = (other.guest(), format!("/packages/{}", id(&package)));
    let edit = async {
        for fee in (1..=15).map(|fee| format!("{fee}.00")) {
            admin
                .patch(&format!("/staff/options/{}", id(&option)), json!({ "monthly_fee": fee }))
                .await
                .expect(200);
            assert_eq!(visitor.read("/packages").await["items"][0]["options"][0]["monthly_fee"], fee);
            assert_eq!(
                visitor.post("/quotes", quote_for(&package, &[&option])).await.expect(200)["total"],
                fee
            );
        }
    };
    // Keeps the other node's copy as fresh as it can be at the moment of each edit.
    let browse = async {
        loop {
            visitor.read(&public).await;
        }
    };
    tokio::select! { () = edit => {}, _ = browse => {} }

    let customer = other.customer("ada").await;
    admin.patch(&format!("/staff{public}"), json!({ "retired": true })).await.expect(200);
    customer.order(&package, json!({})).await.expect_problem(422, "not_offered");
    visitor.get(&public).await.expect(404);
    assert!(visitor.list("/packages").await.is_empty());
}

#[tokio::test]
async fn a_package_has_its_defaults_and_must_make_sense() {
    let server = Server::sandbox().await;
    let admin = server.admin().await;
    let mobile = async |price| {
        let allowances = json!([{ "meter": "sms", "included": 100, "overage_price": price }]);
        admin.service(json!({ "kind": "mobile_phone", "allowances": allowances })).await["id"].take()
    };
    let (one, same, dearer) = (mobile("0.10").await, mobile("0.10").await, mobile("0.20").await);
    let package = admin.package(json!({ "name": "Family", "service_ids": [one, same] })).await;
    assert_has(&package, json!({ "overage_grace_months": 0, "options": [] }));
    assert_has(&package["terms"][0], json!({ "billing": "prepaid", "renews": false }));
    let customer = server.customer("ada").await;
    let order = customer.buy(&package, json!({})).await;
    let usage = customer.read(&format!("/subscriptions/{}/usage", text(&order["subscription_id"]))).await;
    assert_has(&usage["meters"][0], json!({ "meter": "sms", "used": "0", "included": "200" }));

    let term = |months| json!({ "months": months, "monthly_fee": 1 });
    let create = |name, services, terms| {
        admin.post("/staff/packages", json!({ "name": name, "service_ids": services, "terms": terms }))
    };
    for (services, terms, pointer) in [
        (json!([]), json!([term(12)]), "/service_ids"),
        (json!([one, one]), json!([term(12)]), "/service_ids/1"),
        (json!([one, dearer]), json!([term(12)]), "/service_ids"),
        (json!([one]), json!([]), "/terms"),
        (json!([one]), json!([term(61)]), "/terms/0/months"),
        (json!([one]), json!([term(12), term(12)]), "/terms/1/months"),
    ] {
        create("Other", services, terms).await.expect_invalid(pointer);
    }
    create(" FAMILY ", json!([one]), json!([term(12)])).await.expect_problem(409, "taken");
    let wrong_meter = json!({
        "name": "Fibre",
        "kind": "fixed_internet",
        "allowances": package["services"][0]["allowances"],
    });
    admin.post("/staff/services", wrong_meter).await.expect_invalid("/allowances/0/meter");
    let retire = admin.patch(&format!("/staff/services/{}", text(&one)), json!({ "retired": true }));
    retire.await.expect_problem(409, "service_in_use");
    assert_eq!(server.guest().list("/packages").await, [package]);
}
