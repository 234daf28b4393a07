use futures_util::future::join_all;
use tariffa_e2e::{assert_has, assert_says, column, id, json, text};

use super::{
    bank::{Booking, booking, camt, camt_054, csv, mt940},
    germany,
};
use crate::money::{Payer, Staff, subscription_path, term};

const DAY: &str = "2027-01-11";

#[tokio::test]
async fn references_are_found_however_they_are_written_and_in_every_format() {
    let (scene, mut serial) = (germany(true).await, 0);
    let formats: [fn(&[Booking]) -> String; 4] = [camt, camt_054, mt940, csv];
    for (format, day) in formats.into_iter().zip(["2027-01-05", "2027-01-06", "2027-01-07", "2027-01-08"]) {
        for price in ["10.00", "20.00", "30.00", "40.00", "50.00"] {
            scene.one_off(&[price]).await;
        }
        let bookings = [
            booking(day, "10.00", &format!("Thank you, this is inv-{:06} of January", serial + 1)),
            booking(day, "20.00", &format!("RG INV 000 {:03}", serial + 2)),
            booking(day, "80.00", &format!("INV-{:06} and INV{:06}", serial + 5, serial + 3)),
            booking(day, "15.00", &format!("INV-{:06} first part", serial + 4)),
        ];
        assert_eq!(scene.statement(format(&bookings)).await, (4, 0));
        assert_eq!(scene.balances().await[serial..], ["0.00", "0.00", "0.00", "25.00", "0.00"]);
        serial += 5;
    }
    assert!(scene.entries("unmatched").await.is_empty());
    scene.server.verify().await;
}

#[tokio::test]
async fn files_that_repeat_or_overlap_book_nothing_twice_but_two_like_transfers_are_both_booked() {
    let scene = germany(true).await;
    scene.one_off(&["100.00"]).await;
    let transfer = booking(DAY, "30.00", "INV-000001");
    let (two, three) = ([transfer.clone(), transfer.clone()], [transfer.clone(), transfer.clone(), transfer]);
    let racing = join_all([camt(&two), camt(&two), camt(&two)].map(|file| scene.statement(file))).await;
    assert_eq!(racing.iter().map(|(new, _)| new).sum::<i64>(), 2);
    for file in [camt(&two), camt_054(&two), mt940(&two), csv(&two), camt(&two[..1])] {
        assert_eq!(scene.statement(file).await.0, 0);
    }
    assert_eq!(scene.balances().await, ["40.00"]);
    assert_eq!(scene.statement(mt940(&three)).await, (1, 2));
    assert_eq!(scene.statement(camt(&three)).await, (0, 3));
    assert_eq!(scene.balances().await, ["10.00"]);

    let reworded = booking(DAY, "30.00", "Payment for INV-000001");
    assert_eq!(scene.statement(csv(&[reworded])).await, (1, 0));
    assert_says(text(&scene.entries("unmatched").await[0]["note"]), &["may be the same money"]);
    assert_eq!(scene.balances().await, ["10.00"]);
    scene.server.verify().await;
}

#[tokio::test]
async fn what_is_doubtful_waits_with_suggestions_and_a_match_can_be_undone() {
    let scene = germany(true).await;
    let (mine, other) = (scene.one_off(&["41.00"]).await, scene.server.customer("other").await);
    let (theirs, paid) = (scene.bill(&other, "52.00").await, scene.bill(&other, "9.00").await);
    other.pay_invoice(&paid, "sandbox_ok").await.expect(201);
    let bookings = [
        booking(DAY, "41.00", "Phone bill"),
        booking(DAY, "93.00", "INV-000001 INV-000002"),
        booking(DAY, "52.00", "INV-0000020"),
        booking(DAY, "17.00", "INV-000003"),
        booking(DAY, "-900.00", "Rent"),
        booking(DAY, "-41.00", "Recall of INV-000001"),
    ];
    assert_eq!(scene.statement(camt(&bookings)).await, (6, 0));
    assert_eq!((scene.owed(&mine).await, scene.owed(&theirs).await), ("41.00".into(), "52.00".into()));
    assert_eq!(scene.attention().await[0]["summary"], "5 bank entries are not matched");
    assert_eq!(scene.admin.act("/staff/bank-entries/ignore-outgoing").await.expect(200)["count"], 1);
    let waiting = scene.entries("unmatched").await;
    assert_eq!(column(&waiting, "amount"), ["41.00", "93.00", "52.00", "17.00", "-41.00"]);
    assert_has(&waiting[0], json!({ "booked_on": DAY, "text": "Phone bill", "iban": "DE•• •••• 2051" }));
    let suggest = async |entry, query| {
        let path = format!("/staff/bank-entries/{}/suggestions{query}", id(entry));
        scene.admin.read(&path).await["suggestions"].take()
    };
    assert_eq!(suggest(&waiting[0], "").await[0]["target"]["invoice_id"], mine["id"]);

    let wrong = suggest(&waiting[0], "?search=other").await[0]["target"].take();
    assert_eq!(scene.on_entry(&waiting[0], "match", wrong.clone()).await.expect(200)["status"], "matched");
    scene.on_entry(&waiting[0], "match", wrong).await.expect_problem(409, "already_matched");
    assert_eq!(scene.owed(&theirs).await, "11.00");
    scene.on_entry(&waiting[0], "unmatch", json!({})).await.expect(200);
    scene.on_entry(&waiting[0], "unmatch", json!({})).await.expect_problem(409, "not_matched");
    scene.on_entry(&waiting[0], "match", json!({})).await.expect_invalid("");
    scene.on_entry(&waiting[0], "match", json!({ "customer_id": scene.ada.id })).await.expect(200);
    assert_eq!((scene.owed(&mine).await, scene.owed(&theirs).await), ("0.00".into(), "52.00".into()));

    scene.on_entry(&waiting[4], "match", json!({ "customer_id": scene.ada.id })).await.expect(200);
    assert_eq!(scene.owed(&mine).await, "41.00");
    scene.on_entry(&waiting[0], "unmatch", json!({})).await.expect_problem(409, "taken_back");
    scene.on_entry(&waiting[4], "unmatch", json!({})).await.expect(200);
    assert_eq!(scene.owed(&mine).await, "0.00");
    assert_eq!(scene.statement(camt(&bookings)).await, (0, 6));
    scene.server.verify().await;
}

#[tokio::test]
async fn a_number_that_seems_mistyped_pays_nobody_elses_invoice() {
    let scene = germany(true).await;
    let other = scene.server.customer("other").await;
    for (customer, amount) in
        [(&scene.ada, "41.00"), (&other, "52.00"), (&scene.ada, "19.00"), (&other, "19.00")]
    {
        scene.bill(customer, amount).await;
    }
    let waits = async |entry: Booking, why: &str| {
        scene.statement(camt(&[entry])).await;
        let entry = scene.entries("unmatched").await.pop().unwrap();
        assert_says(text(&entry["note"]), &[why]);
        scene.admin.read(&format!("/staff/bank-entries/{}/suggestions", id(&entry))).await["suggestions"]
            .take()
    };
    let suggestions = waits(booking(DAY, "41.00", "INV-000002"), "INV-000001 fits better").await;
    assert_eq!(suggestions[0]["label"], "Invoice INV-000001");
    waits(booking(DAY, "520.00", "INV-000002"), "many times").await;
    waits(booking("2026-11-02", "52.00", "INV-000002"), "older than the invoice").await;

    let import = scene.admin.import("statement", camt(&[booking(DAY, "45.00", "INV-000001")])).await;
    assert_eq!(import["notes"][0], "One entry was matched and booked.");
    assert_says(text(&scene.entries("matched").await[0]["note"]), &["4.00 EUR as credit"]);
    waits(booking(DAY, "15.00", "INV-000004"), "mistyped").await;
    scene.bill(&scene.ada, "19.00").await;
    waits(booking(DAY, "19.00", "INV-000004"), "INV-000005 fits better").await;
    assert_eq!(other.read("/me").await["outstanding"], "71.00");
}

#[tokio::test]
async fn undoing_a_match_brings_back_the_write_off_that_it_had_paid() {
    let scene = germany(true).await;
    let invoice = scene.one_off(&["100.00"]).await;
    let write_off = format!("/staff/invoices/{}/write-off", id(&invoice));
    scene.admin.post(&write_off, json!({ "reason": "Gone" })).await.expect(200);
    scene.statement(camt(&[booking(DAY, "30.00", "INV-000001")])).await;
    let (entry, target) = (scene.entries("matched").await.remove(0), json!({ "invoice_id": invoice["id"] }));
    for (action, body, written_off) in
        [("unmatch", json!({}), "100.00"), ("match", target, "70.00"), ("unmatch", json!({}), "100.00")]
    {
        scene.on_entry(&entry, action, body).await.expect(200);
        assert_has(&scene.reread(&invoice).await, json!({ "balance": "0.00", "written_off": written_off }));
    }
    scene.server.verify().await;
}

#[tokio::test]
async fn a_csv_file_that_is_cut_inside_its_last_amount_does_not_book_the_stump() {
    let scene = germany(true).await;
    scene.one_off(&["125.50"]).await;
    let whole = format!("date,text,amount\n{DAY},Rent,-900.00\n{DAY},INV-000001,125.50");
    for cut in 1..6 {
        let import = scene.admin.import("statement", whole[..whole.len() - cut].to_owned()).await;
        assert_says(text(&import["errors"][0]["detail"]), &["cut short"]);
    }
    assert_eq!(scene.statement(whole).await, (1, 1));
    assert_eq!(scene.balances().await, ["0.00"]);
}

#[tokio::test]
async fn a_transfer_that_staff_had_typed_in_is_not_booked_again() {
    let scene = germany(true).await;
    let invoice = scene.one_off(&["25.00"]).await;
    scene.admin.record_payment(&invoice, "25.00").await.expect(201);
    scene.statement(camt(&[booking(DAY, "25.00", "INV-000001")])).await;
    let entry = scene.entries("unmatched").await.remove(0);
    let first =
        scene.admin.read(&format!("/staff/bank-entries/{}/suggestions", id(&entry))).await["suggestions"][0]
            .take();
    for (action, body) in [("match", &first["target"]), ("unmatch", &json!({})), ("match", &first["target"])]
    {
        scene.on_entry(&entry, action, body.clone()).await.expect(200);
        assert_has(&scene.me().await, json!({ "credit": "0.00", "outstanding": "0.00" }));
    }
    scene.statement(camt(&[booking("2027-01-12", "25.00", "INV-000001")])).await;
    assert_eq!(scene.me().await["credit"], "25.00", "it was really paid twice");
    scene.server.verify().await;
}

#[tokio::test]
async fn a_transfer_starts_an_order_or_a_top_up_and_ends_a_suspension() {
    let scene = germany(true).await;
    let prepaid = scene
        .metered(json!({ "included": "0", "overage_price": "1" }), json!({ "usage_billing": "prepaid" }))
        .await;
    let running = scene.ada.buy(&prepaid, json!({})).await;
    scene.ada.pay_with("bank_transfer").await;
    let top_up = json!({ "amount": "7.00", "payment_method": "bank_transfer" });
    let top_up =
        scene.ada.post(&format!("{}/top-ups", subscription_path(&running)), top_up).await.expect(201);
    scene.statement(mt940(&[booking(DAY, "7.00", text(&top_up["bank_transfer"]["reference"]))])).await;
    assert_eq!(scene.ada.usage(&running).await["balance"], "7.00");

    scene.go_to("2027-08-20").await;
    assert_eq!(scene.subscription(&running).await["status"], "suspended");
    let order = scene.place(term("monthly", 12, "5.00", true), "bank_transfer").await;
    let unpaid = scene.ada.invoices().await.split_off(2);
    let message =
        format!("{} {}", column(&unpaid, "number").join(" "), text(&order["reference"]).to_lowercase());
    scene
        .statement(mt940(&[booking("2027-08-20", &format!("{}.00", unpaid.len() * 10 + 5), &message)]))
        .await;
    assert_eq!(scene.order(&order).await["status"], "paid");
    assert_eq!(scene.subscription(&running).await["status"], "active");
    assert_has(&scene.me().await, json!({ "credit": "0.00", "outstanding": "0.00" }));
    scene.server.verify().await;
}

#[tokio::test]
async fn erasure_blanks_a_customers_entries_and_they_still_count_once() {
    let scene = germany(true).await;
    scene.one_off(&["25.00"]).await;
    let bookings = [booking(DAY, "25.00", "INV-000001 from Sample Street")];
    scene.statement(camt(&bookings)).await;
    scene.give_mandate(&scene.ada).await;
    let export = scene.ada.read("/me/export").await;
    assert!(
        export["bank_entries"][0]["name"] == "Sample Payer" && export["mandates"][0]["status"] == "active"
    );
    scene.admin.act(&format!("/staff/customers/{}/erasure", scene.ada.id)).await.expect(204);
    let stored = format!("{:?}", scene.server.database.contents().await).to_lowercase();
    assert!(!stored.contains("payer") && !stored.contains("202051"));
    assert_eq!(scene.statement(camt(&bookings)).await, (0, 1));
    scene.statement(mt940(&bookings)).await;
    assert_eq!(scene.entries("unmatched").await[0]["note"], "Its customer has been erased.");
}

#[tokio::test]
async fn a_transfer_that_staff_had_typed_in_parts_waits() {
    let scene = germany(true).await;
    for amount in ["60.00", "73.00"] {
        scene.admin.record_payment(&scene.one_off(&[amount]).await, amount).await.expect(201);
    }
    scene.statement(camt(&[booking(DAY, "133.00", "INV-000001 INV-000002")])).await;
    assert_eq!((scene.entries("unmatched").await.len(), &scene.me().await["credit"]), (1, &json!("0.00")));
}

#[tokio::test]
async fn a_row_of_money_that_left_or_never_came_pays_nothing() {
    let scene = germany(true).await;
    let invoice = scene.one_off(&["25.00"]).await;
    let files = [
        "amount,status\n25.00,Cancelled",
        "credit,debit\n-25.00,",
        "amount,type\n25.00,Debit",
        "amount,D/C\n25.00,D",
        "amount,Segno\n25.00,-",
        "amount,Ccy\n25.00,USD",
    ];
    for (day, file) in (1..).zip(files) {
        let file = format!("date,text,{}", file.replace('\n', &format!("\n2027-01-0{day},INV-000001,")));
        assert_eq!(scene.admin.import("statement", file.clone()).await["status"], "finished");
        assert_eq!(scene.owed(&invoice).await, "25.00", "{file}");
    }
    assert_eq!(column(&scene.entries("unmatched").await, "amount"), ["-25.00"; 4]);
}
