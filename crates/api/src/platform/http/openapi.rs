//! The OpenAPI document, built from the registered endpoints.

use serde_json::{Value, json};
use tariffa_dto::{
    common::Problem,
    endpoint::{Access, BASE_PATH, Method, Route},
};
use utoipa::ToSchema;

use super::{
    examples::{Schemas, example, not_null},
    input::is,
};
use crate::platform::auth::describe;

const INTRODUCTION: &str = "The API behind Tariffa's own pages. Money and quantities are decimal strings. \
    Lists are `{items, next_cursor}`, newest first. Errors are RFC 9457 problems with a stable `code`. \
    Unknown request fields are refused; answers may gain fields and enum values.";

/// A type's schema, with those that it refers to.
pub struct Shape {
    name: String,
    schema: Value,
    referenced: Schemas,
}

pub struct Shapes {
    pub id: fn() -> Option<Shape>,
    pub query: fn() -> Option<Shape>,
    pub body: fn() -> Option<Shape>,
    pub answer: fn() -> Option<Shape>,
}

/// An endpoint without its handler.
pub struct Declaration {
    pub route: Route,
    pub shapes: Shapes,
    pub takes_upload: bool,
}

impl Declaration {
    /// Sessions set cookies, which cannot be replayed; uploads and usage carry their own ids.
    pub fn takes_idempotency_key(&self) -> bool {
        let route = self.route;
        route.method == Method::Post
            && !self.takes_upload
            && !["Sessions", "Usage", "RADIUS"].contains(&route.tag)
            && route.path != "/quotes"
    }
}

/// An event that Tariffa posts.
pub struct Webhook {
    pub name: &'static str,
    pub summary: &'static str,
    pub envelope: fn() -> Option<Shape>,
    pub data: fn() -> Option<Shape>,
}

impl Shape {
    /// `None` for `()`.
    pub fn of<T: ToSchema + 'static>() -> Option<Self> {
        let mut referenced = Vec::new();
        T::schemas(&mut referenced);
        (!is::<T, ()>()).then(|| Self {
            name: T::name().into(),
            schema: tidy(json!(T::schema())),
            referenced: referenced.into_iter().map(|(name, schema)| (name, tidy(json!(schema)))).collect(),
        })
    }

    /// Adds the schema to the components, and returns a reference to it.
    fn register(self, schemas: &mut Schemas) -> Value {
        let reference = json!({ "$ref": format!("#/components/schemas/{}", self.name) });
        schemas.extend(self.referenced);
        schemas.insert(self.name, self.schema);
        reference
    }

    fn content(self, schemas: &mut Schemas) -> Value {
        let file = json!({ "schema": { "type": "string", "format": "binary" } });
        match self.name.as_str() {
            "Upload" => json!({ "application/octet-stream": file }),
            "Csv" => json!({ "text/csv": file }),
            "Pdf" => json!({ "application/pdf": file }),
            "Xml" => json!({ "application/xml": file }),
            "XmlOrPdf" => json!({ "application/xml": file, "application/pdf": file }),
            "Zip" => json!({ "application/zip": file }),
            "Image" => json!({ "image/png": file, "image/jpeg": file }),
            _ => json_content(self.register(schemas), schemas),
        }
    }
}

fn json_content(schema: Value, schemas: &Schemas) -> Value {
    json!({ "application/json": { "example": example(&schema, schemas), "schema": schema } })
}

/// A field that can be absent or null is derived as two nested choices, in which null would match twice.
fn tidy(schema: Value) -> Value {
    match schema {
        Value::Array(items) => items.into_iter().map(tidy).collect(),
        Value::Object(fields) => {
            let mut fields: Schemas = fields.into_iter().map(|(name, value)| (name, tidy(value))).collect();
            let mut choices = fields.get("oneOf").and_then(Value::as_array).into_iter().flatten();
            if let Some(inner) = choices.find_map(|choice| choice.get("oneOf")).cloned() {
                fields.insert("oneOf".to_owned(), inner);
            }
            fields.into()
        }
        other => other,
    }
}

pub fn document<'a>(endpoints: impl Iterator<Item = &'a Declaration>, webhooks: &[Webhook]) -> Value {
    let mut schemas = Schemas::new();
    let (mut paths, mut tags) = (json!({}), Vec::new());
    for declared in endpoints {
        let (path, tag) =
            (format!("{BASE_PATH}{}", declared.route.path), json!({ "name": declared.route.tag }));
        paths[path][declared.route.method.as_str().to_lowercase()] = operation(declared, &mut schemas);
        if !tags.contains(&tag) {
            tags.push(tag);
        }
    }
    let webhooks: Schemas =
        webhooks.iter().map(|hook| (hook.name.to_owned(), webhook(hook, &mut schemas))).collect();
    let problem = Shape::of::<Problem>().map(|shape| shape.register(&mut schemas));
    let responses: Schemas = PROBLEMS
        .iter()
        .map(|(status, name, code, meaning)| {
            let title =
                actix_web::http::StatusCode::from_u16(*status).ok().and_then(|code| code.canonical_reason());
            let example = json!({
                "type": "about:blank",
                "title": title,
                "status": status,
                "code": code,
                "detail": meaning,
            });
            let content = json!({ "application/problem+json": { "schema": problem, "example": example } });
            ((*name).to_owned(), json!({ "description": meaning, "content": content }))
        })
        .collect();
    let bearer =
        |description: &str| json!({ "type": "http", "scheme": "bearer", "description": description });
    json!({
        "openapi": "3.1.0",
        "info": {
            "title": "Tariffa",
            "version": env!("CARGO_PKG_VERSION"),
            "description": INTRODUCTION,
            "license": { "name": "Apache-2.0", "identifier": "Apache-2.0" },
        },
        "tags": tags,
        "paths": paths,
        "webhooks": webhooks,
        "components": {
            "schemas": schemas,
            "responses": responses,
            "securitySchemes": {
                "customer": bearer("The `access_token` of `POST /sessions`."),
                "staff": bearer("The `access_token` of `POST /staff/sessions`. Any one of the listed \
                 roles will do."),
                "apiKey": bearer("A key from `POST /staff/api-keys` with the listed scope."),
            },
        },
    })
}

const PROBLEMS: [(u16, &str, &str, &str); 9] = [
    (400, "Unreadable", "unreadable", "The request cannot be read."),
    (401, "NotLoggedIn", "not_logged_in", "The credentials are missing, wrong or expired."),
    (403, "Forbidden", "forbidden", "The role, scope or kind of account is not allowed to do this."),
    (404, "NotFound", "not_found", "There is no such record, or it is another customer's."),
    (409, "Conflict", "taken", "The request conflicts with the record's state or with another record."),
    (413, "TooLarge", "too_large", "The body is too large."),
    (422, "Invalid", "invalid", "A field is missing, unknown or not valid; `errors` points at it."),
    (429, "TooOften", "too_many_requests", "Too many attempts; see `Retry-After`."),
    (503, "Unavailable", "overloaded", "The server is busy or its database is down; see `Retry-After`."),
];

fn can_answer(declared: &Declaration, status: u16) -> bool {
    let route = declared.route;
    let (guarded, writes) = (route.access != Access::Anyone, route.method != Method::Get);
    match status {
        400 | 413 => writes && route.method != Method::Delete,
        401 | 403 => guarded || route.tag == "Sessions",
        // Some routes are there only with a logo, a sandbox or Stripe, and some look up a name in their body.
        404 => ["{", "/logo", "/sandbox", "/stripe", "/radius/authorize", "/call-limits"]
            .iter()
            .any(|part| route.path.contains(part)),
        409 => writes,
        422 => writes || (declared.shapes.query)().is_some(),
        429 => writes && ["Sessions", "Customers", "Staff"].contains(&route.tag),
        _ => true,
    }
}

fn operation(declared: &Declaration, schemas: &mut Schemas) -> Value {
    let route = declared.route;
    let docs: Vec<_> = route.docs.iter().map(|line| line.trim()).collect();
    let mut responses = json!({ route.status.to_string(): { "description": "Success" } });
    if let Some(answer) = (declared.shapes.answer)() {
        responses[route.status.to_string()]["content"] = answer.content(schemas);
    }
    for (status, name, ..) in PROBLEMS.iter().filter(|(status, ..)| can_answer(declared, *status)) {
        responses[status.to_string()] = json!({ "$ref": format!("#/components/responses/{name}") });
    }
    let mut operation = json!({
        "operationId": format!("{}{}", route.name[..1].to_lowercase(), &route.name[1..]),
        "tags": [route.tag],
        "summary": docs[0],
        "description": format!("{} Needs {}.", docs[1..].join(" "), describe(route.access)).trim(),
        "security": security(route.access),
        "parameters": parameters(declared, schemas),
        "responses": responses,
    });
    if let Some(body) = (declared.shapes.body)() {
        operation["requestBody"] = json!({ "required": true, "content": body.content(schemas) });
    }
    operation
}

fn security(access: Access) -> Vec<Value> {
    match access {
        Access::Anyone => Vec::new(),
        Access::Customer => vec![json!({ "customer": [] })],
        Access::Operator { roles, scope } => {
            let staff = (!roles.is_empty()).then(|| json!({ "staff": roles }));
            staff.into_iter().chain(scope.map(|scope| json!({ "apiKey": [scope] }))).collect()
        }
    }
}

fn parameters(declared: &Declaration, schemas: &mut Schemas) -> Vec<Value> {
    let mut parameters = Vec::new();
    if let Some((id, name)) = (declared.shapes.id)().zip(declared.route.path.split(['{', '}']).nth(1)) {
        let schema = id.register(schemas);
        let example = example(&schema, schemas);
        parameters.push(
            json!({ "name": name, "in": "path", "required": true, "schema": schema, "example": example }),
        );
    }
    if let Some(query) = (declared.shapes.query)() {
        schemas.extend(query.referenced);
        for (name, schema) in query.schema["properties"].as_object().into_iter().flatten() {
            let required =
                query.schema["required"].as_array().is_some_and(|names| names.contains(&json!(name)));
            parameters.push(
                json!({ "name": name, "in": "query", "required": required, "schema": not_null(schema) }),
            );
        }
    }
    if declared.takes_idempotency_key() {
        parameters.push(json!({
            "name": "Idempotency-Key",
            "in": "header",
            "description": "A repeat within 7 days replays the answer. Another body is a 422, and one \
             still running a 409.",
            "schema": { "type": "string", "minLength": 1, "maxLength": 255 },
        }));
    }
    parameters
}

fn webhook(hook: &Webhook, schemas: &mut Schemas) -> Value {
    let mut schema = (hook.envelope)().map_or(json!({}), |envelope| {
        schemas.extend(envelope.referenced);
        envelope.schema
    });
    schema["properties"]["type"] = json!({ "type": "string", "enum": [hook.name] });
    schema["properties"]["data"] = json!((hook.data)().map(|data| data.register(schemas)));
    let headers = ["webhook-id", "webhook-timestamp", "webhook-signature"].map(
        |name| json!({ "name": name, "in": "header", "required": true, "schema": { "type": "string" } }),
    );
    json!({ "post": {
        "operationId": hook.name,
        "tags": ["Webhooks"],
        "summary": hook.summary,
        "description": "Signed as Standard Webhooks describes.",
        "security": [],
        "parameters": headers,
        "requestBody": { "required": true, "content": json_content(schema, schemas) },
        "responses": {
            "2XX": { "description": "Delivered. Any other answer is retried." },
            "410": { "description": "Disables the endpoint." },
        },
    } })
}
