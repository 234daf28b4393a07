//! An answer, and what tests expect of one.

use std::fmt;

use reqwest::{Response, header::HeaderMap};
use serde_json::Value;

pub struct Reply {
    pub status: u16,
    pub headers: HeaderMap,
    pub body: Vec<u8>,
    /// Null when the body is not JSON.
    pub json: Value,
    request: String,
}

impl Reply {
    pub(crate) async fn read(request: String, response: Response) -> reqwest::Result<Self> {
        let (status, headers) = (response.status().as_u16(), response.headers().clone());
        let body = response.bytes().await?.to_vec();
        Ok(Self { status, headers, json: serde_json::from_slice(&body).unwrap_or_default(), body, request })
    }

    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.body).into_owned()
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.get(name)?.to_str().ok()
    }

    /// Asserts the status, and gives the JSON.
    #[track_caller]
    pub fn expect(&self, status: u16) -> Value {
        assert!(self.status == status, "expected {status}, but {self:?}");
        self.json.clone()
    }

    /// Asserts an RFC 9457 problem with this status and code, and gives its detail.
    #[track_caller]
    pub fn expect_problem(&self, status: u16, code: &str) -> String {
        let problem = self.expect(status);
        assert_eq!(self.header("content-type"), Some("application/problem+json"), "{self:?}");
        assert!(problem["code"] == code, "expected the code {code}, but {self:?}");
        problem["detail"].as_str().unwrap_or_default().to_owned()
    }

    /// Asserts a 422 that names the field at `pointer`, and gives what it says of it.
    #[track_caller]
    pub fn expect_invalid(&self, pointer: &str) -> String {
        let problem = self.expect(422);
        let mut errors = problem["errors"].as_array().into_iter().flatten();
        let Some(error) = errors.find(|error| error["pointer"] == pointer) else {
            panic!("expected an error at {pointer}, but {self:?}");
        };
        error["detail"].as_str().unwrap_or_default().to_owned()
    }
}

impl fmt::Debug for Reply {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} answered {}: {:.2000}", self.request, self.status, self.text())
    }
}
