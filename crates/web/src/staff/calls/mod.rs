//! Calls that wait, and the rate decks.

pub mod decks;
mod waiting;

use tariffa_dto::calls::{ListWaitingCalls, WaitingCallStatus};

use crate::kit::*;

pub fn page() -> AnyView {
    let mut sections: Vec<Tab<()>> = vec![Tab::new("", "Rate decks", |()| decks::list())];
    if may(ListWaitingCalls) {
        sections.push(Tab::new("waiting", "Waiting", |()| waiting::section(WaitingCallStatus::Waiting)));
        sections
            .push(Tab::new("dismissed", "Dismissed", |()| waiting::section(WaitingCallStatus::Dismissed)));
    }
    let import = may(ListWaitingCalls).then(|| link_button("Import calls", "", "/staff/imports?kind=calls"));
    (
        header(
            "Calls",
            "A phone service's deck prices its calls. One without a rate or an owner waits.",
            import,
        ),
        tabbed((), sections),
    )
        .into_any()
}
