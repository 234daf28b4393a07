use tariffa_e2e::{assert_has, assert_says, id, json, text};

use super::{address, business, consumer, germany, seller};
use crate::{
    money::{Payer, Scene, Staff, term, with},
    pdf::text_of,
};

#[tokio::test]
async fn each_buyer_is_quoted_and_invoiced_the_tax_of_their_place() {
    for (included, totals) in [
        (false, [("119.00", "19.00"), ("120.00", "20.00"), ("120.00", "20.00"), ("100.00", "0.00")]),
        (true, [("100.00", "15.97"), ("100.00", "16.67"), ("100.00", "16.67"), ("84.03", "0.00")]),
    ] {
        let scene = germany(included).await;
        let package = scene.admin.package(term("monthly", 12, "100.00", true)).await;
        let choice = json!({ "package_id": id(&package), "term_id": id(&package["terms"][0]) });
        let buyers = [
            (scene.verified("home", business("Germany", "DE999999100")).await, "domestic", totals[0]),
            (scene.ada.clone(), "domestic", totals[0]),
            (scene.buyer("paris", consumer("France")).await, "eu_consumer", totals[1]),
            (scene.buyer("monaco", consumer("Monaco")).await, "eu_consumer", totals[1]),
            (scene.buyer("unverified", business("France", "FR00999999100")).await, "eu_consumer", totals[2]),
            (
                scene.verified("verified", business("Frankreich", "fr 11 999.999.100")).await,
                "reverse_charge",
                totals[3],
            ),
            (scene.buyer("zurich", consumer("Schweiz")).await, "outside_eu", totals[3]),
        ];
        for (buyer, treatment, (total, tax)) in &buyers {
            let quote = buyer
                .post("/quotes", with(choice.clone(), json!({ "country_code": "DE" })))
                .await
                .expect(200);
            assert_has(&quote, json!({ "tax_treatment": treatment, "due_now": total, "tax_due_now": tax }));
            buyer.buy(&package, json!({ "expected_charge": total })).await;
        }
        let preview = scene.admin.read("/staff/billing-runs/preview").await;
        scene.go_to("2027-02-11").await;
        for (buyer, treatment, (total, tax)) in &buyers {
            for invoice in buyer.invoices().await {
                assert_has(
                    &invoice,
                    json!({ "tax_treatment": treatment, "total": total, "tax": tax, "status": "paid" }),
                );
            }
        }
        assert_eq!(preview["total"], scene.month("2027-02").await["collected"]);
        let guest = scene
            .server
            .guest()
            .post("/quotes", with(choice, json!({ "country_code": "fr" })))
            .await
            .expect(200);
        assert_has(&guest, json!({ "tax_rate": "20", "country_code": "FR", "due_now": totals[1].0 }));
        scene.server.verify().await;
    }
}

#[tokio::test]
async fn an_invoice_and_its_credit_note_say_why_they_have_no_tax() {
    let scene = germany(false).await;
    for (buyer, words) in [
        (
            scene.verified("business", business("Austria", "ATU99999100")).await,
            ["Reverse charge", "ATU99999100"],
        ),
        (scene.buyer("overseas", consumer("United States")).await, ["outside the EU", "Not subject to VAT"]),
    ] {
        let invoice = scene.bill(&buyer, "50.00").await;
        buyer.patch("/me", json!({ "profile": consumer("Germany") })).await.expect(200);
        let note = scene.admin.credit(&invoice, json!(null)).await.expect(201);
        assert_has(&note, json!({ "tax": "0.00", "tax_treatment": invoice["tax_treatment"] }));
        for path in [format!("/invoices/{}/pdf", id(&invoice)), format!("/credit-notes/{}/pdf", id(&note))] {
            assert_says(&text_of(&buyer, &path).await, &[words[0], words[1], "DE123456789"]);
        }
    }
}

#[tokio::test]
async fn a_rate_applies_from_its_day_and_a_credit_note_keeps_its_invoices() {
    let scene = germany(false).await;
    let (paris, rates) = (scene.buyer("paris", consumer("France")).await, "/staff/tax-rates");
    let rate = |country, rate, from| {
        scene.admin.post(rates, json!({ "country_code": country, "rate": rate, "from": from }))
    };
    rate("FR", "12", "2027-02-01").await.expect(201);
    let corrected = rate("FR", "21", "2027-02-01").await.expect(201);
    rate("DE", "16", "2027-02-01").await.expect(201);
    rate("CH", "8.1", "2027-02-01").await.expect_invalid("/country_code");
    assert_eq!(scene.admin.list(rates).await.len(), 2);
    let before = scene.bill(&paris, "100.00").await;
    scene.go_to("2027-02-01").await;
    assert_eq!(
        (&before["tax"], &scene.bill(&paris, "100.00").await["tax"]),
        (&json!("20.00"), &json!("21.00"))
    );
    assert_eq!(scene.bill(&scene.ada, "100.00").await["tax"], "16.00");
    assert_eq!(scene.admin.credit(&before, json!(null)).await.expect(201)["tax"], "20.00");
    scene.admin.delete(&format!("{rates}/{}", id(&corrected))).await.expect(204);
    assert_eq!(scene.bill(&paris, "100.00").await["tax"], "20.00");
}

#[tokio::test]
async fn the_sale_that_crosses_the_threshold_takes_the_buyers_rate() {
    let scene = germany(false).await;
    let tax = json!({ "default_rate": "19", "prices_include_tax": false, "under_threshold": true });
    scene.configure(json!({ "tax": tax })).await;
    let paris = scene.buyer("paris", consumer("France")).await;
    scene.bill(&paris, "9000.00").await;
    scene.go_to("2028-01-10").await;
    let mistake = scene.bill(&paris, "5000.00").await;
    scene.admin.credit(&mistake, json!(null)).await.expect(201);
    scene.bill(&scene.ada, "20000.00").await;
    let last = scene.bill(&paris, "10000.00").await;
    assert_has(&last, json!({ "tax_treatment": "eu_consumer_under_threshold", "tax": "1900.00" }));
    assert_has(&scene.bill(&paris, "0.10").await, json!({ "tax_treatment": "eu_consumer", "tax": "0.02" }));
    assert_has(
        &scene.admin.read("/staff/settings").await["tax"],
        json!({ "under_threshold": false, "by_country": true }),
    );

    scene.go_to("2029-01-10").await;
    scene.configure(json!({ "tax": tax })).await;
    assert_eq!(scene.bill(&paris, "1.00").await["tax_treatment"], "eu_consumer", "last year counts too");
}

#[tokio::test]
async fn without_the_setting_nothing_goes_by_country_and_an_older_client_leaves_it_alone() {
    let scene = Scene::on("2027-01-11").await;
    scene.set_tax("19", false).await;
    let buyer = scene.buyer("anywhere", business("Exampleland", "FR-nonsense")).await;
    let zurich = scene.buyer("zurich", consumer("Switzerland")).await;
    assert_has(&scene.bill(&zurich, "100.00").await, json!({ "tax": "19.00", "tax_treatment": null }));

    let on = json!({ "tax": { "default_rate": "19", "prices_include_tax": false, "by_country": true } });
    scene.admin.patch("/staff/settings", on.clone()).await.expect_invalid("/tax/by_country");
    scene.configure(with(on, json!({ "seller": seller() }))).await;
    scene.set_tax("19", false).await;
    let moved = json!({ "seller": with(seller(), json!({ "address": address("Norway") })) });
    scene.admin.patch("/staff/settings", moved).await.expect_invalid("/seller/address");
    assert_eq!(scene.bill(&zurich, "100.00").await["tax"], "0.00");

    let profile =
        with(buyer.read("/me").await["profile"].take(), json!({ "billing_email": "bills@example.com" }));
    buyer.patch("/me", json!({ "profile": profile })).await.expect(200);
    assert_has(&scene.bill(&buyer, "100.00").await, json!({ "tax": "19.00", "tax_treatment": "domestic" }));
    assert_eq!(scene.admin.read("/staff/reports/tax?from=2027-01-01").await["invoices_without_country"], 1);
}

#[tokio::test]
async fn a_country_is_mapped_only_where_there_is_no_doubt_and_its_text_is_kept() {
    let scene = Scene::on("2027-01-11").await;
    let save = |address| {
        scene
            .ada
            .patch("/me", json!({ "profile": with(consumer(""), json!({ "billing_address": address })) }))
    };
    for (written, code) in [
        ("deutschland", json!("DE")),
        ("The Netherlands", json!("NL")),
        ("ÖSTERREICH", json!("AT")),
        ("U.K.", json!("GB")),
        ("ita", json!("IT")),
        ("Niger", json!("NE")),
        ("Congo", json!(null)),
        ("Korea", json!(null)),
        ("Europe", json!(null)),
    ] {
        let saved = save(address(written)).await.expect(200);
        assert_has(&saved["profile"]["billing_address"], json!({ "country": written, "country_code": code }));
    }
    let coded = |country, code| with(address(country), json!({ "country_code": code }));
    save(coded("Spain", "FR")).await.expect_invalid("/profile/billing_address/country_code");
    save(coded("Atlantis", "XX")).await.expect_invalid("/profile/billing_address/country_code");
    save(coded("Congo", "CD")).await.expect(200);
    let moved = save(coded("Spain", "CD")).await.expect(200);
    assert_eq!(
        moved["profile"]["billing_address"]["country_code"], "ES",
        "a client that knows only the name"
    );

    let countries = scene.server.guest().read("/countries").await["countries"].take();
    assert!(countries.as_array().unwrap().len() > 240);
    for country in countries.as_array().unwrap().iter().step_by(25) {
        save(coded(text(&country["name"]), text(&country["code"]))).await.expect(200);
    }
}

#[tokio::test]
async fn the_tax_report_sums_by_country_and_rate_and_sets_corrections_of_oss_apart() {
    let scene = germany(false).await;
    let paris = scene.buyer("paris", consumer("France")).await;
    let vienna = scene.verified("vienna", business("Austria", "ATU 999 99 100")).await;
    let first = scene.bill(&paris, "100.00").await;
    scene.go_to("2027-04-05").await;
    scene
        .bill_lines(
            &scene.buyer("berlin", consumer("Germany")).await,
            &[json!({ "unit_price": "10.00" }), json!({ "unit_price": "5.00", "tax_rate": "7" })],
        )
        .await;
    scene.bill(&vienna, "70.00").await;
    for invoice in [&first, &scene.bill(&paris, "50.00").await] {
        scene.admin.credit(invoice, json!([{ "index": 0, "amount": "10.00" }])).await.expect(201);
    }
    let last_quarter = scene.admin.read("/staff/reports/tax").await;
    assert_has(
        &last_quarter,
        json!({ "from": "2027-01-01", "to": "2027-03-31", "net": "100.00", "tax": "20.00" }),
    );
    let report = scene.admin.read("/staff/reports/tax?from=2027-04-01").await;
    assert_has(
        &report,
        json!({ "to": "2027-06-30", "reverse_charge": [{ "vat_number": "ATU99999100", "net": "70.00" }] }),
    );
    assert_eq!(report["tax"], scene.month("2027-04").await["tax"]);
    let file = scene.admin.get("/staff/reports/tax.csv?from=2027-04-01").await.text();
    assert_eq!(
        file.lines().skip(1).collect::<Vec<_>>(),
        [
            "Domestic,DE,7,,5.00,0.35,EUR",
            "Domestic,DE,19,,10.00,1.90,EUR",
            "EU consumer (OSS),FR,20,,40.00,8.00,EUR",
            "EU consumer (OSS),FR,20,2027 Q1,-10.00,-2.00,EUR",
            "EU business (reverse charge),AT,0,,70.00,0.00,EUR",
        ]
    );
}
