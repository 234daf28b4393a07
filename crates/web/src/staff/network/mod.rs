//! Who is online, past sessions, and the routers.

mod attributes;
mod routers;

pub use attributes::AttributesField;
use tariffa_dto::network::{
    DisconnectSession, ListNetworkSessions, ListRouters, NetworkSession, NetworkSessionQuery,
};

use crate::kit::*;

pub fn page() -> AnyView {
    let mut sections: Vec<Tab<()>> = vec![
        Tab::new("", "Online", |()| searchable(true, "Nobody is online.")),
        Tab::new("past", "Past sessions", |()| searchable(false, "No session has ended.")),
    ];
    sections.extend(may(ListRouters).then(|| Tab::new("routers", "Routers", |()| routers::section())));
    (header("Network", "Sessions, as routers report them through RADIUS.", ()), tabbed((), sections))
        .into_any()
}

fn searchable(online: bool, when_empty: &'static str) -> AnyView {
    let (form, chosen) = (Form::new(), query_param::<Name>("username"));
    let field = form.field::<Option<Name>>("/username").initially(chosen.get_untracked());
    let submit = move || {
        set_query_param("username", &field.value()?.to_text());
        None
    };
    let search = view! {
        <FormView form label="Search" class="inline" submit>
            <Input field label="User name" autocomplete="off" />
        </FormView>
    };
    let query =
        move || NetworkSessionQuery { online: Some(online), username: chosen.get(), ..Default::default() };
    (filters(search), panel(sessions(query, when_empty))).into_any()
}

pub fn sessions(query: impl Fn() -> NetworkSessionQuery + 'static, when_empty: &'static str) -> AnyView {
    const COLUMNS: &[Column] = &[
        Text("User"),
        Text("Router"),
        Text("Started"),
        Text("Ended"),
        Number("Down"),
        Number("Up"),
        Actions,
    ];
    live_pages(move || api(ListNetworkSessions).query(&query())).table(COLUMNS, when_empty, row)
}

fn row(it: NetworkSession) -> Vec<AnyView> {
    let id = it.id;
    let end = match it.ended_at {
        Some(at) => two_lines(format::time(at), it.end_cause.to_text()),
        None if it.awaits_router => {
            two_lines(badge(Tone::Warning, "Online"), "Its router has yet to change it")
        }
        None => two_lines(badge(Tone::Good, "Online"), format!("Last heard {}", format::time(it.seen_at))),
    };
    let run = move || api(DisconnectSession).id(id).send().refresh_and_toast("The router is being asked.");
    let disconnect =
        (may(DisconnectSession) && it.ended_at.is_none() && it.router_name.is_some()).then(|| {
            confirm_button("Disconnect", "small", "The session ends. The subscriber can log in again.", run)
        });
    cells![
        two_lines(it.subscription_id.link(it.username), it.address.to_text()),
        two_lines(
            it.router_name.clone().unwrap_or(it.nas),
            if it.router_name.is_some() { "" } else { "Not listed" }
        ),
        format::time(it.started_at),
        end,
        format::bytes(it.download_bytes),
        format::bytes(it.upload_bytes),
        disconnect,
    ]
}
