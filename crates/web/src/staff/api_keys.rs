//! The keys with which other systems call the API.

use tariffa_dto::{
    endpoint::Scope,
    staff::{ApiKey, CreateApiKey, ListApiKeys, NewApiKey, RevokeApiKey},
};

use crate::kit::*;

pub fn page() -> AnyView {
    const COLUMNS: &[Column] = &[Text("Name"), Text("Key"), Text("May"), Text("Created"), Actions];
    let keys = live_pages(|| api(ListApiKeys).query(&PageQuery::default()));
    let actions = (
        view! { <a class="button" href="/docs" rel="external">"API reference"</a> },
        dialog_button("New key", "primary", "New API key", (), form),
    );
    let list = keys.table(COLUMNS, "No keys. A system that reports usage needs one.", row);
    (
        header(
            "API keys",
            "For systems that report usage, read reports, provision services or sell.",
            actions,
        ),
        panel(list),
    )
        .into_any()
}

fn row(key: ApiKey) -> Vec<AnyView> {
    let (id, consequence) =
        (key.id, format!("Whatever uses “{}” stops working at once. This cannot be undone.", key.name));
    let revoke = move || api(RevokeApiKey).id(id).send().refresh_and_toast("Key revoked.");
    let scopes: Vec<_> = key.scopes.iter().map(|scope| scope.label()).collect();
    cells![
        key.name,
        code(key.prefix + "…"),
        container("lines", scopes.join("\n")),
        format::time_date(key.created_at),
        match key.revoked_at {
            Some(at) => badge(Tone::Neutral, &format!("Revoked {}", format::time_date(at))),
            None => confirm_button("Revoke", "small danger", consequence, revoke),
        },
    ]
}

fn form((): ()) -> AnyView {
    let form = Form::new();
    let (name, scopes) = (form.field::<Name>("/name"), form.field("/scopes").initially(vec![Scope::Usage]));
    let submit = move || {
        let key = NewApiKey { name: name.value()?, scopes: require_checked(scopes, "Choose at least one")? };
        Some(
            api(CreateApiKey)
                .body(&key)
                .send()
                .then_refresh(|key| open_dialog("Your new key", move || show_key(key.key.clone()))),
        )
    };
    view! {
        <FormView form label="Create key" submit>
            <Input field=name label="Name" hint="Such as the system that will use it." />
            <Choices
                field=scopes
                label="What it may do"
                multiple=true
                choices=Choice::all(Scope::ALL, Scope::label)
            />
        </FormView>
    }
    .into_any()
}

fn show_key(key: Option<String>) -> AnyView {
    let advice = match key {
        Some(_) => "Copy it now: it is shown only this once. Send it as a bearer token.",
        None => {
            "The key was created by an earlier attempt and cannot be shown again. \
             Revoke it and create another."
        }
    };
    container("stack", (notice(Tone::Warning, advice), key.map(copyable)))
}
