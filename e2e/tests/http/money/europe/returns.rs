use tariffa_e2e::{assert_has, assert_says, json, text};

use super::{
    bank::{booking, camt, camt_054, csv, returned},
    germany,
};
use crate::money::Staff;

#[tokio::test]
async fn a_debit_without_funds_is_reversed_once_and_tried_again_until_the_retries_end() {
    let scene = germany(true).await;
    let chasing = crate::money::with(
        scene.admin.read("/staff/settings").await["chasing"].take(),
        json!({ "retries": ["3 days"] }),
    );
    scene.configure(json!({ "chasing": chasing })).await;
    scene.give_mandate(&scene.ada).await;
    let invoice = scene.one_off(&["40.00"]).await;
    let credit = scene.batch().await.credits().remove(0);
    scene.go_to("2027-01-27").await;
    let bookings = [credit.clone(), returned(&credit, "2027-01-27", "AM04", 300)];
    assert_eq!(scene.statement(camt(&bookings)).await, (2, 0));
    assert_eq!(scene.statement(camt_054(&bookings)).await, (0, 2));
    let again = json!({
        "balance": "40.00", "collection": "retrying", "debit_on": "2027-02-10", "failed_payments": 1,
    });
    assert_has(&scene.reread(&invoice).await, again);
    assert_has(
        &scene.last_payment().await,
        json!({ "kind": "reversal", "amount": "40.00", "channel": "direct_debit" }),
    );
    assert_says(
        text(&scene.entries("matched").await[1]["note"]),
        &["enough funds", "3.00 EUR of it is the bank's fee"],
    );
    assert_says(&scene.last_mail().await, &["2027-02-10"]);

    let credit = scene.batch().await.credits().remove(0);
    scene.go_to("2027-02-12").await;
    scene.statement(camt(&[credit.clone(), returned(&credit, "2027-02-12", "MS03", 0)])).await;
    assert_has(
        &scene.reread(&invoice).await,
        json!({ "balance": "40.00", "collection": "failed", "debit_on": null }),
    );
    assert_eq!(
        (scene.attention_kinds().await, &scene.me().await["mandate"]["status"]),
        (vec!["collection_failed".into()], &json!("active"))
    );
    scene.go_to("2027-04-01").await;
    assert_eq!(scene.mails_about("Reminder").await, 1);
    scene.server.verify().await;
}

#[tokio::test]
async fn a_closed_account_ends_the_mandate_whichever_statement_is_read_first() {
    let scene = germany(true).await;
    scene.give_mandate(&scene.ada).await;
    let (invoice, other) = (scene.one_off(&["40.00"]).await, scene.server.customer("other").await);
    scene.give_mandate(&other).await;
    let fine = scene.bill(&other, "2.00").await;
    let batch = scene.batch().await;
    let waiting = scene.one_off(&["9.00"]).await;
    scene.go_to("2027-01-27").await;
    scene.statement(camt(&[returned(&batch.credits()[0], "2027-01-27", "AC04", 0)])).await;
    scene.statement(camt(&batch.totals())).await;
    assert_has(
        &scene.reread(&invoice).await,
        json!({ "balance": "40.00", "debit_on": null, "last_failure": "The account is closed." }),
    );
    assert_has(&scene.me().await, json!({ "mandate": null, "credit": "0.00", "insolvent": true }));
    assert_eq!(
        (scene.owed(&fine).await, &scene.reread(&waiting).await["debit_on"]),
        ("0.00".into(), &json!(null))
    );
    assert_has(&scene.admin.read(&batch.path("")).await, json!({ "status": "settled", "returned": 1 }));
    scene.admin.act("/staff/debit-batches").await.expect_problem(409, "nothing_to_collect");

    scene.on_entry(&scene.entries("matched").await[0], "unmatch", json!({})).await.expect(200);
    assert_eq!(scene.owed(&invoice).await, "0.00");
    assert_eq!(scene.me().await["mandate"]["status"], "active");
    assert_eq!(scene.mails_about("holds again").await, 1);
    let path =
        format!("/staff/bank-entries/{}/suggestions", text(&scene.entries("unmatched").await[0]["id"]));
    assert_says(text(&scene.admin.read(&path).await["suggestions"][0]["label"]), &["The return of"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn staff_are_warned_of_a_batch_whose_invoices_a_cancelled_one_has_collected() {
    let scene = germany(true).await;
    scene.give_mandate(&scene.ada).await;
    let invoice = scene.one_off(&["40.00"]).await;
    let first = scene.batch().await;
    scene.admin.act(&first.path("/cancel")).await.expect(200);
    let second = scene.batch().await;
    scene.go_to("2027-01-25").await;
    scene.statement(camt(&first.credits())).await;
    assert_eq!(scene.owed(&invoice).await, "0.00");
    assert!(scene.attention_kinds().await.contains(&"debits_repeated".into()));
    scene.admin.act(&second.path("/cancel")).await.expect(200);
    assert!(!scene.attention_kinds().await.contains(&"debits_repeated".into()));
    scene.server.verify().await;
}

#[tokio::test]
async fn a_refund_claimed_weeks_later_is_found_in_a_csv_file_and_counts_once() {
    let scene = germany(true).await;
    scene.give_mandate(&scene.ada).await;
    let invoice = scene.one_off(&["40.00"]).await;
    let credit = scene.batch().await.credits().remove(0);
    scene.go_to("2027-03-15").await;
    scene.statement(camt(std::slice::from_ref(&credit))).await;
    let message = format!("RETOURE MD06 EREF+{}", credit.end_to_end_id.unwrap());
    scene
        .statement(csv(&[
            booking("2027-03-14", "-39.00", &message),
            booking("2027-03-15", "-42.50", &message),
            booking("2027-03-16", "-40.00", &message),
        ]))
        .await;
    assert_eq!((scene.owed(&invoice).await, &scene.me().await["mandate"]), ("40.00".into(), &json!(null)));
    let notes = scene.entries("unmatched").await;
    assert_eq!(
        tariffa_e2e::column(&notes, "note"),
        ["It is less than its direct debit.", "Its direct debit has been returned already."]
    );
    scene.server.verify().await;
}

#[tokio::test]
async fn a_refund_that_quotes_its_debit_is_no_return_and_counts_once() {
    let scene = germany(true).await;
    scene.give_mandate(&scene.ada).await;
    let invoice = scene.one_off(&["40.00"]).await;
    let credit = scene.batch().await.credits().remove(0);
    scene.go_to("2027-02-15").await;
    scene.statement(camt(std::slice::from_ref(&credit))).await;
    scene.admin.credit(&invoice, json!(null)).await.expect(201);
    let payment = scene.admin.list("/staff/payments").await.remove(0);
    let refunds = format!("/staff/payments/{}/refunds", text(&payment["id"]));
    scene.admin.post(&refunds, json!({ "amount": "15.00" })).await.expect(201);
    let debit = credit.end_to_end_id.unwrap();
    let entries = [
        booking("2027-02-14", "-5000.00", &format!("AM04 {debit}")),
        booking("2027-02-14", "-40.00", &format!("Refund {debit}")),
        booking("2027-02-15", "-15.00", "Refund INV-000001"),
    ];
    scene.statement(csv(&entries)).await;
    let waiting = scene.entries("unmatched").await;
    assert_eq!(waiting.len(), 3);
    let refund = waiting.iter().find(|entry| entry["amount"] == "-15.00").unwrap();
    let target = json!({ "invoice_id": invoice["id"] });
    for (action, body) in [("match", &target), ("unmatch", &json!({})), ("match", &target)] {
        scene.on_entry(refund, action, body.clone()).await.expect(200);
        assert_has(&scene.me().await, json!({ "credit": "25.00", "outstanding": "0.00" }));
    }
    scene.server.verify().await;
}

#[tokio::test]
async fn an_invoice_that_is_owed_again_goes_on_waiting_for_its_debit() {
    let scene = germany(true).await;
    scene.give_mandate(&scene.ada).await;
    let invoice = scene.one_off(&["40.00"]).await;
    scene.batch().await;
    scene.statement(camt(&[booking("2027-01-11", "40.00", "INV-000001")])).await;
    scene.on_entry(&scene.entries("matched").await[0], "unmatch", json!({})).await.expect(200);
    assert_has(&scene.reread(&invoice).await, json!({ "balance": "40.00", "debit_on": "2027-01-25" }));
    scene.server.verify().await;
}
