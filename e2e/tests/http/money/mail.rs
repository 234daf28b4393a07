//! Mail says what is true when it is written.

use tariffa_e2e::json;

use super::{Meter, Payer, Scene, Staff, column, event, subscription_path, term};

#[tokio::test]
async fn the_suspended_are_told_how_to_end_it_and_not_that_it_has_ended_while_staff_hold_it() {
    let scene = Scene::on("2027-01-01").await;
    let order = scene.buy(term("prepaid", 24, "10.00", false)).await;
    scene.ada.pay_with("bank_transfer").await;
    scene.one_off(&["10.00"]).await;
    scene.go_to("2027-03-01").await;
    assert!(
        scene
            .last_mail()
            .await
            .contains("Unless it is paid before 2027-07-01, your services will be suspended")
    );

    scene.go_to("2027-07-01").await;
    scene.one_off(&["10.00"]).await;
    for (day, subject) in [("2027-07-15", "Reminder"), ("2027-09-01", "is overdue")] {
        scene.go_to(day).await;
        let mail = scene.last_mail().await;
        assert!(
            mail.contains(subject) && mail.contains("To end that, pay them") && !mail.contains("will be"),
            "{mail}"
        );
    }

    scene
        .admin
        .post(&format!("/staff{}/suspend", subscription_path(&order)), json!({ "reason": "Abuse" }))
        .await
        .expect(200);
    scene.admin.record_on_account(&scene.ada, "20.00").await.expect(201);
    let mail = scene.last_mail().await;
    assert!(mail.contains("is still suspended for another reason") && !mail.contains("restored"), "{mail}");
}

#[tokio::test]
async fn nobody_is_threatened_with_a_suspension_that_cannot_come() {
    let scene = Scene::on("2027-01-01").await;
    scene.one_off(&["10.00"]).await;
    scene.go_to("2027-03-01").await;
    let mail = scene.last_mail().await;
    assert!(mail.contains("is overdue") && !mail.contains("suspended"), "{mail}");
}

#[tokio::test]
async fn an_invoice_of_nothing_has_no_receipt_and_free_use_no_price() {
    let scene = Scene::on("2027-01-01").await;
    let free = super::with(term("monthly", 12, "0.00", true), json!({ "overage_grace_months": 3 }));
    let package = scene.metered(json!({ "included": "10", "overage_price": "1.00" }), free).await;
    let order = scene.ada.buy(&package, json!({})).await;
    scene.go_to("2027-02-01").await;
    assert_eq!(scene.totals().await, ["0.00", "0.00"]);
    assert_eq!(column(&scene.admin.list("/staff/mail").await, "subject"), [""; 0]);

    scene.server.api_key(&["usage"]).await.report(&[event(&order, "february", 8)]).await;
    assert!(scene.last_mail().await.contains("costs nothing in this period"));
}

#[tokio::test]
async fn late_use_of_an_ended_subscription_brings_no_warning_of_its_allowance() {
    let scene = Scene::on("2027-01-01").await;
    let order = scene.buy_metered("10", "1.00", None).await;
    scene.go_to("2027-01-10").await;
    scene.admin.end(&order).await.expect(200);
    let late = super::on("2027-01-05", event(&order, "late", 9));
    assert_eq!(scene.server.api_key(&["usage"]).await.report(&[late]).await["accepted"], 1);
    assert!(!scene.last_mail().await.contains("You have used"));
    assert!(scene.events("usage.threshold_reached").await.is_empty());
}
