//! Documents are read back with Poppler, an independent PDF reader.

use tariffa_e2e::{Client, Server, assert_says, id, json, run};
use tokio::process::Command;

pub async fn text_of(client: &Client, path: &str) -> String {
    read_back(client, path, "-layout").await
}

/// Each line as the eye meets it from left to right, whichever way its script runs.
async fn lines_as_drawn(client: &Client, path: &str) -> Vec<String> {
    let boxes = read_back(client, path, "-bbox").await;
    let mut words = Vec::new();
    for word in boxes.split("<word ").skip(1) {
        let edge = |index| word.split('"').nth(index).unwrap().parse::<f32>().unwrap().round() as i32;
        words.push((edge(3), edge(1), word.split(['>', '<']).nth(1).unwrap()));
    }
    words.sort();
    let lines = words.chunk_by(|one, next| one.0 == next.0);
    lines.map(|line| line.iter().map(|word| word.2).collect::<Vec<_>>().join(" ")).collect()
}

async fn read_back(client: &Client, path: &str, mode: &str) -> String {
    let reply = client.get(path).await;
    assert_eq!((reply.status, reply.header("content-type")), (200, Some("application/pdf")));
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, &reply.body).unwrap();
    run(Command::new("pdftotext").arg(mode).arg(file.path()).arg("-"), "").await.succeeded()
}

#[tokio::test]
async fn a_long_invoice_keeps_every_line_and_name_as_text() {
    let server = Server::sandbox().await;
    let (admin, ada) = (server.admin().await, server.customer("ada").await);
    let address = json!({ "line1": "<script>) Tj (x</script>", "city": "Łódź", "country": "Ελλάδα" });
    let profile =
        json!({ "kind": "organisation", "legal_name": "ООО Пример Zoë", "head_office_address": address });
    ada.patch("/me", json!({ "profile": profile })).await.expect(200);
    let line = |number| {
        json!({
            "description": format!("Item {number:03}"),
            "unit_price": "100.03",
            "tax_rate": "22",
        })
    };
    let mut lines: Vec<_> = (1..=120).map(line).collect();
    lines.push(json!({ "description": "W".repeat(200), "unit_price": "0" }));
    let invoice =
        admin.post("/staff/invoices", json!({ "customer_id": ada.id, "lines": lines })).await.expect(201);

    let text = text_of(&ada, &format!("/invoices/{}/pdf", id(&invoice))).await;
    for expected in [
        "INV-000001",
        "ООО Пример Zoë",
        "<script>) Tj (x</script>",
        "Łódź",
        "Ελλάδα",
        "003.60 EUR",
        "2164.58 EUR",
    ] {
        assert!(text.contains(expected), "{expected} is missing from:\n{text}");
    }
    assert!((1..=120).all(|number| text.matches(&format!("Item {number:03}")).count() == 1), "{text}");
    assert_eq!(text.matches('W').count(), 200);
    let pages: Vec<_> = text.trim_end().split('\u{c}').collect();
    assert!(pages.len() >= 4);
    for (number, page) in (1..).zip(&pages) {
        assert!(page.contains(&format!("Page {number} of {}", pages.len())), "{page}");
        assert!(page.contains("Description") || !page.contains("Item"), "{page}");
    }
}

#[tokio::test]
async fn a_credit_note_names_its_invoice_and_only_its_customer_can_read_either() {
    let server = Server::sandbox().await;
    server.set_clock("2027-01-31").await;
    let (admin, ada, other) =
        (server.admin().await, server.customer("ada").await, server.customer("other").await);
    let order = ada.buy(&admin.package(json!({})).await, json!({})).await;
    let invoice = format!("/invoices/{}", order["invoice_id"].as_str().unwrap());
    let text = text_of(&admin, &format!("/staff{invoice}/pdf")).await;
    assert!(text.contains("31 January 2027 – 30 January 2028") && text.contains("Paid"), "{text}");

    let note = admin
        .post(&format!("/staff{invoice}/credit-notes"), json!({ "reason": "Sample reason" }))
        .await
        .expect(201);
    let note = format!("/credit-notes/{}/pdf", id(&note));
    let text = text_of(&ada, &note).await;
    for expected in ["Credit note", "CN-000001", "INV-000001", "Sample reason", "240.00 EUR"] {
        assert!(text.contains(expected), "{expected} is missing from:\n{text}");
    }
    other.get(&note).await.expect(404);
    other.get(&format!("{invoice}/pdf")).await.expect(404);
}

#[tokio::test]
async fn right_to_left_text_keeps_its_numbers_and_latin_words_in_order() {
    let server = Server::sandbox().await;
    let (admin, ada) = (server.admin().await, server.customer("ada").await);
    let address = json!({
        "line1": "شارع 125 برج ٣٤٧",
        "line2": "Unit 7 רחוב הרצל 58",
        "city": "Haifa",
        "country": "Israel",
    });
    let profile =
        json!({ "kind": "organisation", "legal_name": "חברת 2048 Net Ltd", "head_office_address": address });
    ada.patch("/me", json!({ "profile": profile })).await.expect(200);
    // The last line starts with a Latin word, and still runs from the right.
    let long = format!("שירות 12 חודשים {} Fibre חודש 360", "W".repeat(24));
    let lines = json!([{ "description": long, "unit_price": "1" }]);
    let invoice =
        admin.post("/staff/invoices", json!({ "customer_id": ada.id, "lines": lines })).await.expect(201);

    let drawn = lines_as_drawn(&ada, &format!("/invoices/{}/pdf", id(&invoice))).await.join("\n");
    let leftwards = |word: &str| word.chars().rev().collect::<String>();
    let expected = [
        format!("Net Ltd 2048 {}", leftwards("חברת")),
        format!("٣٤٧ {} 125 {}", leftwards("برج"), leftwards("شارع")),
        format!("Unit 7 58 {}", leftwards("רחוב הרצל")),
        format!("{} 12 {}", leftwards("חודשים"), leftwards("שירות")),
        format!("360 {} Fibre", leftwards("חודש")),
    ];
    assert_says(&drawn, &expected.each_ref().map(String::as_str));
}
