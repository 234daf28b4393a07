use tariffa_e2e::{
    Client, Launch, Method, Process, Value, assert_has, assert_says, eventually, json, serve_outside, text,
};

use super::{business, consumer, germany, germany_on};
use crate::money::{Scene, Staff, term, with};

async fn with_vies() -> (Scene, Process, String) {
    let (vies, port) = serve_outside("vies.py").await;
    let url = format!("http://127.0.0.1:{port}");
    (germany_on(Launch::sandbox().env("TARIFFA_VIES_URL", &url), false).await, vies, url)
}

async fn checked(customer: &Client, result: &str) -> Value {
    let probe = async || Some(customer.read("/me").await).filter(|me| me["tax_id_check"] == result);
    eventually(&format!("the check is {result}"), probe).await
}

fn checks_of(customer: &Client) -> String {
    format!("/staff/customers/{}/vat-checks", customer.id)
}

#[tokio::test]
async fn a_valid_number_ends_the_tax_and_leaves_evidence_until_it_changes() {
    let (scene, vies, _) = with_vies().await;
    scene.buyer("home", business("Germany", "DE999999100")).await;
    let buyer = scene.buyer("athens", business("Greece", "gr 999 999 100")).await;
    assert_has(
        &checked(&buyer, "valid").await,
        json!({ "tax_id_verified": true, "tax_treatment": "reverse_charge" }),
    );
    assert_eq!(scene.bill(&buyer, "100.00").await["tax"], "0.00");
    let evidence = json!({
        "vat_number": "EL999999100", "name": "SAMPLE BUSINESS", "consultation_number": "WAPISAMPLE0001",
    });
    assert_has(&scene.admin.list(&checks_of(&buyer)).await[0], evidence);
    let respelt =
        buyer.patch("/me", json!({ "profile": business("Greece", "EL999999100") })).await.expect(200);
    assert_eq!(respelt["tax_id_verified"], true);
    let asked: Vec<Value> =
        vies.printed().lines().skip(1).map(|line| serde_json::from_str(line).unwrap()).collect();
    let question = json!({
        "countryCode": "EL", "vatNumber": "999999100", "requesterMemberStateCode": "DE",
        "requesterNumber": "123456789",
    });
    assert_eq!(asked, [question]);

    let changed =
        buyer.patch("/me", json!({ "profile": business("Greece", "EL999999200") })).await.expect(200);
    assert_eq!(changed["tax_id_verified"], false);
    checked(&buyer, "invalid").await;
    assert_eq!(scene.mails_about("VAT number could not be confirmed").await, 1);
    assert_eq!(scene.bill(&buyer, "100.00").await["tax"], "24.00");
    assert_eq!(
        (scene.admin.list(&checks_of(&buyer)).await.len(), scene.attention_kinds().await),
        (2, vec!["vat_number".into()])
    );
    scene.admin.change_customer(&buyer, json!({ "tax_id_verified": false })).await;
    assert!(scene.attention().await.is_empty());
}

#[tokio::test]
async fn while_vies_is_down_the_sale_goes_on_with_tax_and_staff_are_told() {
    let (scene, _vies, url) = with_vies().await;
    let package = scene.admin.package(term("monthly", 12, "100.00", true)).await;
    let buyer = scene.buyer("paris", business("France", "FR00999999301")).await;
    let behind_proxy = scene.buyer("lyon", business("France", "FR00999999502")).await;
    buyer.buy(&package, json!({ "expected_charge": "120.00" })).await;
    checked(&buyer, "unavailable").await;
    checked(&behind_proxy, "unavailable").await;
    let items = scene.attention().await;
    assert_says(text(&items[0]["cause"]), &["MS_UNAVAILABLE", "Tax is charged"]);
    assert_says(text(&items[1]["cause"]), &["502"]);

    scene.admin.change_customer(&behind_proxy, json!({ "tax_id_verified": true })).await;
    Client::new(&url).at_root(Method::POST, "/repair").await.expect(200);
    checked(&buyer, "valid").await;
    assert!(scene.attention().await.is_empty());
    scene.admin.act(&checks_of(&behind_proxy)).await.expect(201);
    assert_eq!(
        checked(&behind_proxy, "unavailable").await["tax_id_verified"],
        true,
        "an outage takes nothing away"
    );
}

#[tokio::test]
async fn numbers_from_before_the_setting_are_checked_once_it_is_on() {
    let (scene, _vies, _) = with_vies().await;
    let switch =
        |on: bool| json!({ "tax": { "default_rate": "19", "prices_include_tax": false, "by_country": on } });
    scene.configure(switch(false)).await;
    let buyer = scene.buyer("milan", business("Italia", "IT99999999100")).await;
    assert!(buyer.read("/me").await["tax_id_check"].is_null());
    scene.configure(switch(true)).await;
    assert_eq!(checked(&buyer, "valid").await["tax_treatment"], "reverse_charge");
}

#[tokio::test]
async fn a_number_of_the_wrong_form_is_refused_and_other_tax_ids_are_not() {
    let scene = germany(false).await;
    let save = |profile| scene.ada.patch("/me", json!({ "profile": profile }));
    for (country, tax_id) in
        [("France", "FR123"), ("France", "00999999100"), ("Germany", "DE12345678"), ("Austria", "AT99999100")]
    {
        assert_says(
            &save(business(country, tax_id)).await.expect_invalid("/profile/tax_id"),
            &["VAT number"],
        );
    }
    save(consumer("Exampleland")).await.expect_invalid("/profile/billing_address/country_code");
    save(business("Germany", "12/345/67890")).await.expect(200);
    save(business("Switzerland", "CHE-123.456.789")).await.expect(200);
    save(with(consumer("Italy"), json!({ "tax_id": "DELSMP80A01H501X" }))).await.expect(200);
    let vouch =
        scene.admin.patch(&format!("/staff/customers/{}", scene.ada.id), json!({ "tax_id_verified": true }));
    vouch.await.expect_invalid("/tax_id_verified");
}
