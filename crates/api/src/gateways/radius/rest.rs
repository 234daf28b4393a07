//! What `rlm_rest` posts, and what it expects back.

use serde_json::{Map, Value, json};
use tariffa_dto::network::{RadiusReply, RadiusRequest};
use time::{Duration, OffsetDateTime, PrimitiveDateTime, macros::format_description};

use super::profile::{self, Profile};
use crate::platform::prelude::*;

const MAX_TEXT: usize = 253;
/// An exabyte, so that sums of totals stay within 64 bits.
const MAX_GIGAWORDS: u32 = 1 << 28;

pub enum Accounting {
    Session(SessionRecord),
    /// The router has started or is stopping.
    Reboot {
        nas: String,
        at: Timestamp,
    },
    /// It says nothing of any user's session.
    Other,
}

pub struct SessionRecord {
    pub nas: String,
    pub accounting_id: String,
    pub username: String,
    pub at: Timestamp,
    /// Without an `Event-Timestamp`, a repeat seems to be of a later time.
    pub is_dated: bool,
    /// `at`, unless it `tells_start`.
    pub started_at: Timestamp,
    pub tells_start: bool,
    pub is_stop: bool,
    pub end_cause: Option<String>,
    pub address: Option<String>,
    /// In bytes since the start.
    pub upload: i64,
    pub download: i64,
}

/// Each byte of a text comes as a character of its own.
fn text(request: &RadiusRequest, name: &str) -> Option<String> {
    let posted = match request.0.get(name)?.value.first()? {
        Value::String(text) => text,
        Value::Number(number) => return Some(number.to_string()),
        _ => return None,
    };
    let bytes: Option<Vec<u8>> = posted.chars().map(|it| u8::try_from(it).ok()).collect();
    let text = bytes.and_then(|bytes| String::from_utf8(bytes).ok()).unwrap_or_else(|| posted.clone());
    Some(text.chars().filter(|it| !it.is_control()).take(MAX_TEXT).collect())
}

fn number(request: &RadiusRequest, name: &str, most: u32) -> Result<i64> {
    let number =
        text(request, name).map_or(Some(0), |text| text.parse::<u32>().ok()).filter(|it| *it <= most);
    number
        .map(i64::from)
        .ok_or_else(|| Error::invalid(&format!("/{name}"), format!("must be from 0 to {most}")))
}

fn total(request: &RadiusRequest, [gigawords, octets]: [&str; 2]) -> Result<i64> {
    Ok((number(request, gigawords, MAX_GIGAWORDS)? << 32) + number(request, octets, u32::MAX)?)
}

/// A date is in FreeRADIUS's own zone, which must be UTC to be read.
fn timestamp(text: &str) -> Option<OffsetDateTime> {
    let layout = format_description!("[month repr:short] [day padding:none] [year] [hour]:[minute]:[second]");
    match text.split_whitespace().collect::<Vec<_>>()[..] {
        [ref parts @ .., "UTC" | "GMT"] => {
            Some(PrimitiveDateTime::parse(&parts.join(" "), layout).ok()?.assume_utc())
        }
        _ => OffsetDateTime::from_unix_timestamp(text.parse().ok()?).ok(),
    }
}

/// A router that has just started may believe that it is 1970.
fn event_time(request: &RadiusRequest, now: Timestamp) -> Result<OffsetDateTime> {
    let plausible = now.instant() - Duration::days(366)..=now.instant() + Duration::minutes(10);
    let given = text(request, "Event-Timestamp").and_then(|text| timestamp(&text));
    let sent = now.instant() - Duration::seconds(number(request, "Acct-Delay-Time", u32::MAX)?);
    Ok(given.into_iter().chain([sent]).find(|at| plausible.contains(at)).unwrap_or(now.instant()))
}

pub fn username(request: &RadiusRequest) -> Option<String> {
    text(request, "User-Name").filter(|name| !name.is_empty())
}

pub fn accounting(request: &RadiusRequest, now: Timestamp) -> Result<Accounting> {
    let names = ["NAS-IP-Address", "NAS-IPv6-Address", "NAS-Identifier"];
    let nas = names.into_iter().find_map(|name| text(request, name)).unwrap_or_default();
    let (kind, at) = (text(request, "Acct-Status-Type").unwrap_or_default(), event_time(request, now)?);
    let is_stop = match kind.as_str() {
        "Accounting-On" | "Accounting-Off" | "7" | "8" => {
            return Ok(Accounting::Reboot { nas, at: at.into() });
        }
        "Start" | "Interim-Update" | "Alive" | "1" | "3" => false,
        "Stop" | "2" => true,
        _ => return Ok(Accounting::Other),
    };
    let Some(username) = username(request) else { return Ok(Accounting::Other) };
    let age = Duration::seconds(number(request, "Acct-Session-Time", u32::MAX)?);
    Ok(Accounting::Session(SessionRecord {
        nas,
        accounting_id: text(request, "Acct-Session-Id").unwrap_or_default(),
        username,
        at: at.into(),
        started_at: (at - age).max(OffsetDateTime::UNIX_EPOCH).into(),
        is_dated: request.0.contains_key("Event-Timestamp"),
        tells_start: request.0.contains_key("Acct-Session-Time") || ["Start", "1"].contains(&kind.as_str()),
        is_stop,
        end_cause: text(request, "Acct-Terminate-Cause").map(|cause| cause.replace('-', " ")),
        address: text(request, "Framed-IP-Address"),
        upload: total(request, ["Acct-Input-Gigawords", "Acct-Input-Octets"])?,
        download: total(request, ["Acct-Output-Gigawords", "Acct-Output-Octets"])?,
    }))
}

/// FreeRADIUS would otherwise expand `%{…}` in a value, and read its backslashes as escapes.
fn verbatim(texts: &[String]) -> Value {
    let mut value = json!({ "value": column(texts, |text| text.replace('\\', "\\\\")), "do_xlat": false });
    if texts.len() > 1 {
        value["op"] = json!("+=");
    }
    value
}

/// Staff's own attributes come last, and so replace any of the same name.
pub fn reply(
    password: String,
    profile: &Profile,
    address: Option<&str>,
    interim_seconds: u32,
) -> RadiusReply {
    let mut reply = Map::new();
    reply.insert("control:Cleartext-Password".to_owned(), verbatim(&[password]));
    let mut add = |name: &str, value| reply.insert(format!("reply:{name}"), value);
    add("Acct-Interim-Interval", json!(interim_seconds));
    for attribute in profile.speeds.attributes() {
        let value = match attribute.value {
            profile::Value::Text(text) => json!(text),
            // `rlm_rest` reads a number as a signed one of 32 bits.
            profile::Value::Number(number) => {
                i32::try_from(number).map_or(json!(number.to_string()), Value::from)
            }
        };
        add(attribute.name, value);
    }
    for (name, value) in &profile.attributes.0 {
        add(name, verbatim(&value.texts()));
    }
    address.and_then(|address| add("Framed-IP-Address", json!(address)));
    RadiusReply(reply)
}
