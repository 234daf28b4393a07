//! The European Commission's register of VAT numbers.

use std::time::Duration;

use serde_json::json;
use tariffa_domain::vat_number::VatNumber;

use crate::platform::{outbound, prelude::*};

const COMMISSION_URL: &str = "https://ec.europa.eu/taxation_customs/vies/rest-api";
const TIMEOUT: Duration = Duration::from_secs(12);
const MAX_ANSWER_BYTES: usize = 64 * 1024;

pub struct Registration {
    pub is_valid: bool,
    pub name: Option<String>,
    pub address: Option<String>,
    pub consultation_number: Option<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Answer {
    valid: Option<bool>,
    name: Option<String>,
    address: Option<String>,
    request_identifier: Option<String>,
    /// VIES's failures can come with the status 200.
    #[serde(default)]
    error_wrappers: Vec<Failure>,
}

#[derive(Deserialize)]
struct Failure {
    error: String,
}

struct Client(reqwest::Result<reqwest::Client>);

/// An error says why there is no answer. `requester` is the seller, to whom VIES then gives a proof.
pub async fn check(
    app: &App,
    is_sandbox: bool,
    number: &VatNumber,
    requester: Option<VatNumber>,
) -> Result<Registration, String> {
    let url =
        app.config.vies_url.as_ref().map(|url| url.as_str()).or((!is_sandbox).then_some(COMMISSION_URL));
    let url = url.ok_or("A sandbox asks VIES only if TARIFFA_VIES_URL is set.")?;
    let mut question = json!({ "countryCode": number.prefix(), "vatNumber": number.national_part() });
    if let Some(requester) = requester {
        question["requesterMemberStateCode"] = requester.prefix().into();
        question["requesterNumber"] = requester.national_part().into();
    }
    let Client(http) = app.shared(|| Client(outbound::client(TIMEOUT).build()));
    let http = http.as_ref().map_err(ToString::to_string)?;
    let unreached = |error: reqwest::Error| format!("VIES could not be reached ({}).", error.without_url());
    let request = http.post(format!("{}/check-vat-number", url.trim_end_matches('/'))).json(&question);
    let (mut response, mut body) = (request.send().await.map_err(unreached)?, Vec::new());
    while body.len() <= MAX_ANSWER_BYTES
        && let Some(chunk) = response.chunk().await.map_err(unreached)?
    {
        body.extend(chunk);
    }
    let unclear = || format!("VIES gave no clear answer (status {}).", response.status().as_u16());
    let answer: Answer = serde_json::from_slice(&body).map_err(|_| unclear())?;
    match (answer.error_wrappers.first().map(|it| it.error.as_str()), answer.valid) {
        (Some("INVALID_INPUT"), _) => Ok(registration(false, answer)),
        (Some("INVALID_REQUESTER_INFO"), _) => {
            Err("VIES does not know the seller's own VAT number.".to_owned())
        }
        (Some(code), _) => Err(format!("VIES is not answering ({}).", plain(code))),
        (None, Some(is_valid)) if response.status().is_success() => Ok(registration(is_valid, answer)),
        _ => Err(unclear()),
    }
}

fn plain(text: &str) -> String {
    text.replace(char::is_control, " ").trim().chars().take(500).collect()
}

fn registration(is_valid: bool, answer: Answer) -> Registration {
    // A member state that does not tell sends three hyphens.
    let told =
        |text: Option<String>| text.map(|text| plain(&text)).filter(|it| !it.trim_matches('-').is_empty());
    Registration {
        is_valid,
        name: told(answer.name),
        address: told(answer.address),
        consultation_number: told(answer.request_identifier),
    }
}
