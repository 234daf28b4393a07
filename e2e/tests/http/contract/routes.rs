//! The document's routes, with well-formed requests that name the sample shop's records.

use std::collections::BTreeMap;

use tariffa_e2e::*;

pub struct Tour {
    pub shop: SampleShop,
    pub document: Value,
    /// Has every scope.
    pub key: Client,
}

pub struct Route {
    pub method: Method,
    /// Below `/api/v1`, with its `{id}`.
    pub path: String,
    pub spec: Value,
}

/// One value in a body or a query, however deep.
pub struct Field {
    pub pointer: String,
    pub schema: Value,
}

impl Field {
    pub fn kind(&self) -> &str {
        self.schema["type"].as_str().unwrap_or_else(|| text(&self.schema["type"][0]))
    }
}

impl Route {
    pub fn label(&self) -> String {
        format!("{} {}", self.method, self.path)
    }

    pub fn body_schema(&self) -> Option<&Value> {
        self.spec["requestBody"]["content"]["application/json"].get("schema")
    }

    pub fn parameters(&self, place: &str) -> impl Iterator<Item = &Value> {
        self.spec["parameters"].as_array().unwrap().iter().filter(move |parameter| parameter["in"] == place)
    }

    /// The sample shop's parties have no Peppol ids.
    pub fn read_status(&self) -> u16 {
        if self.path.contains("/e-invoice") { 422 } else { 200 }
    }

    pub fn path_with(&self, id: &str) -> String {
        self.path.replace("{id}", id).replace("{file}", id)
    }
}

pub fn routes_of(document: &Value) -> Vec<Route> {
    let mut routes = Vec::new();
    for (path, methods) in document["paths"].as_object().unwrap() {
        routes.extend(methods.as_object().unwrap().iter().map(|(method, spec)| Route {
            method: method.to_uppercase().parse().unwrap(),
            path: path.strip_prefix("/api/v1").unwrap().to_owned(),
            spec: spec.clone(),
        }));
    }
    assert!(routes.len() > 100);
    routes
}

impl Tour {
    pub async fn start() -> Self {
        let shop = SampleShop::open().await;
        let key = shop.server.api_key(&["usage", "radius", "reports", "provisioning", "sales"]).await;
        Self { document: shop.server.guest().read("/openapi.json").await, shop, key }
    }

    pub fn routes(&self) -> Vec<Route> {
        routes_of(&self.document)
    }

    /// Someone whom the document admits to the route.
    pub fn caller(&self, route: &Route) -> Client {
        match route.spec["security"][0]
            .as_object()
            .and_then(|schemes| schemes.keys().next())
            .map(String::as_str)
        {
            None => self.shop.server.guest(),
            Some("customer") => self.shop.customer.clone(),
            Some("staff") => self.shop.admin.clone(),
            Some(_) => self.key.clone(),
        }
    }

    /// The id of a real record, for a route whose path has one.
    pub fn record(&self, route: &Route) -> Option<String> {
        route
            .parameters("path")
            .next()
            .map(|parameter| text(&self.sample(&parameter["schema"], "")).to_owned())
    }

    pub fn path(&self, route: &Route) -> String {
        route.path_with(&self.record(route).unwrap_or_default())
    }

    /// Without a body.
    pub fn bare_request(&self, caller: &Client, route: &Route) -> Request {
        self.with_required(caller.request(route.method.clone(), &self.path(route)), route)
    }

    /// Adds the query's required parameters.
    pub fn with_required(&self, request: Request, route: &Route) -> Request {
        let required = route.parameters("query").filter(|parameter| parameter["required"] == true);
        required.fold(request, |request, it| {
            request.query(text(&it["name"]), text(&self.sample(&it["schema"], "")))
        })
    }

    pub fn request(&self, caller: &Client, route: &Route) -> Request {
        let request = self.bare_request(caller, route);
        match route.body_schema() {
            Some(schema) => request.json(&self.sample(schema, "")),
            None => request,
        }
    }

    /// Without references or a choice of null. An id's example becomes a real record's.
    pub fn resolve(&self, schema: &Value) -> Value {
        if let Some(choices) = schema["oneOf"].as_array() {
            return self.resolve(choices.iter().find(|choice| choice["type"] != "null").unwrap());
        }
        let Some(pointer) = schema["$ref"].as_str() else { return schema.clone() };
        let mut target = self.document.pointer(&pointer[1..]).unwrap().clone();
        if let Some(id) = self.shop.ids.get(pointer.rsplit('/').next().unwrap()) {
            target["examples"] = json!([id]);
        }
        target
    }

    /// A value with its required fields, and those on the way to the pointer `including`.
    pub fn sample(&self, schema: &Value, including: &str) -> Value {
        let schema = self.resolve(schema);
        let mut steps = including.splitn(3, '/').skip(1);
        let (wanted, rest) = (steps.next(), steps.next().map(|rest| format!("/{rest}")).unwrap_or_default());
        if let Some(properties) = schema["properties"].as_object() {
            let required = schema["required"].as_array().cloned().unwrap_or_default();
            let field = |(name, field): (&String, &Value)| match name.as_str() {
                // The server looks up a webhook's host, so it is never given one but the test's own.
                "url" => Some((name.clone(), json!(self.shop.receiver.url))),
                "payment_method" => Some((name.clone(), json!("sandbox_ok"))),
                _ if wanted == Some(name.as_str()) => Some((name.clone(), self.sample(field, &rest))),
                _ => required.contains(&json!(name)).then(|| (name.clone(), self.sample(field, ""))),
            };
            return properties.iter().filter_map(field).collect();
        }
        if let Some(given) = schema["examples"].get(0).or(schema["enum"].get(0)) {
            return given.clone();
        }
        let field = Field { pointer: String::new(), schema };
        match field.kind() {
            "array" => json!([self.sample(&field.schema["items"], &rest)]),
            "boolean" => json!(false),
            "integer" => json!(1),
            _ => json!("2027-02-01"),
        }
    }

    /// The value at `pointer`, and every one inside it.
    pub fn fields(&self, schema: &Value, pointer: &str) -> Vec<Field> {
        let schema = self.resolve(schema);
        let named =
            schema["properties"].as_object().into_iter().flatten().map(|(name, it)| (name.as_str(), it));
        let inner = named.chain(schema.get("items").map(|items| ("0", items)));
        let mut fields: Vec<_> =
            inner.flat_map(|(step, it)| self.fields(it, &format!("{pointer}/{step}"))).collect();
        fields.push(Field { pointer: pointer.to_owned(), schema });
        fields
    }

    /// All that is stored, but for the scheduler's heartbeat and the counts of rate limits.
    pub async fn stored(&self) -> BTreeMap<String, Vec<String>> {
        let mut tables = self.shop.server.database.contents().await;
        tables.retain(|name, _| name != "scheduler" && name != "throttles");
        tables
    }

    pub async fn assert_unchanged_since(&self, before: &BTreeMap<String, Vec<String>>) {
        for (table, rows) in self.stored().await {
            assert_eq!(rows, before[&table], "{table} changed");
        }
    }
}

/// Fails with all of a tour's faults at once.
#[track_caller]
pub fn assert_none(faults: &[String]) {
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
}
