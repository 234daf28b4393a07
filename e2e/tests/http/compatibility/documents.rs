use tariffa_e2e::*;

use super::{baselines, breaks, read_json};

async fn todays() -> Value {
    serde_json::from_str(&run(&mut tariffa(&["openapi"]), "").await.succeeded()).unwrap()
}

/// Enough of today's document to try each rule on.
async fn excerpt() -> Value {
    let mut document = todays().await;
    let kept = ["orders", "invoices", "packages", "staff/audit", "staff/packages", "staff/services"];
    document["paths"].as_object_mut().unwrap().retain(|path, _| kept.contains(&&path["/api/v1/".len()..]));
    document["webhooks"].as_object_mut().unwrap().retain(|name, _| name == "order.paid");
    document
}

/// The document with one value set, or removed if it is null. A pointer that starts with a capital
/// is into the schemas, and `ORDERS` is the path `/orders`.
fn edited(document: &Value, pointer: &str, value: Value) -> Value {
    let pointer = match pointer.strip_prefix("ORDERS") {
        Some(rest) => format!("/paths/~1api~1v1~1orders{rest}"),
        None if pointer.starts_with('/') => pointer.to_owned(),
        None => format!("/components/schemas/{pointer}"),
    };
    let (parent, key) = pointer.rsplit_once('/').unwrap();
    let mut edited = document.clone();
    match (edited.pointer_mut(parent).expect(parent), key) {
        (Value::Array(items), "-") => items.push(value),
        (Value::Array(items), index) => drop(items.remove(index.parse().unwrap())),
        (Value::Object(fields), _) if value.is_null() => drop(fields.remove(key)),
        (object, _) => object[key] = value,
    }
    assert!(edited != *document, "{pointer} changed nothing");
    edited
}

#[tokio::test]
async fn no_client_of_any_release_is_broken() {
    let today = todays().await;
    for folder in baselines() {
        let breaks = breaks::between(&read_json(&folder.join("openapi.json")), &today);
        assert!(breaks.is_empty(), "against {}:\n{}", folder.display(), breaks.join("\n"));
    }
}

#[tokio::test]
async fn each_kind_of_break_is_caught() {
    let (document, removed) = (excerpt().await, Value::Null);
    let region = json!({ "name": "region", "in": "query", "required": true, "schema": { "type": "string" } });
    let audit = "/paths/~1api~1v1~1staff~1audit/get";
    for (pointer, value, expected) in [
        ("ORDERS/post", &removed, "post /api/v1/orders: operation removed"),
        ("ORDERS/post/operationId", &json!("buy"), "operation renamed"),
        ("ORDERS/post/responses/201", &removed, "201: status removed"),
        ("ORDERS/post/responses/201/content", &json!({ "text/csv": {} }), "media type removed"),
        ("ORDERS/get/requestBody", &json!({ "required": true }), "body now required"),
        ("ORDERS/get/parameters/0", &removed, "parameter removed"),
        ("ORDERS/get/parameters/0/required", &json!(true), "parameter now required"),
        ("ORDERS/get/parameters/-", &region, "\"region\": parameter now required"),
        ("ORDERS/get/parameters/0/schema", &json!({ "type": "boolean" }), "type changed"),
        ("ORDERS/get/security", &json!([{ "staff": ["admin"] }]), "access narrowed"),
        ("/paths/~1api~1v1~1packages/get/security", &json!([{ "customer": [] }]), "access narrowed"),
        (&format!("{audit}/security/0/staff"), &json!(["finance"]), "access narrowed"),
        ("NewOrder/properties/domain", &removed, "body/domain: field removed"),
        ("NewOrder/required/-", &json!("domain"), "body/domain: field now required"),
        ("NewOrder/properties/start_date/type", &json!("string"), "start_date: type changed"),
        ("NewOrder/properties/start_date/format", &json!("date-time"), "format changed"),
        ("NewOrder/properties/option_ids/maxItems", &json!(3), "maxItems tightened"),
        ("Name/maxLength", &json!(100), "maxLength tightened"),
        ("Months/minimum", &json!(12), "terms/*/months: minimum tightened"),
        ("Meter/pattern", &json!("^[a-z]+$"), "pattern changed"),
        ("Meter/enum", &json!(["sms"]), "values now limited"),
        ("PaymentMethod/enum/0", &removed, "value removed"),
        ("Order/properties/total", &removed, "200/items/*/total: field removed"),
        ("Order/required/0", &removed, "id: field now optional"),
        ("Order/properties/reference/type", &json!(["string", "null"]), "reference: type changed"),
        ("Money/type", &json!("number"), "total: type changed"),
        ("InvoiceStatus/enum/0", &removed, "status: value removed"),
        ("Problem/properties/code", &removed, "422/code: field removed"),
        ("Clock", &removed, "Clock: schema removed"),
        ("/webhooks/order.paid", &removed, "order.paid: operation removed"),
        ("OrderEvent/required/0", &removed, "order.paid body/data/order_id: field now optional"),
    ] {
        let breaks = breaks::between(&document, &edited(&document, pointer, value.clone()));
        assert!(breaks.iter().any(|found| found.ends_with(expected)), "{pointer}: {breaks:#?}");
    }
}

#[tokio::test]
async fn additions_and_looser_requests_are_no_breaks() {
    let (document, word) = (excerpt().await, json!({ "type": "string" }));
    for (pointer, value) in [
        ("ORDERS/delete", json!({ "operationId": "deleteOrders" })),
        ("ORDERS/get/summary", json!("Other words")),
        ("ORDERS/get/parameters/-", json!({ "name": "region", "in": "query", "schema": word })),
        ("ORDERS/get/responses/410", json!({ "description": "Gone" })),
        ("ORDERS/get/security/-", json!({ "apiKey": ["reports"] })),
        ("/paths/~1api~1v1~1staff~1audit/get/security/0/staff/-", json!("finance")),
        ("NewOrder/properties/gift_note", word.clone()),
        ("NewOrder/required/0", Value::Null),
        ("Name/maxLength", json!(500)),
        ("Order/properties/gift_note", word.clone()),
        ("Order/required/-", json!("paid_at")),
        ("OrderStatus/enum/-", json!("refunded")),
        ("GiftNote", word.clone()),
    ] {
        assert_eq!(breaks::between(&document, &edited(&document, pointer, value)), [""; 0], "{pointer}");
    }
}
