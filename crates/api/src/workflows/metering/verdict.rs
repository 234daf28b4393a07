//! How events are judged, and what becomes of each.

use tariffa_domain::rating::Denial;
use tariffa_dto::usage::RejectionCode;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Report,
    Authorize,
    /// Judges the events as a report would, and stores nothing.
    DryRun,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Counted,
    Duplicate,
    Denied(Denial),
    Rejected(RejectionCode),
}

impl Verdict {
    pub fn explain(code: RejectionCode) -> &'static str {
        match code {
            RejectionCode::InvalidEvent => "Give exactly one of subscription_id, domain and reference",
            other => other.label(),
        }
    }
}
