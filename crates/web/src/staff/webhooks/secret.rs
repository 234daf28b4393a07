//! Showing and rotating an endpoint's signing secret.

use tariffa_dto::notifications::{RotateWebhookSecret, SecretRotation, WebhookEndpoint};

use crate::kit::*;

const USUAL_OVERLAP_HOURS: u32 = 24;

pub fn show(endpoint: WebhookEndpoint) -> AnyView {
    let advice =
        muted("Your receiver verifies each message with this secret, using any Standard Webhooks library.");
    let overlap = overlap(&endpoint).map(|text| notice(Tone::Info, text));
    container("stack", (advice, copyable(endpoint.secret), overlap))
}

fn overlap(endpoint: &WebhookEndpoint) -> Option<String> {
    let end = format::time(endpoint.previous_secret_expires_at?);
    Some(format!("The previous secret also signs each message until {end}."))
}

pub fn rotation_form(endpoint: WebhookEndpoint) -> AnyView {
    let (form, id, overlap) = (Form::new(), endpoint.id, overlap(&endpoint));
    let hours =
        form.field("/overlap_hours").initially(if overlap.is_some() { 0 } else { USUAL_OVERLAP_HOURS });
    let submit = move || {
        let rotation = SecretRotation { overlap_hours: Some(hours.value()?) };
        let rotated = api(RotateWebhookSecret).id(id).body(&rotation).send();
        Some(
            rotated
                .then_refresh(|endpoint| open_dialog("New signing secret", move || show(endpoint.clone()))),
        )
    };
    let choice = match overlap {
        Some(overlap) => notice(
            Tone::Warning,
            format!("{overlap} Rotating before then stops both it and the current secret at once."),
        ),
        None => {
            let hint = "The old secret signs too for this long, so that you can update your receiver. \
                At most 168; use 0 if it has leaked.";
            view! { <Input field=hours label="Overlap in hours" hint /> }.into_any()
        }
    };
    view! {
        <FormView form label="Rotate secret" submit>
            <p>"Messages to this endpoint are signed with a new secret from now on."</p>
            {choice}
        </FormView>
    }
    .into_any()
}
