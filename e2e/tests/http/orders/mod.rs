//! From the catalogue to a paid order, and what the sales report makes of it.

mod catalogue;
mod checkout;
mod insolvency;
mod sales;

use tariffa_e2e::{Client, Value, id, json};

/// A package with one prepaid term.
async fn offer(admin: &Client, months: u32, monthly_fee: &str, options: &[&Value]) -> Value {
    let terms = json!([{ "months": months, "monthly_fee": monthly_fee }]);
    admin.package(json!({ "terms": terms, "option_ids": with(options)["option_ids"] })).await
}

/// The fields of an order with these options.
fn with(options: &[&Value]) -> Value {
    json!({ "option_ids": options.iter().map(|option| id(option)).collect::<Vec<_>>() })
}

fn quote_for(package: &Value, options: &[&Value]) -> Value {
    json!({
        "package_id": id(package),
        "term_id": id(&package["terms"][0]),
        "option_ids": with(options)["option_ids"],
    })
}

async fn declined(customer: &Client, package: &Value, mut fields: Value) -> Value {
    fields["payment_method"] = json!("sandbox_decline");
    let order = customer.order(package, fields).await.expect(201);
    assert_eq!(order["status"], "rejected");
    order
}
