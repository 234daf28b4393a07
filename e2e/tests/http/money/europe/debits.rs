use tariffa_e2e::{assert_has, assert_says, id, json, one_wins, text};

use super::{
    PAYER_IBAN, assert_valid,
    bank::{booking, camt, camt_054},
    consumer, elements, germany,
};
use crate::money::{Payer, Scene, Staff};

#[tokio::test]
async fn a_debit_is_announced_sent_and_paid_and_meanwhile_nothing_else_collects_or_chases() {
    let scene = germany(true).await;
    let earlier = scene.one_off(&["3.00"]).await;
    scene.admin.record_payment(&earlier, "3.00").await.expect(201);
    scene.ada.pay_with("sandbox_ok").await;
    let mandate = scene.give_mandate(&scene.ada).await;
    assert_has(&mandate, json!({ "iban": "DE•• •••• 2051", "status": "active", "signed_on": "2027-01-11" }));
    assert_eq!(scene.give_mandate(&scene.ada).await, mandate);
    let invoice = scene.one_off(&["40.00"]).await;
    assert_has(&invoice, json!({ "debit_on": "2027-01-25", "charge_on": null }));
    assert_says(
        &scene.last_mail().await,
        &["40.00 EUR", "2027-01-25", text(&mandate["reference"]), "DE98ZZZ09999999999", "2051"],
    );

    let zurich = scene.server.customer("zurich").await;
    let swiss = json!({ "iban": "ch93 0076 2011 6238 5295 7", "holder": "Zoë <Müller> & Söhne" });
    assert_says(&zurich.put("/me/mandate", swiss.clone()).await.expect_invalid("/iban"), &["address"]);
    zurich.patch("/me", json!({ "profile": consumer("Switzerland") })).await.expect(200);
    zurich.put("/me/mandate", swiss).await.expect(200);
    scene.go_to("2027-01-16").await;
    assert_eq!(scene.bill(&zurich, "0.12").await["debit_on"], "2027-02-01", "not on a Saturday");
    scene.go_to("2027-01-18").await;
    assert_eq!(scene.attention_kinds().await, ["debits_due"]);

    let make = || scene.admin.post("/staff/debit-batches", json!({}));
    let made = one_wins([make(), make(), make()], "nothing_to_collect").await;
    assert_has(&made, json!({ "count": 2, "total": "40.10", "status": "open" }));
    let file = scene.admin.get(&format!("/staff/debit-batches/{}/file", id(&made))).await.text();
    assert_valid("pain008", &[file.clone().into()]).await;
    assert_eq!(elements(&file, "ReqdColltnDt"), ["2027-01-25", "2027-02-01"]);
    assert_says(&file, &[PAYER_IBAN, text(&mandate["reference"]), "INV-000002", "<Ctry>CH</Ctry>"]);
    let batch = super::bank::Batch { batch: made, file };

    scene.ada.pay_invoice(&invoice, "sandbox_ok").await.expect_problem(409, "payment_pending");
    scene.admin.write_off(&invoice).await.expect_problem(409, "payment_pending");
    scene.ada.pay_with("sandbox_decline").await;
    scene.go_to("2027-08-01").await;
    assert_has(&scene.reread(&invoice).await, json!({ "status": "open", "failed_payments": 0 }));
    assert_eq!((scene.charged().await.len(), scene.mails_about("Reminder").await), (0, 0));
    assert_eq!(scene.attention_kinds().await, ["debits_unconfirmed"]);

    assert_eq!(scene.statement(camt(&batch.totals())).await, (2, 0));
    scene.statement(camt_054(&batch.credits())).await;
    assert_has(&scene.reread(&invoice).await, json!({ "status": "paid", "debit_on": null }));
    assert_eq!(
        (&scene.me().await["credit"], &scene.admin.read(&batch.path("")).await["status"]),
        (&json!("0.00"), &json!("settled"))
    );
    let everything =
        format!("{}{}", scene.ada.read("/me/export").await, json!(scene.admin.list("/staff/audit").await));
    assert!(!everything.contains(PAYER_IBAN));
    scene.server.verify().await;
}

#[tokio::test]
async fn a_mandate_is_checked_and_needs_a_creditor() {
    let plain = Scene::on("2027-01-11").await;
    let account = |iban, holder| json!({ "iban": iban, "holder": holder });
    plain
        .ada
        .put("/me/mandate", account(PAYER_IBAN, "Sample"))
        .await
        .expect_problem(409, "direct_debit_not_offered");
    let seller = json!({ "seller": { "name": "Sample", "creditor_id": "DE97ZZZ09999999999" } });
    plain.admin.patch("/staff/settings", seller).await.expect_invalid("/seller/creditor_id");

    let scene = germany(true).await;
    for (iban, cause) in [
        ("DE02120300000000202052", "typing error"),
        ("12345", "must be an IBAN"),
        ("BR1800360305000010009795493C1", "SEPA"),
    ] {
        assert_says(
            &scene.ada.put("/me/mandate", account(iban, "Sample")).await.expect_invalid("/iban"),
            &[cause],
        );
    }
    scene.ada.put("/me/mandate", account(PAYER_IBAN, "東京")).await.expect_invalid("/holder");
    let enter = |customer: &str, fields| {
        scene.admin.put(
            &format!("/staff/customers/{customer}/mandate"),
            crate::money::with(account(PAYER_IBAN, "Sample"), fields),
        )
    };
    enter(&scene.ada.id, json!({ "signed_on": "2027-01-12" })).await.expect_invalid("/signed_on");
    enter(&scene.ada.id, json!({ "signed_on": "2020-01-01" })).await.expect_invalid("/last_used_on");
    enter(&scene.ada.id, json!({ "reference": "Müller #1" })).await.expect_invalid("/reference");
    let old = json!({ "signed_on": "2020-01-01", "last_used_on": "2026-12-01", "reference": "OLD-7" });
    assert_has(
        &enter(&scene.ada.id, old).await.expect(200),
        json!({ "lapses_on": "2029-12-02", "given_online": false }),
    );
    enter(&scene.server.customer("other").await.id, json!({ "reference": "old-7" }))
        .await
        .expect_problem(409, "taken");
}

#[tokio::test]
async fn a_revoked_mandate_collects_only_what_the_bank_has_and_an_unused_one_lapses() {
    let scene = germany(true).await;
    scene.give_mandate(&scene.ada).await;
    let sent = scene.one_off(&["10.00"]).await;
    let batch = scene.batch().await;
    let waiting = scene.one_off(&["20.00"]).await;
    scene.ada.pay_with("sandbox_ok").await;
    scene.ada.delete("/me/mandate").await.expect(204);
    scene.admin.act(&batch.path("/confirm")).await.expect_problem(409, "nothing_to_confirm");
    scene.go_to("2027-01-25").await;
    assert_eq!(
        (scene.charged().await, scene.owed(&waiting).await),
        (vec!["20.00".to_owned()], "0.00".into())
    );
    scene.admin.act(&batch.path("/confirm")).await.expect(200);
    scene.admin.act(&batch.path("/cancel")).await.expect_problem(409, "batch_collected");
    scene.statement(camt(&batch.credits())).await;
    assert_eq!((scene.owed(&sent).await, &scene.me().await["credit"]), ("0.00".into(), &json!("0.00")));

    let mandate = scene.give_mandate(&scene.ada).await;
    scene.go_to("2030-01-25").await;
    assert_eq!(scene.me().await["mandate"], mandate);
    scene.go_to("2030-01-26").await;
    let all = scene.admin.list(&format!("/staff/customers/{}/mandates", scene.ada.id)).await;
    assert_eq!(tariffa_e2e::column(&all, "status"), ["lapsed", "revoked"]);
    assert_says(&scene.last_mail().await, &["lapsed"]);
    assert!(scene.one_off(&["1.00"]).await["debit_on"].is_null());
    scene.server.verify().await;
}

#[tokio::test]
async fn a_cancelled_batch_is_made_again_and_money_that_comes_twice_is_credit() {
    let scene = germany(true).await;
    let old = scene.one_off(&["5.00"]).await;
    scene.give_mandate(&scene.ada).await;
    let (invoice, credited) = (scene.one_off(&["10.00"]).await, scene.one_off(&["7.00"]).await);
    scene.admin.credit(&credited, json!(null)).await.expect(201);
    let collect = || scene.admin.act(&format!("/staff/invoices/{}/collect", id(&old)));
    assert_eq!(collect().await.expect(200)["debit_on"], "2027-01-25");
    collect().await.expect_problem(409, "debit_announced");
    let lost = scene.batch().await;
    assert_eq!(scene.admin.act(&lost.path("/cancel")).await.expect(200)["status"], "cancelled");
    scene.admin.get(&lost.path("/file")).await.expect(404);

    scene.go_to("2027-03-25").await;
    let batch = scene.batch().await;
    assert_has(&batch.batch, json!({ "total": "15.00", "first_on": "2027-03-31" }));
    scene.statement(camt(&[booking("2027-03-25", "10.00", "INV-000002 by transfer")])).await;
    assert_eq!(scene.admin.read(&format!("/staff/invoices/{}", id(&invoice))).await["status"], "paid");
    scene.statement(camt(&batch.totals())).await;
    assert_has(&scene.me().await, json!({ "credit": "10.00", "outstanding": "0.00" }));

    let total = scene.entries("matched").await.pop().unwrap();
    scene.on_entry(&total, "unmatch", json!({})).await.expect(200);
    assert_has(&scene.me().await, json!({ "credit": "0.00", "outstanding": "5.00" }));
    scene.on_entry(&total, "match", json!({ "debit_batch_id": id(&batch.batch) })).await.expect(200);
    assert_has(&scene.me().await, json!({ "credit": "10.00", "outstanding": "0.00" }));
    scene.server.verify().await;
}
