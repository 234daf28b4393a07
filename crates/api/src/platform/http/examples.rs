//! Examples for the OpenAPI document, assembled from those of the fields' types so that they
//! cannot drift from the schemas.

use serde_json::{Map, Value, json};

/// Shows an object's required fields, or all of them where none is required.
pub fn example(schema: &Value, schemas: &Schemas) -> Value {
    let schema = not_null(schema);
    if let Some(given) = schema["examples"].get(0).or(schema["enum"].get(0)) {
        return given.clone();
    }
    if let Some(name) = schema["$ref"].as_str().and_then(|path| path.rsplit('/').next()) {
        return schemas.get(name).map_or(Value::Null, |target| example(target, schemas));
    }
    match schema["type"].as_str().unwrap_or_default() {
        "object" => {
            let shown = |name: &String| {
                schema["required"].as_array().is_none_or(|names| names.contains(&json!(name)))
            };
            let fields =
                schema["properties"].as_object().into_iter().flatten().filter(|(name, _)| shown(name));
            fields.map(|(name, field)| (name.clone(), field_example(name, field, schemas))).collect()
        }
        "array" => json!([example(&schema["items"], schemas)]),
        "boolean" => json!(false),
        "integer" => json!(1),
        _ if schema["format"] == "date" => json!("2027-01-31"),
        _ => json!("Sample"),
    }
}

fn field_example(name: &str, field: &Value, schemas: &Schemas) -> Value {
    match name {
        "next_cursor" => Value::Null,
        "email" | "billing_email" | "recipient" => json!("customer@example.com"),
        _ => example(field, schemas),
    }
}

pub type Schemas = Map<String, Value>;

/// The schema of an optional value when it is given.
pub fn not_null(schema: &Value) -> Value {
    let given =
        |choices: &Value, null: Value| choices.as_array()?.iter().find(|choice| **choice != null).cloned();
    let mut schema = given(&schema["oneOf"], json!({ "type": "null" })).unwrap_or_else(|| schema.clone());
    if let Some(kind) = given(&schema["type"], json!("null")) {
        schema["type"] = kind;
    }
    schema
}
