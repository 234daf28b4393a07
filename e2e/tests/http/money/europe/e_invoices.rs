use std::io::{Cursor, Read};

use tariffa_e2e::{Launch, Value, assert_says, eventually, id, json, serve_outside, text};

use super::{assert_valid, business, consumer, elements, germany, germany_on, seller};
use crate::{
    money::{Meter, Scene, Staff, event, subscription_path, with},
    pdf::text_of,
};

fn reachable(profile: Value) -> Value {
    with(profile, json!({ "peppol_id": "9930:DE999999100", "buyer_reference": "04011000-12345-03" }))
}

/// Several rates, a discount, proration, fine usage, each treatment, a direct debit and credit notes.
async fn trade(scene: &Scene) {
    let profile = with(reachable(consumer("Germany")), json!({ "last_name": "<Müller> & 東京 ]]>" }));
    scene.ada.patch("/me", json!({ "profile": profile })).await.expect(200);
    let thirds = [0; 3].map(|_| json!({ "unit_price": "10.00" }));
    let mixed = [
        &thirds[..],
        &[
            json!({ "unit_price": "0.333333", "quantity": "7.5", "tax_rate": "7" }),
            json!({ "unit_price": "1", "tax_rate": "0" }),
        ],
    ];
    let invoice = scene.bill_lines(&scene.ada, &mixed.concat()).await;
    scene.admin.credit(&invoice, json!([{ "index": 1, "amount": "3.33" }])).await.expect(201);
    scene.admin.record_payment(&invoice, "5.00").await.expect(201);

    scene.admin.post("/staff/coupons", json!({ "code": "THIRD", "percent_off": "33" })).await.expect(201);
    let package = scene
        .metered(json!({ "included": "0", "overage_price": "0.012345" }), json!({ "max_quantity": 3 }))
        .await;
    let order = scene.ada.buy(&package, json!({ "coupon": "THIRD" })).await;
    scene.server.api_key(&["usage"]).await.report(&[event(&order, "fine", "1234.567891")]).await;
    scene.go_to("2027-01-24").await;
    let more = json!({
        "package_id": id(&package), "term_id": id(&package["terms"][0]), "quantity": 3, "when": "now",
    });
    scene
        .admin
        .post(
            &format!("/staff{}/changes", subscription_path(&order)),
            with(more, json!({ "payment_method": "saved" })),
        )
        .await
        .expect(201);
    scene.give_mandate(&scene.ada).await;
    scene.go_to("2027-02-11").await;

    let exempt = scene.buyer("embassy", reachable(consumer("Germany"))).await;
    scene.admin.change_customer(&exempt, json!({ "tax_exempt_reason": "Diplomatic mission" })).await;
    let vienna = scene.verified("vienna", reachable(business("Austria", "ATU99999100"))).await;
    let (paris, zurich) =
        (reachable(consumer("France")), reachable(business("Switzerland", "CHE-123.456.789")));
    for buyer in [exempt, vienna, scene.buyer("paris", paris).await, scene.buyer("zurich", zurich).await] {
        scene.admin.credit(&scene.bill_lines(&buyer, &thirds).await, json!(null)).await.expect(201);
    }
}

#[tokio::test]
async fn every_kind_of_document_passes_the_official_rules_with_the_totals_of_its_pdf() {
    let mut files = ["peppol", "xrechnung", "facturx"].map(|format| (format, Vec::new()));
    for prices_include_tax in [true, false] {
        let scene = germany(prices_include_tax).await;
        trade(&scene).await;
        let mut kinds = String::new();
        for list in ["/staff/invoices", "/staff/credit-notes"] {
            for document in scene.admin.list(list).await {
                let path = format!("{list}/{}/e-invoice?format=", id(&document));
                let totals = ["net", "tax", "total"].map(|name| text(&document[name]));
                for (format, files) in &mut files {
                    let reply = scene.admin.get(&format!("{path}{format}")).await;
                    assert_eq!(reply.status, 200, "{reply:?}");
                    if *format != "facturx" {
                        let xml = reply.text();
                        assert_eq!(
                            ["TaxExclusiveAmount", "TaxAmount", "TaxInclusiveAmount"]
                                .map(|name| elements(&xml, name)[0]),
                            totals
                        );
                        kinds +=
                            &[elements(&xml, "TaxExemptionReasonCode"), elements(&xml, "PaymentMeansCode")]
                                .concat()
                                .join(" ");
                    }
                    files.push(reply.body);
                }
                assert_says(&text_of(&scene.admin, &format!("{path}facturx")).await, &[totals[0], totals[2]]);
                kinds += document["kind"].as_str().unwrap_or_default();
            }
        }
        assert_says(&kinds, &["VATEX-EU-AE", "VATEX-EU-O", "59", "overage", "plan_change", "subscription"]);
    }
    for (format, files) in files {
        assert_valid(format, &files).await;
    }
}

#[tokio::test]
async fn missing_data_is_named_and_can_be_made_up_afterwards() {
    let scene = Scene::on("2027-01-11").await;
    scene.set_tax("19", true).await;
    let invoice = scene.one_off(&["10.00"]).await;
    let path = format!("/invoices/{}/e-invoice?format=xrechnung", id(&invoice));
    let refusal = scene.ada.get(&path).await;
    refusal.expect_problem(422, "e_invoice_incomplete");
    for field in [
        "seller/tax_id",
        "seller/phone",
        "seller/address/country_code",
        "buyer/address/postal_code",
        "buyer/buyer_reference",
    ] {
        refusal.expect_invalid(&format!("/{field}"));
    }
    scene.configure(json!({ "seller": seller() })).await;
    let bad_id = with(consumer("Germany"), json!({ "peppol_id": "DE999999100" }));
    scene.ada.patch("/me", json!({ "profile": bad_id })).await.expect_invalid("/profile/peppol_id");
    scene.ada.patch("/me", json!({ "profile": reachable(consumer("Germany")) })).await.expect(200);
    assert_eq!(scene.ada.get(&path).await.header("content-type"), Some("application/xml"));

    let later = scene.one_off(&["10.00"]).await;
    scene.ada.patch("/me", json!({ "profile": reachable(consumer("France")) })).await.expect(200);
    let xml = scene.ada.get(&format!("/invoices/{}/e-invoice?format=peppol", id(&later))).await.text();
    assert_eq!(elements(&xml, "IdentificationCode"), ["DE", "DE"], "the address that it was issued to");

    scene.bill(&scene.server.customer("nameless").await, "5.00").await;
    scene.admin.credit(&later, json!(null)).await.expect(201);
    let period = "/staff/e-invoices?format=peppol&from=2027-01-11&to=2027-01-11";
    assert_says(
        &scene.admin.get(period).await.expect_problem(422, "e_invoice_incomplete"),
        &["1 of the 4", "INV-000003"],
    );
    let mut archive = zip::ZipArchive::new(Cursor::new(
        scene.admin.get(&format!("{period}&skip_incomplete=true")).await.body,
    ))
    .unwrap();
    let mut read = |name| {
        let mut content = String::new();
        archive.by_name(name).unwrap().read_to_string(&mut content).unwrap();
        content
    };
    assert_says(&read("missing.txt"), &["INV-000003", "Peppol id"]);
    assert_says(&read("CN-000001.xml"), &["CreditNote", "INV-000002"]);
    assert_eq!((read("INV-000002.xml"), archive.len()), (xml, 4));
}

#[tokio::test]
async fn mail_has_the_chosen_format_and_one_that_lacks_data_follows_once_it_is_there() {
    let (smtp, port) = serve_outside("smtp_server.py").await;
    let launch = Launch::sandbox().env("TARIFFA_SMTP_URL", format!("smtp://127.0.0.1:{port}"));
    let scene = germany_on(launch.env("TARIFFA_MAIL_FROM", "billing@example.com"), true).await;
    let files_of = async |subject: &str| {
        let find = async || {
            let printed = smtp.printed();
            let mut mails = printed.lines().filter_map(|line| serde_json::from_str::<Value>(line).ok());
            mails.find(|mail| mail["headers"]["subject"].to_string().contains(subject))
        };
        let mail = eventually(subject, find).await;
        let files = mail["files"].as_array().unwrap().iter();
        files.map(|file| format!("{} {}", text(&file["name"]), text(&file["type"]))).collect::<Vec<_>>()
    };
    let choose = |profile, format| {
        scene.ada.patch("/me", json!({ "profile": with(profile, json!({ "e_invoice_format": format })) }))
    };
    choose(consumer("Germany"), "xrechnung").await.expect(200);
    let invoice = scene.one_off(&["10.00"]).await;
    assert_eq!(files_of("Invoice INV-000001").await, ["INV-000001.pdf application/pdf"]);
    let item = eventually("staff are told", async || scene.attention().await.pop()).await;
    assert_says(text(&item["cause"]), &["INV-000001", "buyer's reference"]);

    choose(reachable(consumer("Germany")), "xrechnung").await.expect(200);
    scene.admin.act(&format!("/staff/jobs/{}/retry", text(&item["subject_id"]))).await.expect(204);
    assert_eq!(
        files_of("E-invoice for INV-000001").await,
        ["INV-000001.pdf application/pdf", "INV-000001.xml application/xml"]
    );
    choose(consumer("Germany"), "facturx").await.expect(200);
    scene.admin.credit(&invoice, json!(null)).await.expect(201);
    assert_eq!(files_of("Credit note CN-000001").await, ["CN-000001.pdf application/pdf"]);
    assert!(scene.attention().await.is_empty());
}
