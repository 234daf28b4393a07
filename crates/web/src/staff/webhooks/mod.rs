//! Webhook endpoints and their delivery log.

mod endpoint_form;
mod secret;

use tariffa_dto::{events::EventType, notifications::*};

use crate::{events, kit::*};

/// More event types than this are counted instead of named.
const MAX_TYPES_NAMED: usize = 3;

pub fn page() -> AnyView {
    let sections: Vec<Tab<()>> = vec![
        Tab::new("", "Endpoints", endpoints),
        Tab::new("deliveries", "Deliveries", deliveries),
        Tab::new("events", "Events", |()| panel(events::list(None))),
    ];
    let new = dialog_button("New endpoint", "primary", "New webhook endpoint", None, endpoint_form::form);
    (
        header("Webhooks", "Signed messages that tell your other systems what has happened.", new),
        tabbed((), sections),
    )
        .into_any()
}

pub fn deliveries_url(id: WebhookEndpointId) -> String {
    format!("/staff/webhooks?tab=deliveries&endpoint={id}")
}

pub fn replay_failed_button(id: WebhookEndpointId) -> Option<AnyView> {
    let replay = move || {
        api(ReplayFailedDeliveries).id(id).send().then_refresh(|replayed| match replayed.deliveries {
            0 => toast("No delivery has failed."),
            count => toast(&format!("{} will be sent again.", format::counted(count, "event"))),
        })
    };
    may(ReplayFailedDeliveries).then(|| action_button("Replay failed", "small", replay))
}

fn all_endpoints() -> Pages<WebhookEndpoint> {
    live_pages(|| api(ListWebhookEndpoints).query(&PageQuery { limit: Some(200), cursor: None }))
}

fn endpoints((): ()) -> AnyView {
    const COLUMNS: &[Column] = &[Text("Endpoint"), Text("Events"), Text("Status"), Actions];
    panel(all_endpoints().table(
        COLUMNS,
        "No endpoints. Add one to provision services from Tariffa's events.",
        |endpoint| {
            let id = endpoint.id;
            let types = match endpoint.event_types.len() {
                0 => "All".to_owned(),
                1..=MAX_TYPES_NAMED => labels(&endpoint.event_types, EventType::label),
                count => format!("{count} types"),
            };
            let delete =
                move || api(DeleteWebhookEndpoint).id(id).send().refresh_and_toast("Endpoint deleted.");
            let buttons = (
                dialog_button("Secret", "small", "Signing secret", endpoint.clone(), secret::show),
                dialog_button(
                    "Rotate",
                    "small",
                    "Rotate the signing secret",
                    endpoint.clone(),
                    secret::rotation_form,
                ),
                dialog_button(
                    "Edit",
                    "small",
                    "Edit webhook endpoint",
                    Some(endpoint.clone()),
                    endpoint_form::form,
                ),
                confirm_button(
                    "Delete",
                    "small danger",
                    "The endpoint and its delivery log are deleted for good.",
                    delete,
                ),
            );
            cells![
                container(
                    "breakable",
                    two_lines(
                        link(deliveries_url(id), endpoint.url),
                        endpoint.description.unwrap_or_default()
                    )
                ),
                types,
                if endpoint.disabled {
                    badge(Tone::Neutral, "Disabled")
                } else {
                    badge(Tone::Good, "Enabled")
                },
                buttons,
            ]
        },
    ))
}

fn deliveries((): ()) -> AnyView {
    const COLUMNS: &[Column] =
        &[Text("Event"), Text("Status"), Text("Last attempt"), Number("Attempts"), Actions];
    let (endpoint_id, status) = (query_param("endpoint"), query_param("status"));
    let log = live_pages(move || {
        api(ListDeliveries).query(&DeliveryQuery {
            endpoint_id: endpoint_id.get(),
            status: status.get(),
            ..Default::default()
        })
    });
    let endpoints = all_endpoints();
    let endpoint_filter = move || {
        let choices =
            endpoints.items()?.into_iter().map(|endpoint| (endpoint.id.to_string(), endpoint.url)).collect();
        Some(untrack(|| select_filter("endpoint", "Endpoint", "All", choices)))
    };
    let controls = filters((
        endpoint_filter,
        select_filter("status", "Status", "All", enum_choices(DeliveryStatus::ALL, DeliveryStatus::label)),
        button("Refresh", "", move || log.reload()),
        move || endpoint_id.get().map(replay_failed_button),
    ));
    (controls, panel(log.table(COLUMNS, "No deliveries found.", delivery_row))).into_any()
}

fn delivery_row(delivery: Delivery) -> Vec<AnyView> {
    let id = delivery.id;
    let replay = move || api(ReplayDelivery).id(id).send().refresh_and_toast("The event will be sent again.");
    cells![
        container("breakable", two_lines(delivery.event_type.label(), delivery.url)),
        two_lines(container("row", delivery.status.badge()), delivery.last_error.unwrap_or_default()),
        format::or_dash(delivery.last_attempt_at.map(format::time)),
        delivery.attempts.to_string(),
        (delivery.status != DeliveryStatus::Pending).then(|| action_button("Replay", "small", replay)),
    ]
}
