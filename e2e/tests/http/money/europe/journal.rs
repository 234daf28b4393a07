use std::collections::BTreeMap;

use tariffa_e2e::{assert_says, json};

use super::{business, consumer, germany};
use crate::money::{Scene, Staff, cents, with};

const JANUARY: &str = "/staff/journal?from=2027-01-01&to=2027-01-31&format=";

async fn month_of_trade() -> Scene {
    let scene = germany(false).await;
    let berlin =
        scene.buyer("berlin", with(consumer("Germany"), json!({ "first_name": "=Jörg \"東\";" }))).await;
    let lines = [("100.00", "19"), ("10.00", "7"), ("20.00", "5")]
        .map(|(price, rate)| json!({ "unit_price": price, "tax_rate": rate }));
    let invoice = scene.bill_lines(&berlin, &lines).await;
    scene.admin.credit(&invoice, json!([{ "index": 0, "amount": "50.00" }])).await.expect(201);
    scene.admin.record_payment(&invoice, "90.00").await.expect(201);
    scene.admin.write_off(&invoice).await.expect(200);
    scene.bill(&scene.buyer("athens", consumer("Greece")).await, "50.00").await;
    scene.bill(&scene.verified("vienna", business("Austria", "ATU99999100")).await, "70.00").await;
    scene.bill(&scene.buyer("zurich", consumer("Switzerland")).await, "30.00").await;
    scene
}

#[tokio::test]
async fn the_journal_has_every_posting_under_the_accountants_numbers() {
    let scene = month_of_trade().await;
    let accounts = scene.admin.read("/staff/settings").await["accounting"].take();
    scene
        .configure(
            json!({ "accounting": with(accounts.clone(), json!({ "receivable": "411", "bank": "512 A" })) }),
        )
        .await;
    let mut balances = BTreeMap::<String, i64>::new();
    for line in scene.admin.get(&format!("{JANUARY}csv")).await.text().lines().skip(1) {
        let cells: Vec<_> = line.rsplit(',').collect();
        *balances.entry(cells[6].into()).or_default() += cents(&json!(cells[4]));
        *balances.entry(cells[5].into()).or_default() -= cents(&json!(cells[4]));
    }
    let expected = [
        ("1770", -2320),
        ("2400", 120),
        ("411", 16200),
        ("512 A", 9000),
        ("8200", -2000),
        ("8300", -1000),
        ("8331", -5000),
        ("8336", -7000),
        ("8338", -3000),
        ("8400", -5000),
    ];
    assert_eq!(balances, expected.map(|(account, sum)| (account.to_owned(), sum)).into());

    assert_says(
        &scene.admin.get(&format!("{JANUARY}datev")).await.expect_invalid("/format"),
        &["consultant"],
    );
    let numbers = json!({ "consultant_number": 1001, "client_number": 7, "fiscal_year_start_month": 7 });
    scene.configure(json!({ "accounting": with(accounts, numbers) })).await;
    scene.admin.get("/staff/journal?from=2027-06-01&to=2027-07-01&format=datev").await.expect_invalid("/to");
    let body = scene.admin.get(&format!("{JANUARY}datev")).await.body;
    let file = encoding_rs::WINDOWS_1252.decode(&body).0;
    let lines: Vec<Vec<_>> = file.split_terminator("\r\n").map(|line| line.split(';').collect()).collect();
    assert_eq!(
        (lines[0].len(), &lines[0][10..16]),
        (31, &["1001", "7", "20260701", "4", "20270101", "20270131"][..])
    );
    assert!(lines[1..].iter().all(|line| line.len() == 125), "{file}");
    assert_eq!(lines[2][13], "\"Invoice: =Jörg  ?   Buyer\"");
    let postings: Vec<_> = lines[2..]
        .iter()
        .map(|line| [0, 6, 7, 9, 10, 39, 40].map(|at| line[at].trim_matches('"')).join(" "))
        .collect();
    assert_eq!(
        postings.iter().map(|line| line.trim()).collect::<Vec<_>>(),
        [
            "20,00 10000 8200 1101 INV-000001",
            "1,00 10000 1770 1101 INV-000001",
            "10,70 10000 8300 1101 INV-000001",
            "119,00 10000 8400 1101 INV-000001",
            "59,50 8400 10000 1101 CN-000001",
            "90,00 1200 10000 1101 INV-000001",
            "1,20 2400 10000 1101 INV-000001",
            "62,00 10000 8331 1101 INV-000002 EL 24,00",
            "70,00 10000 8336 1101 INV-000003 ATU99999100",
            "30,00 10000 8338 1101 INV-000004",
        ]
    );
}
