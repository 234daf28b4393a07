//! Finding the changes to an OpenAPI document that would break a client of the old one.

use std::collections::BTreeSet;

use tariffa_e2e::{Value, json};

/// Each break, with the place where it is.
pub fn between(old: &Value, new: &Value) -> Vec<String> {
    let mut comparison = Comparison { old, new, breaks: Vec::new() };
    // A webhook's body is read by the client, as an answer is.
    for (section, body) in [("paths", Way::Request), ("webhooks", Way::Answer)] {
        for (path, methods) in fields(&old[section]) {
            for (method, operation) in fields(methods) {
                comparison.operation(
                    &format!("{method} {path}"),
                    operation,
                    &new[section][path][method],
                    body,
                );
            }
        }
    }
    // Generated clients name their types after these.
    for (name, _) in fields(&old["components"]["schemas"]) {
        comparison.note(new["components"]["schemas"][name].is_null(), name, "schema removed");
    }
    comparison.breaks
}

#[derive(Clone, Copy, PartialEq)]
enum Way {
    Request,
    Answer,
}

struct Comparison<'a> {
    old: &'a Value,
    new: &'a Value,
    breaks: Vec<String>,
}

fn fields(object: &Value) -> impl Iterator<Item = (&String, &Value)> {
    object.as_object().into_iter().flatten()
}

fn items(array: &Value) -> impl Iterator<Item = &Value> {
    array.as_array().into_iter().flatten()
}

/// A text, or the texts of a list.
fn words(value: &Value) -> BTreeSet<&str> {
    items(value).chain([value]).filter_map(Value::as_str).collect()
}

/// Follows references, and folds a choice of null into the type.
fn resolve(document: &Value, node: &Value) -> Value {
    if let Some(pointer) = node["$ref"].as_str() {
        return resolve(document, document.pointer(&pointer[1..]).unwrap_or(&Value::Null));
    }
    let given: Vec<_> = items(&node["oneOf"]).filter(|choice| choice["type"] != "null").collect();
    let [only] = given[..] else { return node.clone() };
    let mut schema = resolve(document, only);
    let null = node["oneOf"].get(1).map(|_| "null");
    schema["type"] = json!(words(&schema["type"]).into_iter().chain(null).collect::<Vec<_>>());
    schema
}

/// Whether each old way to be admitted still is one. No requirement admits everyone.
fn still_admits(old: &Value, new: &Value) -> bool {
    let kept = |old: &Value| {
        items(new).any(|new| {
            fields(new)
                .all(|(scheme, roles)| !old[scheme].is_null() && words(&old[scheme]).is_subset(&words(roles)))
        })
    };
    new.get(0).is_none() || (old.get(0).is_some() && items(old).all(kept))
}

impl Comparison<'_> {
    fn note(&mut self, broken: bool, at: &str, what: &str) -> bool {
        self.breaks.extend(broken.then(|| format!("{at}: {what}")));
        broken
    }

    fn operation(&mut self, at: &str, old: &Value, new: &Value, body: Way) {
        if self.note(new.is_null(), at, "operation removed") {
            return;
        }
        self.note(old["operationId"] != new["operationId"], at, "operation renamed");
        self.note(!still_admits(&old["security"], &new["security"]), at, "access narrowed");
        self.parameters(at, &old["parameters"], &new["parameters"]);
        let needed = |operation: &Value| operation["requestBody"]["required"] == true;
        self.note(needed(new) && !needed(old), at, "body now required");
        self.content(&format!("{at} body"), &old["requestBody"], &new["requestBody"], body);
        for (status, answer) in fields(&old["responses"]) {
            let (at, now) = (format!("{at} {status}"), resolve(self.new, &new["responses"][status]));
            if now.is_null() {
                self.note(status.starts_with('2'), &at, "status removed");
            } else {
                self.content(&at, &resolve(self.old, answer), &now, Way::Answer);
            }
        }
    }

    fn parameters(&mut self, at: &str, old: &Value, new: &Value) {
        let find = |list: &Value, wanted: &Value| {
            items(list).find(|it| it["name"] == wanted["name"] && it["in"] == wanted["in"]).cloned()
        };
        for parameter in items(old) {
            let (at, now) = (format!("{at} {}", parameter["name"]), find(new, parameter).unwrap_or_default());
            if !self.note(now.is_null(), &at, "parameter removed") {
                self.schema(&at, &parameter["schema"], &now["schema"], Way::Request);
            }
        }
        for parameter in items(new).filter(|parameter| parameter["required"] == true) {
            let was_optional = find(old, parameter).is_none_or(|before| before["required"] != true);
            self.note(was_optional, &format!("{at} {}", parameter["name"]), "parameter now required");
        }
    }

    fn content(&mut self, at: &str, old: &Value, new: &Value, way: Way) {
        for (media_type, content) in fields(&old["content"]) {
            let now = &new["content"][media_type];
            if !self.note(now.is_null(), at, "media type removed") {
                self.schema(at, &content["schema"], &now["schema"], way);
            }
        }
    }

    fn schema(&mut self, at: &str, old: &Value, new: &Value, way: Way) {
        let (old, new) = (&resolve(self.old, old), &resolve(self.new, new));
        let (sent, understood) = if way == Way::Request { (old, new) } else { (new, old) };
        self.note(!words(&sent["type"]).is_subset(&words(&understood["type"])), at, "type changed");
        // Choices are not looked into, so any change to one counts.
        for key in ["format", "pattern", "oneOf", "anyOf", "allOf", "const"] {
            self.note(
                !understood[key].is_null() && sent[key] != understood[key],
                at,
                &format!("{key} changed"),
            );
        }
        let closed = new["enum"].is_array();
        self.note(closed && !words(&old["enum"]).is_subset(&words(&new["enum"])), at, "value removed");
        for name in words(&understood["required"]).difference(&words(&sent["required"])) {
            let what = if way == Way::Request { "field now required" } else { "field now optional" };
            self.note(true, &format!("{at}/{name}"), what);
        }
        if way == Way::Request {
            self.note(closed && old["enum"].is_null(), at, "values now limited");
            self.limits(at, old, new);
        }
        for (name, field) in fields(&old["properties"]) {
            let (at, now) = (format!("{at}/{name}"), &new["properties"][name]);
            if !self.note(now.is_null(), &at, "field removed") {
                self.schema(&at, field, now, way);
            }
        }
        if old["items"].is_object() {
            self.schema(&format!("{at}/*"), &old["items"], &new["items"], way);
        }
    }

    fn limits(&mut self, at: &str, old: &Value, new: &Value) {
        for key in ["minimum", "minLength", "minItems", "maximum", "maxLength", "maxItems"] {
            let tighter =
                |before: f64, now: f64| if key.starts_with("min") { now > before } else { now < before };
            let broken =
                new[key].as_f64().is_some_and(|now| old[key].as_f64().is_none_or(|it| tighter(it, now)));
            self.note(broken, at, &format!("{key} tightened"));
        }
    }
}
