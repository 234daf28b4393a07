//! What RADIUS tells routers.

use tariffa_dto::{
    network::NetworkSettings,
    settings::{Settings, SettingsChange},
};

use super::save;
use crate::{kit::*, network::AttributesField};

pub fn form(Settings { network, .. }: Settings) -> AnyView {
    let form = Form::new();
    let interval = form.field("/network/interim_seconds").initially(network.interim_seconds);
    let restricted =
        AttributesField::new(form, "/network/restricted_attributes", network.restricted_attributes);
    let submit = move || {
        let network = NetworkSettings {
            interim_seconds: interval.value()?,
            restricted_attributes: restricted.value()?,
        };
        Some(save(&SettingsChange { network: Some(network), ..Default::default() }))
    };
    view! {
        <FormView form label="Save" submit>
            <Input
                field=interval
                label="Seconds between reports"
                hint="A limit is noticed with a router's next report."
            />
            {restricted.view(
                "Restricted profile",
                "RADIUS attributes that let the suspended and the cut off reach only your shop. \
                 Without any, they are rejected.",
            )}
        </FormView>
    }
    .into_any()
}
