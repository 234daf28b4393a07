//! Tax by country, e-invoices, bank statements and direct debit.

mod bank;
mod bank_files;
mod debits;
mod e_invoices;
mod journal;
mod returns;
mod simulation;
mod statements;
mod vat;
mod vies;

use tariffa_e2e::{Client, Launch, Value, id, json, outside, run};

use super::{Scene, with};

const SELLER_IBAN: &str = "DE89370400440532013000";
const PAYER_IBAN: &str = "DE02120300000000202051";

fn address(country: &str) -> Value {
    json!({ "line1": "1 Sample Street", "postal_code": "10115", "city": "Sampletown", "country": country })
}

fn seller() -> Value {
    json!({
        "name": "Sample Telecom GmbH", "address": address("Germany"), "tax_id": "DE123456789",
        "email": "billing@example.com", "phone": "+49 30 1234567", "registration_id": "HRB 12345",
        "iban": SELLER_IBAN, "bic": "COBADEFFXXX", "creditor_id": "DE98ZZZ09999999999",
        "peppol_id": "9930:DE123456789",
    })
}

fn consumer(country: &str) -> Value {
    json!({
        "kind": "individual", "first_name": "Sample", "last_name": "Buyer",
        "billing_address": address(country),
    })
}

fn business(country: &str, tax_id: &str) -> Value {
    json!({
        "kind": "organisation", "legal_name": format!("Sample Business {tax_id}"), "tax_id": tax_id,
        "head_office_address": address(country),
    })
}

/// A seller in Germany who taxes by country, on Monday 11 January 2027.
async fn germany(prices_include_tax: bool) -> Scene {
    germany_on(Launch::sandbox(), prices_include_tax).await
}

async fn germany_on(launch: Launch, prices_include_tax: bool) -> Scene {
    let scene = Scene::launch(launch, "2027-01-11").await;
    let tax = json!({ "default_rate": "19", "prices_include_tax": prices_include_tax, "by_country": true });
    scene.configure(json!({ "seller": seller(), "tax": tax })).await;
    scene
}

impl Scene {
    async fn buyer(&self, name: &str, profile: Value) -> Client {
        let customer = self.server.customer(name).await;
        customer.patch("/me", json!({ "profile": profile })).await.expect(200);
        customer
    }

    /// Staff vouch for the VAT number.
    async fn verified(&self, name: &str, profile: Value) -> Client {
        let customer = self.server.customer(name).await;
        let change = json!({ "profile": profile, "tax_id_verified": true });
        self.admin.patch(&format!("/staff/customers/{}", customer.id), change).await.expect(200);
        customer
    }

    async fn bill(&self, customer: &Client, price: &str) -> Value {
        self.bill_lines(customer, &[json!({ "unit_price": price })]).await
    }

    async fn bill_lines(&self, customer: &Client, lines: &[Value]) -> Value {
        let lines: Vec<_> =
            lines.iter().map(|line| with(json!({ "description": "Work" }), line.clone())).collect();
        self.admin
            .post("/staff/invoices", json!({ "customer_id": customer.id, "lines": lines }))
            .await
            .expect(201)
    }

    async fn reread(&self, invoice: &Value) -> Value {
        self.admin.read(&format!("/staff/invoices/{}", id(invoice))).await
    }

    async fn attention_kinds(&self) -> Vec<String> {
        self.attention().await.iter().map(|item| item["kind"].as_str().unwrap().to_owned()).collect()
    }
}

/// Leaves a batch, and the bank entry that has its money.
pub async fn collect_a_debit(scene: &Scene) {
    scene.configure(json!({ "seller": seller() })).await;
    let payer = scene.server.customer("payer").await;
    scene.give_mandate(&payer).await;
    scene.bill(&payer, "10.00").await;
    assert_eq!(scene.statement(bank::camt(&scene.batch().await.credits())).await, (1, 0));
}

/// Runs the official schema and rules of a format.
async fn assert_valid(format: &str, files: &[Vec<u8>]) {
    let (folder, mut command) = (tempfile::tempdir().unwrap(), outside("validate_documents.py"));
    command.arg(format);
    for (index, bytes) in files.iter().enumerate() {
        let path = folder.path().join(format!("{index}.{}", if format == "facturx" { "pdf" } else { "xml" }));
        std::fs::write(&path, bytes).unwrap();
        command.arg(path);
    }
    let outcome = run(&mut command, "").await;
    assert_eq!(
        outcome.stdout.matches(": valid").count(),
        files.len(),
        "{}{}",
        outcome.stdout,
        outcome.stderr
    );
}

/// The texts of the elements with this name, in any namespace.
fn elements<'a>(xml: &'a str, name: &str) -> Vec<&'a str> {
    let text = |part: &'a str| {
        let (tag, text) = part.split_once('>')?;
        (!tag.starts_with('/') && tag.split(' ').next()?.rsplit(':').next()? == name).then_some(text)
    };
    xml.split('<').filter_map(text).collect()
}
