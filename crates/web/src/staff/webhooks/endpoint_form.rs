//! Adding and editing a webhook endpoint.

use tariffa_dto::{
    events::EventType,
    notifications::{
        CreateWebhookEndpoint, NewWebhookEndpoint, UpdateWebhookEndpoint, WebhookEndpoint,
        WebhookEndpointChange,
    },
};

use super::secret;
use crate::kit::*;

pub fn form(existing: Option<WebhookEndpoint>) -> AnyView {
    let form = Form::new();
    let (url, description) = (form.field::<Link>("/url"), form.field::<Option<Name>>("/description"));
    let (every_type, types) =
        (form.field(NO_POINTER).initially(true), form.field::<Vec<EventType>>("/event_types"));
    let disabled = form.field::<bool>("/disabled");
    let id = existing.map(|endpoint| {
        url.set_text(endpoint.url);
        description.set_text(endpoint.description.to_text());
        every_type.set(endpoint.event_types.is_empty());
        types.set(endpoint.event_types);
        disabled.set(endpoint.disabled);
        endpoint.id
    });
    let submit = move || {
        let event_types = if every_type.value()? {
            Vec::new()
        } else {
            require_checked(types, "Choose at least one event")?
        };
        let endpoint =
            NewWebhookEndpoint { url: url.value()?, description: description.value()?, event_types };
        Some(save(id, endpoint, disabled.value()))
    };
    let label = if id.is_some() { "Save" } else { "Add endpoint" };
    view! {
        <FormView form label submit class="large-form">
            <Input field=url label="URL" placeholder="https://provisioning.example/hooks" />
            <Input field=description label="Description" />
            <Checkbox field=every_type label="Send every type of event" />
            <Show when=move || every_type.value() == Some(false)>
                <Choices
                    field=types
                    label="Events"
                    multiple=true
                    choices=Choice::all(EventType::ALL, EventType::label)
                />
            </Show>
            {id.map(|_| view! {
                <Checkbox
                    field=disabled
                    label="Disabled"
                    hint="Its events are kept as failed deliveries, to be replayed later."
                />
            })}
        </FormView>
    }
    .into_any()
}

fn save(id: Option<WebhookEndpointId>, endpoint: NewWebhookEndpoint, disabled: Option<bool>) -> Task {
    let Some(id) = id else {
        let created = api(CreateWebhookEndpoint).body(&endpoint).send();
        return created
            .then_refresh(|endpoint| open_dialog("Endpoint added", move || secret::show(endpoint.clone())));
    };
    let NewWebhookEndpoint { url, description, event_types } = endpoint;
    let change =
        WebhookEndpointChange { url: Some(url), description, event_types: Some(event_types), disabled };
    api(UpdateWebhookEndpoint).id(id).body(&change).send().refresh_and_toast("Endpoint saved.")
}
